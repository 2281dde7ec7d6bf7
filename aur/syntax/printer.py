"""Terms to text that reads back as the same term, here and, for Prolog's terms, in SWI-Prolog."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from aur.base import limits
from aur.syntax.literals import quote
from aur.syntax.marks import ELLIPSIS, Marked, shorten
from aur.syntax.names import Proposition, Quoted, clean_name, variable_key
from aur.syntax.operators import INFIX, PREFIX, Operators, operators_of
from aur.terms import CONS, NIL, Term, is_a

Fragment = tuple[str, bool]
"""Some text, and whether it is marked."""
_Task = tuple[Term | str, int, bool]
"""Text or a term still to be written, the highest priority it may have without parentheses, and the mark."""

ARGUMENT = 999
SIDE = 699
"""The priority of a side of an equation."""

_CLOSE = (")", 0, False)
_MARKED_CLOSE = (")", 0, True)

SIGN_CHARACTERS = frozenset("+-*/\\^<>=~:.?@#&$¬")
_PLAIN_SIGN = re.compile(r"(?!.*/\*|\.$|\\$|.+(?<!^/)\\$|\?-)[-+*/\\^<>=:.?@#&]+|[¬∨∧×∪∩∅□!;]|\{\}")
_PLAIN_NAME = re.compile(r"[^\W\d]\w*'*")


def show(term: Term, convention: str = "prolog", priority: int = SIDE) -> str:
    """The whole term. It will be read back in this `convention`."""
    if term.kind == "variable":
        return term.name
    is_a_letter = len(term.name) == 1 and term.name.islower() and not operators_of(convention).has(term.name)
    if term.args and is_a_letter and all(arg.kind == "variable" for arg in term.args):
        return f"{functor(term.name)}({', '.join([arg.name for arg in term.args])})"  # most of a triangular answer
    return "".join([text for text, _ in pieces(term, convention, priority)])


def readable(term: Term) -> str:
    """The term, whole unless it is too large to write."""
    return show(shorten(term, limits.STATEMENT_BYTES * 2), priority=1200)


def pieces(term: Term, convention: str = "prolog", priority: int = SIDE) -> Iterator[Fragment]:
    """The term's text in small pieces, each with whether it lies inside a mark."""
    last: Fragment = (" ", False)
    operators = operators_of(convention)
    pending: list[_Task | Iterator[_Task]] = [(term, priority, False)]
    while pending:
        task = pending.pop()
        if not isinstance(task, tuple):  # the items of a long list come as they are needed
            pending += [task, following] if (following := next(task, None)) else []
            continue
        item, priority, marked = task
        if isinstance(item, str):
            text = item
        elif item.kind == "variable":
            text = item.name
        elif item.kind != "compound":
            text = _constant(item, convention, priority)
        else:
            if is_a(item, CONS, 2) and item.args[1].args:
                pending.append(_list_parts(item, marked))
            else:
                pending += reversed(_parts(item, priority, marked, operators))
            continue
        if text[0] in SIGN_CHARACTERS and last[0][-1] in SIGN_CHARACTERS:
            yield " ", marked and last[1]
        yield (last := (text, marked))


def _constant(term: Term, convention: str, priority: int) -> str:
    name = term.name
    if term.kind == "string":
        return quote(name, '"')
    if term.kind == "number":
        return f"({name})" if name[0] == "-" and priority < 200 else name
    if term.kind == "nil" or term is ELLIPSIS or isinstance(name, Proposition):
        return name
    if not _is_plain(name):
        return quote(name)
    if _PLAIN_NAME.fullmatch(name) and (variable_key(name, convention) or (isinstance(name, Quoted) and _is_odd(name))):
        return quote(name)
    return f"({name})" if priority < ARGUMENT and operators_of(convention).has(name) else name


def functor(name: str) -> str:
    """A functor's name as it is written before `(`."""
    if name is ELLIPSIS.name:
        return name
    return (
        name if _is_plain(name) and name != "{}" and not (isinstance(name, Quoted) and _is_odd(name)) else quote(name)
    )


