"""A program's text cut into clauses, so that a slip in one does not take the others along."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from aur.syntax.scanning import scan
from aur.syntax.tokens import Token, Tokens, token_at


class ClauseText(NamedTuple):
    start: int
    text: str
    """Without its full stop."""
    has_ended: bool = True


def clause_texts(text: str) -> Iterator[ClauseText]:
    tokens = [token for token in scan(text) if token.type != "COMMENT"]
    first, is_lost = 0, False
    """After a quote that is never closed, the clause is lost up to a full stop that ends a line."""
    for at, token in enumerate(tokens):
        is_lost = is_lost or token.type == "OPEN_QUOTE"
        end = _lost_clauses_end(token, tokens, at) if is_lost else _clauses_end(tokens, at)
        if end is not None:
            yield ClauseText(tokens[first].start, text[tokens[first].start : end])
            first, is_lost = at + 1, False
    if first < len(tokens):
        yield ClauseText(tokens[first].start, text[tokens[first].start :].rstrip(), has_ended=False)


def _clauses_end(tokens: Tokens, at: int) -> int | None:
    """The dot of `=.` belongs to an atom, and one that has anything straight after it ends nothing."""
    before, stop, following = token_at(tokens, at - 1), tokens[at], token_at(tokens, at + 1)
    is_in_an_atom = before.end == stop.start and before.is_prolog_sign
    return stop.start if stop.type == "STOP" and following.start != stop.end and not is_in_an_atom else None


def _lost_clauses_end(token: Token, tokens: Tokens, at: int) -> int | None:
    if token.type == "OPEN_QUOTE":
        code = token.text.partition("%")[0].rstrip()
        return token.start + len(code) - 1 if code.endswith(".") else None
    return _clauses_end(tokens, at)
