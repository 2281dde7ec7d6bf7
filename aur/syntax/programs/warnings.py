"""Clauses that read, but are likely to be slips."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from aur.syntax.lexer import lex_prolog
from aur.syntax.programs.reader import Program
from aur.syntax.tokens import flat
from aur.terms import Term, Var, subterms


class Oddity(NamedTuple):
    number: int
    """Of its clause."""
    kind: Literal["capital_functor", "gap_before_arguments", "lone_variable", "repeated_clause"]
    name: str
    """What it is about."""


def oddities(program: Program) -> Iterator[Oddity]:
    """At most one for each clause."""
    firsts: dict[Term, int] = {}
    for rule, clause in zip(program.rules, program.texts, strict=True):
        tokens = list(flat(lex_prolog(clause.text).tokens))
        calls = [
            (name.text, after.gap) for name, after in pairwise(tokens) if name.type == "NAME" and after.text == "("
        ]
        spaced = [name for name, gap in calls if gap and "\n" not in gap and not program.operators.has(name)]
        counts = Counter(term.name for term in subterms(rule.head, rule.body) if isinstance(term, Var))
        lone = [name for name, count in counts.items() if count == 1 and not name.startswith("_")]
        if capitals := [name for name, _ in calls if name[0].isupper()]:
            yield Oddity(rule.number, "capital_functor", capitals[0])
        elif spaced:
            yield Oddity(rule.number, "gap_before_arguments", spaced[0])
        elif firsts.setdefault(rule.term, rule.number) != rule.number:
            yield Oddity(rule.number, "repeated_clause", str(firsts[rule.term]))
        elif lone := [name for name in lone if any(token.text == name for token in tokens)]:
            yield Oddity(rule.number, "lone_variable", lone[0])
