"""The operator table, which is SWI-Prolog 9's plus the logical signs, and how it groups a row into a term."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from aur.base.errors import InputError
from aur.terms import Struct, Term


class Operator(NamedTuple):
    priority: int
    left: int
    """The highest priority its left operand may have; -1 for a prefix operator, which has none."""
    right: int
    """Likewise; -1 for a postfix operator."""


def of_form(priority: int, form: str) -> Operator:
    """The operator that Prolog declares with a form such as `xfy` or `fx`."""
    operand = {"x": priority - 1, "y": priority, "f": -1}
    return Operator(priority, left=operand[form[0]], right=operand[form[-1]])


def _table(*rows: tuple[int, str, str]) -> dict[str, Operator]:
    return {name: of_form(priority, form) for priority, form, names in rows for name in names.split()}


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
    (500, "yfx", r"+ - /\ \/ ∪"),
    (400, "yfx", "* × ∩ / // << >> div mod rdiv rem xor"),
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


class Operators(NamedTuple):
    infix: dict[str, Operator]
    prefix: dict[str, Operator]
    postfix: dict[str, Operator]

    def with_declared(self, priority: int, form: str, name: str) -> Operators:
        """The tables after `op(priority, form, name)`. The priority 0 takes the operator away."""
        infix, prefix, postfix = (dict(table) for table in self)
        if len(form) == 3:
            table = infix
        else:
            table = prefix if form.startswith("f") else postfix
        table[name] = of_form(priority, form)
        if priority == 0:
            del table[name]
        return Operators(infix, prefix, postfix)

    def has(self, name: str) -> bool:
        return name in self.infix or name in self.prefix or name in self.postfix


STANDARD = Operators(INFIX, PREFIX, {})


class Dialect(str):
    """A convention for variables that also has a program's operators, and takes them to the reader and the printer."""

    operators: Operators

    def __new__(cls, convention: str, operators: Operators = STANDARD) -> Dialect:
        dialect = super().__new__(cls, convention)
        dialect.operators = operators
        return dialect


def operators_of(convention: str) -> Operators:
    return convention.operators if isinstance(convention, Dialect) else STANDARD


WORD, SPACE, TAB, TOUCH = JOINTS = ("word", "space", "tab", "touch")
"""What stands between two terms that have no operator: a word such as `y`, blanks, a tab or a new line, or nothing."""
LOOSE_INFIX = _table((1300, "xfy", " ".join(JOINTS)), (1050, "xfy", "<-"), (640, "xfy", "v or"), (150, "xfy", "∘"))
LOOSE_PREFIX = _table((200, "fy", "! not"))
"""These are not Prolog's. They mean something in a problem, a clause or a substitution, and no term may keep one."""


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
    fault: InputError | None = None
    """Why it cannot be part of a term, if it cannot."""

    @property
    def is_standard(self) -> bool:
        return self.operator in (INFIX.get(self.name), PREFIX.get(self.name))


class Signed(Bare):
    """A term that keeps its operator, since the standard tables do not have it."""

    __slots__ = ("sign",)
    sign: Sign

    def __init__(self, sign: Sign, args: Iterable[Term]) -> None:
        super().__init__(sign.name, args)
        object.__setattr__(self, "sign", sign)


class Loose(Signed):
    """A term whose operator has a fault. A reader that expects that operator takes it apart; any other raises it."""

    __slots__ = ()


class LeftSide(Bare):
    """Braces followed by `= (...)`, as in a multiequation. It keeps the terms between those parentheses."""

    __slots__ = ("right",)
    right: list[Term]

    def __init__(self, braces: Term, right: list[Term]) -> None:
        super().__init__(braces.name, braces.args)
        object.__setattr__(self, "right", right)


Row = list[Term | Sign]


def combine(row: Iterable[Term | Sign], loose: list[Loose] | None = None) -> Term:
    """Group a row by priority (the shunting-yard algorithm). Whatever comes out loose is also added to `loose`."""
    operands: list[Term] = []
    waiting: list[Sign] = []

    def reduce() -> None:
        sign = waiting.pop()
        arity = 1 if sign.operator.left < 0 or sign.operator.right < 0 else 2
        if sign.fault:
            term: Term = Loose(sign, operands[-arity:])
        elif sign.is_standard:
            term = Bare(sign.name, operands[-arity:])
        else:
            term = Signed(sign, operands[-arity:])
        operands[-arity:] = [term]
        if loose is not None and isinstance(term, Loose):
            loose.append(term)

    for item in row:
        if not isinstance(item, Sign):
            operands.append(item)
            continue
        if item.operator.left >= 0:
            while waiting and waiting[-1].operator.right < item.operator.priority:
                if waiting[-1].name == item.name == "=":
                    break  # t1 = t2 = t3
                if waiting[-1].operator.priority > item.operator.left:
                    fault = InputError("priority", item.offset, first=waiting[-1].name, second=item.name)
                    item = item._replace(fault=fault)
                    break
                reduce()
        waiting.append(item)
        if item.operator.right < 0:
            reduce()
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
        elif isinstance(item, Signed) and item.sign.operator.right < 0:
            pending += [item.sign, item.args[0]]
        elif len(item.args) == 1:
            pending += [item.args[0], _sign_of(item, PREFIX)]
        else:
            pending += [item.args[1], _sign_of(item, INFIX), item.args[0]]
    return row


def _sign_of(term: Term, table: dict[str, Operator]) -> Sign:
    if not isinstance(term, Signed):
        return Sign(term.name, table[term.name])
    return term.sign._replace(fault=None) if term.name in table else term.sign  # priorities are weighed afresh


def split(term: Term, *separators: str) -> list[Term]:
    """The terms that were written between these operators, whatever their priority: `X->a, Y->b` has two."""
    if not isinstance(term, Bare):
        return [term]
    parts: list[Row] = [[]]
    for item in written(term):
        if is_infix(item, *separators):
            parts.append([])
        else:
            parts[-1].append(item)
    return [combine(part) for part in parts] if len(parts) > 1 else [term]


def is_infix(item: Term | Sign, *names: str) -> bool:
    return isinstance(item, Sign) and item.name in names and item.operator.left >= 0


def labelled(term: Term, *signs: str) -> tuple[Term, Term] | None:
    """The name and the rest, if the term was written as a name, one of these signs, and the rest."""
    parent = term
    while isinstance(parent, Bare) and len(parent.args) > 1 and isinstance(parent.args[0], Bare):
        parent = parent.args[0]
    if not is_bare(parent, *signs) or len(parent.args) < 2:
        return None
    name = parent.args[0]
    if name.kind not in ("variable", "atom") or not name.name[:1].isalpha():
        return None
    return name, term.args[1] if parent is term else combine(written(term)[2:])


def is_bare(term: Term, *names: str) -> bool:
    return isinstance(term, Bare) and term.name in names
