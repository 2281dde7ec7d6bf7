"""The teacher's options: --part, --versions and --mark. This is where their files are read and written."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, TextIO

from aur.base.encodings import read_lines
from aur.base.errors import InputError
from aur.classroom import answers, paper, results
from aur.classroom.answers import Submission
from aur.classroom.marks import MarkedPaper, mark_class
from aur.classroom.sheet import Exam, Sheet, written
from aur.commands.exams import Examiner, solve
from aur.commands.failures import failure
from aur.commands.files import with_programs
from aur.commands.textbook import sheet_in
from aur.events import Events, Note
from aur.explain.lines import Frame, Line, Section, Span
from aur.explain.voice import Voice
from aur.formats import Layout, document, jsonlines
from aur.messages import harmless
from aur.syntax.reports import is_report
from aur.syntax.script import Source
from aur.syntax.statements import first_word
from aur.terminal import files
from aur.terminal.desk import Desk
from aur.terminal.options import Job
from aur.terminal.outputs import OutputFolder

_EXTENSIONS = {"text": "txt", "markdown": "md", "latex": "tex", "html": "html"}
_LARGEST_FILE, _LARGEST_TABLE = 200_000, 20_000_000
_NOT_ANSWERS = re.compile(r"[.~].*|thumbs\.db|desktop\.ini|__macosx", re.IGNORECASE)
_MOODLE = re.compile(r"(.+?)_\d+_assignsubmission_.*")


class Teacher:
    def __init__(self, options: dict[str, Any], desk: Desk) -> None:
        self.options, self.desk, self.state = options, desk, desk.session.state
        self.form, self.voice = options.get("format", "text"), self.state.voice

    def exams(self, jobs: Sequence[Job]) -> list[Exam]:
        """Nothing is written from a sheet that has an error."""
        exams = [exam for sheet in self._sheets(jobs) for exam in self._exams(sheet)]
        errors = {(source, error.key): error for exam in exams for source, error in exam.sheet.errors}
        for (source, _), error in errors.items():
            self.desk.take(failure(source, error, self.state))
        if errors or not exams or not all(exam.questions for exam in exams):
            raise InputError("classroom.bad_sheet" if errors else "classroom.no_questions")
        return exams

    def work(self, jobs: Sequence[Job], sink: TextIO) -> None:
        exams = self.exams(jobs)
        if not self.options.get("lang"):
            self.voice = Voice(self.voice.settings._replace(lang=exams[0].questions[0].settings.lang))
        if "mark" in self.options:
            self._mark({exam.sheet.version: exam for exam in exams}, sink)
        elif "versions" in self.options:
            self._write_versions(exams, self.options["output"])
        else:
            sink.writelines(self._part(exams[0], self.options.get("part")))

    def _sheets(self, jobs: Sequence[Job]) -> list[Sheet]:
        """The one that the jobs make up or, of a folder, the versions in it."""
        if "mark" in self.options and len(jobs) == 1 and os.path.isdir(folder := jobs[0].text):
            found = [sheet_in(self._text(str(path)), str(path)) for path in sorted(Path(folder).glob("*.aur"))]
            return [sheet for sheet in found if sheet.version] or (found if len(found) == 1 else [])
        if "mark" in self.options and sum(not job.is_statement for job in jobs) > 1:
            raise InputError("classroom.one_sheet")
        texts = [text if is_statement else self._text(text) for text, is_statement in jobs]
        sheets = [sheet_in("\n".join(texts), "-e" if jobs[0].is_statement else jobs[0].text)]

        def complete() -> Events:
            sheets[0] = yield from with_programs(sheets[0], self.state)

        self.desk.work(self.desk.session.start(complete()))
        return sheets

    def _text(self, path: str) -> str:
        if path == "-":
            return "".join(line + "\n" for line in iter(self.desk.standard_input.next_line, None))
        self.desk.inputs.add(path)
        try:
            return "".join(_lines(path, _LARGEST_TABLE))
        except InputError as error:
            raise InputError("in_file", name=path, problem=error.message(self.voice.settings.lang)) from None

    def _exams(self, sheet: Sheet) -> list[Exam]:
        examiner = Examiner(sheet, self.state.settings, self.options.get("seed"))
        draws = any(first_word(item.source.text).startswith("genera") for item in sheet.items)
        if draws and "mark" in self.options:
            self.desk.take(self.state.note(self.voice.text("classroom.drawn_again")))
        elif not draws and "versions" in self.options and "mark" not in self.options:
            self.desk.take(self.state.note(self.voice.text("classroom.all_alike")))
        versions = range(1, self.options["versions"] + 1) if "versions" in self.options else [0]
        return list(self._counting(map(examiner.exam, versions), len(versions)))

    def _counting(self, items: Iterable[Any], total: int) -> Iterator[Any]:
        """The items, with their count on a terminal."""
        waiting = self.desk.console.waiting
        with waiting.during(self.voice.text("session.working")):
            for done, item in enumerate(items, 1):
                waiting.message = self.voice.text("classroom.progress", done=done, total=total)
                yield item

    def _document(self, title: str, sections: Callable[[], Iterable[Section]], form: str = "") -> Iterator[str]:
        settings = self.voice.settings
        return document(form or self.form, sections, Layout(settings.lang, settings.symbols, title=title))

    def _part(self, exam: Exam, part: str | None) -> Iterator[str]:
        """The paper, its key, or one after the other."""
        voice, title = self.voice, paper.title(exam, self.voice)
        key_title = voice.text("classroom.key_of", title=title)
        key = paper.key(exam, voice, lambda question: solve(question, voice.settings.lang))
        if part == "key":
            return self._document(key_title, lambda: key)
        rest = () if part else chain([_new_page(key_title)], key)
        return self._document(title, lambda: chain(paper.paper(exam, voice), rest))

    def _write_versions(self, exams: Sequence[Exam], folder: str) -> None:
        if os.path.isdir(folder) and any(Path(folder).glob("version-*.aur")):  # they may have been handed out
            raise InputError("classroom.has_versions", name=folder)
        documents: dict[str, Iterable[str]] = {}
        for exam in exams:
            number = str(exam.sheet.version).zfill(max(2, len(str(len(exams)))))
            documents[f"version-{number}.aur"] = [written(exam.sheet)]
            for part in [self.options["part"]] if "part" in self.options else ("questions", "key"):
                name = self.voice.text(f"classroom.file_{part}")
                documents[f"{name}-{number}.{_EXTENSIONS[self.form]}"] = self._part(exam, part)
        self._write_all(folder, documents)
        self.desk.take(Note(self.voice.text("classroom.wrote_versions", count=len(exams), name=folder)))

    def _write_all(
        self, folder: str, documents: dict[str, Iterable[str]], looks_own: Callable[[Path], bool] | None = None
    ) -> None:
        """Nothing is written if any of them would take the place of someone's file."""
        outputs, names = OutputFolder(folder), list(documents)
        outputs.check(names, self.desk.inputs, looks_own)
        with outputs.writing(names):
            for name in self._counting(names, len(names)):
                with files.replacing(os.path.join(folder, name)) as stream:
                    stream.writelines(documents[name])

    def _mark(self, exams: dict[int, Exam], sink: TextIO) -> None:
        voice, first = self.voice, next(iter(exams.values()))
        handed_in = [each for path in self.options["mark"] for each in self._submissions(path, len(first.questions))]
        if not handed_in:
            raise InputError("classroom.no_students")
        marked: list[MarkedPaper] = list(self._counting(mark_class(handed_in, exams, voice), len(handed_in)))
        for result in marked:
            for remark in result.remarks:
                self.desk.take(Note(f"{harmless(result.student)}: {remark.text}", remark.place))
                self.state.failed |= remark.is_error
        if "feedback" in self.options:
            self._write_feedback(marked, self.options["feedback"])
        if self.form == "csv":
            sink.write(results.as_csv(marked, voice))
        elif self.form == "json":
            sink.writelines(jsonlines.line(results.as_json(result, voice)) for result in marked)
        else:
            each = () if "feedback" in self.options or not voice.settings.detail else marked
            pages = (chain([_new_page(paper.title(one.exam, voice))], results.feedback(one, voice)) for one in each)
            title = voice.text("classroom.marks_of", title=paper.name(first, voice))
            sink.writelines(self._document(title, lambda: chain(results.summary(marked, voice), *pages)))

    def _write_feedback(self, marked: Sequence[MarkedPaper], folder: str) -> None:
        form, taken = self.form if self.form in _EXTENSIONS else "html", set[str]()
        documents: dict[str, Iterable[str]] = {}
        for result in marked:
            name = re.sub(r"[^\w -]+", "_", result.student)[:60].strip(" -") or "_"
            while name.casefold() in taken:
                name += "+"
            taken.add(name.casefold())
            sections = partial(results.feedback, result, self.voice)
            title = paper.title(result.exam, self.voice) if result.has_version else self.voice.text("classroom.by_hand")
            documents[f"{name}.{_EXTENSIONS[form]}"] = self._document(title, sections, form)
        self._write_all(folder, documents, _is_report)

    def _submissions(self, path: str, questions: int) -> Iterator[Submission]:
        for file in _files_in(path):
            is_table = file.lower().endswith((".csv", ".tsv"))
            if _is_report(Path(file)) and not (is_table and file == path):  # a table of marks has the answers too
                self.desk.take(Note(self.voice.text("classroom.is_report"), Source("", file)))
                continue
            self.desk.inputs.add(file)
            named = next(filter(None, map(_MOODLE.fullmatch, Path(file).parts)), None)
            student = named[1] if named else Path(file).stem
            try:
                lines = _lines(file, _LARGEST_TABLE if is_table else _LARGEST_FILE)
                if is_table:
                    yield from answers.from_table(file, lines, questions)
                else:
                    yield answers.from_file(student, file, lines)
            except InputError as error:
                if is_table or not os.path.lexists(file):
                    self.desk.take(failure(Source("", file), error, self.state))
                else:
                    yield Submission(student, Source("", file), error=error)


