"""Brackets that hold a remark, as in `(se quita Y/Y)`, or the numbers of some clauses, and no term."""

from __future__ import annotations

from aur.syntax.answers.cursor import OPERAND, Cursor, word_of
from aur.syntax.answers.labels import is_a_plain_name
from aur.syntax.answers.names import Names
from aur.syntax.tokens import (
    NOWHERE,
    Token,
)


def is_aside(group: Token, cursor: Cursor) -> bool:
    names = cursor.names
    is_a_value = cursor.expects_an_operand and cursor.behind(2) == OPERAND
    if group.opens("{") or not group.inside or is_a_value:
        return False
    first = group.inside[0]
    awaits_arguments = names.has_functor(cursor.previous.text) and not names.has_leaf(cursor.previous.text)
    if awaits_arguments and group.opens("(") and first.text[0] in "uvwxyzUVWXYZ" and not first.is_word:
        return False
    if first.type == "NUMBER":
        may_be_a_list = group.opens("[") and names.has_numbers and not cursor.reads_clauses
        return not may_be_a_list
    if first.type == "NAME" and not is_a_plain_name(first) and not names.has(first.text):  # (C1, C2)
        is_bound = any(token.text == "/" for token in group.inside[:2])
        return names.subject != "terms" and not is_bound
    neighbours = zip([NOWHERE, *group.inside], group.inside, [*group.inside[1:], NOWHERE], strict=False)
    return any(_is_prose(previous, token, following, names) for previous, token, following in neighbours)


def _is_prose(previous: Token, token: Token, following: Token, names: Names) -> bool:
    """A name that the exercise does not have, in a place where no term would be."""
    if token.type != "NAME" or len(token.text) == 1 or names.has(token.text):
        return False
    if previous.text in ("/", "=", "|") or following.text == "/":
        return False
    if following.text in ("=", ",", "|") and names.may_be_variable(token.text):
        return False
    has_arguments = following.opens("(") and not following.gap
    return not has_arguments or word_of(token) is not None
