"""The rewritings of Algorithm 1: the rule by letter and name, the equation it takes, and the system it leaves."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from typing import Any

from aur.algorithms.unification.outcomes import Clash, Occurs
from aur.algorithms.unification.rules import RULE_NAMES, Move, RuleStep
from aur.explain.fields import Fields
from aur.explain.lines import Block, Choice, Frame, Line, Spans
from aur.explain.reasons import reason
from aur.explain.voice import Voice, window
from aur.problems import Equation, Problem
from aur.substitutions import Substitution
from aur.syntax.marks import Marked, mark_changes, mark_variable
from aur.terms import Var


def opening(problem: Problem, voice: Voice) -> list[Block]:
    return [voice.line("trace.initial_system"), *system_lines(problem.as_equations(), voice)]


def frames(step: RuleStep, voice: Voice) -> Iterator[Frame]:
    heading = voice.line("trace.rule_step", 0, "heading", number=step.k + 1)
    if step.move is None:
        yield Frame([heading, voice.line("trace.solved_form"), *system_lines(step.system, voice)])
        return
    left, right = step.system[step.move.equation]
    blocks: list[Block] = [heading, Line(move_words(step, step.move, voice))]
    if isinstance(step.outcome, Clash):
        blocks += voice.trees(((), Marked(left)), ((), Marked(right)))
    elif isinstance(step.outcome, Occurs):
        blocks += voice.trees(((), Marked(left)), ((), mark_variable(step.outcome.variable, right)))
    else:
        blocks += voice.trees(((), left), ((), right))
    if isinstance(step.outcome, Clash | Occurs):
        blocks.append(voice.line("trace.rule_fails", reason=reason(step.outcome, voice)))
    else:
        blocks += _result(step, step.move, voice)
    options = tuple(move_words(step, move, voice) for move in step.options) if voice.settings.pause else ()
    yield Frame(blocks, Choice(step.k, options, step.options.index(step.move)) if len(options) > 1 else None)


def move_words(step: RuleStep, move: Move, voice: Voice) -> Spans:
    equation = voice.equal(*step.system[move.equation]).spans
    name = voice.text(f"trace.{RULE_NAMES[move.rule]}")
    return voice.words("trace.move", letter=move.rule, name=name, number=move.equation + 1, equation=equation)


def _result(step: RuleStep, move: Move, voice: Voice) -> list[Line]:
    (left, right), place, after = step.system[move.equation], move.equation, step.after or ()
    if move.rule == "d" and isinstance(left, Var):
        binding = Substitution([(left, right)])
        sides = mark_changes(binding, [side for equation in step.system for side in equation])
        marked = list(zip(sides[::2], sides[1::2], strict=True))
        marked[place] = (left, right)
        what = voice.line("trace.rule_d", binding=voice.bindings(binding.items()))
        return [what, *system_lines(marked, voice, place)]
    new = range(place, place + len(after) - len(step.system) + 1)
    key = "trace.rule_constants" if move.rule == "c" and not left.args else f"trace.rule_{move.rule}"
    return [voice.line(key), *system_lines(after, voice, place, new)]


def system_lines(system: Sequence[Equation], voice: Voice, focus: int = 0, new: Container[int] = ()) -> list[Line]:
    """The equations, numbered. Those at the places in `new` show as changed."""
    if not system:
        return [voice.line("trace.empty_system", 1)]
    lines = []
    for item in window(system, focus):
        if item is None:
            lines.append(Line(voice.formula("…"), 1))
            continue
        index, sides = item
        left, right = (voice.term(Marked(side) if index in new else side, "change") for side in sides)
        lines.append(voice.line("trace.numbered", 1, number=index + 1, item=voice.formula(left, " = ", right)))
    return lines


def fields(step: RuleStep, write: Fields) -> dict[str, Any]:
    return {
        "k": step.k,
        "system": [write.terms(equation) for equation in step.system],
        "equation": step.move.equation if step.move else None,
        "rule": step.move.rule if step.move else None,
        "name": RULE_NAMES[step.move.rule] if step.move else None,
    }
