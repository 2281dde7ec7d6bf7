"""Robinson's Pasos 1 to 5, as questions."""

from __future__ import annotations

from aur.algorithms.unification.composition import composition
from aur.algorithms.unification.disagreement import failures_in_view
from aur.algorithms.unification.outcomes import Unified
from aur.algorithms.unification.robinson import Iteration, steps
from aur.events import Events, Giving
from aur.explain.unification.robinson import both, opening
from aur.explain.voice import symbol
from aur.substitutions import EMPTY, Substitution
from aur.terms import Var, subterms
from aur.tutor import questions
from aur.tutor.dialogue import Dialogue
from aur.tutor.kinds.unifying.ending import ask_unifier
from aur.tutor.kinds.unifying.walk import Walk


def teach(talk: Dialogue, walk: Walk) -> Events:
    voice = talk.voice
    talk.tell(*opening(walk.problem, voice)[:-2])  # each iteration shows E and F
    while (step := (yield from _iteration(talk, walk))).outcome is None:
        walk.advance()
    if isinstance(step.outcome, Unified):
        found = list(step.outcome.triangular.items())
        yield from _composition(talk, step.outcome.triangular)
        sigmas = (voice.equal(symbol("σ", k), voice.bindings([pair])).spans for k, pair in enumerate(found, 1))
        state = [voice.line("trace.formula", 1, formula=voice.commas(sigmas))] if found else []
        yield from ask_unifier(talk, walk, voice.words("tutor.hint_unifier"), state, found)


def _iteration(talk: Dialogue, walk: Walk) -> Giving[Iteration]:
    voice, step = talk.voice, walk.step(steps)
    k, sides = step.k, (step.E, step.F)
    trees = voice.trees((symbol("E", k), step.E), (symbol("F", k), step.F))
    talk.head(voice.iteration(k), *trees)
    talk.situate(*both(k, sides, voice), failures=failures_in_view([sides]))
    if talk.mode == "guided":
        chosen = yield from _pasos(talk, step)
    else:
        chosen = yield from questions.decision(talk, sides, step)
    if chosen is None:
        return step
    walk.choose(chosen)
    sigma = Substitution([step.options[chosen]])
    if talk.mode == "guided" or (talk.drill == "applying" and [*subterms(*sides)].count(step.options[chosen][0]) > 1):
        talk.drill = ""
        for letter, side in zip("EF", sides, strict=True):
            text = voice.line(
                "tutor.ask_new_term", sigma=voice.bindings(sigma.items()), name=symbol(letter, k), term=side
            )
            yield from questions.instance(
                talk, questions.skippable(talk, text), symbol(letter, k + 1), side, sigma, side=True
            )
    return step


def _pasos(talk: Dialogue, step: Iteration) -> Giving[int | None]:
    voice, k, sides = talk.voice, step.k, (step.E, step.F)
    text = voice.step(1, "tutor.ask_equal", left=symbol("E", k), right=symbol("F", k))
    yield from questions.are_equal(talk, text, sides)
    if step.D is None:
        return None
    yield from questions.first_disagreement(talk, voice.step(2, "tutor.ask_pair"), k, sides, step.D)
    yield from questions.has_variable(talk, voice.step(3, "tutor.ask_variable", terms=voice.terms(step.D)), step.D)
    variable, term = step.D
    if not isinstance(variable, Var):
        return None
    text = voice.step(4, "tutor.ask_occurs", variable=variable, term=term)
    yield from questions.occur_check(talk, text, variable, term)
    if step.binding is None:
        return None
    text = voice.step(5, "tutor.ask_binding", example=questions.example(voice))
    return (yield from questions.binding(talk, text, questions.label(voice, symbol("σ", k + 1)), step.D, step.options))


def _composition(talk: Dialogue, bindings: Substitution) -> Events:
    """For a weak spot: the first composition in which a binding changes an earlier one."""
    if talk.drill != "composing":
        return
    voice, so_far = talk.voice, EMPTY
    for binding in bindings.items():
        done = composition(so_far, Substitution([binding]))
        if dict(done.updated) != dict(so_far):
            names = voice.bindings(so_far.items()), voice.bindings([binding])
            talk.head()
            talk.situate()
            text = voice.line("tutor.ask_accumulate", sigma=names[0], binding=names[1])
            yield from questions.composed(talk, text, voice.words("tutor.compose"), done, names)
            return
        so_far = done.result
