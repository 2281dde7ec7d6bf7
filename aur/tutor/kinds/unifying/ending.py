"""The question that every algorithm ends on."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.unification.answers import Run
from aur.events import Events
from aur.explain.lines import Block, Spans
from aur.explain.voice import symbol
from aur.problems import Problem
from aur.substitutions import Binding
from aur.syntax.answers import values
from aur.syntax.answers.values import Written
from aur.tutor import offers, questions
from aur.tutor.conclusions import conclusion
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.kinds.unifying.walk import Walk
from aur.tutor.mistakes import Mistake
from aur.tutor.substitution_results import substitution_result
from aur.tutor.unifiers import in_unifier


def ask_unifier(
    talk: Dialogue,
    walk: Walk,
    how: Spans,
    state: Sequence[Block],
    found: Sequence[Binding],
    extended: Problem | None = None,
) -> Events:
    """The last question of a problem that unifies. `how` says where the bindings `found` come from; `state` has them.

    `extended` is the problem with the variables that the algorithm added. Its unifiers are right too.
    """

    def judge(reply: Written | None) -> Mistake | None:
        wrong = in_unifier(reply, run, voice)
        return None if wrong and extended and not in_unifier(reply, Run(extended, "auto"), voice) else wrong

    voice, run = talk.voice, walk.run()
    assert run.expanded is not None
    right = list(run.expanded[0].items())
    listed = voice.commas(voice.binding(*pair) for pair in found)
    if list(found) != right:
        key = "tutor.hint_bindings"
    else:
        key = "tutor.hint_ready" if found else "tutor.hint_no_bindings"
    talk.head()
    talk.situate(voice.line("trace.end", 0, "heading"), *state)
    text, hints = (
        voice.line("tutor.ask_unifier", example=questions.example(voice, ", …")),
        (how, voice.words(key, bindings=listed)),
    )
    yield from talk.ask(
        Question[Written | None](
            text=text,
            prompt=questions.label(voice, symbol("σ")),
            find=lambda working: conclusion(working, substitution_result(working)),
            read=values.substitution_or_no,
            judge=judge,
            answer=Written(right),
            shown=voice.bindings(right),
            hints=hints,
            form="terms_or_no",
        ),
        offers.substitution(walk.problem.terms, voice),
    )
