"""What is said beside the lines of a program, and beside those of a working."""

from __future__ import annotations

from typing import Any

from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.classroom import homework, paper
from aur.classroom.sheet import Exam
from aur.commands.confirming import names_to_confirm
from aur.commands.dispatch import as_asked, understand
from aur.commands.grading import review_of
from aur.commands.registry import Call, is_command
from aur.commands.request import Request
from aur.events import GAP
from aur.explain.lines import Line, Span
from aur.explain.naming import about_names
from aur.explain.notes import which_variables
from aur.explain.prolog.listing import program_notes
from aur.explain.voice import Voice
from aur.syntax.programs.reader import read_program
from aur.syntax.script.reader import Script
from aur.tutor import reports
from aur.tutor.exercise import Exercise
from aur.tutor.review import Review, review
from aur.web.markup import Markup, Message, without_its_keys


def of_program(text: str, voice: Voice) -> Message:
    program, lang, markup = read_program(text), voice.settings.lang, Markup()
    marks = [
        {
            "line": error.locate(text).line,
            "status": "wrong",
            "html": markup.blocks([Line((Span(error.message(lang)),))], lang),
        }
        for error in program.errors
    ]
    notes = [Line((Span(note),), 0, "aside") for note in program_notes(program, voice)]
    return {"marks": marks, "summary": markup.blocks(notes, lang)}


def about_variables(statement: str, voice: Voice) -> str:
    """The question whether x and y are variables, if no verdict should be given before it is answered."""
    names = names_to_confirm(statement.strip().removesuffix("."), voice.settings)
    return without_its_keys(voice.text("session.are_variables", names=names)) if names else ""


def review_request(statement: str, working: str, settings: Settings) -> Request:
    source = next(iter(Script.of(statement, is_command)), None)
    if source is None:
        raise InputError("web.no_exercise")
    return Request(as_asked(source, settings).inside_call("review").text, settings, working=working)


def of_working(request: Request) -> Message:
    call = understand(request)
    if not isinstance(call, Call):
        raise InputError("web.no_exercise")
    exercise, found, voice = review_of(call)
    doubt = about_names(exercise.terms, voice)
    convention = [Line(which_variables(voice), 0, "aside")] if doubt else []
    stated = Markup().blocks([*exercise.stated(voice), *convention], voice.settings.lang)
    return {"stated": stated, **(_verdicts(exercise, found, voice) if request.working.strip() else {})}


def of_answer(exam: Exam, number: int, working: str, voice: Voice) -> Message:
    """Of homework, it tells only whether marking will be able to read it."""
    if GAP in working:
        raise InputError("web.has_gaps", gap=GAP)
    question = exam.questions[number - 1]
    voice, lang = paper.voice_of(question, voice), voice.settings.lang
    if not exam.sheet.is_homework:
        return _verdicts(question.exercise, review(question.exercise, working, voice), voice)
    said = voice.line("web.legible")
    if obstacle := homework.obstacle(exam, question, working, voice):
        said = voice.line("web.illegible", 0, "failure", problem=obstacle.message(lang))
    return {"marks": [], "summary": Markup().blocks([said], lang)}


def _verdicts(exercise: Exercise[Any], found: Review, voice: Voice) -> Message:
    lang, markup = voice.settings.lang, Markup()
    marks = []
    for line, remarks in reports.with_remarks(found, voice):
        if line.status != "unread" or line.error:
            html = markup.blocks([each._replace(indent=0) for each in remarks], lang)
            marks.append({"line": line.number, "status": line.status, "html": html})
    return {"marks": marks, "summary": markup.blocks(reports.conclusions(exercise, found, voice), lang)}
