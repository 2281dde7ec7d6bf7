"""An answer on what a cut removes: the numbers of some nodes, and some answers, among a few words."""

from __future__ import annotations

import re
from typing import NamedTuple

from aur.base.settings import plain
from aur.syntax import replies
from aur.syntax.rewriting import without_comments

_PIECE = re.compile(
    r"(?P<braces>\{)|(?P<binding>[A-Z_]\w*\s*(?:=|/|->|→|:=)\s*)|(?P<number>[0-9]{1,6}(?!\w))|(?P<word>[^\W\d]+)"
    r"|(?P<stop>[;\n]|\.(?!\w))|(?P<sign>[^\s,():¡!])"
)
_IN_A_VALUE = re.compile(r"'[^']*'|[\w+*^-]+(?:\.[0-9]+)?")


class Removed(NamedTuple):
    nodes: list[int]
    answers: list[str]
    """Each in braces."""
    says_none: bool = False
    """Whether it has a word such as `ninguna`."""
    is_clear: bool = True
    """Whether it has only the usual words, so that it cannot have been misunderstood."""


def removed_in(text: str, with_what_stays: bool = False) -> Removed:
    """From a word such as `queda` to the end of its sentence is left out, unless `with_what_stays`."""
    text, position = without_comments(text), 0
    nodes, answers = list[int](), list[dict[str, str] | str]()
    says_none, is_clear, is_about_what_stays, previous = False, True, False, ""
    while found := _PIECE.search(text, position):
        position = found.end()
        if found["braces"] or found["binding"]:
            position = _end_of_value(text, found.start() if found["braces"] else position)
            if not is_about_what_stays:
                _add(answers, text[found.start() : position], goes_on=previous != "stop")
        elif found["number"] and previous != "clause" and not is_about_what_stays:
            nodes.append(int(found[0]))
        elif found["stop"]:
            is_about_what_stays = False
        elif found["word"]:
            says_none = says_none or replies.means(found[0], "none", "no", "nothing_pruned")
            is_about_what_stays = is_about_what_stays or (replies.means(found[0], "what_stays") and not with_what_stays)
        is_clear = is_clear and not found["sign"] and (not found["word"] or _is_usual(found[0]))
        previous = "clause" if found["word"] and replies.means(found[0], "before_a_clause") else found.lastgroup or ""
    braced = [each if isinstance(each, str) else "{" + ", ".join(each.values()) + "}" for each in answers]
    return Removed(nodes, braced, says_none, is_clear)


def _is_usual(word: str) -> bool:
    return replies.means(plain(word), "about_pruning", "nothing_pruned", "none", "no")


def _add(answers: list[dict[str, str] | str], text: str, goes_on: bool) -> None:
    """Bindings with no braces are one answer until a variable comes again, or their sentence ends."""
    variable = re.match(r"\w*", text)[0]  # type: ignore[index]
    if not variable:
        answers.append(text)
    elif goes_on and answers and isinstance(answers[-1], dict) and variable not in answers[-1]:
        answers[-1][variable] = text
    else:
        answers.append({variable: text})


def _end_of_value(text: str, position: int) -> int:
    """Where the term that starts there ends."""
    depth = 0
    while position < len(text):
        if found := _IN_A_VALUE.match(text, position):
            position = found.end()
        elif text[position] in "([{" or depth > 0:
            depth += (text[position] in "([{") - (text[position] in ")]}")
            position += 1
            if depth == 0 and text[position - 1] == "}":
                break
        else:
            break
    return position
