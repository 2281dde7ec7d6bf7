"""The numbers in a student's file that may be those of questions: `1.`, `(2)`, `P3:`, `Pregunta 4 (2 puntos)`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aur.base.settings import Settings
from aur.syntax.answers.chunks import Chunk, WrittenLine, written_line
from aur.syntax.answers.cursor import word_of
from aur.syntax.answers.lexemes import Lexeme, lexemes
from aur.syntax.answers.names import Names
from aur.syntax.answers.phrases import Construct, phrases
from aur.syntax.vocabulary import ordinal

_NO_NAMES = Names((), Settings(), "clauses")
_INITIALS = {"P": "QUESTION", "Q": "QUESTION", "R": "ANSWER"}
_WORDS = ("QUESTION", "ANSWER")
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
    for chunk in chunks:
        if chunk.type == "NUMBER" and chunk.text.isdigit() and len(chunk.text) < 4:
            return int(chunk.text)
    return None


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
                last = found
                yield found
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
    is_separated = before.end < chunks[at].start or before.text in (",", ";")
    return is_separated and word_of(before) not in _BEFORE_A_PARENT


def _numbering(line: WrittenLine, at: int) -> Numbering | None:
    chunks = line.chunks[at : at + _LONGEST]
    if not _has_an_early_number(chunks):
        return None
    found = phrases(_in_the_usual_form(chunks))
    if not found or found[0].rule != "opening" or found[0].all("STEP"):
        return None
    opening = found[0]
    following = found[1] if len(found) > 1 else None
    number, word = opening.all("NUMBER")[0], _word(opening)
    sign, end = _closing(opening, line, at)
    is_ordinal = not number.text[-1].isdigit()
    is_decimal = "." in number.text.rstrip(".º°ª")
    if is_decimal or not (word or sign or is_ordinal or _starts_an_answer(following)):
        return None
    if word == "R" and following is not None and following.rule == "EQUALS":
        return None  # the name of a resolvent
    if number.label.index is None or number.label.index > _LARGEST:
        return None
    typed = line.source.typed
    return Numbering(
        number=number.label.index,
        word=word,
        sign=sign,
        line=line.number,
        start=line.source.origin(chunks[0].start),
        end=line.source.origin(end),
        indent=len(typed) - len(typed.lstrip()),
    )


def _has_an_early_number(chunks: Sequence[Chunk]) -> bool:
    """A quick test, which saves parsing most lines."""
    starts = [chunk.text if chunk.is_name else chunk.text[:4] for chunk in chunks[:3]]
    return any(character.isdigit() for character in "".join(starts)) or any(map(ordinal, starts[:1]))


def _word(opening: Construct) -> str:
    """The word that goes with the number, as `Numbering.word` has it."""
    first = opening.lexemes[0].text
    if first in _INITIALS:
        return first
    return "".join(each.type for each in opening.all("QUESTION", "ANSWER"))


def _closing(opening: Construct, line: WrittenLine, at: int) -> tuple[str, int]:
    """The sign that closes the number, or "", and where the numbering ends."""
    end = opening.lexemes[-1].end
    closers = "".join(token.text for token in opening.lexemes if token.type in (*_CLOSERS, "CLOSE"))
    if closers:
        return closers[0], end
    after = [chunk for chunk in line.chunks if chunk.start >= end]
    if after and after[0].text == "/":
        next_character = line.source.text[after[0].end : after[0].end + 1]
        if not next_character.strip():
            return "/", after[0].end
    if at > 0 and line.chunks[at - 1].text == "#" and line.chunks[at - 1].end == line.chunks[at].start:
        return "#", end
    is_only_a_number = not _word(opening) and all(map(_is_decoration, after))
    if is_only_a_number and (at > 0 or line.number == 1):
        return "#", end  # a heading
    return "", end


def _starts_an_answer(phrase: Construct | None) -> bool:
    """Whether it opens with a brace or a `no`."""
    if phrase is None:
        return False
    first = phrase.lexemes[0]
    return first.text[0] == "{" or first.type == "NOT"


def _in_the_usual_form(chunks: Sequence[Chunk]) -> list[Lexeme]:
    """`P1`, `P. 1`, `ej1` and `Primera pregunta` as `Pregunta 1`, and `la 1:` as `1:`."""
    first, rest = chunks[0], chunks[1:]
    if not first.is_name:
        return list(lexemes(chunks, _NO_NAMES))
    second = word_of(rest[0]) if rest else ""
    if (nth := ordinal(first.text)) and second and second in _WORDS:
        number = Chunk("NUMBER", str(nth), rest[0].end, rest[0].end)
        return [Lexeme(second, rest[0].text, rest[0].end), *lexemes([number, *rest[1:]], _NO_NAMES)]
    if word_of(first) == "FILLER" and [chunk.text for chunk in rest[1:2]] == [":"]:
        return list(lexemes(rest, _NO_NAMES))
    letters = first.text.rstrip("0123456789")
    digits, middle = first.text[len(letters) :], first.start + len(letters)
    token = _INITIALS.get(letters.upper()) or word_of(first._replace(text=letters))
    if not token or token not in _WORDS or not (digits or len(letters) == 1):
        return list(lexemes(chunks, _NO_NAMES))
    numbers = [Chunk("NUMBER", digits, middle, first.end)] if digits else []
    return [Lexeme(token, letters.upper(), middle), *lexemes([*numbers, *rest], _NO_NAMES)]
