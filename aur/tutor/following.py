"""Following a student's working, a claim at a time. Each kind of exercise knows its own steps."""

from __future__ import annotations

from contextlib import suppress
from typing import Generic, NamedTuple

from aur.base.errors import InputError
from aur.explain.voice import Voice
from aur.syntax.answers.claims import Claim, Saying
from aur.syntax.answers.working import Working
from aur.terms import T
from aur.tutor.mistakes import Mistake


class Checked(NamedTuple):
    mistake: Mistake | None = None
    steps: int = 0
    """How many steps it takes towards the result that the working had not yet taken."""
    recovers: bool = False
    """Whether it is right although it does not follow from the student's earlier mistake."""
    is_in_a_note: bool = False
    """Whether the mistake is only in the parents or the unifier that it cites, so that nothing follows from it."""


class Follower(Generic[T]):
    """This one knows no steps, so only the result is judged.

    After a wrong claim a follower goes on from it, so that one slip is one mistake. Its methods give None for what
    claims nothing, and raise InputError at what they cannot read.
    """

    needed = 1
    """How many steps aur's own solution takes."""
    result_is_steps = False
    """Whether each part of the result is a step, as the clauses of a proof are."""

    def __init__(self, working: Working, voice: Voice) -> None:
        self.working, self.voice = working, voice

    def claim(self, claim: Claim) -> Checked | None:
        return None

    def reason(self, saying: Saying) -> Checked | None:
        return None

    def finds_a_slip(self) -> bool:
        """Go through all the claims, to see whether any is wrong."""
        for claim in self.working.claims:
            with suppress(InputError):
                if (checked := self.claim(claim)) and checked.mistake:
                    return True
        return False

    def leads_to(self, result: T) -> bool:
        """Whether a wrong result is what the student's own lines give."""
        return False
