"""The marks of a class: as a table, CSV and JSON, with a summary, and feedback for each student."""

from __future__ import annotations

import csv
import io
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from aur.classroom.marks import Mark, MarkedPaper
from aur.classroom.paper import asked, points_text, voice_of
from aur.classroom.sheet import ExamQuestion, number_text
from aur.explain.lines import Block, Frame, Line, Section, Span, Spans, Table
from aur.explain.tally import verdict_name
from aur.explain.voice import Voice
from aur.formats.text import plain
from aur.messages import harmless
from aur.tutor.assess import Unread, Wrong
from aur.tutor.reports import checked_lines, lines_data, reviewed, verdict_names

_CELL = 2000
_COLUMNS = ("student", "version", "score", "out_of", "unread")


def _rows(results: Sequence[MarkedPaper], voice: Voice) -> list[list[str]]:
    """The header, and a row for each student. An unread answer is a question mark, never a zero."""

    def text(number: Decimal | None) -> str:
        return "?" if number is None else number_text(number, voice.settings.lang)

    has_versions = any(result.exam.sheet.version for result in results)
    count = max((len(result.marks) for result in results), default=0)
    student, version, *totals = (voice.text(f"classroom.column_{name}") for name in _COLUMNS)
    rows = [[student, version, *(voice.text("classroom.q", n=n + 1) for n in range(count)), *totals]]
    for result in results:
        padding = [""] * (count - len(result.marks))
        points = [*map(text, result.points), *padding]
        number = str(result.exam.sheet.version) if result.has_version else "?"
        unread = str(result.points.count(None) or "")
        rows.append([result.student, number, *points, text(result.score), text(result.exam.out_of), unread])
    return rows if has_versions else [[name, *rest] for name, _, *rest in rows]


def as_csv(results: Sequence[MarkedPaper], voice: Voice) -> str:
    """With the byte-order mark, the delimiter and the decimals that Excel expects in that language."""
    header, *rows = _rows(results, voice)
    count = max((len(result.marks) for result in results), default=0)
    header += [voice.text("classroom.column_answer", n=n + 1) for n in range(count)]
    rows = [[*row, *(mark.answer for mark in result.marks)] for row, result in zip(rows, results, strict=True)]
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if voice.settings.lang == "es" else ",", lineterminator="\n")
    writer.writerows([*map(_as_text, row)] for row in (header, *rows))
    return "\ufeff" + stream.getvalue()


def _as_text(cell: str) -> str:
    cell = _one_line(cell)
    return "'" + cell if cell.startswith(("=", "+", "-", "@")) else cell


def _one_line(text: str) -> str:
    return harmless(" ".join(text[:_CELL].split()))


def as_json(result: MarkedPaper, voice: Voice) -> dict[str, Any]:
    def number(value: Decimal | None) -> float | None:
        if value is None:
            return None
        return int(value) if value == int(value) else float(value)

    pairs = zip(result.marks, result.exam.questions, strict=True)
    return {
        "student": result.student,
        "version": (result.exam.sheet.version or None) if result.has_version else None,
        "verdicts": [mark.verdict for mark in result.marks],
        "points": [*map(number, result.points)],
        "score": number(result.score),
        "out_of": number(result.exam.out_of),
        "feedback": [plain(_evidence(mark, question, voice), voice.settings.symbols) for mark, question in pairs],
        "remarks": [
            {"file": each.place.file, "line": each.place.line, "message": each.text} for each in result.remarks
        ],
        "first_mistakes": [lines_data(mark.review)["first_mistake"] if mark.review else None for mark in result.marks],
    }


