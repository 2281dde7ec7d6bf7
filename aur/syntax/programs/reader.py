"""A program's text to its clauses, with what its directives declare and the errors of those that do not read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from aur.base.errors import InputError
from aur.syntax.lexer import lex_prolog
from aur.syntax.marks import shorten
from aur.syntax.names import Scope
from aur.syntax.operators import STANDARD, Dialect, Operators
from aur.syntax.parser import parse
from aur.syntax.programs.grammars import as_clause
from aur.syntax.programs.rules import Predicate, Rule, as_goal, as_rule, predicate_of
from aur.syntax.programs.splitting import ClauseText, clause_texts
from aur.syntax.signs import GOAL_SIGNS
from aur.syntax.tokens import Passage, Token, Tokens, flat, without_its_stop
from aur.terms import CONS, NIL, Const, Term, fold, is_a, make_list, rebuild, unchain

LONGEST = 200_000
_FORMS = ("xfx", "xfy", "yfx", "fy", "fx", "xf", "yf")
_OBEYED = ("op", "dynamic", "module", "set_prolog_flag")
_NEEDLESS = ("discontiguous", "style_check", "encoding")
_LOADERS = ("use_module", "ensure_loaded")
_LIBRARIES = ("lists", "apply", "aggregate")
"""These directives, and those that load these libraries, ask for what aur does anyway."""
DIRECTIVES = (*_OBEYED, *_NEEDLESS, *_LOADERS, "initialization", "table", "multifile")
"""The usual ones. After `:-` at the prompt, anything else is a query."""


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

    def goal(self, query: Passage | str) -> Term:
        """It may use the program's operators, and start with `?-`, `:-` or `←`."""
        passage = lex_prolog(query) if isinstance(query, str) else query
        tokens = without_its_stop(passage.tokens)
        has_its_sign = len(tokens) > 1 and tokens[0].type in GOAL_SIGNS
        return as_goal(self._term(passage.part(tokens[1:] if has_its_sign else tokens)))

    def take(self, clause: ClauseText) -> None:
        source = lex_prolog(clause.text)
        try:
            if len(source.tokens) > 1 and source.tokens[0].type in ("NECK", "QUERY"):
                self._directive(source)
            else:
                term = self._term(source)
                self.rules.append(as_rule(len(self.rules) + 1, as_clause(term) if is_a(term, "-->", 2) else term))
                self.texts.append(clause)
        except InputError as error:
            self.errors.append(_placed(error, clause, source.tokens))
            self.left_out.append(clause)

    def _term(self, source: Passage) -> Term:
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

    def _directive(self, source: Passage) -> None:
        _, name, *rest = (token.text for token in flat(source.tokens))
        if name in _OBEYED:
            for goal in unchain(",", self._term(source).args[0]):
                self._obey(goal)
            return
        if _next_clause(source.tokens):  # it may lack its full stop, and must not hide a clause
            self._term(source)
        loads_our_library = name in _LOADERS and rest[:3] == ["(", "library", "("] and "".join(rest[3:4]) in _LIBRARIES
        if name not in _NEEDLESS and not loads_our_library:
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
        is_a_priority = _is_a_small_number(priority) and int(priority.name) <= 1200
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


def _placed(error: InputError, clause: ClauseText, tokens: Tokens) -> InputError:
    """The error at its place in the program. Two clauses that have run together lack a full stop."""
    if error.key == "priority" and error.values["second"] in (":-", "-->"):
        return InputError("logic.two_rules", clause.start + error.offset)
    neighbours = _next_clause(tokens)
    if neighbours and error.key.startswith("missing_") and error.offset == neighbours[1].start:
        return InputError("logic.missing_stop", clause.start + neighbours[0].end)
    return InputError(error.key, clause.start + error.offset, **error.values)


def _next_clause(tokens: Tokens) -> tuple[Token, Token] | None:
    """The last token of a line that ends like a clause, and the first of the next, which starts like one."""
    for last, first in pairwise(tokens):
        if last.type in ("NAME", "NUMBER", "GROUP", "BANG") and first.gap.endswith("\n") and first.text[0].isalpha():
            return last, first
    return None


def _is_a_small_number(term: Term) -> bool:
    return term.name.isascii() and term.name.isdigit() and len(term.name) <= 4


def _items(term: Term) -> list[Term]:
    """Those of a list or between commas, or the term itself."""
    if term == NIL or is_a(term, CONS, 2):
        return unchain(CONS, term)[:-1]
    return unchain(",", term)


def _predicate(term: Term) -> Predicate:
    """The one that `name/2` names, or that of the grammar rule `name//0`."""
    is_an_indicator = term.name in ("/", "//") and len(term.args) == 2 and term.args[0].kind == "atom"
    if not (is_an_indicator and _is_a_small_number(term.args[1])):
        raise InputError("logic.bad_dynamic", term=shorten(term, 60))
    name, arity = term.args[0].name, int(term.args[1].name)
    return name, arity + 2 if term.name == "//" else arity
