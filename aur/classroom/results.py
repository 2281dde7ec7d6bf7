"""The marks of a class, as JSON and as a summary to read."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from aur.classroom.feedback import evidence
from aur.classroom.marks import Mark, MarkedPaper, Remark
from aur.classroom.marks_table import cell_of, cell_text, marks_rows, one_line
from aur.classroom.sheet import ExamQuestion
from aur.classroom.students import shown_names
from aur.explain.lines import Frame, Line, Section, Span, Spans, Table
from aur.explain.tally import verdict_name
from aur.explain.voice import Voice
from aur.formats.text import plain
from aur.tutor.assess import Wrong
from aur.tutor.reports import lines_data, verdict_names

_SEVERAL = 3
_SCORE = -3
"""Its column, from the end of a row of marks."""


def as_json(paper: MarkedPaper, voice: Voice) -> dict[str, Any]:
    def number(value: Decimal | None) -> float | None:
        if value is None:
            return None
        return int(value) if value == int(value) else float(value)

    pairs = zip(paper.marks, paper.exam.questions, strict=True)
    return {
        "student": paper.student.name,
        "version": (paper.exam.sheet.version or None) if paper.has_version else None,
        "verdicts": [mark.verdict for mark in paper.marks],
        "points": [number(each) if paper.has_points else None for each in paper.points],
        "score": number(paper.score),
        "out_of": number(paper.exam.out_of),
        "feedback": [plain(evidence(mark, question, voice), voice.settings.symbols) for mark, question in pairs],
        "remarks": [{"file": each.place.file, "line": each.place.line, "message": each.text} for each in paper.remarks],
        "first_mistakes": [lines_data(mark.review)["first_mistake"] if mark.review else None for mark in paper.marks],
        "amended": [mark.is_amended for mark in paper.marks],
        "counts": paper.counts,
        "email": paper.student.email or None,
        "id": paper.student.shown_id or None,
    }


def summary(papers: Sequence[MarkedPaper], voice: Voice) -> Iterator[Section]:
    def section(key: str, blocks: Sequence[Line | Table]) -> list[Section]:
        return [Section("", voice.text(f"classroom.{key}"), [Frame(blocks)])] if blocks else []

    names = [one_line(name) for name in shown_names([paper.student for paper in papers])]
    yield Section("", "", [Frame([_marks(papers, names, voice)])])
    yield from section("hardest", [_by_question(papers, voice)])
    if mistakes := _mistakes(papers):
        listed = [[verdict_name(kind, voice), str(count)] for kind, count in mistakes.most_common()]
        header = [voice.text("classroom.by_mistake"), voice.text("classroom.by_times")]
        yield from section("commonest", [_table([header, *listed])])
    yield from section("amendments", [*_amendments(papers, names, voice)])
    yield from section("to_review", [*_to_review(papers, names, voice)])


def _marks(papers: Sequence[MarkedPaper], names: Sequence[str], voice: Voice) -> Table:
    header, *rows = marks_rows(papers, voice)
    for row, paper, name in zip(rows, papers, names, strict=True):
        row[0] = name if paper.counts else voice.text("classroom.does_not_count", what=name)
        if paper.pending:
            row[_SCORE] = voice.text("classroom.at_least", score=row[_SCORE])
    return _table([header, *rows])


def _amendments(papers: Sequence[MarkedPaper], names: Sequence[str], voice: Voice) -> Iterator[Line]:
    for paper, name in zip(papers, names, strict=True):
        changes = []
        for number, (mark, question) in enumerate(zip(paper.marks, paper.exam.questions, strict=True), 1):
            if mark.is_amended:
                old, new = (cell_text(cell_of(each), voice) for each in (mark.own_points(question), mark.amended_to))
                change = f"{voice.text('classroom.q', n=number)} {old} → {new}"
                changes.append(voice.text("classroom.copied", change=change) if mark.is_copied else change)
        if paper.total is not None:
            changes.append(f"{voice.text('classroom.column_score')} → {cell_text(paper.total, voice)}")
        if changes:
            yield Line(_words(f"{name}: {'; '.join(changes)}"))


def _to_review(papers: Sequence[MarkedPaper], names: Sequence[str], voice: Voice) -> Iterator[Line]:
    """First the unread answers, with those that are equal together and the commonest first. Then all else."""
    equals: defaultdict[tuple[str, str], list[tuple[str, Mark, Remark]]] = defaultdict(list)
    others = []
    for paper, name in zip(papers, names, strict=True):
        for remark in (each for each in paper.remarks if each.is_listed):
            who = f"{name} ({remark.place.file_and_line})"
            number = remark.about[0] if len(remark.about) == 1 else 0
            if number and (likeness := paper.marks[number - 1].likeness(paper.exam.questions[number - 1])):
                equals[likeness].append((who, paper.marks[number - 1], remark))
            else:
                others.append(Line(_words(f"{who}: {remark.text}")))
    for group in sorted(equals.values(), key=len, reverse=True):
        _, mark, remark = group[0]
        label = Span(voice.text("classroom.equal_answers", number=remark.about[0], count=len(group)), "label")
        yield Line((label, *voice.formula(one_line(mark.answer))), keep=True)
        yield Line(_words(remark.text), 1, "aside")
        yield from (Line(_words(who), 1) for who, _, _ in group)
    yield from others
    if any(paper.pending for paper in papers):
        yield Line(())
        yield voice.line("classroom.how_to_settle", 0, "aside")


def _by_question(papers: Sequence[MarkedPaper], voice: Voice) -> Table:
    """How the class did in each question, the hardest first."""
    outcomes = _outcomes(papers)
    names = ("right", "wrong", "missing", "unread")
    rows = [[voice.text(f"classroom.by_{name}") for name in ("question", *names)]]
    for number in sorted(outcomes, key=lambda number: outcomes[number]["right"]):
        rows.append([str(number), *(str(outcomes[number][name]) for name in names)])
    return _table(rows)


def missed_by_all(papers: Sequence[MarkedPaper]) -> list[int]:
    """The questions that several students got wrong and none right, as when the answers are to another question."""
    outcomes = _outcomes(papers)
    return [number for number, counts in outcomes.items() if counts["wrong"] >= _SEVERAL and not counts["right"]]


def _outcomes(papers: Sequence[MarkedPaper]) -> dict[int, Counter[str]]:
    outcomes: defaultdict[int, Counter[str]] = defaultdict(Counter)
    for paper in (each for each in papers if each.has_points):
        for number, (mark, question) in enumerate(zip(paper.marks, paper.exam.questions, strict=True), 1):
            outcomes[number][_outcome(mark, question)] += 1
    return outcomes


def _outcome(mark: Mark, question: ExamQuestion) -> str:
    if mark.points(question) is None:
        return "unread"
    if mark.is_amended:
        return "right" if mark.amended_to == question.item.points else "wrong"
    return {"correct": "right", "missing": "missing"}.get(mark.verdict, "wrong")


def _mistakes(papers: Sequence[MarkedPaper]) -> Counter[str]:
    """How many times the class made each kind of mistake."""
    counts: Counter[str] = Counter()
    for paper in papers:
        for mark in paper.marks:
            if mark.review and isinstance(mark.review.verdict, Wrong):
                counts.update(verdict_names(mark.review.verdict))
    return counts


def _table(rows: Sequence[Sequence[str]]) -> Table:
    header, *body = (tuple(map(_words, row)) for row in rows)
    return Table(header, tuple(body), tuple(range(1, len(header))))


def _words(text: str) -> Spans:
    return (Span(one_line(text)),)
