import re
import subprocess
from pathlib import Path
from random import Random

import pytest

from tests.algorithms.programs import random_program
from tests.swi_prolog import case, disagreements


def ask(answers, program, goal, *options):
    return answers(f"programa.\n{program}\nfin_programa.\nresolver({goal}).", *options)[-1]


def test_random_programs_agree_with_swi_prolog(answers, tool, tmp_path):
    random = Random(15)
    programs = [random_program(random) for _ in range(250)]
    cases = [case(program, "p2(A, B)", ask(answers, program, "p2(A, B)")) for program in programs]
    assert disagreements(tool("swipl"), tmp_path, cases) == []
    assert sum(bool(each["answers"]) for each in cases) > 100


def test_arithmetic_agrees_with_swi_prolog(answers, tool, tmp_path):
    random, numbers = Random(3), ["0", "1", "-1", "2", "-7", "3", "0.5", "-2.5", "2.0", "B"]
    signs = ["+", "-", "*", "/", "//", "mod", "rem", "div", "**", "^", ">>", "<<", "/\\", "\\/", "xor"]
    of_one = ["abs", "sign", "round", "integer", "truncate", "floor", "ceiling", "float", "sqrt", "exp", "log", "cos"]
    goals = [f"A is ({random.choice(numbers)}) {sign} ({random.choice(numbers[1:])})" for sign in signs * 15]
    goals += [f"A is {name}({number})" for name in of_one for number in numbers]
    goals += [f"A is {name}({a}, {b})" for name in ("min", "max", "gcd") for a in ("2", "2.0") for b in numbers]
    goals += ["A is pi", "A is e", 'A is "a"', "A is [7]", "A is foo", "A is foo(1)"]
    cases = [case("", goal, answers(f"resolver({goal}).")[0]) for goal in goals]
    assert disagreements(tool("swipl"), tmp_path, cases) == []


def test_an_infinite_tree_keeps_its_answers_and_says_where_prolog_loops(aur, answers):
    found = ask(answers, "n(0). n(s(X)) :- n(X).", "n(X)")
    assert (found["complete"], found["result"][:2], len(found["result"]) < 20) == (
        False,
        [{"X": "0"}, {"X": "s(0)"}],
        True,
    )
    out = aur("programa. p(X) :- p(X). p(a). fin_programa.\n?- p(X).", "--quiet").out
    assert "{X/a}  (*)" in out and "bucle" in out


def test_no_answer_is_given_that_an_unfinished_branch_might_prune(answers):
    assert ask(answers, "l :- l. p(a) :- \\+ l. p(b) :- l, !. p(c).", "p(X)")["result"] == []


def test_a_deep_finite_branch_is_followed_to_its_end(answers):
    found = ask(answers, "c(0). c(N) :- N > 0, M is N - 1, c(M).", "c(200)")
    assert (found["result"], found["complete"], found["truncated"]) == ([{}], True, True)


@pytest.mark.parametrize(
    ("program", "goal"),
    [
        ("p(X) :- p(f(X, X)).", "p(a)"),
        ("p :- p, p. p :- p.", "p"),
        ("p(X) :- Y is X * X, p(Y).", "p(2)"),
        ("", "X is 9 ** 9 ** 9"),
    ],
)
def test_growth_is_bounded(aur, answers, program, goal):
    assert not ask(answers, program, goal.replace("9 ** 9 ** 9", "9 ** (9 ** 9)"))["complete"]


@pytest.mark.parametrize(
    ("goal", "words"),
    [
        ("q(1)", "q/1 no está definido"),
        ("X is Y + 1", "Y todavía no tiene valor"),
        ("open(f, write, S)", "no cubre open/3"),
        ("shell(ls)", "no cubre shell/1"),
        ("[other]", "no carga ficheros"),
        ("assertz(p(3))", "no cubre assertz/1"),
        ("X is random(3)", "no cubre random/1"),
        ("dif(X, Y)", "no cubre este uso de dif/2"),
        ("append(X, Y, Z, W)", "append/4 no está definido"),
        ("reverse_([], [], X, X)", "reverse_/4 no está definido"),
        ("length(a, N)", "hace falta una lista, y hay a"),
        ("format('~w ~w', [a])", "no son tantos"),
    ],
)
def test_an_error_is_explained_at_its_node(answers, goal, words):
    found = ask(answers, "p(1). p(2).", f"p(A), {goal}")
    assert [node["status"] for node in found["tree"]] == ["open", "error", "unexplored"]
    assert words in found["tree"][1]["message"]


def test_the_occur_check_is_off_only_under_prolog(answers):
    assert ask(answers, "e(X, X).", "e(Y, f(Y))")["result"] == []
    assert ask(answers, "e(X, X).", "e(Y, f(Y)), Y == f(f(Y))", "--algorithm", "prolog")["result"] == [{"Y": "f(Y)"}]


def test_the_examples_fit_80_columns_and_show_pruning_and_refused_heads(aur):
    out = aur("", "-e", "detalle(todo).", Path("examples/logica/consultas.aur")).out
    assert max(len(line) for line in out.splitlines() if re.match(r" *([│├└]|\(\d)", line)) <= 80
    assert all(words in out for words in ("rama podada", "la cláusula 2 no vale", "Dentro de 1"))


def test_a_tree_in_the_documents(aur, tool, tmp_path):
    files = sorted(Path("examples/logica").glob("*.aur"))
    assert 'data-node="1"' in aur("", *files, "--format", "html").out
    aur("", *files, "--format", "latex", "--output", tmp_path / "a.tex")
    assert (
        subprocess.run([tool("pdflatex"), "-halt-on-error", "a.tex"], cwd=tmp_path, capture_output=True).returncode == 0
    )
