"""What the parser builds for each rule of the grammar."""

from __future__ import annotations

import threading
from typing import Any

from lark import Token, Transformer

from aur.base.errors import InputError
from aur.syntax.operators import Bare, Row, Sign
from aur.syntax.rows import Built, Group, Piece, RowReader, Word
from aur.terms import NIL, Const, Term, make_list


class _Reading(threading.local):
    """The text that this thread is parsing."""

    reader: RowReader


class Builder(Transformer[Token, Any]):
    """Each method gets the parts of its rule: the brackets at the ends, and the rows between them."""

    now = _Reading()

    def word(self, token: Token) -> Word:
        return self.now.reader.word(token)

    NAME = NUMBER = SYMBOL = QUOTED = STRING = CODES = ITEMS = word
    OPEN = CLOSE = OPEN_LIST = CLOSE_LIST = OPEN_SET = CLOSE_SET = word

    def COMMA(self, token: Token) -> int:
        return token.start_pos or 0

    def statement(self, parts: list[Any]) -> list[Term]:
        if len(parts) == 1 and isinstance(row := parts[0], list) and len(row) == 2 and isinstance(row[1], Group):
            self.now.reader.call = row[1]
        return [*map(self.now.reader.single, self._inside(parts, "missing_operator"))]

    def row(self, pieces: list[Piece]) -> list[Piece] | Term:
        """Most rows are just a name."""
        return (len(pieces) == 1 and isinstance(pieces[0], Word) and pieces[0].leaf) or pieces

    def parentheses(self, parts: list[Any]) -> Group:
        commas = []
        for part in parts:
            if isinstance(part, int):
                commas.append(part)
            elif isinstance(part, Word) and part.type == "ITEMS":
                commas += part.outer_commas()
        return Group(self._inside(parts), parts[0].start_pos, parts[-1].end_pos, commas)

    def braces(self, parts: list[Any]) -> Built:
        rows = self._inside(parts)
        term = Bare("{}", [self.now.reader.joined(rows)]) if rows else Const("{}")
        return Built(term, parts[0].start_pos, parts[-1].end_pos)

    def brackets(self, parts: list[Any]) -> Built:
        rows, single = self._inside(parts), self.now.reader.single
        tail: Term = NIL
        bars = [(row, sign) for row in rows for sign in row if isinstance(sign, Sign) and sign.name == "|"]
        if bars:
            row, bar = bars[0]
            if len(bars) > 1 or row is not rows[-1]:
                raise InputError("list_tail", bar.offset)
            place = next(index for index, item in enumerate(row) if item is bar)
            rows[-1], tail = row[:place], single(row[place + 1 :])
        return Built(make_list([single(row) for row in rows], tail), parts[0].start_pos, parts[-1].end_pos)

    def _inside(self, parts: list[Any], missing: str = "missing_comma") -> list[Row]:
        reader, rows = self.now.reader, list[Row]()
        for part in parts:
            if isinstance(part, Term):
                rows.append([part])
            elif isinstance(part, list):
                rows.append(reader.read(part, missing))
                part.clear()  # a long statement cannot afford both its pieces and its terms
            elif isinstance(part, Word) and part.type == "ITEMS":
                rows += reader.read_items(part)
        return rows


BUILDER = Builder()
