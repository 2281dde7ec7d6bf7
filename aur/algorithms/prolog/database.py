"""Whose clauses a goal is put to: the program's, or the library's."""

from __future__ import annotations

from typing import NamedTuple

from aur.algorithms.prolog import library
from aur.algorithms.prolog.faults import Fault
from aur.syntax.programs.reader import Program
from aur.syntax.programs.rules import Predicate, Rule, predicate_of
from aur.terms import Term


class Definition(NamedTuple):
    rules: list[Rule]
    in_library: bool


class Database:
    """A program's own definition wins, but the library goes on using its own."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self._called: dict[tuple[Predicate, bool], Definition] = {}
        self._own: dict[Predicate, list[Rule]] = {predicate: [] for predicate in program.dynamic}
        for rule in program.rules:
            self._own.setdefault(predicate_of(rule.head), []).append(rule)

    def own_called(self) -> set[Predicate]:
        return {predicate for predicate, in_library in self._called if not in_library}

    def library_rules(self) -> list[Rule]:
        """Those that have been called. Their numbers follow the program's."""
        return [rule for definition in self._called.values() if definition.in_library for rule in definition.rules]

    def afresh(self) -> Database:
        """One in which nothing has been called."""
        return Database(self.program)

    def defines(self, predicate: Predicate) -> bool:
        return predicate in self._own

    def definition(self, predicate: Predicate, in_library: bool) -> Definition | None:
        """`in_library` if the goal stands in a clause of the library."""
        if not in_library and predicate in self._own:
            return self._called.setdefault((predicate, False), Definition(self._own[predicate], in_library=False))
        if library.is_a_helper(predicate[0]) and not in_library:
            return None
        if (predicate, True) not in self._called and (rules := library.rules_of(predicate)):
            first = len(self.program.rules) + len(self.library_rules()) + 1
            numbered = [rule._replace(number=number) for number, rule in enumerate(rules, first)]
            self._called[predicate, True] = Definition(numbered, in_library=True)
        return self._called.get((predicate, True))


def undefined(goal: Term) -> Fault:
    return Fault("not_covered" if library.is_not_covered(predicate_of(goal)) else "unknown", goal)
