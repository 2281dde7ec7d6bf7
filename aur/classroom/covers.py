"""Holding what a handed-in file says that it answers against the exam that it is being marked with."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.classroom import digests
from aur.classroom.sheet import Exam, ExamQuestion
from aur.explain.voice import Voice
from aur.syntax.answers.cover import Cover, Covered, settings_of
from aur.tutor.exercise import Exercise
from aur.tutor.statements import setting_statements

Repose = Callable[[ExamQuestion, Settings], ExamQuestion]
"""Gives the same statement as it reads under other settings, or raises InputError."""
_EXCERPT = 60


class Fit(NamedTuple):
    exam: Exam
    """Each question has the settings that the student had, where they leave it the same problem."""
    numbers: dict[int, int | None]
    """From the number of a question in the file to its number in the exam, if it has one."""
    doubts: dict[int, InputError]
    """Why a question of the exam cannot be marked from this file."""


def other_sheet(cover: Cover | None, exam: Exam) -> InputError | None:
    """It is another if it shares no question with the exam, or has another title and lacks some."""
    if cover is None or not cover.questions:
        return None
    own, theirs = set(digests.digests(exam)), {question.digest for question in cover.questions}
    has_its_title = cover.title.split() == exam.sheet.title.split()
    if own <= theirs or (has_its_title and own & theirs):
        return None
    if has_its_title or not cover.title:
        return InputError("classroom.other_questions_handed_in", statement=cover.questions[0].statement[:_EXCERPT])
    return InputError("classroom.other_sheet", title=cover.title[:_EXCERPT])


def fit(cover: Cover | None, exam: Exam, repose: Repose, lang: str) -> Fit:
    """A file with no cover is taken to answer the exam as it is."""
    if cover is None or not cover.questions:
        return Fit(exam, {}, {})
    by_digest = {question.digest: question for question in cover.questions}
    covered = {number: by_digest.get(digest) for number, digest in enumerate(digests.digests(exam), 1)}
    numbers: dict[int, int | None] = {own.number: number for number, own in covered.items() if own}
    others = {question.number: question for question in cover.questions if question.number not in numbers}
    questions, doubts = list(exam.questions), {}
    for number, own in covered.items():
        if own:
            try:
                questions[number - 1] = _as_asked(questions[number - 1], own, repose, lang)
            except InputError as error:
                doubts[number] = error
        elif other := others.pop(number, None):  # its answer is shown there, for the teacher to judge
            numbers[number] = number
            doubts[number] = InputError("classroom.other_statement", statement=other.statement[:_EXCERPT])
        else:
            doubts[number] = InputError("classroom.not_asked")
    numbers |= dict.fromkeys(others)
    return Fit(exam._replace(questions=questions), numbers, doubts)


def _as_asked(question: ExamQuestion, own: Covered, repose: Repose, lang: str) -> ExamQuestion:
    """A student can write any settings in their file, so those that change the problem are left to the teacher."""
    usual = settings_of(question.settings)
    changed = [name for name, value in own.settings.items() if value != usual[name]]
    if not changed:
        return question
    settings = question.settings._replace(**own.settings)  # type: ignore[arg-type]
    try:
        if _is_the_same_problem(question.exercise, (reposed := repose(question, settings)).exercise):
            return reposed
    except InputError:
        pass
    theirs, marked = (
        " ".join(f"{text}." for text in setting_statements(each._replace(lang=lang), changed))
        for each in (settings, question.settings)
    )
    raise InputError("classroom.other_settings", theirs=theirs, marked=marked)


def _is_the_same_problem(one: Exercise[object], other: Exercise[object]) -> bool:
    """Prolog's algorithm, which has no occur check, may give the same terms another answer."""
    voice = Voice(Settings())
    return one.stated(voice) == other.stated(voice) and one.is_negative() == other.is_negative()
