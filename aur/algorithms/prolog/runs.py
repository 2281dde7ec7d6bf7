"""A query's answers, and as much of its tree as is drawn.

A small tree gives its own answers. Those of a larger one come from the search without steps, and do not wait for it.
If the search meets a bound, the tree is drawn with its endless branch cut short, so that the rest can be seen.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from aur.algorithms.prolog import sld
from aur.algorithms.prolog.cells import fresh_variables
from aur.algorithms.prolog.faults import Bound, Exceeded, Fault
from aur.algorithms.prolog.queries import Query
from aur.algorithms.prolog.renaming import is_anonymous
from aur.algorithms.prolog.sld import SHALLOW, Machine
from aur.algorithms.prolog.trees import CUT, SOFT_THEN, THEN, SldNode, Tree
from aur.algorithms.resolution.subsumption import are_variants
from aur.base import limits
from aur.substitutions import Substitution
from aur.syntax.programs.rules import TRUE
from aur.terms import Term, chain, variables

_FIRST_ANSWERS = 3
"""An endless branch is not cut short before it has given this many, if it has them."""
_FEW_ANSWERS = 20
"""A search that meets a bound with more than this many is taken to have no end of them."""
_LAST_STEPS = 40_000
"""How many steps are left to a search that has more answers than are shown."""
_WIDE_ANSWER = 500
"""In characters. Past the answers that are shown, a wider one spends a step on each."""
_A_LITTLE = 20
"""What a search's steps are divided by when its tree is known to be infinite."""
_SHORT_STEPS = 15_000
"""The steps of a search that only tries whether a branch goes on."""
_NODES = 1_000
"""How far that branch is looked for, and how many nodes the tree may then have."""


class Outcome(NamedTuple):
    """What Prolog does with a query, up to its end, an error or a bound."""

    answers: Sequence[Substitution]
    output: str = ""
    fault: Fault | None = None
    bound: Bound | None = None
    occurs_mattered: bool = False

    @property
    def complete(self) -> bool:
        return self.fault is None and self.bound is None


class Execution(NamedTuple):
    tree: Tree
    """It has more nodes than are to be drawn only if it goes on."""
    outcome: Outcome
    unreached: Sequence[Substitution] = ()
    """The answers to the right of a branch that does not end."""
    repeated: Term | None = None
    """A goal that is called again before it is solved, which makes the tree infinite."""


def solve(query: Query, shown: int = limits.STEPS) -> Outcome:
    """The answers without steps. Once there are more than are `shown`, it goes on only a little."""
    search = query.search_for(query.goal, query.in_library)
    store, taken = search.store, [variable.key for variable in variables(query.goal)]
    answers: list[Substitution] = []
    fault, bound = None, None
    try:
        while search.next_solution():
            answer = search.answer(fresh_variables(1, taken))
            answers.append(Substitution(pair for pair in answer.items() if not is_anonymous(pair[0])))
            store.spend(2)
            if len(answers) > shown and (width := sum(term.width for term in answer.values())) > _WIDE_ANSWER:
                store.spend(width)  # answers that grow without end cost more to write than to find
            if len(answers) == shown + 1:
                store.steps_left = min(store.steps_left, _LAST_STEPS * max(1, shown / limits.STEPS))
    except Fault as error:
        fault = error
    except Exceeded as exceeded:
        bound = "answers" if exceeded.bound == "steps" and len(answers) > shown else exceeded.bound
    return Outcome(answers, store.take_output(), fault, bound, store.occurs_mattered)


def run(query: Query, drawn: int = limits.STEPS) -> Execution:
    machine = Machine(query, most=max(sld.NODES, min(drawn, 10 * sld.NODES)))
    start = Tree(list(islice(machine.nodes(), max(drawn, limits.STEPS) + 1)), machine.names)
    stop = start.first_stop
    is_small = len(start.nodes) <= max(drawn, limits.STEPS)
    if (stop is None and is_small) or (stop and (stop.fault or stop.bound)):
        return _of_tree(start, machine)
    if repeated := _repeated_goal(start):  # so the search need not find out for itself that the tree is infinite
        query = query._replace(steps=query.steps // _A_LITTLE)
    outcome = solve(query, max(drawn, limits.STEPS))
    if outcome.fault and outcome.fault.why == "infinite_term":  # which only the tree can go on with
        return _of_tree(sld.tree(machine), machine)
    if outcome.bound and (endless := _endless_node(query, min(_FIRST_ANSWERS, len(outcome.answers)))):
        return _cut_short(Machine(query, most=max(_NODES, drawn)), endless, outcome)._replace(repeated=repeated)
    return Execution(start, outcome, repeated=repeated)


def _repeated_goal(tree: Tree) -> Term | None:
    """With no cut to come, a goal that leads to a variant of itself does so for ever."""
    for node in tree.nodes[: limits.STEPS]:
        if node.status != "open" or node.loops or node.goals[0].term.width > limits.TERM_WIDTH:
            continue
        if any(goal.cuts for goal in node.goals):
            continue
        ancestor, fewest_goals = node.parent, len(node.goals)
        while ancestor:
            is_unsolved = len(ancestor.goals) <= fewest_goals
            if is_unsolved and are_variants((ancestor.goals[0].term,), (node.goals[0].term,)):
                return ancestor.goals[0].term
            fewest_goals = min(fewest_goals, len(ancestor.goals))
            ancestor = ancestor.parent
    return None


def _of_tree(tree: Tree, machine: Machine) -> Execution:
    stop = tree.first_stop
    outcome = Outcome(
        answers=[tree.answer(node) for node in tree.successes],
        output="".join(node.written for node in tree.nodes),
        fault=stop.fault if stop else None,
        bound=(stop.bound or "tree") if stop and not stop.fault else None,
        occurs_mattered=machine.occurs_mattered,
    )
    return Execution(tree, outcome)


def _endless_node(query: Query, answers_wanted: int) -> SldNode | None:
    """The first one, past the top levels and the first answers, under which a short search does not end."""
    short = query._replace(steps=_SHORT_STEPS, depth=sld.DEPTH)
    known_to_end: set[SldNode] = set()
    for node in islice(Machine(short, most=_NODES).nodes(), _NODES):
        if node.status in ("stopped", "error"):
            return node if node.status == "stopped" and not node.bound else None
        is_a_candidate = answers_wanted <= 0 and node.distance >= SHALLOW and node.status in ("open", "success")
        if node.parent in known_to_end:
            known_to_end.add(node)
        elif is_a_candidate:
            tried = node.parent if node.parent and node.turn > 1 else node  # with the call's later solutions
            if _goes_on(tried, short):
                return node
            known_to_end.update((tried, node))
        if node.status == "success":
            answers_wanted -= 1
    return None


def _goes_on(node: SldNode, query: Query) -> bool:
    """Seen from the node, the end of a condition is a cut like any other."""
    markers = {id(THEN): CUT, id(SOFT_THEN): TRUE}
    goals = [markers.get(id(goal.term), goal.term) for goal in node.goals]
    return bool(goals) and solve(query._replace(goal=chain(",", goals))).bound is not None


def _cut_short(machine: Machine, endless: SldNode, outcome: Outcome) -> Execution:
    """Of endless answers, it keeps those that the tree shows."""
    tree = Tree(list(machine.nodes(stop_at=endless.number)), machine.names)
    before = [tree.answer(node) for node in tree.successes if node.number < endless.number]
    after = [tree.answer(node) for node in tree.successes if node.number > endless.number]
    if len(outcome.answers) <= _FEW_ANSWERS:
        before += outcome.answers[len(before) :]
    return Execution(tree, outcome._replace(answers=before), unreached=after)
