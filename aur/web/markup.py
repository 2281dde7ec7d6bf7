"""Explanations as HTML for the page, where a picture has a box of its own and its nodes can be opened."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from typing import Any

from aur.events import Failure
from aur.explain.lines import Block, Figure, Frame, Inside, Line, Report, Trees
from aur.formats import handout, html
from aur.messages import harmless

Message = dict[str, Any]
"""What goes to the scripts, or comes from them, as JSON."""


class Markup:
    def __init__(self) -> None:
        self.insides: list[Inside] = []
        """Those of the figures drawn so far. A picture has the place of its own."""

    def blocks(self, blocks: Iterable[Block], lang: str) -> str:
        kept = _without_blank_ends([block for block in blocks if not _is_left_out(block)])
        written = "".join(text for frame in self._written([Frame(kept)], lang) for _, text in frame)
        return f'<div class="step">{written}</div>' if written else ""

    def answer(self, title: str, report: Report, lang: str) -> Message | None:
        """Its pictures are taken out of its steps, and each step says which of them goes with it."""
        frames = [frame for frame in report.with_insides() if frame.blocks]
        steps: list[Message] = []
        pictures: list[str] = []
        for frame, written in zip(frames, self._written(frames, lang), strict=False):
            if drawn := "".join(text for block, text in written if isinstance(block, Trees | Figure)):
                pictures.append(drawn)
            if words := "".join(text for block, text in written if not isinstance(block, Trees | Figure)):
                steps.append({"html": words, "picture": max(0, len(pictures) - 1), "node": frame.node})
        return {"kind": "answer", "title": title, "steps": steps, "pictures": pictures} if frames else None

    def _written(self, frames: Sequence[Frame], lang: str) -> Iterable[handout.Rendered]:
        return handout.written(frames, lambda block: self._block(block, lang), lang)

    def _block(self, block: Block, lang: str) -> str:
        if isinstance(block, Figure):
            return self._figure(block)
        text = html.block_text(block, lang)
        if isinstance(block, Trees):
            return f'<div class="picture{" changed" if block.shows_a_change else ""}">{text}</div>'
        return text

    def _figure(self, figure: Figure) -> str:
        from aur.formats.figures.svg import growing  # for start-up

        attributes = f' data-legend="{escape(figure.legend)}"'
        if figure.inside:
            attributes += f' data-inside="{len(self.insides)}"'
            self.insides.append(figure.inside)
        return f'<div class="picture search"{attributes}>{growing(figure)}</div>'


def _is_left_out(block: Block) -> bool:
    """Whether it is a message that the page has no words for."""
    return isinstance(block, Line) and not block.spans and block.kind != "text"


def _without_blank_ends(blocks: list[Block]) -> list[Block]:
    filled = [place for place, block in enumerate(blocks) if not isinstance(block, Line) or block.spans]
    return blocks[filled[0] : filled[-1] + 1] if filled else []


def without_its_keys(question: str) -> str:
    """A yes-or-no question less its `(S/n)`, which the page has buttons for."""
    return question.rpartition(" (")[0]


def error(failure: Failure) -> Message:
    """With its place, and its line with that place marked."""
    source, offset = failure.source, failure.error.offset
    line, column = source.place(offset)
    file = "" if source.file == "aur" else source.file
    found: Message = {"kind": "error", "text": failure.message, "file": file, "line": line, "column": column}
    if failure.error.points and source.text:
        before, after = source.text[:offset].rpartition("\n")[2][-60:], source.text[offset:].partition("\n")[0][:60]
        parts = (escape(harmless(part)) for part in (before, after[:1] or " ", after[1:]))
        found["html"] = "{}<mark>{}</mark>{}".format(*parts)
    return found
