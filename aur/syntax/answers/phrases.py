"""A line's lexemes, grouped by the rules of grammar/answer.lark."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from lark import Lark, Token, Tree
from lark.lexer import Lexer

from aur.base import resources
from aur.syntax.answers.lexemes import Lexeme

_AT_ONCE = 40
"""The most tokens in a stretch. Parsing takes more than linear time."""


class Construct(NamedTuple):
    rule: str
    """A rule of the grammar or, for a lexeme that stands alone, its type."""
    lexemes: Sequence[Lexeme]

    def all(self, *types: str) -> list[Lexeme]:
        return [lexeme for lexeme in self.lexemes if lexeme.type in types]


def phrases(lexemes: Iterable[Lexeme]) -> list[Construct]:
    found: list[Construct] = []
    for stretch in _stretches(lexemes):
        types = tuple(lexeme.type for lexeme in stretch)
        if len(types) == 1 and types[0] not in ("NUMBER", "NUMBERING", "CLAUSE_NAME", "NOT"):
            found.append(Construct(types[0], stretch))
            continue
        for rule, first, last in _parse(types, "rest" if found else "line"):
            found.append(Construct(types[first] if rule == "alone" else rule, stretch[first : last + 1]))
    return found


def _stretches(lexemes: Iterable[Lexeme]) -> Iterator[list[Lexeme]]:
    """Short ones come up again and again, so most are parsed only once for a whole class."""
    stretch: list[Lexeme] = []
    for lexeme in lexemes:
        is_apart = lexeme.type not in _in_some_rule()
        if stretch and (is_apart or (len(stretch) >= _AT_ONCE and lexeme.type != "FORMULA")):
            yield stretch
            stretch = []
        if is_apart:
            yield [lexeme]
        else:
            stretch.append(lexeme)
    if stretch:
        yield stretch


@cache
def _in_some_rule() -> frozenset[str]:
    return frozenset(symbol.name for rule in _parser().rules for symbol in rule.expansion if symbol.is_term)


@lru_cache(maxsize=4096)
def _parse(types: tuple[str, ...], start: str) -> list[tuple[str, int, int]]:
    """Each rule, with the places of its first and last tokens."""
    found = []
    for phrase in _parser().parse(types, start).children:
        assert isinstance(phrase, Tree)
        places = [int(token) for token in phrase.scan_values(lambda value: isinstance(value, Token))]
        found.append((str(phrase.data), min(places), max(places)))
    return found


class _Typed(Lexer):
    """Hands the parser tokens whose types are already known. The text of each is its place."""

    def __init__(self, _: object) -> None:
        pass

    def lex(self, types: Any) -> Iterator[Token]:  # type: ignore[override]
        return (Token(name, str(place)) for place, name in enumerate(types))


@cache
def _parser() -> Lark:
    return Lark(
        resources.read("grammar", "answer.lark"),
        start=["line", "rest"],
        parser="earley",
        lexer=_Typed,
        maybe_placeholders=False,
    )
