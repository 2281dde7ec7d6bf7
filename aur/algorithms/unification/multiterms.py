"""Algorithm 3 with each right side held as one multiterm, so that a clash shows as soon as two sides merge.

A multiterm is empty, or f(P1, ..., Pn) where each Pi is a pair: the variables seen at that argument, and the
multiterm of the other terms seen there. f(x, g(a)) and f(b, y) together are f(({x}, b), ({y}, g((∅, a)))).
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from aur.algorithms.unification.counters import Frontier, algorithm3, outcome_of
from aur.algorithms.unification.multiequations import Round, in_order, spokesman
from aur.algorithms.unification.outcomes import NO_PICKS, Clash, Outcome, Picks
from aur.problems import Problem
from aur.terms import Const, Struct, Term, Var, chain, rebuild, same_symbol

EMPTY_SET = Const("∅")


@dataclass(eq=False, slots=True)
class _Pair:
    variables: dict[str, Var] = field(default_factory=dict)
    below: Multiterm | None = None


@dataclass(eq=False, slots=True)
class Multiterm:
    origin: Term
    """One of the terms it came from, which gives its symbol."""
    pairs: list[_Pair]


class Multiterms:
    """Right sides as multiterms, None being the empty one. Merging uses up both sides."""

    def hold(self, terms: Sequence[Term], gone: list[Var]) -> Multiterm | Clash | None:
        whole: Multiterm | None = None
        for term in terms:
            merged = self.merge(whole, _from_term(term), gone)
            if isinstance(merged, Clash):
                return merged
            whole = merged
        return whole

    def merge(self, first: Multiterm | None, second: Multiterm | None, gone: list[Var]) -> Multiterm | Clash | None:
        if first is None or second is None:
            return first or second
        pending = [(first, second)]
        while pending:
            kept, added = pending.pop()
            if not same_symbol(kept.origin, added.origin):
                return Clash(kept.origin, added.origin)
            for one, other in zip(reversed(kept.pairs), reversed(added.pairs), strict=True):
                if len(one.variables) < len(other.variables):
                    one.variables, other.variables = other.variables, one.variables
                gone += [variable for key, variable in other.variables.items() if key in one.variables]
                one.variables.update(other.variables)
                if one.below and other.below:
                    pending.append((one.below, other.below))
                one.below = one.below or other.below
        return first

    def split(self, side: Multiterm | None, gone: list[Var]) -> tuple[Term, Frontier[Multiterm | None]]:
        """The common part stops at each pair that has variables, and those pairs are the frontier."""
        frontier: Frontier[Multiterm | None] = []
        used: set[str] = set()
        built: list[Term] = []
        for pair, arity in _inside_out(_Pair(below=side), below_variables=False):
            if pair.variables:
                names = list(pair.variables.values())
                built.append(spokesman(names, used))
                frontier.append((in_order(names), pair.below))
                gone += names
            elif pair.below:
                start = len(built) - arity
                built[start:] = [rebuild(pair.below.origin, built[start:])]
        return built[0], frontier

    def show(self, side: Multiterm | None) -> tuple[Term, ...]:
        """The multiterm as a term that prints in its notation."""
        built: list[Term] = []
        for pair, arity in _inside_out(_Pair(below=side), below_variables=True):
            start = len(built) - arity
            below = rebuild(pair.below.origin, built[start:]) if pair.below else EMPTY_SET
            names = Struct("{}", [chain(",", in_order(pair.variables.values()))]) if pair.variables else EMPTY_SET
            built[start:] = [Struct(",", (names, below))]
        return (built[0].args[1],) if side else ()


def _from_term(term: Term) -> Multiterm:
    root = Multiterm(term, [])
    pending = [root]
    while pending:
        multiterm = pending.pop()
        for argument in multiterm.origin.args:
            if isinstance(argument, Var):
                multiterm.pairs.append(_Pair({argument.key: argument}))
            else:
                pending.append(Multiterm(argument, []))
                multiterm.pairs.append(_Pair(below=pending[-1]))
    return root


def _inside_out(root: _Pair, below_variables: bool) -> Iterator[tuple[_Pair, int]]:
    """Each pair after the pairs inside it, with how many of those there are."""
    pending = [(root, False)]
    while pending:
        pair, inside_done = pending.pop()
        inside = pair.below.pairs if pair.below and (below_variables or not pair.variables) else []
        if inside_done or not inside:
            yield pair, len(inside)
        else:
            pending += [(pair, True), *((inner, False) for inner in reversed(inside))]


def multiterm(terms: Sequence[Term]) -> Term | Clash:
    """The multiterm of some non-variable terms, or where they are inconsistent."""
    held = Multiterms().hold(terms, [])
    return held if isinstance(held, Clash) else Multiterms().show(held)[0]


def steps(problem: Problem, picks: Picks = NO_PICKS) -> Iterator[Round]:
    return algorithm3(problem, Multiterms(), picks)


def solve(problem: Problem) -> Outcome:
    return outcome_of(problem, Multiterms())
