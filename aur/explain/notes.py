"""One-line notes where a correct answer will surprise. They never change how the problem is read."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Unified
from aur.base import limits
from aur.base.settings import VARIABLES
from aur.explain.lines import Spans
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.substitutions import Substitution
from aur.syntax.marks import shorten
from aur.syntax.names import convention_text
from aur.syntax.printer import show
from aur.terms import Term, Var, subterms, variables

_ARITHMETIC = frozenset({"+", "-", "*", "/", "//", "**", "^", "mod"})


def notes_on(problem: Problem, algorithm: str, voice: Voice) -> list[str]:
    notes = []
    if problem.name:
        notes.append(voice.text("notes.named_set", name=problem.name[:40]))
    if problem.negated:
        notes.append(voice.text("notes.negated"))
    if problem.width <= limits.HAND_TYPED:
        notes += notes_on_terms(problem.terms, voice)
        if shared := _cured_by_renaming(problem, occur_check=algorithm != "prolog"):
            notes.append(voice.text("notes.rename_apart", names=listed(variable.name for variable in shared)))
    return notes


def notes_on_terms(terms: Iterable[Term], voice: Voice, arithmetic: bool = True) -> Iterator[str]:
    everything = list(subterms(*terms))
    functors = {term.name for term in everything if term.kind == "compound"}
    if both := [term.name for term in everything if isinstance(term, Var) and term.name in functors]:
        yield voice.text("notes.variable_and_functor", names=listed(both))
    if arithmetic and (sum_ := next(filter(_is_arithmetic, everything), None)):
        yield voice.text("notes.arithmetic", term=show(shorten(sum_, 60), voice.convention))


def notes_on_substitution(sigma: Substitution, voice: Voice) -> list[str]:
    """One text forbids binding X to f(X); the others allow it, though never in a unifier."""
    inside = [variable.name for variable, term in sigma.items() if term.args and variable in variables(term)]
    return [voice.text("notes.self_binding", names=listed(inside))] if inside else []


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


def listed(names: Iterable[str]) -> str:
    distinct = [name[:40] for name in dict.fromkeys(names)]
    if len(distinct) > 5:
        distinct = [*distinct[:5], "…"]
    return ", ".join(distinct)


def which_variables(voice: Voice) -> Spans:
    """The convention in force, as a sentence."""
    kind = voice.convention if voice.convention in VARIABLES else "named"
    return voice.words(f"tutor.hint_{kind}_variables", names=convention_text(voice.convention, voice.settings.lang))
