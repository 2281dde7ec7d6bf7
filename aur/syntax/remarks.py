"""The one rule for remarks: words that round off a line, and are no part of what it states.

    k(d)  // nueva          k(d)  # nueva          k(d)  (por la premisa 2)          p(X) = p(a)  (2 puntos)

Comments, after `%` or between `/*` and `*/`, are Prolog's, and the lexer has already taken them off.
"""

from __future__ import annotations

from collections.abc import Callable

from aur.syntax.names import JOINING_WORDS
from aur.syntax.signs import BINARY_CONNECTIVES, NOTHINGS
from aur.syntax.tokens import Token, Tokens, has, is_applied, token_at
from aur.syntax.vocabulary import connective_at

_UNITS = ("p", "mark")
"""How the words for points start."""
_IN_A_FORMULA = frozenset({*JOINING_WORDS, "o", "v", "V", "or", "not", "no", "is", "mod", "implies", "implica", "iff"})
_LAST_OF_A_WHOLE = ("GROUP", "NAME", "NUMBER", "ASKS", *NOTHINGS)
_OF_FORMULAS = (*BINARY_CONNECTIVES, "NOT")


def with_remarks(tokens: Tokens, is_known: Callable[[str], bool] = lambda name: False) -> Tokens:
    """Each remark outside brackets as one REMARK, with its tokens inside. A name that `is_known` is no word."""
    found: list[Token] = []
    at = 0
    while at < len(tokens):
        token, end = tokens[at], at + 1
        if token.gap and token.text in ("//", "#") and _has_words_after(tokens, at, is_known):
            while end < len(tokens) and not tokens[end].starts_a_line:
                end += 1
            token = token._replace(type="REMARK", end=tokens[end - 1].end, inside=tokens[at + 1 : end])
        elif token.gap and token.type == "GROUP" and _rounds_off_its_line(tokens, at, is_known):
            token = token._replace(type="REMARK")
        found.append(token)
        at = end
    return found


def without_remarks(tokens: Tokens) -> Tokens:
    return [token for token in with_remarks(tokens) if token.type != "REMARK"]


def is_points(token: Token) -> bool:
    """`(2 puntos)`, `[1,5 ptos.]` or `(3 marks)`."""
    if not token.opens("([") or not 2 <= len(token.inside) <= 5:
        return False
    *amount, unit = [each for each in token.inside if each.type not in ("COMMA", "STOP")] or token.inside
    is_a_number = bool(amount) and all(each.type == "NUMBER" for each in amount)
    return is_a_number and unit.type == "NAME" and unit.text.lower().startswith(_UNITS) and token.inside[-2].text != ","


def _has_words_after(tokens: Tokens, at: int, is_known: Callable[[str], bool]) -> bool:
    """In `N // 2`, `a // b` and `Total // Count` the sign is Prolog's division."""
    before, first, second = (token_at(tokens, place) for place in (at - 1, at + 1, at + 2))
    if at == 0 or tokens[at].starts_a_line:
        return tokens[at].text == "//" and first.type == "NAME"
    if first.text in ("¡", "¿"):
        return True
    follows_a_whole = before.type in ("GROUP", "STOP", *NOTHINGS)
    has_a_second_word = second.type in ("NAME", "NUMBER") and not second.starts_a_line
    if first.type != "NAME" or first.starts_a_line or is_known(first.text) or is_applied(tokens, at + 1):
        return False
    is_a_side = second.type in ("EQUALS", "SLASH") and not second.starts_a_line
    return not is_a_side and (has_a_second_word or (first.is_word and (follows_a_whole or len(before.text) == 1)))


def is_a_reference(tokens: Tokens, at: int, is_in_a_list: bool) -> bool:
    """The `(3)`, `[C1]` or `(dato)` after a formula. After a term it would be its arguments, or another term."""
    before, group, after = token_at(tokens, at - 1), tokens[at], token_at(tokens, at + 1)
    if not (group.opens("([") and len(group.inside) == 1 and group.gap and _ends_its_line(tokens, at)):
        return False
    name = group.inside[0]
    is_far = len(group.gap) > 1 or before.type == "GROUP"
    if name.type == "NUMBER":
        return is_far or (is_in_a_list and after.type != "COMMA")
    if connective_at(group.inside, 0)[0] == "PREMISE":
        return True
    is_a_name = len(name.text) > 3 or ("A" <= name.text[0] <= "T" and name.text[-1].isdigit())
    return name.type == "NAME" and is_a_name and is_far


def _ends_its_line(tokens: Tokens, at: int) -> bool:
    """And comes after a whole term or formula."""
    before, after = token_at(tokens, at - 1), token_at(tokens, at + 1)
    follows_a_whole = before.type in _LAST_OF_A_WHOLE and before.text not in _IN_A_FORMULA
    is_last = after.starts_a_line or after.type in ("", "COMMA", "STOP")
    return follows_a_whole and is_last and not tokens[at].starts_a_line


def _rounds_off_its_line(tokens: Tokens, at: int, is_known: Callable[[str], bool]) -> bool:
    """A bracket that has words or points in it."""
    group = tokens[at]
    if group.opens("{") or not group.inside or not _ends_its_line(tokens, at):
        return False
    first, second = group.inside[0], token_at(group.inside, 1)
    are_words = first.is_word and second.type in ("NAME", "NUMBER", "COLON") and not is_known(first.text)
    is_a_formula = not _IN_A_FORMULA.isdisjoint((first.text, second.text)) or has(group.inside[:2], *_OF_FORMULAS)
    return is_points(group) or (are_words and not is_a_formula)
