"""The words that aur understands in an answer, which are in the catalogues of all its languages."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from importlib import import_module
from itertools import product

from aur.base.settings import LANGUAGES, plain
from aur.syntax.signs import MEANING
from aur.syntax.tokens import Tokens, token_at

Words = tuple[str, ...]
_LONGEST_PHRASE = 10
_OF_FORMULAS = "not and or implies iff forall exists such_that true false entails conclusion follows premise"


def spelling(word: str) -> str:
    """A word without capitals or accents, and an abbreviation without its dots. The stroke of `∉` is no accent."""
    return word if word in MEANING else plain(word).replace("’", "'").replace(".", "")


def phrases(topic: str, key: str) -> Iterator[Words]:
    """Every way to say an entry of the catalogues."""
    for lang in LANGUAGES:
        for phrase in import_module(f"aur.messages.{lang}.{topic}").MESSAGES[key].split(", "):
            for words in product(*map(_choices, phrase.split())):
                yield tuple(word for word in words if word)


def _choices(word: str) -> list[str]:
    """`a/b` is either word, and `a/b?` may also be none."""
    choices = word.removesuffix("?").split("/")
    return [*choices, ""] if word.endswith("?") else choices


def is_listed(word: str, topic: str, *keys: str) -> bool:
    """Whether one word by itself is a way to say any of these entries."""
    return any((spelling(word),) in spelled_phrases(topic, key) for key in keys)


@cache
def spelled_phrases(topic: str, key: str) -> frozenset[Words]:
    return frozenset(tuple(map(spelling, phrase)) for phrase in phrases(topic, key))


def connective_at(tokens: Tokens, at: int) -> tuple[str, int]:
    """What the words from here on mean in a formula, as their key in connectives.py in capitals, and where they end.

    It is "" for any other name.
    """
    found = "", at + 1
    words: Words = ()
    while token_at(tokens, at).type == "NAME" and (words := (*words, spelling(tokens[at].text))) in _connectives():
        at += 1
        if _connectives()[words]:
            found = _connectives()[words], at
    return found


def meaning_of(*words: str) -> str:
    """What some words mean on their own, as `connective_at` gives it."""
    return _connectives().get(tuple(map(spelling, words)), "")


@cache
def _connectives() -> dict[Words, str]:
    """The first words of a phrase have ""."""
    found: dict[Words, str] = {}
    for key in _OF_FORMULAS.split():
        for words in sorted(spelled_phrases("connectives", key)):
            found = {words[:length]: "" for length in range(1, len(words))} | found | {words: key.upper()}
    return found


@cache
def tokens_by_phrase() -> dict[Words, str]:
    """The token of grammar/answer.lark that each phrase is. If two entries have a phrase, it is the first one's."""
    found: dict[Words, str] = {}
    for key in import_module("aur.messages.es.answers").MESSAGES:
        for phrase in phrases("answers", key):
            found.setdefault(tuple(map(spelling, phrase)), key.upper())
    return found


def answer_word_at(tokens: Tokens, at: int) -> tuple[str, int]:
    """The token of the longest phrase that starts here, or "", and where it ends."""
    found = "", at + 1
    words = tuple(spelling(token.text) for token in tokens[at : at + _LONGEST_PHRASE])
    for length in range(1, len(words) + 1):
        if token := tokens_by_phrase().get(words[:length]):
            found = token, at + length
    return found


@cache
def tokens_in_an_argument() -> dict[Words, str]:
    """To call an argument valid is to call its clauses unsatisfiable. Elsewhere, `válido` is only prose.

    And `depende` shows no doubt where it may be said of a Skolem term.
    """
    found = dict(tokens_by_phrase())
    for key, token in (("valid", "UNSATISFIABLE"), ("invalid", "SATISFIABLE"), ("depends", "PROSE")):
        found |= {tuple(map(spelling, phrase)): token for phrase in phrases("replies", key)}
    return found


def ordinal(word: str) -> int | None:
    """The 2 of `segunda`."""
    return _ordinals().get(spelling(word))


@cache
def _ordinals() -> dict[str, int]:
    found: dict[str, int] = {}
    for lang in LANGUAGES:
        listed = import_module(f"aur.messages.{lang}.replies").MESSAGES["ordinals"].split(", ")
        for number, forms in enumerate(listed, 1):
            found |= dict.fromkeys(_choices(forms), number)
    return found
