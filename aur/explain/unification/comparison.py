"""All the algorithms on one problem, in a table."""

from __future__ import annotations

from typing import Any

from aur import algorithms
from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.generality import Mismatch, more_general
from aur.algorithms.unification.outcomes import Unified
from aur.base.settings import ALGORITHMS, spell
from aur.explain.fields import Fields
from aur.explain.lines import Block, Report, Spans, Table, result_report
from aur.explain.notes import notes_on
from aur.explain.voice import Voice, symbol
from aur.problems import Problem
from aur.substitutions import Substitution, expand

_CELL = 42
"""A wider unifier goes under the table, which then fits 80 columns."""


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
        unifiers = [_unifier(run, voice) for run in runs]
        wide = list(dict.fromkeys(found for found in unifiers if sum(len(span.text) for span in found) > _CELL))
        names = {found: symbol("σ", number) for number, found in enumerate(wide, 1)}
        rows = tuple((*_row(run, voice), names.get(found, found)) for run, found in zip(runs, unifiers, strict=True))
        below = [voice.equal(name, found, 0) for found, name in names.items()]
        return [Table(header, rows, right=(2,)), *below, *conclusions]

    def result() -> list[dict[str, Any]]:
        write = Fields(voice.convention, voice.room // len(runs))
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


def _unifier(run: Run, voice: Voice) -> Spans:
    if not isinstance(run.outcome, Unified):
        return ()
    if run.expanded:
        return voice.bindings(run.expanded[0].items())
    key = "operations.is_cyclic" if run.outcome.cyclic else "operations.is_triangular"
    return voice.words(key, unifier=voice.bindings(run.triangular.items()))


def _row(run: Run, voice: Voice) -> tuple[Spans, ...]:
    name = voice.words("trace.formula", formula=spell(ALGORITHMS, run.algorithm, voice.settings.lang))
    steps = voice.words("trace.formula", formula=run.count if run.finished else f">{run.count}")
    return name, voice.words(f"operations.status_{run.outcome.status}"), steps


def _conclusions(runs: list[Run]) -> list[str]:
    checked = [run for run in runs if run.algorithm != "prolog"]
    statuses = {run.outcome.status for run in checked}
    if statuses != {"unifiable"}:
        only_prolog = any(isinstance(run.outcome, Unified) for run in runs)
        verdict = "only_prolog" if only_prolog else "none_unifies"
        return ["two_reasons", verdict] if len(statuses) > 1 else [verdict]
    first, *others = (expand(run.triangular) for run in runs)
    if all(dict(first) == dict(other) for other in others):
        return ["same_unifier"]
    return ["renaming"] if all(_variants(first, other) for other in others) else []


def _variants(one: Substitution, other: Substitution) -> bool:
    """Whether each is as general as the other."""
    return not isinstance(more_general(one, other), Mismatch) and not isinstance(more_general(other, one), Mismatch)
