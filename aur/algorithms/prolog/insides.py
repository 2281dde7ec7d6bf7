"""The query whose tree lies inside a call that was drawn as one edge."""

from __future__ import annotations

from aur.algorithms.prolog.calls import called_by
from aur.algorithms.prolog.faults import Fault
from aur.algorithms.prolog.queries import Query
from aur.algorithms.prolog.search import is_built_in
from aur.algorithms.prolog.trees import SldNode
from aur.syntax.programs.rules import predicate_of
from aur.terms import Struct, is_a

_COLLECTORS = {("findall", 3), ("findall", 4), ("bagof", 3), ("setof", 3), ("aggregate_all", 3)}


def query_inside(node: SldNode, outer: Query) -> Query | None:
    """For `findall` and its kin, the goal whose answers they collect. None for what has no clauses."""
    if not node.is_a_call:
        return None
    goal = node.goals[0].term
    if predicate_of(goal) not in _COLLECTORS:
        has_clauses = not is_built_in(predicate_of(goal)) and outer.database.definition(predicate_of(goal), False)
        return outer._replace(database=outer.database.afresh(), goal=goal, in_library=True) if has_clauses else None
    generator = goal.args[1]
    while is_a(generator, "^", 2):
        generator = generator.args[1]
    try:
        called = called_by(Struct("call", [generator]), iter(()))
    except Fault:
        return None
    return outer._replace(database=outer.database.afresh(), goal=called, in_library=False)
