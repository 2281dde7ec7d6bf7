"""A teacher's own sentences, with the mathematics between their dollars typeset."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aur.explain.lines import Line, Look, Span, Spans
from aur.messages import harmless
from aur.syntax.directives import Wording, in_language
from aur.syntax.latex import in_wording

_INDEX = r"_\{(?P<long>[^{}]+)\}|_(?P<short>\w)"
_SYMBOL = rf"(?P<letter>[α-ωΑ-Ω]|(?<![^\W\d])[A-Za-z](?=_))(?:{_INDEX})?"
"""A Greek letter, or a Latin one with an index."""
_POWER = r"\^\{(?P<long>[0-9n+-]+)\}|\^(?P<short>[0-9n])"
_RAISED = str.maketrans("0123456789n+-", "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ⁺⁻")


def wording_lines(wording: Wording, lang: str, kind: Look = "aside") -> list[Line]:
    return [Line(typeset(in_language(wording, lang)), 0, kind)] if wording else []


def typeset(sentence: str) -> Spans:
    spans: list[Span] = []
    for text, is_mathematics in in_wording(harmless(sentence)):
        spans += _formula(text) if is_mathematics else [Span(text)]
    return tuple(span for span in spans if span.text)


def left_as_typed(sentence: str) -> list[str]:
    """The LaTeX commands in it that are not typeset."""
    words = (text for text, is_mathematics in in_wording(sentence) if not is_mathematics)
    return [command for text in words for command in re.findall(r"\\[a-zA-Z]+", text)]


def _formula(text: str) -> Iterator[Span]:
    text = re.sub(r"(?<=[A-Za-z])(?=[α-ω])", " ", re.sub(_POWER, _raised, text))
    start = 0
    for found in re.finditer(_SYMBOL, text):
        yield Span(text[start : found.start()], "term", math=True)
        yield Span(found["letter"], "symbol", found["long"] or found["short"] or "")
        start = found.end()
    yield Span(text[start:], "term", math=True)


def _raised(power: re.Match[str]) -> str:
    return (power["long"] or power["short"]).translate(_RAISED)
