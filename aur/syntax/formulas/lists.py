"""What a list of items is: several formulas, the literals of a clause, or the parts of a rule.

{¬p ∨ q, p}          a set of formulas, since one of them is no literal
{¬p, q}, {p}         two clauses
{¬p, q}              on its own, a set of two formulas; there is a doubt about it
(q :- p, r)          one rule
"""

from __future__ import annotations

from collections.abc import Sequence

from aur.formulas import FALSE, TRUE, Formula, Implies, conjunction, disjunction
from aur.syntax.formulas.choices import Crossroads
from aur.syntax.formulas.pieces import Pieces
from aur.syntax.formulas.rows import RowGrouper
from aur.syntax.formulas.scanner import FormulaToken
from aur.syntax.formulas.tree import Brackets, ListItem, Operand
from aur.syntax.names import Scope

_NAMES_OF_SETS = ("Γ", "Δ", "Σ", "Φ", "S", "T", "KB", "BC")


class ListReader:
    def __init__(self, pieces: Pieces, scope: Scope, crossroads: Crossroads) -> None:
        self._pieces, self._crossroads = pieces, crossroads
        self._grouper = RowGrouper(pieces, scope, crossroads)
        self._bound: frozenset[str] = frozenset()
        """The variables of the quantifiers whose brackets are being read."""

    def statement(self, items: Sequence[ListItem], sets: str) -> list[Formula]:
        """Brackets around all of it hold a set. Around literals, only those in `sets` do, and the others a clause."""
        brackets = items[0].brackets if len(items) == 1 else None
        if brackets is None:
            has_a_named_set = any(item.labels and item.brackets for item in items)
            has_a_loose_formula = any(not item.labels and not item.brackets for item in items)
            return self.formulas(items, are_sets=has_a_named_set and has_a_loose_formula)
        if not brackets.items:
            return [self._inside(brackets)]
        if self._are_literals(brackets) and brackets.opener != "(":
            is_a_set = self._crossroads.choose("braces", brackets.opener in sets)
            return self.formulas(brackets.items) if is_a_set else [self._clause(brackets)]
        if brackets.opener not in sets and _is_a_rule(brackets):
            return [self._inside(brackets)]
        return self.formulas(brackets.items)

    def premises(self, items: Sequence[ListItem]) -> list[Formula]:
        """Before `⊨`, brackets around them all hold a set, which may be empty."""
        if len(items) == 1 and not items[0].connectives and self._pieces[items[0].at].text == "∅":
            return []
        brackets = items[0].brackets if len(items) == 1 else None
        is_one_rule = brackets and brackets.opener == "(" and any(item.has("IF") for item in brackets.items)
        if brackets and not is_one_rule:
            return self.formulas(brackets.items)
        are_sets = not all(item.brackets for item in items)
        return self.formulas(items, are_sets)

    def formulas(self, items: Sequence[ListItem], are_sets: bool = False) -> list[Formula]:
        """With `are_sets`, braces around literals may hold several formulas even if they have no set's name."""
        lines: list[list[ListItem]] = []
        for item in items:
            if not lines or item.starts_a_line:
                lines.append([])
            lines[-1].append(item)
        return [formula for line in lines for formula in self._line(line, len(lines) > 1, are_sets)]

    def _line(self, items: Sequence[ListItem], is_one_of_several: bool, are_sets: bool) -> list[Formula]:
        """Where each line has a formula, commas may be inside it."""
        if is_one_of_several and len(items) > 1 and not any(item.labels for item in items[1:]):
            if sum(item.has("IF") for item in items) == 1:
                return [self.formula(_as_one_rule(items))]
            is_a_clause = all(item.brackets is None and _is_a_literal(item._replace(labels=())) for item in items)
            has_only_commas = all(self._pieces[item.at - 1].type != "NAME" for item in items[1:])  # `y` is no "or"
            if is_a_clause and has_only_commas and self._crossroads.choose("line", bool(items[0].labels)):
                return [disjunction(map(self.formula, items))]
            if _are_conditions(items) and self._crossroads.choose("condition", True):
                return [self._with_conditions(items)]
        found: list[Formula] = []
        place = 0
        while place < len(items):
            size = 1 + self._rest_of_the_body(items, place)
            found += self._members(_as_one_rule(items[place : place + size]), are_sets)
            place += size
        return found

    def _rest_of_the_body(self, items: Sequence[ListItem], place: int) -> int:
        """How many of the atoms after `k ← m` are taken into its body. Usually none is."""
        item = items[place]
        if not item.has("IF") or _is_token(item.operands[-1], "TRUE"):
            return 0
        count = 0
        while place + count + 1 < len(items) and _is_an_atom(items[place + count + 1]):
            count += 1
        if count and any(each.text == ":-" for each in item.connectives):
            raise self._pieces.error("rule_in_arguments", items[place + 1].at)
        return count if count and self._crossroads.choose("body", False) else 0

    def _members(self, item: ListItem, is_a_set: bool = False) -> list[Formula]:
        """An item is one formula, or a set of them."""
        if item.has("UNION"):
            return [formula for side in _sides_of_union(item) for formula in self._side_of_union(side)]
        brackets = item.brackets
        if brackets is None or len(brackets.items) < 2 or _is_a_rule(brackets):
            is_nested = brackets and brackets.opener == "{" and len(brackets.items) == 1
            return self._members(brackets.items[0]) if brackets and is_nested else [self.formula(item)]
        if not self._are_literals(brackets):
            return self.formulas(brackets.items)
        if brackets.opener == "(":
            raise self._pieces.error("formulas.round_clause", brackets.at)
        is_named_as_a_set = any(label in _NAMES_OF_SETS for label in item.labels)
        if (is_a_set or is_named_as_a_set) and self._crossroads.choose("braces", is_named_as_a_set):
            return self.formulas(brackets.items)
        return [self._clause(brackets)]

    def _side_of_union(self, side: ListItem) -> list[Formula]:
        brackets = side.brackets
        if brackets is None:
            if _is_token(side.operands[0], "FALSE") and not side.connectives:  # ∅
                return []
            raise self._pieces.error("formulas.expected_set", side.at)
        if self._are_literals(brackets) and not self._crossroads.choose("braces", True):
            return [self._clause(brackets)]
        return self.formulas(brackets.items)

    def _are_literals(self, brackets: Brackets) -> bool:
        return len(brackets.items) > 1 and all(map(_is_a_literal, brackets.items))

    def _clause(self, brackets: Brackets) -> Formula:
        return disjunction(map(self.formula, brackets.items))

    # One formula

    def formula(self, item: ListItem) -> Formula:
        if item.has("UNION"):
            return conjunction(self._members(item))
        around, bodies = self._bound, []
        for operand in item.operands:
            self._bound = around | {prefix.text for prefix in operand.prefixes if prefix.type != "NOT"}
            bodies.append(self._body(operand.body))
        self._bound = around
        return self._grouper.formula(item, bodies, around)

    def _body(self, body: FormulaToken | Brackets) -> Formula:
        if isinstance(body, Brackets):
            return self._inside(body)
        return body.atom or (TRUE if body.type == "TRUE" else FALSE)

    def _inside(self, brackets: Brackets) -> Formula:
        """Inside a formula, brackets of any kind group. In round ones a comma is Prolog's "and"."""
        items = brackets.items
        if not items and brackets.opener == "(":
            raise self._pieces.error("formulas.expected_formula", brackets.at + 1)
        if len(items) == 1:
            return self.formula(items[0])
        if brackets.opener != "(" and all(map(_is_a_literal, items)):
            return self._clause(brackets)
        if any(item.has("IF") for item in items) and _is_a_rule(brackets):
            return self.formula(_as_one_rule(items))
        if brackets.opener == "(" and _are_conditions(items):
            return self._with_conditions(items)
        return conjunction(self.formulas(items))

    def _with_conditions(self, items: Sequence[ListItem]) -> Formula:
        """`b1, b2 → h` is b1 ∧ b2 → h."""
        *earlier, last = map(self.formula, items)
        if isinstance(last, Implies):
            return Implies(conjunction([*earlier, last.condition]), last.consequence)
        return conjunction([*earlier, last])


