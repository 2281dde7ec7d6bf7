"""An SLD tree as lines of text, node by node."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aur.algorithms.prolog.trees import SldNode, Tree
from aur.base import limits
from aur.explain.lines import Block, Frame, Line, Look, Span
from aur.explain.prolog.labels import edge, ending, node_goals
from aur.explain.reasons import reason
from aur.explain.voice import Voice
from aur.syntax.programs.rules import Rule

_TRUNK = 36
"""The most columns of branches beside a line."""
_KINDS: dict[str, Look] = {"success": "success", "failure": "failure", "error": "failure"}


def outline(nodes: Sequence[SldNode], tree: Tree, voice: Voice, pruned: Sequence[SldNode] = ()) -> Iterator[Frame]:
    """A branch moves to the right only where there is a choice."""
    for node, fork, below in _with_trunks(nodes):
        level, blocks = _level(below), list[Block]()
        if node.parent:
            if fork:
                first_row, later_rows = fork, below
            else:
                first_row = later_rows = below + "│ "
            mark = (Span("  "), Span(voice.text("logic.prunes_here"), "mark")) if node in pruned else ()
            blocks.append(Line((*edge(node, voice), *mark), level, "aside", keep=True, trunk=(first_row, later_rows)))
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
        yield Frame(blocks, node=node.number)


def brief_outline(tree: Tree, voice: Voice) -> Iterator[Line]:
    """A line for each node, with no unifiers, so that a tree and a question on it fit one screen."""
    for node, first_row, below in _with_trunks(tree.nodes):
        spans = [Span(f"({node.number})", "label"), Span(" "), *node_goals(node, voice)]
        if isinstance(node.by, Rule):
            spans += voice.words("logic.by_clause_briefly", number=node.by.number)
        if end := ending(node, tree, voice):
            spans += [Span("   "), *end]
        yield Line(tuple(spans), _level(below), trunk=(first_row or below, below + "    "))


def _with_trunks(nodes: Sequence[SldNode]) -> Iterator[tuple[SldNode, str, str]]:
    """Each node, with the branches beside the row where it forks off, if it does, and those beside its other rows."""
    trunks: dict[SldNode | None, str] = {}
    for node in nodes:
        siblings, trunk = node.parent.children if node.parent else [], trunks.get(node.parent, "")
        if len(siblings) < 2:
            fork, onward = "", ""
        elif node is siblings[-1]:
            fork, onward = trunk + "└─ ", "   "
        else:
            fork, onward = trunk + "├─ ", "│  "
        trunks[node] = (trunk + onward)[-_TRUNK:]
        yield node, fork[-_TRUNK:], trunks[node]


def _level(trunk: str) -> int:
    """Where a document indents instead of drawing the branches."""
    return min(len(trunk) // 3, 8)
