"""The algorithm for sets, as questions."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.unification.composition import composition
from aur.algorithms.unification.disagreement import failures_in_view
from aur.algorithms.unification.outcomes import Clash, Occurs, Unified
from aur.algorithms.unification.sets import SetStep, steps
from aur.events import Events, Giving
from aur.explain.unification.sets import opening
from aur.explain.voice import symbol
from aur.substitutions import Substitution
from aur.syntax.answers import values
from aur.terms import Term, Var, occurs, subterms
from aur.tutor import misapplied, mistakes, offers, questions
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.kinds.unifying.ending import ask_unifier
from aur.tutor.kinds.unifying.walk import Walk


def teach(talk: Dialogue, walk: Walk) -> Events:
    voice = talk.voice
    talk.tell(*opening(walk.problem, voice)[:-2])  # each iteration shows W and σ
    while (step := (yield from _iteration(talk, walk))).outcome is None:
        walk.advance()
    if isinstance(step.outcome, Unified):
        how, found = voice.words("tutor.hint_accumulated"), list(step.sigma.items())
        state = voice.equal(symbol("σ", step.k), voice.bindings(found))
        if talk.mode != "guided":  # nobody has composed them yet
            how, found = (
                voice.words("tutor.hint_unifier"),
                [done.binding for done in walk.run_of(steps) if done.binding],
            )
            state = voice.line("tutor.bindings", 1, bindings=voice.commas(voice.bindings([pair]) for pair in found))
        yield from ask_unifier(talk, walk, how, [state], found)


def _iteration(talk: Dialogue, walk: Walk) -> Giving[SetStep]:
    voice, step, guided = talk.voice, walk.step(steps), talk.mode == "guided"
    k, w, so_far = step.k, symbol("W", step.k), symbol("σ", step.k)
    terms, accumulated = voice.equal(w, voice.terms(step.W)), voice.equal(so_far, voice.bindings(step.sigma.items()))
    talk.head(voice.iteration(k), *voice.trees(*(((), term) for term in step.W)))
    talk.situate(terms, failures=failures_in_view([step.W]))
    if guided:
        talk.remind(accumulated)
        chosen = yield from _steps(talk, step)
    else:
        chosen = yield from questions.decision(talk, step.W, step)
    if chosen is None:
        return step
    walk.choose(chosen)
    step = walk.step(steps)
    assert step.binding is not None
    binding = Substitution([step.binding])
    shown = voice.bindings(binding.items())
    if step.sigma and (guided or (talk.drill == "composing" and occurs(step.binding[0], *step.sigma.values()))):
        talk.drill = ""
        if not guided:
            talk.remind(accumulated)
        text = questions.skippable(talk, voice.line("tutor.ask_accumulate", sigma=so_far, binding=shown))
        done = composition(step.sigma, binding)
        yield from questions.composed(talk, text, symbol("σ", k + 1), done, (so_far, shown), retyping=guided)
    if guided or (talk.drill == "applying" and [*subterms(*step.W)].count(step.binding[0]) > 1):
        talk.drill = ""
        yield from _new_set(talk, step, binding)
    return step


def _steps(talk: Dialogue, step: SetStep) -> Giving[int | None]:
    voice = talk.voice
    yield from questions.are_equal(talk, voice.step(1, "tutor.ask_singleton", set=symbol("W", step.k)), step.W)
    if step.D is None:
        return None
    yield from questions.first_disagreement(talk, voice.step(2, "tutor.ask_set"), step.k, step.W, step.D)
    yield from questions.has_variable(talk, voice.step(3, "tutor.ask_variable", terms=voice.terms(step.D)), step.D)
    if isinstance(step.outcome, Clash):
        return None
    yield from _occur_check(talk, step, step.D)
    if step.binding is None:
        return None
    text = voice.step(4, "tutor.ask_binding", example=questions.example(voice))
    return (yield from questions.binding(talk, text, voice.words("tutor.prompt_binding"), step.D, step.options))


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
        talk,
        voice.line("tutor.ask_occurs_in_all", variable=variable, terms=others),
        fails,
        wrong,
        hints,
        decides=["occurs"],
    )


def _new_set(talk: Dialogue, step: SetStep, binding: Substitution) -> Events:
    voice, right = talk.voice, list(step.after or ())
    text = voice.line("tutor.ask_new_set", sigma=voice.bindings(binding.items()), name=symbol("W", step.k))
    yield from talk.ask(
        Question(
            text=questions.skippable(talk, text),
            prompt=questions.label(voice, symbol("W", step.k + 1)),
            read=values.terms,
            judge=lambda reply: misapplied.in_instances(reply, step.W, binding, voice),
            answer=right,
            shown=voice.terms(right),
            hints=questions.applying(voice, binding, step.W),
            retyping=talk.mode == "guided",
        ),
        offers.terms(step.W, voice, is_braced=True),
    )
