"""One-line notes where a correct answer will surprise. They never change how the problem is read."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from aur.algorithms.linear import unify_pairs
from aur.algorithms.outcomes import Unified
from aur.explain.misreadings import misreadings
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.substitutions import Substitution
from aur.syntax.marks import shorten
from aur.syntax.names import Quoted, logic_key
from aur.syntax.printer import show
from aur.terms import Term, Var, subterms, variables

_ARITHMETIC = frozenset({"+", "-", "*", "/", "//", "**", "^", "mod"})
_WORTH_READING = 50_000
"""Nobody typed a wider problem by hand, so it is not searched for slips."""


def notes_on(problem: Problem, algorithm: str, voice: Voice) -> list[str]:
    notes = []
    if problem.name:
        notes.append(voice.text("notes.named_set", name=problem.name[:40]))
    if problem.negated:
        notes.append(voice.text("notes.negated"))
    if problem.width <= _WORTH_READING:
        notes += [*misreadings(problem, voice), *notes_on_terms(problem.terms, voice)]
        if shared := _cured_by_renaming(problem, occur_check=algorithm != "prolog"):
            notes.append(voice.text("notes.rename_apart", names=_names(variable.name for variable in shared)))
    return notes


def notes_on_terms(terms: Iterable[Term], voice: Voice, arithmetic: bool = True) -> Iterator[str]:
    everything = list(subterms(*terms))
    atoms = [term.name for term in everything if term.kind == "atom" and not isinstance(term.name, Quoted)]
    if voice.logic:
        if capitals := [name for name in atoms if re.fullmatch(r"[U-Z]_?\d*", name)]:
            yield voice.text("notes.prolog_variables", names=_names(capitals))
        if indexed := [name for name in atoms if re.fullmatch(r"[u-z](_\w+|[⁰¹²³⁴-⁹]+)", name)]:
            yield voice.text("notes.not_logic", names=_names(indexed))
    elif lower := [name for name in atoms if logic_key(name)]:
        yield voice.text("notes.logic_variables", names=_names(lower))
    functors = {term.name for term in everything if term.kind == "compound"}
    if both := [term.name for term in everything if isinstance(term, Var) and term.name in functors]:
        yield voice.text("notes.variable_and_functor", names=_names(both))
    if arithmetic and (sum_ := next(filter(_is_arithmetic, everything), None)):
        yield voice.text("notes.arithmetic", term=show(shorten(sum_, 60), voice.logic))


def notes_on_substitution(sigma: Substitution, voice: Voice) -> list[str]:
    """One text forbids binding X to f(X); the others allow it, though never in a unifier."""
    inside = [variable.name for variable, term in sigma.items() if term.args and variable in variables(term)]
    return [voice.text("notes.self_binding", names=_names(inside))] if inside else []


def _is_arithmetic(term: Term) -> bool:
    return term.name in _ARITHMETIC and len(term.args) == 2 and any(arg.kind == "number" for arg in term.args)


def _cured_by_renaming(problem: Problem, occur_check: bool) -> list[Var]:
    """The variables that the two sides share, if that is all that keeps them from unifying."""
    if len(problem.terms) != 2 or any(isinstance(term, Var) for term in problem.terms):
        return []
    left, right = problem.terms
    in_right = set(variables(right))
    shared = [variable for variable in variables(left) if variable in in_right]
    if not shared or isinstance(unify_pairs([(left, right)], occur_check), Unified):
        return []
    renamed = Substitution((variable, Var(variable.key + " ")) for variable in shared).apply(right)
    return shared if isinstance(unify_pairs([(left, renamed)], occur_check), Unified) else []


def _names(names: Iterable[str]) -> str:
    distinct = [name[:40] for name in dict.fromkeys(names)]
    return ", ".join(distinct[:5] + ["…"] * (len(distinct) > 5))
