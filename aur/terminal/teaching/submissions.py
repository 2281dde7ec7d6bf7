"""Finding the students' answers in what --mark names: files, folders, zips and tables."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import PurePath

from aur.base.errors import InputError
from aur.classroom import answers
from aur.classroom.answers import Submission
from aur.classroom.exports.layouts import OWN_TABLE, TABLE_OF_MARKS
from aur.classroom.exports.names import moodle_student, named_student
from aur.classroom.exports.tables import ClassTable, account, read_table
from aur.classroom.sheet import Exam
from aur.classroom.students import Student
from aur.commands.failures import failure
from aur.messages import harmless
from aur.syntax.answers import online_text
from aur.syntax.reports import is_report
from aur.syntax.sources import Source
from aur.terminal.teaching import stored
from aur.terminal.teaching.stored import LARGEST_TABLE, LARGEST_TEXT, TABLES, StoredFile
from aur.terminal.teaching.tables import OTHER_WORKBOOKS, sheets_in
from aur.terminal.teaching.teacher import Teacher

_OTHER_ARCHIVES = (".rar", ".7z", ".tar", ".gz", ".tgz")
_UNREADABLE = {"pdf": InputError("classroom.is_pdf"), "binary": InputError("classroom.not_text")}
"""In words for the teacher, who cannot save the file in some other way."""


class Collector:
    def __init__(self, teacher: Teacher, exam: Exam) -> None:
        self.teacher, self.exam, self.voice = teacher, exam, teacher.voice

    def collect(self, paths: Sequence[str]) -> list[Submission]:
        """A path that cannot be read is reported, and costs only itself."""
        found: list[Submission] = []
        for path in paths:
            self.teacher.desk.inputs.add(path)
            try:
                found += self._at(path)
            except InputError as error:
                self._refuse(path, error)
        return answers.joined(found)

    def _refuse(self, name: str, error: InputError) -> None:
        self.teacher.desk.take(failure(Source("", name), error, self.teacher.state))

    def _at(self, path: str) -> list[Submission]:
        file = stored.on_disk(path)
        if os.path.isdir(path):
            return self._among(path, stored.in_folder(path))
        if file.ending == ".zip":
            with stored.in_zip(path) as inside:
                return self._among(path, inside)
        if not os.path.lexists(path):
            file.read(0)  # which says why
        if file.ending in _OTHER_ARCHIVES:
            raise InputError("classroom.other_archive")
        if file.ending in (*TABLES, *OTHER_WORKBOOKS) or self._is_an_export(file):
            return self._from_table(file)
        return list(self._from_file(file))

    def _among(self, path: str, files: Sequence[StoredFile]) -> list[Submission]:
        """In a folder or a zip. A table in one of Moodle's folders is that student's, and not the class's."""
        found: list[Submission] = []
        for file in files:
            if file.ending not in TABLES or moodle_student(PurePath(file.name).parts):
                found += self._from_file(file)
            elif not self._passes_over(file, LARGEST_TABLE):
                try:
                    found += self._from_table(file)
                except InputError as error:
                    self._refuse(file.name, error)
        if participants := {each.student.participant for each in found if each.texts or each.error} - {""}:
            said = self.voice.text("classroom.read_as_moodle", count=len(participants))
            if "gradebook" not in self.teacher.options:
                said += f" ({self.voice.text('classroom.has_drafts')})"
            self.teacher.tell(f"{harmless(path)}: {said}")
        return found

    def _passes_over(self, file: StoredFile, largest: int) -> bool:
        """It does if aur wrote the file, which an output may then replace."""
        if is_own := is_a_report(file, largest):
            self.teacher.tell(self.voice.text("classroom.is_report"), Source("", file.name))
        else:
            self.teacher.desk.inputs.add(file.name)
        return is_own

    def _is_an_export(self, file: StoredFile) -> bool:
        """Whether it is a platform's table, under some other ending."""
        with suppress(InputError):
            return any(table.layout is not OWN_TABLE for table in self._tables(file))
        return False

    def _tables(self, file: StoredFile) -> list[ClassTable]:
        """A workbook's other sheets may hold anything."""
        tables, errors = [], []
        for grids in sheets_in(file):
            try:
                tables.append(read_table(grids, self.exam))
            except InputError as error:
                errors.append(error)
        if not tables:
            raise errors[0] if errors else InputError("classroom.no_answers")
        return tables

    def _from_table(self, file: StoredFile) -> list[Submission]:
        tables = self._tables(file)
        for table in tables:
            first, *others = account(table, self.exam, self.voice)
            for line in (f"{harmless(table.grid.place.file)}: {first}", *others):
                self.teacher.tell(line)
            if table.layout is TABLE_OF_MARKS:
                self.teacher.warn(self.voice.text("classroom.marks_as_answers"))
        return [submission for table in tables for submission in table.submissions]

    def _from_file(self, file: StoredFile) -> Iterator[Submission]:
        is_in_a_zip = not os.path.isfile(file.name)  # whose limit counts on no larger text being unpacked
        if self._passes_over(file, LARGEST_TEXT if is_in_a_zip else LARGEST_TABLE):
            return
        path, place = PurePath(file.name), Source("", file.name)
        known = moodle_student(path.parts)
        student = known or Student(path.stem)
        try:
            lines = file.lines(LARGEST_TEXT)
        except InputError as error:
            trace = f"{path.name} {file.checksum():08x}"
            yield Submission(student, place, error=_UNREADABLE.get(error.key, error), trace=trace)
            return
        if file.ending in (".html", ".htm"):
            lines = online_text.lines_in("".join(lines))
            yield answers.from_text(student, place, lines)._replace(is_handed_in=bool(lines))
        else:
            found = answers.from_text(student, place, lines)
            yield found._replace(student=known or named_student(path.stem, found.texts[0].cover))


def is_a_report(file: StoredFile, largest: int = LARGEST_TABLE) -> bool:
    try:
        return is_report("".join(file.lines(largest)))
    except InputError:
        return False
