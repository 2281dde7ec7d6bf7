"""Marking a submission: each answer is tied to its question, and whatever cannot be decided is left to the teacher."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from aur.base.errors import InputError
from aur.classroom import covers
from aur.classroom.answers import Submission
from aur.classroom.covers import Repose
from aur.classroom.exports import moodle_text
from aur.classroom.marks import Mark, MarkedPaper, Remark, mark_answer
from aur.classroom.paper import voice_of
from aur.classroom.sheet import Exam
from aur.classroom.students import Student
from aur.classroom.unnumbered import questions_in_doubt
from aur.explain.voice import Voice
from aur.syntax.answers.cover import Cover
from aur.syntax.answers.submissions import HandedIn, is_unanswered, version_number
from aur.syntax.answers.working import Working
from aur.syntax.sources import Source
from aur.tutor.assess import Right, Unread

_EXCERPT = 60
_SETTLED_BY_ITSELF = ("correct", "unread")
"""A doubt about where an answer starts, or whether there is a better one, leaves these verdicts as they are."""


def mark_paper(submission: Submission, exams: Mapping[int, Exam], repose: Repose, voice: Voice) -> MarkedPaper:
    """`exams` are by version."""
    exam = _exam(submission.version, exams)
    stand_in = exam or next(iter(exams.values()))
    numbers = range(1, len(stand_in.questions) + 1)
    if not submission.is_handed_in:
        has_only_files = submission.moodle_table == "worksheet" and not submission.unfinished
        text = voice.text("classroom.only_files" if has_only_files else "classroom.nothing_handed_in")
        nothing = Remark(submission.place, text, is_error=False, about=numbers)
        return MarkedPaper(submission, stand_in, exam is not None, [Mark("missing") for _ in numbers], [nothing])
    if exam:
        submission = _without_other_sheets(submission, exam)
    error = submission.error or (None if exam else _about_the_version(submission.version))
    paper = _Paper(submission, stand_in, voice)
    paper.sort_its_answers(None if error else repose)
    if error:
        marks = [Mark("unread", paper.text(number)) for number in numbers]
        paper.remarks.append(Remark(submission.place, _why_unread(submission, error, voice), about=numbers))
    else:
        marks = paper.marks()
    if elsewhere := _elsewhere(submission):
        marks = [mark._replace(elsewhere=elsewhere) if mark.verdict == "unread" else mark for mark in marks]
    remarks = [*paper.remarks, *_about_the_whole(submission, voice)]
    return MarkedPaper(submission, paper.exam, exam is not None, marks, remarks)


def _exam(version: str, exams: Mapping[int, Exam]) -> Exam | None:
    if not version:
        return next(iter(exams.values())) if len(exams) == 1 else None
    number = version_number(version)
    return None if number is None else exams.get(number)


def _about_the_version(version: str) -> InputError:
    return InputError("classroom.unknown_version" if version else "classroom.no_version", name=version[:40])


def _without_other_sheets(submission: Submission, exam: Exam) -> Submission:
    """A file that answers another sheet is passed over or, if there is nothing else, left to the teacher."""
    errors = {text: error for text in submission.texts if (error := covers.other_sheet(text.cover, exam))}
    if not errors:
        return submission
    own = [text for text in submission.texts if text not in errors]
    if not own:
        return submission._replace(error=next(iter(errors.values())), is_of_another_sheet=True)
    others = [Submission(submission.student, Source("", text.file), error=error) for text, error in errors.items()]
    return submission._replace(texts=own, passed_over=[*submission.passed_over, *others])


@dataclass
class _Paper:
    """A submission while it is being marked."""

    submission: Submission
    exam: Exam
    voice: Voice
    given: dict[int, list[Source]] = field(default_factory=dict)
    """The answers by the number of their question."""
    unsure: set[int] = field(default_factory=set)
    """The questions whose answers may have been cut in the wrong place."""
    unnumbered: set[int] = field(default_factory=set)
    """Those that would be right if some lines with no number of their own had one."""
    not_asked: dict[int, InputError] = field(default_factory=dict)
    """Those that the student's file does not have as the exam has them, and why."""
    remarks: list[Remark] = field(default_factory=list)

    # Which answer is to which question

    def sort_its_answers(self, repose: Repose | None) -> None:
        """Without a way to `repose` the questions, the numbers are taken as they are written."""
        answers = list(self.submission.answers)
        for text in self.submission.texts:
            in_other_texts = {(number, *source.text.split()) for number, source in answers}
            own = self._answers_in(text, repose)
            answers += [each for each in own if (each[0], *each[1].text.split()) not in in_other_texts]
        for number, source in answers:
            if not is_unanswered(source.text):
                self.given.setdefault(number, []).append(source)

    def _answers_in(self, text: HandedIn, repose: Repose | None) -> Iterator[tuple[int, Source]]:
        """Each with the number that its question has in the exam."""
        in_the_exam = self._fit(text.cover, repose) if repose else {}
        asked = text.cover.questions if text.cover else ()
        found = text.answers(len(asked or self.exam.questions), self._awaits)
        self.unsure |= {number for written in found.unsure if (number := in_the_exam.get(written, written))}
        if repose and not text.cover:
            numbered = {number: source.text for number, source in found.answers}
            self.unnumbered |= set(questions_in_doubt(self.exam, numbered, text.preamble, self.voice))
        for written, source in found.answers:
            if self.submission.place.line > 1:  # the text is a cell of that row
                source = self.submission.place._replace(text=source.text)
            if (number := in_the_exam.get(written, written)) is not None:
                yield number, source
            elif not is_unanswered(source.text):
                self._remark(source, "no_longer_asked", number=written, is_error=False)

    def _fit(self, cover: Cover | None, repose: Repose) -> dict[int, int | None]:
        """Take the questions as the cover has them. Gives the exam's number for each of the file's."""
        fit = covers.fit(cover, self.exam, repose, self.voice.settings.lang)
        self.exam = fit.exam
        self.not_asked |= fit.doubts
        return fit.numbers

    def _awaits(self, number: int, so_far: str, line: str) -> bool:
        if not 1 <= number <= len(self.exam.questions):
            return False
        question = self.exam.questions[number - 1]
        names = question.exercise.names(voice_of(question, self.voice))
        return question.exercise.awaits(Working(so_far, names), Working(line, names))

    def text(self, number: int) -> str:
        """Of the answer or, if there are several, of them all."""
        return " | ".join(dict.fromkeys(source.text.strip() for source in self.given.get(number, ())))

    # The marks

    def marks(self) -> list[Mark]:
        marks: list[Mark] = []
        for number in range(1, len(self.exam.questions) + 1):
            marks.append(self._mark(number, marks[-1] if marks else None))
        if blank := [str(number) for number, mark in enumerate(marks, 1) if mark.verdict == "missing"]:
            key = "classroom.several_missing" if len(blank) > 1 else "classroom.missing"
            text = self.voice.text(key, number=", ".join(blank))
            self.remarks.append(Remark(self.submission.place, text, is_error=False, is_listed=False))
        for number, sources in self.given.items():
            if not 1 <= number <= len(marks):
                self._remark(sources[0], "no_such_question", number=number)
        return marks

    def _mark(self, number: int, before: Mark | None) -> Mark:
        sources, text, lang = self.given.get(number, []), self.text(number), self.voice.settings.lang
        if error := self.not_asked.get(number):
            return self._left_to_the_teacher(number, "cannot_mark", problem=error.message(lang))
        if len(sources) > 1:
            self._remark(sources[1], "repeated_number", [number], number=number)
            if text != sources[0].text.strip():
                return Mark("unread", text)
        mark = mark_answer(self.exam.questions[number - 1], text, self.voice)
        if self._may_be_moodles_doing(number, mark, before):
            return self._left_to_the_teacher(number, f"damaged_in_{self.submission.moodle_table}")
        if number in self.unsure and mark.verdict not in _SETTLED_BY_ITSELF:
            return self._left_to_the_teacher(number, "unsure_number")
        if number in self.unnumbered and mark.verdict not in _SETTLED_BY_ITSELF:
            why = "unnumbered_in_moodle" if self.submission.moodle_table else "unnumbered"
            return self._left_to_the_teacher(number, why)
        if self._may_be_elsewhere(mark):
            return self._left_to_the_teacher(number, "maybe_elsewhere")
        verdict, wrong_line = (mark.review.verdict, mark.review.first_mistake) if mark.review else (None, None)
        if isinstance(verdict, Unread):
            is_in_words = verdict.error.key in ("review.no_result", "review.hedged")
            key = "unread_from_moodle" if self.submission.moodle_table and not is_in_words else "unread"
            self._remark(sources[0], key, [number], number=number, problem=verdict.error.message(lang))
        elif isinstance(verdict, Right) and wrong_line:
            self._remark(sources[0], "wrong_line", is_error=False, number=number, line=wrong_line.number)
        return mark

    def _may_be_elsewhere(self, mark: Mark) -> bool:
        """A PDF may have a better answer than the text beside it. A note may have one that is missing."""
        if self.submission.unread_files:
            return mark.verdict not in _SETTLED_BY_ITSELF
        return bool(self.submission.passed_over) and mark.verdict == "missing"

    def _may_be_moodles_doing(self, number: int, mark: Mark, before: Mark | None) -> bool:
        """Whether the student may have written something better than what Moodle's table has."""
        submission, question = self.submission, self.exam.questions[number - 1]
        if not submission.moodle_table:
            return False
        if mark.verdict == "correct":  # unless what was taken for its result answers a later question
            unanswered = set(range(number + 1, len(self.exam.questions) + 1)) - set(self.given)
            is_joined = any(moodle_text.hides_number(mark.answer, later) for later in unanswered)
            return submission.moodle_table == "worksheet" and is_joined
        is_cut = number in submission.cut or (0 in submission.cut and number >= max(self.given, default=0))
        if mark.verdict != "missing":
            names, statement = question.exercise.names(voice_of(question, self.voice)), question.item.source.text
            return is_cut or moodle_text.may_be_damaged(mark.answer, submission.moodle_table, statement, names)
        if submission.moodle_table == "worksheet":
            return any(moodle_text.hides_number(text.whole, number) for text in submission.texts)
        return is_cut or bool(submission.texts and before and before.verdict == "unread")

    def _left_to_the_teacher(self, number: int, why: str, **values: object) -> Mark:
        place = self.given[number][0] if number in self.given else self.submission.place
        text = self.voice.text(f"classroom.{why}", number=number, **values)
        self.remarks.append(Remark(place, text, about=[number]))
        return Mark("unread", self.text(number))

    def _remark(
        self, place: Source, key: str, about: Sequence[int] = (), /, is_error: bool = True, **values: object
    ) -> None:
        self.remarks.append(Remark(place, self.voice.text(f"classroom.{key}", **values), is_error, about=about))


