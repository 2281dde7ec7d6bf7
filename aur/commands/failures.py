"""An error as the event that reports it."""

from __future__ import annotations

from aur.base.errors import InputError
from aur.commands.registry import named
from aur.commands.state import State
from aur.events import Failure
from aur.syntax.sources import Source


def failure(source: Source, error: InputError, state: State) -> Failure:
    state.failed = True
    if any(command.grades for command in named(source.text[:20].partition("(")[0])):
        state.verdicts["unread"] += 1  # a tally that left it out would miscount the class
    return Failure(source, error, error.message(state.settings.lang))
