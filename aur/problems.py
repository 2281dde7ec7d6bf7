"""A unification problem, and the three ways of looking at it that the algorithms need."""

from __future__ import annotations

from itertools import pairwise
from typing import Literal, NamedTuple

from aur.terms import Term, make_list

Shape = Literal["pair", "set", "system"]
Equation = tuple[Term, Term]
Clause = tuple[Term, ...]
"""Literals: atoms, and atoms under `¬`."""


class Problem(NamedTuple):
    """Groups of terms to be made equal: one group for a pair or a set, one for each equation of a system."""

    shape: Shape
    groups: tuple[tuple[Term, ...], ...]
    convention: str = "prolog"
    """Which names are variables. An algorithm that invents a variable follows suit."""
    name: str = ""
    """The W of `W = {...}`."""
    negated: bool = False
    """Whether it was asked as `A \\= B`."""

    @property
    def terms(self) -> list[Term]:
        return [term for group in self.groups for term in group]

    @property
    def width(self) -> int:
        return sum(term.width for term in self.terms)

    def as_equations(self) -> list[Equation]:
        """As a system: the set {t1, t2, t3} is t1 = t2, t2 = t3."""
        equations: list[Equation] = []
        for group in self.groups:
            if len(group) > 1:
                equations += pairwise(group)
            else:
                equations.append((group[0], group[0]))
        return equations

    def as_pair(self) -> Equation:
        """As two terms: a system is the list of its left sides and the list of its right sides."""
        equations = self.as_equations()
        if len(equations) == 1 and self.shape != "system":
            return equations[0]
        return make_list([left for left, _ in equations]), make_list([right for _, right in equations])

    def as_set(self) -> tuple[Term, ...]:
        return self.as_pair() if self.shape == "system" else self.groups[0]

    def representative(self) -> Term:
        """The term whose instance under the unifier is reported as the common instance."""
        return self.as_set()[0]


def pair(left: Term, right: Term) -> Problem:
    return Problem("pair", ((left, right),))


def of_terms(terms: tuple[Term, ...]) -> Problem:
    return Problem("pair" if len(terms) == 2 else "set", (terms,))
