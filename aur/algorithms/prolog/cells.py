"""Terms whose variables are bound in place, and unbound on backtracking, as inside a Prolog system.

That is what makes the search without steps fast: it never applies a substitution. A value is one of

    Cell        a variable
    tuple       a compound: its name, and then its arguments
    str         an atom
    int, float  a number
    Const       the empty list, a string, or a number that aur does not compute with
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import count, product
from string import ascii_uppercase
from typing import Any

from aur.algorithms.prolog.evaluation import as_term, number_in
from aur.terms import CONS, NIL, Const, Struct, Term, Var, fold

Value = Any
"""As above. The search looks at a value's type at every step, and a union would need a cast each time."""


class Cell:
    value: Value = None
    """None while it is unbound."""


def followed(value: Value) -> Value:
    """What the value stands for: itself, unless it is a bound variable."""
    while type(value) is Cell and value.value is not None:
        value = value.value
    return value


def as_constant(term: Term) -> Value:
    if term.kind == "atom":
        return str(term.name)
    if term.kind == "compound":  # f()
        return (term.name,)
    if term.kind == "nil":
        return NIL
    number = number_in(term)
    return term if number is None else number


def as_values(terms: Sequence[Term], cells: dict[Var, Cell]) -> list[Value]:
    """`cells` has one for each variable, and gets those that it lacks."""

    def leaf(term: Term) -> Value:
        return cells.setdefault(term, Cell()) if isinstance(term, Var) else as_constant(term)

    return fold(terms, leaf, lambda term, arguments: (term.name, *arguments))


def as_list(items: Sequence[Value], tail: Value = NIL) -> Value:
    for item in reversed(items):
        tail = (CONS, item, tail)
    return tail


def is_compound(value: Value, name: str, arity: int) -> bool:
    return type(value) is tuple and value[0] == name and len(value) == arity + 1


def fresh_variables(ending: int, taken: Iterable[str] = ()) -> Iterator[Var]:
    """_A3, _B3 and so on, and after _Z3, _AA3."""
    in_use = set(taken)
    for length in count(1):
        names = (f"_{''.join(letters)}{ending}" for letters in product(ascii_uppercase, repeat=length))
        yield from (Var(name) for name in names if name not in in_use)


class Reader:
    """Turns values back into terms. A cell that has no name gets a fresh one, and keeps it."""

    def __init__(self, names: dict[Cell, Var], fresh: Iterator[Var]) -> None:
        self.names, self.fresh = dict(names), fresh
        self._compounds: dict[int, Term] = {}

    @property
    def compounds_read(self) -> int:
        return len(self._compounds)

    def term(self, value: Value) -> Term:
        terms: list[Term] = []
        pending = [(value, False)]
        while pending:
            value, arguments_done = pending.pop()
            value = followed(value)
            if type(value) is not tuple:
                terms.append(self._leaf(value))
            elif arguments_done:
                first = len(terms) - len(value) + 1
                terms[first:] = [self._compounds.setdefault(id(value), Struct(value[0], terms[first:]))]
            elif id(value) in self._compounds:
                terms.append(self._compounds[id(value)])
            else:
                pending.append((value, True))
                pending += [(argument, False) for argument in value[:0:-1]]
        return terms[0]

    def _leaf(self, value: Value) -> Term:
        if type(value) is Cell:
            if value not in self.names:
                self.names[value] = next(self.fresh)
            return self.names[value]
        if isinstance(value, Const):
            return value
        return Const(value) if isinstance(value, str) else as_term(value)
