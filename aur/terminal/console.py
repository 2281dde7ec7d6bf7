"""Events on a terminal in colour, or on a pipe in plain text."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, TextIO

from aur.events import Back, Event, Failure, Gap, Note, Result, Show
from aur.explain.lines import Block, Line, Look, Span
from aur.formats import text
from aur.formats.spans import columns
from aur.messages import harmless
from aur.syntax.sources import Source
from aur.terminal.waiting import Waiting

if TYPE_CHECKING:
    from aur.terminal.screen import Screen

_EXCERPT = 36


class Console:
    """Without `answers`, standard output is for JSON or a document, and whatever else is said goes to `err`."""

    def __init__(self, out: TextIO, err: TextIO, answers: bool = True) -> None:
        self.out, self.err, self._answers = out if answers else err, err, answers
        self.on_terminal = self.out.isatty()
        self.waiting = Waiting(err)
        self.fresh = True
        """Whether the next answer follows a prompt, and so needs no blank line."""

    @cached_property
    def screen(self) -> Screen:
        from aur.terminal.screen import Screen  # for start-up: a pipe does without rich

        return Screen(self.out, self.err, colour=not os.environ.get("NO_COLOR"))

    def take(self, event: Event) -> None:
        if isinstance(event, Gap) and self._answers:
            self._write([] if self.fresh else [Line(())], False)
            self.fresh = False
        elif isinstance(event, Show):
            self._write(event.blocks, event.settings.symbols, event.undoable)
        elif isinstance(event, Back) and self.on_terminal:
            self.screen.take_back()
        elif isinstance(event, Result) and self._answers:
            for frame in event.report.frames():
                self._write(frame.blocks, event.settings.symbols)
        elif isinstance(event, Note):
            self.complain(_placed(event.source, 0, event.text), "text")
        elif isinstance(event, Failure):
            self.complain(_placed(event.source, event.error.offset, event.message))
            if event.error.points and event.source.text and self.err.isatty():
                self._point(event.source.text, event.error.offset)
        self.out.flush()

    def _write(self, blocks: Iterable[Block], symbols: bool, undoable: bool = False) -> None:
        with self.waiting.hushed():
            if self.on_terminal:
                self.screen.write(blocks, symbols, undoable)
            else:
                self.out.write(text.plain(blocks, symbols))

    def complain(self, message: str, kind: Look = "failure") -> None:
        with self.waiting.hushed():
            if self.on_terminal and self.err.isatty():
                self.screen.complain(Line((Span(message),), kind=kind))
            else:
                print(message, file=self.err, flush=True)

    def _point(self, statement: str, offset: int) -> None:
        """For a person at a terminal: the text around an error, with a caret under the place."""
        before, after = statement[:offset].rpartition("\n")[2], statement[offset:].partition("\n")[0]
        before = harmless("…" + before[-_EXCERPT:] if len(before) > _EXCERPT else before)
        after = harmless(after[:_EXCERPT] + "…" if len(after) > _EXCERPT else after)
        print(f"    {before}{after}\n    {' ' * columns(before)}^", file=self.err, flush=True)


def _placed(source: Source, offset: int, message: str) -> str:
    """`file:line:column: message`. What was just typed needs no place."""
    line, column = source.place(offset)
    return f"{harmless(source.file)}:{line}:{column}: {message}" if source.file else message
