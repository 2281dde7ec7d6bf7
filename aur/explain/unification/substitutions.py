"""The working of the operations on substitutions: instance, composition and generality."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

from aur.algorithms.unification.composition import Composition, composition
from aur.algorithms.unification.disagreement import distinct
from aur.algorithms.unification.generality import Mismatch, match, requirements
from aur.explain.fields import Fields
from aur.explain.lines import Block, Line, Report, Spans, result_report
from aur.explain.notes import notes_on_substitution
from aur.explain.unification.operations import working
from aur.explain.voice import Voice, ring, symbol, window
from aur.substitutions import Substitution, apply, compose
from aur.syntax.marks import mark_changes
from aur.syntax.operators import is_bare, split
from aur.terms import Struct, Term, chain, variables

FIRST, SECOND = symbol("σ", 1), symbol("σ", 2)


def called(names: Sequence[str], count: int, voice: Voice) -> list[Spans]:
    """The student's own names for some substitutions, if each has one; otherwise σ1, σ2..."""
    if len(set(filter(None, names))) < count or len(names) > count:
        return [symbol("σ", number if count > 1 else "") for number in range(1, count + 1)]
    return [symbol(name[0], name[1:].lstrip("_")) if len(name) < 4 else voice.formula(name[:40]) for name in names]


def instance_report(sigmas: Sequence[Substitution], term: Term, voice: Voice, names: Sequence[str] = ()) -> Report:
    """Several substitutions are composed first. The instance of a set is a set."""
    sigma, labels = reduce(compose, sigmas), called(names, len(sigmas), voice)
    members = split(term.args[0], ",") if is_bare(term, "{}") else []
    kept = distinct(apply(sigma, members))
    instance = Struct("{}", [chain(",", kept)]) if members else sigma.apply(term)

    def blocks() -> list[Block]:
        used = [(variable, sigma[variable]) for variable in variables(term) if variable in sigma]
        (before,) = mark_changes(Substitution((variable, variable) for variable in sigma), [term])
        (after,) = mark_changes(sigma, [term])
        e, label = symbol("S" if members else "E"), reduce(voice.then, labels)
        given = voice.equal(e, voice.term(before, priority=1200), 0)
        steps: list[Block]
        if len(sigmas) > 1:
            name = voice.instance(e, voice.formula("(", label, ")"))
            steps = [*_composing(sigmas, labels, voice), given]
        else:
            name = voice.instance(e, label)
            steps = [given, voice.equal(label, voice.bindings(sigma.items()), 0)]
        steps += [
            voice.line("operations.at_once" if used else "operations.untouched"),
            *(voice.line("operations.replace", 1, variable=i[1][0], term=i[1][1]) for i in window(used) if i),
            *voice.trees((e, before), (name, after)),
        ]
        if len(kept) < len(members):
            steps.append(voice.line("operations.repeated", set=voice.term(after, "change")))
        plain = after.width >= 500 or len(kept) < len(members)
        result = voice.whole_term(instance) if plain else voice.term(after, "change", 1200)
        answer = [*working(voice, *steps), voice.equal(name, result, 0)]
        if len(members) > 1:
            key = "operations.unifies_set" if len(kept) == 1 else "operations.leaves_set"
            answer += working(voice, voice.line(key, 0, "aside", sigma=label, count=len(kept)))
        return answer

    write = Fields(voice.convention, voice.room)
    return result_report(blocks, lambda: write.term(instance), notes_on_substitution(sigma, voice))


def composition_report(sigmas: Sequence[Substitution], voice: Voice, names: Sequence[str] = ()) -> Report:
    """The first acts first."""
    result, labels = reduce(compose, sigmas), called(names, len(sigmas), voice)
    notes = [note for sigma in sigmas for note in notes_on_substitution(sigma, voice)]
    write = Fields(voice.convention, voice.room)
    return result_report(lambda: _composing(sigmas, labels, voice), lambda: write.bindings(result.items()), notes)


def _composing(sigmas: Sequence[Substitution], names: Sequence[Spans], voice: Voice) -> list[Block]:
    """Each substitution is composed with the result so far."""
    steps: list[Block] = [*_listed(sigmas, names, voice)[:: -1 if voice.settings.composition == "θ°σ" else 1]]
    so_far, name = sigmas[0], names[0]
    for sigma, next_name in zip(sigmas[1:], names[1:], strict=True):
        if name != names[0]:
            steps += [voice.equal(name, voice.bindings(so_far.items()), 0), Line(())]
        done = composition(so_far, sigma)
        steps += composition_steps(done, name, next_name, voice)
        so_far, name = done.result, voice.then(name, next_name)
    order = {"first": names[0], "second": voice.commas(names[1:])}
    if voice.settings.composition == "θ°σ":
        steps.insert(len(sigmas), voice.line("operations.ring_order", 0, "aside", name=name, **order))
    else:
        steps.append(voice.line("operations.order", 0, "aside", ring=ring(names, voice), **order))
    return [*working(voice, *steps), voice.equal(name, voice.whole_bindings(so_far.items()), 0)]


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


def generality_report(first: Substitution, second: Substitution, voice: Voice, given: Sequence[str] = ()) -> Report:
    wanted = requirements(first, second)
    found = match(wanted)

    def blocks() -> list[Block]:
        labels = called(given, 2, voice)
        goal = voice.formula(labels[1], " = ", voice.then(labels[0], symbol("λ")))
        rows = [voice.line("operations.must_turn", 1, **item[1]._asdict()) for item in window(wanted) if item]
        steps = working(
            voice,
            *_listed([first, second], labels, voice),
            voice.line("operations.seek", goal=goal, name=symbol("λ")),
            *rows,
        )
        names = {"first": labels[0], "second": labels[1]}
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


def _listed(sigmas: Sequence[Substitution], names: Sequence[Spans], voice: Voice) -> list[Line]:
    return [voice.equal(name, voice.bindings(sigma.items()), 0) for name, sigma in zip(names, sigmas, strict=True)]
