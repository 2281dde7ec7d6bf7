"""The report on a graded answer: the evidence, and then the verdict."""

from __future__ import annotations

import re
from itertools import count
from typing import Any

from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.outcomes import Unified
from aur.base import limits
from aur.explain.fields import Fields
from aur.explain.lines import Frame, Line, Report
from aur.explain.notes import notes_on_terms
from aur.explain.reasons import reason
from aur.explain.tally import verdict_line
from aur.explain.unification.runs import stated, unifier
from aur.explain.voice import Voice, symbol
from aur.problems import Problem
from aur.substitutions import Substitution, apply
from aur.syntax.marks import mark_at
from aur.syntax.notation import bindings_text, other_notation, read_answer
from aur.syntax.parser import Reading
from aur.syntax.statements import problem_text
from aur.terms import Term, Var, subterm_at, variables
from aur.tutor.arithmetic import same_value
from aur.tutor.grading import Difference, Grade, also, grade

_NUMBERED = re.compile(r"_\d+")


def check_report(problem: Problem, answer: Term, reading: Reading, voice: Voice, name: str = "") -> Report:
    """Grade `answer`, a substitution or `no`, which came with the problem in this `reading`, in the command `name`."""
    notation = voice.settings.notation
    pairs = read_answer(answer, notation, reading)
    run = Run(_as_if_alone(problem, reading.source.text) if name else problem, "auto")
    result = grade(run, pairs)
    found = [] if result.verdict == "correct" else [result.verdict, *also(result, run, pairs or ())]
    other = other_notation(answer, notation) if result.culprit and not isinstance(result.culprit, Var) else None

    def frames() -> list[Frame]:
        given = voice.words("grading.no") if pairs is None else voice.bindings(pairs)
        lines = [
            voice.line("grading.problem", problem=stated(run.problem, voice)),
            voice.line("grading.answer", answer=given),
        ]
        if voice.settings.detail:
            lines += [*evidence(result, run, voice), *(voice.line(f"mistakes.also_{kind}") for kind in found[1:])]
        if other:
            lines.append(voice.line("grading.other_notation", other=other, current=notation))
        return [Frame([*lines, verdict_line(found, voice)])]

    def data() -> dict[str, Any]:
        fields = _fields(result, run, Fields(voice.convention)) | ({"notation": other} if other else {})
        return {"status": "ok", "result": result.verdict, "mistakes": found, "evidence": fields}

    def statement() -> str:
        given = "no" if pairs is None else bindings_text(pairs, notation, voice.convention)
        return f"{name}({problem_text(problem)}, {given})"

    notes = _notes(run.problem, result, voice)
    return Report(
        frames, data, notes, result.verdict, terms=problem.terms, statement=statement if name else None, given=problem
    )


def evidence(result: Grade, run: Run, voice: Voice) -> list[Line]:
    """Why the verdict is what it is."""
    if result.culprit is not None:
        key = "grading.binds_twice" if isinstance(result.culprit, Var) else "grading.binds_non_variable"
        return [voice.line(key, term=result.culprit)]
    if not isinstance(run.outcome, Unified):
        return [voice.line("grading.no_unifier", reason=reason(run.outcome, voice))]
    if result.verdict == "is_unifiable":
        return [voice.line("grading.has_unifier" if run.expanded else "grading.has_triangular"), _unifier(run, voice)]
    if result.difference:
        lines = unequal(result.difference, voice)
        if result.verdict == "not_composed":
            lines += [voice.line("grading.composed"), Line(voice.bindings(result.composed.items()), 1)]
        elif same_value(*result.difference.instances):
            lines.append(voice.line("grading.arithmetic"))
        return lines
    if result.verdict == "extra_variables":
        return [voice.line("grading.extra", variables=voice.terms(result.extra)), _unifier(run, voice)]
    if result.verdict == "not_most_general":
        rest = voice.equal(symbol("λ"), voice.bindings(result.rest.items()))
        return [voice.line("grading.too_specific", mgu=symbol("σ"), rest=symbol("λ")), _unifier(run, voice), rest]
    instance = result.answer.apply(run.problem.representative())
    if run.problem.shape == "system":
        return [voice.line("grading.solves")]
    return [voice.line("grading.unifies"), Line(voice.term(instance), 1)]


def unequal(found: Difference, voice: Voice) -> list[Line]:
    """The two instances, and where they differ."""
    left, right = (subterm_at(instance, found.path) for instance in found.instances)
    rows = [
        voice.line("grading.becomes", 1, term=term, instance=mark_at(instance, found.path))
        for term, instance in zip(found.terms, found.instances, strict=True)
    ]
    return [voice.line("grading.applied"), *rows, voice.line("grading.differ", left=left, right=right)]


def _unifier(run: Run, voice: Voice) -> Line:
    return voice.equal(symbol("σ"), unifier(run, voice))


def _fields(result: Grade, run: Run, write: Fields) -> dict[str, Any]:
    if result.culprit is not None:
        return {"bound": write.term(result.culprit)}
    if not isinstance(run.outcome, Unified):
        return {"failure": run.outcome.status}
    found: dict[str, Any] = {"mgu": write.bindings(run.expanded[0].items()) if run.expanded else None}
    if result.difference:
        _, instances, path = result.difference
        found |= {"instances": write.terms(instances), "D": write.terms(subterm_at(term, path) for term in instances)}
    if result.verdict == "not_composed":
        found["composed"] = write.bindings(result.composed.items())
    if result.verdict == "extra_variables":
        found["extra"] = write.terms(result.extra)
    if result.verdict == "not_most_general":
        found["lambda"] = write.bindings(result.rest.items())
    return found


def _notes(problem: Problem, result: Grade, voice: Voice) -> list[str]:
    if problem.width > limits.HAND_TYPED:
        return []
    notes = list(notes_on_terms(problem.terms, voice))
    if result.difference and any(_NUMBERED.fullmatch(variable.name) for variable in variables(*problem.terms)):
        notes.append(voice.text("grading.anonymous"))
    return notes


def _as_if_alone(problem: Problem, statement: str) -> Problem:
    """The problem with each `_` numbered as in its own trace, so that the answer's `_1` can name the first.

    The reader of the whole statement has kept them clear of the numbers that the answer spells out.
    """
    spelled = set(re.findall(r"(?<!\w)_\d+", statement))
    if not spelled:
        return problem
    numbered = [variable for variable in variables(*problem.terms) if _NUMBERED.fullmatch(variable.name)]
    taken = {variable.name for variable in numbered} & spelled
    free = (Var(f"_{number}") for number in count(1) if f"_{number}" not in taken)
    renaming = Substitution((variable, next(free)) for variable in numbered if variable.name not in spelled)
    return problem._replace(groups=tuple(tuple(apply(renaming, group)) for group in problem.groups))
