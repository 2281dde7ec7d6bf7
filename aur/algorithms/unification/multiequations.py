"""Multiequations, common part and frontier: what Martelli and Montanari's Algorithms 2 and 3 work with."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from aur.algorithms.unification.disagreement import first_clash
from aur.algorithms.unification.outcomes import Clash, Outcome, Unified
from aur.problems import Problem
from aur.substitutions import Binding, Substitution
from aur.terms import Term, Var, rebuild, spelled, variables

_DIGITS = re.compile("[0-9]+")


class Multiequation(NamedTuple):
    """S = M: the variables of S and the terms of M, none a variable, must all be equal."""

    S: tuple[Var, ...]
    M: tuple[Term, ...] = ()
    counter: int | None = None
    """In Algorithm 3, how many times the variables of S appear in the right sides of U."""


class Decomposition(NamedTuple):
    common: Term
    frontier: tuple[Multiequation, ...]


@dataclass(frozen=True)
class Round:
    """One iteration of Algorithm 2 or 3. The fields of the steps it does not reach stay empty."""

    k: int
    U: tuple[Multiequation, ...]
    T: tuple[Multiequation, ...]
    options: tuple[Multiequation, ...] = ()
    selected: Multiequation | None = None
    common: Term | None = None
    frontier: tuple[Multiequation, ...] = ()
    reduced: tuple[Multiequation, ...] | None = None
    """In Algorithm 2, U after the reduction."""
    compacted: tuple[Multiequation, ...] | None = None
    """In Algorithm 2, U after the compactification."""
    next_U: tuple[Multiequation, ...] | None = None
    next_T: tuple[Multiequation, ...] | None = None
    outcome: Outcome | None = None


def by_name(variable: Var) -> str:
    """A sort key that puts x2 before x10."""
    return _DIGITS.sub(lambda digits: digits[0].zfill(12), variable.key) + " " + variable.key


def in_order(found: Iterable[Var]) -> tuple[Var, ...]:
    unique = tuple({variable.key: variable for variable in found}.values())
    return unique if len(unique) < 2 else tuple(sorted(unique, key=by_name))


def equate(terms: Sequence[Term]) -> Multiequation:
    """The multiequation that says these terms are equal."""
    return Multiequation(
        in_order(term for term in terms if isinstance(term, Var)),
        tuple(term for term in terms if not isinstance(term, Var)),
    )


def initial(problem: Problem) -> tuple[list[Var], list[Multiequation]]:
    """All the variables, and a multiequation for each group of terms. A group with no variable gets a new one."""
    known = in_order(variables(*problem.terms))
    taken = {variable.key for variable in known}
    spare = _new_variables(taken, spelled("x", problem.convention))
    equations = [equate(group) for group in problem.groups]
    equations = [equation if equation.S else equation._replace(S=(next(spare),)) for equation in equations]
    return [*(equation.S[0] for equation in equations if equation.S[0].key not in taken), *known], equations


def grouped(groups: Iterable[Sequence[Term]]) -> list[Multiequation]:
    """The classes of the terms that the groups make equal, joined wherever two have a member in common."""
    stand_ins: dict[Term, Var] = {}
    named = [tuple(stand_ins.setdefault(term, Var(str(len(stand_ins)))) for term in group) for group in groups]
    terms = list(stand_ins)
    return [
        equate([terms[int(name.key)] for name in in_order(each.S)]) for each in compactify(map(Multiequation, named))
    ]


def _new_variables(taken: set[str], letter: str) -> Iterator[Var]:
    names = (letter + (str(index) if index >= 0 else "") for index in count(-1))
    return (Var(name) for name in names if name not in taken)


def spokesman(candidates: Iterable[Var], used: set[str]) -> Var:
    """The variable that stands for a place in the common part. Any would do; like the source, prefer a new one."""
    candidates = list(candidates)
    chosen = next((variable for variable in candidates if variable.key not in used), candidates[0])
    used.add(chosen.key)
    return chosen


def decompose(terms: Sequence[Term], met: list[Var] | None = None) -> Decomposition | Clash:
    """Lay the terms over each other: what they share from the root, and a multiequation wherever one has a variable.

    Each appearance of a variable that goes to a left side of the frontier is added to `met`.
    """
    frontier: list[Multiequation] = []
    used: set[str] = set()
    built: list[Term] = []
    known: dict[tuple[int, ...], Term] = {}
    pending = [(tuple(terms), False)]
    while pending:
        column, arguments_done = pending.pop()
        first = column[0]
        if arguments_done:
            arity = len(first.args)
            built[-arity:] = [rebuild(first, built[-arity:])]
            if met is None:
                known[tuple(map(id, column))] = built[-1]
        elif free := [term for term in column if isinstance(term, Var)]:
            built.append(spokesman(free, used))
            frontier.append(equate(column))
            if met is not None:
                met += free
        elif clash := first_clash(column):
            return Clash(*clash)
        elif not first.args:
            built.append(first)
        elif tuple(map(id, column)) in known:
            built.append(known[tuple(map(id, column))])
        else:
            pending.append((column, True))
            pending += [(arguments, False) for arguments in zip(*(term.args[::-1] for term in column), strict=True)]
    return Decomposition(built[0], tuple(frontier))


def compactify(equations: Iterable[Multiequation]) -> tuple[Multiequation, ...]:
    """Merge the multiequations that share a variable, each group in the place of its first."""
    equations = list(equations)
    leaders: dict[str, str] = {}

    def leader(key: str) -> str:
        while key in leaders:
            parent = leaders[key]
            leaders[key] = key = leaders.get(parent, parent)
        return key

    for equation in equations:
        for variable in equation.S[1:]:
            if (one := leader(variable.key)) != (other := leader(equation.S[0].key)):
                leaders[one] = other
    groups: dict[str, list[Multiequation]] = {}
    for equation in equations:
        groups.setdefault(leader(equation.S[0].key), []).append(equation)
    return tuple(_merged(group) if len(group) > 1 else group[0] for group in groups.values())


def _merged(group: Sequence[Multiequation]) -> Multiequation:
    return Multiequation(in_order(v for each in group for v in each.S), tuple(t for each in group for t in each.M))


def unifier(solved: Iterable[Multiequation], problem: Problem) -> Unified:
    """The bindings that T stands for, on the problem's own variables. The last variable of each S names the others."""
    own = {variable.key for variable in variables(*problem.terms)}
    bindings: list[Binding] = []
    for equation in solved:
        *others, last = equation.S
        bindings += [(variable, last) for variable in others]
        if equation.M and last.key in own:
            bindings.append((last, equation.M[0]))
    return Unified(Substitution(bindings))
