"""SLD resolution as Prolog does it: the leftmost goal, the clauses in order, depth first.

Each node holds its goals with every unifier so far applied. The alternatives wait on a stack, and a cut prunes those
above the height that the stack had when its clause was chosen. A call to a predefined predicate is left to the search
without steps, and each of its solutions is one edge.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

from aur.algorithms.prolog.calls import CALLS, called_by
from aur.algorithms.prolog.cells import fresh_variables
from aur.algorithms.prolog.evaluation import COMPARE, as_term, value
from aur.algorithms.prolog.faults import Exceeded, Fault
from aur.algorithms.prolog.queries import Query
from aur.algorithms.prolog.renaming import renamed
from aur.algorithms.prolog.search import Search, is_built_in
from aur.algorithms.prolog.trees import CUT, FAIL, QUERY, SOFT_THEN, THEN, Goal, NodeStatus, SldNode, Tree
from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Unified
from aur.problems import Equation
from aur.substitutions import EMPTY, Substitution, apply, bind, expand
from aur.syntax.programs.rules import RESERVED, TRUE, Predicate, Rule, indicator, predicate_of
from aur.terms import Term, Var, is_a, occurs, variables

DEPTH, NODES, WORK, WIDTH = 1_000, 10_000, 4_000_000, 50_000
"""A branch stops at this depth or width of its goals; the tree, at this many nodes or characters handled."""
SHALLOW = 8
"""Once a branch has gone too deep, the tree is drawn only to about this depth."""
_GLIMPSED, _GLIMPSE = 5, 2_000
"""How many of a call's pruned solutions are shown, and how many steps each may take to find."""


@dataclass(eq=False)
class _Call:
    """On the stack, the solutions of a node's first goal that are still to be looked for."""

    node: SldNode
    search: Search
    status: NodeStatus = "open"
    pruned_by: int | None = None
    glimpsed: int = 0


Stack = list[SldNode | _Call]


