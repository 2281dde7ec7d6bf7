"""What some equations imply, whatever the order in which they are worked on.

Terms fall into classes. Two classes join when equal terms have the same functor (so their arguments are equal), or
when two terms have the same functor and equal arguments. A clash or a cycle does not stop this, so it serves for
problems with no unifier too.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from graphlib import CycleError, TopologicalSorter

from aur.algorithms.unification.disagreement import first_clash
from aur.algorithms.unification.outcomes import Clash
from aur.terms import Term, Var, fold, subterms


class Consequences:
    """It takes quadratic time, so it is for problems that are worked by hand."""

    def __init__(self, groups: Iterable[Sequence[Term]]) -> None:
        groups = list(groups)
        self._terms = list(dict.fromkeys(subterms(*(term for group in groups for term in group))))
        self._leaders: dict[Term, Term] = {}
        self._built: dict[Hashable, Term] = {}
        for group in groups:
            for term in group:
                self._join(group[0], term)
        while self._join_more():
            pass

    def are_equal(self, terms: Sequence[Term]) -> bool:
        """Whether the equations imply that these terms are. They need not be among the equations' own."""

        def class_of(term: Term, arguments: list[Hashable]) -> Hashable:
            shape = (term.name, *arguments)
            return self._leader(self._built[shape]) if shape in self._built else shape

        return len(set(fold(terms, self._leader, class_of))) <= 1

    def clashes(self) -> list[Clash]:
        classes: dict[Term, list[Term]] = {}
        for term in self._terms:
            if not isinstance(term, Var):
                classes.setdefault(self._leader(term), []).append(term)
        return [Clash(*found) for members in classes.values() if (found := first_clash(members))]

    def has_cycle(self) -> bool:
        """Whether some term would have to be inside itself."""
        below: TopologicalSorter[Term] = TopologicalSorter()
        for term in self._terms:
            below.add(self._leader(term), *map(self._leader, term.args))
        try:
            below.prepare()
        except CycleError:
            return True
        return False

    def _leader(self, term: Term) -> Term:
        while term in self._leaders:
            term = self._leaders[term]
        return term

    def _join(self, one: Term, other: Term) -> bool:
        """False if they were already in one class."""
        one, other = self._leader(one), self._leader(other)
        if one != other:
            self._leaders[other] = one
        return one != other

    def _join_more(self) -> bool:
        self._built = {}
        alike: dict[Hashable, Term] = {}
        joined = False
        for term in (term for term in self._terms if term.args):
            same_arguments = self._built.setdefault((term.name, *map(self._leader, term.args)), term)
            joined |= self._join(same_arguments, term)
            same_class = alike.setdefault((self._leader(term), term.name, len(term.args)), term)
            for one, other in zip(same_class.args, term.args, strict=True):
                joined |= self._join(one, other)
        return joined
