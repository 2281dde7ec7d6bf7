"""What a cut removes: the tree is grown without it, and the branches that it would prune are marked."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from aur.algorithms.prolog.queries import Query
from aur.algorithms.prolog.sld import Machine
from aur.algorithms.prolog.trees import CUT, QUERY, SldNode, Tree
from aur.base import limits
from aur.base.errors import InputError
from aur.substitutions import Substitution
from aur.syntax.programs.rules import predicate_of, simple_goals

_FURTHER = 3
"""How far below the real tree an endless branch is followed."""


class Pruning(NamedTuple):
    clause: int
    """The number of the one that has the cut."""
    tree: Tree
    """Without the cut."""
    kept: Sequence[Substitution]
    """The answers with the cut."""

    @property
    def branches(self) -> list[SldNode]:
        """The first node of each branch that the cut prunes."""
        return [node for node in self.tree.nodes if node.would_be_pruned and not _hangs_from_one(node)]

    @property
    def lost(self) -> list[Substitution]:
        """The answers on those branches."""
        return [self.tree.answer(node) for node in self.tree.successes if node.would_be_pruned]

    @property
    def is_tangled(self) -> bool:
        """Whether a pruned branch, once it runs, takes other answers away, by a cut, a negation or an error."""
        return len(self.tree.successes) - len(self.lost) != len(self.kept)


def _hangs_from_one(node: SldNode) -> bool:
    return node.parent is not None and node.parent.would_be_pruned


def pruning(query: Query, clause: int | None, most: int = limits.STEPS) -> Pruning:
    """With no clause, the cut is the only one that the query can meet."""
    machine = Machine(query)
    real = Tree(list(islice(machine.nodes(), most + 1)), machine.names)
    if len(real.nodes) > most or not real.complete:
        raise InputError("logic.no_tree_to_prune", most=most)
    clause = _with_a_cut(query, clause)
    machine = Machine(query, without_cut=clause)
    nodes = list(islice(machine.nodes(), most + 1))
    if len(nodes) > most:
        nodes = list(islice(machine.nodes(deepest=max(node.distance for node in real.nodes) + _FURTHER), most + 1))
    if len(nodes) > most:
        raise InputError("logic.no_tree_to_prune", most=most)
    if clause != QUERY and predicate_of(query.database.program.rules[clause - 1].head) in machine.called_inside:
        raise InputError("logic.cut_inside_a_call")
    return Pruning(clause, Tree(nodes, machine.names), kept=[real.answer(node) for node in real.successes])


def _with_a_cut(query: Query, wanted: int | None) -> int:
    database = query.database
    rules = [rule for rule in database.program.rules if CUT in simple_goals(rule.body)]
    in_the_query = [QUERY] if CUT in simple_goals(query.goal) else []
    if wanted is not None:
        if wanted not in (*in_the_query, *(rule.number for rule in rules)):
            raise InputError("logic.no_such_cut", number=wanted)
        return wanted
    numbers = in_the_query + [rule.number for rule in rules if predicate_of(rule.head) in database.own_called()]
    if len(numbers) != 1:
        raise InputError("logic.which_cut" if numbers else "logic.no_cut", numbers=", ".join(map(str, numbers)))
    return numbers[0]
