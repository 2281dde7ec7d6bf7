"""The page's requests, with no browser: what outlasts a reload, and what goes on beside an exercise."""

import json

import pytest

from tests.web.browsing import FIGURE, HOMEWORK
from tests.web.tapper import Visit, plain


def said(response):
    return json.dumps(response["items"], ensure_ascii=False)


def test_an_exercise_waits_while_the_student_solves_sets_and_downloads():
    visit = Visit(mode="guided")
    visit.feed("modo(breve). practica(1.6, 3).")
    visit.send("set", values={"notation": "X=t"})
    assert "{X = a}" in said(response := visit.feed("X = a")) and response["settings"]["mode"] == "brief"
    visit.send("export", ending="txt")
    assert list(visit.downloads) == ["unificacion.txt"] and visit.reply("hint")["open"]


@pytest.mark.parametrize("statement", ["practice", "seed(4). practice(rules)", "practice(arguments)", "learn(3)"])
def test_a_reload_brings_back_the_same_scene_and_keeps_nothing_twice(statement):
    visit = Visit(seed=7)
    visit.feed("practice(occurs(X, f(X))).\nno\nsí")
    scene = visit.feed(statement)["scene"]
    while True:
        again = Visit(visit.stored, seed=8)
        assert again.first["scene"] == scene and again.stored["progress.jsonl"] == visit.stored["progress.jsonl"]
        if not scene["open"] or len(scene["answers"]) > 5:
            break
        scene = visit.reply("skip" if scene["question"] else "next")


def test_a_reload_brings_back_the_log_the_settings_and_an_open_question():
    visit = Visit()
    items = [visit.feed(text)["items"] for text in ("generate(2)", "notation('t/X').", FIGURE, "f(x) = f(a)")]
    again = Visit(visit.stored, seed=2)
    assert [each["items"] for each in again.log] == items
    assert "{a/x}" in said(again.feed("sí")).replace("<i>", "").replace("</i>", "")


@pytest.mark.parametrize("damage", ["", "[]", '{"version": 2}', '{"version": 1, "episode": 3, "episodes": [4]}'])
def test_damaged_storage_costs_only_what_it_held(damage):
    visit = Visit({"activity.json": damage, "visit.json": damage})
    assert "scene" not in visit.first and "{X/a}" in said(visit.feed("X = a"))


def test_an_exercise_that_no_longer_replays_the_same_is_reported_lost():
    visit = Visit()
    visit.feed(f"practice({FIGURE})")
    visit.stored["activity.json"] = visit.stored["activity.json"].replace("p(Z, X)", "p(Z, b)")
    assert Visit(visit.stored).first["lost"]


def test_a_new_exercise_records_the_one_that_was_left():
    visit = Visit(mode="guided")
    visit.feed(f"practice({FIGURE})")
    visit.reply("sí")
    visit.feed("practice(X = a)")
    assert json.loads(visit.stored["progress.jsonl"])["outcome"] == "left"


def test_an_ending_tells_what_was_learnt_and_leads_to_the_lesson_on_a_mistake():
    visit = Visit()
    visit.feed("practice(occurs(X, f(X)))")
    visit.reply("no")
    scene = visit.reply("sí")
    assert "Has practicado: Occur check" in plain(scene["summary"])
    assert [key["label"] for key in scene["onward"]] == ["Otro ejercicio", "Lección 8: El occur check"]
    assert [(each["text"], each["response"]) for each in scene["answers"]] == [("no", "wrong"), ("sí", "right")]


def test_a_lesson_from_a_link_leaves_the_places_in_the_others():
    visit = Visit({"course.json": '{"version": 1, "places": {"terms": 1}}'})
    visit.feed("learn(2)", link=True)
    visit.reply("next")
    assert json.loads(visit.stored["course.json"])["places"] == {"terms": 1, "substitutions": 1}


