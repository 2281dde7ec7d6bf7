"""What tells one question from another, and one sheet from another, in what students keep and hand in.

Digests are stored, so the way to work them out may never change.
"""

from __future__ import annotations

import re
import zlib
from collections import Counter
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from aur.base.settings import LANGUAGES
from aur.classroom.sheet import Exam, ExamQuestion
from aur.messages import names_in, template
from aur.syntax.statements import first_word


class SheetIdentity(NamedTuple):
    name: str
    """That of its file."""
    title: str
    digest: str
    """Of all its questions."""

    def is_the_same_as(self, other: Sequence[str]) -> bool:
        """A sheet is still itself when one of the three has changed. scripts/answers.js has the same rule."""
        return sum(own == theirs for own, theirs in zip(self, other, strict=False)) >= 2


def identity(name: str, exam: Exam) -> SheetIdentity:
    return SheetIdentity(name, exam.sheet.title, crc(" ".join(sorted(digests(exam)))))


def digests(exam: Exam) -> list[str]:
    """One for each question. They do not depend on its number, but a repeated question gets `-2`, `-3`… added."""
    seen: Counter[str] = Counter()
    found = []
    for question in exam.questions:
        code = _code(_program(question), question.item.source.text)
        seen[code] += 1
        found.append(code if seen[code] == 1 else f"{code}-{seen[code]}")
    return found


def statement(question: ExamQuestion) -> str:
    """After its program, if it is a query."""
    return f"{_program(question)}\n{question.item.source.text}".strip()


def crc(text: str) -> str:
    return f"{zlib.crc32(text.encode(errors='replace')):x}"


def _program(question: ExamQuestion) -> str:
    return question.settings.program if question.exercise.subject == "goals" else ""


@lru_cache(maxsize=10_000)
def _code(program: str, text: str) -> str:
    """Of the question with no comments and no spaces, and with its command in English, as `generar` may write it.

    A pattern takes the comments off, and not the lexer, so that no change to that can change a digest.
    """
    text = text.strip()
    if (word := first_word(text)) in _english_names():
        text = text.replace(word, _english_names()[word], 1)
    return crc(re.sub(r"%.*|\s", "", f"{program}\n{text}"))


@cache
def _english_names() -> dict[str, str]:
    calls = [name for name in names_in("en", "tasks") if name.startswith("call_")]
    return {template(lang, f"tasks.{name}"): name.removeprefix("call_") for lang in LANGUAGES for name in calls}
