"""Asking a question until it is answered: hints, typos, mistakes, and the count of each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Generic, Literal, TypeVar

from aur.base.errors import InputError
from aur.events import Ask, Giving, Show
from aur.explain.lines import Block, Line, Spans
from aur.explain.voice import Voice
from aur.formats.spans import spans_text
from aur.syntax.replies import words
from aur.tutor import replies
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.replies import Reader

T = TypeVar("T")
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
    form: Literal["choice", "terms", "terms_or_no"] = "terms"
    retyping: bool = False
    """Whether it mostly copies terms, so that it can be skipped at no cost."""
    fails: bool = False
    """Whether the right reply is that there is no unifier."""


@dataclass
class Score:
    attempts: int = 0
    hints: int = 0
    skipped: int = 0
    mistakes: Counter[str] = field(default_factory=Counter)


class Left(Exception):
    """`fin.`, or the end of the input."""


class WantsSolution(Exception):
    """`solucion.`"""


@dataclass
class Dialogue:
    voice: Voice
    reader: Reader
    solvable: bool | None = None
    """Whether there is a unifier; None in an exercise that seeks none."""
    score: Score = field(default_factory=Score)
    _unsaid: list[Block] = field(default_factory=list)

    def tell(self, *blocks: Block) -> None:
        """They are shown before the next question, or by `said`."""
        self._unsaid += blocks

    def said(self) -> Show:
        blocks, self._unsaid = self._unsaid, []
        return Show(blocks, self.voice.settings)

    def ask(self, question: Question[T]) -> Giving[T]:
        """The student's right reply, or ours if the question is skipped."""
        self.tell(question.text)
        hints = 0
        while True:
            yield self.said()
            text = yield Ask(spans_text(question.prompt, self.voice.settings.symbols))
            if text is None or (order := replies.order(text)) == "end":
                raise Left
            if order == "solution":
                raise WantsSolution
            if order == "skip" or (question.retyping and not text.strip()):
                self.score.skipped += not question.retyping
                self._say("skipped", answer=question.shown)
                return question.answer
            if order == "hint":
                self._hint(question, hints)
                hints += 1
            elif order == "help":
                self.tell(*(self.voice.line(f"tutor.help_{name}", 1) for name in (*replies.ORDERS, "failure")))
                self.tell(question.text)
            elif not text.strip():
                self._say("empty")
            elif not text.lstrip().startswith("%") and (accepted := self._consider(question, text)):
                return accepted[0]

    def _hint(self, question: Question[T], given: int) -> None:
        self.score.hints += given < 3
        hint = question.hints[given] if given < 2 else self.voice.words("tutor.hint_answer", answer=question.shown)
        self.tell(self.voice.line("tutor.hint", 1, number=min(given + 1, 3), hint=hint))

    def _consider(self, question: Question[T], text: str) -> tuple[T] | None:
        """Respond to a reply, and hand it back if it is right."""
        try:
            reply, wrong = self._judged(question, text)
        except InputError as error:
            self._say("typo", problem=self.voice.formula(error.message(self.voice.settings.lang)))
            return None
        self.score.attempts += 1
        if wrong is None:
            self.tell(self.voice.line("tutor.right", 1, "success"))
            return (reply,)
        self.score.mistakes[wrong.kind] += 1
        name = self.voice.text(f"mistakes.name_{wrong.kind}")
        self.tell(
            self.voice.line("tutor.wrong", 1, "failure", name=name),
            *(line._replace(indent=line.indent + 1) for line in wrong.lines),
        )
        return None

    def _judged(self, question: Question[T], text: str) -> tuple[T, Mistake | None]:
        if len(text) > replies.LONGEST:
            raise InputError("tutor.reply_too_long")
        if self._gives_up(question, text):
            if not question.fails and not self.solvable:
                raise InputError("tutor.not_yet")
            return question.answer, None if question.fails else mistake(self.voice, "gave_up")
        reply = question.read(text)
        wrong = question.judge(reply)
        of_terms = question.form != "choice" and reply is not None
        if wrong and of_terms and wrong.kind not in _BRING_NEW_NAMES and (stranger := self.reader.stranger(text)):
            raise InputError("tutor.unknown_name", name=stranger.name[:40])
        return reply, wrong

    def _gives_up(self, question: Question[T], text: str) -> bool:
        if self.solvable is None or self.reader.knows(words(text)):
            return False
        return replies.says_no_unifier(text) or (question.form == "terms" and replies.says_no(text))

    def _say(self, key: str, **values: Spans) -> None:
        self.tell(self.voice.line(f"tutor.{key}", 1, **values))
