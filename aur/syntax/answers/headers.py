"""The header of a table of answers: which column has the name, the version, and each question."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

_WORD = r"(?:pregunta|question|respuesta|answer|response|ejercicio|exercise|ej\.?|[pqr]\.?)"
_ANSWER_COLUMN = re.compile(r"(?:respuesta|response|answer)\s*(\d{1,3})\b")
_QUESTION_COLUMN = re.compile(rf"{_WORD}?\s*(\d{{1,3}})\b(?![/-]\d)")
_NAME_COLUMN = re.compile(r"\b(?:nombres?|apellidos?|alumn[oa]s?|estudiantes?|name|surname|students?)\b")
_OTHER_COLUMN = re.compile(
    r"marca temporal|timestamp|correo|e-?mail|^id\b|\bid$|\bdni\b|usuario|username|^(?:estado|state|status|fecha|date"
    r"|hora|comenzado|started|start time|finalizado|complet|tiempo|time|duraci|duration|calificaci|grade|puntuaci"
    r"|score|grupo|group|instituci|departament|department)"
)
_VERSION_COLUMN = re.compile(r"(?:version|modelo?)\b")
_EMAIL_COLUMN = re.compile(r"correo|mail|\bid\b|dni|user|usuario")


class Columns(NamedTuple):
    name: list[int]
    email: list[int]
    version: int | None
    questions: list[tuple[int, int]]
    """The number of each question, and its column."""
    width: int


def read_header(header: Sequence[str], questions: int) -> Columns | None:
    titles = {column: simplified(title) for column, title in enumerate(header) if title.strip()}
    numbered: list[tuple[int, int]] = []
    for pattern in (_ANSWER_COLUMN, _QUESTION_COLUMN):
        numbered = numbered or [
            (int(at[1]), column) for column, title in titles.items() if (at := pattern.match(title))
        ]
    rest = {column: title for column, title in titles.items() if not _QUESTION_COLUMN.match(title)}
    version = next((column for column, title in rest.items() if _VERSION_COLUMN.match(title)), None)
    free = [column for column, title in rest.items() if column != version and not _OTHER_COLUMN.search(title)]
    name = [column for column in free if _NAME_COLUMN.search(rest[column][:30])] or free[:1]
    email = [column for column, title in rest.items() if _EMAIL_COLUMN.search(title)][:1]
    name = name or email
    if not numbered and len(others := [column for column in free if column not in name]) == questions:
        numbered = list(enumerate(others, 1))
    is_title = len(numbered) < questions / 2 or any(";" in rest[column] or "\t" in rest[column] for column in name)
    return Columns(name, email, version, numbered, len(header)) if name and numbered and not is_title else None


def simplified(text: str) -> str:
    """In lower case, with no accents and single spaces."""
    letters = (each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))
    return " ".join("".join(letters).split())
