"""A command as it is typed: with or without its parentheses, with a Windows path, or with a list in words."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from aur.syntax.lexer import lex
from aur.syntax.literals import quote
from aur.syntax.names import JOINING_WORDS, read_convention
from aur.syntax.operators import WORD, Loose, Sign, written
from aur.syntax.sources import title
from aur.syntax.tokens import (
    QUOTES,
    Passage,
    Token,
    Tokens,
    enclosed,
    has,
    is_applied,
    joined,
    spelled,
    split_at,
    token_at,
)
from aur.terms import Term

_PREPOSITIONS = ("de", "del", "of", "sobre")
_AFTER_A_TERM = ("EQUALS", "UNEQUAL", "COMMA", "NECK")


class Phrase(NamedTuple):
    """A word and whatever follows it, which may be a command and its arguments."""

    name: Token
    arguments: Tokens
    has_parentheses: bool

    @property
    def tokens(self) -> Tokens:
        """As a call with its parentheses."""
        return [self.name, enclosed("(", self.arguments)._replace(gap="")] if self.arguments else [self.name]


def phrase_in(tokens: Tokens) -> Phrase | None:
    """None if they could be no command, whatever their first word: `pasos = X`, `factor(X), factor(a)`."""
    name, second, third = (token_at(tokens, at) for at in range(3))
    if not (name.type == "NAME" and len(name.text) > 2) and name.text != "?":
        return None
    if len(tokens) == 2 and second.opens("("):
        return Phrase(name, second.inside, has_parentheses=True)
    if is_applied(tokens, 0):
        return Phrase(name, tokens[1:], has_parentheses=True) if second.type == "OPEN" else None
    is_a_term = second.type in _AFTER_A_TERM or (second.opens("(") and third.type in ("EQUALS", "UNEQUAL"))
    return None if is_a_term or not second.gap or _is_a_title(tokens) else Phrase(name, tokens[1:], False)


def _is_a_title(tokens: Tokens) -> bool:
    """`Ejercicio 1.6` and `ejercicios y problemas` start like commands."""
    name, second = tokens[0].text, token_at(tokens, 1)
    if (name[0].isupper() and second.type == "NUMBER") or second.text.startswith("d'"):
        return True
    if name.lower() == "variables":  # whose first argument may well be y
        return False
    is_a_link = second.text in JOINING_WORDS or second.text in _PREPOSITIONS
    return is_a_link and len(tokens) > 2 and not has(tokens, "GROUP", "EQUALS", "COMMA")


def with_its_commas(arguments: Tokens) -> Tokens:
    """The arguments of `ejercicio 1.6 3` are 1.6 and 3."""
    are_plain = all(token.type in ("NAME", "NUMBER") and token.gap for token in arguments)
    has_a_link = any(token.text in JOINING_WORDS for token in arguments[1:-1])
    return joined([token] for token in arguments) if are_plain and not has_a_link else arguments


def with_its_path(phrase: Phrase, typed: str) -> Tokens:
    """Without parentheses, all the rest is the file's name. In quotes, a backslash is no escape.

    A name whose backslashes are all doubled is read as Prolog does.
    """
    first, *rest = phrase.arguments
    if first.type not in QUOTES and not phrase.has_parentheses:
        path = typed[phrase.name.end : phrase.arguments[-1].end].strip()
        return [first._replace(type="QUOTED", text=quote(path), inside=())]
    path = first.text[1:-1]
    if first.type in QUOTES and "\\" in path.replace("\\\\", "").replace("\\'", ""):
        return [first._replace(type="QUOTED", text=quote(path)), *rest]
    return phrase.arguments


def option_word(arguments: Sequence[str]) -> str:
    """The one option that the arguments spell. That of `notacion(t, X)` is `(t,X)`."""
    word = ",".join(arguments)
    return f"({word})" if "," in word and "(" not in word else word


def convention_in(arguments: Passage) -> str:
    """The convention that `variables(logica)` or `variables(x, y and z)` chooses."""
    tokens = list(arguments.tokens)
    if has(tokens, "COMMA") and len(last := split_at(tokens, ["COMMA"])[-1]) == 3 and last[1].text in ("y", "and"):
        del tokens[-2]
    return read_convention(spelled(tokens).strip("'\""))


def as_number(part: str) -> str:
    """The parts a, b, c of an exercise are its parts 1, 2, 3. Anything else stays as it is."""
    if len(part) == 1 and "a" <= part <= "z":
        return str(ord(part) - ord("a") + 1)
    return part


def glimpse(statement: str, width: int) -> str:
    """The start of a statement, for a list. Of an `elegir(...)` it is the start of the problem."""
    text = title(statement)
    phrase = phrase_in(lex(text).tokens)
    if phrase and phrase.name.text in ("elegir", "choose") and len(parts := split_at(phrase.arguments, ["COMMA"])) > 1:
        has_an_algorithm = len(parts) > 2 and len(parts[-2]) == 1 and len(parts[-2][0].text) > 3
        text = spelled(joined(parts[: -2 if has_an_algorithm else -1]))
    return text if len(text) <= width + 1 else text[:width] + "…"


def argument_places(arguments: Tokens, terms: Sequence[Term]) -> list[slice]:
    """Commas part them, and so do words such as the `y` of `componer(S1 y S2)`, if their terms were read so."""
    loose = (written(term) for term in terms if isinstance(term, Loose))
    words = {item.offset for row in loose for item in row if isinstance(item, Sign) and item.name == WORD}
    cuts = [at for at, token in enumerate(arguments) if token.type == "COMMA" or token.start in words]
    return [slice(before + 1, after) for before, after in pairwise([-1, *cuts, len(arguments)])]
