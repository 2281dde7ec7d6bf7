"""A sign of life on the terminal during long work."""

from __future__ import annotations

import threading
import time
from typing import TextIO

PATIENCE = 0.5
"""Seconds before anything shows."""


class Waiting:
    """While inside, shows a message with the seconds gone by; on leaving, wipes it."""

    def __init__(self, stream: TextIO, message: str) -> None:
        self._stream, self._message = stream, message
        self._done = threading.Event()
        self._thread = threading.Thread(target=self._tick, daemon=True)

    def __enter__(self) -> None:
        self._thread.start()

    def __exit__(self, *_: object) -> None:
        self._done.set()
        self._thread.join()

    def _tick(self) -> None:
        start, shown = time.monotonic(), ""
        while not self._done.wait(PATIENCE):
            shown = f"{self._message} {time.monotonic() - start:.0f} s"
            print("\r" + shown, end="", file=self._stream, flush=True)
        if shown:
            print("\r" + " " * (len(shown) + 2) + "\r", end="", file=self._stream, flush=True)
