"""The x, y and z of a statement, which the student is asked about once: are they variables?"""

from __future__ import annotations

from aur.base import limits
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.commands.dispatch import understand
from aur.commands.request import Posed, Request
from aur.explain.notes import listed
from aur.syntax.names import Proposition, Quoted, Scope, is_usual_in_logic, is_usual_in_prolog
from aur.syntax.statements import statement_in
from aur.syntax.tokens import Passage, everything
from aur.terms import Struct, Term, subterms


def names_to_confirm(text: str, settings: Settings) -> str:
    """Those that the student should be asked about, since nothing has said yet whether they are variables."""
    return "" if settings.confirmed or settings.variables != "prolog" else lower_case_names(text)


def lower_case_names(text: str) -> str:
    """The x, y and z of a statement about terms, unless something else in it says that it is Prolog."""
    if len(text) > limits.HAND_TYPED or not any(
        is_usual_in_logic(token.text) for token in everything(statement_in(text).tokens)
    ):
        return ""
    try:
        terms = _terms_in(text)
    except InputError:
        return ""
    leaves = (term for term in subterms(*terms) if not term.args and not isinstance(term.name, Quoted | Proposition))
    names = [term.name for term in leaves]
    if any(map(is_usual_in_prolog, names)) or not any(term.args for term in terms):
        return ""
    return listed(sorted(filter(is_usual_in_logic, names)))


def _terms_in(text: str) -> list[Term]:
    asked = understand(Request(text, Settings()))
    if isinstance(asked, Posed):
        return asked.reading.terms
    asked = asked.exercise or asked
    if asked.command.takes == "formulas" and asked.parts:
        return _in_formulas(asked.source())
    return [Struct("", asked.args)] if asked.command.group in ("operations", "views", "tutor") else []


def _in_formulas(source: Passage) -> list[Term]:
    """Their atoms, unless they read the same whichever free names are variables."""
    from aur.formulas import atoms  # for start-up
    from aur.syntax.formulas.reader import FormulaText  # for start-up

    as_prolog, as_logic = (FormulaText(source, Scope(each)).argument.formulas for each in ("prolog", "logic"))
    return [] if as_prolog == as_logic else atoms(*as_prolog)
