"""What an explanation is made of. The formats know these and nothing about algorithms."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Literal, NamedTuple

from aur.messages import say
from aur.problems import Problem
from aur.terms import Term

Role = Literal["words", "label", "symbol", "term", "mark", "change", "bar"]
"""words   prose from the catalogue
label   the name of a step, such as "Paso 2 :"
symbol  one letter of the textbook's notation (E, σ, λ), with its index in `sub`
term    terms and the signs between them: the student's own text, so it may hold anything printable
mark    the part of a term that is under discussion, such as the disagreement
change  the part of a term that the step has just changed
bar     a bar of a chart, one `█` for each unit of length
"""
Look = Literal["text", "heading", "success", "failure", "aside", "box", "room", "page"]
"""A box is for a result, with the line as its label. The last two are empty: a line to write on, and a new page."""


class Span(NamedTuple):
    text: str
    role: Role = "words"
    sub: str = ""
    math: bool = False
    """For terms: whether a document sets them as mathematics, and not as Prolog's code."""


Spans = tuple[Span, ...]


class Line(NamedTuple):
    spans: Spans
    indent: int = 0
    """In levels, not spaces."""
    kind: Look = "text"
    keep: bool = False
    """Whether it stays on the same page as the next line."""
    trunk: tuple[str, str] | None = None
    """In an outline, what plain text draws in place of the indentation: on its first row, and on the others."""


class Table(NamedTuple):
    header: tuple[Spans, ...]
    """Empty for a plain list in columns."""
    rows: tuple[tuple[Spans, ...], ...]
    right: tuple[int, ...] = ()
    """The columns that hold numbers."""


class Node(NamedTuple):
    """A term as a tree, already cut down to at most about 60 nodes and 12 levels."""

    label: str
    children: tuple[Node, ...] = ()
    marked: bool = False
    """True at the root of a marked subterm."""


class Trees(NamedTuple):
    """Terms to be seen side by side, each under its caption (which may be empty)."""

    trees: tuple[tuple[Spans, Node], ...]
    math: bool = False
    shows_a_change: bool = False
    """Whether what is marked has just changed, and is not under discussion."""


Shape = Literal["plain", "cut", "success", "failure", "error", "stopped", "pruned", "unexplored", "stub", "connector"]
"""A stub stands for the last children of a node, which are not drawn. A connector names a node drawn elsewhere."""
Stroke = Literal["plain", "cut", "pruned", "dashed"]


class Vertex(NamedTuple):
    """A node of a figure, with the edge that joins it to its parent."""

    parent: int | None
    """Its place among the figure's vertices."""
    number: int | None
    label: str
    shape: Shape = "plain"
    edge: str = ""
    stroke: Stroke = "plain"
    ending: str = ""
    """What is written under a leaf."""
    is_framed: bool = False
    """Whether it is the root of a subsidiary tree."""

    @property
    def is_a_node(self) -> bool:
        return self.shape not in ("stub", "connector")


class Figure(NamedTuple):
    """An SLD or refutation tree of any size, for the formats that have real pictures."""

    vertices: Callable[[], Sequence[Vertex]]
    """The root first, each after its parent, and siblings from left to right."""
    name: str
    legend: str
    is_upward: bool = False
    """Whether the root is at the bottom. Its leaves then have no endings."""
    math: bool = False
    in_characters: Trees | None = None
    """What the other formats draw in its place."""
    inside: Inside | None = None
    """What a tap on one of its nodes opens."""


Block = Line | Table | Trees | Figure


class Choice(NamedTuple):
    """The moves that the student could pick for step `k`."""

    k: int
    options: tuple[Spans, ...]
    taken: int


class Frame(NamedTuple):
    """What appears at once when going step by step."""

    blocks: Sequence[Block]
    choice: Choice | None = None
    """Set on the frame that shows the move taken."""
    node: int | None = None
    """The number of the node that it adds to the figure that comes later."""


class Report(NamedTuple):
    """The answer to a statement, worked out only in the form that is asked for."""

    frames: Callable[[], Iterable[Frame]]
    data: Callable[[], dict[str, Any]]
    """The fields of its JSON object."""
    notes: Sequence[str] = ()
    verdict: str = ""
    """For a graded answer, so that a file of them can end with a tally."""
    problem: Problem | None = None
    """What it solves, if the statement was a problem."""
    terms: Sequence[Term] = ()
    """The terms it is about."""
    statement: Callable[[], str] | None = None
    """What it answers, in aur's own spelling."""
    given: Problem | None = None
    """The problem that a command was given."""
    exercises: Sequence[str] = ()
    """The statements that it poses, which stand in its place on a worksheet."""
    program: str = ""
    """The one that those statements are queries to."""
    doubts: Sequence[str] = ()
    """Notes that come before the answer, since they question the reading."""
    read: str = ""
    """The `statement`, if it was typed in some other way."""
    shows_reading: bool = False
    """Whether it starts with what was read, so that no note need say it."""
    other_readings: Sequence[tuple[str, str]] = ()
    """Why its formulas may mean something else and, if that is known, the statement that says so."""
    title: str = ""
    """What heads it in a document, in place of its statement."""
    inside: Inside | None = None

    def lazily(self) -> Iterator[Frame]:
        """The frames, with no work done until the first is wanted."""
        yield from self.frames()

    def with_insides(self) -> Iterator[Frame]:
        """The frames, with figures that know what is inside their nodes."""
        for frame in self.frames():
            blocks = [each._replace(inside=self.inside) if isinstance(each, Figure) else each for each in frame.blocks]
            yield frame._replace(blocks=blocks)

    def after(self, *blocks: Block) -> Report:
        """The report with these blocks at the top of its first frame."""

        def frames() -> Iterator[Frame]:
            rest = iter(self.frames())
            first = next(rest, Frame(()))
            yield first._replace(blocks=[*blocks, *first.blocks])
            yield from rest

        return self._replace(frames=frames)


class Inner(NamedTuple):
    """The tree inside a call that was one step of another tree."""

    goal: str
    report: Report


Inside = Callable[[int], Sequence[Problem | Inner]]
"""The unifications and the trees inside the step with this number."""


class Section(NamedTuple):
    """One statement's part of a document."""

    statement: str
    """On one line, and cut short if it is very long."""
    label: str
    """Its name in the course text, such as "Ejemplo 1.4", or nothing."""
    frames: Iterable[Frame]
    notes: Sequence[str] = ()
    math: bool = False


def result_report(
    blocks: Callable[[], Sequence[Block]], result: Callable[[], Any], notes: Sequence[str] = ()
) -> Report:
    """The report of a command that has one frame and a JSON `result`."""
    return Report(lambda: [Frame(blocks())], lambda: {"status": "ok", "result": result()}, notes)


def note_lines(notes: Sequence[str], lang: str) -> list[Block]:
    """Notes as part of a document."""
    label = Span(say(lang, "documents.note"), "label")
    return [Line((label, Span(f" {note}")), 0, "aside") for note in notes]


def bare_text(spans: Spans) -> str:
    """The characters of some spans, with no symbol spelled out and no index."""
    return "".join(span.text for span in spans)
