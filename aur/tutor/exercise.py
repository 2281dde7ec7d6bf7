"""What every exercise has, and one exercise from its first question to its last."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Any, Generic

from aur.base.settings import Settings
from aur.events import Ask, Events, Giving, Offer
from aur.explain.lines import Block, Frame, Line, Spans, bare_text
from aur.explain.unification.operations import term_lines
from aur.explain.voice import Voice
from aur.syntax.answers.names import Names, Subject
from aur.syntax.answers.working import Reply, Working
from aur.terms import T, Term
from aur.tutor import offers
from aur.tutor.assess import AnswerForm, Rubric
from aur.tutor.conclusions import conclusion, last_formula
from aur.tutor.dialogue import Dialogue, Left, Question, WantsSolution, WantsSteps
from aur.tutor.following import Follower
from aur.tutor.mistakes import Mistake
from aur.tutor.progress import Ending

WIDEST = 500
"""A wider exercise is not practised, nor one whose terms grow to twice this."""
LONGEST = 100
"""Nor one with more steps."""


class Exercise(ABC, Generic[T]):
    """`T` is what an answer is read as. Its wording is `tasks.<method>`, with `_hint` and `_where` for its hints."""

    method: str
    terms: Sequence[Term]
    """They hold every name that a reply may use."""
    form: AnswerForm = "terms_or_no"
    subject: Subject = "terms"
    asks_for_a_substitution: bool = False
    room: int = 3
    """How many lines a paper leaves for the working. It goes by the kind alone, so that it gives nothing away."""

    # What it asks

    @abstractmethod
    def data(self, voice: Voice) -> list[Block]:
        """What it is about, to go under its sentence."""

    def sentence(self, voice: Voice) -> Spans:
        return voice.words(f"tasks.{self.method}")

    def stated(self, voice: Voice) -> list[Block]:
        """How a report on an answer starts."""
        return [Line(self.sentence(voice)), *self.data(voice)]

    def pinned(self, voice: Voice) -> list[Block]:
        """What stays in view all through its practice."""
        return self.data(voice)

    def settings(self, usual: Settings) -> Settings:
        """Those under which it is asked and answered."""
        return usual

    # Its answers

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        """The result among all that was written."""
        return conclusion(working, last_formula(working))

    @abstractmethod
    def read(self, reply: Reply) -> T: ...

    @abstractmethod
    def judge(self, answer: T, voice: Voice) -> Mistake | None:
        """None for every right answer."""

    @abstractmethod
    def shown(self, voice: Voice) -> Spans:
        """One right answer, as the student would type it."""

    def follower(self, working: Working, voice: Voice) -> Follower[T]:
        """What checks the lines that lead to the result."""
        return Follower(working, voice)

    def awaits(self, so_far: Working, line: Working) -> bool:
        """Whether a numbered line can only be the next step of this answer, and not the next question."""
        return False

    def evidence(self, answer: T, voice: Voice) -> dict[str, Any]:
        """The JSON that backs the verdict on an answer."""
        return {"expected": bare_text(self.shown(voice))}

    def confirmation(self, answer: T, voice: Voice) -> list[Line]:
        """What shows that a right answer is right."""
        return []

    def names(self, voice: Voice) -> Names:
        return Names(self.terms, voice.settings, self.subject)

    def rubric(self, voice: Voice) -> Rubric[T]:
        return Rubric(
            find=lambda working: self.find(working, voice),
            read=self.read,
            judge=lambda answer: self.judge(answer, voice),
            form=self.form,
        )

    def is_negative(self) -> bool:
        """Whether the right answer is no."""
        voice = Voice(Settings())
        return self.shown(voice) == voice.words("tutor.no")

    # Its practice

    def chances(self, mode: str) -> set[str]:
        """The kinds of mistake that a student who had them would show in it. Only these count as practised."""
        return set()

    def is_too_large(self) -> bool:
        return sum(term.width for term in self.terms) > WIDEST

    def usual_length(self, mode: str) -> int | None:
        """How many questions one of its size has, where the true number would give the answer away."""
        return None

    def teach(self, talk: Dialogue) -> Events:
        talk.situate(*self.data(talk.voice))
        yield from self.steps(talk)
        yield from self.ask_result(talk)

    def steps(self, talk: Dialogue) -> Events:
        """The questions that lead up to the result, if it has any in this mode."""
        yield from ()

    def ask_result(self, talk: Dialogue, text: Line | None = None) -> Events:
        yield from talk.ask(self.last_question(talk.voice, text), self.offer(talk.voice))

    def last_question(self, voice: Voice, text: Line | None = None) -> Question[Any]:
        return Question(
            **vars(self.rubric(voice)),
            text=text or Line(self.sentence(voice)),
            prompt=self.prompt(voice),
            answer=None,
            shown=self.shown(voice),
            hints=self.hints(voice),
        )

    def prompt(self, voice: Voice) -> Spans:
        return voice.words("tutor.prompt_decision")

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        return voice.words(f"tasks.{self.method}_hint"), voice.words(f"tasks.{self.method}_where")

    def offer(self, voice: Voice) -> Offer:
        """The keys for its result."""
        if self.form == "choice":
            return Offer(offers.sayings(voice, "yes", "no"))
        return offers.terms(self.terms, voice) if self.form == "terms" else offers.terms(self.terms, voice, "no")

    def rest(self, voice: Voice) -> Iterable[Frame] | None:
        """The solution from where the student has got to; None if it is always shown whole."""
        return None


def those_of(**has_a_chance: bool) -> set[str]:
    """The kinds of mistake that do."""
    return {kind for kind, has_one in has_a_chance.items() if has_one}


class OnTerms(Exercise[T]):
    def __init__(self, terms: Sequence[Term]) -> None:
        self.terms = terms

    def data(self, voice: Voice) -> list[Block]:
        return [*term_lines(self.terms, voice)]


def practise(exercise: Exercise[T], talk: Dialogue, solution: Callable[[], Iterable[Frame]]) -> Giving[Ending]:
    """Go through the exercise, and say how it ended."""
    try:
        try:
            yield from exercise.teach(talk)
        except WantsSteps:
            talk.mode, talk.scenes.answered = "guided", 0
            yield from exercise.teach(talk)
    except Left:
        return "left"
    except WantsSolution:
        rest = exercise.rest(Voice(talk.voice.settings._replace(detail=True, full=True, pause=False)))
        talk.tell(*(block for frame in rest or solution() for block in frame.blocks))
        return "shown"
    return "solved" if talk.score.is_own_work else "shown"


def count_questions(exercise: Exercise[Any], talk: Dialogue) -> int:
    """How many it asks of someone who takes aur's own way. Neither of the two can be used again."""
    dialogue = exercise.teach(talk)
    with suppress(StopIteration):
        event = next(dialogue)
        while True:
            event = dialogue.send("skip" if isinstance(event, Ask) else None)
    return talk.scenes.answered
