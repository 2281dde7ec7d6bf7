"""The record of refutations."""

from __future__ import annotations

from aur.tutor.kinds.kind import Aim, Kind, Topic
from aur.tutor.kinds.refuting.exercise import Refuting
from aur.tutor.kinds.refuting.generators import refutations

KIND = Kind(
    "refute",
    lambda arguments: Refuting(arguments.clauses(), arguments.settings.variables),
    Topic("refutations", ("refutaciones", "refutacion", "refutar", "refute", "resolucion", "resolution"), refutations),
    aims={"factor_needed": Aim(at_least="hard")},
)
