"""The mark of one answer, and a paper with its marks."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from aur.base.errors import InputError
from aur.classroom import digests
from aur.classroom.answers import Submission
from aur.classroom.paper import voice_of
from aur.classroom.sheet import Exam, ExamQuestion
from aur.classroom.students import Student
from aur.explain.voice import Voice
from aur.syntax.answers.submissions import is_unanswered, points_elsewhere
from aur.syntax.sources import Source
from aur.tutor.assess import Unread
from aur.tutor.reports import verdict_names
from aur.tutor.review import Review, review

HUNDREDTH = Decimal("0.01")


class Mark(NamedTuple):
    verdict: str
    answer: str = ""
    review: Review | None = None
    is_amended: bool = False
    amended_to: Decimal | None = None
    """What the teacher gave it, if it `is_amended`."""
    is_copied: bool = False
    """Whether they gave that to an equal answer, and not to this one."""
    elsewhere: str = ""
    """What stands for the work that aur could not read, where the answer may be."""

    def points(self, question: ExamQuestion) -> Decimal | None:
        """None if it is still to be settled."""
        return self.amended_to if self.is_amended else self.own_points(question)

    def own_points(self, question: ExamQuestion) -> Decimal | None:
        """Those that aur gives it. None if it is unread."""
        if self.verdict == "unread":
            return None
        if self.verdict == "correct":
            return question.item.points
        if self.review and question.item.partial:
            return (question.item.points * self.review.share).quantize(HUNDREDTH)
        return Decimal(0)

    def likeness(self, question: ExamQuestion) -> tuple[str, str] | None:
        """The same for unread answers that say the same to the same question. None if its words are not all of it."""
        if self.verdict != "unread" or self.review is None or self.elsewhere or points_elsewhere(self.answer):
            return None
        spaced = " ".join(self.answer.split())
        return digests.statement(question), re.sub(r"(?<=\W) | (?=\W)", "", spaced)


class Remark(NamedTuple):
    """Something that the teacher should know."""

    place: Source
    text: str
    is_error: bool = True
    is_listed: bool = True
    """Whether it is among what needs a look."""
    about: Sequence[int] = ()
    """The questions whose `?` it explains. It goes when they are settled."""


class MarkedPaper(NamedTuple):
    submission: Submission
    exam: Exam
    has_version: bool
    """False if the version is unknown, and `exam` only stands in for it."""
    marks: Sequence[Mark]
    remarks: Sequence[Remark]
    total: Decimal | None = None
    """The score that the teacher gave it, in place of the sum."""
    counts: bool = True
    """False if another of the student's attempts goes to the gradebook."""

    @property
    def student(self) -> Student:
        return self.submission.student

    @property
    def points(self) -> list[Decimal | None]:
        """None where an answer is still to be settled."""
        return [mark.points(question) for mark, question in zip(self.marks, self.exam.questions, strict=True)]

    @property
    def has_points(self) -> bool:
        return self.submission.is_handed_in or any(mark.is_amended for mark in self.marks)

    @property
    def score(self) -> Decimal | None:
        """None for a student who handed in nothing."""
        if self.total is not None or not self.has_points:
            return self.total
        return sum(filter(None, self.points), Decimal(0))

    @property
    def pending(self) -> int:
        """How many answers may still raise the score."""
        return self.points.count(None) if self.total is None else 0


def mark_answer(question: ExamQuestion, text: str, voice: Voice) -> Mark:
    if is_unanswered(text):
        return Mark("missing")
    found = _reviewed(question, text, voice)
    return Mark(verdict_names(found.verdict)[0], text, found)


def _reviewed(question: ExamQuestion, text: str, voice: Voice) -> Review:
    try:
        return review(question.exercise, text, voice_of(question, voice))
    except Exception as error:  # a fault of ours must not cost the teacher the rest of the class
        if os.environ.get("AUR_DEBUG"):
            raise
        return Review(Unread(InputError("internal", detail=repr(error))))
