"""`revisar`: each line of a working gets a status, and one slip is one mistake."""

import json

import pytest

from aur.web.page import Page

PAIR = "p(X, f(Y), Z) = p(a, f(X), g(Y))"
RIGHT = ["D0 = {X, a}", "σ1 = {X/a}", "D1 = {Y, a}", "σ2 = {Y/a}", "σ3 = {Z/g(a)}", "umg = {X/a, Y/a, Z/g(a)}"]
SLIPPED = ["σ1 = {X/a}", "σ2 = {Y/b}", "σ3 = {Z/g(b)}", "umg = {X/a, Y/b, Z/g(b)}"]
SYSTEM = "f(X, b) = f(a, Y), Z = g(X)"
CLAUSES = "refutar(p(a), ¬p(X) ∨ q(X), ¬q(Y) ∨ r(Y), ¬r(a))"
RESOLVENT = "resolvente(p(X) ∨ q(X), ¬p(f(X)) ∨ r(X))"


def script(problem, lines, end="fin."):
    return "\n".join([f"revisar({problem}).", *lines, end]) + "\n"


def statuses(found):
    return [line["status"] for line in found["lines"]]


@pytest.fixture
def review(answers):
    def run(problem, *lines):
        (found,) = answers(script(problem, lines))
        return found

    return run


@pytest.mark.parametrize(
    ("problem", "lines"),
    [
        (PAIR, RIGHT),
        (PAIR, ["σ1 = {Z/g(Y)}", "σ2 = {Y/X}", "σ3 = {X/a}", "umg = {Z/g(a), Y/a, X/a}"]),
        (PAIR, ["σ1 = {X/a}", "p(a, f(Y), Z) = p(a, f(a), g(Y))", "umg = {X/a, Y/a, Z/g(a)}"]),
        ("p(X, X) = p(Y, b)", ["σ1 = {X/Y}", "σ2 = {Y/b}", "umg = {X/b, Y/b}"]),
        ("p(X, X) = p(Y, b)", ["σ1 = {Y/X}", "σ2 = {X/b}", "umg = {X/b, Y/b}"]),
        ("p(X, X) = p(a, b)", ["σ1 = {X/a}", "D1 = {a, b}", "No unifican: choque"]),
        ("p(X, X) = p(Y, g(Y))", ["σ1 = {X/Y}", "Y aparece en g(Y)", "No unifican"]),
        ("{q(X, b), q(a, Y), q(Z, Y)}", ["D0 = {X, a, Z}", "σ1 = {X/a}", "σ2 = {Z/a}", "umg = {X/a, Z/a, Y/b}"]),
        (SYSTEM, ["{X = a, b = Y, Z = g(X)}", "{X = a, Y = b, Z = g(X)}", "{X = a, Y = b, Z = g(a)}"]),
        (RESOLVENT, ["Renombro: ¬p(f(Y)) ∨ r(Y)", "σ = {X/f(Y)}", "Resolvente: q(f(Y)) ∨ r(Y)"]),
        (CLAUSES, ["5. q(a) de 1 y 2 con {X/a}", "6. r(a) de 5 y 3 con {Y/a}", "7. □ de 6 y 4"]),
        (CLAUSES, ["5. ¬q(a) de 3 y 4", "6. ¬p(a) de 5 y 2", "7. □ de 1 y 6"]),
    ],
)
def test_any_valid_order_and_choice_is_right(review, problem, lines):
    found = review(problem, *lines)
    assert (found["result"], found["first_mistake"]) == ("correct", None)
    assert found["lines"] == [{"n": n, "status": "right"} for n in range(1, len(lines) + 1)]


def test_what_comes_after_a_slip_follows_from_it(review):
    found = review(PAIR, *SLIPPED)
    assert statuses(found) == ["right", "wrong", "follows", "follows"]
    assert (found["result"], found["first_mistake"]) == ("not_unifier", 2)
    assert [line["n"] for line in found["lines"] if "mistakes" in line] == [2]


def test_a_second_slip_is_a_second_mistake(review):
    found = review(PAIR, "σ1 = {X/a}", "σ2 = {Y/b}", "σ3 = {Z/f(b)}", "umg = {X/a, Y/b, Z/f(b)}")
    assert statuses(found) == ["right", "wrong", "wrong", "follows"]
    assert found["first_mistake"] == 2


