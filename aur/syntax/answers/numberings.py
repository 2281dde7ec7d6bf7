"""The numbers in a student's file that may be those of questions: `1.`, `(2)`, `P3:`, `Pregunta 4 (2 puntos)`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aur.base.settings import Settings
from aur.syntax.answers.chunks import Chunk, WrittenLine, written_line
from aur.syntax.answers.cursor import word_of
from aur.syntax.answers.lexemes import Lexeme, lexemes
from aur.syntax.answers.names import Names
from aur.syntax.answers.phrases import phrases

_NO_NAMES = Names((), Settings(), "clauses")
_INITIALS = {"P": "QUESTION", "Q": "QUESTION", "R": "ANSWER"}
_CLOSERS = ("STOP", "BRACKET", "COLON", "DASH")
_BEFORE_A_PARENT = ("AND", "FROM", "WITH", "FILLER", "NOUN", "STEP", "BY", "QUESTION", "ANSWER")
_LONGEST, _LARGEST = 8, 999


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
    chunks = [chunk for chunk in written_line(text).chunks if not _is_decoration(chunk)][:2]
    if chunks and word_of(chunks[0]) in (*_BEFORE_A_PARENT, "THEREFORE", "GIVES", "RESULT"):
        return None
    return next(
        (
            int(chunk.text)
            for chunk in chunks
            if chunk.type == "NUMBER" and chunk.text.isdigit() and len(chunk.text) < 4
        ),
        None,
    )


def numberings(lines: Sequence[str]) -> Iterator[Numbering]:
    """Those that start a line, and those further on in it that are written alike and count upwards."""
    found_any = False
    for index, text in enumerate(lines):
        line = written_line(text, index + 1)
        first = next((at for at, chunk in enumerate(line.chunks) if not _is_decoration(chunk)), len(line.chunks))
        last = _numbering(line, first)
        if last:
            yield last
        elif found_any:
            continue
        for at in range(first + 1, len(line.chunks)):
            found = _numbering(line, at) if _stands_apart(line.chunks, at) else None
            if found and found.sign and _comes_after(found, last):
                yield (last := found)
        found_any = found_any or last is not None


def _is_decoration(chunk: Chunk) -> bool:
    return not any(character.isalnum() or character in "{[(¬~" for character in chunk.text)


def _comes_after(number: Numbering, last: Numbering | None) -> bool:
    if last is None:
        return number.number == 1
    return number.style == last.style and number.number > last.number


def _stands_apart(chunks: Sequence[Chunk], at: int) -> bool:
    """The 2 of `de 1 y 2.` and of `X = 2.` does not."""
    before = chunks[at - 1]
    if before.type in ("EQUALS", "CONNECTIVE", "ASSIGNS") or before.text in ("+", "-"):
        return False
    if before.text == "," and at > 1 and chunks[at - 2].type == "NUMBER":
        return False
    return (before.end < chunks[at].start or before.text in (",", ";")) and word_of(before) not in _BEFORE_A_PARENT


def _numbering(line: WrittenLine, at: int) -> Numbering | None:
    chunks = line.chunks[at : at + _LONGEST]
    if not chunks or not any(character.isdigit() for chunk in chunks[:3] for character in chunk.text[:4]):
        return None
    found = phrases(_with_initial_spelled(chunks))
    if not found or found[0].rule != "opening" or found[0].all("STEP"):
        return None
    tokens = found[0].lexemes
    number = found[0].all("NUMBER")[0]
    word = (
        tokens[0].text
        if tokens[0].text in _INITIALS
        else "".join(each.type for each in found[0].all("QUESTION", "ANSWER"))
    )
    sign = "".join(token.text for token in tokens if token.type in _CLOSERS or token.type == "CLOSE")[:1]
    after = [chunk for chunk in line.chunks if chunk.start >= tokens[-1].end]
    end = tokens[-1].end
    if not sign and after and after[0].text == "/" and not line.source.text[after[0].end :][:1].strip():
        sign, end = "/", after[0].end
    elif not sign and not word and all(map(_is_decoration, after)) and (at or line.number == 1):
        sign = "#"  # a heading that is only its number
    is_ordinal = not number.text[-1].isdigit()
    starts_an_answer = len(found) > 1 and (found[1].lexemes[0].text[0] == "{" or found[1].lexemes[0].type == "NOT")
    if "." in number.text.rstrip(".º°ª") or not (word or sign or is_ordinal or starts_an_answer):
        return None
    if word and len(found) > 1 and found[1].rule == "EQUALS" and word == "R":
        return None  # the name of a resolvent
    if number.label.index is None or number.label.index > _LARGEST:
        return None
    typed = line.source.typed
    start, end = line.source.origin(chunks[0].start), line.source.origin(end)
    return Numbering(number.label.index, word, sign, line.number, start, end, len(typed) - len(typed.lstrip()))


def _with_initial_spelled(chunks: Sequence[Chunk]) -> list[Lexeme]:
    """`P1` and `P. 1` as `Pregunta 1`."""
    first, initial = chunks[0], chunks[0].text[0].upper()
    digits = first.text[1:]
    if initial not in _INITIALS or not first.is_name or (digits and not digits.isdigit()):
        return list(lexemes(chunks, _NO_NAMES))
    rest = [Chunk("NUMBER", digits, first.start + 1, first.end), *chunks[1:]] if digits else chunks[1:]
    return [Lexeme(_INITIALS[initial], initial, first.start + 1), *lexemes(rest, _NO_NAMES)]
