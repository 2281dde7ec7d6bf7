"""Applying a substitution, composing two, and deciding whether one is more general."""

from __future__ import annotations

from aur.algorithms.unification.composition import composition
from aur.algorithms.unification.disagreement import distinct
from aur.algorithms.unification.generality import Mismatch, match, requirements
from aur.events import Events, Offer
from aur.explain.lines import Block, Spans
from aur.explain.unification.matching import requirement
from aur.explain.unification.substitutions import FIRST, SECOND
from aur.explain.voice import Voice, symbol
from aur.substitutions import Substitution, apply
from aur.syntax.operators import is_bare, split
from aur.syntax.parser import Reading
from aur.terms import Term, is_a
from aur.tutor import misapplied, offers, questions, replies
from aur.tutor.dialogue import Dialogue
from aur.tutor.lessons import substitutions as lessons
from aur.tutor.mistakes import Mistake, whole
from aur.tutor.replies import NONE, Written
from aur.tutor.tasks.task import WIDEST, Task


def sides(*sigmas: Substitution) -> list[Term]:
    return [side for sigma in sigmas for binding in sigma.items() for side in binding]


def _both(first: Substitution, second: Substitution, voice: Voice) -> list[Block]:
    return [voice.equal(FIRST, voice.bindings(first.items())), voice.equal(SECOND, voice.bindings(second.items()))]


class Applying(Task[list[Term]]):
    """The instance of a set or of a clause may come in any order."""

    method, form = "apply", "terms"

    def __init__(self, sigma: Substitution, term: Term) -> None:
        self.sigma, self.term, self.terms = sigma, term, [*sides(sigma), term]
        self._is_set = is_bare(term, "{}")
        self._parts = split(term.args[0], ",") if self._is_set else split(term, "∨") if is_a(term, "∨", 2) else []

    def data(self, voice: Voice) -> list[Block]:
        return [
            voice.equal(symbol("E"), whole(self.term, voice)),
            voice.equal(symbol("σ"), voice.bindings(self.sigma.items())),
        ]

    def read(self, reading: Reading, voice: Voice) -> list[Term]:
        if self._is_set:
            return replies.terms_in(reading)
        return list(reading.tidy(*split(reading.whole, "∨", ";") if self._parts else [reading.whole]))

    def judge(self, reply: list[Term], voice: Voice) -> Mistake | None:
        if self._parts:
            return misapplied.in_instances(reply, self._parts, self.sigma, voice)
        return misapplied.in_instance(reply[0], self.term, self.sigma, voice)

    def shown(self, voice: Voice) -> Spans:
        if self._is_set:
            return voice.terms(distinct(apply(self.sigma, self._parts)))
        return whole(self.sigma.apply(self.term), voice)

    def prompt(self, voice: Voice) -> Spans:
        return questions.label(voice, voice.instance(symbol("E"), symbol("σ")))

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        return questions.applying(voice, self.sigma, [self.term])

    def is_too_large(self) -> bool:
        return super().is_too_large() or self.sigma.apply(self.term).width > 2 * WIDEST


class Composing(Task[Written]):
    method, form = "compose", "terms"

    def __init__(self, first: Substitution, second: Substitution) -> None:
        self.first, self.second, self.terms = first, second, sides(first, second)
        self.done = composition(first, second)

    def sentence(self, voice: Voice) -> Spans:
        return voice.words("tasks.compose", name=voice.then(FIRST, SECOND), first=FIRST, second=SECOND)

    def data(self, voice: Voice) -> list[Block]:
        return _both(self.first, self.second, voice)

    def read(self, reading: Reading, voice: Voice) -> Written:
        return replies.written(reading, voice.settings.notation)

    def judge(self, reply: Written, voice: Voice) -> Mistake | None:
        return misapplied.in_composition(reply, self.done, (FIRST, SECOND), voice)

    def shown(self, voice: Voice) -> Spans:
        return voice.bindings(self.done.result.items())

    def prompt(self, voice: Voice) -> Spans:
        return questions.label(voice, voice.then(FIRST, SECOND))

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        return questions.composing(voice, self.done, (FIRST, SECOND))

    def offer(self, voice: Voice) -> Offer:
        return offers.unifier_from([*self.first.items(), *self.done.updated, *self.second.items()], voice)

    def is_too_large(self) -> bool:
        return super().is_too_large() or sum(term.width for term in self.done.result.values()) > 2 * WIDEST

    def steps(self, talk: Dialogue) -> Events:
        if talk.mode == "guided" or (talk.mode == "brief" and talk.drill == "applying"):
            talk.tell(talk.voice.line("tutor.order", first=FIRST, second=SECOND))
            yield from lessons.updates(talk, self.first, self.second)


class Comparing(Task[Written | None]):
    method = "more_general"

    def __init__(self, first: Substitution, second: Substitution) -> None:
        self.first, self.second, self.terms = first, second, sides(first, second)
        self.wanted = requirements(first, second)

    def sentence(self, voice: Voice) -> Spans:
        goal = voice.formula(SECOND, " = ", voice.then(FIRST, symbol("λ")))
        return voice.words("tasks.more_general", first=FIRST, second=SECOND, name=symbol("λ"), goal=goal)

    def data(self, voice: Voice) -> list[Block]:
        return _both(self.first, self.second, voice)

    def read(self, reading: Reading, voice: Voice) -> Written | None:
        return None if replies.phrase_in(reading) in NONE else replies.written(reading, voice.settings.notation)

    def judge(self, reply: Written | None, voice: Voice) -> Mistake | None:
        return misapplied.in_match(reply, self.wanted, voice)

    def shown(self, voice: Voice) -> Spans:
        found = match(self.wanted)
        return voice.words("tutor.no") if isinstance(found, Mismatch) else voice.bindings(found.items())

    def prompt(self, voice: Voice) -> Spans:
        return questions.label(voice, symbol("λ"))

    def offer(self, voice: Voice) -> Offer:
        alone = (found for each in self.wanted if not isinstance(found := match([each]), Mismatch))
        pairs = [*self.second.items(), *(pair for found in alone for pair in found.items())]
        return offers.unifier_from(pairs, voice)._replace(choices=offers.sayings(voice, "no"))

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        turns = voice.commas(
            voice.words("tasks.turn", general=each.general, specific=each.specific) for each in self.wanted
        )
        return voice.words("tasks.more_general_hint"), voice.words("tasks.more_general_where", turns=turns)

    def steps(self, talk: Dialogue) -> Events:
        if talk.mode == "guided":
            yield from lessons.matches(talk, self.wanted)


class Matching(Task[Written | None]):
    method = "instance"

    def __init__(self, general: Term, specific: Term) -> None:
        self.terms, self.wanted = [general, specific], [requirement(general, specific)]

    def data(self, voice: Voice) -> list[Block]:
        return [voice.equal(symbol(name), term) for name, term in zip("EF", self.terms, strict=True)]

    def read(self, reading: Reading, voice: Voice) -> Written | None:
        return None if replies.phrase_in(reading) in NONE else replies.written(reading, voice.settings.notation)

    def judge(self, reply: Written | None, voice: Voice) -> Mistake | None:
        return misapplied.in_match(reply, self.wanted, voice, strictly=False)

    def shown(self, voice: Voice) -> Spans:
        found = match(self.wanted)
        return voice.words("tutor.no") if isinstance(found, Mismatch) else voice.bindings(found.items())
