"""The formats, a module each. They know lines and terms, not algorithms.

A format for documents has `document(sections, page)`, which yields the text of a whole file.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from typing import NamedTuple

from aur.explain.lines import Section

Sections = Callable[[], Iterable[Section]]
"""Gives the sections afresh on each call: a worksheet goes through them twice."""


class Layout(NamedTuple):
    lang: str = "es"
    symbols: bool = False
    worksheet: bool = False
    """Whether the numbered problems come first, and the solutions after them."""
    title: str = ""
    """A document with a title of its own is for handing out, and has no controls."""
    header: str = ""
    """What heads each page, in the formats that have pages."""


def document(name: str, sections: Sections, page: Layout) -> Iterator[str]:
    pieces: Iterator[str] = import_module(f"aur.formats.{name}").document(sections, page)
    return pieces
