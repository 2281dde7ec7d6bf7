"""Marking: each answer is tied to its question, and whatever cannot be decided is left to the teacher."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from aur.base.errors import InputError
from aur.classroom.answers import Submission
from aur.classroom.paper import voice_of
from aur.classroom.sheet import Exam, ExamQuestion
from aur.explain.voice import Voice
from aur.syntax.answers.headers import simplified
from aur.syntax.answers.submissions import NumberedAnswers, is_unanswered, version_number
from aur.syntax.answers.working import Working
from aur.syntax.script import Source
from aur.tutor.assess import Right, Unread
from aur.tutor.reports import verdict_names
from aur.tutor.review import Review, review

_HUNDREDTH = Decimal("0.01")


class Mark(NamedTuple):
    verdict: str
    answer: str = ""
    review: Review | None = None

    def points(self, question: ExamQuestion) -> Decimal | None:
        """None if the answer is unread."""
        if self.verdict == "unread":
            return None
        if self.verdict == "correct":
            return question.item.points
        if self.review and question.item.partial:
            return (question.item.points * self.review.share).quantize(_HUNDREDTH)
        return Decimal(0)


class Remark(NamedTuple):
    """Something that the teacher should know."""

    place: Source
    text: str
    is_error: bool = True
    is_listed: bool = True
    """Whether it is among what needs a look."""


class MarkedPaper(NamedTuple):
    student: str
    exam: Exam
    has_version: bool
    """False if the version is unknown, and `exam` only stands in for it."""
    marks: Sequence[Mark]
    remarks: Sequence[Remark]

    @property
    def points(self) -> list[Decimal | None]:
        """None where an answer is unread."""
        return [mark.points(question) for mark, question in zip(self.marks, self.exam.questions, strict=True)]

    @property
    def score(self) -> Decimal:
        return sum(filter(None, self.points), Decimal(0))


def mark_class(submissions: Sequence[Submission], exams: Mapping[int, Exam], voice: Voice) -> Iterator[MarkedPaper]:
    """`exams` are by version. A student who appears twice is marked twice."""
    seen: dict[str, Submission] = {}
    for submission in submissions:
        result = _mark(submission, exams, voice)
        first = seen.setdefault(simplified(submission.student), submission)
        if first is not submission:
            text = voice.text("classroom.repeated_student", place=f"{first.place.file}:{first.place.line}")
            result = result._replace(remarks=[Remark(submission.place, text), *result.remarks])
        yield result


def _mark(submission: Submission, exams: Mapping[int, Exam], voice: Voice) -> MarkedPaper:
    exam, error = _exam(submission.version, exams), submission.error
    if exam is None and not error:
        key = "classroom.unknown_version" if submission.version else "classroom.no_version"
        error = InputError(key, name=submission.version[:40])
    stand_in = exam or next(iter(exams.values()))
    answers, unsure = _numbered(submission, stand_in, voice)
    given: dict[int, list[Source]] = {}
    for number, source in answers:
        if not is_unanswered(source.text):
            given.setdefault(number, []).append(source)
    marks: list[Mark] = []
    remarks = [Remark(submission.place, error.message(voice.settings.lang))] if error else []
    for number, question in enumerate(stand_in.questions, 1):
        sources = given.pop(number, [])
        if error:
            marks.append(Mark("unread", _joined(sources)))
            continue
        mark = _graded(number, question, sources, voice, remarks)
        if number in unsure and mark.verdict not in ("correct", "unread"):
            place = sources[0] if sources else submission.place
            remarks.append(Remark(place, voice.text("classroom.unsure_number", number=number)))
            mark = Mark("unread", mark.answer)
        marks.append(mark)
    if blank := [str(number) for number, mark in enumerate(marks, 1) if mark.verdict == "missing"]:
        key = "classroom.several_missing" if len(blank) > 1 else "classroom.missing"
        text = voice.text(key, number=", ".join(blank))
        remarks.append(Remark(submission.place, text, is_error=False, is_listed=False))
    if not error:
        for number, extra in given.items():
            remarks.append(Remark(extra[0], voice.text("classroom.no_such_question", number=number)))
    return MarkedPaper(submission.student, stand_in, has_version=exam is not None, marks=marks, remarks=remarks)


def _exam(version: str, exams: Mapping[int, Exam]) -> Exam | None:
    if not version:
        return next(iter(exams.values())) if len(exams) == 1 else None
    number = version_number(version)
    return None if number is None else exams.get(number)


def _numbered(submission: Submission, exam: Exam, voice: Voice) -> NumberedAnswers:
    def awaits(number: int, so_far: str, line: str) -> bool:
        if not 1 <= number <= len(exam.questions):
            return False
        question = exam.questions[number - 1]
        exercise, its_voice = question.exercise, voice_of(question, voice)
        return exercise.awaits(Working(so_far, exercise.names(its_voice)), Working(line, exercise.names(its_voice)))

    if submission.text is None:
        return NumberedAnswers(list(submission.answers), unsure=set())
    return submission.text.answers(len(exam.questions), awaits)


def _joined(sources: Sequence[Source]) -> str:
    return " | ".join(dict.fromkeys(source.text.strip() for source in sources))


def _reviewed(question: ExamQuestion, text: str, voice: Voice) -> Review:
    try:
        return review(question.exercise, text, voice_of(question, voice))
    except Exception as error:  # a fault of ours must not cost the teacher the rest of the class
        if os.environ.get("AUR_DEBUG"):
            raise
        return Review(Unread(InputError("internal", detail=repr(error))))


def _graded(
    number: int, question: ExamQuestion, sources: Sequence[Source], voice: Voice, remarks: list[Remark]
) -> Mark:
    """What the teacher should know of it is added to `remarks`."""
    if not sources:
        return Mark("missing")
    text, source = _joined(sources), sources[0]
    if len(sources) > 1:
        remarks.append(Remark(sources[1], voice.text("classroom.repeated_number", number=number)))
    if text != source.text.strip():
        return Mark("unread", text)
    found = _reviewed(question, text, voice)
    if isinstance(found.verdict, Unread):
        problem = found.verdict.error.message(voice.settings.lang)
        remarks.append(Remark(source, voice.text("classroom.unread", number=number, problem=problem)))
    elif isinstance(found.verdict, Right) and (line := found.first_mistake):
        text_of_remark = voice.text("classroom.wrong_line", number=number, line=line.number)
        remarks.append(Remark(source, text_of_remark, is_error=False))
    return Mark(verdict_names(found.verdict)[0], text, found)
