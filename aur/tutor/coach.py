"""Choosing the next exercise: the student's weak spots, and an exercise in which each can come up again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from random import Random
from typing import NamedTuple

from aur.algorithms.composition import composition
from aur.algorithms.disagreement import disagreements
from aur.algorithms.robinson import robinson
from aur.base.settings import Settings
from aur.problems import Equation
from aur.substitutions import Substitution, compose
from aur.terms import Const, Struct, Var, subterms
from aur.tutor.exercises import NEAREST, Composing, Exercise, Unifying
from aur.tutor.generation import STATUSES, measure, pairs, random_term, shaped, variable_names
from aur.tutor.progress import Record

_FADING = 0.75
"""What is left of a mistake's weight after each later exercise that is solved."""
_WEAK = 0.5
"""From this weight on, a kind of mistake is a weak spot."""
_TO_MOVE_UP = 3
"""How many exercises solved unaided lead to the next level."""
_FRESH_TRIES = 30


def _anything(pair: Equation) -> bool:
    return True


def _nested(pair: Equation) -> bool:
    return any(len(step.path) > 1 for step in robinson(*pair))


def _several_disagreements(pair: Equation) -> bool:
    return len(list(disagreements(pair))) > 1


def _binds_compound(pair: Equation) -> bool:
    return any(step.binding and step.binding[1].args and not step.binding[1].ground for step in robinson(*pair))


def _links_variables(pair: Equation) -> bool:
    return any(len(step.options) == 2 for step in robinson(*pair))


def _arity_clash(pair: Equation) -> bool:
    d = measure(*pair).last.D
    return d is not None and d[0].name == d[1].name


def _appearances(pair: Equation) -> Iterator[tuple[int, int]]:
    """For each variable that is bound, how many times it is in E and in F at that moment."""
    for step in robinson(*pair):
        if step.binding:
            yield list(subterms(step.E)).count(step.binding[0]), list(subterms(step.F)).count(step.binding[0])


def _on_both_sides(pair: Equation) -> bool:
    return any(min(counts) > 0 for counts in _appearances(pair))


def _repeated(pair: Equation) -> bool:
    return any(max(counts) > 1 for counts in _appearances(pair))


class Aim(NamedTuple):
    """An exercise that gives a kind of mistake its chance."""

    methods: tuple[str, ...] = ("robinson", "sets", "rules", "counters")
    """Those that ask the question; the first is preferred."""
    statuses: Sequence[str] = STATUSES
    holds: Callable[[Equation], bool] = _anything
    at_least: str = "easy"


_UNIFIES, _BY_PAIRS, _BY_BINDINGS = ("unifiable",), ("robinson", "sets"), ("robinson", "sets", "rules")
AIMS = {
    "equality": Aim(_BY_PAIRS),
    "too_shallow": Aim(_BY_PAIRS, holds=_nested),
    "not_first": Aim(_BY_PAIRS, holds=_several_disagreements),
    "symbol_only": Aim(_BY_PAIRS, holds=_binds_compound),
    "binds_non_variable": Aim(statuses=_UNIFIES),
    "binds_twice": Aim(statuses=_UNIFIES),
    "other_notation": Aim(statuses=_UNIFIES),
    "occurs_missed": Aim(statuses=("occurs",)),
    "occurs_false": Aim(statuses=_UNIFIES, holds=_binds_compound),
    "clash_missed": Aim(statuses=("clash",)),
    "arity_missed": Aim(statuses=("clash",), holds=_arity_clash),
    "clash_false": Aim(),
    "one_side": Aim(_BY_BINDINGS, _UNIFIES, _on_both_sides),
    "some_occurrences": Aim(_BY_BINDINGS, _UNIFIES, _repeated),
    "backwards": Aim(_BY_BINDINGS, _UNIFIES, _links_variables),
    "in_sequence": Aim(("compose",)),
    "wrong_order": Aim(("compose",)),
    "deletion_forgotten": Aim(("compose",)),
    "not_composed": Aim(statuses=_UNIFIES, at_least="medium"),
    "not_unifier": Aim(statuses=_UNIFIES),
    "not_most_general": Aim(statuses=_UNIFIES, holds=_links_variables),
    "extra_variables": Aim(statuses=_UNIFIES, holds=_links_variables),
    "arithmetic": Aim(statuses=_UNIFIES),
    "gave_up": Aim(statuses=_UNIFIES),
    "wrong_rule": Aim(("rules",)),
    "not_solved": Aim(("rules",), _UNIFIES, _repeated),
    "counter_not_zero": Aim(("counters",), _UNIFIES),
    "common_part": Aim(("counters",), _UNIFIES),
}
KINDS = (*AIMS, "incomplete", "other")
"""Every kind of mistake. The last two say too little to aim at."""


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


def next_exercise(
    records: Sequence[Record], settings: Settings, random: Random, level: str = ""
) -> tuple[Exercise, str]:
    """An exercise not done before, and the weak spot it aims at, if any. A chosen algorithm or level is respected."""
    algorithm = NEAREST.get(settings.algorithm, settings.algorithm)
    kind = next((kind for kind in weak_spots(records) if algorithm in ("auto", *AIMS[kind].methods)), "")
    aim = AIMS.get(kind, Aim())
    method = aim.methods[0] if algorithm == "auto" else algorithm
    if not level:
        level = aim.at_least if level_for(records) == "easy" else level_for(records)
    if method == "compose":
        return composition_exercise(random, settings.variables), kind
    done = {record.exercise for record in records}
    for pair in islice(
        filter(aim.holds, pairs(level, random.choice(aim.statuses), random, settings.variables)), _FRESH_TRIES
    ):
        exercise = Unifying(
            shaped(_with_a_sum(pair, random) if kind == "arithmetic" else pair, method, settings.variables), method
        )
        if exercise.text(settings) not in done:
            break
    return exercise, kind


def _with_a_sum(pair: Equation, random: Random) -> Equation:
    """The pair with one more argument: a sum on one side and, on the other, its value or the sum turned round."""
    one, other = random.sample(range(1, 6), 2)
    left, right, total = (Const(str(number), "number") for number in (one, other, one + other))
    facing = random.choice((total, Struct("+", (right, left))))
    return Struct("r", (*pair[0].args, Struct("+", (left, right)))), Struct("r", (*pair[1].args, facing))


def composition_exercise(random: Random, convention: str) -> Composing:
    """Two substitutions for which the order matters, both deletions come up, and so does applying at once."""
    names = variable_names(convention)[:4]

    def substitution(size: int) -> Substitution:
        return Substitution(
            (name, random_term([n for n in names if n != name], random))
            for name in sorted(random.sample(names, size), key=names.index)
        )

    while True:
        first, second = substitution(random.randint(2, 3)), substitution(3)
        done = composition(first, second)
        tempting = any(second.apply(term) != term for _, term in done.updated if not isinstance(term, Var))
        if done.trivial and done.shadowed and tempting and done.result != compose(second, first):
            return Composing(first, second)
