"""Telling the variables of a term from its constants and functions."""

from __future__ import annotations

from collections.abc import Sequence

from aur.base.errors import InputError
from aur.events import KeyGroup, Offer
from aur.explain.lines import Spans
from aur.explain.notes import which_variables
from aur.explain.voice import Voice
from aur.syntax.answers import values
from aur.syntax.answers.working import Reply, Working
from aur.terms import Term, Var, subterms, variables
from aur.tutor import offers
from aur.tutor.conclusions import conclusion, last_formula
from aur.tutor.exercise import OnTerms
from aur.tutor.kinds.kind import Kind
from aur.tutor.mistakes import Mistake, mistake


class Spotting(OnTerms[list[Term]]):
    method = "variables_of"
    room = 1

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        in_a_sentence = [working.reply(claim) for claim in working.claims[-1:] if claim.is_put_forward]  # `solo X`
        return conclusion(working, last_formula(working) or in_a_sentence, failures_are_local=True)

    def read(self, reply: Reply) -> list[Term]:
        if reply.is_nothing:
            return []
        if reply.conclusion:
            raise InputError("tutor.yes_but_which")
        return values.terms(reply)

    def judge(self, answer: list[Term], voice: Voice) -> Mistake | None:
        right = variables(*self.terms)
        if extra := next((term for term in answer if term not in right), None):
            if isinstance(extra, Var):
                raise InputError("tutor.unknown_name", name=extra.name[:40])
            key = "compound_is_no_variable" if extra.args else "not_a_variable"
            return mistake(voice, "not_a_variable", key, term=extra, rule=which_variables(voice))
        return None if set(answer) == set(right) else mistake(voice, "incomplete", "variable_missing")

    def shown(self, voice: Voice) -> Spans:
        found = variables(*self.terms)
        return voice.terms(found) if found else voice.words("tutor.none")

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        return which_variables(voice), voice.words("tasks.variables_of_where")

    def offer(self, voice: Voice) -> Offer:
        inside = subterms(*(argument for term in self.terms for argument in term.args or [term]))
        parts = offers.listed(map(voice.term, inside))
        return Offer(offers.sayings(voice, "none"), [KeyGroup(parts, most=len(parts))])


KIND = Kind("variables_of", lambda arguments: Spotting([arguments.term(0)]))
