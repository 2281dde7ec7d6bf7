"""Naming a wrong reply. Each function gives None for a right one.

A mistake is recognised by making it: if the reply is what the faulty procedure gives, that is its name.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

from aur.algorithms.answers import Run
from aur.algorithms.composition import Composition
from aur.algorithms.disagreement import disagreement, disagreements, first_clash
from aur.algorithms.outcomes import Clash
from aur.explain.lines import Line, Spans
from aur.explain.reasons import reason
from aur.explain.voice import Part, Voice
from aur.substitutions import Binding, Substitution, bind, compose
from aur.syntax.marks import mark_at, mark_variable
from aur.syntax.notation import binding_text
from aur.terms import CONS, Path, Term, Var, is_a, occurs, subterm_at, variables
from aur.tutor.arithmetic import evaluated, same_value
from aur.tutor.grading import grade, wrongly_bound
from aur.tutor.replies import Written
from aur.tutor.verdicts import unequal

_FEW = 4
"""Up to this many bindings, every order of applying them is tried."""


class Mistake(NamedTuple):
    kind: str
    """What progress counts. Its name for the student is `mistakes.name_<kind>`."""
    lines: Sequence[Line]


def mistake(voice: Voice, kind: str, key: str = "", /, **values: Part) -> Mistake:
    """A mistake explained by the message `key`, which is usually named after its kind."""
    return Mistake(kind, [voice.line(f"mistakes.{key or kind}", **values)])


def whole(term: Term, voice: Voice) -> Spans:
    """A term that may be an equation, without parentheses around it."""
    return voice.term(term, priority=1200)


def place(terms: Sequence[Term], path: Path, voice: Voice) -> Spans:
    """A place in some terms, by the subterms that enclose it."""
    if not path:
        return voice.words("mistakes.at_root")
    parents = list(dict.fromkeys(subterm_at(term, path[:-1]) for term in terms))
    named = voice.words("trace.these_two", left=parents[0], right=parents[1]) if len(parents) == 2 else None
    listed = named or (voice.terms(parents) if parents[1:] else whole(parents[0], voice))
    if is_a(parents[0], CONS, 2):
        return voice.words("mistakes.at_tail" if path[-1] else "mistakes.at_head", terms=listed)
    if is_a(parents[0], "=", 2):
        return voice.words("mistakes.at_right" if path[-1] else "mistakes.at_left", terms=listed)
    return voice.words("mistakes.at_argument", number=path[-1] + 1, terms=listed)


def departure(reply: Term, right: Term, voice: Voice) -> Mistake:
    """When no name fits: the first place where the reply is not the right term."""
    found = disagreement((reply, right))
    assert found is not None
    given, wanted = (whole(term, voice) for term in found.terms)
    if not found.path:
        return mistake(voice, "other", "departs_at_root", given=given, wanted=wanted)
    where = place([mark_at(reply, found.path)], found.path, voice)
    return mistake(voice, "other", "departs", where=where, given=given, wanted=wanted)


# Clashes and cycles


def clash_missed(left: Term, right: Term, voice: Voice) -> Mistake:
    """The student went on as if these two could be made equal."""
    if same_value(left, right):
        return mistake(voice, "arithmetic", left=left, right=right)
    kind = "arity_missed" if left.name == right.name and left.args and right.args else "clash_missed"
    return mistake(voice, kind, "clash_missed", left=left, right=right, reason=reason(Clash(left, right), voice))


def occurs_missed(variable: Var, term: Term, voice: Voice) -> Mistake:
    return mistake(voice, "occurs_missed", variable=variable, term=mark_variable(variable, term))


def occurs_false(variable: Var, term: Term, voice: Voice) -> Mistake:
    if term.ground:
        return mistake(voice, "occurs_false", "occurs_ground", variable=variable, term=term)
    return mistake(voice, "occurs_false", variable=variable, term=term, variables=voice.terms(variables(term)))


def false_failure(why: Spans, solvable: bool | None, voice: Voice) -> Mistake:
    """The student sees a clash where there is none."""
    return mistake(voice, "gave_up" if solvable else "clash_false", "clash_false", why=why)


def called_equal(terms: Sequence[Term], voice: Voice) -> Mistake:
    """The student says that these different terms are equal."""
    places = list(disagreements(terms))
    if len(set(evaluated(terms))) == 1:
        return _worked_out(terms[1:], terms[:1], voice)
    if not any(isinstance(term, Var) for term in places[0].terms) and (clash := first_clash(places[0].terms)):
        return clash_missed(*clash, voice)
    return mistake(voice, "equality", "not_equal", where=place(terms, places[0].path, voice))


# The disagreement


def in_disagreement(reply: Sequence[Term], terms: Sequence[Term], voice: Voice) -> Mistake | None:
    found = disagreement(terms)
    assert found is not None
    given, wanted, shown = set(reply), set(found.terms), voice.terms(reply)
    if given == wanted:
        return None
    if len(given) == 1:
        return mistake(voice, "other", "no_disagreement", pair=shown)
    for path, column in _columns(terms):
        if set(column) != given:
            continue
        if path == found.path[: len(path)]:
            return mistake(voice, "too_shallow", pair=shown)
        if found.path != path[: len(found.path)]:
            return mistake(voice, "not_first", pair=shown)
        if clash := first_clash(found.terms):
            return clash_missed(*clash, voice)
    if set(evaluated(reply)) == set(evaluated(found.terms)):
        return _worked_out(reply, found.terms, voice)
    if given < wanted:
        return mistake(voice, "incomplete", "set_incomplete", missing=next(t for t in found.terms if t not in given))
    stray = next(term for term in reply if term not in wanted)
    if not stray.args and (cut := next((t for t in found.terms if t.args and t.name == stray.name), None)):
        return mistake(voice, "symbol_only", symbol=stray, term=cut)
    return mistake(voice, "other", "not_there", where=place(terms, found.path, voice), stray=stray)


def _columns(terms: Sequence[Term]) -> Iterator[tuple[Path, tuple[Term, ...]]]:
    """What the terms have at each place that all of them reach, even under different functors. Leftmost first."""
    pending: list[tuple[Path, tuple[Term, ...]]] = [((), tuple(terms))]
    seen = set()
    while pending:
        path, column = pending.pop()
        if column not in seen:
            seen.add(column)
            yield path, column
            arguments = enumerate(zip(*(term.args for term in column), strict=False))
            pending += reversed([((*path, index), below) for index, below in arguments])


def _worked_out(reply: Sequence[Term], right: Sequence[Term], voice: Voice) -> Mistake:
    """The reply has the right values, and not the right terms."""
    pairs = ((wanted, given) for given in reply for wanted in right if same_value(given, wanted))
    wanted, given = next(pairs)
    found = disagreement((wanted, given))
    assert found is not None
    for index in found.path:  # down to the sum itself
        if not same_value(wanted.args[index], given.args[index]):
            break
        wanted, given = wanted.args[index], given.args[index]
    return mistake(voice, "arithmetic", left=wanted, right=given)


# Bindings


def in_form(reply: Written, voice: Voice) -> Mistake | None:
    """What keeps some bindings from being a substitution at all."""
    culprit = wrongly_bound(reply.pairs)
    if reply.other_notation:
        wrong = other_notation(reply.other_notation, voice)
        read = [] if culprit is None else [voice.line("mistakes.read_as_binding", term=culprit)]
        return Mistake(wrong.kind, [*wrong.lines, *read])
    if culprit is None:
        return None
    return mistake(voice, "binds_twice" if isinstance(culprit, Var) else "binds_non_variable", term=culprit)


def other_notation(other: str | None, voice: Voice) -> Mistake:
    """`other` is None when the pairs are just reversed."""
    variable = "x" if voice.convention == "logic" else "X"
    example = voice.formula(binding_text(variable, "t", voice.settings.notation))
    return mistake(
        voice, "other_notation", "" if other else "reversed", other=other or "", example=example, variable=variable
    )


def in_binding(reply: Written, d: Sequence[Term], options: Sequence[Binding], voice: Voice) -> Mistake | None:
    """`reply` has one pair at most, and `options` are the bindings that the disagreement `d` allows."""
    if wrong := in_form(reply, voice):
        return wrong
    ((variable, term),) = reply.pairs
    assert isinstance(variable, Var)
    if (variable, term) in options:
        return None
    if variable == term:
        return mistake(voice, "other", "binds_itself", variable=variable)
    if occurs(variable, term):
        return occurs_missed(variable, term, voice)
    values = [value for target, value in options if target == variable]
    if not values:
        return mistake(voice, "other", "not_in_disagreement", variable=variable, pair=voice.terms(d))
    if any(same_value(term, value) for value in values):
        return _worked_out([term], values, voice)
    return mistake(voice, "other", "wrong_value", variable=variable, term=term, pair=voice.terms(d))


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
        return _worked_out([reply], [right], voice)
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
        kept = _forgotten(reply, done, names, voice) if wrong.kind == "binds_twice" else None
        return kept or wrong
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
    for variable, term in given.items():
        if variable in first and term != second.apply(first[variable]):
            if (variable, term) in done.shadowed:
                return mistake(
                    voice,
                    "deletion_forgotten",
                    "shadowed",
                    pair=voice.binding(variable, term),
                    variable=variable,
                    **called,
                )
            if term == first[variable]:
                return mistake(voice, "not_composed", "only_joined", pair=voice.binding(variable, term), **called)
            return in_instance(term, first[variable], second, voice)
        if variable not in first and variable in second and term != second[variable]:
            return mistake(voice, "other", "second_changed", pair=voice.binding(variable, second[variable]), **called)
    if absent := next((pair for pair in right.items() if pair[0] not in given), None):
        return mistake(voice, "incomplete", "pair_missing", variable=absent[0])
    extra = next(pair for pair in given.items() if pair[0] not in right)
    return mistake(voice, "other", "pair_extra", pair=voice.binding(*extra))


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


# The unifier


def in_unifier(reply: Written, run: Run, voice: Voice) -> Mistake | None:
    """Any most general unifier is right. The diagnosis does not give one away."""
    if wrong := in_form(reply, voice):
        return wrong
    result = grade(run, reply.pairs)
    if result.verdict == "correct":
        return None
    if result.verdict == "extra_variables":
        return mistake(voice, "extra_variables", variables=voice.terms(result.extra))
    if result.difference is None:
        return mistake(voice, "not_most_general", rest=voice.bindings(result.rest.items()))
    lines = unequal(result.difference, voice)
    if result.verdict == "not_composed":
        stale = next(pair for pair in result.answer.items() if result.answer.apply(pair[1]) != pair[1])
        inner = next(variable for variable in variables(stale[1]) if variable in result.answer)
        return Mistake(
            "not_composed", [voice.line("mistakes.not_composed", pair=voice.binding(*stale), variable=inner), *lines]
        )
    if same_value(*result.difference.instances):
        return _worked_out(result.difference.instances[:1], result.difference.instances[1:], voice)
    return Mistake("not_unifier", lines)
