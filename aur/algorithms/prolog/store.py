"""The bindings of one search: how they are made, and undone."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aur.algorithms.prolog.cells import Cell, Reader, Value, as_values, followed, fresh_variables, is_compound
from aur.algorithms.prolog.database import Database
from aur.algorithms.prolog.faults import Exceeded, Expected, Fault, Why
from aur.terms import CONS, NIL, Term, Var

VISIT = 0.125
"""What it costs to look at one compound term, in steps."""
OUTPUT = 100_000
"""How many characters a run may write."""


class Store:
    def __init__(self, database: Database, occur_check: bool, steps: float) -> None:
        self.database, self.occur_check = database, occur_check
        self.steps_left = steps
        self.trail: list[Cell] = []
        """The cells that have been bound, in order."""
        self.names: dict[Cell, Var] = {}
        self.occurs_mattered = False
        self._output: list[str] = []
        self._written = 0
        self._ages: dict[Cell, int] = {}

    def spend(self, steps: float) -> None:
        self.steps_left -= steps
        if self.steps_left < 0:
            raise Exceeded("steps")

    def write(self, text: str) -> None:
        self._written += len(text)
        if self._written > OUTPUT:
            raise Exceeded("output")
        self._output.append(text)

    def take_output(self) -> str:
        """What has been written since this was last asked."""
        text, self._output = "".join(self._output), []
        return text

    # Bindings

    def unify(self, left: Value, right: Value) -> bool:
        """From left to right, and a variable on the left is the one bound, as in Robinson's algorithm."""
        pending = [(left, right)]
        while pending:
            left, right = map(followed, pending.pop())
            if left is right:
                continue
            if type(left) is Cell:
                if not self.bind(left, right):
                    return False
            elif type(right) is Cell:
                if not self.bind(right, left):
                    return False
            elif type(left) is not type(right):
                return False
            elif type(left) is tuple:
                if left[0] != right[0] or len(left) != len(right):
                    return False
                self.spend(2 * VISIT)
                pending += zip(left[:0:-1], right[:0:-1], strict=True)
            elif left != right:
                return False
        return True

    def unifies(self, left: Value, right: Value) -> bool:
        """Whether they would. Nothing stays bound."""
        mark = len(self.trail)
        they_do = self.unify(left, right)
        self.undo(mark)
        return they_do

    def bind(self, cell: Cell, value: Value) -> bool:
        if type(value) is tuple and self._occurs(cell, value):
            if not self.occur_check:
                raise self.fault("infinite_term", ("=", cell, value))
            self.occurs_mattered = True
            return False
        cell.value = value
        self.trail.append(cell)
        return True

    def _occurs(self, cell: Cell, value: Value) -> bool:
        """The hottest loop of a search, so it follows its cells itself."""
        pending, seen = [value], set()
        while pending:
            for argument in pending.pop():
                while type(argument) is Cell and argument is not cell:
                    argument = argument.value
                if argument is cell:
                    return True
                if type(argument) is tuple and id(argument) not in seen:
                    seen.add(id(argument))
                    pending.append(argument)
        self.steps_left -= VISIT * len(seen)
        return False

    def undo(self, mark: int) -> None:
        """Unbind the cells that were bound since the trail had this length."""
        trail = self.trail
        while len(trail) > mark:
            trail.pop().value = None

    # Looking into values

    def age(self, cell: Cell) -> int:
        """Its place in the standard order, which it gets when it is first asked for."""
        return self._ages.setdefault(cell, len(self._ages))

    def cells_in(self, value: Value) -> list[Cell]:
        """The unbound ones, in order of first appearance."""
        found, pending, seen = dict[Cell, None](), [value], set()
        while pending:
            value = followed(pending.pop())
            if type(value) is Cell:
                found[value] = None
            elif type(value) is tuple and id(value) not in seen:
                seen.add(id(value))
                pending += value[:0:-1]
        self.spend(2 * VISIT * len(seen))
        return list(found)

    def items_and_tail(self, value: Value) -> tuple[list[Value], Value]:
        items = []
        while is_compound(value := followed(value), CONS, 2):
            items.append(followed(value[1]))
            value = value[2]
        self.spend(VISIT * len(items))
        return items, value

    def items(self, value: Value) -> list[Value]:
        """Those of what has to be a list."""
        items, tail = self.items_and_tail(value)
        if tail is not NIL:
            raise self.unexpected(tail if type(tail) is Cell else value, "list")
        return items

    def known_items(self, value: Value) -> list[Value]:
        """Those of what has to be a list, though it may end in a variable."""
        items, tail = self.items_and_tail(value)
        if tail is not NIL and type(tail) is not Cell:
            raise self.unexpected(value, "list")
        return items

    def integer(self, value: Value) -> int:
        if type(value := followed(value)) is not int:
            raise self.unexpected(value, "integer")
        return value

    def natural(self, value: Value) -> int:
        if (number := self.integer(value)) < 0:
            raise self.unexpected(value, "natural")
        return number

    # From and to terms

    def terms(self, values: Sequence[Value], fresh: Iterator[Var] | None = None) -> list[Term]:
        reader = Reader(self.names, fresh or fresh_variables(1, [name.key for name in self.names.values()]))
        terms = [*map(reader.term, values)]
        self.steps_left -= reader.compounds_read
        return terms

    def term(self, value: Value) -> Term:
        return self.terms([value])[0]

    def copy(self, value: Value) -> Value:
        """With new variables."""
        value = followed(value)
        return as_values([self.term(value)], {})[0] if type(value) in (tuple, Cell) else value

    def fault(self, why: Why, value: Value) -> Fault:
        return Fault(why, self.term(value))

    def unexpected(self, value: Value, expected: Expected) -> Fault:
        if type(followed(value)) is Cell:
            return self.fault("unbound", value)
        return Fault("wrong_type", self.term(value), expected)
