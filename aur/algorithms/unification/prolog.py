"""Unification as Prolog does it: Robinson's algorithm without Paso 4.

Binding X to f(X) makes X the infinite term f(f(...)). It cannot be substituted away, so X stays in E and F as that
term's name, and `loops` says what each such name unfolds to. Every iteration still binds one more variable, so the
run always ends.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from aur.algorithms.unification import linear
from aur.algorithms.unification.outcomes import NO_PICKS, Clash, Outcome, Picks, Unified
from aur.algorithms.unification.robinson import Iteration
from aur.problems import Problem
from aur.substitutions import EMPTY, Binding, Substitution, bind
from aur.terms import Path, Term, Var, occurs, same_symbol


@dataclass(frozen=True)
class PrologIteration(Iteration):
    loops: Substitution = EMPTY
    """The variables that name infinite terms when the iteration starts."""
    cyclic: bool = False
    """Whether this binding makes a new one, which Robinson's Paso 4 would have refused."""


def prolog(e: Term, f: Term) -> Iterator[PrologIteration]:
    """Yield each iteration; the last one holds the outcome."""
    sigmas: list[Binding] = []
    loops = EMPTY
    for k in count():
        found = _disagreement(e, f, loops)
        if found is None:  # Paso 1
            unifier = Substitution((variable, loops.get(variable, term)) for variable, term in sigmas)
            yield PrologIteration(k, e, f, outcome=Unified(unifier, cyclic=bool(loops)), loops=loops)
            return
        path, variable, term = found  # Paso 2
        if not isinstance(variable, Var):  # Paso 3
            yield PrologIteration(k, e, f, D=(variable, term), path=path, outcome=Clash(variable, term), loops=loops)
            return
        sigma, cyclic = (variable, term), occurs(variable, term)  # Paso 5
        if cyclic:
            next_e, next_f, next_loops = e, f, Substitution([*loops.items(), sigma])
        else:
            next_e, next_f, *values = bind(variable, term, (e, f, *loops.values()))
            next_loops = Substitution(zip(loops, values, strict=True))
        yield PrologIteration(
            k, e, f, D=sigma, path=path, binding=sigma, after=(next_e, next_f), loops=loops, cyclic=cyclic
        )
        sigmas.append(sigma)
        e, f, loops = next_e, next_f, next_loops


def _disagreement(e: Term, f: Term, loops: Substitution) -> tuple[Path, Term, Term] | None:
    """The first disagreement pair, free variable first, unfolding the loops on the way.

    A pair of subterms met again is taken as equal: if it differs, that shows where it was first met.
    """
    path: list[int] = []
    pending, seen = [(0, 0, e, f)], set()
    while pending:
        depth, index, left, right = pending.pop()
        path[depth:] = [index]
        one, other = (loops.get(side, side) if isinstance(side, Var) else side for side in (left, right))
        if one is other or (id(one), id(other)) in seen:
            continue
        if not same_symbol(one, other):
            if isinstance(one, Var):
                return tuple(path[1:]), one, right
            if isinstance(other, Var):
                return tuple(path[1:]), other, left
            return tuple(path[1:]), one, other
        seen.add((id(one), id(other)))
        pending += [(depth + 1, i, one.args[i], other.args[i]) for i in reversed(range(len(one.args)))]
    return None


def steps(problem: Problem, picks: Picks = NO_PICKS) -> Iterator[PrologIteration]:
    return prolog(*problem.as_pair())


def solve(problem: Problem) -> Outcome:
    return linear.unify_pairs(problem.as_equations(), occur_check=False)
