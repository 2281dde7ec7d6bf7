"""The page as a student uses it, in Chromium, on a phone unless a test says otherwise."""

import json
import re
import shutil
from pathlib import Path
from urllib.parse import urlencode

import pytest

from tests.web.browsing import DESKTOP, FIGURE, PHONE, control, enter, fits, idle, sees, stored, tap, tap_answer
from tests.web.tapper import OF_EVERY_KIND, Visit, answers_to, plain

pytestmark = pytest.mark.xdist_group("page")  # one worker downloads Pyodide and builds the site
REFUSE_STORAGE = "Storage.prototype.setItem = () => { throw new DOMException('full', 'QuotaExceededError'); }"


def follow(page, statement, **settings):
    """A link, in a page that is open."""
    page.goto(f"{page.url.partition('#')[0]}#{urlencode({'q': statement, 'algorithm': 'auto', **settings})}")
    page.wait_for_function("() => history.state")
    idle(page)


def answer_by_tapping(page, questions):
    for scene, answer in questions:
        assert " ".join(page.inner_text(".question").split()).replace(" ", "") == plain(scene["question"]).replace(
            " ", ""
        )
        assert page.locator("#check").is_disabled() and fits(page)
        assert page.input_value("#answer") == "" and tap_answer(page, scene["keypad"], answer) == page.input_value(
            "#answer"
        )
        tap(page, "Comprobar")
        page.locator(".feedback.right, .medal.won").first.wait_for()


# The first screen


def test_the_first_screen_needs_no_python_and_has_the_sheets_first(visit):
    page = visit(script="Worker = class { postMessage() {} terminate() {} }")
    text = page.inner_text("#home")
    wanted = [
        "Parcial de Lógica",
        "Tienes 50 minutos",
        "10 puntos",
        "Tarea 1",
        "Aprender",
        "Practicar",
        "Resolver mi",
        FIGURE,
    ]
    assert sorted(wanted, key=text.index) == wanted
    control(page, FIGURE).tap()
    sees(page, FIGURE)
    control(page, "Parar").tap()
    sees(page, "Se ha parado", "#error")


def test_the_language_is_the_browsers_until_the_student_chooses(visit):
    page = visit(locale="en-GB")
    sees(page, "Solve my problem", "#home")
    control(page, "Menu").tap()
    page.select_option("[name=lang]", "es")
    page.reload()
    sees(page, "Resolver mi problema", "#home")


def test_without_webassembly_it_says_so(visit):
    sees(visit(script="delete window.WebAssembly"), "WebAssembly", "#notice")


# Exercises and lessons


def test_an_exercise_of_every_kind_by_tapping_alone(visit):
    page = visit()
    for statement in OF_EVERY_KIND.values():
        follow(page, statement, mode="guided")
        answer_by_tapping(page, answers_to(statement, mode="guided"))
        sees(page, "¡Resuelto!", ".ending")
        assert page.locator("#done").evaluate("(bar) => bar.value") == 1


def test_a_lesson_by_tapping_alone_is_passed_on_the_map_and_travels_in_a_file(visit, answers, own_home):
    page, twin = visit(), Visit()
    tap(page, "Aprender", "nav")
    page.locator("#map button", has_text="Sustituciones").first.tap()
    idle(page)
    scene, known = twin.feed("learn(2)")["scene"], []
    while scene["open"]:
        if scene["question"]:
            ahead = Visit()
            ahead.feed("learn(2)")
            answer = plain([ahead.reply(each) for each in (*known, "skip")][-1]["feedback"]).partition(": ")[2]
            answer_by_tapping(page, [(scene, answer)])
        else:
            tap(page, answer := "Seguir")
        known.append(answer)
        scene = twin.reply(answer)
    for text in ("¡Lección superada!", "Has aprendido: Sustituciones", "Lección 3: Unificadores"):
        sees(page, text, "#activity")
    tap(page, "Ver mi progreso")
    assert page.locator("#map .passed b").all_inner_texts() == ["Sustituciones"]
    tap(page, "Menú")
    with page.expect_download() as saved:
        page.locator("#save").tap()
    saved.value.save_as(own_home / "progress.jsonl")
    assert answers("progreso.")[0]["result"]["lessons"] == ["substitutions"]
    other = visit()
    for news in ("3", "0"):
        other.set_input_files("#saved", own_home / "progress.jsonl")
        sees(other, f"Ejercicios nuevos: {news}", "#notice")
    enter(other, "progreso")
    sees(other, "Lecciones superadas: 1", "#standing")


