"""Asking a question until it is answered: hints, typos, mistakes, and the count of each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from aur.algorithms.unification.outcomes import Clash, Occurs
from aur.base.errors import InputError
from aur.events import Ask, Giving, Key, Offer, Response, Scene, Show
from aur.explain.lines import Block, Line, Spans
from aur.explain.voice import Voice
from aur.formats.spans import spans_text
from aur.formats.text import height
from aur.messages import with_buttons
from aur.syntax import replies
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim, Said
from aur.syntax.answers.names import Names
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import MOST_CHARACTERS, Working
from aur.syntax.asking import asked_about
from aur.syntax.lexer import lex
from aur.syntax.statements import first_word
from aur.tutor import mistakes
from aur.tutor.assess import Right, Rubric, Unread, Wrong, assess, assess_text
from aur.tutor.conclusions import failure_claimed
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.scenes import SceneKeeper

T = TypeVar("T")
SCREEN = 23
"""The rows of a small terminal, less the prompt's."""
_NO_OFFER = Offer()
_BRING_NEW_NAMES = ("arithmetic", "not_most_general", "extra_variables")
"""In these mistakes a name from outside the exercise is no typo."""
_AT_A_PROMPT = {"review.no_result": "tutor.not_understood", "review.hedged": "tutor.without_doubts"}
"""What is said of a written answer, and what suits a reply of one line instead."""


@dataclass(frozen=True, kw_only=True)
class Question(Rubric[T]):
    text: Line
    prompt: Spans
    answer: T
    """One right reply."""
    shown: Spans
    """That reply, as the student would type it."""
    hints: tuple[Spans, Spans]
    """What to look at, and where. The third hint is the answer."""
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


