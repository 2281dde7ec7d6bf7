"""Plain text, and the layout of blocks in columns of characters that the terminal shares with it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from aur.explain.lines import Block, Line, Span, Spans, Table, note_lines
from aur.formats import Page, Sections
from aur.messages import say

INDENT = "    "
WIDTH = 80
_SPELLED = {"σ": "Sigma", "λ": "Lambda", "θ": "Theta"}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def span_text(span: Span, symbols: bool) -> str:
    if span.role != "symbol":
        return span.text
    return span.text + span.sub.translate(_SUBSCRIPTS) if symbols else _SPELLED.get(span.text, span.text) + span.sub


def spans_text(spans: Spans, symbols: bool) -> str:
    return "".join([span_text(span, symbols) for span in spans])


def layout(blocks: Iterable[Block], symbols: bool, width: int = WIDTH) -> Iterator[Line]:
    """The blocks as lines, with a blank one before each heading."""
    for block in blocks:
        if isinstance(block, Line):
            if block.kind == "heading":
                yield Line(())
            yield block
        elif isinstance(block, Table):
            yield from _table(block, symbols)
        else:
            from aur.formats.drawing import draw  # most runs draw no tree

            yield from draw(block, symbols, width)


def plain(blocks: Iterable[Block], symbols: bool) -> str:
    return "".join([f"{INDENT * line.indent}{spans_text(line.spans, symbols)}\n" for line in layout(blocks, symbols)])


def _table(table: Table, symbols: bool) -> Iterator[Line]:
    """Columns padded to their widest cell, so that no term is ever cut."""
    from rich.cells import cell_len

    rows = [tuple(tuple(span._replace(role="label") for span in cell) for cell in table.header), *table.rows]
    lengths = [[cell_len(spans_text(cell, symbols)) for cell in row] for row in rows]
    widths = [max(column) for column in zip(*lengths, strict=True)]
    for row, row_lengths in zip(rows, lengths, strict=True):
        spans: list[Span] = []
        for column, cell in enumerate(row):
            padding = Span(" " * (widths[column] - row_lengths[column]))
            spans += [*((padding, *cell) if column in table.right else (*cell, padding)), Span("  ")]
        while spans and not spans[-1].text.strip():
            spans.pop()
        yield Line(tuple(spans))


def document(sections: Sections, page: Page) -> Iterator[str]:
    from aur.formats import handout  # only a document needs it

    if page.worksheet:
        yield say(page.lang, "documents.problems") + "\n\n"
        yield from (f"{n}. {spans_text(handout.heading(s), False)}\n" for n, s in handout.problems(sections))
        yield "\n\f\n" + say(page.lang, "documents.solutions") + "\n\n"
    for place, (number, section) in enumerate(handout.numbered(sections)):
        yield "\n" * bool(place)
        if number:
            yield f"{number}. " * page.worksheet + spans_text(handout.heading(section), False) + "\n\n"
        yield from (plain(frame.blocks, page.symbols) for frame in section.frames)
        yield plain(note_lines(section.notes, page.lang), page.symbols)
