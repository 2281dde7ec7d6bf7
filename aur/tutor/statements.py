"""Problems as statements that aur reads back, and the report that lists generated ones."""

from __future__ import annotations

from collections.abc import Sequence

from aur.explain.lines import Block, Line, Report, result_report
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.settings import LEVELS, VARIABLES, spell
from aur.syntax.printer import show


def statement(problem: Problem) -> str:
    """The problem, without a full stop."""
    groups = [[show(term, problem.logic) for term in group] for group in problem.groups]
    if problem.shape == "set":
        return "{" + ", ".join(groups[0]) + "}"
    return ", ".join(" = ".join(group) for group in groups)


def batch_report(problems: Sequence[Problem], level: str, voice: Voice) -> Report:
    """Only statements and a comment, so that the text can be fed back."""
    lang, texts = voice.settings.lang, [statement(problem) for problem in problems]

    def blocks() -> list[Block]:
        heading = voice.line("grading.batch", 0, "aside", level=spell(LEVELS, level, lang), count=len(texts))
        setting = [f"variables({spell(VARIABLES, 'logic', lang)})"] if voice.logic else []
        return [heading, *(Line(voice.formula(text + ".")) for text in [*setting, *texts])]

    return result_report(blocks, lambda: texts)
