"""The report that lists generated problems."""

from __future__ import annotations

from collections.abc import Sequence

from aur.base.settings import ALGORITHMS, LEVELS, spell
from aur.explain.lines import Block, Frame, Line, Report, Span
from aur.explain.voice import Voice
from aur.syntax.names import convention_text


def batch_report(statements: Sequence[str], level: str, needs: Sequence[str], voice: Voice) -> Report:
    """Only statements and a comment, so that the text can be fed back. `needs` are the settings that they rely on."""
    settings, lang = voice.settings, voice.settings.lang
    values = {
        "variables": convention_text(settings.variables, lang),
        "notation": f"'{settings.notation}'",
        "algorithm": spell(ALGORITHMS, settings.algorithm, lang),
    }
    prelude = [f"{voice.text(f'tasks.call_{name}')}({values[name]})" for name in needs]

    def blocks() -> list[Block]:
        heading = voice.line("grading.batch", 0, "aside", level=spell(LEVELS, level, lang), count=len(statements))
        return [heading, *(Line((Span(text + ".", "term"),)) for text in [*prelude, *statements])]

    def data() -> dict[str, object]:
        return {"status": "ok", "result": list(statements), "settings": prelude}

    return Report(lambda: [Frame(blocks())], data, exercises=statements)
