"""The one way from an answer to its verdict. Practice, `comprobar`, `revisar` and marking all come through here."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, Literal

from aur.base.errors import InputError
from aur.syntax.answers import values
from aur.syntax.answers.names import Names
from aur.syntax.answers.working import MOST_CHARACTERS, Reply, Working
from aur.terms import T, Var
from aur.tutor.conclusions import is_marked
from aur.tutor.mistakes import Mistake

AnswerForm = Literal["choice", "terms", "terms_or_no", "free"]
"""A "free" answer may bring names of its own, as a renamed clause does."""
_NOTATIONS_WITH_A_SIDE = ("X/t", "t/X", "(t,X)")


def whole(working: Working) -> list[Reply]:
    return [working.whole()]


@dataclass(frozen=True, kw_only=True)
class Rubric(Generic[T]):
    """How the answers to one question are judged. Each function raises InputError at what it cannot read."""

    read: Callable[[Reply], T]
    judge: Callable[[T], Mistake | None]
    """None for every right answer."""
    find: Callable[[Working], Sequence[Reply]] = whole
    """The result among all that was written. If that can be read in several ways, the likeliest comes first."""
    form: AnswerForm = "terms"


@dataclass(frozen=True)
class Right(Generic[T]):
    reply: Reply
    value: T


@dataclass(frozen=True)
class Wrong(Generic[T]):
    reply: Reply
    value: T
    mistake: Mistake
    other_reading: InputError | None = None
    """Why it may be right under other conventions than those in force."""


@dataclass(frozen=True)
class Unread:
    error: InputError


def assess_text(rubric: Rubric[T], text: str, names: Names) -> tuple[Working, Right[T] | Wrong[T] | Unread]:
    """If its names can be read in two ways, the second is taken only where it makes the answer right."""
    working = Working(text, names)
    verdict = assess(rubric, working)
    if not isinstance(verdict, Right) and (other := working.other_way()):
        second = assess(rubric, other)
        if isinstance(second, Right):
            return other, second
    denied = working.without_dashes() if isinstance(verdict, Wrong) else None
    if denied and isinstance(assess(rubric, denied), Right):
        return working, Unread(working.doubt_its_dashes())
    return working, verdict


def assess(rubric: Rubric[T], working: Working) -> Right[T] | Wrong[T] | Unread:
    """Right if any way to read the result is right. What may have been misunderstood is never wrong."""
    if working.has_too_many_claims:
        return Unread(InputError("tutor.reply_too_long"))
    try:
        verdicts = [_verdict(rubric, reply) for reply in rubric.find(working)]
    except InputError as error:
        return Unread(next(iter(working.unread_lines.values()), error))
    if right := next((verdict for verdict in verdicts if isinstance(verdict, Right)), None):
        stray = _unread_line_near(right.reply, working)
        return Unread(stray) if stray else right
    wrong = next((verdict for verdict in verdicts if isinstance(verdict, Wrong)), None)
    if wrong is None:
        return verdicts[0]
    if working.unread_lines:
        return Unread(next(iter(working.unread_lines.values())))
    if any(isinstance(_verdict(rubric, rival), Right) for rival in wrong.reply.rivals):
        return Unread(InputError("review.contradicted"))
    if wrong.reply.doubt:
        return Unread(wrong.reply.doubt)
    other_reading = other_case(wrong.reply) or _other_reading_of_bindings(rubric, wrong.reply)
    return Wrong(wrong.reply, wrong.value, wrong.mistake, other_reading)


def _unread_line_near(result: Reply, working: Working) -> InputError | None:
    """One that may be a part of the result, or take it back. A step further up does not spoil a right result."""
    first = min((said.line for said in result.source), default=0)
    is_set_apart = bool(result.conclusion) or any(map(is_marked, result.source[:1]))
    if not is_set_apart:  # its first part may be on the line above
        first = max((line.number for line in working.lines if line.number < first), default=0)
    return next((error for line, error in working.unread_lines.items() if line >= first), None)


def _verdict(rubric: Rubric[T], reply: Reply) -> Right[T] | Wrong[T] | Unread:
    try:
        value = rubric.read(reply)
        mistake = rubric.judge(value)
    except InputError as error:
        return Unread(error)
    return Right(reply, value) if mistake is None else Wrong(reply, value, mistake)


def other_case(reply: Reply) -> InputError | None:
    """A name that differs from one of the exercise's only in its case, or a letter meant as a variable."""
    names = reply.names
    for stranger in names.strangers(values.everything(reply)):
        if twin := names.twin(stranger):
            return InputError("tutor.other_case", name=stranger.name[:40], twin=twin)
        if not isinstance(stranger, Var) and not stranger.args and names.may_be_variable(stranger.name):
            return InputError("review.is_constant", name=stranger.name[:40])
    return None


def _other_reading_of_bindings(rubric: Rubric[T], reply: Reply) -> InputError | None:
    """They are right in another notation, or one of their terms has a sign of binding inside it."""
    current = reply.names.settings.notation
    if reply.conclusion or len(reply.text) > MOST_CHARACTERS or not values.is_bindings(reply):
        return None
    for other in _NOTATIONS_WITH_A_SIDE:
        if other != current and isinstance(_verdict(rubric, reply.in_notation(other)), Right):
            return InputError("review.other_notation", other=other, current=current)
    if sign := values.stray_sign(reply):
        return InputError("review.stray_sign", sign=sign)
    return None
