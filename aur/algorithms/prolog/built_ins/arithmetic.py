"""`is` and the comparisons."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from aur.algorithms.prolog import evaluation
from aur.algorithms.prolog.cells import Value, followed
from aur.algorithms.prolog.evaluation import COMPARE, Number
from aur.algorithms.prolog.store import Store
from aur.syntax.programs.rules import Predicate

_SHALLOW = 8


def evaluated(store: Store, expression: Value) -> Number:
    """Anything unusual, and every error, is left to the evaluation of terms."""
    try:
        return _quickly(expression, _SHALLOW)
    except (ArithmeticError, KeyError, TypeError, ValueError):
        return evaluation.value(store.term(expression))


def _quickly(expression: Value, levels: int) -> Number:
    expression = followed(expression)
    if type(expression) is int or type(expression) is float:
        return expression
    if type(expression) is not tuple or levels == 0:
        raise ValueError
    return evaluation.computed(expression[0], [_quickly(argument, levels - 1) for argument in expression[1:]])


def _is(store: Store, result: Value, expression: Value) -> bool:
    return store.unify(result, evaluated(store, expression))


def _compares(holds: Callable[[Number, Number], bool], store: Store, left: Value, right: Value) -> bool:
    return holds(evaluated(store, left), evaluated(store, right))


TESTS: dict[Predicate, Callable[..., bool]] = {
    ("is", 2): _is,
    **{(sign, 2): partial(_compares, holds) for sign, holds in COMPARE.items()},
}
