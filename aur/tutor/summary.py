"""What the student is told about one exercise, and about all of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

from aur.base.settings import ALGORITHMS, spell
from aur.explain.lines import Block, Line, Span, Table
from aur.explain.voice import Voice
from aur.tutor.coach import level_for, weak_spots
from aur.tutor.dialogue import Score
from aur.tutor.kinds.registry import KINDS, kinds_that_meet
from aur.tutor.progress import History, Record

_RECENT = 10
_SHOWN = 5
_GLIMPSE = 42


def closing(record: Record, score: Score, voice: Voice) -> list[Block]:
    if record.unaided:
        skipped_all_retyping = bool(score.retyped) and not any(score.retyped)
        return [voice.line("progress.not_retyped" if skipped_all_retyping else "progress.unaided", 0, "success")]
    ending = "copied" if record.outcome == "shown" and any(score.copied) else record.outcome
    counts = {"mistakes": sum(record.mistakes.values()), "hints": record.hints, "skipped": record.skipped}
    lines: list[Block] = [voice.line("progress.closing", ending=voice.text(f"progress.closing_{ending}"), **counts)]
    return lines + [_kind(kind, count, voice) for kind, count in record.mistakes.items()]


def method_name(method: str, voice: Voice) -> str:
    return (
        spell(ALGORITHMS, method, voice.settings.lang) if method in ALGORITHMS else voice.text(f"tasks.name_{method}")
    )


def mastery(records: Sequence[Record]) -> str:
    """Of one topic: "mastered" if its last two finished exercises were unaided, or else "started" or "new"."""
    finished = [record for record in records if record.outcome != "left"]
    if len(finished) >= 2 and all(record.unaided for record in finished[-2:]):
        return "mastered"
    return "started" if records else "new"


def totals(records: Sequence[Record]) -> dict[str, Any]:
    """The JSON `result` of `progreso.`"""
    mistakes: Counter[str] = Counter()
    for record in records:
        mistakes.update(record.mistakes)
    return {
        "exercises": len(records),
        "solved": sum(record.outcome == "solved" for record in records),
        "unaided": sum(record.unaided for record in records),
        "attempts": sum(record.attempts for record in records),
        "hints": sum(record.hints for record in records),
        "mistakes": dict(mistakes.most_common()),
        "weak_spots": weak_spots(records),
        "level": level_for(records),
        "topics": {
            method: mastery([each for each in records if each.method == method])
            for method, kind in KINDS.items()
            if kind.topic
        },
        "recent": [record._asdict() for record in records[-_RECENT:]],
    }


def overview(records: Sequence[Record], voice: Voice) -> list[Block]:
    if not records:
        return [voice.line("progress.nothing")]
    total = totals(records)
    blocks: list[Block] = [
        voice.line("progress.exercises", **{name: total[name] for name in ("exercises", "solved", "unaided")}),
        voice.line(
            "progress.replies",
            attempts=total["attempts"],
            mistakes=sum(total["mistakes"].values()),
            hints=total["hints"],
        ),
        Line(()),
        _table(records[-_SHOWN:], voice),
        Line(()),
    ]
    for status in ("mastered", "started", "new"):
        if names := [method_name(method, voice) for method, found in total["topics"].items() if found == status]:
            blocks.append(voice.line(f"progress.{status}", topics=", ".join(names)))
    if overcome := [kind for kind in total["mistakes"] if kinds_that_meet(kind) and kind not in total["weak_spots"]]:
        blocks.append(
            voice.line("progress.overcome", kinds="; ".join(voice.text(f"mistakes.name_{k}") for k in overcome))
        )
    if not total["weak_spots"]:
        return [*blocks, voice.line("progress.no_weak_spots", level=voice.text(f"progress.{total['level']}"))]
    spots = [_spot(place, kind, records, voice) for place, kind in enumerate(total["weak_spots"], 1)]
    return [*blocks, Line(()), voice.line("progress.weak_spots"), *spots, voice.line("progress.next")]


def _spot(place: int, kind: str, records: Sequence[Record], voice: Voice) -> Line:
    ago = next(ago for ago, record in enumerate(reversed(records)) if kind in record.mistakes)
    when = voice.text("progress.ago" if ago else "progress.just_now", count=ago)
    count = sum(record.mistakes.get(kind, 0) for record in records)
    return voice.line("progress.spot", 1, place=place, name=voice.text(f"mistakes.name_{kind}"), count=count, when=when)


def notes(history: History, voice: Voice) -> list[str]:
    """What was passed over in reading the file."""
    counts = {"damaged": history.damaged, "newer": history.newer}
    return [voice.text(f"progress.{name}", count=count) for name, count in counts.items() if count]


def _kind(kind: str, count: int, voice: Voice) -> Line:
    return voice.line("session.tally_row", 1, name=voice.text(f"mistakes.name_{kind}"), count=count)


def _table(records: Sequence[Record], voice: Voice) -> Table:
    def row(record: Record) -> tuple[tuple[Span, ...], ...]:
        text = record.exercise if len(record.exercise) <= _GLIMPSE else record.exercise[: _GLIMPSE - 1] + "…"
        cells: list[str | int] = [
            text,
            voice.text(f"progress.{record.outcome}"),
            sum(record.mistakes.values()),
            record.hints,
        ]
        return tuple(map(voice.formula, cells))

    header = tuple(voice.words(f"progress.column_{name}") for name in ("exercise", "outcome", "mistakes", "hints"))
    return Table(header, tuple(map(row, records)), right=(2, 3))
