"""The exercise: give a prenex form, a Skolem form or the clauses, by any right route."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.resolution.normal_forms import NormalForm
from aur.base.errors import InputError
from aur.events import Events, Offer
from aur.explain.lines import Block, Spans
from aur.explain.resolution.reading import formula_lines
from aur.explain.voice import Voice
from aur.formulas import Formula, atoms
from aur.syntax.answers.names import FormulaNames, Names
from aur.syntax.answers.working import Reply, Working
from aur.syntax.formulas.reader import Argument
from aur.tutor.dialogue import Dialogue
from aur.tutor.exercise import Exercise
from aur.tutor.formula_chances import chances_in_forms
from aur.tutor.kinds.converting import practice
from aur.tutor.kinds.converting.follower import Converter
from aur.tutor.kinds.converting.judge import FormJudge
from aur.tutor.kinds.converting.reading import awaits_formulas, formulas_in, results
from aur.tutor.mistakes import Mistake

MOST_CLAUSES = 40
"""A form with more cannot be asked of anyone."""


class Converting(Exercise[list[Formula]]):
    form, subject = "free", "formulas"
    room = 9

    def __init__(self, formulas: Sequence[Formula], goal: NormalForm, convention: str) -> None:
        self.method, self.terms = goal, atoms(*formulas)
        self._judge = FormJudge(formulas, goal, convention)
        if not 0 < len(self._judge.solution) <= MOST_CLAUSES:
            raise InputError("logic.too_long_to_ask")

    def names(self, voice: Voice) -> Names:
        return FormulaNames(self._judge.formulas, voice.settings)

    def data(self, voice: Voice) -> list[Block]:
        return [*formula_lines(Argument(self._judge.formulas), voice, 1)]

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        return results(working, self._judge)

    def read(self, reply: Reply) -> list[Formula]:
        return formulas_in(reply)

    def judge(self, answer: list[Formula], voice: Voice) -> Mistake | None:
        return self._judge.in_result(answer, voice)

    def offer(self, voice: Voice) -> Offer:
        return practice.offer_for(self.method, self._judge.formulas, self._judge.solution, voice)

    def shown(self, voice: Voice) -> Spans:
        return practice.listed(self._judge.solution, voice)

    def follower(self, working: Working, voice: Voice) -> Converter:
        return Converter(self._judge, working, voice)

    def awaits(self, so_far: Working, line: Working) -> bool:
        return awaits_formulas(so_far, line, self._judge)

    def chances(self, mode: str) -> set[str]:
        return chances_in_forms(self._judge.formulas, self._judge.goal)

    def teach(self, talk: Dialogue) -> Events:
        if talk.mode == "guided":
            yield from practice.convert(talk, self._judge)
        else:
            talk.situate(*self.data(talk.voice))
            question, offer = self.last_question(talk.voice), self.offer(talk.voice)
            if self.method == "clauses":
                yield from practice.ask_in_parts(talk, question, offer)
            else:
                yield from talk.ask(question, offer)