@pytest.mark.parametrize(
    ("problem", "lines", "number", "mistake"),
    [
        (PAIR, SLIPPED, 2, "does_not_follow"),
        (PAIR, ["σ1 = {X/a}", "σ2 = {Y/a}", "umg = {X/a, Y/a, Z/g(Y)}"], 3, "not_composed"),
        ("p(X, X) = p(Y, g(Y))", ["σ1 = {X/Y}", "σ2 = {Y/g(Y)}", "umg = {X/g(Y), Y/g(Y)}"], 2, "occurs_missed"),
        (CLAUSES, ["5. q(a) de 1 y 2", "6. r(a) de 1 y 4", "7. □ de 6 y 4"], 2, "wrong_parents"),
        (CLAUSES, ["5. q(X) de 1 y 2", "6. r(X) de 5 y 3", "7. □ de 6 y 4"], 1, "not_applied"),
    ],
)
def test_the_one_wrong_line_is_found_and_its_mistake_named(review, problem, lines, number, mistake):
    found = review(problem, *lines)
    (wrong,) = [line for line in found["lines"] if line["status"] == "wrong"]
    assert (found["first_mistake"], wrong["n"], wrong["mistakes"]) == (number, number, [mistake])


@pytest.mark.parametrize(
    ("problem", "lines", "number"),
    [
        (PAIR, ["D0 = {X, b}", "umg = {X/a, Y/a, Z/g(a)}"], 1),
        ("p(X, X) = p(a, b)", ["σ1 = {X/a}", "No unifican por el test de ocurrencia"], 2),
    ],
)
def test_a_right_result_keeps_its_verdict_after_a_wrong_line_or_reason(review, problem, lines, number):
    found = review(problem, *lines)
    assert (found["result"], found["first_mistake"]) == ("correct", number)


def test_prose_and_greetings_are_passed_over(review):
    found = review(PAIR, "Buenos días, profesora.", "σ1 = {X/a}", "Sigo como en clase.", RIGHT[-1], "Gracias")
    assert statuses(found) == ["unread", "right", "unread", "right", "unread"]
    assert (found["result"], found["first_mistake"]) == ("correct", None)


def test_a_broken_formula_costs_only_its_line(review):
    found = review(PAIR, "σ1 = {X/}", "σ2 = {Y/X}", RIGHT[-1])
    assert statuses(found) == ["unread", "right", "right"]
    assert found["result"] == "correct"


@pytest.mark.parametrize("lines", [[], [""], ["   ", ""], ["Hola"], ["D0 = {X, a}"]])
def test_a_working_with_no_result_is_unread(review, lines):
    found = review(PAIR, *lines)
    assert (found["result"], found["mistakes"], found["first_mistake"]) == ("unread", [], None)
    assert found["evidence"]["message"]


@pytest.mark.parametrize(
    ("lang", "rows", "sentence"),
    [
        ("es", ["1 bien", "2 MAL", "3 sigue", "4 sigue"], "El primer error está en la línea 2."),
        ("en", ["1 right", "2 WRONG", "3 follows", "4 follows"], "The first mistake is in line 2."),
    ],
)
def test_the_text_shows_each_line_with_its_status(aur, lang, rows, sentence):
    result = aur(script(PAIR, SLIPPED), "--lang", lang)
    shown = [" ".join(line.split()) for line in result.out.splitlines()]
    assert all(f"{row} {line}" in shown for row, line in zip(rows, SLIPPED, strict=True)), result.out
    assert sentence in shown
    assert (result.status, result.err) == (0, "")


def test_it_may_all_be_in_english(answers):
    text = "review(p(X, X) = p(a, b)).\nFirst I get {X/a}\nThey do not unify because a and b clash\nend.\n"
    (found,) = answers(text)
    assert (found["result"], statuses(found)) == ("correct", ["right", "right"])


@pytest.mark.parametrize("end", ["fin.", "fin", "end.", "  FIN. "])
def test_the_statements_after_its_end_run(answers, end):
    found = answers(script(PAIR, RIGHT, end) + script(PAIR, SLIPPED, end))
    assert [each["first_mistake"] for each in found] == [None, 2]


def test_the_end_of_the_input_ends_it(aur):
    result = aur(script(PAIR, SLIPPED, end="").rstrip(), "--format", "json")
    assert (result.status, statuses(result.answers[0])) == (0, ["right", "wrong", "follows", "follows"])


