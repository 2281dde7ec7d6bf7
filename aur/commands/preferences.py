"""The settings that a student keeps for later runs of the REPL. docs/commands.md has the format."""

from __future__ import annotations

import json
from collections.abc import Container
from typing import Any

from aur.base.errors import InputError
from aur.base.settings import ALGORITHMS, COMPOSITIONS, LANGUAGES, LARGEST_LIMIT, MODES, NOTATIONS, Settings
from aur.syntax.names import read_convention

VERSION = 1
FILE = "settings.json"
_SAVED = [name for name in Settings._fields if name not in ("sheets", "program", "course", "has_buttons")]
_CHOICES = {
    "algorithm": ALGORITHMS,
    "notation": NOTATIONS,
    "lang": LANGUAGES,
    "composition": COMPOSITIONS,
    "mode": MODES,
}


def written(settings: Settings) -> bytes:
    return (
        json.dumps({"version": VERSION, **{name: getattr(settings, name) for name in _SAVED}}, indent=2) + "\n"
    ).encode()


def restored(data: bytes, settings: Settings, given: Container[str]) -> Settings:
    """The settings, with the saved value of each one that was not `given`. What cannot be read is passed over."""
    try:
        saved = dict(json.loads(data))
    except (ValueError, TypeError, RecursionError):
        return settings
    names = [name for name in _SAVED if name in saved and name not in given]
    return settings._replace(**{name: saved[name] for name in names if _is_valid(name, saved[name])})


def _is_valid(name: str, value: Any) -> bool:
    if name == "max_steps":
        return value is None or (type(value) is int and 1 <= value <= LARGEST_LIMIT)
    if type(value) is not type(Settings._field_defaults[name]):
        return False
    if name != "variables":
        return name not in _CHOICES or value in _CHOICES[name]
    try:
        return bool(read_convention(value) == value)
    except InputError:
        return False