def test_pieces_show_that_they_are_chosen_and_can_be_undone(visit):
    page = visit({"q": f"practica({FIGURE})", "mode": "guided"})
    for word, pressed in (("sí", ["sí"]), ("no", ["no"]), ("no", []), ("no", ["no"])):
        tap(page, word, "#asked")
        assert page.locator("[aria-pressed=true]:visible").all_inner_texts() == pressed
    tap(page, "Comprobar")
    page.locator(".tap").first.locator("text").nth(2).tap()
    page.locator(".tap").last.locator("button").nth(1).tap()
    tap(page, "Comprobar")
    page.locator(".question ~ .feedback.wrong").wait_for()
    page.locator(".tap").first.locator("button").nth(1).tap()
    assert page.input_value("#answer") == "{f(X), Z}"
    tap(page, "Deshacer")
    assert page.input_value("#answer") == "{f(X)}"
    tap(page, "Pista")
    hint, pinned = (page.locator(each).bounding_box() for each in (".hints", "#pinned"))
    assert pinned["y"] > 0 and pinned["y"] + pinned["height"] <= hint["y"] < page.locator("#reply").bounding_box()["y"]


def test_a_pasted_argument_is_one_statement(visit):
    page = visit()
    enter(page, "Premisas:\n1. p(a).\n2. ∀X (p(X) → q(X)).\nPor tanto, q(a).")
    sees(page, "Válido", "#results")
    assert "P2" in page.inner_text("#results") and "Prolog" not in page.inner_text("#results")


def test_a_reload_a_download_and_a_new_tab_all_keep_the_exercise(visit):
    page = visit()
    enter(page, "X = a")
    tap(page, "Practicar", "nav")
    tap(page, "Algoritmo de Robinson")
    for _ in range(2):  # no exercise that it draws is shorter
        tap(page, "Saltar")
    page.fill("#answer", "half a repl")
    before = page.text_content("#stage")
    page.reload()
    page.locator("#answer").wait_for()
    assert (page.text_content("#stage"), page.input_value("#answer")) == (before, "half a repl")
    tap(page, "Menú", "#bar")
    with page.expect_download() as exported:
        control(page, ".txt").tap()
    assert "X = a" in Path(exported.value.path()).read_text("utf-8")
    tap(page, "Menú", "#bar")
    page.go_back()
    page.locator("#menu").wait_for(state="hidden")
    assert page.text_content("#stage") == before and page.locator("#stage").is_visible()
    other = page.context.new_page()
    other.goto(page.url)
    tap(other, "Continuar")
    assert other.text_content("#stage") == before
    tap(page, "Salir; podrás continuar después")
    tap(page, "Resolver", "nav")
    sees(page, "{X/a}")


def test_storage_that_fails_is_reported_and_persistence_is_asked_for(visit, tmp_path):
    page = visit({"q": "practica(aparece(X, f(X)))"}, "navigator.storage.persist = async () => (window.asked = true)")
    tap(page, "sí")
    tap(page, "Comprobar")
    assert page.evaluate("() => asked")
    (tmp_path / "progress.jsonl").write_text(stored(page)["aur:progress.jsonl"])
    other = visit(script=REFUSE_STORAGE)
    sees(other, "no deja guardar tu trabajo", "#notice")
    idle(other)
    other.set_input_files("#saved", tmp_path / "progress.jsonl")
    sees(other, "se ha cargado, pero", "#notice")


def test_what_an_earlier_release_stored_and_linked_still_opens(visit):
    record = {"version": 1, "time": "2026-12-20T10:00:00Z", "exercise": "X = a", "source": "lesson terms final"}
    record |= {"method": "variables_of", "outcome": "solved", "attempts": 1, "hints": 0, "skipped": 0, "mistakes": {}}
    files = {
        "aur:progress.jsonl": json.dumps(record) + "\n",
        "aur:course.json": '{"version": 1, "places": {"substitutions": 1}}',
        "aur:/curso/settings.json": '{"version": 1, "notation": "t/X"}',
    }
    script = f"Object.assign(localStorage, {json.dumps(files)}); sessionStorage['aur:draft'] = 'f('"
    page = visit({"q": "?- p(X).", "lang": "es", "algorithm": "auto", "program": "p(b)."}, script)
    sees(page, "{b/X}")
    assert (page.input_value("#text"), page.input_value("#program textarea")) == ("f(", "p(b).")
    tap(page, "Aprender", "nav")
    assert page.locator("#map .passed").count() == 1
    tap(page, "Empezar")
    sees(page, "El error de siempre", "#asked")


