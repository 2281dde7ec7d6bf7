"""A row of operands and connectives to a formula: priorities, and how far each quantifier reaches.

The priority is ¬, ∧, ∨, →, ←, ↔, and the arrows group to the right. A quantifier takes the narrowest scope, unless that
would leave its variable free further on; then it takes the smallest scope that binds it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence, Set
from itertools import pairwise
from typing import NamedTuple

from aur.base import limits
from aur.formulas import (
    Exists,
    ForAll,
    Formula,
    Iff,
    Implies,
    Not,
    atoms,
    conjunction,
    conjuncts,
    disjunction,
    free_leaves,
    free_variables,
    parts,
    prefix_and_matrix,
    replaced,
)
from aur.syntax.formulas.binders import ALL_FREE
from aur.syntax.formulas.choices import Crossroads
from aur.syntax.formulas.pieces import Pieces
from aur.syntax.formulas.scanner import FormulaToken
from aur.syntax.formulas.tree import ListItem, Operand
from aur.syntax.names import Quoted, Scope
from aur.syntax.signs import PLAIN
from aur.terms import Term, Var, subterms

_TIGHTEST_FIRST = ("AND", "OR", "IMPLIES", "IF", "IFF")
_ARROWS = _TIGHTEST_FIRST[2:]


class _Link(NamedTuple):
    """An operand, with the connective before it."""

    connective: str
    formula: Formula
    free: Sequence[Term] = ()


class RowGrouper:
    def __init__(self, pieces: Pieces, scope: Scope, crossroads: Crossroads) -> None:
        self._pieces, self._scope, self._crossroads = pieces, scope, crossroads
        self._depths: dict[int, tuple[Formula, int]] = {}
        self._at = 0

    def formula(self, item: ListItem, bodies: Sequence[Formula], bound: Set[str]) -> Formula:
        """`bodies` are its operands without their prefixes. They are taken from the right.

        `bound` are the variables of the quantifiers around it, which no quantifier in it has to reach for.
        """
        has_quantifiers = any(prefix.type != "NOT" for operand in item.operands for prefix in operand.prefixes)
        later: list[_Link] = []
        free_later = Counter[Term]()
        for place in reversed(range(len(bodies))):
            formula, operand = bodies[place], item.operands[place]
            for prefix in reversed(operand.prefixes):
                self._at = prefix.at
                if prefix.type == "NOT":
                    formula = self._checked(Not(formula))
                    continue
                if prefix.text == ALL_FREE:
                    formula = self._closure(prefix, formula)
                    continue
                leaf = self._scope.leaf(prefix.text)
                takes_all = prefix.has_dot and self._takes_all(operand, later)
                is_bound = leaf in map(self._scope.leaf, bound)
                reached = self._reached(None if is_bound else leaf, later, free_later, takes_all)
                formula = self._quantified(prefix, leaf, self._grouped([_Link("", formula), *reached]))
            free = list(free_leaves(formula)) if has_quantifiers else []
            later.append(_Link(item.connectives[place - 1].type if place else "", formula, free))
            free_later.update(free)
        self._at = item.at
        return self._grouped(later[::-1])

    def _takes_all(self, operand: Operand, later: Sequence[_Link]) -> bool:
        """After `∀x.`, some courses mean all the rest. Before an arrow or under ¬, that says something else."""
        is_denied = operand.prefixes[0].type == "NOT"
        matters = bool(later) and (is_denied or any(link.connective in _ARROWS for link in later[-limits.ITEMS :]))
        return matters and isinstance(operand.body, FormulaToken) and self._crossroads.choose("dot", False)

    def _reached(
        self, leaf: Term | None, later: list[_Link], free_later: Counter[Term], takes_all: bool
    ) -> list[_Link]:
        """The operands that a quantifier takes in, which leave `later`. It does not stop in the middle of a part.

        `leaf` is its variable, unless another quantifier binds that further on.
        """
        reached: list[_Link] = []
        loosest = -1
        if leaf and free_later[leaf] and not self._crossroads.choose("scope", True):
            return reached
        while later:
            priority = _TIGHTEST_FIRST.index(later[-1].connective)
            is_inside = priority < loosest or (priority == loosest and later[-1].connective in _ARROWS)
            if not ((leaf and free_later[leaf]) or is_inside or takes_all):
                break
            reached.append(later.pop())
            free_later.subtract(reached[-1].free)
            loosest = max(loosest, priority)
        return reached

    def _closure(self, quantifier: FormulaToken, body: Formula) -> Formula:
        if not (variables := free_variables(body)):
            raise self._pieces.error("formulas.expected_variable", quantifier.at + 1, sign=PLAIN[quantifier.type])
        for variable in reversed(variables):
            body = self._quantified(quantifier, variable, body)
        return body

    def _quantified(self, quantifier: FormulaToken, leaf: Term, body: Formula) -> Formula:
        """A bound name is a variable, however it is spelled."""
        variable = leaf if isinstance(leaf, Var) else Var(leaf.name)
        own = atoms(body)
        arguments = subterms(*(argument for atom in own for argument in atom.args))
        namesakes = [term for term in arguments if term.name == leaf.name]
        if leaf not in namesakes and any(term.name == leaf.name and term != variable for term in [*own, *namesakes]):
            raise self._pieces.error("formulas.second_order", quantifier.at, name=leaf.name)
        if any(isinstance(term.name, Quoted) and not term.args for term in namesakes):
            raise self._pieces.error("formulas.quoted_variable", quantifier.at, name=leaf.name)
        if variable is not leaf:
            body = replaced(body, {leaf: variable})
        return self._checked((ForAll if quantifier.type == "FORALL" else Exists)(variable, body))

    def _grouped(self, links: Sequence[_Link]) -> Formula:
        """The first link's connective is not looked at."""
        if len(links) == 1:
            return links[0].formula
        loosest = max((link.connective for link in links[1:]), key=_TIGHTEST_FIRST.index)
        cuts = [0, *(place for place in range(1, len(links)) if links[place].connective == loosest), len(links)]
        members = [self._grouped(links[start:stop]) for start, stop in pairwise(cuts)]
        if loosest == "AND":
            return self._checked(conjunction(members))
        if loosest == "OR":
            return self._checked(disjunction(members))
        formula = members.pop()
        while members:
            formula = self._checked(_with_an_arrow(members.pop(), loosest, formula))
        return formula

    def _checked(self, formula: Formula) -> Formula:
        """The quantifiers that it starts with have their own bound, which is that of a prenex form."""
        prefix, matrix = prefix_and_matrix(formula)
        if len(prefix) > limits.QUANTIFIERS:
            raise self._pieces.error("formulas.many_variables", self._at, most=limits.QUANTIFIERS)
        if self._depth(matrix) > limits.NESTING:
            raise self._pieces.error("formulas.deep", self._at, most=limits.NESTING)
        return formula

    def _depth(self, formula: Formula) -> int:
        if id(formula) not in self._depths:  # the formula is kept, so that no other gets its id
            self._depths[id(formula)] = formula, max((1 + self._depth(part) for part in parts(formula)), default=0)
        return self._depths[id(formula)][1]


def _with_an_arrow(left: Formula, arrow: str, right: Formula) -> Formula:
    """The rule `h ← b1, b2` is the clause h ∨ ¬b1 ∨ ¬b2, with its head still first."""
    if arrow == "IF":
        return disjunction([left, *map(Not, conjuncts(right))])
    return Iff(left, right) if arrow == "IFF" else Implies(left, right)
