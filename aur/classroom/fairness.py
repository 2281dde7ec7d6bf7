"""What a paper gives away to a student who writes "no" throughout."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal

from aur.classroom.sheet import Exam, ExamQuestion, number_text
from aur.explain.voice import Voice
from aur.tutor.assess import Right
from aur.tutor.review import review

PASS_MARK = Decimal("0.5")
"""The share of the points that passes."""


def _takes_no(question: ExamQuestion) -> bool:
    """Whether marking takes a bare "no" as right."""
    voice = Voice(question.exercise.settings(question.settings))
    return isinstance(review(question.exercise, "no", voice).verdict, Right)


def points_for_no(questions: Iterable[ExamQuestion]) -> Decimal:
    return sum((question.item.points for question in questions if _takes_no(question)), Decimal(0))


def passes(points: Decimal, exam: Exam) -> bool:
    return points > 0 and points >= PASS_MARK * exam.out_of


def warning(exams: Iterable[Exam], voice: Voice) -> str:
    """About the first of them that "no" would pass, if there is one."""
    for exam in exams:
        if passes(points := points_for_no(exam.questions), exam):
            lang = voice.settings.lang
            return voice.text(
                "classroom.no_passes", score=number_text(points, lang), out_of=number_text(exam.out_of, lang)
            )
    return ""
