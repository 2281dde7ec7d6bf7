"""Substitutions: finite maps from variables to terms."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, ValuesView
from typing import Any

from aur.terms import Packed, T, Term, Var, fold, pack, rebuild, subterms, unpack

Binding = tuple[Var, Term]


class Substitution(Mapping[Var, Term]):
    """An immutable map from variables to terms, in the order they were bound. `sigma["X"]` looks up by name."""

    __slots__ = ("_terms", "_variables")

    def __init__(self, bindings: Iterable[Binding] = ()) -> None:
        self._variables: list[Var] = []
        self._terms: dict[str, Term] = {}
        for variable, term in bindings:
            if variable.key not in self._terms:
                self._variables.append(variable)
            self._terms[variable.key] = term

    @classmethod
    def of(cls, variables: list[Var], terms: dict[str, Term]) -> Substitution:
        """Take over, without copying, some variables and their values by key, in the same order."""
        sigma = cls()
        sigma._variables, sigma._terms = variables, terms
        return sigma

    def __getitem__(self, variable: Var | str) -> Term:
        if isinstance(variable, Var):
            return self._terms[variable.key]
        if variable in self._terms:
            return self._terms[variable]
        for known in self._variables:
            if known.name == variable:
                return self._terms[known.key]
        raise KeyError(variable)

    def __iter__(self) -> Iterator[Var]:
        return iter(self._variables)

    def __len__(self) -> int:
        return len(self._terms)

    def values(self) -> ValuesView[Term]:
        return self._terms.values()

    def __hash__(self) -> int:
        return hash(frozenset(self.items()))

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpack, (self._variables, pack(list(self.values())))  # together, so that they go on sharing

    def __str__(self) -> str:
        from aur.syntax.notation import readable_substitution  # built on substitutions, so fetched on use

        return readable_substitution(self)

    def __repr__(self) -> str:
        return f"<substitution {self}>"

    def apply(self, term: Term) -> Term:
        """The instance of the term: every bound variable replaced at once."""
        if not isinstance(term, Term):
            raise TypeError("apply() takes a term; aur.term() reads one from text")
        return apply(self, [term])[0]


EMPTY = Substitution()


def _unpack(variables: list[Var], values: Packed) -> Substitution:
    return Substitution(zip(variables, unpack(values), strict=True))


def _has_variables(term: Term) -> bool:
    return not term.ground


def _replace(values: dict[str, Term], terms: Sequence[Term]) -> list[Term]:
    def leaf(term: Term) -> Term:
        return values.get(term.key, term) if isinstance(term, Var) else term

    return fold(terms, leaf, rebuild, _has_variables)


def apply(sigma: Substitution, terms: Sequence[Term]) -> list[Term]:
    """The instances of several terms, which go on sharing what they shared."""
    return _replace(sigma._terms, terms)


def bind(variable: Var, value: Term, terms: Sequence[Term]) -> list[Term]:
    """The instances of the terms under the one binding {variable/value}."""
    return _replace({variable.key: value}, terms)


def compose(first: Substitution, second: Substitution) -> Substitution:
    """The substitution that does `first` and then `second`."""
    updated = zip(first, apply(second, list(first.values())), strict=True)
    added = [(variable, term) for variable, term in second.items() if variable not in first]
    return Substitution((variable, term) for variable, term in [*updated, *added] if variable != term)


def evaluate(
    triangular: Substitution,
    terms: Iterable[Term],
    leaf: Callable[[Term], T],
    branch: Callable[[Term, list[T]], T],
    enter: Callable[[Term], bool] | None = None,
) -> Iterator[T]:
    """`fold` over each term as it would be with the bindings put in again and again. They must have no cycle."""
    bound = triangular._terms
    known: dict[int, T] = {}
    for root in terms:
        pending = [root]
        while pending:
            term = pending.pop()
            if id(term) in known:
                continue
            if term.args and (enter is None or enter(term)):
                if waiting := [arg for arg in term.args if id(arg) not in known]:
                    pending += [term, *waiting]
                else:
                    known[id(term)] = branch(term, [known[id(arg)] for arg in term.args])
            elif not isinstance(term, Var) or term.key not in bound:
                known[id(term)] = leaf(term)
            elif id(value := bound[term.key]) in known:
                known[id(term)] = known[id(value)]
            else:
                pending += [term, value]
        yield known[id(root)]


def expand(triangular: Substitution) -> Substitution:
    """Put the bindings into each other until no bound variable is left on the right. They must have no cycle."""
    return Substitution(zip(triangular, expanded_values(triangular), strict=True))


def expanded_values(triangular: Substitution) -> Iterator[Term]:
    return evaluate(triangular, triangular.values(), lambda leaf: leaf, rebuild, _has_variables)


def name_shared(triangular: Substitution) -> Substitution:
    """The same bindings, where a term that is some variable's value is written once and elsewhere by that name.

    Bindings found by unification point into the problem and may overlap. Written this way, they take no more
    room than the problem did.
    """
    names: dict[int, Var] = {}
    for variable, term in zip(triangular, triangular.values(), strict=True):
        if term.args or term.width > 20:
            names.setdefault(id(term), variable)

    def shortened(variable: Var, term: Term) -> Term:
        if names.get(id(term), variable) is not variable:
            return names[id(term)]
        if not any(arg.args or id(arg) in names for arg in term.args):
            return term
        return rebuild(term, fold(term.args, lambda t: names.get(id(t), t), rebuild, lambda t: id(t) not in names))

    return Substitution((v, shortened(v, t)) for v, t in zip(triangular, triangular.values(), strict=True))


def sides(*sigmas: Substitution) -> list[Term]:
    """Every variable that they bind, and its term."""
    return [side for sigma in sigmas for binding in sigma.items() for side in binding]


def is_idempotent(sigma: Substitution) -> bool:
    """Whether no bound variable appears in a value, so that applying it twice is applying it once."""
    return not any(isinstance(term, Var) and term in sigma for term in subterms(*sigma.values()))
