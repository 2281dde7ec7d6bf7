"""The operations of the course texts, and the other ways to look at a problem."""

from __future__ import annotations

from aur.algorithms.resolution import literals, sign_and_atom
from aur.commands.registry import ANY, Call, reports
from aur.errors import InputError
from aur.explain import operations, substitutions
from aur.explain.lines import Report
from aur.explain.notes import notes_on_terms
from aur.explain.resolution import resolution_report
from aur.explain.voice import Voice
from aur.syntax.marks import shorten
from aur.syntax.notation import not_a_variable
from aur.syntax.statements import find_problem
from aur.terms import Term, Var, is_a

LARGEST_COST = 60


@reports("comparar", "compare", "views", 1, ANY, "compara")
def compare(call: Call) -> Report:
    from aur.explain.comparison import comparison_report  # it loads every algorithm

    return comparison_report(call.problem(), call.voice)


@reports("coste", "cost", "views", 0, 1, "costo")
def cost(call: Call) -> Report:
    from aur.explain.cost import cost_report

    return cost_report(call.whole_number(0, 1, LARGEST_COST) if call.args else 10, call.voice)


def draw(call: Call) -> Report:
    problem = find_problem(call.args, call.settings.logic)
    terms = problem.as_set() if problem else call.args
    voice = Voice(call.settings._replace(trees=True), call.voice.room)
    return _noted(operations.disagreement_report(terms, voice, drawn=True), terms, call)


@reports("aplicar", "apply", "operations", 2, 2, "aplica")
def apply(call: Call) -> Report:
    return _noted(substitutions.instance_report(call.substitution(0), call.args[1], call.voice), call.args, call)


@reports("componer", "compose", "operations", 2, 2, "compon")
def compose(call: Call) -> Report:
    return _noted(
        substitutions.composition_report(call.substitution(0), call.substitution(1), call.voice), call.args, call
    )


@reports("mas_general", "more_general", "operations", 2, 2)
def more_general(call: Call) -> Report:
    return _noted(
        substitutions.generality_report(call.substitution(0), call.substitution(1), call.voice), call.args, call
    )


@reports("discordancia", "disagreement", "operations", 1, ANY)
def disagreement(call: Call) -> Report:
    return _noted(operations.disagreement_report(call.members(), call.voice), call.members(), call)


@reports("aparece", "occurs", "operations", 2, 2)
def occurs(call: Call) -> Report:
    variable, term = call.args
    if not isinstance(variable, Var):
        raise not_a_variable("not_variable", variable)
    return operations.occurs_report(variable, term, call.voice)


@reports("parte_comun", "common_part", "operations", 1, ANY)
def common_part(call: Call) -> Report:
    return _noted(operations.common_part_report(call.members(), call.voice), call.members(), call)


@reports("multitermino", "multiterm", "operations", 1, ANY)
def multiterm(call: Call) -> Report:
    terms = call.members()
    for term in terms:
        if isinstance(term, Var):
            raise InputError("variable_in_multiterm", term=term)
    return _noted(operations.multiterm_report(terms, call.voice), terms, call)


@reports("resolvente", "resolvent", "operations", 2, 2, "resolventes", "resolvents")
def resolvent(call: Call) -> Report:
    for literal in (*literals(call.args[0]), *literals(call.args[1])):
        if not _is_atom(sign_and_atom(literal)[1]):
            raise InputError("not_literal", term=shorten(literal, 80))
    return _noted(resolution_report(call.args[0], call.args[1], call.voice), call.args, call)


def _is_atom(term: Term) -> bool:
    """Whether it is a predicate with its arguments, and not a formula written with other signs for "or" or "not"."""
    connective = any(
        is_a(term, sign, 2) for sign in ("∨", ";", "∧", "&", ",", "->", ":-", "|", "[|]", "\\/", "/\\", "+")
    )
    negation = any(is_a(term, sign, 1) for sign in ("{}", "\\+", "-", "not")) or (
        is_a(term, "no", 1) and term.args[0].args
    )
    return term.kind in ("atom", "compound") and not connective and not negation


def _noted(report: Report, terms: tuple[Term, ...], call: Call) -> Report:
    """The report, with the notes on how its terms' names were read."""
    return report._replace(notes=[*notes_on_terms(terms, call.voice, arithmetic=False), *report.notes])
