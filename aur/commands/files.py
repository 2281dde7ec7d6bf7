"""The commands that read and write files, and who may do that."""

from __future__ import annotations

import os.path
from collections.abc import Iterable
from itertools import islice

from aur.base.errors import InputError
from aur.base.settings import FORMATS, Choices, choose
from aur.classroom.sheet import Sheet, written
from aur.commands import running, textbook
from aur.commands.dispatch import is_a_clause, understand
from aur.commands.exams import Examiner
from aur.commands.failures import failure
from aur.commands.journal import Entry, lesson_entry
from aur.commands.registry import Call, acts, is_command
from aur.commands.request import Request
from aur.commands.retelling import retell
from aur.commands.state import NEARBY, State
from aur.events import Ask, Events, Giving, Locate, Place, ReadFile, WriteFile
from aur.formats import Layout
from aur.syntax.directives import is_directive
from aur.syntax.literals import quote
from aur.syntax.programs import reader
from aur.syntax.programs.typed import names_a_program
from aur.syntax.replies import yes_or_no
from aur.syntax.script.reader import Script
from aur.syntax.sources import Source
from aur.tutor import course
from aur.tutor.statements import program_statement

_SHEET_LINES = 2000
OVERWRITE: Choices = {"overwrite": ("sobrescribir", "sobreescribir")}
_OPTIONS: Choices = {**OVERWRITE, "course": ("curso",)}


@acts("cargar", "load", "session", 1, 1, "carga", "consult", takes="path")
def load(call: Call, state: State) -> Events:
    path, _ = yield from permitted(path_of(call, state), "read", state, ".aur", ".pl")
    try:
        if (yield from is_a_program(path, state)):
            yield from load_as_program(call.word(0), state)
            return
        sheet = yield from _sheet(path, state)
        if not (sheet and sheet.is_paper and state.typed):  # whose solutions would spoil the practice
            yield from running.file(path, state)
    except InputError as error:
        raise in_file(path, error, state) from None
    if sheet:
        yield from _list(path, sheet, state)


def is_a_program(path: str, state: State) -> Giving[bool]:
    """Whether it is a .pl file that starts with a clause. One that starts with a problem is a file of statements."""
    if not path.lower().endswith(".pl"):
        return False
    first = next(iter(Script.of((yield from text_of(path, reader.LONGEST)), is_command)), None)
    return first is not None and is_a_clause(first.text, state.settings)


def load_as_program(name: str, state: State) -> Events:
    yield from running.statement(Source(f"program({quote(name)})"), state)


def _sheet(path: str, state: State) -> Giving[Sheet | None]:
    """The file as a sheet, if it has any `%!` line and is short enough to be one."""
    lines = [*islice((yield ReadFile(path)), _SHEET_LINES + 1)] if path.lower().endswith(".aur") else []
    is_sheet = len(lines) <= _SHEET_LINES and any(map(is_directive, lines))
    return (yield from with_programs(textbook.sheet_in("".join(lines), path), state)) if is_sheet else None


def with_programs(sheet: Sheet, state: State) -> Giving[Sheet]:
    """The sheet with the text of each program that it names, so that it stands on its own."""
    items, errors = list(sheet.items), list(sheet.errors)
    for place, item in enumerate(items):
        if item.is_setting and names_a_program(item.source.text):
            state.files.append((yield Locate(item.source.file)).real)
            try:
                call = understand(Request(item.source.text, state.settings))
                assert isinstance(call, Call)
                _, text = yield from program_text(call, state)
                items[place] = item._replace(source=item.source._replace(text=program_statement(text, "es")))
            except InputError as error:
                errors.append((item.source, error))
            finally:
                state.files.pop()
    return sheet._replace(items=items, errors=errors)


def program_text(call: Call, state: State) -> Giving[tuple[str, str]]:
    """The path and the text of the program that a call names."""
    path, _ = yield from permitted(path_of(call, state), "read", state, ".pl")
    try:
        text = yield from text_of(path, reader.LONGEST)
    except InputError as error:
        raise in_file(path, error, state) from None
    return path, text


def text_of(path: str, longest: int) -> Giving[str]:
    """A file's text. Reading stops at the line that takes it past `longest`, for the caller to refuse it."""
    text = ""
    for line in (yield ReadFile(path)):
        text += line
        if len(text) > longest:
            break
    return text


