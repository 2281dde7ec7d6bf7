"""Clauses made ready for the search: each use fills in a new frame, instead of renaming the clause.

A pattern is a value, except that a variable is a `Slot` in the frame, and a compound with variables is a list.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from aur.algorithms.prolog.cells import Cell, Value, as_constant, followed
from aur.algorithms.prolog.store import Store
from aur.syntax.programs.rules import TRUE, Rule
from aur.terms import Term, Var, fold, unchain, variables

Pattern = Any
Frame = list[Value]


class Slot(int):
    __slots__ = ()


class Clause(NamedTuple):
    arguments: Sequence[Pattern]
    body: Sequence[Pattern]
    """Its goals, from the last to the first."""
    slots: int
    start: Hashable
    """How its first argument starts, or None if that is a variable."""


def as_clause(rule: Rule) -> Clause:
    slots = {variable: Slot(place) for place, variable in enumerate(variables(rule.head, rule.body))}

    def leaf(term: Term) -> Pattern:
        return slots[term] if isinstance(term, Var) else as_constant(term)

    def compound(term: Term, arguments: list[Pattern]) -> Pattern:
        return (term.name, *arguments) if term.ground else [term.name, *arguments]

    arguments = fold(rule.head.args, leaf, compound)
    body = [] if rule.body == TRUE else fold(unchain(",", rule.body), leaf, compound)
    return Clause(arguments, body[::-1], len(slots), start_of(arguments[0]) if arguments else None)


def start_of(value: Value | Pattern) -> Hashable:
    """Two values that unify have the same, unless one has None."""
    kind = type(value)
    if kind is tuple or kind is list:
        return value[0], len(value)
    return None if kind is Cell or kind is Slot else value


def filled(pattern: Pattern, frame: Frame) -> Value:
    kind = type(pattern)
    if kind is Slot:
        if frame[pattern] is None:
            frame[pattern] = Cell()
        return frame[pattern]
    if kind is list:
        return tuple([filled(part, frame) for part in pattern])
    return pattern


def all_match(patterns: Sequence[Pattern], values: Sequence[Value], frame: Frame, store: Store) -> bool:
    """Unify a head's arguments with a goal's. A variable that is met for the first time just takes its value."""
    for pattern, value in zip(patterns, values):  # noqa: B905 (they belong to one predicate or functor)
        kind = type(pattern)
        if kind is Slot and frame[pattern] is None:
            frame[pattern] = followed(value)
        elif kind is not list:
            if not store.unify(frame[pattern] if kind is Slot else pattern, value):
                return False
        elif type(value := followed(value)) is Cell:
            if not store.bind(value, filled(pattern, frame)):
                return False
        else:
            starts_alike = type(value) is tuple and value[0] == pattern[0] and len(value) == len(pattern)
            if not (starts_alike and all_match(pattern[1:], value[1:], frame, store)):
                return False
    return True


class Procedure:
    """The clauses of a predicate, sorted out by their first argument."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self._clauses = [*map(as_clause, rules)]
        self._starts = {clause.start for clause in self._clauses}
        self._by_start: dict[Hashable, list[Clause]] = {None: self._clauses}
        self._open = [clause for clause in self._clauses if clause.start is None]

    def candidates(self, arguments: Sequence[Value]) -> list[Clause]:
        start = start_of(followed(arguments[0])) if arguments else None
        if start not in self._by_start:
            if start not in self._starts:
                return self._open
            self._by_start[start] = [clause for clause in self._clauses if clause.start in (None, start)]
        return self._by_start[start]
