"""The one lexer. Statements, formulas, programs, answers and replies are all read from its tokens.

    characters -> scanning.py -> latex.py, markdown.py, typography.py -> brackets.py -> tokens

No stage fails, and each token keeps its place in what was typed. What is amiss in a text is for its reader to say.
"""

from __future__ import annotations

from aur.base import limits
from aur.syntax.brackets import nested
from aur.syntax.scanning import IN_BULK, scan
from aur.syntax.tokens import Passage, Token, Tokens, has, without
from aur.syntax.typography import with_usual_signs

_OF_MARKDOWN = frozenset("*`<&|")


def lex(typed: str, start: int = 0, end: int | None = None, in_bulk: bool = False) -> Passage:
    """A text as people write and paste it. With `in_bulk`, a long one may have the tokens of IN_BULK."""
    more = IN_BULK if in_bulk and len(typed) > limits.HAND_TYPED else ""
    tokens = list(scan(typed, start, end, more))
    texts = {token.text for token in tokens}
    if not texts.isdisjoint("$\\{"):
        from aur.syntax import latex  # for start-up

        if latex.is_used_in(tokens):
            tokens = latex.typeset(typed, start, end)
    tokens = _without_comments(tokens)
    if len(typed) <= limits.MARKDOWN and any(text[0] in _OF_MARKDOWN for text in texts):
        from aur.syntax.markdown import without_markdown  # for start-up

        tokens = without_markdown(tokens)
    return Passage(typed, nested(with_usual_signs(tokens, texts)))


def lex_prolog(typed: str) -> Passage:
    """A program or a goal, which has no markup."""
    return Passage(typed, nested(_without_comments(list(scan(typed)))))


def inside_quotes(typed: str, quoted: Token) -> list[Token]:
    """The tokens of what some quotes hold, where they only set off a formula."""
    ticks = len(quoted.text) - len(quoted.text.lstrip("`")) or 1
    start, end = quoted.start + ticks, quoted.end - ticks
    tokens = list(lex(typed, start, max(start, end)).tokens)
    if tokens:
        tokens[0] = tokens[0]._replace(gap=quoted.gap or " ")
    return tokens


def one_by_one(typed: str, tokens: Tokens) -> Tokens:
    """With the tokens of each ITEMS or CHAIN in its place."""
    if not has(tokens, "ITEMS", "CHAIN"):
        return tokens
    found: list[Token] = []
    for token in tokens:
        found += nested(list(scan(typed, token.start, token.end))) if token.type in ("ITEMS", "CHAIN") else [token]
    return found


def _without_comments(tokens: list[Token]) -> list[Token]:
    if not any(token.type in ("COMMENT", "FENCE") for token in tokens):
        return tokens
    return without(tokens, lambda token: token.type in ("COMMENT", "FENCE"))
