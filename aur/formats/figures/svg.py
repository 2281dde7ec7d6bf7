"""A figure as SVG, a picture for each part. Its colours come from assets/trace.css, and its size follows the text's."""

from __future__ import annotations

from collections.abc import Callable
from html import escape

from rich.cells import cell_len

from aur.explain.lines import Figure
from aur.formats.figures.layout import Piece
from aur.formats.figures.marks import Path, Words, marks
from aur.formats.figures.parts import Part, in_one_piece, parts
from aur.formats.handout import math_pieces
from aur.formats.spans import subscript
from aur.messages import say

_EM = 8.8
"""The points that are as long as an em of the text around."""
_MARGIN = 2


def pictures(figure: Figure, lang: str) -> str:
    """Each in a box of its own, which scrolls if the screen is narrow."""
    found, boxes = parts(figure, cell_len, lang), []
    for number, part in enumerate(found, 1):
        name = figure.name
        if len(found) > 1:
            name = say(lang, "documents.part", name=name, number=number, count=len(found))
            boxes.append(f'<p class="part">{escape(name)}</p>\n')
        boxes.append(f'<div class="wide">{_picture(part, name, _piece)}</div>\n')
    return f'<figure class="search">\n{"".join(boxes)}<figcaption>{escape(figure.legend)}</figcaption>\n</figure>\n'


def growing(figure: Figure) -> str:
    """One picture, in which each piece tells the number of the node that it appears with."""
    vertices = figure.vertices()

    def with_its_step(piece: Piece) -> str:
        vertex = piece.vertex
        is_of_the_step_below = figure.is_upward and (piece.role != "box" or not vertex.is_a_node)
        if vertex.parent is not None and (is_of_the_step_below or vertex.number is None):
            vertex = vertices[vertex.parent]
        return f'<g data-with="{vertex.number}">{_piece(piece)}</g>'

    return _picture(in_one_piece(figure, vertices, cell_len), figure.name, with_its_step)


def _picture(part: Part, name: str, draw: Callable[[Piece], str]) -> str:
    width, height = part.width + 2 * _MARGIN, part.height + 2 * _MARGIN
    view = f"-{_MARGIN} -{_MARGIN} {width:.1f} {height:.1f}"
    return (
        f'<svg role="img" aria-label="{escape(name)}" viewBox="{view}" style="--w:{width / _EM:.2f}em">'
        f"{''.join(map(draw, part.pieces))}</svg>"
    )


def _piece(piece: Piece) -> str:
    drawn = "".join(_path(mark) if isinstance(mark, Path) else _words(mark) for mark in marks(piece))
    if piece.role == "box" and piece.vertex.is_a_node:
        return f'<g data-node="{piece.vertex.number}">{drawn}</g>'
    return drawn


def _path(path: Path) -> str:
    start, *steps = (" ".join(f"{x:.1f} {y:.1f}" for x, y in step) for step in path.steps)
    letters = ["L" if len(step) == 1 else "C" for step in path.steps[1:]]
    data = f"M{start}" + "".join(letter + step for letter, step in zip(letters, steps, strict=True))
    classes = f"{path.tone} {path.pen} tinted" if path.is_tinted else f"{path.tone} {path.pen}"
    return f'<path class="{classes}" d="{data}{"Z" if path.is_closed else ""}"/>'


def _words(words: Words) -> str:
    text = _math(words.text) if words.font in ("math", "small-math") else escape(words.text, quote=False)
    return f'<text class="{words.tone} {words.font} {words.anchor}" x="{words.x:.1f}" y="{words.y:.1f}">{text}</text>'


def _math(text: str) -> str:
    return "".join(
        f"<tspan>{name}</tspan>{subscript(index)}" if name else escape(other, quote=False)
        for name, index, other in math_pieces(text)
    )
