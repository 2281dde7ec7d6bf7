"""The lesson on cost: Robinson's terms beside Martelli and Montanari's triangular system, as n grows."""

from __future__ import annotations

from aur.algorithms.unification.cost import costs, doubling
from aur.explain.lines import Block, Line, Report, Span, Spans, Table, result_report
from aur.explain.voice import Voice

_BAR = 22


def cost_report(largest: int, voice: Voice) -> Report:
    measured = list(costs(largest))
    tallest = max(max(cost.robinson, cost.triangular) for cost in measured)

    def number(value: int) -> Spans:
        return (Span(str(value) if value < 10**12 else f"{value:.2e}"),)

    def bar(value: int) -> Spans:
        return (Span("█" * max(1, round(_BAR * value / tallest)), "bar"),)

    def blocks() -> list[Block]:
        names = [voice.words(f"operations.column_{name}") for name in ("n", "problem", "robinson", "triangular")]
        rows = tuple(
            (number(n), number(problem), number(robinson), bar(robinson), number(triangular), bar(triangular))
            for n, problem, robinson, triangular in measured
        )
        return [
            voice.line("operations.doubling"),
            Line(voice.equal(*doubling(2).as_pair()).spans, 1),
            voice.line("operations.sizes"),
            Table((*names[:3], (), names[3], ()), rows, right=(0, 1, 2, 4)),
            voice.line("operations.moral"),
        ]

    return result_report(blocks, lambda: [cost._asdict() for cost in measured])
