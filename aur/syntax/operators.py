"""The operator table, which is SWI-Prolog 9's plus the logical signs, and how it groups a row into a term."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from aur.errors import InputError
from aur.terms import Struct, Term


class Operator(NamedTuple):
    priority: int
    left: int
    """The highest priority its left operand may have; -1 for a prefix operator, which has none."""
    right: int


def _table(*rows: tuple[int, str, str]) -> dict[str, Operator]:
    return {
        name: Operator(priority, {"x": priority - 1, "y": priority, "f": -1}[form[0]], priority - (form[-1] == "x"))
        for priority, form, names in rows
        for name in names.split()
    }


INFIX = _table(
    (1200, "xfx", ":- --> =>"),
    (1105, "xfy", "|"),
    (1100, "xfy", ";"),
    (1050, "xfy", "-> *->"),
    (1000, "xfy", ","),
    (950, "xfy", "&"),
    (800, "xfx", ":="),
    (700, "xfx", r"= \= == \== =.. =:= =\= < > =< >= @< @> @=< @>= =@= \=@= :< >:< is as"),
    (640, "xfy", "∨"),
    (620, "xfy", "∧"),
    (600, "xfy", ":"),
    (500, "yfx", r"+ - /\ \/"),
    (400, "yfx", "* / // << >> div mod rdiv rem xor"),
    (200, "xfx", "**"),
    (200, "xfy", "^"),
)
PREFIX = _table(
    (1200, "fx", ":- ?-"),
    (1150, "fx", "discontiguous dynamic initialization meta_predicate module_transparent multifile public table"),
    (1150, "fx", "thread_initialization thread_local volatile"),
    (900, "fy", r"\+"),
    (200, "fy", "- + \\ ¬"),
)


class Bare(Struct):
    """A term written with an operator or braces, and no parentheses around it.

    It equals the ordinary term. Statements need the difference: `a = b = c` is a set, `a = (b = c)` a pair.
    """

    __slots__ = ()


class Sign(NamedTuple):
    """An operator at a place in a row."""

    name: str
    operator: Operator
    offset: int = 0


Row = list[Term | Sign]


def combine(row: Iterable[Term | Sign]) -> Term:
    """Group a row of operands and operators by priority (the shunting-yard algorithm)."""
    operands: list[Term] = []
    waiting: list[Sign] = []

    def reduce() -> None:
        sign = waiting.pop()
        arity = 1 if sign.operator.left < 0 else 2
        operands[-arity:] = [Bare(sign.name, operands[-arity:])]

    for item in row:
        if not isinstance(item, Sign):
            operands.append(item)
            continue
        if item.operator.left >= 0:
            while waiting and waiting[-1].operator.right < item.operator.priority:
                if waiting[-1].name == item.name == "=":
                    break  # t1 = t2 = t3
                if waiting[-1].operator.priority > item.operator.left:
                    raise InputError("priority", item.offset, first=waiting[-1].name, second=item.name)
                reduce()
        waiting.append(item)
    while waiting:
        reduce()
    return operands[0]


def written(term: Term) -> Row:
    """The row that `combine` made this term from."""
    row: Row = []
    pending: Row = [term]
    while pending:
        item = pending.pop()
        if not isinstance(item, Bare) or item.name == "{}":
            row.append(item)
        elif len(item.args) == 1:
            pending += [item.args[0], Sign(item.name, PREFIX[item.name])]
        else:
            pending += [item.args[1], Sign(item.name, INFIX[item.name]), item.args[0]]
    return row


def split(term: Term, *separators: str) -> list[Term]:
    """The terms that were written between these operators, whatever their priority: `X->a, Y->b` has two."""
    parts: list[Row] = [[]]
    for item in written(term):
        if isinstance(item, Sign) and item.name in separators:
            parts.append([])
        else:
            parts[-1].append(item)
    return [combine(part) for part in parts]


def is_bare(term: Term, *names: str) -> bool:
    return isinstance(term, Bare) and term.name in names
