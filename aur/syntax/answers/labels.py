"""What a student calls a formula: `σ1`, `E0`, `C5`, or an instance such as `Eσ` or `f(X)σ`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from aur.syntax.answers.chunks import Chunk

_INDEX = re.compile("[0-9]+")
_OF_CLAUSES = ("C", "R", "K", "P")


@dataclass(frozen=True)
class Label:
    letter: str = ""
    """σ for any name of a substitution. Of an instance such as Eσ, the term's letter. A bare number has none."""
    index: int | None = None
    is_instance: bool = False
    term: str = ""
    """The t of `tσ`, where t is written out."""

    @property
    def name(self) -> str:
        return self.letter if self.index is None else f"{self.letter}{self.index}"

    @property
    def may_name_a_clause(self) -> bool:
        return self.letter in _OF_CLAUSES and self.index is not None and not self.is_instance


def indices(name: str) -> list[int]:
    return [int(digits[:6]) for digits in _INDEX.findall(unicodedata.normalize("NFKC", name))]


def label_of(names: Sequence[Chunk], term: str) -> Label:
    """The label that some names make, side by side or composed. `term` is the text of what they are applied to."""
    first = names[0].text
    found = indices(first)
    if names[0].type == "TERM_NAME":
        return Label(first[0].upper(), found[0] if found else None, is_instance=len(names) > 1)
    if not first.lower().startswith(("sigma", "theta", "lambda")) and (first[0].isupper() or first[0] == "t"):
        return Label(first[0].upper(), is_instance=True)
    if term:
        return Label(is_instance=True, term=term)
    is_a_composition = len(names) > 1 or len(found) > 1
    return Label("σ", None if is_a_composition or not found else found[0])
