"""The report on a problem: the algorithm's steps as far as the limits allow, and then the answer."""

from __future__ import annotations

import json
from collections.abc import Iterator
from importlib import import_module
from typing import Any, Protocol, cast

from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.choices import chosen
from aur.algorithms.unification.outcomes import Unified
from aur.base import limits
from aur.base.settings import ALGORITHMS, spell
from aur.explain.fields import Fields
from aur.explain.lines import Block, Frame, Line, Report, Spans
from aur.explain.notes import notes_on
from aur.explain.reasons import reason
from aur.explain.voice import Voice, symbol, window
from aur.problems import Problem
from aur.syntax.printer import show
from aur.syntax.statements import problem_text
from aur.terms import make_list

_UNLIMITED = 2**60


class Explainer(Protocol):
    """What the module named after an algorithm provides."""

    def opening(self, problem: Problem, voice: Voice) -> list[Block]: ...

    def frames(self, step: Any, voice: Voice) -> Iterator[Frame]: ...

    def fields(self, step: Any, write: Fields) -> dict[str, Any]: ...


def explainer(algorithm: str) -> Explainer:
    return cast(Explainer, import_module(f"aur.explain.unification.{algorithm}"))


def report(run: Run, voice: Voice) -> Report:
    def statement() -> str:
        choices = chosen(run.problem, run.algorithm, run.picks)
        if not choices:
            return problem_text(run.problem)
        algorithm = spell(ALGORITHMS, run.algorithm, voice.settings.lang)
        listed = show(make_list(choices), voice.convention)
        return f"{voice.text('trace.choose')}({problem_text(run.problem)}, {algorithm}, {listed})"

    notes, problem = notes_on(run.problem, run.algorithm, voice), run.problem
    return Report(
        frames=lambda: trace(run, voice),
        data=lambda: data(run, voice),
        notes=notes,
        problem=problem,
        terms=problem.terms,
        statement=statement,
    )


def stated(problem: Problem, voice: Voice) -> Spans:
    """The problem as a student would write it."""
    if problem.negated:
        return voice.formula(problem.terms[0], " \\= ", problem.terms[1])
    if problem.shape == "set":
        return voice.terms(problem.terms)
    return voice.commas(voice.equal(*item[1]).spans if item else "…" for item in window(problem.as_equations()))


def trace(run: Run, voice: Voice, first: int = 0) -> Iterator[Frame]:
    """The frames from step `first` on."""
    if voice.settings.detail:
        explain, printed = explainer(run.algorithm), 0
        if first == 0 and (opening := explain.opening(run.problem, voice)):
            yield Frame(opening)
        for step in run.steps():
            for frame in explain.frames(step, voice) if step.k >= first else ():
                printed += _bytes(frame)
                yield frame
            if printed > _budget(voice):
                break
        if not run.finished:
            yield Frame([voice.line("trace.stopped", 0, "heading", count=run.count, more=max(1000, 10 * run.count))])
    yield Frame(answer(run, voice, after_steps=voice.settings.detail and run.finished))


def answer(run: Run, voice: Voice, after_steps: bool) -> list[Line]:
    """The unifier, or the reason if no step gave it, and the verdict."""
    outcome = run.outcome
    indent = 1 if after_steps else 0
    if not isinstance(outcome, Unified):
        why = [] if after_steps else [voice.line("trace.because", reason=reason(outcome, voice))]
        lines = [*why, voice.line("trace.not_unifiable", 0, "failure")]
    else:
        lines = [voice.equal(symbol("σ"), unifier(run, voice), indent), voice.line("trace.unifiable", 0, "success")]
        if not run.expanded:
            size = "" if outcome.cyclic else voice.text("trace.symbols", count=_amount(run))
            lines.insert(
                0, voice.line("trace.cyclic" if outcome.cyclic else "trace.triangular", indent, "aside", size=size)
            )
    if run.problem.negated:
        question = stated(run.problem, voice)
        lines.append(voice.line("trace.false" if isinstance(outcome, Unified) else "trace.true", question=question))
    return lines


def unifier(run: Run, voice: Voice) -> Spans:
    """The run's unifier, expanded if it can be. Either way its size is already bounded."""
    return Voice(voice.settings, _UNLIMITED).whole_bindings(
        (run.expanded[0] if run.expanded else run.triangular).items()
    )


def data(run: Run, voice: Voice) -> dict[str, Any]:
    steps = _step_fields(run, voice) if voice.settings.detail else None
    found: dict[str, Any] = {"algorithm": run.algorithm, "status": run.outcome.status, "mgu": None, "instance": None}
    write = Fields(voice.convention, _UNLIMITED)
    if run.expanded:
        found |= {"mgu": write.bindings(run.expanded[0].items()), "instance": write.term(run.expanded[1])}
    elif isinstance(run.outcome, Unified):
        found["triangular"] = write.bindings(run.triangular.items())
        found |= {"cyclic": True} if run.outcome.cyclic else {"expanded_size": _amount(run)}
    if run.problem.negated:
        found["result"] = not isinstance(run.outcome, Unified)
    if steps is not None:
        found |= {"steps": steps} if run.finished and len(steps) == run.count else {"steps": steps, "truncated": True}
    return found


def _step_fields(run: Run, voice: Voice) -> list[dict[str, Any]]:
    explain, write, steps, written = explainer(run.algorithm), Fields(voice.convention), [], 0
    for step in run.steps():
        fields = explain.fields(step, write)
        if (written := written + len(json.dumps(fields))) > _budget(voice):
            break
        steps.append(fields)
    return steps


def _budget(voice: Voice) -> int:
    return _UNLIMITED if voice.settings.max_steps else limits.TRACE_BYTES


def _bytes(frame: Frame) -> int:
    """About what the frame takes as text."""
    total = 0
    for block in frame.blocks:
        total += 10 + len("".join([span.text for span in block.spans]).encode()) if isinstance(block, Line) else 4000
    return total


def _amount(run: Run) -> str:
    size = run.expanded_size()
    return f"{size:f}" if size < 10**15 else f"{size:.2e}"
