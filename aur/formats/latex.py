"""LaTeX: a whole document for plain pdflatex. Its look is in the macros of assets/preamble.tex."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import partial
from itertools import zip_longest

from aur.explain.lines import Block, Figure, Line, Node, Section, Span, Spans, Table, Trees
from aur.formats import Layout, Sections, handout
from aur.formats.placement import Position, centred, place
from aur.formats.spans import pieces
from aur.formats.texchars import columns, escape, mathematics, symbol
from aur.messages import say

_MACROS = {"label": r"\textbf", "term": r"\T", "mark": r"\Mark", "change": r"\Change"}
_KINDS = {"heading": r"\Heading", "success": r"\Success", "failure": r"\Failure", "aside": r"\Aside"}
_BOXED = re.compile(r"[^ ]{1,12}(?!\w) ?|[^ ]{1,12} ?| ")
"""A highlight is a box, which cannot break, so a long one is a row of short ones."""

_PARAGRAPH = 4_000
"""TeX holds a whole line of the file, and a whole paragraph, in memory: longer text becomes several."""
_CELL_LINES = 20
"""A row of a table cannot cross pages: a taller one becomes several."""
_LINE = 78
"""The width of the text, in typewriter characters."""
_WIDEST_TREE = 130
"""A tree wider than the text is scaled down, as long as it can still be read."""
_LEVEL = 4.6
"""The height of a level of a tree, in widths of a character."""


def document(sections: Sections, page: Layout) -> Iterator[str]:
    def title(key: str) -> str:
        return rf"\Title{{{escape(page.title or say(page.lang, f'documents.{key}'))}}}" + "\n"

    yield handout.asset("preamble.tex") + "\n\\begin{document}\n"
    if page.header:
        yield rf"\Header{{{escape(page.header)}}}" + "\n"
    if page.worksheet:
        yield title("problems")
        for number, section in handout.problems(sections):
            yield f"\\Problem{{{number}}}{{{_heading(section)}}}\n"
        yield "\n\\clearpage\n"
    yield title("solutions" if page.worksheet else "title")
    for number, section in handout.numbered(sections):
        if number:
            prefix = rf"\textbf{{{number}.}} " if page.worksheet else ""
            yield f"\n\\Statement{{{prefix}{_heading(section)}}}\n"
        elif not page.title:
            yield "\n\\Gap\\Gap\n"
        yield from (text for _, text in handout.all_written(section, partial(_block, lang=page.lang), page.lang))
    yield "\n\\end{document}\n"


def _heading(section: Section) -> str:
    parts = handout.unbroken(section)
    boxes = [
        rf"\mbox{{{_inline(part)}}}" if len(part[0].text) <= handout.TERM_LINE + 3 else _inline(part) for part in parts
    ]
    return r"\allowbreak{}".join(boxes)


def _block(block: Block, lang: str) -> str:
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Trees):
        return _trees(block)
    if isinstance(block, Figure):
        from aur.formats.figures.latex import pictures  # for start-up

        return pictures(block, lang)
    return _line(block)


def _line(line: Line) -> str:
    if not line.spans:
        return {"room": "\\Answer\n", "page": "\\clearpage\n"}.get(line.kind, "\\Gap\n")
    if line.kind == "box":
        return rf"\Result{{{_inline(line.spans)}}}" + "\n"
    macro = _KINDS.get(line.kind, r"\Line")
    lines = "".join(f"{macro}{{{line.indent}}}{{{_inline(run)}}}\n" for run in pieces(line.spans, _PARAGRAPH))
    if not line.keep:
        return lines
    before = "" if line.trunk else "\\nopagebreak\n"  # an outline has to break somewhere: before an edge
    return f"{before}{lines}\\nopagebreak\n"


def _inline(spans: Spans) -> str:
    return "".join(map(_span, handout.merged(spans)))


def _span(span: Span) -> str:
    if span.role == "symbol":
        return symbol(span.text, span.sub)
    if span.role == "bar":
        return rf"\Bar{{{len(span.text)}}}"
    if span.role == "words":
        return escape(span.text)
    parts = _BOXED.findall(span.text) if span.role in ("mark", "change") else [span.text]
    return "".join([f"{_MACROS[span.role]}{{{mathematics(part) if span.math else escape(part)}}}" for part in parts])


# Tables


def _table(table: Table) -> str:
    widths = _column_widths(table)
    shape = "".join(f"{'R' if column in table.right else 'L'}{{{width}}}" for column, width in enumerate(widths))

    def row(cells: tuple[Spans, ...]) -> str:
        runs = [pieces(cell, _cell_room(cell, width)) for cell, width in zip(cells, widths, strict=True)]
        return "".join("{}" + " & ".join(map(_inline, part)) + " \\\\\n" for part in zip_longest(*runs, fillvalue=()))

    header = (
        row(tuple(tuple(_bold(span) for span in cell) for cell in table.header)) + "\\midrule\n" if table.header else ""
    )
    body = "".join(map(row, table.rows))
    return (
        f"\\begin{{longtable}}[l]{{@{{}}{shape}@{{}}}}\n\\toprule\n{header}\\endhead\n"
        f"{body}\\bottomrule\n\\end{{longtable}}\n"
    )


def _column_widths(table: Table) -> list[int]:
    """In characters: a narrow column gets what it needs, and the wide ones share the rest."""
    needs = [max(map(_cell_width, column)) for column in zip(*filter(None, [table.header, *table.rows]), strict=True)]
    widths, room = needs.copy(), _LINE - 2 * (len(needs) - 1)
    for done, column in enumerate(sorted(range(len(needs)), key=needs.__getitem__)):
        widths[column] = min(needs[column], room // (len(needs) - done))
        room -= widths[column]
    return widths


def _cell_width(cell: Spans) -> int:
    """With a little to spare, since words are not in typewriter type."""
    return 2 + sum(
        math.ceil(len(span.text) / 2) if span.role == "bar" else columns(span.text + span.sub) for span in cell
    )


def _cell_room(cell: Spans, width: int) -> int:
    """How many of the cell's characters make a row of bearable height."""
    return max(1, _CELL_LINES * width * (2 + sum(len(span.text) for span in cell)) // _cell_width(cell))


def _bold(span: Span) -> Span:
    return span._replace(role="label") if span.role == "words" else span


# Trees


def _trees(trees: Trees) -> str:
    return (
        "\\begin{Trees}\n"
        + "".join(_tree(caption, root, trees.math) for caption, root in trees.trees)
        + "\\end{Trees}\n"
    )


def _tree(caption: Spans, root: Node, is_math: bool) -> str:
    top = place(root, centred(columns), gap=3)
    if top.right > _LINE:
        top = place(root, centred(columns), gap=1)
    if top.right > _WIDEST_TREE:
        return "".join(map(_line, [Line(caption, 1), *map(_listed, top.walk())]))
    height = (top.bottom + 1) * _LEVEL
    parts = [_frame(node) for node in top.walk() if node.marked]
    parts += [_edge(node, child) for node in top.walk() for child in node.children]
    label = mathematics if is_math else escape
    parts += [rf"\{_macro(n)}{{{_x(n):g}}}{{{_y(n):g}}}{{{label(n.label)}}}" for n in top.walk()]
    if caption:
        parts.append(rf"\Caption{{{_x(top):g}}}{{{_inline(caption)}}}")
    full_height = height + 3 if caption else height
    size = f"{{{top.right}}}{{{full_height:g}}}{{{height:g}}}"
    return f"\\Tree{size}{{%\n" + "%\n".join(parts) + "}\n"


def _macro(node: Position) -> str:
    return "Lit" if node.lit else "Node"


def _listed(node: Position) -> Line:
    return Line((Span(node.label, "mark" if node.lit else "term"),), node.level + 1)


def _x(node: Position) -> float:
    return node.column + 0.5


def _y(node: Position) -> float:
    return -(node.level + 0.5) * _LEVEL


def _frame(node: Position) -> str:
    height = (node.bottom - node.level) * _LEVEL + 2.6
    return rf"\Frame{{{node.left}}}{{{_y(node) + 1.3 - height:g}}}{{{node.right - node.left}}}{{{height:g}}}"


def _edge(parent: Position, child: Position) -> str:
    across, down = child.column - parent.column, _LEVEL - 2.5
    angle, length = -math.degrees(math.atan2(down, across)), math.hypot(across, down)
    return rf"\Edge{{{_x(parent):g}}}{{{_y(parent) - 1.25:g}}}{{{angle:.1f}}}{{{length:.1f}}}"
