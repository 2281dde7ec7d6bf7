"""What a search for a refutation may leave out: literals that need not be resolved upon, and subsumed clauses."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cached_property

from aur.algorithms.resolution.binary import predicate, sign_and_atom
from aur.algorithms.resolution.subsumption import matched
from aur.problems import Clause
from aur.terms import Term, Var, same_symbol

Key = tuple[bool, str, int]


class Literal:
    def __init__(self, term: Term) -> None:
        self.term, self.key = term, predicate(term)
        self.atom = sign_and_atom(term)[1]
        self.symbols: list[Term] = []
        """Those of the atom, from left to right."""
        pending = [self.atom]
        while pending:
            self.symbols.append(part := pending.pop())
            pending += part.args[::-1]

    @cached_property
    def variables(self) -> Counter[str]:
        return Counter(symbol.key for symbol in self.symbols if isinstance(symbol, Var))

    def exceeds(self, other: Literal) -> bool:
        """Whether every instance is longer than the other's or, being as long, later in the alphabet."""
        if len(self.symbols) < len(other.symbols) or not self.variables >= other.variables:
            return False
        if len(self.symbols) > len(other.symbols):
            return True
        for one, another in zip(self.symbols, other.symbols, strict=True):
            if not same_symbol(one, another):
                return "variable" not in (one.kind, another.kind) and _rank(one) > _rank(another)
        return False


def _rank(symbol: Term) -> tuple[int, str, str]:
    return len(symbol.args), symbol.name, symbol.kind


class Profile:
    """A clause, with what makes it quick to compare."""

    def __init__(self, clause: Clause) -> None:
        self.literals = [*map(Literal, clause)]
        self.size = sum(len(literal.symbols) for literal in self.literals)
        self.marks = frozenset(
            (literal.key, symbol.name)
            for literal in self.literals
            for symbol in literal.symbols
            if not isinstance(symbol, Var)
        )
        self._longest_first = sorted(self.literals, key=lambda literal: -len(literal.symbols))

    def eligible(self) -> list[int]:
        """Ordered resolution stays complete on the greatest literals alone, or on any one negative literal."""
        literals = self.literals
        if ground := [i for i, literal in enumerate(literals) if not literal.key[0] and literal.atom.ground]:
            return ground[:1]
        greatest = [i for i, one in enumerate(literals) if not any(other.exceeds(one) for other in literals)]
        negative = [i for i in greatest if not literals[i].key[0]]
        return [max(negative, key=lambda i: len(literals[i].symbols))] if negative else greatest

    def may_subsume(self, other: Profile) -> bool:
        return self.size <= other.size and len(self.literals) <= len(other.literals) and self.marks <= other.marks

    def subsumes(self, other: Profile, most: int = 2000) -> tuple[bool, int]:
        """Whether a substitution turns its literals into different ones of the other's, and the tries it took."""
        pending: list[tuple[dict[str, Term], tuple[int, ...]]] = [({}, ())]
        tries = 0
        while pending and tries < most:
            found, used = pending.pop()
            if len(used) == len(self.literals):
                return True, tries
            general = self._longest_first[len(used)]
            for place, specific in enumerate(other.literals):
                if specific.key == general.key and place not in used:
                    tries += 1
                    if (more := matched(general.atom, specific.atom, found)) is not None:
                        pending.append((more, (*used, place)))
        return False, tries


def is_tautology(clause: Sequence[Term]) -> bool:
    signed = set(map(sign_and_atom, clause))
    return any((not positive, atom) in signed for positive, atom in signed)
