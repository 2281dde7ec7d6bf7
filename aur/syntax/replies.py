"""Replies that are words or numbers, not terms."""

from __future__ import annotations

import re
from functools import cache

from aur.base.errors import InputError
from aur.base.settings import plain
from aur.syntax.vocabulary import ordinal, phrases

ORDERS = ("hint", "steps", "solution", "skip", "help", "end")
_QUESTION_MARKS = ("?", "??", "¿?")
_WORD_OR_NUMBER = re.compile(r"[0-9]+|[^\W\d]+")
_LARGEST = 999_999


def squeezed(text: str) -> str:
    """The reply without its comment, punctuation, spaces, capitals and accents."""
    return plain(text.partition("%")[0]).replace("’", "'").strip(".!¡").replace("_", "")


@cache
def _ways_to_say(meaning: str) -> tuple[str, ...]:
    return tuple(plain("".join(phrase)) for phrase in phrases("replies", meaning))


def means(text: str, *meanings: str) -> bool:
    """Whether the whole reply is one of the catalogue's ways to say any of these."""
    reply = squeezed(text)
    return any(reply in _ways_to_say(meaning) for meaning in meanings)


def is_blank(text: str) -> bool:
    return not text.strip()


def is_comment(text: str) -> bool:
    return text.lstrip().startswith("%")


def order(text: str) -> str | None:
    """The command of practice that the reply gives, if it is one."""
    opening = text.casefold().replace(",", " ").replace(".", " ").split()
    is_lost = any(tuple(opening[: len(phrase)]) == phrase for phrase in phrases("replies", "lost"))
    if is_lost or squeezed(text) in _QUESTION_MARKS:
        return "hint"
    return next((name for name in ORDERS if means(text, name)), None)


def is_command(text: str) -> bool:
    """Whether the reply looks meant for the prompt."""
    return squeezed(text).startswith(_ways_to_say("command"))


def yes_or_no(text: str) -> bool | None:
    """None if it is neither."""
    return _either(text, "yes", "no")


def about(topic: str, text: str) -> bool:
    """`sí` or `no`, a phrase about the topic such as `son distintos`, or both with a comma between them."""
    first, _, rest = text.partition(",")
    word = yes_or_no(first)
    wording = text if word is None else rest
    phrase = _either(wording, f"{topic}_yes", f"{topic}_no") if topic else None
    meanings = {word, phrase} - {None}
    if len(meanings) != 1:
        raise InputError("tutor.expected_yes_or_no")
    return bool(meanings.pop())


def _either(text: str, yes: str, no: str) -> bool | None:
    if means(text, yes):
        return True
    return False if means(text, no) else None


def numbers_and_words(text: str) -> tuple[list[int], str]:
    """The numbers in a reply such as `la 2, regla c`, and what else it says. An ordinal is its number."""
    numbers, words = [], []
    for piece in _WORD_OR_NUMBER.findall(text.partition("%")[0]):
        if piece.isdigit():
            numbers.append(int(piece) if len(piece) <= len(str(_LARGEST)) else _LARGEST)
        elif nth := ordinal(piece):
            numbers.append(nth)
        elif not means(piece, "before_a_number"):
            words.append(piece)
    return numbers, " ".join(words)


def cited_numbers(text: str) -> list[int]:
    """Those of the clauses that a reply names, as in `1 y C2`. The index of `X1` names none."""
    return [int(digits) for digits in re.findall(r"(?<![A-BD-Za-bd-z])[0-9]{1,6}", text)]
