"""The work done so far, kept as the statements that led to it, so that it can be told again in any format."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from itertools import chain
from tempfile import SpooledTemporaryFile
from typing import NamedTuple

from aur.explain.lines import Frame, Report, Section, note_lines
from aur.explain.unification import stated
from aur.formats import Page, document, jsonlines
from aur.interpreter import Request, answer
from aur.messages import harmless, say
from aur.settings import ALGORITHMS, Settings, spell
from aur.syntax.rewriting import without_comments

_IN_MEMORY = 64 * 1024
_TITLE = 4_000


class Entry(NamedTuple):
    request: Request
    label: str = ""
    is_work: bool = True
    """False for help and lists, which `exportar` leaves out."""


class Journal:
    """Spills to a temporary file, so that memory stays flat however many statements run."""

    def __init__(self) -> None:
        self._file = SpooledTemporaryFile(_IN_MEMORY, "w+", encoding="ascii")  # noqa: SIM115 (lives as long as self)
        self.work_done = 0

    def close(self) -> None:
        self._file.close()

    def add(self, entry: Entry) -> None:
        text, settings, seed, picks, tally, previous = entry.request
        self._file.write(json.dumps([text, settings, seed, list(picks.items()), tally, previous, *entry[1:]]) + "\n")
        self.work_done += entry.is_work

    def entries(self) -> Iterator[Entry]:
        self._file.seek(0)
        try:
            for line in self._file:
                text, settings, seed, picks, tally, previous, label, is_work = json.loads(line)
                yield Entry(Request(text, Settings(*settings), seed, dict(picks), tally, previous), label, is_work)
        finally:
            self._file.seek(0, 2)

    def retell(self, format_name: str, page: Page, only_work: bool) -> Iterator[str]:
        """Everything again, as one document."""

        def reports() -> Iterator[tuple[Entry, Report]]:
            for entry in self.entries():
                if entry.is_work or not only_work:
                    settings = entry.request.settings._replace(lang=page.lang, pause=False)
                    settings = settings._replace(trees=settings.trees or format_name == "html")
                    yield entry, answer(entry.request._replace(settings=settings))

        if format_name == "json":
            return (jsonlines.line(jsonlines.record(e.request.text, r)) for e, r in reports() if not e.request.tally)
        return document(format_name, lambda: (_section(*told, page.lang) for told in reports()), page)


def _section(entry: Entry, report: Report, lang: str) -> Section:
    """A problem is headed by its clean form, whatever was typed, and by its algorithm if one was chosen."""
    statement, labels, algorithm = entry.request.text, [entry.label], entry.request.settings.algorithm
    statement = report.read or statement
    if report.problem:
        statement = "".join(span.text for span in stated(report.problem, entry.request.voice))
        if algorithm != "auto":
            labels.append(say(lang, "session.algorithm", name=spell(ALGORITHMS, algorithm, lang)))
    label = ", ".join(filter(None, labels))
    frames = chain([Frame(note_lines(report.doubts, lang))], report.lazily())
    return Section(title(statement), label[:1].upper() + label[1:], frames, report.notes)


def title(statement: str) -> str:
    """A statement on one line, without the comments that would then hide its end."""
    short = statement[:_TITLE]
    if "\n" in short:
        short = without_comments(short)
    return harmless(re.sub(r"\s*\n\s*", " ", short)) + "…" * (len(statement) > _TITLE)
