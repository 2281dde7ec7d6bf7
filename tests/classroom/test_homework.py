"""`entregar`, and what `--mark` makes of its file."""

import json
import re
from pathlib import Path

import pytest

from aur.base.settings import Settings
from aur.classroom import homework
from aur.commands.handing_in import exam_of
from aur.commands.state import TYPING, State
from aur.events import FileRequest, Locate, Place, ReadFile, WriteFile
from aur.explain.voice import Voice
from aur.session.loop import Session, deliver
from aur.terminal import files
from tests.web.browsing import HOMEWORK


@pytest.fixture
def sheet(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "class").mkdir()
    (tmp_path / "tarea.aur").write_text(HOMEWORK, "utf-8")
    return tmp_path / "tarea.aur"


def marked(aur, sheet):
    return aur("", sheet, "--mark", "class", "--format", "json").answers[0]


def test_the_file_has_the_students_own_latest_answers_right_or_wrong(aur, sheet):
    work = """cargar('tarea.aur').
    comprobar(ejercicio(6, 1), no).
    modo(examen). practica(6, 1).
    {X/a, Y/a}
    comprobar(componer({X/f(Y)}, {Y/a}), {X/f(Y), Y/a}).
    revisar(6, 3).
    4. q(a) de 1 y 2
    5. □ de 3 y 4
    fin.
    entregar('class/ana.txt').
    """
    assert "3 de 3 preguntas" in aur(work).out
    assert marked(aur, sheet)["score"] == 5


def test_a_solution_that_was_only_shown_is_no_answer(aur, sheet):
    work = "cargar('tarea.aur'). ejercicio(6). modo(examen). practica(6, 1).\npista\npista\npista\n{X/a, Y/a}\n"
    assert "no has respondido" in aur(work + "entregar('class/ana.txt').").err
    assert not list((sheet.parent / "class").iterdir())


def test_answers_outlast_the_run_and_a_file_is_replaced_only_on_request(aur, sheet):
    aur("cargar('tarea.aur'). comprobar(ejercicio(6, 1), {X/a, Y/a}). entregar('class/ana.txt').")
    more = "cargar('tarea.aur'). comprobar(ejercicio(6, 2), {X/f(a), Y/a}). "
    assert "entregar('class/ana.txt', sobrescribir)" in aur(more + "entregar('class/ana.txt').").err
    aur(more + "entregar('class/ana.txt', sobrescribir).")
    assert marked(aur, sheet)["score"] == 3


def test_without_a_sheet_it_says_how_to_load_one(aur):
    assert "cargar('hoja.aur')" in aur("entregar('a.txt').").err


def test_at_the_prompt_each_question_is_asked_and_an_empty_line_keeps_its_answer():
    session, written = Session(State(Settings(), TYPING)), []

    def handle(event):
        if isinstance(event, WriteFile):
            written.extend(event.pieces)
        if isinstance(event, Locate):
            return Place(event.path, event.path.endswith(".aur"))
        return HOMEWORK.splitlines(keepends=True) if isinstance(event, ReadFile) else None

    typed = ["cargar('t.aur').", "comprobar(ejercicio(6, 1), no).", "entregar('r.txt').", "", "a", "b", "", "fin"]
    for text in typed:
        deliver(session.feed(text), handle)
    assert [text.partition("\n\n")[2] for text in written] == [
        "Pregunta 1.\n    no\n\nPregunta 2.\n    a\n    b\n\nPregunta 3.\n"
    ]


@pytest.mark.parametrize("lang", ["es", "en"])
def test_numbers_inside_an_answer_are_not_taken_for_questions(aur, sheet, lang):
    sheet.write_text(text := "%! version 3\n" + HOMEWORK, "utf-8")
    exam = exam_of("tarea.aur", text)
    own = ["1. σ1 = {X/a}\n2. σ2 = {Y/a}\n3. umg = {X/a, Y/a}", "", "4) q(a)\n\n5) □"]
    (sheet.parent / "class/ana.txt").write_text(homework.to_hand_in(exam, own, Voice(Settings(lang=lang))), "utf-8")
    assert (marked(aur, sheet)["score"], marked(aur, sheet)["version"]) == (5, 3)


class Terminal:
    """Someone at the prompt, with the real disk."""

    def __init__(self, *lines):
        self.session = Session(State(Settings(), TYPING))
        self.type(*lines)

    def type(self, *lines):
        for line in lines:
            deliver(self.session.feed(line), self.take)

    def take(self, event):
        return files.serve(event, files.Inputs()) if isinstance(event, FileRequest) else None


def answers_in(path):
    return [" ".join(text.split()) for text in re.split(r"Pregunta \d\.", Path(path).read_text("utf-8"))[1:]]


def test_two_terminals_on_one_data_folder_lose_no_answer(sheet):
    one = Terminal("cargar('tarea.aur').", "comprobar(ejercicio(6, 2), {Y/a}).")
    other = Terminal("cargar('tarea.aur').", "entregar('b.txt').", "", "later", "")
    one.type("entregar('a.txt').", "first", "")
    other.type("third", "")
    assert answers_in("b.txt") == ["first", "later", "third"]
    one.type("fin")
    assert answers_in("a.txt") == ["first", "later", "third"]


def test_questions_with_the_same_statement_have_their_own_answers(aur, sheet):
    Path("twice.aur").write_text("%! titulo Dos\nX = a.\nX = a.\n", "utf-8")
    Path("other.aur").write_text("%! titulo Otra\nX = a.\nX = b.\n", "utf-8")
    work = """cargar('twice.aur'). comprobar(ejercicio(6, 2), no). entregar('a.txt').
    cargar('other.aur'). comprobar(ejercicio(6, 1), {X/b}). comprobar(ejercicio(7, 2), {X/b}). entregar('b.txt')."""
    aur(work)
    assert (answers_in("a.txt"), answers_in("b.txt")) == (["", "no"], ["", "{X/b}"])


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("tarea (1).aur", HOMEWORK),
        ("tarea.aur", HOMEWORK.replace("Tarea 1", "Tarea uno")),
        ("tarea.aur", HOMEWORK.replace("%! pregunta 2 puntos", "%! pregunta\nX = c.").replace("X, f(Y)", "X,f( Y )")),
    ],
    ids=["renamed", "retitled", "with another question first"],
)
def test_answers_outlast_a_change_to_the_sheet(aur, sheet, name, text):
    aur("cargar('tarea.aur'). comprobar(ejercicio(6, 1), {X/a, Y/a}). entregar('a.txt').")
    Path(name).write_text(text, "utf-8")
    aur(f"cargar('{name}'). entregar('b.txt').")
    assert answers_in("b.txt")[-3:] == ["{X/a, Y/a}", "", ""]


def test_answers_of_version_1_open_whole_beside_a_damaged_file(aur, sheet, own_home):
    own_home.mkdir()
    old = {"p(X, f(Y)) = p(a, f(X))": "σ1 = {X/a}\numg = {X/a, Y/a}", "componer({X/f(Y)}, {Y/a})": "old"}
    (own_home / "answers.json").write_text(text := json.dumps({"version": 1, "answers": old}))
    (own_home / "answers.jsonl").write_text('[]\n{"version": 2, "sheet": 3}\n{"version": 2, "she')
    aur("cargar('tarea.aur'). comprobar(ejercicio(6, 2), {Y/a}). entregar('a.txt').")
    aur("cargar('tarea.aur'). entregar('b.txt').")
    assert answers_in("b.txt") == ["σ1 = {X/a} umg = {X/a, Y/a}", "{Y/a}", ""]
    assert (own_home / "answers.json").read_text() == text
