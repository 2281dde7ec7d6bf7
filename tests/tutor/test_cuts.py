"""What a cut prunes: the answer, the judging of a student's, and its practice."""

import re
from random import Random

import pytest

from tests.algorithms.programs import random_program

PROGRAM = "programa. p(a). p(b). p(c). q(b). q(c). r(X) :- p(X), q(X), !. r(d). fin_programa.\n"
FACTORIAL = "programa. f(0, 1) :- !. f(N, F) :- M is N - 1, f(M, G), F is N * G. fin_programa.\n"


def test_the_branches_and_the_answers(answers):
    assert answers(PROGRAM + "poda(r(Y)).")[-1]["result"] == {
        "clause": 6,
        "branches": [6, 9],
        "lost": [{"Y": "c"}, {"Y": "d"}],
        "kept": [{"Y": "b"}],
    }
    assert answers("poda(member(X, [a, b, c]), !).")[-1]["result"]["branches"] == [3, 5]


def test_kept_and_lost_are_the_answers_with_and_without_the_cut(answers):
    random, with_losses = Random(22), 0
    for _ in range(150):
        program = re.sub(r"!", "true", random_program(random))
        rule = f"r(A, B) :- {random.choice(['p1(A, C), {}, p0(C, B)', 'p2(A, B), {}'])}.\nr(z, z).\n"
        with_cut, without = (f"programa.\n{program}{rule.format(goal)}fin_programa.\n" for goal in ("!", "true"))
        found = answers(with_cut + "poda(p0(A, _), r(A, B)).")[-1]
        if found.get("complete"):
            kept, every = (answers(text + "?- p0(A, _), r(A, B).")[-1]["result"] for text in (with_cut, without))
            assert found["result"]["kept"] == kept
            assert sorted(map(str, kept + found["result"]["lost"])) == sorted(map(str, every))
            with_losses += bool(found["result"]["lost"])
    assert with_losses > 40


def test_a_cut_that_stops_a_loop(aur, answers):
    assert "Sin el corte, la rama del nodo 11 es infinita" in aur(FACTORIAL + "poda(f(1, X)).").out
    assert answers(FACTORIAL + "comprobar(poda(f(1, X)), 6).")[-1]["result"] == "correct"


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("poda(p(X))", "ninguna cláusula con un corte"),
        ("poda(r(X), !)", "cláusulas 0, 6"),
        ("poda(r(X), 2)", "no tiene ningún corte"),
        ("poda(findall(X, r(X), L))", "dentro de una llamada"),
        ("poda(r(X), nada)", "acabar sin errores"),
    ],
)
def test_what_has_no_such_answer_says_why(aur, statement, words):
    assert words in aur(f"{PROGRAM}{statement}.").err


def test_a_cut_whose_absence_takes_answers_away_is_told_and_not_asked(aur):
    program = "programa. p(a) :- !, fail. p(a). fin_programa.\n"
    assert "también faltan respuestas" in aur(program + "poda(\\+ p(a)).").out
    assert "no puede ser un ejercicio" in aur(program + "practica(poda(\\+ p(a))).").err


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("6, 9, {Y/c}, {Y/d}", "correct"),
        ("(6) y (9). Se pierden Y = d e Y = c", "correct"),
        ("Ramas: 6, 7, 8, 9\nRespuestas: Y = c ; Y = d", "correct"),
        ("8 y 9; {Y/c} {Y/d}", "correct"),
        ("El corte de la cláusula 6 poda 6 y 9. Se pierden Y=c, Y=d y queda Y=b", "correct"),
        ("Quedan podadas la 6 y la 9, con Y = c e Y = d", "correct"),
        ("1) Branches 6 and 9\n2) We lose Y = c and Y = d", "correct"),
        ("9, {Y/d}", "wrong_pruning"),
        ("2, 6, 9, {Y/c}, {Y/d}", "wrong_pruning"),
        ("6, 9, {Y/b}, {Y/c}, {Y/d}", "wrong_pruning"),
        ("ninguna", "wrong_pruning"),
        ("6, 9, {Y/c}", "incomplete"),
        ("6, 9", "incomplete"),
        ("la cláusula 7 y la cláusula 3", "unread"),
        ("desde la 6 hasta el final", "unread"),
        ("6, 90", "unread"),
        ("no sé", "unread"),
        ("[6, 9]. Se pierden 2 respuestas: Y = c, Y = d", "correct"),
        ("Poda 6 y 9, pero no 3. Se pierde Y = c e Y = d", "correct"),
        ("No se podan ni 6 ni 9, {Y/c}, {Y/d}", "unread"),
        ("la 6 pero no la 9; Y = c, Y = d", "unread"),
        ("todas menos 6 y 9; Y = c, Y = d", "unread"),
        ("Quedan 6 y 9; Y = c, Y = d", "unread"),
        ("6 o 9; Y = c, Y = d", "unread"),
        ("6, 9; no se pierde Y = c ni Y = d", "unread"),
        ("6, 9, {X/c}, {X/d}", "unread"),
        ("No se poda ninguna rama", "wrong_pruning"),
    ],
)
def test_a_written_answer(answers, text, verdict):
    assert answers(f"{PROGRAM}revisar(poda(r(Y))).\n{text}\nfin.")[-1]["result"] == verdict


def test_practice_asks_for_the_branches_and_then_the_answers_and_gives_neither_away(aur):
    out = aur(PROGRAM + "practica(poda(r(Y))).\n2\n9\n6 y 9\n8\nY = b\nY = c, Y = d\n").out
    assert "poda aquí" not in out
    told = ("ya ha pasado por el nodo 2", "Falta alguna rama", "como Y = valor", "no se pierde", "resuelto")
    assert all(words in out for words in told)


@pytest.mark.parametrize("level", ["facil", "medio", "dificil"])
def test_every_generated_cut_prunes_something(answers, level):
    (batch,) = answers(f"generar(12, {level}, cortes).", "--seed", "1")
    found = answers("".join(f"{statement}.\n" for statement in batch["settings"] + batch["result"]))
    assert [bool(each["result"]["branches"]) and each["complete"] for each in found] == [True] * 12
