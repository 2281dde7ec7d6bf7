"""The way in: a text to its formulas, and to those of its other ordinary readings."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from aur.base import limits
from aur.base.errors import InputError
from aur.formulas import Atom, Formula, conjunction, conjuncts, disjunction, free_variables, replaced
from aur.syntax.formulas.choices import Crossroads
from aur.syntax.formulas.lists import ListReader
from aur.syntax.formulas.pieces import Pieces
from aur.syntax.formulas.preparing import prepared
from aur.syntax.formulas.scanner import Expected, FormulaToken, Scanner
from aur.syntax.formulas.tree import ListItem, StatementTree, statement_tree
from aur.syntax.names import Scope, stem_of
from aur.syntax.tokens import Passage
from aur.terms import Const, Term, Var

_SETS = {"results": "{[", "result": ""}
"""The brackets that hold a set, and not a clause, when they are around a whole list of literals. Mostly braces do."""
_NEVER_PROPOSITIONS = "ΓΔΣ"


class Argument(NamedTuple):
    premises: Sequence[Formula]
    conclusion: Formula | None = None
    """What follows `⊨`. Without that sign, the premises are just a list of formulas."""

    @property
    def formulas(self) -> list[Formula]:
        return [*self.premises] if self.conclusion is None else [*self.premises, self.conclusion]

    def with_constants(self, variables: Sequence[Var]) -> Argument:
        """With a constant of the same name wherever one of these is free."""
        constants: dict[Term, Term] = {variable: Const(variable.name) for variable in variables}
        conclusion = self.conclusion and replaced(self.conclusion, constants)
        return Argument([replaced(premise, constants) for premise in self.premises], conclusion)


class OtherReading(NamedTuple):
    cause: str
    """The kind of choice, and `_yes` or `_no` for the way that the usual reading took."""
    argument: Argument


class FormulaText:
    """Raises InputError, with its place in what was typed, if the text cannot be read."""

    def __init__(self, source: Passage, scope: Scope, expected: Expected = "formulas") -> None:
        self._source, self._scope, self._expected = source, scope, expected
        self.convention = scope.convention
        self._crossroads = Crossroads()
        self._fits: Callable[[Argument], bool] = lambda _: True
        self.argument = self._read(self._crossroads)

    def keep_to(self, fits: Callable[[Argument], bool]) -> None:
        """Only readings that fit will do. If the usual one does not and just one other does, it is that one."""
        self._fits = fits
        if not fits(self.argument) and len(others := list(self.other_readings())) == 1:
            self.argument, self._crossroads = others[0].argument, Crossroads()

    def without_conclusion(self) -> Argument:
        """Where no conclusion may be."""
        if self.argument.conclusion is not None:
            raise InputError("formulas.is_an_argument")
        return self.argument

    def one(self) -> Formula:
        if len(self.without_conclusion().premises) != 1:
            raise InputError("formulas.one_formula")
        return self.argument.premises[0]

    def to_prove(self) -> Argument:
        self._fits = lambda argument: argument.conclusion is not None or len(argument.premises) == 1
        return as_claim(self.argument)

    def other_readings(self, may_be_open: bool = False) -> Iterator[OtherReading]:
        """Those that say something else.

        One that leaves a variable free is ordinary only if another is free already, or if the formula `may_be_open`.
        """
        for kind, usual in self._crossroads.met.items():
            if kind == "scope" and not may_be_open and not free_variables(*self.argument.formulas):
                continue
            try:
                other = self._read(Crossroads(other_way=kind))
            except InputError:
                continue
            if self._fits(other) and _gist(other) != _gist(self.argument):
                yield OtherReading(f"{kind}_{'yes' if usual else 'no'}", other)

    def _read(self, crossroads: Crossroads) -> Argument:
        pieces = Pieces(self._source.part(prepared(self._source, self._expected == "argument", crossroads)))
        tokens = Scanner(pieces, self._scope, self._expected, crossroads).tokens()
        tree, reader = statement_tree(tokens, pieces), ListReader(pieces, self._scope, crossroads)
        _refuse_named_formulas(tree, tokens, pieces)
        if self._expected == "argument" and tree.consequence is None and _ends_in_its_conclusion(tree.before):
            return Argument(reader.premises(tree.before[:-1]), reader.formula(tree.before[-1]))
        if not (tree.after if tree.consequence else tree.before):
            raise pieces.error("formulas.expected_at_end", len(pieces.all))
        if tree.consequence is None and self._expected == "clause":
            return Argument([disjunction(map(reader.formula, _without_a_set_around(tree.before)))])
        if tree.consequence is None:
            return Argument(reader.statement(tree.before, _SETS.get(self._expected, "{")))
        if len(tree.after) > 1:
            raise pieces.error("formulas.one_conclusion", tree.after[1].at)
        if not tree.before and tree.consequence.text not in ("⊨", "⊭"):
            raise pieces.error("formulas.no_premises", tree.consequence.at)
        conclusion = conjunction(reader.statement(tree.after, ""))
        if len(free_variables(conclusion)) > limits.QUANTIFIERS:
            raise InputError("formulas.many_variables", most=limits.QUANTIFIERS)
        return Argument(reader.premises(tree.before), conclusion)


def as_claim(argument: Argument) -> Argument:
    """A formula on its own is a conclusion with no premises."""
    if argument.conclusion is not None:
        return argument
    if len(argument.premises) != 1:
        raise InputError("formulas.which_conclusion")
    return Argument([], argument.premises[0])


def _gist(argument: Argument) -> tuple[object, ...]:
    return *(part for premise in argument.premises for part in conjuncts(premise)), argument.conclusion


def _ends_in_its_conclusion(items: Sequence[ListItem]) -> bool:
    """Whether they are named as aur names those of an argument: P1, P2 and C."""
    *premises, last = ["".join(item.labels[-1:]) for item in items] or [""]
    return last == "C" and bool(premises) and all(stem_of(name) in ("P", "H") and len(name) > 1 for name in premises)


def _without_a_set_around(items: Sequence[ListItem]) -> Sequence[ListItem]:
    """In one clause, the commas of `{p ∨ q, r}` are "or" as well."""
    brackets = items[0].brackets if len(items) == 1 else None
    if brackets and brackets.opener != "(" and not any(item.has("IF") for item in brackets.items):
        return brackets.items
    return items


def _refuse_named_formulas(tree: StatementTree, tokens: Sequence[FormulaToken], pieces: Pieces) -> None:
    """After `F: p → q`, an F would be taken for a proposition."""
    labels = {token.text for token in tokens if token.type == "LABEL"} | set(_NEVER_PROPOSITIONS)
    items = sorted([*tree.before, *tree.after], key=lambda item: item.at)
    starts = [item.at for item in items]
    for token in tokens:
        is_a_proposition = isinstance(token.atom, Atom) and not token.atom.term.args
        if is_a_proposition and token.text in labels:
            is_a_letter = token.text.isascii() and len(token.text) == 1
            has_own_label = bool(items[bisect_right(starts, token.at) - 1].labels)
            if not is_a_letter or (token.text.isupper() and not has_own_label):
                raise pieces.error("formulas.named", token.at)
