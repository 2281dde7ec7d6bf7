"""Terms and substitutions as JSON values: the same whatever the notation or language."""

from __future__ import annotations

from collections.abc import Iterable

from aur.base import limits
from aur.syntax.marks import shorten
from aur.syntax.notation import Pair
from aur.syntax.printer import show
from aur.terms import Term


class Fields:
    """Writes terms up to `width` characters, and abbreviates wider ones. Each method passes None through."""

    def __init__(self, convention: str, width: int = limits.TERM_WIDTH) -> None:
        self.convention, self.width = convention, width

    def term(self, term: Term | None) -> str | None:
        return None if term is None else self._text(term, self.width)

    def terms(self, terms: Iterable[Term] | None) -> list[str] | None:
        return None if terms is None else self._texts(list(terms))

    def bindings(self, pairs: Iterable[Pair] | None) -> dict[str, str] | None:
        if pairs is None:
            return None
        pairs = list(pairs)
        return dict(zip([variable.name for variable, _ in pairs], self._texts([t for _, t in pairs]), strict=True))

    def _texts(self, terms: list[Term]) -> list[str]:
        crowded = sum(term.width for term in terms) > max(self.width, limits.ANSWER_WIDTH)
        return [self._text(term, 80 if crowded else self.width) for term in terms]

    def _text(self, term: Term, width: int) -> str:
        return show(shorten(term, width), self.convention, 1200)
