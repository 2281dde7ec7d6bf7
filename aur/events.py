"""What happens in a session, as a front end sees it.

Whatever runs a statement is a generator of these. One that asks for something gets it as the value of its `yield`,
or an `InputError` raised there.
"""

from __future__ import annotations

from collections.abc import Generator, Iterable, Sequence
from typing import Any, Literal, NamedTuple, TypeVar

from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.explain.lines import Block, Line, Report
from aur.syntax.sources import Source
from aur.terms import Term

# For a front end that has a screen and buttons

GAP = "◌"
"""In a reply that is being tapped together, a place that is still to be filled."""


class Key(NamedTuple):
    """A button, and what it writes."""

    label: str
    text: str
    joins: bool = False
    """Whether it goes after what is written, as a connective does. Any other key goes into the first gap."""


class KeyGroup(NamedTuple):
    """Things to choose among. A second tap takes one back."""

    keys: Sequence[Key]
    most: int


class Offer(NamedTuple):
    """Ways to reply without typing."""

    choices: Sequence[Key] = ()
    """Whole replies."""
    groups: Sequence[KeyGroup] = ()
    terms: Sequence[Term] = ()
    """One subterm of each may be chosen."""
    names: Sequence[Key] = ()
    signs: Sequence[Key] = ()
    """The names and the signs build a reply, and may be tapped any number of times."""
    item: str = GAP
    """What a key starts when there is no gap to fill."""
    glue: str = ", "
    """What comes before each item but the first."""
    is_braced: bool = False


Response = Literal["", "right", "wrong", "unread", "skipped", "help"]


class Scene(NamedTuple):
    """A moment of an exercise or a lesson, by its parts."""

    title: str = ""
    done: float = 0
    """How much of it is behind, from 0 to 1."""
    problem: Sequence[Block] = ()
    state: Sequence[Block] = ()
    reply: str = ""
    response: Response = ""
    feedback: Sequence[Block] = ()
    """These three are about the latest reply."""
    remarks: Sequence[Block] = ()
    """What leads up to the question, or is there to be read."""
    question: Line | None = None
    hints: Sequence[Block] = ()
    orders: Sequence[Key] = ()
    outcome: str = ""
    """At the end, that of the exercise's record or of the lesson."""
    summary: Sequence[Block] = ()
    onward: Sequence[Key] = ()
    """The statements that may come after the end, the best first."""


# To show


class Gap(NamedTuple):
    """A new answer starts."""


class Show(NamedTuple):
    """Something that is no answer: a dialogue, a confirmation, the banner."""

    blocks: Sequence[Block]
    settings: Settings
    undoable: bool = False
    """Whether `Back` may take it off the screen."""
    scene: Scene | None = None
    """What a screen shows in place of the blocks."""
    is_progress: bool = False
    """Whether the blocks tell where the student is in the course, which a screen has a map for."""


class Back(NamedTuple):
    """Take back the latest `Show`, which was a step of a paused trace."""


class Result(NamedTuple):
    """The answer to a statement."""

    text: str
    report: Report
    settings: Settings


class Note(NamedTuple):
    text: str
    source: Source = Source("")


class Failure(NamedTuple):
    """A statement or a file that could not be read. The others still run."""

    source: Source
    error: InputError
    message: str


# To be answered by the student


class Ask(NamedTuple):
    """Gets a line of text, or None if there is no more input."""

    prompt: str
    in_person: bool = False
    """Whether only a person may answer it, and never text that was pasted or piped ahead."""
    offer: Offer = Offer()
    has_orders: bool = True
    """Whether `pista.` and the other orders of practice may answer it."""
    is_optional: bool = False
    """Whether it takes only a yes, a no or an empty line. Other text gives it None, and runs as statements."""


class Pause(NamedTuple):
    """Gets a key: a letter, the number of one of the `moves`, or "" to go on."""

    legends: tuple[str, ...]
    """The keys, from the longest wording to the shortest."""
    options: Show
    moves: int


# To be answered by the front end


class Locate(NamedTuple):
    """Gets the `Place` of a path."""

    path: str


class Place(NamedTuple):
    real: str
    """The absolute path, with no links in it."""
    exists: bool


class ReadFile(NamedTuple):
    """Gets the file's lines."""

    path: str


class WriteFile(NamedTuple):
    path: str
    pieces: Iterable[str]


class Recall(NamedTuple):
    """Gets the bytes of one of the student's own files, such as the progress; None if there is none yet."""

    name: str


class Keep(NamedTuple):
    name: str
    data: bytes
    append: bool = False


Prompt = Ask | Pause
FileRequest = Locate | ReadFile | WriteFile | Recall | Keep
Event = Gap | Show | Back | Result | Note | Failure | Prompt | FileRequest

T = TypeVar("T")
Events = Generator[Event, Any, None]
Giving = Generator[Event, Any, T]
"""Events, and then a value."""
