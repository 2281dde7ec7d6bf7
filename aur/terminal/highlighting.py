"""Colours for what is being typed, from the lexer's own tokens."""

from __future__ import annotations

from collections.abc import Callable

from prompt_toolkit.document import Document
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.formatted_text.utils import split_lines
from prompt_toolkit.lexers import Lexer
from prompt_toolkit.styles import Style

from aur.commands.registry import named
from aur.syntax.names import variable_key
from aur.syntax.scanning import scan
from aur.syntax.tokens import Token, is_applied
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
_CLASSES = {"NUMBER": "literal", "QUOTED": "literal", "STRING": "literal", "CODES": "literal", "COMMENT": "aside"}
_UNCOLOURED = ("OPEN", "CLOSE", "COMMA", "STOP", "OPEN_QUOTE", "OPEN_COMMENT")
_WORTH_COLOURING = 5_000


class Highlighter(Lexer):
    def __init__(self, convention: Callable[[], str]) -> None:
        self._convention = convention

    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        text = document.text
        tokens = list(scan(text[:_WORTH_COLOURING]))
        fragments: StyleAndTextTuples = []
        position = 0
        for at, token in enumerate(tokens):
            starts_a_line = token.start == 0 or text[token.start - 1] == "\n"
            style = self._style(token, starts_a_line, is_functor=is_applied(tokens, at))
            fragments += [("", text[position : token.start]), (style, text[token.start : token.end])]
            position = token.end
        fragments.append(("", text[position:]))
        lines = list(split_lines(fragments))
        return lambda number: lines[number] if number < len(lines) else []

    def _style(self, token: Token, starts_a_line: bool, is_functor: bool) -> str:
        if token.type in _UNCOLOURED:
            return ""
        if token.type != "NAME":
            return f"class:{_CLASSES.get(token.type, 'sign')}"
        if starts_a_line and named(token.text):
            return "class:command"
        return "class:variable" if not is_functor and variable_key(token.text, self._convention()) else ""
