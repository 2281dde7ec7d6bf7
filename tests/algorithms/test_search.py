"""The answers without steps, and where they meet the tree."""

from random import Random

import pytest

from aur.algorithms.prolog import runs, sld
from aur.algorithms.prolog.queries import query_for
from aur.algorithms.resolution.subsumption import are_variants
from aur.base.settings import Settings
from aur.syntax.programs.reader import read_program
from aur.terms import Struct
from tests.algorithms.programs import random_program

FIB = "fib(0, 0). fib(1, 1). fib(N, F) :- N > 1, A is N-1, B is N-2, fib(A, G), fib(B, H), F is G+H."
DOWN = "down(0). down(N) :- N > 0, M is N - 1, down(M)."


def ask(answers, program, goal, *options):
    return answers(f"programa.\n{program}\nfin_programa.\nresolver({goal}).", *options)[-1]


@pytest.mark.parametrize("with_library", [False, True])
def test_the_search_and_the_tree_agree(with_library):
    random, with_answers = Random(22), 0
    for _ in range(300):
        program = random_program(random, with_library)
        query = query_for(read_program(program).goal("p2(A, B)"), Settings(program=program))
        tree, found = sld.tree(sld.Machine(query, most=2_000)), runs.solve(query, shown=2_000)
        if tree.nodes[-1].status == "stopped":
            continue
        drawn = [Struct("", node.answer) for node in tree.successes]
        searched = [Struct("", [answer.apply(name) for name in tree.names]) for answer in found.answers]
        assert len(drawn) == len(searched), program
        assert all(are_variants((one,), (other,)) for one, other in zip(drawn, searched, strict=True)), program
        assert (found.complete, found.output) == (tree.complete, "".join(node.written for node in tree.nodes)), program
        with_answers += bool(drawn)
    assert with_answers > 100


def test_answers_do_not_wait_for_the_drawing(answers):
    found = ask(answers, FIB, "fib(16, F)")
    assert (found["result"], found["complete"], found["bound"]) == ([{"F": "987"}], True, None)
    assert (len(found["tree"]), found["truncated"]) == (200, True)


def test_a_node_past_the_drawing_can_be_opened(answers):
    assert answers(f"programa. {DOWN} fin_programa. ?- down(100). abrir(250).")[-1]["status"] == "unifiable"


def test_an_error_past_the_drawing_keeps_the_answers_before_it(aur, answers):
    program = f"{DOWN} r(a). r(b) :- down(300), missing. r(c)."
    found = ask(answers, program, "r(X)")
    assert (found["result"], found["complete"], found["bound"]) == ([{"X": "a"}], False, None)
    assert "missing/0" in found["message"]
    assert "más allá de lo dibujado" in aur(f"programa. {program} fin_programa. ?- r(X).", "--quiet").out


@pytest.mark.parametrize(
    ("program", "goal", "bound", "words"),
    [
        ("p(X) :- p(s(X)).", "p(0)", "depth", "10000 llamadas anidadas"),
        ("", "repeat, fail", "steps", "600000 pasos"),
        ("", "between(1, inf, X)", "answers", "límite de respuestas"),
        ("", "repeat, tab(999), fail", "output", "100000 caracteres"),
        ("p(A) :- atom_concat(A, A, B), p(B).", "p(a)", "size", "límite de tamaño"),
        ("p(X) :- p(s(X)).", "findall(X, p(0), L)", "depth", "llamadas anidadas"),
    ],
)
def test_a_bound_is_named(aur, answers, program, goal, bound, words):
    found = ask(answers, program, goal)
    assert (found["bound"], found["complete"]) == (bound, False)
    assert words in aur(f"programa. {program} fin_programa. resolver(({goal})).", "--quiet").out


def test_a_higher_limit_raises_the_bounds(answers):
    assert ask(answers, DOWN, "down(12000)")["bound"] == "depth"
    assert ask(answers, DOWN, "down(12000)", "--limit", "300")["complete"]


def test_json_tells_apart_the_answers_that_prolog_never_reaches(answers):
    found = ask(answers, "p(a). p(X) :- q(X). p(z). q(X) :- q(X).", "p(X)")
    assert (found["result"], found["reached"]) == ([{"X": "a"}, {"X": "z"}], 1)


def test_a_long_branch_that_ends_is_not_taken_for_the_endless_one(answers):
    found = ask(answers, f"{DOWN} r(a) :- down(50). r(b) :- down(400). r(c). r(X) :- loop. r(z). loop :- loop.", "r(X)")
    assert [each["X"] for each in found["result"][: found["reached"]]] == ["a", "b", "c"]


def test_a_goal_that_calls_itself_is_named_unless_a_cut_may_end_it(aur, answers):
    program = "nat(0). nat(N) :- nat(M), N is M + 1."
    assert (
        "es infinito, y puede haber más respuestas: nat(X)" in aur(f"programa. {program} fin_programa. ?- nat(X).").out
    )
    found = ask(answers, program, "nat(X), X > 250, !")
    assert (found["result"], found["complete"]) == ([{"X": "251"}], True)


def test_without_the_occur_check_a_large_tree_still_has_its_infinite_terms(answers):
    assert ask(answers, DOWN, "down(100), X = f(X)", "--algorithm", "prolog")["result"] == [{"X": "f(X)"}]
    assert ask(answers, DOWN, "down(100), X = f(X)")["result"] == []


def test_a_deep_or_shared_term_does_not_bring_the_search_down(answers):
    deep = "f(" * 2000 + "X" + ")" * 2000
    assert ask(answers, f"{DOWN} p({deep}).", "down(100), p(Y)")["bound"] == "size"
    shared = "big(0, a). big(N, f(T, T)) :- N > 0, M is N - 1, big(M, T)."
    assert ask(answers, shared, "big(90, A), big(90, B), A = B")["status"] == "ok"


def test_of_endless_answers_only_those_in_the_tree_are_listed(answers):
    found = ask(answers, "app([], L, L). app([H|T], L, [H|R]) :- app(T, L, R).", "app(X, Y, Z)")
    assert len(found["result"]) == sum(node["status"] == "success" for node in found["tree"]) < 20


@pytest.mark.parametrize("goal", ["must_be_(a, b)", "not_covered_(a)", "call(must_be_, a, b)"])
def test_a_program_cannot_call_the_helpers_of_the_library(answers, goal):
    assert "no está definido" in ask(answers, "p.", goal)["message"]
