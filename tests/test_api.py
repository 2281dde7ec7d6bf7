import base64
import copy
import dataclasses
import pickle
import subprocess
import sys

import pytest

import aur

PICKLED = base64.b64decode(
    "gASVIwEAAAAAAACMCWF1ci50ZXJtc5SMBlN0cnVjdJSTlIwBZpRoAIwFQ29uc3SUk5SMEGF1ci5zeW50YXgubmFtZXOUjAZRdW90ZWSUk5SMAU"
    "GUhZSBlIwEYXRvbZSGlFKUaAKMA1t8XZRoAIwDVmFylJOUjAFYlGgShpRSlGgCaA9oBYwBMZSMBm51bWJlcpSGlFKUaAWMAltdlIwDbmlslIaU"
    "UpSGlIaUUpSGlIaUUpSGlIaUUpSMEWF1ci5zdWJzdGl0dXRpb25zlIwMU3Vic3RpdHV0aW9ulJOUKYGUTn2UKIwGX3Rlcm1zlH2UjAFYlGgCjA"
    "FnlGgFjAFhlGgMhpRSlIWUhpRSlHOMCl92YXJpYWJsZXOUXZRoEWgtaC2GlFKUYXWGlGKGlC4="
)


def test_the_public_names():
    assert {"Answer", "InputError", "Substitution", "Term", "steps", "term", "unify"} <= set(aur.__all__)


def test_terms_or_strings():
    for answer in aur.unify(aur.term("p(X, b)"), aur.term("p(a, Y)")), aur.unify("p(X, b)", "p(a, Y)"):
        assert (answer.status, str(answer.mgu), str(answer.instance)) == ("unifiable", "{X/a, Y/b}", "p(a, b)")
        assert answer.mgu["X"] == answer.mgu[aur.term("X")] == aur.term("a")


def test_more_than_two_terms_and_whole_problems():
    assert str(aur.unify("p(X, Y)", "p(a, Z)", "p(W, b)").instance) == "p(a, b)"
    assert str(aur.unify("X = f(Y), Y = a").mgu) == "{X/f(a), Y/a}"


@pytest.mark.parametrize(("left", "right", "status"), [("a", "b", "clash"), ("X", "f(X)", "occurs")])
def test_failure_is_an_answer(left, right, status):
    answer = aur.unify(left, right)
    assert (bool(answer), answer.status, answer.mgu, answer.instance) == (False, status, None, None)


def test_anonymous_variables_of_separate_terms_differ():
    assert str(aur.unify(aur.term("f(_, a)"), aur.term("f(b, _)")).mgu) == "{_1/b, _2/a}"
    assert str(aur.unify("f(_, Y)", "f(X, g(_))").instance) == "f(X, g(_2))"


def test_logic_variables():
    assert str(aur.unify("f(x_1)", "f(a)", variables="logic").mgu) == "{x_1/a}"


def test_an_exponential_answer_is_shared_not_written():
    left = ", ".join(f"X{i + 1}" for i in range(300))
    right = ", ".join(f"f(X{i}, X{i})" for i in range(300))
    answer = aur.unify(f"p({left})", f"p({right})")
    assert answer.mgu["X300"].args[0] is answer.mgu["X299"]
    assert "…" in str(answer.instance)


def test_steps_are_lazy_frozen_records():
    steps = aur.steps("p(X, b) = p(a, Y)", algorithm="robinson")
    first = next(steps)
    assert (first.k, str(first.E), [*map(str, first.D)], first.outcome) == (0, "p(X, b)", ["X", "a"], None)
    with pytest.raises(dataclasses.FrozenInstanceError):
        first.k = 1
    assert [*steps][-1].outcome.status == "unifiable"


def test_bad_text_raises_a_located_value_error():
    with pytest.raises(ValueError, match="2:4") as raised:
        aur.term("f(a,\n b c)")
    assert (raised.value.line, raised.value.column) == (2, 4)
    assert "expected" in raised.value.message("en")
    with pytest.raises(aur.InputError):
        aur.steps("a = a", algorithm="quick")
    with pytest.raises(TypeError):
        aur.unify("a", 1)


def test_a_notebook_shows_the_trace():
    shown = aur.unify("p('<b>', X)", "p(Y, a)")._repr_html_()
    assert "Paso 5" in shown
    assert "&lt;b&gt;" in shown


@pytest.mark.parametrize("call", [lambda: aur.term("a. b"), lambda: aur.unify("X \\= a")])
def test_nothing_in_the_text_is_dropped_silently(call):
    with pytest.raises(aur.InputError):
        call()


def test_anonymous_variables_of_different_processes_differ():
    code = "import aur, pickle, sys; sys.stdout.buffer.write(pickle.dumps(aur.term(sys.argv[1])))"
    terms = [subprocess.check_output([sys.executable, "-c", code, text]) for text in ("f(_, a)", "f(b, _)")]
    assert aur.unify(*map(pickle.loads, terms))


@pytest.mark.parametrize("clone", [copy.deepcopy, copy.copy, lambda value: pickle.loads(pickle.dumps(value))])
def test_deep_and_shared_values_can_be_copied(clone):
    long = aur.term(f"[{'a, f(), ' * 3_000}X]")
    assert clone(long) == long
    chain = ", ".join(f"X{i + 1} = f(X{i}, X{i})" for i in range(400))
    mgu = clone(aur.unify(chain).mgu)
    assert mgu["X400"].args[0] is mgu["X399"]


def test_what_1_0_0_pickled_still_loads():
    term, mgu = pickle.loads(PICKLED)
    assert (term, str(term), str(mgu)) == (aur.term("f('A', [X, 1])"), "f('A', [X, 1])", "{X/g(a)}")
