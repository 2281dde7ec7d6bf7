"""What a statement asks: a problem in any of the ways people state one, or a command."""

from __future__ import annotations

import re
from collections.abc import Sequence

from aur.errors import InputError
from aur.problems import Problem, of_terms
from aur.settings import plain
from aur.syntax.names import QUESTION_SIGNS, Scope
from aur.syntax.operators import combine, is_bare, split
from aur.syntax.parser import read_rows
from aur.syntax.rows import Joint
from aur.terms import CONS, NIL, Term, Var, is_a, unchain

_UNIFY = {"unify", "unifica", "unificar", "unifie", "unifier", "unifiable", "unificable", "unifiziere", "unificare"}
_UNIFY |= {"mgu", "umg", "upg", "unify_with_occurs_check"}
_CONNECTIVES = (";", "|", "->", "*->", ":-", "-->", "=>", "&", ":=", "\\+", "?-")
_COMPARISONS = ("==", "\\==", "=:=", "=\\=", "is", "=..", "=@=")


def read_statement(text: str, scope: Scope) -> Problem | Term:
    """A problem, or a lone term, which may be a command."""
    try:
        parts = read_rows(text, scope)
        joints = [part for part in parts if isinstance(part, Joint)]
        terms = [combine(part) for part in parts if not isinstance(part, Joint)]
        _reject_prose(terms, joints)
        return find_problem(terms, scope.logic) or terms[0]
    except InputError as error:
        raise error.locate(text) from None


def read_problem(text: str, scope: Scope | None = None) -> Problem:
    found = read_statement(text, scope or Scope())
    if not isinstance(found, Problem):
        raise not_a_problem(found)
    return _affirmed(found)


def as_problem(terms: Sequence[Term], logic: bool) -> Problem:
    """The problem that a command's arguments state."""
    problem = find_problem(terms, logic)
    if problem is None:
        raise not_a_problem(terms[0])
    return _affirmed(problem)


def _affirmed(problem: Problem) -> Problem:
    """Only a statement of its own can ask the opposite question."""
    if problem.negated:
        raise InputError("negated")
    return problem


def find_problem(terms: Sequence[Term], logic: bool) -> Problem | None:
    """The problem that these comma-separated terms state, or None if they are one term that states none."""
    name, braces = "", False
    while len(terms) == 1:
        term = terms[0]
        if _is_named_set(term):
            name, terms = term.args[0].name, term.args[1:]
        elif is_bare(term, "{}") and not braces:
            braces, terms = True, members(term)
        elif term.args and plain(term.name) in _UNIFY and not braces:
            if len(term.args) == 2 and not all(map(_is_equation, term.args)):
                return of_terms(term.args)._replace(logic=logic)
            *items, tail = unchain(CONS, term.args[0])
            braces = len(term.args) == 1 and bool(items) and tail == NIL
            terms = items if braces else term.args
        elif is_a(term, ",", 2) and (not braces or all(map(_is_equation, unchain(",", term)))):
            terms = unchain(",", term)
        elif is_a(term, "\\=", 2) and not braces:
            return of_terms(term.args)._replace(logic=logic, negated=True)
        else:
            break
    problem = _equations_or_terms(terms, braces)
    return problem._replace(logic=logic, name=name) if problem else None


def members(braces: Term) -> list[Term]:
    """The terms of a set."""
    terms = split(braces.args[0], ",")
    if len(terms) == 1 and is_bare(terms[0], ";", "|"):
        raise InputError("set_separator", sign=terms[0].name)
    return terms


def _equations_or_terms(terms: Sequence[Term], braces: bool) -> Problem | None:
    conjuncts = [part for term in terms for part in (split(term, "&") if is_bare(term, "&") else [term])]
    if all(map(_is_equation, conjuncts)):
        groups = tuple(map(_sides, conjuncts))
        return Problem("system", groups) if len(groups) > 1 else of_terms(groups[0])
    if len(terms) == 1 and not braces:
        return None
    for term in terms:
        if is_bare(term, "=", "\\=") or _hides_equation(term):
            raise not_a_problem(term) if _hides_equation(term) else InputError("mixed")
    return Problem("set", (tuple(terms),)) if braces else of_terms(tuple(terms))


def _is_equation(term: Term) -> bool:
    return len(term.args) == 2 and (term.name == "=" or term.name in QUESTION_SIGNS)


def _sides(equation: Term) -> tuple[Term, ...]:
    """The two or more terms of `t1 = t2 = t3`."""
    sides = [equation.args[0]]
    while is_bare(equation, "=") and is_bare(equation.args[1], "="):
        equation = equation.args[1]
        if is_bare(equation.args[0], "∧", "∨"):
            raise InputError("connective", sign=equation.args[0].name)
        sides.append(equation.args[0])
    return (*sides, equation.args[1])


def _is_named_set(term: Term) -> bool:
    if not is_bare(term, "=") or not is_bare(term.args[1], "{}"):
        return False
    name, members = term.args[0], term.args[1].args[0]
    return name.kind in ("variable", "atom") and name.name[:1].isalpha() and len(split(members, ",")) > 1


def _hides_equation(term: Term) -> bool:
    """Whether an `=` sits under an operator that binds more loosely, as in `A -> B = C`."""
    return is_bare(term, *_CONNECTIVES) and len(split(term, "=")) > 1


def not_a_problem(term: Term) -> InputError:
    """Why a lone term asks nothing."""
    if _hides_equation(term):
        return InputError("connective", sign=term.name)
    if is_bare(term, *_COMPARISONS):
        return InputError("comparison", sign=term.name)
    return InputError("lone_term")


def _reject_prose(terms: list[Term], joints: list[Joint]) -> None:
    """Words in a row, such as a title, would pass for terms joined by a space or by `y`."""
    if not joints:
        return
    spaces = [joint for joint in joints if joint.how == "space"]
    if any(is_bare(term, "=", "\\=") or _hides_equation(term) for term in terms):
        if spaces:
            raise InputError("two_statements", spaces[0].offset)
        return
    words = [term for term in terms if term.kind in ("variable", "atom") and _is_word(term.name)]
    leaves = not any(term.args for term in terms)
    lettered = any(isinstance(term, Var) and term not in words for term in terms)
    if spaces:
        prose = bool(words) or len(terms) > 2 or (leaves and not lettered)
    else:
        phrase = leaves and bool(words) and not lettered and any(joint.how == "word" for joint in joints)
        prose = phrase or any(word.name[0].isupper() for word in words)
    if prose or any(is_bare(term, ":") and _is_word(term.args[0].name) for term in terms):
        raise InputError("prose")


def _is_word(name: str) -> bool:
    return re.match(r"[^\W\d_]{2}", name) is not None and re.fullmatch(r"[A-Z]s\d*", name) is None
