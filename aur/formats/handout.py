"""What the Markdown, LaTeX and HTML documents share: their order, their headings and their bounds on size."""

from __future__ import annotations

import os.path
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, count, groupby, pairwise

from aur.explain.lines import Block, Figure, Frame, Line, Section, Span, Spans, Trees, note_lines
from aur.formats import Sections
from aur.formats.spans import pieces
from aur.messages import say

LINE_BYTES = 4_200_000
"""An answer that its format's escapes make longer than this is cut."""

TREE_BYTES = 1_200_000
"""A statement's trees stop once they have taken this much."""

TERM_LINE = 56
"""A term of up to this many characters is never broken in a heading."""

_ARROW = "-----> "
"""What points at a verdict in plain text. A document has type for that."""

Rendered = list[tuple[Block, str]]
"""The blocks of a frame, each with its text in some format."""


def asset(name: str) -> str:
    with open(os.path.join(os.path.dirname(__file__), "assets", name), encoding="utf-8") as stream:
        return stream.read()


def numbered(sections: Sections) -> Iterator[tuple[int, Section]]:
    """The sections, numbered from 1. One with no statement and no label has the number 0, and no heading."""
    numbers = count(1)
    return ((next(numbers) if section.statement or section.label else 0, section) for section in sections())


def problems(sections: Sections) -> Iterator[tuple[int, Section]]:
    return ((number, section) for number, section in numbered(sections) if number)


def heading(section: Section) -> Spans:
    if not section.statement:
        return (Span(section.label, "label"),)
    statement = Span(section.statement, "term", math=section.math)
    return (Span(f"{section.label}: "), statement) if section.label else (statement,)


def unbroken(section: Section) -> list[Spans]:
    """The heading in parts, between which a line may break: whole terms, or as large pieces of them as fit a line."""
    *label, statement = heading(section)
    parts = [(statement._replace(text=text),) for text in _parts(statement.text)]
    return [tuple(label), *parts] if label else [*parts]


def _parts(text: str) -> list[str]:
    depth, cuts = 0, dict[int, list[int]]()
    for found in re.finditer(r"[(\[{]|[)\]}]|, | [=∨] ", text) if len(text) > TERM_LINE else ():
        if found[0] in "([{":
            depth += 1
        elif found[0] in ")]}":
            depth -= 1
        elif found.end() < len(text):
            cuts.setdefault(depth, []).append(found.end())
    ends = [0, *cuts[min(cuts)], len(text)] if cuts and len(text) < 10 * TERM_LINE else []
    return [part for start, end in pairwise(ends) for part in _parts(text[start:end])] or [text]


def math_pieces(text: str) -> Iterator[tuple[str, str, str]]:
    """A term's text as (name, index, other): `x12` is a name with an index, and quotes, numbers and signs are other."""
    for found in re.finditer(
        r"([^\W\d_₀-₉]+)_?([0-9₀-₉]*)(?![\w₀-₉])|((?<![\w'])'(?:[^'\\]|\\.)*'|\w+|.)", text, re.DOTALL
    ):
        yield found[1] or "", unicodedata.normalize("NFKC", found[2] or ""), found[3] or ""


def merged(spans: Iterable[Span]) -> Iterator[Span]:
    """The spans, with neighbours of the same role joined."""
    for (role, math), run in groupby((span for span in spans if span.text), key=lambda span: (span.role, span.math)):
        if role == "symbol":
            yield from run
        else:
            yield Span("".join([span.text for span in run]), role, math=math)


def written(frames: Iterable[Frame], write: Callable[[Block], str], lang: str) -> Iterator[Rendered]:
    """One statement's frames as `write` gives them, within the bounds on size."""
    tree_bytes = 0
    for frame in frames:
        done: Rendered = []
        for block in frame.blocks:
            if isinstance(block, Line):
                done.append((block, _fitted(_without_arrow(block), write, lang)))
            elif not isinstance(block, Trees | Figure):
                done.append((block, write(block)))
            elif tree_bytes <= TREE_BYTES:
                done.append((block, text := write(block)))
                tree_bytes += _bytes(text)
                if tree_bytes > TREE_BYTES:
                    notice = Line((Span(say(lang, "documents.no_more_trees")),), 0, "aside")
                    done.append((notice, write(notice)))
        if done:
            yield done


def all_written(section: Section, write: Callable[[Block], str], lang: str) -> Iterator[tuple[Block, str]]:
    """A section's blocks and then its notes, for a format that does not go step by step."""
    return chain.from_iterable(written(chain(section.frames, [Frame(note_lines(section.notes, lang))]), write, lang))


def _without_arrow(line: Line) -> Line:
    if line.kind not in ("success", "failure") or not line.spans or line.spans[0].role != "words":
        return line
    return line._replace(spans=(Span(line.spans[0].text.removeprefix(_ARROW)), *line.spans[1:]))


def _fitted(line: Line, write: Callable[[Block], str], lang: str) -> str:
    text, kept = write(line), sum(len(span.text) for span in line.spans)
    while _bytes(text) > LINE_BYTES:
        kept = int(0.9 * kept * LINE_BYTES / _bytes(text))
        text = write(line._replace(spans=(*next(pieces(line.spans, kept)), Span(say(lang, "documents.cut")))))
    return text


def _bytes(text: str) -> int:
    return len(text.encode(errors="replace"))
