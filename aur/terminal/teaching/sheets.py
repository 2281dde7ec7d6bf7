"""From the sheets on the command line to their exams."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from aur.base.errors import InputError
from aur.classroom.sheet import Exam, Sheet
from aur.commands.exams import Examiner
from aur.commands.failures import failure
from aur.commands.files import with_programs
from aur.commands.textbook import sheet_in
from aur.commands.versions import versions
from aur.events import Events
from aur.syntax.statements import first_word
from aur.terminal.options import Job
from aur.terminal.teaching.stored import LARGEST_TABLE, LARGEST_TEXT, on_disk
from aur.terminal.teaching.teacher import Teacher


def read_sheets(teacher: Teacher, jobs: Sequence[Job]) -> list[Sheet]:
    """The one that the jobs make up or, of a folder, the versions in it."""
    is_marking = "mark" in teacher.options
    if is_marking and len(jobs) == 1 and os.path.isdir(folder := jobs[0].text):
        found = [sheet_in(_text(teacher, str(path)), str(path)) for path in sorted(Path(folder).glob("*.aur"))]
        return [sheet for sheet in found if sheet.version] or (found if len(found) == 1 else [])
    if is_marking and sum(not job.is_statement for job in jobs) > 1:
        raise InputError("classroom.one_sheet")
    texts = [text if is_statement else _text(teacher, text) for text, is_statement in jobs]
    sheets = [sheet_in("\n".join(texts), "-e" if jobs[0].is_statement else jobs[0].text)]

    def complete() -> Events:
        sheets[0] = yield from with_programs(sheets[0], teacher.state)

    teacher.desk.work(teacher.desk.session.start(complete()))
    return sheets


def _text(teacher: Teacher, path: str) -> str:
    if path == "-":
        return "".join(line + "\n" for line in iter(teacher.desk.standard_input.next_line, None))
    with teacher.reading(path):
        return "".join(on_disk(path).lines(LARGEST_TABLE))


def examiner_of(teacher: Teacher, sheet: Sheet) -> Examiner:
    return Examiner(sheet, teacher.state.settings, teacher.options.get("seed"))


def exams_of(teacher: Teacher, sheets: Sequence[Sheet], count: int | None = None) -> list[Exam]:
    """One for each sheet or, with a `count`, that many versions. Nothing is written from a sheet that has an error."""
    exams: list[Exam] = []
    for sheet in sheets:
        examiner = examiner_of(teacher, sheet)
        made: Iterable[Exam] = versions(examiner, count) if count else [examiner.exam()]
        exams += teacher.counting(made, count or 1)
    errors = {(source, error.key): error for exam in exams for source, error in exam.sheet.errors}
    for (source, _), error in errors.items():
        teacher.desk.take(failure(source, error, teacher.state))
    if errors or not exams or not all(exam.questions for exam in exams):
        raise InputError("classroom.bad_sheet" if errors else "classroom.no_questions")
    return exams


def draws(sheet: Sheet) -> bool:
    """Whether it has a `generar`."""
    return any(first_word(item.source.text).startswith("genera") for item in sheet.items)


def is_paper(jobs: Sequence[Job]) -> bool:
    """Whether the jobs are one sheet that has a title or points."""
    if len(jobs) != 1 or not os.path.isfile(jobs[0].text):
        return False
    try:
        text = "".join(on_disk(jobs[0].text).lines(LARGEST_TEXT))
    except InputError:
        return False
    return "%!" in text and sheet_in(text, "").is_paper
