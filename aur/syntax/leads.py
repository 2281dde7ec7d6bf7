"""What comes before a statement and is no part of it: a prompt, or a label."""

from __future__ import annotations

from aur.syntax.labels import ItemLabel, label_at, ordinal_kind, starts_an_item
from aur.syntax.names import JOINING_WORDS
from aur.syntax.operators import INFIX
from aur.syntax.tokens import Tokens, has, is_applied, token_at

_MOST = 6
"""As in `aur> > 1. a)`."""


def leads(tokens: Tokens) -> list[int]:
    """The place after each of those that some tokens start with."""
    ends = [0]
    while len(ends) <= _MOST and (end := _prompt_end(tokens, ends[-1]) or _label_end(tokens, ends[-1])):
        ends.append(end)
    return ends[1:]


def lead_end(tokens: Tokens) -> int:
    return max(leads(tokens), default=0)


def _prompt_end(tokens: Tokens, at: int) -> int | None:
    """Of `aur>`, `?-`, `| ?-` or `12 ?-`."""
    if token_at(tokens, at).text == "aur" and token_at(tokens, at + 1).text == ">":
        return at + 2
    if token_at(tokens, at).type in ("BAR", "NUMBER"):
        at += 1
    first, second, third = (token_at(tokens, place) for place in (at, at + 1, at + 2))
    if first.type == "QUERY":
        return None if second.text[:1] in ("-", "=", ">") and not second.gap else at + 1
    return at + 2 if (first.type, second.type) == ("ASKS", "MINUS") and third.type else None


def _label_end(tokens: Tokens, at: int) -> int | None:
    if _is_a_section_number(tokens, at) or _is_a_rows_number(tokens, at):
        return at + 1
    label = label_at(tokens, at)
    if label is None or _is_part_of_a_term(label, tokens, at):
        return None
    following = token_at(tokens, label.end)
    starts_a_term = (
        starts_an_item(following) or is_applied(tokens, label.end) or following.type in ("LESS", "NECK", "IF")
    )
    return label.end if starts_a_term or label_at(tokens, label.end) else None


def _is_a_section_number(tokens: Tokens, at: int) -> bool:
    """The 1.2 of `1.2 p(X) = p(a)`."""
    number, following = token_at(tokens, at), token_at(tokens, at + 1)
    is_before_a_term = is_applied(tokens, at + 1) or token_at(tokens, at + 2).type == "EQUALS"
    return number.type == "NUMBER" and "." in number.text and following.type == "NAME" and is_before_a_term


def _is_a_rows_number(tokens: Tokens, at: int) -> bool:
    """The first cell of a table's row, where the next has a whole equation."""
    cell = tokens[at + 1 : at + 100] if token_at(tokens, at + 1).gap == "\t" else ()
    return has(cell[1:], "EQUALS") and bool(ordinal_kind(tokens[at])) and starts_an_item(cell[0])


def _is_part_of_a_term(label: ItemLabel, tokens: Tokens, at: int) -> bool:
    """What is valid Prolog is read as Prolog."""
    last, following = tokens[label.end - 1], token_at(tokens, label.end)
    if label.word:
        return not label.sign or not label.word[0].isupper()  # `limite 5.` is a command
    if label.sign in ("-", "+"):  # `- p(X) = p(a)`, but not `- $p(X) = p(a)$` or `- Unifica p(X) = p(a)`
        is_as_typed = last.text != "–" and following.start - last.end == len(following.gap)
        is_a_sentence = following.is_word and token_at(tokens, label.end + 1).type == "NAME"
        is_an_equation = any(token.text == "=" for token in tokens)
        return label.kind != "bullet" or (is_an_equation and is_as_typed and not is_a_sentence and at == 0)
    if label.sign in ("(", "[") and label.end == at + 1:
        is_a_prefix = following.type == "MINUS" and bool(following.gap) and not token_at(tokens, label.end + 1).gap
        is_an_operator = following.text in (*JOINING_WORDS, *INFIX) and not (
            is_applied(tokens, label.end) or is_a_prefix
        )
        is_a_list = label.sign == "[" and label.kind != "number"
        if is_an_operator or is_a_list or label.kind == "name" or (not following.gap and following.type != "NAME"):
            return True
    if label.sign in ("[", ":"):
        is_a_counter = following.opens("{") and token_at(tokens, label.end + 1).type == "EQUALS"  # [0] {x} = (a)
        return is_a_counter or label.kind != "number" or not following.gap
    return False
