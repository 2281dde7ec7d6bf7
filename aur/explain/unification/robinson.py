"""Robinson's iterations, line for line as UNIFICA.PL showed them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from aur.algorithms.unification.outcomes import Clash, Occurs, Unified
from aur.algorithms.unification.robinson import Iteration
from aur.base import limits
from aur.explain.fields import Fields
from aur.explain.lines import Block, Frame, Line, Role, Trees
from aur.explain.reasons import reason
from aur.explain.voice import Voice, highlighted, ring, symbol
from aur.problems import Problem
from aur.substitutions import Substitution, compose
from aur.syntax.marks import mark_at, mark_changes
from aur.terms import Term


def opening(problem: Problem, voice: Voice) -> list[Block]:
    packed = len(problem.as_equations()) > 1
    how = [voice.line(f"trace.{problem.shape}_as_pair", 0, "aside")] if packed else []
    return [*how, *both(0, problem.as_pair(), voice, indent=0)]


def frames(step: Iteration, voice: Voice) -> Iterator[Frame]:
    yield from comparison(step, voice)
    yield from composing(step, voice)
    if step.D is None or isinstance(step.outcome, Clash):
        return
    if isinstance(step.outcome, Occurs):
        yield Frame([voice.step(4, "trace.occur_check_fails", reason=reason(step.outcome, voice))])
        return
    yield Frame([voice.step(4, "trace.no_occur_check")])
    yield Frame(substitution(step, voice))


def comparison(step: Iteration, voice: Voice, equal: str = "trace.equal") -> Iterator[Frame]:
    """Pasos 1 to 3."""
    k, sides = step.k, [step.E, step.F]
    if step.D is not None:
        sides = [mark_at(side, step.path) for side in sides]
    trees = voice.trees((symbol("E", k), sides[0]), (symbol("F", k), sides[1]))
    verdict = voice.step(1, equal if step.D is None else "trace.different")
    yield Frame([voice.iteration(k), verdict, *both(k, sides, voice), *trees])
    if step.D is None:
        return
    yield Frame([voice.step(2, "trace.pair", pair=voice.formula(symbol("D", k), " = ", voice.terms(step.D)))])
    if isinstance(step.outcome, Clash):
        yield Frame([voice.step(3, "trace.no_variable", reason=reason(step.outcome, voice))])
    else:
        yield Frame([voice.step(3, "trace.variable_and_term")])


def substitution(step: Iteration, voice: Voice, applied: bool = True) -> list[Block]:
    """Paso 5."""
    sigma = Substitution([step.binding] if step.binding else [])
    formula = voice.formula(symbol("σ", step.k + 1), " = ", voice.bindings(sigma.items()))
    sides = mark_changes(sigma, [step.E, step.F]) if applied else [step.E, step.F]
    blocks: list[Block] = [voice.step(5, "trace.formula", formula=formula), *both(step.k + 1, sides, voice, "change")]
    if voice.settings.has_buttons:  # where one picture changes, it takes no room
        trees = voice.trees((symbol("E", step.k + 1), sides[0]), (symbol("F", step.k + 1), sides[1]))
        blocks += [each._replace(shows_a_change=True) for each in trees if isinstance(each, Trees)]
    return blocks


def composing(step: Iteration, voice: Voice) -> Iterator[Frame]:
    """After the last Paso 1, and only in full detail: how σ1 ... σk make σ."""
    if not voice.settings.full or not isinstance(step.outcome, Unified) or step.outcome.cyclic:
        return
    bindings = list(step.outcome.triangular.items())[: limits.ITEMS + 1]
    if not 1 < len(bindings) <= limits.ITEMS:
        return
    names = [symbol("σ", k) for k in range(1, len(bindings) + 1)]
    so_far = Substitution(bindings[:1])
    start = voice.line("trace.composing", 0, "heading", formula=voice.equal(symbol("σ"), ring(names, voice)).spans)
    yield Frame([start, voice.equal(names[0], voice.bindings(so_far.items()))])
    for count, binding in enumerate(bindings[1:], 2):
        after = compose(so_far, Substitution([binding]))
        changes = [
            voice.words(
                "operations.becomes",
                before=voice.binding(*old),
                after=highlighted(voice.binding(old[0], after[old[0]]), "change"),
            )
            for old in so_far.items()
            if old[1] != after[old[0]]
        ]
        latest = voice.equal(names[count - 1], voice.bindings([binding])).spans
        what = voice.line("trace.changes" if changes else "trace.adds", 1, sigma=latest, changes=voice.commas(changes))
        yield Frame([what, voice.equal(ring(names[:count], voice), voice.bindings(after.items()), 2)])
        so_far = after


def both(k: int, sides: Sequence[Term], voice: Voice, role: Role = "mark", indent: int = 1) -> list[Line]:
    return [
        voice.equal(symbol(name, k), voice.term(side, role), indent) for name, side in zip("EF", sides, strict=True)
    ]


def fields(step: Iteration, write: Fields) -> dict[str, Any]:
    binding = write.bindings([step.binding]) if step.binding else None
    return {"k": step.k, "E": write.term(step.E), "F": write.term(step.F), "D": write.terms(step.D), "binding": binding}
