"""A sheet with its questions worked out: settings made, exercises drawn, and entries of the texts written out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from random import Random
from typing import NamedTuple

from aur.base.errors import InputError
from aur.base.settings import LARGEST_SEED, Settings
from aur.classroom.sheet import Exam, ExamQuestion, Item, Sheet
from aur.commands import textbook
from aur.commands.dispatch import as_asked, understand
from aur.commands.interpreter import answer
from aur.commands.posing import exercise_of, is_an_exercise
from aur.commands.registry import Call
from aur.commands.request import Request
from aur.explain.lines import Report
from aur.syntax.sources import Source
from aur.tutor.statements import setting_statements

_TRIES = 25


class Draw(NamedTuple):
    """A `generar` of a sheet."""

    item: Item
    call: Call
    first: int
    """Where its exercises start among the questions."""
    size: int

    def of(self, exam: Exam) -> Sequence[ExamQuestion]:
        return exam.questions[self.first : self.first + self.size]


class Examiner:
    """Without a seed, the sheet's statements stand for one, so that its paper, its key and its marking agree."""

    def __init__(self, sheet: Sheet, settings: Settings, seed: int | None) -> None:
        self.sheet, self.settings = sheet, settings
        self.seed = "".join(item.source.text for item in sheet.items) if seed is None else seed
        self.draws: dict[int, Draw] = {}
        """By their place in the sheet, once an exam has been made."""
        self._negatives: dict[int, int] = {}
        """For each `generar`, how many of its exercises have no as their answer. Each version draws as many."""

    def exam(self, version: int = 0) -> Exam:
        """Its sheet has everything written out, and the errors found. `commands.versions` makes the versions fair."""

        def seeded(seed: int | str) -> Random:
            return Random(f"{seed}/{version}" if version else seed)

        settings, random, questions, errors = (
            self.settings,
            seeded(self.seed),
            list[ExamQuestion](),
            [*self.sheet.errors],
        )
        for place, item in enumerate(self.sheet.items):
            try:
                item = item._replace(source=as_asked(item.source, settings))
                asked = understand(Request(item.source.text, settings))
                if not isinstance(asked, Call) or is_an_exercise(asked):
                    questions.append(ExamQuestion(item, settings, exercise_of(asked)))
                elif asked.command.set:
                    settings = asked.command.set(asked)
                elif asked.command.english == "seed":
                    random = seeded(asked.whole_number(0, -LARGEST_SEED, LARGEST_SEED))
                elif asked.command.random:
                    drawn = self._drawn(place, item, asked, random)
                    self.draws[place] = Draw(item, asked, first=len(questions), size=len(drawn))
                    questions += drawn
                elif asked.command.group == "textbook" and asked.command.act:
                    rows = textbook.select(asked)
                    questions += [_question(item, row.source.text, row.settings(settings)) for row in rows]
                elif asked.command.english == "end":
                    break
                else:
                    raise InputError("classroom.no_question", name=asked.command.name(settings.lang))
            except InputError as error:
                errors.append((item.source, error))
        return with_questions(self.sheet._replace(version=version or self.sheet.version, errors=errors), questions)

    def _drawn(self, place: int, item: Item, call: Call, random: Random) -> list[ExamQuestion]:
        for _ in range(_TRIES):
            drawn = batch(item, call, random)
            negatives = sum(1 for question in drawn if question.exercise.is_negative())
            if self._negatives.setdefault(place, negatives) == negatives:
                break
        return drawn


def batch(item: Item, call: Call, random: Random) -> list[ExamQuestion]:
    """What a `generar` draws next."""
    report = replace(call, request=call.request._replace(seed=random.getrandbits(48))).report()
    settings = call.settings
    for text in report.data()["settings"]:
        settings = textbook.setting(text, settings)
    return [_question(item, text, settings) for text in report.exercises]


def with_questions(sheet: Sheet, questions: Sequence[ExamQuestion]) -> Exam:
    return Exam(sheet._replace(items=list(_written_out(questions))), questions)


def _question(item: Item, text: str, settings: Settings) -> ExamQuestion:
    exercise = exercise_of(understand(Request(text, settings)))
    return ExamQuestion(item._replace(source=item.source._replace(text=text)), settings, exercise)


def repose(question: ExamQuestion, settings: Settings) -> ExamQuestion:
    return _question(question.item, question.item.source.text, settings)


def _written_out(questions: Sequence[ExamQuestion]) -> Iterator[Item]:
    """Each question after the settings that change for it."""
    before: list[str] = []
    for question in questions:
        needed = setting_statements(question.settings, ("variables", "notation", "algorithm", "composition", "program"))
        yield from (Item(Source(text), is_setting=True) for text in needed if text not in before)
        yield question.item
        before = needed


def solve(question: ExamQuestion, lang: str) -> Report:
    settings = question.settings._replace(lang=lang, pause=False, full=True)
    return answer(Request(question.item.source.text, settings))
