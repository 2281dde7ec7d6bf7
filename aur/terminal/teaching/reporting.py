"""What marking writes: remarks, the marks, --feedback and --gradebook."""

from __future__ import annotations

import os
import shutil
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import TextIO

from aur.base.errors import InputError
from aur.classroom import marks_table, paper, results
from aur.classroom.amendments import would_lose
from aur.classroom.feedback import feedback
from aur.classroom.gradebook import Worksheet
from aur.classroom.marks import MarkedPaper
from aur.classroom.sheet import Exam
from aur.classroom.students import shown_names
from aur.formats import jsonlines
from aur.syntax.sources import lines_of
from aur.terminal import files
from aur.terminal.teaching.feedback_files import FeedbackFiles, title
from aur.terminal.teaching.stored import TABLES, on_disk
from aur.terminal.teaching.tables import grids_in
from aur.terminal.teaching.teacher import Teacher


class Reporter:
    def __init__(self, teacher: Teacher, first: Exam, papers: Sequence[MarkedPaper]) -> None:
        self.teacher, self.options, self.voice = teacher, teacher.options, teacher.voice
        self.first, self.papers = first, papers

    def write(self, worksheet: Worksheet | None, sink: TextIO) -> None:
        self._protect_amendments()
        for each, name in zip(self.papers, shown_names([each.student for each in self.papers]), strict=True):
            self.teacher.report(remark._replace(text=f"{name}: {remark.text}") for remark in each.remarks)
        if "feedback" in self.options:
            FeedbackFiles(self.teacher, self.papers).write(self.options["feedback"], worksheet)
        if worksheet:
            self._write_worksheet(worksheet, sink)
        if not worksheet or "output" in self.options:
            self._write_marks(sink)
        self._advise()

    def _protect_amendments(self) -> None:
        """Marking again must not replace the table that the teacher has been changing."""
        path = self.options.get("output", "")
        if not os.path.isfile(path):
            return
        self.teacher.desk.inputs.protect([path])
        try:
            rows = marks_table.read_marks(grids_in(on_disk(path)))
        except InputError:
            return
        if would_lose(rows, self.papers):
            raise InputError("classroom.has_amendments", name=path)

    def _write_worksheet(self, worksheet: Worksheet, sink: TextIO) -> None:
        worksheet.fill(self.papers)
        if "output" in self.options:
            with files.replacing(self.options["output"]) as stream:
                stream.write(worksheet.as_csv())
        else:
            sink.write(worksheet.as_csv())
        self.teacher.report(worksheet.remarks)

    def _write_marks(self, sink: TextIO) -> None:
        voice, form = self.voice, self.teacher.form
        if form == "csv":
            sink.write(marks_table.as_csv(self.papers, voice))
        elif form == "json":
            sink.writelines(
                jsonlines.line(results.as_json(each, voice), jsonlines.needs_ascii(sink)) for each in self.papers
            )
        else:
            has_feedback = voice.settings.detail and not self.options.keys() & {"feedback", "gradebook"}
            scored = [each for each in self.papers if has_feedback and each.score is not None]
            pages = (chain([paper.new_page(title(each, voice))], feedback(each, voice)) for each in scored)
            heading = voice.text("classroom.marks_of", title=paper.name(self.first, voice))
            text = self.teacher.document(heading, lambda: chain(results.summary(self.papers, voice), *pages))
            sink.writelines(_for_the_screen(text) if form == "text" and sink.isatty() else text)

    def _advise(self) -> None:
        teacher, path = self.teacher, self.options.get("output", "")
        for number in results.missed_by_all(self.papers):
            teacher.warn(self.voice.text("classroom.missed_by_all", number=number))
        if "gradebook" in self.options:
            return
        if teacher.form == "csv" and path and (pending := sum(each.pending for each in self.papers)):
            teacher.tell(self.voice.text("classroom.to_settle_in", count=pending, name=path))
        if "format" not in self.options and path.lower().endswith(TABLES):
            teacher.warn(self.voice.text("classroom.not_a_table", name=path))


def _for_the_screen(pieces: Iterable[str]) -> Iterator[str]:
    """A terminal would break a long line in the middle of a word."""
    width = shutil.get_terminal_size().columns
    for line in lines_of("".join(pieces)):
        indent = " " * (len(line) - len(line.lstrip(" ")) + 2)
        yield (textwrap.fill(line, width, subsequent_indent=indent) if len(line) > width else line) + "\n"
