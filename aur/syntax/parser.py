"""Text to terms, and a plain reason when the grammar does not accept the text."""

from __future__ import annotations

import re
import unicodedata

from lark import Token
from lark.exceptions import UnexpectedCharacters, UnexpectedToken

from aur.errors import InputError
from aur.syntax import grammar
from aur.syntax.builder import BUILDER
from aur.syntax.names import Scope
from aur.syntax.operators import Row
from aur.syntax.rows import Joint, RowReader, joined
from aur.terms import Term

_ANONYMOUS = re.compile(r"(?<!\w)_(?!\w)")
_PARTNERS = {"(": ")", "[": "]", "{": "}", ")": "(", "]": "[", "}": "{"}


def read_rows(text: str, scope: Scope) -> list[Row | Joint]:
    """The terms of a statement, still as rows, with a joint between each two."""
    scope.reserve(text)
    order_matters = _ANONYMOUS.search(text) or (scope.logic and ("_" in text or not text.isascii()))
    BUILDER.now.reader = RowReader(text, scope, grammar.tokens(text) if order_matters else ())
    try:
        rows: list[Row | Joint] = grammar.parser().parse(text)  # type: ignore[assignment]
    except UnexpectedCharacters as error:
        raise _bad_character(text, error.pos_in_stream or 0) from None
    except UnexpectedToken as error:
        raise _bad_token(text, error.token) from None
    except InputError as error:
        raise _unmatched_bracket(text) or error from None
    finally:
        del BUILDER.now.reader
    return rows


def read_term(text: str, scope: Scope | None = None) -> Term:
    """One term. Commas outside brackets are the operator they are in Prolog."""
    try:
        parts = read_rows(text, scope or Scope())
        for part in parts:
            if isinstance(part, Joint) and part.how != "comma":
                raise InputError("missing_operator", part.offset, found=text[part.offset :].split()[0])
        return joined([part for part in parts if not isinstance(part, Joint)])
    except InputError as error:
        raise error.locate(text) from None


def _bad_character(text: str, offset: int) -> InputError:
    character = text[offset]
    if character in "'\"`‘’“”„":
        return InputError("open_quote", offset, quote=character)
    if text.startswith("/*", offset):
        return InputError("open_comment", offset)
    name = unicodedata.name(character, "").lower() or f"U+{ord(character):04X}"
    return InputError("character", offset, character=character, name=name)


def _bad_token(text: str, token: Token) -> InputError:
    if unmatched := _unmatched_bracket(text):
        return unmatched
    if token.type == "$END":
        return InputError("expected_term_at_end", len(text.rstrip()))
    before = [earlier for earlier in grammar.tokens(text[: token.start_pos]) if earlier.type == "_END"]
    return InputError("after_end" if before else "expected_term", token.start_pos or 0, found=token)


def _unmatched_bracket(text: str) -> InputError | None:
    """The first closing bracket with no partner, or else the innermost one that is left open."""
    opened: list[Token] = []
    read_to = 0
    for token in grammar.tokens(text, everything=True):
        read_to = token.end_pos or 0
        if token.type in grammar.OPENERS:
            opened.append(token)
        elif token.type in grammar.CLOSERS:
            if not opened:
                return InputError("extra_bracket", token.start_pos or 0, found=token[-1], partner=_PARTNERS[token[-1]])
            if grammar.OPENERS[(opener := opened.pop()).type] != token.type:
                wanted = _PARTNERS[opener[-1]]
                return InputError(
                    "wrong_bracket", token.start_pos or 0, found=token[-1], opener=opener[-1], wanted=wanted
                )
    if opened and read_to == len(text):
        opener = opened[-1]
        return InputError("open_bracket", opener.start_pos or 0, opener=opener[-1], wanted=_PARTNERS[opener[-1]])
    return None