def test_an_empty_line_in_a_pipe_does_not_end_it(review):
    assert review(PAIR, "σ1 = {X/a}", "", RIGHT[-1])["result"] == "correct"


def test_in_a_file_it_ends_with_the_file_at_the_latest(aur, tmp_path):
    (tmp_path / "uno.aur").write_text(script(PAIR, RIGHT) + script(PAIR, SLIPPED, end=""), encoding="utf-8")
    (tmp_path / "dos.aur").write_text("comprobar(X = a, {X/a}).\n")
    result = aur("", tmp_path / "uno.aur", tmp_path / "dos.aur", "--format", "json")
    assert [each["result"] for each in result.answers] == ["correct", "not_unifier", "correct"]


def test_the_lines_of_an_unreadable_exercise_are_not_run_as_statements(aur):
    result = aur(script("componer(a)", ["X = a."]) + "comprobar(Y = b, {Y/b}).\n", "--format", "json")
    assert [each["status"] for each in result.answers] == ["error", "ok"]
    assert result.status == 1


@pytest.mark.parametrize(("name", "suffix"), [("html", "html"), ("latex", "tex"), ("markdown", "md")])
def test_documents_hold_the_review(aur, tmp_path, monkeypatch, name, suffix):
    monkeypatch.chdir(tmp_path)
    printed = aur(script(PAIR, SLIPPED), "--format", name)
    exported = aur(script(PAIR, SLIPPED) + f"exportar('revision.{suffix}').\n")
    assert (printed.status, exported.status) == (0, 0)
    for document in (printed.out, (tmp_path / f"revision.{suffix}").read_text(encoding="utf-8")):
        assert all(words in document for words in ("MAL", "sigue", "El primer error"))


@pytest.mark.parametrize(("name", "raw"), [("html", "<b>nota</b>"), ("latex", r"\textbf{nota}")])
def test_a_students_prose_is_not_markup(aur, name, raw):
    document = aur(script(PAIR, [f"una {raw}", *RIGHT]), "--format", name).out
    assert "nota" in document
    assert raw not in document


def feed(page, text):
    return json.loads(page.handle(json.dumps({"op": "feed", "text": text})))


def verdict_shown(response):
    (answer,) = [item for item in response["items"] if item["kind"] == "answer"]
    return "".join(step["html"] for step in answer["steps"])


@pytest.mark.parametrize("end", ["fin.", ""])
def test_the_page_takes_a_line_at_a_time(end):
    page = Page()
    for number, line in enumerate([f"revisar({PAIR}).", *SLIPPED], 1):
        assert feed(page, line)["question"]["prompt"].strip() == f"{number}>"
    response = feed(page, end)
    assert response["question"] is None
    assert "El primer error está en la línea 2." in verdict_shown(response)


def test_the_page_takes_it_all_in_one_paste():
    response = feed(Page(), script(PAIR, SLIPPED))
    assert response["question"] is None
    assert "El primer error está en la línea 2." in verdict_shown(response)


def test_the_page_goes_on_after_a_paste_with_no_end():
    page = Page()
    assert feed(page, "\n".join([f"revisar({PAIR}).", *SLIPPED[:2]]))["question"]["prompt"].strip() == "3>"
    assert "El primer error está en la línea 2." in verdict_shown(feed(page, "\n".join([*SLIPPED[2:], "fin."])))


FAMILY = "programa. p(a, b). p(b, c). p(b, d). g(X, Z) :- p(X, Y), p(Y, Z). fin_programa.\n"


@pytest.mark.parametrize("title", ["Solución:", "Mi respuesta es la siguiente:"])
def test_a_title_is_not_the_heading_of_the_first_step(review, title):
    assert review(PAIR, title, "σ1 = {X/a}", "σ2 = {Y/a}", "umg = {Z/g(a)}")["result"] == "not_unifier"
    assert review("p(X, X) = p(a, b)", title, "{X/a}", "No unifican")["result"] == "correct"


def test_a_binding_may_be_worked_out_in_a_chain(review):
    assert review(PAIR, "X = a", "Y = X = a", "Z = g(Y) = g(a)")["result"] == "correct"


@pytest.mark.parametrize("text", ['X = ""', "''", 'p("")'])
def test_an_empty_name_is_no_fault(review, text):
    assert review("X = a", text)["result"] not in ("correct", None)


