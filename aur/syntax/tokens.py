"""What the lexer makes of a text, and the ways to go through it.

p(X, a) ∨ \\neg q          NAME, GROUP, OR, NOT, NAME; the GROUP has NAME, COMMA, NAME inside
"""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from aur.base.errors import InputError
from aur.syntax.signs import MEANING, PLAIN, PROLOG_CHARACTERS

PARTNERS = {"(": ")", "[": "]", "{": "}", ")": "(", "]": "[", "}": "{"}
QUOTES = ("QUOTED", "STRING", "CODES")
"""In 'single' quotes, "double" quotes and `backquotes`."""
OPERANDS = ("NAME", "NUMBER", "GROUP", *QUOTES)
UNSEEN = "\u2009"
"""The gap where only a comment or some markup parts two tokens. It is a thin space."""


class Token(NamedTuple):
    type: str
    """A meaning of the table of signs, SIGN for any other sign, or one of the OPERANDS.

    A bracket that has no partner is OPEN or CLOSE.
    """
    text: str
    """As it would be printed: `¬` for `\\neg`. That of a GROUP is its opening bracket."""
    start: int
    end: int
    """Its place in what was typed."""
    gap: str = ""
    """The blanks before it."""
    inside: Sequence[Token] = ()

    def opens(self, brackets: str) -> bool:
        return self.type == "GROUP" and self.text in brackets

    @property
    def starts_a_line(self) -> bool:
        return "\n" in self.gap

    @property
    def is_word(self) -> bool:
        """Whether it is a name of two letters or more, with no digit."""
        return self.type == "NAME" and len(self.text) > 1 and self.text.replace("'", "").isalpha()

    @property
    def is_prolog_sign(self) -> bool:
        return PROLOG_CHARACTERS.issuperset(self.text)


Tokens = Sequence[Token]
NOWHERE = Token("", "", start=-1, end=-1, gap=" ")
"""What lies beyond each end of some tokens."""


class Passage(NamedTuple):
    """Some tokens, and the text that their places point into."""

    typed: str
    tokens: Tokens

    @property
    def text(self) -> str:
        return spelled(self.tokens)

    def part(self, tokens: Tokens) -> Passage:
        return Passage(self.typed, tokens)

    def error(self, key: str, offset: int, /, **values: object) -> InputError:
        return InputError(key, offset, **values).locate(self.typed)


# Looking at tokens


def token_at(tokens: Tokens, at: int) -> Token:
    return tokens[at] if 0 <= at < len(tokens) else NOWHERE


def is_applied(tokens: Tokens, at: int) -> bool:
    """Whether a `(` comes straight after this token."""
    following = token_at(tokens, at + 1)
    return following.text == "(" and not following.gap


def has(tokens: Iterable[Token], *types: str) -> bool:
    """Outside their brackets."""
    return any(token.type in types for token in tokens)


def everything(tokens: Tokens) -> Iterator[Token]:
    """With those inside them, at any depth, from left to right."""
    pending = [iter(tokens)]
    while pending:
        for token in pending[-1]:
            yield token
            if token.inside:
                pending.append(iter(token.inside))
                break
        else:
            pending.pop()


def opener_of(group: Token) -> Token:
    return Token("OPEN", group.text, group.start, group.start + 1, group.gap)


def closer_of(group: Token) -> Token:
    return Token("CLOSE", PARTNERS[group.text], group.end - 1, group.end)


def flat(tokens: Tokens) -> Iterator[Token]:
    """With each GROUP as an OPEN, what it holds, and a CLOSE."""
    pending: list[tuple[Iterator[Token], Token | None]] = [(iter(tokens), None)]
    while pending:
        for token in pending[-1][0]:
            if token.type == "GROUP":
                yield opener_of(token)
                pending.append((iter(token.inside), token))
                break
            yield token
        else:
            if group := pending.pop()[1]:
                yield closer_of(group)


def spelled(tokens: Tokens) -> str:
    """Their text, without comments or markup."""
    return "".join(token.gap.replace(UNSEEN, " ") + token.text for token in flat(tokens)).lstrip()


def different(texts: Iterable[Tokens]) -> list[Tokens]:
    """The first of those that are spelled alike."""
    found: dict[str, Tokens] = {}
    for tokens in texts:
        found.setdefault(spelled(tokens), tokens)
    return list(found.values())


def split_at(tokens: Tokens, types: Container[str]) -> list[Tokens]:
    """What lies between the tokens of these types, outside brackets."""
    cuts = [at for at, token in enumerate(tokens) if token.type in types]
    return [tokens[before + 1 : after] for before, after in zip([-1, *cuts], [*cuts, len(tokens)], strict=True)]


def by_lines(tokens: Tokens) -> list[Tokens]:
    """A bracket that spans several lines belongs to its first."""
    starts = [at for at, token in enumerate(tokens) if at == 0 or token.starts_a_line]
    return [tokens[start:stop] for start, stop in zip(starts, [*starts[1:], len(tokens)], strict=False)]


# Making tokens of tokens


def sign(text: str, at: Token = NOWHERE) -> Token:
    """A sign that was not typed, in the place of some token."""
    return at._replace(type=MEANING.get(text, "SIGN"), text=text, inside=())


def in_plain_spelling(token: Token) -> Token:
    return token._replace(text=PLAIN[token.type]) if token.type in PLAIN else token


def spaced(tokens: Tokens, gap: str = " ") -> list[Token]:
    """With this gap before the first."""
    return [tokens[0]._replace(gap=gap), *tokens[1:]] if tokens else []


def joined(parts: Iterable[Tokens], between: str = ",") -> list[Token]:
    found: list[Token] = []
    for part in filter(None, parts):
        if found:
            found.append(sign(between)._replace(gap="" if between == "," else " "))
        found += spaced(part)
    return found


def enclosed(opener: str, tokens: Tokens) -> Token:
    start, end = (tokens[0].start, tokens[-1].end) if tokens else (-1, -1)
    return Token("GROUP", opener, start, end, " ", spaced(tokens, ""))


def without(tokens: Iterable[Token], is_dropped: Callable[[Token], bool]) -> list[Token]:
    """The blanks around a token that is dropped go to the next one, so that it still parts its neighbours."""
    kept: list[Token] = []
    gap: str | None = None
    for token in tokens:
        if is_dropped(token):
            gap = (gap or "") + token.gap
        else:
            kept.append(token if gap is None else token._replace(gap=gap + token.gap or UNSEEN))
            gap = None
    return kept


def without_its_stop(tokens: Tokens) -> Tokens:
    """In Prolog, the dot of `=.` belongs to the atom."""
    before, last = token_at(tokens, len(tokens) - 2), token_at(tokens, len(tokens) - 1)
    is_in_an_atom = len(tokens) > 1 and before.is_prolog_sign and not last.gap
    return tokens[:-1] if last.type == "STOP" and not is_in_an_atom else tokens
