"""Robinson's iterations, line for line as UNIFICA.PL showed them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from aur.algorithms.outcomes import Clash, Occurs
from aur.algorithms.robinson import Iteration
from aur.explain.fields import Fields
from aur.explain.lines import Block, Frame, Line, Role
from aur.explain.reasons import reason
from aur.explain.voice import Voice, symbol
from aur.problems import Problem
from aur.substitutions import Substitution
from aur.syntax.marks import mark_at, mark_changes
from aur.terms import Term


def opening(problem: Problem, voice: Voice) -> list[Block]:
    packed = len(problem.as_equations()) > 1
    how = [voice.line(f"trace.{problem.shape}_as_pair", 0, "aside")] if packed else []
    return [*how, *both(0, problem.as_pair(), voice, indent=0)]


def frames(step: Iteration, voice: Voice) -> Iterator[Frame]:
    yield from comparison(step, voice)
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
    return [voice.step(5, "trace.formula", formula=formula), *both(step.k + 1, sides, voice, "change")]


def both(k: int, sides: Sequence[Term], voice: Voice, role: Role = "mark", indent: int = 1) -> list[Line]:
    return [
        voice.equal(symbol(name, k), voice.term(side, role), indent) for name, side in zip("EF", sides, strict=True)
    ]


def fields(step: Iteration, write: Fields) -> dict[str, Any]:
    binding = write.bindings([step.binding]) if step.binding else None
    return {"k": step.k, "E": write.term(step.E), "F": write.term(step.F), "D": write.terms(step.D), "binding": binding}
