"""Formulas of first-order logic: immutable values whose atoms are terms.

The reader bounds how deeply a formula nests, so code may recurse over one. It still may not recurse over a term.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from aur.problems import Clause
from aur.substitutions import Substitution
from aur.terms import Struct, Term, Var, fold, is_a, rebuild, subterms


@dataclass(frozen=True)
class Atom:
    term: Term


@dataclass(frozen=True)
class Not:
    body: Formula


@dataclass(frozen=True)
class And:
    parts: tuple[Formula, ...]


@dataclass(frozen=True)
class Or:
    parts: tuple[Formula, ...]


@dataclass(frozen=True)
class Implies:
    condition: Formula
    consequence: Formula


@dataclass(frozen=True)
class Iff:
    left: Formula
    right: Formula


@dataclass(frozen=True)
class ForAll:
    variable: Var
    body: Formula


@dataclass(frozen=True)
class Exists:
    variable: Var
    body: Formula


@dataclass(frozen=True)
class Changed:
    """A wrapper around a part to be highlighted. It exists only on the way to the printer."""

    body: Formula


Formula = Atom | Not | And | Or | Implies | Iff | ForAll | Exists | Changed
Quantified = ForAll | Exists
TRUE, FALSE = And(()), Or(())


def conjunction(formulas: Iterable[Formula]) -> Formula:
    """(A ∧ B) ∧ C is kept as A ∧ B ∧ C."""
    found = tuple(part for formula in formulas for part in conjuncts(formula))
    return found[0] if len(found) == 1 else And(found)


def disjunction(formulas: Iterable[Formula]) -> Formula:
    found = tuple(part for formula in formulas for part in disjuncts(formula))
    return found[0] if len(found) == 1 else Or(found)


def conjuncts(formula: Formula) -> tuple[Formula, ...]:
    return formula.parts if isinstance(formula, And) else (formula,)


def disjuncts(formula: Formula) -> tuple[Formula, ...]:
    return formula.parts if isinstance(formula, Or) else (formula,)


# Walking


def parts(formula: Formula) -> tuple[Formula, ...]:
    """The formulas directly under its main sign."""
    match formula:
        case Atom():
            return ()
        case And() | Or():
            return formula.parts
        case Implies(left, right) | Iff(left, right):
            return left, right
    return (formula.body,)


def with_parts(formula: Formula, new: Sequence[Formula]) -> Formula:
    """The same main sign over other parts."""
    match formula:
        case Atom():
            return formula
        case And():
            return conjunction(new)
        case Or():
            return disjunction(new)
        case Implies() | Iff():
            return type(formula)(new[0], new[1])
        case ForAll() | Exists():
            return type(formula)(formula.variable, new[0])
    return type(formula)(new[0])


def subformulas(*formulas: Formula) -> Iterator[Formula]:
    """Outside in and left to right."""
    pending = list(reversed(formulas))
    while pending:
        yield (formula := pending.pop())
        pending += reversed(parts(formula))


def atoms(*formulas: Formula) -> list[Term]:
    return [part.term for part in subformulas(*formulas) if isinstance(part, Atom)]


def quantifiers(*formulas: Formula) -> list[Quantified]:
    return [part for part in subformulas(*formulas) if isinstance(part, Quantified)]


def map_atoms(formula: Formula, change: Callable[[Term], Term]) -> Formula:
    if isinstance(formula, Atom):
        return Atom(change(formula.term))
    return with_parts(formula, [map_atoms(part, change) for part in parts(formula)])


def replaced(formula: Formula, others: Mapping[Term, Term]) -> Formula:
    """With another in place of each of these terms, wherever it stands inside an atom."""

    def changed(term: Term, args: Sequence[Term] = ()) -> Term:
        return others.get(term) or rebuild(term, args)

    return map_atoms(formula, lambda atom: rebuild(atom, fold(atom.args, changed, changed)))


def unmarked(formula: Formula) -> Formula:
    if isinstance(formula, Changed):
        return unmarked(formula.body)
    return with_parts(formula, [*map(unmarked, parts(formula))])


# Names


def free_leaves(formula: Formula) -> dict[Term, None]:
    """Its constants and its free variables, in order of first appearance."""
    if isinstance(formula, Atom):
        return dict.fromkeys(term for term in subterms(*formula.term.args) if not term.args)
    found: dict[Term, None] = {}
    for part in parts(formula):
        found |= free_leaves(part)
    if isinstance(formula, Quantified):
        found.pop(formula.variable, None)
    return found


def free_variables(*formulas: Formula) -> list[Var]:
    return list({leaf: None for formula in formulas for leaf in free_leaves(formula) if isinstance(leaf, Var)})


def names(*formulas: Formula) -> set[str]:
    """Of all their predicates, functions, constants and variables."""
    bound = {quantified.variable.name for quantified in quantifiers(*formulas)}
    return bound | {term.name for term in subterms(*atoms(*formulas))}


def instance(formula: Formula, sigma: Substitution) -> Formula:
    """The formula with terms in place of free variables. No quantifier of it may bind a variable of those terms."""
    if isinstance(formula, Atom):
        return Atom(sigma.apply(formula.term))
    if isinstance(formula, Quantified) and formula.variable in sigma:
        sigma = Substitution(binding for binding in sigma.items() if binding[0] != formula.variable)
    return with_parts(formula, [instance(part, sigma) for part in parts(formula)])


def closure(formula: Formula) -> Formula:
    """A free variable is universal in its own formula."""
    for variable in reversed(free_variables(formula)):
        formula = ForAll(variable, formula)
    return formula


def prefix_and_matrix(formula: Formula) -> tuple[list[Quantified], Formula]:
    """The quantifiers that it starts with, and what follows them."""
    prefix: list[Quantified] = []
    while isinstance(formula, Quantified):
        prefix.append(formula)
        formula = formula.body
    return prefix, formula


def under(prefix: Sequence[Quantified], matrix: Formula) -> Formula:
    for quantified in reversed(prefix):
        matrix = type(quantified)(quantified.variable, matrix)
    return matrix


# Clauses


def is_literal(formula: Formula) -> bool:
    return isinstance(formula.body if isinstance(formula, Not) else formula, Atom)


def of_clause(clause: Clause) -> Formula:
    return disjunction(Not(Atom(term.args[0])) if is_a(term, "¬", 1) else Atom(term) for term in clause)


def as_clause(formula: Formula, positive: bool = True) -> Clause | None:
    """The one clause that it spells, as `p ∧ q → r` spells ¬p ∨ ¬q ∨ r. None if it takes more than that."""
    signed: list[tuple[Formula, bool]]
    match formula:
        case Atom(term):
            return (term if positive else Struct("¬", (term,)),)
        case Not(body):
            signed = [(body, not positive)]
        case Or() if positive:
            signed = [(part, True) for part in formula.parts]
        case And() if not positive:
            signed = [(part, False) for part in formula.parts]
        case Implies(condition, consequence) if positive:
            signed = [(condition, False), (consequence, True)]
        case _:
            return None
    literals: list[Term] = []
    for part, sign in signed:
        if (clause := as_clause(part, sign)) is None:
            return None
        literals += clause
    return tuple(literals)