# Solving


def test_a_trace_typed_while_loading_changes_one_picture_and_an_error_points_into_the_text(visit):
    page = visit()
    enter(page, FIGURE)
    page.fill("#text", "still typing")
    sees(page, "Unifican")
    assert page.input_value("#text") == "still typing"
    tap(page, "Paso a paso")
    page.locator("#signs").wait_for(state="hidden")
    box, seen = page.locator("article .pane"), []
    for _ in range(12):
        seen.append(("".join(box.locator("text").all_text_contents()), box.bounding_box()["y"]))
        page.keyboard.press("ArrowRight")
    assert len({place for _, place in seen}) == 1 and page.locator("article svg").count() == 2
    assert (sorted(seen[0][0]), sorted(seen[-1][0])) == (sorted("pfXapZX"), sorted("pfaapfaa"))
    enter(page, "p(X) = p(a))")
    page.locator("#error mark").wait_for()
    assert page.evaluate("() => [text.value, text.selectionStart]") == ["p(X) = p(a))", 11]
    enter(page, f"{'q' * 150}(. {'r' * 150}(a)). {'s' * 150}(a)). {'t' * 150}(a)).")
    idle(page)
    send = page.locator("#send").bounding_box()
    assert fits(page) and send["y"] + send["height"] <= PHONE["height"]


def test_a_program_has_its_errors_at_their_lines_and_its_tree_grows_zooms_and_opens(visit):
    page = visit()
    tap(page, "Resolver", "nav")
    tap(page, "Prolog")
    page.fill("#program textarea", "p(a).\np(b.\np(c).\nq(X, Y) :- p(X), p(Y).")
    enter(page, "q(X, Y)")
    sees(page, "Línea 2", "#program")
    nodes, pane = page.locator("[data-node]:visible"), page.locator("#log .pane")
    nodes.nth(7).wait_for()
    assert page.locator("#program .rows .wrong").all_inner_texts() == ["✗ 2"]
    overflows = "(pane) => pane.scrollWidth > pane.clientWidth || pane.scrollHeight > pane.clientHeight"
    assert not pane.evaluate(overflows)
    for _ in range(2):
        tap(page, "Acercar")
    assert pane.evaluate(overflows)
    tap(page, "Ver entero")
    page.locator("[data-node='2']").tap()
    sees(page, "p(a) = p(X)", "#inside")
    page.go_back()
    page.locator("#inside").wait_for(state="hidden")
    tap(page, "Paso a paso", "#log")
    for count in range(1, 4):
        tap(page, "Siguiente", "#log")
        assert nodes.count() == count
    other = visit()
    other.goto(page.url)
    sees(other, "{X/c, Y/c}")


def test_a_program_that_an_example_replaces_can_be_brought_back(visit):
    page = visit({"q": "?- mine(X).", "program": "mine(1)."})
    sees(page, "{X/1}")
    for name in ("aur: inicio", "?- abuelo(ana, Quien)", "Recuperar el programa anterior"):
        tap(page, name)
    assert page.input_value("#program textarea") == "mine(1)."


def test_a_tap_on_a_node_answers_a_question_about_nodes(visit):
    page = visit({"q": OF_EVERY_KIND["pruning"], "mode": "guided"})
    for number in (4, 6):
        page.locator(f"#pinned [data-node='{number}']").tap()
    assert (page.input_value("#answer"), page.locator("#pinned .now [data-node]").count()) == ("4, 6", 2)


def test_a_working_has_its_verdicts_at_its_lines_and_outlasts_a_reload(visit):
    page = visit()
    tap(page, "Resolver", "nav")
    tap(page, "Mis pasos")
    page.fill("#statement", "p(X, f(Y)) = p(a, f(X))")
    page.fill("#working textarea", "σ1 = {X/a}\nσ2 = {Y/b}\nEl umg es {X/a, Y/b}")
    page.reload()
    tap(page, "Revisar")
    assert page.locator("#working .rows div").all_inner_texts()[:4] == ["✓ 1", "✗ 2", "↳ 3", "4"]
    sees(page, "El primer error está en la línea 2", "#working")
    assert fits(page)


