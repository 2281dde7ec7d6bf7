"""What was read: the formulas, numbered, and which of their names are variables. Also the doubts about that."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from aur.algorithms.resolution.interpretations import functions_of, predicates_of
from aur.base import limits
from aur.explain.lines import Block, Line, Look, Span, Spans
from aur.explain.voice import Voice
from aur.formulas import Formula, atoms, free_leaves, free_variables, of_clause, quantifiers
from aur.problems import Clause
from aur.syntax.formulas.printer import formula_pieces, formula_text
from aur.syntax.formulas.reader import Argument
from aur.syntax.names import Proposition
from aur.terms import Term, Var, subterms, variables

_WIDEST = 5 * limits.TERM_WIDTH
_CONNECTIVES = ("∧", "∨", "->", "=>", "¬", "&", "|", "<-", ":-", "\\/", "/\\")
_LIKE_A_QUANTIFIER = re.compile(r"(?:[AEV][u-z])+(?:[A-Z]\d*)?|(?i:forall|exists)[u-z]")


def formula_spans(formula: Formula, voice: Voice) -> Spans:
    """What has changed in it is marked. One that nobody could read is cut."""
    fragments, room = [], _WIDEST
    for text, marked in formula_pieces(formula, voice.convention, limits.TERM_WIDTH):
        if room < 0:
            fragments.append(("…", False))
            break
        fragments.append((text, marked))
        room -= len(text)
    runs = groupby(fragments, key=lambda fragment: fragment[1])
    texts = (("".join(text for text, _ in run), marked) for marked, run in runs)
    return tuple(Span(text, "change" if marked else "term", "", voice.math) for text, marked in texts)


def clause_spans(clause: Clause, voice: Voice) -> Spans:
    return formula_spans(of_clause(clause), voice)


def labelled_line(label: str, spans: Spans, indent: int = 0, kind: Look = "text") -> Line:
    return Line((Span(f"{label}.", "label"), Span(" "), *spans), indent, kind)


def numbered(number: int, clause: Clause, voice: Voice) -> Line:
    return labelled_line(str(number), clause_spans(clause, voice))


def at_most(lines: Sequence[Line], voice: Voice) -> list[Line]:
    """As many as a trace has steps."""
    most = voice.settings.max_steps or limits.STEPS
    if len(lines) <= max(most, limits.ITEMS):
        return list(lines)
    return [*lines[:most], voice.line("formulas.more", lines[0].indent, "aside", count=len(lines) - most)]


def labels(argument: Argument) -> list[str]:
    """What each formula is called: P1, P2 and C in an argument, and otherwise F1, F2."""
    letter = "F" if argument.conclusion is None else "P"
    names = [f"{letter}{number}" for number in range(1, len(argument.premises) + 1)]
    return names if argument.conclusion is None else [*names, "C"]


def formula_lines(argument: Argument, voice: Voice, indent: int = 0) -> list[Line]:
    lines = [
        labelled_line(label, formula_spans(formula, voice), indent)
        for label, formula in zip(labels(argument), argument.formulas, strict=True)
    ]
    count = len(argument.premises)
    return [*at_most(lines[:count], voice), *lines[count:]]


def reading_lines(argument: Argument, voice: Voice) -> list[Block]:
    return [*formula_lines(argument, voice), names_line(atoms(*argument.formulas), voice)]


def names_line(literals: Sequence[Term], voice: Voice) -> Line:
    """Its variables and its constants."""
    found = variables(*literals)
    constants = [symbol.name for symbol in functions_of(literals) if not symbol.arity]
    spans = voice.words("formulas.no_variables")
    if found:
        spans = voice.words("formulas.variables", names=_some([variable.name for variable in found]))
    if constants:
        spans += voice.words("formulas.constants", names=_some(constants))
    return Line(spans, 0, "aside")


def _some(names: Sequence[str]) -> str:
    shown = [name[:40] for name in names[: limits.ITEMS]]
    return ", ".join(shown if len(names) <= limits.ITEMS else [*shown, "…"])


def reading_fields(argument: Argument, voice: Voice) -> dict[str, Any]:
    fields: dict[str, Any] = {"formulas": [formula_text(premise, voice.convention) for premise in argument.premises]}
    if argument.conclusion is not None:
        fields["conclusion"] = formula_text(argument.conclusion, voice.convention)
    return fields | {"variables": [variable.name for variable in variables(*atoms(*argument.formulas))]}


def proper_names(formulas: Sequence[Formula]) -> list[Var]:
    """The free variables that are spelled as Ana and Toledo are, or as `Juan_Carlos`. `Xs` is spelled as a list is."""
    return [
        each
        for each in free_variables(*formulas)
        if len(each.name) > 2 and each.name[:3].istitle() and each.name[:3].isalpha()
    ]


def oddities(formulas: Sequence[Formula], voice: Voice) -> Iterator[str]:
    """What is well formed, but is more often a slip or another notation than what was meant."""
    own = atoms(*formulas)
    for quantified in quantifiers(*formulas):
        if quantified.variable not in free_leaves(quantified.body):
            yield voice.text("formulas.vacuous", name=quantified.variable.name[:40])
            break
    bound = {quantified.variable.name for quantified in quantifiers(*formulas)}
    inside = list(subterms(*(argument for atom in own for argument in atom.args)))
    if loose := next((term for term in inside if term.name in bound and term.kind == "atom"), None):
        yield voice.text("formulas.out_of_scope", name=loose.name[:40])
    if joined := next((term for term in inside if term.args and term.name in _CONNECTIVES), None):
        yield voice.text("formulas.inside_a_term", sign=joined.name)
    if odd := next((atom for atom in own if atom.args and _LIKE_A_QUANTIFIER.fullmatch(atom.name)), None):
        yield voice.text("formulas.like_a_quantifier", name=odd.name)
    propositions = {atom.name for atom in own if isinstance(atom.name, Proposition)}
    sides = (side for atom in own if atom.name == "=" for side in atom.args)
    if both := next((side for side in sides if side.name in propositions and not side.args), None):
        yield voice.text("formulas.proposition_and_term", name=both.name[:40])
    if any(_is_a_power_of_names(side) for atom in own if atom.name == "=" for side in atom.args):
        yield voice.text("formulas.inside_a_term", sign="^")
    yield from _run_together(own, voice)
    yield from _or_in_a_name(own, voice)
    yield from _arities(own, voice)
    yield from _other_case(formulas, voice)


def _is_a_power_of_names(side: Term) -> bool:
    """`x=a^q` may have been meant as x = a ∧ q."""
    return side.name == "^" and len(side.args) == 2 and all(part.kind != "number" for part in side.args)


def _or_in_a_name(own: Sequence[Term], voice: Voice) -> Iterator[str]:
    """`pvq`, where p or q is a proposition too."""
    names = {atom.name for atom in own}
    for atom in own:
        letters = atom.name[::2]
        if re.fullmatch(r"\w(?:[vV]\w){1,9}", atom.name) and not names.isdisjoint(letters):
            yield voice.text("formulas.or_in_a_name", name=atom.name, formula=" ∨ ".join(letters))
            return


def _run_together(own: Sequence[Term], voice: Voice) -> Iterator[str]:
    """`Fa` and `Fx` are F(a) and F(x) in some books."""
    names = list(dict.fromkeys(atom.name for atom in own if re.fullmatch("[A-Z][a-eu-z]{1,3}", atom.name)))
    has_variables = any(set(name[1:]) <= set("xyz") for name in names)
    if (has_variables or len({name[0] for name in names}) < len(names)) and not any(atom.args for atom in own):
        yield voice.text("formulas.run_together", name=names[0], atom=f"{names[0][0]}({', '.join(names[0][1:])})")


def _arities(own: Sequence[Term], voice: Voice) -> Iterator[str]:
    seen: dict[str, int] = {}
    for symbol in predicates_of(own):
        if seen.setdefault(symbol.name, symbol.arity) != symbol.arity:
            yield voice.text("formulas.arities", name=symbol.name[:40], one=seen[symbol.name], other=symbol.arity)
            return


def _other_case(formulas: Sequence[Formula], voice: Voice) -> Iterator[str]:
    """Two predicates that differ only in their case, or a bound name and a free one of the same formula."""
    predicates = predicates_of(atoms(*formulas))
    known = set(predicates)
    twins = [each.name for each in predicates if each._replace(name=_other_initial(each.name)) in known]
    for formula in formulas:
        bound = {quantified.variable.name for quantified in quantifiers(formula)}
        twins += [leaf.name for leaf in free_leaves(formula) if _other_initial(leaf.name) in bound]
    if name := next((name for name in twins if _other_initial(name) != name), None):
        yield voice.text("formulas.other_case", name=name[:40], twin=_other_initial(name)[:40])


def _other_initial(name: str) -> str:
    return name[:1].swapcase() + name[1:]
