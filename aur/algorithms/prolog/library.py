"""The predicates of library.pl, and the names of those that SWI-Prolog has and aur does not."""

from __future__ import annotations

import os.path
import re
from functools import cache

from aur.syntax.programs.reader import Program
from aur.syntax.programs.rules import Predicate, Rule, indicator, predicate_of, simple_goals
from aur.syntax.programs.splitting import ClauseText, clause_texts


def rules_of(predicate: Predicate) -> list[Rule]:
    return [rule for rule in rules_named(predicate[0]) if predicate_of(rule.head) == predicate]


@cache
def rules_named(name: str) -> list[Rule]:
    """Only what is called is parsed, which keeps a query quick."""
    program = Program()
    for clause in texts().get(name, ()):
        program.take(clause)
    assert not program.errors
    return program.rules


def with_helpers(name: str) -> list[Rule]:
    """The clauses with this name, and those of the helpers that they call, numbered in a row."""
    names, rules = [name], list[Rule]()
    for each in names:
        rules += rules_named(each)
        called = (goal.name for rule in rules_named(each) for goal in simple_goals(rule.body))
        names += [helper for helper in dict.fromkeys(called) if is_a_helper(helper) and helper not in names]
    return [rule._replace(number=number) for number, rule in enumerate(rules, 1)]


def is_a_helper(name: str) -> bool:
    """Whether only the library itself may call it."""
    return name.endswith("_")


@cache
def texts() -> dict[str, list[ClauseText]]:
    """The clauses under the name of their heads."""
    found: dict[str, list[ClauseText]] = {}
    for clause in clause_texts(_read("library.pl")):
        found.setdefault(re.split(r"\W", clause.text, maxsplit=1)[0], []).append(clause)
    return found


def is_not_covered(predicate: Predicate) -> bool:
    return indicator(predicate) in _not_covered()


@cache
def _not_covered() -> frozenset[str]:
    return frozenset(re.sub(r"(?m)^% .*", "", _read("not_covered.txt")).split())


def _read(name: str) -> str:
    with open(os.path.join(os.path.dirname(__file__), name), encoding="utf-8") as stream:
        return stream.read()
