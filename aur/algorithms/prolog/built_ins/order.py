"""The standard order of terms, and sorting by it."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import cmp_to_key, partial
from typing import Any

from aur.algorithms.prolog.cells import Cell, Value, as_list, followed, is_compound
from aur.algorithms.prolog.store import VISIT, Store
from aur.algorithms.resolution.subsumption import are_variants
from aur.syntax.programs.rules import Predicate
from aur.terms import NIL, Struct

_SIGNS = {
    "==": operator.eq,
    "\\==": operator.ne,
    "@<": operator.lt,
    "@>": operator.gt,
    "@=<": operator.le,
    "@>=": operator.ge,
}


def compared(store: Store, left: Value, right: Value) -> int:
    """Below zero if the left one comes first, and zero if they are identical."""
    pending = [(left, right)]
    while pending:
        left, right = map(followed, pending.pop())
        if left is right:
            continue
        store.spend(4 * VISIT)
        first, second = _rank(store, left), _rank(store, right)
        if first != second:
            return -1 if first < second else 1
        if type(left) is tuple:
            pending += zip(left[:0:-1], right[:0:-1], strict=True)
    return 0


def _rank(store: Store, value: Value) -> tuple[Any, ...]:
    """Variables, then numbers, strings, `[]`, atoms, and last compounds: by arity, and then by name."""
    if type(value) is Cell:
        return 0, store.age(value)
    if type(value) in (int, float):
        return 1, value, type(value) is int
    if type(value) is str:
        return 4, value
    if type(value) is tuple:
        return 5, len(value), value[0]
    if value.kind == "number":
        raise store.fault("not_a_number", value)
    return (3,) if value is NIL else (2, value.name)


def _in_order(holds: Callable[[int, int], bool], store: Store, left: Value, right: Value) -> bool:
    return holds(compared(store, left, right), 0)


def _compare(store: Store, order: Value, left: Value, right: Value) -> bool:
    if type(order) is not Cell and (type(order) is not str or order not in ("<", "=", ">")):
        raise store.unexpected(order, "order")
    return store.unify(order, {-1: "<", 0: "=", 1: ">"}[compared(store, left, right)])


def _are_variants(store: Store, left: Value, right: Value) -> bool:
    return are_variants((Struct("", [store.term(left)]),), (Struct("", [store.term(right)]),))


def _sort(store: Store, key: Value, order: Value, items: Value, result: Value) -> bool:
    """`sort/4`: by the whole item or one argument. `@<` and `@>` leave out repetitions."""
    place = store.integer(key)
    if type(order) is not str or order not in ("@<", "@>", "@=<", "@>="):
        raise store.unexpected(order, "order")

    def key_of(item: Value) -> Value:
        if place != 0 and (type(item) is not tuple or not 0 < place < len(item)):
            raise store.unexpected(item, "compound")
        return item[place] if place else item

    in_order = cmp_to_key(partial(compared, store))
    kept: list[Value] = []
    for item in sorted(store.items(items), key=lambda item: in_order(key_of(item)), reverse=">" in order):
        if "=" in order or not kept or compared(store, key_of(kept[-1]), key_of(item)) != 0:
            kept.append(item)
    return store.unify(result, as_list(kept))


def _keysort(store: Store, pairs: Value, result: Value) -> bool:
    for item in store.items(pairs):
        if not is_compound(item, "-", 2):
            raise store.unexpected(item, "pair")
    return _sort(store, 1, "@=<", pairs, result)


TESTS: dict[Predicate, Callable[..., bool]] = {
    **{(sign, 2): partial(_in_order, holds) for sign, holds in _SIGNS.items()},
    ("compare", 3): _compare,
    ("=@=", 2): _are_variants,
    ("\\=@=", 2): lambda store, left, right: not _are_variants(store, left, right),
    ("sort", 4): _sort,
    ("sort", 2): lambda store, items, result: _sort(store, 0, "@<", items, result),
    ("msort", 2): lambda store, items, result: _sort(store, 0, "@=<", items, result),
    ("keysort", 2): _keysort,
}
