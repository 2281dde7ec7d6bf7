"""A student's answers to a sheet, as the file that they hand in and `--mark` reads."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime, timezone

from aur.base.errors import InputError
from aur.classroom import digests, paper
from aur.classroom.sheet import Exam, ExamQuestion
from aur.events import GAP
from aur.explain.voice import Voice
from aur.syntax.answers.cover import Cover, Covered, cover_lines, settings_of
from aur.tutor import legibility
from aur.tutor.assess import Unread
from aur.tutor.review import review


def unanswered(answers: Sequence[str]) -> list[int]:
    return [number for number, text in enumerate(answers, 1) if not text.strip()]


def obstacle(exam: Exam, question: ExamQuestion, text: str, voice: Voice) -> InputError | None:
    """Why marking may not read an answer. In homework, that must not tell whether it is right."""
    if GAP in text:
        return InputError("web.has_gaps", gap=GAP)
    exercise, voice = question.exercise, paper.voice_of(question, voice)
    if exam.sheet.is_homework:
        return legibility.obstacle(text, exercise.names(voice), exercise.form, exercise.asks_for_a_substitution)
    verdict = review(exercise, text, voice).verdict
    return verdict.error if isinstance(verdict, Unread) else None


def unreadable(exam: Exam, answers: Sequence[str], voice: Voice) -> list[int]:
    given = enumerate(zip(exam.questions, answers, strict=True), 1)
    return [number for number, (question, text) in given if text.strip() and obstacle(exam, question, text, voice)]


def warning(exam: Exam, answers: Sequence[str], voice: Voice) -> str:
    numbers = ", ".join(map(str, unreadable(exam, answers, voice)))
    return voice.text("classroom.not_legible", numbers=numbers) if numbers else ""


def to_hand_in(exam: Exam, answers: Sequence[str], voice: Voice, student: str = "", file: str = "") -> str:
    """If the `student` has not given their name, that of the `file` stands for it.

    An answer's lines are indented, so that no number in them is taken for a question's.
    """
    covered = [
        Covered(number, digest, settings_of(question.settings), question.item.source.text)
        for number, (digest, question) in enumerate(zip(digests.digests(exam), exam.questions, strict=True), 1)
    ]
    date = f"{datetime.now(timezone.utc):%Y-%m-%d %H:%M:%S} UTC"
    cover = Cover(student, file, date, exam.sheet.title, covered)
    lines = [*cover_lines(cover, voice.text("classroom.about_the_cover")), ""]
    if exam.sheet.version:
        lines += [voice.text("classroom.version_line", number=exam.sheet.version), ""]
    for number, text in enumerate(answers, 1):
        lines.append(voice.text("classroom.question_line", number=number))
        lines += [f"    {line}".rstrip() for line in text.strip().splitlines()]
        lines.append("")
    return "\n".join(lines)
