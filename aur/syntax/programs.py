"""Prolog programs and goals. Whatever the student's settings, a variable starts with a capital, as in Prolog."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from aur.base.errors import InputError
from aur.syntax import grammar
from aur.syntax.marks import shorten
from aur.syntax.names import Scope
from aur.syntax.parser import parse
from aur.syntax.rewriting import Rewritten
from aur.terms import CONS, Const, Struct, Term, Var, fold, is_a, rebuild

LONGEST = 200_000
TRUE = Const("true")
CONNECTIVES = {(",", 2), (";", 2), ("->", 2), ("\\+", 1), ("not", 1)}
COMPARISONS = ("<", ">", "=<", ">=", "=:=", "=\\=")
BUILT_IN = {
    *CONNECTIVES,
    ("call", 1),
    *((name, 0) for name in ("true", "fail", "false", "!")),
    *((name, 2) for name in ("=", "\\=", "==", "\\==", "is", *COMPARISONS)),
}


class Rule(NamedTuple):
    """A clause of a program. A fact's body is `true`."""

    number: int
    head: Term
    body: Term

    @property
    def term(self) -> Term:
        return self.head if self.body == TRUE else Struct(":-", (self.head, self.body))


class Program(NamedTuple):
    rules: tuple[Rule, ...]
    directives: tuple[str, ...] = ()
    """The names of those that were passed over."""


@lru_cache(maxsize=8)
def read_program(text: str) -> Program:
    if len(text) > LONGEST:
        raise InputError("logic.long_program", size=LONGEST // 1000)
    rules, directives = list[Rule](), list[str]()
    for start, clause in _clauses(text):
        try:
            if found := re.match(r"[:?]-\s*(\w+|\S)", clause):
                directives.append(found[1])
            else:
                rules.append(_rule(len(rules) + 1, _term(clause)))
        except InputError as error:
            raise InputError(error.key, start + error.offset, **error.values) from None
    return Program(tuple(rules), tuple(dict.fromkeys(directives)))


def names_a_program(statement: str) -> bool:
    """Whether it is `programa('familia.pl')`, and not `programa.` with the clauses after it."""
    return re.match(r"programa?\s*\(", statement) is not None


def _clauses(text: str) -> Iterator[tuple[int, str]]:
    """Each with its offset. What cannot be cut into tokens goes with the last, whose reading then says why."""
    start, end = None, 0
    for token in grammar.tokens(text, everything=True):
        if start is None and not re.match(r"[\s%]|/\*", token):
            start = token.start_pos
        end = token.end_pos or 0
        if token.type == "_END" and start is not None:
            yield start, text[start : token.start_pos]
            start = None
    if start is not None or text[end:].strip():
        start = end if start is None else start
        yield start, text[start:]


def _term(text: str) -> Term:
    reading = parse(Rewritten(text), Scope())
    return reading.tidy(reading.whole)[0]


def _rule(number: int, term: Term) -> Rule:
    head, body = term.args if is_a(term, ":-", 2) else (term, TRUE)
    if is_a(term, "-->", 2) or is_a(term, "=>", 2):
        raise InputError("logic.not_covered_rule", sign=term.name)
    if (head.name, len(head.args)) in BUILT_IN:
        raise InputError("logic.redefines", name=f"{head.name}/{len(head.args)}")
    if head.kind not in ("atom", "compound") or head.name in (CONS, "∨", "¬", ":-", ":"):
        raise InputError("logic.not_a_head", term=shorten(head, 60))
    return Rule(number, head, as_goal(body))


def typed_program(statement: str) -> tuple[int, str] | None:
    """The clauses between `programa.` and `fin_programa`, after their offset."""
    found = re.fullmatch(r"(?s)programa?\.(?P<clauses>.*)(?:fin_programa|end_program)", statement)
    return (found.start("clauses"), found["clauses"]) if found else None


def read_goal(text: str) -> Term:
    return as_goal(_term(text))


def as_goal(body: Term) -> Term:
    """A variable that stands as a goal is called, so that a cut that it comes to hold stays inside it."""

    def leaf(term: Term) -> Term:
        if term.kind in ("number", "string"):
            raise InputError("logic.not_a_goal", term=shorten(term, 60))
        return Struct("call", [term]) if isinstance(term, Var) else term

    return fold([body], leaf, rebuild, lambda term: (term.name, len(term.args)) in CONNECTIVES)[0]
