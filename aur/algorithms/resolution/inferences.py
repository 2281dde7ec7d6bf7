"""One step of a proof as the textbooks allow it.

Robinson's rule unifies some literals of one clause with the negations of some of the other, all to one atom, and so
factors and resolves at once. Two pairs that stay different may never go together.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, product
from typing import NamedTuple

from aur.algorithms.resolution.binary import predicate, sign_and_atom
from aur.algorithms.unification.disagreement import distinct
from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Unified
from aur.problems import Clause
from aur.substitutions import Substitution, apply, expand
from aur.terms import Term

_MOST = 200
"""How many ways to choose literals are tried in one step. The simplest come first."""


class Inference(NamedTuple):
    clause: Clause
    atoms: Sequence[Term]
    """Those that were unified."""
    mgu: Substitution


def resolutions(one: Clause, other: Clause) -> Iterator[Inference]:
    """Of two clauses that share no variable."""
    choices = (
        (these, those)
        for these, those in product(_like_literals(one, 1), _like_literals(other, 1))
        if predicate(these[0])[1:] == predicate(those[0])[1:] and predicate(these[0]) != predicate(those[0])
    )
    for these, those in islice(sorted(choices, key=lambda choice: len(choice[0]) + len(choice[1])), _MOST):
        rest = [
            *(literal for literal in one if literal not in these),
            *(literal for literal in other if literal not in those),
        ]
        yield from _unifying((*these, *those), rest)


def factorings(clause: Clause) -> Iterator[Inference]:
    for literals in _like_literals(clause, 2):
        yield from _unifying(literals, clause)


def with_factors(clause: Clause) -> Iterator[Clause]:
    """The clause, its factors, their factors, and so on."""
    pending = [clause]
    for _ in range(_MOST):
        if not pending:
            return
        yield (found := pending.pop(0))
        pending += (factor.clause for factor in factorings(found))


def _like_literals(clause: Clause, fewest: int) -> list[tuple[Term, ...]]:
    """The sets of its literals that have one sign and one predicate."""
    groups: dict[tuple[bool, str, int], list[Term]] = {}
    for literal in distinct(clause):
        groups.setdefault(predicate(literal), []).append(literal)
    sizes = range(fewest, len(clause) + 1)
    return list(
        islice((some for size in sizes for group in groups.values() for some in combinations(group, size)), _MOST)
    )


def _unifying(literals: Sequence[Term], rest: Sequence[Term]) -> Iterator[Inference]:
    atoms = [sign_and_atom(literal)[1] for literal in literals]
    outcome = unify_pairs([(atoms[0], atom) for atom in atoms[1:]])
    if isinstance(outcome, Unified):
        mgu = expand(outcome.triangular)
        yield Inference(distinct(apply(mgu, rest)), atoms, mgu)
