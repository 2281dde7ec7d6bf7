"""Reading and judging a common part, a frontier and a multiequation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce

from aur.algorithms.unification.multiequations import Multiequation, compactify, decompose, equate
from aur.algorithms.unification.outcomes import Clash
from aur.base.errors import InputError
from aur.explain.voice import Voice
from aur.syntax.operators import Bare, LeftSide, is_bare, split
from aur.syntax.parser import Reading
from aur.syntax.statements import find_problem
from aur.terms import Path, Term, Var, same_symbol
from aur.tutor import mistakes
from aur.tutor.arithmetic import same_value
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.replies import NONE, NOTHING, phrase_in

NO_COMMON_PART = (*NONE, "∅", "choque", "clash")


def multiequations_in(reading: Reading) -> list[Multiequation]:
    """Multiequations, or plain equations that say the same."""
    if phrase_in(reading) in NOTHING:
        return []
    problem = find_problem([*map(_without_braces, reading.terms)], reading, "multieq")
    found = [equate(group) for group in problem.groups] if problem else []
    if not found or not all(equation.S for equation in found):
        raise InputError("tutor.expected_multiequations")
    return found


def _without_braces(term: Term) -> Term:
    """`{X, Y} = t`, whose right side lacks its parentheses, as `X = Y = t`."""
    if not is_bare(term, "=") or not is_bare(left := term.args[0], "{}") or isinstance(left, LeftSide):
        return term
    if term.args[1].name in ("∅", "{}") or not all(isinstance(name, Var) for name in split(left.args[0], ",")):
        return term
    return reduce(lambda rest, name: Bare("=", (name, rest)), split(left.args[0], ","), term.args[1])


def in_multiequations(
    reply: Iterable[Multiequation], right: Iterable[Multiequation], kind: str, voice: Voice
) -> Mistake | None:
    """They are compared once compactified, in any order. `{x} = ∅` says nothing, and may be left out."""
    given, wanted = _classes(reply), _classes(right)
    if given == wanted:
        return None
    if stray := next((members for members in given if members not in wanted), None):
        near = next((members for members in wanted if members & stray), frozenset())
        if extra := stray - near:
            return mistake(voice, kind, "not_in_class", terms=voice.terms(sorted(extra, key=str)))
        return mistake(voice, kind, "class_incomplete", terms=voice.terms(sorted(stray, key=str)))
    absent = next(members for members in wanted if members not in given)
    return mistake(voice, kind, "class_missing", variable=min((t for t in absent if isinstance(t, Var)), key=str))


def _classes(equations: Iterable[Multiequation]) -> set[frozenset[Term]]:
    return {members for each in compactify(equations) if len(members := frozenset((*each.S, *each.M))) > 1}


def in_common_part(reply: Term | None, terms: Sequence[Term], voice: Voice) -> Mistake | None:
    """None is the reply that there is none."""
    if isinstance(parts := decompose(terms), Clash):
        return None if reply is None else mistakes.clash_missed(*parts, voice)
    if reply is None:
        return mistake(voice, "clash_false", why=voice.words("mistakes.has_common_part"))
    return next(_faults(reply, terms, voice), None)


def _faults(reply: Term, terms: Sequence[Term], voice: Voice) -> Iterator[Mistake]:
    """The places where the reply is no common part of the terms, which have one. Any variable of a place will do."""
    pending: list[tuple[Path, Term, tuple[Term, ...]]] = [((), reply, tuple(terms))]
    while pending:
        path, given, column = pending.pop()
        free = [term for term in column if isinstance(term, Var)]
        if given in free:
            continue
        if not free and same_symbol(given, column[0]):
            below = enumerate(zip(given.args, zip(*(term.args for term in column), strict=True), strict=True))
            pending += reversed([((*path, index), part, parts) for index, (part, parts) in below])
            continue
        values = {
            "where": mistakes.place([reply], path, voice),
            "given": voice.term(given),
            "terms": voice.terms(column, "()"),
        }
        if free:
            yield mistake(voice, "common_part", "variable_expected", **values)
        elif isinstance(given, Var):
            yield mistake(voice, "common_part", "symbol_expected", **values)
        elif same_value(given, column[0]):
            yield mistake(voice, "arithmetic", left=column[0], right=given)
        else:
            yield mistake(voice, "other", "symbol_expected", **values)
