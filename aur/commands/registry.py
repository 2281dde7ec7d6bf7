"""The one list of commands, which gives dispatch, help and completion."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any, Literal, NamedTuple

from aur.base.errors import InputError
from aur.base.settings import Choices, Settings, choose, plain, spell
from aur.commands.request import Posed, Request
from aur.commands.state import State
from aur.events import Events
from aur.explain.lines import Report
from aur.explain.notes import notes_on_terms
from aur.explain.voice import Voice
from aur.messages import say
from aur.syntax.arguments import Arguments
from aur.syntax.refusals import foreign
from aur.terms import Term

Chapter = Literal["textbook", "tutor", "views", "operations", "logic", "settings", "session"]
Takes = Literal["terms", "formulas", "goal", "path", "exercise", "exercise and answer"]
Action = Callable[["Call", State], Events]
Reporter = Callable[["Call"], Report]
Setter = Callable[["Call"], Settings]
ANY = 2**31


class Command(NamedTuple):
    """Its help is in the catalogue: `help.<english>` says what it does, and `help.<english>_example` shows it."""

    spanish: str
    english: str
    group: Chapter
    arguments: tuple[int, int]
    """The fewest and the most it takes."""
    report: Reporter | None = None
    """An answer that depends only on the call, so it can be exported."""
    act: Action | None = None
    """Or something done to the session. A command with both gathers what its report needs."""
    pose: Callable[[Call], Posed] | None = None
    """Or a problem."""
    set: Setter | None = None
    """For a setting: the settings after it."""
    aliases: tuple[str, ...] = ()
    choices: Choices | None = None
    """The values that complete its argument."""
    random: bool = False
    """Whether its report uses the request's seed."""
    grades: bool = False
    """Whether it grades an answer, so that a tally counts it even when it cannot be read."""
    takes: Takes = "terms"
    """What its arguments are, which says how they are read."""
    fits: Callable[[Call], bool] | None = None
    """Where two commands share a name: whether a call is meant for this one."""

    @property
    def is_work(self) -> bool:
        return self.group not in ("textbook", "session")

    @property
    def names(self) -> tuple[str, ...]:
        return self.spanish, self.english, *self.aliases

    def name(self, lang: str) -> str:
        return self.spanish if lang == "es" else self.english

    def misuse(self, lang: str) -> InputError:
        return InputError("usage", usage=say(lang, f"help.{self.english}_example"))


MODULES = (
    "operations",
    "help",
    "settings",
    "textbook",
    "grading",
    "generating",
    "practice",
    "learning",
    "files",
    "handing_in",
    "resolution",
    "programs",
    "logic",
)
"""Importing one registers its commands. That waits until one is named, since a plain problem starts faster."""
_REGISTERED: list[Command] = []


def register(command: Command) -> None:
    _REGISTERED.append(command)


@cache
def commands() -> list[Command]:
    modules = [import_module(f"aur.commands.{name}").__name__ for name in MODULES]
    return sorted(_REGISTERED, key=lambda each: modules.index((each.report or each.act or each.pose).__module__))


def named(name: str) -> list[Command]:
    """The commands with this name in either language. `arbol` is both a switch and a view."""
    name = plain(name)
    import_module("aur.commands.resolution")  # for start-up: these need none of the others
    found = [command for command in _REGISTERED if name in command.names]
    is_of_formulas = any(command.takes == "formulas" for command in found)
    return found if is_of_formulas else [command for command in commands() if name in command.names]


def is_command(name: str) -> bool:
    return bool(named(name))


def nearest(name: str, lang: str, strictly: bool = False) -> str | None:
    """What to type, in this language, for a mistyped name: the closest command, or the setting that has that value."""
    from difflib import get_close_matches  # for start-up

    if len(name) <= 2:
        return None
    if not strictly:
        for command in commands():
            if command.set and command.choices and (value := choose(command.choices, name)):
                return f"{command.name(lang)}({spell(command.choices, value, lang)})"
    by_name = {known: command for command in commands() for known in (command.spanish, command.english)}
    close = get_close_matches(plain(name[:40]), by_name, n=1, cutoff=0.8 if strictly else 0.65)
    return by_name[close[0]].name(lang) if close else None


def reports(
    spanish: str, english: str, group: Chapter, fewest: int, most: int, *aliases: str, **traits: Any
) -> Callable[[Reporter], Reporter]:
    """Register a command that answers."""

    def add(handler: Reporter) -> Reporter:
        register(Command(spanish, english, group, (fewest, most), report=handler, aliases=aliases, **traits))
        return handler

    return add


def acts(
    spanish: str, english: str, group: Chapter, fewest: int, most: int, *aliases: str, **traits: Any
) -> Callable[[Action], Action]:
    """Register a command that does something to the session."""

    def add(handler: Action) -> Action:
        register(Command(spanish, english, group, (fewest, most), act=handler, aliases=aliases, **traits))
        return handler

    return add


@dataclass(frozen=True)
class Call(Arguments):
    """A command with its arguments."""

    command: Command
    request: Request
    typed_name: str = ""
    exercise: Call | None = None
    """The call that its first argument is, as in `practica(componer(S1, S2))`."""

    @property
    def settings(self) -> Settings:
        return self.request.settings

    @property
    def voice(self) -> Voice:
        return self.request.voice

    def report(self) -> Report:
        assert self.command.report is not None
        try:
            return self.command.report(self)
        except InputError as error:
            raise (self.reading.loose and foreign(self.reading.source)) or error from None

    def about(self, terms: Sequence[Term], report: Report, statement: Callable[[], str] | None = None) -> Report:
        """The report, with the terms that it is about and the notes on them."""
        notes = [*notes_on_terms(terms, self.voice, arithmetic=False), *report.notes]
        return report._replace(notes=notes, terms=terms, statement=statement)

    def misuse(self) -> InputError:
        return self.command.misuse(self.settings.lang)

    def statement(self, *arguments: str) -> str:
        """The call with its arguments respelled."""
        return f"{self.typed_name}({', '.join(arguments)})"
