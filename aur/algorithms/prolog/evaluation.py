"""The value of an arithmetic expression, as SWI-Prolog's `is` finds it."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from typing import Any

from aur.algorithms.prolog.faults import Fault
from aur.syntax.literals import number
from aur.terms import CONS, NIL, Const, Term, Var, fold, is_a

DIGITS = 4_000
"""A longer integer stops the branch. Python does not write one of more than 4,300 digits."""
LARGEST = 10**DIGITS
Number = int | float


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


def _least(a: Number, b: Number) -> Number:
    """Of an integer and a float that are equal, the float."""
    return b if b < a or (b == a and isinstance(b, float)) else a


def _greatest(a: Number, b: Number) -> Number:
    return b if b > a or (b == a and isinstance(b, float)) else a


def _rounded(a: Number) -> int:
    """A half goes away from zero."""
    whole = math.trunc(a)
    return whole + int(_sign(a)) if abs(a - whole) >= 0.5 else whole


def _sign(a: Number) -> Number:
    return type(a)((a > 0) - (a < 0))


def _shifted(a: int, places: int) -> int:
    if a and places > 4 * DIGITS:
        raise OverflowError
    return a << places if places >= 0 and a else a >> abs(places)


def _whole_part(a: Number) -> Number:
    return type(a)(math.trunc(a))


_OF_INTEGERS: dict[tuple[str, int], Callable[..., Any]] = {
    ("//", 2): _towards_zero,
    ("mod", 2): operator.mod,
    ("rem", 2): lambda a, b: a - b * _towards_zero(a, b),
    ("div", 2): operator.floordiv,
    ("gcd", 2): math.gcd,
    ("lcm", 2): math.lcm,
    ("<<", 2): _shifted,
    (">>", 2): lambda a, places: _shifted(a, -places),
    ("/\\", 2): operator.and_,
    ("\\/", 2): operator.or_,
    ("xor", 2): operator.xor,
    ("\\", 1): operator.invert,
}
_OF_FLOATS = (
    "sqrt",
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "sinh",
    "cosh",
    "tanh",
    "exp",
    "log",
    "log2",
    "log10",
)
_FUNCTIONS: dict[tuple[str, int], Callable[..., Any]] = {
    **_OF_INTEGERS,
    **{(name, 1): getattr(math, name) for name in _OF_FLOATS},
    ("+", 2): operator.add,
    ("-", 2): operator.sub,
    ("*", 2): operator.mul,
    ("/", 2): _divide,
    ("**", 2): _power,
    ("^", 2): _power,
    ("min", 2): _least,
    ("max", 2): _greatest,
    ("atan", 2): math.atan2,
    ("atan2", 2): math.atan2,
    ("log", 2): lambda base, a: math.log(a) / math.log(base),
    ("-", 1): operator.neg,
    ("+", 1): operator.pos,
    ("abs", 1): abs,
    ("sign", 1): _sign,
    ("float", 1): float,
    ("integer", 1): _rounded,
    ("round", 1): _rounded,
    ("truncate", 1): math.trunc,
    ("floor", 1): math.floor,
    ("ceiling", 1): math.ceil,
    ("float_integer_part", 1): _whole_part,
    ("float_fractional_part", 1): lambda a: a - _whole_part(a),
}
_CONSTANTS: dict[Term, float] = {Const("pi"): math.pi, Const("e"): math.e}
_NOT_COVERED = {
    *((name, 0) for name in ("inf", "nan", "epsilon", "cputime", "realtime", "random_float", "max_integer")),
    *((name, 1) for name in ("random", "msb", "numerator", "denominator", "rational", "rationalize")),
    *((name, 2) for name in ("rdiv", "copysign")),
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
    return fold([expression], _leaf, _applied, lambda term: (term.name, len(term.args)) in _FUNCTIONS)[0]


def _leaf(term: Term) -> Number:
    """A list of one number or character is that number or its code, and so is a string of one character."""
    if isinstance(term, Var):
        raise Fault("unbound", term)
    if term in _CONSTANTS:
        return _CONSTANTS[term]
    if is_a(term, CONS, 2) and term.args[1] == NIL and not term.args[0].args:
        (item, _) = term.args
        return ord(item.name) if item.kind == "atom" and len(item.name) == 1 else _leaf(item)
    if term.kind == "string" and len(term.name) == 1:
        return ord(term.name)
    if (term.name, len(term.args)) in _NOT_COVERED:
        raise Fault("not_covered", term)
    if term.kind == "number" and len(term.name) > DIGITS + 1:
        raise Fault("too_large", term)
    if (found := number_in(term)) is None:
        raise Fault("not_a_number", term)
    return found


def number_in(term: Term) -> Number | None:
    """None for anything but an integer or a float that aur can compute with."""
    if term.kind != "number" or len(term.name) > DIGITS + 1 or set(term.name) & set("rIN"):
        return None
    return float(term.name) if "." in term.name else int(term.name)


def _applied(term: Term, arguments: list[Number]) -> Number:
    try:
        return computed(term.name, arguments)
    except TypeError:
        raise Fault("not_an_integer", term) from None
    except (ZeroDivisionError, ValueError):
        raise Fault("undefined_value", term) from None
    except OverflowError:
        raise Fault("too_large", term) from None


def computed(name: str, arguments: list[Number]) -> Number:
    """Where there is no value it raises one of Python's own errors, and for an unknown function a KeyError."""
    function = name, len(arguments)
    if function in _OF_INTEGERS and float in map(type, arguments):
        raise TypeError
    result: Number = _FUNCTIONS[function](*arguments)
    if not -LARGEST < result < LARGEST:
        raise OverflowError
    return result


def as_term(result: Number) -> Const:
    text = repr(result)
    if isinstance(result, int):
        return Const(text, "number")
    return number(text.lstrip("-"), 0, negative=text.startswith("-"))
