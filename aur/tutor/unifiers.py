"""The mistake in a unifier, and the evidence for its verdict in words and in JSON."""

from __future__ import annotations

from typing import Any

from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.outcomes import Unified
from aur.algorithms.unification.robinson import steps
from aur.explain.fields import Fields
from aur.explain.lines import Line
from aur.explain.reasons import reason
from aur.explain.voice import Voice, symbol
from aur.syntax.answers.values import Written
from aur.syntax.marks import mark_at
from aur.terms import subterm_at, variables
from aur.tutor import mistakes
from aur.tutor.arithmetic import same_value
from aur.tutor.grading import Difference, Grade, also, difference, grade
from aur.tutor.mistakes import Mistake, mistake, together


def in_unifier(reply: Written | None, run: Run, voice: Voice) -> Mistake | None:
    """Any most general unifier is right, and None says that there is none."""
    result = _graded(reply, run)
    if result.verdict == "correct":
        return None
    if reply is None:
        solution = [] if run.expanded else [voice.line("grading.has_triangular")]
        return mistake(voice, "gave_up")._replace(solution=solution, verdicts=[result.verdict])
    others = also(result, run, reply.pairs)
    if wrong := mistakes.in_form(reply, voice):
        advice = [voice.line(f"mistakes.also_{kind}") for kind in others]
        if reply.other_notation:
            advice.append(voice.line("grading.other_notation", other=reply.other_notation))
        return wrong._replace(solution=advice, verdicts=[result.verdict, *others])
    found = together(
        [_diagnosis(result, reply, run, voice), *(mistake(voice, kind, f"also_{kind}") for kind in others)]
    )
    assert found is not None
    return found._replace(verdicts=[result.verdict, *others])


def _graded(reply: Written | None, run: Run) -> Grade:
    if reply is None:
        return grade(run, None)
    if reply.other_notation and not reply.pairs:
        return Grade("not_substitution")
    return grade(run, reply.pairs)


def _diagnosis(result: Grade, reply: Written, run: Run, voice: Voice) -> Mistake:
    if result.verdict == "extra_variables":
        return mistake(voice, "extra_variables", variables=voice.terms(result.extra))
    if result.verdict == "not_most_general":
        return mistake(voice, "not_most_general", rest=voice.bindings(result.rest.items()))
    found = result.difference or difference(run.problem, reply.substitution)
    assert found is not None, "no substitution unifies what has no unifier"
    if result.verdict == "not_composed":
        stale = next(binding for binding in result.answer.items() if result.answer.apply(binding[1]) != binding[1])
        inner = next(variable for variable in variables(stale[1]) if variable in result.answer)
        why = voice.line("mistakes.not_composed", pair=voice.binding(*stale), variable=inner)
        solution = [voice.line("grading.composed"), Line(voice.bindings(result.composed.items()), 1)]
        return Mistake("not_composed", [why, *unequal(found, voice)], solution=solution)
    if same_value(*found.instances):
        wrong = mistakes.worked_out(found.instances[:1], found.instances[1:], voice)
    else:
        wrong = Mistake("not_unifier", unequal(found, voice))
    if isinstance(run.outcome, Unified):
        return wrong
    return wrong._replace(solution=[voice.line("grading.no_unifier", reason=reason(run.outcome, voice))])


def unequal(found: Difference, voice: Voice) -> list[Line]:
    """The two instances, and where they differ."""
    left, right = (subterm_at(instance, found.path) for instance in found.instances)
    rows = [
        voice.line("grading.becomes", 1, term=term, instance=mark_at(instance, found.path))
        for term, instance in zip(found.terms, found.instances, strict=True)
    ]
    return [voice.line("grading.applied"), *rows, voice.line("grading.differ", left=left, right=right)]


def departure_from_run(reply: Written, run: Run, voice: Voice) -> list[Line]:
    """The first iteration of Robinson's algorithm whose disagreement the reply leaves standing."""
    answer = reply.substitution
    for step in steps(run.problem):
        if step.D and answer.apply(step.D[0]) != answer.apply(step.D[1]):
            shown = voice.equal(symbol("D", step.k), voice.terms(step.D)).spans
            return [voice.line("mistakes.departs_from_run", number=step.k + 1, pair=shown)]
    return []


def confirmation(reply: Written | None, run: Run, voice: Voice) -> list[Line]:
    """What shows that a right answer is right."""
    if not isinstance(run.outcome, Unified):
        return [voice.line("grading.no_unifier", reason=reason(run.outcome, voice))]
    if reply is None or run.problem.shape == "system":
        return [voice.line("grading.solves")]
    return [voice.line("grading.unifies"), Line(voice.term(reply.substitution.apply(run.problem.representative())), 1)]


def evidence(reply: Written | None, run: Run, voice: Voice) -> dict[str, Any]:
    result, write = _graded(reply, run), Fields(voice.convention)
    if reply and result.verdict == "not_substitution":
        found: dict[str, Any] = {"bound": write.term(result.culprit)}
        return found | {"notation": reply.other_notation} if reply.other_notation else found
    if not isinstance(run.outcome, Unified):
        return {"failure": run.outcome.status}
    found = {"mgu": write.bindings(run.expanded[0].items()) if run.expanded else None}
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