def test_a_problem_typed_at_a_yes_or_no_question_is_not_lost():
    visit = Visit()
    visit.feed("p(x) = p(a)")
    assert "{X/b}" in said(visit.feed("q(X) = q(b)"))


def test_a_node_opens_its_unification_or_the_tree_inside_it():
    visit = Visit()
    visit.feed("refute(¬p(X), p(a)). ?- member(X, [a]).")
    assert visit.send("inside", picture=0, node=3)["inside"][0]["title"] == "p(X) = p(a)"
    assert 'data-inside="2"' in visit.send("inside", picture=1, node=1)["inside"][-1]["pictures"][0]


@pytest.mark.parametrize("statement", ["exercise(6)", "practice(6, 1)", "check(exercise(6, 1), no)", "review(6, 1)"])
def test_homework_is_not_solved(statement):
    visit = Visit()
    assert visit.send("open", files={"tarea.aur": HOMEWORK})["sheet"] == "tarea.aur"
    assert "es una tarea" in said(visit.feed(statement))
    right, wrong = (
        visit.send("check", sheet="tarea.aur", number=1, text=text)["pane"] for text in ("{X/a, Y/a}", "no")
    )
    assert right == wrong and "see" not in visit.send("contents")["sheets"][0]["questions"][0]


def test_the_pane_does_not_end_a_program_that_is_being_typed_in_the_box():
    visit = Visit()
    visit.feed("programa.")
    program = visit.feed("p(a).")["settings"]["program"]
    assert visit.send("program", text=program)["question"] is not None


def test_a_reload_does_not_draw_the_same_exercise_again():
    visit = Visit()
    visit.feed("X = a")
    first = visit.feed("practice(hard)")["scene"]
    assert Visit(visit.stored, seed=2).feed("practice(hard)")["scene"]["problem"] != first["problem"]


def test_a_working_with_lower_case_variables_is_not_judged_before_asking():
    visit, request = Visit(), {"statement": "p(x, f(y)) = p(g(y), f(a)).", "working": "{x/g(a), y/a}"}
    assert visit.send("review", **request)["pane"] == {"question": "¿Son variables las letras minúsculas como x, y?"}
    visit.send("set", values={"variables": "logic", "confirmed": True})
    assert [mark["status"] for mark in visit.send("review", **request)["pane"]["marks"]] == ["right"]


def test_handing_in_needs_a_name_and_tells_which_answers_cannot_be_read():
    visit = Visit()
    visit.send("open", files={"tarea.aur": HOMEWORK})
    keys = [each["statement"] for each in visit.send("contents")["sheets"][0]["questions"]]
    answers = dict(zip(keys, ["{X/a, Y/◌}", "{X/f(a), Y/a}", "q(a"], strict=True))
    visit.stored["answers.json"] = json.dumps({"version": 1, "answers": answers})
    assert "tu nombre" in said(visit.send("submit", sheet="tarea.aur", student=" ")) and not visit.downloads
    assert visit.send("submit", sheet="tarea.aur", student="Eva")["warning"].endswith(": 1, 3.")


def test_an_exercise_of_a_lesson_is_not_asked_again_once_it_is_done():
    visit = Visit()
    scene = visit.feed("learn(2)")["scene"]
    while not scene["question"]:
        scene = visit.reply("next")
    visit.reply("skip")
    assert "Ejercicio 2 de" in plain(visit.feed("learn(2)")["scene"]["remarks"])


def test_a_query_is_one_even_at_a_yes_or_no_question():
    visit = Visit(program="p(a).")
    assert visit.feed("f(x) = f(a)")["question"]["prompt"].endswith("como x?")
    assert "{X/a}" in said(visit.feed("p(X)", query=True))


def test_a_reply_that_is_not_understood_names_no_order():
    visit = Visit()
    visit.feed("practice(occurs(X, f(X)))")
    scene = visit.reply("progreso.")
    assert scene["response"] == "unread" and "van en «Resolver»" in plain(scene["feedback"])
