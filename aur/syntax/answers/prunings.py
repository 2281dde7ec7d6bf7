"""An answer on what a cut removes: the numbers of some nodes, and some answers, among a few words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from aur.base.errors import InputError
from aur.syntax import replies
from aur.syntax.rewriting import without_comments

_PIECE = re.compile(
    r"(?P<braces>\{)|(?P<word>[^\W\d]\w*)(?P<binds>\s*(?:=|/|->|→|↦|:=)\s*)?|(?P<number>[0-9]{1,6}(?!\w))"
    r"|(?P<stop>;|\.(?!\w))|(?P<sign>[^\s,()\[\]:¡!$`])"
)
_LABEL = re.compile(r"\s*(?:[-*•>]\s+|(?:[^\W\d]+\s+[0-9]+[.:)]|\(?[0-9]+[.)]|[a-z]\))\s+(?=(?!and\b)[^\W\d]{2}))")
"""A bullet, or a line's own number. A word must follow that, since `(6) y (9)` has none."""
_IN_A_VALUE = re.compile(r"'[^']*'|[\w+*^-]+(?:\.[0-9]+)?")


@dataclass
class Removed:
    nodes: list[int] = field(default_factory=list)
    answers: list[str] = field(default_factory=list)
    """Each in braces."""
    says_none: bool = False
    """Whether it has a word such as `ninguna`."""
    is_clear: bool = True
    """Whether its lines have only the usual words, so that it cannot have been misunderstood."""


def removed_in(text: str, variables: Sequence[str], has_labels: bool = True) -> Removed:
    """What follows a word such as `no` or `quedan` is not said to be removed, up to the end of its sentence."""
    removed = Removed()
    for line in without_comments(text).splitlines():
        label = _LABEL.match(line) if has_labels else None
        _LineReader(line[label.end() if label else 0 :], variables, removed).read()
    return removed


class _LineReader:
    """Adds what one line says."""

    def __init__(self, line: str, variables: Sequence[str], removed: Removed) -> None:
        self.line, self.removed = line, removed
        self.variables = {name.casefold() for name in variables}
        self._bindings: dict[str, str] = {}
        """Those of an answer that has no braces, by their variables."""
        self._is_excluding = False
        self._says_something = self._has_odd_words = False

    def read(self) -> None:
        position = 0
        while piece := _PIECE.search(self.line, position):
            position = piece.end()
            if piece["braces"]:
                position = _end_of_value(self.line, piece.start())
                self._end_answer()
                self._keep(self.line[piece.start() : position])
            elif piece["binds"] and piece["word"].casefold() in self.variables:
                position = _end_of_value(self.line, position)
                self._bind(piece["word"], self.line[piece.start() : position])
            elif piece["word"]:
                self._word(piece["word"], following=_word_at(self.line, position))
            elif piece["number"]:
                self._number(piece)
            elif piece["stop"]:
                self._end_answer()
                self._is_excluding = False
            else:
                self._has_odd_words = True
        self._end_answer()
        if self._has_odd_words and (self._says_something or self._is_excluding):
            self.removed.is_clear = False

    def _word(self, word: str, following: str) -> None:
        stays = replies.means(word, "what_stays") and not replies.means(following, "gone")
        if replies.means(word, "nothing_pruned") or replies.means(self.line, "no"):
            self.removed.says_none = self._says_something = True
        elif stays or replies.means(word, "but_not"):
            self._end_answer()
            self._is_excluding = True
        elif not replies.means(word, "about_pruning", "gone", "counted"):
            self._has_odd_words = True

    def _number(self, piece: re.Match[str]) -> None:
        """It is no node if it is that of a clause, or says how many there are."""
        before = (re.findall(r"\w+", self.line[: piece.start()]) or [""])[-1]
        after = _word_at(self.line, piece.end())
        if replies.means(after, "or_else") and re.match(r"\W*\w+\W+(?:\w{2}\W+)?\d", self.line[piece.end() :]):
            raise InputError("review.hedged")
        if self._is_excluding or replies.means(after, "counted") or replies.means(before, "before_a_clause"):
            self._has_odd_words = True
        else:
            self.removed.nodes.append(int(piece[0]))
        self._says_something = True

    def _bind(self, variable: str, binding: str) -> None:
        """Bindings are one answer until a variable comes again, or their sentence ends."""
        if variable in self._bindings:
            self._end_answer()
        self._bindings[variable] = binding

    def _end_answer(self) -> None:
        if self._bindings:
            self._keep("{" + ", ".join(self._bindings.values()) + "}")
        self._bindings = {}

    def _keep(self, answer: str) -> None:
        self._says_something = True
        if self._is_excluding:
            self._has_odd_words = True
        else:
            self.removed.answers.append(answer)


def _word_at(line: str, position: int) -> str:
    found = re.compile(r" *([^\W\d]+)").match(line, position)
    return found[1] if found else ""


def _end_of_value(text: str, position: int) -> int:
    """Where the term, or the braces, that start there end."""
    depth = 0
    while position < len(text):
        if found := _IN_A_VALUE.match(text, position):
            position = found.end()
            continue
        character = text[position]
        if character in "([{":
            depth += 1
        elif depth == 0:
            break
        elif character in ")]}":
            depth -= 1
        position += 1
        if depth == 0 and character == "}":
            break
    return position
