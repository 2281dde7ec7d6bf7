"""What the parser builds for each rule of grammar/aur.lark."""

from __future__ import annotations

import threading
from typing import Any

from lark import Transformer

from aur.base.errors import InputError
from aur.syntax.operators import Bare, Row, Sign
from aur.syntax.rows import Built, Group, Piece, RowReader
from aur.syntax.tokens import Token
from aur.terms import NIL, Const, Term, make_list


class _Reading(threading.local):
    """The text that this thread is parsing."""

    reader: RowReader


class Builder(Transformer[Any, Any]):
    """Each method gets the parts of its rule: the brackets at the ends, and the rows between them."""

    now = _Reading()

    def terms(self, parts: list[Any]) -> list[Term]:
        return [*map(self.now.reader.single, self._inside(parts, self.now.reader.missing))]

    def row(self, parts: list[Any]) -> list[Piece] | Term:
        """Most rows are just a name."""
        if len(parts) == 1 and isinstance(parts[0], Token) and parts[0].type == "NAME":
            return self.now.reader.name(parts[0])
        return parts

    def enclosed(self, parts: list[Any]) -> Group | Built:
        opener, closer, rows = parts[0], parts[-1], self._inside(parts)
        if opener.text == "(":
            return Group(rows, opener.start, closer.end, opener.gap)
        if opener.text == "[":
            return Built(self._list(rows), opener.start, closer.end, opener.gap)
        braces = Bare("{}", [self.now.reader.joined(rows)]) if rows else Const("{}")
        return Built(braces, opener.start, closer.end, opener.gap)

    def _list(self, rows: list[Row]) -> Term:
        single = self.now.reader.single
        tail: Term = NIL
        bars = [(row, sign) for row in rows for sign in row if isinstance(sign, Sign) and sign.name == "|"]
        if bars:
            row, bar = bars[0]
            if len(bars) > 1 or row is not rows[-1]:
                raise InputError("list_tail", bar.offset)
            place = next(index for index, item in enumerate(row) if item is bar)
            rows[-1], tail = row[:place], single(row[place + 1 :])
        return make_list([single(row) for row in rows], tail)

    def _inside(self, parts: list[Any], missing: str = "missing_comma") -> list[Row]:
        reader, rows = self.now.reader, list[Row]()
        for part in parts:
            if isinstance(part, Term):
                rows.append([part])
            elif isinstance(part, list):
                rows.append(reader.read(part, missing))
                part.clear()  # a long statement cannot afford both its pieces and its terms
            elif part.type == "ITEMS":
                rows += reader.read_items(part)
        return rows


BUILDER = Builder()
