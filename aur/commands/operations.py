"""The operations of the course texts, and the other ways to look at a problem."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import reduce

from aur import algorithms
from aur.algorithms.unification import choices
from aur.base import limits, settings
from aur.base.errors import InputError
from aur.commands.registry import ANY, Call, Command, named, register, reports
from aur.commands.request import Posed
from aur.explain.lines import Report
from aur.explain.notes import notes_on_terms
from aur.explain.resolution.binary import resolution_report
from aur.explain.unification import operations, substitutions
from aur.explain.unification.comparison import comparison_report
from aur.explain.unification.cost import cost_report
from aur.explain.voice import Voice
from aur.problems import Clause
from aur.substitutions import Substitution
from aur.substitutions import compose as compose_two
from aur.syntax.clauses import clause_term, read_clauses
from aur.syntax.marks import shorten
from aur.syntax.notation import as_instance, bindings_text, factors, is_substitution, names_of, not_a_variable
from aur.syntax.operators import is_bare
from aur.syntax.printer import ARGUMENT, show
from aur.syntax.statements import as_problem, find_problem, problem_text
from aur.terms import CONS, NIL, Term, Var, is_a, unchain
from aur.tutor.tasks.filling import Filling
from aur.tutor.tasks.resolving import Resolving
from aur.tutor.tasks.substitutions import Applying, Comparing, Composing, sides
from aur.tutor.tasks.terms import Disagreeing, Grouping, Merging, Occurring, Overlaying

LARGEST_COST = 60


@reports("comparar", "compare", "views", 1, ANY, "compara")
def compare(call: Call) -> Report:
    problem = call.problem()
    report = comparison_report(problem, call.voice)
    return report._replace(terms=problem.terms, given=problem, statement=lambda: call.statement(problem_text(problem)))


@reports("coste", "cost", "views", 0, 1, "costo")
def cost(call: Call) -> Report:
    return cost_report(call.whole_number(0, 1, LARGEST_COST) if call.args else 10, call.voice)


def choose(call: Call) -> Posed:
    """A problem with the choices of its run, and perhaps its algorithm."""
    *given, listed = call.args
    *items, tail = unchain(CONS, *call.reading.tidy(listed))
    if tail != NIL or len(items) > limits.STEPS:
        raise call.misuse()
    algorithm = settings.choose(settings.ALGORITHMS, given[-1].name) if given[1:] and not given[-1].args else None
    problem = as_problem(given[:-1] if algorithm else given, call.reading, algorithm or call.settings.algorithm)
    algorithm = algorithms.name_for(problem, algorithm or call.settings.algorithm)
    picks, instead = choices.follow(problem, algorithm, [*map(_choice, items)], call.request.picks)
    if instead is not None:
        options = ", ".join(show(shorten(option, 40), problem.convention, ARGUMENT) for option in instead[:10])
        raise InputError("choice" if instead else "no_choice", step=len(picks) + 1, options=options)
    return Posed(problem, call.request, call.reading, algorithm, picks)


def _choice(term: Term) -> Term | None:
    return None if term.name == "auto" or re.fullmatch(r"_\d*", term.name) else term


register(Command("elegir", "choose", "views", (2, ANY), pose=choose, aliases=("elige",)))


def draw(call: Call) -> Report:
    problem = find_problem(call.args, call.reading, call.settings.algorithm)
    terms = problem.as_set() if problem else call.reading.tidy(*call.args)
    voice = Voice(call.settings._replace(trees=True), call.voice.room)
    return about(terms, operations.disagreement_report(terms, voice, drawn=True), call)


def instance_asked(call: Call) -> tuple[list[Substitution], Term]:
    """The substitutions of `aplicar`, in the order in which they act, and its term. The term may also come first."""
    *sigmas, last = call.args
    if all(map(is_substitution, factors(last))) and not is_substitution(factors(sigmas[0])[0]):
        last, *sigmas = call.args
    earlier, term = as_instance(last)
    return call.substitutions(*earlier, *sigmas), call.reading.tidy(term)[0]


def _applying(call: Call) -> Applying:
    sigmas, term = instance_asked(call)
    return Applying(reduce(compose_two, sigmas), term)


@reports("aplicar", "apply", "operations", 2, 2, "aplica", task=_applying)
def apply(call: Call) -> Report:
    sigmas, term = instance_asked(call)
    names = [name for arg in call.args for name in names_of(arg) if name]
    report = substitutions.instance_report(sigmas, term, call.voice, names)

    def statement() -> str:
        given = _texts(sigmas, call)
        composed = (
            given[0] if len(given) == 1 else f"{named('compose')[0].name(call.settings.lang)}({', '.join(given)})"
        )
        return call.statement(composed, show(term, call.settings.variables, ARGUMENT))

    return about([*sides(*sigmas), term], report, call, statement)


def _factors(call: Call) -> list[Substitution]:
    sigmas = call.substitutions(*call.args)
    if not 2 <= len(sigmas) <= limits.ITEMS:
        raise InputError("many_substitutions", most=limits.ITEMS) if sigmas[1:] else call.misuse()
    return sigmas


def _composing(call: Call) -> Composing:
    *earlier, last = _factors(call)
    return Composing(reduce(compose_two, earlier), last)


@reports("componer", "compose", "operations", 1, ANY, "compon", task=_composing)
def compose(call: Call) -> Report:
    sigmas = _factors(call)
    report = substitutions.composition_report(sigmas, call.voice, [name for arg in call.args for name in names_of(arg)])
    return about(sides(*sigmas), report, call, lambda: call.statement(*_texts(sigmas, call)))


@reports("mas_general", "more_general", "operations", 2, 2, task=lambda call: Comparing(*map(call.composed, call.args)))
def more_general(call: Call) -> Report:
    sigmas = first, second = [*map(call.composed, call.args)]
    report = substitutions.generality_report(first, second, call.voice, ["".join(names_of(arg)) for arg in call.args])
    return about(sides(*sigmas), report, call, lambda: call.statement(*_texts(sigmas, call)))


@reports("discordancia", "disagreement", "operations", 1, ANY, task=lambda call: Disagreeing(call.members()))
def disagreement(call: Call) -> Report:
    terms = call.members()
    return about(terms, operations.disagreement_report(terms, call.voice), call)


def _occurring(call: Call) -> Occurring:
    variable = call.term(0)
    if not isinstance(variable, Var):
        raise not_a_variable("not_variable", variable)
    return Occurring(variable, call.term(1))


@reports("aparece", "occurs", "operations", 2, 2, task=_occurring)
def occurs(call: Call) -> Report:
    task = _occurring(call)
    return about(task.terms, operations.occurs_report(task.variable, task.term, call.voice), call)


@reports("parte_comun", "common_part", "operations", 1, ANY, task=lambda call: Overlaying(call.members()))
def common_part(call: Call) -> Report:
    terms = call.members()
    return about(terms, operations.common_part_report(terms, call.voice), call)


@reports("multiecuacion", "multiequation", "operations", 1, ANY, task=lambda call: Grouping(call.problem()))
def multiequation(call: Call) -> Report:
    problem = call.problem()
    return about(problem.terms, operations.grouping_report(problem, call.voice), call)


def _merging(call: Call) -> Merging:
    terms = call.members()
    if variable := next((term for term in terms if isinstance(term, Var)), None):
        raise InputError("variable_in_multiterm", term=variable)
    return Merging(terms)


@reports("multitermino", "multiterm", "operations", 1, ANY, task=_merging)
def multiterm(call: Call) -> Report:
    terms = _merging(call).terms
    return about(terms, operations.multiterm_report(terms, call.voice), call)


def _filling(call: Call) -> Filling:
    return Filling(call.problem(call.args[:-1]), call.composed(call.args[-1]))


@reports("rellenar", "fill", "operations", 2, ANY, "rellena", task=_filling)
def fill(call: Call) -> Report:
    return _filling(call).report(call.voice)


def _two_clauses(call: Call) -> tuple[Clause, Clause]:
    clauses = read_clauses(call.args, call.reading)
    if len(clauses) != 2:
        raise InputError("rule_in_arguments") if any(is_bare(arg, ":-", "<-") for arg in call.args) else call.misuse()
    return clauses[0], clauses[1]


def _resolving(call: Call) -> Resolving:
    return Resolving(*_two_clauses(call), call.settings.variables)


@reports("resolvente", "resolvent", "operations", 1, ANY, "resolventes", "resolvents", task=_resolving)
def resolvent(call: Call) -> Report:
    clauses = _two_clauses(call)
    sign = ";" if any(is_a(arg, ";", 2) for arg in call.args) and not is_a(call.args[0], "∨", 2) else "∨"
    report = resolution_report(clauses[0], clauses[1], sign, call.voice)

    def statement() -> str:
        return call.statement(*(show(clause_term(clause, sign), call.settings.variables, 1200) for clause in clauses))

    return about([*clauses[0], *clauses[1]], report, call, statement)


def _texts(sigmas: Sequence[Substitution], call: Call) -> list[str]:
    return [bindings_text(sigma.items(), call.settings.notation, call.settings.variables) for sigma in sigmas]


def about(terms: Sequence[Term], report: Report, call: Call, statement: Callable[[], str] | None = None) -> Report:
    """The report, with the terms that it is about and the notes on them."""
    notes = [*notes_on_terms(terms, call.voice, arithmetic=False), *report.notes]
    return report._replace(notes=notes, terms=terms, statement=statement)
