"""Statements, answers and replies that have a second reading, which is not the one that people mean."""

import pytest

PROGRAM = "programa. m(a). m(b). k(b). fin_programa.\n"
CHAIN = "refutar(¬m(X) ∨ k(X), m(d), ¬k(d))"


def test_a_quantifier_widens_only_for_a_variable_that_would_be_free(answers):
    (bound,) = answers("∀X (∃X p(X) → q(X)), p(a) ⊨ q(b).")
    assert (bound["formulas"][0], bound["result"]) == ("∀X ((∃X p(X)) → q(X))", "valid")
    assert answers("∀X p(X) → q(X) ⊨ q(b).")[0]["formulas"] == ["∀X (p(X) → q(X))"]


def test_a_free_variable_that_looks_like_a_proper_name_gets_a_note_with_the_other_reading(answers):
    (note,) = answers("demostrar(vive(Ana) ⊨ vive(Luis))")[0]["notes"]
    assert "nombre propio" in note and "vive('Ana') ⊨ vive('Luis')" in note and "No válido" in note
    assert answers("demostrar(vive(X) ⊨ vive(Y1))")[0]["notes"] == []


@pytest.mark.parametrize(
    ("exercise", "working", "verdict"),
    [
        ("clausulas(r → q)", "q ∨ ∼r", "correct"),
        ("resolvente(¬p(X) ∨ q(X), p(a))", "∼q(a)", "other"),
        (CHAIN, "k(d) // nueva\n□", "correct"),
        ("clausulas(∀X (p(X) → q(X)))", "p(X) -> q(X)", "correct"),
        ("clausulas(∀X (p(X) → q(X)))", "q(X) -> p(X)", "wrong_law"),
        ("clausulas(p(a) ∨ q(a))", "p(a) ; q(a)", "correct"),
        ("skolem(∃Z alto(Z))", "alto(z)", "correct"),
        ("skolem(∃Z alto(Z))", "alto(Z)", "not_skolemised"),
        ("aparece(X, f(Y))", "X ∉ f(Y)", "correct"),
        ("p(X) = p(α)", "{X/\\alpha}", "correct"),
        ("resolvente(p(X) ∨ q(X), ¬p(a))", "q(a) + p(a)", "unread"),
        ("resolvente(p(X) ∨ q(X), ¬p(a))", "q(a)ç", "unread"),
        ("p(X) = p(g(a))", "{X/g + (a)}", "unread"),
        ("p(X) = p(g(a))", "{X/g(\\(a))}", "unread"),
        ("refutar(p ∨ q, ¬p, ¬q)", "(p ∨ q) + ¬p => q\nq + ¬q => □", "correct"),
        ("clausulas(p → q, q → r)", "¬p y q\n¬q y r", "other"),
        ("clausulas(p → q, q → r)", "- p v q\n- q v r", "unread"),
        ("clausulas(p ∨ q, q ∨ r)", "- p v q\n- q v r", "correct"),
        ("?- m(X), k(X)", "X = b", "correct"),
        ("← m(X), k(X)", "X = a", "wrong_answer"),
    ],
)
def test_an_answer(answers, exercise, working, verdict):
    assert answers(f"{PROGRAM}revisar({exercise}).\n{working}\nfin.")[-1]["result"] == verdict


@pytest.mark.parametrize("query", [":- m(X).", "← m(X).", "<- m(X).", "?- m(X)."])
def test_a_clause_with_no_head_is_a_query_after_a_program(answers, query):
    assert answers(PROGRAM + query)[-1]["result"] == [{"X": "a"}, {"X": "b"}]


@pytest.mark.parametrize("name", ["meta", "Meta", "goal", "demostrar", "entonces", "luego", "premisa"])
def test_a_word_that_may_announce_a_conclusion_is_a_proposition_in_a_list(answers, name):
    assert answers(f"refutar({name}, ¬{name}).")[0]["clauses"] == [name, f"¬{name}"]
    assert answers(f"refutar(\np\n{name}\n¬{name}\n).")[0]["clauses"] == ["p", name, f"¬{name}"]


def test_a_files_ending_may_be_in_capitals(aur, answers, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "F.PL").write_text("m(a).\n")
    (tmp_path / "C.TXT").write_text("X = c.\n")
    assert answers("cargar('F.PL').\n?- m(X).")[-1]["result"] == [{"X": "a"}]
    assert answers("cargar('C.TXT').")[-1]["mgu"] == {"X": "c"}
    assert answers("?- m(X).", "F.PL", "-")[-1]["result"] == [{"X": "a"}]


@pytest.mark.parametrize(
    ("exercise", "replies"),
    [
        ("aplicar({X/a, Y/b}, q(X, Y))", ["me sale q(a, b)"]),
        ("refutar(p, q, ¬p)", ["1 3", "no queda nada"]),
        ("?- k(a)", ["con ninguna, falla"]),
    ],
)
def test_a_short_reply_takes_the_words_of_an_answer(aur, exercise, replies):
    out = aur(f"{PROGRAM}modo(breve).\npractica({exercise}).\n" + "\n".join(replies)).out
    assert out.count("Bien.") == len(replies) and "No cuenta" not in out, out


def test_the_denied_conclusion_may_be_named(aur):
    assert "Bien." in aur("practica(demostrar(p ⊨ p)).\nla negación de la conclusión").out


def test_two_terms_are_no_yes(aur):
    assert "No cuenta" in aur("practica(p(Y) = p(a)).\nY, a").out


@pytest.fixture
def marked(answers, tmp_path):
    def run(sheet, text):
        (tmp_path / "sheet.aur").write_text(sheet, encoding="utf-8")
        (tmp_path / "ana.txt").write_text(text, encoding="utf-8")
        return next(
            each for each in answers("", tmp_path / "sheet.aur", "--mark", tmp_path / "ana.txt") if "verdicts" in each
        )

    return run


def test_the_clauses_that_a_line_cites_are_no_question_numbers(marked):
    sheet = "refutar(¬p(X) ∨ q(X), p(a), ¬q(X) ∨ r(X), ¬r(a), s).\n" + "X = a.\n" * 6
    proof = "1.\n(1)+(2) => q(a) (6)\n(6)+(3) => r(a) (7)\n(7)+(4) => □\n2. {X/a}\n"
    assert marked(sheet, proof)["verdicts"][:2] == ["correct", "correct"]


def test_a_countermodel_is_no_version(marked):
    text = "1. No se sigue.\nModelo: dominio {a, b}, p = {a}\n2. {X/a}\n"
    assert marked("demostrar(∃X p(X) ⊨ ∀X p(X)).\nX = a.\n", text)["verdicts"] == ["correct", "correct"]
