"""The first place, reading from the left, where some terms differ."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from aur.algorithms.unification.outcomes import Clash, Occurs
from aur.terms import Path, Term, Var, occurs, same_symbol


class Disagreement(NamedTuple):
    path: Path
    terms: tuple[Term, ...]
    """What each term has there, in the order of the terms."""


def disagreements(terms: Sequence[Term]) -> Iterator[Disagreement]:
    """Every place where the terms stop starting alike, from left to right."""
    path: list[int] = []
    pending: list[tuple[int, int, tuple[Term, ...]]] = [(0, 0, tuple(terms))]
    seen = set()
    while pending:
        depth, index, column = pending.pop()
        first = column[0]
        identities = tuple(map(id, column))
        if identities in seen or len(set(identities)) == 1:
            continue
        path[depth:] = [index]
        if not all(same_symbol(first, other) for other in column):
            yield Disagreement(tuple(path[1:]), column)
        elif first.args:
            seen.add(identities)
            columns = list(enumerate(zip(*(term.args for term in column), strict=True)))
            pending += [(depth + 1, index, arguments) for index, arguments in reversed(columns)]


def disagreement(terms: Sequence[Term]) -> Disagreement | None:
    """The first disagreement, or None if the terms are all equal."""
    return next(disagreements(terms), None)


def distinct(terms: Sequence[Term]) -> tuple[Term, ...]:
    """The terms as a set, in their order."""
    return tuple(dict.fromkeys(terms))


def first_clash(terms: Sequence[Term]) -> tuple[Term, Term] | None:
    """Two of these non-variable terms that start with different symbols."""
    return next(((terms[0], other) for other in terms if not same_symbol(terms[0], other)), None)


def failures_in_view(groups: Iterable[Sequence[Term]]) -> list[Clash | Occurs]:
    """What shows, with no substitution made, that the terms of some group cannot be made equal."""
    found: list[Clash | Occurs] = []
    for place in (place for group in groups for pair in combinations(group, 2) for place in disagreements(pair)):
        one, other = sorted(place.terms, key=lambda term: not isinstance(term, Var))
        if not isinstance(one, Var):
            found.append(Clash(one, other))
        elif occurs(one, other):
            found.append(Occurs(one, other))
    return found