def test_the_examples_and_the_question_about_variables_follow_the_student(visit):
    page = visit()
    enter(page, "variables(logica).")
    sees(page, "variables: logica")
    tap(page, "aur: inicio")
    tap(page, "p(f(x), a) = p(z, x)")
    sees(page, "z/f(a)")
    other = visit()
    enter(other, "f(x) = f(a).")
    sees(other, "¿Son variables", "#question")
    enter(other, "g(Y) = g(b).\nZ = c.")
    for text in ("No unifican", "{Y/b}", "{Z/c}"):
        sees(other, text)


def test_a_link_stays_text_and_changes_nothing_stored(visit):
    statement = "'<img src=x onerror=alert(1)>' = X.\nsettings(save).\nexport('a.html').\npractice(a = b).\nno unifier"
    page = visit({"q": statement, "lang": "en", "notation": "<b>", "algorithm": "__proto__"})
    sees(page, "Exercise solved", "#asked")
    assert (page.locator("main img").count(), stored(page), page.locator("html").get_attribute("lang")) == (0, {}, "en")


def test_long_work_stops_with_its_queue_and_deep_input_is_refused_with_nothing_lost(visit):
    page = visit({"q": "notacion('t/X'). programa. n(0). n(s(X)) :- n(X). fin_programa. ?- n(X)."})
    sees(page, "es infinito")
    enter(page, "X = " + str([1] * 2000))
    sees(page, "no caben", "#error")
    enter(page, "generar(500, dificil, multiecuaciones)")
    enter(page, "coste(3)")
    page.locator("#stop").tap()
    sees(page, "Se ha parado", "#error")
    assert "generar" in page.input_value("#text") and "coste" in page.input_value("#text")
    enter(page, "?- n(s(0)), Z = fin.")
    sees(page, "{fin/Z}")
    assert page.locator("article").count() == 2
    enter(page, "programa. d(0, []). d(N, [a,a,a,a,a,a,a,a,a,a,a,a|T]) :- N > 0, M is N - 1, d(M, T). fin_programa.")
    enter(page, "?- d(320, L), fail.")  # a list that may be too deep for the runtime
    page.locator("#error .error, article:has-text('d(320')").first.wait_for()
    enter(page, "W = otra")
    sees(page, "{otra/W}")


def test_the_answers_are_the_command_lines_on_every_example(aur, visit, tmp_path):
    for path in (*Path("examples").rglob("*.aur"), *Path("examples").rglob("*.pl")):
        shutil.copy(path, tmp_path)
    names = sorted(path.name for path in tmp_path.glob("*.aur"))
    (tmp_path / "all.txt").write_text("".join(f"cargar('{name}').\n" for name in names) + "ultimo = ultimo.")
    page = visit(viewport=DESKTOP)
    page.set_input_files("#files", [path for path in tmp_path.iterdir() if path.suffix in (".aur", ".pl")])
    page.locator("article").first.wait_for(state="attached")
    idle(page)
    page.set_input_files("#files", tmp_path / "all.txt")
    sees(page, "ultimo = ultimo")
    control(page, "Menú").click()
    with page.expect_download() as exported:
        page.get_by_role("button", name=".json").click()
    theirs = aur("", tmp_path / "all.txt", "--format", "json").answers
    ours = [json.loads(line) for line in Path(exported.value.path()).read_text("utf-8").splitlines()]
    assert len(theirs) > 80 and ours[-len(theirs) :] == theirs


# Homework


def test_homework_is_answered_revised_handed_in_and_marked(aur, visit, host, tmp_path):
    page = visit()
    page.locator(".featured", has_text="Tarea 1").get_by_role("button").tap()
    assert page.locator("#sheet").get_by_role("button", name="solución").count() == 0
    for key in ("X", "a", "Y"):
        tap(page, key, "#sheet li")
    tap(page, "¿Se entiende?")
    sees(page, "No se entiende", "#sheet")
    page.reload()
    tap(page, "a", "#sheet li")
    page.locator("#sheet textarea").nth(1).fill("{X/f(Y), Y/a}")
    page.locator("#sheet textarea").nth(2).fill("1. ¬p(X) ∨ q(X)\n2. p(a)\n3. ¬q(a)\n4. q(a) de 1 y 2\n5. □ de 3 y 4")
    page.reload()
    page.fill("#student", "Ana Pérez")
    with page.expect_download() as handed:
        control(page, "Entregar").tap()
    handed.value.save_as(tmp_path / "class" / handed.value.suggested_filename)
    marks = aur("", host[0].parent / "tarea.aur", "--mark", tmp_path / "class", "--format", "json").answers[0]
    assert (marks["student"], marks["score"], marks["out_of"]) == ("Ana Pérez", 5, 6)
    enter(page, "ejercicio(7, 1)")
    sees(page, "es una tarea", "#error")


