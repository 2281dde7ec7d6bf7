"""The count of verdicts that ends a file of graded answers."""

from __future__ import annotations

from collections.abc import Mapping

from aur.explain.lines import Line
from aur.explain.voice import Voice


def tally(verdicts: Mapping[str, int], voice: Voice) -> list[Line]:
    wrong = [(verdict, count) for verdict, count in verdicts.items() if verdict != "correct"]
    lines = [voice.line("session.tally_row", 1, name=voice.text(f"session.{v}"), count=count) for v, count in wrong]
    return [voice.line("session.tally", right=verdicts.get("correct", 0), total=sum(verdicts.values())), *lines]
