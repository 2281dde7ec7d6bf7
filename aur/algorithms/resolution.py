"""Binary resolution: unify a literal of one clause with the negation of a literal of the other, and join the rest."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from aur.algorithms.disagreement import distinct
from aur.algorithms.linear import unify_pairs
from aur.algorithms.outcomes import Outcome, Unified
from aur.problems import Clause
from aur.substitutions import Substitution, apply, expand
from aur.terms import Term, Var, is_a, variables


class Attempt(NamedTuple):
    """Two literals with the same predicate and opposite signs, by their places in the clauses."""

    first: int
    second: int
    outcome: Outcome
    mgu: Substitution | None = None
    resolvent: Clause | None = None


def sign_and_atom(literal: Term) -> tuple[bool, Term]:
    return (False, literal.args[0]) if is_a(literal, "¬", 1) else (True, literal)


def without_repeats(clauses: Iterable[Clause]) -> list[Clause]:
    """A clause is a set: p ∨ ¬p is ¬p ∨ p."""
    found: dict[frozenset[Term], Clause] = {}
    for clause in clauses:
        found.setdefault(frozenset(clause), clause)
    return list(found.values())


def rename_apart(first: Sequence[Term], second: Sequence[Term], convention: str) -> Substitution:
    """New names for the variables that the second terms share with the first."""
    shared = set(variables(*first))
    taken = {variable.key for variable in variables(*first, *second)}
    renaming = []
    suffixes: dict[str, Iterator[int]] = {}
    for variable in variables(*second):
        if variable in shared:
            stem = variable.key.rstrip("'").rstrip("0123456789")
            stem = stem if convention in ("prolog", "logic") or stem[0] in "_?" else "?" + stem
            name = next(f"{stem}{n}" for n in suffixes.setdefault(stem, count(1)) if f"{stem}{n}" not in taken)
            renaming.append((variable, Var(name)))
    return Substitution(renaming)


def attempts(first: Clause, second: Clause) -> Iterator[Attempt]:
    """Every complementary pair of two clauses that share no variable, with its resolvent if it unifies."""
    by_predicate: dict[tuple[bool, str, int], list[tuple[int, Term]]] = {}
    for j, (positive, atom) in enumerate(map(sign_and_atom, second)):
        by_predicate.setdefault((positive, atom.name, len(atom.args)), []).append((j, atom))
    for i, (positive, atom) in enumerate(map(sign_and_atom, first)):
        for j, opposite in by_predicate.get((not positive, atom.name, len(atom.args)), []):
            outcome = unify_pairs([(atom, opposite)])
            if not isinstance(outcome, Unified):
                yield Attempt(i, j, outcome)
                continue
            mgu = expand(outcome.triangular)
            rest = [
                *(other for other in first if other != first[i]),
                *(other for other in second if other != second[j]),
            ]
            yield Attempt(i, j, outcome, mgu, distinct(apply(mgu, rest)))
