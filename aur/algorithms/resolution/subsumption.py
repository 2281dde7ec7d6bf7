"""Clauses compared as sets of literals, whatever their variables are called."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from aur.problems import Clause
from aur.terms import Term, Var, same_symbol

Matched = dict[str, Term]
_WORK = 20_000
"""Comparing clauses is NP-complete, so the search gives up after this many tries."""


def matchings(general: Clause, specific: Clause) -> Iterator[Matched]:
    """Each substitution, by the variables' keys, that turns every general literal into some specific one."""
    pending: list[tuple[int, Matched]] = [(0, {})]
    for _ in range(_WORK):
        if not pending:
            return
        done, found = pending.pop()
        if done == len(general):
            yield found
        else:
            extended = (matched(general[done], literal, found) for literal in reversed(specific))
            pending += [(done + 1, more) for more in extended if more is not None]


def matched(general: Term, specific: Term, found: Matched) -> Matched | None:
    """What is `found` so far, extended to turn one term into the other."""
    found, pending = dict(found), [(general, specific)]
    while pending:
        general, specific = pending.pop()
        if isinstance(general, Var):
            if found.setdefault(general.key, specific) != specific:
                return None
        elif not same_symbol(general, specific) or (general.ground and general != specific):
            return None
        elif not general.ground:
            pending += zip(general.args, specific.args, strict=True)
    return found


def are_variants(one: Clause, other: Clause) -> bool:
    """Whether a renaming of variables turns one into the other."""
    one, other = tuple(dict.fromkeys(one)), tuple(dict.fromkeys(other))
    if Counter(literal.name for literal in one) != Counter(literal.name for literal in other):
        return False
    renamings = (list(found.values()) for found in matchings(one, other))
    return any(all(isinstance(term, Var) for term in terms) and len(set(terms)) == len(terms) for terms in renamings)