def _is_in_words(said: Said) -> bool:
    return isinstance(said, Claim) and said.is_worded and said.is_put_forward and said.form == "relation"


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
    names: Names
    mode: str = "guided"
    drill: str = ""
    """"applying" or "composing", while that weak spot is still to be asked."""
    define: Callable[[str], Sequence[Block]] | None = None
    """The definition of a term. It raises InputError if there is none."""
    score: Score = field(default_factory=Score)
    scenes: SceneKeeper = field(default_factory=SceneKeeper)
    own_reply: str = ""
    """The student's reply to the latest question, if it was read and no hint had given it away."""
    _reply: str = ""
    _in_view: Sequence[Clash | Occurs] | None = None
    _context: Sequence[Block] = ()
    _rows: int = 0
    _unsaid: list[Block] = field(default_factory=list)

    def tell(self, *blocks: Block) -> None:
        """They are shown before the next question, or by `said`."""
        self.scenes.remark(blocks)
        self._print(*blocks)

    def head(self, *blocks: Block) -> None:
        """Tell the heading of the next questions, such as an iteration's, and any trees that go with it."""
        self.scenes.begin_stage(blocks)
        self._print(*blocks)

    def _respond(self, response: Response, *blocks: Block) -> None:
        self.scenes.respond(response, self._reply, blocks)
        self._print(*blocks)

    def _print(self, *blocks: Block) -> None:
        self._unsaid += blocks
        self._rows += height(blocks, self.voice.settings.symbols)

    def situate(self, *blocks: Block, failures: Sequence[Clash | Occurs] | None = None) -> None:
        """Show what the next questions are about; it is shown again if it scrolls away.

        `failures` are those that can be seen in it. None is for where "they do not unify" is not a claim to be weighed.
        """
        self._context, self._in_view, self._rows = blocks, failures, 0
        self._print(*blocks)

    def remind(self, *blocks: Block) -> None:
        """Add to what the next questions are about."""
        self._context = [*self._context, *blocks]
        self._print(*blocks)

    def said(self, *closing: Block, scene: Scene | None = None) -> Show:
        """All that has been told, and then these blocks."""
        blocks, self._unsaid = [*self._unsaid, *closing], []
        return Show(blocks, self.voice.settings, scene=scene)

    def ask(self, question: Question[T], offer: Offer = _NO_OFFER) -> Giving[T]:
        """The student's right reply, or ours if the question is skipped."""
        try:
            return (yield from self._ask(question, offer))
        finally:
            self.scenes.close_question()

    def _ask(self, question: Question[T], offer: Offer) -> Giving[T]:
        hints, self.own_reply = 0, ""
        self._put(question, first_time=True)
        while True:
            yield self.said(scene=self._scene(question))
            prompt = spans_text(question.prompt, self.voice.settings.symbols or self.voice.settings.has_buttons)
            text = yield Ask(prompt, offer=offer)
            self._reply = text or ""
            self._rows += 1 + len(prompt + (text or "")) // 80
            if text is not None and self._explains(text, question):
                continue
            order = "end" if text is None else self._order(text)
            if order == "end":
                raise Left
            if order == "solution":
                raise WantsSolution
            if order == "steps" and self.mode != "guided":
                raise WantsSteps
            if order == "skip" or (question.retyping and replies.is_blank(text)):
                if question.retyping:
                    self.score.retyped.append(False)
                else:
                    self.score.skipped += 1
                self._say("skipped", "skipped", answer=question.shown)
                return question.answer
            if order == "hint":
                self._hint(question, hints)
                hints += 1
            elif order in ("help", "steps"):
                self._help(question)
            elif replies.is_blank(text):
                self._say("unread", "empty")
            elif not replies.is_comment(text) and (accepted := self._consider(question, text, hints > 2)):
                return accepted.value
            self._put(question, first_time=False)

    def _scene(self, question: Question[T]) -> Scene:
        orders = ["hint", "skip", "solution"] if self.mode == "guided" else ["hint", "steps", "skip", "solution"]
        keys = [Key(self.voice.text(f"tutor.key_{order}"), order) for order in orders]
        return self.scenes.asking(question.text, self._context, self.mode, keys)

    def _help(self, question: Question[T]) -> None:
        topics = ["buttons"] if self.voice.settings.has_buttons else [*replies.ORDERS, "failure", "term"]
        self._respond("help", *(self.voice.line(f"tutor.help_{name}", 1) for name in topics))
        self._print(question.text)

    def _explains(self, text: str, question: Question[T]) -> bool:
        """Answer a question about a term, at no cost, and put the exercise's own question again."""
        term = asked_about(lex(text))
        if term is None or self.define is None or self.names.has(first_word(text)):
            return False
        try:
            self._respond("help", *self.define(term), Line(()))
            self.situate(*self._context, failures=self._in_view)
        except InputError as error:
            if replies.order(text):  # `no sé qué es esto` asks for a hint
                return False
            self._typo(error)
        self._put(question, first_time=True)
        return True

    def _order(self, text: str) -> str | None:
        return None if replies.squeezed(text) == "q" and self.names.has_leaf("q") else replies.order(text)

    def _put(self, question: Question[T], first_time: bool) -> None:
        """Make sure that the question and what it needs are on the screen."""
        coming = height([question.text], self.voice.settings.symbols) if first_time else 0
        if self._rows + coming > SCREEN and self._rows > height(self._context, self.voice.settings.symbols):
            self.situate(*self._context, failures=self._in_view)
        elif not first_time:
            return
        self._print(question.text)

    def _hint(self, question: Question[T], given: int) -> None:
        if given < 3:
            self.score.hints += 1
        hint = question.hints[given] if given < 2 else self.voice.words("tutor.hint_answer", answer=question.shown)
        line = self.voice.line("tutor.hint", 1, number=min(given + 1, 3), hint=hint)
        self.scenes.hint(line)
        self._print(line)

    def _consider(self, question: Question[T], text: str, given_away: bool) -> Right[T] | None:
        """Respond to a reply, and hand it back if it is right."""
        try:
            verdict = self._verdict(question, text)
        except Claimed:
            self._praise(question, given_away)
            raise
        except InputError as error:
            verdict = Unread(error)
        if isinstance(verdict, Unread):
            self._typo(InputError("tutor.leave_first") if replies.is_command(text) else verdict.error)
            return None
        if not given_away:
            self.own_reply = text
        if isinstance(verdict, Wrong):
            self._correct(verdict.mistake)
            return None
        self._praise(question, given_away)
        if isinstance(verdict.value, Written) and verdict.value.other_sign:
            usual = self.voice.bindings(verdict.value.pairs)
            self._respond("right", self.voice.line("tutor.reminder", 1, "aside", bindings=usual))
        return verdict

    def _verdict(self, question: Question[T], text: str) -> Right[T] | Wrong[T] | Unread:
        if len(text) > MOST_CHARACTERS:
            raise InputError("tutor.reply_too_long")
        working = Working(text, self.names)
        reply = working.whole()
        if self._in_view is not None and not self.names.has_leaf(replies.squeezed(text)):
            briefly = question.form == "terms" and bool(question.decides)
            if (reason := failure_claimed(working, briefly)) is not None:
                return Wrong(reply, question.answer, self._false_claim(reason, self._in_view, question))
        if question.form == "terms" and reply.means("unclear_no"):
            raise InputError("tutor.no_is_unclear")
        working, verdict = assess_text(question, text, self.names)
        if isinstance(verdict, Unread) and working.said and all(map(_is_in_words, working.said)):  # `Y por b`
            verdict = assess(question, Working(working.reply(*working.claims).text, self.names))
        if isinstance(verdict, Wrong):
            self._refuse_slip(question, verdict)
        return verdict

    def _refuse_slip(self, question: Question[T], wrong: Wrong[T]) -> None:
        """The student is here to ask, so a name that the exercise does not have is a typo and no mistake."""
        reply = wrong.reply
        strangers = self.names.strangers(values.everything(reply))
        if strangers and replies.is_command(reply.text):
            raise InputError("tutor.leave_first")
        is_in_words = reply.conclusion or reply.means("none", "empty", "equal_yes", "finished")
        if not strangers or is_in_words or question.form not in ("terms", "terms_or_no"):
            return
        if twin := self.names.twin(strangers[0]):
            raise InputError("tutor.other_case", name=strangers[0].name[:40], twin=twin)
        if wrong.mistake.kind not in _BRING_NEW_NAMES:
            raise InputError("tutor.unknown_name", name=strangers[0].name[:40])

    def _praise(self, question: Question[T], given_away: bool) -> None:
        self.score.attempts += 1
        self.score.copied.append(given_away)
        if question.retyping:
            self.score.retyped.append(True)
        self._respond("right", self.voice.line("tutor.right", 1, "success"))

    def _correct(self, wrong: Mistake) -> None:
        self.score.attempts += 1
        for each in (wrong, *wrong.also):
            self.score.mistakes[each.kind] += 1
        self._respond("wrong", *mistakes.told(wrong, self.voice, 1))
        if self.mode == "exam":
            self._respond("wrong", self.voice.line("tutor.offer_steps", 1, "aside"))

    def _typo(self, error: InputError) -> None:
        if error.key in _AT_A_PROMPT:
            error = InputError(_AT_A_PROMPT[error.key])
        if self.voice.settings.has_buttons:
            error = InputError(with_buttons(self.voice.settings.lang, error.key), **error.values)
        problem = error.message(self.voice.settings.lang)
        self._say("unread", "typo", problem=self.voice.formula(problem if problem.endswith("?") else problem + "."))

    def _false_claim(self, reason: str, in_view: Sequence[Clash | Occurs], question: Question[T]) -> Mistake:
        """A true claim raises `Claimed`. The response never depends on what is out of view, so it is no oracle."""
        if failure := next((failure for failure in in_view if reason in ("", failure.status)), None):
            raise Claimed(failure)
        if not in_view and reason not in question.decides:
            raise InputError("tutor.not_in_view")
        return mistake(self.voice, f"{reason}_false", f"no_{reason}_in_view")

    def _say(self, response: Response, key: str, **values: Spans) -> None:
        self._respond(response, self.voice.line(f"tutor.{key}", 1, **values))
