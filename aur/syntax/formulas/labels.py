"""What comes before a formula in a list: a label, or a name such as `Γ =` or `Primera premisa:`."""

from __future__ import annotations

from functools import cached_property

from aur.syntax.formulas.choices import Crossroads
from aur.syntax.formulas.pieces import CONNECTIVES, Pieces
from aur.syntax.labels import ItemLabel, ordinal_kind
from aur.syntax.names import JOINING_WORDS, is_usual_in_logic, is_usual_in_prolog, stem_of
from aur.syntax.statements import is_label
from aur.terms import Const

_ONLY_FORMULAS = ("NOT", "FORALL", "EXISTS", "NO_EXISTS")
"""No term starts with one of these."""
_NAMES_OF_FORMULAS = ("F", "G", "H", "S")
_MOST_WORDS = 4


def may_be_a_label(name: str) -> bool:
    """Whether `name = ...` could name the rest, whatever that is."""
    is_a_small_letter = name[:1].islower() and name.isascii() and not _is_indexed(name)
    return is_label(Const(name)) and not is_a_small_letter


class LabelFinder:
    def __init__(self, pieces: Pieces, crossroads: Crossroads) -> None:
        self._pieces, self._crossroads = pieces, crossroads

    def end(self, at: int) -> int | None:
        """Where the formula starts, if there is a label here."""
        label = self._pieces.label(at)
        if label and label.kind == "bullet":
            return label.end if self._is_a_bullet(label, at) else None
        return self._marked_end(label, at) or self._bare_number_end(at)

    def marked_end(self, at: int) -> int | None:
        """Of a label with a sign of its own, which shows it even in the middle of a line."""
        return self._marked_end(self._pieces.label(at), at)

    def _marked_end(self, label: ItemLabel | None, at: int) -> int | None:
        if label and label.kind != "bullet" and not self._is_part_of_a_formula(label, at):
            return label.end
        return self._words_end(at) or self._name_end(at)

    # Bullets

    def _is_a_bullet(self, label: ItemLabel, at: int) -> bool:
        """A dash is one if the text has another sign for negation, or if every line of the list starts with it."""
        pieces = self._pieces
        if not label.sign.startswith("-"):
            return True
        if label.sign != "-" or "\n" not in pieces.gap(at) or not pieces.has_lines:
            return False
        if "NOT" in pieces.types or self._words_end(at + 1):
            return True
        return self._crossroads.choose("bullet", self._all_lines_have_a_dash)

    @cached_property
    def _all_lines_have_a_dash(self) -> bool:
        """Headings do not count, nor does a conclusion."""
        pieces = self._pieces
        starts = [at for at in range(len(pieces.all)) if "\n" in pieces.gap(at)]
        listed = []
        for start, stop in zip(starts, [*starts[1:], len(pieces.all)], strict=True):
            if pieces.consequence_end(start):
                break
            if pieces[stop - 1].type != "COLON" and pieces[start].text not in "{}":
                listed.append(start)
        else:
            listed = listed[:-1] if "ENTAILS" in pieces.types else listed
        return all(pieces[start].type == "MINUS" and pieces.gap(start + 1) for start in listed)

    # Numbers and letters

    def _is_part_of_a_formula(self, label: ItemLabel, at: int) -> bool:
        """As `(p)` is in `(p) ∧ q`, and `p.` in `p. q.`."""
        pieces, end = self._pieces, label.end
        if label.word:
            is_a_name = len(label.word) <= 2 and pieces[at + 1].type != "STOP"  # and not the `Ej.` of `Ej. 2.`
            return not label.sign or is_a_name or self._joins(at) or pieces.word(at)[0] == "NOT"
        if label.sign == ":":
            return False
        if label.kind == "letter" and (label.ordinal in "pqrstuwyz" or not label.ordinal.isascii()):
            return True
        if label.sign in ("(", "["):
            return not self._is_a_label_in_brackets(label, at)
        if label.sign == ".":
            return pieces[end].type in ("END", "CLOSE") or (label.kind != "number" and self._is_a_fact(at))
        if label.sign == "-":
            is_a_side = pieces.is_relation(pieces.term_end(at) or at)
            return label.kind == "letter" or "\n" not in pieces.gap(at) or is_a_side
        return False

    def _is_a_label_in_brackets(self, label: ItemLabel, at: int) -> bool:
        pieces, end = self._pieces, at + 3
        is_no_proposition = pieces.leaves[label.ordinal] < 2 or label.ordinal in pieces.in_arguments
        if label.end > end:
            return pieces[end].type != "STOP" or (is_no_proposition and bool(pieces.gap(end + 1)))
        if label.kind != "number" and pieces.starts_a_line(end):
            return False
        return self._stands_before(end) or (pieces[end].type == "ENTAILS" and is_no_proposition)

    def _bare_number_end(self, at: int) -> int | None:
        """Of the `1` or `C1` that starts a line, with no sign after it."""
        pieces, end, kind = self._pieces, at + 1, ordinal_kind(self._pieces[at])
        is_a_name = kind == "name" and pieces[at].text[0].isupper() and pieces.leaves[pieces[at].text] == 1
        if "\n" not in pieces.gap(at) or not (is_a_name or kind == "number"):
            return None
        if not pieces.gap(end) or "\n" in pieces.gap(end) or pieces.has_arguments(at) or not self._stands_before(end):
            return None
        could_subtract = pieces[end].type == "MINUS" and bool(pieces.gap(end + 1))
        return None if could_subtract or pieces.is_relation(pieces.term_end(at) or at) else end

    def _is_a_fact(self, at: int) -> bool:
        """As the `a.` of the program `a. b :- a.` is."""
        pieces, name = self._pieces, self._pieces[at].text
        if "\n" in pieces.gap(at + 2):
            return True
        if not pieces.gap(at + 2) and pieces[at + 2].type == "NAME" and not pieces.has_arguments(at + 2):
            return True  # or a conjunct, as in `P.Q`
        is_among_facts = pieces[at + 3].type == "STOP" or (pieces[at - 1].type == "STOP" and "\n" not in pieces.gap(at))
        is_in_a_program = is_among_facts or ":-" in pieces.texts
        is_a_proposition = pieces.leaves[name] > 1 and name not in pieces.in_arguments
        return (is_in_a_program or is_a_proposition) and self._crossroads.choose("fact", is_in_a_program)

    def _words_end(self, at: int) -> int | None:
        """Of `Primera premisa:`."""
        pieces = self._pieces
        for last in range(at, at + _MOST_WORDS):
            if pieces[last].type not in ("NAME", "NUMBER") or (last > at and pieces.starts_a_line(last)):
                return None
            if pieces[last + 1].type == "COLON":
                is_two_items = last > at and _is_indexed(pieces[last].text) and len(pieces[at].text) <= 2
                has_a_connective = any(self._goes_on(place) for place in range(at + 1, last))
                return None if is_two_items or has_a_connective else last + 2
        return None

    def _stands_before(self, at: int) -> bool:
        """Whether a formula starts here, and no word that would go on with another."""
        return self._pieces.starts_a_formula(at) and not self._goes_on(at)

    def _goes_on(self, at: int) -> bool:
        return self._joins(at) or self._pieces.word(at)[0] == "FOLLOWS"

    def _joins(self, at: int) -> bool:
        pieces = self._pieces
        return pieces.is_a_connective_word(at) or (pieces[at].text in JOINING_WORDS and bool(pieces.gap(at + 1)))

    # Names

    def _name_end(self, at: int) -> int | None:
        """Of `F :=`, `φ ≡`, `C1 =` or `Cl(F) =`."""
        pieces = self._pieces
        if pieces[at].type != "NAME":
            return None
        if pieces[at + 1].text == "(" and pieces.partners.get(at + 1) == at + 3:
            names_a_set = pieces[at + 4].text in ("=", ":=") and self._is_a_set_of_formulas(at + 5)
            return at + 5 if names_a_set else None
        sign = pieces[at + 1]
        if sign.type == "DEFINES" or (sign.text == "≡" and self._is_defined(at)):
            return at + 2
        return at + 2 if sign.text == "=" and self._names_a_formula(at) else None

    def _is_defined(self, at: int) -> bool:
        """`F ≡ p ∨ q` gives a name, and `P ≡ Q ∨ R`, whose propositions are spelled like it, is a biconditional."""
        pieces, name = self._pieces, self._pieces[at].text
        if not may_be_a_label(name) or pieces.leaves[name] > 1:
            return False
        is_customary = not name.isascii() or _is_indexed(name) or name in _NAMES_OF_FORMULAS
        has_namesakes = _style(name) in self._styles_of_propositions
        if pieces[at + 2].text == "{" or (is_customary and not has_namesakes):
            return True
        return (is_customary or not has_namesakes) and self._crossroads.choose("defined", not has_namesakes)

    @cached_property
    def _styles_of_propositions(self) -> set[tuple[bool, ...]]:
        pieces = self._pieces
        names = (at for at in pieces.outer if pieces[at].type == "NAME" and pieces[at + 1].text not in ("(", "≡"))
        return {_style(pieces[at].text) for at in names}

    def _names_a_formula(self, at: int) -> bool:
        """In `C1 = p ∨ q` the `=` gives a name, and in `X = a ∨ q` it belongs to the first literal."""
        pieces, name, first = self._pieces, self._pieces[at].text, at + 2
        if pieces[first].type in ("FORALL", "EXISTS") or self._is_a_set_of_formulas(first):
            return True
        if is_usual_in_prolog(name) or is_usual_in_logic(name):
            return False
        if self._is_no_term(first):
            return name not in pieces.in_arguments or pieces[first].type == "NOT"
        if pieces[first + 1].text == "=" and may_be_a_label(pieces[first].text):  # G0 = C1 = ...
            return name not in pieces.in_arguments
        if not may_be_a_label(name) or pieces.leaves[name] > 1 or name in pieces.in_arguments:
            return False
        return self._is_a_formula_rather_than_a_side(name, first)

    def _is_a_formula_rather_than_a_side(self, name: str, first: int) -> bool:
        """What follows `name =` starts like a term, and the name is nowhere else."""
        pieces = self._pieces
        end = pieces.term_end(first) or first
        if pieces.is_relation(end):
            return True
        is_a_known_term = pieces[first].text in pieces.in_arguments and not pieces.has_arguments(first)
        if pieces[first].type == "NUMBER" or is_a_known_term:
            return False
        if self._has_sure_names or (_is_indexed(name) and not name.islower()):
            return True
        if name.islower() and name.isascii():
            return self._crossroads.choose("label", "ENTAILS" not in pieces.types)
        goes_on = pieces[end].type in (*CONNECTIVES, "SEMICOLON", "HAT") or pieces.is_a_connective_word(end)
        if goes_on or pieces[first].type == "OPEN":
            return pieces[end + 2].text != "=" or self._crossroads.choose("label", False)
        return self._crossroads.choose("label", pieces.has_arguments(first))

    @cached_property
    def _has_sure_names(self) -> bool:
        """Whether some `=` of the text can only be giving a name."""
        pieces = self._pieces
        return any(pieces[at].text == "=" and self._is_no_term(at + 1) for at in pieces.outer)

    def _is_no_term(self, at: int) -> bool:
        pieces = self._pieces
        if pieces[at].text in ("(", "["):
            return any(self._is_logical(place) and pieces[place].text != "|" for place in pieces.within(at))
        is_denied = pieces.word(at)[0] == "NOT" and pieces.starts_a_formula(at + 1) and not self._joins(at + 1)
        return is_denied or pieces[at].type in _ONLY_FORMULAS or pieces[at].text in ("{", "□")

    def _is_a_set_of_formulas(self, at: int) -> bool:
        pieces = self._pieces
        if pieces[at].text != "{":
            return False
        return any(self._is_logical(place) or pieces[place].text == "{" for place in pieces.within(at))

    def _is_logical(self, at: int) -> bool:
        return self._pieces[at].type in (*CONNECTIVES, *_ONLY_FORMULAS)


def _is_indexed(name: str) -> bool:
    return name != stem_of(name)


def _style(name: str) -> tuple[bool, ...]:
    """What p, q and r have in common, or P1 and Q2, or φ and ψ."""
    return name[0].isupper(), name[0].isascii(), _is_indexed(name)
