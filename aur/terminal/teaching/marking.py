"""--mark and --amend: from what was handed in to the marked papers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TextIO

from aur.base.errors import InputError
from aur.classroom import marks_table
from aur.classroom.amendments import Amender
from aur.classroom.answers import Submission
from aur.classroom.attempts import with_attempts
from aur.classroom.gradebook import Worksheet
from aur.classroom.marking import mark_paper
from aur.classroom.marks import MarkedPaper
from aur.classroom.sheet import Exam, Sheet
from aur.commands.exams import repose
from aur.terminal.teaching.reporting import Reporter
from aur.terminal.teaching.sheets import draws, examiner_of
from aur.terminal.teaching.stored import on_disk
from aur.terminal.teaching.submissions import Collector
from aur.terminal.teaching.tables import grids_in
from aur.terminal.teaching.teacher import Teacher


class Marker:
    def __init__(self, teacher: Teacher, sheet: Sheet, exams: Sequence[Exam]) -> None:
        self.teacher, self.options, self.voice = teacher, teacher.options, teacher.voice
        self.sheet, self.first = sheet, exams[0]
        self.exams = {exam.sheet.version: exam for exam in exams}

    def mark(self, sink: TextIO) -> None:
        """Every file is read and checked before any is written."""
        if draws(self.sheet):
            self.teacher.warn(self.voice.text("classroom.drawn_again"))
        worksheet = self._worksheet(self.options["gradebook"]) if "gradebook" in self.options else None
        submissions = Collector(self.teacher, self.first).collect(self.options["mark"])
        if not submissions:
            raise InputError("classroom.no_students")
        if worksheet:
            submissions = [worksheet.with_its_status(each) for each in submissions]
        papers = self._marked(self._with_versions_asked_for(submissions), self.exams)
        if "versions" in self.options and draws(self.sheet):
            papers = self._against_the_versions_handed_out(papers)
        if "amend" in self.options:
            papers = self._amended(papers, self.options["amend"])
        Reporter(self.teacher, self.first, with_attempts(papers, self.voice)).write(worksheet, sink)

    def _with_versions_asked_for(self, submissions: Sequence[Submission]) -> Sequence[Submission]:
        """If the class had versions of this sheet, one who does not say theirs did not have its single paper."""
        if self.first.sheet.version or not draws(self.sheet) or not any(each.version for each in submissions):
            return submissions
        unknown = InputError("classroom.no_version")
        return [each if each.version or each.error else each._replace(error=unknown) for each in submissions]

    def _marked(self, submissions: Sequence[Submission], exams: Mapping[int, Exam]) -> list[MarkedPaper]:
        papers = (mark_paper(submission, exams, repose, self.voice) for submission in submissions)
        return list(self.teacher.counting(papers, len(submissions)))

    def _against_the_versions_handed_out(self, papers: list[MarkedPaper]) -> list[MarkedPaper]:
        """Some releases handed out versions as their seed drew them, fair or not. The class's answers tell which."""

        def right(marked: Sequence[MarkedPaper]) -> tuple[int, int]:
            """A "no" fits any exercise that does not unify, so the right ones only break a tie."""
            pairs = (pair for each in marked for pair in zip(each.marks, each.exam.questions, strict=True))
            negative = [question.exercise.is_negative() for mark, question in pairs if mark.verdict == "correct"]
            return negative.count(False), negative.count(True)

        examiner = examiner_of(self.teacher, self.sheet)
        as_drawn = {version: examiner.exam(version) for version in self.exams}
        others = self._marked([each.submission for each in papers], as_drawn)
        if right(others) <= right(papers):
            return papers
        self.exams = as_drawn
        self.teacher.warn(self.voice.text("classroom.as_drawn"))
        return others

    def _amended(self, papers: Sequence[MarkedPaper], path: str) -> list[MarkedPaper]:
        amender = Amender(papers, self.exams, repose, self.voice)
        with self.teacher.reading(path):
            amended = amender.amend(marks_table.read_marks(grids_in(on_disk(path))))
        self.teacher.report(amender.remarks)
        return amended

    def _worksheet(self, path: str) -> Worksheet:
        with self.teacher.reading(path):
            return Worksheet(grids_in(on_disk(path)), self.voice)
