"""The commands that grade, generate and practise."""

from __future__ import annotations

from functools import reduce
from random import Random
from typing import Any, NamedTuple

from aur.base.errors import InputError
from aur.base.settings import ALGORITHMS, LEVELS, Choices, Settings, choose, spell
from aur.commands import textbook
from aur.commands.dispatch import understand
from aur.commands.journal import Entry
from aur.commands.operations import instance_asked
from aur.commands.registry import ANY, Call, acts, named, reports
from aur.commands.request import Posed, Request
from aur.commands.state import State
from aur.events import Events, Gap, Giving, Keep, Recall, Result
from aur.explain.lines import Line, Report
from aur.explain.naming import about_names
from aur.explain.notes import notes_on_terms, which_variables
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.substitutions import compose
from aur.syntax.names import convention_text
from aur.syntax.notation import as_operation, factors, is_substitution
from aur.syntax.operators import Bare, is_bare
from aur.syntax.statements import find_problem
from aur.terms import Term
from aur.tutor import coach, progress, summary
from aur.tutor.dialogue import Dialogue
from aur.tutor.exercises import Applying, Composing, Exercise, Unifying, practise
from aur.tutor.generation import MOST, batch
from aur.tutor.replies import Reader
from aur.tutor.statements import batch_report
from aur.tutor.verdicts import check_report

_COMPOSITION: Choices = {"composition": ("composicion", "componer", "compose")}


class Assignment(NamedTuple):
    exercise: Exercise
    settings: Settings
    """An exercise of the course texts keeps its text's conventions."""
    row: textbook.Row | None = None
    weak_spot: str = ""


@acts("practica", "practice", "tutor", 0, ANY, "practicar", "practise")
def practice(call: Call, state: State) -> Events:
    try:
        records = [] if state.safe else (yield from _history()).records
    except InputError as error:
        records = []
        yield state.note(error.message(state.settings.lang))
    assignment = _assignment(call, records, state.random)
    exercise, settings, row, _ = assignment
    with state.own_settings(settings):
        voice, label = state.voice, row.label(state.voice) if row else ""
        notes = list(notes_on_terms(exercise.terms, voice, arithmetic=False))
        if doubt := about_names(exercise.terms, voice):
            typed = f"variables({convention_text(doubt.variables, settings.lang)})"
            notes.insert(0, voice.text("doubts.only_variables", cause=doubt.cause, typed=typed))
        yield Gap()
        for note in notes:
            yield state.note(note)
        talk = Dialogue(voice, Reader(exercise.terms, settings), exercise.solvable)
        talk.tell(*_preface(assignment, call.settings, voice))
        try:
            ending = yield from practise(exercise, talk, label)
        except KeyboardInterrupt:
            yield from _record(assignment, "left", talk, state)
            raise
        record = yield from _record(assignment, ending, talk, state)
        talk.tell(Line(()), *summary.closing(record, voice))
        yield talk.said()
        if ending != "left":  # so that exportar has its worked solution
            state.journal.add(Entry(Request(exercise.text(settings), settings), label))
    yield _result({name: value for name, value in record._asdict().items() if name != "time"}, notes, call)


def _history() -> Giving[progress.History]:
    return progress.read((yield Recall(progress.FILE)) or b"")


def _record(assignment: Assignment, ending: progress.Ending, talk: Dialogue, state: State) -> Giving[progress.Record]:
    """What was done, which is kept unless it is nothing."""
    (exercise, settings, row, _), score = assignment, talk.score
    counts = score.attempts, score.hints, score.skipped, dict(score.mistakes)
    record = progress.Record(progress.now(), exercise.text(settings), _source(row), exercise.method, ending, *counts)
    try:
        if not state.safe and (ending != "left" or any(counts)):
            yield Keep(progress.FILE, progress.written(record), append=True)
    except InputError as error:
        yield from state.cannot_save(error.values["name"])
    return record


def _assignment(call: Call, records: list[progress.Record], random: Random) -> Assignment:
    """What `practica` was asked for: anything, a level, a composition, an entry of the texts or a given exercise."""
    settings, first = call.settings, call.args[0] if len(call.args) == 1 else None
    word = first.name if first and not first.args else ""
    if choose(_COMPOSITION, word):
        return Assignment(coach.composition_exercise(random, settings.variables), settings)
    if (level := choose(LEVELS, word)) or not call.args:
        exercise, weak_spot = coach.next_exercise(records, settings, random, level or "")
        return Assignment(exercise, settings, weak_spot=weak_spot)
    if call.args[0].kind == "number":  # practica(1.6, 3)
        raise InputError("tutor.usage")
    inner = inner_call(first, call) if first else None
    if inner and inner.command.english in ("example", "exercise"):
        return _from_the_texts(inner, records)
    asked = inner or (find_problem(call.args, call.reading, settings.algorithm) and call.problem())
    if asked is None or (given := _exercise(asked, settings)) is None:
        raise InputError("tutor.usage")
    return Assignment(given, settings)


def inner_call(term: Term, call: Call) -> Call | None:
    """The command that an argument gives, if it gives one."""
    term = as_operation(term) or term
    commands = [] if isinstance(term, Bare) else named(term.name)
    return call.inner(commands[0], term) if commands else None


