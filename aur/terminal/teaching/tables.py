"""A CSV or a workbook as grids. A workbook's formulas and macros are never run."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator
from itertools import islice
from typing import Any

from aur.base.errors import InputError
from aur.classroom.exports import grids
from aur.classroom.exports.grids import Grid
from aur.terminal.teaching.stored import LARGEST_TABLE, MOST_UNPACKED, StoredFile, opened_zip

OTHER_WORKBOOKS = (".xls", ".ods", ".numbers", ".xlsb")
MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 20_000, 2_000, 2_000_000
_ROWS_IN_EXCEL = 2**20


def sheets_in(file: StoredFile) -> list[list[Grid]]:
    """The grids of each visible sheet. A CSV has one sheet."""
    if file.ending in OTHER_WORKBOOKS:
        raise InputError("classroom.other_workbook")
    data = file.read(LARGEST_TABLE)
    if not data.startswith(b"PK\x03\x04"):
        if file.ending == ".xlsx" and data.startswith(b"\xd0\xcf"):  # the container of an old or a protected one
            raise InputError("classroom.other_workbook")
        return [list(grids.of_csv(file.name, file.lines(LARGEST_TABLE)))]
    sheets = _workbook(data)
    names = [file.name if len(sheets) == 1 else f"{file.name}[{title}]" for title in sheets]
    return [list(grids.of_sheet(name, rows)) for name, rows in zip(names, sheets.values(), strict=True)]


def grids_in(file: StoredFile) -> list[Grid]:
    return [grid for sheet in sheets_in(file) for grid in sheet]


def _workbook(data: bytes) -> dict[str, list[list[str]]]:
    with opened_zip(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED:
            raise InputError("classroom.unpacks_too_much", size=MOST_UNPACKED // 1_000_000)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which are of no use here
            values, formulas = _cells(data, are_values=True), _cells(data, are_values=False)
    except InputError:
        raise
    except Exception:  # the library has no one error for a damaged file
        raise InputError("classroom.damaged") from None
    # An answer that starts with = is taken for a formula, which has no value if no spreadsheet has opened it.
    return {
        title: [
            [value or formula for value, formula in zip(*row, strict=True)]
            for row in zip(values[title], formulas[title], strict=True)
        ]
        for title in values
    }


def _cells(data: bytes, are_values: bool) -> dict[str, list[list[str]]]:
    from openpyxl import load_workbook  # for start-up

    workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=are_values, keep_links=False)
    sheets: dict[str, list[list[str]]] = {}
    rows = cells = 0
    for sheet in workbook.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheets[sheet.title] = []
        for row in _rows(sheet):
            rows, cells = rows + bool(row), cells + len(row)
            if rows > MOST_ROWS or len(row) > MOST_COLUMNS or cells > MOST_CELLS:
                raise InputError("classroom.too_large_a_table", rows=MOST_ROWS, columns=MOST_COLUMNS)
            sheets[sheet.title].append(row)
    return sheets


def _rows(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # some programs declare a single cell
    for row in islice(sheet.iter_rows(values_only=True), _ROWS_IN_EXCEL):
        yield [_text(value) for value in row]


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else str(value)
