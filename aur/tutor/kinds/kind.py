"""The record of a kind of exercise."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from aur.syntax.arguments import Arguments
from aur.syntax.programs.reader import read_program
from aur.tutor.exercise import Exercise
from aur.tutor.generating.wish import Wish


class Aim(NamedTuple):
    """An exercise that gives a kind of mistake its chance."""

    status: str = ""
    """Its verdict, if one suits the mistake better."""
    near: str = ""
    """The failure that it should nearly have, if not its own."""
    at_least: str = "easy"
    drill: str = ""
    """What is asked even in the brief mode."""
    generate: Callable[[Wish], str] | None = None
    """What draws it, if not its topic."""
    successor: Callable[[Wish], str] | None = None
    """What draws it better, wherever a released draw need not be repeated."""
    is_preferred: bool = False
    """Whether its kind is chosen for this mistake before the kinds that come earlier in a course."""


class Topic(NamedTuple):
    """What `generar` and `practica` can be asked for."""

    name: str
    aliases: tuple[str, ...]
    """Its Spanish name, and then its other names."""
    generate: Callable[[Wish], str]
    needs: tuple[str, ...] = ("variables", "notation")
    """The settings that its statements rely on."""
    program: str = ""
    """What its queries are about. An empty line parts two programs, which must share no predicate."""
    algorithms: tuple[str, ...] = ()
    """If only some algorithms suit it, those; the first is used in place of any other."""

    def program_for(self, statements: Sequence[str]) -> str:
        """Those of its programs that some statements drawn from it call."""
        called = {name for statement in statements for name in re.findall(r"(\w+)\(", statement)}
        programs = self.program.split("\n\n") if self.program else []
        return "\n".join(
            text for text in programs if any(rule.head.name in called for rule in read_program(text).rules)
        )


class Kind(NamedTuple):
    name: str
    """The English name of the command that states it, or of the algorithm that solves it. Progress is kept by it."""
    pose: Callable[[Arguments], Exercise[Any]] | None = None
    """None for an algorithm, whose exercises are stated as plain problems."""
    topic: Topic | None = None
    aims: Mapping[str, Aim] = {}
    """By kind of mistake."""
    successor: Topic | None = None
    """A better generator than that of `topic`, whose draws are released and so cannot be mended."""

    def practised(self, as_released: bool) -> Topic | None:
        """What practice draws from. Only a dialogue that must repeat a released one forgoes the successor."""
        if self.successor and not as_released:
            return self.successor
        return self.topic
