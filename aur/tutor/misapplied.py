"""Naming a wrong instance, composition or match, in the manner of mistakes.py."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import permutations

from aur.algorithms.unification.composition import Composition
from aur.algorithms.unification.disagreement import disagreement
from aur.algorithms.unification.generality import Mismatch, Requirement, match
from aur.explain.lines import Spans
from aur.explain.voice import Voice
from aur.substitutions import Binding, Substitution, bind, compose
from aur.syntax.answers.values import Written
from aur.syntax.marks import mark_at
from aur.syntax.notation import Pair
from aur.terms import Path, Term, Var, is_a, occurs, subterm_at
from aur.tutor.arithmetic import same_value
from aur.tutor.mistakes import Mistake, departure, in_form, mistake, other_notation, place, together, whole, worked_out

_FEW = 4
"""Up to this many bindings, every order of applying them is tried."""


# Applying a substitution


def in_instance(reply: Term, before: Term, sigma: Substitution, voice: Voice, side: bool = False) -> Mistake | None:
    """`side` says that `before` is one of several terms, to all of which the substitution is applied."""
    right = sigma.apply(before)
    if reply == right:
        return None
    named = {"term": whole(before, voice), "sigma": voice.bindings(sigma.items())}
    if reply == before and side:
        return mistake(voice, "one_side", **named)
    left, chained = _left_behind(reply, before, sigma), list(_in_sequence(before, sigma))
    if reply in (chained[:1] if left else chained):
        found = disagreement((right, reply))
        assert found is not None
        return mistake(voice, "in_sequence", entered=found.terms[0], replaced=found.terms[1], **named)
    if left:
        if (
            side
            and is_a(before, "=", 2)
            and any(o == n != sigma.apply(o) for o, n in zip(before.args, reply.args, strict=True))
        ):
            return mistake(voice, "one_side", "one_side_of_equation", **named)
        where = place([mark_at(reply, left[0])], left[0], voice)
        return mistake(voice, "some_occurrences", variable=subterm_at(before, left[0]), where=where)
    if same_value(reply, right):
        return worked_out([reply], [right], voice)
    backwards = Substitution((term, variable) for variable, term in sigma.items() if isinstance(term, Var))
    if backwards and reply == backwards.apply(before):
        value, variable = next(pair for pair in backwards.items() if occurs(pair[0], before))
        return mistake(voice, "backwards", binding=voice.binding(variable, value), variable=variable, term=value)
    return departure(reply, right, voice)


def _in_sequence(term: Term, sigma: Substitution) -> Iterator[Term]:
    """What comes of applying the bindings one after another, first as written, or the whole substitution twice."""
    bindings = list(sigma.items())
    for ordering in permutations(bindings) if len(bindings) <= _FEW else (bindings, bindings[::-1]):
        terms = [term]
        for variable, value in ordering:
            terms = bind(variable, value, terms)
        yield terms[0]
    yield sigma.apply(sigma.apply(term))


def _left_behind(reply: Term, before: Term, sigma: Substitution) -> list[Path]:
    """The places of the bound variables that the reply did not replace, if that is all that is wrong with it."""
    paths = []
    for path, (old, new) in _places_of_change(before, reply):
        if new != sigma.apply(old):
            if new != old:
                return []
            paths.append(path)
    return paths


def _places_of_change(before: Term, reply: Term) -> Iterator[tuple[Path, tuple[Term, Term]]]:
    """Walk both terms down to the leaves of `before`, or to where the reply stops having its shape."""
    pending: list[tuple[Path, Term, Term]] = [((), before, reply)]
    while pending:
        path, old, new = pending.pop()
        if old.args and is_a(new, old.name, len(old.args)):
            pending += [((*path, i), old.args[i], new.args[i]) for i in reversed(range(len(old.args)))]
        else:
            yield path, (old, new)


def in_instances(reply: Sequence[Term], before: Sequence[Term], sigma: Substitution, voice: Voice) -> Mistake | None:
    """As `in_instance` for a set of terms, which the reply may give in any order."""
    origins = {sigma.apply(term): term for term in before}
    missing = [term for term in before if sigma.apply(term) not in reply]
    stray = next((term for term in reply if term not in origins), None)
    if stray is None:
        return mistake(voice, "incomplete", "instance_missing", term=whole(missing[0], voice)) if missing else None
    if stray in before:
        return in_instance(stray, stray, sigma, voice, side=True)
    candidates = sorted(missing or before, key=lambda term: _agreement(stray, sigma.apply(term)), reverse=True)
    found = [wrong for term in (*candidates, *before) if (wrong := in_instance(stray, term, sigma, voice, side=True))]
    return next((wrong for wrong in found if wrong.kind != "other"), found[0])


def _agreement(reply: Term, right: Term) -> Path:
    """How far the terms agree: a later place compares as greater."""
    found = disagreement((reply, right))
    return found.path if found else ()


# Composing


def in_composition(reply: Written, done: Composition, names: tuple[Spans, Spans], voice: Voice) -> Mistake | None:
    """`names` are what the exercise calls the two substitutions."""
    if wrong := in_form(reply, voice):
        if wrong.kind != "binds_twice":
            return wrong
        return _forgotten(reply, done, names, voice) or together(
            [*_in_pairs(reply.pairs, done, names, voice), wrong][:2]
        )
    first, second, right = done.first, done.second, done.result
    given = Substitution((target, value) for target, value in reply.pairs if isinstance(target, Var))
    if given == right:
        return None
    called = {"first": names[0], "second": names[1]}
    if wrong := _chained(given, done, voice) or _forgotten(reply, done, names, voice):
        return wrong
    if given == Substitution([*second.items(), *first.items()]) and (stale := _stale(given, done)):
        return mistake(voice, "not_composed", "only_joined", pair=voice.binding(*stale), **called)
    if Substitution((v, t) for v, t in given.items() if v != t) == compose(second, first):
        return mistake(voice, "wrong_order", **called)
    if {(term, variable) for variable, term in given.items()} == set(right.items()):
        return other_notation(None, voice)
    return together(_in_pairs(reply.pairs, done, names, voice))


def _in_pairs(
    pairs: Sequence[Pair], done: Composition, names: tuple[Spans, Spans], voice: Voice
) -> Iterator[Mistake | None]:
    """What is wrong with each pair, and what is missing."""
    first, second, called = done.first, done.second, {"first": names[0], "second": names[1]}
    for variable, term in pairs:
        assert isinstance(variable, Var)
        pair = voice.binding(variable, term)
        if done.result.get(variable) == term:
            continue
        if (variable, term) in (*done.trivial, *done.shadowed):
            key = "trivial" if variable == term else "shadowed"
            yield mistake(voice, "deletion_forgotten", key, pair=pair, variable=variable, **called)
        elif first.get(variable) == term:
            yield mistake(voice, "not_composed", "only_joined", pair=pair, **called)
        elif variable in first:
            yield in_instance(term, first[variable], second, voice)
        elif variable in second:
            yield mistake(voice, "other", "second_changed", pair=voice.binding(variable, second[variable]), **called)
        else:
            yield mistake(voice, "other", "pair_extra", pair=pair)
    if absent := next((variable for variable in done.result if variable not in dict(pairs)), None):
        yield mistake(voice, "incomplete", "pair_missing", variable=absent)


def _chained(given: Substitution, done: Composition, voice: Voice) -> Mistake | None:
    """Whether the reply is the composition with the second's bindings applied one after another."""
    updated = [(variable, next(_in_sequence(term, done.second))) for variable, term in done.first.items()]
    if given != Substitution(
        pair for pair in Substitution([*done.second.items(), *updated]).items() if pair[0] != pair[1]
    ):
        return None
    variable, term = next(pair for pair, right in zip(updated, done.updated, strict=True) if pair != right)
    return in_instance(term, done.first[variable], done.second, voice)


