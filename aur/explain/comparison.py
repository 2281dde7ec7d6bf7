"""All the algorithms on one problem, in a table."""

from __future__ import annotations

from typing import Any

from aur import algorithms
from aur.algorithms.answers import Run
from aur.algorithms.generality import Mismatch, more_general
from aur.algorithms.outcomes import Unified
from aur.explain.fields import Fields
from aur.explain.lines import Block, Report, Spans, Table, result_report
from aur.explain.notes import notes_on
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.settings import ALGORITHMS, spell
from aur.substitutions import Substitution, expand


def comparison_report(problem: Problem, voice: Voice) -> Report:
    runs = [Run(problem, name, voice.settings.max_steps) for name in algorithms.NAMES]
    for run in runs:
        for _ in run.steps():
            pass

    def blocks() -> list[Block]:
        header = tuple(
            voice.words(f"operations.column_{name}") for name in ("algorithm", "outcome", "steps", "unifier")
        )
        conclusions = [voice.line(f"operations.{key}") for key in _conclusions(runs)]
        return [Table(header, tuple(_row(run, voice) for run in runs), right=(2,)), *conclusions]

    def result() -> list[dict[str, Any]]:
        write = Fields(voice.logic, voice.room // len(runs))
        return [
            {
                "algorithm": run.algorithm,
                "status": run.outcome.status,
                "steps": run.count if run.finished else None,
                "mgu": write.bindings(run.expanded[0].items()) if run.expanded else None,
            }
            for run in runs
        ]

    return result_report(blocks, result, notes_on(problem, "robinson", voice))


def _row(run: Run, voice: Voice) -> tuple[Spans, ...]:
    unifier: Spans = ()
    if isinstance(run.outcome, Unified):
        unifier = voice.bindings((run.expanded[0] if run.expanded else run.triangular).items())
        if not run.expanded:
            unifier = voice.words(
                "operations.is_cyclic" if run.outcome.cyclic else "operations.is_triangular", unifier=unifier
            )
    name = voice.words("trace.formula", formula=spell(ALGORITHMS, run.algorithm, voice.settings.lang))
    steps = voice.words("trace.formula", formula=run.count if run.finished else f">{run.count}")
    return name, voice.words(f"operations.status_{run.outcome.status}"), steps, unifier


def _conclusions(runs: list[Run]) -> list[str]:
    checked = [run for run in runs if run.algorithm != "prolog"]
    statuses = {run.outcome.status for run in checked}
    if statuses != {"unifiable"}:
        only_prolog = any(isinstance(run.outcome, Unified) for run in runs)
        return ["two_reasons"] * (len(statuses) > 1) + ["only_prolog" if only_prolog else "none_unifies"]
    first, *others = (expand(run.triangular) for run in runs)
    if all(dict(first) == dict(other) for other in others):
        return ["same_unifier"]
    return ["renaming"] if all(_variants(first, other) for other in others) else []


def _variants(one: Substitution, other: Substitution) -> bool:
    """Whether each is as general as the other."""
    return not isinstance(more_general(one, other), Mismatch) and not isinstance(more_general(other, one), Mismatch)
