"""A node over its branches, each as near the one before as it can be without touching it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from aur.explain.lines import Vertex
from aur.formats.figures.lettering import ROW, Font, Text, lettered
from aur.formats.placement import Ruler

_PADDING = 4
"""Between a box and its text."""
SIGN = 13
"""The height of the sign under a leaf, such as the cross of a failure."""
_POINT = 4
"""What the double line of a success, or the pointed end of a cut, adds at each side of a box."""
_BETWEEN, _CLEARANCE = 9, 4
"""The least distance between two branches: across, and down."""
_BESIDE = 6
"""Between an edge and its label."""
_FRAME = 6
"""Between a subsidiary tree and its frame."""
_STAIRS = 6
_ABOVE_LABEL, _BELOW_LABEL, _SHORTEST_EDGE = 7, 6, 18


class Piece(NamedTuple):
    """A rectangle that is taken. An edge, or its stretch in a fan, goes from the first corner to the second."""

    role: Literal["box", "ending", "edge", "fan", "left-label", "right-label", "frame"]
    x1: float
    y1: float
    x2: float
    y2: float
    vertex: Vertex
    text: Text = Text()
    number: Text = Text()
    is_stacked: bool = False
    """Whether the number is over the text, and not before it."""


Drawing = list[Piece]
"""A tree, with the top of its root at (0, 0)."""


class Bounds(NamedTuple):
    left: float
    right: float
    bottom: float


def bounds(drawing: Drawing) -> Bounds:
    xs = [x for piece in drawing for x in (piece.x1, piece.x2)]
    return Bounds(min(xs), max(xs), max(piece.y2 for piece in drawing))


def moved(drawing: Iterable[Piece], across: float, down: float) -> Drawing:
    return [
        piece._replace(x1=piece.x1 + across, y1=piece.y1 + down, x2=piece.x2 + across, y2=piece.y2 + down)
        for piece in drawing
    ]


class Style(NamedTuple):
    room: int
    """The columns at which a node's label is folded."""
    is_upright: bool = False
    """Whether a long branch goes straight down, so that a tree like a comb does not drift sideways."""
    is_tight: bool = False
    """Whether nodes are in the smaller type, under their numbers."""


class Branch(NamedTuple):
    vertex: Vertex
    drawing: Drawing


