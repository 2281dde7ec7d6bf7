"""Why a problem has no unifier."""

from __future__ import annotations

from aur.algorithms.unification.outcomes import Clash, Occurs
from aur.explain.lines import Spans
from aur.explain.voice import Voice
from aur.syntax.marks import mark_variable, shorten
from aur.syntax.printer import functor
from aur.terms import CONS, NIL, Const, Term, is_a


def reason(failure: Clash | Occurs, voice: Voice) -> Spans:
    """A clause, in lower case and with no full stop."""
    if isinstance(failure, Clash):
        return _clash(failure.left, failure.right, voice)
    if failure.term is None:
        return voice.words("trace.cycle", variable=failure.variable)
    return voice.words("trace.occurs", variable=failure.variable, term=mark_variable(failure.variable, failure.term))


def _clash(left: Term, right: Term, voice: Voice) -> Spans:
    compounds = [term for term in (left, right) if term.kind == "compound"]
    if not compounds:
        key = "trace.clash_constants" if left.kind == right.kind else "trace.clash_kinds"
        kinds = {"left_kind": voice.text(f"trace.{left.kind}"), "right_kind": voice.text(f"trace.{right.kind}")}
        return voice.words(key, left=left, right=right, **kinds)
    if len(compounds) == 1:
        constant = right if compounds[0] is left else left
        if constant == NIL and is_a(compounds[0], CONS, 2):
            return voice.words("trace.clash_lists", list=compounds[0])
        return voice.words("trace.clash_mixed", constant=constant, functor=_functor(compounds[0], voice))
    if left.name != right.name:
        return voice.words("trace.clash_functors", left=_functor(left, voice), right=_functor(right, voice))
    return voice.words("trace.clash_arity", functor=_functor(left, voice), left=len(left.args), right=len(right.args))


def _functor(term: Term, voice: Voice) -> Spans:
    if is_a(term, CONS, 2):
        return voice.words("trace.list_functor", functor=voice.formula(CONS))
    return voice.formula(functor(shorten(Const(term.name), 80).name))
