"""What the teacher's options share: the voice, notes, progress, and writing documents."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from aur.base.errors import InputError
from aur.classroom.marks import Remark
from aur.events import Note
from aur.explain.lines import Section
from aur.formats import Layout, document
from aur.messages import harmless
from aur.syntax.sources import Source
from aur.terminal import files
from aur.terminal.desk import Desk
from aur.terminal.outputs import OutputFolder

EXTENSIONS = {"text": "txt", "markdown": "md", "latex": "tex", "html": "html"}
T = TypeVar("T")


class Teacher:
    def __init__(self, options: dict[str, Any], desk: Desk) -> None:
        self.options, self.desk, self.state = options, desk, desk.session.state
        self.form, self.voice = options.get("format", "text"), self.state.voice

    def tell(self, text: str, place: Source | None = None) -> None:
        self.desk.take(Note(text, place or Source("")))

    def warn(self, text: str) -> None:
        self.desk.take(self.state.note(text))

    def report(self, remarks: Iterable[Remark]) -> None:
        for remark in remarks:
            self.tell(harmless(remark.text), remark.place)
            self.state.failed |= remark.is_error

    @contextmanager
    def reading(self, path: str) -> Iterator[None]:
        """An error meanwhile is said to be in that file, and no output may replace it."""
        self.desk.inputs.add(path)
        try:
            yield
        except InputError as error:
            raise InputError("in_file", name=path, problem=error.message(self.voice.settings.lang)) from None

    def counting(self, items: Iterable[T], total: int) -> Iterator[T]:
        """The items, with their count on a terminal."""
        waiting = self.desk.console.waiting
        with waiting.during(self.voice.text("session.working")):
            for done, item in enumerate(items, 1):
                waiting.message = self.voice.text("classroom.progress", done=done, total=total)
                yield item

    def document(
        self, title: str, sections: Callable[[], Iterable[Section]], form: str = "", header: str = ""
    ) -> Iterator[str]:
        settings = self.voice.settings
        page = Layout(settings.lang, settings.symbols, title=title, header=header or title)
        return document(form or self.form, sections, page)

    def write_all(
        self, folder: str, documents: dict[str, Iterable[str]], looks_own: Callable[[Path], bool] | None = None
    ) -> None:
        """Nothing is written if any of them would take the place of someone's file."""
        outputs, names = OutputFolder(folder), list(documents)
        outputs.check(names, self.desk.inputs, looks_own)
        with outputs.writing(names):
            for name in self.counting(names, len(names)):
                with files.replacing(os.path.join(folder, name)) as stream:
                    stream.writelines(documents[name])
