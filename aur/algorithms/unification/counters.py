"""Martelli and Montanari's Algorithm 3: select only what appears nowhere else, and never substitute.

1.1    Select an S = M of U whose counter is 0; if there is none, fail (cycle). Left alone, it takes the one that has
       waited longest at 0.
1.2    If M is empty, move it to T. Otherwise:
1.2.1  Find the common part C and the frontier F of M; without one, fail (clash).
1.2.2  Merge F into U. Each variable on F's left sides has left a right side, so its counter goes down.
1.2.3  Move S = (C) to the end of T.
2      When U is empty: success.
"""

from __future__ import annotations

from collections import OrderedDict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, islice
from typing import Generic, Protocol, TypeVar

from aur.algorithms.unification.multiequations import Multiequation, Round, decompose, in_order, initial, unifier
from aur.algorithms.unification.outcomes import NO_PICKS, Clash, Occurs, Outcome, Picks
from aur.problems import Problem
from aur.terms import Term, Var, variables

Side = TypeVar("Side")
Frontier = list[tuple[tuple[Var, ...], Side]]


class RightSides(Protocol[Side]):
    """A way to hold right sides: as lists of terms here, as multiterms in multiterms.py.

    Whatever takes a variable out of a right side adds it to `gone`, so that its counter can go down.
    """

    def hold(self, terms: Sequence[Term], gone: list[Var]) -> Side | Clash: ...

    def merge(self, first: Side, second: Side, gone: list[Var]) -> Side | Clash: ...

    def split(self, side: Side, gone: list[Var]) -> tuple[Term, Frontier[Side]] | Clash: ...

    def show(self, side: Side) -> tuple[Term, ...]: ...


class Multisets:
    """Right sides as plain lists of terms."""

    def hold(self, terms: Sequence[Term], gone: list[Var]) -> list[Term]:
        return list(terms)

    def merge(self, first: list[Term], second: list[Term], gone: list[Var]) -> list[Term]:
        if len(second) > 2 * len(first) + 8:  # copying the shorter list keeps the total near-linear
            first, second = second, first
        first += second
        return first

    def split(self, side: list[Term], gone: list[Var]) -> tuple[Term, Frontier[list[Term]]] | Clash:
        parts = decompose(side, gone)
        if isinstance(parts, Clash):
            return parts
        return parts.common, [(equation.S, list(equation.M)) for equation in parts.frontier]

    def show(self, side: list[Term]) -> tuple[Term, ...]:
        return tuple(side)


@dataclass(eq=False, slots=True)
class _Class(Generic[Side]):
    """A multiequation of U, changed in place."""

    variables: list[Var]
    side: Side
    counter: int = 0
    shown: Multiequation | None = None
    """How it last looked, unless it has changed since."""


