"""An answer with its working: the verdict on its result, and on each of its lines."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from aur.base.errors import InputError
from aur.explain.voice import Voice
from aur.syntax.answers.claims import Claim, Said, Saying
from aur.syntax.answers.working import MOST_CHARACTERS, Working
from aur.tutor.assess import Right, Unread, Wrong, assess_text, other_case
from aur.tutor.exercise import Exercise
from aur.tutor.following import Checked, Follower
from aur.tutor.mistakes import Mistake, together

FOR_THE_WORKING = Decimal("0.5")
"""The share of a question's points that its steps can earn when its result is wrong."""
Verdict = Right[Any] | Wrong[Any] | Unread
_Finding = Checked | InputError


class ReviewedLine(NamedTuple):
    number: int
    text: str
    status: Literal["right", "wrong", "follows", "unread"]
    mistake: Mistake | None = None
    error: InputError | None = None
    """Why a formula in it could not be read. Prose is `unread` with no error."""


class Review(NamedTuple):
    verdict: Verdict
    lines: Sequence[ReviewedLine] = ()
    right_steps: int = 0
    out_of: int = 1

    @property
    def first_mistake(self) -> ReviewedLine | None:
        return next((line for line in self.lines if line.status == "wrong"), None)

    @property
    def share(self) -> Decimal:
        """What the working earns, of the question's points."""
        return FOR_THE_WORKING * self.right_steps / self.out_of


def review(exercise: Exercise[Any], text: str, voice: Voice) -> Review:
    """Nobody is there to ask, so a result that is right under other conventions is left unread."""
    if len(text) > MOST_CHARACTERS:
        return Review(Unread(InputError("tutor.reply_too_long")))
    if not text.strip():
        return Review(Unread(InputError("review.nothing_written")))
    working, verdict = assess_text(exercise.rubric(voice), text, exercise.names(voice))
    if working.has_too_many_claims:
        return Review(verdict)
    if isinstance(verdict, Wrong) and verdict.other_reading:
        verdict = Unread(verdict.other_reading)
    follower = exercise.follower(working, voice)
    findings = _follow(working, follower, verdict)
    result = _result_in(verdict)
    has_working = follower.result_is_steps or any(_is_a_step(said, result) for said in findings)
    checked = [finding for finding in findings.values() if isinstance(finding, Checked)]
    right = sum(each.steps for each in checked) if has_working else 0
    out_of = max(follower.needed, right + sum(1 for each in checked if each.mistake and not each.steps))
    return Review(verdict, _lines(working, findings), right, out_of)


def _is_a_step(said: Said, result: Sequence[Said]) -> bool:
    """It is no part of the result, or it is numbered as a step, as `σ1 = {X/a}` is."""
    return said not in result or (isinstance(said, Claim) and said.label.index is not None)


def _result_in(verdict: Verdict) -> Sequence[Said]:
    return () if isinstance(verdict, Unread) else verdict.reply.source


def _follow(working: Working, follower: Follower[Any], verdict: Verdict) -> dict[Said, _Finding]:
    """The verdict goes on the last part of the result."""
    result = _result_in(verdict)
    findings: dict[Said, _Finding] = {}
    for said in working.said:
        if said.line in working.unread_lines:
            continue
        if not isinstance(verdict, Unread) and result and said is result[-1]:
            findings[said] = _last_finding(follower, verdict, findings)
        elif (finding := _finding(said, follower)) is not None:
            findings[said] = finding
    return findings


def _last_finding(follower: Follower[Any], verdict: Right[Any] | Wrong[Any], earlier: dict[Said, _Finding]) -> Checked:
    """On the last part of the result. A mistake that an earlier line has the blame for is not counted again."""
    result = verdict.reply.source
    has_slipped = any(map(_is_a_slip, earlier.values()))
    # This is asked before the follower takes the result in.
    follows = has_slipped and isinstance(verdict, Wrong) and follower.leads_to(verdict.value)
    finding = _finding(result[-1], follower)
    own = finding if isinstance(finding, Checked) else Checked()
    if isinstance(verdict, Right):
        return own if own.is_in_a_note else own._replace(mistake=None)
    if follows:
        return own._replace(mistake=None)
    if any(_is_a_slip(earlier.get(part)) for part in result):
        return own
    if follower.result_is_steps or _is_a_step(result[-1], result):
        return Checked(own.mistake or verdict.mistake, own.steps)
    return Checked(verdict.mistake)


def _is_a_slip(finding: _Finding | None) -> bool:
    return isinstance(finding, Checked) and finding.mistake is not None


def _finding(said: Said, follower: Follower[Any]) -> _Finding | None:
    """Its steps are those that earn points, so a wrong claim has none."""
    try:
        if isinstance(said, Saying):
            return follower.reason(said)
        if not isinstance(said, Claim):
            return None
        if (error := other_case(follower.working.reply(said))) and said.form != "name":
            return error
        checked = follower.claim(said)
    except InputError as error:
        return error
    if checked is None or checked.mistake is None:
        return checked
    kind = "does_not_follow" if checked.mistake.kind == "other" else checked.mistake.kind
    return checked._replace(mistake=checked.mistake._replace(kind=kind), steps=0)


def _lines(working: Working, findings: dict[Said, _Finding]) -> list[ReviewedLine]:
    by_line: dict[int, list[_Finding]] = {}
    for said, finding in findings.items():
        by_line.setdefault(said.line, []).append(finding)
    lines: list[ReviewedLine] = []
    has_slipped = False
    for written in working.lines:
        checked = [each for each in by_line.get(written.number, ()) if isinstance(each, Checked)]
        error = next((each for each in by_line.get(written.number, ()) if isinstance(each, InputError)), None)
        error = working.unread_lines.get(written.number, error)
        line = ReviewedLine(written.number, "", "unread", error=error)
        if mistake := together(each.mistake for each in checked):
            line = line._replace(status="wrong", mistake=mistake, error=None)
            has_slipped = has_slipped or any(each.mistake and not each.is_in_a_note for each in checked)
        elif checked and not error:
            has_slipped = has_slipped and not any(each.recovers for each in checked)
            line = line._replace(status="follows" if has_slipped else "right")
        for offset, text in enumerate(written.typed.split("\n")):
            lines.append(line._replace(number=written.number + offset, text=text.strip()))
    return lines