class Machine:
    def __init__(self, query: Query, most: int = NODES, without_cut: int | None = None) -> None:
        """`without_cut` is the number of a clause whose cuts are only to mark what they would prune."""
        self.query, self.most, self.without_cut = query, most, without_cut
        self.names = variables(query.goal)
        self.occurs_mattered = False
        self.called_inside: set[Predicate] = set()
        """What the predefined predicates have called, out of the tree's sight."""
        self._work, self._steps_left = 0, float(query.steps)

    def nodes(self, stop_at: int = -1, deepest: int = DEPTH) -> Iterator[SldNode]:
        """Every node, in Prolog's order. The branch through node `stop_at` is known to go too deep."""
        self._work, self._steps_left = 0, self.query.steps
        root = Goal(self.query.goal, 0, QUERY, self.query.in_library)
        stack: Stack = [SldNode(root.beside(root.term), self.names)]
        for number in count():
            if (node := self._next_node(stack)) is None:
                return
            node.number = number
            self._work += min(node.width, WIDTH)
            is_too_deep = number == stop_at or node.distance >= deepest
            if node.status in ("error", "stopped"):  # inside a call
                _close(stack, 0, "unexplored")
            elif node.status != "open":
                pass
            elif not node.goals and not (is_too_deep and node.turn > 1):
                node.status = "success"
            elif number >= self.most or self._work > WORK * self.most // NODES:
                node.status = "stopped"
                _close(stack, 0, "unexplored")
            elif is_too_deep or node.width > WIDTH:
                deepest = min(deepest, max(SHALLOW, node.distance))
                _stop_branch(node, stack)
            else:
                self._expand(node, stack)
            yield node

    def _next_node(self, stack: Stack) -> SldNode | None:
        while stack:
            entry = stack.pop()
            node = self._next_solution(entry, stack) if isinstance(entry, _Call) else entry
            if node:
                return node
        return None

    def _expand(self, node: SldNode, stack: Stack) -> None:
        try:
            node.children = list(self._children(node, stack))
        except Fault as fault:
            node.status, node.fault = "error", fault
            _close(stack, 0, "unexplored")
        except Exceeded as exceeded:
            node.status, node.bound = "stopped", exceeded.bound
            _close(stack, 0, "unexplored")
        else:
            node.status = "open" if node.children else "failure"
            stack += reversed(node.children)

    def _children(self, node: SldNode, stack: Stack) -> Iterator[SldNode]:
        goal, *rest = node.goals
        term, predicate, database = goal.term, predicate_of(goal.term), self.query.database
        if goal.ends_a_condition or term == CUT:
            self._prune(node, goal, stack)
            yield node.child(rest, "cut" if term == CUT else "then")
        elif (database.defines(predicate) and not goal.in_library) or (goal.in_library and not is_built_in(predicate)):
            yield from self._resolvents(node, goal, rest, height=len(stack))
        elif predicate in CALLS:
            called = called_by(term, fresh_variables(node.depth + 1, self._names_in_use(node)))
            yield node.child([*goal._replace(in_library=False).beside(called, len(stack)), *rest], "call")
        elif predicate not in RESERVED and predicate != ("not", 1):
            yield from self._first_solution(node, stack)
        elif term.name in (";", "|", "->", "*->", "\\+", "not"):
            yield from _control(node, goal, rest, height=len(stack))
        elif term.name in ("=", "is"):
            left, right = term.args
            yield from self._unified(
                node, (left, right if term.name == "=" else as_term(value(right))), term.name, rest
            )
        elif self._holds(term, node):
            yield replace(
                node.child(rest, "true"), equation=(term.args[0], term.args[1]) if term.name == "\\=" else None
            )

    def _prune(self, node: SldNode, goal: Goal, stack: Stack) -> None:
        if goal.term is SOFT_THEN:
            _close(stack[goal.height : goal.height + 1], 0, "pruned")
        elif goal.term is THEN:
            _close(stack, goal.height, "pruned")
        elif goal.clause != self.without_cut:
            _close(stack, goal.height, "pruned", by=goal.clause)
        elif not node.would_be_pruned:
            _close(stack, goal.height, "open", by=goal.clause)

    def _holds(self, test: Term, node: SldNode) -> bool:
        if not test.args:
            return test == TRUE
        left, right = test.args
        if test.name in COMPARE:
            return COMPARE[test.name](value(left), value(right))
        outcome = unify_pairs([*node.loops.items(), (left, right)], self.query.occur_check)
        if test.name == "\\=":
            return not isinstance(outcome, Unified)
        are_identical = isinstance(outcome, Unified) and len(outcome.triangular) == len(node.loops)
        return are_identical == (test.name == "==")

    def _names_in_use(self, node: SldNode) -> set[str]:
        terms = *self.names, *node.answer, *node.loops.values(), *(goal.term for goal in node.goals)
        return {variable.key for variable in variables(*terms)}

    # Clauses

    def _resolvents(self, node: SldNode, goal: Goal, rest: Sequence[Goal], height: int) -> Iterator[SldNode]:
        definition = self.query.database.definition(predicate_of(goal.term), goal.in_library)
        assert definition
        in_use = self._names_in_use(node)
        for rule in definition.rules:
            self._work += rule.head.width + rule.body.width
            rule = renamed(rule, node.depth + 1, set(in_use))
            body = Goal(rule.body, height, rule.number, definition.in_library)
            goals = [] if rule.body == TRUE else body.beside(rule.body)
            yield from self._unified(node, (rule.head, goal.term), rule, [*goals, *rest])

    def _unified(self, node: SldNode, equation: Equation, by: Rule | str, goals: Sequence[Goal]) -> Iterator[SldNode]:
        outcome = unify_pairs([*node.loops.items(), equation], self.query.occur_check)
        if not isinstance(outcome, Unified):
            node.refused.append((by, equation, outcome))
            self.occurs_mattered |= outcome.status == "occurs"
            return
        mgu, loops = _untied(outcome.triangular) if outcome.cyclic else (expand(outcome.triangular), EMPTY)
        yield replace(_under(mgu, node.child(goals, by)), equation=equation, loops=loops)

    # Calls to predefined predicates

    def _first_solution(self, node: SldNode, stack: Stack) -> Iterator[SldNode]:
        goal = node.goals[0]
        if any(variable in node.loops for variable in variables(goal.term)):
            raise Fault("infinite_term", goal.term)
        node.is_a_call = True
        child = self._next_solution(_Call(node, self.query.search_for(goal.term, goal.in_library)), stack)
        if child is None:
            return
        node.children.clear()  # an error or a bound with no text before it belongs to the node itself
        if child.fault and not child.written:
            raise child.fault
        if child.bound and not child.written:
            raise Exceeded(child.bound)
        yield child

    def _next_solution(self, call: _Call, stack: Stack) -> SldNode | None:
        """The node's next child. If the call ends, it has one only to show an error, a bound or some text."""
        node, search = call.node, call.search
        child = node.child([], indicator(predicate_of(node.goals[0].term)), turn=len(node.children) + 1)
        is_a_glimpse = call.status != "open"
        search.store.steps_left = _GLIMPSE if is_a_glimpse else self._steps_left
        try:
            if not search.next_solution():
                child.status = "failure"
            elif call.glimpsed < _GLIMPSED:
                mgu = search.answer(fresh_variables(child.depth, self._names_in_use(node)))
                child = _under(mgu, replace(child, goals=node.goals[1:]))
                if search.has_alternatives:
                    stack.append(call)
        except Fault as fault:
            child.status, child.fault = "error", fault
        except Exceeded as exceeded:
            child.status, child.bound = "stopped", exceeded.bound
        if not is_a_glimpse:
            self._steps_left, child.written = search.store.steps_left, search.store.take_output()
            self.occurs_mattered |= search.store.occurs_mattered
            self.called_inside |= search.called
        if child.status == "failure" and not child.written:
            return None
        if is_a_glimpse:
            call.glimpsed += 1
            child = replace(child, status=call.status, fault=None, bound=None)
        child.pruned_by = call.pruned_by
        node.children.append(child)
        return child


