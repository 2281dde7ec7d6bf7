"""Grading a unifier by the definitions: the first verdict that applies, and the facts behind it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import isqrt
from typing import Literal, NamedTuple

from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.disagreement import disagreement
from aur.algorithms.unification.generality import more_general
from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Unified
from aur.problems import Equation, Problem
from aur.substitutions import EMPTY, Substitution, apply, compose, expand, is_idempotent
from aur.syntax.notation import Pair
from aur.terms import Path, Term, Var, make_list, variables
from aur.tutor.mistakes import wrongly_bound

GradeName = Literal[
    "not_substitution",
    "not_unifiable",
    "is_unifiable",
    "correct",
    "not_composed",
    "not_unifier",
    "extra_variables",
    "not_most_general",
]
_REPETITION_WORK = 2_000_000
"""Applying a cyclic answer n times costs about n² × its width. The search stops at this much."""


class Difference(NamedTuple):
    """Two terms that had to be equal, what an answer makes of them, and where those first differ."""

    terms: Equation
    instances: Equation
    path: Path


class Grade(NamedTuple):
    verdict: GradeName
    answer: Substitution = EMPTY
    culprit: Term | None = None
    """For not_substitution: the variable bound twice, or what is bound without being a variable."""
    difference: Difference | None = None
    """For not_composed and not_unifier."""
    composed: Substitution = EMPTY
    """For not_composed: what the answer comes to when applied repeatedly."""
    extra: tuple[Var, ...] = ()
    """For extra_variables."""
    rest: Substitution = EMPTY
    """For not_most_general: the λ such that the answer is the run's unifier followed by λ."""


def grade(run: Run, pairs: Sequence[Pair] | None) -> Grade:
    """Grade the bindings as they were written. None is the answer "they do not unify"."""
    if (culprit := wrongly_bound(pairs or ())) is not None:
        return Grade("not_substitution", culprit=culprit)
    if not isinstance(run.outcome, Unified):
        return Grade("correct" if pairs is None else "not_unifiable")
    if pairs is None:
        return Grade("is_unifiable")
    problem, mgu = run.problem, expand(run.outcome.triangular)
    answer = Substitution((target, value) for target, value in pairs if isinstance(target, Var) and target != value)
    if found := difference(problem, answer):
        composed = _repeated_until_correct(problem, answer, mgu)
        if composed is None:
            return Grade("not_unifier", answer, difference=found)
        return Grade("not_composed", answer, difference=found, composed=composed)
    if _is_as_general(answer, mgu):
        return Grade("correct", answer)
    own = dict.fromkeys(variables(*problem.terms))
    if _is_as_general(answer, mgu, list(own)):
        extra = tuple(variable for variable in variables(*answer, *answer.values()) if variable not in own)
        return Grade("extra_variables", answer, extra=extra)
    rest = more_general(mgu, answer)
    assert isinstance(rest, Substitution), "every unifier is an instance of a most general one"
    return Grade("not_most_general", answer, rest=rest)


def also(result: Grade, run: Run, pairs: Sequence[Pair]) -> list[GradeName]:
    """What else is wrong with an answer, besides its verdict."""
    if not isinstance(run.outcome, Unified) or result.verdict in ("correct", "is_unifiable", "extra_variables"):
        return []
    if result.verdict == "not_substitution":
        rest = grade(
            run, list({target: (target, value) for target, value in pairs if isinstance(target, Var)}.values())
        )
        return [rest.verdict] if rest.verdict in ("not_composed", "extra_variables", "not_most_general") else []
    found: list[GradeName] = []
    if result.verdict == "not_unifier" and not is_idempotent(result.answer) and not _has_cycle(result.answer):
        composed = grade(run, list(expand(result.answer).items()))
        found += ["not_composed"] if composed.difference else ["not_composed", composed.verdict]
    used = set(variables(*result.answer, *result.answer.values()))
    if result.verdict != "not_composed" and not used <= set(variables(*run.problem.terms)):
        found.append("extra_variables")
    return list(dict.fromkeys(found))


def difference(problem: Problem, sigma: Substitution) -> Difference | None:
    """The first equation of the problem that the substitution leaves unequal; None for a unifier."""
    equations = problem.as_equations()
    instances = apply(sigma, [side for equation in equations for side in equation])
    lefts, rights = instances[::2], instances[1::2]
    found = disagreement((make_list(lefts), make_list(rights)))
    if found is None:
        return None
    index = found.path.index(0)  # the way to a list's item n is n tails and then a head
    return Difference(equations[index], (lefts[index], rights[index]), found.path[index + 1 :])


def _is_as_general(unifier: Substitution, mgu: Substitution, over: list[Var] | None = None) -> bool:
    return isinstance(more_general(unifier, mgu, over), Substitution)


def _repeated_until_correct(problem: Problem, answer: Substitution, mgu: Substitution) -> Substitution | None:
    for power in _powers(problem, answer):
        if difference(problem, power) is None and _is_as_general(power, mgu):
            return power
    return None


def _powers(problem: Problem, answer: Substitution) -> Iterator[Substitution]:
    """The answer applied until nothing changes, if that ever happens; then twice, three times, and so on."""
    if not _has_cycle(answer):
        yield expand(answer)
    width = problem.width + sum(term.width + 1 for term in answer.values())
    power = answer
    for _ in range(min(len(answer), isqrt(_REPETITION_WORK // (width + 1)))):
        power = compose(power, answer)
        yield power


def _has_cycle(answer: Substitution) -> bool:
    """Wrapped in a list, a value is never a bare variable, so the occur check catches {X/Y, Y/X} too."""
    return not isinstance(unify_pairs([(v, make_list([t])) for v, t in answer.items()]), Unified)
