"""aur from Python."""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from aur import algorithms
from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.linear import unify_pairs, unify_set
from aur.algorithms.unification.outcomes import Outcome, Unified
from aur.base.settings import ALGORITHMS, Settings, chosen
from aur.explain.unification.runs import trace
from aur.explain.voice import Voice
from aur.problems import Problem, of_terms
from aur.substitutions import Substitution, apply, expand
from aur.syntax.names import Scope, read_convention
from aur.syntax.parser import read_term
from aur.syntax.statements import read_problem
from aur.terms import Term, Var
from aur.terms import variables as variables_of


class _OwnScope(Scope):
    """The scope of a term read on its own: its `_1` must differ from the `_1` of any other, in any process."""

    def anonymous(self) -> Var:
        name = super().anonymous().name
        return Var(name, f"{name} {os.urandom(12).hex()}")


def term(text: str, *, variables: str = "prolog") -> Term:
    """Read a term. Raises `InputError`, a `ValueError`, if the text is not one."""
    return read_term(text, _OwnScope(read_convention(variables)))


def unify(first: Term | str, *others: Term | str, variables: str = "prolog") -> Answer:
    """Unify two or more terms, or solve the problem that a single string states. Takes near-linear time."""
    given = (first, *others)
    if len(others) == 1 and isinstance(first, Term) and isinstance(others[0], Term) and variables == "prolog":
        return Answer(Problem("pair", ((first, others[0]),)))
    if not all(isinstance(item, Term | str) for item in given):
        raise TypeError("unify() takes terms and strings")
    convention = read_convention(variables)
    if isinstance(first, str) and not others:
        return Answer(read_problem(first, Scope(convention)))
    terms = tuple(term(item, variables=variables) if isinstance(item, str) else item for item in given)
    return Answer(of_terms(terms)._replace(convention=convention))


def steps(problem: str, algorithm: str = "auto", *, variables: str = "prolog") -> Iterator[Any]:
    """The steps of an algorithm on a problem: frozen records, each worked out when it is asked for."""
    if not isinstance(problem, str):
        raise TypeError("steps() takes a problem as text, such as 'p(X) = p(a)'")
    algorithm = chosen(algorithm, ALGORITHMS, "en")
    read = read_problem(problem, Scope(read_convention(variables)), algorithm)
    return algorithms.load(algorithms.name_for(read, algorithm)).steps(read)


def _solve(problem: Problem) -> Outcome:
    if problem.shape == "pair":
        return unify_pairs(problem.groups)  # type: ignore[arg-type]
    return unify_set(problem.groups[0]) if problem.shape == "set" else unify_pairs(problem.as_equations())


class Answer:
    """What `unify` found. It is true if the terms unify."""

    def __init__(self, problem: Problem) -> None:
        self._given, self._outcome = problem, _solve(problem)

    @property
    def status(self) -> str:
        """`"unifiable"`, `"clash"` or `"occurs"`."""
        return self._outcome.status

    @cached_property
    def mgu(self) -> Substitution | None:
        """The most general unifier, fully applied; None if there is none."""
        outcome = self._outcome if self._problem is self._given else _solve(self._problem)
        return expand(outcome.triangular) if isinstance(outcome, Unified) else None

    @cached_property
    def instance(self) -> Term | None:
        """What the unifier makes of the terms; None if there is no unifier."""
        return None if self.mgu is None else self.mgu.apply(self._problem.representative())

    @cached_property
    def _problem(self) -> Problem:
        """The problem, with anonymous variables from different terms numbered apart."""
        found = variables_of(*self._given.terms)
        scope, seen, renaming = Scope(), set(), []
        scope.reserve(" ".join(variable.name for variable in found))
        for variable in sorted(found, key=lambda variable: " " in variable.key):
            if variable.name in seen:
                renaming.append((variable, Var(scope.anonymous().name, variable.key)))
            seen.add(variable.name)
        if not renaming:
            return self._given
        return self._given._replace(groups=tuple(tuple(apply(Substitution(renaming), g)) for g in self._given.groups))

    def __bool__(self) -> bool:
        return isinstance(self._outcome, Unified)

    def __repr__(self) -> str:
        return f"<Answer {self.status}>"

    def _repr_html_(self) -> str:
        """Jupyter shows this: the trace."""
        from aur.formats.html import fragment  # for start-up

        settings = Settings(variables=self._problem.convention)
        return fragment(trace(Run(self._problem, "auto"), Voice(settings)))
