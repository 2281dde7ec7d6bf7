"""Trees drawn with characters. The root of a marked subterm is written `►f◄`, so that it shows without colour."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import zip_longest

from rich.cells import cell_len, set_cell_size

from aur.explain.lines import Line, Node, Role, Span, Spans, Trees
from aur.formats.placement import Position, place
from aur.formats.spans import INDENT, spans_text

Picture = list[Spans]
"""Its rows, from the top."""

_BETWEEN = 6


def draw(trees: Trees, symbols: bool, width: int) -> Iterable[Line]:
    """The trees side by side, as many to a shelf as fit in `width`, with a blank line around each shelf."""
    indent = 1 if width >= 8 * len(INDENT) else 0
    room = max(1, width - indent * len(INDENT))
    pictures = _pictures([(spans_text(caption, symbols), root) for caption, root in trees.trees], room)
    yield Line(())
    for shelf in _shelves(pictures, room):
        yield from (Line(row, indent) for row in _side_by_side(shelf))
        yield Line(())


def _pictures(captioned: list[tuple[str, Node]], room: int) -> list[Picture]:
    """All in one style, so that they can be compared: of those that fit, the one that takes the fewest shelves."""
    styles = [[_captioned(caption, place(root, cell_len, gap)) for caption, root in captioned] for gap in (3, 1)]
    fitting = [pictures for pictures in styles if all(_breadth(picture) <= room for picture in pictures)]
    if fitting:
        return min(fitting, key=lambda pictures: len(list(_shelves(pictures, room))))
    return [_listing(caption, place(root, cell_len), room) for caption, root in captioned]


def _captioned(caption: str, top: Position) -> Picture:
    start = max(0, top.column - cell_len(caption) // 2)
    heading: Picture = [(Span(" " * start), Span(caption, "label"))] if caption else []
    return heading + _top_down(top)


def _listing(caption: str, top: Position, room: int) -> Picture:
    heading: Picture = [(Span(caption, "label"),)] if caption else []
    return [_clipped(row, room) for row in (*heading, *_sideways(top, "", "", room))]


def _top_down(top: Position) -> Picture:
    """Labels on the even rows; branches on the odd ones."""
    rows: list[list[tuple[int, Span]]] = [[] for _ in range(2 * top.bottom + 2)]
    for node in top.walk():
        label = f"►{node.label}◄" if node.marked else node.label
        rows[2 * node.level].append((node.column - cell_len(label) // 2, Span(label, _role(node))))
        if node.children:
            rows[2 * node.level + 1].append((node.children[0].column, Span(_branches(node), _role(node))))
    return [_spaced(sorted(row)) for row in rows if row]


def _branches(node: Position) -> str:
    columns = [child.column for child in node.children]
    if len(columns) == 1:
        return "│"
    signs = dict.fromkeys(columns, "┬") | {columns[0]: "┌", columns[-1]: "┐"}
    signs[node.column] = "┼" if node.column in signs else "┴"
    return "".join(signs.get(column, "─") for column in range(columns[0], columns[-1] + 1))


def _sideways(node: Position, branch: str, trunk: str, room: int) -> Iterator[Spans]:
    """A node to a row, like a listing of folders. The mark outlasts the label if room is short."""
    before, after = ("►", "◄") if node.marked else ("", "")
    branch = branch[-max(1, room // 2) :]
    label = _clipped((Span(node.label, _role(node)),), room - len(branch) - len(before + after))
    yield (Span(branch), Span(before, "mark"), *label, Span(after, "mark"))
    for child in node.children:
        fork, onward = ("└─ ", "   ") if child is node.children[-1] else ("├─ ", "│  ")
        yield from _sideways(child, trunk + fork, trunk + onward, room)


def _role(node: Position) -> Role:
    return "mark" if node.lit else "term"


def _shelves(pictures: list[Picture], room: int) -> Iterator[list[Picture]]:
    shelf: list[Picture] = []
    for picture in pictures:
        if shelf and sum(_breadth(other) + _BETWEEN for other in shelf) + _breadth(picture) > room:
            yield shelf
            shelf = []
        shelf.append(picture)
    yield shelf


def _side_by_side(shelf: list[Picture]) -> Iterator[Spans]:
    starts = [sum(_breadth(other) + _BETWEEN for other in shelf[:count]) for count in range(len(shelf))]
    for rows in zip_longest(*shelf, fillvalue=()):
        spans: Spans = ()
        for start, row in zip(starts, rows, strict=True):
            if row:
                spans += (Span(" " * (start - _length(spans))), *row)
        yield tuple(span for span in spans if span.text)


def _spaced(pieces: list[tuple[int, Span]]) -> Spans:
    """A row with each span at its column."""
    spans: Spans = ()
    for column, span in pieces:
        spans += (Span(" " * (column - _length(spans))), span)
    return spans


def _clipped(row: Spans, room: int) -> Spans:
    if _length(row) <= room:
        return row
    kept: Spans = ()
    for span in row:
        size = min(cell_len(span.text), max(0, room - 1 - _length(kept)))
        kept += (span._replace(text=set_cell_size(span.text, size)),)
    return (*kept, Span("…"))


def _length(row: Spans) -> int:
    return sum(cell_len(span.text) for span in row)


def _breadth(picture: Picture) -> int:
    return max(map(_length, picture))
