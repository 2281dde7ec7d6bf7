"""The Lark parser for grammar/aur.lark, and the grammar's tokens for those who only need to spot them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache

from lark import Lark, Token
from lark.exceptions import UnexpectedCharacters

from aur.base import resources
from aur.syntax.builder import BUILDER

OPENERS = {"OPEN": "CLOSE", "OPEN_LIST": "CLOSE_LIST", "OPEN_SET": "CLOSE_SET"}
CLOSERS = set(OPENERS.values())


@cache
def parser() -> Lark:
    """The parser builds terms as it goes: a tree transformed afterwards would need recursion."""
    text = resources.read("grammar", "aur.lark")
    return Lark(text, start="statement", parser="lalr", lexer="basic", transformer=BUILDER, maybe_placeholders=False)


def source_of(terminal: str) -> str:
    """A token's regular expression."""
    return parser().get_terminal(terminal).pattern.to_regexp()


@cache
def pattern(terminal: str) -> re.Pattern[str]:
    return re.compile(source_of(terminal))


def tokens(text: str, everything: bool = False) -> Iterator[Token]:
    """The tokens up to the first character that starts none; with `everything`, blanks and comments too."""
    try:
        yield from parser().lex(text, dont_ignore=everything)
    except UnexpectedCharacters:
        return
