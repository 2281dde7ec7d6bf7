"""What the acts before a formula make of it: its joint, its label and its heading. Each has a rule of its own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from aur.syntax.answers.acts import Act
from aur.syntax.answers.claims import Heading
from aur.syntax.answers.labels import Label

OpenHeading = Heading | Literal["title"]
"""A title is a `Solución:` before any formula. It heads a result on its own line, or else the whole working."""


class Context(NamedTuple):
    joint: str = ""
    label: Label = Label()
    heading: OpenHeading = ""


def in_context(acts: Sequence[Act]) -> Iterator[tuple[Act, Context]]:
    """Each with what comes before it."""
    first_formula = next((at for at, act in enumerate(acts) if act.doing == "states"), len(acts))
    context = Context()
    for at, act in enumerate(acts):
        yield act, context
        heading = _heading_after(act, context.heading, may_be_a_title=at < first_formula)
        context = Context(_joint_after(act, context.joint), _label_after(act, context), heading)


def _joint_after(act: Act, joint: str) -> str:
    match act.doing:
        case "numbers" | "ends a line":
            return ""
        case "names":
            return "naming"
        case "cites":
            return "citation"
        case "states":
            return "SPACE"
        case "says" if act.meaning not in ("result", "because", "but"):
            return "SAYING"
        case "links" if (joint, act.token) == ("COMMA", "AND"):
            return joint
        case "pauses" | "links" | "heads":
            return act.token or joint
        case "prose":
            return "PROSE"
        case "fills" if joint == "SPACE":
            return "PROSE"
    return joint


def _label_after(act: Act, context: Context) -> Label:
    label = context.label
    match act.doing:
        case "names":
            return _one_name(label, act.labels[0]) if context.joint == "naming" else act.labels[0]
        case "numbers" | "points" | "heads" if act.labels:
            return act.labels[0]
        case "states":
            return Label()
        case "prose" if label.letter:
            return Label()
        case "ends a line" if not act.token or context.heading == "title":
            return Label()
    return label


def _one_name(first: Label, second: Label) -> Label:
    """Of several names in a row, as in `σ = σ1σ2 = ...`, the first stands, unless the next only adds an index."""
    adds_an_index = first.letter == second.letter != "σ" and first.index is None
    return second if adds_an_index or not first.letter else first


def _heading_after(act: Act, heading: OpenHeading, may_be_a_title: bool) -> OpenHeading:
    match act.doing:
        case "heads" if act.token == "ANSWER" and may_be_a_title:
            return "title"
        case "heads" | "numbers":
            return act.heading or heading
        case "links" if act.token == "WITH":
            return heading or "with"
        case "pauses" if act.token == "BECAUSE":
            return "because"
        case "pauses":
            return "" if _ends_a_heading(act.token, heading) else heading
        case "states" if heading in ("result", "title", "with", "disagreement"):
            is_only_a_word = act.form == "name" and act.clause.has_prose
            return heading if is_only_a_word else ""
        case "names" if heading == "title":
            return ""
        case "ends a line" if not act.token or heading == "title":
            return ""
    return heading


def _ends_a_heading(pause: str, heading: OpenHeading) -> bool:
    if heading in ("discard", "with", "goal"):
        return pause != "OPEN"
    if heading in ("result", "title", "check"):
        return pause == "STOP"
    return pause in ("STOP", "THEREFORE", "ARROW", "BUT", "CLOSE")
