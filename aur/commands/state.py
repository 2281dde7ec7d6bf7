"""What lasts from one statement to the next."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from random import Random

from aur.base.settings import Settings
from aur.commands.journal import Journal
from aur.events import Events, Note, Show
from aur.explain.lines import Block, Inside
from aur.explain.voice import Voice
from aur.syntax.script.reader import Script
from aur.syntax.sources import Source

NOBODY, NEARBY, WATCHING, TYPING = range(4)
"""Who is there: nobody; a person who can say yes or no; one who also sees the answers; one at the prompt."""


class Leave(Exception):
    """`fin.`: the end of the file it is in or, outside any file, of the program."""


class State:
    def __init__(self, settings: Settings, presence: int = NOBODY, seed: int | None = None, safe: bool = False) -> None:
        self.settings, self.presence, self.random = settings, presence, Random(seed)
        self.is_seeded = seed is not None
        self.safe = safe
        """Whether statements are refused all access to files."""
        self.worksheet = False
        """Whether documents are laid out as problems and then solutions."""
        self.journal = Journal()
        self.files: list[str] = []
        """The real paths of the files that are running, the innermost last."""
        self.source = Source("")
        """The statement that is running."""
        self.script = Script((), is_command=lambda word: False)
        """The text that it is in, as far as it has not been read."""
        self.verdicts: Counter[str] = Counter()
        self.inside: Inside | None = None
        """What `abrir` opens: each step of the latest proof or tree."""
        self.not_a_program: Script | None = None
        """A paste that the student has declined to make a program of."""
        self.on_enter = ""
        """What an empty line at the prompt runs."""
        self.moved_on = False
        """Whether the student has been told that practice is now brief."""
        self.asked_variables = False
        """Whether the student has been asked if x, y and z are variables, even if no answer came."""
        self.handed_in = 0
        """How many entries of the journal `entregar` has taken its answers from."""
        self._put_aside: list[Settings] = []
        self.failed = self.warned = False
        """Whether some statement or file could not be read, and whether `cannot_save` has spoken."""

    @property
    def voice(self) -> Voice:
        return Voice(self.settings)

    @property
    def typed(self) -> bool:
        """Whether the statement was typed at the prompt."""
        return self.presence == TYPING and not self.files

    @contextmanager
    def own_settings(self, settings: Settings | None = None) -> Iterator[None]:
        self._put_aside.append(self.settings)
        self.settings = settings or self.settings
        try:
            yield
        finally:
            self.settings = self._put_aside.pop()

    @property
    def usual_settings(self) -> Settings:
        """Those that will be back when the file or the exercise that is running ends."""
        return self._put_aside[0] if self._put_aside else self.settings

    def show(self, *blocks: Block) -> Show:
        return Show(blocks, self.settings)

    def note(self, text: str) -> Note:
        return Note(f"{self.voice.text('errors.note')}: {text}", self.source)

    def cannot_save(self, folder: object) -> Events:
        """Say, once, that history and progress are not being kept."""
        if not self.warned:
            self.warned = True
            yield Note(self.voice.text("session.cannot_save", folder=folder))
