"""The `%!` lines at the top of a handed-in file, which say whose it is and what it answers.

    %! entrega 2
    %! estudiante Ana Gil
    %! fecha 2026-03-02 10:00:00 UTC
    %! hoja Tarea 1
    %! ajustes variables=prolog notation=X/t algorithm=auto composition=σθ
    %! enunciado 1 9159b38b p(X, f(Y)) = p(a, f(X))

The settings hold for the statements after them. A question is known by its digest, and its statement is for people.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from aur.base.errors import InputError
from aur.base.settings import ALGORITHMS, COMPOSITIONS, NOTATIONS, VARIABLES, Settings
from aur.syntax.names import read_convention

VERSION = 2
"""Files of version 1 have no cover."""
_TEXTS = {"estudiante": "student", "fichero": "file", "fecha": "date", "hoja": "title"}
_LINE = re.compile(rf"\s*%! (?P<word>entrega|ajustes|enunciado|{'|'.join(_TEXTS)})\b\s*(?P<rest>.*)")
_STATEMENT = re.compile(r"(?P<number>[0-9]{1,4}) (?P<digest>[0-9a-f-]+) ?(?P<statement>.*)")
_CHOICES = {"notation": NOTATIONS, "algorithm": ALGORITHMS, "composition": COMPOSITIONS}
_LONGEST_STATEMENT = 300


class Covered(NamedTuple):
    """A question as the student had it."""

    number: int
    digest: str
    settings: Mapping[str, str]
    statement: str


class Cover(NamedTuple):
    student: str = ""
    file: str = ""
    """The name that it was written under, with no ending, if the student gave no name of their own."""
    date: str = ""
    title: str = ""
    questions: Sequence[Covered] = ()


def settings_of(settings: Settings) -> dict[str, str]:
    """Those that bear on a question and its answer."""
    return {name: getattr(settings, name) for name in ("variables", *_CHOICES)}


def cover_lines(cover: Cover, remark: str) -> Iterator[str]:
    yield f"%! entrega {VERSION}  ({remark})"
    for word, field in _TEXTS.items():
        if text := _one_line(getattr(cover, field)):
            yield f"%! {word} {text}"
    settings: Mapping[str, str] = {}
    for question in cover.questions:
        if question.settings != settings:
            settings = question.settings
            yield "%! ajustes " + " ".join(f"{name}={value}" for name, value in settings.items())
        yield f"%! enunciado {question.number} {question.digest} {_one_line(question.statement)[:_LONGEST_STATEMENT]}"


def _one_line(text: str) -> str:
    return " ".join(text.split())


def without_cover(lines: Sequence[str]) -> tuple[Cover | None, list[str]]:
    """The cover, if there is one, and the lines with its own left blank."""
    found = {index: match for index, line in enumerate(lines) if (match := _LINE.match(line))}
    if not any(match["word"] == "entrega" for match in found.values()):
        return None, list(lines)
    texts: dict[str, str] = {}
    questions: list[Covered] = []
    settings: dict[str, str] = {}
    for match in found.values():
        word, rest = match["word"], _one_line(match["rest"])
        if word in _TEXTS:
            texts.setdefault(_TEXTS[word], rest)
        elif word == "ajustes":
            settings = _settings_in(rest)
        elif word == "enunciado" and (parts := _STATEMENT.fullmatch(rest)):
            questions.append(Covered(int(parts["number"]), parts["digest"], settings, parts["statement"]))
    return Cover(**texts, questions=questions), ["" if index in found else line for index, line in enumerate(lines)]


def _settings_in(text: str) -> dict[str, str]:
    """Those that exist. The file is the student's, and may say anything."""
    parts = (each.partition("=") for each in text.split())
    return {name: value for name, _, value in parts if _is_a_setting(name, value)}


def _is_a_setting(name: str, value: str) -> bool:
    if name != "variables":
        return value in _CHOICES.get(name, ())
    try:
        return value in VARIABLES or read_convention(f"[{value}]") == value
    except InputError:
        return False
