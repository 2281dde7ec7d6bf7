"""What a term would be if its arithmetic were worked out. Unification never does that; students sometimes do."""

from __future__ import annotations

import operator
from collections.abc import Sequence
from fractions import Fraction

from aur.syntax.literals import is_small_number
from aur.terms import Const, Term, fold, rebuild

_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


def evaluated(terms: Sequence[Term]) -> list[Term]:
    """The terms with each sum, difference, product and quotient of numbers replaced by its value."""
    return fold(terms, _leaf, _branch)


def same_value(left: Term, right: Term) -> bool:
    """Whether the terms differ, and would not if they were evaluated."""
    return left != right and len(set(evaluated([left, right]))) == 1


def _number(term: Term) -> Fraction | None:
    return Fraction(term.name) if term.kind == "number" and is_small_number(term.name) else None


def _leaf(term: Term) -> Term:
    number = _number(term)
    return term if number is None else Const(str(number), "number")


def _branch(term: Term, args: list[Term]) -> Term:
    if term.name in _OPERATIONS and len(args) == 2:
        left, right = map(_number, args)
        if left is not None and right is not None and (right or term.name != "/"):
            return Const(str(_OPERATIONS[term.name](left, right)), "number")
    return rebuild(term, args)
