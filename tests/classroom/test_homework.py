"""`entregar`, and what `--mark` makes of its file."""

import pytest

from aur.base.settings import Settings
from aur.classroom import homework
from aur.commands.handing_in import exam_of
from aur.commands.state import TYPING, State
from aur.events import Locate, Place, ReadFile, WriteFile
from aur.explain.voice import Voice
from aur.session.loop import Session, deliver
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
    assert written == ["Pregunta 1.\n    no\n\nPregunta 2.\n    a\n    b\n\nPregunta 3.\n"]


@pytest.mark.parametrize("lang", ["es", "en"])
def test_numbers_inside_an_answer_are_not_taken_for_questions(aur, sheet, lang):
    sheet.write_text(text := "%! version 3\n" + HOMEWORK, "utf-8")
    exam = exam_of("tarea.aur", text)
    own = ["1. σ1 = {X/a}\n2. σ2 = {Y/a}\n3. umg = {X/a, Y/a}", "", "4) q(a)\n\n5) □"]
    answers = {homework.key(question): answer for question, answer in zip(exam.questions, own, strict=True)}
    (sheet.parent / "class/ana.txt").write_text(homework.to_hand_in(exam, answers, Voice(Settings(lang=lang))), "utf-8")
    assert (marked(aur, sheet)["score"], marked(aur, sheet)["version"]) == (5, 3)
