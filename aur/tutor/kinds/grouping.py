"""Gathering equations into multiequations."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.unification.multiequations import Multiequation, grouped
from aur.events import Offer
from aur.explain.lines import Block, Spans
from aur.explain.unification.multiequations import multiequation
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim
from aur.syntax.answers.working import Reply, Working
from aur.tutor import offers
from aur.tutor.conclusions import conclusion, last_block, last_formula
from aur.tutor.exercise import Exercise
from aur.tutor.following import Checked, Follower
from aur.tutor.kinds.kind import Kind
from aur.tutor.kinds.unifying.steps import Equations, Track
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.multiequations import in_multiequations, multiequations_in


class Grouping(Exercise[list[Multiequation]]):
    method = "multiequation"
    room = 5

    def __init__(self, problem: Problem) -> None:
        self.problem, self.terms = problem, problem.terms
        self.right = [equation for equation in grouped(problem.groups) if equation.S]

    def data(self, voice: Voice) -> list[Block]:
        return [voice.equal(*equation) for equation in self.problem.as_equations()]

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        """They may come one on each line, after the equations or some steps."""
        put_forward = [claim for claim in working.claims if claim.is_put_forward]
        all_of_them = [claim for claim in put_forward if values.has_multiequations(working.reply(claim))]
        several = [working.reply(*claims) for claims in (last_block(working), all_of_them) if len(claims) > 1]
        return conclusion(working, [*several, *last_formula(working)])

    def read(self, reply: Reply) -> list[Multiequation]:
        return multiequations_in(reply)

    def judge(self, answer: list[Multiequation], voice: Voice) -> Mistake | None:
        wrong = in_multiequations(answer, self.right, "merge", voice)
        return wrong or (mistake(voice, "merge", "not_merged") if len(answer) > len(self.right) else None)

    def follower(self, working: Working, voice: Voice) -> Follower[list[Multiequation]]:
        return Follower(working, voice) if self.is_too_large() else Grouper(self.problem, working, voice)

    def offer(self, voice: Voice) -> Offer:
        return offers.multiequations(self.terms, voice)

    def shown(self, voice: Voice) -> Spans:
        return voice.commas(multiequation(equation, voice) for equation in self.right) or voice.formula("∅")


class Grouper(Follower[list[Multiequation]]):
    """Each line may equate only what the equations do."""

    def __init__(self, problem: Problem, working: Working, voice: Voice) -> None:
        super().__init__(working, voice)
        self._track = Track(problem.groups)

    def claim(self, claim: Claim) -> Checked | None:
        groups = values.equated(self.working.reply(claim)) if claim.is_put_forward else None
        if groups is None:
            return None
        step = Equations(groups)
        wrong = step.mistake(self._track, self.voice)
        self._track = step.taken(self._track, is_right=not wrong)
        return Checked(wrong)


KIND = Kind("multiequation", lambda arguments: Grouping(arguments.problem()))
