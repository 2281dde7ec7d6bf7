"""`pasos.`: one frame at a time, forwards and back, with the student picking the move where there is a choice."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import chain, islice
from typing import TYPE_CHECKING

from rich.control import Control
from rich.segment import ControlType

from aur.algorithms.outcomes import Picks
from aur.explain.lines import Block, Choice, Frame, Line
from aur.explain.voice import window

if TYPE_CHECKING:
    from aur.session import Session

_BACK, _END, _QUIT = ("a", "b"), ("f", "e"), ("q", "s")


def page(frames: Callable[[Picks], Iterable[Frame]], session: Session) -> Picks:
    """Go through the frames, and give back the moves that the student picked."""
    return _Pager(frames, session).run()


class _Pager:
    """Runs are repeatable, so going back or picking another move just runs again up to the same frame."""

    def __init__(self, frames: Callable[[Picks], Iterable[Frame]], session: Session) -> None:
        self._frames, self._session = frames, session
        self._picks: dict[int, int] = {}
        self._shown: list[tuple[Frame, int]] = []
        """The frames on the screen, each with the rows it takes."""
        self._ahead = iter(frames({}))
        self._reach = 0
        """How many rows of ours are above the cursor and still on the screen."""

    def run(self) -> Picks:
        while coming := next(self._ahead, None):
            key = self._ask(coming.choice) if self._shown else ""
            if key in _QUIT:
                break
            if key in _END:
                self._session.output.show(chain([coming], self._ahead), self._session.settings)
                break
            if key in _BACK:
                self._back()
            elif key.isdigit() and coming.choice:
                self._picks[coming.choice.k] = int(key) - 1
                self._run_again()
                self._show(next(self._ahead))
            else:
                self._show(coming)
        return self._picks

    def _ask(self, choice: Choice | None) -> str:
        """Wait for a key that means something, under the list of moves if there is a choice."""
        voice = self._session.voice
        count = len(choice.options) if choice else 0
        legend = (voice.text("session.pick_keys", count=count) if choice else "") + voice.text("session.keys")
        rows = 0
        if choice:
            moves = [voice.line("trace.numbered", 1, number=o[0] + 1, item=o[1]) for o in window(choice.options) if o]
            rows = self._write([Line(()), voice.line("session.pick"), *moves])
        valid = {"", "n", *_BACK, *_END, *_QUIT, *map(str, range(1, count + 1))}
        while (key := self._session.keyboard.key(legend, long_numbers=count > 9).lower()) not in valid:
            pass
        self._erase(rows)
        return key

    def _show(self, frame: Frame) -> None:
        self._shown.append((frame, self._write(frame.blocks)))

    def _back(self) -> None:
        if len(self._shown) > 1:
            frame, rows = self._shown.pop()
            if frame.choice:
                self._picks.pop(frame.choice.k, None)
            self._erase(rows)
        self._run_again()

    def _run_again(self) -> None:
        self._ahead = islice(self._frames(dict(self._picks)), len(self._shown), None)

    def _write(self, blocks: Iterable[Block]) -> int:
        output = self._session.output
        rows = output.write(blocks, self._session.settings)
        self._reach = min(self._reach + rows, output.terminal.console.height - 2)
        return rows

    def _erase(self, rows: int) -> None:
        """Take the last rows off the screen. Where the cursor cannot reach them, show the latest frames afresh."""
        if not rows:
            return
        console = self._session.output.terminal.console
        if self._session.keyboard.can_erase and rows < self._reach:
            console.control(Control(*[(ControlType.CURSOR_UP, 1), (ControlType.ERASE_IN_LINE, 2)] * rows))
            self._reach -= rows
            return
        console.clear()
        self._reach = 0
        for frame, _ in self._shown[-console.height if self._session.keyboard.can_erase else -1 :]:
            self._write(frame.blocks)
