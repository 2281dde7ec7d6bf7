"""The operations on terms: disagreement, occur check, common part, multiterm and grouping."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.unification.disagreement import disagreement, distinct
from aur.algorithms.unification.multiequations import Multiequation, decompose, grouped
from aur.algorithms.unification.multiterms import multiterm
from aur.algorithms.unification.outcomes import Clash
from aur.base.errors import InputError
from aur.events import Offer
from aur.explain.lines import Block, Spans
from aur.explain.unification.multiequations import multiequation
from aur.explain.unification.operations import term_lines
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax.multiequations import terms_of
from aur.syntax.operators import labelled
from aur.syntax.parser import Reading
from aur.terms import T, Term, Var, occurs
from aur.tutor import mistakes, offers, replies
from aur.tutor.mistakes import Mistake, mistake, together
from aur.tutor.multiequations import NO_COMMON_PART, in_common_part, in_multiequations, multiequations_in
from aur.tutor.replies import NOTHING
from aur.tutor.tasks.task import Task


class OnTerms(Task[T]):
    def __init__(self, terms: Sequence[Term]) -> None:
        self.terms = terms

    def data(self, voice: Voice) -> list[Block]:
        return [*term_lines(self.terms, voice)]


class Disagreeing(OnTerms[list[Term]]):
    method = "disagreement"

    def offer(self, voice: Voice) -> Offer:
        return Offer(offers.sayings(voice, "say_unifiable"), terms=self.terms)

    def read(self, reading: Reading, voice: Voice) -> list[Term]:
        phrase = replies.phrase_in(reading)
        return [] if phrase in NOTHING or replies.says_equal(phrase) else replies.several_in(reading)

    def judge(self, reply: list[Term], voice: Voice) -> Mistake | None:
        if disagreement(self.terms) is None:
            return mistake(voice, "equality", "are_equal") if reply else None
        return mistakes.in_disagreement(reply, self.terms, voice) if reply else mistakes.called_equal(self.terms, voice)

    def shown(self, voice: Voice) -> Spans:
        found = disagreement(self.terms)
        return voice.terms(distinct(found.terms)) if found else voice.words("tutor.say_unifiable")


class Occurring(OnTerms[bool]):
    method, form = "occurs", "choice"

    def __init__(self, variable: Var, term: Term) -> None:
        self.variable, self.term, self.terms = variable, term, [variable, term]

    def sentence(self, voice: Voice) -> Spans:
        return voice.words("tasks.occurs", variable=self.variable)

    def data(self, voice: Voice) -> list[Block]:
        return [*term_lines([self.term], voice)]

    def read(self, reading: Reading, voice: Voice) -> bool:
        return replies.yes_or_no(replies.phrase_in(reading), "occurs")

    def judge(self, reply: bool, voice: Voice) -> Mistake | None:
        wrong = mistakes.occurs_false if reply else mistakes.occurs_missed
        return None if reply == occurs(self.variable, self.term) else wrong(self.variable, self.term, voice)

    def shown(self, voice: Voice) -> Spans:
        return voice.words("tutor.yes" if occurs(self.variable, self.term) else "tutor.no")


class Overlaying(OnTerms[tuple[Term | None, list[Multiequation] | None]]):
    """The common part, and after it the frontier if the student gives one."""

    method = "common_part"

    def read(self, reading: Reading, voice: Voice) -> tuple[Term | None, list[Multiequation] | None]:
        if replies.phrase_in(reading) in NO_COMMON_PART:
            return None, None
        common, *frontier = (_without_label(term, "CF") for term in reading.terms)
        return reading.tidy(common)[0], multiequations_in(reading._replace(terms=frontier)) if frontier else None

    def judge(self, reply: tuple[Term | None, list[Multiequation] | None], voice: Voice) -> Mistake | None:
        parts, (common, frontier) = decompose(self.terms), reply
        in_frontier = None
        if frontier is not None and not isinstance(parts, Clash):
            in_frontier = in_multiequations(frontier, parts.frontier, "frontier", voice)
        return together([in_common_part(common, self.terms, voice), in_frontier])

    def shown(self, voice: Voice) -> Spans:
        parts = decompose(self.terms)
        return voice.words("tutor.no") if isinstance(parts, Clash) else voice.term(parts.common)


def _without_label(term: Term, labels: str) -> Term:
    named = labelled(term, "=", ":")
    return named[1] if named and named[0].name in tuple(labels) else term


class Merging(OnTerms[Term | None]):
    method = "multiterm"

    def read(self, reading: Reading, voice: Voice) -> Term | None:
        """The multiterm, with the variables of each pair in aur's order."""
        if replies.phrase_in(reading) in (*NO_COMMON_PART, "inconsistentes", "inconsistent"):
            return None
        (given,) = reading.tidy(reading.whole)
        terms = terms_of(given)
        if isinstance(given, Var) or (given.args and terms == [given]) or isinstance(found := multiterm(terms), Clash):
            raise InputError("tutor.expected_multiterm")
        return found

    def judge(self, reply: Term | None, voice: Voice) -> Mistake | None:
        right = multiterm(self.terms)
        if isinstance(right, Clash):
            return None if reply is None else mistakes.clash_missed(*right, voice)
        if reply is None:
            return mistake(voice, "clash_false", why=voice.words("mistakes.has_common_part"))
        return None if reply == right else mistakes.departure(reply, right, voice)

    def shown(self, voice: Voice) -> Spans:
        right = multiterm(self.terms)
        return voice.words("tutor.no") if isinstance(right, Clash) else voice.term(right)


class Grouping(Task[list[Multiequation]]):
    method = "multiequation"

    def __init__(self, problem: Problem) -> None:
        self.problem, self.terms = problem, problem.terms
        self.right = [equation for equation in grouped(problem.groups) if equation.S]

    def data(self, voice: Voice) -> list[Block]:
        return [voice.equal(*equation) for equation in self.problem.as_equations()]

    def read(self, reading: Reading, voice: Voice) -> list[Multiequation]:
        return multiequations_in(reading)

    def judge(self, reply: list[Multiequation], voice: Voice) -> Mistake | None:
        wrong = in_multiequations(reply, self.right, "merge", voice)
        return wrong or (mistake(voice, "merge", "not_merged") if len(reply) > len(self.right) else None)

    def shown(self, voice: Voice) -> Spans:
        return voice.commas(multiequation(equation, voice) for equation in self.right) or voice.formula("∅")
