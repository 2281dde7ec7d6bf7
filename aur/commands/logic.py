"""Unification at work: matching, queries and their SLD trees, and what lies inside a step."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from aur.algorithms.prolog.cuts import pruning
from aur.algorithms.prolog.queries import query_for
from aur.base import limits
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.commands import running
from aur.commands.interpreter import answer
from aur.commands.journal import Entry
from aur.commands.paging import page
from aur.commands.registry import ANY, Call, acts, reports
from aur.commands.request import Request
from aur.commands.state import WATCHING, State
from aur.events import Events, Gap, Result
from aur.explain.lines import Inner, Inside, Line, Report, Span
from aur.explain.prolog.cuts import pruning_report
from aur.explain.prolog.sld import tree_report
from aur.explain.unification.matching import match_report
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax.programs.reader import read_program
from aur.syntax.sources import Source
from aur.syntax.statements import problem_text

_DEEPEST = 8
"""How many trees, one inside another, `abrir` goes through."""


@reports("instancia", "instance", "logic", 2, 2, "match")
def instance(call: Call) -> Report:
    terms = call.term(0), call.term(1)
    return call.about(terms, match_report(*terms, call.voice))


@reports("resolver", "solve", "logic", 1, ANY, "resuelve", "consulta", "query", takes="goal")
def solve(call: Call) -> Report:
    query, voice = query_for(call.goal(), call.settings), _in_prolog(call)
    notes = _about_the_program(call)
    if not call.settings.program and not query.can_be_run:
        notes.append(voice.text("logic.no_program"))
    return tree_report(query, voice)._replace(notes=notes)


@reports("poda", "pruning", "logic", 1, ANY, "podar", "prune", takes="goal")
def prune(call: Call) -> Report:
    goal, clause = call.goal_and_clause()
    query = query_for(goal, call.settings)
    found = pruning(query, clause, call.settings.max_steps or limits.STEPS)
    return pruning_report(found, query, _in_prolog(call))._replace(notes=_about_the_program(call))


def _in_prolog(call: Call) -> Voice:
    """With Prolog's variables, and the program's operators."""
    return Voice(call.settings._replace(variables=read_program(call.settings.program).dialect), call.voice.room)


def _about_the_program(call: Call) -> list[str]:
    errors = read_program(call.settings.program).errors
    return [call.voice.text("logic.without_some", count=len(errors))] if errors else []


@acts("abrir", "open", "logic", 1, _DEEPEST, "abre")
def open_step(call: Call, state: State) -> Events:
    if state.inside is None:
        raise InputError("logic.nothing_to_open")
    path = [call.whole_number(place, 0, 10**6) for place in range(len(call.args))]
    label = state.voice.text("logic.inside", number=", ".join(map(str, path)))
    for found in _found_along(path, state.inside):
        if isinstance(found, Inner):
            yield from _show_tree(found, label, call, state)
        else:
            yield from _show_unification(found, label, state)


def _found_along(path: Sequence[int], inside: Inside) -> Sequence[Problem | Inner]:
    """Each number but the last names a call, and the next is a node of the tree inside it."""
    for number in path[:-1]:
        trees = [found.report.inside for found in inside(number) if isinstance(found, Inner) and found.report.inside]
        if not trees:
            raise InputError("logic.no_tree_inside", number=number)
        inside = trees[0]
    if not (found := inside(path[-1])):
        raise InputError("logic.no_unification", number=path[-1])
    return found


def _show_tree(inner: Inner, label: str, call: Call, state: State) -> Events:
    report = inner.report.after(Line((Span(f"{label}: ", "label"), Span(inner.goal, "term"))))
    blocks = [block for frame in report.frames() for block in frame.blocks]
    yield Gap()
    if state.settings.pause and state.presence >= WATCHING:
        whole = report
        yield from page(whole, lambda picks: whole, state)
        report = report._replace(frames=tuple)
    yield Result(call.request.text, report, state.settings)
    state.journal.add(Entry(call.request, summary=blocks))


def _show_unification(problem: Problem, label: str, state: State) -> Events:
    here = state.source
    with state.own_settings(_settings_for(problem, state.settings)):
        yield from running.statement(Source(problem_text(problem), here.file, here.line), state, label)


def _settings_for(problem: Problem, usual: Settings) -> Settings:
    """Those under which a step's unification is shown."""
    if problem.width > limits.HAND_TYPED:
        raise InputError("logic.too_wide")
    algorithm = "prolog" if usual.algorithm == "prolog" else "robinson"
    return usual._replace(algorithm=algorithm, variables=problem.convention, detail=True, confirmed=True)


def opened(inside: Sequence[Problem | Inner], settings: Settings) -> Iterator[tuple[str, Report]]:
    """What `abrir` shows of a step, each under its statement."""
    for found in inside:
        if isinstance(found, Inner):
            yield found.goal, found.report
        else:
            yield problem_text(found), answer(Request(problem_text(found), _settings_for(found, settings)))
