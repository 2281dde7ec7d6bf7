"""A term's tree as an SVG picture. Its colours come from assets/trace.css, and its size follows the text's."""

from __future__ import annotations

from html import escape

from rich.cells import cell_len

from aur.explain.lines import Node
from aur.formats.handout import math_pieces
from aur.formats.placement import Position, centred, place
from aur.formats.spans import subscript

_EM = 16
_COLUMN = 10
_LEVEL = 42
_HALF_LABEL = 12
_MARGIN = 4


def picture(root: Node, name: str, math: bool = False) -> str:
    """`name` is what a screen reader calls the picture."""
    top = place(root, centred(cell_len))
    nodes = list(top.walk())
    width, height = top.right * _COLUMN + 2 * _MARGIN, top.bottom * _LEVEL + 2 * (_HALF_LABEL + _MARGIN)
    frames = "".join(_frame(node) for node in nodes if node.marked)
    edges = "".join(
        f"M{_x(node)} {_y(node) + _HALF_LABEL}L{_x(child)} {_y(child) - _HALF_LABEL}"
        for node in nodes
        for child in node.children
    )
    plain, lit = ("".join(_label(node, math) for node in nodes if node.lit == wanted) for wanted in (False, True))
    return (
        f'<svg role="img" aria-label="{escape(name)}" viewBox="0 0 {width} {height}" style="--w:{width / _EM:g}em">'
        f'{frames}<path d="{edges}"/>{plain}<g>{lit}</g></svg>'
    )


def _x(node: Position) -> int:
    return _MARGIN + node.column * _COLUMN + _COLUMN // 2


def _y(node: Position) -> int:
    return _MARGIN + _HALF_LABEL + node.level * _LEVEL


def _label(node: Position, math: bool) -> str:
    text = (
        "".join(name + subscript(index) + other for name, index, other in math_pieces(node.label))
        if math
        else node.label
    )
    style = ' class="math"' if math else ""
    return f'<text{style} x="{_x(node)}" y="{_y(node) + 5}">{escape(text, quote=False)}</text>'


def _frame(node: Position) -> str:
    width, height = (node.right - node.left) * _COLUMN, (node.bottom - node.level) * _LEVEL + 2 * _HALF_LABEL
    x, y = _MARGIN + node.left * _COLUMN, _y(node) - _HALF_LABEL
    return f'<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="6"/>'
