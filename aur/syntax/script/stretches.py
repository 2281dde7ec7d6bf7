"""A line cut at its full stops."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from aur.syntax.labels import label_at
from aur.syntax.leads import leads
from aur.syntax.lexer import lex
from aur.syntax.scanning import scan
from aur.syntax.signs import CONSEQUENCES, QUANTIFIERS
from aur.syntax.tokens import Token, Tokens, has, token_at
from aur.syntax.vocabulary import connective_at

_LEAD = 40
"""No lead has more tokens."""


class TextLine(NamedTuple):
    """What is left to read of a line. Lines that a comment or a display of LaTeX spans count as one."""

    text: str
    number: int
    start: int = 0

    @property
    def indent(self) -> int:
        return len(self.text) - len(self.text.lstrip())


@dataclass(eq=False)
class Stretch:
    """A line from its `start` up to a full stop, or to its end."""

    line: TextLine
    end: int
    tokens: Tokens
    """Without the full stop."""
    has_stop: bool
    starts_its_line: bool
    is_no_premise: bool = False
    """Whether the lines after it are known to come to no conclusion, so that nobody looks through them again."""

    @property
    def is_blank(self) -> bool:
        return not self.tokens and not self.has_stop

    @cached_property
    def leads(self) -> list[int]:
        return leads(self.tokens)

    @cached_property
    def code(self) -> Tokens:
        """Its tokens after any prompt or label."""
        return self.tokens[self.leads[-1] :] if self.leads else self.tokens

    @cached_property
    def depth(self) -> int:
        """How many more brackets it opens than it closes."""
        return sum((token.type == "OPEN") - (token.type == "CLOSE") for token in self.code)

    @property
    def is_query(self) -> bool:
        return bool(self.leads) and self.tokens[self.leads[-1] - 1].type == "QUERY"

    def text_start(self, with_its_label: bool = False) -> int:
        """After blanks, comments and the lead.

        A label inside some markup stays, so that the markup is whole. So does a dash, whose item may end in a comma.
        """
        position, first = self._after_comments(self.line.start), 0
        for end in () if with_its_label else self.leads:
            if self.tokens[first].start != position or (end == first + 1 and self.tokens[first].text in "-+"):
                break
            position, first = self._after_comments(self.tokens[end - 1].end), end
        return position

    def _after_comments(self, position: int) -> int:
        starts = (token.start for token in scan(self.line.text, position) if token.type != "COMMENT")
        return next(starts, self.end)


def stretches_of(line: TextLine) -> Iterator[Stretch]:
    """There is at least one."""
    tokens = lex(line.text, line.start, in_bulk=True).tokens
    stops = [at for at, token in enumerate(tokens) if token.type == "STOP"]
    has_a_consequence = bool(stops) and has(tokens, *CONSEQUENCES, "BAR")
    first = 0
    for at in stops:
        if _is_a_full_stop(tokens, at, first, has_a_consequence):
            end, after = _around_the_stop(line.text, tokens[at])
            yield Stretch(line, end, tokens[first:at], has_stop=True, starts_its_line=first == 0)
            line, first = line._replace(start=after), at + 1
    if first == 0 or first < len(tokens):
        is_cut_short = token_at(tokens, len(tokens) - 1).type in ("OPEN_QUOTE", "OPEN_COMMENT")
        yield Stretch(line, _end_of_code(line, tokens), tokens[first:], is_cut_short, starts_its_line=first == 0)


def _is_a_full_stop(tokens: Tokens, at: int, first: int, has_a_consequence: bool) -> bool:
    """The stretch that it would end starts at `first`."""
    before, following = token_at(tokens, at - 1), token_at(tokens, at + 1)
    if not following.gap:
        return False
    if at > first and before.is_prolog_sign and not tokens[at].gap and following.type:
        return False  # in Prolog, `+.` is one atom
    if at < first + max(leads(tokens[first : first + _LEAD]), default=0):
        return False
    is_a_later_label = token_at(tokens, at - 2).type in ("COMMA", "SEMICOLON") and label_at(tokens, at - 1) is not None
    return not ((is_a_later_label and has_a_consequence) or _follows_a_quantifier(tokens, at))


def _follows_a_quantifier(tokens: Tokens, dot: int) -> bool:
    """As the dots of `∀x, y.`, `(∀x).` and `all x.` do."""
    before = token_at(tokens, dot - 1)
    if before.opens("(") and len(before.inside) < 10:
        tokens, dot = before.inside, len(before.inside)
    at = dot - 1
    while dot - at < 10 and token_at(tokens, at).type in ("NAME", "COMMA") and len(tokens[at].text) < 13:
        at -= 1
        if at >= 0 and tokens[at].type in QUANTIFIERS:
            return True
        may_be_one = token_at(tokens, at).is_word and len(tokens[at + 1].text) < 6
        if may_be_one and any(connective_at(tokens, first)[0] in QUANTIFIERS for first in (at, at - 1)):
            return True
    return False


def _around_the_stop(text: str, stop: Token) -> tuple[int, int]:
    """Where the statement ends, and where the line goes on. The `$` of `.$` stays with its partner."""
    after = stop.end
    while text.startswith(("$", "\\)", "\\]", "*"), after):
        after += 2 if text[after] == "\\" else 1
    end = after if after > stop.end else stop.start
    while text[after : after + 1].isspace():
        after += 1
    return end, after


def _end_of_code(line: TextLine, tokens: Tokens) -> int:
    """Before the comment that ends the line. Markup after the last token is kept."""
    rest = scan(line.text, tokens[-1].end if tokens else line.start)
    return next((token.start for token in rest if token.type == "COMMENT" and token.text[0] == "%"), len(line.text))
