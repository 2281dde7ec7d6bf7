"""A place in a line whose tokens are being given their roles, with a view of what is on each side."""

from __future__ import annotations

from typing import NamedTuple

from aur.syntax.answers.names import Names
from aur.syntax.tokens import (
    Token,
    Tokens,
    token_at,
)
from aur.syntax.vocabulary import spelling, tokens_by_phrase

OPERAND, OPERATOR, PREFIX, LABEL, ASIDE = "operand", "operator", "prefix", "label", "aside"
"""The other roles are the tokens of grammar/answer.lark."""
WHOLE = "WHOLE"
"""The type, and the role, of a token that stretches.py makes of a whole formula."""
STRAY = "STRAY"


class Cast(NamedTuple):
    """Some tokens with their role."""

    role: str
    tokens: Tokens


class Cursor:
    def __init__(self, tokens: Tokens, names: Names) -> None:
        self.tokens, self.names, self.at = tokens, names, 0
        self.done: list[Cast] = []

    def take(self, role: str, count: int = 1) -> None:
        self.done.append(Cast(role, self.tokens[self.at : self.at + count]))
        self.at += count

    def ahead(self, distance: int) -> Token:
        return token_at(self.tokens, self.at + distance)

    @property
    def token(self) -> Token:
        return self.ahead(0)

    @property
    def following(self) -> Token:
        return self.ahead(1)

    @property
    def previous(self) -> Token:
        return self.ahead(-1)

    def behind(self, distance: int = 1) -> str:
        """The role of an earlier token."""
        return self.done[-distance].role if len(self.done) >= distance else ""

    def is_spelled_negation(self, distance: int = 0) -> bool:
        """The `not` of `not p(a)` and of `not(p(a))`, in a clause or a goal."""
        after = self.ahead(distance + 1)
        starts_a_literal = self.names.has(after.text) or (after.opens("(") and self.touches(distance))
        word = self.ahead(distance).text
        if word == "no":  # it also denies a sentence, so only before an atom with arguments
            return self.reads_clauses and self.names.has_functor(after.text) and self.ahead(distance + 2).opens("(")
        return word == "not" and self.names.subject != "terms" and starts_a_literal

    def touches(self, distance: int = 0) -> bool:
        """Whether a token has no space after it."""
        return bool(self.ahead(distance).type) and not self.ahead(distance + 1).gap

    def after_term(self, distance: int) -> int:
        """How far ahead a term ends, if it is one name with its arguments and starts at this distance."""
        return distance + 2 if self.ahead(distance + 1).opens("(") else distance + 1

    @property
    def expects_an_operand(self) -> bool:
        return self.behind() in (OPERATOR, PREFIX)

    @property
    def reads_clauses(self) -> bool:
        return self.names.has_clauses


def word_of(token: Token) -> str | None:
    """The token that a token is, if it is a word of the catalogues by itself."""
    return None if token.inside or token.type == "GROUP" else tokens_by_phrase().get((spelling(token.text),))