def _list(path: str, sheet: Sheet, state: State) -> Events:
    """Add a sheet's exercises to those that `ejercicios.` lists."""
    exam, is_quiet = Examiner(sheet, state.settings, None).exam(), not (sheet.is_paper and state.typed)
    if not is_quiet:
        for source, error in exam.sheet.errors:
            yield failure(source, error, state)
    if exam.questions:
        sheets = dict(state.settings.sheets) | {path: written(exam.sheet)}
        state.settings = state.settings._replace(sheets=tuple(sheets.items()))
        number = textbook.rows()[-1].text + [*sheets].index(path) + 1
        if not is_quiet and not state.settings.has_buttons:  # the page has a screen for the sheet
            yield from running.statement(state.source._replace(text=f"ejercicios({number})"), state)
            advice = "classroom.homework_loaded" if sheet.is_homework else "classroom.loaded"
            yield state.show(state.voice.line(advice, 0, "aside", number=number))


@acts("exportar", "export", "session", 1, 3, "exporta", takes="path")
def export(call: Call, state: State) -> Events:
    path = path_of(call, state)
    form = choose(FORMATS, os.path.splitext(path)[1][1:])
    if form is None:
        raise InputError("extension", name=path)
    options = {call.choice(place, _OPTIONS) for place in range(1, len(call.args))}
    if "course" not in options and not state.journal.work_done:
        raise InputError("nothing_to_export")
    if not (yield from may_write(path, "overwrite" in options, call, state)):
        return
    page = Layout(call.settings.lang, call.settings.symbols, state.worksheet)
    entries: Iterable[Entry] = state.journal
    if "course" in options:
        page = page._replace(worksheet=False, title=state.voice.text("course.booklet"))
        entries = [lesson_entry(lesson.number, state.settings) for lesson in course.lessons(state.settings)]
    yield WriteFile(path, retell(entries, form, page, only_work=True))
    yield state.show(state.voice.line("session.exported", name=path))


def may_write(path: str, overwrite: bool, call: Call, state: State) -> Giving[bool]:
    """A file that is there is replaced only if the call or a person says so."""
    _, place = yield from permitted(path, "write", state)
    if not place.exists or overwrite:
        return True
    if state.presence < NEARBY:
        raise InputError("exists", name=call.word(0), command=call.command.name(call.settings.lang))
    if not (agrees := (yield from person_agrees("session.replace", path, state))):
        yield state.show(state.voice.line("session.not_replaced", name=path))
    return agrees


def path_of(call: Call, state: State) -> str:
    """A file's name. Inside a file, it is taken from that file's folder."""
    if call.args[0].args:
        raise call.misuse()
    path = os.path.expanduser(call.word(0).replace("\0", ""))
    return os.path.join(os.path.dirname(state.files[-1]), path) if state.files else path


def permitted(path: str, doing: str, state: State, *extensions: str) -> Giving[tuple[str, Place]]:
    """The file, if a statement may read or write it. Its name may lack one of the `extensions`."""
    if state.safe:
        raise InputError("safe")
    place: Place = yield Locate(path)
    for extension in extensions:
        if not place.exists and (longer := (yield Locate(path + extension))).exists:
            path, place = path + extension, longer
    if state.files and not place.real.startswith(os.path.join(os.path.dirname(state.files[-1]), "")):
        yield from with_leave(place.real, doing, state)
    return path, place


def with_leave(name: str, doing: str, state: State) -> Events:
    """A file may come from anyone, so a person who is there decides whether it may reach outside its folder."""
    if state.files and state.presence >= NEARBY and not (yield from person_agrees(f"session.may_{doing}", name, state)):
        raise InputError("not_allowed", name=name)


def in_file(path: str, error: InputError, state: State) -> InputError:
    """The error, naming the file that could not be read."""
    if error.key in ("load_cycle", "load_depth"):
        return error
    problem = InputError("no_file") if error.key == "no_file_but_problem" else error
    return InputError("in_file", name=path, problem=problem.message(state.settings.lang))


def person_agrees(key: str, name: str, state: State) -> Giving[bool]:
    """To the question of that `key`, which is about the file of that `name`."""
    file = os.path.basename(state.files[-1]) if state.files else ""
    reply = yield Ask(state.voice.text(key, name=name, file=file), in_person=True)
    return bool(yes_or_no(reply or ""))
