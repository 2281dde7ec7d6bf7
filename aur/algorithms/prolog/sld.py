"""SLD resolution as Prolog does it: the leftmost goal, the clauses in order, depth first.

Each node holds its goals with every unifier so far applied. The alternatives wait on a stack, and a cut prunes those
above the height that the stack had when its clause was chosen.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Literal, NamedTuple

from aur.algorithms.prolog.evaluation import COMPARE, Fault, as_term, value
from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Clash, Occurs, Unified
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.problems import Equation
from aur.substitutions import EMPTY, Substitution, apply, bind, expand
from aur.syntax.programs import BUILT_IN, TRUE, Program, Rule, as_goal, read_program
from aur.terms import Const, Term, Var, is_a, occurs, unchain, variables

DEPTH, NODES, WORK, WIDTH = 1_000, 10_000, 4_000_000, 50_000
"""A branch stops at this depth or width of its goals; the tree, at this many nodes or characters handled."""
SHALLOW = 8
"""Once a branch has gone too deep, the tree is drawn only to about this depth."""
CUT, THEN, FAIL = Const("!"), Const("->"), Const("fail")
NodeStatus = Literal["open", "success", "failure", "pruned", "stopped", "unexplored", "error"]


class Goal(NamedTuple):
    term: Term
    height: int
    """What a cut in it prunes back to."""

    @property
    def cuts(self) -> bool:
        """Whether it may prune anything."""
        pending = [self.term]
        while pending and pending[-1] != CUT and pending[-1] is not THEN:
            term = pending.pop()
            pending += term.args if term.name in (",", ";", "->") else ()
        return bool(pending)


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
    number: int = 0
    status: NodeStatus = "open"
    children: list[SldNode] = field(default_factory=list)
    refused: list[tuple[Rule | str, Equation, Clash | Occurs]] = field(default_factory=list)
    """What did not unify with its first goal."""
    fault: Fault | None = None

    @property
    def width(self) -> int:
        return sum(goal.term.width for goal in self.goals) + sum(term.width for term in self.answer)


class Machine:
    def __init__(self, program: Program, query: Term, occur_check: bool = True, most: int = NODES) -> None:
        self.query, self.occur_check, self.most, self.work = query, occur_check, most, 0
        self.names = variables(query)
        self._rules: dict[tuple[str, int], list[Rule]] = {}
        for rule in program.rules:
            self._rules.setdefault((rule.head.name, len(rule.head.args)), []).append(rule)

    def nodes(self, stop_at: int = -1) -> Iterator[SldNode]:
        """Every node, in Prolog's order. The branch through node `stop_at` is known to go too deep."""
        self.work, deepest = 0, DEPTH
        stack = [SldNode(_goals(self.query, 0), self.names)]
        for number in count():
            if not stack:
                return
            node = stack.pop()
            node.number = number
            self.work += min(node.width, WIDTH)
            if node.status != "open":
                pass
            elif not node.goals:
                node.status = "success"
            elif node.number >= self.most or self.work > WORK * self.most // NODES:
                node.status = "stopped"
                _close(stack, 0, "unexplored")
            elif node.number == stop_at or node.depth >= deepest or node.width > WIDTH:
                node.status, deepest = "stopped", min(deepest, max(SHALLOW, node.depth))
                heights = [goal.height for goal in node.goals if goal.cuts]
                _close(stack, min(heights, default=len(stack)), "unexplored")  # a cut might have pruned them
            else:
                self._expand(node, stack)
            yield node

    def _expand(self, node: SldNode, stack: list[SldNode]) -> None:
        try:
            node.children = list(self._children(node, stack))
        except Fault as fault:
            node.status, node.fault = "error", fault
            _close(stack, 0, "unexplored")
        else:
            node.status = "open" if node.children else "failure"
            stack += reversed(node.children)

    def _children(self, node: SldNode, stack: list[SldNode]) -> Iterator[SldNode]:
        def child(goals: Sequence[Goal], by: str) -> SldNode:
            return SldNode(goals, node.answer, parent=node, depth=node.depth + 1, by=by, loops=node.loops)

        (term, cut), *rest = node.goals
        name, args, height = term.name, term.args, len(stack)
        if term is THEN or term == CUT:
            _close(stack, cut, "pruned")
            yield child(rest, "cut" if term == CUT else "then")
        elif (name, len(args)) not in BUILT_IN:
            yield from self._resolvents(node, term, rest, height)
        elif name == ";" and is_a(args[0], "->", 2):
            condition, then = args[0].args
            yield child([*_goals(condition, height + 1), Goal(THEN, height), *_goals(then, cut), *rest], "if")
            yield child([*_goals(args[1], cut), *rest], "else")
        elif name == ";":
            yield from (
                child([*_goals(side, cut), *rest], by) for side, by in zip(args, ("left", "right"), strict=True)
            )
        elif name == "->":
            yield child([*_goals(args[0], height), Goal(THEN, height), *_goals(args[1], cut), *rest], "if")
        elif name in ("\\+", "not"):
            yield child([*_goals(args[0], height + 1), Goal(THEN, height), Goal(FAIL, cut)], "try")
            yield child(rest, "not")
        elif name == "call":
            yield child([*_goals(_callable(args[0]), height), *rest], "call")
        elif name in ("=", "is"):
            yield from self._unified(node, (args[0], args[1] if name == "=" else as_term(value(args[1]))), name, rest)
        elif self._holds(term, node):
            yield replace(child(rest, "true"), equation=(args[0], args[1]) if name == "\\=" else None)

    def _holds(self, test: Term, node: SldNode) -> bool:
        if not test.args:
            return test == TRUE
        left, right = test.args
        if test.name in COMPARE:
            return COMPARE[test.name](value(left), value(right))
        outcome = unify_pairs([*node.loops.items(), (left, right)], self.occur_check)
        if test.name == "\\=":
            return not isinstance(outcome, Unified)
        are_identical = isinstance(outcome, Unified) and len(outcome.triangular) == len(node.loops)
        return are_identical == (test.name == "==")

    def _resolvents(self, node: SldNode, goal: Term, rest: Sequence[Goal], height: int) -> Iterator[SldNode]:
        if (goal.name, len(goal.args)) not in self._rules:
            raise Fault("unknown", goal)
        in_use = variables(*self.names, *node.answer, *node.loops.values(), *(each.term for each in node.goals))
        for rule in self._rules[goal.name, len(goal.args)]:
            self.work += rule.head.width + rule.body.width
            rule = _renamed(rule, node.depth + 1, {variable.key for variable in in_use})
            body = [] if rule.body == TRUE else _goals(rule.body, height)
            yield from self._unified(node, (rule.head, goal), rule, [*body, *rest])

    def _unified(self, node: SldNode, equation: Equation, by: Rule | str, goals: Sequence[Goal]) -> Iterator[SldNode]:
        outcome = unify_pairs([*node.loops.items(), equation], self.occur_check)
        if not isinstance(outcome, Unified):
            node.refused.append((by, equation, outcome))
            return
        mgu, loops = _untied(outcome.triangular) if outcome.cyclic else (expand(outcome.triangular), EMPTY)
        terms = apply(mgu, [*(goal.term for goal in goals), *node.answer])
        after = [Goal(term, goal.height) for term, goal in zip(terms, goals, strict=False)]
        yield SldNode(
            goals=after,
            answer=terms[len(goals) :],
            parent=node,
            depth=node.depth + 1,
            by=by,
            equation=equation,
            mgu=mgu,
            loops=loops,
        )


