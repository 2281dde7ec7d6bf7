"""Terms and trees whose symbols can be tapped. Both number them in the same order: outside in, left to right."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape

from aur.base.settings import Settings
from aur.events import Offer
from aur.explain.lines import Node
from aur.explain.voice import Voice
from aur.formats import svg
from aur.syntax.notation import bindings_text
from aur.syntax.printer import ARGUMENT, functor, show
from aur.terms import CONS, Term, Var

_WIDEST = 160
"""A wider term is typed, not tapped. That also makes recursion safe here."""


def board(terms: Sequence[Term], voice: Voice) -> str:
    if len(terms) > 6 or any(term.width > _WIDEST for term in terms):
        return ""
    rows = []
    for number, term in enumerate(terms, 1):
        name = voice.text("web.term", number=number)
        tree = svg.picture(_tree(term, voice.convention), name)
        rows.append(
            f'<div class="tap" role="group" aria-label="{name}"><p>{_written(term, voice.convention)}</p>{tree}</div>'
        )
    return "".join(rows)


def _symbol(term: Term, convention: str) -> str:
    if not term.args:
        return show(term, convention, ARGUMENT)
    return CONS if term.name == CONS else functor(term.name)


def _tree(term: Term, convention: str) -> Node:
    return Node(_symbol(term, convention), tuple(_tree(arg, convention) for arg in term.args))


def _written(term: Term, convention: str) -> str:
    whole = escape(show(term, convention, ARGUMENT))
    button = (
        f'<button type="button" aria-pressed="false" aria-label="{whole}">{escape(_symbol(term, convention))}</button>'
    )
    inside = f"({', '.join(_written(arg, convention) for arg in term.args)})" if term.args else ""
    return f"<span>{button}{inside}</span>"


def _in_order(term: Term) -> Iterator[Term]:
    yield term
    for arg in term.args:
        yield from _in_order(arg)


def reply(offer: Offer, picks: Sequence[tuple[int, int]], settings: Settings) -> str:
    """What the student would have typed. A pick is a term's place and the number of one of its symbols."""
    tapped = [list(_in_order(offer.terms[row]))[index] for row, index in picks]
    if offer.binds:
        variable, term = sorted(tapped, key=lambda each: not isinstance(each, Var))
        return bindings_text([(variable, term)], settings.notation, settings.variables)
    return "{" + ", ".join(show(term, settings.variables, ARGUMENT) for term in tapped) + "}"
