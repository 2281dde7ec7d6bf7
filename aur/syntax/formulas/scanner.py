"""Pieces to the tokens of grammar/formula.lark. What a piece is depends on whether a formula must start there."""

from __future__ import annotations

from typing import Literal, NamedTuple

from aur.base import limits
from aur.formulas import Formula
from aur.syntax.formulas.atoms import AtomReader
from aur.syntax.formulas.binders import Binder, binder_at
from aur.syntax.formulas.choices import Crossroads
from aur.syntax.formulas.labels import LabelFinder
from aur.syntax.formulas.pieces import CONNECTIVES, Pieces
from aur.syntax.formulas.separators import ANY_FORMULAS, WORDS_FOR_AND, Separators, bracket_level, whole_level
from aur.syntax.names import JOINING_WORDS, Scope, variable_key
from aur.syntax.tokens import PARTNERS

Expected = Literal["argument", "formulas", "clauses", "clause", "results", "result"]
"""What a text should hold. In all but an argument and formulas, `true` is a predicate like any other.

The last two are the clauses that a student gives, of which there should be several or just one. There, and in one
clause, `;` is always "or".
"""
FOLLOWS = "follows"
"""The text of an ENTAILS that has its conclusion before it."""


class FormulaToken(NamedTuple):
    type: str
    text: str
    """For a quantifier, its variable; for a label, its first word."""
    at: int
    """The place of its first piece."""
    atom: Formula | None = None
    has_dot: bool = False


