"""The questions that several kinds of exercise ask."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from aur.algorithms.unification.composition import Composition
from aur.algorithms.unification.disagreement import disagreement, first_clash
from aur.algorithms.unification.outcomes import Clash, Occurs, Outcome
from aur.algorithms.unification.robinson import Iteration
from aur.algorithms.unification.sets import SetStep
from aur.base.errors import InputError
from aur.events import Events, Giving, Offer
from aur.explain.lines import Block, Line, Spans
from aur.explain.notes import which_variables
from aur.explain.unification.substitutions import FIRST, SECOND
from aur.explain.voice import Voice, symbol
from aur.substitutions import Binding, Substitution
from aur.syntax import replies
from aur.syntax.answers import values
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply
from aur.syntax.notation import binding_text
from aur.terms import Term, Var, variables
from aur.tutor import misapplied, mistakes, offers
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.mistakes import Mistake, mistake

Hints = tuple[Spans, Spans]


def label(voice: Voice, name: Spans) -> Spans:
    """A prompt such as `D0 = `."""
    return voice.formula(name, " = ")


def two_substitutions(first: Substitution, second: Substitution, voice: Voice) -> list[Block]:
    return [voice.equal(FIRST, voice.bindings(first.items())), voice.equal(SECOND, voice.bindings(second.items()))]


def numbered(items: Sequence[Spans], voice: Voice) -> list[Line]:
    """Things to choose from. A trace shortens a long list; here any of them may be wanted."""
    return [voice.line("trace.numbered", 1, number=number, item=item) for number, item in enumerate(items, 1)]


def yes_or_no(
    talk: Dialogue, text: Line, truth: bool, wrong: Mistake, hints: Hints, decides: Sequence[str] = (), topic: str = ""
) -> Events:
    """`wrong` is what the other reply shows. The `topic` says which phrases may stand for yes and no."""
    shown = talk.voice.words("tutor.yes" if truth else "tutor.no")
    prompt = talk.voice.words("tutor.prompt_yes_or_no")
    yield from talk.ask(
        Question(
            text=text,
            prompt=prompt,
            read=lambda reply: replies.about(topic, reply.text),
            judge=lambda reply: None if reply == truth else wrong,
            answer=truth,
            shown=shown,
            hints=hints,
            form="choice",
            decides=decides,
        ),
        Offer(offers.sayings(talk.voice, "yes", "no")),
    )


def are_equal(talk: Dialogue, text: Line, terms: Sequence[Term]) -> Events:
    voice, found = talk.voice, disagreement(terms)
    if found is None:
        wrong, where = mistake(voice, "equality", "are_equal"), voice.words("tutor.hint_no_difference")
    else:
        wrong = mistakes.called_equal(terms, voice)
        where = voice.words("tutor.hint_look", where=mistakes.place(terms, found.path, voice))
    yield from yes_or_no(talk, text, found is None, wrong, (voice.words("tutor.hint_equal"), where), topic="equal")


def first_disagreement(talk: Dialogue, text: Line, k: int, terms: Sequence[Term], d: Sequence[Term]) -> Events:
    voice, found = talk.voice, disagreement(terms)
    assert found is not None
    where = voice.words("tutor.hint_look", where=mistakes.place(terms, found.path, voice))
    yield from talk.ask(
        Question(
            text=text,
            prompt=label(voice, symbol("D", k)),
            read=values.several,
            judge=lambda reply: mistakes.in_disagreement(reply, terms, voice),
            answer=list(d),
            shown=voice.terms(d),
            hints=(voice.words("tutor.hint_disagreement"), where),
        ),
        offers.subterms_of(terms, voice),
    )


def has_variable(talk: Dialogue, text: Line, d: Sequence[Term]) -> Events:
    voice, variable = talk.voice, next((term for term in d if isinstance(term, Var)), None)
    if variable is None:
        wrong = mistakes.clash_missed(*first_clash(d) or (d[0], d[1]), voice)
    else:
        wrong = mistake(voice, "clash_false", why=voice.words("mistakes.is_variable", variable=variable))
    hints = (
        which_variables(voice),
        voice.words("tutor.hint_members", terms=voice.terms(d)),
    )
    yield from yes_or_no(talk, text, variable is not None, wrong, hints, decides=["clash"], topic="variable")


def occur_check(talk: Dialogue, text: Line, variable: Var, term: Term) -> Events:
    voice, inside = talk.voice, variables(term)
    wrong = (mistakes.occurs_missed if variable in inside else mistakes.occurs_false)(variable, term, voice)
    where = voice.words("tutor.hint_variables_of", term=term, variables=voice.terms(inside))
    hints = (
        voice.words("tutor.hint_occurs", variable=variable),
        where if inside else voice.words("tutor.hint_ground", term=term),
    )
    yield from yes_or_no(talk, text, variable in inside, wrong, hints, decides=["occurs"], topic="occurs")


def example(voice: Voice, more: str = "") -> Spans:
    """How a substitution is written, with names that cannot be taken for an answer."""
    variable, term = voice.text("tutor.a_variable"), voice.text("tutor.a_term")
    return voice.formula("{" + binding_text(variable, term, voice.settings.notation) + more + "}")


def binding(talk: Dialogue, text: Line, prompt: Spans, d: Sequence[Term], options: Sequence[Binding]) -> Giving[int]:
    """Which of the options the student takes."""
    voice = talk.voice

    hints = (
        voice.words("tutor.hint_binding", pair=voice.terms(d)),
        voice.words("tutor.hint_bind", variable=options[0][0]),
    )
    reply = yield from talk.ask(
        Question(
            text=text,
            prompt=prompt,
            read=lambda reply: _one_binding(reply, "expected_one_binding"),
            judge=lambda reply: mistakes.in_binding(reply, d, options, voice),
            answer=Written(options[:1]),
            shown=voice.bindings(options[:1]),
            hints=hints,
        ),
        offers.binding_among(d, voice),
    )
    return next(index for index, option in enumerate(options) if option == reply.pairs[0])


def applying(voice: Voice, sigma: Substitution, terms: Sequence[Term]) -> Hints:
    """The hints for applying a substitution."""
    used = [(variable, sigma[variable]) for variable in variables(*terms) if variable in sigma]
    if not used:
        return voice.words("tutor.hint_apply"), voice.words("tutor.hint_untouched")
    changes = voice.commas(voice.words("operations.replace", variable=variable, term=term) for variable, term in used)
    return voice.words("tutor.hint_apply"), voice.words("tutor.hint_replace", changes=changes)


def instance(
    talk: Dialogue, text: Line, name: Spans, before: Term, sigma: Substitution, side: bool, bound: Var | None = None
) -> Events:
    """`side` is for the new terms of an iteration, which are mostly retyping.

    `bound` is the variable whose value `before` is: the reply may then be the whole new binding.
    """
    voice, right = talk.voice, sigma.apply(before)

    def read(reply: Reply) -> Term:
        if reply.means("unchanged"):
            return before
        term = values.term(reply)
        is_binding = term.name in ("=", "/") and term.name not in (before.name, right.name)
        if side and (reply.label.letter not in ("", name[0].text) or is_binding):
            raise InputError("tutor.one_term")
        if bound and term != right:
            with suppress(InputError):
                pairs = values.bindings(reply).pairs
                if [target for target, _ in pairs] == [bound]:
                    return pairs[0][1]
        return term

    yield from talk.ask(
        Question(
            text=text,
            prompt=label(voice, name),
            read=read,
            judge=lambda reply: misapplied.in_instance(reply, before, sigma, voice, side),
            answer=right,
            shown=mistakes.whole(right, voice),
            hints=applying(voice, sigma, [before]),
            retyping=side and talk.mode == "guided",
        ),
        offers.terms([before, *sigma, *sigma.values()], voice),
    )


def composing(voice: Voice, done: Composition, names: tuple[Spans, Spans]) -> Hints:
    """The hints for composing two substitutions."""
    listed, called = voice.bindings([*done.updated, *done.second.items()]), {"first": names[0], "second": names[1]}
    return voice.words("tutor.hint_compose", **called), voice.words("tutor.hint_delete", pairs=listed, **called)


def composed(
    talk: Dialogue, text: Line, name: Spans, done: Composition, names: tuple[Spans, Spans], retyping: bool = False
) -> Events:
    voice, right = talk.voice, list(done.result.items())
    hints = composing(voice, done, names)
    yield from talk.ask(
        Question(
            text=text,
            prompt=label(voice, name),
            read=values.bindings,
            judge=lambda reply: misapplied.in_composition(reply, done, names, voice),
            answer=Written(right),
            shown=voice.bindings(right),
            hints=hints,
            retyping=retyping,
        ),
        offers.substitution([side for pair in (*done.updated, *done.second.items()) for side in pair], voice),
    )


def skippable(talk: Dialogue, text: Line) -> Line:
    """A question that, in the guided mode, an empty line skips."""
    if talk.mode != "guided":
        return text
    return text._replace(spans=text.spans + talk.voice.words("tutor.skippable"))


def decision(talk: Dialogue, terms: Sequence[Term], step: Iteration | SetStep) -> Giving[int | None]:
    """A whole iteration in one reply. It gives which of the step's options the student binds, if there is any."""
    voice, found = talk.voice, disagreement(terms)

    def read(reply: Reply) -> Written:
        return Written([]) if reply.means("equal_yes", "finished") else _one_binding(reply, "expected_decision")

    def judge(reply: Written) -> Mistake | None:
        if found is None or step.D is None:
            return mistake(voice, "equality", "are_equal") if reply.pairs or reply.other_notation else None
        if not reply.pairs and not reply.other_notation:
            return mistakes.called_equal(terms, voice)
        if wrong := mistakes.in_form(reply, voice):
            return wrong
        if isinstance(step.outcome, Clash | Occurs):
            return mistakes.failure_missed(step.outcome, voice)
        if not set(reply.pairs[0]) <= set(step.D):
            wrong = mistakes.in_disagreement(reply.pairs[0], terms, voice)
        return wrong if wrong and wrong.kind != "other" else mistakes.in_binding(reply, step.D, step.options, voice)

    shown = voice.bindings(step.options[:1]) if step.binding else outcome_word(step.outcome, voice)
    where = voice.words("tutor.hint_no_difference")
    if found:
        where = voice.words("tutor.hint_look", where=mistakes.place(terms, found.path, voice))
    text, hints = voice.line("tutor.ask_decision", example=example(voice)), (voice.words("tutor.hint_decision"), where)
    prompt, answer = voice.words("tutor.prompt_decision"), Written(step.options[:1])
    offer = offers.as_bindings(offers.subterms_of(terms, voice, "say_clash", "say_occurs", "say_unifiable"), voice)
    reply = yield from talk.ask(
        Question(
            text=text,
            prompt=prompt,
            read=read,
            judge=judge,
            answer=answer,
            shown=shown,
            hints=hints,
            decides=["clash", "occurs"],
        ),
        offer,
    )
    return next((index for index, option in enumerate(step.options) if (option,) == tuple(reply.pairs)), None)


def outcome_word(outcome: Outcome | None, voice: Voice) -> Spans:
    return voice.words(f"tutor.say_{outcome.status if outcome else 'unifiable'}")


def _one_binding(reply: Reply, otherwise: str) -> Written:
    try:
        written = values.bindings(reply)
    except InputError as error:
        raise InputError(f"tutor.{otherwise}") if error.key == "not_substitution" else error from None
    if len(written.pairs) != 1 and not written.other_notation:
        raise InputError("tutor.expected_one_binding")
    return written
