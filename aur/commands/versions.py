"""Fair versions of a sheet: "no" throughout passes none of them, and they all take like work.

A version starts as its seed draws it. Then its generated exercises give way to spare ones, one at a time, until each
`generar` meets a standard that is the same in every version.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random
from statistics import median
from typing import NamedTuple

from aur.classroom import fairness
from aur.classroom.sheet import Exam, ExamQuestion
from aur.commands.exams import Draw, Examiner, batch, solve, with_questions
from aur.explain.lines import bare_text
from aur.explain.voice import Voice

TOLERANCE = 0.1
"""How far the work of a `generar` may be from the usual, as a share of it."""
_SAMPLE = 40
"""How many exercises tell what is usual."""
_SPARES = 40
"""How many are tried, for each one that a `generar` draws."""
_CHARACTERS_IN_A_LINE = 10


class Weighed(NamedTuple):
    question: ExamQuestion
    is_negative: bool
    work: float


class Standard(NamedTuple):
    """What the exercises of one `generar` add up to."""

    negatives: int
    work: float

    def distance(self, chosen: Sequence[Weighed]) -> tuple[int, float]:
        """(0, 0) if they meet it. The negatives matter first."""
        negatives, work = sum(each.is_negative for each in chosen), sum(each.work for each in chosen)
        return abs(negatives - self.negatives), max(0, abs(work - self.work) - TOLERANCE * self.work)


def versions(examiner: Examiner, count: int) -> Iterator[Exam]:
    first = examiner.exam(1)
    if first.sheet.errors:
        yield first
        return
    draws = list(examiner.draws.values())
    quotas = _quotas(first, draws)
    standards = [_standard(draw, quotas[draw.first], Random(f"{examiner.seed}/usual")) for draw in draws]
    for version in range(1, count + 1):
        exam, random = examiner.exam(version), Random(f"{examiner.seed}/{version}/spares")
        questions = list(exam.questions)
        for draw, standard in zip(draws, standards, strict=True):
            questions[draw.first : draw.first + draw.size] = _evened(draw.of(exam), draw, standard, random)
        yield with_questions(exam.sheet, questions)


def work_of(question: ExamQuestion) -> float:
    """The lines of its worked solution, with those that its result would fill."""
    settings = question.settings._replace(lang="es", detail=True, trees=False)
    lines = sum(len(frame.blocks) for frame in solve(question._replace(settings=settings), "es").frames())
    result = bare_text(question.exercise.shown(Voice(question.exercise.settings(settings))))
    return lines + len(result) / _CHARACTERS_IN_A_LINE


def _weighed(question: ExamQuestion) -> Weighed:
    return Weighed(question, question.exercise.is_negative(), work_of(question))


def _quotas(exam: Exam, draws: Sequence[Draw]) -> dict[int, int]:
    """How many negatives each draw has, by its `first`: as many as in this exam, or fewer if those would pass.

    Never more than half, or the class would soon know which questions are a "no" in every version.
    """
    quotas, for_no = {}, fairness.points_for_no(exam.questions)
    for draw in draws:
        negatives = sum(question.exercise.is_negative() for question in draw.of(exam))
        quotas[draw.first] = min(negatives, draw.size // 2)
        for_no -= (negatives - quotas[draw.first]) * draw.item.points
    while fairness.passes(for_no, exam) and any(quotas.values()):
        most = max(draws, key=lambda draw: quotas[draw.first] / draw.size)
        quotas[most.first] -= 1
        for_no -= most.item.points
    return quotas


def _spares(draw: Draw, random: Random) -> Iterator[Weighed]:
    while True:
        yield from map(_weighed, batch(draw.item, draw.call, random))


def _standard(draw: Draw, negatives: int, random: Random) -> Standard:
    sample = list(islice(_spares(draw, random), _SAMPLE))

    def usual(is_negative: bool) -> float:
        alike = [each for each in sample if each.is_negative == is_negative]
        return median(each.work for each in alike or sample)

    return Standard(negatives, work=negatives * usual(True) + (draw.size - negatives) * usual(False))


def _evened(drawn: Sequence[ExamQuestion], draw: Draw, standard: Standard, random: Random) -> list[ExamQuestion]:
    """The nearest to the standard that the spares allow."""
    chosen = [_weighed(question) for question in drawn]
    spares = islice(_spares(draw, random), _SPARES * draw.size)
    while any(standard.distance(chosen)) and (spare := next(spares, None)):
        if all(each.question.item != spare.question.item for each in chosen):
            places = random.sample(range(draw.size), draw.size)  # or the first negative would always be the one to go
            swapped = [[*chosen[:place], spare, *chosen[place + 1 :]] for place in places]
            chosen = min([chosen, *swapped], key=standard.distance)
    return [each.question for each in chosen]
