"""The one rule for labels: what numbers an item of a list, and is no part of it.

    a bullet                      •   *   >   #   -
    an ordinal and a sign         3.   b)   iv)   2.-   C2:
    an ordinal in brackets        (c)   [3]
    a word and a number           Paso 3:   Ejercicio 2 (1,5 puntos).   Pregunta 4

Some labels can also be something else where they stand: `a.` is a fact in a program, and `-` may be "not". So this
gives a label's parts, and each reader passes over those that it has a better reading for.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from aur.syntax.names import JOINING_WORDS
from aur.syntax.remarks import is_points
from aur.syntax.signs import CONSEQUENCES, NOTHINGS, PLAIN, QUANTIFIERS
from aur.syntax.tokens import OPERANDS, Token, Tokens, in_plain_spelling, is_applied, token_at

_ORDINAL = re.compile(
    r"(?P<number>[0-9]{1,6}(?:\.[0-9]{1,3})*(?:\.?[ºª°]|[a-z]{1,2})?)"
    r"|(?P<letter>[a-zA-Zα-ω]|[ivx]{2,4}|[IVX]{2,4})"
    r"|(?P<name>[^\W\d]{1,6}_?[0-9₀-₉]{1,3}'?)"
)
_BULLETS = ("BULLET", "TIMES", "GREATER", "HASH", "DASH", "MINUS", "PLUS")
_STARTS = (*OPERANDS, "OPEN", "NOT", "BANG", "MINUS", "TRUE", "QUERY", *QUANTIFIERS, *NOTHINGS, *CONSEQUENCES)


class ItemLabel(NamedTuple):
    end: int
    """The place of the token after it."""
    kind: str
    """"bullet", or that of its ordinal: "number", "letter", or "name" for one such as C2."""
    ordinal: str = ""
    sign: str = ""
    """The bullet, the bracket around the ordinal, or the first sign after it. A word may do without one."""
    word: str = ""

    @property
    def number(self) -> int | None:
        """The 3 of `3.` and of `3º`. A section such as 1.6 has none."""
        digits = self.ordinal.rstrip(".ºª°abcdefghijklmnopqrstuvwxyz")
        return int(digits) if self.kind == "number" and digits.isdigit() else None


def label_at(tokens: Tokens, at: int) -> ItemLabel | None:
    """A number that is joined to another, as in `(6) + (3)`, cites a clause and is no label."""
    if token_at(tokens, at).type == "NAME" and is_applied(tokens, at):
        return None
    label = _bullet(tokens, at) or _in_brackets(tokens, at) or _after_a_word(tokens, at) or _with_its_sign(tokens, at)
    return None if label is None or _cites_another(tokens, label) else label


def starts_an_item(token: Token) -> bool:
    """Whether a term or a formula may start with it."""
    return token.type in _STARTS


def ordinal_kind(token: Token) -> str:
    """ "" if it is no ordinal."""
    found = _ORDINAL.fullmatch(token.text) if token.type in ("NAME", "NUMBER") else None
    return (found.lastgroup or "") if found else ""


def _bullet(tokens: Tokens, at: int) -> ItemLabel | None:
    first, end = token_at(tokens, at), at + 1
    if first.type not in _BULLETS or first.text == "**":
        return None
    mark = PLAIN[first.type]
    while mark in "#>-" and token_at(tokens, end).text == first.text and not tokens[end].gap:
        end += 1
    stands_apart = bool(token_at(tokens, end).gap) or first.type == "BULLET" or first.text == "·"
    return ItemLabel(end, "bullet", sign=mark * (end - at)) if stands_apart else None


def _in_brackets(tokens: Tokens, at: int) -> ItemLabel | None:
    group = token_at(tokens, at)
    if not group.opens("([") or len(group.inside) != 1 or not (kind := ordinal_kind(group.inside[0])):
        return None
    return ItemLabel(_after_its_signs(tokens, at + 1), kind, group.inside[0].text, group.text)


def _after_a_word(tokens: Tokens, at: int) -> ItemLabel | None:
    word = token_at(tokens, at)
    if not word.is_word:
        return None
    place = at + 2 if token_at(tokens, at + 1).type == "STOP" else at + 1  # Ej. 3
    number = token_at(tokens, place)
    if number.type != "NUMBER" or number.starts_a_line or not ordinal_kind(number):
        return None
    label = _with_its_sign(tokens, place) or ItemLabel(_after_its_signs(tokens, place + 1), "number", number.text)
    return label._replace(word=word.text)


def _with_its_sign(tokens: Tokens, at: int) -> ItemLabel | None:
    ordinal, place = token_at(tokens, at), at + 1
    letter = token_at(tokens, place)
    if letter.starts_a_line or not (kind := ordinal_kind(ordinal)):
        return None
    if kind == "number" and not letter.gap and len(letter.text) == 1 and letter.text.islower():  # 3a)
        place += 1
    end = _after_its_signs(tokens, place)
    signs = [token for token in tokens[place:end] if token.type != "GROUP"]
    return ItemLabel(end, kind, ordinal.text, in_plain_spelling(signs[0]).text) if signs else None


def _after_its_signs(tokens: Tokens, at: int) -> int:
    """Those that close an ordinal, as the `.-` of `2.-` does, and the points that its question is worth."""
    for _ in range(4):
        token, following = token_at(tokens, at), token_at(tokens, at + 1)
        follows_the_ordinal = tokens[at - 1].type in ("NUMBER", "NAME") and bool(following.gap)
        is_a_dash = (
            token.type in ("MINUS", "DASH") and not token.gap and (follows_the_ordinal or tokens[at - 1].text == ".")
        )
        closes = token.text in (")", ":") or (token.type == "STOP" and not token.gap) or is_a_dash
        if token.starts_a_line or not (closes or is_points(token)):
            break
        at += 1
    return at


def _cites_another(tokens: Tokens, label: ItemLabel) -> bool:
    link, other = token_at(tokens, label.end), token_at(tokens, label.end + 1)
    if label.sign not in ("(", "[") or link.starts_a_line or other.starts_a_line:
        return False
    is_a_number = other.opens("([") and len(other.inside) == 1 and ordinal_kind(other.inside[0]) == label.kind
    return is_a_number and (link.type in ("PLUS", "COMMA", "MINUS", "AND") or link.text in JOINING_WORDS)
