"""Spans as plain characters."""

from __future__ import annotations

from collections.abc import Iterator

from aur.explain.lines import Span, Spans

INDENT = "    "
WIDTH = 80
_SPELLED = {"σ": "Sigma", "λ": "Lambda", "θ": "Theta"}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def subscript(index: str) -> str:
    return index.translate(_SUBSCRIPTS)


def span_text(span: Span, symbols: bool) -> str:
    if span.role != "symbol":
        return span.text
    return span.text + subscript(span.sub) if symbols else _SPELLED.get(span.text, span.text) + span.sub


def spans_text(spans: Spans, symbols: bool) -> str:
    return "".join([span_text(span, symbols) for span in spans])


def columns(text: str) -> int:
    """How many cells of a terminal the text takes."""
    from rich.cells import cell_len  # for start-up

    return cell_len(text)


def pieces(spans: Spans, size: int) -> Iterator[Spans]:
    """The spans in runs of at most `size` characters, which end at a space where there is one."""
    run: list[Span] = []
    room = size
    for span in spans:
        start = 0
        while len(span.text) - start > room:
            end = span.text.rfind(" ", start + room // 2, start + room) + 1 or start + room
            yield (*run, span._replace(text=span.text[start:end]))
            run, room, start = [], size, end
        run.append(span._replace(text=span.text[start:]) if start else span)
        room -= len(span.text) - start
    yield tuple(run)
