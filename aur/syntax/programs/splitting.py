"""A program's text cut into clauses, so that a slip in one does not take the others along."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from aur.syntax import grammar
from aur.syntax.rewriting import Rewritten, quoted_text
from aur.syntax.wrapping import INVISIBLE

_QUOTED_LINES = 8
"""Over how many lines a quoted text may run. Past that, its quote is taken to be unclosed."""
_STOP_OR_LINE_END = re.compile(r"\.[ \t\r]*(?:%.*)?$|\Z", re.MULTILINE)


class ClauseText(NamedTuple):
    start: int
    text: str
    """Without its full stop."""
    has_ended: bool = True
    breaks: tuple[int, ...] = ()
    """Where a line ends inside quotes."""

    def source(self) -> Rewritten:
        """With each of those line breaks as the `\\n` that it stands for."""
        source = Rewritten(self.text)
        source.edit([(place, place + 1, "\\n") for place in self.breaks])
        return source


def clause_texts(text: str) -> Iterator[ClauseText]:
    position = 0
    while (start := _layout().match(text, position).end()) < len(text):  # type: ignore[union-attr]
        clause, position = _clause_at(text, start)
        yield clause


def _clause_at(text: str, start: int) -> tuple[ClauseText, int]:
    """The clause that starts there, and where the text goes on."""
    position, breaks = start, list[int]()
    while found := _landmarks().search(text, position):
        position = found.end()
        if found["end"]:
            return ClauseText(start, text[start : found.start()], breaks=tuple(breaks)), position
        if found["open_comment"]:
            break
        if found["quote"] and (quoted := _over_lines(found["quote"]).match(text, found.start())):
            breaks += [quoted.start() - start + each.start() for each in re.finditer(r"(?<!\\)\n", quoted[0])]
            position = quoted.end()
        elif found["quote"]:  # never closed: the clause is lost, up to a full stop that ends a line
            stop = _STOP_OR_LINE_END.search(text, position)
            assert stop
            return ClauseText(start, text[start : stop.start()], has_ended=bool(stop[0])), stop.end()
    return ClauseText(start, text[start:].rstrip(), has_ended=False, breaks=tuple(breaks)), len(text)


@cache
def _layout() -> re.Pattern[str]:
    return re.compile(rf"(?:[\s\x1a{INVISIBLE}]+|{grammar.source_of('COMMENT')})*")


@cache
def _landmarks() -> re.Pattern[str]:
    """A run of signs is passed over whole, so that the dots of `=..` end nothing."""
    return re.compile(
        rf"{grammar.source_of('COMMENT')}|(?P<open_comment>/\*)|{quoted_text()}|(?P<quote>['\"`])"
        rf"|(?P<end>{grammar.source_of('_END')})|{grammar.source_of('SYMBOL')}"
    )


@cache
def _over_lines(quote: str) -> re.Pattern[str]:
    """A quoted text with line breaks. No name follows it, as one would if its last quote opened another text."""
    line = rf"(?:[^{quote}\\\n]|\\[\s\S]|{quote}{quote})*"
    return re.compile(rf"{quote}{line}(?:\n{line}){{1,{_QUOTED_LINES}}}{quote}(?=\s*[,.)\]|;])")
