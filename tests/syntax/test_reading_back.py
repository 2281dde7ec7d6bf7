"""Everything that aur prints reads back the same, in every notation and under every convention."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aur import algorithms
from aur.base.settings import Settings
from aur.commands.registry import is_command
from aur.explain.unification.multiequations import listing
from aur.explain.voice import Voice
from aur.formats.text import plain
from aur.formulas import of_clause
from aur.problems import Problem
from aur.substitutions import Substitution
from aur.syntax.formulas.clauses import one_clause
from aur.syntax.formulas.printer import formula_text
from aur.syntax.formulas.reader import FormulaText
from aur.syntax.lexer import lex
from aur.syntax.names import Scope
from aur.syntax.notation import NOTATIONS, bindings_text, read_substitutions
from aur.syntax.printer import show
from aur.syntax.script.reader import Script
from aur.syntax.statements import problem_text, read, read_problem
from aur.terms import Const, Struct, Var
from tests.strategies import problems, reference_mgu, substituted, terms, up_to_renaming

NAMES = {"prolog": ("X", "_Y", "Él"), "logic": ("x", "y'", "α₁"), "a,T,": ("a", "T", "?z")}
conventions = st.sampled_from(list(NAMES))


def under(convention, term):
    scope = Scope(convention)
    return substituted({Var(a): scope.leaf(b) for a, b in zip(NAMES["prolog"], NAMES[convention], strict=True)}, term)


def as_one_statement(text):
    (source,) = Script.of(text + " .", is_command)
    return source.text


@given(st.sampled_from(["pair", "set", "system"]), st.lists(terms, min_size=4, max_size=4), conventions)
def test_a_problem(shape, sides, convention):
    a, b, c, d = (under(convention, side) for side in sides)
    problem = Problem(shape, {"pair": ((a, b),), "set": ((a, b, c),), "system": ((a, b), (c, d))}[shape], convention)
    assert read_problem(as_one_statement(problem_text(problem)), Scope(convention)) == problem


atoms = st.one_of(
    st.sampled_from([Const("p"), Const("q")]),
    st.builds(Struct, st.sampled_from(["p", "P"]), st.lists(terms, min_size=2, max_size=2)),
    # `¬a = b` denies the equation, so a term under ¬ cannot start a relation.
    st.builds(Struct, st.sampled_from(["=", "<"]), st.tuples(terms.filter(lambda term: "¬" not in show(term)), terms)),
)
literals = atoms | atoms.map(lambda atom: Struct("¬", [atom]))


@given(st.lists(literals, max_size=3), conventions)
def test_a_clause(clause, convention):
    clause = tuple(under(convention, literal) for literal in clause)
    text = as_one_statement(formula_text(of_clause(clause), convention))
    assert one_clause(FormulaText(lex(text), Scope(convention), "clause")) == clause


@pytest.mark.parametrize("notation", NOTATIONS)
@given(st.lists(terms, max_size=3), conventions)
def test_a_substitution(notation, values, convention):
    names = [under(convention, Var(name)) for name in NAMES["prolog"]]
    sigma = Substitution(zip(names, (under(convention, value) for value in values), strict=False))
    reading = read(as_one_statement(bindings_text(sigma.items(), notation, convention)), Scope(convention))
    assert read_substitutions(reading.whole, notation, reading) == [sigma]


@pytest.mark.parametrize("algorithm", ["multieq", "counters", "multiterms"])
@given(problems)
def test_each_printed_system_of_multiequations_has_the_problem_s_unifiers(algorithm, problem):
    voice, wanted = Voice(Settings()), reference_mgu(problem)
    for step in algorithms.load(algorithm).steps(problem):
        text = plain([*listing("U", step.U, voice, 0), *listing("T", step.T, voice, 0)], False)
        again = read_problem(as_one_statement(text.rstrip()), Scope(), algorithm)
        if algorithm != "multiterms":
            assert again.groups == tuple((*equation.S, *equation.M) for equation in (*step.U, *step.T))
        found = reference_mgu(again)
        assert (found is None) == (wanted is None)
        if wanted is not None:
            assert up_to_renaming(found, problem) == up_to_renaming(wanted, problem)
