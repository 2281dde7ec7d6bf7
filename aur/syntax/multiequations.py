"""Multiequations as aur prints them: `[0] {x2, x3} = (h(a, x4), h(a, x5))`."""

from __future__ import annotations

from collections.abc import Sequence

from aur.base.errors import InputError
from aur.problems import Problem, of_terms
from aur.syntax.operators import SPACE, TAB, TOUCH, WORD, Bare, LeftSide, is_bare, labelled, split
from aur.terms import CONS, Const, Struct, Term, Var, fold, is_a, unchain

ALGORITHMS = ("multieq", "counters", "multiterms")
"""Those that print multiequations, and so read them."""
_EMPTY = (Const("∅"), Const("{}"))
_WIDEST_MULTITERM = 5_000


def read_multiequations(terms: Sequence[Term], algorithm: str) -> Problem | None:
    """The system that the terms spell, or None if they spell none. Counters are skipped: the run works them out."""
    if algorithm not in ALGORITHMS:
        return None
    parts = [part for term in terms for part in split(term, ";", WORD, SPACE, TAB, TOUCH) if not _is_counter(part)]
    if len(parts) == 1 and (named := labelled(parts[0], "=", ":")):
        parts = [named[1]]
    if len(parts) == 1 and is_bare(parts[0], "{}"):
        parts = [part for part in split(parts[0].args[0], ",", ";", SPACE, TOUCH) if not _is_counter(part)]
    spelled = [_group(part) for part in parts]
    if not any(spelled) or not all(is_bare(part, "=") for part in parts):
        return None
    groups = [group or tuple(split(part, "=")) for group, part in zip(spelled, parts, strict=True)]
    return Problem("system", tuple(groups)) if len(groups) > 1 else of_terms(groups[0])


def _is_counter(term: Term) -> bool:
    return is_a(term, CONS, 2) and term.args[0].kind == "number" and not term.args[1].args


def _group(term: Term) -> tuple[Term, ...] | None:
    """The variables and the terms of one multiequation."""
    if not is_bare(term, "=") or not is_bare(left := term.args[0], "{}"):
        return None
    if not isinstance(left, LeftSide) and term.args[1] not in _EMPTY:
        return None
    right = left.right if isinstance(left, LeftSide) else []
    names = split(left.args[0], ",")
    if any(name.args for name in names):
        return None
    if isinstance(term.args[1], Bare) and term.args[1].name != "{}":  # something follows, as in {X} = (a) + b
        return None
    if constant := next((name for name in names if not isinstance(name, Var)), None):
        raise InputError("constant_in_multiequation", term=constant)
    return (*names, *(member for side in right for member in terms_of(side)))


def terms_of(side: Term) -> list[Term]:
    """The term itself or, for a multiterm such as `f(({x}, b))`, terms that merge into it: f(x) and f(b)."""
    if not side.args or not all(map(is_pair, side.args)):
        return [side]
    if side.width > _WIDEST_MULTITERM:
        raise InputError("wide_multiterm", width=_WIDEST_MULTITERM)

    def branch(term: Term, columns: list[list[Term]]) -> list[Term]:
        if is_pair(term):
            names = split(term.args[0].args[0], ",") if term.args[0].args else []
            return names + ([] if term.args[1] in _EMPTY else columns[1])
        height = max(map(len, columns))
        return [Struct(term.name, [column[min(row, len(column) - 1)] for column in columns]) for row in range(height)]

    return fold([side], lambda leaf: [leaf], branch)[0]


def is_pair(term: Term) -> bool:
    """`({x, y}, b)`, `({x}, ∅)` or `(∅, b)`."""
    if not is_a(term, ",", 2):
        return False
    names, below = term.args
    if names in _EMPTY:
        return below not in _EMPTY
    return is_a(names, "{}", 1) and all(isinstance(name, Var) for name in unchain(",", names.args[0]))
