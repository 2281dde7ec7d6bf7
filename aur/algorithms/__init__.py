"""The algorithms, in a folder for each subject. They print nothing and word nothing.

An algorithm of unification is loaded by its name. Its module has `steps(problem, picks)`, a generator of frozen
records, and `solve(problem)`, which reaches the same outcome in near-linear time without them.
"""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from typing import Protocol, cast

from aur.algorithms.unification.outcomes import NO_PICKS, Outcome, Picks, Step
from aur.base.settings import ALGORITHMS
from aur.problems import Problem

NAMES = tuple(name for name in ALGORITHMS if name != "auto")
_USUAL = {"pair": "robinson", "set": "sets", "system": "rules"}


class Algorithm(Protocol):
    def steps(self, problem: Problem, picks: Picks = NO_PICKS) -> Iterator[Step]: ...

    def solve(self, problem: Problem) -> Outcome: ...


def name_for(problem: Problem, setting: str) -> str:
    """The algorithm that a setting means for this problem."""
    return _USUAL[problem.shape] if setting == "auto" else setting


def load(name: str) -> Algorithm:
    return cast(Algorithm, import_module(f"aur.algorithms.unification.{name}"))
