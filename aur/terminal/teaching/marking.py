"""--mark, with --amend, --feedback and --gradebook."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import chain
from typing import TextIO

from aur.base.errors import InputError
from aur.classroom import marks_table, paper, results
from aur.classroom.amendments import Amender, would_lose
from aur.classroom.answers import Submission
from aur.classroom.attempts import with_attempts
from aur.classroom.feedback import feedback
from aur.classroom.gradebook import Worksheet
from aur.classroom.marks import MarkedPaper, Remark, mark_paper
from aur.classroom.sheet import Exam, Sheet
from aur.classroom.students import shown_names
from aur.formats import jsonlines
from aur.messages import harmless
from aur.terminal import files
from aur.terminal.teaching.sheets import draws, examiner_of
from aur.terminal.teaching.stored import TABLES, on_disk
from aur.terminal.teaching.submissions import Collector, is_a_report
from aur.terminal.teaching.tables import grids_in
from aur.terminal.teaching.teacher import EXTENSIONS, Teacher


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
        papers = self._marked(self._with_versions_asked_for(submissions), self.exams)
        if "versions" in self.options and draws(self.sheet):
            papers = self._against_the_versions_handed_out(papers)
        if "amend" in self.options:
            papers = self._amended(papers, self.options["amend"])
        papers = with_attempts(papers, self.voice)
        self._protect_amendments(papers)
        for each, name in zip(papers, shown_names([each.student for each in papers]), strict=True):
            self._report(remark._replace(text=f"{name}: {remark.text}") for remark in each.remarks)
        if "feedback" in self.options:
            self._write_feedback(papers, self.options["feedback"])
        if worksheet:
            self._write_worksheet(worksheet, papers, sink)
        if not worksheet or "output" in self.options:
            self._write_marks(papers, sink)
        self._advise(papers)

    def _advise(self, papers: Sequence[MarkedPaper]) -> None:
        teacher, path = self.teacher, self.options.get("output", "")
        for number in results.missed_by_all(papers):
            teacher.warn(self.voice.text("classroom.missed_by_all", number=number))
        if "gradebook" in self.options:
            return
        if teacher.form == "csv" and path and (pending := sum(each.pending for each in papers)):
            teacher.tell(self.voice.text("classroom.to_settle_in", count=pending, name=path))
        if "format" not in self.options and path.lower().endswith(TABLES):
            teacher.warn(self.voice.text("classroom.not_a_table", name=path))

    def _report(self, remarks: Iterable[Remark]) -> None:
        for remark in remarks:
            self.teacher.tell(harmless(remark.text), remark.place)
            self.teacher.state.failed |= remark.is_error

    def _with_versions_asked_for(self, submissions: Sequence[Submission]) -> Sequence[Submission]:
        """If the class had versions of this sheet, one who does not say theirs did not have its single paper."""
        if self.first.sheet.version or not draws(self.sheet) or not any(each.version for each in submissions):
            return submissions
        unknown = InputError("classroom.no_version")
        return [each if each.version or each.error else each._replace(error=unknown) for each in submissions]

    def _marked(self, submissions: Sequence[Submission], exams: Mapping[int, Exam]) -> list[MarkedPaper]:
        papers = (mark_paper(submission, exams, self.voice) for submission in submissions)
        return list(self.teacher.counting(papers, len(submissions)))

    def _against_the_versions_handed_out(self, papers: list[MarkedPaper]) -> list[MarkedPaper]:
        """Some releases handed out versions as their seed drew them, fair or not. The class's answers tell which."""

        def right(marked: Sequence[MarkedPaper]) -> int:
            """A "no" fits any exercise that does not unify."""
            pairs = (pair for each in marked for pair in zip(each.marks, each.exam.questions, strict=True))
            return sum(mark.verdict == "correct" and not question.exercise.is_negative() for mark, question in pairs)

        examiner = examiner_of(self.teacher, self.sheet)
        as_drawn = {version: examiner.exam(version) for version in self.exams}
        others = self._marked([each.submission for each in papers], as_drawn)
        if right(others) <= right(papers):
            return papers
        self.exams = as_drawn
        self.teacher.warn(self.voice.text("classroom.as_drawn"))
        return others

    def _amended(self, papers: Sequence[MarkedPaper], path: str) -> list[MarkedPaper]:
        amender = Amender(papers, self.exams, self.voice)
        with self.teacher.reading(path):
            amended = amender.amend(marks_table.read_marks(grids_in(on_disk(path))))
        self._report(amender.remarks)
        return amended

    def _protect_amendments(self, papers: Sequence[MarkedPaper]) -> None:
        """Marking again must not replace the table that the teacher has been changing."""
        path = self.options.get("output", "")
        if not os.path.isfile(path):
            return
        self.teacher.desk.inputs.protect([path])
        try:
            rows = marks_table.read_marks(grids_in(on_disk(path)))
        except InputError:
            return
        if would_lose(rows, papers):
            raise InputError("classroom.has_amendments", name=path)

    def _worksheet(self, path: str) -> Worksheet:
        with self.teacher.reading(path):
            return Worksheet(grids_in(on_disk(path)), self.voice)

    def _write_worksheet(self, worksheet: Worksheet, papers: Sequence[MarkedPaper], sink: TextIO) -> None:
        worksheet.fill(papers)
        if "output" in self.options:
            with files.replacing(self.options["output"]) as stream:
                stream.write(worksheet.as_csv())
        else:
            sink.write(worksheet.as_csv())
        self._report(worksheet.remarks)

    def _write_marks(self, papers: Sequence[MarkedPaper], sink: TextIO) -> None:
        voice, form = self.voice, self.teacher.form
        if form == "csv":
            sink.write(marks_table.as_csv(papers, voice))
        elif form == "json":
            sink.writelines(
                jsonlines.line(results.as_json(each, voice), jsonlines.needs_ascii(sink)) for each in papers
            )
        else:
            has_feedback = voice.settings.detail and not self.options.keys() & {"feedback", "gradebook"}
            scored = [each for each in papers if has_feedback and each.score is not None]
            pages = (chain([paper.new_page(self._title(each))], feedback(each, voice)) for each in scored)
            title = voice.text("classroom.marks_of", title=paper.name(self.first, voice))
            sink.writelines(self.teacher.document(title, lambda: chain(results.summary(papers, voice), *pages)))

    def _title(self, marked: MarkedPaper) -> str:
        return paper.title(marked.exam, self.voice) if marked.has_version else paper.name(marked.exam, self.voice)

    def _write_feedback(self, papers: Sequence[MarkedPaper], folder: str) -> None:
        form, taken = self.teacher.form if self.teacher.form in EXTENSIONS else "html", set[str]()
        documents: dict[str, Iterable[str]] = {}
        scored = [each for each in papers if each.score is not None]
        for each, student in zip(scored, shown_names([each.student for each in scored]), strict=True):
            name = re.sub(r"[^\w -]+", "_", student)[:60].strip(" -") or "_"
            if not each.counts:
                name = self.voice.text("classroom.does_not_count", what=name)
            while name.casefold() in taken:
                name += "+"
            taken.add(name.casefold())
            sections = partial(feedback, each, self.voice)
            documents[f"{name}.{EXTENSIONS[form]}"] = self.teacher.document(self._title(each), sections, form)
        self.teacher.write_all(folder, documents, lambda path: is_a_report(on_disk(str(path))))
