"""Marking: each answer is tied to its question, and whatever cannot be decided is left to the teacher."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from aur.base.errors import InputError
from aur.classroom.answers import Submission, simplified
from aur.classroom.paper import voice_of
from aur.classroom.sheet import Exam, ExamQuestion
from aur.explain.lines import Report
from aur.explain.voice import Voice
from aur.syntax.script import Source


class Mark(NamedTuple):
    verdict: str
    answer: str = ""
    report: Report | None = None


class Remark(NamedTuple):
    """Something that the teacher should know."""

    place: Source
    text: str
    is_error: bool = True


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
        pairs = zip(self.marks, self.exam.questions, strict=True)
        return [None if mark.verdict == "unread" else q.item.points * (mark.verdict == "correct") for mark, q in pairs]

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
        error = InputError(
            f"classroom.{'unknown' if submission.version else 'no'}_version", name=submission.version[:40]
        )
    stand_in = exam or next(iter(exams.values()))
    given: dict[int, list[Source]] = {}
    for number, source in submission.answers:
        given.setdefault(number, []).extend([source] * (source.text.strip() not in ("", "-", "–", "—")))
    marks, remarks = list[Mark](), [Remark(submission.place, error.message(voice.settings.lang))] if error else []
    for number, question in enumerate(stand_in.questions, 1):
        sources = given.pop(number, [])
        text = " | ".join(dict.fromkeys(source.text.strip() for source in sources))
        if error:
            marks.append(Mark("unread", text))
        elif not sources:
            marks.append(Mark("missing"))
        else:
            if sources[1:]:
                remarks.append(Remark(sources[1], voice.text("classroom.repeated_number", number=number)))
            is_one = text == sources[0].text.strip()
            marks.append(_graded(number, question, sources[0], voice, remarks) if is_one else Mark("unread", text))
    if blank := ", ".join(str(number) for number, mark in enumerate(marks, 1) if mark.verdict == "missing"):
        key = "classroom.several_missing" if "," in blank else "classroom.missing"
        remarks.append(Remark(submission.place, voice.text(key, number=blank), is_error=False))
    extra = [(number, sources[0]) for number, sources in given.items() if sources and not error]
    remarks += [Remark(source, voice.text("classroom.no_such_question", number=number)) for number, source in extra]
    return MarkedPaper(submission.student, stand_in, exam is not None, marks, remarks)


def _exam(version: str, exams: Mapping[int, Exam]) -> Exam | None:
    if not version:
        return next(iter(exams.values())) if len(exams) == 1 else None
    found = re.fullmatch(r"(?:versi[oó]n|modelo?|v)?[\s.:-]*([0-9]{1,4})(?:[.,]0+)?", version, re.IGNORECASE)
    return exams.get(int(found[1])) if found else None


def _graded(number: int, question: ExamQuestion, source: Source, voice: Voice, remarks: list[Remark]) -> Mark:
    text = source.text.strip()
    try:
        report = question.task.grade(text, Voice(voice_of(question, voice).settings._replace(detail=True)))
    except InputError as error:
        problem = error.message(voice.settings.lang)
        remarks.append(Remark(source, voice.text("classroom.unread", number=number, problem=problem)))
        return Mark("unread", text)
    return Mark(report.verdict, text, report)
