"""The rounds of Algorithm 3 over multiterms."""

from __future__ import annotations

from collections.abc import Iterator

from aur.algorithms.unification.multiequations import Round
from aur.explain.lines import Block, Frame
from aur.explain.unification import counters
from aur.explain.voice import Voice
from aur.problems import Problem

fields = counters.fields


def opening(problem: Problem, voice: Voice) -> list[Block]:
    return [*counters.opening(problem, voice), voice.line("trace.multiterms", 0, "aside")]


def frames(step: Round, voice: Voice) -> Iterator[Frame]:
    return counters.frames(step, voice, multiterms=True)
