"""Every question can be answered with its keys, which give nothing away."""

import re

import pytest

from aur.base.settings import Settings
from aur.tutor import course
from aur.tutor.kinds.registry import KINDS, PRACTISED
from tests.web.tapper import OF_EVERY_KIND, Visit, answers_to, every_key, plain, taps_for

OF_THE_TERMINAL = re.compile(
    r"\bIntro\b|\bEnter\b|Sigma\d|aur>|\b(pista|hint)\. (saltar|skip|si|if)|\b(solucion|ayuda|help)\."
    r"|\b(practica|aprender|practice|learn|modo|abrir)\(|\b(aprender|progreso|progress)\. |escribe pasos|, o pista"
)
CONVENTIONS = [
    ("easy", {}),
    ("medium", {"variables": "logic", "notation": "t/X"}),
    ("hard", {"notation": "(t,X)", "lang": "en"}),
]


def all_it_says(scene):
    parts = ("problem", "state", "feedback", "notices", "remarks", "question", "hints", "summary", "prompt")
    return " ".join(plain(scene[part]) for part in parts)


def tap_through(statement, **settings):
    visit = Visit(**settings)
    scene = visit.feed(statement)["scene"]
    done = -1
    for _, answer in answers_to(statement, **settings):
        assert done < (done := scene["done"]) < 1
        assert not OF_THE_TERMINAL.search(all_it_says(scene))
        found = taps_for(scene["keypad"], answer)
        assert found, (plain(scene["question"]), answer)
        scene = visit.reply(found[1])
        assert scene["response"] == "right", (found[1], plain(scene["feedback"]))
    assert (scene["outcome"], scene["done"]) == ("solved", 1)
    assert not OF_THE_TERMINAL.search(all_it_says(scene))


@pytest.mark.parametrize("mode", ["guided", "brief", "exam"])
@pytest.mark.parametrize("topic", PRACTISED)
def test_generated_exercises(topic, mode):
    for seed, (level, settings) in enumerate(CONVENTIONS):
        tap_through(f"practice({topic}, {level})", mode=mode, seed=seed, **settings)


@pytest.mark.parametrize("mode", ["guided", "brief", "exam"])
@pytest.mark.parametrize("kind", KINDS)
def test_an_exercise_of_every_kind(kind, mode):
    tap_through(OF_EVERY_KIND[kind], mode=mode)


def test_a_query_with_lists_and_arithmetic():
    program = "program. n([], 0). n([_|T], N) :- n(T, M), N is M + 6. end_program."
    for mode in ("guided", "exam"):
        tap_through(f"{program} practice(solve(n([a, b], N))).", mode=mode)
    labels = {
        key["label"]
        for key in answers_to(f"{program} practice(solve(n([a, b], N))).", mode="exam")[0][0]["keypad"]["names"]
    }
    assert labels >= set(map(str, range(10, 20)))  # 12 is one of ten


def keys_of(statement):
    return [key["text"] for key in every_key(answers_to(statement, mode="exam")[0][0]["keypad"])]


def test_the_keys_are_the_same_whatever_the_answer():
    pairs = ("p(f(X), a) = p(Z, X)", "p(f(X), a) = p(X, Z)", "p(f(Z), X) = p(f(a), a)")
    assert len({tuple(keys_of(f"practice({pair})")) for pair in pairs}) == 1
    for formula in ("∀x ∃y p(x, y)", "∃y ∀x p(x, y)"):
        keys = keys_of(f"practice(skolem({formula}))")
        assert {"a", "b", "f(◌)", "f(◌, ◌)", "g(◌)", "g(◌, ◌)", "∀◌ ◌", "∃◌ ◌", " ∧ ◌", " → ◌"} <= set(keys)


@pytest.mark.parametrize("lang", ["es", "en"])
def test_no_lesson_speaks_of_the_terminal(lang):
    for lesson in course.lessons(Settings(lang=lang)):
        visit = Visit(lang=lang)
        scene, done = visit.feed(f"learn({lesson.number})")["scene"], 0
        while scene["open"]:
            assert not OF_THE_TERMINAL.search(all_it_says(scene)), all_it_says(scene)
            assert scene["done"] > done - 1 / 4  # only another final exercise takes it back
            done = scene["done"]
            scene = visit.reply("solution" if scene["question"] else scene["keypad"]["choices"][0]["text"])
        assert scene["outcome"] == "not_passed" and not OF_THE_TERMINAL.search(all_it_says(scene))


def test_the_bar_does_not_tell_whether_they_unify():
    failing, unifying = (answers_to(f"practice({pair})", mode="guided") for pair in ("X = f(X, Y)", "X = f(a, Y)"))
    assert [scene["done"] for scene, _ in failing] == [scene["done"] for scene, _ in unifying[: len(failing)]]
