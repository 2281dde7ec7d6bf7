"""Brackets are paired here, once. Each pair becomes one GROUP, with what it holds inside."""

from __future__ import annotations

from collections.abc import Iterator

from aur.base.errors import InputError
from aur.syntax.labels import label_at, starts_an_item
from aur.syntax.names import JOINING_WORDS
from aur.syntax.tokens import PARTNERS, Token, Tokens, token_at

_DEEPEST_LIST = 2
"""That of `practica(refutar(1) p, 2) ¬p))`."""


def nested(tokens: list[Token]) -> list[Token]:
    """A bracket with no partner stays an OPEN or a CLOSE, and so does the `)` of a label such as `2)`."""
    found: list[Token] = []
    opened: list[int] = []
    """Where the brackets that are still open are, among those found."""
    of_labels = _brackets_of_labels(tokens)
    for at, token in enumerate(tokens):
        if token.type == "OPEN":
            opened.append(len(found))
        elif token.type == "CLOSE" and opened and at not in of_labels:
            opener = found[opened[-1]]
            if PARTNERS[opener.text] == token.text:
                inside = found[opened[-1] + 1 :]
                del found[opened.pop() :]
                token = Token("GROUP", opener.text, opener.start, token.end, opener.gap, inside)
        found.append(token)
    return found


def _brackets_of_labels(tokens: list[Token]) -> set[int]:
    """Only a text with more `)` than `(` has any, and no more than it has to spare."""
    texts = [token.text for token in tokens]
    spare = texts.count(")") - texts.count("(")
    found: set[int] = set()
    if spare <= 0:
        return found
    is_a_list = [True]
    """For the text, and for each `(` that is open: whether it may hold labels."""
    for at, token in enumerate(tokens):
        if token.text == "(":
            follows_a_command = token_at(tokens, at - 1).is_word and at < 2 * _DEEPEST_LIST
            is_a_list.append(follows_a_command and not any(each.text in ")," for each in tokens[:at]))
        elif token.text == ")" and len(found) < spare and is_a_list[-1] and _ends_a_label(tokens, at):
            found.add(at)
        elif token.text == ")" and len(is_a_list) > 1:
            is_a_list.pop()
    return found


def _ends_a_label(tokens: list[Token], at: int) -> bool:
    before, ordinal, following = token_at(tokens, at - 2), token_at(tokens, at - 1), token_at(tokens, at + 1)
    stands_apart = ordinal.starts_a_line or before.type in (
        "",
        "COMMA",
        "SEMICOLON",
        "OPEN",
        "MINUS",
        "TIMES",
        "BULLET",
    )
    is_numbered = ordinal.type == "NUMBER" and bool(ordinal.gap) and before.type in ("NAME", "CLOSE")
    if not (stands_apart or is_numbered) or not label_at(tokens, at - 1):
        return False
    goes_on = following.text in JOINING_WORDS or following.text in ("v", "o", "or")
    return starts_an_item(following) and not goes_on and (bool(following.gap) or following.type != "OPEN")


def unpaired(tokens: Tokens) -> InputError | None:
    """The error for the first closing bracket with no partner, or else for the innermost one that is left open."""
    left_open = None
    for token, opener in _loose_brackets(tokens):
        if token.type == "OPEN":
            left_open = token
        elif opener is None:
            return InputError("extra_bracket", token.start, found=token.text, partner=PARTNERS[token.text])
        else:
            wanted = PARTNERS[opener.text]
            return InputError("wrong_bracket", token.start, found=token.text, opener=opener.text, wanted=wanted)
    return left_open and not_closed(left_open)


def not_closed(opener: Token) -> InputError:
    return InputError("open_bracket", opener.start, opener=opener.text, wanted=PARTNERS[opener.text])


def _loose_brackets(tokens: Tokens) -> Iterator[tuple[Token, Token | None]]:
    """Each with the nearest bracket that is open around it."""
    pending: list[tuple[Iterator[Token], Token | None]] = [(iter(tokens), None)]
    while pending:
        rest, opener = pending.pop()
        for token in rest:
            if token.type in ("OPEN", "CLOSE"):
                yield token, opener
                opener = token if token.type == "OPEN" else opener
            elif token.inside:
                pending += [(rest, opener), (iter(token.inside), token)]
                break
