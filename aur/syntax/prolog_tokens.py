"""The lexer's tokens as Prolog cuts them, for the grammar of terms. What is valid Prolog is read as Prolog.

Signs that touch make one atom, as `=..` and `*->` do, and Prolog's own operators keep their names: `a /\\ b` is no
conjunction here. Any other spelling in the table of signs becomes the name that Prolog would use.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Iterator

from aur.base.errors import InputError
from aur.syntax.scanning import links_of
from aur.syntax.signs import MEANING, PLAIN, is_latex
from aur.syntax.tokens import QUOTES, Token, Tokens, flat

_NAMES = {"IMPLIES": "->", "IF": "<-", "THEN": "=>", "UNEQUAL": "\\="}
"""Where that is not the plain spelling."""
_AS_THEY_ARE = ("NAME", "COMMA", "OPEN", "CLOSE", "NUMBER", "ITEMS", *QUOTES)
_NO_ATOMS = ("ELLIPSIS", "DASH", "LINE")


def prolog_tokens(tokens: Tokens) -> Iterator[Token]:
    """Brackets come one by one, and every sign is a SYMBOL."""
    run: list[Token] = []
    for token in _in_pieces(flat(tokens)):
        is_a_sign = token.type not in _AS_THEY_ARE
        if run and not (is_a_sign and _is_glued(run[-1], token)):
            yield from _symbols(run, token)
            run = []
        if is_a_sign:
            run += _apart_from_its_bar(token)
            if len(run) > 1 and run[0].type == "BAR":
                yield run.pop(0)._replace(type="SYMBOL")
        else:
            yield token
    if run:
        yield from _symbols(run, None)


def operator_name(spelling: str) -> str:
    """The name in a term of any spelling in the table; "" for anything else."""
    meaning = MEANING.get(spelling, "")
    return _NAMES.get(meaning) or PLAIN.get(meaning, "")


def _in_pieces(tokens: Iterable[Token]) -> Iterator[Token]:
    for token in tokens:
        if token.type == "CHAIN":
            yield from links_of(token)
        elif token.type == "SIGN" and is_latex(token.text):  # no command of LaTeX, so Prolog's `\X`
            yield token._replace(text="\\", end=token.start + 1)
            yield Token("NAME", token.text[1:], token.start + 1, token.end)
        else:
            yield token


def _is_glued(before: Token, token: Token) -> bool:
    return not token.gap and before.is_prolog_sign and token.is_prolog_sign


def _apart_from_its_bar(token: Token) -> Iterable[Token]:
    """In a term, `|=` and `|-` are the bar of `[H|-1]`, and a sign."""
    if token.type != "ENTAILS" or token.text[0] != "|":
        return [token]
    rest = Token("SIGN", token.text[1:], token.start + 1, token.end)
    return [token._replace(type="BAR", text="|", end=rest.start), rest]


def _symbols(run: list[Token], following: Token | None) -> Iterator[Token]:
    """Mostly there is one."""
    first = run[0]
    if first.text == "|->" and following and following.type == "CLOSE":  # [H|->]
        yield first._replace(type="SYMBOL", text="|", end=first.start + 1)
        yield Token("SYMBOL", "->", first.start + 1, first.end)
    elif first.text.isidentifier():  # Λ and Ø are letters too
        yield first._replace(type="NAME")
    elif first.is_prolog_sign and first.type != "OPEN_COMMENT":
        if len(run) == 1 and first.type == "STOP" and following and following.gap:
            raise InputError("after_end", following.start, found=following.text)
        yield Token("SYMBOL", "".join(token.text for token in run), first.start, run[-1].end, first.gap)
    elif (first.text in MEANING and first.type not in _NO_ATOMS) or _is_a_mathematical_sign(first.text):
        yield first._replace(type="SYMBOL", text=operator_name(first.text) or first.text)
    else:
        raise not_a_sign(first)


def _is_a_mathematical_sign(text: str) -> bool:
    return len(text) == 1 and (text in "÷±€" or "\u2190" <= text <= "\u2bff")


def not_a_sign(token: Token) -> InputError:
    """The error for what no reader takes."""
    if token.type == "OPEN_QUOTE":
        return InputError("open_quote", token.start, quote=token.text[0])
    if token.type == "OPEN_COMMENT":
        return InputError("open_comment", token.start)
    if len(token.text) > 1:
        return InputError("unknown_sign", token.start, found=token.text)
    name = unicodedata.name(token.text, "").lower() or f"U+{ord(token.text):04X}"
    return InputError("character", token.start, character=token.text, name=name)
