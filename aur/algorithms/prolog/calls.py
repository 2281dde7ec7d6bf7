"""The goal that `call/N`, `not/1` or `phrase` runs."""

from __future__ import annotations

from collections.abc import Iterator

from aur.algorithms.prolog.faults import Fault
from aur.base.errors import InputError
from aur.syntax.programs.grammars import as_body
from aur.syntax.programs.rules import as_goal
from aur.terms import CONS, NIL, Struct, Term, Var

CALLS = {*(("call", arity) for arity in range(1, 9)), ("phrase", 2), ("phrase", 3)}


def called_by(goal: Term, fresh: Iterator[Var]) -> Term:
    """Its first argument, with the others added. `fresh` names the lists between the parts of a phrase."""
    closure, *more = goal.args
    if isinstance(closure, Var):
        raise Fault("unbound", closure)
    try:
        if goal.name == "phrase":
            if wrong := [each for each in more if each.kind not in ("variable", "nil") and each.name != CONS]:
                raise Fault("wrong_type", wrong[0], "list")
            return as_goal(as_body(closure, more[0], more[1] if len(more) == 2 else NIL, fresh))
        if more and closure.kind not in ("atom", "compound"):
            raise Fault("not_callable", closure)
        return as_goal(Struct(closure.name, [*closure.args, *more]) if more else closure)
    except InputError:
        raise Fault("not_callable", closure) from None
