"""What an SLD tree is made of."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from aur.algorithms.prolog.faults import Bound, Fault
from aur.algorithms.prolog.renaming import is_anonymous
from aur.algorithms.unification.outcomes import Clash, Occurs
from aur.problems import Equation
from aur.substitutions import EMPTY, Substitution
from aur.syntax.programs.rules import Rule, simple_goals
from aur.terms import Const, Term, Var, is_a, unchain

CUT, FAIL = Const("!"), Const("fail")
THEN, SOFT_THEN = Const("->"), Const("*->")
"""Among the goals, the end of a condition. These two are known by identity."""
QUERY = 0
"""In place of a clause's number."""
NodeStatus = Literal["open", "success", "failure", "pruned", "stopped", "unexplored", "error"]


class Goal(NamedTuple):
    term: Term
    height: int = 0
    """What a cut in it prunes back to."""
    clause: int = QUERY
    """The number of the clause that it comes from."""
    in_library: bool = False

    @property
    def ends_a_condition(self) -> bool:
        return self.term is THEN or self.term is SOFT_THEN

    @property
    def cuts(self) -> bool:
        """Whether it may prune anything."""
        return self.ends_a_condition or CUT in simple_goals(self.term)

    def beside(self, body: Term, height: int | None = None) -> list[Goal]:
        """The goals of a conjunction that stands where this one does, or whose cuts prune to another height."""
        found, pending = [], [body]
        while pending:
            if is_a(term := pending.pop(), ",", 2):
                pending += reversed(unchain(",", term))
            else:
                found.append(self._replace(term=term, height=self.height if height is None else height))
        return found


@dataclass(eq=False)
class SldNode:
    goals: Sequence[Goal]
    answer: Sequence[Term]
    """What the variables of the query have become."""
    parent: SldNode | None = None
    depth: int = 0
    by: Rule | str = ""
    """The clause on its edge, renamed; or the name of what Prolog did there."""
    equation: Equation | None = None
    mgu: Substitution = EMPTY
    loops: Substitution = EMPTY
    """Without the occur check: the variables that name infinite terms."""
    turn: int = 0
    """If its edge is a whole call to a predefined predicate, which of that call's solutions it is, from 1."""
    distance: int = 0
    """Its depth, where the third solution of such a call counts as three levels."""
    written: str = ""
    """The text that was written on its edge."""
    number: int = 0
    status: NodeStatus = "open"
    children: list[SldNode] = field(default_factory=list)
    refused: list[tuple[Rule | str, Equation, Clash | Occurs]] = field(default_factory=list)
    """What did not unify with its first goal."""
    is_a_call: bool = False
    """Whether its first goal was solved whole, with an edge for each solution."""
    pruned_by: int | None = None
    """The number of the clause whose cut pruned it, or would have."""
    fault: Fault | None = None
    bound: Bound | None = None
    """The one that stopped such a call."""

    @property
    def width(self) -> int:
        return sum(goal.term.width for goal in self.goals) + sum(term.width for term in self.answer)

    @property
    def would_be_pruned(self) -> bool:
        """In a tree that is grown without some cut, whether it lies on a branch which that cut removes."""
        node: SldNode | None = self
        while node and (node.pruned_by is None or node.status == "pruned"):
            node = node.parent
        return node is not None

    def child(self, goals: Sequence[Goal], by: Rule | str, turn: int = 0) -> SldNode:
        """One that binds nothing."""
        depth, distance = self.depth + 1, self.distance + max(1, turn)
        return SldNode(goals, self.answer, self, depth, by, loops=self.loops, turn=turn, distance=distance)


class Tree(NamedTuple):
    nodes: Sequence[SldNode]
    names: Sequence[Var]

    @property
    def first_stop(self) -> SldNode | None:
        """Where an error or a bound is first met."""
        return next((node for node in self.nodes if node.status in ("stopped", "error")), None)

    @property
    def complete(self) -> bool:
        return self.first_stop is None

    @property
    def successes(self) -> list[SldNode]:
        return [node for node in self.nodes if node.status == "success"]

    def answer(self, node: SldNode) -> Substitution:
        """The unifiers of its branch, composed, on the variables of the query that have a name."""
        named = [pair for pair in zip(self.names, node.answer, strict=True) if not is_anonymous(pair[0])]
        return Substitution([*((variable, term) for variable, term in named if variable != term), *node.loops.items()])
