"""Unification without steps, in near-linear time.

It meets the same disagreements in the same order as Robinson's algorithm, so it makes the same bindings. But it
looks a variable up instead of substituting it, it remembers which compounds it has already made equal
(union-find), and it leaves the occur check to one search for a cycle at the end.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from aur.algorithms.unification.disagreement import first_clash
from aur.algorithms.unification.outcomes import Clash, Occurs, Outcome, Unified
from aur.problems import Equation
from aur.substitutions import Substitution
from aur.terms import Term, Var


class _Bindings:
    def __init__(self) -> None:
        self.variables: list[Var] = []
        self.values: dict[str, Term] = {}
        self.merged: dict[int, int] = {}
        """From a compound to another that it has been made equal to, by identity."""

    def value(self, term: Term) -> Term:
        """What the term stands for: itself, unless it is a bound variable. Shortens the chain it follows."""
        values, passed = self.values, []
        while isinstance(term, Var) and term.key in values:
            passed.append(term.key)
            term = values[term.key]
        for key in passed:
            values[key] = term
        return term

    def leader(self, compound: Term) -> int:
        """The same number for all the compounds that have been made equal."""
        merged, member = self.merged, id(compound)
        while member in merged:
            parent = merged[member]
            merged[member] = member = merged.get(parent, parent)
        return member

    def bind(self, variable: Var, term: Term) -> None:
        self.variables.append(variable)
        self.values[variable.key] = term

    def on_a_cycle(self) -> Var | None:
        """A variable whose value leads back to it, found by depth-first search."""
        values = self.values
        finished: dict[int, bool] = {}
        for root in values.values():
            if not root.args or root.ground:
                continue
            way = [(root, iter(root.args))]
            finished.setdefault(id(root), False)
            while way and not finished[id(root)]:
                for argument in way[-1][1]:
                    term = self.value(argument) if isinstance(argument, Var) and argument.key in values else argument
                    if term.args and not term.ground:
                        if id(term) not in finished:
                            finished[id(term)] = False
                            way.append((term, iter(term.args)))
                            break
                        if not finished[id(term)]:
                            return self._variable_for([step for step, _ in way], term)
                else:
                    finished[id(way.pop()[0])] = True
        return None

    def _variable_for(self, way: list[Term], start: Term) -> Var:
        """The variable of the cycle that runs along `way` from `start`, taking the one bound last."""
        identities = [*map(id, way)]
        cycle = set(identities[identities.index(id(start)) :])
        inside = {arg.key for term in way if id(term) in cycle for arg in term.args if isinstance(arg, Var)}
        return next(v for v in reversed(self.variables) if v.key in inside and id(self.value(v)) in cycle)

    def outcome(self, clash: Clash | None, occur_check: bool) -> Outcome:
        """A cycle made before a clash is where Robinson's algorithm would have stopped, so it comes first."""
        looping = self.on_a_cycle()
        if looping is not None and occur_check:
            return Occurs(looping)
        if clash is not None:
            return clash
        return Unified(Substitution.of(self.variables, self.values), cyclic=looping is not None)


def unify_pairs(equations: Sequence[Equation], occur_check: bool = True) -> Outcome:
    """Make the two sides of each equation equal, from left to right."""
    bindings = _Bindings()
    values, variables, merged = bindings.values, bindings.variables, bindings.merged
    pending: list[Iterable[Equation]] = [iter(equations)]
    while pending:
        for left, right in pending[-1]:
            if isinstance(left, Var) and left.key in values:
                left = bindings.value(left)
            if isinstance(right, Var) and right.key in values:
                right = bindings.value(right)
            if isinstance(left, Var):
                if not isinstance(right, Var) or left.key != right.key:
                    variables.append(left)
                    values[left.key] = right
            elif isinstance(right, Var):
                variables.append(right)
                values[right.key] = left
            elif left.name != right.name or left.kind != right.kind or len(left.args) != len(right.args):
                return bindings.outcome(Clash(left, right), occur_check)
            elif left.args:
                one, other = id(left), id(right)
                if one in merged or other in merged:
                    one, other = bindings.leader(left), bindings.leader(right)
                if one != other:
                    merged[one] = other
                    pending.append(zip(left.args, right.args))  # noqa: B905 (the lengths were just compared)
                    break
        else:
            pending.pop()
    return bindings.outcome(None, occur_check)


def unify_set(terms: Sequence[Term]) -> Outcome:
    """Make all the terms equal, a column of arguments at a time, as the algorithm for sets does."""
    bindings = _Bindings()
    pending = [tuple(terms)]
    while pending:
        column = [*map(bindings.value, pending.pop())]
        free = list({term.key: term for term in column if isinstance(term, Var)}.values())
        solid = [term for term in column if not isinstance(term, Var)]
        for variable in free if solid else free[:-1]:
            bindings.bind(variable, solid[0] if solid else free[-1])
        if clash := first_clash(solid):
            return bindings.outcome(Clash(*clash), occur_check=True)
        if solid and solid[0].args:
            unlike: dict[int, Term] = {}
            for term in [*map(bindings.value, column)]:
                unlike.setdefault(bindings.leader(term), term)
            first, *others = unlike
            if others:
                bindings.merged.update(dict.fromkeys(others, first))
                pending += reversed(list(zip(*(term.args for term in unlike.values()), strict=True)))
    return bindings.outcome(None, occur_check=True)
