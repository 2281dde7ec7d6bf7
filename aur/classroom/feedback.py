"""What one student is told about their paper."""

from __future__ import annotations

from collections.abc import Iterator

from aur.classroom.marks import Mark, MarkedPaper
from aur.classroom.marks_table import cell_of, cell_text, one_line
from aur.classroom.paper import asked, points_text, voice_of
from aur.classroom.sheet import ExamQuestion
from aur.explain.lines import Block, Frame, Line, Section, Span
from aur.explain.voice import Voice
from aur.syntax.sources import lines_of
from aur.tutor.assess import Unread
from aur.tutor.reports import checked_lines, reviewed

_MOST_LINES, _WIDEST_LINE = 300, 2000


def feedback(paper: MarkedPaper, voice: Voice) -> Iterator[Section]:
    head: list[Block] = [Line((Span(f"{one_line(paper.student.told_apart)}. {score_text(paper, voice)}", "label"),))]
    if not paper.counts:
        head.append(voice.line("classroom.not_the_last"))
    if paper.pending:
        head.append(voice.line("classroom.pending", count=paper.pending))
    if paper.total is not None:
        head.append(voice.line("classroom.teachers_total"))
    if paper.submission.has_no_numbers:
        head += _as_written(paper.submission.texts[0].whole, voice)
    yield Section("", "", [Frame(head)])
    for number, (mark, question) in enumerate(zip(paper.marks, paper.exam.questions, strict=True), 1):
        if not paper.has_version:  # the questions are not known
            blocks = [*_as_written(mark.answer, voice), _who_decides(mark, voice)]
        elif mark.is_amended or mark.verdict in ("unread", "missing"):
            blocks = [*asked(question, voice), *evidence(mark, question, voice)]
        else:
            blocks = evidence(mark, question, voice)
        yield Section("", got_text(number, mark, question, voice), [Frame(blocks)])


def score_text(paper: MarkedPaper, voice: Voice) -> str:
    score, out_of = (cell_text(cell_of(each), voice) for each in (paper.score, paper.exam.out_of))
    return voice.text("classroom.score_so_far" if paper.pending else "classroom.score", score=score, out_of=out_of)


def got_text(number: int, mark: Mark, question: ExamQuestion, voice: Voice) -> str:
    got = cell_text(cell_of(mark.points(question)), voice)
    return voice.text("classroom.got", number=number, got=got, points=points_text(question.item.points, voice))


def evidence(mark: Mark, question: ExamQuestion, voice: Voice) -> list[Block]:
    """With a right answer after one that is wrong or missing."""
    voice, exercise = voice_of(question, voice), question.exercise
    if mark.is_amended:  # aur's own verdict would contradict the teacher's
        blocks = [*_as_written(mark.answer, voice), _who_decides(mark, voice)]
        if mark.amended_to is not None and mark.amended_to < question.item.points:
            blocks.append(_expected(question, voice))
        return blocks
    if mark.verdict == "missing":
        return [voice.line("classroom.blank", 0, "failure"), _expected(question, voice)]
    if mark.review is None or isinstance(mark.review.verdict, Unread):
        if mark.review and len(mark.review.lines) > 1:
            return [*checked_lines(mark.review, voice), _who_decides(mark, voice)]
        return [*_as_written(mark.answer, voice), _who_decides(mark, voice)]
    unchecked = [] if mark.review.lines else _as_written(mark.answer, voice)
    blocks = [*exercise.stated(voice), *unchecked, *reviewed(exercise, mark.review, voice)]
    if question.item.partial and mark.verdict != "correct":
        blocks.append(voice.line("classroom.partial", right=mark.review.right_steps, steps=mark.review.out_of))
    return blocks


def _expected(question: ExamQuestion, voice: Voice) -> Line:
    return voice.line("grading.expected", answer=question.exercise.shown(voice))


def _who_decides(mark: Mark, voice: Voice) -> Line:
    return voice.line("classroom.by_hand" if mark.amended_to is None else "classroom.teachers_points")


def _as_written(answer: str, voice: Voice) -> list[Block]:
    """Line by line, with nothing said about them."""
    lines = [line.strip()[:_WIDEST_LINE] for line in lines_of(answer) if line.strip()]
    if len(lines) <= 1:
        return [voice.line("grading.answer", answer=voice.formula(line)) for line in lines]
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES:] = ["…"]
    return [voice.line("classroom.your_answer"), *(Line(voice.formula(line), 1) for line in lines)]
