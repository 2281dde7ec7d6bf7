"""Choosing the next exercise: the student's weak spots, and an exercise in which each can come up again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from aur.base.settings import Settings
from aur.tutor.generating.wish import LEVELS, Wish
from aur.tutor.kinds.kind import Aim
from aur.tutor.kinds.registry import KINDS, kinds_that_meet
from aur.tutor.kinds.unifying.exercise import NEAREST
from aur.tutor.progress import Record

_FADING = 0.75
"""What is left of a mistake's weight after each later exercise that is solved."""
_WEAK = 0.5
"""From this weight on, a kind of mistake is a weak spot."""
_TO_MOVE_UP = 3
"""How many exercises solved unaided lead to the next level."""
_TO_BE_BRIEF = 2
_ON_TARGET = 0.6
"""How often a drill has the verdict that it aims at. The others are near misses."""
_TRIES = 40
MISTAKES = (
    *dict.fromkeys(name for kind in KINDS.values() for name in kind.aims),
    *("other_notation", "incomplete", "other", "does_not_follow", "wrong_parents"),
)
"""Every kind of mistake. The last ones say too little to aim at, or are made only on paper."""


def weak_spots(records: Sequence[Record]) -> list[str]:
    """The kinds of mistake made lately, the worst first."""
    weights: defaultdict[str, float] = defaultdict(float)
    for record in records:
        if record.outcome == "solved":
            for kind in weights:
                weights[kind] *= _FADING
        for kind in filter(kinds_that_meet, record.mistakes):
            weights[kind] += min(record.mistakes[kind], 2)
    return sorted((kind for kind in weights if weights[kind] >= _WEAK), key=lambda kind: -weights[kind])


def level_for(records: Sequence[Record]) -> str:
    return LEVELS[min(2, sum(record.unaided for record in records) // _TO_MOVE_UP)]


def mode_for(records: Sequence[Record]) -> str:
    return "brief" if sum(record.unaided for record in records) >= _TO_BE_BRIEF else "guided"


def drill_for(records: Sequence[Record]) -> str:
    drills = (kinds_that_meet(name)[0].aims[name].drill for name in weak_spots(records))
    return next(filter(None, drills), "")


class Suggestion(NamedTuple):
    statement: str
    method: str
    weak_spot: str


def next_exercise(
    records: Sequence[Record], settings: Settings, random: Random, level: str = "", method: str = ""
) -> Suggestion:
    """An exercise not done before, aimed at the worst weak spot that its method can meet."""
    method = NEAREST.get(method or settings.algorithm, method or settings.algorithm)
    weak_spot = next((name for name in weak_spots(records) if method == "auto" or name in KINDS[method].aims), "")
    if method != "auto":
        kind = KINDS[method]
    else:
        kind = kinds_that_meet(weak_spot)[0] if weak_spot else KINDS["robinson"]
    assert kind.topic is not None
    aim = kind.aims.get(weak_spot, Aim())
    level = level or max(aim.at_least, level_for(records), key=LEVELS.index)
    status = aim.status
    if status and random.random() >= _ON_TARGET:
        status = "failing" if status == "unifiable" else "unifiable"
    wish = Wish(level, settings, random, status=status, near=aim.near or aim.status)
    generate, done = aim.generate or kind.topic.generate, {record.exercise for record in records}
    for _ in range(_TRIES):
        if (statement := generate(wish)) not in done:
            break
    return Suggestion(statement, kind.name, weak_spot)
