"""The commands that practise, and show the progress."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from aur.base.errors import InputError
from aur.base.settings import ALGORITHMS, LEVELS, MODES, Settings, choose, spell
from aur.commands import textbook
from aur.commands.dispatch import understand
from aur.commands.exercising import clean_statement, dialogue_on, go_through, own_answer
from aur.commands.journal import Entry
from aur.commands.posing import asked_in, exercise_of, is_from_the_texts
from aur.commands.records import data_only, history, places_so_far, records_so_far
from aur.commands.registry import ANY, Call, acts, named
from aur.commands.request import Request
from aur.commands.state import WATCHING, State
from aur.events import Events, Gap, Key
from aur.explain.lines import Line, Span
from aur.explain.naming import about_names
from aur.explain.notes import notes_on_terms, which_variables
from aur.explain.voice import Voice
from aur.syntax.names import convention_text
from aur.syntax.statements import find_problem, problem_text
from aur.tutor import coach, course, summary
from aur.tutor.advice import advice_for
from aur.tutor.dialogue import Dialogue
from aur.tutor.exercise import LONGEST, WIDEST, Exercise
from aur.tutor.kinds.registry import SUCCESSORS, TOPIC_NAMES, kind_for
from aur.tutor.progress import Record

_MODES = ("guided", "brief", "exam")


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


@acts("practica", "practice", "tutor", 0, ANY, "practicar", "practise", takes="exercise")
def practice(call: Call, state: State) -> Events:
    records = yield from records_so_far(state)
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
        mode = _mode(records, assignment, exercise, state)
        talk = dialogue_on(assignment.exercise, exercise, voice, mode, coach.drill_for(records))
        _open(talk, assignment, exercise, call.settings, state)
        record = yield from go_through(exercise, assignment.statement, _source(assignment.row), talk, state)
        closing = summary.closing(record, talk.score, voice)
        if record.outcome != "left":
            closing += _postface(assignment, exercise, [*records, record], talk.mode, state)
            answer = own_answer(exercise, talk, record) if settings.sheets else ""
            done = Entry(Request(assignment.statement, settings, working=answer), label)  # for exportar and entregar
            state.journal.add(done._replace(place=assignment.row.place_in_a_sheet if assignment.row else None))
        ending = talk.scenes.ending()._replace(
            outcome=record.outcome,
            summary=[*closing, *summary.practised(record, voice)],
            onward=_onward(assignment, record, voice),
        )
        yield talk.said(Line(()), *closing, scene=ending)
    yield data_only({name: value for name, value in record._asdict().items() if name != "time"}, call, notes)


def _assignment(call: Call, records: Sequence[Record], state: State) -> Assignment:
    """What `practica` was asked for: some kind of exercise, an entry of the texts, or a given one."""
    settings, plain = call.settings, call.command.name(call.settings.lang)
    if (wishes := _wishes(call)) is not None:
        if wishes.get("method") == "prolog" and state.presence >= WATCHING:  # in a pipe it is the algorithm
            wishes["method"] = "solve"
        settings = settings._replace(mode=wishes.get("mode", settings.mode))
        is_a_script = state.is_seeded and state.presence < WATCHING
        as_released = is_a_script and wishes.get("topic") not in SUCCESSORS
        level, method = wishes.get("level", ""), wishes.get("method", "")
        chances = partial(_chances_in, settings=settings)
        new = coach.next_exercise(records, settings, state.random, level, method, as_released, chances)
        return Assignment(new.statement, _settings_for(new, settings), call.request.text, weak_spot=new.weak_spot)
    asked = asked_in(call)
    if isinstance(asked, Call) and is_from_the_texts(asked):
        return _from_the_texts(asked, records)
    if asked:
        return Assignment(asked.reading.source.text, settings, plain)
    if not find_problem(call.args, call.reading, settings.algorithm):
        raise InputError("tutor.usage")
    return Assignment(problem_text(call.problem()), settings, plain)


def _settings_for(new: coach.Suggestion, usual: Settings) -> Settings:
    algorithm = new.method if new.method in ALGORITHMS else usual.algorithm
    return usual._replace(algorithm=algorithm, program=new.program or usual.program)


def _chances_in(new: coach.Suggestion, settings: Settings) -> set[str]:
    """In any mode."""
    exercise = exercise_of(understand(Request(new.statement, _settings_for(new, settings))))
    return {kind for mode in _MODES for kind in exercise.chances(mode)}


def _wishes(call: Call) -> dict[str, str] | None:
    """The level, the method and the mode that the arguments name; None if they are anything else."""
    wishes: dict[str, str] = {}
    for argument in call.args:
        word = "" if argument.args else argument.name
        topic = choose(TOPIC_NAMES, word)
        method = choose(ALGORITHMS, word) or (kind_for(topic).name if topic else None)
        found = {"level": choose(LEVELS, word), "topic": topic, "method": method, "mode": choose(MODES, word)}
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


def _mode(records: Sequence[Record], assignment: Assignment, exercise: Exercise[Any], state: State) -> str:
    """Left to aur, it is the one that the student has reached, unless another is needed to meet the weak spot."""
    if state.settings.mode != "auto":
        return state.settings.mode
    if state.presence < WATCHING:
        return "guided"
    usual, modes = coach.mode_for(records), _modes_that_ask(assignment.weak_spot, exercise)
    return modes[0] if modes and usual not in modes else usual


def _modes_that_ask(mistake: str, exercise: Exercise[Any]) -> list[str]:
    return [mode for mode in _MODES if mistake and mistake in exercise.chances(mode)]


def _notes(exercise: Exercise[Any], voice: Voice) -> list[str]:
    notes = list(notes_on_terms(exercise.terms, voice, arithmetic=False))
    if doubt := about_names(exercise.terms, voice):
        typed = f"variables({convention_text(doubt.variables, voice.settings.lang)})"
        notes.insert(0, voice.text("doubts.only_variables", cause=doubt.cause, typed=typed))
    return notes


def _open(talk: Dialogue, assignment: Assignment, exercise: Exercise[Any], usual: Settings, state: State) -> None:
    """A screen has places of its own for the title, the problem and the orders."""
    voice = talk.voice
    talk.tell(*_preface(assignment, exercise, talk.mode, usual, state))
    method, mode = summary.method_name(exercise.method, voice), spell(MODES, talk.mode, voice.settings.lang)
    label = f": {assignment.row.label(voice)}" if assignment.row else ""
    if voice.settings.has_buttons:
        talk.scenes.title = summary.topic_title(exercise.method, voice) + label
        return
    talk.tell(Line((Span(voice.text("tutor.title", method=method, mode=mode) + label, "label"),)))
    if exercise.method in ALGORITHMS and talk.mode != "exam":
        talk.tell(Line(voice.formula(clean_statement(assignment.statement, exercise)), 1))
    talk.tell(voice.line("tutor.orders", 0, "aside"))


def _preface(assignment: Assignment, exercise: Exercise[Any], mode: str, usual: Settings, state: State) -> list[Line]:
    """What about the exercise differs from the student's settings."""
    voice, settings, lines = state.voice, assignment.settings, []
    if exercise.method in ALGORITHMS and usual.algorithm in ("prolog", "multiterms") and not assignment.row:
        asked, used = (spell(ALGORITHMS, name, settings.lang) for name in (usual.algorithm, exercise.method))
        lines.append(voice.line("tutor.nearest", asked=asked, used=used))
    if settings.notation != usual.notation:
        lines.append(voice.line("tutor.own_notation", notation=settings.notation))
    if settings.variables != usual.variables:
        lines.append(Line(which_variables(voice)))
    if settings.mode == "auto" and mode == "brief" and not state.moved_on and not assignment.weak_spot:
        state.moved_on = True
        lines.append(voice.line("tutor.now_brief"))
    return lines


