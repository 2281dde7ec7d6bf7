"""Merging some terms into a multiterm."""

from __future__ import annotations

from aur.algorithms.unification.multiterms import multiterm
from aur.algorithms.unification.outcomes import Clash
from aur.base.errors import InputError
from aur.events import Offer
from aur.explain.lines import Spans
from aur.explain.voice import Voice
from aur.syntax.answers.working import Reply
from aur.syntax.multiequations import terms_of
from aur.terms import Term, Var
from aur.tutor import mistakes, offers
from aur.tutor.exercise import OnTerms
from aur.tutor.kinds.kind import Kind
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.multiequations import common_part_in


class Merging(OnTerms[Term | None]):
    method = "multiterm"
    room = 5

    def read(self, reply: Reply) -> Term | None:
        """The multiterm, with the variables of each pair in aur's order."""
        if reply.means("inconsistent") or (given := common_part_in(reply)) is None:
            return None
        terms = terms_of(given)
        if isinstance(given, Var) or (given.args and terms == [given]) or isinstance(found := multiterm(terms), Clash):
            raise InputError("tutor.expected_multiterm")
        return found

    def judge(self, answer: Term | None, voice: Voice) -> Mistake | None:
        right = multiterm(self.terms)
        if isinstance(right, Clash):
            return None if answer is None else mistakes.clash_missed(*right, voice)
        if answer is None:
            return mistake(voice, "clash_false", why=voice.words("mistakes.has_common_part"))
        return None if answer == right else mistakes.departure(answer, right, voice)

    def offer(self, voice: Voice) -> Offer:
        return offers.multiterm(self.terms, voice)

    def shown(self, voice: Voice) -> Spans:
        right = multiterm(self.terms)
        return voice.words("tutor.no") if isinstance(right, Clash) else voice.term(right)


KIND = Kind("multiterm", lambda arguments: Merging(arguments.non_variables()))
