"""Homework on a learning platform: the answers as SCORM's `cmi.suspend_data`, and their score."""

from __future__ import annotations

import base64
import json
import zlib
from decimal import Decimal

from aur.classroom import homework
from aur.classroom.homework import OwnAnswers
from aur.classroom.marks import HUNDREDTH, mark_answer
from aur.classroom.sheet import Exam, ExamQuestion, number_text
from aur.explain.voice import Voice
from aur.web.markup import Message

LONGEST = 4096
"""What SCORM 1.2 lets a platform keep."""
_PREFIX = "aur1:"
"""With the format's version. Then, deflated and in Base64, a JSON object from each question's `_code` to its answer."""
_LONGEST_UNPACKED = 5_000_000


def suspended(exam: Exam, answers: OwnAnswers) -> tuple[str, list[int]]:
    """The data, and the questions whose answers do not fit in it: the longest."""
    given = {number: answers.get(homework.key(each), "") for number, each in enumerate(exam.questions, 1)}
    left_out = []
    while len(data := _packed({_code(exam.questions[number - 1]): text for number, text in given.items()})) > LONGEST:
        left_out.append(longest := max(given, key=lambda number: len(_packed({"": given[number]}))))
        del given[longest]
    return data, sorted(left_out)


def resumed(exam: Exam, data: str) -> dict[str, str]:
    """The answers in the data. Any that cannot be read, or are to other questions, are passed over."""
    try:
        packed = base64.b64decode(data.removeprefix(_PREFIX))
        saved = json.loads(zlib.decompressobj().decompress(packed, _LONGEST_UNPACKED))
        found = {homework.key(question): saved.get(_code(question)) for question in exam.questions}
    except (ValueError, zlib.error, AttributeError, RecursionError):
        return {}
    return {key: text for key, text in found.items() if isinstance(text, str)}


def merged(exam: Exam, own: OwnAnswers, data: str, known: str) -> tuple[dict[str, str], list[int]]:
    """This browser's answers, with those that differ in `data` from what it had `known`.

    Also the questions whose answers were too long for the platform, and are in some other browser.
    """
    now, before = resumed(exam, data), resumed(exam, known)
    answers = {**own, **{key: text for key, text in now.items() if text != before.get(key, "")}}
    keys = [homework.key(question) for question in exam.questions]
    return answers, [number for number, key in enumerate(keys, 1) if now and key not in now and not answers.get(key)]


def _code(question: ExamQuestion) -> str:
    return f"{zlib.crc32(homework.key(question).encode(errors='replace')):x}"


def _packed(answers: OwnAnswers) -> str:
    text = json.dumps(answers, ensure_ascii=False, separators=(",", ":"))
    return _PREFIX + base64.b64encode(zlib.compress(text.encode(errors="replace"), 9)).decode()


def scored(exam: Exam, answers: OwnAnswers, voice: Voice) -> Message:
    """The `score` out of 100, and what the student is told. Only they can settle an unread answer, by mending it."""
    points = [mark_answer(each, answers.get(homework.key(each), ""), voice).points(each) for each in exam.questions]
    score, lang = sum(filter(None, points), Decimal(0)), voice.settings.lang
    unread = ", ".join(str(number) for number, each in enumerate(points, 1) if each is None)
    key = "web.score_so_far" if unread else "web.score_sent"
    return {
        "score": number_text((100 * score / (exam.out_of or 1)).quantize(HUNDREDTH), "en"),
        "said": voice.text(key, score=number_text(score, lang), out_of=number_text(exam.out_of, lang), numbers=unread),
        "has_unread": bool(unread),
    }
