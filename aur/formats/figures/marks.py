"""What each piece of a figure looks like, as paths and words. Nothing is told by its colour alone."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from aur.explain.lines import Shape, Stroke
from aur.formats.figures.layout import SIGN, Piece
from aur.formats.figures.lettering import ROW, Font, Text

Tone = Literal["ink", "faint", "blue", "green", "red", "amber"]
Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

_TONES: dict[Shape, Tone] = {
    "success": "green",
    "failure": "red",
    "error": "red",
    "cut": "amber",
    "pruned": "faint",
    "unexplored": "faint",
    "connector": "blue",
}
_STROKE_TONES: dict[Stroke, Tone] = {"plain": "ink", "cut": "amber", "pruned": "faint", "dashed": "faint"}
_BASELINE = 8.2
"""From the top of a row."""


class Path(NamedTuple):
    steps: tuple[tuple[Point, ...], ...]
    """A point to start from; and then each is the end of a straight line, or the three points of a Bézier curve."""
    tone: Tone
    pen: Literal["thin", "thick", "dashed"] = "thin"
    is_closed: bool = False
    is_tinted: bool = False


class Words(NamedTuple):
    text: str
    x: float
    y: float
    """Of the baseline."""
    anchor: Anchor
    font: Font
    tone: Tone


def marks(piece: Piece) -> Iterator[Path | Words]:
    if piece.role == "box":
        yield from _outline(piece)
        yield from _contents(piece)
    elif piece.role == "ending":
        yield from _ending(piece)
    elif piece.role in ("left-label", "right-label"):
        yield from _label(piece)
    elif piece.role == "frame":
        yield _rounded(piece, 6, "blue")._replace(pen="dashed")
    else:
        yield from _edge(piece)


def _outline(box: Piece) -> Iterator[Path]:
    shape = box.vertex.shape
    tone = _TONES.get(shape, "ink")
    if shape == "success":
        yield _rounded(box, 4, tone)._replace(is_tinted=True)
        yield _rounded(box, 2.5, tone, inset=1.8)
    elif shape == "cut":
        middle, left, right = (box.y1 + box.y2) / 2, box.x1 + 6, box.x2 - 6
        corners = (box.x1, middle), (left, box.y1), (right, box.y1), (box.x2, middle), (right, box.y2), (left, box.y2)
        yield _through(tone, *corners)._replace(is_closed=True, is_tinted=True)
    elif shape == "connector":
        yield _rounded(box, 7.5, tone)._replace(is_tinted=True)
    elif shape in ("pruned", "unexplored"):
        yield _rounded(box, 2.5, tone)._replace(pen="dashed")
    elif shape != "stub":
        yield _rounded(box, 2.5, tone)


def _contents(box: Piece) -> Iterator[Words]:
    text, number = box.text, box.number
    across, down = (0, number.height) if box.is_stacked else (number.width, 0)
    left = (box.x1 + box.x2 - across - text.width) / 2
    top = (box.y1 + box.y2 - down - text.height) / 2
    yield from _rows(number, left, top, "faint")
    tone = _TONES[box.vertex.shape] if box.vertex.shape in ("pruned", "unexplored", "connector") else "ink"
    if len(text.rows) == 1:
        yield from _rows(text, left + across + text.width / 2, top + down, tone, "middle")
    else:
        yield from _rows(text, left + across, top + down, tone)


def _label(label: Piece) -> Iterator[Words]:
    """Its rows are flush with the side that its edge is on."""
    stroke = label.vertex.stroke
    tone = "blue" if stroke == "plain" else _STROKE_TONES[stroke]
    if label.role == "left-label":
        return _rows(label.text, label.x2, label.y1, tone, "end")
    return _rows(label.text, label.x1, label.y1, tone)


def _ending(piece: Piece) -> Iterator[Path | Words]:
    """A cross for a failure, a warning triangle for an error, and a line that fades for a branch that goes on."""
    shape, x, y = piece.vertex.shape, (piece.x1 + piece.x2) / 2, piece.y1 + SIGN / 2
    tone = _TONES.get(shape, "ink")
    if shape == "failure":
        yield _through(tone, (x - 4, y - 4), (x + 4, y + 4))._replace(pen="thick")
        yield _through(tone, (x - 4, y + 4), (x + 4, y - 4))._replace(pen="thick")
    elif shape == "error":
        yield _through(tone, (x, y - 6), (x + 6.5, y + 5.5), (x - 6.5, y + 5.5))._replace(is_closed=True)
        yield Words("!", x, y + 4, "middle", "small-code", tone)
    elif shape == "stopped":
        for down in (-4, 0, 4):
            yield _through(tone, (x, y + down), (x, y + down + 0.1))._replace(pen="thick")
    yield from _rows(piece.text, x, piece.y2 - piece.text.height, tone, "middle")


def _edge(edge: Piece) -> Iterator[Path]:
    """That of a cut is thick, and a pruned one is struck through twice."""
    stroke = edge.vertex.stroke
    line = _through(_STROKE_TONES[stroke], (edge.x1, edge.y1), (edge.x2, edge.y2))
    if stroke == "plain":
        yield line
    else:
        yield line._replace(pen="thick" if stroke == "cut" else "dashed")
    if stroke == "pruned" and edge.role == "edge":
        length = math.hypot(edge.x2 - edge.x1, edge.y2 - edge.y1)
        across, down = (edge.x2 - edge.x1) / length, (edge.y2 - edge.y1) / length
        for along in (0.4 * length - 1.6, 0.4 * length + 1.6):
            x, y, reach = edge.x1 + along * across, edge.y1 + along * down, 3.6
            ends = (x - reach * down, y + reach * across), (x + reach * down, y - reach * across)
            yield _through("amber", *ends)._replace(pen="thick")


def _rows(text: Text, x: float, top: float, tone: Tone, anchor: Anchor = "start") -> Iterator[Words]:
    for place, row in enumerate(text.rows):
        yield Words(row, x, top + place * ROW + _BASELINE, anchor, text.font, tone)


def _through(tone: Tone, *points: Point) -> Path:
    return Path(tuple((point,) for point in points), tone)


def _rounded(piece: Piece, radius: float, tone: Tone, inset: float = 0) -> Path:
    left, top, right, bottom = piece.x1 + inset, piece.y1 + inset, piece.x2 - inset, piece.y2 - inset
    pull = 0.45 * radius  # from a corner to the control points that make a quarter of a circle
    steps = (
        ((right - radius, top),),
        ((right - pull, top), (right, top + pull), (right, top + radius)),
        ((right, bottom - radius),),
        ((right, bottom - pull), (right - pull, bottom), (right - radius, bottom)),
        ((left + radius, bottom),),
        ((left + pull, bottom), (left, bottom - pull), (left, bottom - radius)),
        ((left, top + radius),),
        ((left, top + pull), (left + pull, top), (left + radius, top)),
    )
    return Path(steps, tone, is_closed=True)
