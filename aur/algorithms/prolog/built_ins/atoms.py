"""Atoms, strings and numbers as text."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterator
from functools import partial

from aur.algorithms.prolog.cells import Cell, Value, as_constant, as_list
from aur.algorithms.prolog.evaluation import as_term
from aur.algorithms.prolog.faults import Exceeded
from aur.algorithms.prolog.store import Store
from aur.base.errors import InputError
from aur.syntax import literals
from aur.syntax.programs.rules import Predicate
from aur.syntax.scanning import PROLOG_NUMBER
from aur.terms import CONS, NIL, Const

_LONGEST = 10_000
Maker = Callable[[str], Value]
"""Makes a value of some text."""


def text_of(store: Store, value: Value) -> str:
    """That of an atom, a number, a string, or a list of codes or characters."""
    if value is NIL or (type(value) is tuple and value[0] == CONS):
        return "".join(character_of(store, item) for item in store.items(value))
    return name_of(store, value)


def name_of(store: Store, value: Value) -> str:
    """That of an atom, a number or a string."""
    if type(value) in (Cell, tuple) or value is NIL:
        raise store.unexpected(value, "atom")
    name = value if type(value) is str else _as_const(value).name
    if len(name) > _LONGEST:
        raise Exceeded("size")
    store.spend(len(name) / 20)
    return name


def _as_const(value: Value) -> Const:
    return value if isinstance(value, Const) else as_term(value)


def character_of(store: Store, value: Value) -> str:
    if type(value) is int and 0 <= value <= sys.maxunicode and not 0xD800 <= value <= 0xDFFF:
        return chr(value)
    if type(value) is not str or len(value) != 1:
        raise store.unexpected(value, "character")
    return value


def _atom(text: str) -> Value:
    return text


def _string(text: str) -> Value:
    return Const(text, "string")


def _chars(text: str) -> Value:
    return as_list(text)


def _codes(text: str) -> Value:
    return as_list([*map(ord, text)])


def _number(text: str) -> Value:
    """None if the text is no number."""
    found = re.fullmatch(rf"([-+]?)({PROLOG_NUMBER})", text)
    try:
        return as_constant(literals.number(found[2], 0, negative=found[1] == "-")) if found else None
    except InputError:
        return None


def _number_or_atom(text: str) -> Value:
    number = _number(text)
    return text if number is None else number


def _converts(as_first: Maker, as_second: Maker, store: Store, first: Value, second: Value) -> bool:
    """Two forms of one text. Either gives the other."""
    if type(first) is Cell:
        return store.unify(first, as_first(text_of(store, second)))
    text = text_of(store, first) if _string in (as_first, as_second) else name_of(store, first)
    if type(second) is Cell or store.cells_in(second):
        return store.unify(second, as_second(text))
    return text_of(store, second) == text


def _spells_a_number(as_second: Maker, store: Store, number: Value, spelling: Value) -> bool:
    if type(number) is not Cell and store.cells_in(spelling):
        if _number(name_of(store, number)) is None or type(number) is str:
            raise store.unexpected(number, "number")
        return store.unify(spelling, as_second(name_of(store, number)))
    text = text_of(store, spelling)
    if (spelled := _number(text.strip() if as_second is _string else text.lstrip())) is None:
        if as_second is _string:
            return False
        raise store.unexpected(spelling, "number")
    return store.unify(number, spelled)


def _atom_number(store: Store, atom: Value, number: Value) -> bool:
    if type(atom) is Cell:
        if type(number) not in (int, float):
            raise store.unexpected(number, "number")
        return store.unify(atom, name_of(store, number))
    if type(atom) in (int, float):
        raise store.unexpected(atom, "atom")
    spelled = _number(name_of(store, atom))
    return spelled is not None and store.unify(number, spelled)


def _char_code(store: Store, character: Value, code: Value) -> bool:
    if type(character) is Cell:
        return store.unify(character, character_of(store, store.integer(code)))
    if type(character) is not str:
        raise store.unexpected(character, "character")
    return store.unify(code, ord(character_of(store, character)))


def _length(store: Store, text: Value, length: Value) -> bool:
    if type(length) is not Cell:
        store.integer(length)
    return store.unify(length, len(text_of(store, text)))


def _changes_case(change: Callable[[str], str], make: Maker, store: Store, text: Value, changed: Value) -> bool:
    return store.unify(changed, make(change(name_of(store, text))))


def _joins(store: Store, parts: Value, separator: Value, whole: Value) -> bool:
    """`atomic_list_concat/3`, which also splits."""
    between = name_of(store, separator)
    if not store.cells_in(parts) or not between or type(whole) is Cell:
        text = between.join(name_of(store, part) for part in store.items(parts))
        return store.unify(whole, text) if type(whole) is Cell else name_of(store, whole) == text
    return store.unify(parts, as_list(name_of(store, whole).split(between)))


def _concat(make: Maker, store: Store, start: Value, end: Value, whole: Value) -> Iterator[Value]:
    if type(whole) is Cell:
        yield start, end, make(name_of(store, start) + name_of(store, end))
        return
    text = name_of(store, whole)
    for cut in range(len(text) + 1):
        store.spend(1)
        if _may_be(store, start, text[:cut]) and _may_be(store, end, text[cut:]):
            yield _unless_given(start, make(text[:cut])), _unless_given(end, make(text[cut:])), whole


def _part(
    make: Maker, store: Store, whole: Value, before: Value, length: Value, after: Value, part: Value
) -> Iterator[Value]:
    """`sub_atom/5`. What is known narrows the places that are tried."""
    text = name_of(store, whole)
    skipped, size, left = (None if type(each) is Cell else store.natural(each) for each in (before, length, after))
    if type(part) is not Cell:
        size = len(name_of(store, part))
    for start in range(len(text) + 1) if skipped is None else [skipped]:
        if size is not None:
            ends = range(start + size, start + size + 1)
        elif left is not None:
            ends = range(len(text) - left, len(text) - left + 1)
        else:
            ends = range(start, len(text) + 1)
        for end in ends:
            store.spend(1)
            if 0 <= start <= end <= len(text) and _may_be(store, part, text[start:end]):
                yield whole, start, end - start, len(text) - end, _unless_given(part, make(text[start:end]))


def _may_be(store: Store, value: Value, text: str) -> bool:
    return type(value) is Cell or name_of(store, value) == text


def _unless_given(value: Value, found: Value) -> Value:
    """An argument that was given stays as it is: 1 is as good as '1'."""
    return found if type(value) is Cell else value


TESTS: dict[Predicate, Callable[..., bool]] = {
    ("atom_chars", 2): partial(_converts, _atom, _chars),
    ("atom_codes", 2): partial(_converts, _atom, _codes),
    ("atom_string", 2): partial(_converts, _atom, _string),
    ("string_chars", 2): partial(_converts, _string, _chars),
    ("string_codes", 2): partial(_converts, _string, _codes),
    ("string_to_list", 2): partial(_converts, _string, _codes),
    ("string_to_atom", 2): partial(_converts, _string, _atom),
    ("name", 2): partial(_converts, _number_or_atom, _codes),
    ("number_chars", 2): partial(_spells_a_number, _chars),
    ("number_codes", 2): partial(_spells_a_number, _codes),
    ("number_string", 2): partial(_spells_a_number, _string),
    ("atom_number", 2): _atom_number,
    ("char_code", 2): _char_code,
    ("atom_length", 2): _length,
    ("string_length", 2): _length,
    ("upcase_atom", 2): partial(_changes_case, str.upper, _atom),
    ("downcase_atom", 2): partial(_changes_case, str.lower, _atom),
    ("string_upper", 2): partial(_changes_case, str.upper, _string),
    ("string_lower", 2): partial(_changes_case, str.lower, _string),
    ("atomic_list_concat", 3): _joins,
    ("atomic_list_concat", 2): lambda store, parts, whole: _joins(store, parts, "", whole),
}
CHOICES: dict[Predicate, Callable[..., Iterator[Value]]] = {
    ("atom_concat", 3): partial(_concat, _atom),
    ("string_concat", 3): partial(_concat, _string),
    ("sub_atom", 5): partial(_part, _atom),
    ("sub_string", 5): partial(_part, _string),
}
