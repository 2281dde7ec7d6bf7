"""The numbers in a student's file that may be those of questions: `1.`, `(2)`, `P3:`, `Pregunta 4 (2 puntos)`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aur.syntax.answers.cursor import word_of
from aur.syntax.labels import ItemLabel, label_at, ordinal_kind
from aur.syntax.lexer import lex
from aur.syntax.remarks import is_points
from aur.syntax.tokens import OPERANDS, Token, Tokens, token_at
from aur.syntax.vocabulary import ordinal

_INITIALS = ("P", "Q", "R")
"""Of `pregunta`, `question` and `respuesta`."""
_WORDS = ("QUESTION", "ANSWER")
_BEFORE_A_PARENT = ("AND", "FROM", "WITH", "FILLER", "NOUN", "STEP", "BY", "QUESTION", "ANSWER")
_IN_A_FORMULA = ("EQUALS", "OR", "AND", "BAR", "SLASH", "COMPOSE", "DEFINES", "IF", "NECK", "PLUS", "MINUS")
_LARGEST = 999


class Numbering(NamedTuple):
    number: int
    word: str
    """QUESTION, ANSWER, the initial that stands for one, or "" for a bare number."""
    sign: str
    """What closes it."""
    line: int
    start: int
    end: int
    indent: int
    """Of its line."""

    @property
    def style(self) -> tuple[str, str]:
        return self.word, self.sign


def leading_number(text: str) -> int | None:
    """A number among the first words of a line, however it is written."""
    tokens = [token for token in lex(text).tokens if not _is_decoration(token)][:2]
    if tokens and word_of(tokens[0]) in (*_BEFORE_A_PARENT, "THEREFORE", "GIVES", "RESULT"):
        return None
    return next((int(token.text) for token in tokens if token.text.isdecimal() and len(token.text) < 4), None)


def numberings(lines: Sequence[str]) -> Iterator[Numbering]:
    """Those that start a line, and those further on in it that are written alike and count upwards."""
    found_any = False
    for index, text in enumerate(lines, 1):
        tokens = lex(text).tokens
        first = next((at for at, token in enumerate(tokens) if not _is_decoration(token)), len(tokens))
        last = _numbering(tokens, first, text, index)
        if last:
            yield last
        elif found_any:
            continue
        for at in range(first + 1, len(tokens)):
            found = _numbering(tokens, at, text, index) if _stands_apart(tokens, at) else None
            if found and found.sign and _comes_after(found, last) and not _is_a_reference(found, tokens):
                last = found
                yield found
        found_any = found_any or last is not None


def _is_decoration(token: Token) -> bool:
    return token.type not in (*OPERANDS, "OPEN", "NOT")


def _comes_after(number: Numbering, last: Numbering | None) -> bool:
    if last is None:
        return number.number == 1
    return number.style == last.style and number.number > last.number


def _is_a_reference(number: Numbering, tokens: Tokens) -> bool:
    """The `(7)` that ends `r(a) (7)` numbers that clause. No answer follows it."""
    return number.sign in ("(", "[") and number.end == tokens[-1].end


def _stands_apart(tokens: Tokens, at: int) -> bool:
    """The 2 of `de 1 y 2.` and of `X = 2.` does not."""
    before = tokens[at - 1]
    if before.type in _IN_A_FORMULA or (before.type == "COMMA" and token_at(tokens, at - 2).type == "NUMBER"):
        return False
    return (bool(tokens[at].gap) or before.type in ("COMMA", "SEMICOLON")) and word_of(before) not in _BEFORE_A_PARENT


def _numbering(tokens: Tokens, at: int, text: str, line: int) -> Numbering | None:
    spelled_out = _in_the_usual_form(tokens[at : at + 10])
    label = label_at(spelled_out, 0) or _without_a_sign(spelled_out)
    if label is None or label.number is None or label.number > _LARGEST:
        return None
    word = _word(label, spelled_out)
    if word is None or (word == "R" and token_at(spelled_out, label.end).type == "EQUALS"):  # the name of a resolvent
        return None
    sign, end = label.sign, label.end
    if not sign:
        sign, end = _looser_sign(spelled_out, label, token_at(tokens, at - 1), is_the_first_line=line == 1)
    is_an_ordinal = not label.ordinal[-1].isdigit()
    following = token_at(spelled_out, end)
    if not (word or sign or is_an_ordinal or following.text == "{" or word_of(following) == "NOT"):
        return None
    indent = len(text) - len(text.lstrip())
    return Numbering(
        label.number, word, sign, line, tokens[at].start, _after_markup(text, spelled_out[end - 1].end), indent
    )


def _after_markup(text: str, position: int) -> int:
    """The `**` of `**1.** no` is no part of the answer."""
    rest = text[position:].lstrip("*")
    return len(text) - len(rest) if not rest[:1].strip() else position


def _without_a_sign(tokens: Tokens) -> ItemLabel | None:
    number = token_at(tokens, 0)
    end = 2 if is_points(token_at(tokens, 1)) else 1
    return ItemLabel(end, "number", number.text) if ordinal_kind(number) == "number" else None


def _word(label: ItemLabel, tokens: Tokens) -> str | None:
    """As `Numbering.word` has it. None for one that goes with no question's number, as `Paso` does."""
    if not label.word or label.word in (initial * 2 for initial in _INITIALS):
        return label.word[:1]
    word = word_of(tokens[0])
    if word == "FILLER" and label.sign == ":":  # `la 1:`
        return ""
    return word if word in _WORDS else None


def _looser_sign(tokens: Tokens, label: ItemLabel, before: Token, is_the_first_line: bool) -> tuple[str, int]:
    """That of `1 - `, `1/ ` or `#1`, with where the numbering then ends. A number on its own is like a heading."""
    after = tokens[label.end :]
    if after and after[0].type in ("SLASH", "MINUS", "DASH", "STOP") and token_at(after, 1).gap:
        return "/" if after[0].type == "SLASH" else after[0].text, label.end + 1
    is_only_a_number = not label.word and all(map(_is_decoration, after))
    if (before.type == "HASH" and not tokens[0].gap) or (is_only_a_number and (before.type or is_the_first_line)):
        return "#", label.end
    return "", label.end


def _in_the_usual_form(tokens: Tokens) -> Tokens:
    """`P1`, `P. 1`, `ej1` and `Primera pregunta` as `Pregunta 1`. An initial is doubled, so that it is a word."""
    first, second = token_at(tokens, 0), token_at(tokens, 1)
    if first.type != "NAME":
        return tokens
    if (nth := ordinal(first.text)) and word_of(second) in _WORDS:
        return [second, second._replace(type="NUMBER", text=str(nth)), *tokens[2:]]
    letters = first.text.rstrip("0123456789")
    word = first._replace(text=letters.upper() * 2 if letters.upper() in _INITIALS else letters)
    if word.text == letters and word_of(word) not in _WORDS:
        return tokens
    digits = first.text[len(letters) :]
    return [word, first._replace(type="NUMBER", text=digits), *tokens[1:]] if digits else [word, *tokens[1:]]
