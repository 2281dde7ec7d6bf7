"""Unifying terms, telling their types, and taking them apart."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from aur.algorithms.prolog import library
from aur.algorithms.prolog.cells import Cell, Value, as_list, as_values
from aur.algorithms.prolog.faults import Exceeded
from aur.algorithms.prolog.store import Store
from aur.syntax.names import Quoted
from aur.syntax.programs.rules import RESERVED, Predicate
from aur.terms import NIL, Const

_MOST_ARGUMENTS = 10_000


def type_of(value: Value) -> str:
    if isinstance(value, Const) and value.kind == "number":  # one that aur does not compute with
        if "r" in value.name:
            return "rational"
        return "float" if "." in value.name else "integer"
    if isinstance(value, Const):
        return value.kind
    return {Cell: "var", tuple: "compound", str: "atom", int: "integer", float: "float"}[type(value)]


_NUMBERS = {"integer", "float", "rational"}
_ATOMIC = {*_NUMBERS, "atom", "string", "nil"}
_TYPES = {
    **{name: {name} for name in ("var", "atom", "integer", "float", "string", "compound")},
    "number": _NUMBERS,
    "atomic": _ATOMIC,
    "nonvar": {*_ATOMIC, "compound"},
    "callable": {"atom", "compound"},
}


def _has_type(types: set[str], store: Store, value: Value) -> bool:
    return type_of(value) in types


def _must_be(store: Store, wanted: Value, value: Value) -> bool:
    """For the library: an error, unless the value is of the type that is wanted."""
    checks = {"integer": store.integer, "natural": store.natural, "list": store.items, "open_list": store.known_items}
    checks[wanted](value)
    return True


def _not_covered(store: Store, goal: Value) -> bool:
    """For the library: an error, since it covers the goal's predicate but not this use of it."""
    raise store.fault("use_not_covered", goal)


def _unify_checking(store: Store, left: Value, right: Value) -> bool:
    """A failure here is one that Prolog has too, so it is no news."""
    before = store.occur_check, store.occurs_mattered
    store.occur_check = True
    they_unify = store.unify(left, right)
    store.occur_check, store.occurs_mattered = before
    return they_unify


def _compound(store: Store, name: Value, arguments: list[Value]) -> Value:
    if type(name) in (Cell, tuple) or (arguments and type(name) is not str):
        raise store.unexpected(name, "atom")
    return (Quoted(name), *arguments) if arguments else name


def _parts(term: Value) -> list[Value]:
    """Its name, and its arguments."""
    return [str(term[0]), *term[1:]] if type(term) is tuple else [term]


def _functor(store: Store, term: Value, name: Value, arity: Value) -> bool:
    if type(term) is not Cell:
        own_name, *arguments = _parts(term)
        return store.unify(name, own_name) and store.unify(arity, len(arguments))
    if store.natural(arity) > _MOST_ARGUMENTS:
        raise Exceeded("size")
    store.spend(arity)
    return store.unify(term, _compound(store, name, [Cell() for _ in range(arity)]))


def _univ(store: Store, term: Value, parts: Value) -> bool:
    """`f(a, b) =.. [f, a, b]`"""
    if type(term) is not Cell:
        store.known_items(parts)
        return store.unify(parts, as_list(_parts(term)))
    name, *arguments = store.items(parts) or [Cell()]
    return store.unify(term, _compound(store, name, arguments))


def _arg(store: Store, place: Value, term: Value, argument: Value) -> Iterator[Value]:
    if type(term) is not tuple:
        raise store.unexpected(term, "compound")
    if type(place) is Cell:
        yield from ((each, term, term[each]) for each in range(1, len(term)))
    elif 0 < store.integer(place) < len(term):
        yield place, term, term[place]


def _clause(store: Store, head: Value, body: Value) -> Iterator[Value]:
    """The program's own clauses, for an interpreter written in Prolog."""
    if type(head) not in (str, tuple):
        raise store.unexpected(head, "compound")
    name, *arguments = _parts(head)
    predicate = name, len(arguments)
    if store.database.defines(predicate) and (definition := store.database.definition(predicate, in_library=False)):
        yield from (as_values([rule.head, rule.body], {}) for rule in definition.rules)
    elif predicate in RESERVED or predicate in TESTS or library.rules_of(predicate):
        raise store.fault("use_not_covered", ("clause", head, body))


TESTS: dict[Predicate, Callable[..., bool]] = {
    ("true", 0): lambda store: True,
    ("fail", 0): lambda store: False,
    ("false", 0): lambda store: False,
    ("=", 2): Store.unify,
    ("\\=", 2): lambda store, left, right: not store.unifies(left, right),
    ("unify_with_occurs_check", 2): _unify_checking,
    **{(name, 1): partial(_has_type, types) for name, types in _TYPES.items()},
    ("is_list", 1): lambda store, value: store.items_and_tail(value)[1] is NIL,
    ("ground", 1): lambda store, value: not store.cells_in(value),
    ("must_be_", 2): _must_be,
    ("not_covered_", 1): _not_covered,
    ("functor", 3): _functor,
    ("=..", 2): _univ,
    ("copy_term", 2): lambda store, term, copy: store.unify(store.copy(term), copy),
    ("term_variables", 2): lambda store, term, found: store.unify(found, as_list(store.cells_in(term))),
}
CHOICES: dict[Predicate, Callable[..., Iterator[Value]]] = {("arg", 3): _arg, ("clause", 2): _clause}
