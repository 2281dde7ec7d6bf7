"""A kind of exercise for each algorithm that can be practised."""

from __future__ import annotations

from aur.syntax.multiequations import ALGORITHMS
from aur.tutor.kinds.kind import Aim, Kind, Topic
from aur.tutor.kinds.unifying import drills, generators

_NEEDS = ("variables", "notation", "algorithm")
_UNIFIES = Aim(status="unifiable")

_OF_ANY = {
    "binds_non_variable": _UNIFIES,
    "binds_twice": _UNIFIES,
    "occurs_missed": Aim(status="occurs"),
    "occurs_false": Aim(status="unifiable", near="occurs"),
    "clash_missed": Aim(status="clash"),
    "clash_false": Aim(near="clash"),
    "not_composed": Aim(status="unifiable", at_least="medium", drill="composing"),
    "not_unifier": _UNIFIES,
    "not_most_general": _UNIFIES,
    "extra_variables": _UNIFIES,
    "gave_up": _UNIFIES,
}
_OF_BINDINGS = {
    "one_side": Aim(status="unifiable", at_least="medium", drill="applying"),
    "some_occurrences": Aim(status="unifiable", drill="applying"),
    "backwards": Aim(status="unifiable", drill="applying"),
}
_OF_DISAGREEMENTS = {"equality": Aim(), "too_shallow": Aim(), "not_first": Aim(), "symbol_only": Aim()}
_OF_MULTIEQUATIONS = {"common_part": Aim(), "frontier": Aim(), "merge": Aim(at_least="medium")}
_PAIRS_NEED = {
    "too_shallow": drills.nested,
    "not_first": drills.several_disagreements,
    "symbol_only": drills.binds_compound,
    "occurs_false": drills.binds_compound,
    "one_side": drills.on_both_sides,
    "some_occurrences": drills.repeated,
    "backwards": drills.links_variables,
    "not_most_general": drills.links_variables,
    "extra_variables": drills.links_variables,
}
"""What a pair must have for each mistake to come up in Robinson's algorithm."""


def _of_robinson() -> dict[str, Aim]:
    aims = _OF_ANY | _OF_BINDINGS | _OF_DISAGREEMENTS
    for name, holds in _PAIRS_NEED.items():
        aims[name] = aims[name]._replace(generate=drills.such_that(holds))
    aims["arity_missed"] = Aim(status="clash", generate=drills.with_two_arities)
    aims["arithmetic"] = Aim(generate=drills.with_a_sum)
    return aims


_MULTIEQUATIONS = Topic(
    "multiequations", ("multiecuaciones",), generators.multiequations, needs=_NEEDS, algorithms=ALGORITHMS
)
KINDS = (
    Kind(
        "robinson", topic=Topic("pairs", ("pares", "par", "pair"), generators.pairs, needs=_NEEDS), aims=_of_robinson()
    ),
    Kind(
        "sets",
        topic=Topic("sets", ("conjuntos",), generators.sets, needs=_NEEDS),
        aims=_OF_ANY | _OF_BINDINGS | _OF_DISAGREEMENTS,
    ),
    Kind(
        "rules",
        topic=Topic("systems", ("sistemas", "sistema", "system"), generators.systems, needs=_NEEDS),
        aims=_OF_ANY | _OF_BINDINGS | {"wrong_rule": Aim(), "not_solved": _UNIFIES},
    ),
    Kind("multieq", topic=_MULTIEQUATIONS, aims=_OF_ANY | _OF_MULTIEQUATIONS | {"wrong_selection": Aim()}),
    Kind(
        "counters",
        topic=_MULTIEQUATIONS,
        aims=_OF_ANY
        | _OF_MULTIEQUATIONS
        | {"common_part": Aim(is_preferred=True), "counter_not_zero": Aim(), "counter": Aim()},
    ),
)
