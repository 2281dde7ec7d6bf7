"""Finding the first disagreement of some terms."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.unification.disagreement import disagreement, disagreements, distinct
from aur.base.errors import InputError
from aur.events import Offer
from aur.explain.lines import Spans
from aur.explain.voice import Voice
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim, Saying
from aur.syntax.answers.working import Reply, Working
from aur.terms import Term
from aur.tutor import mistakes, offers
from aur.tutor.conclusions import conclusion, last_formula
from aur.tutor.exercise import OnTerms, those_of
from aur.tutor.kinds.kind import Kind
from aur.tutor.mistakes import Mistake, mistake


class Disagreeing(OnTerms[list[Term]]):
    method = "disagreement"

    def offer(self, voice: Voice) -> Offer:
        return offers.subterms_of(self.terms, voice, "say_unifiable")

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        named = [claim for claim in working.claims if claim.heading == "disagreement" or claim.label.letter == "D"]
        if named and not named[-1].is_denied:
            return conclusion(working, [working.reply(named[-1])], failures_are_local=True)

        def is_new(claim: Claim) -> bool:
            """Whether it repeats none of the exercise's terms."""
            return set(values.everything(working.reply(claim))).isdisjoint(self.terms)

        results = last_formula(working, is_new) or last_formula(working)
        return conclusion(working, results, failures_are_local=True)

    def read(self, reply: Reply) -> list[Term]:
        meanings = {said.meaning for said in reply.source if isinstance(said, Saying)}
        if meanings & {"fails", "clash", "occurs", "differ"}:
            raise InputError("tutor.expected_terms")
        if reply.is_nothing or "equal" in meanings or reply.means("equal_yes", "finished"):
            return []
        return values.several(reply)

    def judge(self, answer: list[Term], voice: Voice) -> Mistake | None:
        if disagreement(self.terms) is None:
            return mistake(voice, "equality", "are_equal") if answer else None
        if not answer:
            return mistakes.called_equal(self.terms, voice)
        return mistakes.in_disagreement(answer, self.terms, voice)

    def chances(self, mode: str) -> set[str]:
        found = disagreement(self.terms)
        return those_of(
            equality=True,
            too_shallow=found is not None and len(found.path) > 1,
            not_first=len(list(disagreements(self.terms))) > 1,
            symbol_only=found is not None and any(term.args for term in found.terms),
        )

    def shown(self, voice: Voice) -> Spans:
        found = disagreement(self.terms)
        return voice.terms(distinct(found.terms)) if found else voice.words("tutor.say_unifiable")


KIND = Kind("disagreement", lambda arguments: Disagreeing(arguments.members()))
