"""`write` and its companions. Their text is kept with the run, and goes nowhere else."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from aur.algorithms.prolog.built_ins.arithmetic import evaluated
from aur.algorithms.prolog.built_ins.atoms import character_of, name_of, text_of
from aur.algorithms.prolog.cells import Value
from aur.algorithms.prolog.store import OUTPUT, Store
from aur.substitutions import Substitution
from aur.syntax.programs.rules import Predicate
from aur.syntax.programs.writing import written
from aur.terms import NIL, Var, variables

_DIRECTIVE = re.compile(r"~([0-9]{0,3})(.?)", re.DOTALL)


def _shown(store: Store, value: Value, quoted: bool = False) -> str:
    """A variable is written as Prolog does, with a `_` in front: _X, or _G1."""
    blanks = (Var(f"_G{store.age(cell)}") for cell in store.cells_in(value) if cell not in store.names)
    (term,) = store.terms([value], blanks)
    underscored = Substitution((each, Var("_" + each.name.lstrip("_"))) for each in variables(term))
    return written(underscored.apply(term), store.database.program.operators, quoted)


def _writes(text: Callable[..., str]) -> Callable[..., bool]:
    def test(store: Store, *arguments: Value) -> bool:
        store.write(text(store, *arguments))
        return True

    return test


def _spaces(store: Store, count: Value) -> str:
    return " " * max(0, min(store.integer(evaluated(store, count)), OUTPUT + 1))


def _formatted(store: Store, template: Value, arguments: Value = NIL) -> str:
    items, tail = store.items_and_tail(arguments)
    waiting = iter(items if tail is NIL else [arguments])
    text = _DIRECTIVE.sub(lambda found: _directive(store, found, waiting), text_of(store, template))
    if next(waiting, None) is not None:
        raise store.fault("bad_format", template)
    return text


def _directive(store: Store, found: re.Match[str], waiting: Iterator[Value]) -> str:
    digits, letter = found.groups()
    if letter == "n":
        return "\n" * int(digits or 1)
    if letter == "~":
        return "~"
    if letter not in tuple("wpqasdfec") or (digits and letter not in "fe"):
        raise store.fault("use_not_covered", ("format", found[0], NIL))
    if (argument := next(waiting, None)) is None:
        raise store.fault("bad_format", found.string)
    if letter in "wpq":
        return _shown(store, argument, quoted=letter != "w")
    if letter in "fe":
        return format(evaluated(store, ("float", argument)), f".{digits or 6}{letter}")
    if letter == "d":
        return str(store.integer(argument))
    return {"a": name_of, "s": text_of, "c": character_of}[letter](store, argument)


TESTS: dict[Predicate, Callable[..., bool]] = {
    ("nl", 0): _writes(lambda store: "\n"),
    ("write", 1): _writes(_shown),
    ("writeln", 1): _writes(lambda store, value: _shown(store, value) + "\n"),
    ("writeq", 1): _writes(lambda store, value: _shown(store, value, quoted=True)),
    ("print", 1): _writes(lambda store, value: _shown(store, value, quoted=True)),
    ("put_char", 1): _writes(character_of),
    ("put", 1): _writes(character_of),
    ("tab", 1): _writes(_spaces),
    ("format", 1): _writes(_formatted),
    ("format", 2): _writes(_formatted),
}
