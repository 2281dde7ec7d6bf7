"""How a query ends: what it wrote, its answers, and the error or the bound that stopped it."""

from __future__ import annotations

from collections.abc import Iterator

from aur.algorithms.prolog.queries import Query
from aur.algorithms.prolog.runs import Execution
from aur.algorithms.prolog.store import OUTPUT
from aur.base import limits
from aur.explain.lines import Line, Spans
from aur.explain.prolog.labels import fault_words
from aur.explain.trees import clipped
from aur.explain.voice import Voice
from aur.substitutions import Substitution
from aur.syntax.programs.rules import indicator, predicate_of

_ENDLESS_LINES = 10
"""How much is shown of what a run writes without end."""


def answer_spans(answer: Substitution, voice: Voice) -> Spans:
    return voice.bindings(answer.items()) if answer else voice.words("tutor.yes")


def outcome_lines(run: Execution, query: Query, voice: Voice) -> list[Line]:
    return [*_output(run, voice), *_answers(run, voice), *_ending(run, query, voice)]


def _output(run: Execution, voice: Voice) -> Iterator[Line]:
    if not run.outcome.output:
        return
    rows = run.outcome.output.removesuffix("\n").split("\n")
    most = _ENDLESS_LINES if run.outcome.bound else voice.settings.max_steps or limits.STEPS
    yield voice.line("logic.output", 0, "heading" if voice.settings.detail else "text")
    for row in rows[:most]:
        yield Line(voice.formula(clipped(row.expandtabs(), limits.TERM_WIDTH)), 1)
    if len(rows) > most:
        yield Line(voice.formula("…"), 1)


def _answers(run: Execution, voice: Voice) -> Iterator[Line]:
    found, most = [*run.outcome.answers, *run.unreached], voice.settings.max_steps or limits.STEPS
    if found:
        yield voice.line("logic.answers", 0, "heading" if voice.settings.detail else "text", count=len(found))
    for number, answer in enumerate(found[:most], 1):
        late = voice.words("logic.late") if number > len(run.outcome.answers) else ()
        yield voice.line("trace.numbered", 1, number=number, item=(*answer_spans(answer, voice), *late))
    if len(found) > most:
        yield voice.line("logic.more_answers", 1, "aside")
    if run.outcome.occurs_mattered:
        yield voice.line("logic.occurs_mattered", 0, "aside")


def _ending(run: Execution, query: Query, voice: Voice) -> Iterator[Line]:
    outcome, stop = run.outcome, run.tree.first_stop
    if outcome.complete:
        yield voice.line("logic.yes", 0, "success") if outcome.answers else voice.line("logic.no", 0, "failure")
    if outcome.bound:
        yield _bound(run, query, voice)
        if stop and stop.status == "stopped":
            yield voice.line("logic.cut_short", number=stop.number, depth=stop.depth)
        if outcome.bound in ("steps", "depth") and not run.repeated and not voice.settings.max_steps:
            yield voice.line("logic.higher_limit", 0, "aside")
        if run.unreached:
            yield voice.line("logic.would_loop")
    if node := next((node for node in run.tree.nodes if node.fault), None):
        assert node.fault
        yield voice.line("logic.ended_in_error", 0, "failure", number=node.number, why=fault_words(node.fault, voice))
    elif outcome.fault:
        yield voice.line("logic.ended_in_later_error", 0, "failure", why=fault_words(outcome.fault, voice))
    if outcome.fault and outcome.fault.why == "unknown":
        heads = (rule.head for rule in query.database.program.rules if rule.head.name == outcome.fault.term.name)
        if names := dict.fromkeys(indicator(predicate_of(head)) for head in heads):
            yield voice.line("logic.other_arity", 0, "aside", names=", ".join(names))


def _bound(run: Execution, query: Query, voice: Voice) -> Line:
    if run.repeated:
        return voice.line("logic.repeats", goal=voice.term(run.repeated, width=80))
    figures = {"depth": query.depth, "steps": query.steps, "characters": OUTPUT}
    return voice.line("logic.bounded", bound=voice.words(f"logic.bound_{run.outcome.bound}", **figures))
