"""Robinson's algorithm (1965), in the textbook's five Pasos. For each k, from E_0 = E and F_0 = F:

Paso 1  E_k = F_k: they unify, and the unifier is σ_k ∘ ... ∘ σ_1.
Paso 2  Otherwise D_k is their first disagreement pair.
Paso 3  D_k has no variable: they do not unify.
Paso 4  Its variable occurs in its term: they do not unify.
Paso 5  σ_k+1 binds the variable to the term, and applied to E_k and F_k gives E_k+1 and F_k+1.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from aur.algorithms.unification import linear
from aur.algorithms.unification.disagreement import disagreement
from aur.algorithms.unification.outcomes import NO_PICKS, Clash, Occurs, Outcome, Picks, Unified
from aur.problems import Problem
from aur.substitutions import Binding, Substitution, bind
from aur.terms import Path, Term, Var, occurs


@dataclass(frozen=True)
class Iteration:
    """One pass through the Pasos. The fields of the Pasos it does not reach stay empty."""

    k: int
    E: Term
    F: Term
    D: tuple[Term, Term] | None = None
    path: Path = ()
    """Where D is in E and in F."""
    binding: Binding | None = None
    after: tuple[Term, Term] | None = None
    """E_k+1 and F_k+1."""
    outcome: Outcome | None = None

    @property
    def options(self) -> tuple[Binding, ...]:
        """The bindings that D allows: two if both its members are variables."""
        return bindings_for(*self.D) if self.D and self.binding else ()


def robinson(e: Term, f: Term, picks: Picks = NO_PICKS) -> Iterator[Iteration]:
    """Yield each iteration of Robinson's algorithm; the last one holds the outcome."""
    sigmas: list[Binding] = []
    for k in count():
        found = disagreement((e, f))
        if found is None:  # Paso 1
            yield Iteration(k, e, f, outcome=Unified(Substitution(sigmas)))
            return
        pair = variable, term = variable_first(*found.terms)  # Paso 2
        if not isinstance(variable, Var):  # Paso 3
            yield Iteration(k, e, f, D=pair, path=found.path, outcome=Clash(*pair))
            return
        if occurs(variable, term):  # Paso 4
            yield Iteration(k, e, f, D=pair, path=found.path, outcome=Occurs(variable, term))
            return
        sigma = bindings_for(*pair)[picks.get(k, 0)]  # Paso 5
        next_e, next_f = bind(*sigma, (e, f))
        yield Iteration(k, e, f, D=pair, path=found.path, binding=sigma, after=(next_e, next_f))
        sigmas.append(sigma)
        e, f = next_e, next_f


def variable_first(from_e: Term, from_f: Term) -> tuple[Term, Term]:
    return (from_f, from_e) if isinstance(from_f, Var) and not isinstance(from_e, Var) else (from_e, from_f)


def bindings_for(one: Term, other: Term) -> tuple[Binding, ...]:
    return tuple((variable, term) for variable, term in ((one, other), (other, one)) if isinstance(variable, Var))


def steps(problem: Problem, picks: Picks = NO_PICKS) -> Iterator[Iteration]:
    return robinson(*problem.as_pair(), picks)


def solve(problem: Problem) -> Outcome:
    return linear.unify_pairs(problem.as_equations())
