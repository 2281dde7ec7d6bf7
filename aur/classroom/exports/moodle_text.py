"""What Moodle does to a student's text as it writes a table: undone where that is certain, and otherwise noticed.

Both tables put three spaces for a new line, and drop the numbers of an automatic list. A quiz's also writes `(y)` as
the name of its emoticon, and takes all from a `<` to the next `>`, or to the end, for a tag. The grading worksheet
joins the lines that a `<br>` parted.
"""

from __future__ import annotations

import re

from aur.classroom.answers import MoodleTable
from aur.syntax.answers.names import Names
from aur.syntax.sources import lines_of

_NEW_LINE = re.compile(r"[ \t]*   [ \t]*")
_ARGUMENTS = {"Yes": "(y)", "Sí": "(y)", "No": "(n)", "heart": "(h)", "corazón": "(h)"}
_EMOTICON = re.compile(rf"(?<=\w)\[({'|'.join(_ARGUMENTS)})\]")
"""After a name, where it cannot be a list."""
_WORDS_IN_BRACKETS = re.compile(r"\[([^\W\d_]{2,}(?: [^\W\d_]+)*)\]")
_ITALICS = re.compile(r"\b_\w[^_\n]*_\b|\b_\W")
_GAP_OF_A_TAG = re.compile(r"\S  \S")
_TYPED_WITH_LESS_THAN = re.compile("[<←↔⇐⇔]")
_JOINED = re.compile(r"[)}\]][\w({¬]|\w[{¬]|\S\d[.)] ")


def lines_in(cell: str, table: MoodleTable) -> list[str]:
    if table == "quiz":
        cell = _EMOTICON.sub(lambda found: _ARGUMENTS[found[1]], cell)
    return lines_of(_NEW_LINE.sub("\n", cell))


def is_cut(cell: str, table: MoodleTable) -> bool:
    """A quiz trims an answer before it drops the tags, so a space at the end came before a `<`."""
    return table == "quiz" and cell.endswith(" ") and not cell.isspace()


def may_be_damaged(answer: str, table: MoodleTable, statement: str, names: Names) -> bool:
    """Whether it shows any trace of what Moodle does, or is to a question whose signs would not have survived."""
    if table == "worksheet":
        return bool(_JOINED.search(answer)) or any(_is_two_names(word, names) for word in re.findall(r"\w+", answer))
    has_an_emoticon = any(not names.has(words) for words in _WORDS_IN_BRACKETS.findall(answer))
    is_open = any(answer.count(opening) > answer.count(closing) for opening, closing in ("()", "{}", "[]"))
    is_cut = is_open or _GAP_OF_A_TAG.search(answer) or _TYPED_WITH_LESS_THAN.search(statement)
    return bool(has_an_emoticon or is_cut or _ITALICS.search(answer))


def _is_two_names(word: str, names: Names) -> bool:
    """As the `ay` of `x/ay/b` is."""
    cuts = range(1, min(len(word), 40))
    return not names.has(word) and any(names.has(word[:cut]) and names.has(word[cut:]) for cut in cuts)


def hides_number(text: str, number: int) -> bool:
    """Whether a line that starts with it may have been joined to the one before."""
    return re.search(rf"{number}(?:[.):]|\s*[{{¬])", text) is not None
