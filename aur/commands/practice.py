"""The commands that practise, and show the progress."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from aur.base.errors import InputError
from aur.base.settings import ALGORITHMS, LEVELS, MODES, Settings, choose, spell
from aur.commands import textbook
from aur.commands.dispatch import understand
from aur.commands.interpreter import answer
from aur.commands.journal import Entry
from aur.commands.posing import asked_in, exercise_of, is_from_the_texts
from aur.commands.registry import ANY, Call, acts, named
from aur.commands.request import Request
from aur.commands.state import WATCHING, State
from aur.events import Events, Gap, Giving, Keep, Recall, Result
from aur.explain.lines import Line, Report, Span
from aur.explain.naming import about_names
from aur.explain.notes import notes_on_terms, which_variables
from aur.explain.voice import Voice
from aur.syntax.names import convention_text
from aur.syntax.statements import find_problem, problem_text
from aur.tutor import coach, progress, summary
from aur.tutor.dialogue import Dialogue
from aur.tutor.exercise import LONGEST, WIDEST, Exercise, practise
from aur.tutor.kinds.registry import KINDS, TOPIC_NAMES, kind_for
from aur.tutor.kinds.unifying.exercise import Unifying
from aur.tutor.progress import Record


class Assignment(NamedTuple):
    statement: str
    settings: Settings
    """An exercise of the course texts keeps its text's conventions."""
    again: str
    """The statement that gives the next one like it."""
    row: textbook.Listing | None = None
    weak_spot: str = ""

    def exercise(self) -> Exercise[Any]:
        return exercise_of(understand(Request(self.statement, self.settings)))


@acts("practica", "practice", "tutor", 0, ANY, "practicar", "practise")
def practice(call: Call, state: State) -> Events:
    try:
        records = [] if state.safe else (yield from _history()).records
    except InputError as error:
        records = []
        yield state.note(error.message(state.settings.lang))
    assignment = _assignment(call, records, state)
    exercise = assignment.exercise()
    settings = exercise.settings(assignment.settings)
    if exercise.is_too_large():
        raise InputError("tutor.too_large", width=WIDEST, steps=LONGEST)
    with state.own_settings(settings):
        voice, label = state.voice, assignment.row.label(state.voice) if assignment.row else ""
        notes = _notes(exercise, voice)
        yield Gap()
        for note in notes:
            yield state.note(note)
        talk = Dialogue(voice, exercise.names(voice), _mode(records, state), coach.drill_for(records))
        talk.tell(*_preface(assignment, exercise, talk.mode, call.settings, state))
        worked = Request(assignment.statement, settings._replace(detail=True, pause=False))
        try:
            ending = yield from practise(exercise, talk, lambda: answer(worked).frames())
        except KeyboardInterrupt:
            yield from _record(assignment, exercise, "left", talk, state)
            raise
        record = yield from _record(assignment, exercise, ending, talk, state)
        talk.tell(Line(()), *summary.closing(record, talk.score, voice))
        if ending != "left":
            talk.tell(*_postface(assignment, state))
            state.journal.add(Entry(worked._replace(settings=settings), label))  # so that exportar has its solution
        yield talk.said()
    yield _result({name: value for name, value in record._asdict().items() if name != "time"}, notes, call)


def _assignment(call: Call, records: Sequence[Record], state: State) -> Assignment:
    """What `practica` was asked for: some kind of exercise, an entry of the texts, or a given one."""
    settings, plain = call.settings, call.command.name(call.settings.lang)
    if (wishes := _wishes(call)) is not None:
        settings = settings._replace(mode=wishes.get("mode", settings.mode))
        new = coach.next_exercise(records, settings, state.random, wishes.get("level", ""), wishes.get("method", ""))
        topic = KINDS[new.method].topic
        algorithm = new.method if new.method in ALGORITHMS else settings.algorithm
        settings = settings._replace(algorithm=algorithm, program=(topic and topic.program) or settings.program)
        return Assignment(new.statement, settings, call.request.text, weak_spot=new.weak_spot)
    asked = asked_in(call)
    if isinstance(asked, Call) and is_from_the_texts(asked):
        return _from_the_texts(asked, records)
    if asked:
        return Assignment(call.source().text, settings, plain)
    if not find_problem(call.args, call.reading, settings.algorithm):
        raise InputError("tutor.usage")
    return Assignment(problem_text(call.problem()), settings, plain)


def _wishes(call: Call) -> dict[str, str] | None:
    """The level, the method and the mode that the arguments name; None if they are anything else."""
    wishes: dict[str, str] = {}
    for argument in call.args:
        word = "" if argument.args else argument.name
        topic = choose(TOPIC_NAMES, word)
        method = choose(ALGORITHMS, word) or (kind_for(topic).name if topic else None)
        found = {"level": choose(LEVELS, word), "method": method, "mode": choose(MODES, word)}
        if not any(found.values()):
            return None
        wishes |= {name: value for name, value in found.items() if value}
    return wishes


