"""Random formulas read as themselves: as aur prints them, and in the other spellings that people use."""

from random import Random

import pytest

from aur.algorithms.resolution import normal_forms
from aur.algorithms.resolution.fresh import FreshNames
from aur.commands.registry import is_command
from aur.formulas import (
    FALSE,
    TRUE,
    And,
    Atom,
    Exists,
    ForAll,
    Iff,
    Implies,
    Not,
    Or,
    conjunction,
    disjunction,
    parts,
)
from aur.syntax.formulas.printer import argument_text, formula_text
from aur.syntax.formulas.reader import Argument, FormulaText
from aur.syntax.names import Proposition, Scope
from aur.syntax.printer import show
from aur.syntax.script.reader import Script
from aur.syntax.statements import statement_in
from aur.terms import Const, Struct, Var

CONVENTIONS = ["prolog", "logic", "a,T,"]
LEAVES = ["x", "y", "v", "e", "o", "a", "all", "not", "is", "A", "C1", "c1", "X", "T", "φ", "x1", "y'", "xy", "luego"]
PROPOSITIONS = ["p", "v", "y", "e", "o", "a", "all", "not", "no", "or", "A", "C1", "X", "V", "φ", "Ax", "existe"]
PREDICATES = ["p", "P", "v", "y", "all", "exists", "A", "Ex", "C1", "Hombre"]


class Writer:
    """Draws formulas over some names. A bound name is a variable, and a free one follows the convention."""

    def __init__(self, seed, convention, leaves=LEAVES, propositions=PROPOSITIONS, predicates=PREDICATES):
        self.random, self.scope = Random(seed), Scope(convention)
        self.leaves = self.random.sample(leaves, 3)
        self.propositions = [name for name in propositions if name not in self.leaves]
        self.predicates = [name for name in predicates if name not in self.leaves]

    def term(self, bound):
        if self.random.random() < 0.2:
            return Struct(self.random.choice("f+"), (self.term(bound), self.term(bound)))
        name = self.random.choice(self.leaves)
        return self.variable(name) if name in bound else self.scope.leaf(name)

    def variable(self, name):
        leaf = self.scope.leaf(name)
        return leaf if isinstance(leaf, Var) else Var(name)

    def atom(self, bound):
        kind = self.random.randrange(12)
        if kind == 0:
            return self.random.choice([TRUE, FALSE])
        if kind < 4:
            return Atom(Const(Proposition(self.random.choice(self.propositions))))
        if kind < 7:
            return Atom(Struct(self.random.choice("==<"), (self.term(bound), self.term(bound))))
        arguments = [self.term(bound) for _ in range(self.random.randint(1, 2))]
        return Atom(Struct(self.random.choice(self.predicates), arguments))

    def formula(self, depth, bound=()):
        kind = self.random.choice([Atom, Not, And, Or, Implies, Iff, ForAll, Exists]) if depth else Atom
        if kind is Atom:
            return self.atom(bound)
        if kind is Not:
            return Not(self.formula(depth - 1, bound))
        if kind in (ForAll, Exists):
            name = self.random.choice(self.leaves)
            return kind(self.variable(name), self.formula(depth - 1, (*bound, name)))
        left, right = self.formula(depth - 1, bound), self.formula(depth - 1, bound)
        join = {And: conjunction, Or: disjunction}.get(kind)
        return join([left, right]) if join else kind(left, right)


def as_read(statement, convention, expected="formulas"):
    (source,) = Script.of(statement, is_command)
    call = statement_in(source.text)
    argument = FormulaText(call.part(call.tokens[1].inside), Scope(convention), expected).argument
    return Argument(list(argument.premises), argument.conclusion)


@pytest.mark.parametrize("convention", CONVENTIONS)
def test_a_printed_argument_reads_back(convention):
    for seed in range(300):
        writer = Writer(seed, convention)
        argument = Argument([writer.formula(2) for _ in range(2)], writer.formula(3))
        text = argument_text(argument, convention)
        assert as_read(f"demostrar({text}).", convention, "argument") == argument, text


