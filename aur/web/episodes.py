"""What outlasts a reload: not the session, but the inputs that lead to it. docs/web.md has the format."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from aur.base.settings import Settings
from aur.commands import preferences
from aur.commands.state import State
from aur.tutor import course, progress
from aur.web import depth
from aur.web.markup import Message

VERSION = 1
VISIT_FILE, ACTIVITY_FILE = "visit.json", "activity.json"
DAMAGE = (ValueError, TypeError, KeyError, AttributeError, RecursionError)
"""What reading a file that is not ours may raise."""
_FLAGS = ("is_seeded", "moved_on", "asked_variables")


@dataclass
class Episode:
    """Some statements, all that decided what they did, and the replies to what they asked."""

    text: str
    is_a_link: bool
    settings: Message
    random: Any
    flags: dict[str, bool]
    progress: int
    """How long the progress was. It only grows, so its start is enough to have it back."""
    places: str
    replies: list[str | None] = field(default_factory=list)

    def prepare(self, state: State, site: Settings) -> None:
        """Put the state as it was."""
        state.settings = with_changes(site, self.settings)
        for name in _FLAGS:
            setattr(state, name, self.flags[name])
        if state.is_seeded:
            version, numbers, gauss = self.random
            state.random.setstate((version, tuple(numbers), gauss))
        else:
            state.random.seed(self.random)

    def stored_then(self, now: Mapping[str, str]) -> dict[str, str]:
        return {**now, progress.FILE: now.get(progress.FILE, "")[: self.progress], course.PLACES_FILE: self.places}


def begin(text: str, is_a_link: bool, state: State, site: Settings, stored: Mapping[str, str]) -> Episode:
    """A seed is far shorter than a generator's state, so one is drawn unless the student has given one."""
    episode = Episode(
        text=text,
        is_a_link=is_a_link,
        settings=changes(site, state.settings),
        random=state.random.getstate() if state.is_seeded else state.random.getrandbits(48),
        flags={name: getattr(state, name) for name in _FLAGS},
        progress=len(stored.get(progress.FILE, "")),
        places=stored.get(course.PLACES_FILE, ""),
    )
    episode.prepare(state, site)
    return episode


def changes(before: Settings, after: Settings) -> Message:
    found = {name: value for name, value in after._asdict().items() if value != getattr(before, name)}
    if "sheets" in found:
        found["sheets"] = [sheet for sheet in after.sheets if sheet not in before.sheets]
    return found


def with_changes(settings: Settings, values: Message) -> Settings:
    """Values that are not settings are passed over, so they may come from anywhere."""
    settings = preferences.restored(json.dumps(values).encode(), settings, ())
    if isinstance(program := values.get("program"), str) and depth.is_safe(program):
        settings = settings._replace(program=program)
    if isinstance(lessons := values.get("course"), str):
        settings = settings._replace(course=lessons)
    sheets = dict(settings.sheets) | dict(values.get("sheets", ()))
    return settings._replace(sheets=tuple(sheets.items()))


def written(**fields: object) -> str:
    return json.dumps({"version": VERSION, **fields}, default=vars)


def read(text: str) -> Message:
    """Nothing, if it is damaged or of another version."""
    try:
        saved = dict(json.loads(text))
    except DAMAGE:
        return {}
    return saved if saved.get("version") == VERSION else {}
