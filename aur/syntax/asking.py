"""Asking what a word means: `¿qué es la parte común?`, `ayuda occur check`, `what does mgu mean`."""

from __future__ import annotations

from aur.syntax.tokens import QUOTES, Passage, Token, Tokens, spaced, spelled
from aur.syntax.vocabulary import Words, spelled_phrases, spelling

_LONGEST = 100
_MOST_WORDS = 14
_IN_THE_GLOSSARY = "BOX FALSE TRUE FORALL EXISTS NOT AND OR IMPLIES IFF ENTAILS SAME COMPOSE EMPTY BANG NECK"
"""The signs that may be asked about."""
_PUNCTUATION = frozenset("¿?.:«»")


def asked_about(question: Passage) -> str | None:
    """The words that a text asks about; None if it is no such question."""
    tokens = question.tokens
    if len(question.typed) > _LONGEST or not any(token.is_word for token in tokens[:3]):
        return None
    written = _words_in(tokens)
    words = tuple(map(spelling, written or ()))
    opening = _longest(words, "asks")
    if not written or not opening or len(words) > _MOST_WORDS:
        return None
    start, end = opening, len(words)
    while start < end - 1 and _longest(words[start : start + 1], "before_a_term"):
        start += 1
    while start < end - 1 and _longest(words[end - 1 : end], "after_a_term"):
        end -= 1
    return " ".join(written[start:end]) or None


def _words_in(tokens: Tokens) -> list[str] | None:
    """None if there is anything else. The last of them may be in quotes or in parentheses."""
    kept: list[Token] = [token for token in tokens if token.text not in _PUNCTUATION]
    if kept and kept[-1].opens("("):
        kept[-1:] = spaced(kept[-1].inside)
    signs = _IN_THE_GLOSSARY.split()
    for token in kept:
        is_a_hyphen = token.type == "MINUS" and not token.gap
        if not (token.type in ("NAME", "NUMBER", "QUOTED", "STRING", *signs) or is_a_hyphen):
            return None
    apart = [token._replace(gap=" ") if token.type in signs else token for token in kept]
    unquoted = [token._replace(text=token.text[1:-1], gap=" ") if token.type in QUOTES else token for token in apart]
    return spelled(unquoted).split()


def _longest(words: Words, key: str) -> int:
    """How many of the first words make a phrase of the catalogues."""
    return max((len(phrase) for phrase in spelled_phrases("course", key) if words[: len(phrase)] == phrase), default=0)
