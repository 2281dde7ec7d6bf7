"""Problems whose verdict cannot be guessed.

A problem is drawn together with a twin: the same symbols on each side, with two subterms changing places, of the same
level and with the other verdict. Only then does a coin choose between them. So nothing that can be counted in a
problem (its variables, their repetitions, its constants, its length, its arities) says anything about its verdict.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from aur.terms import Path, Term, replace_at, subterm_at

Terms = tuple[Term, ...]
StatusOf = Callable[[Terms], str | None]
"""The status of some terms, or None if they are not of the level wanted."""

_SWAPS = 40


class Twins(NamedTuple):
    unifiable: Terms
    failing: Terms


def twins(bases: Iterator[Terms], measure: StatusOf, failure: str, random: Random) -> Twins:
    """The first of the `bases` that can be rearranged both to unify and to end in this `failure`."""
    while True:
        base = next(bases)
        found = {measure(base): base}
        if None in found:
            continue
        for _ in range(_SWAPS):
            variant = _swapped(base, random)
            found.setdefault(measure(variant), variant)
            if "unifiable" in found and failure in found:
                return Twins(found["unifiable"], found[failure])


def _swapped(terms: Sequence[Term], random: Random) -> Terms:
    side = random.randrange(len(terms))
    term, places = terms[side], list(_places(terms[side]))[1:]
    one, other = sorted(random.choices(places or [()], k=2), key=len)
    are_nested = other[: len(one)] == one
    if not are_nested:
        term = replace_at(replace_at(term, one, subterm_at(term, other)), other, subterm_at(term, one))
    return (*terms[:side], term, *terms[side + 1 :])


def _places(term: Term) -> Iterator[Path]:
    """Generated terms are small, so recursion is safe."""
    yield ()
    for index, argument in enumerate(term.args):
        yield from ((index, *path) for path in _places(argument))
