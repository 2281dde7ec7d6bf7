"""Multiequations as the source prints them, and the parts of a round that Algorithms 2 and 3 share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from aur.algorithms.disagreement import disagreements
from aur.algorithms.multiequations import Multiequation, Round, initial
from aur.algorithms.outcomes import Clash
from aur.explain.fields import Fields
from aur.explain.lines import Block, Choice, Frame, Line, Spans
from aur.explain.reasons import reason
from aur.explain.voice import Voice, symbol, window
from aur.problems import Problem
from aur.syntax.marks import mark_at
from aur.terms import Term, Var, variables


def multiequation(equation: Multiequation, voice: Voice) -> Spans:
    """As in `[0] {x2, x3} = (h(a, x4), h(a, x5))`."""
    counter = "" if equation.counter is None else f"[{equation.counter}] "
    return voice.formula(counter, voice.terms(equation.S), " = ", voice.terms(equation.M, "()") if equation.M else "∅")


def listing(name: str, equations: Sequence[Multiequation], voice: Voice, indent: int = 1) -> list[Line]:
    """U, T or F: its name, and under it a line for each multiequation."""
    if not equations:
        return [voice.equal(symbol(name), "()" if name == "T" else "∅", indent)]
    shown = window(equations, len(equations) if name == "T" else 0)
    lines = [Line(multiequation(item[1], voice) if item else voice.formula("…"), indent + 1) for item in shown]
    return [Line(voice.formula(symbol(name), ":"), indent), *lines]


def opening(problem: Problem, voice: Voice) -> list[Block]:
    own = set(variables(*problem.terms))
    new = [variable for variable in initial(problem)[0] if variable not in own]
    if not new:
        return []
    names = voice.terms(new) if len(new) > 1 else voice.term(new[0])
    return [voice.line("trace.new_variables" if len(new) > 1 else "trace.new_variable", 0, "aside", names=names)]


def start(step: Round, voice: Voice) -> list[Frame]:
    """U and T before the first round."""
    return [Frame([*listing("U", step.U, voice, 0), *listing("T", step.T, voice, 0)])] if step.k == 0 else []


def selection(step: Round, selected: Multiequation, key: str, voice: Voice) -> Frame:
    """Step 1.1."""
    options = tuple(multiequation(option, voice) for option in step.options) if voice.settings.pause else ()
    blocks = [voice.iteration(step.k), voice.step("1.1", key), Line(multiequation(selected, voice), 1)]
    return Frame(blocks, Choice(step.k, options) if len(options) > 1 else None)


def overlaid(terms: Sequence[Term], voice: Voice) -> list[Block]:
    """The trees of some terms, marked at the first place where they clash or, if they do not, where they differ."""
    if not voice.settings.trees:
        return []
    places = list(disagreements(terms))
    clashes = [place for place in places if not any(isinstance(term, Var) for term in place.terms)]
    marked = [mark_at(term, (clashes or places)[0].path) for term in terms] if places else terms
    return voice.trees(*(((), term) for term in marked))


def common_part(number: str, common: Term, step: Round, voice: Voice) -> list[Block]:
    found = voice.step(number, "trace.common_and_frontier")
    return [found, voice.equal(symbol("C"), common), *listing("F", step.frontier, voice)]


def clashing(clash: Clash, voice: Voice) -> dict[str, Spans]:
    """The placeholders of a message about a clash: which terms, and why."""
    return {"terms": voice.words("trace.these_two", left=clash.left, right=clash.right), "reason": reason(clash, voice)}


def fields(step: Round, write: Fields) -> dict[str, Any]:
    def one(equation: Multiequation) -> dict[str, Any]:
        counter = {} if equation.counter is None else {"counter": equation.counter}
        return {"S": write.terms(equation.S), "M": write.terms(equation.M), **counter}

    found = {
        "k": step.k,
        "U": [*map(one, step.U)],
        "T": [*map(one, step.T)],
        "selected": one(step.selected) if step.selected else None,
        "common": write.term(step.common),
        "frontier": [*map(one, step.frontier)],
    }
    if step.reduced is not None and step.compacted is not None:
        found |= {"reduced": [*map(one, step.reduced)], "compacted": [*map(one, step.compacted)]}
    return found
