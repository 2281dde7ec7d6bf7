import pytest
from hypothesis import given, settings

from aur import algorithms
from aur.algorithms.unification.answers import Run
from aur.base.settings import Settings
from aur.explain.lines import Line
from aur.explain.unification.runs import trace
from aur.explain.voice import Voice
from aur.syntax.names import Scope
from aur.syntax.statements import read_problem
from tests.strategies import problems

MARTELLI = "f(x1, g(x2, x3), x2, b) = f(g(h(a, x5), x2), x1, h(a, x4), x4)"


def blocks(text, algorithm, picks=None, variables="prolog"):
    run = Run(read_problem(text, Scope(variables)), algorithm, picks=picks or {})
    voice = Voice(Settings(variables=variables))
    return [block for frame in trace(run, voice) for block in frame.blocks]


def in_order(text, *pieces):
    for piece in pieces:
        assert piece in text
        text = text[text.index(piece) + len(piece) :]


def test_ejemplo_1_5(aur):
    in_order(
        aur("ejemplo(1.5).").out,
        *("D0 = {Z, a}", "Sigma1 = {Z/a}", "E1 = p(a, X, h(g(a)))", "F1 = p(a, h(Y), h(Y))"),
        *("D1 = {X, h(Y)}", "Sigma2 = {X/h(Y)}", "D2 = {Y, g(a)}", "F3 = p(a, h(g(a)), h(g(a)))"),
        *("Iteración 4", "Son iguales", "Sigma = {Z/a, X/h(g(a)), Y/g(a)}", "-----> Unifican"),
    )


@pytest.mark.parametrize(
    ("problem", "step", "why"),
    [
        ("p(a) = p(b)", 3, "las constantes a y b son distintas"),
        ("1 = '1'", 3, "1 es un número y '1' es un átomo"),
        ("f(a) = g(a)", 3, "los funtores f y g son distintos"),
        ("f(a) = f(a, b)", 3, "el funtor f tiene aridad 1 en un término y 2 en el otro"),
        ("a = g(Y)", 3, "la constante a no puede ser igual a un término con funtor g"),
        ("[a] = [a, b]", 3, "la lista vacía no puede ser igual a [b], que tiene elementos"),
        ("p(X, f(X)) = p(Y, Y)", 4, "la variable Y aparece en el término f(Y)"),
    ],
)
def test_a_failure_stops_at_its_step_and_says_why(aur, problem, step, why):
    *_, last, verdict = aur(problem).out.splitlines()
    assert last.startswith(f"Paso {step} :")
    assert last.endswith(why)
    assert verdict == "-----> No unifican"
    assert why in aur(problem, "--quiet").out


def test_the_disagreement_and_the_change_are_marked_in_place():
    lines = [block for block in blocks("p(a, X, X) = p(a, a, b)", "robinson") if isinstance(block, Line)]
    marked = [[(s.role, s.text) for s in line.spans if s.role in ("mark", "change")] for line in lines]
    assert [found for found in marked if found][:3] == [[("mark", "X")], [("mark", "a")], [("change", "a")] * 2]


def test_symbols(aur):
    in_order(aur("X = a", "--symbols").out, "E₀ = X", "D₀", "σ₁ = {X/a}", "σ = {X/a}")


def test_sets_accumulate_and_shrink(aur):
    in_order(
        aur("{p(X, Y), p(a, Z), p(W, b)}").out,
        *("D0 = {X, a, W}", "Sigma1 = {X/a}", "D1 = {a, W}", "Sigma2 = {X/a, W/a}", "D2 = {Y, Z, b}"),
        *("W3 = {p(a, Z), p(a, b)}", "Sigma4 = {X/a, W/a, Y/b, Z/b}", "W4 = {p(a, b)}"),
    )


def test_in_a_set_a_variable_passes_over_a_term_that_contains_it(answers):
    assert answers("{X, f(X), f(Y)}")[0]["steps"][0]["binding"] == {"X": "f(Y)"}


def test_the_counters_of_algorithm_3(answers):
    steps = answers(MARTELLI, "--variables", "logic", "--algorithm", "counters")[0]["steps"]
    counters = [[equation["counter"] for equation in step["U"]] for step in steps]
    assert counters == [[0, 2, 3, 1, 2, 1], [0, 2, 1, 1, 1], [0, 1, 1], [0], []]
    assert steps[2]["selected"] == {"S": ["x2", "x3"], "M": ["h(a, x4)", "h(a, x5)"], "counter": 0}
    assert [equation["M"] for equation in steps[-1]["T"]] == [["f(x1, x1, x2, x4)"], ["g(x2, x3)"], ["h(a, x4)"], ["b"]]


def test_a_multiequation_lists_its_variables_by_name(aur):
    assert "{X2, X10} = ∅" in aur("X10 = X2", "--algorithm", "multieq").out


def test_multiterms_find_a_clash_at_the_merge(aur):
    problem = "p(X, X, Y) = p(a, b, f(X))"
    late, early = (aur(problem, "--algorithm", name).out for name in ("counters", "multiterms"))
    assert "Iteración 3" in late
    assert "Iteración 2" not in early
    assert "no se pueden fundir" in early


def test_prolog_goes_on_over_cyclic_terms(aur, answers):
    problem = "p(X, Y, X) = p(f(X), f(f(Y)), Y)"
    in_order(aur(problem, "--algorithm", "prolog").out, "Robinson pararía aquí", "términos infinitos", "Unifican")
    (found,) = answers(problem, "--algorithm", "prolog")
    assert (found["mgu"], found["instance"], found["triangular"]) == (None, None, {"X": "f(X)", "Y": "f(f(Y))"})


@pytest.mark.parametrize("name", algorithms.NAMES)
@settings(max_examples=40)
@given(problems)
def test_every_run_can_be_told(name, problem):
    run = Run(problem, name)
    frames = list(trace(run, Voice(Settings(trees=True, pause=True, lang="en"))))
    assert frames[-1].blocks[-1].kind == ("success" if run.outcome.status == "unifiable" else "failure")
    assert len(frames) > run.count