def _from_the_texts(call: Call, records: Sequence[Record]) -> Assignment:
    """Of an entry with several parts, the first that has not been solved."""
    solved = {record.source for record in records if record.outcome == "solved"}
    rows = sorted(textbook.select(call), key=lambda row: _source(row) in solved)
    name = named("practice")[0].name(call.settings.lang)
    others = [row for row in textbook.select(replace(call, args=call.args[:1])) if _source(row) not in solved]
    again = f"{name}({call.command.english}({call.word(0)}))" if set(others) - {rows[0]} else name
    return Assignment(rows[0].source.text, rows[0].settings(call.settings), again, rows[0])


def _source(row: textbook.Listing | None) -> str:
    return f"{row.topic} {row.kind} {row.number} {row.part or 1}".lstrip() if row else ""


def _statement(assignment: Assignment, exercise: Exercise[Any]) -> str:
    return problem_text(exercise.problem) if isinstance(exercise, Unifying) else assignment.statement


def _mode(records: Sequence[Record], state: State) -> str:
    if state.settings.mode != "auto":
        return state.settings.mode
    return coach.mode_for(records) if state.presence >= WATCHING else "guided"


def _notes(exercise: Exercise[Any], voice: Voice) -> list[str]:
    notes = list(notes_on_terms(exercise.terms, voice, arithmetic=False))
    if doubt := about_names(exercise.terms, voice):
        typed = f"variables({convention_text(doubt.variables, voice.settings.lang)})"
        notes.insert(0, voice.text("doubts.only_variables", cause=doubt.cause, typed=typed))
    return notes


def _preface(assignment: Assignment, exercise: Exercise[Any], mode: str, usual: Settings, state: State) -> list[Line]:
    """What about the exercise differs from the student's settings, and then its title."""
    voice, settings, lines = state.voice, assignment.settings, []
    if exercise.method in ALGORITHMS and usual.algorithm in ("prolog", "multiterms") and not assignment.row:
        asked, used = (spell(ALGORITHMS, name, settings.lang) for name in (usual.algorithm, exercise.method))
        lines.append(voice.line("tutor.nearest", asked=asked, used=used))
    if settings.notation != usual.notation:
        lines.append(voice.line("tutor.own_notation", notation=settings.notation))
    if settings.variables != usual.variables:
        lines.append(Line(which_variables(voice)))
    if settings.mode == "auto" and mode == "brief" and not state.moved_on:
        state.moved_on = True
        lines.append(voice.line("tutor.now_brief"))
    names = {"method": summary.method_name(exercise.method, voice), "mode": spell(MODES, mode, settings.lang)}
    title = voice.text("tutor.title", **names) + (f": {assignment.row.label(voice)}" if assignment.row else "")
    statement = (
        [Line(voice.formula(_statement(assignment, exercise)), 1)]
        if exercise.method in ALGORITHMS and mode != "exam"
        else []
    )
    return [*lines, Line((Span(title, "label"),)), *statement, voice.line("tutor.orders", 0, "aside")]


def _postface(assignment: Assignment, state: State) -> list[Line]:
    """What the exercise was for, which would have given it away before, and how to go on."""
    voice, lines = state.voice, []
    if assignment.weak_spot:
        lines.append(voice.line("tutor.aimed", name=voice.text(f"mistakes.name_{assignment.weak_spot}")))
    if state.typed:
        state.on_enter = assignment.again
        lines.append(voice.line("tutor.enter_for_more", 0, "aside"))
    return lines


def _history() -> Giving[progress.History]:
    return progress.read((yield Recall(progress.FILE)) or b"")


def _record(
    assignment: Assignment, exercise: Exercise[Any], ending: progress.Ending, talk: Dialogue, state: State
) -> Giving[Record]:
    """What was done, which is kept unless it is nothing."""
    score = talk.score
    record = Record(
        time=progress.now(),
        exercise=_statement(assignment, exercise),
        source=_source(assignment.row),
        method=exercise.method,
        outcome=ending,
        attempts=score.attempts,
        hints=score.hints,
        skipped=score.skipped,
        mistakes=dict(score.mistakes),
    )
    was_tried = any((record.attempts, record.hints, record.skipped, record.mistakes))
    try:
        if not state.safe and (ending != "left" or was_tried):
            yield Keep(progress.FILE, progress.written(record), append=True)
    except InputError as error:
        yield from state.cannot_save(error.values["name"])
    return record


@acts("pista", "hint", "tutor", 0, 0)
@acts("solucion", "solution", "tutor", 0, 0)
@acts("saltar", "skip", "tutor", 0, 0)
def outside_practice(call: Call, state: State) -> Events:
    raise InputError("tutor.outside", name=call.command.name(call.settings.lang))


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
