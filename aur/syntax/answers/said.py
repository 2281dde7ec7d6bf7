"""All that an answer says, in order: its claims, its sayings and its citations."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from aur.syntax.answers.acts import Act
from aur.syntax.answers.claims import Citation, Claim, Heading, Meaning, Said, Saying
from aur.syntax.answers.context import Context, in_context
from aur.syntax.answers.labels import Label

_LISTING = ("COMMA", "SEMICOLON", "AND", "SPACE")


def said_in(acts: Sequence[Act]) -> list[Said]:
    said: list[Said] = []
    numbered = {act.line for act in acts if (act.doing, act.token) == ("numbers", "opening")}
    greeted_at = -1
    """How much had been said at the last greeting. Prose that comes straight after one is a name."""
    for sentence in _sentences(acts):
        start = len(said)
        for act, context in sentence:
            place = {"line": act.line, "position": len(said), "joint": context.joint}
            place |= {"is_aside": act.is_aside, "is_numbered": act.line in numbered}
            if act.doing == "greets":
                greeted_at = len(said)
            elif act.doing != "prose" or greeted_at != len(said):
                _add(said, act, context, place)
        if any(act.doing == "supposes" for act, _ in sentence):
            _make_conditional(said[start:])
    return said


def _sentences(acts: Sequence[Act]) -> Iterator[list[tuple[Act, Context]]]:
    sentence = []
    for act, context in in_context(acts):
        sentence.append((act, context))
        if act.doing in ("ends a sentence", "ends a line"):
            yield sentence
            sentence = []


def _add(said: list[Said], act: Act, context: Context, place: dict[str, Any]) -> None:
    last = said[-1] if said else None
    match act.doing:
        case "states" if isinstance(last, Claim) and _goes_on(last, act, context):
            last.items.append(act.formulas[0])
            last.joints.append(context.joint)
            last.form = "term" if last.form == "name" else last.form
            last.is_worded |= act.is_worded
        case "states":
            said.append(_claim(act, context, place))
        case "cites":
            said.append(Citation(parents=list(act.labels), **place))
        case "says":
            said.append(_saying(act.meaning, act, place))
        case "prose" if context.joint != "PROSE":
            said.append(_saying("prose", act, place))
        case "links" if act.is_firm and context.joint not in ("", "PROSE") and not act.is_aside:
            said.append(_saying("hedge", act, place))  # one thing or another
        case "takes back" if isinstance(last, Claim) and act.clause.has_formula:
            last.is_denied |= last.is_worded or act.is_firm
        case "passes":
            _pass_the_check(said, act.line)


def _goes_on(last: Claim, act: Act, context: Context) -> bool:
    """Whether a formula is one more item of the list before it."""
    if (last.line, last.is_aside) != (act.line, act.is_aside) or context.label != Label():
        return False
    if last.is_partial or act.is_partial:
        return False
    if act.form in ("relation", "formula") or last.form in ("relation", "formula"):
        return act.form == last.form and context.joint in _LISTING
    return "braces" not in (act.form, last.form) and context.joint in (*_LISTING, "WITH")


def _claim(act: Act, context: Context, place: dict[str, Any]) -> Claim:
    heading: Heading = "result" if context.heading == "title" else context.heading
    is_a_step = heading == "result" and act.clause.has_prose and context.label.index is not None
    return Claim(
        items=list(act.formulas),
        form=act.form,
        label=context.label,
        heading="" if is_a_step or (heading, act.form) == ("goal", "braces") else heading,
        is_displayed=not act.clause.has_prose and not act.clause.has_formula and heading != "because",
        is_denied=act.clause.is_denied,
        is_partial=act.is_partial,
        is_worded=act.is_worded,
        **place,
    )


def _saying(meaning: Meaning, act: Act, place: dict[str, Any]) -> Saying:
    has_a_subject = act.clause.has_formula and meaning not in ("clash", "occurs")
    stands_alone = bool(act.formulas) or not (act.clause.has_prose or has_a_subject)
    return Saying(meaning=meaning, is_firm=act.is_firm and stands_alone, about=tuple(act.formulas), **place)


def _pass_the_check(said: Sequence[Said], line: int) -> None:
    """`Occur check OK` and `no falla el occur check` give no reason to fail."""
    for each in reversed(said):
        if each.line != line:
            return
        if isinstance(each, Saying) and each.meaning == "occurs" and not each.about:
            each.meaning = "absent"


def _make_conditional(sentence: Sequence[Said]) -> None:
    """A sentence with `si` or `cuando` and no formula is about unification in general, and concludes nothing."""
    sayings = [said for said in sentence if isinstance(said, Saying) and not said.about]
    for said in sentence:
        said.is_conditional = True
    if len(sayings) == len(sentence):
        for saying in sayings:
            saying.meaning = saying.meaning if saying.meaning in ("hedge", "but") else "prose"
