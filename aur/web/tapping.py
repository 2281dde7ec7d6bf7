"""An offer as the page's keypad, with terms whose subterms can be tapped in the text or in a tree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape

from aur.events import Key, Offer
from aur.explain.lines import Node
from aur.explain.voice import Voice
from aur.formats import svg
from aur.syntax.notation import value_text
from aur.syntax.printer import ARGUMENT, functor, show
from aur.terms import CONS, Term
from aur.web.markup import Message


def keypad(offer: Offer, voice: Voice) -> Message:
    groups = [{"keys": keys(group.keys), "most": group.most} for group in offer.groups if group.keys]
    return {
        "choices": keys(offer.choices),
        "groups": groups + [_term(term, number, voice) for number, term in enumerate(offer.terms, 1)],
        "names": keys(offer.names),
        "signs": keys(offer.signs),
        "item": offer.item,
        "glue": offer.glue,
        "braced": offer.is_braced,
    }


def keys(given: Sequence[Key]) -> list[Message]:
    return [key._asdict() for key in given]


def _term(term: Term, number: int, voice: Voice) -> Message:
    """Its keys, its buttons and its tree's nodes come in the same order: outside in, and left to right."""
    name, convention = voice.text("web.term", number=number), voice.convention
    texts = (value_text(each, voice.settings.notation, convention) for each in _in_order(term))
    tree = svg.picture(_tree(term, convention), name)
    html = f'<div class="tap" role="group" aria-label="{name}"><p>{_written(term, convention)}</p>{tree}</div>'
    return {"keys": keys([Key(text, text) for text in texts]), "most": 1, "html": html}


def _symbol(term: Term, convention: str) -> str:
    if not term.args:
        return show(term, convention, ARGUMENT)
    return CONS if term.name == CONS else functor(term.name)


def _tree(term: Term, convention: str) -> Node:
    """An offer's terms are narrow, so recursion is safe."""
    return Node(_symbol(term, convention), tuple(_tree(arg, convention) for arg in term.args))


def _written(term: Term, convention: str) -> str:
    whole, symbol = escape(show(term, convention, ARGUMENT)), escape(_symbol(term, convention))
    inside = f"({', '.join(_written(arg, convention) for arg in term.args)})" if term.args else ""
    return f'<span><button type="button" aria-label="{whole}">{symbol}</button>{inside}</span>'


def _in_order(term: Term) -> Iterator[Term]:
    yield term
    for arg in term.args:
        yield from _in_order(arg)
