"""Characters that are some sign only where they stand: the `o` of `{X/a} o {Y/b}`, and the brackets of `<s, t>`."""

from __future__ import annotations

from collections.abc import Set
from itertools import pairwise

from aur.syntax.tokens import Token, sign, token_at, without

_RINGS = frozenset({"o", "º", "compose"})
_BEFORE_A_PAIR = ("", "COMMA", "OPEN")
_AFTER_A_PAIR = ("", "COMMA", "STOP", "CLOSE", "ASKS")


def with_usual_signs(tokens: list[Token], texts: Set[str]) -> list[Token]:
    """Before brackets are paired. `texts` are those of the tokens, which spare most texts any search."""
    if not _RINGS.isdisjoint(texts):
        tokens = [sign("∘", token) if _is_a_ring(tokens, at) else token for at, token in enumerate(tokens)]
    if "vs" in texts:
        dots = {dot.start for word, dot in pairwise(tokens) if (word.text, dot.text) == ("vs", ".") and word.gap}
        tokens = without(tokens, lambda token: token.start in dots and token is not tokens[-1])
    if "<" in texts and ">" in texts:
        tokens = _with_angle_brackets(tokens)
    if "=?" in texts and any(text[0] == "?" and text[1:2].isalpha() for text in texts):
        tokens = _with_question_marks_on_names(tokens)
    return tokens


def _is_a_ring(tokens: list[Token], at: int) -> bool:
    """Between two substitutions, which may be in parentheses."""
    if tokens[at].text not in _RINGS:
        return False
    before, after = token_at(tokens, at - 1).text, token_at(tokens, at + 1).text
    if (before, after) == (")", "("):
        return tokens[at].text == "º" and token_at(tokens, at - 2).text == "}"
    return before in ("}", "]") and after in ("{", "[")


def _with_angle_brackets(tokens: list[Token]) -> list[Token]:
    found, opener = list(tokens), None
    for at, token in enumerate(tokens):
        before, after = token_at(tokens, at - 1), token_at(tokens, at + 1)
        if token.type == "LESS":
            starts_a_term = after.type in ("NAME", "NUMBER") or after.text == "["
            opener = at if before.type in _BEFORE_A_PAIR and starts_a_term else None
        elif token.type == "GREATER":
            ends_a_term = before.type in ("NAME", "NUMBER", "QUOTED", "CLOSE")
            if opener is not None and ends_a_term and after.type in _AFTER_A_PAIR:
                found[opener] = tokens[opener]._replace(type="OPEN", text="(")
                found[at] = token._replace(type="CLOSE", text=")")
            opener = None
    return found


def _with_question_marks_on_names(tokens: list[Token]) -> list[Token]:
    """In `?x=?y` the sign is `=`, since the text has other names with a `?`."""
    found = list(tokens)
    for at, token in enumerate(tokens[:-1]):
        name = tokens[at + 1]
        if token.text == "=?" and name.type == "NAME" and not name.gap and name.text[0] != "?":
            found[at] = token._replace(text="=", end=token.end - 1)
            found[at + 1] = name._replace(text="?" + name.text, start=name.start - 1, gap=" ")
    return found