def summary(results: Sequence[MarkedPaper], voice: Voice) -> Iterator[Section]:
    rows = [[_one_line(cell) for cell in row] for row in _rows(results, voice)]
    yield Section("", "", [Frame([_table(rows)])])
    yield Section("", voice.text("classroom.hardest"), [Frame([_by_question(results, voice)])])
    if mistakes := _mistakes(results):
        listed = [[verdict_name(kind, voice), str(count)] for kind, count in mistakes.most_common()]
        header = [voice.text("classroom.by_mistake"), voice.text("classroom.by_times")]
        yield Section("", voice.text("classroom.commonest"), [Frame([_table([header, *listed])])])
    remarks = [(result, remark) for result in results for remark in result.remarks if remark.is_listed]
    if remarks:
        texts = (f"{result.student} ({each.place.file}:{each.place.line}): {each.text}" for result, each in remarks)
        yield Section("", voice.text("classroom.to_review"), [Frame([Line(_words(text)) for text in texts])])


def _by_question(results: Sequence[MarkedPaper], voice: Voice) -> Table:
    """How the class did in each question, the hardest first."""
    verdicts: defaultdict[int, Counter[str]] = defaultdict(Counter)
    for result in results:
        for number, mark in enumerate(result.marks, 1):
            verdicts[number][mark.verdict] += 1
    rows = [[voice.text(f"classroom.by_{name}") for name in ("question", "right", "wrong", "missing", "unread")]]
    for number in sorted(verdicts, key=lambda number: verdicts[number]["correct"]):
        counts = verdicts[number]
        right, missing, unread = counts["correct"], counts["missing"], counts["unread"]
        wrong = counts.total() - right - missing - unread
        rows.append([str(cell) for cell in (number, right, wrong, missing, unread)])
    return _table(rows)


def _mistakes(results: Sequence[MarkedPaper]) -> Counter[str]:
    """How many times the class made each kind of mistake."""
    counts: Counter[str] = Counter()
    for result in results:
        for mark in result.marks:
            if mark.review and isinstance(mark.review.verdict, Wrong):
                counts.update(verdict_names(mark.review.verdict))
    return counts


def _table(rows: Sequence[Sequence[str]]) -> Table:
    header, *body = (tuple(map(_words, row)) for row in rows)
    return Table(header, tuple(body), tuple(range(1, len(header))))


def _words(text: str) -> Spans:
    return (Span(_one_line(text)),)


def feedback(result: MarkedPaper, voice: Voice) -> Iterator[Section]:
    lang = voice.settings.lang
    scored, out_of = number_text(result.score, lang), number_text(result.exam.out_of, lang)
    score = voice.text("classroom.score", score=scored, out_of=out_of)
    head: list[Block] = [Line((Span(f"{_one_line(result.student)}. {score}", "label"),))]
    if unread := result.points.count(None):
        head.append(voice.line("classroom.pending", count=unread))
    yield Section("", "", [Frame(head)])
    if not result.has_version:
        return
    marked = zip(result.marks, result.exam.questions, result.points, strict=True)
    for number, (mark, question, points) in enumerate(marked, 1):
        got = "?" if points is None else number_text(points, lang)
        heading = voice.text("classroom.got", number=number, got=got, points=points_text(question.item.points, voice))
        blocks = _evidence(mark, question, voice)
        if mark.review is None or isinstance(mark.review.verdict, Unread):
            blocks = [*asked(question, voice), *blocks]
        yield Section("", heading, [Frame(blocks)])


def _evidence(mark: Mark, question: ExamQuestion, voice: Voice) -> list[Block]:
    """With a right answer after one that is wrong or missing."""
    voice, exercise = voice_of(question, voice), question.exercise
    if mark.verdict == "missing":
        return [
            voice.line("classroom.blank", 0, "failure"),
            voice.line("grading.expected", answer=exercise.shown(voice)),
        ]
    if mark.review is None or isinstance(mark.review.verdict, Unread):
        given = voice.line("grading.answer", answer=voice.formula(_one_line(mark.answer)))
        lines = checked_lines(mark.review, voice) if mark.review and len(mark.review.lines) > 1 else [given]
        return [*lines, voice.line("classroom.by_hand")]
    blocks = [*exercise.stated(voice), *reviewed(exercise, mark.review, voice)]
    if question.item.partial and mark.verdict != "correct":
        blocks.append(voice.line("classroom.partial", right=mark.review.right_steps, steps=mark.review.out_of))
    return blocks
