"""Terms as trees small enough to draw."""

from __future__ import annotations

from aur.explain.lines import Node
from aur.syntax.marks import ELLIPSIS, Marked, abbreviate, way_to_mark
from aur.syntax.printer import ARGUMENT, functor, show
from aur.terms import CONS, Term

NODES = 60
LEVELS = 12
_LABEL = 16
_ELIDED = Node(ELLIPSIS.name)


def tree(term: Term, convention: str) -> Node:
    """The term's tree. Of a large one: the way to its first mark, and as many of the top levels as fit."""
    term = abbreviate(term, 240)
    if len(way_to_mark(term)) >= LEVELS - 1:
        term = abbreviate(term, 0)
    for candidate in (term, abbreviate(term, 0)):
        on_the_way = {id(ancestor) for ancestor, _ in way_to_mark(candidate)}
        for levels in range(LEVELS, 1, -1):
            if _count(root := _node(candidate, convention, levels, on_the_way)) <= NODES:
                return root
    return root


def _node(term: Term, convention: str, levels: int, on_the_way: set[int]) -> Node:
    """Abbreviation has bounded the depth, so recursion is safe here."""
    if isinstance(term, Marked):
        return _node(term.args[0], convention, max(levels, 2), on_the_way)._replace(marked=True)
    if not term.args:
        return Node(clipped(show(term, convention, ARGUMENT)))
    if levels <= 1 and id(term) not in on_the_way:
        return _ELIDED
    label = term.name if term.name in (CONS, ",", "{}") else functor(term.name)
    return Node(clipped(label), tuple(_node(arg, convention, levels - 1, on_the_way) for arg in term.args))


def clipped(text: str, room: int = _LABEL) -> str:
    """A node's label."""
    return text if len(text) <= room else text[: room - 1] + "…"


def _count(node: Node) -> int:
    return 1 + sum(map(_count, node.children))
