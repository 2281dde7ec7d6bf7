"""Problems that are valid Prolog as they stand, but may well not be what the student meant."""

from __future__ import annotations

import re
from collections.abc import Iterator

from aur.algorithms.linear import unify_pairs
from aur.algorithms.outcomes import Clash
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax.operators import is_bare
from aur.terms import CONS, Term, Var, is_a, unchain

_STRAY_SIGNS = ("-", "+", ":", "//", "¬")
"""Bullets, labels such as `1:`, comments of other languages and LaTeX's `~` all read as operators."""
_TERM_NAME = re.compile(r"[EFLSTefst]_?\d?")


def misreadings(problem: Problem, voice: Voice) -> Iterator[str]:
    terms = problem.terms
    if problem.shape == "set" and len(terms) == 1:
        yield voice.text("notes.singleton")
    elif problem.shape == "set" and all(is_a(term, "/", 2) and _has_variable_side(term) for term in terms):
        yield voice.text("notes.substitution")
    elif problem.shape == "set" and all(is_a(term, ",", 2) for term in terms):
        yield voice.text("notes.tuples")
    elif problem.shape == "set" and terms[0].kind == "number" and all(term.args for term in terms[1:]):
        yield voice.text("notes.row_number", number=terms[0].name[:40])
    elif _names_two_terms(problem):
        yield voice.text("notes.named_terms", first=terms[0].name, second=terms[2].name)
    elif problem.shape == "pair" and is_bare(terms[1], "{}") and is_bare(terms[1].args[0], ";", "|", "=", "/"):
        yield voice.text("notes.braces")
    elif all(map(_quotes_a_term, terms)):
        yield voice.text("notes.quoted")
    elif sign := _stray_sign(problem):
        yield voice.text("notes.stray_sign", sign="¬ (~)" if sign == "¬" else sign)


def _has_variable_side(term: Term) -> bool:
    return any(isinstance(side, Var) for side in term.args)


def _names_two_terms(problem: Problem) -> bool:
    """As in `E = p(X), F = p(a)`."""
    if problem.shape != "system" or len(problem.terms) != 4:
        return False
    first, one, second, other = problem.terms
    are_names = all(not name.args and _TERM_NAME.fullmatch(name.name) for name in (first, second))
    return are_names and first != second and bool(one.args and other.args)


def _quotes_a_term(term: Term) -> bool:
    """Whether it is text such as `"p(X)"`. Between backquotes, text is the list of its character codes."""
    if is_a(term, CONS, 2):
        codes = [item.name for item in unchain(CONS, term)[:-1]]
        return all(map(str.isdigit, codes)) and str(ord("(")) in codes and codes[-1] == str(ord(")"))
    return not term.args and "(" in term.name and term.name.endswith(")")


def _stray_sign(problem: Problem) -> str | None:
    """The operator at which the terms clash, where one side has it and the other has an ordinary term."""
    outcome = unify_pairs(problem.as_equations())
    if not isinstance(outcome, Clash):
        return None
    for one, other in (outcome, outcome[::-1]):
        wraps_its_like = other.args and any(arg.name == other.name for arg in one.args)
        if is_bare(one, *_STRAY_SIGNS) and other.name not in _STRAY_SIGNS and (wraps_its_like or one.name == "¬"):
            return one.name
    return None
