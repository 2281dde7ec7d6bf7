"""One judge, which goes by the textbooks: `comprobar`, `examen`, `revisar` and marking say the same of an answer."""

import pytest

PROGRAM = """programa.
igual(X, X).
lista(X, X) :- X = [a].
ambos(c, c).
color(rojo). color(azul).
tono(X) :- color(Z), igual(X, Z).
fin_programa.
"""
PAIR = "p(X, f(X)) = p(Y, Z)"
TO_FACTOR = "refutar(p(X) ∨ p(Y), ¬p(U) ∨ ¬p(V))"
CHAIN = "refutar(p(a), ¬p(X) ∨ q(X), ¬q(Y) ∨ r(Y), ¬r(a))"


@pytest.fixture
def review(answers):
    return lambda problem, *lines: answers("\n".join([f"{PROGRAM}revisar({problem}).", *lines, "fin."]))[-1]


@pytest.fixture
def exam(answers):
    """The progress record of an exercise in `examen`."""

    def run(problem, *replies):
        text = "\n".join([f"{PROGRAM}practica({problem}).", *replies])
        return answers(text, "--mode", "examen")[-1]["result"]

    return run


@pytest.fixture
def verdicts(answers, review, tmp_path):
    """Those of `comprobar`, `revisar` and `--mark`."""

    def run(problem, answer):
        (tmp_path / "programa.pl").write_text("\n".join(PROGRAM.splitlines()[1:-1]))
        (tmp_path / "hoja.aur").write_text(f"programa('programa.pl').\n{problem}.\n", encoding="utf-8")
        (tmp_path / "ana.txt").write_text(f"1. {answer}\n", encoding="utf-8")
        (marked,) = answers("", tmp_path / "hoja.aur", "--mark", tmp_path / "ana.txt")
        checked = answers(f"{PROGRAM}comprobar({problem}, {answer}).")[-1]
        return [checked.get("result"), review(problem, answer)["result"], *marked["verdicts"]]

    return run


@pytest.mark.parametrize(
    ("problem", "answer"),
    [
        (PAIR, "{X/Y, Z/f(Y)}"),
        (PAIR, "{Z/f(X), Y/X}"),
        (PAIR, "{X = Y, Z = f(Y)}"),
        ("f(X, b) = f(a, X)", "no"),
        ("f(X, b) = f(a, X)", "no unifican"),
        ("X = g(X)", "ocurre"),
        ("f(a) = f(a)", "{}"),
        ("componer({X/g(Y)}, {Y/b, X/c})", "{Y/b, X/g(b)}"),
        ("aplicar({X/Y, Y/a}, h(X, Y))", "h(Y, a)"),
        ("mas_general({X/g(Y)}, {X/g(b), Y/b})", "{Y/b}"),
        ("resolvente(p(X) ∨ q(X), ¬p(b) ∨ r(Y))", "r(W) ∨ q(b)"),
        ("resolvente(p(X), ¬p(b))", "□"),
        ("resolvente(p(X), ¬p(b))", "[]"),
        ("resolvente(p(a), ¬p(b))", "no"),
        ("resolver(color(X))", "X = rojo ; X = azul"),
        ("resolver(color(verde))", "false"),
        ("resolver(lista(X, Y))", "X = Y, Y = [a]"),
        ("resolver(lista(X, Y))", "X = [a], Y = [a]"),
        ("resolver(ambos(X, Y))", "X = Y, Y = c"),
        ("resolver(ambos(X, Y))", "X = Y = c"),
        ("resolver(igual(X, Y))", "X = Y"),
        ("resolver(igual(X, Y))", "Y = X"),
    ],
)
def test_a_right_answer_is_right_everywhere(verdicts, exam, problem, answer):
    assert verdicts(problem, answer) == ["correct"] * 3
    record = exam(problem, answer)
    assert (record["outcome"], record["mistakes"]) == ("solved", {})


@pytest.mark.parametrize(
    ("problem", "answer", "verdict"),
    [
        (PAIR, "{X/Y, Z/f(X)}", "not_composed"),
        (PAIR, "{X/Y, Z/Y}", "not_unifier"),
        ("p(X, a) = p(Y, a)", "{X/a, Y/a}", "not_most_general"),
        ("componer({X/g(Y)}, {Y/b, X/c})", "{X/g(b), Y/b, X/c}", "deletion_forgotten"),
        ("aplicar({X/Y, Y/a}, h(X, Y))", "h(a, a)", "in_sequence"),
        ("resolvente(p(X) ∨ q(X), ¬p(b))", "q(X)", "not_applied"),
        ("resolver(color(X))", "X = verde", "wrong_answer"),
    ],
)
def test_a_mistake_has_one_name_everywhere(verdicts, exam, problem, answer, verdict):
    assert verdicts(problem, answer) == [verdict] * 3
    record = exam(problem, answer)
    assert (record["outcome"], record["mistakes"]) == ("left", {verdict: 1})


