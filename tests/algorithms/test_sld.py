import re
import subprocess
from pathlib import Path
from random import Random

import pytest

JUDGE = """
:- set_prolog_flag(occurs_check, true).
main :- read(Case), (Case == end_of_file -> true ; in_temporary_module(M, true, judge(M, Case)), main).
judge(M, case(Program, Values-Goal, Ours)) :-
    forall(member(Clause, Program), assertz(M:Clause)),
    catch(findall(Values, M:Goal, Theirs), error(_, _), Theirs = error),
    (Ours == error, Theirs == error -> print(ok) ; maplist(=@=, Ours, Theirs) -> print(ok) ; print(Theirs)), nl.
"""


def ask(answers, program, goal, *options):
    return answers(f"programa.\n{program}\nfin_programa.\nresolver({goal}).", *options)[-1]


def random_program(random):
    """A predicate calls only those before it, so every tree is finite."""

    def term():
        return random.choice(["X", "X", "Y", "Y", "Z", "_", "a", "b", "1", "2", "f(X)", "[Y|Z]"])

    def goal(level, depth):
        if depth and random.random() < 0.35:
            shape = random.choice(["({} ; {})", "({} -> {} ; {})", "({} -> {})", "\\+ ({}, {})", "({}, {})"])
            return shape.format(*(goal(level, depth - 1) for _ in range(3)))
        if random.random() < 0.6:
            return f"p{random.randrange(level)}({term()}, {term()})"
        test = f"{term()} {random.choice(['=', '=', chr(92) + '=', '==', chr(92) + '=='])} {term()}"
        return random.choice(["!", "!", "true", "fail", test, test, test, "Z is 1 + 1"])

    def clause(level):
        body = ", ".join(goal(level, 2) for _ in range(random.randint(1, 3))) if level else "true"
        return f"p{level}({term()}, {term()}) :- {body}"

    return [clause(level) for level in (0, 0, 0, 1, 1, 1, 2, 2)]


def judged(tool, tmp_path, cases):
    (judge := tmp_path / "judge.pl").write_text(JUDGE)
    command = [tool("swipl"), "-q", "-g", "main", "-t", "halt", judge]
    return subprocess.run(command, input="".join(cases), capture_output=True, text=True).stdout.splitlines()


def case(program, goal, found):
    values = ", ".join(f"[({each.get('A', 'A')}), ({each.get('B', 'B')})]" for each in found["result"])
    apart = re.sub(r"\[\(.*?\)\](?=, \[\(|$)", lambda m: re.sub(r"\b([A-Z_]\w*)", rf"\1_{m.start()}", m[0]), values)
    clauses = ", ".join(f"({clause})" for clause in program)
    return f"case([{clauses}], [A, B]-({goal}), {f'[{apart}]' if found['complete'] else 'error'}).\n"


def test_random_programs_agree_with_swi_prolog(answers, tool, tmp_path):
    random, cases, with_answers = Random(15), [], 0
    for program in (random_program(random) for _ in range(250)):
        found = ask(answers, "".join(clause + ".\n" for clause in program), "p2(A, B)", "--quiet")
        with_answers += bool(found["result"])
        cases.append(case(program, "p2(A, B)", found))
    verdicts = judged(tool, tmp_path, cases)
    assert [(text, verdict) for text, verdict in zip(cases, verdicts, strict=True) if verdict != "ok"] == []
    assert with_answers > 100


def test_arithmetic_agrees_with_swi_prolog(answers, tool, tmp_path):
    random, signs = Random(3), ["+", "-", "*", "/", "//", "mod", "rem", "div", "**", "^"]
    numbers = ["0", "1", "-1", "2", "-7", "3", "0.5", "2.0", "B"]
    goals = [f"A is ({random.choice(numbers)}) {sign} ({random.choice(numbers[1:])})" for sign in signs * 20]
    cases = [case([], goal, answers(f"resolver({goal}).")[0]) for goal in goals]
    assert [(text, v) for text, v in zip(cases, judged(tool, tmp_path, cases), strict=True) if v != "ok"] == []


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
    ],
)
def test_an_error_is_explained_at_its_node(answers, goal, words):
    found = ask(answers, "p(1). p(2).", f"p(A), {goal}")
    assert [node["status"] for node in found["tree"]] == ["open", "error", "unexplored"]
    assert words in found["tree"][1]["message"]


def test_the_occur_check_is_off_only_under_prolog(answers):
    assert ask(answers, "e(X, X).", "e(Y, f(Y))")["result"] == []
    assert ask(answers, "e(X, X).", "e(Y, f(Y)), Y == f(f(Y))", "--algorithm", "prolog")["result"] == [{"Y": "f(Y)"}]


def test_a_program_with_an_error_leaves_the_earlier_one(aur, tmp_path):
    (tmp_path / "bad.pl").write_text(":- dynamic p/1.\np(b).\n\np(c) :- q(.\n")
    status, out, err = aur(
        f"programa. :- initialization(main). p(a). fin_programa.\nprograma('{tmp_path}/bad.pl').\n?- p(X)."
    )
    assert (status, "{X/a}" in out, "bad.pl:4:" in err, "initialization" in err) == (1, True, True, True)
    assert "fin_programa" in aur("programa.\np(a).").err
    assert aur(f"programa('{tmp_path}/bad.pl').", "--safe").status == 1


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