def _onward(assignment: Assignment, record: Record, voice: Voice) -> list[Key]:
    """Another exercise, and the lesson on the first mistake in this one."""
    lessons = filter(None, (course.lesson_on(kind, voice.settings) for kind in record.mistakes))
    another = Key(voice.text("tutor.key_another"), assignment.again)
    return [another, summary.key_to(lesson, voice)] if (lesson := next(lessons, None)) else [another]


def _postface(
    assignment: Assignment, exercise: Exercise[Any], records: Sequence[Record], mode: str, state: State
) -> list[Line]:
    """What the exercise was for, which would have given it away before, and how to go on."""
    voice, lines = state.voice, []
    modes = _modes_that_ask(assignment.weak_spot, exercise)
    name = voice.text(f"mistakes.name_{assignment.weak_spot}") if modes else ""
    if assignment.weak_spot in (records[-1].chances or ()):
        lines.append(voice.line("tutor.aimed", name=name))
    elif mode in modes and records[-1].outcome == "solved":
        lines.append(voice.line("tutor.aim_skipped", name=name))
    elif modes and mode not in modes:
        lines.append(voice.line("tutor.aim_not_asked", name=name, mode=spell(MODES, modes[0], voice.settings.lang)))
    still_weak = coach.weak_spots(records)
    for kind in coach.weak_spots(records[:-1]):
        if kind not in still_weak:
            lines.append(voice.line("progress.just_overcome", 0, "success", name=voice.text(f"mistakes.name_{kind}")))
    if state.typed:
        state.on_enter = assignment.again
        lines.append(voice.line("tutor.enter_for_more", 0, "aside"))
    return lines


@acts("pista", "hint", "tutor", 0, 0)
@acts("solucion", "solution", "tutor", 0, 0)
@acts("saltar", "skip", "tutor", 0, 0)
def outside_practice(call: Call, state: State) -> Events:
    raise InputError("tutor.outside", name=call.command.name(call.settings.lang))


@acts("progreso", "progress", "tutor", 0, 0)
def show_progress(call: Call, state: State) -> Events:
    if state.safe:
        raise InputError("safe")
    found, places, voice = (yield from history()), (yield from places_so_far(state)), call.voice
    notes, records = summary.notes(found, voice), found.records
    advice = advice_for(records, places, call.settings)
    statement = advice.statement(call.settings.lang)
    yield Gap()
    for note in notes:
        yield state.note(note)
    how = voice.line("course.with_enter" if state.typed else "course.by_typing", 0, "aside", statement=f"{statement}.")
    overview = state.show(*summary.overview(records, voice), Line(()), summary.advice_line(advice, records, voice), how)
    yield overview._replace(is_progress=True)
    if state.typed:
        state.on_enter = statement
    passed = [lesson.name for lesson in course.lessons(call.settings) if course.is_passed(lesson, records)]
    advised = {"reason": advice.reason, "statement": statement}
    yield data_only(summary.totals(records) | {"lessons": passed, "next": advised}, call, notes)