def is_paper(jobs: Sequence[Job]) -> bool:
    """Whether the jobs are one sheet that has a title or points."""
    if len(jobs) != 1 or not os.path.isfile(jobs[0].text):
        return False
    try:
        text = "".join(_lines(jobs[0].text, _LARGEST_FILE))
    except InputError:
        return False
    return "%!" in text and sheet_in(text, "").is_paper


def _new_page(title: str) -> Section:
    return Section("", "", [Frame([paper.NEW_PAGE, Line((Span(title),), kind="heading")])])


def _files_in(path: str) -> list[str]:
    """In the order of their names, with 2 before 10."""
    if not os.path.isdir(path):
        return [path]
    found = []
    for folder, folders, names in os.walk(path):
        folders[:] = [name for name in folders if not _NOT_ANSWERS.fullmatch(name)]
        found += [os.path.join(folder, name) for name in names if not _NOT_ANSWERS.fullmatch(name)]
    return sorted(found, key=lambda name: re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), name.casefold()))


def _lines(path: str, largest: int) -> list[str]:
    if os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):
        raise InputError("binary")
    with files.open_file(path) as stream:
        if os.path.getsize(path) > largest:
            raise InputError("classroom.too_large", size=largest // 1000)
        return list(read_lines(stream))


def _is_report(path: Path) -> bool:
    try:
        return is_report("".join(_lines(str(path), _LARGEST_TABLE)))
    except InputError:
        return False
