"""The value of an arithmetic expression, as SWI-Prolog's `is` finds it."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from typing import Any, Literal

from aur.syntax.literals import number
from aur.terms import Const, Term, Var, fold

DIGITS = 1_000
"""A longer integer stops the branch."""
Number = int | float
Why = Literal["unbound", "not_a_number", "not_an_integer", "undefined_value", "too_large", "unknown", "not_callable"]


class Fault(Exception):
    """What Prolog would raise an error at."""

    def __init__(self, why: Why, term: Term) -> None:
        self.why, self.term = why, term


def _divide(a: Number, b: Number) -> Number:
    return a // b if isinstance(a, int) and isinstance(b, int) and a % b == 0 else a / b


def _towards_zero(a: int, b: int) -> int:
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def _power(a: Number, b: Number) -> Number:
    if b == 0 or (isinstance(a, int) and (a == 1 or (a == 0 and b > 0))):
        return 1 if b == 0 else a  # an integer, even if the other number is a float
    if isinstance(a, float) or isinstance(b, float):
        return math.pow(a, b)
    if abs(a) > 1 and b > 0 and b > DIGITS / math.log10(abs(a)):
        raise OverflowError
    return int(a ** (b % 2)) if abs(a) == 1 else a**b


_OF_INTEGERS: dict[str, Callable[..., Any]] = {
    "//": _towards_zero,
    "mod": operator.mod,
    "rem": lambda a, b: a - b * _towards_zero(a, b),
    "div": operator.floordiv,
    "gcd": math.gcd,
}
_FUNCTIONS: dict[tuple[str, int], Callable[..., Any]] = {
    **{(name, 2): function for name, function in _OF_INTEGERS.items()},
    ("+", 2): operator.add,
    ("-", 2): operator.sub,
    ("*", 2): operator.mul,
    ("/", 2): _divide,
    ("**", 2): _power,
    ("^", 2): _power,
    ("min", 2): min,
    ("max", 2): max,
    ("-", 1): operator.neg,
    ("+", 1): operator.pos,
    ("abs", 1): abs,
    ("sqrt", 1): math.sqrt,
    ("float", 1): float,
    ("truncate", 1): math.trunc,
    ("floor", 1): math.floor,
    ("ceiling", 1): math.ceil,
}
COMPARE: dict[str, Callable[[Number, Number], bool]] = {
    "<": operator.lt,
    ">": operator.gt,
    "=<": operator.le,
    ">=": operator.ge,
    "=:=": operator.eq,
    "=\\=": operator.ne,
}


def value(expression: Term) -> Number:
    return fold([expression], _leaf, _applied)[0]


def _leaf(term: Term) -> Number:
    if isinstance(term, Var):
        raise Fault("unbound", term)
    if term.kind != "number" or not term.name.lstrip("-")[0].isdigit() or set(term.name) & set("rIN"):
        raise Fault("not_a_number", term)
    if len(term.name) > DIGITS + 1:
        raise Fault("too_large", term)
    return float(term.name) if "." in term.name else int(term.name)


def _applied(term: Term, arguments: list[Number]) -> Number:
    if (function := _FUNCTIONS.get((term.name, len(arguments)))) is None:
        raise Fault("not_a_number", term)
    if term.name in _OF_INTEGERS and not all(isinstance(each, int) for each in arguments):
        raise Fault("not_an_integer", term)
    try:
        result: Number = function(*arguments)
    except (ZeroDivisionError, ValueError):
        raise Fault("undefined_value", term) from None
    except OverflowError:
        raise Fault("too_large", term) from None
    if abs(result) >= 10**DIGITS or result in (math.inf, -math.inf):
        raise Fault("too_large", term)
    return result


def as_term(result: Number) -> Const:
    text = repr(result)
    return number(text.lstrip("-"), 0, negative=text.startswith("-"))