def machine_for(query: Term, settings: Settings) -> Machine:
    """With the program, the occur check and the limit that the student has set."""
    most = max(NODES, min(settings.max_steps or 0, 10 * NODES))
    return Machine(read_program(settings.program), query, occur_check=settings.algorithm != "prolog", most=most)


def _goals(body: Term, height: int) -> list[Goal]:
    found, pending = [], [body]
    while pending:
        if is_a(term := pending.pop(), ",", 2):
            pending += reversed(unchain(",", term))
        else:
            found.append(Goal(term, height))
    return found


def _callable(term: Term) -> Term:
    if isinstance(term, Var):
        raise Fault("unbound", term)
    try:
        return as_goal(term)
    except InputError:
        raise Fault("not_callable", term) from None


def _close(stack: Sequence[SldNode], height: int, status: NodeStatus) -> None:
    for node in stack[height:]:
        node.status = status if node.status == "open" else node.status


def is_anonymous(variable: Var) -> bool:
    return re.fullmatch("_[0-9]+", variable.name) is not None


def was_anonymous(variable: Var) -> bool:
    """Whether it is a clause's `_`, renamed."""
    return re.fullmatch(r"_[A-Z]_*\d+", variable.name) is not None


def _renamed(rule: Rule, depth: int, taken: set[str]) -> Rule:
    """X becomes X3 at depth 3, and the anonymous variables _A3, _B3..."""
    renaming = []
    for variable in variables(rule.head, rule.body):
        stem = variable.name
        if is_anonymous(variable):
            stem = "_" + chr(ord("A") + (int(stem[1:8]) - 1) % 26)
        if stem[-1].isdigit() or stem[-1] == "'":
            stem += "_"
        while f"{stem}{depth}" in taken:
            stem += "_"
        taken.add(name := f"{stem}{depth}")
        renaming.append((variable, Var(name)))
    return Rule(rule.number, *apply(Substitution(renaming), [rule.head, rule.body]))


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


class Tree(NamedTuple):
    nodes: Sequence[SldNode]
    names: Sequence[Var]

    @property
    def complete(self) -> bool:
        return all(node.status not in ("stopped", "error") for node in self.nodes)

    @property
    def successes(self) -> list[SldNode]:
        return [node for node in self.nodes if node.status == "success"]

    def answer(self, node: SldNode) -> Substitution:
        """The unifiers of its branch, composed, on the variables of the query that have a name."""
        named = [pair for pair in zip(self.names, node.answer, strict=True) if not is_anonymous(pair[0])]
        return Substitution([*((variable, term) for variable, term in named if variable != term), *node.loops.items()])


def tree(machine: Machine) -> Tree:
    """If a branch goes too deep, the run is repeated with that branch stopped early, so that the rest can be seen."""
    nodes = []
    for node in machine.nodes():
        nodes.append(node)
        if node.status == "stopped" and (node.depth > 10 * SHALLOW or node.width > WIDTH):
            break
    else:
        return Tree(nodes, machine.names)
    branch = [node]
    while branch[-1].parent:
        branch.append(branch[-1].parent)
    kept = max([each.number for each in nodes if each.status == "success"][:3], default=0)
    stop = next((each for each in reversed(branch) if each.depth >= SHALLOW and each.number > kept), node)
    return Tree(list(machine.nodes(stop.number)), machine.names)
