"""Lines in colour, through rich. Terms are never given to rich as markup, which would eat `[a|T]`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TextIO

from rich.console import Console
from rich.control import Control
from rich.segment import ControlType
from rich.text import Text

from aur.explain.lines import Block, Line
from aur.formats.spans import INDENT, span_text
from aur.formats.text import layout
from aur.terminal.colours import BLUE, GREEN, GREY, RED, TEAL

_ROLES = {"label": "bold", "symbol": TEAL, "mark": f"bold underline {RED}", "change": f"bold {GREEN}", "bar": TEAL}
_KINDS = {"heading": f"bold {BLUE}", "success": f"bold {GREEN}", "failure": f"bold {RED}", "aside": GREY}
_WORTH_WRAPPING = 4_000


class Screen:
    def __init__(self, out: TextIO, err: TextIO, colour: bool) -> None:
        self.colour = colour
        self.console, self._errors = (
            Console(file=stream, markup=False, emoji=False, highlight=False, soft_wrap=True) for stream in (out, err)
        )
        self._undoable: list[list[Text]] = []
        """The rows of each step that can be taken back, the latest last."""
        self._reach = 0
        """How many of those rows the cursor can still go up to."""

    def write(self, blocks: Iterable[Block], symbols: bool, undoable: bool = False) -> None:
        rows = [row for line in layout(blocks, symbols, self.console.width) for row in self._rows(line, symbols)]
        self._undoable, self._reach = ([*self._undoable, rows], self._reach) if undoable else ([], 0)
        self._print(rows)

    def complain(self, line: Line) -> None:
        self._errors.print(Text("\n").join(self._rows(line, False)))

    def take_back(self) -> None:
        """Take the latest step off the screen. Where the cursor cannot reach it, show those before it afresh."""
        height, can_erase = self._height(self._undoable.pop()), not self.console.is_dumb_terminal
        if can_erase and height < self._reach:
            erase_a_row = [(ControlType.CURSOR_UP, 1), (ControlType.ERASE_IN_LINE, 2)]
            self.console.control(Control(*erase_a_row * height))
            self._reach -= height
        elif height:
            self.console.clear()
            self._reach = 0
            steps = self.console.height if can_erase else 1
            self._print([row for rows in self._undoable[-steps:] for row in rows])

    def _print(self, rows: list[Text]) -> None:
        if rows:
            self.console.print(Text("\n").join(rows))
        self._reach = min(self._reach + self._height(rows), self.console.height - 2)

    def _height(self, rows: list[Text]) -> int:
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
