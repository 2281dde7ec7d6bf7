"""The steps of composing two substitutions and of comparing them, as questions."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from aur.algorithms.unification.generality import Mismatch, Requirement, match
from aur.events import Events, Offer
from aur.explain.unification.substitutions import SECOND
from aur.substitutions import Substitution
from aur.syntax.replies import words
from aur.tutor import offers, questions
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.misapplied import in_match
from aur.tutor.replies import NONE, Written


def updates(talk: Dialogue, first: Substitution, second: Substitution) -> Events:
    """The first step of a composition, a term at a time."""
    voice = talk.voice
    for variable, term in first.items():
        if not term.ground:
            text = voice.step(1, "tutor.ask_update", second=SECOND, pair=voice.binding(variable, term))
            name = voice.instance(voice.term(term), SECOND)
            yield from questions.instance(talk, text, name, term, second, side=False, bound=variable)


def matches(talk: Dialogue, wanted: Sequence[Requirement]) -> Events:
    """What λ must do for each variable, up to the first where it cannot."""
    for count, requirement in enumerate(wanted, 1):
        alone = match([requirement])
        if isinstance(alone, Mismatch) or (alone and requirement.general.args):
            yield from _match(talk, requirement, alone)
        if isinstance(match(wanted[:count]), Mismatch):
            return


def _match(talk: Dialogue, requirement: Requirement, right: Substitution | Mismatch) -> Events:
    voice, (variable, general, specific) = talk.voice, requirement

    def read(text: str) -> Written | None:
        return None if words(text) in NONE else talk.reader.bindings(text)

    answer = None if isinstance(right, Mismatch) else Written(list(right.items()))
    shown = voice.bindings(answer.pairs) if answer else voice.words("tutor.no")
    text = voice.line("tutor.ask_match", variable=variable, general=general, specific=specific)
    hints = voice.words("tutor.hint_match"), voice.words("tutor.hint_compare", left=general, right=specific)
    judge = partial(in_match, wanted=[requirement], voice=voice, strictly=False)
    question = Question(text, voice.words("tutor.prompt_binding"), read, judge, answer, shown, hints, "terms_or_no")
    yield from talk.ask(question, Offer(offers.sayings(voice, "no")))
