"""A student's own answers to sheets, as they are kept.

Each answer says when it was written, and the file only grows. So any two copies can be merged, answer by answer, and
two programs that write at once lose nothing.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from aur.classroom import digests
from aur.classroom.digests import SheetIdentity
from aur.classroom.sheet import Exam

FILE, VERSION = "answers.jsonl", 2
UNDATED_FILE = "answers.json"
"""Version 1, from each question's statement to its answer. It is only read."""
_DAMAGED = (ValueError, TypeError, KeyError, AttributeError, RecursionError)


class DatedAnswer(NamedTuple):
    """Of two, the greater wins. Its text is empty if the student erased it; a question never answered has none."""

    time: int
    """In milliseconds since 1970. Those of version 1 are older than any other."""
    text: str


OwnAnswers = dict[str, DatedAnswer]
"""To one sheet, each under the digest of its question."""


def read(sheet: SheetIdentity, exam: Exam, data: bytes, undated: bytes) -> OwnAnswers:
    """From the two files. Whatever cannot be read is passed over."""
    return with_later(_undated(exam, undated), _records(sheet, data))


def with_later(answers: OwnAnswers, others: Iterable[tuple[str, DatedAnswer]]) -> OwnAnswers:
    """For each question, the latest of all its answers."""
    latest = dict(answers)
    for question, answer in others:
        latest[question] = max(answer, latest.get(question, answer))
    return latest


def _records(sheet: SheetIdentity, data: bytes) -> Iterator[tuple[str, DatedAnswer]]:
    for line in data.split(b"\n"):
        with suppress(*_DAMAGED):
            record = json.loads(line)
            question, time, text = record["question"], record["time"], record["text"]
            is_whole = isinstance(question, str) and isinstance(time, int) and isinstance(text, str)
            if record["version"] == VERSION and is_whole and sheet.is_the_same_as(record["sheet"]):
                yield question, DatedAnswer(time, text)


def _undated(exam: Exam, data: bytes) -> OwnAnswers:
    try:
        saved = json.loads(data)
        texts = [saved["answers"].get(digests.statement(question)) for question in exam.questions]
    except _DAMAGED:
        return {}
    pairs = zip(digests.digests(exam), texts, strict=True)
    return {question: DatedAnswer(0, text) for question, text in pairs if text and isinstance(text, str)}


def records(sheet: SheetIdentity, answers: Mapping[str, DatedAnswer]) -> bytes:
    """To be added to the file. They start a line, in case the last one there was cut short."""
    lines = (
        json.dumps({"version": VERSION, "sheet": sheet, "question": question, **answer._asdict()})
        for question, answer in answers.items()
    )
    return "".join(f"\n{line}" for line in lines).encode("ascii") + b"\n"


def replacing(before: DatedAnswer | None, text: str, now: int) -> DatedAnswer:
    """It is later than the answer that it replaces, even if that came from a clock that is ahead."""
    return DatedAnswer(max(now, before.time + 1) if before else now, text)


def texts(exam: Exam, answers: OwnAnswers) -> list[str]:
    """One for each question."""
    return [answers[question].text if question in answers else "" for question in digests.digests(exam)]
