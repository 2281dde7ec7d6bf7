"""The commands that grade, generate and practise. The tutor is imported on use, so other commands start faster."""

from __future__ import annotations

from functools import reduce
from random import Random
from typing import TYPE_CHECKING, Any, NamedTuple

from aur.commands import textbook
from aur.commands.operations import instance_asked
from aur.commands.registry import ANY, Call, acts, named, reports
from aur.errors import InputError
from aur.explain.lines import Line, Report, Spans
from aur.explain.naming import about_names
from aur.explain.notes import notes_on_terms, which_variables
from aur.explain.voice import Voice
from aur.formats.text import spans_text
from aur.home import data_folder
from aur.interpreter import Posed, Request, understand
from aur.journal import Entry
from aur.problems import Problem
from aur.settings import ALGORITHMS, LEVELS, Choices, Settings, choose, spell
from aur.substitutions import compose
from aur.syntax.names import convention_text
from aur.syntax.notation import as_operation, factors, is_substitution
from aur.syntax.operators import Bare, is_bare
from aur.syntax.statements import find_problem
from aur.terms import Term
from aur.tutor.errors import TutorError

if TYPE_CHECKING:
    from aur.session import Session
    from aur.tutor.exercises import Exercise

_COMPOSITION: Choices = {"composition": ("composicion", "componer", "compose")}


class Assignment(NamedTuple):
    exercise: Exercise
    settings: Settings
    """An exercise of the course texts keeps its text's conventions."""
    row: textbook.Row | None = None
    weak_spot: str = ""


@acts("practica", "practice", "tutor", 0, ANY, "practicar", "practise")
def practice(call: Call, session: Session) -> None:
    from aur.tutor import progress, summary
    from aur.tutor.dialogue import Dialogue
    from aur.tutor.exercises import practise
    from aur.tutor.replies import Reader

    def listen(prompt: Spans) -> str | None:
        return session.ask(spans_text(prompt, settings.symbols))

    assignment = _assignment(call, session)
    exercise, settings, row, _ = assignment
    with session.own_settings():
        session.settings = settings
        voice = session.voice
        if session.form == "text" and not session.worksheet:
            session.separate()
        notes = list(notes_on_terms(exercise.terms, voice, arithmetic=False))
        if doubt := about_names(exercise.terms, voice):
            typed = f"variables({convention_text(doubt.variables, settings.lang)})"
            notes.insert(0, voice.text("doubts.only_variables", cause=doubt.cause, typed=typed))
        _note(notes, session)
        session.tell(_preface(assignment, call.settings, session))
        talk = Dialogue(voice, Reader(exercise.terms, settings), listen, session.tell, exercise.solvable)
        ending: progress.Ending = "left"
        try:
            ending = practise(exercise, talk, row.label(voice) if row else "")
        finally:  # Ctrl-C keeps what was done
            score = talk.score
            counts = score.attempts, score.hints, score.skipped, dict(score.mistakes)
            record = progress.Record(
                progress.now(), exercise.text(settings), _source(row), exercise.method, ending, *counts
            )
            try:
                if ending != "left" or any(counts):
                    progress.save(record, data_folder())
            except OSError:
                session.cannot_save(data_folder())
        session.tell([Line(()), *summary.closing(record, voice)])
        if ending != "left":  # so that exportar has its worked solution
            session.journal.add(Entry(Request(exercise.text(settings), settings), row.label(voice) if row else ""))
    _answer({name: value for name, value in record._asdict().items() if name != "time"}, notes, call, session)


def _assignment(call: Call, session: Session) -> Assignment:
    """What `practica` was asked for: anything, a level, a composition, an entry of the texts or a given exercise."""
    from aur.tutor import coach, progress

    settings, first = call.settings, call.args[0] if len(call.args) == 1 else None
    word = first.name if first and not first.args else ""
    if choose(_COMPOSITION, word):
        return Assignment(coach.composition_exercise(session.random, settings.variables), settings)
    if (level := choose(LEVELS, word)) or not call.args:
        exercise, weak_spot = coach.next_exercise(
            progress.load(data_folder()).records, settings, session.random, level or ""
        )
        return Assignment(exercise, settings, weak_spot=weak_spot)
    if call.args[0].kind == "number":  # practica(1.6, 3)
        raise TutorError("usage")
    inner = inner_call(first, call) if first else None
    if inner and inner.command.english in ("example", "exercise"):
        return _from_the_texts(inner)
    asked = inner or (find_problem(call.args, call.reading, settings.algorithm) and call.problem())
    if asked is None or (given := _exercise(asked, settings)) is None:
        raise TutorError("usage")
    return Assignment(given, settings)


def inner_call(term: Term, call: Call) -> Call | None:
    """The command that an argument gives, if it gives one."""
    term = as_operation(term) or term
    commands = [] if isinstance(term, Bare) else named(term.name)
    return call.inner(commands[0], term) if commands else None


def _from_the_texts(call: Call) -> Assignment:
    """Of an entry with several parts, the first that has not been solved."""
    from aur.tutor import progress

    solved = {record.source for record in progress.load(data_folder()).records if record.outcome == "solved"}
    for row in sorted(textbook.select(call), key=lambda row: _source(row) in solved):
        settings = row.settings(call.settings)
        asked = understand(Request(row.source.text, settings))
        if exercise := _exercise(asked.problem if isinstance(asked, Posed) else asked, settings):
            return Assignment(exercise, settings, row)
    raise TutorError("no_practice")


def _exercise(asked: Problem | Call, settings: Settings) -> Exercise | None:
    from aur.tutor.exercises import Applying, Composing, Unifying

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


def _preface(assignment: Assignment, usual: Settings, session: Session) -> list[Line]:
    """Why this exercise, and what about it differs from the student's settings."""
    voice, (exercise, settings, _, weak_spot) = session.voice, assignment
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
def outside_practice(call: Call, session: Session) -> None:

    raise TutorError("outside", name=call.command.name(call.settings.lang))


@reports("comprobar", "check", "tutor", 2, ANY, "comprueba")
def check(call: Call) -> Report:
    from aur.tutor.verdicts import check_report

    if len(call.args) == 2 and (row := _row(call.args[0], call)):
        return _check_row(row, call)
    *given, answer = call.args
    if len(given) > 1 and is_bare(answer, "/", "=", "->", ":=", "<-") and not is_substitution(factors(answer)[0]):
        raise TutorError("needs_braces")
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
    from aur.tutor.verdicts import check_report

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
    from aur.tutor.generation import MOST, batch
    from aur.tutor.statements import batch_report

    size, level = call.whole_number(0, 1, MOST), call.choice(1, LEVELS) if call.args[1:] else "medium"
    problems = batch(size, level, Random(call.request.seed), call.settings.variables, call.settings.algorithm)
    return batch_report(problems, level, call.voice)


@acts("progreso", "progress", "tutor", 0, 0)
def show_progress(call: Call, session: Session) -> None:
    from aur.tutor import progress, summary

    history = progress.load(data_folder())
    notes = summary.notes(history, call.voice)
    if session.form != "json":
        if session.form == "text" and not session.worksheet:
            session.separate()
        session.tell(summary.overview(history.records, call.voice))
    _note(notes, session)
    _answer(summary.totals(history.records), notes, call, session)


def _note(notes: list[str], session: Session) -> None:
    for note in notes:
        session.output.complain(f"{session.voice.text('errors.note')}: {note}", "text")


def _answer(result: dict[str, Any], notes: list[str], call: Call, session: Session) -> None:
    if session.form == "json":
        session.output.json({"input": call.request.text, "status": "ok", "result": result, "notes": notes})