def test_too_many_formulas_are_unread(review):
    assert review(RESOLVENT, *["q(a)"] * 201)["result"] == "unread"


def test_nothing_follows_from_wrongly_cited_parents(review):
    found = review(CLAUSES, "5. q(a) de 1 y 3", "6. r(a) de 3 y 5", "7. □ de 1 y 2")
    assert (found["result"], statuses(found)) == ("correct", ["wrong", "right", "wrong"])


def test_the_exam_remarks_on_wrongly_cited_parents(aur):
    assert "pero no de 1 y 3" in aur(f"modo(examen). practica({CLAUSES}).\nq(a) de 1 y 3\nfin.\n").out


@pytest.mark.parametrize(
    ("lines", "wrong"),
    [
        (["p(a, Y), p(Y, W)", "p(b, W) {Y/b}", "W = c", "W = d"], None),
        (["p(a, Y), p(Y, W)", "p(b, W) {Y/c}", "W = c", "W = d"], 2),
        (["p(b, W)", "□ {W/a}", "□ {W/d}"], 2),
    ],
)
def test_the_unifiers_beside_goals_are_checked(answers, lines, wrong):
    assert answers(FAMILY + script("resolver(g(a, W))", lines))[-1]["first_mistake"] == wrong


def test_a_remark_on_a_failed_branch_takes_back_no_answer(answers):
    found = answers(FAMILY + script("resolver(g(a, W))", ["W = c; W = d (con a falla p(a, a))"]))[-1]
    assert found["result"] == "correct"


@pytest.mark.parametrize("negation", ["¬r(a)", "~r(a)", "-r(a)", "!r(a)", "\\+ r(a)", "not r(a)", "not(r(a))"])
@pytest.mark.parametrize("disjunction", ["∨", "v", "|", "\\/"])
def test_every_spelling_of_a_clause(review, negation, disjunction):
    assert review("resolvente(p(X) ∨ q(X), ¬p(a) ∨ ¬r(a))", f"q(a) {disjunction} {negation}")["result"] == "correct"


@pytest.mark.parametrize("problem", ["resolvente(p(a), ¬p(b))", "refutar(p(a), ¬p(b))"])
def test_a_lone_falsum_may_mean_that_it_fails(review, problem):
    assert review(problem, "⊥")["result"] == "unread"


@pytest.mark.parametrize(
    "lines",
    [
        ["r(a) :- q(a), s", "r(a) :- s", "r(a)", "□"],
        ["5. r(a) ← q(a), s   de 1 y 2", "6. r(a) ← s", "7. r(a)", "8. □"],
        [":- p(a), q(a), s", "← q(a), s", ":- s", "□"],
        ["6. r(a) ∨ ¬q(a) ∨ ¬s ← 1, 2", "7. r(a) ∨ ¬s <- C6, C3", "r(a)", "□"],
        ["q(a) ∧ s -> r(a)", "s -> r(a)", "r(a)", "□"],
        ["r(a) ∨ ¬q(a) ∨ ¬s, s => r(a), r(a), □"],
        ["r(a) ∨ ¬q(a) ∨ ¬s", "- s ∨ r(a)", "r(a)", "□"],
        ["r(a) ∨ ¬q(a) ∨ ¬s -> r(a) ∨ ¬s -> r(a) -> □"],
    ],
)
def test_a_derived_clause_may_be_written_as_an_implication(review, lines):
    found = review("refutar(r(X) ∨ ¬p(X) ∨ ¬q(X) ∨ ¬s, p(a), q(a), s, ¬r(a))", *lines)
    assert (found["result"], found["first_mistake"]) == ("correct", None)


@pytest.mark.parametrize("clause", ["r(a) :- q(a), s", "r(a) ← q(a), s", "q(a) ∧ s -> r(a)"])
def test_so_may_a_resolvent(review, clause):
    found = review("resolvente(r(X) ∨ ¬p(X) ∨ ¬q(X) ∨ ¬s, p(a))", "σ = {X/a}", f"El resolvente es {clause}")
    assert found["result"] == "correct"


@pytest.mark.parametrize("term", ["a mod b", "1e3", "-1", "no", "nil", "umg", "'Juan Pérez'", "si(a)"])
def test_a_term_may_look_like_words(answers, term):
    program = f"programa. v({term}). fin_programa.\n"
    assert answers(program + script("resolver(v(X))", [f"X = {term}"]))[-1]["result"] == "correct"
