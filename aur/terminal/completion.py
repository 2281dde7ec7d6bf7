"""What Tab offers: commands, their values, the numbers of the exercises, and file names."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document

from aur.base.settings import ALGORITHMS, LEVELS, plain, spell
from aur.commands import textbook
from aur.commands.help import example
from aur.commands.registry import Command, commands, named
from aur.explain.voice import Voice
from aur.tutor.kinds.registry import TOPIC_NAMES


class Completions(Completer):
    def __init__(self, voice: Callable[[], Voice]) -> None:
        self._voice = voice

    def get_completions(self, document: Document, complete_event: CompleteEvent) -> Iterator[Completion]:
        line, lang = document.current_line_before_cursor[-500:], self._voice().settings.lang
        inside = re.search(r"(\w+)\((?:\w+, *)*('?)([^()']*)$", line)
        found = named(inside[1]) if inside else []
        if inside and found and found[0].takes == "path":
            yield from PathCompleter(expanduser=True).get_completions(Document(inside[3]), complete_event)
        elif inside and found:
            for value in _values(found[0], lang):
                if plain(value).startswith(plain(inside[3])):
                    yield Completion(value, -len(inside[3]))
        elif start := re.search(r"(?:^|\.\s)\s*(\w*)$", line):
            for name, command in {command.name(lang): command for command in commands()}.items():
                if name.startswith(plain(start[1])):
                    yield Completion(name, -len(start[1]), display_meta=example(command, self._voice()))


def _values(command: Command, lang: str) -> list[str]:
    if command.english == "help":
        return list(dict.fromkeys(other.name(lang) for other in commands()))
    if command.english in ("example", "exercise"):
        return list(dict.fromkeys(row.number for row in textbook.rows() if row.kind == command.english))
    choices = {"generate": LEVELS | TOPIC_NAMES, "practice": LEVELS | ALGORITHMS | TOPIC_NAMES}.get(
        command.english, command.choices or {}
    )
    return [spell(choices, value, lang) for value in choices]
