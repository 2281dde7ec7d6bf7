"""A program's text to its clauses, with what its directives declare and the errors of those that do not read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from aur.base.errors import InputError
from aur.syntax.marks import shorten
from aur.syntax.names import Scope
from aur.syntax.operators import STANDARD, Dialect, Operators
from aur.syntax.parser import parse
from aur.syntax.programs.grammars import as_clause
from aur.syntax.programs.rules import Predicate, Rule, as_goal, as_rule, predicate_of
from aur.syntax.programs.splitting import ClauseText, clause_texts
from aur.syntax.rewriting import Rewritten
from aur.terms import CONS, NIL, Const, Term, fold, is_a, make_list, rebuild, unchain

LONGEST = 200_000
_FORMS = ("xfx", "xfy", "yfx", "fy", "fx", "xf", "yf")
_OBEYED = ("op", "dynamic", "module", "set_prolog_flag")
_NEEDLESS = re.compile(
    r"(?:discontiguous|style_check|encoding)\b|(?:use_module|ensure_loaded)\(\s*library\(\s*(?:lists|apply|aggregate)\b"
)
"""The directives that ask for what aur does anyway."""


@dataclass(eq=False)
class Program:
    rules: list[Rule] = field(default_factory=list)
    texts: list[ClauseText] = field(default_factory=list)
    """That of each rule."""
    dynamic: set[Predicate] = field(default_factory=set)
    """The predicates that exist even with no clauses."""
    operators: Operators = STANDARD
    double_quotes: str = "string"
    """What a text in double quotes stands for: a `string`, an `atom`, or a list of `codes` or `chars`."""
    passed_over: list[str] = field(default_factory=list)
    """The names of the directives that aur does not follow."""
    errors: list[InputError] = field(default_factory=list)
    """One for each clause that was left out."""
    left_out: list[ClauseText] = field(default_factory=list)

    @property
    def dialect(self) -> Dialect:
        return Dialect("prolog", self.operators)

    def goal(self, text: str) -> Term:
        """A query, which may use the program's operators."""
        return as_goal(self._term(Rewritten(text)))

    def take(self, clause: ClauseText) -> None:
        try:
            if directive := re.match(r"[:?]-\s*(?=(\w+|\S))", clause.text):
                self._directive(directive[1], directive.end(), clause)
            else:
                term = self._term(clause.source())
                self.rules.append(as_rule(len(self.rules) + 1, as_clause(term) if is_a(term, "-->", 2) else term))
                self.texts.append(clause)
        except InputError as error:
            self.errors.append(_placed(error, clause))
            self.left_out.append(clause)

    def _term(self, source: Rewritten) -> Term:
        reading = parse(source, Scope(self.dialect))
        (term,) = reading._replace(loose=True).tidy(reading.whole)  # its commas may bring a clash of priorities
        return term if self.double_quotes == "string" else fold([term], self._as_quoted, rebuild)[0]

    def _as_quoted(self, leaf: Term) -> Term:
        if leaf.kind != "string":
            return leaf
        if self.double_quotes == "atom":
            return Const(leaf.name)
        if self.double_quotes == "chars":
            return make_list([Const(character) for character in leaf.name])
        return make_list([Const(str(ord(character)), "number") for character in leaf.name])

    # Directives

    def _directive(self, name: str, start: int, clause: ClauseText) -> None:
        if name in _OBEYED:
            for goal in unchain(",", self._term(clause.source()).args[0]):
                self._obey(goal)
            return
        if _next_clause(clause.text):  # it may lack its full stop, and must not hide a clause
            self._term(clause.source())
        if not _NEEDLESS.match(clause.text, start):
            self._pass_over(name)

    def _pass_over(self, name: str) -> None:
        if name not in self.passed_over:
            self.passed_over.append(name)

    def _obey(self, goal: Term) -> None:
        predicate = predicate_of(goal)
        if predicate == ("op", 3):
            self._declare_operators(goal)
        elif goal.name == "dynamic" and goal.args:
            self.dynamic.update(_predicate(item) for argument in goal.args for item in _items(argument))
        elif predicate == ("module", 2):
            for item in _items(goal.args[1]):
                if is_a(item, "op", 3):
                    self._declare_operators(item)
        elif predicate == ("set_prolog_flag", 2) and goal.args[0].name == "double_quotes":
            if goal.args[1].name not in ("string", "atom", "codes", "chars"):
                raise InputError("logic.bad_directive", term=shorten(goal, 60))
            self.double_quotes = goal.args[1].name
        else:
            self._pass_over(goal.name)

    def _declare_operators(self, goal: Term) -> None:
        priority, form, names = goal.args
        is_a_priority = re.fullmatch("[0-9]{1,4}", priority.name) and int(priority.name) <= 1200
        are_names = all(name.kind == "atom" and name.name not in ("", ",", "|", "{}") for name in _items(names))
        if not (is_a_priority and form.name in _FORMS and are_names):
            raise InputError("logic.bad_operator", term=shorten(goal, 60))
        for name in _items(names):
            self.operators = self.operators.with_declared(int(priority.name), form.name, name.name)


@lru_cache(maxsize=8)
def read_program(text: str) -> Program:
    if len(text) > LONGEST:
        raise InputError("logic.long_program", size=LONGEST // 1000)
    program = Program()
    for clause in clause_texts(text):
        if clause.text == "end_of_file":
            break
        program.take(clause)
    return program


def without(clauses: Sequence[ClauseText], text: str) -> str:
    """A program's text, less some of its clauses."""
    for clause in reversed(clauses):
        text = text[: clause.start] + text[clause.start + len(clause.text) :].removeprefix(".")
    return text


def _placed(error: InputError, clause: ClauseText) -> InputError:
    """The error at its place in the program. Two clauses that have run together lack a full stop."""
    if error.key == "priority" and error.values["second"] in (":-", "-->"):
        return InputError("logic.two_rules", clause.start + error.offset)
    following = _next_clause(clause.text)
    if following and error.key.startswith("missing_") and error.offset == following.end():
        return InputError("logic.missing_stop", clause.start + following.start())
    return InputError(error.key, clause.start + error.offset, **error.values)


def _next_clause(text: str) -> re.Match[str] | None:
    """The gap before a line that starts like a clause, after one that ends like a clause."""
    return re.search(r"(?<=[\w)\]!])(?:\s|%[^\n]*)*\n(?=[^\W\d_])", Rewritten(text).code)


def _items(term: Term) -> list[Term]:
    """Those of a list or between commas, or the term itself."""
    if term == NIL or is_a(term, CONS, 2):
        return unchain(CONS, term)[:-1]
    return unchain(",", term)


def _predicate(term: Term) -> Predicate:
    """The one that `name/2` names, or that of the grammar rule `name//0`."""
    is_an_indicator = term.name in ("/", "//") and len(term.args) == 2 and term.args[0].kind == "atom"
    if not (is_an_indicator and re.fullmatch("[0-9]{1,4}", term.args[1].name)):
        raise InputError("logic.bad_dynamic", term=shorten(term, 60))
    name, arity = term.args[0].name, int(term.args[1].name)
    return name, arity + 2 if term.name == "//" else arity
