"""Unification of a set of expressions. From W_0 = W and σ_0 = ε:

1  W_k has one element: σ_k is a most general unifier.
2  Otherwise D_k is the disagreement set of W_k.
3  D_k holds no variable V and term t without V: W is not unifiable.
4  σ_k+1 is σ_k followed by {V/t}, and W_k+1 is W_k with {V/t} applied.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, islice

from aur.algorithms.unification import linear
from aur.algorithms.unification.disagreement import disagreement, distinct, first_clash
from aur.algorithms.unification.outcomes import NO_PICKS, Clash, Occurs, Outcome, Picks, Unified
from aur.problems import Problem
from aur.substitutions import EMPTY, Binding, Substitution, bind, compose
from aur.terms import Path, Term, Var, occurs


@dataclass(frozen=True)
class SetStep:
    k: int
    W: tuple[Term, ...]
    sigma: Substitution
    """σ_k: all the bindings so far, composed."""
    D: tuple[Term, ...] | None = None
    path: Path = ()
    binding: Binding | None = None
    next_sigma: Substitution | None = None
    after: tuple[Term, ...] | None = None
    """W_k+1."""
    outcome: Outcome | None = None

    @property
    def options(self) -> tuple[Binding, ...]:
        return tuple(possible_bindings(self.D or ()))


def unify_set(terms: Sequence[Term], picks: Picks = NO_PICKS) -> Iterator[SetStep]:
    """Yield each iteration; the last one holds the outcome."""
    w, sigma = distinct(terms), EMPTY
    for k in count():
        found = disagreement(w)
        if found is None:  # 1
            yield SetStep(k, w, sigma, outcome=Unified(sigma))
            return
        d = distinct(found.terms)  # 2
        binding = next(islice(possible_bindings(d), picks.get(k, 0), None), None)  # 3
        if binding is None:
            yield SetStep(k, w, sigma, D=d, path=found.path, outcome=_failure(d))
            return
        next_sigma, next_w = compose(sigma, Substitution([binding])), distinct(bind(*binding, w))  # 4
        yield SetStep(k, w, sigma, D=d, path=found.path, binding=binding, next_sigma=next_sigma, after=next_w)
        w, sigma = next_w, next_sigma


def possible_bindings(d: Sequence[Term]) -> Iterator[Binding]:
    """Each variable of D with each other term that does not contain it, in D's order."""
    return ((variable, term) for variable in d if isinstance(variable, Var) for term in d if not occurs(variable, term))


def _failure(d: Sequence[Term]) -> Outcome:
    variable = next((term for term in d if isinstance(term, Var)), None)
    if variable is not None:
        return Occurs(variable, next(term for term in d if term != variable))
    return Clash(*first_clash(d) or d[:2])


def steps(problem: Problem, picks: Picks = NO_PICKS) -> Iterator[SetStep]:
    return unify_set(problem.as_set(), picks)


def solve(problem: Problem) -> Outcome:
    terms = problem.as_set()
    return linear.unify_pairs([(terms[0], terms[1])]) if len(terms) == 2 else linear.unify_set(terms)
