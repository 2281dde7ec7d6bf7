"""Statements one after another, each turned into events. No statement can bring the others down."""

from __future__ import annotations

import os
from collections import Counter
from dataclasses import replace

from aur.base import limits
from aur.base.errors import InputError
from aur.commands.confirming import names_to_confirm
from aur.commands.dispatch import as_asked, as_query, understand
from aur.commands.failures import failure
from aur.commands.interpreter import answer, questioned
from aur.commands.journal import Entry
from aur.commands.paging import page
from aur.commands.registry import Call, is_command
from aur.commands.request import Posed, Request
from aur.commands.state import WATCHING, Leave, State
from aur.events import Ask, Events, Gap, Giving, Locate, ReadFile, Result
from aur.explain.lines import Line, Report, Span
from aur.explain.tally import tally
from aur.explain.unification.runs import stated
from aur.explain.wording import wording_lines
from aur.syntax.directives import Wording
from aur.syntax.replies import is_blank, yes_or_no
from aur.syntax.script.reader import Script
from aur.syntax.sources import Source, title


def file(path: str, state: State) -> Events:
    """What a file sets ends with it."""
    place = yield Locate(path)
    if place.real in state.files:
        raise InputError("load_cycle", name=path)
    if len(state.files) == limits.FILES:
        raise InputError("load_depth", most=limits.FILES)
    lines = yield ReadFile(path)
    state.files.append(place.real)
    try:
        with state.own_settings():
            yield from script(Script(lines, is_command, path), state)
    except Leave:
        pass
    finally:
        state.files.pop()


def script(sources: Script, state: State) -> Events:
    """Run statements to the end, and then count the answers graded among them."""
    outer, state.verdicts, left = state.verdicts, Counter(), False
    try:
        for source in sources:
            state.script = sources
            yield from statement(source, state)
    except Leave:
        left = True
    finally:
        verdicts, state.verdicts = state.verdicts, outer
    if verdicts.total() > 1 or (verdicts and state.files):
        state.journal.add(Entry(Request("", state.settings), summary=tally(verdicts, state.voice)))
        yield Gap()
        yield state.show(*tally(verdicts, state.voice))
    if left:
        raise Leave


def statement(source: Source, state: State, label: str = "", wording: Wording = ()) -> Events:
    source = as_asked(source, state.settings)
    previous, state.source = state.source.text, source
    try:
        if source.too_long:
            raise InputError("too_long", limit=limits.STATEMENT_BYTES // 2**20)
        is_settled = yield from _confirm_variables(source.text, state)
        request = Request(
            source.text, state.settings, previous=previous if len(previous) < limits.SMALL_PROBLEM else ""
        )
        asked = yield from _understood(request, source, state)
        if asked is None:
            return
        if isinstance(asked, Call) and asked.command.act:
            yield from asked.command.act(asked, state)
            return
        if isinstance(asked, Call) and asked.command.random:
            asked = replace(asked, request=request._replace(seed=state.random.getrandbits(48)))
        is_work = not isinstance(asked, Call) or asked.command.is_work
        yield from present(Entry(asked.request, label, is_work, wording), questioned(asked, is_settled), state)
    except InputError as error:
        from aur.commands.conventions import doubt_about_error, with_own_variables  # for start-up

        yield with_own_variables(failure(source, error, state), state.settings.variables)
        if doubt := doubt_about_error(error, Request(source.text, state.settings)):
            yield state.note(doubt)
    except MemoryError:
        yield failure(source, InputError("out_of_memory"), state)
    except (Leave, OSError):
        raise
    except Exception as error:  # a fault of ours must not cost the student the rest of the work
        if os.environ.get("AUR_DEBUG"):
            raise
        yield failure(source, InputError("internal", detail=repr(error)), state)


def _understood(request: Request, source: Source, state: State) -> Giving[Posed | Call | None]:
    """None for a clause or a goal of Prolog, which has then been dealt with."""
    try:
        asked = understand(request)
    except InputError as error:
        if not (state.typed or source.is_query):
            raise
        from aur.commands.prolog_at_the_prompt import taken_as  # for start-up

        meaning = yield from taken_as(source, error, state)
        if meaning is None:
            raise
        if meaning == "program":
            return None
    else:
        if not isinstance(asked, Posed) or not (source.is_query or (state.typed and state.settings.program)):
            return asked
        from aur.commands.prolog_at_the_prompt import is_a_conjunction  # for start-up

        if not (yield from is_a_conjunction(source, state)):
            return asked
    yield from statement(as_query(source, state.settings), state)
    return None


def present(entry: Entry, report: Report, state: State) -> Events:
    request = entry.request
    yield Gap()
    if entry.label:
        shown = stated(report.problem, state.voice) if report.problem else (Span(title(request.text), "term"),)
        heading = [
            Line((Span(f"{entry.label}: ", "label"), *shown)),
            *wording_lines(entry.wording, state.settings.lang),
        ]
        report = report.after(*heading)
    if report.read and not entry.label and not report.shows_reading:
        yield state.note(state.voice.text("doubts.read", statement=report.read))
    if not report.shows_reading:
        for doubt in report.doubts:
            yield state.note(doubt)
    if state.settings.pause and state.presence >= WATCHING:
        picks = yield from page(report, lambda picks: answer(request._replace(picks=picks)), state)
        entry, report = entry._replace(request=request._replace(picks=picks)), report._replace(frames=tuple)
    yield Result(request.text, report, state.settings)
    for note in report.notes:
        yield state.note(note)
    if report.shows_reading:  # its doubts come last, as a proof would scroll them away
        for doubt in report.doubts:
            yield state.note(doubt)
    if report.inside:
        state.inside = report.inside
    if report.verdict:
        state.verdicts[report.verdict] += 1
    if report.verdict and state.typed:
        from aur.tutor.summary import lesson_pointer  # for start-up

        yield state.show(*lesson_pointer(report.verdict, state.voice))
    state.journal.add(entry)


def _confirm_variables(text: str, state: State) -> Giving[bool]:
    """At the prompt, ask once whether x, y and z are variables. True if the student has just said."""
    settings = state.settings
    if not state.typed or state.asked_variables:
        return False
    if not (names := names_to_confirm(text, settings)):
        return False
    reply = yield Ask(state.voice.text("session.are_variables", names=names), in_person=True, is_optional=True)
    state.asked_variables = True
    if reply is None:
        return False
    yes = is_blank(reply) or yes_or_no(reply)
    state.settings = settings._replace(variables="logic" if yes else "prolog", confirmed=True)
    yield state.show(state.voice.line(f"session.now_{state.settings.variables}", 0, "aside"))
    return True
