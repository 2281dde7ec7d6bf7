"""The commands that grade an answer and generate exercises, and the task that a statement sets."""

from __future__ import annotations

from random import Random
from typing import Any

from aur.base.errors import InputError
from aur.base.settings import KINDS, LEVELS
from aur.commands import textbook
from aur.commands.dispatch import posed_or_called, understand
from aur.commands.registry import ANY, Call, named, reports
from aur.commands.request import Posed, Request
from aur.explain.lines import Report
from aur.explain.voice import Voice
from aur.syntax.multiequations import ALGORITHMS as MULTIEQUATIONS
from aur.syntax.names import Scope
from aur.syntax.notation import as_operation, factors, is_substitution
from aur.syntax.operators import Bare, is_bare
from aur.syntax.parser import Reading, parse
from aur.syntax.rewriting import Rewritten
from aur.syntax.statements import problem_text
from aur.terms import Term
from aur.tutor import drawing, drawing_logic, generation
from aur.tutor.replies import Reader
from aur.tutor.statements import batch_report
from aur.tutor.tasks.task import Task
from aur.tutor.tasks.unifying import Unifying
from aur.tutor.verdicts import check_report


def task_of(asked: Posed | Call) -> Task[Any]:
    if isinstance(asked, Posed):
        return Unifying(asked.problem, asked.algorithm)
    if asked.command.task is None:
        raise InputError("tutor.no_task", name=asked.command.name(asked.settings.lang))
    return asked.command.task(asked)


def inner(term: Term, call: Call) -> Posed | Call | None:
    """What an argument asks, if it is itself a command."""
    term = as_operation(term) or term
    commands = [] if isinstance(term, Bare) or not term.args else named(term.name)
    return posed_or_called(call.inner(commands[0], term)) if commands else None


def inner_text(call: Call) -> tuple[str, str]:
    """The text of a call's first argument, and that of the others."""
    inside, depth = call.reading.source.text.partition("(")[2].rpartition(")")[0], 0
    start = call.reading.source.text.index("(") + 1
    for at, character in enumerate(call.reading.source.code[start : start + len(inside)]):
        depth += (character in "([{") - (character in ")]}")
        if character == "," and not depth:
            return inside[:at].strip(), inside[at + 1 :].strip()
    return inside.strip(), ""


@reports("comprobar", "check", "tutor", 2, ANY, "comprueba", grades=True)
def check(call: Call) -> Report:
    is_pair = call.args[2:] and call.args[1].name == call.args[0].name  # two terms that start like a command
    asked = None if is_pair else inner(call.args[0], call)
    if isinstance(asked, Call) and asked.command.group == "textbook" and asked.args:
        return _check_row(textbook.select(asked), call)
    if isinstance(asked, Posed) or (asked and asked.command.task):
        task = task_of(asked)
        voice = Voice(task.settings(call.settings), call.voice.room)
        if task.form == "free":
            return task.check(task.reading(inner_text(call)[1], Reader(task.terms, voice.settings)), voice)
        return task.check(_answer(call, voice.convention), voice)
    *given, answer = call.args
    if len(given) > 1 and is_bare(answer, "/", "=", "->", ":=", "<-") and not is_substitution(factors(answer)[0]):
        raise InputError("tutor.needs_braces")
    return check_report(call.problem(tuple(given)), answer, call.reading, call.voice, call.typed_name)


def _answer(call: Call, convention: str) -> Reading:
    """What follows the first argument."""
    return parse(Rewritten(inner_text(call)[1]), Scope(convention))


def _check_row(rows: list[textbook.Listing], call: Call) -> Report:
    """In its text's variables and notation. The student's own notation serves where it does better."""
    if rows[1:]:
        raise call.misuse()
    settings = rows[0].settings(call.settings)
    task = task_of(understand(Request(rows[0].source.text, settings)))
    reading = _answer(call, settings.variables)
    reports, errors = list[Report](), []
    for notation in dict.fromkeys((settings.notation, call.settings.notation)):
        try:
            reports.append(task.check(reading, Voice(settings._replace(notation=notation), call.voice.room)))
        except InputError as error:
            errors.append(error)
    if not reports:
        raise errors[0]
    misread = ("not_substitution", "other_notation")
    return min(reports, key=lambda report: (report.verdict != "correct", report.verdict in misread))._replace(terms=())


@reports("generar", "generate", "tutor", 1, 3, "genera", random=True)
def generate(call: Call) -> Report:
    settings, random = call.settings, Random(call.request.seed)
    size, level = call.whole_number(0, 1, generation.MOST), call.choice(1, LEVELS) if call.args[1:] else "medium"
    if not call.args[2:]:
        problems = generation.batch(size, level, random, settings.variables, settings.algorithm)
        needs = ["variables"] * (settings.variables == "logic")
        return batch_report([*map(problem_text, problems)], level, needs, call.voice)
    kind = call.choice(2, KINDS)
    statements = drawing.exercises(size, kind, drawing.Wish(level, settings, random))
    if kind == "multiequations" and settings.algorithm not in MULTIEQUATIONS:
        settings = settings._replace(algorithm="multieq")
    if kind == "queries":
        settings = settings._replace(program=drawing_logic.PROGRAM)
    is_problem = kind in ("pairs", "sets", "systems", "multiequations")
    needs = ["variables", "notation", *["algorithm"] * is_problem, *["program"] * (kind == "queries")]
    return batch_report(statements, level, needs, Voice(settings))
