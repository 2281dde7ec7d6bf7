"""A place in an algorithm's run, which goes on from the student's choices."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice
from typing import TypeVar

from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.outcomes import Picks
from aur.problems import Problem

S = TypeVar("S")
_ENOUGH_STEPS = 100_000


class Walk:
    """To follow a choice, the generator that makes the traces is run again with that pick."""

    def __init__(self, problem: Problem, algorithm: str) -> None:
        self.problem, self.algorithm = problem, algorithm
        self.picks: dict[int, int] = {}
        self.k = 0

    def step(self, steps: Callable[[Problem, Picks], Iterator[S]]) -> S:
        """The current step of a generator, under the choices made so far."""
        return next(islice(steps(self.problem, self.picks), self.k, None))

    def run_of(self, steps: Callable[[Problem, Picks], Iterator[S]]) -> list[S]:
        """Every step, under the choices made so far."""
        return list(steps(self.problem, self.picks))

    def choose(self, option: int) -> None:
        self.picks[self.k] = option

    def advance(self) -> None:
        self.k += 1

    def run(self) -> Run:
        return Run(self.problem, self.algorithm, _ENOUGH_STEPS, self.picks)
