import random
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aur import algorithms
from aur.algorithms.unification import counters, multiterms, robinson
from aur.algorithms.unification.generality import Mismatch, more_general
from aur.algorithms.unification.outcomes import Unified
from aur.substitutions import Substitution, compose, expand, name_shared
from aur.terms import Const, Struct, Var, subterms, variables
from tests.strategies import pairs, problems, random_problem, reference_mgu, substituted, up_to_renaming

CHECKED = [name for name in algorithms.NAMES if name != "prolog"]


def traced(name, problem, picks=None):
    *earlier, last = algorithms.load(name).steps(problem, picks or {})
    assert all(step.outcome is None for step in earlier)
    return last.outcome


def test_the_random_problems_are_varied():
    statuses = Counter(robinson.solve(random_problem(seed)).status for seed in range(500))
    assert min(statuses[status] for status in ("unifiable", "clash", "occurs")) > 40


@pytest.mark.parametrize("name", CHECKED)
@given(problems)
def test_the_unifier_unifies_is_idempotent_and_is_most_general(name, problem):
    outcome, reference = traced(name, problem), reference_mgu(problem)
    assert isinstance(outcome, Unified) == (reference is not None)
    if reference is not None:
        mgu = dict(expand(outcome.triangular))
        assert all(len({substituted(mgu, term) for term in group}) == 1 for group in problem.groups)
        assert all(substituted(mgu, term) == term != variable for variable, term in mgu.items())
        assert set(variables(*mgu, *mgu.values())) <= set(variables(*problem.terms))
        assert up_to_renaming(mgu, problem) == up_to_renaming(reference, problem)


@pytest.mark.parametrize("name", ["robinson", "sets", "rules", "multieq", "counters", "multiterms"])
@given(problems, st.integers(0, 1_000))
def test_any_choice_of_moves_gives_the_same_unifier_up_to_renaming(name, problem, seed):
    chance, picks, k = random.Random(seed), {}, 0
    while (step := [*algorithms.load(name).steps(problem, picks)][k]).outcome is None:
        picks[k], k = chance.randrange(len(step.options)), k + 1
        k -= [*algorithms.load(name).steps(problem, picks)][k - 1].outcome is not None
    reference = reference_mgu(problem)
    assert isinstance(step.outcome, Unified) == (reference is not None)
    if reference is not None:
        assert up_to_renaming(dict(expand(step.outcome.triangular)), problem) == up_to_renaming(reference, problem)


@pytest.mark.parametrize("name", algorithms.NAMES)
def test_without_steps_the_answer_is_the_trace_s_very_own(name):
    for problem in map(random_problem, range(1_500)):
        slow, fast = traced(name, problem), algorithms.load(name).solve(problem)
        assert isinstance(slow, Unified) == isinstance(fast, Unified)
        if name != "multieq" and (name != "sets" or problem.shape != "set"):  # those may meet the other failure first
            assert slow.status == fast.status
        if isinstance(slow, Unified):
            assert slow.cyclic == fast.cyclic
            assert slow.cyclic or expand(slow.triangular) == expand(name_shared(fast.triangular))


@given(pairs)
def test_the_order_of_the_bindings_is_robinson_s(problem):
    if isinstance(fast := robinson.solve(problem), Unified):
        assert list(fast.triangular) == [step.binding[0] for step in robinson.steps(problem) if step.binding]


@pytest.mark.parametrize("algorithm", [counters, multiterms])
@given(problems)
def test_the_counters_equal_a_recount(algorithm, problem):
    for step in algorithm.steps(problem):
        everything = [term for equation in step.U for root in equation.M for term in _unshared(root)]
        for equation in step.U:
            assert equation.counter in (None, sum(term in equation.S for term in everything))


def _unshared(term):
    return [term, *(inner for arg in term.args for inner in _unshared(arg))]


@given(problems)
def test_prolog_agrees_with_robinson_until_the_occur_check(problem):
    checked, unchecked = traced("robinson", problem), traced("prolog", problem)
    assert unchecked == checked or checked.status == "occurs"
    assert checked.status != "occurs" or unchecked.status == "clash" or unchecked.cyclic


@given(pairs)
def test_an_mgu_is_more_general_than_its_instances_and_not_the_reverse(problem):
    if isinstance(outcome := robinson.solve(problem), Unified):
        mgu = expand(outcome.triangular)
        free = [term for term in subterms(mgu.apply(Struct("t", problem.terms))) if isinstance(term, Var)]
        specific = compose(mgu, Substitution((variable, Const("c")) for variable in free))
        assert compose(mgu, more_general(mgu, specific)) == specific
        assert isinstance(more_general(specific, mgu), Mismatch) == bool(free)
