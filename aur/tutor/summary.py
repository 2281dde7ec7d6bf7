"""What the student is told about one exercise, and about all of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

from aur.explain.lines import Block, Line, Span, Table
from aur.explain.voice import Voice
from aur.tutor.coach import level_for, weak_spots
from aur.tutor.progress import History, Record

_RECENT = 10
_GLIMPSE = 43


def closing(record: Record, voice: Voice) -> list[Block]:
    if record.unaided:
        return [voice.line("progress.unaided", 0, "success")]
    counts = {"mistakes": sum(record.mistakes.values()), "hints": record.hints, "skipped": record.skipped}
    lines: list[Block] = [
        voice.line("progress.closing", ending=voice.text(f"progress.closing_{record.outcome}"), **counts)
    ]
    return lines + [_kind(kind, count, voice) for kind, count in record.mistakes.items()]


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
        _table(records[-_RECENT:], voice),
        Line(()),
    ]
    if not total["weak_spots"]:
        return [*blocks, voice.line("progress.no_weak_spots", level=voice.text(f"progress.{total['level']}"))]
    spots = [_kind(kind, total["mistakes"][kind], voice) for kind in total["weak_spots"]]
    return [*blocks, voice.line("progress.weak_spots"), *spots, voice.line("progress.next")]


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
