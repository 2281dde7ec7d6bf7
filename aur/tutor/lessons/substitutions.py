"""Applying a substitution and composing two, as questions."""

from __future__ import annotations

from aur.algorithms.composition import composition
from aur.events import Events
from aur.explain.lines import Line
from aur.explain.substitutions import FIRST, SECOND
from aur.explain.voice import symbol
from aur.substitutions import Substitution
from aur.terms import Term
from aur.tutor import mistakes, questions
from aur.tutor.dialogue import Dialogue


def applying(talk: Dialogue, sigma: Substitution, term: Term) -> Events:
    voice, e, name = talk.voice, symbol("E"), symbol("σ")
    talk.tell(Line(()), voice.equal(e, mistakes.whole(term, voice)), voice.equal(name, voice.bindings(sigma.items())))
    text = voice.line("tutor.ask_instance", sigma=name, term=e)
    yield from questions.instance(talk, text, voice.instance(e, name), term, sigma, side=False)


def composing(talk: Dialogue, first: Substitution, second: Substitution) -> Events:
    voice, done, names = talk.voice, composition(first, second), {"first": FIRST, "second": SECOND}
    talk.tell(
        Line(()), voice.equal(FIRST, voice.bindings(first.items())), voice.equal(SECOND, voice.bindings(second.items()))
    )
    talk.tell(voice.line("tutor.order", **names))
    for variable, term in first.items():
        if not term.ground:
            text = voice.step(1, "tutor.ask_update", second=SECOND, pair=voice.binding(variable, term))
            yield from questions.instance(
                talk, text, voice.instance(voice.term(term), SECOND), term, second, side=False, bound=variable
            )
    text = voice.step(2, "tutor.ask_composition", **names)
    yield from questions.composed(talk, text, voice.then(FIRST, SECOND), done, (FIRST, SECOND))
