"""Text that is rewritten outside its quotes and comments, and still knows where each character came from."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable
from copy import copy
from functools import cache

from aur.base import limits
from aur.syntax import grammar

Replacement = str | Callable[[re.Match[str]], str]

_MASK = "\0"


@cache
def quoted_text() -> str:
    """A regular expression for quoted text, and for the quotes that open none: primes, apostrophes and `0'a`."""
    quotes = "|".join(map(grammar.source_of, ("QUOTED", "STRING", "CODES")))
    return rf"(?<!\w)0'(?:\\.|''|.)|(?<=[\w}}])['’]+(?![\w'’])|(?<=\w)['’](?=\w)|{quotes}"


@cache
def _protected() -> re.Pattern[str]:
    """An unclosed quote or comment takes the rest, so that it is looked for only once."""
    return re.compile(rf"(?P<comment>{grammar.source_of('COMMENT')}|/\*[\s\S]*)|{quoted_text()}|['\"`‘“„].*")


def protected(text: str) -> list[re.Match[str]]:
    """The comments and the quoted texts."""
    return list(_protected().finditer(text)) if re.search("[%'\"`‘’“”„]|/\\*", text) else []


def without_comments(text: str) -> str:
    if "%" not in text and "/*" not in text:
        return text
    return _protected().sub(lambda found: " " if found["comment"] else found[0], text)


class Rewritten:
    def __init__(self, text: str) -> None:
        self.typed = self.text = text
        self.code = self._masked()
        """The text with its comments blanked and each quoted character masked. Patterns are sought here."""
        self._anchors: list[tuple[list[int], list[int]]] = []
        """For each rewriting, some offsets after it and the same places before it."""

    def _masked(self) -> str:
        parts, position = [], 0
        for found in protected(self.text):
            is_prime = not found[0].strip("'’") and found.start() and re.match(r"[\w}]", self.text[found.start() - 1])
            filler = " " if found["comment"] else _MASK
            mask = found[0] if is_prime else filler * len(found[0])
            parts += [self.text[position : found.start()], mask]
            position = found.end()
        return "".join([*parts, self.text[position:]])

    @property
    def is_short(self) -> bool:
        """Whether it is short enough for the patterns that look far around each place."""
        return len(self.text) <= limits.WRAPPED

    def has(self, pattern: str) -> bool:
        return re.search(pattern, self.code) is not None

    def replace(self, pattern: str, new: Replacement, signs: str = "") -> None:
        """Rewrite each match. If `signs` is given and the text has none of them, the pattern is not even compiled."""
        if not signs or any(sign in self.code for sign in signs):
            matches = re.finditer(pattern, self.code)
            self.edit([(*found.span(), new if isinstance(new, str) else new(found)) for found in matches])

    def drop(self, pattern: str, signs: str) -> None:
        """Blank out the groups of each match, and leave what lies between them."""
        if any(sign in self.code for sign in signs):
            matches = re.finditer(pattern, self.code)
            self.edit([(*m.span(n), " ") for m in matches for n, group in enumerate(m.groups(), 1) if group])

    def edit(self, edits: list[tuple[int, int, str]]) -> None:
        """Put new text between each start and end. They come in order."""
        parts, after, before, position, length = [], [0], [0], 0, 0
        for start, end, new in edits:
            if new != self.code[start:end]:
                parts += [self.text[position:start], new]
                length += start - position
                after += [length, length + len(new)]
                before += [start, end]
                position, length = end, length + len(new)
        if parts:
            self.text = "".join([*parts, self.text[position:]])
            self.code = self._masked()
            self._anchors.append((after, before))

    def part(self, start: int, end: int) -> Rewritten:
        """The text between two places, without the blanks around it."""
        inside = self.text[start:end]
        start, end = start + len(inside) - len(inside.lstrip()), start + len(inside.rstrip())
        part = copy(self)
        part.text, part.code = self.text[start:end], self.code[start:end]
        part._anchors = [*self._anchors, ([0], [start])]
        return part

    def origin(self, offset: int) -> int:
        """Where a character of the text was typed."""
        for after, before in reversed(self._anchors):
            anchor = bisect_right(after, offset) - 1
            offset = before[anchor] + (0 if anchor % 2 else offset - after[anchor])
        return offset
