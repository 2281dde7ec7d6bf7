"""Martelli and Montanari's Algorithm 3, as questions: which multiequation, and its common part."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from aur.algorithms.counters import steps
from aur.algorithms.multiequations import Multiequation, Round, initial
from aur.algorithms.outcomes import Clash, Unified
from aur.base.errors import InputError
from aur.events import Events, Giving
from aur.explain.counters import opening
from aur.explain.multiequations import listing, multiequation
from aur.explain.voice import Voice, symbol
from aur.problems import Problem
from aur.syntax.replies import words
from aur.terms import Path, Term, Var, occurs, same_symbol
from aur.tutor import mistakes, questions
from aur.tutor.arithmetic import same_value
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.walk import Walk

_NONE = ("ninguna", "ninguno", "none", "no", "nohay", "ciclo", "cycle")
_NO_COMMON_PART = ("no", "nohay", "notiene", "noexiste", "ninguna", "none", "choque", "clash", "∅")


def lesson(talk: Dialogue, walk: Walk) -> Events:
    voice = talk.voice
    talk.tell(*opening(walk.problem, voice))
    solved: list[Multiequation] = []  # T, with the common parts as the student gave them
    while not isinstance((step := walk.step(steps)).outcome, Unified):
        equation = yield from _round(talk, walk, step)
        if equation is None:
            return
        solved.append(equation)
        walk.advance()
    talk.tell(voice.line("trace.end", 0, "heading"), voice.step(2, "trace.u_empty"), *listing("T", solved, voice))
    extended = Problem("system", tuple((*equation.S, *equation.M) for equation in initial(walk.problem)[1]))
    how = voice.words("tutor.hint_triangular")
    yield from questions.unifier(talk, walk, how, list(step.outcome.triangular.items()), extended)


def _round(talk: Dialogue, walk: Walk, step: Round) -> Giving[Multiequation | None]:
    """What goes to T; None if the algorithm fails."""
    voice = talk.voice
    lines = questions.numbered([multiequation(equation, voice) for equation in step.U], voice)
    talk.tell(voice.iteration(step.k), voice.line("tutor.unsolved", name=symbol("U")), *lines)
    selected = yield from _select(talk, step)
    if selected is None:
        return None
    walk.choose(step.options.index(selected))
    step = walk.step(steps)
    if not selected.M:
        talk.tell(voice.step("1.2", "trace.empty_right_side"))
        return Multiequation(selected.S)
    common = yield from _common_part(talk, step, selected.M)
    if common is None:
        return None
    moved = Multiequation(selected.S, (common,))
    talk.tell(voice.step("1.2.2", "tutor.frontier"), *listing("F", step.frontier, voice))
    talk.tell(voice.step("1.2.3", "tutor.transfer", equation=multiequation(moved, voice)))
    return moved


def _select(talk: Dialogue, step: Round) -> Giving[Multiequation | None]:
    voice, right = talk.voice, step.selected

    def judge(reply: Multiequation | None) -> Mistake | None:
        if reply in step.options or reply == right:
            return None
        if reply is None:
            return mistake(voice, "occurs_false", "zero_missed")
        holder = next(term for equation in step.U for term in equation.M if any(occurs(v, term) for v in reply.S))
        kind = "counter_not_zero" if step.options else "occurs_missed"
        return mistake(
            voice, kind, "counter_not_zero", variables=voice.terms(reply.S), count=reply.counter or 0, term=holder
        )

    counters = ", ".join(str(equation.counter) for equation in step.U)
    return (
        yield from talk.ask(
            Question(
                voice.step("1.1", "tutor.ask_select"),
                voice.words("tutor.prompt_select"),
                lambda text: _read_selection(text, step.U, talk),
                judge,
                right,
                voice.words("tutor.none") if right is None else voice.formula(step.U.index(right) + 1),
                (voice.words("tutor.hint_select"), voice.words("tutor.hint_counters", counters=counters)),
                "choice",
                fails=right is None,
            )
        )
    )


def _read_selection(text: str, u: Sequence[Multiequation], talk: Dialogue) -> Multiequation | None:
    """Its number, some of its variables, or the multiequation itself."""
    word = re.sub(r"^(?:la|the)(?=\d)", "", words(text))
    if word in _NONE:
        return None
    if word.isascii() and word.isdigit():
        if len(word) > 6 or not 1 <= int(word) <= len(u):
            raise InputError("tutor.expected_number", count=len(u))
        return u[int(word) - 1]
    try:
        named = set(talk.reader.members(text.partition("=")[0].rpartition("]")[2]))
    except InputError:
        raise InputError("tutor.expected_selection") from None
    found = next((equation for equation in u if named <= set(equation.S)), None)
    if found is None:
        raise InputError("tutor.expected_selection")
    return found


def _common_part(talk: Dialogue, step: Round, terms: Sequence[Term]) -> Giving[Term | None]:
    voice, right = talk.voice, step.common

    def read(text: str) -> Term | None:
        word = words(text)
        return None if word in _NO_COMMON_PART and not talk.reader.knows(word) else talk.reader.term(text)

    def judge(reply: Term | None) -> Mistake | None:
        if isinstance(step.outcome, Clash):
            return None if reply is None else mistakes.clash_missed(*step.outcome, voice)
        if reply is None:
            return mistakes.false_failure(voice.words("mistakes.has_common_part"), talk.solvable, voice)
        return next(_faults(reply, terms, voice), None)

    if isinstance(step.outcome, Clash):
        where = voice.words("tutor.hint_compare", left=step.outcome.left, right=step.outcome.right)
    else:
        places = [voice.terms([*equation.S, *equation.M]) for equation in step.frontier]
        listed = voice.commas(places)
        where = voice.words("tutor.hint_frontier" if places else "tutor.hint_no_frontier", places=listed)
    return (
        yield from talk.ask(
            Question(
                voice.step(
                    "1.2.1",
                    "tutor.ask_common" if terms[1:] else "tutor.ask_common_of_one",
                    terms=voice.terms(terms, "()"),
                ),
                questions.label(voice, symbol("C")),
                read,
                judge,
                right,
                voice.words("tutor.no") if right is None else voice.term(right),
                (voice.words("tutor.hint_common"), where),
                "terms_or_no",
                retyping=len(terms) == 1,
                fails=right is None,
            )
        )
    )


def _faults(reply: Term, terms: Sequence[Term], voice: Voice) -> Iterator[Mistake]:
    """The places where the reply is no common part of the terms, which have one. Any variable of a place will do."""
    pending: list[tuple[Path, Term, tuple[Term, ...]]] = [((), reply, tuple(terms))]
    while pending:
        path, given, column = pending.pop()
        free = [term for term in column if isinstance(term, Var)]
        if given in free:
            continue
        if not free and same_symbol(given, column[0]):
            below = enumerate(zip(given.args, zip(*(term.args for term in column), strict=True), strict=True))
            pending += reversed([((*path, index), part, parts) for index, (part, parts) in below])
            continue
        values = {
            "where": mistakes.place([reply], path, voice),
            "given": voice.term(given),
            "terms": voice.terms(column, "()"),
        }
        if free:
            yield mistake(voice, "common_part", "variable_expected", **values)
        elif isinstance(given, Var):
            yield mistake(voice, "common_part", "symbol_expected", **values)
        elif same_value(given, column[0]):
            yield mistake(voice, "arithmetic", left=column[0], right=given)
        else:
            yield mistake(voice, "other", "symbol_expected", **values)
