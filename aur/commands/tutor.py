"""The commands that grade, generate and practise. The tutor is imported on use, so other commands start faster."""

from __future__ import annotations

from random import Random
from typing import TYPE_CHECKING, Any, NamedTuple

from aur.commands import textbook
from aur.commands.registry import ANY, Call, acts, named, reports
from aur.explain.lines import Line, Report, Spans
from aur.explain.notes import notes_on_terms
from aur.formats.text import spans_text
from aur.home import data_folder
from aur.interpreter import Request, understand
from aur.journal import Entry
from aur.problems import Problem
from aur.settings import ALGORITHMS, LEVELS, VARIABLES, Choices, Settings, choose, spell
from aur.syntax.operators import is_bare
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
        return Assignment(coach.composition_exercise(session.random, settings.logic), settings)
    if (level := choose(LEVELS, word)) or not call.args:
        exercise, weak_spot = coach.next_exercise(
            progress.load(data_folder()).records, settings, session.random, level or ""
        )
        return Assignment(exercise, settings, weak_spot=weak_spot)
    if call.args[0].kind == "number":  # practica(1.6, 3)
        raise TutorError("usage")
    asked: Problem | Call | None = find_problem(call.args, settings.logic) and call.problem()
    if asked is None and first and (commands := named(first.name)):
        asked = Call(commands[0], first.args, call.request)
        if not commands[0].arguments[0] <= len(first.args) <= commands[0].arguments[1]:
            raise asked.misuse()
        if commands[0].english in ("example", "exercise"):
            return _from_the_texts(asked)
    if asked is None or (given := _exercise(asked, settings)) is None:
        raise TutorError("usage")
    return Assignment(given, settings)


def _from_the_texts(call: Call) -> Assignment:
    """Of an entry with several parts, the first that has not been solved."""
    from aur.tutor import progress

    solved = {record.source for record in progress.load(data_folder()).records if record.outcome == "solved"}
    for row in sorted(textbook.select(call), key=lambda row: _source(row) in solved):
        settings = row.settings(call.settings)
        if exercise := _exercise(understand(Request(row.source.text, settings)), settings):
            return Assignment(exercise, settings, row)
    raise TutorError("no_practice")


def _exercise(asked: Problem | Call, settings: Settings) -> Exercise | None:
    from aur.tutor.exercises import Applying, Composing, Unifying

    if isinstance(asked, Problem):
        return Unifying(asked, settings.algorithm)
    if asked.command.english == "compose":
        return Composing(asked.substitution(0), asked.substitution(1))
    return Applying(asked.substitution(0), asked.args[1]) if asked.command.english == "apply" else None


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
        lines.append(voice.line(f"tutor.hint_{settings.variables}_variables"))
    return lines


@acts("pista", "hint", "tutor", 0, 0)
@acts("solucion", "solution", "tutor", 0, 0)
@acts("saltar", "skip", "tutor", 0, 0)
def outside_practice(call: Call, session: Session) -> None:

    raise TutorError("outside", name=call.command.name(call.settings.lang))


@reports("comprobar", "check", "tutor", 2, ANY, "comprueba")
def check(call: Call) -> Report:
    from aur.tutor.verdicts import check_report

    *given, answer = call.args
    if len(given) > 1 and is_bare(answer, "/", "=", "->") and answer.args[1].name != "{}":
        raise TutorError("needs_braces")
    problem = _numbered_problem(given[0], call) if len(given) == 1 else None
    return check_report(problem or call.problem(tuple(given)), answer, call.request.text, call.voice)


def _numbered_problem(term: Term, call: Call) -> Problem | None:
    """The problem that `ejercicio(1.6, 3)` or `ejemplo(1.4)` names, if that is what the term is."""

    commands = [command for command in named(term.name) if command.english in ("example", "exercise")]
    if not commands or len(term.args) not in (1, 2):
        return None
    row, *others = textbook.select(Call(commands[0], term.args, call.request))
    settings = row.settings(call.settings)
    found = understand(Request(row.source.text, settings))
    if others or not isinstance(found, Problem):
        raise call.misuse()
    if settings.variables != call.settings.variables:
        raise TutorError("other_variables", name=spell(VARIABLES, settings.variables, settings.lang))
    return found


@reports("generar", "generate", "tutor", 1, 2, "genera", random=True)
def generate(call: Call) -> Report:
    from aur.tutor.generation import MOST, batch
    from aur.tutor.statements import batch_report

    size, level = call.whole_number(0, 1, MOST), call.choice(1, LEVELS) if call.args[1:] else "medium"
    problems = batch(size, level, Random(call.request.seed), call.settings.logic, call.settings.algorithm)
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
