"""The report that lists generated problems."""

from __future__ import annotations

from collections.abc import Sequence

from aur.base.settings import LEVELS, VARIABLES, spell
from aur.explain.lines import Block, Line, Report, result_report
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax.statements import problem_text


def batch_report(problems: Sequence[Problem], level: str, voice: Voice) -> Report:
    """Only statements and a comment, so that the text can be fed back."""
    lang, texts = voice.settings.lang, [problem_text(problem) for problem in problems]

    def blocks() -> list[Block]:
        heading = voice.line("grading.batch", 0, "aside", level=spell(LEVELS, level, lang), count=len(texts))
        setting = [f"variables({spell(VARIABLES, 'logic', lang)})"] if voice.convention == "logic" else []
        return [heading, *(Line(voice.formula(text + ".")) for text in [*setting, *texts])]

    return result_report(blocks, lambda: texts)._replace(exercises=texts)
