"""A statement with everything that decides its answer."""

from __future__ import annotations

from typing import NamedTuple

from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.outcomes import NO_PICKS, Picks
from aur.base import limits
from aur.base.settings import Settings
from aur.explain.lines import Report
from aur.explain.unification import runs
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax.parser import Reading


class Request(NamedTuple):
    text: str
    settings: Settings
    seed: int = 0
    picks: Picks = NO_PICKS
    previous: str = ""
    """The statement before it, if that was short."""
    working: str = ""
    """The student's lines that followed it."""

    @property
    def voice(self) -> Voice:
        return Voice(self.settings, max(limits.ANSWER_WIDTH, 4 * len(self.text)))


class Posed(NamedTuple):
    """A statement that is a problem, and the way it is to be solved."""

    problem: Problem
    request: Request
    reading: Reading
    algorithm: str
    picks: Picks

    def report(self) -> Report:
        run = Run(self.problem, self.algorithm, self.request.settings.max_steps, self.picks)
        return runs.report(run, self.request.voice)
