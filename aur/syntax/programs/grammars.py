"""Grammar rules as the clauses that they stand for.

`frase --> sujeto, [come].` is `frase(S0, S) :- sujeto(S0, S1), S1 = [come|S].`: each part takes its words from the
front of one list, and leaves the next.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from aur.base.errors import InputError
from aur.syntax.marks import shorten
from aur.syntax.programs.rules import TRUE
from aur.terms import CONS, NIL, Const, Struct, Term, Var, chain, is_a, make_list, unchain, variables

_DEEPEST = 100


def as_clause(rule: Term) -> Term:
    """The words that start the body go into the head, as a person would write them."""
    head, body = rule.args
    taken = {variable.key for variable in variables(rule)}
    fresh = (Var(name) for name in (f"S{number or ''}" for number in count()) if name not in taken)
    end, start = next(fresh), next(fresh)
    if is_a(head, ",", 2):  # the words after the comma are put back
        head, put_back = head.args
        left = next(fresh)
        goal = Struct(",", [as_body(body, start, left, fresh), as_body(put_back, end, left, fresh)])
        return Struct(":-", [_extended(head, start, end), goal])
    first, *others = unchain(",", body)
    if (words := _words(first)) is None:
        return Struct(":-", [_extended(head, start, end), as_body(body, start, end, fresh)])
    if not others:
        return _extended(head, make_list(words, end), end)
    return Struct(":-", [_extended(head, make_list(words, start), end), as_body(chain(",", others), start, end, fresh)])


def as_body(body: Term, start: Term, end: Term, fresh: Iterator[Var], depth: int = 0) -> Term:
    """The goal that holds when `start` is a phrase of `body` followed by `end`."""

    def part(term: Term, before: Term, after: Term) -> Term:
        return as_body(term, before, after, fresh, depth + 1)

    if depth > _DEEPEST:
        raise InputError("logic.not_in_a_grammar", term=shorten(body, 60))
    if isinstance(body, Var):
        return Struct("phrase", [body, start, end])
    if (words := _words(body)) is not None:
        return Struct("=", [start, make_list(words, end)])
    if is_a(body, ",", 2):
        return _sequence(unchain(",", body), start, end, fresh, depth + 1)
    if is_a(body, ";", 2) or is_a(body, "|", 2):
        return chain(";", [part(each, start, end) for each in unchain(body.name, body)])
    if is_a(body, "->", 2):
        middle = next(fresh)
        return Struct("->", [part(body.args[0], start, middle), part(body.args[1], middle, end)])
    if (goal := _without_words(body, start, fresh, depth)) is not None:
        return Struct(",", [goal, Struct("=", [start, end])])
    return _extended(body, start, end)


def _sequence(parts: list[Term], start: Term, end: Term, fresh: Iterator[Var], depth: int) -> Term:
    goals = []
    for part in parts[:-1]:
        if (goal := _without_words(part, start, fresh, depth)) is None:
            middle = next(fresh)
            goal, start = as_body(part, start, middle, fresh, depth), middle
        goals.append(goal)
    return chain(",", [*goals, as_body(parts[-1], start, end, fresh, depth)])


def _without_words(part: Term, start: Term, fresh: Iterator[Var], depth: int) -> Term | None:
    """The goal of a part that takes no words: `{Goal}`, a cut or a negation."""
    if is_a(part, "{}", 1):
        return part.args[0]
    if is_a(part, "\\+", 1):
        return Struct("\\+", [as_body(part.args[0], start, next(fresh), fresh, depth + 1)])
    if part == Const("{}"):
        return TRUE
    return part if part == Const("!") else None


def _words(part: Term) -> list[Term] | None:
    """Those of a list, or the codes of a string. None for anything else."""
    if part.kind == "string":
        return [Const(str(ord(character)), "number") for character in part.name]
    *items, tail = unchain(CONS, part)
    if items and tail != NIL:
        raise InputError("logic.not_in_a_grammar", term=shorten(part, 60))
    return items if tail == NIL else None


def _extended(symbol: Term, start: Term, end: Term) -> Term:
    if symbol.kind not in ("atom", "compound") or symbol.name == CONS:
        raise InputError("logic.not_in_a_grammar", term=shorten(symbol, 60))
    return Struct(symbol.name, [*symbol.args, start, end])
