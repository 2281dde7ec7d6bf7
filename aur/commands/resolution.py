"""The commands that take formulas: resolvents and factors, normal forms, refutations and proofs."""

from __future__ import annotations

from aur.algorithms.resolution.normal_forms import NormalForm
from aur.commands.registry import ANY, Call, reports
from aur.explain.lines import Report
from aur.explain.notes import listed
from aur.explain.resolution.arguments import argument_report
from aur.explain.resolution.binary import resolution_report
from aur.explain.resolution.normal_forms import normal_form_report
from aur.explain.resolution.reading import oddities, proper_names
from aur.explain.resolution.refutation import factors_report
from aur.formulas import atoms
from aur.syntax.formulas.clauses import clause_term, one_clause, sign_for_or, two_clauses
from aur.syntax.formulas.printer import argument_text
from aur.syntax.formulas.reader import Argument, FormulaText
from aur.syntax.printer import show


@reports("resolvente", "resolvent", "operations", 1, ANY, "resolventes", "resolvents", takes="formulas")
def resolvent(call: Call) -> Report:
    text = call.formulas("clauses")
    clauses = two_clauses(text)
    sign = sign_for_or(call.source())

    def statement() -> str:
        return call.statement(*(show(clause_term(clause, sign), call.settings.variables, 1200) for clause in clauses))

    return _on(text, resolution_report(*clauses, sign, call.voice), call)._replace(statement=statement)


@reports("factores", "factors", "logic", 1, ANY, "factor", takes="formulas")
def factors(call: Call) -> Report:
    text = call.formulas("clause")
    return _on(text, factors_report(one_clause(text), call.voice), call)


@reports("prenexa", "prenex", "logic", 1, ANY, takes="formulas")
def prenex(call: Call) -> Report:
    return _normal_form("prenex", call)


@reports("skolem", "skolem", "logic", 1, ANY, "skolemizar", "skolemize", "skolemise", takes="formulas")
def skolem(call: Call) -> Report:
    return _normal_form("skolem", call)


@reports("clausulas", "clauses", "logic", 1, ANY, "clausal", "cnf", "fnc", takes="formulas")
def clauses(call: Call) -> Report:
    return _normal_form("clauses", call)


def _normal_form(goal: NormalForm, call: Call) -> Report:
    text = call.formulas()
    given = text.without_conclusion() if goal == "clauses" else Argument([text.one()])
    return _on(text, normal_form_report(given, goal, call.voice)._replace(shows_reading=True), call)


@reports("refutar", "refute", "logic", 1, ANY, "refuta", takes="formulas")
def refute(call: Call) -> Report:
    text = call.formulas("clauses")
    return _on(text, argument_report(text.without_conclusion(), call.voice)._replace(shows_reading=True), call)


@reports("demostrar", "prove", "logic", 1, ANY, "demuestra", "probar", takes="formulas")
def prove(call: Call) -> Report:
    text = call.formulas("argument")
    return _on(text, argument_report(text.to_prove(), call.voice)._replace(shows_reading=True), call)


def _on(text: FormulaText, report: Report, call: Call) -> Report:
    """The report, with the formulas that it is about and the doubts about them."""
    voice, formulas = call.voice, text.argument.formulas

    def statement(argument: Argument) -> str:
        return f"{call.command.name(call.settings.lang)}({argument_text(argument, text.convention)})"

    readings = text.other_readings(may_be_open=call.command.english in ("prenex", "skolem"))
    others = [(voice.text(f"formulas.doubt_{each.cause}"), statement(each.argument)) for each in readings]
    if names := proper_names(formulas):
        cause = voice.text("formulas.proper_names", names=listed(name.name for name in names))
        others.insert(0, (cause, statement(text.argument.with_constants(names))))
    report = report._replace(other_readings=[*others, *((cause, "") for cause in oddities(formulas, voice))])
    return call.about(atoms(*formulas), report, lambda: statement(text.argument))