class Scanner:
    def __init__(self, pieces: Pieces, scope: Scope, expected: Expected, crossroads: Crossroads) -> None:
        self._pieces, self._scope, self._expected = pieces, scope, expected
        self._atoms = AtomReader(pieces, scope)
        self._labels = LabelFinder(pieces, crossroads)
        self._separators = Separators(pieces, self._labels, expected, crossroads)
        self._tokens: list[FormulaToken] = []
        self._waiting: list[FormulaToken] = []
        """A separator and labels, which count only if a formula follows."""
        self._at = 0
        self._levels = [whole_level(pieces)]

    def tokens(self) -> list[FormulaToken]:
        while self._at < len(self._pieces.all):
            if self._last in ("ATOM", "TRUE", "FALSE", "CLOSE"):
                self._after_a_formula()
            else:
                self._before_a_formula()
            if len(self._tokens) + len(self._waiting) > limits.FORMULA_SIGNS:
                raise self._pieces.error("formulas.long", self._at, most=limits.FORMULA_SIGNS)
        if self._last == "IF":
            self._add("TRUE", self._at)
        return self._tokens

    @property
    def _last(self) -> str:
        last = self._waiting or self._tokens
        return last[-1].type if last else ""

    def _add(self, kind: str, end: int, text: str = "", atom: Formula | None = None, has_dot: bool = False) -> None:
        """A token for the pieces up to `end`."""
        token = FormulaToken(kind, text or self._pieces[self._at].text, self._at, atom, has_dot)
        if kind in ("COMMA", "BREAK", "LABEL"):
            self._waiting.append(token)
        else:
            self._tokens += [token] if kind in ("ENTAILS", "CLOSE") else [*self._waiting, token]
            self._waiting = []
        self._at = end

    # Where a formula starts

    def _before_a_formula(self) -> None:
        pieces, at = self._pieces, self._at
        starts_an_item = self._last in ("", "COMMA", "BREAK", "LABEL", "ENTAILS") or (
            self._last == "OPEN" and self._levels[-1].is_a_list
        )
        if self._last == "IF" and (self._ends_an_item(at) or (pieces.starts_a_line(at) and self._is_a_rule(at))):
            self._add("TRUE", at)  # a rule with no body
        elif binder := binder_at(pieces, at):
            self._quantifiers(binder)
        elif starts_an_item and self._between_items():
            return
        elif found := self._atoms.relation(at):
            self._add("ATOM", found[1], atom=found[0])
        elif not self._word() and not self._sign():
            found = self._atoms.predicate(at)
            if found is None:
                raise pieces.error("formulas.expected_formula", at)
            self._add("ATOM", found[1], atom=found[0])

    def _ends_an_item(self, at: int) -> bool:
        return self._pieces[at].type in ("COMMA", "CLOSE", "STOP", "SEMICOLON", "ENTAILS")

    def _is_a_rule(self, at: int) -> bool:
        """Whether the line that starts here has its own ←, or at least is not indented as a body would be."""
        pieces = self._pieces
        if pieces[at - 1].text != ":-":
            return True
        while pieces[at].type not in ("IF", "END") and not pieces.starts_a_line(at + 1):
            at += 1
        return pieces[at].type == "IF"

    def _between_items(self) -> bool:
        """Take a label, the sign of consequence, or what only rounds off the separator before."""
        pieces, at = self._pieces, self._at
        meaning, end = pieces.word(at)
        is_said_again = meaning == "CONCLUSION" and self._last == "ENTAILS" and pieces.starts_a_formula(end)
        is_alone = meaning in ("PREMISE", "CONCLUSION", "ENTAILS") and "\n" in pieces.gap(end)
        if is_alone and pieces[at].text in pieces.beside_connectives:
            return False
        is_a_heading = meaning == "PREMISE" and is_alone
        starts_a_list = at == 0 and pieces[1].type == "COMMA"  # `Meta, ¬Meta`
        if not starts_a_list and (conclusion := pieces.consequence_end(at)):
            self._entails(conclusion)
        elif is_a_heading or (is_said_again and pieces.gap(end)):
            self._at = end
        elif found := self._labels.end(at):
            self._add("LABEL", found, pieces[at].text)
        elif self._last in ("COMMA", "BREAK") and self._rounds_off(at):
            self._at += 1
        elif self._last == "COMMA" and self._is_a_rows_end(at - 1) and pieces[at].type in ("AND", "OR", "IMPLIES"):
            self._waiting = []  # a formula of LaTeX that goes on in the next row
        else:
            return False
        return True

    def _rounds_off(self, at: int) -> bool:
        """As the `y` of `p, q, y r` does."""
        pieces = self._pieces
        if pieces[at].type in ("COMMA", "STOP", "SEMICOLON"):
            return self._is_a_rows_end(at) or self._is_a_rows_end(at - 1) or pieces[at].type == "STOP"
        is_a_term = pieces[at + 1].type == "MINUS" or pieces.is_a_connective_word(at + 1)
        is_before_a_formula = pieces.starts_a_formula(at + 1) and pieces.gap(at + 1) == " "
        return pieces[at].text in JOINING_WORDS and is_before_a_formula and not is_a_term

    def _is_a_rows_end(self, at: int) -> bool:
        """Whether this comma was typed as LaTeX's `\\\\`."""
        return self._pieces.source.typed.startswith("\\\\", self._pieces[at].start)

    def _entails(self, end: int) -> None:
        if self._tokens and self._tokens[-1].type == "ENTAILS":  # a line, and then ∴
            self._at = end
        else:
            self._add("ENTAILS", end)

    def _quantifiers(self, binder: Binder) -> None:
        for variable in binder.variables:
            if binder.kind == "NO_EXISTS" and variable == binder.variables[0]:
                self._add("NOT", self._at)
            self._add(binder.kind.removeprefix("NO_"), self._at, variable, has_dot=binder.has_dot)
        if binder.opener is not None:
            self._at = binder.opener
            self._open()
        self._at = binder.end

    def _word(self) -> bool:
        """Take `not`, `true`, or the `or(` of `or(p, q)`."""
        pieces, at = self._pieces, self._at
        meaning, end = pieces.word(at)
        if meaning == "NOT" and self._denies(at):
            self._add("NOT", end)
        elif meaning in ("TRUE", "FALSE") and not pieces.has_arguments(at) and self._is_a_truth_value(at):
            self._add(meaning, end)
        elif meaning in CONNECTIVES and len(pieces[at].text) > 1 and self._joins_two_formulas(end):
            self._at = end
            self._open(meaning)
        else:
            return False
        return True

    def _denies(self, at: int) -> bool:
        pieces = self._pieces
        if not pieces.has_arguments(at):
            is_followed = pieces.starts_a_formula(at + 1) and not pieces.starts_a_line(at + 1)
            is_joined = pieces.is_a_connective_word(at + 1) and pieces.starts_a_formula(at + 2)
            denies_a_letter = len(pieces[at + 1].text) == 1 and pieces.is_a_connective_word(at + 2)  # `not v or p`
            return is_followed and (denies_a_letter or not is_joined)
        is_of_a_leaf = len(pieces.within(at + 1)) == 1 and pieces[at].text.lower() == "no"
        return not pieces.commas(at + 1) and not is_of_a_leaf

    def _is_a_truth_value(self, at: int) -> bool:
        is_a_facts_body = self._pieces[at].text == "true" and (
            self._last == "IF" or self._pieces[at + 1].type == "IMPLIES"
        )
        return self._expected in ANY_FORMULAS or is_a_facts_body or self._pieces[at].text[0].isupper()

    def _joins_two_formulas(self, at: int) -> bool:
        """`and(X, Y)` is about two things, as a gate is."""
        pieces = self._pieces
        if pieces[at].text != "(" or len(commas := pieces.commas(at)) != 1:
            return False
        sides = pieces.all[at + 1 : commas[0]], pieces.all[commas[0] + 1 : pieces.partners[at]]
        lone = [side[0] for side in sides if len(side) == 1]
        return not any(piece.type != "NAME" or variable_key(piece.text, self._scope.convention) for piece in lone)

    def _sign(self) -> bool:
        piece, at = self._pieces[self._at], self._at
        if piece.type in ("NOT", "MINUS"):
            self._add("NOT", at + 1)
        elif piece.type in ("TRUE", "FALSE"):
            self._add(piece.type, at + 1)
        elif piece.type == "OPEN":
            self._open()
        elif piece.type == "CLOSE":
            self._close()
        elif piece.type == "IF" and self._last in ("", "COMMA", "BREAK", "LABEL", "OPEN"):
            self._add("FALSE", at)  # a rule with no head
            self._add("IF", at + 1)
        elif piece.text == "+":
            self._at += 1
        else:
            return False
        return True

    # Where it may go on

    def _after_a_formula(self) -> None:
        pieces, at = self._pieces, self._at
        is_in_a_list = self._levels[-1].is_a_list
        if is_in_a_list and (end := self._remark_end(at)):
            self._at = end
        elif is_in_a_list and pieces.starts_a_line(at) and self._starts_another(at):
            self._add("BREAK", at)
        elif pieces[at].type == "CLOSE":
            self._close()
        elif not self._separator() and not self._connective():
            if not (is_in_a_list and pieces.gap(at) and self._labels.marked_end(at)):
                raise pieces.error("formulas.expected_connective", at)
            self._add("BREAK", at)

    def _remark_end(self, at: int) -> int | None:
        """Of the `Premisa` that rounds off a line."""
        pieces = self._pieces
        meaning, end = pieces.word(at)
        after = end + (pieces[end].type == "STOP")
        is_a_remark = meaning == "PREMISE" and pieces[at].text not in pieces.beside_connectives
        return end if is_a_remark and (pieces.starts_a_line(after) or pieces[after].type == "END") else None

    def _starts_another(self, at: int) -> bool:
        """A line goes on with the formula above if it starts with a connective."""
        pieces = self._pieces
        if pieces[at].type == "NAME":
            meaning, end = pieces.word(at)
            goes_on = pieces.starts_a_formula(end) and bool(pieces.gap(end)) and not pieces.starts_a_line(end)
            return not (meaning in (*CONNECTIVES, "FOLLOWS") and goes_on)
        return pieces.starts_a_formula(at) or pieces[at].type == "IF" or pieces.label(at) is not None

    def _separator(self) -> bool:
        """Take what ends an item of a list."""
        pieces, at = self._pieces, self._at
        piece, level = pieces[at], self._levels[-1]
        meaning, end = pieces.word(at)
        if piece.type == "COMMA" and level.connective:
            for kind in ("CLOSE", level.connective, "OPEN"):
                self._add(kind, at, "(")
            self._at += 1
        elif piece.type == "COMMA":
            self._add("COMMA", at + 1)
        elif piece.type == "STOP" and self._separators.stop_separates(at):
            self._add("BREAK", at + 1)
        elif piece.type == "SEMICOLON" and self._separators.semicolon_separates(at, level):
            self._add("BREAK" if "IF" in pieces.types else "COMMA", at + 1)
        elif pieces.consequence_end(at):
            self._add("COMMA", at)
        elif meaning == "FOLLOWS":
            self._add("ENTAILS", end + (pieces[end].type == "COLON"), FOLLOWS)
        elif self._separators.arrow_entails(at, level):
            self._add("ENTAILS", at + 1)
        elif piece.text.lower() in JOINING_WORDS and self._separators.word_separates(at, level):
            self._add("COMMA", at + 1)
        elif piece.text == "{" and pieces[at - 1].text == "}":
            self._add("COMMA", at)
        else:
            return False
        return True

    def _connective(self) -> bool:
        pieces, at = self._pieces, self._at
        piece = pieces[at]
        meaning, end = pieces.word(at)
        if piece.type in (*CONNECTIVES, "UNION"):
            self._add(piece.type, at + 1)
        elif piece.type in ("HAT", "STOP") or piece.text.lower() in WORDS_FOR_AND:
            self._add("AND", at + 1)
        elif piece.type == "SEMICOLON":
            self._add("OR", at + 1)
        elif meaning in CONNECTIVES:
            self._add(meaning, end)
        elif (pieces[at - 1].text, piece.text, pieces[at + 1].text) == ("}", "U", "{"):
            self._add("UNION", at + 1)
        elif self._starts_with_or():
            self._add("OR", at)
            pieces.split(at, 1)
        else:
            return False
        return True

    def _starts_with_or(self) -> bool:
        """As the second name of `P(x)vQ(x)` does."""
        pieces, at = self._pieces, self._at
        text = pieces[at].text
        if pieces[at - 1].type != "CLOSE" or text[0] not in "vV" or not text[1:2].isalpha():
            return False
        return not pieces.gap(at) or (text[0] == "v" and text[1].isupper())

    # Brackets

    def _open(self, connective: str = "") -> None:
        pieces, at = self._pieces, self._at
        if len(self._levels) > limits.NESTING:
            raise pieces.error("formulas.deep", at, most=limits.NESTING)
        self._levels.append(bracket_level(pieces, at, self._last, connective))
        if connective:
            self._add("OPEN", at)
        self._add("OPEN", at + 1)

    def _close(self) -> None:
        pieces, at = self._pieces, self._at
        level, found = self._levels[-1], pieces[at].text
        if not level.opener:
            raise pieces.error("extra_bracket", at, partner=PARTNERS[found])
        if found != PARTNERS[level.opener]:
            raise pieces.error("wrong_bracket", at, opener=level.opener, wanted=PARTNERS[level.opener])
        if self._levels.pop().connective:
            self._add("CLOSE", at)
        self._add("CLOSE", at + 1)
