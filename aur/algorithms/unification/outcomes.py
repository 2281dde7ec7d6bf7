"""How a run ends, and what the step records of all algorithms have in common."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple, Protocol

from aur.substitutions import Substitution
from aur.terms import Term, Var


class Unified(NamedTuple):
    triangular: Substitution
    """The bindings as they were found: a value may mention other bound variables."""
    cyclic: bool = False
    """Whether some variable stands for an infinite term, which only Prolog's algorithm allows."""

    @property
    def status(self) -> str:
        return "unifiable"


class Clash(NamedTuple):
    """Two terms that start with different symbols had to be equal."""

    left: Term
    right: Term

    @property
    def status(self) -> str:
        return "clash"


class Occurs(NamedTuple):
    """A variable had to equal a term that contains it. `term` is None when it does so through other variables."""

    variable: Var
    term: Term | None = None

    @property
    def status(self) -> str:
        return "occurs"


Outcome = Unified | Clash | Occurs

Picks = Mapping[int, int]
"""The student's choices: at step k, which of that step's `options` to take. Elsewhere the first is taken."""
NO_PICKS: Picks = MappingProxyType({})


class Step(Protocol):
    @property
    def k(self) -> int:
        """The step's number, from 0."""

    @property
    def outcome(self) -> Outcome | None:
        """How the run ends, in its last step; None before."""
