"""Reading and judging a common part, a frontier and a multiequation."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from aur.algorithms.unification.multiequations import Multiequation, compactify, decompose, equate
from aur.algorithms.unification.outcomes import Clash
from aur.base.errors import InputError
from aur.explain.voice import Voice
from aur.syntax.answers import values
from aur.syntax.answers.working import Reply
from aur.terms import Path, Term, Var, same_symbol
from aur.tutor import mistakes
from aur.tutor.arithmetic import same_value
from aur.tutor.mistakes import Mistake, mistake


def multiequations_in(reply: Reply) -> list[Multiequation]:
    if reply.is_nothing:
        return []
    found = [equate(group) for group in values.multiequations(reply).groups]
    if not all(equation.S for equation in found):
        raise InputError("tutor.expected_multiequations")
    return found


def common_part_in(reply: Reply) -> Term | None:
    """None if the reply says that there is none."""
    if reply.conclusion == "yes":
        raise InputError("tutor.yes_but_which")
    return None if reply.is_nothing or reply.means("clash") else values.term(reply)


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
        named = {
            "where": mistakes.place([reply], path, voice),
            "given": voice.term(given),
            "terms": voice.terms(column, "()"),
        }
        if free:
            yield mistake(voice, "common_part", "variable_expected", **named)
        elif isinstance(given, Var):
            yield mistake(voice, "common_part", "symbol_expected", **named)
        elif same_value(given, column[0]):
            yield mistake(voice, "arithmetic", left=column[0], right=given)
        else:
            yield mistake(voice, "other", "symbol_expected", **named)
