"""Clauses and goals, and what cannot be one."""

from __future__ import annotations

from typing import NamedTuple

from aur.base.errors import InputError
from aur.syntax.marks import shorten
from aur.terms import CONS, Const, Struct, Term, Var, fold, is_a, rebuild

Predicate = tuple[str, int]
"""A name and an arity."""

TRUE = Const("true")
CONNECTIVES = {(",", 2), (";", 2), ("|", 2), ("->", 2), ("*->", 2), ("\\+", 1)}
COMPARISONS = ("<", ">", "=<", ">=", "=:=", "=\\=")
RESERVED = {
    *CONNECTIVES,
    ("call", 1),
    *((name, 0) for name in ("true", "fail", "false", "!")),
    *((name, 2) for name in ("=", "\\=", "==", "\\==", "is", *COMPARISONS)),
}
"""The predicates that a program may not define."""


class Rule(NamedTuple):
    """A clause of a program. A fact's body is `true`."""

    number: int
    head: Term
    body: Term

    @property
    def term(self) -> Term:
        return self.head if self.body == TRUE else Struct(":-", (self.head, self.body))


def predicate_of(goal: Term) -> Predicate:
    return goal.name, len(goal.args)


def indicator(predicate: Predicate) -> str:
    """As Prolog names it: append/3."""
    return f"{predicate[0]}/{predicate[1]}"


def as_rule(number: int, term: Term) -> Rule:
    head, body = term.args if is_a(term, ":-", 2) else (term, TRUE)
    if is_a(term, "=>", 2):
        raise InputError("logic.not_covered_rule", sign=term.name)
    if predicate_of(head) in RESERVED:
        raise InputError("logic.redefines", name=indicator(predicate_of(head)))
    if head.kind not in ("atom", "compound") or head.name in (CONS, "∨", "¬", ":-", ":"):
        raise InputError("logic.not_a_head", term=shorten(head, 60))
    return Rule(number, _without_empty_parentheses(head), as_goal(body))


def as_goal(body: Term) -> Term:
    """A variable that stands as a goal is called, so that a cut that it comes to hold stays inside it."""

    def leaf(term: Term) -> Term:
        if term.kind in ("number", "string"):
            raise InputError("logic.not_a_goal", term=shorten(term, 60))
        return Struct("call", [term]) if isinstance(term, Var) else _without_empty_parentheses(term)

    return fold([body], leaf, rebuild, lambda term: predicate_of(term) in CONNECTIVES)[0]


def _without_empty_parentheses(goal: Term) -> Term:
    """As a goal or a head, `p()` is `p`."""
    return Const(goal.name) if goal.kind == "compound" and not goal.args else goal


def simple_goals(body: Term) -> list[Term]:
    """The goals between its connectives, from left to right."""
    found, pending = [], [body]
    while pending:
        if predicate_of(goal := pending.pop()) in CONNECTIVES:
            pending += reversed(goal.args)
        else:
            found.append(goal)
    return found
