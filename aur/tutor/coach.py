"""Choosing the next exercise: the student's weak spots, and an exercise in which each can come up again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from random import Random
from typing import NamedTuple

from aur.algorithms.unification.disagreement import disagreements
from aur.algorithms.unification.robinson import robinson
from aur.base.settings import Settings
from aur.problems import Problem
from aur.syntax.statements import problem_text
from aur.terms import Const, Struct, Term, fold, subterms
from aur.tutor import drawing
from aur.tutor.drawing import Wish
from aur.tutor.generation import measure
from aur.tutor.progress import Record
from aur.tutor.tasks.unifying import NEAREST
from aur.tutor.twins import Terms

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


def _anything(pair: Terms) -> bool:
    return True


def _nested(pair: Terms) -> bool:
    return any(len(step.path) > 1 for step in robinson(pair[0], pair[1]))


def _several_disagreements(pair: Terms) -> bool:
    return len(list(disagreements(pair))) > 1


def _binds_compound(pair: Terms) -> bool:
    return any(
        step.binding and step.binding[1].args and not step.binding[1].ground for step in robinson(pair[0], pair[1])
    )


def _links_variables(pair: Terms) -> bool:
    return any(len(step.options) == 2 for step in robinson(pair[0], pair[1]))


def _appearances(pair: Terms) -> Iterator[tuple[int, int]]:
    """For each variable that is bound, how many times it is in E and in F at that moment."""
    for step in robinson(pair[0], pair[1]):
        if step.binding:
            yield list(subterms(step.E)).count(step.binding[0]), list(subterms(step.F)).count(step.binding[0])


def _on_both_sides(pair: Terms) -> bool:
    return any(min(counts) > 0 for counts in _appearances(pair))


def _repeated(pair: Terms) -> bool:
    return any(max(counts) > 1 for counts in _appearances(pair))


class Aim(NamedTuple):
    """An exercise that gives a kind of mistake its chance."""

    methods: tuple[str, ...] = ("robinson", "sets", "rules", "counters", "multieq")
    """Those that ask the question; the first is preferred."""
    status: str = ""
    holds: Callable[[Terms], bool] = _anything
    """What a pair for Robinson's algorithm should have."""
    at_least: str = "easy"
    drill: str = ""
    """What is asked even in the brief mode."""


_UNIFIES, _BY_PAIRS, _BY_BINDINGS = "unifiable", ("robinson", "sets"), ("robinson", "sets", "rules")
_BY_MULTIEQUATIONS = ("counters", "multieq")
AIMS = {
    "equality": Aim(_BY_PAIRS),
    "too_shallow": Aim(_BY_PAIRS, holds=_nested),
    "not_first": Aim(_BY_PAIRS, holds=_several_disagreements),
    "symbol_only": Aim(_BY_PAIRS, holds=_binds_compound),
    "binds_non_variable": Aim(status=_UNIFIES),
    "binds_twice": Aim(status=_UNIFIES),
    "occurs_missed": Aim(status="occurs"),
    "occurs_false": Aim(status=_UNIFIES, holds=_binds_compound),
    "clash_missed": Aim(status="clash"),
    "arity_missed": Aim(("robinson",), "clash"),
    "clash_false": Aim(),
    "one_side": Aim(_BY_BINDINGS, _UNIFIES, _on_both_sides, "medium", drill="applying"),
    "some_occurrences": Aim(_BY_BINDINGS, _UNIFIES, _repeated, drill="applying"),
    "backwards": Aim(_BY_BINDINGS, _UNIFIES, _links_variables, drill="applying"),
    "in_sequence": Aim(("compose",), at_least="medium", drill="applying"),
    "wrong_order": Aim(("compose",), drill="composing"),
    "deletion_forgotten": Aim(("compose",), at_least="medium", drill="composing"),
    "not_composed": Aim(status=_UNIFIES, at_least="medium", drill="composing"),
    "not_unifier": Aim(status=_UNIFIES),
    "not_most_general": Aim(status=_UNIFIES, holds=_links_variables),
    "extra_variables": Aim(status=_UNIFIES, holds=_links_variables),
    "arithmetic": Aim(("robinson",)),
    "gave_up": Aim(status=_UNIFIES),
    "wrong_rule": Aim(("rules",)),
    "not_solved": Aim(("rules",), _UNIFIES),
    "counter_not_zero": Aim(("counters",)),
    "counter": Aim(("counters",)),
    "wrong_selection": Aim(("multieq",)),
    "common_part": Aim(_BY_MULTIEQUATIONS),
    "frontier": Aim(_BY_MULTIEQUATIONS[::-1]),
    "merge": Aim(_BY_MULTIEQUATIONS[::-1], at_least="medium"),
    "wrong_match": Aim(("more_general",)),
    "both_sides": Aim(("more_general",)),
    "match_missed": Aim(("more_general",)),
    "not_renamed": Aim(("resolvent",), at_least="medium"),
    "not_applied": Aim(("resolvent",)),
    "two_pairs": Aim(("resolvent",), at_least="hard"),
    "same_sign": Aim(("resolvent",)),
    "factor_needed": Aim(("refute",), at_least="hard"),
    "wrong_goal": Aim(("solve",)),
    "wrong_answer": Aim(("solve",)),
    "answer_order": Aim(("solve",), at_least="medium"),
    "not_unified": Aim(("fill",)),
    "other_unifier": Aim(("fill",)),
}
KINDS = (*AIMS, "other_notation", "incomplete", "other")
"""Every kind of mistake. The last ones say too little about unification to aim at."""
KIND_OF = {
    "robinson": "pairs",
    "sets": "sets",
    "rules": "systems",
    "multieq": "multiequations",
    "counters": "multiequations",
    "apply": "instances",
    "compose": "compositions",
    "more_general": "generality",
    "common_part": "common_parts",
    "resolvent": "resolvents",
    "fill": "gaps",
    "refute": "refutations",
    "solve": "queries",
}
"""What is drawn for each method, in the order of a course."""


