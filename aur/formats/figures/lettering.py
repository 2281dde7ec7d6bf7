"""A label folded into rows, and the room that it takes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal, NamedTuple

from aur.formats.placement import Ruler

Font = Literal["code", "small-code", "math", "small-math"]

ROW = 11
"""The height of a row."""
_COLUMN: dict[Font, float] = {"code": 4.73, "small-code": 4.25, "math": 5.25, "small-math": 4.85}
"""The width of a typewriter character, at the size of each font."""
_MATH_COLUMNS = {
    **dict.fromkeys("ABCDEFGHIJKLNOPQRSTUVXYZw□=+-<>|≠", 1.5),
    **dict.fromkeys("MWm", 2.0),
    **dict.fromkeys("∨¬", 1.3),
    **dict.fromkeys("xnuσρ", 1.1),
    **dict.fromkeys("(),.ijlt \xa0", 0.72),
}
"""Mathematics is not set in columns: these characters are wider or narrower than one."""
_WIDEST = 46
"""No row has more columns, so that a node and the label of its edge always fit side by side on a page."""
_LONGEST_WORD = 12
"""By this much a row may overrun to keep a goal or a binding whole."""
_INDENT = "\xa0\xa0"
_SEPARATORS = (",", ", ", "∨ ", "; ", "-> ")


class Text(NamedTuple):
    rows: tuple[str, ...] = ()
    font: Font = "code"
    width: float = 0

    @property
    def height(self) -> float:
        return ROW * len(self.rows)


class _Break(NamedTuple):
    """A place where a row may end."""

    end: int
    depth: int
    """How many brackets are open. Those of a substitution do not count."""
    is_between_items: bool
    columns: float


def lettered(label: str, font: Font, ruler: Ruler, room: int = _WIDEST, most_rows: int = 10) -> Text:
    """The label in rows of about `room` columns. A long one gets wider rows, and a huge one loses its middle."""

    def columns(character: str) -> float:
        if font in ("math", "small-math") and character in _MATH_COLUMNS:
            return _MATH_COLUMNS[character]
        return ruler(character)

    def folded(room: int) -> list[str]:
        return [row for line in label.split("\n") for row in _rows(line, list(map(columns, line)), room)]

    rows = folded(room)
    if len(rows) > most_rows * 2 // 3:
        rows = folded(_WIDEST)
    if len(rows) > most_rows:
        rows = [*rows[: most_rows - 2], "…", rows[-1]]
    widest = max((sum(map(columns, row)) for row in rows), default=0)
    return Text(tuple(rows), font, widest * _COLUMN[font])


def _rows(line: str, columns: list[float], room: int) -> Iterator[str]:
    """A row that starts inside a term is indented."""
    start, depth = 0, 0
    is_prose = not any(sign in line for sign in "([{=")
    reach = max(room, _LONGEST_WORD) if is_prose else min(_WIDEST, room + _LONGEST_WORD)
    while start < len(line):
        chosen = _best(list(_breaks(line, columns, start, depth, reach)), room)
        row = line[start : chosen.end].rstrip(" ")
        yield _INDENT + row if depth else row
        start, depth = chosen.end, chosen.depth


def _breaks(line: str, columns: list[float], start: int, depth: int, reach: int) -> Iterator[_Break]:
    """Those within `reach` columns. A name that is longer than a row is broken where the row ends."""
    used: float = len(_INDENT) if depth else 0
    has_a_break = False
    for end in range(start + 1, len(line) + 1):
        character = line[end - 1]
        used += columns[end - 1]
        if character in "([":
            depth += 1
        elif character in ")]":
            depth = max(0, depth - 1)
        if end == len(line):
            yield _Break(end, 0, True, used)
            return
        if character == " " or (character in ",|" and line[end] != " "):
            has_a_break = True
            is_before_an_mgu = line[end] == "{" and not line.endswith("= ", start, end)
            yield _Break(end, depth, is_before_an_mgu or line.endswith(_SEPARATORS, start, end), used)
        if used + columns[end] > reach:
            if not has_a_break:
                yield _Break(end, depth, False, used)
            return


def _best(breaks: list[_Break], room: int) -> _Break:
    """After the last whole goal, literal or binding that fits. One that is a little too long is still kept whole."""
    between_items = [each for each in breaks if each.depth == 0 and each.is_between_items]
    if between_items:
        return max((each for each in between_items if each.columns <= room + 1), default=between_items[0])
    well_filled = [each for each in breaks if each.columns >= room / 2] or breaks
    return min(well_filled, key=lambda each: (each.depth, not each.is_between_items, abs(each.columns - room)))
