"""Asking a question until it is answered: hints, typos, mistakes, and the count of each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Generic, Literal, TypeVar

from aur.algorithms.unification.outcomes import Clash, Occurs
from aur.base.errors import InputError
from aur.events import Ask, Giving, Offer, Show
from aur.explain.lines import Block, Line, Spans
from aur.explain.voice import Voice
from aur.formats.spans import spans_text
from aur.formats.text import height
from aur.syntax.replies import words
from aur.tutor import mistakes, replies
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.replies import Reader, Written

T = TypeVar("T")
SCREEN = 23
"""The rows of a small terminal, less the prompt's."""
_NO_OFFER = Offer()
_BRING_NEW_NAMES = ("arithmetic", "not_most_general", "extra_variables")
"""In these mistakes a name from outside the exercise is no typo."""


@dataclass(frozen=True)
class Question(Generic[T]):
    text: Line
    prompt: Spans
    read: Callable[[str], T]
    """Raises InputError at a typo."""
    judge: Callable[[T], Mistake | None]
    """None for every right reply."""
    answer: T
    """One right reply."""
    shown: Spans
    """That reply, as the student would type it."""
    hints: tuple[Spans, Spans]
    """What to look at, and where. The third hint is the answer."""
    form: Literal["choice", "terms", "terms_or_no", "free"] = "terms"
    """A "free" reply may bring names of its own, as a renamed clause does."""
    retyping: bool = False
    """Whether it mostly copies terms, so that it can be skipped at no cost."""
    decides: Sequence[str] = ()
    """The reasons for failing that it asks about. A false claim of any other is not counted."""


@dataclass
class Score:
    attempts: int = 0
    hints: int = 0
    skipped: int = 0
    mistakes: Counter[str] = field(default_factory=Counter)
    copied: list[bool] = field(default_factory=list)
    """For each question answered, whether the last hint had given the answer away."""
    retyped: list[bool] = field(default_factory=list)
    """For each question that could be skipped at no cost, whether it was answered."""

    @property
    def is_own_work(self) -> bool:
        if not self.attempts:
            return not self.skipped
        return not any(self.copied[-1:]) and 2 * sum(self.copied) <= len(self.copied)


class Left(Exception):
    """`fin.`, or the end of the input."""


class WantsSolution(Exception):
    """`solucion.`"""


class WantsSteps(Exception):
    """`pasos.`, in a mode that asks for less than every step."""


class Claimed(Exception):
    """The student has pointed at a failure that is in view, which ends the exercise."""

    def __init__(self, failure: Clash | Occurs) -> None:
        self.failure = failure