def _control(node: SldNode, goal: Goal, rest: Sequence[Goal], height: int) -> Iterator[SldNode]:
    """A disjunction, a condition or a negation. The second child will wait on the stack at this `height`."""
    name, args = goal.term.name, goal.term.args
    if name in ("\\+", "not"):
        if name == "not":  # a predicate, so its argument is looked at only now
            goal, args = goal._replace(in_library=False), (called_by(goal.term, iter(())),)
        yield node.child([*goal.beside(args[0], height + 1), *goal.beside(THEN, height), *goal.beside(FAIL)], "try")
        yield node.child(rest, "not")
    elif name == "->":
        yield node.child(
            [*goal.beside(args[0], height), *goal.beside(THEN, height), *goal.beside(args[1]), *rest], "if"
        )
    elif name == "*->":
        yield node.child([*goal.beside(args[0], height), *goal.beside(args[1]), *rest], "if")
    elif is_a(args[0], "->", 2) or is_a(args[0], "*->", 2):
        condition, then = args[0].args
        marker = goal.beside(THEN if args[0].name == "->" else SOFT_THEN, height)
        yield node.child([*goal.beside(condition, height + 1), *marker, *goal.beside(then), *rest], "if")
        yield node.child([*goal.beside(args[1]), *rest], "else")
    else:
        yield node.child([*goal.beside(args[0]), *rest], "left")
        yield node.child([*goal.beside(args[1]), *rest], "right")


def _under(mgu: Substitution, node: SldNode) -> SldNode:
    """The node with the unifier on its edge, and applied to its goals and its answer."""
    terms = apply(mgu, [*(goal.term for goal in node.goals), *node.answer])
    goals = [
        goal if term is goal.term else goal._replace(term=term) for goal, term in zip(node.goals, terms, strict=False)
    ]
    return replace(node, goals=goals, answer=terms[len(goals) :], mgu=mgu)


def _stop_branch(node: SldNode, stack: Stack) -> None:
    """The later solutions of its call go with it, and what a cut might have pruned is left unexplored."""
    node.status = "stopped"
    if stack and isinstance(stack[-1], _Call) and stack[-1].node is node.parent:
        stack.pop()
    heights = [goal.height for goal in node.goals if goal.cuts]
    _close(stack, min(heights, default=len(stack)), "unexplored")


def _close(stack: Stack, height: int, status: NodeStatus, by: int | None = None) -> None:
    for entry in stack[height:]:
        if entry.status == "open":
            entry.status, entry.pruned_by = status, by


def _untied(triangular: Substitution) -> tuple[Substitution, Substitution]:
    """Bindings with cycles, as those that can be applied and the loops that are left."""
    names, values, looping = list(triangular), list(triangular.values()), set[Var]()
    for place, variable in enumerate(names):
        if occurs(variable, values[place]):
            looping.add(variable)
        else:
            values = bind(variable, values[place], values)
    pairs = list(zip(names, values, strict=True))
    return Substitution(p for p in pairs if p[0] not in looping), Substitution(p for p in pairs if p[0] in looping)


def tree(machine: Machine) -> Tree:
    """The whole tree, or as far as the first bound that it meets."""
    nodes = []
    for node in machine.nodes():
        nodes.append(node)
        if node.status == "stopped":
            break
    return Tree(nodes, machine.names)
