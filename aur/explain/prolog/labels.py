"""What is written on an SLD tree: at a node, on an edge, and under a leaf."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.prolog.faults import Fault
from aur.algorithms.prolog.trees import Goal, SldNode, Tree
from aur.explain.lines import Line, Spans
from aur.explain.trees import clipped
from aur.explain.voice import Voice, window
from aur.syntax.literals import quote
from aur.syntax.printer import ARGUMENT
from aur.syntax.programs.rules import Rule, indicator, predicate_of
from aur.terms import CONS, Term

_WRITTEN = 200


def rule_line(rule: Rule, voice: Voice) -> Line:
    return voice.line("trace.numbered", 1, number=rule.number, item=with_its_stop(rule.term, voice))


def with_its_stop(clause: Term, voice: Voice) -> Spans:
    """A clause or a query as it stands in a program. After a sign, the stop stands apart, or Prolog would join them."""
    spans = voice.term(clause, priority=1200)
    return voice.formula(spans, " ." if spans[-1].text.endswith(tuple("+-*/\\^<>=~:.?@#&$")) else ".")


def goals(given: Sequence[Goal], voice: Voice) -> Spans:
    parts: list[Spans | str] = []
    for item in window(given):
        if item and item[1].ends_a_condition:
            arrow = f" {item[1].term.name} "
            parts[-1:] = [arrow if parts else f"true{arrow}"]
        else:
            parts += [voice.term(item[1].term, priority=ARGUMENT, width=300) if item else "…", ", "]
    return voice.formula(*parts[:-1] or ["□"])


def node_goals(node: SldNode, voice: Voice) -> Spans:
    """□ is kept for a success."""
    return goals(node.goals, voice) if node.goals or node.status == "success" else voice.formula("…")


def edge(node: SldNode, voice: Voice) -> Spans:
    if node.parent is None:
        return ()
    new = [binding for binding in node.loops.items() if binding[0] not in node.parent.loops]
    mgu = voice.bindings([*node.mgu.items(), *new])
    if isinstance(node.by, Rule):
        return voice.words("logic.by_clause", number=node.by.number, mgu=mgu)
    if node.turn:
        return _whole_call(node, node.by, voice)
    return voice.formula(node.by, " ", mgu) if node.by in ("=", "is") else voice.words(f"logic.by_{node.by}")


def _whole_call(node: SldNode, predicate: str, voice: Voice) -> Spans:
    """The predicate, what it bound and what it wrote."""
    call = voice.formula(predicate, " ", voice.bindings(node.mgu.items())) if node.mgu else voice.formula(predicate)
    if not node.written:
        return call
    return voice.words("logic.writes", call=call, text=voice.formula(quote(clipped(node.written, _WRITTEN), '"')))


def fault_words(fault: Fault, voice: Voice) -> Spans:
    if fault.why == "not_covered" and fault.term.name in (CONS, "consult"):
        return voice.words("logic.fault_loads")
    term, name = voice.term(fault.term, priority=1200, width=80), indicator(predicate_of(fault.term))
    expected = voice.words(f"logic.expected_{fault.expected}") if fault.expected else ()
    return voice.words(f"logic.fault_{fault.why}", term=term, name=name, expected=expected)


def ending(node: SldNode, tree: Tree, voice: Voice) -> Spans:
    """What becomes of a leaf."""
    if node.status == "success":
        return voice.words("logic.success", answer=voice.bindings(tree.answer(node).items()))
    if node.fault:
        return fault_words(node.fault, voice)
    return () if node.status == "open" else voice.words(f"logic.{node.status}")
