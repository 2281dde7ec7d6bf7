"""An SLD tree: node by node, as an outline and as a picture, and then its answers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from aur.algorithms.prolog import sld
from aur.algorithms.prolog.sld import THEN, Machine, SldNode, Tree
from aur.base import limits
from aur.explain import lines
from aur.explain.fields import Fields
from aur.explain.lines import Block, Frame, Line, Report, Span, bare_text
from aur.explain.prolog.labels import edge, ending, node_goals, rule_line
from aur.explain.prolog.picture import figure
from aur.explain.reasons import reason
from aur.explain.voice import Voice, window
from aur.problems import Equation, pair
from aur.syntax.programs import Rule
from aur.terms import Term

_TRUNK = 36
"""The most columns of branches beside a line."""
_KINDS: dict[str, lines.Look] = {"success": "success", "failure": "failure", "error": "failure"}


def _outline(nodes: Sequence[SldNode], tree: Tree, voice: Voice) -> Iterator[Frame]:
    """A branch moves to the right only where there is a choice."""
    trunks: dict[SldNode | None, str] = {}
    for node in nodes:
        siblings, trunk = node.parent.children if node.parent else [], trunks.get(node.parent, "")
        if len(siblings) < 2:
            fork, onward = "", ""
        elif node is siblings[-1]:
            fork, onward = "└─ ", "   "
        else:
            fork, onward = "├─ ", "│  "
        trunks[node] = below = (trunk + onward)[-_TRUNK:]
        level, blocks = min(len(below) // 3, 8), list[Block]()
        if node.parent:
            if fork:
                first_row, later_rows = (trunk + fork)[-_TRUNK:], below
            else:
                first_row = later_rows = below + "│ "
            blocks.append(Line(edge(node, voice), level, "aside", keep=True, trunk=(first_row, later_rows)))
        number = Span(f"({node.number})", "label")
        blocks.append(Line((number, Span(" "), *node_goals(node, voice)), level, trunk=(below, below + "    ")))
        is_the_reason = node.status == "failure" and len(node.refused) == 1
        for by, _, failure in node.refused[: limits.ITEMS] if voice.settings.full or is_the_reason else ():
            key, rule = ("refused", by.number) if isinstance(by, Rule) else ("unequal", 0)
            why = voice.words(f"logic.{key}", number=rule, reason=reason(failure, voice))
            blocks.append(Line(why, level + 1, "aside", trunk=(below + "    ", below + "    ")))
        if end := ending(node, tree, voice):
            kind = _KINDS.get(node.status, "aside")
            blocks.append(Line(end, level + 1, kind, trunk=(below + "    ", below + "    ")))
        yield Frame(blocks)


def _answers(tree: Tree, voice: Voice) -> Iterator[Line]:
    found, most = tree.successes, voice.settings.max_steps or limits.STEPS
    stop = next((node for node in tree.nodes if node.status in ("stopped", "error")), None)
    if found:
        yield voice.line("logic.answers", 0, "heading" if voice.settings.detail else "text", count=len(found))
    for number, node in enumerate(found[:most], 1):
        answer = voice.bindings(tree.answer(node).items()) if tree.answer(node) else voice.words("tutor.yes")
        late = voice.words("logic.late") if stop and node.number > stop.number else ()
        yield voice.line("trace.numbered", 1, number=number, item=(*answer, *late))
    if len(found) > most:
        yield voice.line("logic.more_answers", 1, "aside")
    if any(failure.status == "occurs" for node in tree.nodes for _, _, failure in node.refused):
        yield voice.line("logic.occurs_mattered", 0, "aside")
    if stop is None:
        yield voice.line("logic.yes" if found else "logic.no", 0, "success" if found else "failure")
    elif stop.status == "error":
        yield voice.line("logic.ended_in_error", 0, "failure", number=stop.number, why=ending(stop, tree, voice))
    else:
        yield voice.line("logic.cut_short", number=stop.number, depth=stop.depth)
        if found and found[-1].number > stop.number:
            yield voice.line("logic.would_loop")
        if fault := next((node for node in tree.nodes if node.fault), None):
            yield voice.line("logic.ended_in_error", 0, "failure", number=fault.number, why=ending(fault, tree, voice))


def used_rules(tree: Tree, rules: Sequence[Rule]) -> list[Rule]:
    """Those of every predicate that is called."""
    called = {(node.goals[0].term.name, len(node.goals[0].term.args)) for node in tree.nodes if node.goals}
    return [rule for rule in rules if (rule.head.name, len(rule.head.args)) in called]


def tree_report(machine: Machine, rules: Sequence[Rule], voice: Voice) -> Report:
    grown, most = cache(lambda: sld.tree(machine)), voice.settings.max_steps or limits.STEPS

    def frames() -> Iterator[Frame]:
        tree = grown()
        if voice.settings.detail:
            listed = [
                rule_line(item[1], voice) if item else Line(voice.formula("…"), 1)
                for item in window(used_rules(tree, rules))
            ]
            if listed:
                listed.insert(0, voice.line("logic.program"))
            yield Frame([*listed, voice.line("logic.tree", 0, "heading")])
            yield from _outline(tree.nodes[:most], tree, voice)
            if len(tree.nodes) > most:
                yield Frame([voice.line("logic.not_drawn", 0, "aside", count=most, total=len(tree.nodes))])
            yield Frame([figure(tree.nodes[:most], tree, voice)])
        yield Frame(list(_answers(tree, voice)))

    def data() -> dict[str, Any]:
        tree, write = grown(), Fields("prolog", limits.ANSWER_WIDTH)
        result = [write.bindings(tree.answer(node).items()) for node in tree.successes]
        nodes = [_fields(node, voice, tree) for node in tree.nodes[:most]]
        cut = {"truncated": True} if len(tree.nodes) > most else {}
        return {"status": "ok", "result": result, "complete": tree.complete, "tree": nodes, **cut}

    def unifications(number: int) -> list[Equation]:
        """What led to the node, and the heads that its goal did not unify with."""
        node = next((node for node in grown().nodes if node.number == number), None)
        return [*filter(None, [node.equation]), *(each for _, each, _ in node.refused[:5])] if node else []

    return Report(frames, data, inside=lambda number: [pair(*each) for each in unifications(number)])


def _fields(node: SldNode, voice: Voice, tree: Tree) -> dict[str, Any]:
    write = Fields("prolog")
    terms: list[Term] = [item[1].term for item in window(node.goals) if item]
    return {
        "n": node.number,
        "parent": node.parent and node.parent.number,
        "goals": ["->" if term is THEN else write.term(term) for term in terms],
        "clause": node.by.number if isinstance(node.by, Rule) else None,
        "mgu": write.bindings(node.mgu.items()),
        "status": node.status,
        **({"message": bare_text(ending(node, tree, voice))} if node.fault else {}),
    }
