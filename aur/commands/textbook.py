"""The examples and exercises of the course texts. The files in examples/ are their one source.

A line `%! ejemplo 1.4` or `%! ejercicio 1.6` starts an entry. Its rows are the statements that follow, each under
the settings that the file has made by then.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from typing import NamedTuple

from aur.base import resources
from aur.base.errors import InputError
from aur.base.settings import Settings, whole_number
from aur.commands import running
from aur.commands.dispatch import understand
from aur.commands.registry import Call, acts, named, reports
from aur.commands.request import Request
from aur.commands.state import State
from aur.events import Events
from aur.explain.lines import Block, Line, Report, Span, Table, result_report
from aur.explain.voice import Voice
from aur.syntax.directives import LANGUAGE_OF, Wording
from aur.syntax.script import Script, Source, title

_KINDS = {"ejemplo": "example", "ejercicio": "exercise"}
_GLIMPSE = 52


class Row(NamedTuple):
    kind: str
    """"example" or "exercise"."""
    number: str
    part: int | None
    """Its place in the entry, from 1; None if it is the only row."""
    source: Source
    prelude: tuple[str, ...]
    """The statements that make its settings."""
    wording: Wording

    def settings(self, base: Settings) -> Settings:
        for text in self.prelude:
            call = understand(Request(text, base))
            assert isinstance(call, Call) and call.command.set
            base = call.command.set(call)
        return base

    def label(self, voice: Voice) -> str:
        name = voice.text(f"session.{self.kind}", number=self.number)
        return f"{name} ({self.part})" if self.part else name


@cache
def rows() -> list[Row]:
    """Every row of every entry, by number."""
    names = [name for name in os.listdir(resources.folder("examples")) if name.endswith(".aur")]
    found = [row for name in names for row in _rows_of(name)]
    return sorted(found, key=lambda row: (row.number[0], row.kind, row.number))


def _rows_of(name: str) -> Iterator[Row]:
    text = resources.read("examples", name)
    marked = {n: line[2:].split(maxsplit=1) for n, line in enumerate(text.splitlines(), 1) if line.startswith("%!")}
    labels = {number: words for number, words in marked.items() if words[0] in _KINDS}
    last = 0
    entries: dict[int, list[Row]] = {}
    prelude: tuple[str, ...] = ()
    for source in Script.of(text, name):
        if any(command.set for command in named(re.split(r"\W", source.text)[0])):
            prelude += (source.text,)
            continue
        start = max(number for number in labels if number < source.line)
        entry = entries.setdefault(start, [])
        said = [words for number, words in marked.items() if last < number < source.line and words[0] in LANGUAGE_OF]
        wording = tuple((LANGUAGE_OF[word], sentence) for word, sentence in said)
        entry.append(Row(_KINDS[labels[start][0]], labels[start][1], len(entry) + 1, source, prelude, wording))
        last = source.line
    for entry in entries.values():
        yield from entry if len(entry) > 1 else [entry[0]._replace(part=None)]


def select(call: Call) -> list[Row]:
    """The rows that `ejemplo(1.4)`, `ejercicio(1.6)` or `ejercicio(1.6, 3)` names. A row may be a letter too."""
    kind, number = call.command.english, call.word(0)
    name = f"{call.command.name(call.settings.lang)}({number})"
    entry = [row for row in rows() if (row.kind, row.number) == (kind, number)]
    if not entry:
        raise InputError("no_such_entry", name=name)
    if len(call.args) == 1:
        return entry
    part = call.word(1)
    try:
        return [entry[whole_number(str(ord(part) - 96) if re.fullmatch("[a-z]", part) else part, 1, len(entry)) - 1]]
    except InputError:
        raise InputError("no_such_row", name=name, count=len(entry)) from None


def _glimpse(row: Row) -> str:
    statement = title(row.source.text).removeprefix("elegir(")
    return statement if len(statement) <= _GLIMPSE + 1 else statement[:_GLIMPSE] + "…"


@reports("ejercicios", "exercises", "textbook", 0, 1, "ejemplos", "examples")
def exercises(call: Call) -> Report:
    voice = call.voice
    text = str(call.whole_number(0, 1, int(rows()[-1].number[0]))) if call.args else ""
    chosen = [row for row in rows() if row.number.startswith(text)]

    def command_for(row: Row) -> str:
        part = f", {row.part}" if row.part else ""
        return f"{named(row.kind)[0].name(voice.settings.lang)}({row.number}{part})"

    def blocks() -> list[Block]:
        listed: list[Block] = []
        for file, group in groupby(chosen, key=lambda row: row.source.file):
            table = [
                (voice.formula(f"    {command_for(row) + '.':<19}"), voice.formula(_glimpse(row))) for row in group
            ]
            topic = Line((Span(voice.text(f"session.text_{file.removesuffix('.aur')}"), "label"),))
            listed += [*[Line(())] * bool(listed), topic, Table((), tuple(table))]
        return listed if text else [*listed, Line(()), voice.line("session.one_text", 0, "aside")]

    return result_report(blocks, lambda: [{"command": command_for(row), "input": row.source.text} for row in chosen])


@acts("ejemplo", "example", "textbook", 1, 2)
@acts("ejercicio", "exercise", "textbook", 1, 2)
def run_entry(call: Call, state: State) -> Events:
    here = state.source
    for row in select(call):
        with state.own_settings(row.settings(state.settings)._replace(full=True)):
            yield from running.statement(
                here._replace(text=row.source.text), state, row.label(state.voice), row.wording
            )
