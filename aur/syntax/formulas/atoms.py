"""Atoms: a proposition, a predicate with its arguments, or two terms and a relation. aur.lark reads the terms."""

from __future__ import annotations

from aur.formulas import Atom, Formula, Not
from aur.syntax.formulas.pieces import CONNECTIVES, Pieces
from aur.syntax.formulas.preparing import holds_a_formula
from aur.syntax.literals import quote
from aur.syntax.names import Proposition, Scope
from aur.syntax.parser import parse
from aur.syntax.tokens import Token
from aur.terms import Const, Struct, Term, Var


class AtomReader:
    def __init__(self, pieces: Pieces, scope: Scope) -> None:
        self._pieces, self._scope = pieces, scope
        self._known: dict[tuple[str, ...], Term] = {}
        scope.reserve(pieces.source.typed or pieces.source.text)

    def relation(self, at: int) -> tuple[Formula, int] | None:
        """With where it ends."""
        pieces = self._pieces
        middle = pieces.term_end(at)
        if middle is None or not pieces.is_relation(middle):
            return None
        end, sign = pieces.term_end(middle + 1), pieces[middle]
        if end is None:
            raise pieces.error("missing_right", middle + 1, sign=sign.text)
        sides = self._term(at, middle), self._term(middle + 1, end)
        if sign.text == "<=" and not any(isinstance(side, Var) or side.kind == "number" for side in sides):
            raise pieces.error("formulas.less_or_if", middle)
        if sign.type == "UNEQUAL":
            return Not(Atom(Struct("∈" if sign.text == "∉" else "=", sides))), end
        return Atom(Struct("=<" if sign.text == "<=" else sign.text, sides)), end

    def predicate(self, at: int) -> tuple[Formula, int] | None:
        """A name on its own is a proposition, even if it is spelled like a variable."""
        pieces, name = self._pieces, self._pieces[at]
        if pieces.has_arguments(at):
            end = pieces.after(at + 1)
            if pieces.gap(at + 1) and any(piece.type in (*CONNECTIVES, "NOT") for piece in pieces.inside(at + 1)):
                raise pieces.error("formulas.expected_connective", at + 1)
            return Atom(self._term(at, end)), end
        if name.type == "NAME" and name.text[0] not in "?_":
            return Atom(Const(Proposition(name.text))), at + 1
        if name.type == "QUOTED" and (quoted := self._term(at, at + 1)).kind == "atom":
            would_read_back = not holds_a_formula(quote(quoted.name), has_relations=False)
            return (Atom(quoted), at + 1) if would_read_back else None
        return None

    def _term(self, first: int, stop: int) -> Term:
        texts = tuple(piece.gap + piece.text for piece in self._pieces.all[first + 1 : stop])
        key, tokens = (self._pieces[first].text, *texts), self._pieces.tokens(first, stop)
        if key not in self._known or not all(map(_is_a_plain_piece, self._pieces.all[first:stop])):
            reading = parse(self._pieces.source.part(tokens), self._scope)
            (self._known[key],) = reading.tidy(reading.terms[0])
        return self._known[key]


def _is_a_plain_piece(piece: Token) -> bool:
    """Whether it stands for the same wherever it is. Each `_` is a new variable."""
    return piece.type in ("NAME", "NUMBER", "OPEN", "CLOSE", "COMMA") and piece.text != "_"
