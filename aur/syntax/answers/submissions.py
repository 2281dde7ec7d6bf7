"""A student's file: its version, and where each answer starts. A number may also be that of a step, or of a clause."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from aur.syntax.answers.cover import without_cover
from aur.syntax.answers.numberings import Numbering, leading_number, numberings
from aur.syntax.sources import Source

_VERSION_WORD = r"(?:versi[oó]n|modelo|model)"
_VERSION_LINE = re.compile(rf"[%!#*\s]*{_VERSION_WORD}\b[\s:=*#.nº]*(?P<version>.*?)[\s.*]*", re.IGNORECASE)
_VERSION_IN_A_TITLE = re.compile(r"\bversi[oó]n:?\s*(?P<version>\d+)", re.IGNORECASE)
_VERSION_NUMBER = re.compile(rf"(?:{_VERSION_WORD}|v)?[\s.:-]*(?P<number>[0-9]{{1,4}})(?:[.,]0+)?", re.IGNORECASE)
_ELSEWHERE = re.compile(
    r"<(?:img|video|audio|svg|object|iframe)>|https?://|\b(?:pdf|fotos?|im[aá]gen(?:es)?|adjunt\w*|anex\w*|ficheros?"
    r"|archivos?|documento|papel|folio|hoja|photos?|pictures?|images?|attach\w*|files?|document|paper|scan)\b",
    re.IGNORECASE,
)
_BLANKS = ("", "-", "–", "—")

Awaits = Callable[[int, str, str], bool]
"""Whether the answer to this question, with this text so far, can only go on with this line."""


class NumberedAnswers(NamedTuple):
    answers: list[tuple[int, Source]]
    unsure: set[int]
    """The questions whose answers may have been cut in the wrong place."""


def version_number(version: str) -> int | None:
    found = _VERSION_NUMBER.fullmatch(version)
    return int(found["number"]) if found else None


def _version_in(line: str, is_in_the_heading: bool) -> str:
    """Among the answers, `Modelo:` may start a countermodel. There only `Modelo: 2` gives a version."""
    found = _VERSION_LINE.fullmatch(line[:200])
    version = found["version"] if found else ""
    is_one_word = version.isalnum() and "versi" in line.lower()
    is_a_name = is_in_the_heading and set(version).isdisjoint("={(")
    return version if version_number(version) is not None or is_one_word or is_a_name else ""


def is_unanswered(text: str) -> bool:
    return text.strip() in _BLANKS


def points_elsewhere(answer: str) -> bool:
    """Whether it is a picture, or says something like `ver el PDF`."""
    return _ELSEWHERE.search(answer) is not None


class HandedIn:
    def __init__(self, file: str, lines: Sequence[str]) -> None:
        self.file, self.version = file, ""
        self.cover, self._lines = without_cover([line.rstrip() for line in lines])
        self.whole = "\n".join(self._lines).strip("\n")
        self._numbers = list(numberings(self._lines))
        first_answer = self._numbers[0].line - 1 if self._numbers else len(self._lines)
        for index, line in enumerate(self._lines):
            if version := _version_in(line, is_in_the_heading=index < first_answer):
                self.version, self._lines[index] = version, ""
        if self.version:
            self._numbers = [number for number in self._numbers if self._lines[number.line - 1]]
        heading = self._lines[:first_answer]
        self.preamble = "\n".join(heading)
        """What comes before the first number."""
        for line in heading:
            if not self.version and (found := _VERSION_IN_A_TITLE.search(line[:200])):
                self.version = found["version"]

    @property
    def lacks_numbers(self) -> bool:
        return not self._numbers and (bool(self.version or self.cover) or any(self._lines))

    def answers(self, questions: int, awaits: Awaits) -> NumberedAnswers:
        """An answer goes on up to the next number of a question."""
        starts: list[Numbering] = []
        steps: list[Numbering] = []
        """The numbers inside the latest answer."""
        maybe_questions, unsure = set[int](), set[int]()
        for index, number in enumerate(self._numbers):
            later = self._numbers[index + 1 :]
            goes_on = bool(steps) and number.style == steps[-1].style and number.number == steps[-1].number + 1
            if not starts:
                starts.append(number)
                continue
            is_a_step = self._is_a_step(number, starts, goes_on, later, questions)
            if is_a_step or self._is_awaited(number, starts[-1], later, awaits):
                if number.style == starts[-1].style and number.indent <= starts[-1].indent + 1:
                    maybe_questions.add(number.number)
                steps.append(number)
            else:
                if goes_on:
                    unsure |= {starts[-1].number, number.number}
                starts.append(number)
                steps = []
        unsure |= maybe_questions - {start.number for start in starts}
        unsure |= self._may_be_hidden(starts, questions)
        ends = [*starts[1:], None]
        found = [
            (start.number, Source(self._text(start, end), self.file, start.line, start.end + 1))
            for start, end in zip(starts, ends, strict=False)
        ]
        return NumberedAnswers(found, unsure)

    def _may_be_hidden(self, starts: Sequence[Numbering], questions: int) -> set[int]:
        """The questions that seem unanswered though some line starts with their number, and those that took them in."""
        unanswered = set(range(1, questions + 1)) - {start.number for start in starts}
        if not unanswered:
            return set()
        numbered = {number.line for number in self._numbers}
        found: set[int] = set()
        for index, line in enumerate(self._lines, 1):
            if index not in numbered and (number := leading_number(line)) and number in unanswered:
                found.add(number)
                earlier = [start for start in starts if start.line < index]
                if earlier:
                    found.add(earlier[-1].number)
        return found

    def _is_awaited(self, number: Numbering, current: Numbering, later: Sequence[Numbering], awaits: Awaits) -> bool:
        """Whether the current answer can only go on with the line that has this number."""
        if number.word not in ("", "R"):
            return False
        return awaits(current.number, self._text(current, number), self._rest(number, later))

    def _is_a_step(
        self, number: Numbering, starts: Sequence[Numbering], goes_on: bool, later: Sequence[Numbering], questions: int
    ) -> bool:
        """It is if it is indented, or if it looks like one and no question needs its number."""
        current = starts[-1]
        if number.indent > current.indent + 1 and number.line != current.line:
            return True
        if number.number > questions and not self._text(current, number).strip():
            return True  # the number that the exercise has in some book
        if number.word and (number.word == current.word or number.word == "QUESTION"):
            return False
        is_spare = _is_spare(number, starts, later, questions)
        if number.style != current.style:
            return is_spare or (goes_on and bool(current.word))
        starts_a_list = number.number <= 1 and bool(later) and later[0].number == number.number + 1
        if starts_a_list:
            return is_spare and _is_spare(later[0], starts, later[1:], questions)
        return goes_on and is_spare

    def _text(self, start: Numbering, end: Numbering | None) -> str:
        lines = self._lines[start.line - 1 : end.line if end else None]
        if end:
            lines[-1] = lines[-1][: end.start].rstrip(" ,;*#>-")
        return "\n".join([lines[0][start.end :], *lines[1:]]).rstrip()

    def _rest(self, number: Numbering, later: Sequence[Numbering]) -> str:
        """Of its line."""
        return self._text(number, later[0] if later else None).partition("\n")[0]


def _is_spare(number: Numbering, starts: Sequence[Numbering], later: Sequence[Numbering], questions: int) -> bool:
    """Whether it is not needed as the number of a question."""
    answered = {start.number for start in starts}
    if number.number in answered or not 1 <= number.number <= questions:
        return True
    coming = [each for each in later if each.style == starts[-1].style]
    if any(each.number not in answered and starts[-1].number < each.number < number.number for each in coming):
        return True
    if number.style != starts[-1].style:
        return any(each.number == number.number for each in coming)
    for previous, each in pairwise([number, *coming]):
        continues_a_list = each.number == previous.number + 1
        if each.number == number.number and not continues_a_list:
            return True
    return False
