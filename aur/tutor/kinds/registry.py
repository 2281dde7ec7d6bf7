"""The one list of the kinds of exercise. Practice, checking, generation and sheets all go by it."""

from __future__ import annotations

from aur.base.settings import Choices
from aur.tutor.kinds import (
    applying,
    comparing,
    composing,
    disagreeing,
    factoring,
    filling,
    grouping,
    merging,
    occurring,
    overlaying,
    pruning,
    resolving,
    spotting,
)
from aur.tutor.kinds.converting import kind as converting
from aur.tutor.kinds.kind import Kind, Topic
from aur.tutor.kinds.proving import kind as proving
from aur.tutor.kinds.querying import kind as querying
from aur.tutor.kinds.unifying import kind as unifying

_IN_ORDER = (
    *unifying.KINDS,
    applying.KIND,
    composing.KIND,
    comparing.GENERALITY,
    comparing.MATCHING,
    spotting.KIND,
    disagreeing.KIND,
    occurring.KIND,
    overlaying.KIND,
    merging.KIND,
    grouping.KIND,
    resolving.KIND,
    factoring.KIND,
    filling.KIND,
    proving.REFUTATIONS,
    *converting.KINDS,
    proving.ARGUMENTS,
    querying.KIND,
    pruning.KIND,
)
KINDS: dict[str, Kind] = {kind.name: kind for kind in _IN_ORDER}
"""In the order of a course."""
TOPICS: dict[str, Topic] = {topic.name: topic for kind in _IN_ORDER for topic in (kind.topic, kind.successor) if topic}
SUCCESSORS = {kind.successor.name for kind in _IN_ORDER if kind.successor}
"""The topics that practice draws from in place of an older one."""
PRACTISED = [name for name in TOPICS if name not in SUCCESSORS]
"""Those that practice offers, each once."""
TOPIC_NAMES: Choices = {name: topic.aliases for name, topic in TOPICS.items()}


def kind_for(topic: str) -> Kind:
    return next(kind for kind in _IN_ORDER if TOPICS[topic] in (kind.topic, kind.successor))


def kinds_that_meet(mistake: str) -> list[Kind]:
    """Those that give a mistake its chance, the best first."""
    found = [kind for kind in _IN_ORDER if mistake in kind.aims]
    return sorted(found, key=lambda kind: not kind.aims[mistake].is_preferred)
