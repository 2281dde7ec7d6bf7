"""The count of verdicts that ends a file of graded answers."""

from __future__ import annotations

from collections.abc import Mapping

from aur.explain.lines import Block, Report, result_report
from aur.explain.voice import Voice


def tally_report(verdicts: Mapping[str, int], voice: Voice) -> Report:
    def blocks() -> list[Block]:
        wrong = [(verdict, count) for verdict, count in verdicts.items() if verdict != "correct"]
        lines = [voice.line("session.tally_row", 1, name=voice.text(f"session.{v}"), count=count) for v, count in wrong]
        return [voice.line("session.tally", right=verdicts.get("correct", 0), total=sum(verdicts.values())), *lines]

    return result_report(blocks, lambda: dict(verdicts))
