"""The rounds of Algorithm 3, with the counters in brackets."""

from __future__ import annotations

from collections.abc import Iterator

from aur.algorithms.unification.multiequations import Round
from aur.algorithms.unification.outcomes import Clash, Occurs
from aur.explain.lines import Block, Frame
from aur.explain.reasons import reason
from aur.explain.unification import multiequations as shared
from aur.explain.unification.multiequations import listing
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax.marks import Marked, mark_variable
from aur.terms import occurs

fields = shared.fields


def opening(problem: Problem, voice: Voice) -> list[Block]:
    return [*shared.opening(problem, voice), voice.line("trace.counters", 0, "aside")]


def frames(step: Round, voice: Voice, multiterms: bool = False) -> Iterator[Frame]:
    yield from shared.start(step, voice)
    selected = step.selected
    if selected is None:
        yield Frame(_without_selection(step, voice, multiterms))
        return
    yield shared.selection(step, selected, "trace.select_zero", voice)
    u, t = listing("U", step.next_U or (), voice, before=step.U), listing("T", step.next_T or (), voice, before=step.T)
    if not selected.M:
        yield Frame([voice.step("1.2", "trace.empty_right_side"), *u, *t])
        return
    if step.common is None:
        if isinstance(step.outcome, Clash):
            failure = voice.step("1.2.1", "trace.no_common_part", **shared.clashing(step.outcome, voice))
            yield Frame([failure, *shared.overlaid(selected.M, voice)])
        return
    trees = shared.overlaid([step.common] if multiterms else selected.M, voice)
    yield Frame([*shared.common_part("1.2.1", step.common, step, voice), *trees])
    if isinstance(step.outcome, Clash):
        yield Frame(
            [
                voice.step("1.2.2", "trace.merge_fails", **shared.clashing(step.outcome, voice)),
                *_clash_trees(step.outcome, voice),
            ]
        )
        return
    merged = voice.step("1.2.2", "trace.merge_multiterms" if multiterms else "trace.merge_frontier")
    yield Frame([merged, *u])
    yield Frame([voice.step("1.2.3", "trace.transfer"), *t])


def _without_selection(step: Round, voice: Voice, multiterms: bool) -> list[Block]:
    """The end, a cycle, or terms that do not even make a first multiterm."""
    if isinstance(step.outcome, Clash):
        return [
            voice.line("trace.no_multiterm", **shared.clashing(step.outcome, voice)),
            *_clash_trees(step.outcome, voice),
        ]
    if isinstance(step.outcome, Occurs):
        variable = step.outcome.variable
        drawable = [term for equation in step.U for term in equation.M] if voice.settings.trees else []
        holders = [mark_variable(variable, term) for term in drawable if occurs(variable, term)]
        trees = [] if multiterms else voice.trees(((), Marked(variable)), *(((), term) for term in holders[:1]))
        return [voice.iteration(step.k), voice.step("1.1", "trace.no_zero", reason=reason(step.outcome, voice)), *trees]
    return [
        voice.line("trace.end", 0, "heading"),
        voice.step(2, "trace.u_empty"),
        *shared.back_substitution(step, voice),
    ]


def _clash_trees(clash: Clash, voice: Voice) -> list[Block]:
    return voice.trees(((), Marked(clash.left)), ((), Marked(clash.right)))
