"""Words and terms as spans, in the student's language and notation, and never longer than can be read."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from string import Formatter
from typing import TypeVar

from aur.base import limits
from aur.base.settings import Settings
from aur.explain.lines import Block, Line, Look, Role, Span, Spans, Trees, bare_text
from aur.messages import agreeing, harmless, say, template, with_buttons
from aur.syntax.marks import ELLIPSIS, abbreviate, shorten
from aur.syntax.notation import Pair, binding_text, bindings_text, value_text
from aur.syntax.printer import ARGUMENT, SIDE, pieces, show
from aur.terms import Term

T = TypeVar("T")
Part = Spans | Term | str | int
"""What can fill a placeholder. A string is words there, and signs in a formula."""


def symbol(letter: str, index: int | str = "") -> Spans:
    return (Span(letter, "symbol", str(index)),)


def window(items: Sequence[T], focus: int = 0) -> Iterator[tuple[int, T] | None]:
    """The items with their places; of many, only those around `focus`, with None for each run left out."""
    start = max(0, min(focus - limits.ITEMS // 2, len(items) - limits.ITEMS))
    if start:
        yield None
    yield from enumerate(items[start : start + limits.ITEMS], start)
    if start + limits.ITEMS < len(items):
        yield None


@cache
def _parsed(lang: str, key: str) -> list[tuple[str, str | None, str | None]]:
    return [(words, name, forms) for words, name, forms, _ in Formatter().parse(template(lang, key))]


class Voice:
    """`room` is how wide a final result may be before it too is abbreviated."""

    def __init__(self, settings: Settings, room: int = limits.ANSWER_WIDTH) -> None:
        self.settings, self.room = settings, room
        self.convention, self.math = settings.variables, settings.variables != "prolog"

    def text(self, key: str, /, **values: object) -> str:
        return say(self.settings.lang, self._key(key), **values)

    def _key(self, key: str) -> str:
        return with_buttons(self.settings.lang, key) if self.settings.has_buttons else key

    def words(self, key: str, /, **values: Part) -> Spans:
        """A message from the catalogue, with its placeholders filled."""
        spans: list[Span] = []
        for words, name, forms in _parsed(self.settings.lang, self._key(key)):
            if words:
                spans.append(Span(words))
            if name is not None:
                value = self._spans(values[name], "words")
                spans += [Span(agreeing(bare_text(value), forms))] if forms else value
        return tuple(spans)

    def formula(self, *parts: Part) -> Spans:
        return tuple([span for part in parts for span in self._spans(part, "term")])

    def commas(self, items: Iterable[Part]) -> Spans:
        return self.formula(*[part for item in items for part in (", ", item)][1:])

    def _spans(self, part: Part, role: Role) -> Spans:
        if isinstance(part, tuple):
            return part
        if isinstance(part, Term):
            return self.term(part)
        is_sign = self.math and role == "term" and not any(map(str.isalpha, str(part)))
        return (Span(harmless(str(part)), role, math=is_sign),)

    def written(self, text: str, role: Role = "term") -> Spans:
        """Terms that are already text."""
        return (Span(text, role, math=self.math),)

    def then(self, first: Spans, second: Spans) -> Spans:
        """The name of one substitution followed by another."""
        return (
            self.formula(second, "°", first) if self.settings.composition == "θ°σ" else self.formula(first, " ", second)
        )

    def instance(self, term: Spans, sigma: Spans) -> Spans:
        return self.formula(term, "." if self.settings.composition == "θ°σ" else " ", sigma)

    def line(self, key: str, indent: int = 0, kind: Look = "text", /, **values: Part) -> Line:
        return Line(self.words(key, **values), indent, kind)

    def step(self, number: int | str, key: str, /, **values: Part) -> Line:
        """A line such as `Paso 2 : ...`."""
        return Line((Span(self.text("trace.step", number=number), "label"), Span(" "), *self.words(key, **values)))

    def iteration(self, k: int) -> Line:
        return self.line("trace.iteration", 0, "heading", number=k + 1)

    def equal(self, left: Part, right: Part, indent: int = 1) -> Line:
        return Line(self.formula(left, " = ", right), indent)

    def term(self, term: Term, role: Role = "mark", priority: int = SIDE, width: int = limits.TERM_WIDTH) -> Spans:
        """A term, with `role` for its marked parts."""
        runs = groupby(pieces(abbreviate(term, width), self.convention, priority), key=lambda piece: piece[1])
        texts = (("".join([text for text, _ in run]), marked) for marked, run in runs)
        return tuple([Span(text, role if marked else "term", "", self.math) for text, marked in texts])

    def terms(self, terms: Sequence[Term], brackets: str = "{}", role: Role = "mark") -> Spans:
        """Terms between commas, inside the two `brackets`."""
        shown = list(window(terms)) if sum(t.width + 2 for t in terms) > limits.TERM_WIDTH else list(enumerate(terms))
        width = max(80, limits.TERM_WIDTH // min(max(1, len(terms)), limits.ITEMS))
        return self._listed(
            [self.term(item[1] if item else ELLIPSIS, role, ARGUMENT, width) for item in shown], brackets
        )

    def bindings(self, pairs: Iterable[Pair]) -> Spans:
        """A substitution inside a step, shortened if it is long."""
        pairs = list(pairs)
        if sum(variable.width + term.width + 3 for variable, term in pairs) <= limits.TERM_WIDTH:
            return self.written(bindings_text(pairs, self.settings.notation, self.convention))
        shown = window(pairs, len(pairs))
        return self._listed(
            [self.binding(*item[1], width=120) if item else self.term(ELLIPSIS) for item in shown], "{}"
        )

    def binding(self, variable: Term, term: Term, width: int = limits.TERM_WIDTH) -> Spans:
        notation = self.settings.notation
        name, value = (value_text(shorten(side, width), notation, self.convention) for side in (variable, term))
        return self.written(binding_text(name, value, notation))

    def whole_term(self, term: Term) -> Spans:
        """A term that is the answer."""
        return self._fitted(show(shorten(term, self.room), self.convention, 1200))

    def whole_bindings(self, pairs: Iterable[Pair]) -> Spans:
        """A substitution that is the answer."""
        pairs = list(pairs)
        if sum(term.width for _, term in pairs) > self.room:
            return self.bindings(pairs)
        return self._fitted(bindings_text(pairs, self.settings.notation, self.convention))

    def _fitted(self, text: str) -> Spans:
        encoded = text.encode()
        if len(encoded) <= limits.ANSWER_BYTES:
            return self.written(text)
        return (Span(encoded[: limits.ANSWER_BYTES].decode(errors="ignore") + "…", "term"), *self.words("trace.cut"))

    def _listed(self, items: list[Spans], brackets: str) -> Spans:
        return self.formula(brackets[0], self.commas(items), brackets[1])

    def trees(self, *captioned: tuple[Spans, Term]) -> list[Block]:
        """The terms drawn as trees, if trees are on. Bare leaves would only look like stray text."""
        if not self.settings.trees or not any(caption or term.args for caption, term in captioned):
            return []
        from aur.explain.trees import tree  # for start-up: most runs draw none

        return [Trees(tuple((caption, tree(term, self.convention)) for caption, term in captioned[:6]), self.math)]


def highlighted(spans: Spans, role: Role) -> Spans:
    return tuple(span._replace(role=role) if span.role == "term" else span for span in spans)


def ring(names: Sequence[Spans], voice: Voice) -> Spans:
    """The composition as one of functions, the first on the right."""
    return voice.formula(*[part for name in reversed(names) for part in (" ∘ ", name)][1:])
