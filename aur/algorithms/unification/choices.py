"""The choices of a run by name: an equation's number, a multiequation's variable, or a binding."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import Any

from aur import algorithms
from aur.algorithms.unification.outcomes import Picks
from aur.problems import Problem
from aur.terms import Const, Struct, Term


def names(option: Any) -> list[Term]:
    """What may stand for one of a step's options. The first is the one aur writes."""
    if hasattr(option, "rule"):
        return [Const(str(option.equation + 1), "number")]
    return list(option.S) if hasattr(option, "S") else [Struct("=", option), option[0]]


def follow(
    problem: Problem, algorithm: str, choices: Sequence[Term | None], own: Picks
) -> tuple[Picks, list[Term] | None]:
    """The picks that make these choices, one a step; None takes the usual one. The student's `own` come first.

    If some choice cannot be made, the picks before it come with what could have been chosen there.
    """
    picks: dict[int, int] = {}
    for k, choice in enumerate(choices):
        options = _options(problem, algorithm, picks, k)
        found = next((at for at, option in enumerate(options) if choice is None or choice in names(option)), None)
        if found is None:
            return picks, [names(option)[0] for option in options]
        if own.get(k, found) != found:
            break
        picks[k] = found
    return picks | dict(own), None


def chosen(problem: Problem, algorithm: str, picks: Picks) -> list[Term]:
    """The choices that the picks make, as far as the last that is not the usual one."""
    count = max((k + 1 for k, pick in picks.items() if pick), default=0)
    steps: Any = islice(algorithms.load(algorithm).steps(problem, picks), count)
    return [names(step.options[picks.get(step.k, 0)])[0] for step in steps]


def _options(problem: Problem, algorithm: str, picks: Picks, k: int) -> Sequence[Any]:
    step = next(islice(algorithms.load(algorithm).steps(problem, picks), k, None), None)
    return getattr(step, "options", ())[: 1 if algorithm == "prolog" else None]
