"""Marking answers that come with their working."""

import pytest

from aur.tutor.review import review

PAIR = "p(X, f(Y), Z) = p(a, f(X), g(Y)).\n"
"""Three bindings: X/a, Y/a and Z/g(a)."""
MGU = "{X/a, Y/a, Z/g(a)}"
PROOF = "refutar(p(a), ¬p(X) ∨ q(X), ¬q(a)).\n"
SHORT = "f(X) = f(b).\ng(Y) = Y.\nh(Z, c) = h(d, W).\n"


@pytest.fixture
def run(aur, tmp_path):
    def marking(sheet, text, *options):
        (tmp_path / "ana.txt").write_text(text, encoding="utf-8")
        return aur(sheet, "-", "--mark", tmp_path / "ana.txt", *options)

    return marking


@pytest.fixture
def mark(run):
    return lambda sheet, text: run(sheet, text, "--format", "json").answers[0]


@pytest.mark.parametrize(
    "answer",
    [
        "Creo que {X/a, Y/b, Z/g(b)}",
        "{X/a, Y/b, Z/g(b)}?",
        "Quizá no unifican",
        "I think they do not unify",
        f"{MGU} o bien {{X/a, Y/b, Z/g(b)}}",
        f"{MGU} o no unifican",
        f"{MGU} o {{X/b}}",
        f"{{X/b}} o {MGU}",
        f"umg = {MGU}\nNo unifican",
        f"No unifican\numg = {MGU}",
        "Si Y fuera b, el umg sería {X/a, Y/b, Z/g(b)}",
        "No unifican, salvo que X sea a",
        "If X is a constant, they do not unify",
        "D0 = {X, a}",
        "D0 = {X, a}\nσ1 = {X/a}\nD1 = {Y, a}",
        "No me dio tiempo",
        "Está en la otra hoja",
        "Si hay choque, no unifican",
        "Pensaba que no unifican",
        "{X/a, Y/X/a, Z/g(a)}",
        "{X, Y} = (a), {Z} = (g(a))",
        "{X/a, Y/",
    ],
)
@pytest.mark.parametrize("directive", ["", "%! parcial\n"])
def test_a_hedged_contradicted_conditional_or_missing_result_is_never_a_zero(mark, directive, answer):
    found = mark(directive + PAIR, f"1. {answer}")
    assert (found["verdicts"], found["points"]) == (["unread"], [None])
    assert found["remarks"]


@pytest.mark.parametrize("answer", ["{a/X, a/Y, g(a)/Z}", "{x/a, y/a, z/g(a)}", "{X/A, Y/A, Z/G(A)}"])
def test_what_is_right_in_another_notation_or_case_is_a_question_mark(run, answer):
    header, row = run(PAIR, f"1. {answer}", "--format", "csv").out.splitlines()
    assert row.split(";")[:2] == ["ana", "?"], header


def test_what_is_wrong_in_every_notation_is_a_zero(mark):
    assert mark(PAIR, "1. {X/b, Y/b, Z/g(b)}")["points"] == [0]


def test_a_right_result_after_a_wrong_line_gets_its_points_and_is_listed(mark):
    found = mark(PAIR, f"1. σ1 = {{X/a}}\nD1 = {{Y, b}}\numg = {MGU}")
    assert (found["points"], found["first_mistakes"]) == ([1], [2])
    assert "su línea 2 está mal" in found["remarks"][0]["message"]


ONE_RIGHT = "σ1 = {X/a}\nσ2 = {Y/b}\nσ3 = {Z/f(b)}\numg = {X/a, Y/b, Z/f(b)}"
TWO_RIGHT = "σ1 = {X/a}\nσ2 = {Y/a}\nσ3 = {Z/g(b)}\numg = {X/a, Y/a, Z/g(b)}"


@pytest.mark.parametrize(
    ("answer", "points"),
    [
        (ONE_RIGHT, 1),
        (TWO_RIGHT, 2),
        ("σ1 = {X/a}\nσ2 = {Y/b}\nσ3 = {Z/g(b)}\numg = {X/a, Y/b, Z/g(b)}", 2),  # the third follows from the slip
        ("σ1 = {X/a}\n" * 4 + ONE_RIGHT, 1),  # a step counts once
        ("{X/a, Y/a, Z/g(b)}", 0),
        ("Hola.\nEl umg es {X/a, Y/a, Z/g(b)}\nGracias.", 0),
        ("No unifican", 0),
        (MGU, 6),
    ],
)
def test_half_of_the_points_are_shared_among_the_steps(mark, answer, points):
    assert mark(f"%! parcial\n%! pregunta 6 puntos\n{PAIR}", f"1. {answer}")["points"] == [points]


def test_without_the_directive_a_question_is_all_or_nothing(mark):
    found = mark(
        f"%! pregunta 6 puntos\n{PAIR}%! pregunta 6 puntos\n%! parcial\n{PAIR}", f"1. {TWO_RIGHT}\n2. {TWO_RIGHT}"
    )
    assert (found["points"], found["score"]) == ([0, 2], 2)
    assert ["Nota parcial" in feedback for feedback in found["feedback"]] == [False, True]


