"""Lines in colour, through rich. Terms are never given to rich as markup, which would eat `[a|T]`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TextIO

from rich.console import Console
from rich.text import Text

from aur.explain.lines import Block, Line
from aur.formats.text import INDENT, layout, span_text

_ROLES = {"label": "bold", "symbol": "cyan", "mark": "bold underline red", "change": "bold green", "bar": "cyan"}
_KINDS = {"heading": "bold blue", "success": "bold green", "failure": "bold red", "aside": "dim"}
_WORTH_WRAPPING = 4_000


class Terminal:
    def __init__(self, stream: TextIO, colour: bool) -> None:
        self.colour = colour
        self.console = Console(file=stream, markup=False, emoji=False, highlight=False, soft_wrap=True)

    def write(self, blocks: Iterable[Block], symbols: bool) -> int:
        """Print the blocks, and say how many rows of the screen they take."""
        rows = [row for line in layout(blocks, symbols, self.console.width) for row in self._rows(line, symbols)]
        if rows:
            self.console.print(Text("\n").join(rows))
        return sum(max(1, -(-row.cell_len // self.console.width)) for row in rows)

    def _rows(self, line: Line, symbols: bool) -> list[Text]:
        """The line, broken at spaces and carried on further in if it is too long for the screen."""
        margin = INDENT * line.indent
        text = Text(style=_KINDS.get(line.kind, "") if self.colour else "")
        for span in line.spans:
            text.append(span_text(span, symbols), _ROLES.get(span.role) if self.colour else None)
        room = self.console.width - len(margin)
        if text.cell_len <= room or len(text) > _WORTH_WRAPPING or room < 20:
            return [Text(margin) + text]
        first, *rest = text.wrap(self.console, room - 2, overflow="fold")
        rows = [Text(margin) + first, *(Text(margin + "  ") + row for row in rest)]
        for row in rows:
            row.rstrip()
        return rows
