"""Clauses and goals that are typed where a problem was expected."""

from __future__ import annotations

from typing import Literal

from aur.algorithms.prolog import library
from aur.algorithms.prolog.queries import Query, query_for
from aur.base import limits
from aur.base.errors import InputError
from aur.commands.dispatch import as_query, is_a_clause
from aur.commands.entering import Draft
from aur.commands.state import State
from aur.events import Ask, Giving
from aur.syntax.programs.reader import LONGEST, read_program
from aur.syntax.programs.rules import predicate_of, simple_goals
from aur.syntax.replies import is_blank, yes_or_no
from aur.syntax.sources import Source, with_full_stop
from aur.terms import CONS, NIL, is_a

Meaning = Literal["query", "program"]
_OF_A_COMMAND = ("usage", "tutor.usage", "value", "whole_number")


def taken_as(source: Source, error: InputError, state: State) -> Giving[Meaning | None]:
    """What a statement that is no problem and no command turns out to be. A program is entered here."""
    if len(source.text) > limits.HAND_TYPED or error.key in _OF_A_COMMAND:
        return None
    query = _as_a_query(source.text, state)
    if source.is_query and query and not query.can_be_run and not _is_not_covered(query):
        raise InputError("logic.no_program")
    if source.is_query or state.not_a_program is state.script:
        return "query" if source.is_query and query else None
    following = _next_code(state)
    is_surely_one = is_a_clause(source.text, state.settings)
    if following and not following.startswith("?-") and (is_surely_one or _goes_on(following, state)):
        return (yield from _offer_a_program(source, state, is_a_paste=True))
    if query and _is_not_covered(query):
        return "query"  # which says so
    if query and query.can_be_run:
        is_accepted = yield from _offer_a_query(state)
        if is_accepted:
            return "query"
        if is_accepted is None or not query.database.defines(predicate_of(query.goal)):
            return None
    return (yield from _offer_a_program(source, state, is_a_paste=False)) if is_surely_one else None


def is_a_conjunction(source: Source, state: State) -> Giving[bool]:
    """`padre(X, Y), padre(Y, Z)` is two terms to unify, unless the student means it as a query."""
    query = _as_a_query(source.text, state) if len(source.text) < limits.SMALL_PROBLEM else None
    predicates = [predicate_of(goal) for goal in simple_goals(query.goal)] if query and query.can_be_run else []
    if len(predicates) < 2 or all(name in ("=", "\\=") for name, _ in predicates):
        return False
    if source.is_query and len(set(predicates)) > 1:  # as terms they could only clash
        return True
    if state.typed:
        return bool((yield from _offer_a_query(state)))
    yield state.note(state.voice.text("logic.as_a_query", typed=as_query(source, state.settings).text))
    return False


def _offer_a_query(state: State) -> Giving[bool | None]:
    """None if the student has gone on to something else."""
    reply = yield Ask(state.voice.text("logic.offer_query"), in_person=True, is_optional=True)
    return None if reply is None else is_blank(reply) or bool(yes_or_no(reply))


def _next_code(state: State) -> str:
    """The next line that is waiting, once the empty ones have been passed."""
    while (line := state.script.peek()) and is_blank(line.text):
        state.script.next_line()
    return line.text.strip() if line else ""


def _as_a_query(text: str, state: State) -> Query | None:
    """None if it does not read as a goal, or is only a variable."""
    try:
        goal = read_program(state.settings.program).goal(text)
    except InputError:
        return None
    is_a_variable = goal.name == "call" and not text.startswith("call")
    return None if is_a_variable else query_for(goal, state.settings)


def _is_not_covered(query: Query) -> bool:
    """Whether it is a call such as `assert(p(a))`, or `[file]`."""
    goal = query.goal
    names_a_file = is_a(goal, CONS, 2) and goal.args[0].kind == "atom" and goal.args[1] == NIL
    is_a_call = bool(goal.args) and goal.name.isidentifier() and library.is_not_covered(predicate_of(goal))
    return names_a_file or (is_a_call and not query.can_be_run)


def _offer_a_program(source: Source, state: State, is_a_paste: bool) -> Giving[Meaning | None]:
    """A paste that has a predicate of the program is taken for a new version of it. All else adds to it."""
    kept, clause = state.settings.program, with_full_stop(source.text)
    defined = {predicate_of(rule.head) for rule in read_program(kept).rules}
    pasted = read_program(f"{clause}\n{state.script.text_ahead()}"[:LONGEST]).rules if is_a_paste else []
    if any(predicate_of(rule.head) in defined for rule in pasted):
        kept, key = "", "logic.offer_replace"
    elif kept:
        key = "logic.offer_add"
    else:
        key = "logic.offer_paste" if is_a_paste else "logic.offer_program"
    reply = yield Ask(state.voice.text(key), in_person=True)
    if reply is None:
        return None
    is_accepted = is_blank(reply) or yes_or_no(reply)
    if is_accepted is None:  # the student has gone on typing
        state.script.add([reply])
        is_accepted = _goes_on(reply, state)
    elif not is_accepted:
        state.not_a_program = state.script
    if not is_accepted:
        return None
    state.script.put_first(source._replace(text=clause))
    yield from Draft(state, kept).take_lines()
    return "program"


def _goes_on(reply: str, state: State) -> bool:
    """Whether a line is another clause or a query, and no command or problem."""
    return reply.lstrip().startswith("?-") or is_a_clause(reply.strip().removesuffix("."), state.settings)
