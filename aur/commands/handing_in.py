"""`entregar`: the student's own answers to a loaded sheet, as a file for the teacher."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from typing import Any

from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.classroom import homework, paper
from aur.classroom.sheet import Exam, ExamQuestion
from aur.commands import files, grading, textbook
from aur.commands.dispatch import understand
from aur.commands.exams import Examiner
from aur.commands.journal import Entry
from aur.commands.posing import exercise_of
from aur.commands.records import data_only, keep
from aur.commands.registry import Call, acts, named
from aur.commands.state import WATCHING, State
from aur.events import Events, Gap, Giving, Recall, WriteFile
from aur.explain.lines import Line, Span, bare_text
from aur.explain.voice import Voice
from aur.syntax import replies
from aur.syntax.statements import first_word
from aur.tutor.exercise import Exercise


@lru_cache(maxsize=16)
def exam_of(name: str, text: str) -> Exam:
    """Of a loaded sheet, which has its settings and its exercises written out."""
    return Examiner(textbook.sheet_in(text, name), Settings(), None).exam()


@acts("entregar", "submit", "tutor", 1, 2, "entrega", takes="path")
def submit(call: Call, state: State) -> Events:
    path, voice = files.path_of(call, state), state.voice
    overwrite = len(call.args) == 2 and bool(call.choice(1, files.OVERWRITE))
    if not state.settings.sheets:
        raise InputError("classroom.no_sheet")
    exam = exam_of(*state.settings.sheets[-1])
    if not (yield from files.may_write(path, overwrite, call, state)):
        return
    answers = homework.read_answers((yield Recall(homework.FILE)) or b"") | dict(_from_the_journal(exam, state))
    yield from keep(homework.FILE, homework.written_answers(answers), state)
    yield Gap()
    if state.typed and state.presence >= WATCHING:
        yield from _go_over(exam, answers, state)
    blank = homework.unanswered(exam, answers)
    if len(blank) == len(exam.questions):
        raise InputError("classroom.no_own_answers")
    yield WriteFile(path, [homework.to_hand_in(exam, answers, voice)])
    count = len(exam.questions)
    yield state.show(voice.line("classroom.handed_in", name=path, answered=count - len(blank), count=count))
    if warning := homework.warning(exam, answers, voice):
        yield state.note(warning)
    yield data_only({"file": path, "questions": count, "unanswered": blank}, call)


def _from_the_journal(exam: Exam, state: State) -> Iterator[tuple[str, str]]:
    """The answers that `comprobar`, `revisar` and `practica` have been given since the last time, in their order."""
    entries = list(islice(state.journal, state.handed_in, None))
    state.handed_in += len(entries)
    for exercise, answer in filter(None, map(_answered, entries)):
        for question in exam.questions:
            if answer.strip() and _identity(exercise) == _identity(question.exercise):
                yield homework.key(question), answer


def _answered(entry: Entry) -> tuple[Exercise[Any], str] | None:
    request = entry.request
    with suppress(InputError):
        if any(command.grades for command in named(first_word(request.text))):
            call = understand(request)
            return grading.exercise_and_answer(call) if isinstance(call, Call) else None
        if request.working:
            return exercise_of(understand(request)), request.working
    return None


def _identity(exercise: Exercise[Any]) -> list[str]:
    return [bare_text(block.spans) for block in exercise.stated(Voice(Settings())) if isinstance(block, Line)]


def _go_over(exam: Exam, answers: dict[str, str], state: State) -> Events:
    """Each question with the answer that it has, which new lines replace. They are kept as they come."""
    yield state.show(state.voice.line("classroom.how_to_answer", 0, "aside"))
    for number, question in enumerate(exam.questions, 1):
        yield from _show(number, question, answers.get(homework.key(question), ""), state)
        lines, goes_on = yield from _lines(state)
        if lines:
            answers[homework.key(question)] = "\n".join(lines)
            yield from keep(homework.FILE, homework.written_answers(answers), state)
        if not goes_on:
            return


def _show(number: int, question: ExamQuestion, answer: str, state: State) -> Events:
    voice = state.voice
    heading = Line((Span(paper.heading(number, question, voice), "label"),))
    given = [Line(voice.formula(line), 1) for line in answer.splitlines()]
    so_far = [voice.line("classroom.your_answer"), *given] if given else []
    yield state.show(Line(()), heading, *paper.asked(question, voice), *so_far)


def _lines(state: State) -> Giving[tuple[list[str], bool]]:
    """Up to an empty line, and whether the next question is wanted."""
    lines: list[str] = []
    while True:
        line = yield grading.ask_for_line(len(lines) + 1, state.voice)
        if line is None or replies.means(line, "end_of_working"):
            return lines, False
        if replies.is_blank(line):
            return lines, True
        lines.append(line)
