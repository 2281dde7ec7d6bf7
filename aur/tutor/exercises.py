"""The kinds of exercise, and one exercise from its first question to its last."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice
from typing import Protocol

from aur import algorithms
from aur.algorithms import robinson
from aur.algorithms.answers import Run
from aur.algorithms.multiequations import initial
from aur.algorithms.outcomes import Unified
from aur.base.errors import InputError
from aur.base.settings import ALGORITHMS, Settings, spell
from aur.events import Events, Giving
from aur.explain import substitutions as working
from aur.explain import unification
from aur.explain.lines import Frame, Line
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.substitutions import Substitution, compose
from aur.syntax.notation import bindings_text
from aur.syntax.printer import ARGUMENT, show
from aur.syntax.statements import problem_text
from aur.terms import Term
from aur.tutor.dialogue import Dialogue, Left, WantsSolution
from aur.tutor.lessons import counters, rules, sets, substitutions
from aur.tutor.lessons import robinson as robinson_lesson
from aur.tutor.progress import Ending
from aur.tutor.walk import Walk

WIDEST = 500
"""A wider exercise is refused, and so is one whose terms grow to twice this."""
LONGEST = 100
"""An exercise with more steps is refused."""
NEAREST = {"prolog": "robinson", "multieq": "counters", "multiterms": "counters"}
"""What is practised instead of an algorithm that has no lesson."""
_LESSONS = {"robinson": robinson_lesson.lesson, "sets": sets.lesson, "rules": rules.lesson, "counters": counters.lesson}


class Exercise(Protocol):
    method: str
    """An algorithm, "compose" or "apply"."""
    terms: list[Term]
    """They hold every name that a reply may use."""
    solvable: bool | None

    def text(self, settings: Settings) -> str:
        """The statement that poses it."""

    def teach(self, talk: Dialogue) -> Events: ...

    def solution(self, voice: Voice) -> Iterable[Frame]:
        """The rest, from where the student has got to."""


class Unifying:
    def __init__(self, problem: Problem, algorithm: str) -> None:
        self.method = algorithms.name_for(problem, NEAREST.get(algorithm, algorithm))
        _refuse_if(problem.width > WIDEST)
        _refuse_if(any(max(step.E.width, step.F.width) > 2 * WIDEST for step in robinson.steps(problem)))
        _refuse_if(any(islice(algorithms.load(self.method).steps(problem), LONGEST, None)))
        self.walk = Walk(problem, self.method)
        self.terms = [*problem.terms, *(initial(problem)[0] if self.method == "counters" else ())]
        self.solvable: bool | None = isinstance(Run(problem, self.method).outcome, Unified)

    def text(self, settings: Settings) -> str:
        return problem_text(self.walk.problem)

    def teach(self, talk: Dialogue) -> Events:
        yield from _LESSONS[self.method](talk, self.walk)
        lines = unification.answer(self.walk.run(), talk.voice, after_steps=False)
        talk.tell(*lines[bool(self.solvable) :])  # the unifier is the student's, not ours

    def solution(self, voice: Voice) -> Iterable[Frame]:
        return unification.trace(self.walk.run(), voice, first=self.walk.k)


class Composing:
    method = "compose"
    solvable: bool | None = None

    def __init__(self, first: Substitution, second: Substitution) -> None:
        self.first, self.second = first, second
        self.terms: list[Term] = [*first, *first.values(), *second, *second.values()]
        _refuse_if(_width(self.terms) > WIDEST or _width(compose(first, second).values()) > 2 * WIDEST)

    def text(self, settings: Settings) -> str:
        name = "componer" if settings.lang == "es" else "compose"
        first, second = (
            bindings_text(s.items(), settings.notation, settings.variables) for s in (self.first, self.second)
        )
        return f"{name}({first}, {second})"

    def teach(self, talk: Dialogue) -> Events:
        yield from substitutions.composing(talk, self.first, self.second)

    def solution(self, voice: Voice) -> Iterable[Frame]:
        return working.composition_report([self.first, self.second], voice).frames()


class Applying:
    method = "apply"
    solvable: bool | None = None

    def __init__(self, sigma: Substitution, term: Term) -> None:
        self.sigma, self.term = sigma, term
        self.terms: list[Term] = [*sigma, *sigma.values(), term]
        _refuse_if(_width(self.terms) > WIDEST or sigma.apply(term).width > 2 * WIDEST)

    def text(self, settings: Settings) -> str:
        name = "aplicar" if settings.lang == "es" else "apply"
        sigma = bindings_text(self.sigma.items(), settings.notation, settings.variables)
        return f"{name}({sigma}, {show(self.term, settings.variables, ARGUMENT)})"

    def teach(self, talk: Dialogue) -> Events:
        yield from substitutions.applying(talk, self.sigma, self.term)

    def solution(self, voice: Voice) -> Iterable[Frame]:
        return working.instance_report([self.sigma], self.term, voice).frames()


def _width(terms: Iterable[Term]) -> int:
    return sum(term.width for term in terms)


def _refuse_if(too_large: bool) -> None:
    if too_large:
        raise InputError("tutor.too_large", width=WIDEST, steps=LONGEST)


def method_name(method: str, voice: Voice) -> str:
    return spell(ALGORITHMS, method, voice.settings.lang) if method in ALGORITHMS else voice.text(f"tutor.{method}")


def practise(exercise: Exercise, talk: Dialogue, label: str = "") -> Giving[Ending]:
    """Go through the exercise, and say how it ended."""
    voice = talk.voice
    title = voice.line(
        "tutor.title_labelled" if label else "tutor.title", label=label, method=method_name(exercise.method, voice)
    )
    heading = Line(tuple(span._replace(role="label") for span in title.spans))
    talk.tell(heading, Line(voice.formula(exercise.text(voice.settings)), 1), voice.line("tutor.orders", 0, "aside"))
    try:
        yield from exercise.teach(talk)
    except Left:
        return "left"
    except WantsSolution:
        for frame in exercise.solution(Voice(voice.settings._replace(detail=True, pause=False))):
            talk.tell(*frame.blocks)
        return "shown"
    return "shown" if talk.score.skipped and not talk.score.attempts else "solved"
