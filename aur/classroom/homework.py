"""A student's own answers to a sheet: as they are kept, and as the file that `--mark` reads."""

from __future__ import annotations

import json
from collections.abc import Mapping

from aur.classroom import paper
from aur.classroom.sheet import Exam, ExamQuestion
from aur.events import GAP
from aur.explain.voice import Voice
from aur.tutor.assess import Unread
from aur.tutor.review import review

FILE = "answers.json"
VERSION = 1
OwnAnswers = Mapping[str, str]
"""Each under the `key` of its question."""


def key(question: ExamQuestion) -> str:
    """It does not depend on the question's number, so answers outlast a sheet that is put in another order."""
    program = question.settings.program if question.exercise.subject == "goals" else ""
    return f"{program}\n{question.item.source.text}".strip()


def read_answers(data: bytes) -> dict[str, str]:
    """Whatever cannot be read is passed over."""
    try:
        saved = json.loads(data)
        answers = saved["answers"] if saved["version"] == VERSION else {}
        return {name: text for name, text in answers.items() if isinstance(text, str)}
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        return {}


def written_answers(answers: OwnAnswers) -> bytes:
    return json.dumps({"version": VERSION, "answers": answers}).encode("ascii") + b"\n"


def unanswered(exam: Exam, answers: OwnAnswers) -> list[int]:
    return [number for number, each in enumerate(exam.questions, 1) if not answers.get(key(each), "").strip()]


def unreadable(exam: Exam, answers: OwnAnswers, voice: Voice) -> list[int]:
    """The questions whose answers marking would have to leave to the teacher, or that still have a gap of the keys."""

    def is_unreadable(question: ExamQuestion, text: str) -> bool:
        verdict = review(question.exercise, text, paper.voice_of(question, voice)).verdict
        return GAP in text or isinstance(verdict, Unread)

    given = [(number, each, answers.get(key(each), "")) for number, each in enumerate(exam.questions, 1)]
    return [number for number, question, text in given if text.strip() and is_unreadable(question, text)]


def warning(exam: Exam, answers: OwnAnswers, voice: Voice) -> str:
    numbers = ", ".join(map(str, unreadable(exam, answers, voice)))
    return voice.text("classroom.not_legible", numbers=numbers) if numbers else ""


def to_hand_in(exam: Exam, answers: OwnAnswers, voice: Voice) -> str:
    """An answer's lines are indented, so that no number in them is taken for a question's."""
    lines = [voice.text("classroom.version_line", number=exam.sheet.version), ""] if exam.sheet.version else []
    for number, question in enumerate(exam.questions, 1):
        lines.append(voice.text("classroom.question_line", number=number))
        lines += [f"    {line}".rstrip() for line in answers.get(key(question), "").strip().splitlines()]
        lines.append("")
    return "\n".join(lines)
