"""--feedback: a file for each student, in a folder or in the zip that a Moodle assignment takes back."""

from __future__ import annotations

import io
import os
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from aur.base.errors import InputError
from aur.classroom import paper
from aur.classroom.feedback import feedback
from aur.classroom.gradebook import Worksheet
from aur.classroom.marks import MarkedPaper, Remark
from aur.classroom.marks_table import one_line
from aur.classroom.students import shown_names
from aur.explain.voice import Voice
from aur.terminal import files
from aur.terminal.teaching.stored import on_disk
from aur.terminal.teaching.submissions import is_a_report
from aur.terminal.teaching.teacher import EXTENSIONS, Teacher

_SIGNATURE = b"aur feedback"
"""The comment of a zip that aur may replace."""


def title(marked: MarkedPaper, voice: Voice) -> str:
    return paper.title(marked.exam, voice) if marked.has_version else paper.name(marked.exam, voice)


class FeedbackFiles:
    def __init__(self, teacher: Teacher, papers: Sequence[MarkedPaper]) -> None:
        self.teacher, self.voice = teacher, teacher.voice
        self.papers = [each for each in papers if each.score is not None]

    def write(self, path: str, worksheet: Worksheet | None) -> None:
        """They are in HTML beside CSV or JSON, and in a zip for which no format was asked."""
        form = self.teacher.form if self.teacher.form in EXTENSIONS else "html"
        if path.lower().endswith(".zip") and not os.path.isdir(path):
            self._write_zip(path, form if "format" in self.teacher.options else "html", worksheet)
        else:
            self._write_folder(path, form)

    def _document(self, marked: MarkedPaper, form: str) -> Iterator[str]:
        return self.teacher.document(title(marked, self.voice), partial(feedback, marked, self.voice), form)

    def _write_folder(self, folder: str, form: str) -> None:
        documents: dict[str, Iterable[str]] = {}
        taken = set[str]()
        for each, student in zip(self.papers, shown_names([each.student for each in self.papers]), strict=True):
            name = re.sub(r"[^\w -]+", "_", student)[:60].strip(" -") or "_"
            if not each.counts:
                name = self.voice.text("classroom.does_not_count", what=name)
            while name.casefold() in taken:
                name += "+"
            taken.add(name.casefold())
            documents[f"{name}.{EXTENSIONS[form]}"] = self._document(each, form)
        self.teacher.write_all(folder, documents, lambda path: is_a_report(on_disk(str(path))))

    def _write_zip(self, path: str, form: str, worksheet: Worksheet | None) -> None:
        """Moodle goes by the participant's number, which comes between the first two underscores of a name."""
        self.teacher.desk.inputs.protect([path])
        if os.path.lexists(path) and not _is_own_zip(path):
            raise InputError("not_own_file", name=path)
        addressed = dict(self._addressed(worksheet))
        if not addressed:
            raise InputError("classroom.no_feedback_to_zip", name=path)
        file = f"{self.voice.text('classroom.file_feedback')}.{EXTENSIONS[form]}"
        with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
            archive.comment = _SIGNATURE
            for participant, each in self.teacher.counting(addressed.items(), len(addressed)):
                name = " ".join(re.findall(r"[^\W_]+", each.student.name))[:60] or "aur"
                text = "".join(self._document(each, form)).encode(errors="replace")
                archive.writestr(f"{name}_{participant}_assignsubmission_file_{file}", text)
        with files.replacing(path) as stream:
            stream.buffer.write(data.getvalue())
        self.teacher.tell(self.voice.text("classroom.wrote_feedback_zip", name=path, count=len(addressed)))

    def _addressed(self, worksheet: Worksheet | None) -> Iterator[tuple[str, MarkedPaper]]:
        """Each paper that is final, after its participant's number. The others are reported."""
        counting = [each for each in self.papers if each.counts]
        numbers = worksheet.participants(counting) if worksheet else [each.student.participant for each in counting]
        for each, participant in zip(counting, numbers, strict=True):
            if each.submission.unfinished:
                continue
            if each.pending or not participant:
                key = "classroom.feedback_pending" if each.pending else "classroom.feedback_for_nobody"
                text = self.voice.text(key, student=one_line(each.student.told_apart))
                self.teacher.report([Remark(each.submission.place, text)])
            else:
                yield participant, each


def _is_own_zip(path: str) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return archive.comment == _SIGNATURE
    except (OSError, zipfile.BadZipFile):
        return False
