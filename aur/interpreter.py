"""From a statement's text to its report. Nothing here reads, prints or remembers."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from aur import limits
from aur.algorithms.answers import Run
from aur.algorithms.outcomes import NO_PICKS, Picks
from aur.errors import InputError
from aur.explain import unification
from aur.explain.lines import Report
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.settings import Settings
from aur.syntax.names import Scope
from aur.syntax.statements import read_statement

if TYPE_CHECKING:
    from aur.commands.registry import Call


class Request(NamedTuple):
    """All that decides a report."""

    text: str
    settings: Settings
    seed: int = 0
    picks: Picks = NO_PICKS
    tally: dict[str, int] | None = None
    """Instead of a statement: how many times a file gave each verdict."""

    @property
    def voice(self) -> Voice:
        return Voice(self.settings, max(limits.ANSWER_WIDTH, 4 * len(self.text)))


def understand(request: Request) -> Problem | Call:
    try:
        found = read_statement(request.text, Scope(request.settings.logic))
    except InputError as error:
        from aur import commands

        raise commands.better_error(error, request) from None
    if isinstance(found, Problem):
        return found
    from aur import commands  # a plain problem starts faster without them

    return commands.call(found, request)


def solve(problem: Problem, request: Request) -> Report:
    run = Run(problem, request.settings.algorithm, request.settings.max_steps, request.picks)
    return unification.report(run, request.voice)


def answer(request: Request) -> Report:
    """The report for a request that is known to have one."""
    if request.tally:
        from aur.explain.tally import tally_report

        return tally_report(request.tally, request.voice)
    found = understand(request)
    return solve(found, request) if isinstance(found, Problem) else found.report()
