"""The algorithm for sets, as questions."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.composition import composition
from aur.algorithms.outcomes import Clash, Occurs, Unified
from aur.algorithms.sets import SetStep, steps
from aur.events import Events, Giving
from aur.explain.sets import opening
from aur.explain.voice import symbol
from aur.substitutions import Substitution
from aur.terms import Term, Var
from aur.tutor import mistakes, questions
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.walk import Walk


def lesson(talk: Dialogue, walk: Walk) -> Events:
    voice = talk.voice
    talk.tell(*opening(walk.problem, voice)[:-2])  # each iteration shows W and σ
    while (step := (yield from _iteration(talk, walk))).outcome is None:
        walk.advance()
    if isinstance(step.outcome, Unified):
        how = voice.words("tutor.hint_accumulated", sigma=symbol("σ", step.k))
        yield from questions.unifier(talk, walk, how, list(step.sigma.items()))


def _iteration(talk: Dialogue, walk: Walk) -> Giving[SetStep]:
    voice, step = talk.voice, walk.step(steps)
    k, w, so_far = step.k, symbol("W", step.k), symbol("σ", step.k)
    state = voice.equal(w, voice.terms(step.W)), voice.equal(so_far, voice.bindings(step.sigma.items()))
    talk.tell(voice.iteration(k), *state, *voice.trees(*(((), term) for term in step.W)))
    yield from questions.are_equal(talk, voice.step(1, "tutor.ask_singleton", set=w), step.W)
    if step.D is None:
        return step
    yield from questions.first_disagreement(talk, voice.step(2, "tutor.ask_set"), k, step.W, step.D)
    yield from questions.has_variable(talk, voice.step(3, "tutor.ask_variable", terms=voice.terms(step.D)), step.D)
    if isinstance(step.outcome, Clash):
        return step
    yield from _occur_check(talk, step, step.D)
    if step.binding is None:
        return step
    text = voice.step(4, "tutor.ask_binding", example=questions.example(voice))
    walk.choose((yield from questions.binding(talk, text, voice.words("tutor.prompt_binding"), step.D, step.options)))
    step = walk.step(steps)
    assert step.binding is not None
    binding = Substitution([step.binding])
    shown = voice.bindings(binding.items())
    if step.sigma:
        text = voice.line("tutor.ask_accumulate", sigma=so_far, binding=shown)
        yield from questions.composed(
            talk, text, symbol("σ", k + 1), composition(step.sigma, binding), (so_far, shown), True
        )
    yield from _new_set(talk, step, binding)
    return step


def _occur_check(talk: Dialogue, step: SetStep, d: Sequence[Term]) -> Events:
    """With two terms it is Robinson's question. With more, one term without the variable is enough."""
    voice = talk.voice
    variable, term = step.binding or (step.outcome if isinstance(step.outcome, Occurs) else (None, None))
    assert isinstance(variable, Var) and term is not None
    if len(d) == 2:
        yield from questions.occur_check(
            talk, voice.line("tutor.ask_occurs", variable=variable, term=term), variable, term
        )
        return
    others = voice.terms([member for member in d if member != variable])
    fails = step.binding is None
    wrong = (mistakes.occurs_missed if fails else mistakes.occurs_false)(variable, term, voice)
    hints = (
        voice.words("tutor.hint_one_is_enough", variable=variable),
        voice.words("tutor.hint_look", where=voice.term(term)),
    )
    yield from questions.yes_or_no(
        talk, voice.line("tutor.ask_occurs_in_all", variable=variable, terms=others), fails, wrong, hints, fails
    )


def _new_set(talk: Dialogue, step: SetStep, binding: Substitution) -> Events:
    voice, right = talk.voice, list(step.after or ())
    yield from talk.ask(
        Question(
            voice.line("tutor.ask_new_set", sigma=voice.bindings(binding.items()), name=symbol("W", step.k)),
            questions.label(voice, symbol("W", step.k + 1)),
            talk.reader.members,
            lambda reply: mistakes.in_instances(reply, step.W, binding, voice),
            right,
            voice.terms(right),
            questions.applying(voice, binding, step.W),
            retyping=True,
        )
    )
