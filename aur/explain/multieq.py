"""The rounds of Algorithm 2, a frame for each of its steps."""

from __future__ import annotations

from collections.abc import Iterator

from aur.algorithms.multiequations import Round
from aur.algorithms.outcomes import Clash, Occurs
from aur.explain import multiequations as shared
from aur.explain.lines import Frame
from aur.explain.multiequations import listing
from aur.explain.voice import Voice

opening, fields = shared.opening, shared.fields


def frames(step: Round, voice: Voice) -> Iterator[Frame]:
    yield from shared.start(step, voice)
    selected = step.selected
    if selected is None:
        last = voice.step(2, "trace.only_empty" if step.U else "trace.u_empty")
        yield Frame([voice.line("trace.end", 0, "heading"), last, *listing("T", step.next_T or (), voice)])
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
    yield Frame([voice.step("1.4", "trace.reduction"), *listing("U", step.reduced or (), voice)])
    yield Frame([voice.step("1.4", "trace.compactification"), *listing("U", step.compacted or (), voice)])
    sigma = voice.bindings((variable, step.common) for variable in selected.S)
    yield Frame([voice.step("1.5", "trace.substitute_in_u", binding=sigma)])
    after = [*listing("U", step.next_U or (), voice), *listing("T", step.next_T or (), voice)]
    yield Frame([voice.step("1.6", "trace.transfer"), *after])
