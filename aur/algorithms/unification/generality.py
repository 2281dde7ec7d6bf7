"""Matching: whether one substitution is more general than another, and the λ that shows it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from aur.substitutions import Substitution
from aur.terms import Term, Var, same_symbol, variables


class Requirement(NamedTuple):
    """For S2 = S1 λ, λ must turn what S1 makes of a variable into what S2 makes of it."""

    variable: Var
    general: Term
    specific: Term


class Mismatch(NamedTuple):
    """λ would have to turn `general` into `specific`, and cannot."""

    requirement: Requirement
    general: Term
    specific: Term
    earlier: Term | None = None
    """What λ already turns `general` into, when it is a variable."""


def requirements(first: Substitution, second: Substitution, over: Iterable[Var] | None = None) -> list[Requirement]:
    """One for each variable that matters: unless told which, all that either substitution mentions."""
    over = variables(*first, *second, *first.values()) if over is None else over
    return [Requirement(variable, first.get(variable, variable), second.get(variable, variable)) for variable in over]


def match(wanted: Iterable[Requirement]) -> Substitution | Mismatch:
    """The λ that meets all the requirements."""
    found: dict[Var, Term] = {}
    seen = set()
    for requirement in wanted:
        pending = [(requirement.general, requirement.specific)]
        while pending:
            general, specific = pending.pop()
            if (id(general), id(specific)) in seen:
                continue
            seen.add((id(general), id(specific)))
            if isinstance(general, Var):
                if found.setdefault(general, specific) != specific:
                    return Mismatch(requirement, general, specific, found[general])
            elif same_symbol(general, specific):
                pending += zip(reversed(general.args), reversed(specific.args), strict=True)
            else:
                return Mismatch(requirement, general, specific)
    return Substitution((variable, term) for variable, term in found.items() if variable != term)


def more_general(
    first: Substitution, second: Substitution, over: Iterable[Var] | None = None
) -> Substitution | Mismatch:
    """The λ such that `second` is `first` followed by λ."""
    return match(requirements(first, second, over))