class _Unsolved(Generic[Side]):
    """The U part, with its counters always up to date."""

    def __init__(self, names: list[Var], terms: Sequence[Term], sides: RightSides[Side]) -> None:
        self.sides = sides
        self.class_of = {variable.key: _Class([variable], self._empty()) for variable in names}
        pending = list(terms)
        while pending:  # every appearance counts, so this is not the walk that visits shared subterms once
            term = pending.pop()
            if isinstance(term, Var):
                self.class_of[term.key].counter += 1
            pending += term.args
        self.ready = OrderedDict.fromkeys(member for member in self.class_of.values() if member.counter == 0)

    def _empty(self) -> Side:
        side = self.sides.hold((), [])
        assert not isinstance(side, Clash)
        return side

    def add(self, frontier: Frontier[Side], gone: list[Var]) -> Clash | None:
        """Compactification, and then the counters."""
        for names, side in frontier:
            member = self.class_of[names[0].key]
            for variable in names[1:]:
                merged = self._unite(member, self.class_of[variable.key], gone)
                if isinstance(merged, Clash):
                    return merged
                member = merged
            whole = self.sides.merge(member.side, side, gone)
            if isinstance(whole, Clash):
                return whole
            member.side, member.shown = whole, None
        for variable in gone:
            member = self.class_of[variable.key]
            member.counter, member.shown = member.counter - 1, None
            if member.counter == 0:
                self.ready[member] = None
        return None

    def _unite(self, first: _Class[Side], second: _Class[Side], gone: list[Var]) -> _Class[Side] | Clash:
        if first is second:
            return first
        side = self.sides.merge(first.side, second.side, gone)
        if isinstance(side, Clash):
            return side
        large, small = (first, second) if len(first.variables) >= len(second.variables) else (second, first)
        large.side, large.counter = side, first.counter + second.counter
        large.variables += small.variables
        self.class_of.update((variable.key, large) for variable in small.variables)
        self.ready.pop(small, None)
        if large.counter:
            self.ready.pop(large, None)
        return large

    def remove(self, member: _Class[Side]) -> None:
        del self.ready[member]
        for variable in member.variables:
            del self.class_of[variable.key]

    def frozen(self, member: _Class[Side]) -> Multiequation:
        if member.shown is None:
            member.shown = Multiequation(in_order(member.variables), self.sides.show(member.side), member.counter)
        return member.shown

    def snapshot(self) -> tuple[Multiequation, ...]:
        return tuple(map(self.frozen, dict.fromkeys(self.class_of.values())))

    def on_a_cycle(self) -> Var:
        """With no counter at 0, each class appears in some other's right side; going up must come round."""
        above = {
            self.class_of[variable.key]: member
            for member in dict.fromkeys(self.class_of.values())
            for variable in variables(*self.sides.show(member.side))
        }
        member, passed = next(iter(above)), set()
        while member not in passed:
            passed.add(member)
            member = above[member]
        return in_order(member.variables)[0]


def algorithm3(problem: Problem, sides: RightSides[Side], picks: Picks, watched: bool = True) -> Iterator[Round]:
    """Yield each iteration; the last one holds the outcome. Unwatched, it copies nothing and yields only that one."""
    names, equations = initial(problem)
    u = _Unsolved(names, [term for equation in equations for term in equation.M], sides)
    t: list[Multiequation] = []
    for equation in equations:
        gone: list[Var] = []
        side = sides.hold(equation.M, gone)
        if clash := side if isinstance(side, Clash) else u.add([(equation.S, side)], gone):
            yield Round(0, tuple(equations), (), outcome=clash)
            return
    step = Round(0, u.snapshot() if watched else (), ())
    for k in count():
        if not u.class_of:  # 2
            yield Round(k, (), tuple(t), next_U=(), next_T=tuple(t), outcome=unifier(t, problem))
            return
        if not u.ready:  # 1.1
            yield replace(step, outcome=Occurs(u.on_a_cycle()))
            return
        member = next(islice(u.ready, picks.get(k, 0), None))
        if watched:
            step = replace(step, options=tuple(map(u.frozen, u.ready)), selected=u.frozen(member))
        u.remove(member)
        common: tuple[Term, ...] = ()
        if member.side:  # 1.2
            gone = []
            parts = sides.split(member.side, gone)  # 1.2.1
            if isinstance(parts, Clash):
                yield replace(step, outcome=parts)
                return
            common = (parts[0],)
            if watched:
                frontier = tuple(Multiequation(in_order(s), sides.show(m)) for s, m in parts[1])
                step = replace(step, common=parts[0], frontier=frontier)
            if clash := u.add(parts[1], gone):  # 1.2.2
                yield replace(step, outcome=clash)
                return
        t.append(Multiequation(in_order(member.variables), common))  # 1.2.3
        if watched:
            next_u, next_t = u.snapshot(), tuple(t)
            yield replace(step, next_U=next_u, next_T=next_t)
            step = Round(k + 1, next_u, next_t)


def outcome_of(problem: Problem, sides: RightSides[Side]) -> Outcome:
    outcome = next(algorithm3(problem, sides, NO_PICKS, watched=False)).outcome
    assert outcome is not None
    return outcome


def steps(problem: Problem, picks: Picks = NO_PICKS) -> Iterator[Round]:
    return algorithm3(problem, Multisets(), picks)


def solve(problem: Problem) -> Outcome:
    return outcome_of(problem, Multisets())
