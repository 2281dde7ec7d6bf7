"""What a student calls a formula: `σ1`, `E0`, `C5`, or an instance such as `Eσ` or `f(X)σ`."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field

from aur.syntax.tokens import Token, Tokens

_INDEX = re.compile("[0-9]+")
_SUBSTITUTION = re.compile(
    r"(?:[A-Zt]_?[0-9₀-₉]*)?(?:(?:[σθϑλμτρφ]|(?i:sigma|theta|lambda)|s(?=_?[0-9₀-₉]))(?:_?[0-9₀-₉]+|_?[kn])?'*)+"
)
_TERM = re.compile(r"(?:[A-GK-MP-UW]|[cdeprt](?=_?[0-9₀-₉]))_?[0-9₀-₉]*'*")
_OF_CLAUSES = ("C", "R", "K", "P")


@dataclass(frozen=True)
class Label:
    letter: str = ""
    """σ for any name of a substitution. Of an instance such as Eσ, the term's letter. A bare number has none."""
    index: int | None = None
    is_instance: bool = False
    term: Tokens = field(default=(), compare=False)
    """The t of `tσ`, where t is written out."""

    @property
    def name(self) -> str:
        return self.letter if self.index is None else f"{self.letter}{self.index}"

    @property
    def may_name_a_clause(self) -> bool:
        return self.letter in _OF_CLAUSES and self.index is not None and not self.is_instance


def names_a_substitution(token: Token) -> bool:
    """As students do, or one of its instances: σ1, θ', Sigma, s2, σ1σ2, Eσ."""
    return token.type == "NAME" and len(token.text) < 100 and _SUBSTITUTION.fullmatch(token.text) is not None


def names_a_term(token: Token) -> bool:
    """Or a set or a clause: E1, D₀, W, C5, R2, t1."""
    return token.type == "NAME" and _TERM.fullmatch(token.text) is not None


def is_a_plain_name(token: Token) -> bool:
    return token.type == "NAME" and not names_a_term(token) and not names_a_substitution(token)


def indices(name: str) -> list[int]:
    return [int(digits[:6]) for digits in _INDEX.findall(unicodedata.normalize("NFKC", name))]


def label_of(names: Tokens, term: Tokens) -> Label:
    """The label that some names make, side by side or composed. `term` is what they are applied to."""
    first = names[0].text
    found = indices(first)
    if names_a_term(names[0]):
        return Label(first[0].upper(), found[0] if found else None, is_instance=len(names) > 1)
    if not first.lower().startswith(("sigma", "theta", "lambda")) and (first[0].isupper() or first[0] == "t"):
        return Label(first[0].upper(), is_instance=True)
    if term:
        return Label(is_instance=True, term=term)
    is_a_composition = len(names) > 1 or len(found) > 1
    return Label("σ", None if is_a_composition or not found else found[0])
