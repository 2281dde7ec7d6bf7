"""A normal form as questions, a stage at a time. Each goes on from the student's own formula."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from aur.algorithms.resolution.fresh import FreshNames
from aur.algorithms.resolution.normal_forms import steps
from aur.base.errors import InputError
from aur.events import Giving, Offer
from aur.explain.lines import Line, Spans
from aur.explain.resolution.reading import formula_spans, labelled_line
from aur.explain.voice import Voice
from aur.formulas import And, Formula, Quantified, closure, conjunction, of_clause
from aur.tutor import offers
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.kinds.converting.judge import FormJudge
from aur.tutor.kinds.converting.reading import formulas_in, results
from aur.tutor.kinds.converting.stages import RULES, STAGES, has_reached
from aur.tutor.mistakes import Mistake


def listed(formulas: Sequence[Formula], voice: Voice) -> Spans:
    return voice.commas(formula_spans(formula, voice) for formula in formulas)


def convert(
    talk: Dialogue, judge: FormJudge, labels: Sequence[str] = (), only_last: bool = False
) -> Giving[list[list[Formula]]]:
    """The student's result for each formula. With `only_last`, the stages before it are not asked."""
    done: list[list[Formula]] = []
    for place, formula in enumerate(judge.formulas):
        earlier = [each for result in done for each in result]
        so_far, current = judge.about(judge.formulas[: place + 1]), [formula]
        stages = STAGES[judge.goal]
        for stage in stages[-1:] if only_last else stages:
            is_unasked = stage == stages[-1] and current == [formula] and not only_last
            if is_unasked or not _is_past(stage, current, judge):
                label = labels[place] if labels else f"F{place + 1}"
                talk.situate(Line(()), labelled_line(label, listed(current, talk.voice), 1))
                current = yield from _ask_stage(talk, stage, so_far, judge, earlier, conjunction(current))
        done.append(current)
    return done


def _is_past(stage: str, formulas: Sequence[Formula], judge: FormJudge) -> bool:
    """A student who has Skolemised in place needs no prenex form, and one who has the result needs nothing more."""
    if stage == "prenex" and judge.goal != "prenex" and has_reached("skolem", formulas):
        return True
    if stage == "clauses" and any(isinstance(formula, Quantified | And) for formula in formulas):
        return False
    return has_reached(stage, formulas) or has_reached(judge.goal, formulas)


def _ask_stage(
    talk: Dialogue, stage: str, judge: FormJudge, whole: FormJudge, earlier: Sequence[Formula], current: Formula
) -> Giving[list[Formula]]:
    """The reply is judged with the `earlier` results, so that it cannot use their Skolem symbols again.

    `judge` has the formulas up to this one, and `whole` has them all.
    """
    voice, right = (
        talk.voice,
        _after(stage, current, FreshNames([*judge.everything, *earlier, current], judge.convention)),
    )

    def judged(answer: list[Formula]) -> Mistake | None:
        if wrong := judge.in_meaning([*earlier, *answer], voice):
            if _runs_ahead(answer, earlier, judge, whole):
                raise InputError("tasks.one_at_a_time")
            with suppress(InputError):  # it is better told of the formula that is in view
                return judge.about([current]).in_meaning(answer, voice) or wrong
            return wrong
        if not has_reached(stage, answer) and not _is_past(stage, answer, judge):
            raise InputError(f"tasks.unfinished_{stage}")
        return None

    question = Question(
        text=voice.line(f"tasks.ask_{stage}"),
        prompt=voice.words("tasks.prompt_clauses" if stage == "clauses" else "tasks.prompt_formula"),
        find=lambda working: results(working, judge.about([current])),
        read=formulas_in,
        judge=judged,
        answer=right,
        shown=listed(right, voice) or voice.formula("⊤"),
        hints=(voice.words(f"tasks.{stage}_hint"), voice.words(f"tasks.{stage}_where")),
        form="free",
    )
    offer = offer_for(stage, [current], right, voice)
    answer = yield from ask_in_parts(talk, question, offer) if stage == "clauses" else talk.ask(question, offer)
    return answer if stage == "clauses" or len(answer) == 1 else [conjunction(map(closure, answer))]


def offer_for(stage: str, given: Sequence[Formula], right: Sequence[Formula], voice: Voice) -> Offer:
    if stage == "clauses":
        return offers.clausal_form(given, right, voice)
    if stage in ("arrows", "negations"):
        return offers.same_atoms(given, voice)
    return offers.formula(given, right, voice, skolemises=stage == "skolem")


def _runs_ahead(answer: Sequence[Formula], earlier: Sequence[Formula], judge: FormJudge, whole: FormJudge) -> bool:
    """Whether it has right clauses of the formulas that are still to come."""
    clauses = whole.originals.clauses_of([*earlier, *answer])
    are_right = whole.originals.plainly_give(clauses) and all(map(whole.originals.have_this_one, clauses))
    return are_right and not judge.originals.plainly_give(clauses)


def ask_in_parts(talk: Dialogue, question: Question[Any], offer: Offer) -> Giving[Any]:
    """A reply may have only some of the clauses. They are kept, and the rest are asked for."""
    kept: list[Formula] = []

    def judged(answer: Any) -> Mistake | None:
        if not isinstance(answer, list):
            return question.judge(answer)
        wrong = question.judge([*kept, *answer])
        if wrong is None or wrong.kind != "incomplete" or not has_reached("clauses", answer):
            return wrong
        if all(formula in kept for formula in answer):
            raise InputError("tutor.nothing_new")
        return None

    asked = replace(question, judge=judged)
    while True:
        answer = yield from talk.ask(asked, offer)
        if answer is question.answer or not isinstance(answer, list):
            return answer
        kept += answer
        if question.judge(kept) is None:
            return kept
        asked = replace(asked, text=talk.voice.line("tasks.ask_more_clauses", kept=listed(kept, talk.voice)))


def _after(stage: str, formula: Formula, fresh: FreshNames) -> list[Formula]:
    """What aur makes of a formula, up to the end of this stage."""
    stages = STAGES["clauses"]
    rules = [rule for each in stages[: stages.index(stage) + 1] for rule in RULES[each]]
    for step in steps(formula, "clauses" if stage == "clauses" else "skolem", fresh):
        if step.rule == "split":
            return [*map(of_clause, step.clauses)]
        if step.rule in rules:
            formula = step.formula
    return [formula]
