"""`entregar`: the student's own answers to a loaded sheet, as a file for the teacher."""

from __future__ import annotations

import os.path
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from pathlib import PurePath
from time import time_ns
from typing import Any, NamedTuple

from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.classroom import digests, homework, own_answers, paper
from aur.classroom.own_answers import OwnAnswers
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
from aur.syntax.sources import Source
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
    name, text = state.settings.sheets[-1]
    exam = exam_of(name, text)
    if not (yield from files.may_write(path, overwrite, call, state)):
        return
    kept = _KeptAnswers(name if state.settings.has_buttons else os.path.basename(name), exam, state)
    for number, answer, when in _from_the_journal(exam, state):
        yield from kept.put(number, answer, when)
    yield Gap()
    if state.typed and state.presence >= WATCHING:
        yield from _go_over(exam, kept, state)
    answers = yield from kept.texts()
    blank, count = homework.unanswered(answers), len(exam.questions)
    if len(blank) == count:
        raise InputError("classroom.no_own_answers")
    yield WriteFile(path, [homework.to_hand_in(exam, answers, voice, file=PurePath(path).stem)])
    yield state.show(voice.line("classroom.handed_in", name=path, answered=count - len(blank), count=count))
    if warning := homework.warning(exam, answers, voice):
        yield state.note(warning)
    yield data_only({"file": path, "questions": count, "unanswered": blank}, call)


class _KeptAnswers:
    """They are read afresh each time, since another terminal may be adding to them."""

    def __init__(self, name: str, exam: Exam, state: State) -> None:
        self._sheet, self._exam, self._state = digests.identity(name, exam), exam, state
        self._own: OwnAnswers = {}
        """Those given here, which count even if the disk refuses them."""

    def _read(self) -> Giving[OwnAnswers]:
        data, undated = (yield Recall(own_answers.FILE)), (yield Recall(own_answers.UNDATED_FILE))
        stored = own_answers.read(self._sheet, self._exam, data or b"", undated or b"")
        return own_answers.with_later(stored, self._own.items())

    def texts(self) -> Giving[list[str]]:
        return own_answers.texts(self._exam, (yield from self._read()))

    def put(self, number: int, text: str, when: int | None = None) -> Events:
        """Without a time, it is being written now, in place of the answer that there is."""
        question = digests.digests(self._exam)[number - 1]
        if when is None:
            answer = own_answers.replacing((yield from self._read()).get(question), text, time_ns() // 1_000_000)
        else:
            answer = own_answers.replacing(self._own.get(question), text, when)
        self._own[question] = answer
        record = own_answers.records(self._sheet, {question: answer})
        yield from keep(own_answers.FILE, record, self._state, append=True)


def _from_the_journal(exam: Exam, state: State) -> Iterator[tuple[int, str, int]]:
    """The answers that `comprobar`, `revisar` and `practica` have been given since the last time, in their order.

    Each has the number of its question, and the time at which it was given.
    """
    entries = list(islice(state.journal, state.handed_in, None))
    state.handed_in += len(entries)
    for entry in entries:
        given = _given_in(entry)
        if given and given.answer.strip() and (number := _number_of(given, exam)):
            yield number, given.answer, entry.time


class _Given(NamedTuple):
    exercise: Exercise[Any]
    place: Source | None
    """Where a loaded sheet has it, if it was named by its number there."""
    answer: str


def _given_in(entry: Entry) -> _Given | None:
    request = entry.request
    with suppress(InputError):
        if any(command.grades for command in named(first_word(request.text))):
            if not isinstance(call := understand(request), Call):
                return None
            setup, answer = grading.setup_and_answer(call)
            return _Given(setup.exercise, setup.place, answer)
        if request.working:
            return _Given(exercise_of(understand(request)), entry.place, request.working)
    return None


def _number_of(given: _Given, exam: Exam) -> int | None:
    """An exercise that was named by its number in a sheet is that question alone. Any other is the first like it."""
    identity = _identity(given.exercise)
    for number, question in enumerate(exam.questions, 1):
        is_elsewhere = given.place and given.place.file_and_line != question.item.source.file_and_line
        if not is_elsewhere and identity == _identity(question.exercise):
            return number
    return None


def _identity(exercise: Exercise[Any]) -> list[str]:
    return [bare_text(block.spans) for block in exercise.stated(Voice(Settings())) if isinstance(block, Line)]


def _go_over(exam: Exam, kept: _KeptAnswers, state: State) -> Events:
    """Each question with the answer that it has, which new lines replace. They are kept as they come."""
    yield state.show(state.voice.line("classroom.how_to_answer", 0, "aside"))
    for number, question in enumerate(exam.questions, 1):
        yield from _show(number, question, (yield from kept.texts())[number - 1], state)
        lines, goes_on = yield from _lines(state)
        if lines:
            yield from kept.put(number, "\n".join(lines))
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
