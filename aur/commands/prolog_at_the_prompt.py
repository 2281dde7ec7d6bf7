"""Clauses and goals that are typed where a problem was expected."""

from __future__ import annotations

from typing import Literal

from aur.algorithms.prolog.queries import Query, query_for
from aur.base import limits
from aur.base.errors import InputError
from aur.commands.dispatch import as_query, understand
from aur.commands.entering import Draft
from aur.commands.request import Request
from aur.commands.state import State
from aur.events import Ask, Events, Giving
from aur.syntax.programs.reader import LONGEST, read_program
from aur.syntax.programs.rules import predicate_of, simple_goals
from aur.syntax.replies import is_blank, yes_or_no
from aur.syntax.script import Source, with_full_stop

Meaning = Literal["query", "program"]
_OF_A_CLAUSE = ("fact", "rule")
"""The errors of a statement that is a clause."""
_OF_A_COMMAND = ("usage", "tutor.usage", "value", "whole_number")


def taken_as(source: Source, error: InputError, state: State) -> Giving[Meaning | None]:
    """What a statement that is no problem and no command turns out to be. A program is entered here."""
    if len(source.text) > limits.HAND_TYPED or error.key in _OF_A_COMMAND:
        return None
    query = _runnable(source.text, state)
    if source.is_query:
        return "query" if query else None
    if state.not_a_program is state.script:
        return None
    is_a_clause = _reads_as_a_clause(source.text, state)
    is_surely_one = is_a_clause and (error.key in _OF_A_CLAUSE or source.text.startswith(":-"))
    following = _next_code(state)
    is_a_paste = bool(following) and not following.startswith("?-")
    if is_a_paste and (is_surely_one or (is_a_clause and _goes_on(following, state))):
        return (yield from _offer_a_program(source, state, is_a_paste=True))
    if query:
        reply = yield Ask(state.voice.text("logic.offer_query"), in_person=True, is_optional=True)
        if reply is not None and (is_blank(reply) or yes_or_no(reply)):
            return "query"
        if reply is None or not query.database.defines(predicate_of(query.goal)):
            return None
    return (yield from _offer_a_program(source, state, is_a_paste=False)) if is_surely_one else None


def _next_code(state: State) -> str:
    """The next line that is waiting, once the empty ones have been passed."""
    while (line := state.script.peek()) and is_blank(line.text):
        state.script.next_line()
    return line.text.strip() if line else ""


def about_a_pair(source: Source, state: State) -> Events:
    """`padre(X, Y), padre(Y, Z)` is two terms to unify, but with a program it may be meant as a query."""
    query = _runnable(source.text, state) if len(source.text) < limits.SMALL_PROBLEM else None
    goals = simple_goals(query.goal) if query else []
    if query and len(goals) > 1 and any(query.database.definition(predicate_of(goal), False) for goal in goals):
        yield state.note(state.voice.text("logic.as_a_query", typed=as_query(source, state.settings).text))


def _runnable(text: str, state: State) -> Query | None:
    """The text as a query, if all its predicates exist."""
    try:
        goal = read_program(state.settings.program).goal(text)
    except InputError:
        return None
    query = query_for(goal, state.settings)
    is_a_variable = goal.name == "call" and not text.startswith("call")
    return query if query.can_be_run and not is_a_variable else None


def _reads_as_a_clause(text: str, state: State) -> bool:
    program = read_program(text)
    return not program.errors or not read_program(f"{state.settings.program}\n{text}").errors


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
    if reply.lstrip().startswith("?-"):
        return True
    try:
        understand(Request(reply.strip().removesuffix("."), state.settings))
    except InputError as error:
        return error.key in _OF_A_CLAUSE
    return False
