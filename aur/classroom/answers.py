"""What students hand in: a file of numbered answers each, or one table for the class. It is only ever data."""

from __future__ import annotations

import csv
import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aur.base.errors import InputError
from aur.syntax.script import Source

_WORD = r"(?:pregunta|question|respuesta|answer|response|ejercicio|exercise|ej\.?|[pqr]\.?)"
_NUMBERED = re.compile(
    rf"[-*#>\s]*(?:{_WORD}\s*(\d{{1,3}})\b[.):º-]*|\(?(\d{{1,3}})(?:\s?[.):º-]+(?!\d)|\s+(?=[{{nN])))"
    r"\**\s*(?:\([\d,.]+ p\w+\):?\s*)?",
    re.IGNORECASE,
)
_VERSION = re.compile(r"[%!#*\s]*(?:versi[oó]n|modelo|model)\b[\s:=*#.nº]*(.*?)[\s.*]*", re.IGNORECASE)
_IN_A_TITLE = re.compile(r"\bversi[oó]n:?\s*(\d+)", re.IGNORECASE)
_ANSWER_COLUMN = re.compile(r"(?:respuesta|response|answer)\s*(\d{1,3})\b")
_QUESTION_COLUMN = re.compile(rf"{_WORD}?\s*(\d{{1,3}})\b(?![/-]\d)")
_NAME_COLUMN = re.compile(r"\b(?:nombres?|apellidos?|alumn[oa]s?|estudiantes?|name|surname|students?)\b")
_OTHER_COLUMN = re.compile(
    r"marca temporal|timestamp|correo|e-?mail|^id\b|\bid$|\bdni\b|usuario|username|^(?:estado|state|status|fecha|date"
    r"|hora|comenzado|started|start time|finalizado|complet|tiempo|time|duraci|duration|calificaci|grade|puntuaci"
    r"|score|grupo|group|instituci|departament|department)"
)
_AVERAGES = ("promedio general", "overall average")
"""Moodle's last row."""


class Submission(NamedTuple):
    student: str
    place: Source
    answers: Sequence[tuple[int, Source]] = ()
    version: str = ""
    error: InputError | None = None
    """Why none of it can be read."""


def from_file(student: str, file: str, lines: Sequence[str]) -> Submission:
    """An answer goes on up to the next number. A numbered line that is indented further is part of it."""
    answers: list[tuple[int, Source]] = []
    version, margin = "", 0
    for number, line in enumerate((line.rstrip() for line in lines), 1):
        indent, start = len(line) - len(line.lstrip()), _NUMBERED.match(line)
        if found := _VERSION.fullmatch(line[:200]) or (not answers and not start and _IN_A_TITLE.search(line[:200])):
            version = found[1]
        elif start and (not answers or indent <= margin + 1):
            answers.append((int(start[1] or start[2]), Source(line[start.end() :], file, number, start.end() + 1)))
            margin = indent
        elif answers:
            question, source = answers[-1]
            answers[-1] = question, source._replace(text=f"{source.text}\n{line}")
    error = None if answers or not "".join(lines).strip() else InputError("classroom.no_numbers")
    return Submission(student, Source("", file), answers, version, error)


class _Columns(NamedTuple):
    name: list[int]
    email: list[int]
    version: int | None
    questions: list[tuple[int, int]]
    """The number of each question, and its column."""
    width: int


def from_table(file: str, lines: Sequence[str], questions: int) -> Iterator[Submission]:
    """The header is the first row that makes sense as one, with whichever delimiter makes it so."""
    for start, delimiter in ((start, mark) for start in range(min(len(lines), 20)) for mark in ";\t,|"):
        rows = csv.reader(lines[start:], delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            columns = _columns(next(rows, []), questions)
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


def _columns(header: Sequence[str], questions: int) -> _Columns | None:
    titles = {column: simplified(title) for column, title in enumerate(header) if title.strip()}
    numbered: list[tuple[int, int]] = []
    for pattern in (_ANSWER_COLUMN, _QUESTION_COLUMN):
        numbered = numbered or [
            (int(at[1]), column) for column, title in titles.items() if (at := pattern.match(title))
        ]
    rest = {column: title for column, title in titles.items() if not _QUESTION_COLUMN.match(title)}
    version = next((column for column, title in rest.items() if re.search(r"^(version|modelo?)\b", title)), None)
    free = [column for column, title in rest.items() if column != version and not _OTHER_COLUMN.search(title)]
    name = [column for column in free if _NAME_COLUMN.search(rest[column][:30])] or free[:1]
    email = [column for column, title in rest.items() if re.search(r"correo|mail|\bid\b|dni|user|usuario", title)][:1]
    name = name or email
    if not numbered and len(others := [column for column in free if column not in name]) == questions:
        numbered = list(enumerate(others, 1))
    is_title = len(numbered) < questions / 2 or any(re.search(r"[;\t]", rest[column]) for column in name)
    return _Columns(name, email, version, numbered, len(header)) if name and numbered and not is_title else None


def _row(cells: list[str], columns: _Columns, place: Source) -> Submission:
    error = InputError("classroom.too_many_cells") if any(cells[columns.width :]) else None
    cells += [""] * (columns.width - len(cells))
    name, email = (" ".join(" ".join(cells[at] for at in each).split()) for each in (columns.name, columns.email))
    student = name or email or f"{place.file}:{place.line}"
    answers = [(number, place._replace(text=cells[column])) for number, column in columns.questions]
    return Submission(student, place, answers, "" if columns.version is None else cells[columns.version], error)


def simplified(text: str) -> str:
    """In lower case, with no accents and single spaces."""
    letters = (each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))
    return " ".join("".join(letters).split())
