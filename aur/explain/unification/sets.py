"""The iterations of the algorithm for sets."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from aur.algorithms.unification.outcomes import Clash, Occurs
from aur.algorithms.unification.sets import SetStep
from aur.base import limits
from aur.explain.fields import Fields
from aur.explain.lines import Block, Frame, Spans
from aur.explain.reasons import reason
from aur.explain.voice import Voice, symbol
from aur.problems import Problem
from aur.substitutions import Substitution, apply
from aur.syntax.marks import mark_at, mark_changes
from aur.terms import Term


def opening(problem: Problem, voice: Voice) -> list[Block]:
    how = [voice.line("trace.system_as_set", 0, "aside")] if problem.shape == "system" else []
    start = voice.equal(symbol("W", 0), voice.terms(problem.as_set()), 0)
    return [*how, start, voice.equal(symbol("σ", 0), voice.bindings([]), 0)]


def frames(step: SetStep, voice: Voice) -> Iterator[Frame]:
    k, w = step.k, symbol("W", step.k)
    shown = limits.TERM_WIDTH if step.D else 0  # no line has room for more
    members = [*(mark_at(term, step.path) for term in step.W[:shown]), *step.W[shown:]]
    verdict = voice.step(1, "trace.several" if step.D else "trace.singleton", set=w, count=len(members))
    trees = voice.trees(*(((), term) for term in members))
    yield Frame([voice.iteration(k), verdict, voice.equal(w, voice.terms(members)), *trees])
    if step.D is None:
        return
    yield Frame([voice.step(2, "trace.set", set=voice.formula(symbol("D", k), " = ", voice.terms(step.D)))])
    if isinstance(step.outcome, Clash | Occurs):
        key = "trace.set_without_variable" if isinstance(step.outcome, Clash) else "trace.occur_check_fails"
        yield Frame([voice.step(3, key, reason=reason(step.outcome, voice))])
    elif step.binding and step.next_sigma is not None:
        yield Frame([voice.step(3, "trace.can_bind", variable=step.binding[0], term=step.binding[1])])
        binding = Substitution([step.binding])
        yield Frame(
            [
                voice.step(4, "trace.accumulate", binding=voice.bindings(binding.items()), sigma=symbol("σ", k), set=w),
                voice.equal(symbol("σ", k + 1), _accumulated(step, binding, step.next_sigma, voice)),
                voice.equal(symbol("W", k + 1), voice.terms(_changed(step.W, binding), role="change")),
            ]
        )


def _accumulated(step: SetStep, binding: Substitution, after: Substitution, voice: Voice) -> Spans:
    if voice.settings.composition != "θ°σ":
        return voice.bindings(after.items())
    name = voice.then(symbol("σ", step.k), voice.bindings(binding.items()))
    return voice.formula(name, " = ", voice.bindings(reversed(list(after.items()))))  # the latest on the left


def _changed(members: tuple[Term, ...], binding: Substitution) -> list[Term]:
    """The next set with its changes marked; of members that became equal, the first."""
    marked: dict[Term, Term] = {}
    for instance, shown in zip(apply(binding, members), mark_changes(binding, members), strict=True):
        marked.setdefault(instance, shown)
    return list(marked.values())


def fields(step: SetStep, write: Fields) -> dict[str, Any]:
    return {
        "k": step.k,
        "W": write.terms(step.W),
        "sigma": write.bindings(step.sigma.items()),
        "D": write.terms(step.D),
        "binding": write.bindings([step.binding]) if step.binding else None,
    }