class Draughtsman:
    def __init__(self, style: Style, ruler: Ruler, is_math: bool) -> None:
        self.style, self.ruler, self.is_math = style, ruler, is_math
        self._nodes: dict[Vertex, Drawing] = {}
        self._labels: dict[str, Text] = {}

    def tree(self, vertex: Vertex, branches: Sequence[Branch] = ()) -> Branch:
        if vertex not in self._nodes:
            self._nodes[vertex] = self._node(vertex)
        drawing = self._nodes[vertex]
        if branches:
            drawing = drawing + moved(self._below(branches), 0, bounds(drawing).bottom)
        return Branch(vertex, _framed(drawing, vertex) if vertex.is_framed else drawing)

    def _node(self, vertex: Vertex) -> Drawing:
        box = self._box(vertex)
        if not vertex.ending:
            return [box]
        ending = lettered(vertex.ending, "small-code", self.ruler, self.style.room * 2 // 3)
        sign = SIGN if vertex.shape in ("failure", "error", "stopped") else 0
        half, top = max(ending.width, SIGN) / 2, box.y2 + 2
        return [box, Piece("ending", -half, top, half, top + sign + ending.height, vertex, ending)]

    def _box(self, vertex: Vertex) -> Piece:
        is_math = vertex.is_a_node and (self.is_math or vertex.label == "□")
        font = _font(is_math, is_small=self.style.is_tight)
        text = lettered(vertex.label, font, self.ruler, self.style.room, most_rows=20)
        number = lettered(f"({vertex.number})\xa0", "small-code", self.ruler) if vertex.is_a_node else Text()
        is_stacked = self.style.is_tight and text.width > 2 * number.width
        if is_stacked:
            width, height = text.width, number.height + text.height
        else:
            width, height = number.width + text.width, text.height
        padding = _PADDING + _POINT if vertex.shape in ("success", "cut") else _PADDING
        return Piece(
            "box", -width / 2 - padding, 0, width / 2 + padding, height + padding, vertex, text, number, is_stacked
        )

    def _label(self, vertex: Vertex) -> Text:
        if vertex.edge not in self._labels:
            font = _font(self.is_math, is_small=True)
            self._labels[vertex.edge] = lettered(vertex.edge, font, self.ruler, self.style.room * 2 // 3)
        return self._labels[vertex.edge]

    def _below(self, branches: Sequence[Branch]) -> Drawing:
        """The branches and their edges, from the point (0, 0)."""
        return self._forked(branches) if len(branches) <= 2 else self._fanned(branches)

    def _forked(self, branches: Sequence[Branch]) -> Drawing:
        """One or two straight edges, with their labels on the outside."""
        labels = [self._label(branch.vertex) for branch in branches]
        places = self._places([branch.drawing for branch in branches])
        tallest = max(label.height for label in labels)
        drop = max(_SHORTEST_EDGE, _ABOVE_LABEL + tallest + _BELOW_LABEL) + _steepening(places)
        drawing = []
        for (vertex, below), label, x in zip(branches, labels, places, strict=True):
            drawing.append(Piece("edge", 0, 0, x, drop, vertex))
            if label.rows:
                top, bottom = (drop - label.height) / 2, (drop + label.height) / 2
                nearest = x * min(1, (bottom + 3) / drop)  # where the edge passes just under the label
                if len(branches) == 2 and x == places[0]:
                    left = nearest - _BESIDE - label.width
                    drawing.append(Piece("left-label", left, top, left + label.width, bottom, vertex, label))
                else:
                    left = nearest + _BESIDE
                    drawing.append(Piece("right-label", left, top, left + label.width, bottom, vertex, label))
            drawing += moved(below, x, drop)
        return drawing

    def _fanned(self, branches: Sequence[Branch]) -> Drawing:
        """Straight edges would leave no room for labels: each spreads out, and then goes down beside its own."""
        labels = [self._label(branch.vertex) for branch in branches]
        stem = max(ROW, *(label.height for label in labels)) + _BELOW_LABEL
        columns = []
        for (vertex, below), label in zip(branches, labels, strict=True):
            column = [Piece("edge", 0, 0, 0, stem, vertex)]
            if label.rows:
                column.append(Piece("right-label", _BESIDE, 0, _BESIDE + label.width, label.height, vertex, label))
            columns.append(column + moved(below, 0, stem))
        places = self._places(columns)
        drop = ROW + _steepening(places)
        drawing = []
        for branch, column, x in zip(branches, columns, places, strict=True):
            drawing += [Piece("fan", 0, 0, x, drop, branch.vertex), *moved(column, x, drop)]
        return drawing

    def _places(self, drawings: Sequence[Drawing]) -> list[float]:
        """Where each goes, measured from their parent."""
        places, taken = [0.0], drawings[0]
        for drawing in drawings[1:]:
            places.append(_clear_of(taken, drawing))
            taken = taken + moved(drawing, places[-1], 0)
        middle = (places[0] + places[-1]) / 2
        middle = next((x for x in places[1:-1] if abs(x - middle) < 2 * _BETWEEN), middle)
        if self.style.is_upright and len(drawings) > 1:
            depths = [bounds(drawing).bottom for drawing in drawings]
            *_, second, deepest = sorted(depths)
            if deepest > 1.5 * second:
                middle = places[depths.index(deepest)]
        return [x - middle for x in places]


def _font(is_math: bool, is_small: bool) -> Font:
    if is_math:
        return "small-math" if is_small else "math"
    return "small-code" if is_small else "code"


def _clear_of(taken: Drawing, drawing: Drawing) -> float:
    """How far to the right the drawing has to go."""
    walls = [(top - _CLEARANCE, bottom + _CLEARANCE, right) for top, bottom, _, right in _obstacles(taken)]
    return _BETWEEN + max(
        right - left
        for top, bottom, left, _ in _obstacles(drawing)
        for wall_top, wall_bottom, right in walls
        if top < wall_bottom and wall_top < bottom
    )


def _obstacles(drawing: Drawing) -> Iterator[tuple[float, float, float, float]]:
    """The top, bottom, left and right of each. A slanted edge is a staircase, so that a leaf can tuck in over it."""
    for role, x1, y1, x2, y2, *_ in drawing:
        if role in ("left-label", "right-label"):
            yield y1, y2, x1 - _BESIDE / 2, x2 + _BESIDE / 2  # further from other edges than from its own
        elif role in ("edge", "fan") and x1 != x2:
            stairs = [(x1 + (x2 - x1) * n / _STAIRS, y1 + (y2 - y1) * n / _STAIRS) for n in range(_STAIRS + 1)]
            for (start, top), (end, bottom) in pairwise(stairs):
                yield top, bottom, min(start, end), max(start, end)
        else:
            yield y1, y2, x1, x2


def _steepening(places: Sequence[float]) -> float:
    """Edges that spread far need more height, or they would lie flat."""
    return min(24, max(map(abs, places)) / 8)


def _framed(drawing: Drawing, vertex: Vertex) -> Drawing:
    left, right, bottom = bounds(drawing)
    frame = Piece("frame", left - _FRAME, 0, right + _FRAME, bottom + 2 * _FRAME, vertex)
    return [frame, *moved(drawing, 0, _FRAME)]