def _stale(given: Substitution, done: Composition) -> Binding | None:
    """A pair of the first substitution that the second should have changed."""
    return next(((variable, given[variable]) for variable, term in done.updated if given[variable] != term), None)


def _forgotten(reply: Written, done: Composition, names: tuple[Spans, Spans], voice: Voice) -> Mistake | None:
    """The right pairs, and besides them only some that had to be deleted."""
    given, right = Counter(reply.pairs), Counter[tuple[Term, Term]](done.result.items())
    extra = list(given - right)
    if right - given or not extra or not set(extra) <= {*done.trivial, *done.shadowed}:
        return None
    variable, term = extra[0]
    assert isinstance(variable, Var)
    key = "trivial" if variable == term else "shadowed"
    pair = voice.binding(variable, term)
    wrong = mistake(voice, "deletion_forgotten", key, pair=pair, variable=variable, first=names[0], second=names[1])
    if key == "shadowed" and variable not in done.result and term in _in_sequence(done.first[variable], done.second):
        return wrong._replace(lines=[*wrong.lines, voice.line("mistakes.or_in_sequence", second=names[1])])
    return wrong


# Matching


def in_match(
    reply: Written | None, wanted: Sequence[Requirement], voice: Voice, strictly: bool = True
) -> Mistake | None:
    """The reply must turn each general term into its specific one. None says that nothing does.

    `strictly`, it must also leave alone every variable that the requirements are not about.
    """
    right = match(wanted)
    if reply is None:
        return None if isinstance(right, Mismatch) else mistake(voice, "match_missed")
    if wrong := in_form(reply, voice):
        return wrong
    given = reply.substitution
    for _, general, specific in wanted:
        if given.apply(general) != specific:
            kind = "both_sides" if given.apply(general) == given.apply(specific) else "wrong_match"
            return mistake(voice, kind, general=general, instance=given.apply(general), specific=specific)
    extra = next((pair for pair in given.items() if all(pair[0] != each.variable for each in wanted)), None)
    return mistake(voice, "wrong_match", "pair_extra", pair=voice.binding(*extra)) if extra and strictly else None
