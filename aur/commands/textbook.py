"""The examples and exercises of the course texts, which are the sheets in examples/, and of the sheets loaded.

A line `%! ejemplo 1.4` or `%! ejercicio 1.6` starts an entry. Its rows are the statements that follow, each under
the settings that the file has made by then. The statements of a sheet without such lines are the rows of one entry.
"""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from aur.base import resources
from aur.base.errors import InputError
from aur.base.settings import Settings, whole_number
from aur.classroom.sheet import Sheet, read_sheet
from aur.commands import running
from aur.commands.dispatch import understand
from aur.commands.registry import Call, acts, is_command, named, reports
from aur.commands.request import Request
from aur.commands.state import State
from aur.events import Events
from aur.explain.lines import Block, Line, Report, Span, Table, result_report
from aur.explain.voice import Voice
from aur.messages import harmless
from aur.syntax.calls import as_number, glimpse
from aur.syntax.directives import Wording
from aur.syntax.sources import Source
from aur.syntax.statements import first_word

_GLIMPSE = 52


class Listing(NamedTuple):
    kind: str
    """"example" or "exercise"."""
    number: str
    part: int | None
    """Its place in the entry, from 1; None if it is the only row."""
    source: Source
    prelude: tuple[str, ...]
    """The statements that make its settings."""
    wording: Wording
    text: int
    """The number of its text. Loaded sheets come after the course texts."""
    topic: str
    """The title of a loaded sheet."""
    is_homework: bool = False

    def settings(self, base: Settings) -> Settings:
        for text in self.prelude:
            base = setting(text, base)
        return base

    def label(self, voice: Voice) -> str:
        name = voice.text(f"session.{self.kind}", number=self.number)
        return f"{name} ({self.part})" if self.part else name

    def heading(self, voice: Voice) -> str:
        return self.topic or voice.text(f"session.text_{self.source.file.removesuffix('.aur')}")

    def command(self, lang: str) -> str:
        return f"{named(self.kind)[0].name(lang)}({self.number}{f', {self.part}' if self.part else ''})"

    @property
    def place_in_a_sheet(self) -> Source | None:
        """None if it is one of the course texts'."""
        return self.source if self.topic else None

    @property
    def glimpse(self) -> str:
        return glimpse(self.source.text, _GLIMPSE)


def setting(text: str, before: Settings) -> Settings:
    call = understand(Request(text, before))
    assert isinstance(call, Call) and call.command.set
    return call.command.set(call)


def sheet_in(text: str, name: str) -> Sheet:
    def is_setting(statement: str) -> bool:
        return any(each.set or each.english == "seed" for each in named(first_word(statement)))

    return read_sheet(text, name, is_command, is_setting)


@lru_cache(maxsize=4)
def rows(loaded: tuple[tuple[str, str], ...] = ()) -> list[Listing]:
    """Every row of every entry, by number. An entry of a `loaded` sheet takes the place of any with its number."""
    if not loaded:
        names = [name for name in os.listdir(resources.folder("examples")) if name.endswith(".aur")]
        found = [row for name in names for row in _rows_of(sheet_in(resources.read("examples", name), name), 0, "")]
        return sorted(found, key=lambda row: (row.text, row.kind, row.number))
    (name, text), earlier = loaded[-1], rows(loaded[:-1])
    sheet = sheet_in(text, name)
    new = list(_rows_of(sheet, rows()[-1].text + len(loaded), harmless(sheet.title or os.path.basename(name))))
    return [*(row for row in earlier if row[:2] not in {each[:2] for each in new}), *new]


def _rows_of(sheet: Sheet, text: int, topic: str) -> Iterator[Listing]:
    entries: dict[tuple[str, str], list[Listing]] = {}
    prelude: tuple[str, ...] = ()
    for item in sheet.items:
        if item.is_setting:
            prelude += (item.source.text,)
            continue
        kind, number = item.entry or ("exercise", str(text))
        entry = entries.setdefault((kind, number), [])
        entry.append(
            Listing(
                kind=kind,
                number=number,
                part=len(entry) + 1,
                source=item.source,
                prelude=prelude,
                wording=item.wording,
                text=text or int(number[0]),
                topic=topic,
                is_homework=sheet.is_homework,
            )
        )
    for entry in entries.values():
        if len(entry) == 1:
            yield entry[0]._replace(part=None)
        else:
            yield from entry


def select(call: Call) -> list[Listing]:
    """The rows that `ejemplo(1.4)`, `ejercicio(1.6)` or `ejercicio(1.6, 3)` names. A row may be a letter too."""
    kind, number = call.command.english, call.word(0)
    name = f"{call.command.name(call.settings.lang)}({number})"
    entry = [row for row in rows(call.settings.sheets) if (row.kind, row.number) == (kind, number)]
    if not entry:
        raise InputError("no_such_entry", name=name)
    if entry[0].is_homework and call.settings.has_buttons:
        raise InputError("classroom.is_homework")
    if len(call.args) == 1:
        return entry
    part = call.word(1)
    try:
        return [entry[whole_number(as_number(part), 1, len(entry)) - 1]]
    except InputError:
        raise InputError("no_such_row", name=name, count=len(entry)) from None


@reports("ejercicios", "exercises", "textbook", 0, 1, "ejemplos", "examples")
def exercises(call: Call) -> Report:
    voice, lang, known = call.voice, call.settings.lang, rows(call.settings.sheets)
    text = call.whole_number(0, 1, known[-1].text) if call.args else 0
    chosen = [row for row in known if text in (0, row.text)]
    listing = _one_text if text else _numbers

    def blocks() -> list[Block]:
        listed: list[Block] = []
        for heading, group in groupby(chosen, key=lambda row: row.heading(voice)):
            listed.append(Line((Span(heading, "label"),)))
            listed += listing(list(group), voice)
        return listed if text else [*listed, Line(()), voice.line("session.one_text", 0, "aside")]

    return result_report(blocks, lambda: [{"command": row.command(lang), "input": row.source.text} for row in chosen])


def _numbers(text: Sequence[Listing], voice: Voice) -> Iterator[Block]:
    """Of its examples, and of its exercises."""
    for kind, group in groupby(text, key=lambda row: row.kind):
        numbers = []
        for number, count in Counter(row.number for row in group).items():
            has_parts = count > 1 and kind == "exercise"
            numbers.append(voice.text("session.parts", number=number, count=count) if has_parts else number)
        yield voice.line(f"session.{kind}_numbers", 1, numbers=", ".join(numbers))


def _one_text(text: Sequence[Listing], voice: Voice) -> Iterator[Block]:
    """Each part of an exercise has a row. An example has one, which starts like its first part."""
    table = []
    for row in text:
        if row.kind == "example" and row.part and not row.topic:
            if row.part > 1:
                continue
            row = row._replace(part=None)
        command = f"    {row.command(voice.settings.lang) + '.':<19}"
        table.append((voice.formula(command), voice.formula(row.glimpse)))
    yield Table((), tuple(table))


@acts("ejemplo", "example", "textbook", 1, 2)
@acts("ejercicio", "exercise", "textbook", 1, 2)
def run_entry(call: Call, state: State) -> Events:
    here = state.source
    for row in select(call):
        with state.own_settings(row.settings(state.settings)._replace(full=True)):
            yield from running.statement(
                here._replace(text=row.source.text), state, row.label(state.voice), row.wording
            )
