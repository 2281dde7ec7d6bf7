"""Colours for what is being typed, from the grammar's own tokens."""

from __future__ import annotations

from collections.abc import Callable

from lark import Token
from prompt_toolkit.document import Document
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.formatted_text.utils import split_lines
from prompt_toolkit.lexers import Lexer
from prompt_toolkit.styles import Style

from aur.commands.registry import named
from aur.syntax.grammar import tokens
from aur.syntax.names import clean_name, variable_key
from aur.terminal.colours import BLUE, GREEN, GREY, PURPLE, TEAL

STYLE = Style.from_dict(
    {
        "variable": TEAL,
        "command": f"{BLUE} bold",
        "literal": GREEN,
        "sign": PURPLE,
        "aside": GREY,
        "matching-bracket.other": "noinherit bold reverse",
        "matching-bracket.cursor": "noinherit bold",
        "rprompt": GREY,
    }
)
_CLASSES = {"NUMBER": "literal", "QUOTED": "literal", "STRING": "literal", "CODES": "literal", "SYMBOL": "sign"}
_CLASSES |= {"COMMENT": "aside"}
_WORTH_COLOURING = 5_000


class Highlighter(Lexer):
    def __init__(self, convention: Callable[[], str]) -> None:
        self._convention = convention

    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        text = document.text
        found = list(tokens(text[:_WORTH_COLOURING], everything=True))
        fragments: StyleAndTextTuples = [(self._style(t, text.startswith("(", t.end_pos)), t) for t in found]
        fragments.append(("", text[sum(map(len, found)) :]))
        lines = list(split_lines(fragments))
        return lambda number: lines[number] if number < len(lines) else []

    def _style(self, token: Token, is_functor: bool) -> str:
        if token.type != "NAME":
            return f"class:{_CLASSES[token.type]}" if token.type in _CLASSES else ""
        if token.column == 1 and named(token):
            return "class:command"
        return "class:variable" if not is_functor and variable_key(clean_name(token), self._convention()) else ""
