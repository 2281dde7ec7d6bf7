"""The teacher has the last word: the cells that they changed in the table of marks take the place of aur's."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import repeat

from aur.base.errors import InputError
from aur.classroom.covers import Repose
from aur.classroom.marking import mark_paper
from aur.classroom.marks import Mark, MarkedPaper, Remark
from aur.classroom.marks_table import (
    UNSETTLED,
    Cell,
    MarksRow,
    answer_cell,
    cell_text,
    one_line,
    own_cells,
    total_of,
    version_cell,
)
from aur.classroom.sheet import Exam
from aur.classroom.students import Roster, Student
from aur.explain.voice import Voice
from aur.syntax.answers.submissions import version_number

_TRUTH_VALUES = {("true", "TRUE"), ("true", "VERDADERO"), ("false", "FALSE"), ("false", "FALSO")}


class Amender:
    def __init__(self, papers: Sequence[MarkedPaper], exams: Mapping[int, Exam], repose: Repose, voice: Voice) -> None:
        self.papers, self.exams, self.repose, self.voice = list(papers), exams, repose, voice
        self.remarks: list[Remark] = []
        """About the table itself."""

    def amend(self, rows: Sequence[MarksRow]) -> list[MarkedPaper]:
        """A cell that is no mark is an error, and then nothing is amended."""
        self._check_the_sheet(rows)
        for row, place in _matched(rows, self.papers):
            if place is not None:
                self.papers[place] = self._amended(self.papers[place], row)
            elif row.own is None or _is_changed(row):
                self._remark(row, "no_such_student")
        return [_without_settled_remarks(paper) for paper in _with_equals_settled(self.papers)]

    def _remark(self, row: MarksRow, key: str, is_error: bool = True, **values: object) -> None:
        text = self.voice.text(f"classroom.{key}", student=one_line(row.student.told_apart), **values)
        self.remarks.append(Remark(row.place, text, is_error))

    def _check_the_sheet(self, rows: Sequence[MarksRow]) -> None:
        count = max(len(exam.questions) for exam in self.exams.values())
        if rows and len(rows[0].points) != count:
            raise InputError("classroom.other_questions", found=len(rows[0].points), count=count)
        if without := [row for row in rows if row.own is None]:
            self._remark(without[0], "no_own_column", is_error=False)
        totals = {exam.out_of for exam in self.exams.values()}
        for row in rows:
            if isinstance(row.out_of, Decimal) and row.out_of not in totals:
                out_of = cell_text(row.out_of, self.voice)
                if row.own is None:  # aur's old points could not be told from the teacher's
                    raise InputError("classroom.other_points", out_of=out_of)
                self._remark(row, "points_have_changed", is_error=False, out_of=out_of)
                return

    def _amended(self, paper: MarkedPaper, row: MarksRow) -> MarkedPaper:
        own, own_score = row.own or own_cells(paper), row.written_score
        if own_score is None:
            own_score = total_of(own)
        paper = self._with_version(paper, row)
        marks = list(paper.marks)
        for place, (mark, question) in enumerate(zip(paper.marks, paper.exam.questions, strict=True)):
            if row.points[place] == own[place]:
                continue
            column = self.voice.text("classroom.q", n=place + 1)
            points = self._number(row.points[place], question.item.points, row, column)
            if row.answers is None or _is_the_answer(row.answers[place], mark, row):
                marks[place] = mark._replace(is_amended=True, amended_to=points)
            else:
                self._remark(row, "answer_has_changed", number=place + 1)
        paper = paper._replace(marks=marks)
        if not _has_a_total(row, own_score):
            return paper
        if not _are_the_answers(row, paper):
            self._remark(row, "answers_have_changed")
            return paper
        total = self._number(row.score, paper.exam.out_of, row, self.voice.text("classroom.column_score"))
        score, added = cell_text(row.score, self.voice), cell_text(total_of(row.points), self.voice)
        self._remark(row, "not_the_sum", is_error=False, score=score, sum=added)  # it may only be out of date
        return paper._replace(total=total)

    def _with_version(self, paper: MarkedPaper, row: MarksRow) -> MarkedPaper:
        """Marked again, if the teacher says that it is another."""
        if row.version in ("", UNSETTLED, version_cell(paper)) or not _are_the_answers(row, paper):
            return paper
        if version_number(row.version) not in self.exams:
            problem = self.voice.text("classroom.unknown_version", name=row.version[:40])
            raise InputError("classroom.in_row", line=row.place.line, problem=problem)
        return mark_paper(paper.submission._replace(version=row.version), self.exams, self.repose, self.voice)

    def _number(self, cell: Cell, most: Decimal, row: MarksRow, column: str) -> Decimal | None:
        if cell == UNSETTLED:
            return None
        if isinstance(cell, Decimal) and cell <= most:
            return cell
        value, limit = cell_text(cell, self.voice)[:40], cell_text(most, self.voice)
        raise InputError("classroom.bad_points", line=row.place.line, column=column, value=value, most=limit)


def _is_changed(row: MarksRow) -> bool:
    """Whether the row itself shows that the teacher has changed some points."""
    return row.own is not None and (row.points != row.own or _has_a_total(row, row.written_score))


def would_lose(rows: Sequence[MarksRow], papers: Sequence[MarkedPaper]) -> bool:
    """Whether the rows have changes of the teacher's that these papers lack."""
    for row, place in _matched(rows, papers):
        if place is not None and not papers[place].has_version and version_number(row.version) is not None:
            return True
        if row.own is None or not _is_changed(row):
            continue
        if place is None or (_has_a_total(row, row.written_score) and papers[place].total is None):
            return True
        cells = zip(row.points, row.own, papers[place].marks, strict=False)
        if any(points != own and not mark.is_amended for points, own, mark in cells):
            return True
    return False


