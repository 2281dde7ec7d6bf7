"""Unifying a pair, a set or a system."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice

from aur import algorithms
from aur.algorithms.unification import robinson
from aur.algorithms.unification.multiequations import initial
from aur.algorithms.unification.outcomes import Unified
from aur.base.errors import InputError
from aur.events import Events
from aur.explain.lines import Block, Frame, Line, Report, Spans
from aur.explain.reasons import reason
from aur.explain.unification import runs
from aur.explain.voice import Voice, symbol
from aur.problems import Problem
from aur.syntax.parser import Reading
from aur.tutor import questions, replies
from aur.tutor.dialogue import Claimed, Dialogue
from aur.tutor.lessons import multiequations, rules, sets
from aur.tutor.lessons import robinson as robinson_lesson
from aur.tutor.misapplied import departure_from_run, in_unifier
from aur.tutor.mistakes import Mistake
from aur.tutor.replies import Written
from aur.tutor.tasks.task import LONGEST, WIDEST, Task
from aur.tutor.verdicts import check_report
from aur.tutor.walk import Walk

NEAREST = {"prolog": "robinson", "multiterms": "counters"}
"""What is practised instead of an algorithm that has no lesson."""
_LESSONS = {
    "robinson": robinson_lesson,
    "sets": sets,
    "rules": rules,
    "multieq": multiequations,
    "counters": multiequations,
}


class Unifying(Task[Written | None]):
    def __init__(self, problem: Problem, algorithm: str) -> None:
        self.problem, self.method = problem, algorithms.name_for(problem, NEAREST.get(algorithm, algorithm))
        self.walk = Walk(problem, self.method)
        self.terms = [*problem.terms, *(initial(problem)[0] if _LESSONS[self.method] is multiequations else ())]

    def sentence(self, voice: Voice) -> Spans:
        return voice.words(f"tasks.{self.problem.shape}")

    def data(self, voice: Voice) -> list[Block]:
        if self.problem.shape == "set":
            return [Line(runs.stated(self.problem, voice), 1)]
        if self.problem.shape == "pair":
            return [voice.equal(symbol(name), term) for name, term in zip("EF", self.problem.terms, strict=True)]
        return [voice.equal(*equation) for equation in self.problem.as_equations()]

    def read(self, reading: Reading, voice: Voice) -> Written | None:
        says_no = replies.claim(replies.phrase_in(reading), briefly=True) is not None
        try:
            return None if says_no else replies.written(reading, voice.settings.notation)
        except InputError as error:
            raise InputError("tutor.unifier_or_no") if error.key == "not_substitution" else error from None

    def judge(self, reply: Written | None, voice: Voice) -> Mistake | None:
        wrong = in_unifier(reply, self.walk.run(), voice)
        if wrong and reply and wrong.kind in ("not_unifier", "not_composed"):
            return wrong._replace(lines=[*wrong.lines, *departure_from_run(reply, self.walk.run(), voice)])
        return wrong

    def shown(self, voice: Voice) -> Spans:
        run = self.walk.run()
        return runs.unifier(run, voice) if isinstance(run.outcome, Unified) else voice.words("tutor.no")

    def prompt(self, voice: Voice) -> Spans:
        return questions.label(voice, symbol("σ"))

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        first = next(robinson.steps(self.problem))
        where = (
            voice.words("tasks.unify_where", pair=voice.terms(first.D)) if first.D else voice.words("tutor.hint_equal")
        )
        return voice.words("tasks.unify_hint"), where

    def is_too_large(self) -> bool:
        return (
            self.problem.width > WIDEST
            or any(max(step.E.width, step.F.width) > 2 * WIDEST for step in robinson.steps(self.problem))
            or any(islice(algorithms.load(self.method).steps(self.problem), LONGEST, None))
        )

    def teach(self, talk: Dialogue) -> Events:
        try:
            yield from super().teach(talk) if talk.mode == "exam" else _LESSONS[self.method].lesson(talk, self.walk)
            outcome = self.walk.run().outcome
        except Claimed as claimed:
            outcome = claimed.failure
        if isinstance(outcome, Unified):
            talk.tell(talk.voice.line("trace.unifiable", 0, "success"))
        else:
            why = talk.voice.line("trace.because", reason=reason(outcome, talk.voice))
            talk.tell(why, talk.voice.line("trace.not_unifiable", 0, "failure"))

    def rest(self, voice: Voice) -> Iterable[Frame]:
        return runs.trace(self.walk.run(), voice, first=self.walk.k)

    def check(self, reading: Reading, voice: Voice) -> Report:
        return check_report(self.problem, reading.whole, reading, voice)
