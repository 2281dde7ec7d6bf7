"""The commands that load a Prolog program and list it."""

from __future__ import annotations

from aur.algorithms.prolog import library
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.commands.entering import Draft, announce, removed
from aur.commands.failures import failure
from aur.commands.files import program_text
from aur.commands.registry import Call, Command, acts, register, reports
from aur.commands.state import State
from aur.events import Events
from aur.explain.lines import Report
from aur.explain.prolog.listing import library_report, listing_report, program_notes
from aur.syntax.programs.reader import read_program
from aur.syntax.programs.typed import typed_program
from aur.syntax.sources import Source
from aur.terms import is_a

_LIBRARY = ("biblioteca", "library")


def _in_a_sheet(call: Call) -> Settings:
    """There a program is taken whole or not at all, since marks depend on it."""
    found = typed_program(call.request.text)
    if call.args or not found:
        raise InputError("logic.program_here" if call.args else "logic.no_end")
    start, text = found
    for error in read_program(text).errors:
        raise InputError(error.key, start + error.offset, **error.values)
    return call.settings._replace(program=text)


def _load(call: Call, state: State) -> Events:
    if call.args:
        yield from _load_file(call, state)
    elif found := typed_program(call.request.text):
        start, text = found
        draft = Draft(state)
        if not read_program(text).errors:  # even an empty one replaces the program
            state.settings = state.settings._replace(program=text)
        yield from draft.add(state.source, start, start + len(text))
        yield from draft.close()
    else:
        yield from Draft(state).take_lines()


def _load_file(call: Call, state: State) -> Events:
    """A file with errors is loaded without those clauses, but it does not replace a sound program."""
    path, text = yield from program_text(call, state)
    program, earlier = read_program(text), state.settings.program
    yield from (failure(Source(text, path), error, state) for error in program.errors)
    if program.errors and earlier and not read_program(earlier).errors:
        yield state.note(state.voice.text("logic.earlier_stays"))
        return
    if program.errors:
        yield state.note(state.voice.text("logic.left_out", count=len(program.errors)))
    state.settings = state.settings._replace(program=text)
    yield from (state.note(note) for note in program_notes(program, state.voice))
    yield from announce(earlier, state)


register(Command("programa", "program", "logic", (0, 1), act=_load, set=_in_a_sheet, takes="path"))


@acts("borrar_clausula", "remove_clause", "logic", 1, 1)
def remove_clause(call: Call, state: State) -> Events:
    text = yield from removed(call.whole_number(0, 1, 10**6), state.settings.program, state)
    state.settings = state.settings._replace(program=text)


@reports("listado", "listing", "logic", 0, 1, "listar")
def listing(call: Call) -> Report:
    """The program, or one predicate: its own, or else the library's."""
    program = read_program(call.settings.program)
    if not call.args:
        if not call.settings.program:
            raise InputError("logic.no_program")
        return listing_report(program.rules, program, call.voice)
    name = call.args[0].args[0].name if is_a(call.args[0], "/", 2) else call.args[0].name
    if rules := [rule for rule in program.rules if rule.head.name == name]:
        return listing_report(rules, program, call.voice)
    if name in _LIBRARY:
        return library_report(call.voice)
    if not (rules := library.with_helpers(name)):
        raise InputError("logic.no_clauses", name=name)
    return listing_report(rules, program, call.voice)._replace(notes=[call.voice.text("logic.of_library", name=name)])
