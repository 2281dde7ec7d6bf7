"""The record of a kind of exercise."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from aur.syntax.arguments import Arguments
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
    algorithms: tuple[str, ...] = ()
    """If only some algorithms suit it, those; the first is used in place of any other."""


class Kind(NamedTuple):
    name: str
    """The English name of the command that states it, or of the algorithm that solves it. Progress is kept by it."""
    pose: Callable[[Arguments], Exercise[Any]] | None = None
    """None for an algorithm, whose exercises are stated as plain problems."""
    topic: Topic | None = None
    aims: Mapping[str, Aim] = {}
    """By kind of mistake."""
