"""The commands that grade, generate and practise. The tutor is imported on use, so other commands start faster."""

from __future__ import annotations

from random import Random

from aur.commands.registry import ANY, Call, reports
from aur.explain.lines import Report
from aur.settings import LEVELS


@reports("comprobar", "check", "tutor", 2, ANY, "comprueba")
def check(call: Call) -> Report:
    from aur.tutor.verdicts import check_report

    return check_report(call.problem(call.args[:-1]), call.args[-1], call.request.text, call.voice)


@reports("generar", "generate", "tutor", 1, 2, "genera", random=True)
def generate(call: Call) -> Report:
    from aur.tutor.generation import MOST, batch
    from aur.tutor.statements import batch_report

    size, level = call.whole_number(0, 1, MOST), call.choice(1, LEVELS) if call.args[1:] else "medium"
    problems = batch(size, level, Random(call.request.seed), call.settings.logic, call.settings.algorithm)
    return batch_report(problems, level, call.voice)
