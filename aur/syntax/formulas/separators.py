"""The signs that part two formulas on some sheets and join them on others: `;`, `y`, `and`, `.` and `⇒`."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

from aur.syntax.formulas.choices import Crossroads
from aur.syntax.formulas.labels import LabelFinder
from aur.syntax.formulas.pieces import CONNECTIVES, Pieces

ANY_FORMULAS = ("argument", "formulas")
"""What may be expected of a text, other than clauses."""
WORDS_FOR_AND = ("y", "e", "and")
_BEYOND_CLAUSES = {"IMPLIES", "IFF", "FORALL", "EXISTS", "ENTAILS"}


class BracketLevel(NamedTuple):
    """The statement, or a bracket that is open."""

    opener: str
    has_commas: bool
    is_a_list: bool = True
    """Round brackets are none, nor are those that a connective or a quantifier is applied to."""
    connective: str = ""
    """What its commas stand for, in `or(p, q)`."""


def whole_level(pieces: Pieces) -> BracketLevel:
    return BracketLevel("", _has_commas(pieces, 0, len(pieces.all)))


def bracket_level(pieces: Pieces, at: int, previous: str, connective: str) -> BracketLevel:
    """Of the bracket that opens here, after a token of the type `previous`."""
    opener, after = pieces[at].text, pieces.after(at)
    is_followed = pieces[after].type in (*CONNECTIVES, "HAT") and not pieces.starts_a_line(after)
    is_an_operand = is_followed or previous in (*CONNECTIVES, "NOT", "FORALL", "EXISTS")
    return BracketLevel(
        opener,
        has_commas=_has_commas(pieces, at + 1, after - 1),
        is_a_list=opener != "(" and not is_an_operand,
        connective=connective,
    )


def _has_commas(pieces: Pieces, at: int, stop: int) -> bool:
    """Whether commas or the ends of lines part what lies between two places."""
    while at < stop:
        is_a_quantifiers = pieces[at - 2].type in ("FORALL", "EXISTS")
        if pieces[at].type == "COMMA" and not is_a_quantifiers:
            return True
        at = pieces.partners.get(at, at) + 1
        if at < stop and pieces.starts_a_line(at) and pieces[at - 1].type in ("NAME", "CLOSE"):
            return True
    return False


class Separators:
    """Each question is about the piece at `at`, which comes just after a formula."""

    def __init__(self, pieces: Pieces, labels: LabelFinder, expected: str, crossroads: Crossroads) -> None:
        self._pieces, self._labels, self._expected, self._crossroads = pieces, labels, expected, crossroads

    def stop_separates(self, at: int) -> bool:
        """Older books write p ∧ q as `p . q` or `p.q`."""
        pieces = self._pieces
        is_between = pieces.starts_a_formula(at + 1) and not pieces.starts_a_line(at + 1)
        is_evenly_spaced = bool(pieces.gap(at)) == bool(pieces.gap(at + 1))
        return not (is_between and is_evenly_spaced) or "IF" in pieces.types or self._is_before_a_label(at)

    def arrow_entails(self, at: int, level: BracketLevel) -> bool:
        """In `p → q, p ⇒ q`, the one double arrow among single ones stands for ⊨."""
        pieces, arrow = self._pieces, self._pieces[at].text
        if arrow != "⇒" or self._expected != "argument" or level.opener or "ENTAILS" in pieces.types:
            return False
        if pieces.texts[arrow] > 1 or not pieces.texts["→"]:
            return False
        return level.has_commas or self._crossroads.choose("arrow", False)

    def semicolon_separates(self, at: int, level: BracketLevel) -> bool:
        """In Prolog it is "or". On a sheet it parts formulas, which then have no commas between them."""
        pieces = self._pieces
        if self._expected not in (*ANY_FORMULAS, "clauses") or not level.is_a_list or ":-" in pieces.texts:
            return False
        if pieces[at - 1].text == "}" or pieces[at + 1].type in ("ENTAILS", "END", "IF") or self._is_before_a_label(at):
            return True
        if "IF" in pieces.types:
            return self._crossroads.choose("semicolon", pieces.texts["←"] > 1)
        has_connectives = not pieces.types.isdisjoint({"OR", "AND", *_BEYOND_CLAUSES})
        if pieces.starts_a_line(at + 1):
            return has_connectives or self._crossroads.choose("semicolon", True)
        if level.has_commas:
            return has_connectives and self._crossroads.choose("semicolon", False)
        if self._are_clauses and (pieces.texts["y"] or pieces.texts["and"]):  # those words part them
            return has_connectives and self._crossroads.choose("semicolon", "OR" in pieces.types)
        return self._crossroads.choose("semicolon", has_connectives)

    def word_separates(self, at: int, level: BracketLevel) -> bool:
        """`y` mostly parts two formulas, and `and` mostly joins them."""
        pieces, word = self._pieces, self._pieces[at].text.lower()
        if word not in WORDS_FOR_AND:
            return level.is_a_list
        if self._expected == "clause" or not level.is_a_list or (level.opener == "[" and not level.has_commas):
            return False
        if self._is_before_a_label(at) or (self._are_clauses and ("AND" in pieces.types or not self._spells_or)):
            return True
        return self._crossroads.choose("word", word != "and" and not self._spells_or)

    def _is_before_a_label(self, at: int) -> bool:
        return self._labels.marked_end(at + 1) is not None

    @property
    def _are_clauses(self) -> bool:
        return self._expected not in ANY_FORMULAS and self._pieces.types.isdisjoint(_BEYOND_CLAUSES)

    @cached_property
    def _spells_or(self) -> bool:
        pieces = self._pieces
        return any(pieces[at].text.lower() in ("o", "or") and pieces.is_a_connective_word(at) for at in pieces.outer)
