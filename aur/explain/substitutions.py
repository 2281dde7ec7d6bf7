"""The working of the operations on substitutions: instance, composition and generality."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

from aur.algorithms.composition import Composition, composition
from aur.algorithms.generality import Mismatch, match, requirements
from aur.explain.fields import Fields
from aur.explain.lines import Block, Line, Report, Spans, result_report
from aur.explain.notes import notes_on_substitution
from aur.explain.operations import working
from aur.explain.voice import Voice, symbol, window
from aur.substitutions import Substitution, compose
from aur.syntax.marks import mark_changes
from aur.terms import Term, variables

FIRST, SECOND = symbol("σ", 1), symbol("σ", 2)


def instance_report(sigmas: Sequence[Substitution], term: Term, voice: Voice) -> Report:
    """Several substitutions are composed first."""
    sigma = reduce(compose, sigmas)
    instance = sigma.apply(term)

    def blocks() -> list[Block]:
        used = [(variable, sigma[variable]) for variable in variables(term) if variable in sigma]
        (before,) = mark_changes(Substitution((variable, variable) for variable in sigma), [term])
        (after,) = mark_changes(sigma, [term])
        name = voice.formula(symbol("E"), " ", symbol("σ"))
        steps: list[Block] = [
            *(_composing(sigmas, voice) if sigmas[1:] else []),
            voice.equal(symbol("E"), voice.term(before, priority=1200), 0),
            voice.equal(symbol("σ"), voice.bindings(sigma.items()), 0),
            voice.line("operations.at_once" if used else "operations.untouched"),
            *(
                voice.line("operations.replace", 1, variable=item[1][0], term=item[1][1])
                for item in window(used)
                if item
            ),
            *voice.trees((symbol("E"), before), (name, after)),
        ]
        short = after.width < 500
        result = voice.term(after, "change", 1200) if short else voice.whole_term(instance)
        return [*working(voice, *steps), voice.equal(name, result, 0)]

    return result_report(
        blocks, lambda: Fields(voice.convention, voice.room).term(instance), notes_on_substitution(sigma, voice)
    )


def composition_report(sigmas: Sequence[Substitution], voice: Voice) -> Report:
    """The first acts first."""
    result = reduce(compose, sigmas)
    notes = [note for sigma in sigmas for note in notes_on_substitution(sigma, voice)]
    write = Fields(voice.convention, voice.room)
    return result_report(lambda: _composing(sigmas, voice), lambda: write.bindings(result.items()), notes)


def _composing(sigmas: Sequence[Substitution], voice: Voice) -> list[Block]:
    """Each substitution is composed with the result so far."""
    names = [symbol("σ", number) for number in range(1, len(sigmas) + 1)]
    steps: list[Block] = [voice.equal(n, voice.bindings(s.items()), 0) for n, s in zip(names, sigmas, strict=True)]
    so_far, name = sigmas[0], names[0]
    for sigma, next_name in zip(sigmas[1:], names[1:], strict=True):
        if name != FIRST:
            steps += [voice.equal(name, voice.bindings(so_far.items()), 0), Line(())]
        done = composition(so_far, sigma)
        steps += composition_steps(done, name, next_name, voice)
        so_far, name = done.result, voice.formula(name, " ", next_name)
    ring = voice.formula(*[part for each in reversed(names) for part in (" ∘ ", each)][1:])
    order = voice.line("operations.order", 0, "aside", first=FIRST, second=voice.commas(names[1:]), ring=ring)
    return [*working(voice, *steps, order), voice.equal(name, voice.whole_bindings(so_far.items()), 0)]


def composition_steps(done: Composition, first: Spans, second: Spans, voice: Voice) -> list[Line]:
    changes = [
        voice.line("operations.becomes", 1, before=voice.binding(*item[1]), after=voice.binding(*done.updated[item[0]]))
        for item in window(list(done.first.items()))
        if item
    ]
    deleted = [
        voice.line(f"operations.{why}", 1, pair=voice.binding(*item[1]), variable=item[1][0], first=first)
        for why, pairs in (("trivial", done.trivial), ("shadowed", done.shadowed))
        for item in window(pairs)
        if item
    ]
    return [
        voice.step(1, "operations.update", first=first, second=second),
        *changes,
        voice.step(2, "operations.append", second=second),
        Line(voice.bindings([*done.updated, *done.second.items()]), 1),
        voice.step(3, "operations.delete" if deleted else "operations.nothing_to_delete"),
        *deleted,
    ]


def generality_report(first: Substitution, second: Substitution, voice: Voice) -> Report:
    wanted = requirements(first, second)
    found = match(wanted)

    def blocks() -> list[Block]:
        goal = voice.formula(SECOND, " = ", FIRST, " ", symbol("λ"))
        rows = [voice.line("operations.must_turn", 1, **item[1]._asdict()) for item in window(wanted) if item]
        steps = working(
            voice, *_both(first, second, voice), voice.line("operations.seek", goal=goal, name=symbol("λ")), *rows
        )
        names = {"first": FIRST, "second": SECOND}
        if isinstance(found, Mismatch):
            why = voice.line("operations.impossible", reason=mismatch(found, voice))
            return [*steps, why, voice.line("operations.not_more_general", 0, "failure", **names)]
        result = voice.equal(symbol("λ"), voice.whole_bindings(found.items()), 0)
        return [*steps, result, voice.line("operations.more_general", 0, "success", **names)]

    write = Fields(voice.convention, voice.room)
    notes = notes_on_substitution(first, voice) + notes_on_substitution(second, voice)
    return result_report(blocks, lambda: None if isinstance(found, Mismatch) else write.bindings(found.items()), notes)


def mismatch(found: Mismatch, voice: Voice) -> Spans:
    """Why no λ exists, as a clause."""
    if found.earlier is None:
        return voice.words("operations.cannot_turn", general=found.general, specific=found.specific)
    return voice.words("operations.two_values", variable=found.general, one=found.earlier, other=found.specific)


def _both(first: Substitution, second: Substitution, voice: Voice) -> list[Line]:
    return [voice.equal(name, voice.bindings(sigma.items()), 0) for name, sigma in ((FIRST, first), (SECOND, second))]
