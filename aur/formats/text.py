"""Plain text, and the layout of blocks in columns of characters that the terminal shares with it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import zip_longest

from aur.explain.lines import Block, Figure, Line, Span, Spans, Table, note_lines
from aur.formats import Layout, Sections, handout
from aur.formats.spans import INDENT, WIDTH, columns, pieces, spans_text
from aur.messages import say

_NARROWEST = 8


def layout(blocks: Iterable[Block], symbols: bool, width: int = WIDTH) -> Iterator[Line]:
    """The blocks as lines, with a blank one before each heading."""
    for block in blocks:
        if isinstance(block, Line) and block.trunk:
            first, others = block.trunk
            rows = pieces(tuple(handout.merged(block.spans)), max(_NARROWEST, width - max(len(first), len(others))))
            yield from (Line((Span(others if n else first), *row), 0, block.kind) for n, row in enumerate(rows))
        elif isinstance(block, Line) and block.kind == "box":
            yield from _box(spans_text(block.spans, symbols), width)
        elif isinstance(block, Line):
            if block.kind == "heading":
                yield Line(())
            yield Line((Span("\f"),)) if block.kind == "page" else block
        elif isinstance(block, Table):
            yield from _table(block, symbols, width)
        elif isinstance(block, Figure):
            yield from layout([block.in_characters] if block.in_characters else [], symbols, width)
        else:
            from aur.formats.drawing import draw  # for start-up: most runs draw no tree

            yield from draw(block, symbols, width)


def plain(blocks: Iterable[Block], symbols: bool) -> str:
    return "".join([f"{INDENT * line.indent}{spans_text(line.spans, symbols)}\n" for line in layout(blocks, symbols)])


def height(blocks: Iterable[Block], symbols: bool) -> int:
    """How many rows the blocks take on a screen of the usual width, at most."""
    lengths = [
        (len(spans_text(line.spans, symbols)), WIDTH - len(INDENT) * line.indent) for line in layout(blocks, symbols)
    ]
    return sum(1 if length <= room else 1 + length // max(10, room - 14) for length, room in lengths)


def _box(label: str, width: int) -> Iterator[Line]:
    inside = width - 3
    for row in (f"+{'-' * inside}+", f"| {label:<{inside - 1}}|", f"|{' ' * inside}|", f"+{'-' * inside}+"):
        yield Line((Span(row),))


def _table(table: Table, symbols: bool, width: int) -> Iterator[Line]:
    """Columns padded to their widest cell. If they do not fit, the widest go on in further lines: nothing is cut."""
    header = tuple(tuple(span._replace(role="label") for span in cell) for cell in table.header)
    rows = [header, *table.rows] if header else list(table.rows)
    needed = [max(columns(spans_text(cell, symbols)) for cell in column) for column in zip(*rows, strict=True)]
    widths = needed.copy()
    while sum(widths) + 2 * len(widths) - 2 > width and max(widths) > _NARROWEST:
        widths[widths.index(max(widths))] -= 1
    for row in rows:
        cells = [_fitted(*fit) for fit in zip(row, widths, needed, strict=True)]
        for line in zip_longest(*cells, fillvalue=()):
            spans: list[Span] = []
            for column, cell in enumerate(line):
                padding = Span(" " * (widths[column] - columns(spans_text(cell, symbols))))
                if column in table.right:
                    spans += [padding, *cell, Span("  ")]
                else:
                    spans += [*cell, padding, Span("  ")]
            while spans and not spans[-1].text.strip():
                spans.pop()
            yield Line(tuple(spans))


def _fitted(cell: Spans, width: int, needed: int) -> list[Spans]:
    """The lines of a cell. A bar is scaled down instead."""
    if width == needed or not cell:
        return [cell]
    if cell[0].role == "bar":
        return [(cell[0]._replace(text=cell[0].text[: math.ceil(len(cell[0].text) * width / needed)]),)]
    runs = pieces(cell, width)
    return [(*run[:-1], run[-1]._replace(text=run[-1].text.strip() if len(run) == 1 else run[-1].text)) for run in runs]


def document(sections: Sections, page: Layout) -> Iterator[str]:
    if page.title:
        yield f"{page.title}\n{'=' * columns(page.title)}\n"
    if page.worksheet:
        yield say(page.lang, "documents.problems") + "\n\n"
        yield from (f"{n}. {spans_text(handout.heading(s), False)}\n" for n, s in handout.problems(sections))
        yield "\n\f\n" + say(page.lang, "documents.solutions") + "\n\n"
    for place, (number, section) in enumerate(handout.numbered(sections)):
        if place > 0:
            yield "\n"
        if number:
            prefix = f"{number}. " if page.worksheet else ""
            yield prefix + spans_text(handout.heading(section), False) + "\n\n"
        yield from (plain(frame.blocks, page.symbols) for frame in section.frames)
        yield plain(note_lines(section.notes, page.lang), page.symbols)
