"""Buttons for the questions. Wrong replies are offered beside the right ones, in an order that tells nothing."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import permutations

from aur.events import Offer
from aur.explain.lines import Spans, bare_text
from aur.explain.voice import Voice
from aur.substitutions import Binding
from aur.terms import Term

_MOST = 24


def sayings(voice: Voice, *keys: str) -> list[tuple[str, str]]:
    return [(voice.text(f"tutor.{key}"),) * 2 for key in keys]


def formulas(items: Iterable[Spans]) -> list[tuple[str, str]]:
    return [(each, each) for each in sorted({*map(bare_text, items)})[:_MOST]]


def numbers(items: Iterable[Spans]) -> list[tuple[str, str]]:
    return [(f"{number}. {bare_text(item)}", str(number)) for number, item in enumerate(items, 1)]


def bindings_between(terms: Sequence[Term], voice: Voice) -> Offer:
    return Offer(formulas(voice.binding(*both) for both in permutations(terms[:4], 2)))


def unifier_from(bindings: Iterable[Binding], voice: Voice) -> Offer:
    return Offer(pieces=formulas(voice.binding(*each) for each in bindings) or [("{}", "{}")])
