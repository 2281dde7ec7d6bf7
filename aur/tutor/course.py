"""The course and its glossary, and where a student is in them."""

from __future__ import annotations

import json
from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache, lru_cache

from aur.base import resources
from aur.base.settings import LANGUAGES, Settings, plain
from aur.syntax.lessons import Lesson, read_lessons
from aur.tutor.progress import Record

PLACES_FILE = "course.json"
PLACES_VERSION = 1
Places = dict[str, int]
"""For each lesson that was left, the place of the part to go on from. The one left last comes last."""


@cache
def _shipped(name: str, lang: str) -> list[Lesson]:
    return read_lessons(resources.read("examples", f"curso/{name}.{lang}.txt"))


_own = lru_cache(maxsize=2)(read_lessons)


def lessons(settings: Settings) -> list[Lesson]:
    return _own(settings.course) if settings.course else _shipped("curso", settings.lang)


def glossary(lang: str) -> list[Lesson]:
    return _shipped("glosario", lang)


def lesson_named(word: str, settings: Settings) -> Lesson | None:
    """By its number, its title or one of its names in any language, or else by a term that it teaches."""
    own = lessons(settings)
    others = [] if settings.course else [_shipped("curso", lang) for lang in LANGUAGES]
    if found := next((lesson for lesson in own if str(lesson.number) == word), None) or _named(word, own, others):
        return found
    entry = entry_named(word, settings.lang)
    return _named(entry.lesson, own, []) if entry else None


def entry_named(word: str, lang: str) -> Lesson | None:
    """A plural finds its singular."""
    others = [glossary(other) for other in LANGUAGES]
    singulars = (" ".join(each.removesuffix(ending) for each in word.split()) for ending in ("", "s", "es"))
    return next(filter(None, (_named(singular, glossary(lang), others) for singular in singulars)), None)


def entry_near(word: str, lang: str) -> Lesson | None:
    """The one, in this language, whose name is closest to a mistyped one, or else whose title has those words."""
    entries = {_key(name): entry for entry in glossary(lang) for name in (entry.title, *entry.names[1:])}
    if close := get_close_matches(_key(word[:60]), entries, n=1, cutoff=0.8):
        return entries[close[0]]
    return next((entry for entry in glossary(lang) if " " in word and _key(word) in _key(entry.title)), None)


def _named(word: str, own: Sequence[Lesson], others: Sequence[Sequence[Lesson]]) -> Lesson | None:
    for lesson in (lesson for each in (own, *others) for lesson in each):
        if _key(word) in map(_key, (lesson.title, *lesson.names)):
            return next((each for each in own if each.name == lesson.name), None)
    return None


def _key(name: str) -> str:
    return plain(name).replace("_", "").replace("-", "")


def lesson_on(mistake: str, settings: Settings) -> Lesson | None:
    return next((lesson for lesson in lessons(settings) if mistake in lesson.mistakes), None)


# What the student has done


def source_of(lesson: Lesson, is_final: bool) -> str:
    """That of the record of one of its exercises."""
    return f"lesson {lesson.name} final" if is_final else f"lesson {lesson.name}"


def passes(record: Record, lesson: Lesson) -> bool:
    return record.unaided and record.source == source_of(lesson, is_final=True)


def is_passed(lesson: Lesson, records: Sequence[Record]) -> bool:
    return any(passes(record, lesson) for record in records)


def status(lesson: Lesson, records: Sequence[Record], places: Places) -> str:
    if is_passed(lesson, records):
        return "passed"
    return "started" if lesson.name in places else "new"


def read_places(data: bytes) -> Places:
    """Whatever cannot be read is passed over: it costs only the place in a lesson."""
    try:
        saved = json.loads(data)
        places = saved["places"] if saved["version"] == PLACES_VERSION else {}
        return {name: place for name, place in places.items() if type(place) is int and place >= 0}
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        return {}


def written_places(places: Places) -> bytes:
    return json.dumps({"version": PLACES_VERSION, "places": places}).encode("ascii") + b"\n"
