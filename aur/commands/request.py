"""A statement with everything that decides its answer."""

from __future__ import annotations

from typing import NamedTuple

from aur.algorithms.outcomes import NO_PICKS, Picks
from aur.base import limits
from aur.base.settings import Settings
from aur.explain.voice import Voice


class Request(NamedTuple):
    text: str
    settings: Settings
    seed: int = 0
    picks: Picks = NO_PICKS
    previous: str = ""
    """The statement before it, if that was short."""

    @property
    def voice(self) -> Voice:
        return Voice(self.settings, max(limits.ANSWER_WIDTH, 4 * len(self.text)))
