"""From a problem to its answer, within bounds: a trace that stops in time, and a unifier that can be written."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING

from aur import algorithms
from aur.algorithms.unification.outcomes import NO_PICKS, Outcome, Picks, Step, Unified
from aur.base import limits
from aur.problems import Problem
from aur.substitutions import Substitution, evaluate, expanded_values, name_shared
from aur.terms import Term, fold

if TYPE_CHECKING:
    from decimal import Decimal


class Run:
    """One algorithm at work on one problem."""

    def __init__(self, problem: Problem, algorithm: str, max_steps: int | None = None, picks: Picks = NO_PICKS) -> None:
        self.problem, self.picks = problem, picks
        self.algorithm = algorithms.name_for(problem, algorithm)
        self.limit = max_steps or limits.steps_for(problem.width)
        self.count = 0
        """How many steps have been taken."""
        self._reached: Outcome | None = None

    def steps(self) -> Iterator[Step]:
        """The steps, as far as the limit."""
        self.count = 0
        for step in islice(algorithms.load(self.algorithm).steps(self.problem, self.picks), self.limit):
            self.count, self._reached = self.count + 1, step.outcome
            yield step

    @property
    def finished(self) -> bool:
        """Whether the steps taken reach the end."""
        return self._reached is not None

    @cached_property
    def outcome(self) -> Outcome:
        """From the steps if they got there. A small problem takes them unseen, since they tell best why it fails."""
        if not self.count and self.problem.width <= limits.SMALL_PROBLEM:
            for _ in self.steps():
                pass
        return self._reached or self._solved

    @cached_property
    def _solved(self) -> Outcome:
        return algorithms.load(self.algorithm).solve(self.problem)

    @cached_property
    def expanded(self) -> tuple[Substitution, Term] | None:
        """The unifier and the common instance; None if there is no unifier, or it is cyclic or too large to write."""
        if not isinstance(self.outcome, Unified) or self.outcome.cyclic:
            return None
        room = max(limits.ANSWER_WIDTH, 2 * self.problem.width)
        triangular, values = self.outcome.triangular, list[Term]()
        width = 0
        for value in expanded_values(triangular):
            values.append(value)
            if (width := width + value.width) > room:
                return None
        mgu = Substitution(zip(triangular, values, strict=True))
        instance = mgu.apply(self.problem.representative())
        return (mgu, instance) if instance.width <= room else None

    @cached_property
    def triangular(self) -> Substitution:
        """The bindings unexpanded, in size proportional to the problem. There must be a unifier."""
        outcome = self.outcome
        assert isinstance(outcome, Unified)
        if outcome.cyclic and sum(term.width for term in outcome.triangular.values()) <= limits.SMALL_PROBLEM:
            return outcome.triangular
        assert isinstance(self._solved, Unified)
        return name_shared(self._solved.triangular)

    def expanded_size(self) -> Decimal:
        """How many symbols the unifier's terms would have, or the common instance if that has more."""
        from decimal import MAX_EMAX, Decimal, localcontext  # for start-up

        with localcontext() as context:
            context.prec, context.Emax = 40, MAX_EMAX  # exact sizes of 2^n would take quadratic memory
            one = Decimal(1)

            def total(_: Term, parts: list[Decimal]) -> Decimal:
                return sum(parts, one)

            terms = [*self.triangular.values(), self.problem.representative()]
            sizes = list(evaluate(self.triangular, terms, lambda _: one, total))
            return max(sum(sizes[:-1], Decimal(0)), sizes[-1])


def size(terms: Sequence[Term]) -> int:
    """How many symbols the terms have when written out."""
    return sum(fold(terms, lambda _: 1, lambda _, parts: 1 + sum(parts)))
