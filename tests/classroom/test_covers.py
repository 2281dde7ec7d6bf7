"""A handed-in file says what it answers, and marking goes by that or says why it cannot."""

from pathlib import Path

import pytest

from aur.base.settings import Settings
from aur.classroom import homework
from aur.classroom.sheet import written
from aur.commands.exams import Examiner
from aur.commands.handing_in import exam_of
from aur.commands.textbook import sheet_in
from aur.explain.voice import Voice
from aur.tutor.kinds.registry import TOPIC_NAMES
from tests.classroom.class_files import RIGHT, SHEET, zipped


def handed_in(sheet, answers, student="Ana", file="", **settings):
    """From a site that was built with those settings."""
    published = written(Examiner(sheet_in(sheet, "a.aur"), Settings(**settings), None).exam().sheet)
    return homework.to_hand_in(exam_of("a.aur", published), answers, Voice(Settings()), student, file)


def points(result):
    return [each["points"] for each in result.answers if "student" in each]


def test_a_file_of_version_2_is_marked_as_it_was_written(marking):
    text = """%! entrega 2
%! estudiante Ana Gil
%! fecha 2026-03-02 10:00:00 UTC
%! hoja Tarea 1
%! ajustes variables=prolog notation=X/t algorithm=auto composition=σθ
%! enunciado 1 9159b38b p(X, f(Y)) = p(a, f(X))
%! enunciado 2 bbdf093f componer({X/f(Y)}, {Y/a})

Pregunta 1.
    {X/a, Y/a}

Pregunta 2.
    {X/f(a), Y/a}
"""
    result = marking({"a.txt": text}, sheet="compose({X/f(Y)}, {Y/a}).\np(X, f(Y)) = p(a, f(X)).\n")
    assert [(each["student"], each["points"]) for each in result.answers] == [("Ana Gil", [1, 1])]


@pytest.mark.parametrize("answer", ["{x/a, y/b}", "no"])
def test_settings_that_make_it_another_problem_leave_it_to_the_teacher(marking, answer):
    sheet = "p(x, y) = p(a, b).\n"
    files = {"ana.txt": handed_in(sheet, [answer], variables="logic")}
    result = marking(files, sheet=sheet)
    assert (points(result), "con «variables(logica).»" in result.err) == ([[None]], True)
    assert points(marking(files, "--format", "json", "--variables", "logic", sheet=sheet)) == [[answer != "no"]]


def test_settings_that_leave_the_problem_as_it_is_are_used(marking):
    text = handed_in(SHEET, ["{b/X, c/Z}", "{h(Y)/Y}", RIGHT[2]], notation="t/X", algorithm="rules")
    assert points(marking({"ana.txt": text})) == [[1, 0, 4]]


def test_no_setting_that_a_student_writes_in_earns_a_wrong_answer_its_points(marking):
    sheet = "X = f(X).\ncomponer({X/Y}, {Y/Z}).\np(X) = p(f(a)).\n"
    text = handed_in(sheet, ["{X/f(X)}", "{Y/X, Z/X}", "no"])
    forged = ["algorithm=prolog", "notation=t/X", "variables=logic", "variables=Q,", "variables=(", "lang=x a=", "="]
    for setting in forged:
        changed = text.replace("composition=σθ", setting)
        assert not any(points(marking({"ana.txt": changed}, sheet=sheet))[0]), setting


def test_questions_are_found_by_what_they_ask_and_not_by_their_numbers(marking):
    first, second, third = SHEET.split("%! ")[1:]
    text = handed_in(SHEET, RIGHT)
    assert points(marking({"ana.txt": text}, sheet=f"%! {third}%! {first.replace(', ', ',')}%! {second}")) == [
        [4, 1, 2]
    ]
    result = marking({"ana.txt": text}, sheet=f"X = d.\n%! {first}%! {second.replace('h(', 'k(')}")
    assert points(result) == [[None, 1, None]]
    assert "1: no estaba en la hoja" in result.err and "3: en su fichero era otra, «resolvente(" in result.err
    assert "una pregunta 2 que la hoja ya no tiene" in result.err


def test_a_file_for_another_sheet_gets_no_marks_and_never_displaces_the_right_one(marking):
    right = handed_in(SHEET, RIGHT)
    other = handed_in("%! titulo Tarea 2\nf(X, c) = f(b, Z).\nX = a.\nX = b.\n", RIGHT)
    result = marking({"ana.txt": other})
    assert (points(result), "otra hoja, «Tarea 2»" in result.err) == ([[None] * 3], True)
    result = marking({"class/a.txt": right, "class/b.txt": other})
    assert [(each["score"], each["counts"]) for each in result.answers] == [(7, True), (0, False)]
    both = {f"Ana_1_assignsubmission_file/{name}.txt": text for name, text in (("a", other), ("b", right))}
    assert points(marking({"a.zip": zipped(both)})) == [[1, 2, 4]]


def test_files_that_were_handed_in_before_a_new_draw_get_no_zeros(marking):
    sheet = "generar(2, medio, pares).\n"
    result = marking({"ana.txt": handed_in(sheet, ["no", "no"])}, sheet=sheet + "X = a.\n")
    assert (points(result), "corrige con la que se publicó" in result.err) == ([[None] * 3], True)


@pytest.mark.parametrize(("student", "file"), [("Ana", ""), ("", "Ana")])
def test_a_second_download_is_the_same_students_and_the_later_one_counts(marking, student, file):
    earlier = handed_in(SHEET, ["no", "no", "no"], student, file)
    earlier = earlier.replace(earlier.partition("%! fecha ")[2][:4], "2001", 1)
    result = marking({"class/Ana (1).txt": handed_in(SHEET, RIGHT, student, file), "class/Ana.txt": earlier})
    assert [(each["student"], each["score"], each["counts"]) for each in result.answers] == [
        ("Ana", 7, True),
        ("Ana", 2, False),
    ]


def test_a_file_whose_lines_were_all_joined_gets_no_zeros(marking):
    assert points(marking({"ana.txt": handed_in(SHEET, RIGHT).replace("\n", "")})) == [[None] * 3]


def test_whose_a_file_is(marking):
    files = {
        "class/tarea1.txt": handed_in(SHEET, RIGHT, "Eva Sanz"),
        "class/luis.txt": handed_in(SHEET, RIGHT, "", "respuestas"),
        "class/Pau_7_assignsubmission_file/a.txt": handed_in(SHEET, RIGHT, "Eva Sanz"),
        "class/old (1).txt": "Pregunta 1.\n    no\n",
    }
    result = marking(files)
    assert {each["student"] for each in result.answers} == {"Eva Sanz", "luis", "Pau", "old (1)"}
    assert "Pau: su fichero lleva dentro el nombre de «Eva Sanz»" in result.err


EXAMPLES = {path.name: path.read_text("utf-8") for path in sorted(Path("examples").glob("*.aur"))}
UNCHANGED = {topic: f"generate(2, medium, {topic}).\n" for topic in TOPIC_NAMES} | EXAMPLES


@pytest.mark.parametrize("name", UNCHANGED)
def test_a_sheet_that_has_not_changed_is_never_taken_for_another(marking, name):
    """Though it was written out to be published, and in the other language."""
    sheet = UNCHANGED[name]
    count = len(exam_of("a.aur", sheet).questions)
    result = marking({"ana.txt": handed_in(sheet, [""] * count, lang="en")}, sheet=sheet)
    assert points(result) == [[0] * count], result.err
