"""A row of pieces to a term: which names are functors, which are operators and which are just names."""

from __future__ import annotations

import re
from typing import NamedTuple

from aur.base import limits
from aur.base.errors import InputError
from aur.syntax import literals
from aur.syntax.names import JOINING_WORDS, Quoted, Scope
from aur.syntax.operators import (
    INFIX,
    LOOSE_INFIX,
    LOOSE_PREFIX,
    SPACE,
    TAB,
    TOUCH,
    WORD,
    Bare,
    LeftSide,
    Loose,
    Row,
    Sign,
    combine,
    operators_of,
)
from aur.syntax.prolog_tokens import operator_name
from aur.syntax.tokens import NOWHERE, Token
from aur.terms import Const, Struct, Term, Var, make_list

_ITEM = re.compile(r"(\d+)|(\w+)(?:\(([^)]+)\))?")
_GAPS = " \xa0\u2009\u202f"


class Built(NamedTuple):
    """A piece that is already a term: a list, or braces."""

    term: Term
    start: int
    end: int
    gap: str


class Group(NamedTuple):
    """Parentheses. What comes before them decides whether they hold arguments or one term."""

    rows: list[Row]
    start: int
    end: int
    gap: str


Piece = Token | Built | Group


class RowReader:
    """Reads the rows of one text."""

    def __init__(self, scope: Scope, missing: str) -> None:
        self.scope, self.missing = scope, missing
        self.operators = operators_of(scope.convention)
        self.loose: list[Loose] = []
        self._blanks: dict[int, Term] = {}
        """The variable that each `_` is, by its place."""
        self._joints = 0

    def meet(self, name: Token) -> None:
        """Rows are read from the inside out, but this is called from left to right: so `_1` is the leftmost `_`."""
        leaf = self.scope.leaf(name.text)
        if name.text == "_":
            self._blanks[id(name)] = leaf

    def name(self, token: Token) -> Term:
        """What it stands for, where it is no functor and no operator."""
        return self._blanks.pop(id(token)) if token.text == "_" else self.scope.leaf(token.text)

    def read_items(self, token: Token) -> list[Row]:
        """The rows that the grammar's short cut took as one token."""
        leaf, rows = self.scope.leaf, list[Row]()
        for digits, name, arguments in _ITEM.findall(token.text):
            if arguments:
                rows.append([Struct(name, map(leaf, arguments.replace(" ", "").split(",")))])
            else:
                rows.append([leaf(name) if name else literals.number(digits, token.start)])
        return rows

    def single(self, row: Row) -> Term:
        return row[0] if len(row) == 1 and isinstance(row[0], Term) else combine(row, self.loose)

    def joined(self, rows: list[Row]) -> Term:
        """Rows that commas separate, as one term."""
        comma = Sign(",", INFIX[","])
        return combine([item for row in rows for item in (comma, *row)][1:], self.loose)

    def read(self, pieces: list[Piece], missing: str) -> Row:
        """Operands and operators in turn. `missing` is the error for two operands with nothing between them."""
        if len(pieces) == 1 and isinstance(pieces[0], Token):
            return [self._leaf(pieces[0])]
        row: Row = []
        index = 0
        while True:
            while prefix := self._prefix(pieces, index, missing):
                row.append(prefix)
                index += 1
                _let_go(pieces, index)
            operand, index = self._operand(pieces, index)
            row.append(operand)
            while self.operators.postfix and (postfix := self._postfix(pieces, index)):
                row.append(postfix)
                index += 1
            if index == len(pieces):
                return row
            sign, index = self._between(pieces, index, missing)
            if index == len(pieces):
                raise InputError("missing_right", pieces[-1].end, sign=_text(pieces[-1]))
            row.append(sign)
            _let_go(pieces, index)

    def _between(self, pieces: list[Piece], index: int, missing: str) -> tuple[Sign, int]:
        """What joins an operand to the next, and where that one starts."""
        piece, start = pieces[index], pieces[index].start
        if infix := self._infix(piece):
            return Sign(infix, self.operators.infix[infix], start), index + 1
        name, gap, fault = _sign(piece) or "", pieces[index].gap, self._not_an_operator(piece, missing)
        self._joints += 1
        if self._joints > limits.HAND_TYPED:  # each one keeps its error
            raise fault
        if name in ("<-", "∘") or (name in ("v", "or") and self._is_word(pieces, index)):
            return Sign(name, LOOSE_INFIX[name], start, fault), index + 1
        if name.lower() in JOINING_WORDS and gap and self._is_word(pieces, index):
            return Sign(WORD, LOOSE_INFIX[WORD], start, fault), index + 1
        if isinstance(piece, Token) and (not gap or (piece.type == "SYMBOL" and name != "¬")):
            raise fault
        joint = _joint(gap)
        return Sign(joint, LOOSE_INFIX[joint], start, fault), index

    def _is_word(self, pieces: list[Piece], index: int) -> bool:
        """Whether a name such as `y` stands between two terms, and is not itself a term or its functor."""
        if index + 1 == len(pieces):
            return not isinstance(self.scope.leaf(_text(pieces[index])), Var)
        following = pieces[index + 1]
        if isinstance(following, Group):
            return bool(pieces[index + 1].gap)
        return _type(following) != "SYMBOL" or _sign(following) in (*self.operators.prefix, "!", "□")

    def _prefix(self, pieces: list[Piece], index: int, missing: str) -> Sign | None:
        if index + 1 == len(pieces):
            return None
        name, following = _sign(pieces[index]) or "", pieces[index + 1]
        if name in self.operators.prefix and self._is_prefix(pieces, index):
            return Sign(name, self.operators.prefix[name], pieces[index].start)
        if name in LOOSE_PREFIX and _type(following) == "NAME" and self._infix(following) is None:
            return Sign(name, LOOSE_PREFIX[name], pieces[index].start, self._not_an_operator(following, missing))
        return None

    def _infix(self, piece: Piece) -> str | None:
        name = _sign(piece)
        if name in self.operators.infix:
            return name
        usual = operator_name(name or "")  # as that of `=?`, which is an atom like any other where no operator can be
        return usual if usual in self.operators.infix else None

    def _postfix(self, pieces: list[Piece], index: int) -> Sign | None:
        """One that is also infix is postfix only at the end of its row."""
        name = _sign(pieces[index]) if index < len(pieces) else None
        if name not in self.operators.postfix or (name in self.operators.infix and index + 1 < len(pieces)):
            return None
        return Sign(name, self.operators.postfix[name], pieces[index].start)

    def _is_prefix(self, pieces: list[Piece], index: int) -> bool:
        """Whether a prefix operator has something to apply to; `-(1)`, `-1` and `- = a` are not."""
        following, touching = pieces[index + 1], not pieces[index + 1].gap
        if touching and (isinstance(following, Group) or (_sign(pieces[index]), _type(following)) == ("-", "NUMBER")):
            return False
        if _sign(following) == "|":  # [-|T]
            return False
        if self._infix(following) is None or _sign(following) in self.operators.prefix or index + 2 == len(pieces):
            return True
        return isinstance(pieces[index + 2], Group) and not pieces[index + 2].gap

    def _operand(self, pieces: list[Piece], index: int) -> tuple[Term, int]:
        piece = pieces[index]
        if isinstance(piece, Built):
            return self._after_brackets(piece.term, pieces, index + 1)
        if isinstance(piece, Group):
            if (
                not piece.rows
                and index > 1
                and isinstance(pieces[index - 2], Built)
                and _sign(pieces[index - 1]) == "="
            ):
                return Const("∅"), index + 1  # {x} = ()
            if not piece.rows:
                raise InputError("empty_parentheses", piece.start)
            term = self.joined(piece.rows)
            return Struct(term.name, term.args) if isinstance(term, Bare) else term, index + 1
        if index + 1 == len(pieces):
            return self._leaf(piece), index + 1
        following, gap = pieces[index + 1], pieces[index + 1].gap
        close_enough = not gap if piece.type == "SYMBOL" else piece.type in ("NAME", "QUOTED") and not gap.strip(_GAPS)
        if isinstance(following, Group) and close_enough:
            return Struct(self._name(piece), map(self.single, following.rows)), index + 2
        if piece.type == "SYMBOL":
            if _sign(piece) == "-" and _type(following) == "NUMBER":
                return literals.number(_text(following), following.start, negative=True), index + 2
            if self._infix(piece) and self._infix(following) is None:
                raise InputError("missing_left", piece.start, sign=piece.text)
        return self._leaf(piece), index + 1

    def _after_brackets(self, term: Term, pieces: list[Piece], index: int) -> tuple[Term, int]:
        """`{}(a)` and `[](a)` are compounds, and `{x} = (a, b)` may be a multiequation."""
        first, second, *_ = *pieces[index : index + 2], None, None
        if isinstance(first, Group) and not term.args and not pieces[index].gap:
            return Struct(term.name, map(self.single, first.rows)), index + 1
        if isinstance(term, Bare) and first and _sign(first) == "=" and isinstance(second, Group):
            return LeftSide(term, [*map(self.single, second.rows)]), index
        return term, index

    def _leaf(self, token: Token) -> Term:
        if token.type == "NAME":
            return self.name(token)
        if token.type == "NUMBER":
            return literals.number(token.text, token.start)
        if token.type == "STRING":
            return Const(literals.unquote(token.text, token.start), "string")
        if token.type == "CODES":
            text = literals.unquote(token.text, token.start)
            codes = {character: Const(str(ord(character)), "number") for character in set(text)}
            return make_list([codes[character] for character in text])
        if token.text == "|":
            raise InputError("missing_left", token.start, sign=token.text)
        return Const(self._name(token))

    def _name(self, token: Token) -> str:
        if token.type == "QUOTED":
            return Quoted(literals.unquote(token.text, token.start))
        return token.text

    def _not_an_operator(self, piece: Piece, otherwise: str) -> InputError:
        found = _text(piece)[:40]
        if _type(piece) == "SYMBOL" and _sign(piece) not in self.operators.prefix:
            otherwise = "unknown_operator" if len(found) > 1 else "unknown_sign"
        return InputError("letter_or" if found == "v" else otherwise, piece.start, found=found)


def _let_go(pieces: list[Piece], index: int) -> None:
    """Of those that are well behind. A long row cannot afford both its pieces and its terms."""
    if index > limits.HAND_TYPED:
        pieces[index - 4 : index - 2] = NOWHERE, NOWHERE


def _joint(gap: str) -> str:
    """What joins two terms that have only this white space between them."""
    if "\t" in gap or "\n" in gap:
        return TAB
    return SPACE if gap else TOUCH


def _type(piece: Piece) -> str:
    if isinstance(piece, Token):
        return piece.type
    return "GROUP" if isinstance(piece, Group) else "BUILT"


def _sign(piece: Piece) -> str | None:
    """The piece as the name of a possible operator."""
    return piece.text if isinstance(piece, Token) and piece.type in ("SYMBOL", "NAME") else None


def _text(piece: Piece) -> str:
    """How it starts."""
    if isinstance(piece, Token):
        return piece.text
    if isinstance(piece, Group):
        return "("
    return "{" if piece.term.name == "{}" else "["
