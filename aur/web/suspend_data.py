"""A student's answers as SCORM's `cmi.suspend_data`, and how that copy is merged with a browser's.

It is `aur2:` and then, deflated and in Base64, a JSON object from the digest of each question to `[time, text]`. The
text is null if it does not fit. Its time stays, so that no older draft can take its place.
"""

from __future__ import annotations

import base64
import json
import re
import zlib
from collections.abc import Mapping
from typing import Any, NamedTuple

from aur.base.errors import InputError
from aur.classroom import digests
from aur.classroom.own_answers import DatedAnswer, OwnAnswers, with_later
from aur.classroom.sheet import Exam

LONGEST = 4096
"""What SCORM 1.2 lets a platform keep."""
VERSION = 2
_LONGEST_UNPACKED = 5_000_000
_UNDATED, _UNDATED_AND_UNSENT = 1, 2
"""The times of version 1's answers. In a browser they have 0, unless the platform never had them."""


class Held(NamedTuple):
    """An answer as the platform holds it."""

    time: int
    text: str | None


class Merged(NamedTuple):
    answers: OwnAnswers
    """What the browser is to have."""
    data: str
    """What the platform is to have."""
    only_here: list[int]
    """The questions whose answers do not fit in it."""
    elsewhere: list[int]
    """Those whose latest answers did not fit, and are in some other browser."""


def merged(exam: Exam, own: OwnAnswers, data: str, last_sent: str = "") -> Merged:
    """Answer by answer, the later winning. `last_sent` is what version 1 knew the platform to have."""
    held = read(exam, data)
    whole = ((question, DatedAnswer(time, text)) for question, (time, text) in held.items() if text is not None)
    answers = with_later(_with_unsent(own, read(exam, last_sent)), whole)
    lacking = {
        question: each
        for question, each in held.items()
        if question not in answers or each.time > answers[question].time
    }
    numbers = {question: number for number, question in enumerate(digests.digests(exam), 1)}
    to_hold = _fitted({question: Held(*answer) for question, answer in answers.items()} | lacking, numbers)
    left_out = [question for question in numbers if question in to_hold and to_hold[question].text is None]
    return Merged(
        answers,
        _packed(to_hold) if to_hold else "",
        only_here=[numbers[question] for question in left_out if question not in lacking],
        elsewhere=[numbers[question] for question in left_out if question in lacking],
    )


def _with_unsent(own: OwnAnswers, sent: Mapping[str, Held]) -> OwnAnswers:
    answers = dict(own)
    for question, (time, text) in own.items():
        if time == 0 and (question not in sent or sent[question].text != text):
            answers[question] = DatedAnswer(_UNDATED_AND_UNSENT, text)
    return answers


def _fitted(held: dict[str, Held], asked: Mapping[str, int]) -> dict[str, Held]:
    """Answers to questions that the sheet no longer has go first, and then the texts of the longest."""
    while len(_packed(held)) > LONGEST:
        if stale := [question for question in held if question not in asked]:
            del held[stale[0]]
            continue
        longest = max(sorted(held), key=lambda question: len(_packed({"": Held(0, held[question].text)})))
        if held[longest].text is None:
            raise InputError("web.too_many_questions")
        held[longest] = held[longest]._replace(text=None)
    return held


def _packed(held: Mapping[str, Held]) -> str:
    text = json.dumps(held, ensure_ascii=False, separators=(",", ":"), sort_keys=True)
    return f"aur{VERSION}:" + base64.b64encode(zlib.compress(text.encode(errors="surrogatepass"), 9)).decode()


def read(exam: Exam, data: str) -> dict[str, Held]:
    """Data that is damaged, or is not aur's, has no answers. A later version's must not be written over."""
    if not (found := re.match(r"aur(?P<version>[0-9]{1,4}):", data)):
        return {}
    if int(found["version"]) > VERSION:
        raise InputError("web.newer_data")
    try:
        packed = base64.b64decode(data[found.end() :])
        saved = json.loads(zlib.decompressobj().decompress(packed, _LONGEST_UNPACKED))
        return _of_version_1(exam, saved) if found["version"] == "1" else _of_version_2(saved)
    except (ValueError, TypeError, zlib.error, AttributeError, RecursionError):
        return {}


def _of_version_2(saved: Any) -> dict[str, Held]:
    held = {question: Held(*pair) for question, pair in saved.items()}
    return {key: each for key, each in held.items() if isinstance(each.time, int) and isinstance(each.text, str | None)}


def _of_version_1(exam: Exam, saved: Any) -> dict[str, Held]:
    """From the CRC-32 of each statement to its text, which is empty if there is none and missing if it is too long."""
    texts = [saved.get(digests.crc(digests.statement(question))) for question in exam.questions]
    pairs = zip(digests.digests(exam), texts, strict=True)
    return {question: Held(_UNDATED, text) for question, text in pairs if text and isinstance(text, str)}