def weak_spots(records: Sequence[Record]) -> list[str]:
    """The kinds of mistake made lately, the worst first."""
    weights: defaultdict[str, float] = defaultdict(float)
    for record in records:
        if record.outcome == "solved":
            for kind in weights:
                weights[kind] *= _FADING
        for kind in filter(AIMS.__contains__, record.mistakes):
            weights[kind] += min(record.mistakes[kind], 2)
    return sorted((kind for kind in weights if weights[kind] >= _WEAK), key=lambda kind: -weights[kind])


def level_for(records: Sequence[Record]) -> str:
    return ("easy", "medium", "hard")[min(2, sum(record.unaided for record in records) // _TO_MOVE_UP)]


def mode_for(records: Sequence[Record]) -> str:
    return "brief" if sum(record.unaided for record in records) >= _TO_BE_BRIEF else "guided"


def drill_for(records: Sequence[Record]) -> str:
    return next(filter(None, (AIMS[kind].drill for kind in weak_spots(records))), "")


class Lesson(NamedTuple):
    statement: str
    method: str
    weak_spot: str


def next_lesson(
    records: Sequence[Record], settings: Settings, random: Random, level: str = "", method: str = ""
) -> Lesson:
    """An exercise not done before, aimed at the worst weak spot that its method can meet."""
    method = NEAREST.get(method or settings.algorithm, method or settings.algorithm)
    weak_spot = next((kind for kind in weak_spots(records) if method in ("auto", *AIMS[kind].methods)), "")
    aim = AIMS.get(weak_spot, Aim())
    method = aim.methods[0] if method == "auto" else method
    level = level or max(aim.at_least, level_for(records), key=drawing.LEVELS.index)
    near = {"occurs_false": "occurs", "clash_false": "clash"}.get(weak_spot, aim.status)
    missed = "failing" if aim.status == _UNIFIES else _UNIFIES
    status = missed if aim.status and random.random() >= _ON_TARGET else aim.status
    wish, done = Wish(level, settings, random, status, near), {record.exercise for record in records}
    special = {"arithmetic": _with_a_sum, "arity_missed": _with_two_arities}.get(weak_spot)
    for _ in range(_TRIES):
        if special:
            statement = special(wish)
        else:
            statement = _with(aim.holds, wish) if method == "robinson" else drawing.exercise(KIND_OF[method], wish)
        if statement not in done:
            break
    return Lesson(statement, method, weak_spot)


def _with(holds: Callable[[Terms], bool], wish: Wish) -> str:
    """A pair of which this `holds`, unless the level has too few of them."""
    drawn = (tuple(drawing.pairs(wish).terms) for _ in count())
    e, f = next(pair for tried, pair in enumerate(drawn) if holds(pair) or tried == _TRIES)
    return _text(e, f, wish)


def _with_a_sum(wish: Wish) -> str:
    """A pair with one more argument: a sum, which faces its value, the sum turned round, or itself."""
    left, right = wish.random.sample(range(1, 6), 2)
    one, other, total = (Const(str(number), "number") for number in (left, right, left + right))
    facing = wish.random.choice(
        (total, Struct("+", (other, one)), Struct("+", (one, other)), Struct("+", (one, other)))
    )
    e, f = drawing.pairs(wish._replace(status=_UNIFIES)).terms
    return _text(drawing.atom([*e.args, Struct("+", (one, other))]), drawing.atom([*f.args, facing]), wish)


def _with_two_arities(wish: Wish) -> str:
    """A pair in which g is called f too. If it fails, that is why."""
    while True:
        drawn = drawing.pairs(wish).terms
        e, f = fold(drawn, lambda leaf: leaf, lambda term, args: Struct(term.name.replace("g", "f"), args))
        d = measure(e, f).last.D
        if {"f", "g"} <= {term.name for term in subterms(*drawn)} and (d is None or d[0].name == d[1].name):
            return _text(e, f, wish)


def _text(e: Term, f: Term, wish: Wish) -> str:
    return problem_text(Problem("pair", ((e, f),), wish.settings.variables))
