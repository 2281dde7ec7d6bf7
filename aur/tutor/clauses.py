"""Reading clauses in a reply, and naming a wrong resolvent."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, product

from aur.algorithms.resolution.binary import attempts, rename_apart, sign_and_atom
from aur.algorithms.resolution.subsumption import are_variants, matchings
from aur.algorithms.unification.disagreement import distinct
from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Unified
from aur.base import limits
from aur.explain.resolution.refutation import clause_spans
from aur.explain.voice import Voice
from aur.problems import Clause
from aur.substitutions import apply, expand
from aur.syntax.clauses import read_clause
from aur.syntax.operators import WORD, is_bare, split
from aur.syntax.parser import Reading
from aur.terms import CONS, Term, is_a, unchain
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.replies import NONE, phrase_in

_EMPTY = ("vacia", "clausulavacia", "laclausulavacia", "empty", "emptyclause", "theemptyclause")


def clause_in(reading: Reading) -> Clause | None:
    """One clause, whose literals commas may also join. None if the reply says that there is none."""
    if (phrase := phrase_in(reading)) in _EMPTY:
        return ()
    if phrase in NONE:
        return None
    return tuple(literal for term in reading.terms for literal in read_clause(term, reading))


def clauses_in(reading: Reading, expected: int) -> list[Clause]:
    """Some clauses. `{p, q}` is one clause if just one is `expected`, and otherwise two."""
    if (phrase := phrase_in(reading)) in NONE or (phrase in ("{}", "[]", "∅") and not expected):
        return []
    terms = [part for term in reading.terms for part in split(term, WORD)]
    inside = split(terms[0].args[0], ",", WORD) if is_bare(terms[0], "{}") else []
    if is_a(terms[0], CONS, 2):
        inside = unchain(CONS, terms[0])[:-1]
    if len(terms) == 1 and inside and (expected > 1 or any(map(_is_several, inside))):
        terms = inside
    return [()] if phrase in _EMPTY else [read_clause(term, reading) for term in terms]


def _is_several(term: Term) -> bool:
    return term.name in ("∨", ";", "|", "{}", CONS, "□")


def apart(one: Clause, other: Clause, convention: str) -> Clause:
    """The second clause, with no variable of the first."""
    return tuple(apply(rename_apart(one, other, convention), other))


def resolvents(one: Clause, other: Clause) -> list[Clause]:
    """Of two clauses, as they stand."""
    return [found.resolvent for found in islice(attempts(one, other), limits.STEPS) if found.resolvent is not None]


def among(clause: Clause, clauses: Sequence[Clause] | Iterator[Clause]) -> bool:
    return any(are_variants(clause, other) for other in clauses)


def in_resolvent(reply: Clause, one: Clause, second: Clause, voice: Voice) -> Mistake | None:
    """Any resolvent of the two clauses is right, whatever its variables are called."""
    other, shown = apart(one, second, voice.convention), clause_spans(reply, voice)
    if among(reply, right := resolvents(one, other)):
        return None
    if among(reply, resolvents(one, second)):
        return mistake(voice, "not_renamed", clause=shown)
    for kind, faulty in (("not_applied", _unapplied), ("two_pairs", _two_pairs), ("same_sign", _same_sign)):
        if any(among(reply, faulty(one, clause)) for clause in (other, second)):
            return mistake(voice, kind, clause=shown)
    if any(len(reply) <= len(clause) and next(matchings(clause, reply), None) is not None for clause in right):
        kind = "not_most_general" if any(len(reply) == len(clause) for clause in right) else "factor_needed"
        return mistake(voice, kind, "too_specific" if kind == "not_most_general" else "hidden_factor", clause=shown)
    if any(len(reply) < len(clause) and next(matchings(reply, clause), None) is not None for clause in right):
        return mistake(voice, "incomplete", "literal_missing", clause=shown)
    return mistake(voice, "other", "no_resolvent", clause=shown)


def _without(clause: Clause, *literals: Term) -> list[Term]:
    return [literal for literal in clause if literal not in literals]


def _unapplied(one: Clause, other: Clause) -> Iterator[Clause]:
    """The unifier is left out of what remains of one clause, or of both."""
    for found in islice(attempts(one, other), limits.ITEMS):
        rests = _without(one, one[found.first]), _without(other, other[found.second])
        if found.mgu is not None:
            yield from (distinct([*a, *b]) for a, b in product(*((rest, apply(found.mgu, rest)) for rest in rests)))


def _two_pairs(one: Clause, other: Clause) -> Iterator[Clause]:
    pairs = [(one[found.first], other[found.second]) for found in islice(attempts(one, other), limits.ITEMS)]
    for both in combinations(pairs, 2):
        if both[0][0] != both[1][0] and both[0][1] != both[1][1]:
            yield from _removing(both, one, other)


def _same_sign(one: Clause, other: Clause) -> Iterator[Clause]:
    for pair in islice(product(one, other), limits.STEPS):
        if sign_and_atom(pair[0])[0] == sign_and_atom(pair[1])[0]:
            yield from _removing([pair], one, other)


def _removing(pairs: Sequence[tuple[Term, Term]], one: Clause, other: Clause) -> Iterator[Clause]:
    """What is left when these pairs of literals are unified and struck out, whatever their signs."""
    outcome = unify_pairs([(sign_and_atom(left)[1], sign_and_atom(right)[1]) for left, right in pairs])
    if isinstance(outcome, Unified):
        rest = [*_without(one, *(left for left, _ in pairs)), *_without(other, *(right for _, right in pairs))]
        yield distinct(apply(expand(outcome.triangular), rest))
