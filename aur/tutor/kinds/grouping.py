"""Gathering equations into multiequations."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.unification.multiequations import Multiequation, grouped
from aur.explain.lines import Block, Spans
from aur.explain.unification.multiequations import multiequation
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax.answers.working import Reply, Working
from aur.tutor.conclusions import conclusion, last_block, last_formula
from aur.tutor.exercise import Exercise
from aur.tutor.kinds.kind import Kind
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.multiequations import in_multiequations, multiequations_in


class Grouping(Exercise[list[Multiequation]]):
    method = "multiequation"

    def __init__(self, problem: Problem) -> None:
        self.problem, self.terms = problem, problem.terms
        self.right = [equation for equation in grouped(problem.groups) if equation.S]

    def data(self, voice: Voice) -> list[Block]:
        return [voice.equal(*equation) for equation in self.problem.as_equations()]

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        """They may come one on each line, after the equations or some steps."""
        results = last_formula(working)
        block = last_block(working)
        return conclusion(working, [working.reply(*block), *results] if len(block) > 1 else results)

    def read(self, reply: Reply) -> list[Multiequation]:
        return multiequations_in(reply)

    def judge(self, answer: list[Multiequation], voice: Voice) -> Mistake | None:
        wrong = in_multiequations(answer, self.right, "merge", voice)
        return wrong or (mistake(voice, "merge", "not_merged") if len(answer) > len(self.right) else None)

    def shown(self, voice: Voice) -> Spans:
        return voice.commas(multiequation(equation, voice) for equation in self.right) or voice.formula("∅")


KIND = Kind("multiequation", lambda arguments: Grouping(arguments.problem()))
