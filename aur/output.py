"""Where answers, errors and notes go: a terminal in colour, or a pipe in plain text."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, nullcontext
from functools import cached_property
from typing import TYPE_CHECKING, Any, TextIO

from aur.explain.lines import Block, Frame, Kind, Line, Span
from aur.formats import jsonlines, text
from aur.messages import harmless, say
from aur.settings import Settings
from aur.syntax.script import Source

if TYPE_CHECKING:
    from aur.formats.terminal import Terminal

_EXCERPT = 36


class Output:
    def __init__(self, out: TextIO, err: TextIO) -> None:
        self.out, self.err = out, err
        self.on_terminal = out.isatty()
        self._err_on_terminal = err.isatty()

    @cached_property
    def terminal(self) -> Terminal:
        from aur.formats.terminal import Terminal  # rich is slow to import, and a pipe does without it

        return Terminal(self.out, colour=not os.environ.get("NO_COLOR"))

    def write(self, blocks: Iterable[Block], settings: Settings) -> int:
        """Show the blocks. On a terminal, say how many rows they take."""
        if self.on_terminal:
            return self.terminal.write(blocks, settings.symbols)
        self.out.write(text.plain(blocks, settings.symbols))
        return 0

    def show(self, frames: Iterable[Frame], settings: Settings) -> None:
        for frame in self._watched(iter(frames), settings) if self._err_on_terminal else frames:
            self.write(frame.blocks, settings)

    def _watched(self, frames: Iterator[Frame], settings: Settings) -> Iterator[Frame]:
        while True:
            with self.busy(settings):
                frame = next(frames, None)
            if frame is None:
                return
            yield frame

    def busy(self, settings: Settings) -> AbstractContextManager[object]:
        """Around work that prints nothing: if it lasts, a terminal shows that it is going on."""
        if not self._err_on_terminal:
            return nullcontext()
        from aur.waiting import Waiting

        return Waiting(self.err, say(settings.lang, "session.working"))

    def json(self, fields: Mapping[str, Any]) -> None:
        self.out.write(jsonlines.line(fields, ascii_only=not (self.out.encoding or "utf").lower().startswith("utf")))

    def complain(self, message: str, kind: Kind = "failure") -> None:
        self.out.flush()
        if self._err_on_terminal and self.on_terminal:
            self._terminal_for_errors.write([Line((Span(message),), kind=kind)], False)
        else:
            print(message, file=self.err, flush=True)

    @cached_property
    def _terminal_for_errors(self) -> Terminal:
        return type(self.terminal)(self.err, self.terminal.colour)

    def point(self, source: Source, offset: int) -> None:
        """For a person at a terminal: the text around an error, with a caret under the place."""
        if not self._err_on_terminal or not source.text:
            return
        from rich.cells import cell_len

        before, after = source.text[:offset].rpartition("\n")[2], source.text[offset:].partition("\n")[0]
        before = harmless("…" + before[-_EXCERPT:] if len(before) > _EXCERPT else before)
        after = harmless(after[:_EXCERPT] + "…" if len(after) > _EXCERPT else after)
        print(f"    {before}{after}\n    {' ' * cell_len(before)}^", file=self.err, flush=True)
