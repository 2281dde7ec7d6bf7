"""Tokens to terms, and a plain reason when the grammar does not accept them."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from lark import Lark
from lark.exceptions import UnexpectedToken

from aur.base import resources
from aur.base.errors import InputError
from aur.syntax.brackets import unpaired
from aur.syntax.builder import BUILDER
from aur.syntax.lexer import lex
from aur.syntax.names import Scope
from aur.syntax.operators import INFIX, Loose, Sign, combine, written
from aur.syntax.prolog_tokens import prolog_tokens
from aur.syntax.rows import RowReader
from aur.syntax.tokens import NOWHERE, Passage, Tokens, everything, without_its_stop
from aur.terms import Term, subterms


class Reading(NamedTuple):
    """A text as the terms between its commas. They may still be loose, until a reader says what it expects."""

    terms: list[Term]
    source: Passage
    convention: str
    loose: bool

    def tidy(self, *terms: Term) -> tuple[Term, ...]:
        """The terms, where plain terms are expected."""
        faults = [term.sign.fault for term in subterms(*terms) if isinstance(term, Loose)] if self.loose else []
        if fault := min(filter(None, faults), key=lambda fault: fault.offset, default=None):
            raise fault.locate(self.source.typed)
        return terms

    @property
    def whole(self) -> Term:
        """The text as one term, whose commas are the operator they are in Prolog."""
        comma = Sign(",", INFIX[","])
        return combine([item for term in self.terms for item in (comma, *written(term))][1:])


@cache
def _grammar() -> Lark:
    """The parser builds terms as it goes: a tree transformed afterwards would need recursion."""
    text = resources.read("grammar", "aur.lark")
    return Lark(text, start="terms", parser="lalr", lexer="basic", transformer=BUILDER, maybe_placeholders=False)


def parse(source: Passage, scope: Scope, missing: str = "missing_operator") -> Reading:
    """`missing` is the error for two terms with nothing between them."""
    scope.reserve(source.typed or source.text)
    BUILDER.now.reader = reader = RowReader(scope, missing)
    try:
        terms = _terms(source, reader)
    except InputError as error:
        is_of_a_character = error.key in ("character", "open_quote", "open_comment")
        likeliest = error if is_of_a_character else unpaired(source.tokens) or _as_typed(error, source.tokens)
        raise likeliest.locate(source.typed) from None
    finally:
        del BUILDER.now.reader
    return Reading(terms, source, scope.convention, loose=bool(reader.loose))


def _as_typed(error: InputError, tokens: Tokens) -> InputError:
    """An error names the `←` that was typed, and not the `<-` that it stands for."""
    if error.key not in ("unknown_sign", "unknown_operator"):
        return error
    typed = next((token.text for token in everything(tokens) if token.start == error.offset), "")
    return error if typed.isascii() else InputError("unknown_sign", error.offset, found=typed)


def _terms(source: Passage, reader: RowReader) -> list[Term]:
    feed = _grammar().parse_interactive().parser_state.feed_token
    token, opened = NOWHERE, list[str]()
    try:
        for token in prolog_tokens(source.tokens):
            if token.type == "NAME":
                reader.meet(token)
            elif token.type == "OPEN":
                opened.append(token.text)
            elif token.type == "CLOSE" and opened and opened.pop() + token.text not in "() [] {}":
                raise InputError("expected_term", token.start, found=token.text)
            feed(token)  # type: ignore[arg-type]
    except UnexpectedToken:
        raise InputError("expected_term", token.start, found=token.text) from None
    try:
        terms: list[Term] = feed(NOWHERE._replace(type="$END"), True)  # type: ignore[arg-type]
    except UnexpectedToken:
        raise InputError("expected_term_at_end", max(0, token.end)) from None
    return terms


def parse_tokens(tokens: Tokens, scope: Scope) -> Reading:
    """Some that are no longer tied to one text, as the parts of an answer are."""
    return parse(Passage("", tokens), scope)


def read_term(text: str, scope: Scope | None = None) -> Term:
    passage = lex(text, in_bulk=True)
    reading = parse(passage.part(without_its_stop(passage.tokens)), scope or Scope())
    return reading._replace(loose=reading.loose or len(reading.terms) > 1).tidy(reading.whole)[0]
