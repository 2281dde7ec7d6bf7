"""The exercise that a statement sets."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from aur.base.errors import InputError
from aur.commands import textbook
from aur.commands.dispatch import inner
from aur.commands.registry import Call, named
from aur.commands.request import Posed
from aur.tutor.exercise import Exercise
from aur.tutor.kinds.registry import KINDS
from aur.tutor.kinds.unifying.exercise import Unifying


def is_an_exercise(asked: Posed | Call) -> bool:
    return isinstance(asked, Posed) or asked.command.english in KINDS


def exercise_of(asked: Posed | Call) -> Exercise[Any]:
    if isinstance(asked, Posed):
        return Unifying(asked.problem, asked.algorithm)
    kind = KINDS.get(asked.command.english)
    if kind is None or kind.pose is None:
        raise InputError("tutor.no_task", name=asked.command.name(asked.settings.lang))
    return kind.pose(asked)


def asked_in(call: Call) -> Posed | Call | None:
    """What all of a call's arguments ask, unless they are a plain problem. `1.6, 3` is that exercise or example."""
    if call.args[0].kind == "number" and len(call.args) <= 2:
        kinds = {row.kind for row in textbook.rows(call.settings.sheets) if row.number == call.word(0)}
        return replace(call, command=named("example" if kinds == {"example"} else "exercise")[0])
    return inner(call) if len(call.args) == 1 else None


def is_from_the_texts(asked: Posed | Call | None) -> bool:
    return isinstance(asked, Call) and asked.command.group == "textbook" and bool(asked.args)
