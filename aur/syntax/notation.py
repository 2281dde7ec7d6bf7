"""Substitutions as the courses write them: `X/t`, `t/X`, `X=t`, `X->t` or `(t,X)`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from aur import limits
from aur.errors import InputError
from aur.substitutions import Substitution
from aur.syntax.marks import shorten
from aur.syntax.names import logic_key
from aur.syntax.operators import Sign, combine, is_bare, split, written
from aur.syntax.printer import ARGUMENT, SIDE, SIGN_CHARACTERS, show
from aur.terms import CONS, NIL, Term, Var, is_a, unchain

Pair = tuple[Term, Term]
"""What a binding replaces and what it puts there. In a student's answer the first may not be a variable."""


class Notation(NamedTuple):
    sign: str
    variable_first: bool
    priority: int
    """The highest priority that the term may have without parentheses."""
    before: str
    between: str
    after: str


NOTATIONS = {
    "X/t": Notation("/", True, 199, "", "/", ""),
    "t/X": Notation("/", False, 199, "", "/", ""),
    "X=t": Notation("=", True, SIDE, "", " = ", ""),
    "X->t": Notation("->", True, SIDE, "", " -> ", ""),
    "(t,X)": Notation(",", False, ARGUMENT - 1, "(", ", ", ")"),
}
_EMPTY = ("{}", "[]", "∅", "ε")


def read_substitution(term: Term, notation: str) -> Substitution:
    """The substitution that a term spells in this notation."""
    pairs = read_pairs(term, notation)
    bound: dict[Var, Term] = {}
    for target, value in pairs:
        if not isinstance(target, Var):
            other = other_notation(term, notation)
            if other:
                raise InputError("other_notation", current=notation, other=other)
            raise not_a_variable("binds_non_variable", target)
        if target in bound:
            raise InputError("binds_twice", variable=target)
        bound[target] = value
    return Substitution(bound.items())


def not_a_variable(key: str, term: Term) -> InputError:
    """The error with this key, unless the term is a variable in the other convention."""
    is_logic_name = term.kind == "atom" and logic_key(term.name)
    return InputError("logic_constant" if is_logic_name else key, term=shorten(term, 80))


def read_pairs(term: Term, notation: str) -> list[Pair]:
    """The bindings as written, whether or not they make a substitution."""
    pairs = _pairs(term, NOTATIONS[notation])
    if pairs is not None:
        return pairs
    if other := other_notation(term, notation):
        raise InputError("other_notation", current=notation, other=other)
    raise InputError("not_substitution", example=binding_text("X", "a", notation))


def other_notation(term: Term, notation: str) -> str | None:
    """Another notation in which the term binds only variables."""
    for name, other in NOTATIONS.items():
        pairs = _pairs(term, other)
        if name != notation and pairs and all(isinstance(target, Var) for target, _ in pairs):
            return name
    return None


def _pairs(term: Term, notation: Notation) -> list[Pair] | None:
    if is_bare(term, "=") and not term.args[0].args and term.args[1].name == "{}":  # Sigma = {...}
        term = term.args[1]
    if not term.args and term.name in _EMPTY:
        return []
    if is_a(term, "{}", 1):
        items = split(term.args[0], ",")
    elif is_a(term, CONS, 2):
        *items, tail = unchain(CONS, term)
        if tail != NIL:
            return None
    elif is_bare(term, ","):
        items = split(term, ",")
    elif is_a(term, ",", 2) and (notation.sign != "," or is_a(term.args[0], ",", 2)):
        items = [term.args[0], *split(term.args[1], ",")]
    else:
        items = [term]
    for parts in ([part for item in items for part in split(item, ";")], items):  # {X/a; Y/b}, or else {X/a;b}
        pairs = [_pair(part, notation) for part in parts]
        if None not in pairs:
            return [pair for pair in pairs if pair]
    return None


def _pair(item: Term, notation: Notation) -> Pair | None:
    """Cut a binding at the sign next to its variable, so that `X/a+b` binds X to `a+b`."""
    row = written(item)
    cuts = [i for i, part in enumerate(row) if isinstance(part, Sign) and part.name == notation.sign]
    if cuts:
        cut = cuts[0 if notation.variable_first else -1]
        left, right = combine(row[:cut]), combine(row[cut + 1 :])
    elif is_a(item, notation.sign, 2):
        left, right = item.args
    else:
        return None
    return (left, right) if notation.variable_first else (right, left)


def binding_text(variable: str, value: str, notation: str) -> str:
    form = NOTATIONS[notation]
    left, right = (variable, value) if form.variable_first else (value, variable)
    return form.before + left + form.between + right + form.after


def value_text(value: Term, notation: str, logic: bool) -> str:
    """A binding's term, in parentheses where it could run into the binding's sign."""
    text = show(value, logic, NOTATIONS[notation].priority)
    risky = (text[0] in SIGN_CHARACTERS or text[-1] in SIGN_CHARACTERS) and NOTATIONS[notation].sign == "/"
    return f"({text})" if risky else text


def bindings_text(pairs: Iterable[Pair], notation: str = "X/t", logic: bool = False) -> str:
    texts = (binding_text(value_text(v, notation, logic), value_text(t, notation, logic), notation) for v, t in pairs)
    return "{" + ", ".join(texts) + "}"


def readable_substitution(sigma: Substitution) -> str:
    """The substitution, whole unless it is too large to write."""
    large = sum(term.width for term in sigma.values()) > limits.STATEMENT_BYTES * 2
    return bindings_text((variable, shorten(term, 80) if large else term) for variable, term in sigma.items())
