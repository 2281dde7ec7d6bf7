"""The rounds of Algorithm 2, a frame for each of its steps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aur.algorithms.unification.multiequations import Multiequation, Round
from aur.algorithms.unification.outcomes import Clash, Occurs
from aur.explain.lines import Frame, Line
from aur.explain.unification import multiequations as shared
from aur.explain.unification.multiequations import listing
from aur.explain.voice import Voice, highlighted, window

opening, fields = shared.opening, shared.fields


def frames(step: Round, voice: Voice) -> Iterator[Frame]:
    yield from shared.start(step, voice)
    selected = step.selected
    if selected is None:
        if step.U:
            last = [voice.step(2, "trace.only_empty"), *listing("T", step.next_T or (), voice, before=step.T)]
        else:
            last = [voice.step(2, "trace.u_empty")]
        yield Frame([voice.line("trace.end", 0, "heading"), *last])
        yield Frame(shared.back_substitution(step, voice))
        return
    yield shared.selection(step, selected, "trace.select_nonempty", voice)
    trees = shared.overlaid(selected.M, voice)
    if isinstance(step.outcome, Clash):
        yield Frame([voice.step("1.2", "trace.no_common_part", **shared.clashing(step.outcome, voice)), *trees])
    if step.common is None:
        return
    yield Frame([*shared.common_part("1.2", step.common, step, voice), *trees])
    if isinstance(step.outcome, Occurs):
        yield Frame([voice.step("1.3", "trace.frontier_cycle", variable=step.outcome.variable)])
        return
    yield Frame([voice.step("1.3", "trace.no_frontier_cycle", variables=voice.terms(selected.S))])
    compacted = [equation for equation in step.compacted or () if equation.S != selected.S]
    merged = _changed(compacted, step.U, voice)
    reduced = highlighted(shared.multiequation(Multiequation(selected.S, (step.common,)), voice), "change")
    compacting = [voice.step("1.4", "trace.compactification"), *merged] if merged else []
    yield Frame(
        [voice.step("1.4", "trace.reduction" if step.frontier else "trace.no_reduction", equation=reduced), *compacting]
    )
    sigma = voice.bindings((variable, step.common) for variable in selected.S)
    substituted = _changed(step.next_U or (), compacted, voice)
    yield Frame(
        [
            voice.step("1.5", "trace.substitute_in_u" if substituted else "trace.no_substitution", binding=sigma),
            *substituted,
        ]
    )
    after = [
        *listing("U", step.next_U or (), voice, before=step.U),
        *listing("T", step.next_T or (), voice, before=step.T),
    ]
    yield Frame([voice.step("1.6", "trace.transfer"), *after])


def _changed(equations: Sequence[Multiequation], before: Sequence[Multiequation], voice: Voice) -> list[Line]:
    """Only the rows that a step changes."""
    known = set(before)
    shown = window([equation for equation in equations if equation not in known])
    return [Line(shared.multiequation(item[1], voice, before) if item else voice.formula("…"), 1) for item in shown]