def _is_a_literal(item: ListItem) -> bool:
    first = item.operands[0]
    if item.connectives or item.labels or any(prefix.type != "NOT" for prefix in first.prefixes):
        return False
    if isinstance(first.body, Brackets):
        return first.body.opener == "(" and len(first.body.items) == 1 and _is_a_literal(first.body.items[0])
    return first.body.type == "ATOM"


def _is_an_atom(item: ListItem) -> bool:
    return _is_a_literal(item) and not item.operands[0].prefixes


def _is_token(operand: Operand, kind: str) -> bool:
    return isinstance(operand.body, FormulaToken) and operand.body.type == kind


def _is_a_rule(brackets: Brackets) -> bool:
    """`(h :- b1, b2)`, `{h :- b1, b2}`, or in round brackets `(b1, b2 -> h)`."""
    rules = [item for item in brackets.items if item.has("IF")]
    if len(rules) == 1:
        return all(_is_a_literal(item) or item.brackets for item in brackets.items if item is not rules[0]) and (
            brackets.opener == "(" or rules[0] is brackets.items[0]
        )
    return brackets.opener == "(" and _are_conditions(brackets.items)


def _are_conditions(items: Sequence[ListItem]) -> bool:
    """Whether they are atoms, up to a last one with an arrow."""
    *earlier, last = items
    return last.has("IMPLIES") and all(_is_an_atom(item._replace(labels=())) for item in earlier)


def _as_one_rule(items: Sequence[ListItem]) -> ListItem:
    """The commas of its head are "or", and those of its body "and"."""
    operands, connectives = list(items[0].operands), list(items[0].connectives)
    is_in_the_body = items[0].has("IF")
    for item in items[1:]:
        connectives += [FormulaToken("AND" if is_in_the_body else "OR", ",", item.at), *item.connectives]
        operands += item.operands
        is_in_the_body = is_in_the_body or item.has("IF")
    return ListItem(operands, connectives, items[0].labels)


def _sides_of_union(item: ListItem) -> list[ListItem]:
    cuts = [place + 1 for place, each in enumerate(item.connectives) if each.type == "UNION"]
    spans = zip([0, *cuts], [*cuts, len(item.operands)], strict=True)
    return [ListItem(item.operands[start:stop], item.connectives[start : stop - 1]) for start, stop in spans]
