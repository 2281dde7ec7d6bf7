"""The arguments of a command, and the ways to read them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import TYPE_CHECKING

from aur.base import limits
from aur.base.errors import InputError
from aur.base.settings import Choices, Settings, chosen, whole_number
from aur.problems import Problem
from aur.substitutions import EMPTY, Substitution, compose
from aur.syntax.marks import shorten
from aur.syntax.names import Scope
from aur.syntax.notation import as_instance, factors, is_substitution, not_a_variable, read_substitutions
from aur.syntax.operators import is_bare
from aur.syntax.parser import Reading, parse_tokens
from aur.syntax.statements import as_problem, members
from aur.syntax.tokens import Passage
from aur.terms import Term, Var

if TYPE_CHECKING:
    from aur.syntax.formulas.reader import FormulaText
    from aur.syntax.formulas.scanner import Expected


@dataclass(frozen=True)
class Arguments:
    args: tuple[Term, ...]
    """As they were written: each goes through the reader of what is expected there."""
    parts: Sequence[slice]
    """Where each one is among the tokens between the parentheses."""
    reading: Reading
    """Its source is the whole call."""

    @property
    def settings(self) -> Settings:
        raise NotImplementedError

    def misuse(self) -> InputError:
        """The error that shows how the command is used."""
        raise NotImplementedError

    # Their text

    def source(self, first: int = 0, stop: int | None = None) -> Passage:
        """The tokens of some arguments in a row."""
        parts, inside = self.parts[first:stop], self.reading.source.tokens[-1].inside
        return self.reading.source.part(inside[parts[0].start : parts[-1].stop])

    def alone(self, stop: int) -> Reading:
        """The first arguments, read as if they were a statement of their own."""
        source = self.source(0, stop)
        return parse_tokens(source.tokens, Scope(self.reading.convention))._replace(source=source)

    def word(self, index: int) -> str:
        """An argument as the text it spells, quoted or not."""
        (term,) = self.reading.tidy(self.args[index])
        return str(shorten(term, 80)) if term.args else term.name

    def choice(self, index: int, choices: Choices) -> str:
        return chosen(self.word(index), choices, self.settings.lang)

    def whole_number(self, index: int, low: int, high: int) -> int:
        return whole_number(self.word(index), low, high)

    # Terms and problems

    def problem(self, args: tuple[Term, ...] | None = None) -> Problem:
        return as_problem(self.args if args is None else args, self.reading, self.settings.algorithm)

    def members(self) -> tuple[Term, ...]:
        """The terms given one by one, in braces, or as a problem."""
        if len(self.args) == 1 and is_bare(self.args[0], "{}"):
            return self.reading.tidy(*members(self.args[0]))
        return self.problem().as_set()

    def non_variables(self) -> tuple[Term, ...]:
        terms = self.members()
        if variable := next((term for term in terms if isinstance(term, Var)), None):
            raise InputError("variable_in_multiterm", term=variable)
        return terms

    def term(self, index: int) -> Term:
        """A term, which may be given as the instance of another."""
        applied, term = as_instance(self.args[index])
        return self.composed(*applied).apply(*self.reading.tidy(term))

    def variable(self, index: int) -> Var:
        term = self.term(index)
        if not isinstance(term, Var):
            raise not_a_variable("not_variable", term)
        return term

    # Substitutions

    def substitutions(self, *terms: Term) -> list[Substitution]:
        """Those that the terms compose, in the order in which they act."""
        return [sigma for term in terms for sigma in read_substitutions(term, self.settings.notation, self.reading)]

    def composed(self, *terms: Term) -> Substitution:
        return reduce(compose, self.substitutions(*terms) or [EMPTY])

    def to_compose(self) -> list[Substitution]:
        sigmas = self.substitutions(*self.args)
        if len(sigmas) < 2:
            raise self.misuse()
        if len(sigmas) > limits.ITEMS:
            raise InputError("many_substitutions", most=limits.ITEMS)
        return sigmas

    def to_apply(self) -> tuple[list[Substitution], Term]:
        """Substitutions, in the order in which they act, and a term. The term may also come first."""
        *sigmas, last = self.args
        if all(map(is_substitution, factors(last))) and not is_substitution(factors(sigmas[0])[0]):
            last, *sigmas = self.args
        earlier, term = as_instance(last)
        return self.substitutions(*earlier, *sigmas), self.reading.tidy(term)[0]

    # Formulas and goals

    def formulas(self, expected: Expected = "formulas") -> FormulaText:
        from aur.syntax.formulas.reader import FormulaText  # for start-up

        return FormulaText(self.source(), Scope(self.settings.variables), expected)

    def goal(self, stop: int | None = None) -> Term:
        """All of them, or the first ones, as one goal. That is Prolog, whatever the settings."""
        from aur.syntax.programs.reader import read_program  # for start-up

        return read_program(self.settings.program).goal(self.source(0, stop))

    def goal_and_clause(self) -> tuple[Term, int | None]:
        """A goal, and the number of a clause if one comes after it."""
        last = self.source(-1)
        if len(self.parts) > 1 and [token.type for token in last.tokens] == ["NUMBER"]:
            return self.goal(stop=-1), whole_number(last.text, 0, 10**6)
        return self.goal(), None
