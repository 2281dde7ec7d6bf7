"""Practice and marking of refutations and SLD trees."""

import pytest

from aur.terminal.desk import Desk

SET = "refutar(p(X) ; q(X), ~p(f(X)), ~q(f(a)))"
PROGRAM = "programa. p(a). p(b). q(b). r(X) :- p(X), q(X). fin_programa.\n"


@pytest.fixture
def practise(answers):
    return lambda mode, *replies: answers("\n".join([*replies, ""]), "--mode", mode)[0]["result"]


@pytest.mark.parametrize(
    ("mode", "replies"),
    [
        ("guided", ["1 2", "{X/f(X1)}", "q(f(Z))", "4 y 3", "Z = a", "[]"]),
        ("brief", ["3, 1", "p(f(a))", "2 4", "□"]),
        ("exam", ["p(f(a)), □"]),
        ("exam", ["4. p(f(a)) de 1 y 3", "□"]),
    ],
)
def test_any_valid_refutation_is_accepted(practise, mode, replies):
    found = practise(mode, f"practica({SET}).", *replies)
    assert (found["outcome"], found["attempts"], found["mistakes"]) == ("solved", len(replies), {})


@pytest.mark.parametrize(
    ("clauses", "replies", "kind"),
    [
        ("p(X) ; q(X, Y), ~p(a) ; r(Y)", ["1 2", "q(a, Y) ; r(Y)"], "not_renamed"),
        ("p(X) ; q(X), ~p(a) ; ~q(a)", ["1 2", "[]"], "two_pairs"),
        ("p(X) ; q(X), ~p(a), ~q(a)", ["1 2", "q(X)"], "not_applied"),
        ("p(X) ; q(X), p(a), ~q(a)", ["1 2"], "same_sign"),
        ("p(X) ; q(X) ; q(Z), ~p(Y), ~q(a)", ["1 2", "q(a)"], "factor_needed"),
        ("p(a), ~p(X)", ["no"], "gave_up"),
    ],
)
def test_the_classic_mistakes_are_named(practise, clauses, replies, kind):
    assert practise("brief", f"practica(refutar({clauses})).", *replies)["mistakes"] == {kind: 1}


def test_a_hint_goes_on_from_the_students_clauses(aur):
    out = aur(f"modo(breve). practica({SET}).\n1 3\np(f(a))\n?\n?\n?\n").out
    assert sorted(out.rpartition("Escribe ")[2].split()[:2]) == ["2", "4"]


@pytest.mark.parametrize(
    ("mode", "replies"),
    [
        (
            "guided",
            [
                "4",
                "{X1/X}",
                "p(X), q(X)",
                "2",
                "X/b",
                "q(b)",
                "3",
                "{}",
                "□",
                "1",
                "X/a",
                "?- q(a).",
                "ninguna",
                "X = b",
            ],
        ),
        ("brief", ["4", "p(Z), q(Z)", "1", "q(a)", "no", "2", "q(b)", "3", "[]", "{X/b}"]),
    ],
)
def test_the_student_builds_the_tree(practise, mode, replies):
    found = practise(mode, PROGRAM + "practica(resolver(r(X))).", *replies)
    assert (found["outcome"], found["attempts"], found["mistakes"]) == ("solved", len(replies), {})


def test_mistakes_in_a_tree_are_named(practise):
    replies = ["4", "q(X), p(X)", "p(X), q(X)", "ninguna", "1", "q(X)", "q(a)", "3"]
    found = practise("brief", PROGRAM + "practica(resolver(r(X))).", *replies)
    assert list(found["mistakes"]) == ["wrong_goal", "clash_false", "not_applied", "clash_missed"]


@pytest.mark.parametrize("kind", ["refutaciones", "consultas"])
@pytest.mark.parametrize("mode", ["guiado", "breve", "examen"])
@pytest.mark.parametrize("level", ["facil", "medio", "dificil"])
def test_the_third_hint_finishes_a_generated_exercise(aur, monkeypatch, kind, mode, level):
    def reply(desk, question):
        last = desk.console.out.getvalue().rpartition("Pista ")[2]
        return last.splitlines()[0].partition("Escribe ")[2] if last.startswith("3") and "Bien" not in last else "pista"

    monkeypatch.setattr(Desk, "_reply", reply)
    for seed in range(4):
        out = aur(f"practica({kind}, {level}, {mode}).", "--seed", seed, "--safe").out
        assert "a la vista. Errores: 0." in out and "No cuenta" not in out, out


def test_a_sheet_with_a_program_is_marked(aur, tmp_path):
    (tmp_path / "p.pl").write_text("%! p(?X) is nondet.\np(a). p(b).\nq(X, Y) :- p(X), p(Y), X \\= Y.\n")
    (tmp_path / "hoja.aur").write_text(f"programa('p.pl').\n?- q(X, Y).\n?- p(a).\n{SET}.\nrefutar(p, q).\n")
    assert aur("", tmp_path / "hoja.aur", "--versions", 1, "--output", tmp_path / "v").status == 0
    (tmp_path / "p.pl").unlink()
    (tmp_path / "a.txt").write_text(
        "1. X = a, Y = b ;\nX = b, Y = a.\n2. sí\n3.\n  4. q(f(Z))  (1, 2)\n  5. [] de 3 y 4\n4. satisfacible"
    )
    (tmp_path / "b.txt").write_text("1. {X/b, Y/a}, {X/a, Y/b}\n2. no\n3. q(a), []\n4. r")
    result = aur("", tmp_path / "v", "--mark", tmp_path / "a.txt", "--mark", tmp_path / "b.txt", "--format", "json")
    verdicts = [found["verdicts"] for found in result.answers]
    assert verdicts == [["correct"] * 4, ["answer_order", "incomplete", "other", "other"]], result.err


@pytest.mark.parametrize(
    ("statement", "verdict"),
    [
        ("refutar(p(X) ; q(X), ~p(a)), q(X)", "not_applied"),
        ("refutar(p ; q, ~p, ~q), [q, []]", "correct"),
        ("resolver(p(X)), X = a ; X = b ; false", "correct"),
        ("resolver(p(c)), fallo", "correct"),
    ],
)
def test_written_answers(answers, statement, verdict):
    assert answers(f"{PROGRAM}comprobar({statement}).")[0]["result"] == verdict


@pytest.mark.parametrize("mgu", ["{X/a, X1/a}", "{X/a, X1/a, _/[b]}"])
def test_an_anonymous_variable_may_be_left_out(practise, mgu):
    found = practise("guided", "programa. en(X, [X|_]). fin_programa. practica(resolver(en(X, [a, b]))).", "1", mgu)
    assert (found["attempts"], found["mistakes"]) == (2, {})
