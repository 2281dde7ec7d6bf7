"""How many stretches a statement takes.

A statement ends at its full stop. Without one it ends with its line, unless the line is left hanging (an open
bracket, a trailing operator) or the next line goes on with an operator or a comma.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol

from aur.syntax.calls import phrase_in
from aur.syntax.labels import label_at
from aur.syntax.multiequations import is_a_line_of_a_system
from aur.syntax.names import JOINING_WORDS
from aur.syntax.operators import INFIX
from aur.syntax.questions import is_a_heading
from aur.syntax.script.stretches import Stretch
from aur.syntax.signs import BICONDITIONALS, BINARY_CONNECTIVES, CONSEQUENCES
from aur.syntax.tokens import OPERANDS, Token, Tokens, has, is_applied, token_at

_BULLETS = ("MINUS", "PLUS", "TIMES")
"""These may also be operators."""
_TALLEST = 5_000
"""The most lines that a command's parentheses are followed through."""
_BETWEEN_TERMS = (*BINARY_CONNECTIVES, "EQUALS", "UNEQUAL", "DEFINES", "COMMA", "COMPOSE")
_AWAIT_A_TERM = ("COMMA", "OPEN", "NOT", *BICONDITIONALS, *CONSEQUENCES)


class Ahead(Protocol):
    """The stretches that are still to be read, from 0. Past the last there is None."""

    is_command: Callable[[str], bool]
    is_live: bool

    def stretch(self, index: int) -> Stretch | None: ...


class Extent(NamedTuple):
    stop: int
    """The index after its last stretch."""
    is_unfinished: bool = False
    """Whether the text ended in the middle of it."""


def statement_extent(ahead: Ahead, index: int) -> Extent:
    """Of the statement that starts with this stretch."""
    return _of_a_call(ahead, index) or _of_a_printed_system(ahead, index) or _of_any_statement(ahead, index)


def next_with_code(ahead: Ahead, index: int) -> int:
    """The first from here on that is not blank, or the index past the last."""
    while (stretch := ahead.stretch(index)) and stretch.is_blank:
        index += 1
    return index


def is_a_command(code: Tokens, ahead: Ahead) -> bool:
    phrase = phrase_in(code)
    return phrase is not None and ahead.is_command(phrase.name.text)


def _stretch(ahead: Ahead, index: int) -> Stretch:
    stretch = ahead.stretch(index)
    assert stretch
    return stretch


# A command's parentheses


def _of_a_call(ahead: Ahead, index: int) -> Extent | None:
    """They go on until they close, past new lines and full stops. If they never do, the usual rules apply."""
    first = _stretch(ahead, index)
    level = _calls_left_open(first.code)
    if not level or not is_a_command(first.code, ahead):
        return None
    is_a_block = len(first.code) == 2 * level and not first.has_stop
    last, depth = first, first.depth
    for at in range(index + 1, index + _TALLEST):
        may_have_ended = last.has_stop and not is_a_block
        if may_have_ended and depth != level:
            return None
        following = ahead.stretch(at)
        if following is None:
            return None if may_have_ended else _of_any_statement(ahead, index)._replace(is_unfinished=True)
        if _is_another_statement(following, ahead) or (may_have_ended and not _may_be_a_formula(following)):
            return None
        last, depth = following, depth + _depth_in_a_list(following)
        if depth <= 0:
            return _of_any_statement(ahead, at, depth=0)
    return None


def _calls_left_open(code: Tokens) -> int:
    """Two, for `practica(refutar(`."""
    level = 0
    while token_at(code, 2 * level).is_word and token_at(code, 2 * level + 1).type == "OPEN" and level < 2:
        level += 1
    return level


def _depth_in_a_list(stretch: Stretch) -> int:
    """The `)` of `2)` closes nothing."""
    tokens = stretch.code
    of_labels = (at for at, token in enumerate(tokens[:-1]) if token.type == "CLOSE" and label_at(tokens, at - 1))
    return stretch.depth + sum(
        tokens[at + 1].type not in ("CLOSE", "COMMA") and tokens[at - 1].type != "NAME" for at in of_labels
    )


def _is_another_statement(stretch: Stretch, ahead: Ahead) -> bool:
    """Whether it could not be one more formula of a list."""
    code = stretch.code
    is_whole = len(code) == 2 and code[1].opens("(") and stretch.line.indent == 0
    is_the_end = len(code) == 1 and code[0].text in ("fin", "end")
    return stretch.has_stop and (is_the_end or (is_whole and is_a_command(code, ahead)))


def _may_be_a_formula(stretch: Stretch) -> bool:
    return not stretch.is_blank and not has(stretch.code, "EQUALS")


# A system of multiequations, as aur prints it


def _of_a_printed_system(ahead: Ahead, index: int) -> Extent | None:
    last, stop = _stretch(ahead, index), index + 1
    if last.has_stop or token_at(last.code, 0).opens("(") or not is_a_line_of_a_system(last.code):
        return None
    while not last.has_stop and (following := ahead.stretch(stop)) and is_a_line_of_a_system(following.tokens):
        last, stop = following, stop + 1
    return Extent(stop) if stop > index + 1 else None


