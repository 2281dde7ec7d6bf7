"""Clauses, however they are written: `¬p(X) ∨ q(X)`, `{-p(X), q(X)}`, `C1: q(X) :- p(X)`."""

from __future__ import annotations

import re
from collections.abc import Sequence

from aur.base.errors import InputError
from aur.problems import Clause
from aur.syntax.marks import shorten
from aur.syntax.names import Quoted
from aur.syntax.operators import WORD, Sign, combine, is_bare, is_infix, labelled, split, written
from aur.syntax.parser import Reading
from aur.syntax.statements import is_label
from aur.terms import CONS, NIL, Const, Struct, Term, Var, chain, is_a, subterms, unchain

EMPTY_CLAUSE = "□"
_EMPTY = (EMPTY_CLAUSE, "{}", "[]", "∅", "⊥", "◻", "☐", "■")
_OR = ("∨", ";", "|", "\\/", "v", "or")
_AND = (",", "∧", "&", "/\\", "^")
_NOT = ("¬", "-", "!", "\\+", "not", "neg")
_IF, _THEN = (":-", "<-"), ("->", "=>")
_ARITHMETIC = ("^", "/\\", "\\/")
"""Beside a relation these are part of a term: X = a^b."""
_RELATIONS = ("=", "\\=", "<", ">", "=<", ">=")


def read_clauses(terms: Sequence[Term], reading: Reading) -> list[Clause]:
    """A clause for each term, or for each member of one set, which may have a name."""
    if len(terms) == 1 and is_bare(whole := (labelled(terms[0], "=", ":") or terms)[-1], "{}"):
        terms = split(whole.args[0], ",", WORD)
    return [reading.tidy(*_literals(_unnamed(term, terms), reading)) for term in terms]


def read_clause(term: Term, reading: Reading) -> Clause:
    return reading.tidy(*_literals(_unnamed(term, [term]), reading))


def clause_term(clause: Clause, sign: str = "∨") -> Term:
    return chain(sign, clause) if clause else Const(EMPTY_CLAUSE)


def _unnamed(term: Term, all_clauses: Sequence[Term]) -> Term:
    """Without its `C1 =` or `C1:`. In `X = a ∨ p(X)`, the `=` belongs to a literal."""
    named = labelled(term, "=", ":", ":=")
    if named is None:
        return term
    name, rest = named
    starts_a_clause = written(rest)[0].name in ("¬", "{}", EMPTY_CLAUSE) and not isinstance(name.name, Quoted)
    may_be_name = is_label(name) or name.name[0] in "UVW"
    if not labelled(term, "=") or (starts_a_clause and may_be_name and len(all_clauses) > 1):
        return rest
    everything = list(subterms(*all_clauses))
    is_term = everything.count(name) > 1 or isinstance(name.name, Quoted) or re.fullmatch("[a-z]", name.name)
    denied = any(is_a(part, "\\=", 2) or (is_a(part, "¬", 1) and part.args[0].name == "=") for part in everything)
    may_be_equation = name.name.isalpha() and (denied or len(all_clauses) == 1) and not is_bare(rest, *_OR)
    return rest if is_label(name) and not is_term and not may_be_equation else term


def _literals(clause: Term, reading: Reading) -> list[Term]:
    found, pending = [], [(clause, True)]
    while pending:
        term, positive = pending.pop()
        if (parts := _parts(term, positive)) is not None:
            pending += reversed(parts)
        elif positive and not term.args and term.name in _EMPTY:
            continue
        elif _is_atom(term):
            found.append(term if positive else Struct("¬", (term,)))
        else:
            key = "variable_literal" if isinstance(term, Var) else "not_literal"
            raise InputError(key, term=shorten(reading.tidy(term)[0], 80), name=term.name.lower())
    return found


def _parts(term: Term, positive: bool) -> list[tuple[Term, bool]] | None:
    """What a formula is the disjunction of, each part with its sign; None for an atom. `positive` is its own sign."""
    if is_a(term, "¬", 1):
        return [(term.args[0], not positive)]
    if positive and term.name in (":-", "?-") and len(term.args) == 1:
        return [(term.args[0], False)]
    if positive and len(sides := _operands(term, _IF)) == 2:
        head, body = sides
        return [(head, True)] if body.name == "true" else [(head, True), (body, False)]
    if positive and len(sides := _operands(term, _THEN)) == 2:
        body, head = sides
        return [(head, True)] if body.name == "true" else [(body, False), (head, True)]
    if len(parts := _operands(term, _OR if positive else _AND)) > 1:
        return [(part, positive) for part in parts]
    if positive and (members := _members(term)):
        return [(member, True) for member in members]
    if is_a(term, "\\=", 2):
        return [(Struct("=", term.args), not positive)]
    if (negated := _negated(term)) is not None:
        return [(negated, not positive)]
    return [(term.args[0], positive)] if is_a(term, "+", 1) else None


def _operands(term: Term, signs: tuple[str, ...]) -> list[Term]:
    """The term cut at these signs, whatever their priority, and whether or not it is in parentheses."""
    if _has_relation(term):
        signs = tuple(sign for sign in signs if sign not in _ARITHMETIC)
    parts = split(term, *signs)
    return list(term.args) if len(parts) == 1 and term.name in signs and len(term.args) == 2 else parts


def _has_relation(term: Term) -> bool:
    return any(is_infix(item, *_RELATIONS) for item in written(term))


def _members(term: Term) -> list[Term]:
    if is_a(term, "{}", 1):
        inside = term.args[0]
        return [inside] if inside.name in _IF + _THEN else split(inside, ",")
    return [item for item in unchain(CONS, term) if item != NIL] if is_a(term, CONS, 2) else []


def _negated(term: Term) -> Term | None:
    """What the term denies. `¬X = a` denies the equation, while in `-X = a` the minus is part of a term."""
    if term.name in _NOT and len(term.args) == 1:
        return term.args[0]
    row = written(term)
    return (
        combine(row[1:])
        if _has_relation(term) and isinstance(row[0], Sign) and row[0].name in ("¬", "!", "not")
        else None
    )


def _is_atom(term: Term) -> bool:
    """Whether it is a predicate with its arguments, and not a formula that no clause can hold."""
    connective = len(term.args) == 2 and term.name in (*_OR[:4], *_AND, *_IF, *_THEN, CONS, "+", "-", ":")
    negation = is_a(term, "{}", 1) or (is_a(term, "no", 1) and bool(term.args[0].args))
    return term.kind in ("atom", "compound") and not connective and not negation and term.name not in _EMPTY
