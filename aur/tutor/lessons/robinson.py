"""Robinson's Pasos 1 to 5, as questions."""

from __future__ import annotations

from aur.algorithms.outcomes import Unified
from aur.algorithms.robinson import Iteration, steps
from aur.events import Events, Giving
from aur.explain.robinson import both, opening
from aur.explain.voice import symbol
from aur.substitutions import Substitution
from aur.terms import Var
from aur.tutor import questions
from aur.tutor.dialogue import Dialogue
from aur.tutor.walk import Walk


def lesson(talk: Dialogue, walk: Walk) -> Events:
    voice = talk.voice
    talk.tell(*opening(walk.problem, voice)[:-2])  # each iteration shows E and F
    while (step := (yield from _iteration(talk, walk))).outcome is None:
        walk.advance()
    if isinstance(step.outcome, Unified):
        yield from questions.unifier(
            talk, walk, voice.words("tutor.hint_unifier"), list(step.outcome.triangular.items())
        )


def _iteration(talk: Dialogue, walk: Walk) -> Giving[Iteration]:
    voice, step = talk.voice, walk.step(steps)
    k, sides = step.k, (step.E, step.F)
    talk.tell(
        voice.iteration(k), *both(k, sides, voice), *voice.trees((symbol("E", k), step.E), (symbol("F", k), step.F))
    )
    yield from questions.are_equal(
        talk, voice.step(1, "tutor.ask_equal", left=symbol("E", k), right=symbol("F", k)), sides
    )
    if step.D is None:
        return step
    yield from questions.first_disagreement(talk, voice.step(2, "tutor.ask_pair"), k, sides, step.D)
    yield from questions.has_variable(talk, voice.step(3, "tutor.ask_variable", terms=voice.terms(step.D)), step.D)
    variable, term = step.D
    if not isinstance(variable, Var):
        return step
    yield from questions.occur_check(
        talk, voice.step(4, "tutor.ask_occurs", variable=variable, term=term), variable, term
    )
    if step.binding is None:
        return step
    name, text = symbol("σ", k + 1), voice.step(5, "tutor.ask_binding", example=questions.example(voice))
    chosen = yield from questions.binding(talk, text, questions.label(voice, name), step.D, step.options)
    walk.choose(chosen)
    sigma = Substitution([step.options[chosen]])
    for letter, side in zip("EF", sides, strict=True):
        text = voice.line("tutor.ask_new_term", sigma=voice.bindings(sigma.items()), name=symbol(letter, k), term=side)
        yield from questions.instance(talk, text, symbol(letter, k + 1), side, sigma, side=True)
    return step
