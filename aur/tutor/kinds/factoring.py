"""The binary factors of a clause."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from aur.algorithms.resolution.refutation import Derived, factors_of
from aur.algorithms.unification.disagreement import distinct
from aur.base.errors import InputError
from aur.events import Offer
from aur.explain.lines import Block, Spans
from aur.explain.resolution.reading import clause_spans
from aur.explain.voice import Voice, symbol
from aur.problems import Clause
from aur.syntax.answers import values
from aur.syntax.answers.working import Reply, Working
from aur.syntax.formulas.clauses import one_clause
from aur.tutor import clauses, offers
from aur.tutor.clause_results import ClauseFinder
from aur.tutor.conclusions import conclusion
from aur.tutor.exercise import Exercise
from aur.tutor.kinds.kind import Kind
from aur.tutor.mistakes import Mistake, mistake, together

_MOST_LITERALS = 12


class Factoring(Exercise[list[Clause]]):
    method, form, subject = "factors", "free", "clauses"
    room = 6

    def __init__(self, clause: Clause) -> None:
        self.terms = self.clause = distinct(clause)
        if len(self.clause) > _MOST_LITERALS:
            raise InputError("logic.too_long_to_ask")
        self.right = clauses.without_variants(line.clause for line in factors_of(Derived(self.clause)))

    def data(self, voice: Voice) -> list[Block]:
        return [voice.equal(symbol("C"), clause_spans(self.clause, voice))]

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        return conclusion(working, self.follower(working, voice).results(), failures_are_local=True)

    def read(self, reply: Reply) -> list[Clause]:
        if reply.is_nothing:
            return []
        if reply.conclusion:
            raise InputError("tutor.yes_but_which")
        found = values.clauses(reply, len(self.right))
        return [] if found == [()] else found  # no factor is empty, so `[]` says that there is none

    def judge(self, answer: list[Clause], voice: Voice) -> Mistake | None:
        if wrong := together(self._in_factor(clause, voice) for clause in answer):
            return wrong
        if not all(clauses.among(clause, answer) for clause in self.right):
            return mistake(voice, "incomplete", "factor_missing")
        return None

    def _in_factor(self, clause: Clause, voice: Voice) -> Mistake | None:
        return clauses.in_step(clause, [self.clause], voice)

    def follower(self, working: Working, voice: Voice) -> ClauseFinder:
        return ClauseFinder([self.clause], partial(self._in_factor, voice=voice), working, voice)

    def offer(self, voice: Voice) -> Offer:
        return offers.clauses(self.clause, voice, "no")

    def shown(self, voice: Voice) -> Spans:
        return voice.commas(clause_spans(clause, voice) for clause in self.right) or voice.words("tutor.no")


KIND = Kind("factors", lambda arguments: Factoring(one_clause(arguments.formulas("clause"))))
