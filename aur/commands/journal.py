"""The work done so far, kept as the statements that led to it, so that it can be told again in any format."""

from __future__ import annotations

import pickle
import zlib
from collections.abc import Iterator, Sequence
from time import time_ns
from typing import NamedTuple

from aur.base.settings import Settings
from aur.commands.request import Request
from aur.explain.lines import Block
from aur.syntax.directives import Wording
from aur.syntax.sources import Source

_BATCH = 200


class Entry(NamedTuple):
    request: Request
    label: str = ""
    is_work: bool = True
    """False for help and lists, which `exportar` leaves out."""
    wording: Wording = ()
    summary: Sequence[Block] = ()
    """In place of a statement: what was said about those before it."""
    place: Source | None = None
    """Where a loaded sheet has the exercise, if it was practised as one of that sheet's."""
    time: int = 0
    """When it was added, in milliseconds since 1970."""


def lesson_entry(number: int, settings: Settings) -> Entry:
    return Entry(Request(f"learn({number})", settings))


class Journal:
    """Older entries are compressed, so that memory stays nearly flat however many statements run."""

    def __init__(self) -> None:
        self._packed: list[bytes] = []
        self._latest: list[Entry] = []
        self.work_done = 0

    def add(self, entry: Entry) -> None:
        request = entry.request._replace(picks=dict(entry.request.picks))
        if request.settings.has_buttons:  # a document has none
            request = request._replace(settings=request.settings._replace(has_buttons=False))
        self._latest.append(entry._replace(request=request, time=time_ns() // 1_000_000))
        if entry.is_work:
            self.work_done += 1
        if len(self._latest) == _BATCH:
            self._packed.append(zlib.compress(pickle.dumps(self._latest)))
            self._latest = []

    def __iter__(self) -> Iterator[Entry]:
        for batch in self._packed:
            yield from pickle.loads(zlib.decompress(batch))
        yield from self._latest