def _why_unread(submission: Submission, error: InputError, voice: Voice) -> str:
    if submission.moodle_table and submission.has_no_numbers:
        return voice.text(f"classroom.no_numbers_in_{submission.moodle_table}")
    return error.message(voice.settings.lang)


def _elsewhere(submission: Submission) -> str:
    """The files that could not be read or, if it has no numbered answers, its text."""
    unnumbered = [text.whole for text in submission.texts if text.lacks_numbers]
    return "; ".join([*submission.unread_files, *unnumbered])


def _about_the_whole(submission: Submission, voice: Voice) -> Iterator[Remark]:
    """It was never sent, it has someone else's name in it, or some of its parts were passed over."""
    place, lang = submission.place, voice.settings.lang
    if submission.unfinished:
        yield Remark(place, voice.text("classroom.not_sent", status=submission.unfinished[:_EXCERPT]), is_error=False)
    for cover in submission.covers:
        if not submission.student.is_anonymous and submission.student.is_named_unlike(Student(cover.student)):
            text = voice.text("classroom.other_name_inside", name=cover.student[:_EXCERPT])
            yield Remark(place, text, is_error=False)
    for part in submission.passed_over:
        if part.has_no_numbers:
            text = voice.text("classroom.also_wrote", text=" ".join(part.texts[0].whole.split())[:_EXCERPT])
        else:
            text = voice.text("classroom.also_handed_in", problem=part.error and part.error.message(lang))
        yield Remark(part.place, text, is_error=False)
