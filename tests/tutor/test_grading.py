from collections import Counter
from random import Random

import pytest

from aur.syntax.statements import problem_text
from aur.tutor.generating.batches import batch
from tests.tutor import oracle

CASES = [
    ("q(g(A), B) = q(C, A)", "{C/g(A), B/A}", "correct"),
    ("q(g(A), B) = q(C, A)", "{C/g(B), A/B}", "correct"),
    ("q(g(A), B) = q(C, A)", "{C/g(A), A/B}", "not_composed"),
    ("q(A) = q(c)", "{A/c, B/B}", "correct"),
    ("q(A) = q(c)", "A/c", "correct"),
    ("q(A) = q(c)", "{A/c, A/c}", "not_substitution"),
    ("q(A) = q(c)", "{A/A, A/c}", "not_substitution"),
    ("q(A) = q(c)", "{A/c, B/c}", "extra_variables"),
    ("q(A) = q(c)", "{A/B, B/c}", "not_unifier"),
    ("q(A) = q(c)", "{}", "not_unifier"),
    ("q(A) = q(c)", "false", "is_unifiable"),
    ("q(c) = q(d)", "{c/d}", "not_substitution"),
    ("q(c) = q(d)", "{}", "not_unifiable"),
    ("q(A, B) = q(A, B)", "{A/B, B/A}", "correct"),
    ("q(A, B) = q(A, B)", "{A/B}", "not_most_general"),
    ("B = g(A)", "{B/g(B), A/B}", "correct"),
    ("B = g(A)", "{B/g(A), A/g(A)}", "not_unifier"),
    ("B = g(A)", "{B/g(g(A)), A/g(A)}", "not_most_general"),
    ("A = B", "{A/g(C), B/g(C)}", "not_most_general"),
    ("A = B", "{A/_, B/_}", "not_unifier"),
    ("q(A, B, C, D) = q(A, B, g(D), c)", "{A/B, B/A, C/g(D), D/c}", "not_composed"),
    ("q(_, _) = q(c, d)", "{_1/c, _2/d}", "correct"),
    ("q(_1, _) = q(c, d)", "{_1/c, _2/d}", "correct"),
    ("q(_, A) = q(c, d)", "{A/d}", "not_unifier"),
    ("A = g(B), B = c", "{A/g(c), B/c}", "correct"),
    ("{A = g(B), B = c}", "{A/g(B), B/c}", "not_composed"),
    ("W = {q(A), q(B), q(c)}", "{A/c}", "not_unifier"),
    ("A = B = c", "{A/c, B/c}", "correct"),
    ("A = 1+2", "{A/1+2}", "correct"),
    ("A = 1+2", "{A/3}", "not_unifier"),
    ("A = 1", "{A/1.0}", "not_unifier"),
    ("[H|T] = [c]", "{H/c, T/[]}", "correct"),
]


@pytest.mark.parametrize(("problem", "answer", "verdict"), CASES)
@pytest.mark.parametrize("lang", ["es", "en"])
def test_verdict(aur, answers, problem, answer, verdict, lang):
    text = f"comprobar({problem}, {answer})."
    assert answers(text, "--lang", lang)[0]["result"] == verdict
    assert ("-----> Correct" in aur(text, "--lang", lang).out) == (verdict == "correct")


@pytest.mark.parametrize(
    ("notation", "answer"),
    [
        ("X/t", "{x₁/g(A), y/A}"),
        ("t/X", "{g(A)/x_1, A/y}"),
        ("X=t", "{x1 = g(A), y = A}"),
        ("X->t", "{x1 -> g(A), y -> A}"),
        ("(t,X)", "{(g(A), x1), (A, y)}"),
    ],
)
def test_notations_and_logic_variables(answers, notation, answer):
    (found,) = answers(f"check(P(x1, y) = P(g(y), A), {answer}).", "--variables", "logic", "--notation", notation)
    assert found["result"] == "correct"


def test_random_answers_get_the_verdict_of_the_definitions(answers):
    random, texts, expected = Random(3), [], []
    for problem in batch(80, "easy", random) + batch(40, "medium", random):
        equations = [tuple(oracle.parse(problem_text(problem)))]
        names = [*oracle.variables(*equations[0]), "N"]
        for _ in range(10):
            sigma = oracle.solve(equations)[1] or {}
            one, other = random.choice(names), random.choice([*names, *names, "a"])
            changes = [{}, {one: other}, {one: other, other: one}, {one: ("f", other)}]
            if random.random() < 0.75:
                pairs = list(oracle.compose(sigma, random.choice(changes)).items())
            else:
                pairs = [(v, next((w for w in sigma if sigma[w] == t), t)) for v, t in sigma.items()]
                pairs = [(v, sigma[v] if v == t else t) for v, t in pairs]
            pairs = pairs[random.random() < 0.2 :]
            pairs = None if random.random() < 0.1 else pairs
            written = "no" if pairs is None else "{" + ", ".join(f"{v}/{oracle.show(t)}" for v, t in pairs) + "}"
            texts.append(f"check({problem_text(problem)}, {written}).")
            expected.append(oracle.verdict(equations, pairs))
    found = [answer["result"] for answer in answers("\n".join(texts))]
    assert list(zip(texts, found, strict=True)) == list(zip(texts, expected, strict=True))
    assert len(Counter(expected)) == 8


