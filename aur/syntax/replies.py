"""Replies that are words or numbers, not terms."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from itertools import groupby

from aur.base.errors import InputError
from aur.base.settings import plain
from aur.syntax.tokens import Tokens, flat, spelled, split_at
from aur.syntax.vocabulary import answer_word_at, ordinal, phrases

ORDERS = ("hint", "steps", "solution", "skip", "help", "end")
_QUESTION_MARKS = ("?", "??", "¿?")
_LARGEST = 999_999
_PUNCTUATION = (
    "OPEN",
    "CLOSE",
    "COMMA",
    "STOP",
    "COLON",
    "SEMICOLON",
    "BANG",
    "MINUS",
    "HASH",
    "PLUS",
    "IMPLIES",
    "THEN",
)
_MOST_WORDS = 20
_LITTLE_WORDS = ("FILLER", "SELF", "WITH", "GIVES", "THEREFORE", "BECAUSE", "AND", "NOUN", "ANSWER")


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


def says(tokens: Tokens, *meanings: str) -> bool:
    """As `means`, for a reply to an exercise, which may use the words of any answer: `con ninguna, falla`.

    Each part between commas must mean one of them, with or without the little words that lead up to it.
    """
    if len(tokens) > _MOST_WORDS:
        return False
    if means(spelled(tokens), *meanings):
        return True
    parts = [part for part in split_at(tokens, ("COMMA", "SEMICOLON", "COLON", "STOP")) if part]
    return bool(parts) and all(any(means(spelled(rest), *meanings) for rest in _shortened(part)) for part in parts)


def _shortened(words: Tokens) -> Iterator[Tokens]:
    """Themselves, and then without each little word at the start, and without a noun at the end."""
    if len(words) > 1 and answer_word_at(words, len(words) - 1)[0] == "NOUN":
        yield from _shortened(words[:-1])
    at = 0
    while at < len(words):
        yield words[at:]
        word, at = answer_word_at(words, at)
        if word not in _LITTLE_WORDS:
            return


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
    word = None if rest and len(first.strip()) == 1 else yes_or_no(first)  # `Y, a` is two terms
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


def numbers_and_words(tokens: Tokens) -> tuple[list[int], str]:
    """The numbers in a reply such as `la 2, regla c`, and what else it says. An ordinal is its number.

    A sign that is no punctuation counts as a word, so that it is not dropped.
    """
    numbers, words = [], []
    for piece in (piece for token in flat(tokens) if token.type not in _PUNCTUATION for piece in _pieces(token.text)):
        if piece.isdecimal():
            numbers.append(int(piece) if len(piece) <= len(str(_LARGEST)) else _LARGEST)
        elif nth := ordinal(piece):
            numbers.append(nth)
        elif not means(piece, "before_a_number") and piece not in ("º", "ª", "°"):
            words.append(piece)
    return numbers, " ".join(words)


def _pieces(text: str) -> list[str]:
    """`c2` is a letter and a number."""
    return ["".join(run) for _, run in groupby(text.replace("_", ""), key=str.isdecimal)]


def cited_numbers(tokens: Tokens) -> list[int]:
    """Those of the clauses that a reply names, as in `1 y C2`. The index of `X1` names none."""
    texts = (token.text if token.type == "NUMBER" else token.text.lstrip("Cc_") for token in flat(tokens))
    return [
        int(piece)
        for text in texts
        if text[:1].isdecimal()
        for piece in _pieces(text)
        if piece.isdecimal() and len(piece) <= 6
    ]
