"""The `%!` lines of a sheet, which are comments to whatever only runs it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from aur.base.errors import InputError
from aur.base.settings import Choices, choose
from aur.syntax.sources import lines_of

Wording = tuple[tuple[str, str], ...]
"""Sentences, each with its language: `%! texto` is Spanish and `%! text` English."""
LANGUAGE_OF = {"texto": "es", "text": "en"}

_KINDS: Choices = {
    "title": ("titulo",),
    "question": ("pregunta",),
    "version": (),
    "example": ("ejemplo",),
    "exercise": ("ejercicio",),
    "text": ("texto",),
    "partial": ("parcial",),
    "homework": ("tarea",),
}
_DIRECTIVE = r"\s*%!\s*(?P<word>\w*):?\s*(?P<rest>.*?)\s*$"
_VERSION = r"[0-9]{1,4}"
_QUESTION_NUMBER = r"\d+\W*\s"
_AMOUNT = r"\d{1,4}(?:[.,]\d{1,3})?"
_UNIT = r"puntos?|points?|pto?s?\.?"
_POINTS = rf"(?i)(?:{_QUESTION_NUMBER})??\(?(?P<amount>{_AMOUNT}) *(?:{_UNIT})\)?"


class Directive(NamedTuple):
    """A line such as `%! pregunta 2 puntos`, and the ways to read what follows its first word."""

    line: int
    word: str
    rest: str

    @property
    def kind(self) -> str | None:
        """The word's English name, or None if there is no such directive."""
        return choose(_KINDS, self.word)

    def sentence(self) -> tuple[str, str]:
        """That of a `%! texto`, after its language."""
        return LANGUAGE_OF[self.word.lower()], self.rest

    def version(self) -> int:
        if not re.fullmatch(_VERSION, self.rest):
            raise self.not_understood()
        return int(self.rest)

    def entry_number(self) -> str:
        """The 1.6 of `%! ejercicio 1.6`. What comes after it is a comment."""
        if not self.rest:
            raise self.not_understood()
        return self.rest.split()[0]

    def points(self) -> str:
        """Those of `%! pregunta 1,5 puntos` or `%! pregunta 3 (1,5 ptos)`, as "1.5". A bare `%! pregunta` has one."""
        if not self.rest:
            return "1"
        found = re.fullmatch(_POINTS, self.rest)
        if not found:
            raise InputError("classroom.points")
        return found["amount"].replace(",", ".")

    def expect_nothing(self) -> None:
        if self.rest:
            raise self.not_understood()

    def not_understood(self) -> InputError:
        return InputError("classroom.directive", word=self.word[:40])


def is_directive(line: str) -> bool:
    return line.lstrip().startswith("%!")


def without_directives(program: str) -> str:
    """A program whose `%!` comments cannot be taken for a sheet's own lines."""
    return re.sub(r"(?m)^(\s*)%!", r"\1%", program)


def read_directives(text: str) -> Iterator[Directive]:
    pattern = re.compile(_DIRECTIVE)
    for number, line in enumerate(lines_of(text), 1):
        if found := pattern.match(line):
            yield Directive(line=number, word=found["word"], rest=found["rest"])


def in_language(wording: Wording, lang: str) -> str:
    """The sentences in this language or, if there are none, all of them."""
    return " ".join([text for own, text in wording if own == lang] or [text for _, text in wording])
