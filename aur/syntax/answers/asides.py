"""Brackets that hold a remark, as in `(se quita Y/Y)`, or the numbers of some clauses, and no term."""

from __future__ import annotations

from aur.syntax.answers.chunks import Chunk
from aur.syntax.answers.cursor import NOTHING, OPERAND, Cursor, word_of
from aur.syntax.answers.names import Names


def is_aside(group: Chunk, cursor: Cursor) -> bool:
    names = cursor.names
    is_a_value = cursor.expects_an_operand and cursor.behind(2) == OPERAND
    if group.opens("{") or not group.inside or is_a_value:
        return False
    first = group.inside[0]
    if first.type == "NUMBER":
        may_be_a_list = group.opens("[") and names.has_numbers and not cursor.reads_clauses
        return not may_be_a_list
    if first.type in ("TERM_NAME", "SUBSTITUTION_NAME") and not names.has(first.text):  # (C1, C2)
        is_bound = any(chunk.text == "/" for chunk in group.inside[:2])
        return names.subject != "terms" and not is_bound
    neighbours = zip([NOTHING, *group.inside], group.inside, [*group.inside[1:], NOTHING], strict=False)
    return any(_is_prose(previous, chunk, following, names) for previous, chunk, following in neighbours)


def _is_prose(previous: Chunk, chunk: Chunk, following: Chunk, names: Names) -> bool:
    """A name that the exercise does not have, in a place where no term would be."""
    if not chunk.is_name or len(chunk.text) == 1 or names.has(chunk.text):
        return False
    if previous.text in ("/", "=", "|") or following.text == "/":
        return False
    if following.text in ("=", ",", "|") and names.may_be_variable(chunk.text):
        return False
    has_arguments = following.opens("(") and chunk.end == following.start
    return not has_arguments or word_of(chunk) is not None
