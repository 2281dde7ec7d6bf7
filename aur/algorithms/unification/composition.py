"""The composition of two substitutions, with its working kept."""

from __future__ import annotations

from typing import NamedTuple

from aur.substitutions import Binding, Substitution, apply, compose


class Composition(NamedTuple):
    first: Substitution
    second: Substitution
    updated: tuple[Binding, ...]
    """The pairs of the first, with the second applied to their terms."""
    trivial: tuple[Binding, ...]
    """The pairs deleted because they are X/X."""
    shadowed: tuple[Binding, ...]
    """The pairs of the second deleted because the first already binds their variable."""
    result: Substitution


def composition(first: Substitution, second: Substitution) -> Composition:
    """`first`, then `second`."""
    updated = tuple(zip(first, apply(second, list(first.values())), strict=True))
    shadowed = tuple(pair for pair in second.items() if pair[0] in first)
    added = (pair for pair in second.items() if pair[0] not in first)
    trivial = tuple((variable, term) for variable, term in (*updated, *added) if variable == term)
    return Composition(
        first, second, updated=updated, trivial=trivial, shadowed=shadowed, result=compose(first, second)
    )
