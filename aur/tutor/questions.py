"""The questions that several lessons ask."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from aur.algorithms.answers import Run
from aur.algorithms.composition import Composition
from aur.algorithms.disagreement import disagreement, first_clash
from aur.base.errors import InputError
from aur.events import Events, Giving
from aur.explain.lines import Line, Spans
from aur.explain.notes import which_variables
from aur.explain.voice import Voice, symbol
from aur.problems import Problem
from aur.substitutions import Binding, Substitution
from aur.syntax.notation import binding_text
from aur.syntax.operators import is_bare
from aur.terms import Term, Var, variables
from aur.tutor import mistakes, replies
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.replies import Written
from aur.tutor.walk import Walk

Hints = tuple[Spans, Spans]


def label(voice: Voice, name: Spans) -> Spans:
    """A prompt such as `D0 = `."""
    return voice.formula(name, " = ")


def numbered(items: Sequence[Spans], voice: Voice) -> list[Line]:
    """Things to choose from. A trace shortens a long list; here any of them may be wanted."""
    return [voice.line("trace.numbered", 1, number=number, item=item) for number, item in enumerate(items, 1)]


def yes_or_no(
    talk: Dialogue, text: Line, truth: bool, wrong: Mistake, hints: Hints, fails: bool = False, topic: str = ""
) -> Events:
    """`wrong` is what the other reply shows. The `topic` says which phrases may stand for yes and no."""
    shown = talk.voice.words("tutor.yes" if truth else "tutor.no")
    prompt = talk.voice.words("tutor.prompt_yes_or_no")
    yield from talk.ask(
        Question(
            text,
            prompt,
            lambda reply: replies.yes_or_no(reply, topic),
            lambda reply: None if reply == truth else wrong,
            truth,
            shown,
            hints,
            "choice",
            fails=fails,
        )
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
            text,
            label(voice, symbol("D", k)),
            talk.reader.several,
            lambda reply: mistakes.in_disagreement(reply, terms, voice),
            list(d),
            voice.terms(d),
            (voice.words("tutor.hint_disagreement"), where),
        )
    )


def has_variable(talk: Dialogue, text: Line, d: Sequence[Term]) -> Events:
    voice, variable = talk.voice, next((term for term in d if isinstance(term, Var)), None)
    if variable is None:
        wrong = mistakes.clash_missed(*first_clash(d) or (d[0], d[1]), voice)
    else:
        wrong = mistakes.false_failure(voice.words("mistakes.is_variable", variable=variable), talk.solvable, voice)
    hints = (
        which_variables(voice),
        voice.words("tutor.hint_members", terms=voice.terms(d)),
    )
    yield from yes_or_no(talk, text, variable is not None, wrong, hints, fails=variable is None, topic="variable")


def occur_check(talk: Dialogue, text: Line, variable: Var, term: Term) -> Events:
    voice, inside = talk.voice, variables(term)
    wrong = (mistakes.occurs_missed if variable in inside else mistakes.occurs_false)(variable, term, voice)
    where = voice.words("tutor.hint_variables_of", term=term, variables=voice.terms(inside))
    hints = (
        voice.words("tutor.hint_occurs", variable=variable),
        where if inside else voice.words("tutor.hint_ground", term=term),
    )
    yield from yes_or_no(talk, text, variable in inside, wrong, hints, fails=variable in inside, topic="occurs")


def example(voice: Voice, more: str = "") -> Spans:
    """How a substitution is written, with names that cannot be taken for an answer."""
    variable, term = voice.text("tutor.a_variable"), voice.text("tutor.a_term")
    return voice.formula("{" + binding_text(variable, term, voice.settings.notation) + more + "}")


def binding(talk: Dialogue, text: Line, prompt: Spans, d: Sequence[Term], options: Sequence[Binding]) -> Giving[int]:
    """Which of the options the student takes."""
    voice = talk.voice

    def read(text: str) -> Written:
        reply = talk.reader.bindings(text)
        if len(reply.pairs) != 1 and not reply.other_notation:
            raise InputError("tutor.expected_one_binding")
        return reply

    hints = (
        voice.words("tutor.hint_binding", pair=voice.terms(d)),
        voice.words("tutor.hint_bind", variable=options[0][0]),
    )
    reply = yield from talk.ask(
        Question(
            text,
            prompt,
            read,
            lambda reply: mistakes.in_binding(reply, d, options, voice),
            Written(options[:1]),
            voice.bindings(options[:1]),
            hints,
        )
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

    def read(text: str) -> Term:
        reply = talk.reader.term(text)
        if side and (talk.reader.label(text) not in ("", name[0].text) or (is_bare(reply, "=") and before.name != "=")):
            raise InputError("tutor.one_term")
        with suppress(InputError):
            pairs = talk.reader.bindings(text).pairs if bound and reply != right else ()
            return pairs[0][1] if [target for target, _ in pairs] == [bound] else reply
        return reply

    yield from talk.ask(
        Question(
            text,
            label(voice, name),
            read,
            lambda reply: mistakes.in_instance(reply, before, sigma, voice, side),
            right,
            mistakes.whole(right, voice),
            applying(voice, sigma, [before]),
            retyping=side,
        )
    )


def composed(
    talk: Dialogue, text: Line, name: Spans, done: Composition, names: tuple[Spans, Spans], retyping: bool = False
) -> Events:
    voice, right = talk.voice, list(done.result.items())
    listed = voice.bindings([*done.updated, *done.second.items()])
    hints = (
        voice.words("tutor.hint_compose", first=names[0], second=names[1]),
        voice.words("tutor.hint_delete", pairs=listed, first=names[0], second=names[1]),
    )
    yield from talk.ask(
        Question(
            text,
            label(voice, name),
            talk.reader.bindings,
            lambda reply: mistakes.in_composition(reply, done, names, voice),
            Written(right),
            voice.bindings(right),
            hints,
            retyping=retyping,
        )
    )


def unifier(
    talk: Dialogue, walk: Walk, how: Spans, found: Sequence[Binding], extended: Problem | None = None
) -> Events:
    """The last question of a problem that unifies. `how` says where the bindings `found` come from.

    `extended` is the problem with the variables that the algorithm added. Its unifiers are right too.
    """

    def judge(reply: Written) -> Mistake | None:
        wrong = mistakes.in_unifier(reply, run, voice)
        if wrong and extended and not mistakes.in_unifier(reply, Run(extended, "auto"), voice):
            return None
        return wrong

    voice, run = talk.voice, walk.run()
    assert run.expanded is not None
    right = list(run.expanded[0].items())
    listed = voice.commas(voice.binding(*pair) for pair in found)
    key = "tutor.hint_bindings" if list(found) != right else "tutor.hint_ready" if found else "tutor.hint_no_bindings"
    yield from talk.ask(
        Question(
            voice.line("tutor.ask_unifier", example=example(voice, ", …")),
            label(voice, symbol("σ")),
            talk.reader.bindings,
            judge,
            Written(right),
            voice.bindings(right),
            (how, voice.words(key, bindings=listed)),
        )
    )
