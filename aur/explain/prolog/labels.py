"""What is written on an SLD tree: at a node, on an edge, and under a leaf."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.prolog.sld import THEN, Goal, SldNode, Tree
from aur.explain.lines import Line, Spans
from aur.explain.voice import Voice, window
from aur.syntax.printer import ARGUMENT
from aur.syntax.programs import Rule

_OF_PROLOG = frozenset(
    [
        "write",
        "writeln",
        "print",
        "nl",
        "format",
        "read",
        "tab",
        "assert",
        "asserta",
        "assertz",
        "retract",
        "retractall",
        "findall",
        "bagof",
        "setof",
        "forall",
        "var",
        "nonvar",
        "atom",
        "number",
        "integer",
        "atomic",
        "compound",
        "is_list",
        "ground",
        "functor",
        "arg",
        "=..",
        "copy_term",
        "call",
        "once",
        "catch",
        "throw",
        "length",
        "member",
        "append",
        "reverse",
        "nth0",
        "nth1",
        "last",
        "select",
        "msort",
        "sort",
        "between",
        "succ",
        "plus",
        "dif",
        "maplist",
        "atom_codes",
        "atom_chars",
        "atom_length",
        "halt",
        "consult",
        "open",
        "close",
        "see",
        "tell",
        "shell",
        "repeat",
        "@<",
        "@>",
        "@=<",
        "@>=",
        "compare",
        "unify_with_occurs_check",
    ]
)


def rule_line(rule: Rule, voice: Voice) -> Line:
    return voice.line("trace.numbered", 1, number=rule.number, item=voice.term(rule.term, priority=1200))


def goals(given: Sequence[Goal], voice: Voice) -> Spans:
    parts: list[Spans | str] = []
    for item in window(given):
        if item and item[1].term is THEN:
            parts[-1:] = [" -> " if parts else "true -> "]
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
    return voice.formula(node.by, " ", mgu) if node.by in ("=", "is") else voice.words(f"logic.by_{node.by}")


def ending(node: SldNode, tree: Tree, voice: Voice) -> Spans:
    """What becomes of a leaf."""
    if node.status == "success":
        return voice.words("logic.success", answer=voice.bindings(tree.answer(node).items()))
    if node.fault:
        term = node.fault.term
        why = "built_in" if node.fault.why == "unknown" and term.name in _OF_PROLOG else node.fault.why
        return voice.words(f"logic.fault_{why}", term=voice.term(term, width=80), name=f"{term.name}/{len(term.args)}")
    return () if node.status == "open" else voice.words(f"logic.{node.status}")
