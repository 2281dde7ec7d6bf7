"""Formulas where only clauses will do."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from aur.base.errors import InputError
from aur.formulas import Formula, as_clause, conjuncts, quantifiers
from aur.problems import Clause
from aur.syntax.formulas.printer import EMPTY_CLAUSE, formula_text
from aur.syntax.formulas.reader import FormulaText
from aur.syntax.signs import NOTHINGS
from aur.syntax.tokens import Passage, Tokens, flat
from aur.terms import Const, Term, chain


def spelled_clauses(formulas: Sequence[Formula]) -> list[Clause] | None:
    """None unless each formula is a clause, or several joined by ∧."""
    found = [as_clause(part) for formula in formulas for part in conjuncts(formula)]
    return None if None in found else [clause for clause in found if clause is not None]


def only_clauses(text: FormulaText) -> list[Clause]:
    formulas = text.without_conclusion().premises
    return [_clause(part, text.convention) for formula in formulas for part in conjuncts(formula)]


def a_clause_each(text: FormulaText) -> list[Clause]:
    return [_clause(formula, text.convention) for formula in text.without_conclusion().premises]


def two_clauses(text: FormulaText) -> tuple[Clause, Clause]:
    text.keep_to(lambda argument: len(spelled_clauses(argument.premises) or ()) == 2)
    clauses = only_clauses(text)
    if len(clauses) != 2:
        raise InputError("formulas.two_clauses", count=len(clauses))
    return clauses[0], clauses[1]


def one_clause(text: FormulaText) -> Clause:
    """Of a text that was read as one."""
    return _clause(text.one(), text.convention)


def is_falsehood(tokens: Tokens) -> bool:
    """Whether it is a sign for the empty clause, or brackets with nothing in them."""
    return len(tokens) == 1 and (tokens[0].type in NOTHINGS or (tokens[0].opens("[{") and not tokens[0].inside))


def sign_for_or(source: Passage) -> str:
    """The one that resolvents are written with: `;` if the student used it between literals, before any ∨."""
    tokens = list(flat(source.tokens))
    before = list(takewhile(lambda token: token.type != "SEMICOLON", tokens))
    has_another_or = any(token.type == "OR" or (token.text == "v" and token.gap) for token in before[1:-1])
    is_between_literals = 0 < len(before) < len(tokens) and before[-1].text != "}"
    return ";" if is_between_literals and not has_another_or else "∨"


def clause_term(clause: Clause, sign: str = "∨") -> Term:
    return chain(sign, clause) if clause else Const(EMPTY_CLAUSE)


def _clause(formula: Formula, convention: str) -> Clause:
    clause = as_clause(formula)
    if clause is None:
        key = "formulas.has_quantifiers" if quantifiers(formula) else "formulas.not_a_clause"
        raise InputError(key, formula=formula_text(formula, convention)[:200])
    return clause
