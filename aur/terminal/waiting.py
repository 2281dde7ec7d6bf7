"""A sign of life on the terminal during long work."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

PATIENCE = 0.5
"""Seconds of silence before anything shows."""


class Waiting:
    def __init__(self, stream: TextIO) -> None:
        self._stream, self._lock = stream, threading.RLock()
        self._shown, self._since = "", 0.0
        self.message = ""

    @contextmanager
    def during(self, message: str) -> Iterator[None]:
        """Around work: whenever it prints nothing for a while, a terminal shows the message and the seconds."""
        self.message = message
        done, self._since = threading.Event(), time.monotonic()
        if self._stream.isatty():
            threading.Thread(target=self._tick, args=(done,), daemon=True).start()
        try:
            yield
        finally:
            with self.hushed():
                done.set()

    @contextmanager
    def hushed(self) -> Iterator[None]:
        """Around output, which must not land on the message."""
        with self._lock:
            if self._shown:
                print("\r" + " " * (len(self._shown) + 2) + "\r", end="", file=self._stream, flush=True)
            self._shown = ""
            yield
            self._since = time.monotonic()

    def _tick(self, done: threading.Event) -> None:
        while not done.wait(PATIENCE):
            with self._lock:
                if not done.is_set() and (silence := time.monotonic() - self._since) >= PATIENCE:
                    self._shown = f"{self.message} {silence:.0f} s"
                    print("\r" + self._shown, end="", file=self._stream, flush=True)