def open_the_homework(page):
    page.locator(".featured", has_text="Tarea 1").get_by_role("button").tap()
    return page.locator("#sheet textarea")


def test_two_tabs_show_and_hand_in_the_same_answers_until_they_are_cleared(visit, host):
    undated = json.dumps({"version": 1, "answers": {"componer({X/f(Y)}, {Y/a})": "from version 1"}})
    page = visit(script=f"localStorage['aur:/curso/answers.json'] ??= {json.dumps(undated)}")
    boxes = open_the_homework(page)
    page.fill("#student", "Ana")
    (other := page.context.new_page()).goto(host[1])
    others = open_the_homework(other)
    boxes.nth(0).fill("first")
    others.nth(0).fill("second")
    boxes.nth(2).fill("third")
    with other.expect_download() as handed:
        control(other, "Entregar").tap()
    text = Path(handed.value.path()).read_text("utf-8")
    assert (handed.value.suggested_filename, re.findall("(?m)^    (.*)", text)) == (
        "Ana.txt",
        expected := ["second", "from version 1", "third"],
    )
    assert [[box.input_value() for box in each.all()] for each in (boxes, others)] == [expected] * 2
    tap(page, "Borrar mis respuestas de este navegador")
    tap(page, "Sí, borrarlas")
    page.reload()
    assert [box.input_value() for box in (*boxes.all(), page.locator("#student"))] == [""] * 4
    assert not re.search("Ana|second|third|from version", json.dumps(stored(page)))


@pytest.mark.parametrize("way_back", ["no", "Deshacer", "Recuperar lo que había"])
def test_a_key_that_replaces_a_typed_answer_can_be_undone_even_after_a_reload(visit, way_back):
    page = visit()
    box = open_the_homework(page).first
    box.fill("umg = {X/a, Y/a}")
    for name in ("{}", "no"):
        control(page, name, "#sheet li").tap()
    assert box.input_value() == "no"
    page.reload()
    control(page, way_back, "#sheet li").tap()
    page.reload()
    assert box.input_value() == "umg = {X/a, Y/a}"


def test_a_sheet_that_is_not_homework_checks_and_solves(visit):
    page = visit()
    tap(page, "Abrir la hoja")
    second = page.locator("#sheet li").nth(1)
    for name in ("no", "Comprobar"):
        second.get_by_role("button", name=name, exact=True).tap()
    sees(page, "Correcto", "#sheet")
    second.get_by_role("button", name="Ver la solución").tap()
    sees(page, "No unifican")


# Every screen


@pytest.mark.parametrize(("scheme", "size"), [("light", PHONE), ("dark", DESKTOP)])
def test_axe_finds_nothing_serious(visit, from_npm, scheme, size):
    page = visit(script=from_npm("axe-core@4.14.1", "axe.min.js"), color_scheme=scheme, viewport=size)

    def serious():
        found = page.evaluate("() => axe.run()")["violations"]
        return [(v["id"], v["nodes"][0]["html"]) for v in found if v["impact"] in ("serious", "critical")]

    assert not serious()
    for name in ("Abrir la hoja", "Aprender", "Practicar", "Resolver", "Mis pasos", "Problema"):
        tap(page, name)
        assert not serious(), name
    for statement in (FIGURE, "comparar(p(X, f(X)) = p(Y, Y))", "X = f(X)", "coste(12)", "f(("):
        enter(page, statement)
    tap(page, "Paso a paso")
    assert not serious()
    for name in ("aur: inicio", "?- abuelo(ana, Quien)", "(0) abuelo(ana, Quien)", "Cerrar", "Menú", "Cerrar"):
        tap(page, name)
        assert not serious(), name
    follow(page, f"practica({FIGURE})", mode="guided")
    for name in ("sí", "Comprobar", "Pista", "no", "Comprobar", "Saltar", "Saltar", "Saltar", "Saltar", "Solución"):
        tap(page, name)
        assert not serious(), name
    follow(page, "aprender(22)")
    assert not serious()
