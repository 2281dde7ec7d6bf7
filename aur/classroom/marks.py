"""Marking: each answer is tied to its question, and whatever cannot be decided is left to the teacher."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from aur.base.errors import InputError
from aur.classroom import homework
from aur.classroom.answers import Submission
from aur.classroom.paper import voice_of
from aur.classroom.sheet import Exam, ExamQuestion
from aur.classroom.students import Student
from aur.explain.voice import Voice
from aur.syntax.answers.submissions import is_unanswered, points_elsewhere, version_number
from aur.syntax.answers.working import Working
from aur.syntax.sources import Source
from aur.tutor.assess import Right, Unread
from aur.tutor.reports import verdict_names
from aur.tutor.review import Review, review

HUNDREDTH = Decimal("0.01")
_EXCERPT = 60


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
        return homework.key(question), re.sub(r"(?<=\W) | (?=\W)", "", spaced)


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


def mark_paper(submission: Submission, exams: Mapping[int, Exam], voice: Voice) -> MarkedPaper:
    """`exams` are by version."""
    exam, error = _exam(submission.version, exams), submission.error
    stand_in = exam or next(iter(exams.values()))
    numbers = range(1, len(stand_in.questions) + 1)
    if not submission.is_handed_in:
        nothing = Remark(submission.place, voice.text("classroom.nothing_handed_in"), is_error=False, about=numbers)
        return MarkedPaper(submission, stand_in, exam is not None, [Mark("missing") for _ in numbers], [nothing])
    if exam is None and not error:
        key = "classroom.unknown_version" if submission.version else "classroom.no_version"
        error = InputError(key, name=submission.version[:40])
    given, unsure = _by_question(submission, stand_in, voice)
    if error:
        marks = [Mark("unread", _joined(given.get(number, []))) for number in numbers]
        remarks = [Remark(submission.place, error.message(voice.settings.lang), about=numbers)]
    else:
        marks, remarks = _graded_paper(submission, stand_in, given, unsure, voice)
    if elsewhere := _elsewhere(submission):
        marks = [mark._replace(elsewhere=elsewhere) if mark.verdict == "unread" else mark for mark in marks]
    if submission.unfinished:
        text = voice.text("classroom.not_sent", status=submission.unfinished[:_EXCERPT])
        remarks.append(Remark(submission.place, text, is_error=False))
    remarks += [_about_a_part(part, voice) for part in submission.passed_over]
    return MarkedPaper(submission, stand_in, exam is not None, marks, remarks)


def mark_answer(question: ExamQuestion, text: str, voice: Voice) -> Mark:
    if is_unanswered(text):
        return Mark("missing")
    found = _reviewed(question, text, voice)
    return Mark(verdict_names(found.verdict)[0], text, found)


def _graded_paper(
    submission: Submission, exam: Exam, given: Mapping[int, Sequence[Source]], unsure: set[int], voice: Voice
) -> tuple[list[Mark], list[Remark]]:
    marks: list[Mark] = []
    remarks: list[Remark] = []
    for number, question in enumerate(exam.questions, 1):
        sources = given.get(number, [])
        mark, doubt = _graded(number, question, sources, voice, remarks), ""
        if number in unsure and mark.verdict not in ("correct", "unread"):
            doubt = "classroom.unsure_number"
        elif _may_be_elsewhere(mark, submission):
            doubt = "classroom.maybe_elsewhere"
        if doubt:
            place = sources[0] if sources else submission.place
            remarks.append(Remark(place, voice.text(doubt, number=number), about=[number]))
            mark = Mark("unread", mark.answer)
        marks.append(mark)
    if blank := [str(number) for number, mark in enumerate(marks, 1) if mark.verdict == "missing"]:
        key = "classroom.several_missing" if len(blank) > 1 else "classroom.missing"
        text = voice.text(key, number=", ".join(blank))
        remarks.append(Remark(submission.place, text, is_error=False, is_listed=False))
    for number, sources in given.items():
        if not 1 <= number <= len(exam.questions):
            remarks.append(Remark(sources[0], voice.text("classroom.no_such_question", number=number)))
    return marks, remarks


def _may_be_elsewhere(mark: Mark, submission: Submission) -> bool:
    """A PDF may have a better answer than the text beside it. A note may have one that is missing."""
    if submission.unread_files:
        return mark.verdict not in ("correct", "unread")
    return bool(submission.passed_over) and mark.verdict == "missing"


def _elsewhere(submission: Submission) -> str:
    """The files that could not be read or, if it has no numbered answers, its text."""
    unnumbered = [text.whole for text in submission.texts if text.lacks_numbers]
    return "; ".join([*submission.unread_files, *unnumbered])


def _about_a_part(part: Submission, voice: Voice) -> Remark:
    """One that was passed over."""
    if part.has_no_numbers:
        text = voice.text("classroom.also_wrote", text=" ".join(part.texts[0].whole.split())[:_EXCERPT])
    else:
        text = voice.text("classroom.also_handed_in", problem=part.error and part.error.message(voice.settings.lang))
    return Remark(part.place, text, is_error=False)


def _exam(version: str, exams: Mapping[int, Exam]) -> Exam | None:
    if not version:
        return next(iter(exams.values())) if len(exams) == 1 else None
    number = version_number(version)
    return None if number is None else exams.get(number)


def _by_question(submission: Submission, exam: Exam, voice: Voice) -> tuple[dict[int, list[Source]], set[int]]:
    """The answers by their number, and the numbers of those that may have been cut in the wrong place."""

    def awaits(number: int, so_far: str, line: str) -> bool:
        if not 1 <= number <= len(exam.questions):
            return False
        question = exam.questions[number - 1]
        exercise, its_voice = question.exercise, voice_of(question, voice)
        return exercise.awaits(Working(so_far, exercise.names(its_voice)), Working(line, exercise.names(its_voice)))

    answers, unsure = list(submission.answers), set[int]()
    for text in submission.texts:
        found = text.answers(len(exam.questions), awaits)
        in_other_texts = {(number, *source.text.split()) for number, source in answers}
        answers += [each for each in found.answers if (each[0], *each[1].text.split()) not in in_other_texts]
        unsure |= found.unsure
    given: dict[int, list[Source]] = {}
    for number, source in answers:
        if not is_unanswered(source.text):
            given.setdefault(number, []).append(source)
    return given, unsure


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
        remarks.append(Remark(sources[1], voice.text("classroom.repeated_number", number=number), about=[number]))
    if text != source.text.strip():
        return Mark("unread", text)
    mark = mark_answer(question, text, voice)
    verdict, wrong_line = (mark.review.verdict, mark.review.first_mistake) if mark.review else (None, None)
    if isinstance(verdict, Unread):
        problem = verdict.error.message(voice.settings.lang)
        remarks.append(Remark(source, voice.text("classroom.unread", number=number, problem=problem), about=[number]))
    elif isinstance(verdict, Right) and wrong_line:
        text_of_remark = voice.text("classroom.wrong_line", number=number, line=wrong_line.number)
        remarks.append(Remark(source, text_of_remark, is_error=False))
    return mark
