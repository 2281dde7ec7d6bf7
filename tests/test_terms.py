import copy
import pickle

import pytest

from aur import term
from aur.substitutions import Substitution, compose, expand, name_shared
from aur.terms import Struct, Var, make_list, occurs, variables


def doubled(times, leaf):
    for _ in range(times):
        leaf = Struct("f", (leaf, leaf))
    return leaf


def substitution(**bindings):
    return Substitution((Var(name), term(text)) for name, text in bindings.items())


def test_terms_cannot_be_changed():
    with pytest.raises(AttributeError):
        term("f(X)").name = "g"


def test_terms_can_be_copied_and_pickled():
    original = term('f(X, [1, "s"], a + b)')
    assert pickle.loads(pickle.dumps(original)) == copy.deepcopy(original) == original


@pytest.mark.parametrize(("one", "other"), [("1", "1.0"), ("1", "'1'"), ("[]", "'[]'"), ("a", '"a"'), ("f", "f()")])
def test_look_alikes_differ(one, other):
    assert term(one) != term(other)


def test_a_long_list_is_an_ordinary_term():
    one, other = (make_list([Var(f"X{i}") for i in range(5_000)]) for _ in range(2))
    assert one == other
    assert hash(one) == hash(other)
    assert len(variables(one)) == 5_000
    assert term(str(one)) == one


def test_a_shared_subterm_is_visited_once():
    huge = doubled(200, Var("X"))
    assert huge == doubled(200, Var("X"))
    assert occurs(Var("X"), huge)
    assert not occurs(Var("Y"), huge)
    assert substitution(X="a").apply(huge) == doubled(200, term("a"))
    assert len(repr(huge)) < 2_000


def test_substitution_is_simultaneous():
    assert substitution(X="Y", Y="X").apply(term("p(X, Y)")) == term("p(Y, X)")


def test_composition_is_one_after_the_other():
    first, second, probe = substitution(X="f(T)", Y="Z"), substitution(X="a", T="b", Z="Y"), term("p(X, Y, Z, T)")
    assert compose(first, second).apply(probe) == second.apply(first.apply(probe))
    assert Var("Y") not in compose(first, second)


def test_expansion_takes_bindings_in_any_order():
    assert expand(substitution(Y="g(Z)", X="f(Y)", Z="a")) == substitution(Y="g(a)", X="f(g(a))", Z="a")


def test_overlapping_values_are_written_once():
    whole = term("f(g(h(a)))")
    overlapping = Substitution([(Var("X"), whole), (Var("Y"), whole.args[0]), (Var("Z"), whole)])
    assert name_shared(overlapping) == substitution(X="f(Y)", Y="g(h(a))", Z="X")
