"""Multiequations as the source prints them, and the parts of a round that Algorithms 2 and 3 share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from aur.algorithms.unification.disagreement import disagreements
from aur.algorithms.unification.multiequations import Multiequation, Round, initial
from aur.algorithms.unification.outcomes import Clash, Unified
from aur.base import limits
from aur.explain.fields import Fields
from aur.explain.lines import Block, Choice, Frame, Line, Span, Spans
from aur.explain.reasons import reason
from aur.explain.voice import Voice, highlighted, symbol, window
from aur.problems import Problem
from aur.substitutions import Substitution, expand
from aur.syntax.marks import ELLIPSIS, Marked, mark_at, mark_changes
from aur.syntax.multiequations import is_pair
from aur.syntax.printer import functor
from aur.terms import Struct, Term, Var, variables

_WORTH_DRAWING = 600


def multiequation(equation: Multiequation, voice: Voice, before: Sequence[Multiequation] | None = None) -> Spans:
    """As in `[0] {x2, x3} = (h(a, x4), h(a, x5))`. What it did not have `before` shows as changed."""
    old = next((each for each in before or () if not set(each.S).isdisjoint(equation.S)), None)
    if before is not None and old is None:
        return highlighted(multiequation(equation, voice), "change")
    old = old or equation
    names, terms = _marked(equation.S, old.S), _marked(equation.M, old.M)
    counter = voice.formula("" if equation.counter is None else f"[{equation.counter}] ")
    return voice.formula(
        counter
        if equation.counter == old.counter
        else (*highlighted(voice.formula(f"[{equation.counter}]"), "change"), Span(" ")),
        voice.terms(names, role="change"),
        " = ",
        voice.terms(terms, "()", "change") if terms else "∅",
    )


def _marked(terms: Sequence[Term], known: Sequence[Term]) -> Sequence[Term]:
    if terms is known:
        return terms
    had = set(known)
    return [term if term in had else Marked(term) for term in terms]


def listing(
    name: str,
    equations: Sequence[Multiequation],
    voice: Voice,
    indent: int = 1,
    before: Sequence[Multiequation] | None = None,
) -> list[Line]:
    """U, T or F: its name, and under it a line for each multiequation, all on one page."""
    if not equations:
        return [voice.equal(symbol(name), "()" if name == "T" else "∅", indent)]
    lines = [Line(voice.formula(symbol(name), ":"), indent)]
    before = before if len(before or ()) <= limits.ITEMS else None
    for item in window(equations, len(equations) if name == "T" else 0):
        lines += rows(item[1], voice, indent + 1, before) if item else [Line(voice.formula("…"), indent + 1)]
    return [*(line._replace(keep=True) for line in lines[:-1]), lines[-1]]


def rows(
    equation: Multiequation, voice: Voice, indent: int, before: Sequence[Multiequation] | None = None
) -> list[Line]:
    """One line or, if its right side is a multiterm of several levels, a tree."""
    if not is_drawn(equation):
        return [Line(multiequation(equation, voice, before), indent)]
    root, *branches = branches_of(equation.M[0], voice, indent)
    return [Line((*multiequation(equation._replace(M=()), voice, before)[:-1], *root.spans), indent), *branches]


def is_drawn(equation: Multiequation) -> bool:
    side = equation.M[0] if len(equation.M) == 1 else None
    is_multiterm = side is not None and side.width < _WORTH_DRAWING and all(map(is_pair, side.args))
    return side is not None and is_multiterm and any(pair.args[1].args for pair in side.args)


def branches_of(multiterm: Term, voice: Voice, indent: int) -> list[Line]:
    """Its symbol, and further in a line for each of its pairs. The width is bounded, so recursion is safe."""
    lines = [Line(voice.written(functor(multiterm.name) + ":"), indent)]
    for pair in multiterm.args:
        names, below = pair.args
        if below.args:
            root, *branches = branches_of(below, voice, indent + 1)
            lines += [
                root._replace(spans=voice.formula("(", names, ", ", voice.written(functor(below.name)), "):")),
                *branches,
            ]
        else:
            lines.append(Line(voice.term(pair), indent + 1))
    return lines


def back_substitution(step: Round, voice: Voice) -> list[Block]:
    """From T to the unifier: each right side, with the values found below it put in."""
    assert isinstance(step.outcome, Unified)
    mgu, lines = expand(step.outcome.triangular), [voice.line("trace.back_substitution")]
    solved = [equation for equation in reversed(step.next_T or ()) if any(name in mgu for name in equation.S)]
    for item in window(solved):
        if item is None:
            lines.append(Line(voice.formula("…"), 1))
            continue
        equation = item[1]
        bound = [name for name in equation.S if name in mgu]
        below = Substitution((name, mgu[name]) for name in variables(*equation.M) if name in mgu)
        value = voice.term(mark_changes(below, equation.M)[0], "change") if equation.M else voice.term(mgu[bound[0]])
        after = voice.formula(*(voice.formula(name, " = ") for name in bound[: limits.ITEMS]), value)
        lines.append(voice.line("trace.gives", 1, before=multiequation(equation, voice), after=after))
    return [*lines] if solved else []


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
    outline = selected._replace(M=(Struct(selected.M[0].name, [ELLIPSIS]),)) if is_drawn(selected) else selected
    row = Line(highlighted(multiequation(outline, voice), "mark"), 1)
    choice = Choice(step.k, options, step.options.index(selected)) if len(options) > 1 else None
    return Frame([voice.iteration(step.k), voice.step("1.1", key), row], choice)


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
