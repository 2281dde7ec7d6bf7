"""A row of pieces to a term: which names are functors, which are operators and which are just names."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from lark import Token

from aur.errors import InputError
from aur.syntax import literals
from aur.syntax.names import QUESTION_SIGNS, Quoted, Scope, clean_name, clean_sign
from aur.syntax.operators import INFIX, PREFIX, Bare, Row, Sign, combine
from aur.terms import Const, Struct, Term, Var, make_list

JOINING_WORDS = frozenset({"y", "e", "con", "and", "with", "et", "avec", "und", "mit"})
_ITEM = re.compile(r"(\d+)|(\w+)(?:\(([^)]+)\))?")
_GAPS = " \xa0\u2009\u202f\u200b"


class Built(NamedTuple):
    """A piece that is already a term: a list, or braces."""

    term: Term
    start_pos: int
    end_pos: int


class Group(NamedTuple):
    """Parentheses. What comes before them decides whether they hold arguments or one term."""

    rows: list[Row]
    start_pos: int
    end_pos: int


Piece = Token | Built | Group


class Joint(NamedTuple):
    """The place where one term ends and another begins with no operator between them."""

    how: str
    """"word", "tab" or "space"."""
    offset: int


def joined(rows: list[Row]) -> Term:
    """Rows that commas separate, as one term."""
    comma = Sign(",", INFIX[","])
    return combine([item for row in rows for item in (comma, *row)][1:])


def single(row: Row) -> Term:
    return row[0] if len(row) == 1 and isinstance(row[0], Term) else combine(row)


class RowReader:
    """Reads the rows of one text."""

    def __init__(self, text: str, scope: Scope, ahead: Iterable[Token]) -> None:
        """Rows are read from the inside out. Names in `ahead` are met first, so that `_1` is the leftmost `_`."""
        self.text, self.scope = text, scope
        self._anonymous: dict[int | None, Term] = {}
        for token in ahead:
            if token.type == "NAME" and (term := scope.leaf(token)).name.startswith("_"):
                self._anonymous[token.start_pos] = term

    def read_items(self, token: Token) -> list[Row]:
        """The rows that the grammar's short cut took as one token."""
        leaf, rows = self.scope.leaf, list[Row]()
        for digits, name, arguments in _ITEM.findall(token):
            if arguments:
                rows.append([Struct(name, map(leaf, arguments.replace(" ", "").split(",")))])
            else:
                rows.append([leaf(name) if name else literals.number(digits, _start(token))])
        return rows

    def read(self, pieces: list[Piece]) -> Row:
        """The operands and operators of one term, inside brackets."""
        first = pieces[0]
        if len(pieces) == 1 and isinstance(first, Token):
            return [self._leaf(first)]
        row, stop = self._read_from(pieces, 0)
        if stop < len(pieces):
            raise self._not_an_operator(pieces[stop], "missing_comma")
        return row

    def read_several(self, pieces: list[Piece]) -> list[Row | Joint]:
        """The terms of a row outside all brackets, where a space or a word may join two of them."""
        row, index = self._read_from(pieces, 0)
        parts: list[Row | Joint] = [row]
        while index < len(pieces):
            piece = pieces[index]
            gap = self._gap(pieces, index)
            if not gap or (_sign(piece) is not None and _sign(piece) != "¬" and _type(piece) == "SYMBOL"):
                raise self._not_an_operator(piece, "missing_operator")
            how = "tab" if "\t" in gap else "space"
            if _type(piece) == "NAME" and clean_name(str(piece)).lower() in JOINING_WORDS:
                if index + 1 < len(pieces) and (self._gap(pieces, index + 1) or _type(pieces[index + 1]) != "GROUP"):
                    if _type(pieces[index + 1]) != "SYMBOL" or _sign(pieces[index + 1]) in PREFIX:
                        how, index = "word", index + 1
                elif index + 1 == len(pieces) and not isinstance(self.scope.leaf(str(piece)), Var):
                    raise InputError("missing_right", _end(piece), sign=piece)
            row, index = self._read_from(pieces, index)
            parts += [Joint(how, _start(piece)), row]
        return parts

    def _read_from(self, pieces: list[Piece], index: int) -> tuple[Row, int]:
        """Operands and operators in turn, for as long as they alternate."""
        row: Row = []
        while True:
            while self._is_prefix(pieces, index):
                name = str(_sign(pieces[index]))
                row.append(Sign(name, PREFIX[name], _start(pieces[index])))
                index += 1
            operand, index = self._operand(pieces, index)
            row.append(operand)
            infix = _infix(pieces[index]) if index < len(pieces) else None
            if infix is None:
                return row, index
            if index + 1 == len(pieces):
                raise InputError("missing_right", _end(pieces[index]), sign=pieces[index])
            row.append(Sign(infix, INFIX[infix], _start(pieces[index])))
            index += 1

    def _is_prefix(self, pieces: list[Piece], index: int) -> bool:
        """Whether the piece is a prefix operator with something to apply to; `-(1)`, `-1` and `- = a` are not."""
        if index + 1 == len(pieces) or _sign(pieces[index]) not in PREFIX:
            return False
        following, touching = pieces[index + 1], not self._gap(pieces, index + 1)
        if touching and (isinstance(following, Group) or (_sign(pieces[index]), _type(following)) == ("-", "NUMBER")):
            return False
        if _infix(following) is None or _sign(following) in PREFIX or index + 2 == len(pieces):
            return True
        return isinstance(pieces[index + 2], Group) and not self._gap(pieces, index + 2)

    def _operand(self, pieces: list[Piece], index: int) -> tuple[Term, int]:
        piece = pieces[index]
        if isinstance(piece, Built):
            return piece.term, index + 1
        if isinstance(piece, Group):
            if not piece.rows:
                raise InputError("empty_parentheses", piece.start_pos)
            term = joined(piece.rows)
            return Struct(term.name, term.args) if isinstance(term, Bare) else term, index + 1
        if index + 1 == len(pieces):
            return self._leaf(piece), index + 1
        following, gap = pieces[index + 1], self._gap(pieces, index + 1)
        close_enough = not gap if piece.type == "SYMBOL" else piece.type in ("NAME", "QUOTED") and not gap.strip(_GAPS)
        if isinstance(following, Group) and close_enough:
            return Struct(self._name(piece), map(single, following.rows)), index + 2
        if piece.type == "SYMBOL":
            if _sign(piece) == "-" and _type(following) == "NUMBER":
                return literals.number(str(following), _start(following), negative=True), index + 2
            if _infix(piece) and _infix(following) is None:
                raise InputError("missing_left", _start(piece), sign=piece)
        return self._leaf(piece), index + 1

    def _leaf(self, token: Token) -> Term:
        if token.type == "NAME":
            return self._anonymous.get(token.start_pos) or self.scope.leaf(token)
        if token.type == "NUMBER":
            return literals.number(str(token), _start(token))
        if token.type == "STRING":
            return Const(literals.unquote(token, _start(token)), "string")
        if token.type == "CODES":
            return make_list([Const(str(ord(c)), "number") for c in literals.unquote(token, _start(token))])
        if token == "|":
            raise InputError("missing_left", _start(token), sign=token)
        return Const(self._name(token))

    def _name(self, token: Token) -> str:
        if token.type == "QUOTED":
            return Quoted(literals.unquote(token, _start(token)))
        return clean_name(token) if token.type == "NAME" else clean_sign(token)

    def _gap(self, pieces: list[Piece], index: int) -> str:
        """The text between a piece and the one before it."""
        return self.text[_end(pieces[index - 1]) : _start(pieces[index])]

    def _not_an_operator(self, piece: Piece, otherwise: str) -> InputError:
        found = self.text[_start(piece) : _end(piece)]
        if _type(piece) == "SYMBOL" and _sign(piece) not in PREFIX:
            otherwise = "unknown_operator" if len(found) > 1 else "unknown_sign"
        return InputError("letter_or" if found == "v" else otherwise, _start(piece), found=found)


def _type(piece: Piece) -> str:
    return piece.type if isinstance(piece, Token) else "GROUP" if isinstance(piece, Group) else "BUILT"


def _sign(piece: Piece) -> str | None:
    """The piece as the name of a possible operator."""
    if not isinstance(piece, Token):
        return None
    return clean_sign(piece) if piece.type == "SYMBOL" else str(piece) if piece.type == "NAME" else None


def _infix(piece: Piece) -> str | None:
    name = _sign(piece)
    return "=" if name in QUESTION_SIGNS else name if name in INFIX else None


def _start(piece: Piece) -> int:
    return piece.start_pos or 0


def _end(piece: Piece) -> int:
    return piece.end_pos or 0
