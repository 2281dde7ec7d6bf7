"""The names of one exercise. They tell a formula from prose, and a slip of the finger from a mistake."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from copy import copy
from functools import cached_property
from typing import Literal

from aur.base.settings import Settings
from aur.formulas import Formula, Iff, Implies, atoms, parts, subformulas
from aur.syntax.formulas.reader import FormulaText
from aur.syntax.formulas.scanner import Expected
from aur.syntax.names import Scope, index_key, is_usual_in_logic, logic_key, stem, variable_key
from aur.syntax.operators import Loose
from aur.syntax.parser import Reading, parse_tokens
from aur.syntax.tokens import Passage, Token, Tokens, spelled
from aur.syntax.vocabulary import Words, tokens_by_phrase, tokens_in_an_argument
from aur.terms import CONS, Term, Var, subterms

Subject = Literal["terms", "clauses", "formulas", "goals"]


class Names:
    def __init__(self, terms: Sequence[Term], settings: Settings, subject: Subject = "terms") -> None:
        self.settings, self.subject = settings, subject
        parts = list(subterms(*terms))
        self._all = {_identity(term) for term in parts}
        self._leaves = {term.name for term in parts if not term.args}
        self._functors = {term.name for term in parts if term.args}
        self._variables = {term.name for term in parts if isinstance(term, Var)}
        self._readings: dict[str, Reading] = {}
        self._formulas: dict[tuple[str, Expected], FormulaText] = {}
        self.has_numbers = any(term.kind == "number" for term in parts)

    @property
    def has_clauses(self) -> bool:
        return self.subject in ("clauses", "formulas")

    @property
    def words(self) -> Mapping[Words, str]:
        """The token that each phrase of the catalogues is."""
        return tokens_by_phrase()

    def other_way(self) -> Names | None:
        """Another ordinary way to tell an answer's variables from its constants, if there is one."""
        return None

    def in_notation(self, notation: str) -> Names:
        other = copy(self)
        other.settings = self.settings._replace(notation=notation)
        return other

    def has(self, name: str) -> bool:
        return name in self._all or (self._key(name) or name) in self._all

    def has_leaf(self, name: str) -> bool:
        """Whether the exercise has a constant or a variable of this name, so that it is no order and no phrase."""
        return name in self._leaves

    def has_functor(self, name: str) -> bool:
        return name in self._functors

    def is_variable(self, name: str) -> bool:
        return self._key(name) is not None

    def may_be_variable(self, name: str) -> bool:
        """In this exercise's convention, or as a letter such as x in another."""
        return bool(self._key(name) or logic_key(name.lower()))

    def _key(self, name: str) -> str | None:
        return variable_key(name, self.settings.variables) if name else None

    def uses_sign(self, sign: Token) -> bool:
        """Whether it is one of Prolog's that the exercise's terms or goals have, and so keeps its own meaning."""
        is_of_a_goal = self.subject == "goals" and sign.text == "\\+"
        return sign.is_prolog_sign and (is_of_a_goal or sign.text in self._all)

    def read(self, tokens: Tokens) -> Reading:
        if (text := spelled(tokens)) not in self._readings:
            self._readings[text] = parse_tokens(tokens, self._scope())
        return self._readings[text]

    def formulas(self, tokens: Tokens, expected: Expected) -> FormulaText:
        if (key := (spelled(tokens), expected)) not in self._formulas:
            self._formulas[key] = FormulaText(Passage("", tokens), self._scope(), expected)
        return self._formulas[key]

    def _scope(self) -> Scope:
        scope = _AnswerScope(self.settings.variables, self._key)
        scope.reserve(" ".join(self._variables))
        return scope

    def strangers(self, terms: Sequence[Term]) -> list[Term]:
        """The names in some terms that the exercise does not have. Signs are no names."""
        named = (term for term in subterms(*terms) if term.name != CONS and _is_name(term))
        return [term for term in named if _identity(term) not in self._all]

    def is_about(self, terms: Sequence[Term]) -> bool:
        """Whether the terms have any name of the exercise, in either case."""
        return any(_identity(term) in self._all or self.twin(term) for term in subterms(*terms) if _is_name(term))

    def twin(self, stranger: Term) -> str | None:
        """The name of the exercise that differs from this one only in its case."""
        return self._without_case.get(index_key(stranger.name.lower()))

    @cached_property
    def _without_case(self) -> dict[str, str]:
        return {index_key(name.lower()): name for name in sorted(self._all, reverse=True)}


class FormulaNames(Names):
    """In an exercise on formulas, an answer brings its own Skolem symbols and variables, in either case."""

    def __init__(self, formulas: Sequence[Formula], settings: Settings, either_case: bool = True) -> None:
        self._given, self._either_case = formulas, either_case
        own = atoms(*formulas)
        super().__init__(own, settings, "formulas")
        self._predicates = {atom.name for atom in own}
        arrows = (part for part in subformulas(*formulas) if isinstance(part, Implies | Iff))
        self.joins_alike_sides = any(len(set(map(_predicates_in, parts(arrow)))) == 1 for arrow in arrows)
        """Whether an arrow has the same predicates on each side, as one from a step to the next would."""
        inside = subterms(*(argument for atom in own for argument in atom.args))
        self._constants = {term.name for term in inside if term.kind == "atom"}

    @property
    def words(self) -> Mapping[Words, str]:
        return tokens_in_an_argument()

    def other_way(self) -> Names | None:
        """Beside the variable Z, a new `z` may be its Skolem constant."""
        return FormulaNames(self._given, self.settings, either_case=False) if self._either_case else None

    def is_predicate(self, name: str) -> bool:
        return name in self._predicates

    def strangers(self, terms: Sequence[Term]) -> list[Term]:
        return []

    def _key(self, name: str) -> str | None:
        """Beside the variable x, an `A` is a constant. So is any constant of the exercise."""
        if not name or name in self._constants:
            return None
        own = variable_key(name, self.settings.variables)
        stems = {stem(Var(variable)) for variable in self._variables}
        if stem(Var(name)) in stems or (self._either_case and is_usual_in_logic(name.lower())):
            return own or name
        are_in_lower_case = bool(stems) and all(each.islower() for each in stems)
        return None if are_in_lower_case and name[0].isupper() else own


class _AnswerScope(Scope):
    def __init__(self, convention: str, key: Callable[[str], str | None]) -> None:
        super().__init__(convention)
        self._key = key

    def key(self, name: str) -> str | None:
        return self._key(name)


def _predicates_in(formula: Formula) -> frozenset[str]:
    return frozenset(atom.name for atom in atoms(formula))


def _identity(term: Term) -> str:
    return term.key if isinstance(term, Var) else term.name


def _is_name(term: Term) -> bool:
    is_joint = isinstance(term, Loose)  # as the space in `a b`
    return term.name not in ("{}", ",", ";", "/", "=", "->", ":=", "¬", "∨", "□", "|", "[]", "∅", "ε") and not is_joint