# Any other statement


def _of_any_statement(ahead: Ahead, index: int, depth: int | None = None) -> Extent:
    first = last = _stretch(ahead, index)
    depth, is_an_equation, stop = first.depth if depth is None else depth, has(first.code, "EQUALS"), index + 1
    is_unfinished = False
    while not last.has_stop:
        at = next_with_code(ahead, stop)
        following = ahead.stretch(at)
        if following is None:
            is_unfinished = depth > 0 or _hangs(last.tokens)
            break
        if not _continues(first, last, following, depth, is_an_equation):
            break
        last, stop, depth = following, at + 1, depth + following.depth
        is_an_equation = is_an_equation or has(following.code, "EQUALS")
    return Extent(_before_a_good_statement(ahead, index, stop) if depth > 0 else stop, is_unfinished)


def _continues(first: Stretch, last: Stretch, following: Stretch, depth: int, is_an_equation: bool) -> bool:
    """Whether the following line belongs to the statement that has come from `first` as far as `last`."""
    if not following.tokens:
        return True  # a full stop on a line of its own
    start, hangs = following.tokens[0], _hangs(last.tokens)
    is_labelled = bool(following.leads) and start.type not in _BULLETS
    closes_a_bracket = depth > 0 and token_at(following.tokens, 1).type == "CLOSE"
    if is_labelled and (first.leads or not hangs) and not closes_a_bracket:
        return False
    if depth <= 0 and _is_the_next_item(first, last, following):
        return False
    if hangs:
        item = following.code[:-1] if following.tokens[-1].type == "SEMICOLON" else following.code
        is_whole = _is_a_problem(item) or has(item, *CONSEQUENCES)
        return depth > 0 or last.tokens[-1].text not in ("=", ";") or not is_whole
    if depth > 0:
        return _is_infix(start) or start.type == "CLOSE" or following.line.indent > first.line.indent
    is_lined_up = bool(first.leads and first.code) and first.code[0].start <= following.line.indent
    if is_lined_up and _is_a_problem(following.tokens):
        return _is_a_problem(last.code)  # the equations of one item of a list, lined up after its label
    could_be_new = is_an_equation or not token_at(following.tokens, 1).gap  # as in `-1 = X` or `=(A, B)`
    return _is_infix(start) and not (could_be_new and _is_a_problem(following.tokens))


def _is_the_next_item(first: Stretch, last: Stretch, following: Stretch) -> bool:
    """Whether the `-` that starts a line is a bullet, and no operator."""
    bullet = following.tokens[0]
    if bullet.type not in _BULLETS or not token_at(following.tokens, 1).gap:
        return False
    is_in_markup = following.line.text.lstrip()[0] != bullet.text
    return is_in_markup or first.tokens[0].text == bullet.text or is_a_heading(last.tokens)


def _is_infix(token: Token) -> bool:
    return token.type in _BETWEEN_TERMS or (token.text in INFIX and token.type not in ("QUOTED", "STRING"))


def _hangs(tokens: Tokens) -> bool:
    """Whether a line stops where a term must follow. A colon does not count: it ends titles."""
    before, last = token_at(tokens, len(tokens) - 2), token_at(tokens, len(tokens) - 1)
    if last.type in _AWAIT_A_TERM:
        return True
    if last.text.lower() in JOINING_WORDS:
        return before.opens("(")
    return _is_infix(last) and last.type != "COLON" and bool(before.type) and not _is_infix(before)


def _is_a_problem(tokens: Tokens) -> bool:
    """A whole one: `s = t`, `=(s, t)`, `s, t` or `s y t`."""
    if not tokens or has(tokens, "OPEN", "CLOSE") or _hangs(tokens):
        return False
    if tokens[0].type == "EQUALS":
        return len(tokens) == 2 and is_applied(tokens, 0) and has(tokens[1].inside, "COMMA")
    starts_a_term = tokens[0].type in (*OPERANDS, "NOT", "MINUS", "PLUS") or is_applied(tokens, 0)
    return starts_a_term and (has(tokens, "EQUALS", "COMMA") or any(t.text in JOINING_WORDS for t in tokens[1:-1]))


def _before_a_good_statement(ahead: Ahead, index: int, stop: int) -> int:
    """A bracket that is never closed does not take in the lines that stand on their own."""
    indent = _stretch(ahead, index).line.indent
    for at in range(max(index + 1, stop - 20), stop):
        stretch = _stretch(ahead, at)
        is_a_set = len(stretch.code) == 1 and stretch.code[0].opens("{")
        is_good = is_a_set or _is_a_problem(stretch.code) or (not stretch.depth and is_a_command(stretch.code, ahead))
        if is_good and stretch.line.indent <= indent:
            return at
    return stop
