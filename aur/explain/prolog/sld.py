"""The report on a query: its clauses, its SLD tree and its answers, and what `abrir` finds in each node."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from aur.algorithms.prolog import runs, sld
from aur.algorithms.prolog.insides import query_inside
from aur.algorithms.prolog.queries import Query
from aur.algorithms.prolog.trees import SldNode, Tree
from aur.base import limits
from aur.explain.fields import Fields
from aur.explain.lines import Frame, Inner, Line, Report, bare_text
from aur.explain.prolog.labels import fault_words, rule_line
from aur.explain.prolog.outcomes import outcome_lines
from aur.explain.prolog.outline import outline
from aur.explain.prolog.picture import figure
from aur.explain.voice import Voice, window
from aur.problems import Problem, pair
from aur.syntax.programs.rules import Rule, predicate_of

_REFUSED = 5
"""How many of the heads that a goal refused are opened."""


def used_rules(tree: Tree, query: Query) -> list[Rule]:
    """Those of every predicate that is called or would be, and last those of the library that have edges."""
    goals = [node.goals[0] for node in tree.nodes if node.goals]
    database = query.database
    own = {predicate_of(goal.term) for goal in goals if not goal.in_library} | database.own_called()
    opened = {predicate_of(goal.term) for goal in goals if goal.in_library}
    rules = [rule for rule in database.program.rules if predicate_of(rule.head) in own]
    return rules + [rule for rule in database.library_rules() if predicate_of(rule.head) in opened]


def rule_lines(tree: Tree, query: Query, voice: Voice) -> list[Line]:
    """Under their heading, if there are any."""
    rules = window(used_rules(tree, query))
    listed = [rule_line(item[1], voice) if item else Line(voice.formula("…"), 1) for item in rules]
    return [voice.line("logic.program"), *listed] if listed else []


def tree_frames(tree: Tree, voice: Voice, pruned: Sequence[SldNode] = ()) -> list[Frame]:
    """As much of it as is drawn. A cut would remove the branches that start at `pruned`."""
    drawn = tree.nodes[: voice.settings.max_steps or limits.STEPS]
    *frames, last = outline(drawn, tree, voice, pruned)
    ending = [voice.line("logic.not_drawn", 0, "aside", count=len(drawn))] if len(drawn) < len(tree.nodes) else []
    return [*frames, last._replace(blocks=[*last.blocks, *ending, figure(drawn, tree, voice, pruned)])]


def tree_report(query: Query, voice: Voice, path: Sequence[int] = ()) -> Report:
    """`path` is what `abrir` took to reach this query, if it is inside a call of another."""
    most = voice.settings.max_steps or limits.STEPS
    run = cache(lambda: runs.run(query, most))

    def frames() -> Iterator[Frame]:
        if voice.settings.detail:
            yield Frame([*rule_lines(run().tree, query, voice), voice.line("logic.tree", 0, "heading")])
            yield from tree_frames(run().tree, voice)
        advice = _how_to_open(run().tree.nodes[:most], query, path, voice) if voice.settings.detail else []
        yield Frame([*advice, *outcome_lines(run(), query, voice)])

    def data() -> dict[str, Any]:
        tree, outcome, unreached, _ = run()
        write = Fields("prolog", limits.ANSWER_WIDTH)
        return {
            "status": "ok",
            "result": [write.bindings(answer.items()) for answer in (*outcome.answers, *unreached)],
            "complete": outcome.complete,
            "reached": len(outcome.answers),
            "bound": outcome.bound,
            "output": outcome.output,
            **({"message": bare_text(fault_words(outcome.fault, voice))} if outcome.fault else {}),
            "tree": [node_fields(node, voice) for node in tree.nodes[:most]],
            **({"truncated": True} if len(tree.nodes) > most else {}),
        }

    def inside(number: int) -> list[Problem | Inner]:
        nodes = run().tree.nodes
        if number >= len(nodes) > most:
            nodes = sld.tree(sld.Machine(query)).nodes
        return inside_node(nodes[number], query, path, voice) if number < len(nodes) else []

    return Report(frames, data, inside=inside)


def inside_node(node: SldNode, query: Query, path: Sequence[int], voice: Voice) -> list[Problem | Inner]:
    """What led to the node, and what its goal was refused by."""
    found: list[Problem | Inner] = [pair(*node.equation)] if node.equation else []
    found += [pair(*equation) for _, equation, _ in node.refused[:_REFUSED]]
    callers = [node.parent] if node.parent and node.turn else []
    if not node.children or not (found or callers):
        callers.append(node)
    for inner in filter(None, (query_inside(caller, query) for caller in callers)):
        goal = bare_text(voice.term(inner.goal, priority=1200))
        found.append(Inner(goal, tree_report(inner, voice, (*path, node.number))))
    return found


def _how_to_open(nodes: Sequence[SldNode], query: Query, path: Sequence[int], voice: Voice) -> list[Line]:
    """Said once, of the first call that has a tree inside."""
    for node in nodes:
        if query_inside(node, query):
            numbers = ", ".join(map(str, (*path, node.number + 1 if node.children else node.number)))
            return [voice.line("logic.how_to_open", 0, "aside", numbers=numbers, name=node.goals[0].term.name)]
    return []


def node_fields(node: SldNode, voice: Voice) -> dict[str, Any]:
    write = Fields("prolog")
    goals = [item[1] for item in window(node.goals) if item]
    return {
        "n": node.number,
        "parent": node.parent and node.parent.number,
        "goals": [goal.term.name if goal.ends_a_condition else write.term(goal.term) for goal in goals],
        "clause": node.by.number if isinstance(node.by, Rule) else None,
        "mgu": write.bindings(node.mgu.items()),
        "status": node.status,
        **({"call": node.by} if node.turn else {}),
        **({"output": node.written} if node.written else {}),
        **({"message": bare_text(fault_words(node.fault, voice))} if node.fault else {}),
    }
