"""The table of marks as a CSV, which the teacher may change and give back.

One column keeps aur's own points, as in `1 | ? | 4 (5)`, with the score that was written in parentheses. A cell that
differs from it is the teacher's, however often the class is marked again and whatever else has changed.
"""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from aur.base.errors import InputError
from aur.base.settings import LANGUAGES
from aur.classroom.exports.grids import Grid, GridRow
from aur.classroom.marks import Mark, MarkedPaper
from aur.classroom.sheet import number_text
from aur.classroom.students import Student
from aur.explain.voice import Voice
from aur.messages import harmless, say
from aur.syntax.answers.headers import simplified
from aur.syntax.sources import Source

UNSETTLED = "?"
_CELL = 2000
_OWN = re.compile(r"(?P<points>[^()]*)\((?P<score>[^()]*)\).*")
_NUMBER = re.compile(r"[0-9]{1,9}(?:[.,][0-9]{0,20})?|[.,][0-9]{1,20}")

Cell = Decimal | str
"""A number, or any other text as it stands."""


def one_line(text: str) -> str:
    return harmless(" ".join(text[:_CELL].split()))


def cell_of(points: Decimal | None) -> Cell:
    """An unread answer is a question mark, never a zero."""
    return UNSETTLED if points is None else points


def own_cells(paper: MarkedPaper) -> list[Cell]:
    """What aur makes of each answer."""
    if not paper.submission.is_handed_in:
        return [""] * len(paper.marks)
    return [
        cell_of(mark.own_points(question)) for mark, question in zip(paper.marks, paper.exam.questions, strict=True)
    ]


def answer_cell(mark: Mark) -> str:
    return one_line(f"{mark.answer} «{mark.elsewhere}»" if mark.elsewhere else mark.answer)


def total_of(cells: Iterable[Cell]) -> Decimal:
    return sum((cell for cell in cells if isinstance(cell, Decimal)), Decimal(0))


def cell_text(cell: Cell, voice: Voice) -> str:
    return cell if isinstance(cell, str) else number_text(cell, voice.settings.lang)


# Writing


def marks_rows(papers: Sequence[MarkedPaper], voice: Voice) -> list[list[str]]:
    """The header, and a row for each paper, as far as the totals."""
    has_versions = any(paper.exam.sheet.version for paper in papers)
    count = max((len(paper.marks) for paper in papers), default=0)
    names = ("student", "version", "score", "out_of", "unread")
    student, version, *totals = (voice.text(f"classroom.column_{name}") for name in names)
    rows = [[student, version, *(voice.text("classroom.q", n=n + 1) for n in range(count)), *totals]]
    for paper in papers:
        points = [cell_of(each) for each in paper.points] if paper.has_points else []
        cells = [*_padded(points, count), "" if paper.score is None else paper.score, paper.exam.out_of]
        texts = [cell_text(cell, voice) for cell in cells]
        rows.append([paper.student.name, version_cell(paper), *texts, str(paper.pending or "")])
    return rows if has_versions else [[name, *rest] for name, _, *rest in rows]


def version_cell(paper: MarkedPaper) -> str:
    if paper.has_version:
        return str(paper.exam.sheet.version)
    return UNSETTLED if paper.submission.is_handed_in else ""


def as_csv(papers: Sequence[MarkedPaper], voice: Voice) -> str:
    """With the byte-order mark, the delimiter and the decimals that Excel expects in that language."""
    header, *rows = marks_rows(papers, voice)
    count = max((len(paper.marks) for paper in papers), default=0)
    header += [voice.text("classroom.column_answer", n=n + 1) for n in range(count)]
    header += [voice.text(f"classroom.column_{name}") for name in ("own", "email", "id")]
    for row, paper in zip(rows, papers, strict=True):
        row += map(str, _padded([answer_cell(mark) for mark in paper.marks], count))
        row += [_own_column(paper, voice), paper.student.email, paper.student.shown_id]
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if voice.settings.lang == "es" else ",", lineterminator="\n")
    writer.writerows([*map(_as_text, row)] for row in (header, *rows))
    return "\ufeff" + stream.getvalue()


def _padded(cells: Sequence[Cell], count: int) -> list[Cell]:
    return [*cells, *[""] * (count - len(cells))]


def _own_column(paper: MarkedPaper, voice: Voice) -> str:
    points = " | ".join(cell_text(cell, voice) for cell in own_cells(paper))
    text = f"{points} ({cell_text(total_of(map(cell_of, paper.points)), voice)})"
    return text if paper.counts else voice.text("classroom.does_not_count", what=text)


def _as_text(cell: str) -> str:
    cell = one_line(cell)
    return "'" + cell if cell.startswith(("=", "+", "-", "@")) else cell


# Reading


class MarksRow(NamedTuple):
    place: Source
    student: Student
    version: str
    points: Sequence[Cell]
    score: Cell
    out_of: Cell
    answers: Sequence[str] | None
    own: Sequence[Cell] | None
    """None in a table that does not keep aur's own points."""
    written_score: Cell | None


def read_marks(grids: Iterable[Grid]) -> list[MarksRow]:
    """In either language. The columns may have been moved, and others added."""
    for grid in grids:
        for lang in LANGUAGES:
            reader = _MarksReader(grid, lang)
            if reader.questions and reader.column("column_student") is not None:
                return [reader.row(row) for row in grid.rows()]
    raise InputError("classroom.not_marks")


class _MarksReader:
    def __init__(self, grid: Grid, lang: str) -> None:
        self._columns = {simplified(heading): column for column, heading in reversed([*enumerate(grid.header)])}
        self._lang = lang
        self.questions = 0
        while self.column("q", n=self.questions + 1) is not None:
            self.questions += 1

    def column(self, key: str, **values: int) -> int | None:
        return self._columns.get(simplified(say(self._lang, f"classroom.{key}", **values)))

    def row(self, row: GridRow) -> MarksRow:
        def text(key: str, **values: int) -> str:
            column = self.column(key, **values)
            return "" if column is None else row.text(column)

        row.expect_readable(self._lang)
        numbers = range(1, self.questions + 1)
        has_answers = self.column("column_answer", n=self.questions) is not None
        own = _OWN.fullmatch(text("column_own"))
        return MarksRow(
            place=row.place,
            student=Student(text("column_student"), text("column_email"), text("column_id")),
            version=text("column_version"),
            points=[_cell(text("q", n=number)) for number in numbers],
            score=_cell(text("column_score")),
            out_of=_cell(text("column_out_of")),
            answers=[text("column_answer", n=number) for number in numbers] if has_answers else None,
            own=_padded([_cell(each.strip()) for each in own["points"].split("|")], self.questions) if own else None,
            written_score=_cell(own["score"]) if own else None,
        )


def _cell(text: str) -> Cell:
    """With a decimal point or a decimal comma. A workbook's sums have more decimals than any mark."""
    return round(Decimal(text.replace(",", ".")), 6) if _NUMBER.fullmatch(text) else text
