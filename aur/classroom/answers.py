"""What students hand in: a file of numbered answers each, or one table for the class. It is only ever data."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from aur.base.errors import InputError
from aur.syntax.answers.headers import Columns, read_header, simplified
from aur.syntax.answers.submissions import HandedIn
from aur.syntax.script import Source

_AVERAGES = ("promedio general", "overall average")
"""Moodle's last row."""


class Submission(NamedTuple):
    student: str
    place: Source
    answers: Sequence[tuple[int, Source]] = ()
    version: str = ""
    error: InputError | None = None
    """Why none of it can be read."""
    text: HandedIn | None = None
    """A file, in place of `answers`: where each one starts depends on the questions."""


def from_file(student: str, file: str, lines: Sequence[str]) -> Submission:
    text = HandedIn(file, lines)
    error = InputError("classroom.no_numbers") if text.lacks_numbers else None
    return Submission(student, Source("", file), version=text.version, error=error, text=text)


def from_table(file: str, lines: Sequence[str], questions: int) -> Iterator[Submission]:
    """The header is the first row that makes sense as one, with whichever delimiter makes it so."""
    for start, delimiter in product(range(min(len(lines), 20)), ";\t,|"):
        rows = csv.reader(lines[start:], delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            columns = read_header(next(rows, []), questions)
        except csv.Error:
            continue
        while columns:
            place = Source("", file, start + rows.line_num + 1)
            try:
                cells = [cell.strip() for cell in next(rows)]
            except StopIteration:
                return
            except csv.Error:
                last = start + rows.line_num
                yield Submission(f"{file}:{place.line}", place, error=InputError("classroom.bad_row", last=last))
                continue
            if any(cells) and simplified(cells[0]) not in _AVERAGES:
                yield _row(cells, columns, place)
    raise InputError("classroom.no_header", count=questions)


def _row(cells: list[str], columns: Columns, place: Source) -> Submission:
    error = InputError("classroom.too_many_cells") if any(cells[columns.width :]) else None
    cells += [""] * (columns.width - len(cells))
    student = _joined(cells, columns.name) or _joined(cells, columns.email) or f"{place.file}:{place.line}"
    answers = [(number, place._replace(text=cells[column])) for number, column in columns.questions]
    version = "" if columns.version is None else cells[columns.version]
    return Submission(student, place, answers, version=version, error=error)


def _joined(cells: Sequence[str], columns: Iterable[int]) -> str:
    """The words of these columns, with one space between them."""
    return " ".join(word for column in columns for word in cells[column].split())
