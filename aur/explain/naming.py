"""Doubts about which names are variables: the commonest misreading of all."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from aur.explain.doubts import Doubt
from aur.explain.notes import listed
from aur.explain.voice import Voice
from aur.syntax.names import Quoted, index_key, logic_key
from aur.terms import Term, subterms, variables

_TYPES = frozenset({"Int", "Integer", "Bool", "Boolean", "Char", "Float", "Double", "String", "Nat", "Unit"})


def about_names(terms: Sequence[Term], voice: Voice) -> Doubt | None:
    """Constants that are spelled like variables, or the other way round."""
    everything = [term for term in subterms(*terms) if not isinstance(term.name, Quoted)]
    atoms = [term.name for term in everything if term.kind == "atom"]
    known = [variable.name for variable in variables(*terms) if variable.name[0] != "_"]

    def constants(names: list[str], convention: str = "") -> Doubt:
        return Doubt(
            voice.text("doubts.constants", names=listed(names)), variables=convention or _naming(known + names)
        )

    def not_constants(names: list[str], others: Iterable[str]) -> Doubt:
        return Doubt(voice.text("doubts.variables", names=listed(names)), variables=_naming(others) or "logic")

    if (marked := _matching(r"\?.*", known)) and (others := [name for name in known if name not in marked]):
        return not_constants(others, marked)
    if voice.convention == "logic":
        if capitals := _matching(r"[U-Z]_?\d*", atoms):
            return constants(capitals, "" if known else "prolog")
        odd = _matching(r"[u-z](_\w+|[⁰¹²³⁴-⁹]+)" if known else r"[u-z](_\w+|[⁰¹²³⁴-⁹]+)|[st]_?\d*", atoms)
        return constants(odd) if odd else None
    if voice.convention != "prolog" or voice.settings.confirmed:
        return None
    if lower := [*filter(logic_key, atoms)]:
        return constants(lower, "" if _matching(r"[U-Z]_?\d*", known) else "logic")
    if types := [name for name in known if name in _TYPES]:
        return not_constants(types, _matching(r".\d*", known + atoms))
    if any(term.args and re.match(r"[A-Z]", term.name) for term in everything) and (
        words := _matching(r"[^\W\d]{3,}", known)
    ):
        return not_constants(words, (name for name in known if name not in words))
    counts = Counter(map(index_key, known))
    twins = [name for name in known if counts[index_key(name)] > 1]
    return Doubt(voice.text("doubts.twins", names=listed(twins)), variables=_naming(known)) if twins else None


def _matching(pattern: str, names: list[str]) -> list[str]:
    return [name for name in names if re.fullmatch(pattern, name)]


def _naming(names: Iterable[str]) -> str:
    """The convention in which just these are variables."""
    return "".join(f"{name}," for name in dict.fromkeys(names))
