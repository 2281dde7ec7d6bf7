"""Answers whose numbers are missing or were not understood, and which are inside another or before the first."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from aur.classroom.marks import mark_answer
from aur.classroom.sheet import Exam
from aur.explain.voice import Voice
from aur.syntax.sources import lines_of

_MOST_LINES = 30


def questions_in_doubt(exam: Exam, numbered: Mapping[int, str], preamble: str, voice: Voice) -> Iterator[int]:
    """Those that would be right if the text were cut somewhere else. `numbered` has the text after each number."""

    def is_right(number: int, lines: list[str]) -> bool:
        return mark_answer(exam.questions[number - 1], "\n".join(lines), voice).verdict == "correct"

    for number in range(1, len(exam.questions) + 1):
        if number in numbered:
            continue
        host = max((each for each in numbered if 1 <= each < number), default=0)
        lines = [line for line in lines_of(numbered[host] if host else preamble) if line.strip()][-_MOST_LINES:]
        starts = range(1 if host else 0, len(lines))
        if any(is_right(number, lines[start : start + 1]) or is_right(number, lines[start:]) for start in starts):
            yield number
        if host and number == host + 1 and any(is_right(host, lines[:start]) for start in starts):
            yield host
