"""Where the nodes of a tree go, on a grid of columns and levels. Every format draws from the same placement."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from aur.explain.lines import Node

Ruler = Callable[[str], int]
"""How many columns a label takes."""


class Position(NamedTuple):
    """A node, and the rectangle of its subtree, which no other subtree enters."""

    label: str
    column: int
    """The middle of the label."""
    level: int
    left: int
    right: int
    """One past the last column."""
    bottom: int
    """The level of the deepest leaf."""
    marked: bool
    """True at the root of a marked subterm."""
    lit: bool
    """True throughout a marked subterm."""
    children: tuple[Position, ...]

    def walk(self) -> Iterator[Position]:
        """This node and those below it, parents first."""
        yield self
        for child in self.children:
            yield from child.walk()

    def moved(self, columns: int) -> Position:
        if not columns:
            return self
        children = tuple(child.moved(columns) for child in self.children)
        return self._replace(
            column=self.column + columns, left=self.left + columns, right=self.right + columns, children=children
        )


def centred(measure: Ruler) -> Ruler:
    """An odd number of columns for every label, so that a picture can centre it on the middle one."""
    return lambda label: measure(label) | 1


def place(root: Node, measure: Ruler, gap: int = 2) -> Position:
    """The tree from column 0, with `gap` columns between siblings and each parent centred over its children."""

    def subtree(node: Node, left: int, level: int, lit: bool) -> Position:
        marked, lit = node.marked and not lit, node.marked or lit
        margin = 1 if marked else 0  # room for the sign that marks it
        start, size = left + margin, max(1, measure(node.label))
        children: list[Position] = []
        for child in node.children:
            children.append(subtree(child, children[-1].right + gap if children else start, level + 1, lit))
        middle = (children[0].column + children[-1].column) // 2 if children else start
        middle = next((child.column for child in children[1:-1] if abs(child.column - middle) == 1), middle)
        overhang = max(0, start - (middle - size // 2))
        column, below = middle + overhang, tuple(child.moved(overhang) for child in children)
        right = max([column - size // 2 + size, *(child.right for child in below)]) + margin
        bottom = max((child.bottom for child in below), default=level)
        return Position(
            label=node.label,
            column=column,
            level=level,
            left=left,
            right=right,
            bottom=bottom,
            marked=marked,
            lit=lit,
            children=below,
        )

    return subtree(root, left=0, level=0, lit=False)
