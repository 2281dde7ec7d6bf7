"""An answer as lines of tokens, with each sign in its plain spelling."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aur.syntax.answers.names import Names
from aur.syntax.labels import label_at, starts_an_item
from aur.syntax.lexer import inside_quotes, lex
from aur.syntax.names import JOINING_WORDS
from aur.syntax.remarks import with_remarks
from aur.syntax.sources import lines_of
from aur.syntax.tokens import OPERANDS, QUOTES, Token, Tokens, in_plain_spelling, is_applied, sign, token_at

_TALLEST = 30
"""The most lines that one pair of brackets may span."""
_DEEPEST = 30
"""Deeper than this there are only terms, whose own grammar takes any spelling."""
_BEFORE_A_CLAUSE = ("EQUALS", "COLON", "STOP", "CLOSE", "IMPLIES", "THEN", "ENTAILS")


class WrittenLine(NamedTuple):
    """Lines that an open bracket joins count as one."""

    number: int
    typed: str
    tokens: Tokens


def written_lines(text: str, names: Names) -> Iterator[WrittenLine]:
    """Those that have anything on them."""
    for tag in ("<br>", "<br/>", "<br />"):
        text = text.replace(tag, "\n")
    lines = lines_of(text)
    each_alone, index = [lex(line).tokens for line in lines], 0
    while index < len(lines):
        height = _height(each_alone[index : index + _TALLEST])
        typed = "\n".join(lines[index : index + height])
        tokens = _as_meant(typed, lex(typed).tokens if height > 1 else each_alone[index], names)
        if tokens:
            yield WrittenLine(index + 1, typed, tokens)
        index += height


def _height(lines: Sequence[Tokens]) -> int:
    """How many lines it takes to close the brackets that the first leaves open; 1 if they are never closed."""
    depth = 0
    for count, tokens in enumerate(lines, 1):
        if count > 1 and (label := label_at(tokens, 0)) and (label.kind, label.sign) == ("number", ")"):
            break
        for token in tokens:
            depth = max(0, depth + (token.type == "OPEN") - (token.type == "CLOSE"))
        if not depth:
            return count
    return 1


def _as_meant(typed: str, tokens: Tokens, names: Names) -> Tokens:
    tokens = _plainly(typed, tokens, names, depth=0)
    if names.has_clauses:
        tokens = [sign("□", token) if _is_a_box(tokens, at) else token for at, token in enumerate(tokens)]
    return tokens if names.has_functor("//") else with_remarks(tokens, names.has)


def _plainly(typed: str, tokens: Tokens, names: Names, depth: int) -> list[Token]:
    """Without the quotes that only set something off, and with an abbreviation such as `u.m.g.` as one word."""
    found: list[Token] = []
    at = 0
    while at < len(tokens):
        token, letters = tokens[at], _abbreviated(tokens, at)
        if len(letters) > 1:
            length = 2 * len(letters) - (token_at(tokens, at + 2 * len(letters) - 1).type != "STOP")
            found.append(token._replace(text="".join(letters), end=tokens[at + length - 1].end))
            at += length
            continue
        if depth < _DEEPEST and _only_sets_off(token, token_at(found, len(found) - 1), names, depth):
            found += _plainly(typed, inside_quotes(typed, token), names, depth + 1)
        elif token.inside and depth < _DEEPEST:
            found.append(token._replace(inside=_plainly(typed, token.inside, names, depth + 1)))
        else:
            found.append(token if names.uses_sign(token) else in_plain_spelling(token))
        at += 1
    return found


def _abbreviated(tokens: Tokens, at: int) -> list[str]:
    """The letters, if at least two of them have their dot."""
    letters, place = list[str](), at
    while (
        (letter := token_at(tokens, place)).text.isalpha() and len(letter.text) == 1 and (place == at or not letter.gap)
    ):
        has_its_dot = token_at(tokens, place + 1).type == "STOP" and not tokens[place + 1].gap
        if has_its_dot or (len(letters) > 1 and not is_applied(tokens, place)):
            letters.append(letter.text)
        if not has_its_dot:
            break
        place += 2
    return letters


def _only_sets_off(token: Token, before: Token, names: Names, depth: int) -> bool:
    """Backquotes are Markdown's. Other quotes make an atom or a string where a term is expected."""
    if token.type not in QUOTES or token.type == "CODES":
        return token.type == "CODES"
    is_a_value = before.type in ("EQUALS", "SLASH", "DEFINES", "IMPLIES", "IF") and not set(token.text) & set("{/")
    return depth == 0 and not is_a_value and len(token.text) > 2 and not names.has(token.text[1:-1])


def _is_a_box(tokens: Tokens, at: int) -> bool:
    """Some courses write `#` for the empty clause, where a clause is expected."""
    following = token_at(tokens, at + 1)
    is_alone = following.type not in OPERANDS or (following.opens("([") and bool(following.gap))
    return (
        tokens[at].type == "HASH"
        and token_at(tokens, at - 1).type in _BEFORE_A_CLAUSE
        and is_alone
        and bool(following.gap)
    )


def with_its_dash_as_not(line: WrittenLine) -> str:
    return "¬" + line.typed[line.tokens[0].end :] if has_a_dash(line) else line.typed


def has_a_dash(line: WrittenLine) -> bool:
    """Whether it starts with one that stands apart, as a bullet does."""
    label = label_at(line.tokens, 0)
    return label is not None and (label.kind, label.sign) == ("bullet", "-")


def without_bullets(lines: Sequence[WrittenLine], names: Names) -> Iterator[Tokens]:
    """The tokens of each line, after its bullet or its letter. A dash is a bullet only if other lines have one."""
    has_dashes = sum(map(has_a_dash, lines)) > 1
    for line in lines:
        at = 0
        while at < 8 and (end := _bullets_end(line.tokens, at, has_dashes, names)):
            at = end
        yield line.tokens[at:]


def _bullets_end(tokens: Tokens, at: int, has_dashes: bool, names: Names) -> int | None:
    """The `b)` that starts a line of a list is no constant, but the `b.` of `b. Ya está` may be."""
    label = label_at(tokens, at)
    if label is None:
        return None
    if label.kind == "bullet":
        return label.end if has_dashes or label.sign != "-" else None
    following = token_at(tokens, label.end)
    if label.kind != "letter" or not following.type:
        return None
    if label.sign == ")":
        return label.end
    is_before_an_item = starts_an_item(following) and bool(following.gap) and following.text not in JOINING_WORDS
    is_a_name = label.sign != "(" and names.has(label.ordinal)
    return label.end if label.sign in "(." and label.ordinal.islower() and is_before_an_item and not is_a_name else None
