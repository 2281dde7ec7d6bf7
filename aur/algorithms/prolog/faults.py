"""The two ways in which a run ends early: an error of the program, and a bound of aur's."""

from __future__ import annotations

from typing import Literal

from aur.terms import Term

Why = Literal[
    "unbound",
    "not_a_number",
    "not_an_integer",
    "undefined_value",
    "too_large",
    "unknown",
    "not_covered",
    "not_callable",
    "wrong_type",
    "bad_format",
    "infinite_term",
    "use_not_covered",
]
Expected = Literal["", "integer", "natural", "list", "atom", "number", "character", "compound", "pair", "order"]
Bound = Literal["depth", "steps", "answers", "size", "output", "tree"]


class Fault(Exception):
    """What Prolog would raise an error at, or what aur does not cover."""

    def __init__(self, why: Why, term: Term, expected: Expected = "") -> None:
        self.why, self.term, self.expected = why, term, expected


class Exceeded(Exception):
    def __init__(self, bound: Bound) -> None:
        self.bound = bound
