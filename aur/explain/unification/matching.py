"""The working of a match: whether one term is an instance of another."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

from aur.algorithms.unification.generality import Mismatch, Requirement, match
from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Unified
from aur.base import limits
from aur.explain.fields import Fields
from aur.explain.lines import Frame, Line, Report
from aur.explain.voice import Voice, symbol
from aur.substitutions import expand
from aur.terms import Term, Var, same_symbol


def requirement(general: Term, specific: Term) -> Requirement:
    return Requirement(Var("_"), general, specific)


def match_report(general: Term, specific: Term, voice: Voice) -> Report:
    found = match([requirement(general, specific)])

    def frames() -> Iterator[Frame]:
        if voice.settings.detail:
            yield Frame([voice.line("logic.general", term=general), voice.line("logic.specific", term=specific)])
            yield from (Frame([line]) for line in islice(_places(general, specific, voice), limits.STEPS))
        if not isinstance(found, Mismatch):
            yield Frame(
                [
                    voice.equal(symbol("σ"), voice.whole_bindings(found.items()), 0),
                    voice.line("logic.is_instance", 0, "success"),
                ]
            )
            return
        if found.earlier is not None:
            key = "logic.two_values"
        elif isinstance(found.specific, Var):
            key = "logic.only_general"
        else:
            key = "logic.differ"
        lines = [voice.line(key, general=found.general, specific=found.specific, earlier=found.earlier or "")]
        if isinstance(both := unify_pairs([(general, specific)]), Unified):
            lines.append(voice.line("logic.but_unify", mgu=voice.bindings(expand(both.triangular).items())))
        yield Frame([*lines, voice.line("logic.no_instance", 0, "failure")])

    def data() -> dict[str, Any]:
        result = None if isinstance(found, Mismatch) else Fields(voice.convention, voice.room).bindings(found.items())
        return {"status": "ok", "result": result}

    return Report(frames, data)


def _places(general: Term, specific: Term, voice: Voice) -> Iterator[Line]:
    """What each variable of the general term must become, up to the first place where that cannot be."""
    pending, values = [(general, specific)], dict[Term, Term]()
    while pending:
        general, specific = pending.pop()
        if isinstance(general, Var):
            yield voice.line("logic.must_become", 1, general=general, specific=specific)
            if values.setdefault(general, specific) != specific:
                return
        elif not same_symbol(general, specific):
            return
        pending += zip(general.args[::-1], specific.args[::-1], strict=False)