@pytest.mark.parametrize(
    ("problem", "answer"),
    [
        (PAIR, "no"),
        ("X = g(X)", "{X/g(X)}"),
        ("resolvente(p(X), ¬p(b))", "no"),
        ("resolver(tono(X))", "X = rojo, Z = rojo ; X = azul, Z = azul"),
        ("resolver(ambos(X, Y))", "X = c, Y = c, W = c"),
        ("resolver(ambos(X, Y))", "X = Y"),
        ("resolver(igual(X, Y))", "X = Y = c"),
    ],
)
def test_a_wrong_answer_is_wrong_everywhere(verdicts, exam, problem, answer):
    (verdict,) = set(verdicts(problem, answer))
    assert verdict not in ("correct", "unread")
    assert exam(problem, answer)["outcome"] == "left"


@pytest.mark.parametrize("answer", ["[]", "□"])
def test_the_empty_clause_does_not_say_that_there_is_no_resolvent(verdicts, exam, answer):
    problem = "resolvente(p(a), ¬p(b))"
    assert "correct" not in verdicts(problem, answer)
    assert exam(problem, answer)["outcome"] == "left"


@pytest.mark.parametrize(
    ("problem", "lines"),
    [
        (TO_FACTOR, ["3. □ de 1 y 2"]),
        (TO_FACTOR, ["3. p(X) factor de 1", "4. □ de 3 y 2"]),
        (TO_FACTOR, ["3. p(X) factor de 1", "4. ¬p(U) factor de 2", "5. □ de 3 y 4"]),
        ("refutar(p(X) ∨ p(a) ∨ q(X), ¬p(a), ¬q(a))", ["4. q(a) de 1 y 2 con {X/a}", "5. □ de 4 y 3"]),
    ],
)
def test_a_step_may_factor_and_resolve_at_once(review, exam, problem, lines):
    found = review(problem, *lines)
    assert (found["result"], found["first_mistake"]) == ("correct", None)
    record = exam(problem, *lines)
    assert (record["outcome"], record["mistakes"]) == ("solved", {})


@pytest.mark.parametrize(
    "problem", ["refutar(p ∨ q, ¬p ∨ ¬q, p, q)", "refutar(p(X) ∨ q(X), ¬p(a) ∨ ¬q(a), p(a), q(a))"]
)
def test_two_pairs_cancelled_at_once_are_a_mistake(review, exam, problem):
    found = review(problem, "5. □ de 1 y 2")
    assert (found["result"], found["first_mistake"]) == ("two_pairs", 1)
    assert exam(problem, "5. □ de 1 y 2")["mistakes"] == {"two_pairs": 1}


def test_two_pairs_cancelled_at_once_give_no_resolvent(verdicts):
    assert verdicts("resolvente(p(a) ∨ q(b), ¬p(a) ∨ ¬q(b))", "□") == ["two_pairs"] * 3


@pytest.mark.parametrize(
    "lines",
    [
        ["q(a)", "r(a)", "□"],
        ["¬q(a)", "¬p(a)", "[]"],
        ["5. q(a) de 1 y 2", "6. r(a) de 5 y 3", "7. □ de 6 y 4"],
        ["q(a), r(a), □"],
    ],
)
def test_an_exam_takes_a_refutation_a_line_at_a_time(exam, lines):
    record = exam(CHAIN, *lines)
    assert (record["outcome"], record["mistakes"]) == ("solved", {})


def test_an_exam_keeps_the_lines_before_a_wrong_one(exam):
    record = exam(CHAIN, "q(a)", "r(Y)", "r(a)", "□")
    assert (record["outcome"], record["mistakes"]) == ("solved", {"not_applied": 1})


@pytest.mark.parametrize("lines", [["q(a)", "r(a)"], ["□"], ["r(Y)", "□"]])
def test_an_exam_is_not_solved_until_right_lines_reach_the_empty_clause(exam, lines):
    assert exam(CHAIN, *lines)["outcome"] == "left"