@lru_cache(maxsize=1024, typed=True)
def _opening(name: str) -> str:
    return functor(name) + "("


def _is_odd(name: str) -> bool:
    """Whether aur reads the name without quotes where Prolog would not."""
    return name[0].isupper() or name[0] == "_" or name[-1] == "'"


@lru_cache(maxsize=1024)
def _is_plain(name: str) -> bool:
    """Whether the name reads back as itself without quotes."""
    return bool(_PLAIN_SIGN.fullmatch(name) or (_PLAIN_NAME.fullmatch(name) and clean_name(name) == name))


def _parts(term: Term, priority: int, marked: bool, operators: Operators) -> list[_Task]:
    """A compound as text and subterms, in the order they are written."""
    name, args = term.name, term.args
    if isinstance(term, Marked):
        return [(args[0], priority, True)]
    if is_a(term, CONS, 2):
        return list(_list_parts(term, marked))
    if is_a(term, "{}", 1):
        return [("{", 0, marked), (args[0], 1200, marked), ("}", 0, marked)]
    close = _MARKED_CLOSE if marked else _CLOSE
    if len(args) == 2 and name in operators.infix:
        own, left, right = operators.infix[name]
        if name == ",":
            sign = ", "
        elif own > 600 or name[0].isalpha():
            sign = f" {name} "
        else:
            sign = name
        parts: list[_Task] = [(args[0], min(left, 998), marked), (sign, 0, marked), (args[1], right, marked)]
        if own == SIDE + 1:  # in a clause, `X = a ∨ b` would be two literals
            parts[::2] = [(side, 600, marked) for side in args]
        if right >= ARGUMENT and not _inner(args[1]).args:
            parts[2] = (args[1], 998, marked)  # an operator as an operand needs parentheses
        if left >= ARGUMENT and _inner(args[0]).args:
            parts[0] = (args[0], left, marked)
    elif len(args) == 1 and name in operators.postfix:
        own, left, _ = operators.postfix[name]
        parts = [(args[0], left, marked), (f" {name}", 0, marked)]
    elif len(args) == 1 and name in operators.prefix and operators.prefix[name] != PREFIX.get(name):
        own, _, right = operators.prefix[name]
        parts = [(f"{name} ", 0, marked), (args[0], right, marked)]
    elif len(args) == 1 and name in ("-", "+", "¬", "\\+") and _starts_with_name(args[0]):
        own = PREFIX[name].priority
        parts = [(name, 0, marked), (args[0], 0, marked)]
    else:
        parts = [(_opening(name), 0, marked)]
        for arg in args:
            parts += ((arg, ARGUMENT, marked), (", ", 0, marked))
        if args:
            parts.pop()  # the last comma
        parts.append(close)
        return parts
    return [("(", 0, marked), *parts, close] if own > priority else parts


def _list_parts(term: Term, marked: bool) -> Iterator[_Task]:
    opening, before, inside = "[", marked, marked
    while is_a(term, CONS, 2):
        yield from ((opening, 0, before), (term.args[0], ARGUMENT, inside))
        opening, before = ", ", inside
        inside = inside or isinstance(term.args[1], Marked)
        term = _inner(term.args[1])
    if term.kind == NIL.kind:
        yield "]", 0, inside
    else:
        yield from ((", " if term is ELLIPSIS else "|", 0, before), (term, ARGUMENT, inside), ("]", 0, before))


def _inner(term: Term) -> Term:
    return term.args[0] if isinstance(term, Marked) else term


def _starts_with_name(term: Term) -> bool:
    """Whether a prefix operator can stand right before the term: `-a`, but `-(1)` and `-(a+b)`."""
    term = _inner(term)
    return term.kind != "number" and term.name[:1].isalpha() and term.name not in INFIX and term.name not in PREFIX