@dataclass
class Dialogue:
    voice: Voice
    reader: Reader
    mode: str = "guided"
    drill: str = ""
    """"applying" or "composing", while that weak spot is still to be asked."""
    score: Score = field(default_factory=Score)
    _in_view: Sequence[Clash | Occurs] | None = None
    _context: Sequence[Block] = ()
    _rows: int = 0
    _unsaid: list[Block] = field(default_factory=list)

    def tell(self, *blocks: Block) -> None:
        """They are shown before the next question, or by `said`."""
        self._unsaid += blocks
        self._rows += height(blocks, self.voice.settings.symbols)

    def situate(self, *blocks: Block, failures: Sequence[Clash | Occurs] | None = None) -> None:
        """Show what the next questions are about; it is shown again if it scrolls away.

        `failures` are those that can be seen in it. None is for where "they do not unify" is not a claim to be weighed.
        """
        self._context, self._in_view, self._rows = blocks, failures, 0
        self.tell(*blocks)

    def remind(self, *blocks: Block) -> None:
        """Add to what the next questions are about."""
        self._context = [*self._context, *blocks]
        self.tell(*blocks)

    def said(self) -> Show:
        blocks, self._unsaid = self._unsaid, []
        return Show(blocks, self.voice.settings)

    def ask(self, question: Question[T], offer: Offer = _NO_OFFER) -> Giving[T]:
        """The student's right reply, or ours if the question is skipped."""
        hints = 0
        self._put(question, first_time=True)
        while True:
            yield self.said()
            prompt = spans_text(question.prompt, self.voice.settings.symbols)
            text = yield Ask(prompt, offer=offer)
            self._rows += 1 + len(prompt + (text or "")) // 80
            order = "end" if text is None else self._order(text)
            if leaving := {"end": Left, "solution": WantsSolution}.get(order or ""):
                raise leaving
            if order == "steps" and self.mode != "guided":
                raise WantsSteps
            if order == "skip" or (question.retyping and not text.strip()):
                self.score.skipped += not question.retyping
                self.score.retyped += [False] * question.retyping
                self._say("skipped", answer=question.shown)
                return question.answer
            if order == "hint":
                self._hint(question, hints)
                hints += 1
            elif order in ("help", "steps"):
                self.tell(*(self.voice.line(f"tutor.help_{name}", 1) for name in (*replies.ORDERS, "failure")))
                self.tell(question.text)
            elif not text.strip():
                self._say("empty")
            elif not text.lstrip().startswith("%") and (accepted := self._consider(question, text, hints > 2)):
                return accepted[0]
            self._put(question, first_time=False)

    def _order(self, text: str) -> str | None:
        return None if words(text) == "q" and self.reader.knows("q") else replies.order(text)

    def _put(self, question: Question[T], first_time: bool) -> None:
        """Make sure that the question and what it needs are on the screen."""
        coming = height([question.text], self.voice.settings.symbols) * first_time
        if self._rows + coming > SCREEN and self._rows > height(self._context, self.voice.settings.symbols):
            self.situate(*self._context, failures=self._in_view)
        elif not first_time:
            return
        self.tell(question.text)

    def _hint(self, question: Question[T], given: int) -> None:
        self.score.hints += given < 3
        hint = question.hints[given] if given < 2 else self.voice.words("tutor.hint_answer", answer=question.shown)
        self.tell(self.voice.line("tutor.hint", 1, number=min(given + 1, 3), hint=hint))

    def _consider(self, question: Question[T], text: str, given_away: bool) -> tuple[T] | None:
        """Respond to a reply, and hand it back if it is right."""
        try:
            reply, wrong = self._judged(question, text)
        except InputError as error:
            error = InputError("tutor.leave_first") if replies.is_command(text) else error
            problem = error.message(self.voice.settings.lang)
            self._say("typo", problem=self.voice.formula(problem + "." * (not problem.endswith("?"))))
            return None
        except Claimed:
            self._praise(question, given_away)
            raise
        if wrong is None:
            self._praise(question, given_away)
            if isinstance(reply, Written) and reply.other_sign:
                self.tell(self.voice.line("tutor.reminder", 1, "aside", bindings=self.voice.bindings(reply.pairs)))
            return (reply,)
        self.score.attempts += 1
        for each in (wrong, *wrong.also):
            self.score.mistakes[each.kind] += 1
        self.tell(*mistakes.told(wrong, self.voice, 1))
        if self.mode == "exam":
            self.tell(self.voice.line("tutor.offer_steps", 1, "aside"))
        return None

    def _praise(self, question: Question[T], given_away: bool) -> None:
        self.score.attempts += 1
        self.score.copied.append(given_away)
        self.score.retyped += [True] * question.retyping
        self.tell(self.voice.line("tutor.right", 1, "success"))

    def _judged(self, question: Question[T], text: str) -> tuple[T, Mistake | None]:
        if len(text) > replies.LONGEST:
            raise InputError("tutor.reply_too_long")
        if self._in_view is not None and not self.reader.knows(words(text)):
            reason = replies.claim(text, briefly=question.form == "terms" and bool(question.decides))
            if reason is not None:
                return question.answer, self._false_claim(reason, self._in_view, question)
        if question.form == "terms" and words(text) in ("no", "nohay") and not self.reader.knows(words(text)):
            raise InputError("tutor.no_is_unclear")
        reply = question.read(text)
        wrong = question.judge(reply)
        if wrong and replies.is_command(text) and self.reader.stranger(text):
            raise InputError("tutor.leave_first")
        has_terms = question.form.startswith("terms") and reply is not None and not replies.says_nothing(text)
        if wrong and has_terms and (stranger := self.reader.stranger(text)):
            if twin := self.reader.twin(stranger):
                raise InputError("tutor.other_case", name=stranger.name[:40], twin=twin)
            if wrong.kind not in _BRING_NEW_NAMES:
                raise InputError("tutor.unknown_name", name=stranger.name[:40])
        return reply, wrong

    def _false_claim(self, reason: str, in_view: Sequence[Clash | Occurs], question: Question[T]) -> Mistake:
        """A true claim raises `Claimed`. The response never depends on what is out of view, so it is no oracle."""
        if failure := next((failure for failure in in_view if reason in ("", failure.status)), None):
            raise Claimed(failure)
        if not in_view and reason not in question.decides:
            raise InputError("tutor.not_in_view")
        return mistake(self.voice, f"{reason}_false", f"no_{reason}_in_view")

    def _say(self, key: str, **values: Spans) -> None:
        self.tell(self.voice.line(f"tutor.{key}", 1, **values))