def test_an_answer_whose_repetition_is_exponential(aur, answers):
    problem = ", ".join(f"X{n + 1} = g(X{n}, X{n})" for n in range(300))
    pairs = ", ".join(f"X{n + 1}/g(X{n}, X{n})" for n in range(300))
    for answer, verdict in [(pairs, "not_composed"), (pairs + ", X0/X300", "not_unifier")]:
        assert answers(f"check({problem}, {{{answer}}}).")[0]["result"] == verdict
        assert len(aur(f"check({problem}, {{{answer}}}).").out) < 100_000
    assert "triangular" in aur(f"check({problem}, no).").out


def test_evidence(aur, answers):
    text = "comprobar(q(A, g(B)) = q(c, g(d)), {A/c}). comprobar(q(A) = q(g(B)), {A/g(c), B/c})."
    out = aur(text).out
    assert "q(A, g(B))  da  q(c, g(B))" in out
    assert "donde uno tiene B, el otro tiene d" in out
    assert "seguido de {B/c}" in out
    first, second = (answer["evidence"] for answer in answers(text))
    assert (first["instances"], first["D"]) == (["q(c, g(B))", "q(c, g(d))"], ["B", "d"])
    assert (second["mgu"], second["lambda"]) == ({"A": "g(B)"}, {"B": "c"})


def test_the_other_notation_is_named(aur):
    assert "notacion('t/X')" in aur("comprobar(q(A) = q(c), {c/A}).").out


def test_homework_ends_with_a_tally(aur, tmp_path):
    (tmp_path / "homework.aur").write_text("check(A = c, {A/c}).\ncheck(A = c, no).\ncheck(c = d, no).\n")
    assert "Recuento: 2 de 3 correctas" in aur("", tmp_path / "homework.aur").out


CLAUSES = "resolvente(p(X) ∨ q(X), ¬p(f(X)) ∨ r(X))"


@pytest.mark.parametrize(
    ("operation", "answer", "mistakes"),
    [
        ("componer({X/f(Y)}, {Y/a, X/b})", "{Y/a, X/f(a)}", []),
        ("componer({X/f(Y)}, {Y/a, X/b})", "{X/b, Y/a}", ["wrong_order"]),
        ("aplicar({X/Y, Y/a}, p(X, Y))", "p(Y, a)", []),
        ("aplicar({X/a}, {p(X), p(a), q(X)})", "{q(a), p(a)}", []),
        ("mas_general({X/f(Y)}, {X/f(a), Y/a})", "{Y/a}", []),
        ("mas_general({X/f(Y)}, {X/f(a)})", "no", []),
        ("discordancia(p(f(X), a), p(f(b), c))", "{b, X}", []),
        ("discordancia(p(f(X), a), p(f(b), c))", "{a, c}", ["not_first"]),
        ("aparece(X, f(g(X)))", "si", []),
        ("aparece(X, f(g(X)))", "no", ["occurs_missed"]),
        ("parte_comun({f(X, a), f(Y, Z)})", "f(Y, Z)", []),
        ("multitermino({f(X, a), f(b, Y)})", "f(({X}, b), ({Y}, a))", []),
        (CLAUSES, "r(Z) ∨ q(f(Z))", []),
        (CLAUSES, "no", ["not_renamed"]),
        (CLAUSES, "q(X) ∨ r(Y)", ["not_applied"]),
        ("resolvente(p(X) ∨ q(X), ¬p(a) ∨ ¬q(a))", "□", ["two_pairs", "incomplete"]),
        ("resolvente(p(X) ∨ q(X), p(a) ∨ r)", "q(a) ∨ r", ["same_sign"]),
        ("resolvente(p(X) ∨ q(X) ∨ q(a), ¬p(Y))", "q(a)", ["factor_needed"]),
        ("rellenar(p(_, X) = p(Y, _), {X/a, Y/f(a)})", "f(X), a", []),
        ("rellenar(p(_, X) = p(Y, _), {X/a, Y/f(a)})", "p(f(a), X) = p(Y, a)", []),
        ("rellenar(p(_, X) = p(Y, _), {X/a, Y/f(a)})", "Y, a", ["other_unifier"]),
        ("p(X, Y, Z) = p(f(Y), a, W)", "{X/f(Y), Y/a, Z/b, W/b}", ["not_composed", "not_most_general"]),
    ],
)
def test_every_operation_is_graded(answers, operation, answer, mistakes):
    (found,) = answers(f"comprobar({operation}, {answer}).")
    assert found["mistakes"][-len(mistakes) :] == mistakes, found
    assert (found["result"] == "correct") == (not mistakes)
