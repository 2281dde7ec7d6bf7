"""A CSV or a sheet of a workbook, as a header and rows of text.

Where the header is, and what parts the cells, is only known from what makes sense. So a file gives several grids, and
its reader takes the first that does.
"""

from __future__ import annotations

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import product
from typing import NamedTuple

from aur.base.errors import InputError
from aur.syntax.answers.headers import simplified
from aur.syntax.sources import Source

_TITLE_ROWS = 20
_DELIMITERS = ";\t,|"
_GUARDED = re.compile(r"^'(?=[-=+@])")
"""The quote that keeps a spreadsheet from taking `-p(a)` for a formula."""
_SUMS_UP = re.compile(r"(?:(?:overall|group) )?average|promedio(?: general| global| del grupo)?|media|total(?:es|s)?")


class GridRow(NamedTuple):
    place: Source
    cells: Sequence[str]
    """As many as the header has."""
    error: InputError | None = None

    def text(self, column: int) -> str:
        return _GUARDED.sub("", self.cells[column].strip())

    def expect_readable(self, lang: str) -> None:
        """For a table of which no row may be passed over."""
        if self.error:
            raise InputError("classroom.in_row", line=self.place.line, problem=self.error.message(lang))


class Grid(NamedTuple):
    place: Source
    header: Sequence[str]
    rows: Callable[[], Sequence[GridRow]]
    """Without those that are empty, or hold an average or a total."""


def of_csv(file: str, lines: Sequence[str]) -> Iterator[Grid]:
    for start, delimiter in product(range(min(len(lines), _TITLE_ROWS)), _DELIMITERS):
        records = _records(file, lines, start, delimiter)
        header = next(records)
        if _may_be_a_header(header.cells):
            yield Grid(header.place, header.cells, cache(partial(_under, header.cells, records)))


def of_sheet(name: str, rows: Sequence[Sequence[str]]) -> Iterator[Grid]:
    records = [GridRow(Source("", name, line), cells) for line, cells in enumerate(rows, 1) if any(cells)]
    for start, header in enumerate(records[:_TITLE_ROWS], 1):
        if _may_be_a_header(header.cells):
            yield Grid(header.place, header.cells, cache(partial(_under, header.cells, iter(records[start:]))))


def column_name(column: int) -> str:
    """As a spreadsheet has it: A, B, … Z, AA."""
    before, last = divmod(column, 26)
    return (column_name(before - 1) if before else "") + chr(ord("A") + last)


def _records(file: str, lines: Sequence[str], start: int, delimiter: str) -> Iterator[GridRow]:
    reader = csv.reader(lines[start:], delimiter=delimiter, skipinitialspace=True, strict=True)
    while True:
        place = Source("", file, start + reader.line_num + 1)
        try:
            yield GridRow(place, next(reader))
        except StopIteration:
            return
        except csv.Error:
            yield GridRow(place, [], InputError("classroom.bad_row", last=start + reader.line_num))


def _may_be_a_header(cells: Sequence[str]) -> bool:
    return sum(1 for cell in cells if cell.strip()) >= 2


def _under(header: Sequence[str], records: Iterator[GridRow]) -> list[GridRow]:
    """The header may come again, where two files were joined."""
    rows, width = [], len(header)
    for place, cells, error in records:
        if any(cell.strip() for cell in cells[width:]):
            error = InputError("classroom.too_many_cells")
        if error or (_has_data(cells) and cells != header):
            rows.append(GridRow(place, [*cells[:width], *[""] * (width - len(cells))], error))
    return rows


def _has_data(cells: Sequence[str]) -> bool:
    first = next((cell for cell in cells if any(map(str.isalnum, cell))), None)
    return first is not None and not _SUMS_UP.fullmatch(simplified(first).rstrip(":"))
