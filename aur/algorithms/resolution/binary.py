"""Binary resolution: unify a literal of one clause with the negation of a literal of the other, and join the rest."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, count
from typing import NamedTuple

from aur.algorithms.unification.disagreement import distinct
from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Outcome, Unified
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


def factors(clause: Clause) -> Iterator[Attempt]:
    """Every two literals of one sign and predicate, with the binary factor if they unify."""
    for (i, one), (j, other) in combinations(enumerate(clause), 2):
        if predicate(one) == predicate(other):
            outcome = unify_pairs([(one, other)])
            if isinstance(outcome, Unified):
                mgu = expand(outcome.triangular)
                yield Attempt(i, j, outcome, mgu=mgu, resolvent=distinct(apply(mgu, clause)))
            else:
                yield Attempt(i, j, outcome)


def predicate(literal: Term) -> tuple[bool, str, int]:
    """Its sign, its name and its arity."""
    positive, atom = sign_and_atom(literal)
    return positive, atom.name, len(atom.args)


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
    by_predicate: dict[tuple[bool, str, int], list[int]] = {}
    for j, literal in enumerate(second):
        by_predicate.setdefault(predicate(literal), []).append(j)
    for i, (positive, name, arity) in enumerate(map(predicate, first)):
        yield from (resolve(first, i, second, j) for j in by_predicate.get((not positive, name, arity), []))


def resolve(first: Clause, i: int, second: Clause, j: int) -> Attempt:
    outcome = unify_pairs([(sign_and_atom(first[i])[1], sign_and_atom(second[j])[1])])
    if not isinstance(outcome, Unified):
        return Attempt(i, j, outcome)
    mgu = expand(outcome.triangular)
    rest = [*(other for other in first if other != first[i]), *(other for other in second if other != second[j])]
    return Attempt(i, j, outcome, mgu=mgu, resolvent=distinct(apply(mgu, rest)))
