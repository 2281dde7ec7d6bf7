"""What every task has, and one exercise from its first question to its last."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from typing import Generic, Literal

from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.events import Events, Giving, Offer
from aur.explain.lines import Block, Frame, Line, Report, Spans, bare_text
from aur.explain.tally import verdict_line
from aur.explain.voice import Voice
from aur.syntax.parser import Reading
from aur.terms import T, Term
from aur.tutor import offers, replies
from aur.tutor.dialogue import Dialogue, Left, Question, WantsSolution, WantsSteps
from aur.tutor.mistakes import Mistake
from aur.tutor.progress import Ending

WIDEST = 500
"""A wider exercise is not practised, nor one whose terms grow to twice this."""
LONGEST = 100
"""Nor one with more steps."""


class Task(ABC, Generic[T]):
    """`T` is what an answer is read as. Its wording is `tasks.<method>`, with `_hint` and `_where` for its hints."""

    method: str
    terms: Sequence[Term]
    """They hold every name that a reply may use."""
    form: Literal["choice", "terms", "terms_or_no", "free"] = "terms_or_no"

    @abstractmethod
    def data(self, voice: Voice) -> list[Block]:
        """What it is about, to go under its sentence."""

    @abstractmethod
    def read(self, reading: Reading, voice: Voice) -> T: ...

    @abstractmethod
    def judge(self, reply: T, voice: Voice) -> Mistake | None:
        """None for every right answer."""

    @abstractmethod
    def shown(self, voice: Voice) -> Spans:
        """One right answer, as the student would type it."""

    def sentence(self, voice: Voice) -> Spans:
        return voice.words(f"tasks.{self.method}")

    def prompt(self, voice: Voice) -> Spans:
        return voice.words("tutor.prompt_decision")

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        return voice.words(f"tasks.{self.method}_hint"), voice.words(f"tasks.{self.method}_where")

    def settings(self, usual: Settings) -> Settings:
        """Those under which it is asked and answered."""
        return usual

    def is_too_large(self) -> bool:
        return sum(term.width for term in self.terms) > WIDEST

    def steps(self, talk: Dialogue) -> Events:
        """The questions that lead up to the result, if it has any in this mode."""
        yield from ()

    def teach(self, talk: Dialogue) -> Events:
        talk.situate(*self.data(talk.voice))
        yield from self.steps(talk)
        yield from self.ask_result(talk)

    def ask_result(self, talk: Dialogue, text: Line | None = None) -> Events:
        voice = talk.voice
        question: Question[T | None] = Question(
            text or Line(self.sentence(voice)),
            self.prompt(voice),
            lambda reply: self.read(self.reading(reply, talk.reader), voice),
            lambda reply: self.judge(reply, voice),  # type: ignore[arg-type]
            None,
            self.shown(voice),
            self.hints(voice),
            self.form,
        )
        yield from talk.ask(question, self.offer(voice))

    def offer(self, voice: Voice) -> Offer:
        return Offer(offers.sayings(voice, *{"choice": ("yes", "no"), "terms": ()}.get(self.form, ("no",))))

    def rest(self, voice: Voice) -> Iterable[Frame] | None:
        """The solution from where the student has got to; None if it is always shown whole."""
        return None

    def is_negative(self) -> bool:
        """Whether the right answer is no."""
        voice = Voice(Settings())
        return self.shown(voice) == voice.words("tutor.no")

    def grade(self, text: str, voice: Voice) -> Report:
        """The report on an answer as a student wrote it."""
        if len(text) > replies.LONGEST:
            raise InputError("tutor.reply_too_long")
        reader, text = replies.Reader(self.terms, voice.settings), re.sub(r"</?p>", "", text).strip()
        report = self.check(self.reading(text, reader), voice)
        if report.verdict != "correct":  # what may be a right answer badly typed is for a person to judge
            if (stranger := reader.stranger(text)) and (twin := reader.twin(stranger)):
                raise InputError("tutor.other_case", name=stranger.name[:40], twin=twin)
            if re.search(r"=[^,={]*=|\s(?:con|with)\s", text):
                raise InputError("tutor.only_the_result")
        return report

    def reading(self, text: str, reader: replies.Reader) -> Reading:
        """An answer, without the words that students put around it."""
        return reader.reading(text) if self.form in ("choice", "terms") else reader.result(text)

    def check(self, reading: Reading, voice: Voice) -> Report:
        """The report on an answer."""
        wrong = self.judge(self.read(reading, voice), voice)
        found = [wrong, *wrong.also] if wrong else []
        kinds = [each.kind for each in found]

        def frames() -> list[Frame]:
            given = voice.line("grading.answer", answer=voice.formula(typed(reading)))
            lines = [Line(self.sentence(voice)), *self.data(voice), given]
            right = [voice.line("grading.expected", answer=self.shown(voice))] if wrong else []
            evidence = [*(line for each in found for line in each.lines), *right] if voice.settings.detail else []
            return [Frame([*lines, *evidence, verdict_line(kinds, voice)])]

        def data() -> dict[str, object]:
            expected = bare_text(self.shown(voice))
            return {"status": "ok", "result": verdict, "mistakes": kinds, "evidence": {"expected": expected}}

        verdict = kinds[0] if kinds else "correct"
        return Report(frames, data, verdict=verdict, terms=self.terms)


def typed(reading: Reading) -> str:
    """An answer's text, on one line."""
    return " ".join(reading.source.text[:2000].split())


def practise(task: Task[T], talk: Dialogue, solution: Callable[[], Iterable[Frame]]) -> Giving[Ending]:
    """Go through the exercise, and say how it ended."""
    try:
        try:
            yield from task.teach(talk)
        except WantsSteps:
            talk.mode = "guided"
            yield from task.teach(talk)
    except Left:
        return "left"
    except WantsSolution:
        rest = task.rest(Voice(talk.voice.settings._replace(detail=True, full=True, pause=False)))
        talk.tell(*(block for frame in rest or solution() for block in frame.blocks))
        return "shown"
    return "solved" if talk.score.is_own_work else "shown"