def _has_a_total(row: MarksRow, written_score: Cell | None) -> bool:
    """Whether the score is the teacher's own, and neither the sum that was written nor the sum as it is now."""
    return row.score not in ("", written_score, total_of(row.points))


def _matched(rows: Sequence[MarksRow], papers: Sequence[MarkedPaper]) -> Iterator[tuple[MarksRow, int | None]]:
    """Each row with the place of its paper. A student's attempts are told apart by their answers, or by their order."""
    students = (paper.student for paper in papers)
    roster = Roster(Student(one_line(each.name), each.email, each.shown_id) for each in students)
    candidates = [roster.find(row.student) for row in rows]
    places: dict[int, int] = {}
    for needs_the_answers in (True, False):
        taken = set(places.values())
        for index, row in enumerate(rows):
            free = [place for place in candidates[index] if place not in taken]
            fitting = [place for place in free if not needs_the_answers or _are_the_answers(row, papers[place])]
            if index not in places and fitting:
                places[index] = fitting[0]
                taken.add(fitting[0])
    return ((row, places.get(index)) for index, row in enumerate(rows))


def _are_the_answers(row: MarksRow, paper: MarkedPaper) -> bool:
    return row.answers is None or all(map(_is_the_answer, row.answers, paper.marks, repeat(row)))


def _is_the_answer(cell: str, mark: Mark, row: MarksRow) -> bool:
    """As a spreadsheet may have left it: with another sign for each that its encoding lacks, or `true` in capitals."""
    answer = one_line(mark.answer) if row.own is None else answer_cell(mark)  # older tables name no files
    cell = one_line(cell)
    if cell == answer or (answer.lower(), cell) in _TRUTH_VALUES:
        return True
    return len(cell) == len(answer) and all(
        own == theirs or (not own.isascii() and re.match("[?a-zA-Z0-9\ufffd]", theirs))
        for own, theirs in zip(answer, cell, strict=True)
    )


def _with_equals_settled(papers: Sequence[MarkedPaper]) -> Iterator[MarkedPaper]:
    """An unread answer gets what the teacher gave its equals, unless they gave them different points."""
    given: defaultdict[tuple[str, str] | None, set[Decimal]] = defaultdict(set)
    for paper in papers:
        for mark, question in zip(paper.marks, paper.exam.questions, strict=True):
            if mark.amended_to is not None and (likeness := mark.likeness(question)):
                given[likeness].add(mark.amended_to)
    for paper in papers:
        marks = list(paper.marks)
        for place, (mark, question) in enumerate(zip(paper.marks, paper.exam.questions, strict=True)):
            points = given[mark.likeness(question)]
            if not mark.is_amended and len(points) == 1 and max(points) <= question.item.points:
                marks[place] = mark._replace(is_amended=True, amended_to=max(points), is_copied=True)
        yield paper._replace(marks=marks)


def _without_settled_remarks(paper: MarkedPaper) -> MarkedPaper:
    def is_settled(number: int) -> bool:
        return paper.total is not None or paper.marks[number - 1].amended_to is not None

    return paper._replace(
        remarks=[each for each in paper.remarks if not (each.about and all(map(is_settled, each.about)))]
    )
