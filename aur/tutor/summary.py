"""What the student is told about one exercise, and about all of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

from aur.base.settings import ALGORITHMS, spell
from aur.events import Key
from aur.explain.lines import Block, Line, Span, Table
from aur.explain.voice import Voice
from aur.messages import names_in
from aur.syntax.lessons import Lesson
from aur.tutor import course
from aur.tutor.advice import Advice, mastery
from aur.tutor.coach import chances_passed_up, level_for, weak_spots
from aur.tutor.dialogue import Score
from aur.tutor.kinds.registry import KINDS, kinds_that_meet
from aur.tutor.progress import History, Record

_RECENT = 10
_SHOWN = 5
_SPOTS = 3
_GLIMPSE = 42


def closing(record: Record, score: Score, voice: Voice) -> list[Block]:
    if record.unaided:
        skipped_all_retyping = bool(score.retyped) and not any(score.retyped)
        return [voice.line("progress.not_retyped" if skipped_all_retyping else "progress.unaided", 0, "success")]
    ending = "copied" if record.outcome == "shown" and any(score.copied) else record.outcome
    counts = {"mistakes": sum(record.mistakes.values()), "hints": record.hints, "skipped": record.skipped}
    lines: list[Block] = [voice.line("progress.closing", ending=voice.text(f"progress.closing_{ending}"), **counts)]
    return lines + [_kind(kind, count, record, voice) for kind, count in record.mistakes.items()]


def method_name(method: str, voice: Voice) -> str:
    return (
        spell(ALGORITHMS, method, voice.settings.lang) if method in ALGORITHMS else voice.text(f"tasks.name_{method}")
    )


def topic_title(method: str, voice: Voice) -> str:
    """As a heading."""
    name = voice.text(f"tasks.title_{method}") if method in ALGORITHMS else method_name(method, voice)
    return name[0].upper() + name[1:]


def practised(record: Record, voice: Voice) -> list[Block]:
    """What a solved exercise has shown that the student knows."""
    if record.outcome != "solved":
        return []
    avoided = [kind for kind in record.chances or () if kind not in record.mistakes] if not record.skipped else []
    heading = voice.line("tutor.practised", topic=topic_title(record.method, voice))
    return [heading, *_mistakes("tutor.avoided", avoided, voice)]


def learnt(lesson: Lesson, voice: Voice) -> list[Block]:
    return [voice.line("tutor.learnt", topic=lesson.title), *_mistakes("tutor.forewarned", lesson.mistakes, voice)]


def _mistakes(heading: str, kinds: Sequence[str], voice: Voice) -> list[Block]:
    known = [kind for kind in kinds if f"name_{kind}" in names_in(voice.settings.lang, "mistakes")]
    items = [Line((Span("· "), *voice.words(f"mistakes.name_{kind}")), 1) for kind in known[:_SPOTS]]
    return [voice.line(heading), *items] if items else []


def key_to(lesson: Lesson, voice: Voice) -> Key:
    return Key(voice.text("tutor.key_lesson", number=lesson.number, title=lesson.title), f"learn({lesson.number})")


def totals(records: Sequence[Record]) -> dict[str, Any]:
    """The JSON `result` of `progreso.`"""
    mistakes: Counter[str] = Counter()
    for record in records:
        mistakes.update(record.mistakes)
    weak = weak_spots(records)
    return {
        "exercises": len(records),
        "solved": sum(record.outcome == "solved" for record in records),
        "unaided": sum(record.unaided for record in records),
        "attempts": sum(record.attempts for record in records),
        "hints": sum(record.hints for record in records),
        "mistakes": dict(mistakes.most_common()),
        "weak_spots": weak,
        "overcome": [kind for kind in mistakes if kinds_that_meet(kind) and kind not in weak],
        "level": level_for(records),
        "topics": {method: mastery(method, records) for method, kind in KINDS.items() if kind.topic},
        "recent": [record._asdict() for record in records[-_RECENT:]],
    }


def overview(records: Sequence[Record], voice: Voice) -> list[Block]:
    """It fits a small screen, with the advice after it."""
    if not records:
        return [voice.line("progress.nothing")]
    total, lessons = totals(records), course.lessons(voice.settings)
    counts = {name: total[name] for name in ("exercises", "solved", "unaided", "attempts", "hints")}
    passed = sum(course.is_passed(lesson, records) for lesson in lessons)
    blocks: list[Block] = [
        voice.line("progress.exercises", **counts),
        voice.line("progress.replies", mistakes=sum(total["mistakes"].values()), **counts),
        voice.line("course.lessons_passed", passed=passed, count=len(lessons)),
        Line(()),
        _table(records[-_SHOWN:], voice),
        Line(()),
    ]
    for status in ("mastered", "started"):
        if names := [method_name(method, voice) for method, found in total["topics"].items() if found == status]:
            blocks.append(voice.line(f"progress.{status}", topics=", ".join(names)))
    if total["overcome"]:
        kinds = "; ".join(voice.text(f"mistakes.name_{kind}") for kind in total["overcome"])
        blocks.append(voice.line("progress.overcome", kinds=kinds))
    if not total["weak_spots"]:
        return [*blocks, voice.line("progress.no_weak_spots")]
    spots = [_spot(place, kind, records, voice) for place, kind in enumerate(total["weak_spots"], 1)]
    more = [voice.line("progress.more_spots", 1, count=len(spots) - _SPOTS)] if len(spots) > _SPOTS else []
    return [*blocks, voice.line("progress.weak_spots"), *spots[:_SPOTS], *more]


def advice_line(advice: Advice, records: Sequence[Record], voice: Voice) -> Line:
    values: dict[str, str | int] = {"days": advice.days, "level": voice.text(f"progress.{level_for(records)}")}
    if advice.lesson:
        values |= {"number": advice.lesson.number, "title": advice.lesson.title}
    if advice.method:
        values["topic"] = method_name(advice.method, voice)
    return voice.line(f"course.next_{advice.reason}", 0, "text", **values)


def _spot(place: int, kind: str, records: Sequence[Record], voice: Voice) -> Line:
    count, name = sum(record.mistakes.get(kind, 0) for record in records), voice.text(f"mistakes.name_{kind}")
    return voice.line("progress.spot", 1, place=place, name=name, count=count, done=chances_passed_up(kind, records))


def notes(history: History, voice: Voice) -> list[str]:
    """What was passed over in reading the file."""
    counts = {"damaged": history.damaged, "newer": history.newer}
    return [voice.text(f"progress.{name}", count=count) for name, count in counts.items() if count]


def _kind(kind: str, count: int, record: Record, voice: Voice) -> Line:
    """With the way to its lesson, unless the student is in one."""
    name, lesson = voice.text(f"mistakes.name_{kind}"), course.lesson_on(kind, voice.settings)
    if lesson is None or record.is_of_a_lesson:
        return voice.line("session.tally_row", 1, name=name, count=count)
    return voice.line("progress.with_its_lesson", 1, name=name, count=count, number=lesson.number)


def lesson_pointer(mistake: str, voice: Voice) -> list[Block]:
    lesson = course.lesson_on(mistake, voice.settings)
    return [voice.line("course.explained_in", 0, "aside", number=lesson.number, title=lesson.title)] if lesson else []


def _table(records: Sequence[Record], voice: Voice) -> Table:
    def row(record: Record) -> tuple[tuple[Span, ...], ...]:
        text = f"{record.place_in_the_texts} {record.exercise}".lstrip()
        text = text if len(text) <= _GLIMPSE else text[: _GLIMPSE - 1] + "…"
        cells: list[str | int] = [
            text,
            voice.text(f"progress.{record.outcome}"),
            sum(record.mistakes.values()),
            record.hints,
        ]
        return tuple(map(voice.formula, cells))

    header = tuple(voice.words(f"progress.column_{name}") for name in ("exercise", "outcome", "mistakes", "hints"))
    return Table(header, tuple(map(row, records)), right=(2, 3))
