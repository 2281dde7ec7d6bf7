"""An answer on what a cut removes: the numbers of some nodes, and some answers, among a few words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from aur.syntax import replies
from aur.syntax.rewriting import without_comments

_PIECE = re.compile(
    r"(?P<braces>\{)|(?P<word>[^\W\d]\w*)(?P<binds>\s*(?:=|/|->|→|↦|:=)\s*)?|(?P<number>[0-9]{1,6}(?!\w))"
    r"|(?P<stop>;|\.(?!\w))|(?P<sign>[^\s,():¡!$`])"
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


def removed_in(text: str, variables: Sequence[str], as_it_stands: bool = False) -> Removed:
    """Unless `as_it_stands`, the label of a line is left out, and so is what follows a word such as `quedan`."""
    removed = Removed()
    for line in without_comments(text).splitlines():
        label = None if as_it_stands else _LABEL.match(line)
        found = _LineReader(line[label.end() if label else 0 :], variables, as_it_stands).read()
        if found.nodes or found.answers or found.says_none:
            removed.nodes += found.nodes
            removed.answers += found.answers
            removed.says_none = removed.says_none or found.says_none
            removed.is_clear = removed.is_clear and found.is_clear
        elif any(replies.means(word, "what_stays") for word in re.findall(r"\w+", line)):
            removed.is_clear = False
    return removed


class _LineReader:
    def __init__(self, line: str, variables: Sequence[str], as_it_stands: bool) -> None:
        self.line, self.as_it_stands = line, as_it_stands
        self.variables = {name.casefold() for name in variables}
        self.removed = Removed()
        self._bindings: dict[str, str] = {}
        """Those of an answer that has no braces, by their variables."""
        self._is_about_what_stays = self._is_about_clauses = False

    def read(self) -> Removed:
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
                self._word(piece["word"])
            elif piece["number"] and not (self._is_about_what_stays or self._is_about_clauses):
                self.removed.nodes.append(int(piece[0]))
            elif piece["stop"]:
                self._end_answer()
                self._is_about_what_stays = False
            elif piece["sign"]:
                self.removed.is_clear = False
            self._is_about_clauses = bool(piece["word"]) and replies.means(piece["word"], "before_a_clause")
        self._end_answer()
        return self.removed

    def _word(self, word: str) -> None:
        if replies.means(word, "nothing_pruned") or replies.means(self.line, "no"):
            self.removed.says_none = True
        elif replies.means(word, "no"):  # `no se pierde ninguna` is usual, and `no se poda el 3` is not
            words = re.findall(r"\w+", self.line)
            self.removed.is_clear &= any(replies.means(each, "nothing_pruned") for each in words)
        elif not replies.means(word, "about_pruning"):
            self.removed.is_clear = False
        if replies.means(word, "what_stays") and not self.as_it_stands:
            self._end_answer()
            self._is_about_what_stays = True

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
        if not self._is_about_what_stays:
            self.removed.answers.append(answer)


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
