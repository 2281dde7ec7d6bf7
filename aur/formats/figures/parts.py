"""A figure in parts that each fit a page, joined by connectors such as "continues at (7)"."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from aur.explain.lines import Figure, Vertex
from aur.formats.figures.layout import Branch, Draughtsman, Drawing, Style, bounds, moved
from aur.formats.placement import Ruler
from aur.messages import say

WIDTH, HEIGHT = 452, 630
"""Of a part: A4 within its margins, less the room for a legend."""
_STYLES = (
    Style(42),
    Style(30),
    Style(42, is_upright=True),
    Style(30, is_upright=True),
    Style(20),
    Style(20, is_upright=True),
    Style(15, is_tight=True),
    Style(15, is_upright=True, is_tight=True),
)
"""A tree takes the first in which it fits one page."""
_WHEN_SPLIT = (Style(42, is_upright=True), Style(24, is_upright=True), Style(15, is_upright=True, is_tight=True))
"""Otherwise it takes the one of these that needs the least paper."""
_ON_A_SCREEN = (Style(42), Style(30, is_upright=True), Style(22, is_upright=True))
_PHONE = 300
_FEW = 4
"""So many children stay together in one part, even if only as connectors."""
_MANY = 24
"""More children than this never fit side by side."""
_WELL_FILLED = 8
"""A part with this many boxes does not begin a branch that could be whole in another."""
_JOIN = 70
"""About the height that a part spends on its name and the connector at its top."""
_WHOLE = -1
"""In a plan: the vertex with everything below it."""

_Plan = Mapping[int, int]
"""The vertices that a part draws, each with how many of its children have an edge there, or with `_WHOLE`."""


class Part(NamedTuple):
    pieces: Drawing
    """From the top left corner."""
    width: float
    height: float


def parts(figure: Figure, ruler: Ruler, lang: str) -> list[Part]:
    """In the order in which they are read."""
    vertices = figure.vertices()
    connectors = _Connectors(lang, figure.is_upward)

    def splitter(style: Style) -> _Splitter:
        return _Splitter(vertices, Draughtsman(style, ruler, figure.math), connectors)

    for style in _STYLES:
        if whole := splitter(style).whole.get(0):
            drawings = [whole.drawing]
            break
    else:
        drawings = min((list(splitter(style).drawings()) for style in _WHEN_SPLIT), key=_paper)
    found = [_part(drawing) for drawing in drawings]
    return [_upside_down(part) for part in reversed(found)] if figure.is_upward else found


def in_one_piece(figure: Figure, vertices: Sequence[Vertex], ruler: Ruler) -> Part:
    """For a screen, where it can be zoomed. It is about as wide as a phone's if it can be."""
    for style in _ON_A_SCREEN if len(vertices) <= _MANY else _ON_A_SCREEN[-1:]:
        draughtsman = Draughtsman(style, ruler, figure.math)
        below: list[list[Branch]] = [[] for _ in vertices]
        for vertex, branches in zip(reversed(vertices), reversed(below), strict=True):
            branch = draughtsman.tree(vertex, branches)
            branches.clear()
            if vertex.parent is not None:
                below[vertex.parent].insert(0, branch)
        if (part := _part(branch.drawing)).width <= _PHONE:
            break
    return _upside_down(part) if figure.is_upward else part


def _paper(drawings: Sequence[Drawing]) -> float:
    """Each part counts for more than its height, since the reader has to find it."""
    return sum(bounds(drawing).bottom + 3 * _JOIN for drawing in drawings)


def _part(drawing: Drawing) -> Part:
    left, right, bottom = bounds(drawing)
    return Part(moved(drawing, -left, 0), right - left, bottom)


def _upside_down(part: Part) -> Part:
    pieces = []
    for piece in part.pieces:
        y1, y2 = part.height - piece.y2, part.height - piece.y1
        if piece.role in ("edge", "fan"):
            piece = piece._replace(x1=piece.x2, x2=piece.x1)
        pieces.append(piece._replace(y1=y1, y2=y2))
    return part._replace(pieces=pieces)


def _fits(drawing: Drawing) -> bool:
    left, right, bottom = bounds(drawing)
    return right - left <= WIDTH and bottom <= HEIGHT


class _Connectors(NamedTuple):
    """A refutation is read towards its root, so its connectors have their words the other way round."""

    lang: str
    is_upward: bool

    def to(self, vertex: Vertex) -> Vertex:
        return self._naming(vertex, "documents.comes_from" if self.is_upward else "documents.continues_at")

    def back_to(self, vertex: Vertex) -> Vertex:
        return self._naming(vertex, "documents.continues_at" if self.is_upward else "documents.comes_from")

    def _naming(self, vertex: Vertex, key: str) -> Vertex:
        return Vertex(None, vertex.number, say(self.lang, key, number=vertex.number), "connector")


