"""Verdicts in words, and the count of them that ends a file of graded answers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from aur.explain.lines import Line
from aur.explain.voice import Voice

_OWN_NAMES = ("not_substitution", "not_unifiable", "is_unifiable", "unread", "missing", "correct")


def verdict_name(verdict: str, voice: Voice) -> str:
    """Any other verdict is a kind of mistake."""
    return voice.text(f"grading.name_{verdict}" if verdict in _OWN_NAMES else f"mistakes.name_{verdict}")


def verdict_line(mistakes: Sequence[str], voice: Voice) -> Line:
    why = "; ".join(verdict_name(kind, voice) for kind in mistakes)
    return voice.line("grading.wrong", 0, "failure", why=why) if mistakes else voice.line("grading.right", 0, "success")


def tally(verdicts: Mapping[str, int], voice: Voice) -> list[Line]:
    wrong = [(verdict, count) for verdict, count in verdicts.items() if verdict != "correct"]
    lines = [voice.line("session.tally_row", 1, name=verdict_name(v, voice), count=count) for v, count in wrong]
    return [voice.line("session.tally", right=verdicts.get("correct", 0), total=sum(verdicts.values())), *lines]