@pytest.mark.parametrize("convention", CONVENTIONS)
def test_each_step_to_a_normal_form_reads_back(convention):
    for seed in range(60):
        formula = Writer(seed, convention).formula(3)
        for step in normal_forms.steps(formula, "clauses", FreshNames([formula], convention)):
            if step.rule == "split":  # which prints its clauses
                continue
            text = formula_text(step.marked, convention)
            assert as_read(f"prenexa({text}).", convention).premises == [step.formula], text


@pytest.mark.parametrize("convention", CONVENTIONS)
@pytest.mark.parametrize("command", ["prenexa", "skolem", "clausulas", "demostrar"])
def test_each_result_reads_back(answers, command, convention):
    formulas = [formula_text(Writer(seed, convention).formula(3), convention) for seed in range(40)]
    for answer in answers("".join(f"{command}({text}).\n" for text in formulas), "--variables", convention):
        result = answer["clauses" if command == "demostrar" else "result"]
        for text in [result] if isinstance(result, str) else result:
            (formula,) = as_read(f"prenexa({text}).", convention).premises
            assert formula_text(formula, convention) == text


SPELLINGS = {
    Not: ["¬", "∼", "not ", "!", "\\neg ", "\\lnot "],
    And: ["∧", " ∧ ", "&", " && ", " ^ ", " /\\ ", " and ", " \\land ", " \\wedge "],
    Or: ["∨", " ∨ ", "|", " \\/ ", " or ", " v ", " V ", " \\lor ", " \\vee "],
    Implies: ["→", "->", " -> ", "=>", " ==> ", " ⇒ ", "⊃", " \\to ", " \\Rightarrow "],
    Iff: ["↔", "<->", " <=> ", " ⇔ ", " ≡ ", " \\iff "],
    ForAll: ["∀{} ", "∀{}.", "∀{}. ", "∀ {} : ", "∀{}, ", "(∀{})", "forall {} ", "all {}.", "\\forall_{} "],
    Exists: ["∃{} ", "∃{}.", "∃{}: ", "(∃{}) ", "exists {} ", "exists {}. ", "\\exist {} ", "\\exists {}\\, "],
}
PRIORITY = {And: 1, Or: 2, Implies: 3, Iff: 4}


def spelled(formula, random, convention, loosest=4, is_last=True):
    """With only the brackets that priority needs, and those that close a scope before another operand."""
    kind = type(formula)
    if formula in (TRUE, FALSE):
        return "⊤" if formula == TRUE else "⊥"
    if kind is Atom:
        return show(formula.term, convention, 1200).replace("'", "")
    sign = random.choice(SPELLINGS[kind])
    if PRIORITY.get(kind, 0) > loosest or (kind in (ForAll, Exists) and not is_last):
        return random.choice(["({})", "({})", "[{}]"]).format(spelled(formula, random, convention))
    if kind is Not:
        return sign + spelled(formula.body, random, convention, 0, is_last)
    if kind in (ForAll, Exists):
        return sign.format(formula.variable.name) + spelled(formula.body, random, convention, 0)
    *earlier, last = parts(formula)
    texts = [spelled(part, random, convention, PRIORITY[kind] - 1, is_last=False) for part in earlier]
    return sign.join([*texts, spelled(last, random, convention, PRIORITY[kind], is_last)])


@pytest.mark.parametrize("convention", ["prolog", "logic"])
def test_any_spelling_reads_as_the_formula(convention):
    for seed in range(600):
        writer = Writer(seed, convention, ["x", "y", "z", "X", "Y", "a"], ["p", "q", "R"], ["P", "q", "Ama"])
        formula = writer.formula(3)
        text = spelled(formula, writer.random, convention)
        assert as_read(f"clausulas({text}).", convention).premises == [formula], text