class _Splitter:
    """Fills each part from its top, depth first. It recurses only as deep as a page is tall."""

    def __init__(self, vertices: Sequence[Vertex], draughtsman: Draughtsman, connectors: _Connectors) -> None:
        self.vertices, self.draughtsman, self.connectors = list(vertices), draughtsman, connectors
        self.children: list[list[int]] = [[] for _ in vertices]
        self.in_a_frame: set[int] = set()
        for at, vertex in enumerate(vertices):
            if vertex.parent is not None:
                self.children[vertex.parent].append(at)
            if vertex.is_framed or vertex.parent in self.in_a_frame:
                self.in_a_frame.add(at)
        self.whole: dict[int, Branch] = {}
        """The subtrees that fit a page."""
        for at in reversed(range(len(vertices))):
            children = self.children[at]
            if len(children) <= _MANY and all(child in self.whole for child in children):
                branch = draughtsman.tree(vertices[at], [self.whole[child] for child in children])
                if _fits(branch.drawing):
                    self.whole[at] = branch

    def drawings(self) -> Iterator[Drawing]:
        tops = [0]
        while tops:
            top = tops.pop()
            plan = self._planned(top)
            yield self._drawn(top, plan).drawing
            tops += reversed(list(self._continuations(top, plan)))

    def _planned(self, top: int) -> _Plan:
        plan = self._grown(top, top, {})
        if top == 0:
            return plan or {top: 0}
        if len(plan) > 1:
            return plan
        return {top: 1, self.children[top][0]: 0}  # a node with huge labels, alone between connectors

    def _grown(self, at: int, top: int, plan: _Plan) -> _Plan:
        """The plan with as much of this subtree as there is room for."""
        if at in self.whole:
            if self._allows(top, with_it_all := {**plan, at: _WHOLE}):
                return with_it_all
            boxes = sum(piece.role == "box" for piece in self._drawn(top, plan).drawing)
            if boxes >= _WELL_FILLED and bounds(self.whole[at].drawing).bottom + _JOIN <= HEIGHT:
                return plan
        plan = self._opened(at, top, plan)
        for child in self.children[at][: plan.get(at, 0)]:
            if child not in plan:
                plan = self._grown(child, top, plan)
        return plan

    def _opened(self, at: int, top: int, plan: _Plan) -> _Plan:
        """The plan with this vertex and edges to its first children, if there is room."""
        children = self.children[at]
        leaves = {child: _WHOLE for child in children[:_FEW] if not self.children[child]}
        if len(children) <= _FEW and self._allows(top, with_every_edge := {**plan, at: len(children), **leaves}):
            return with_every_edge
        for count, child in enumerate(children, 1):
            if child not in self.whole or not self._allows(top, with_one_more := {**plan, at: count, child: _WHOLE}):
                break
            plan = with_one_more
        if at in plan or not children or children[0] in leaves:
            return plan
        return with_one_edge if self._allows(top, with_one_edge := {**plan, at: 1}) else plan

    def _allows(self, top: int, plan: _Plan) -> bool:
        return _fits(self._drawn(top, plan).drawing)

    def _drawn(self, at: int, plan: _Plan) -> Branch:
        vertex = self.vertices[at]
        if at not in plan:
            return self.draughtsman.tree(self.connectors.to(vertex)._replace(edge=vertex.edge, stroke=vertex.stroke))
        if plan[at] == _WHOLE:
            return self.whole[at]
        branches = [self._drawn(child, plan) for child in self.children[at][: plan[at]]]
        if later := self.children[at][plan[at] :]:
            first = self.vertices[later[0]]
            branches.append(self.draughtsman.tree(first if first.shape == "stub" else self.connectors.to(first)))
        return self.draughtsman.tree(vertex, branches)

    def _continuations(self, at: int, plan: _Plan) -> Iterator[int]:
        """The tops of the parts that this one leads to."""
        if plan[at] == _WHOLE:
            return
        for child in self.children[at][: plan[at]]:
            if child in plan:
                yield from self._continuations(child, plan)
            else:
                self.vertices[child] = self.vertices[child]._replace(edge="")  # its connector has the label
                if child in self.whole:
                    self.whole[child] = self.whole[child]._replace(vertex=self.vertices[child])
                yield self._new_top(at, [child])
        later = self.children[at][plan[at] :]
        if later and self.vertices[later[0]].shape != "stub":
            yield self._new_top(at, later)

    def _new_top(self, parent: int, children: list[int]) -> int:
        top, is_framed = len(self.vertices), parent in self.in_a_frame
        self.vertices.append(self.connectors.back_to(self.vertices[parent])._replace(is_framed=is_framed))
        self.children.append(children)
        if is_framed:
            self.in_a_frame.add(top)
        return top