def test_a_share_is_rounded_to_hundredths(mark):
    assert mark(f"%! parcial\n{PAIR}", f"1. {ONE_RIGHT}")["points"] == [0.17]


@pytest.mark.parametrize(
    ("lang", "rule"),
    [
        ("es", "la mitad de los puntos se reparte entre los pasos. Bien: 2 de 3."),
        ("en", "half of the points are shared among the steps. Right: 2 of 3."),
    ],
)
def test_the_feedback_states_the_rule(run, tmp_path, lang, rule):
    run(f"%! parcial\n{PAIR}", f"1. {TWO_RIGHT}", "--lang", lang, "--feedback", tmp_path / "informes")
    (report,) = (tmp_path / "informes").glob("ana*")
    assert rule in " ".join(report.read_text(encoding="utf-8").split())


GIVEN = "1. p(a)\n2. ¬p(X) ∨ q(X)\n3. ¬q(a)\n"
DERIVED = "4. q(a) de 1 y 2\n5. □ de 4 y 3\n"


@pytest.mark.parametrize(
    "text",
    [
        f"Pregunta 1\n{GIVEN}{DERIVED}Pregunta 2\n{{X/b}}\nPregunta 3\nno\nPregunta 4\n{{Z/d, W/c}}",
        f"1)\n{GIVEN}{DERIVED}2) {{X/b}}\n3) no\n4) {{Z/d, W/c}}",
        f"1.\n{GIVEN}{DERIVED}2. {{X/b}}\n3. no\n4. {{Z/d, W/c}}",
        f"1.\n{DERIVED}2. {{X/b}}\n3. no\n4. {{Z/d, W/c}}",
        "1. Derivo:\n    4. q(a) (1, 2)\n    5. □ (3, 4)\n2. {X/b}\n3. no\n4. {Z/d, W/c}",
        f"4. {{Z/d, W/c}}\n3. no\n2. {{X/b}}\n1.\n{DERIVED}",
    ],
    ids=["headings", "another sign", "the same sign", "no given clauses", "indented", "backwards"],
)
def test_the_numbers_of_a_proof_are_not_those_of_questions(mark, text):
    found = mark(PROOF + SHORT, text)
    assert (found["verdicts"], found["remarks"]) == (["correct"] * 4, [])


@pytest.mark.parametrize(
    "text",
    [
        "1. {X/b} 2. no 3. {Z/d, W/c}",
        "1) X = b; 2) no unifican; 3) Z = d, W = c",
        "(1) {X/b}, (2) ocurre, (3) {Z/d, W/c}",
        "P1: {X/b}   P2: no\nP3: {Z/d, W/c}",
    ],
)
def test_several_answers_on_one_line(mark, text):
    assert mark(SHORT, text)["verdicts"] == ["correct"] * 3


def test_each_answer_on_a_line_has_its_own_verdict(mark):
    assert mark(SHORT, "1. {X/c} 3. {Z/d, W/c}")["verdicts"] == ["not_unifier", "missing", "correct"]


def test_a_number_in_a_term_starts_no_answer(mark):
    assert mark("f(X) = f(2).\nf(Y) = f(3).\n", "1. X = 2. 2. Y = 3.")["verdicts"] == ["correct"] * 2


@pytest.mark.parametrize(
    "numbers",
    [
        ("ej1", "ej2", "ej3"),
        ("#1", "#2", "#3"),
        ("la 1:", "la 2:", "la 3:"),
        ("Primera pregunta\n", "Segunda pregunta\n", "Tercera pregunta\n"),
        ("First question:", "Second question:", "Third question:"),
    ],
)
def test_other_ways_to_number_the_questions(mark, numbers):
    answers = ("el umg es {X/b}", "falla por el occur check", "umg = {Z/d, W/c}")
    text = "\n".join(f"{number} {answer}" for number, answer in zip(numbers, answers, strict=True))
    assert mark(SHORT, text)["verdicts"] == ["correct"] * 3


@pytest.mark.parametrize(
    ("sheet", "answer", "points"),
    [
        (PAIR, "σ1 = {X/a}", 1),
        (PAIR, "σ1 = {X/b, Y/b, Z/b}\numg = {X/b, Y/b, Z/b}", 0),
        (PROOF, "q(a)", 1.5),
        ("programa. n(1). n(2). n(3). fin_programa. resolver(n(X)).", "X = 1 ; X = 2", 2),
        ("programa. n(1). n(2). n(3). fin_programa. resolver(n(X)).", "X = 1\nX = 2", 2),
    ],
)
def test_right_steps_that_stop_short_earn_their_share(mark, sheet, answer, points):
    assert mark(f"%! parcial\n{sheet}", f"1. {answer}")["points"] == [round(points / 6, 2)]


def test_a_fault_in_one_answer_costs_only_that_answer(mark, monkeypatch):
    def failing(exercise, text, voice):
        if "{X/b}" in text:
            raise ZeroDivisionError
        return review(exercise, text, voice)

    monkeypatch.delenv("AUR_DEBUG", raising=False)
    monkeypatch.setattr("aur.classroom.marks.review", failing)
    assert mark(SHORT, "1. {X/b}\n2. no\n3. {Z/d, W/c}")["verdicts"] == ["unread", "correct", "correct"]