def _from_the_texts(call: Call, records: list[progress.Record]) -> Assignment:
    """Of an entry with several parts, the first that has not been solved."""
    solved = {record.source for record in records if record.outcome == "solved"}
    for row in sorted(textbook.select(call), key=lambda row: _source(row) in solved):
        settings = row.settings(call.settings)
        asked = understand(Request(row.source.text, settings))
        if exercise := _exercise(asked.problem if isinstance(asked, Posed) else asked, settings):
            return Assignment(exercise, settings, row)
    raise InputError("tutor.no_practice")


def _exercise(asked: Problem | Call, settings: Settings) -> Exercise | None:
    if isinstance(asked, Problem):
        return Unifying(asked, settings.algorithm)
    if asked.command.english == "compose" and len(sigmas := asked.substitutions(*asked.args)) > 1:
        return Composing(reduce(compose, sigmas[:-1]), sigmas[-1])
    if asked.command.english == "apply":
        sigmas, term = instance_asked(asked)
        return Applying(reduce(compose, sigmas), term)
    return None


def _source(row: textbook.Row | None) -> str:
    return f"{row.kind} {row.number} {row.part or 1}" if row else ""


def _preface(assignment: Assignment, usual: Settings, voice: Voice) -> list[Line]:
    """Why this exercise, and what about it differs from the student's settings."""
    exercise, settings, _, weak_spot = assignment
    lines = []
    if exercise.method in ALGORITHMS and settings.algorithm not in ("auto", exercise.method):
        asked, used = (spell(ALGORITHMS, name, settings.lang) for name in (settings.algorithm, exercise.method))
        lines.append(voice.line("tutor.nearest", asked=asked, used=used))
    if weak_spot:
        lines.append(voice.line("tutor.aimed", name=voice.text(f"mistakes.name_{weak_spot}")))
    if settings.notation != usual.notation:
        lines.append(voice.line("tutor.own_notation", notation=settings.notation))
    if settings.variables != usual.variables:
        lines.append(Line(which_variables(voice)))
    return lines


@acts("pista", "hint", "tutor", 0, 0)
@acts("solucion", "solution", "tutor", 0, 0)
@acts("saltar", "skip", "tutor", 0, 0)
def outside_practice(call: Call, state: State) -> Events:
    raise InputError("tutor.outside", name=call.command.name(call.settings.lang))


@reports("comprobar", "check", "tutor", 2, ANY, "comprueba", grades=True)
def check(call: Call) -> Report:
    if len(call.args) == 2 and (row := _row(call.args[0], call)):
        return _check_row(row, call)
    *given, answer = call.args
    if len(given) > 1 and is_bare(answer, "/", "=", "->", ":=", "<-") and not is_substitution(factors(answer)[0]):
        raise InputError("tutor.needs_braces")
    return check_report(call.problem(tuple(given)), answer, call.reading, call.voice)


def _row(term: Term, call: Call) -> textbook.Row | None:
    """The row that `ejercicio(1.6, 3)` or `ejemplo(1.4)` names, if that is what the term is."""
    commands = [command for command in named(term.name) if command.english in ("example", "exercise")]
    if not commands or len(term.args) not in (1, 2):
        return None
    row, *others = textbook.select(call.inner(commands[0], term))
    if others:
        raise call.misuse()
    return row


def _check_row(row: textbook.Row, call: Call) -> Report:
    """In its text's variables and notation. The student's own notation serves where it does better."""
    settings = row.settings(call.settings)
    asked, again = understand(Request(row.source.text, settings)), understand(call.request._replace(settings=settings))
    if not isinstance(asked, Posed) or isinstance(again, Posed):
        raise call.misuse()
    reports, errors = list[Report](), []
    for notation in dict.fromkeys((settings.notation, call.settings.notation)):
        voice = Voice(settings._replace(notation=notation), call.voice.room)
        try:
            reports.append(check_report(asked.problem, again.args[1], again.reading, voice)._replace(terms=()))
        except InputError as error:
            errors.append(error)
    if not reports:
        raise errors[0]
    return min(reports, key=lambda report: (report.verdict != "correct", report.verdict == "not_substitution"))


@reports("generar", "generate", "tutor", 1, 2, "genera", random=True)
def generate(call: Call) -> Report:
    size, level = call.whole_number(0, 1, MOST), call.choice(1, LEVELS) if call.args[1:] else "medium"
    problems = batch(size, level, Random(call.request.seed), call.settings.variables, call.settings.algorithm)
    return batch_report(problems, level, call.voice)


@acts("progreso", "progress", "tutor", 0, 0)
def show_progress(call: Call, state: State) -> Events:
    if state.safe:
        raise InputError("safe")
    history = yield from _history()
    notes = summary.notes(history, call.voice)
    yield Gap()
    yield state.show(*summary.overview(history.records, call.voice))
    for note in notes:
        yield state.note(note)
    yield _result(summary.totals(history.records), notes, call)


def _result(result: dict[str, Any], notes: list[str], call: Call) -> Result:
    """An answer that is only data, since all there was to see has been shown."""
    return Result(call.request.text, Report(tuple, lambda: {"status": "ok", "result": result}, notes), call.settings)
