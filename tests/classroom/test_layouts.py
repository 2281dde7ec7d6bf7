"""The tables that the platforms export, and those that teachers make."""

import json
import os
import subprocess
import sys
from datetime import datetime

import pytest

from aur.syntax.answers.moments import latest
from tests.classroom.class_files import NUMBERED, PARTLY, RIGHT, rows_of, scores, table, workbook

MOODLE = ["Nombre", "Apellido(s)", "Número de ID", "Dirección de correo", "Estado", "Comenzado el", "Calificación/7,00"]
MOODLE += ["Respuesta 1", "Respuesta 2", "Respuesta 3"]
WORDINGS = ["Unifica f(X, c) y f(b, Z)", "Completa el unificador", "Name the resolvent"]
MICROSOFT = ["Id", "Hora de inicio", "Hora de finalización", "Correo electrónico", "Nombre", "Total de puntos"]
ANA = ("Ana Gil", "ana@example.edu")


def attempt(answers, state="Finalizado", started="2 de marzo de 2026  10:00", email=ANA[1]):
    return ["Ana", "Gil", "", email, state, started, "-", *answers]


def spread(cells, *after):
    return [each.format(cell) if each else "" for cell in cells for each in ("{}", *after)]


LAYOUTS = {
    "cuestionario de Moodle": (MOODLE, attempt(RIGHT)),
    "hoja de calificaciones de Moodle": (
        ["Identifier", "Full name", "Email address", "Status", "Grade", "Online text", "Last modified (grade)"],
        ["Participant 7", *ANA, "Submitted for grading - late", "", NUMBERED.replace("\n", "<br>"), "-"],
    ),
    "Google Forms": (
        [
            "Marca temporal",
            "Nombre de usuario",
            "Puntuación total",
            *spread(["Tu nombre", *WORDINGS], "{} [Puntuación]", "{} [Comentarios]"),
        ],
        ["2026/03/02 5:40:12 p. m. GMT-3", ANA[1], "0.00 / 7", *spread([ANA[0], *RIGHT], "-- / 1", "")],
    ),
    "Microsoft Forms": (
        [*MICROSOFT, *spread(["Nombre2", "Correo electrónico2", *WORDINGS], "Puntos: {}", "Comentarios: {}")],
        ["1", "3/2/26 10:00", "3/2/26 10:20", "anonymous", "", "0", *spread([*ANA, *RIGHT], "0", "")],
    ),
    "estudiantes de Canvas,": (
        ["nombre", "Identificador", "section_id", "entregado", "1: Lee esto", "0.0", "2: E-mail", "0.0"]
        + [each for number, text in enumerate(WORDINGS, 3) for each in (f"{number}: {text}", "1.0")]
        + ["n correcta", "n incorrecta", "puntaje"],
        [ANA[0], "11", "5", "2026-03-02 10:20:00 UTC", "", "", ANA[1], "0.0", *spread(RIGHT, "0.0"), "0", "3", "0.0"],
    ),
    "New Quizzes": (
        ["Name", "ID", "Submitted", "ItemID", "ItemType", "Email", "EarnedPoints", "Status"]
        + [each for text in WORDINGS for each in ("ItemID", "ItemType", text, "EarnedPoints", "Status")],
        [ANA[0], "11", "2026-03-02 10:20:00 UTC", "1", "essay", ANA[1], "0", "Graded"]
        + [each for text in RIGHT for each in ("2", "essay", f"<p>{text}</p>", "0", "Graded")],
    ),
    "tabla propia": (["Alumno", "E-mail", "Grupo", *WORDINGS, "Observaciones"], [*ANA, "B", *RIGHT, "Difícil"]),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_each_layout_is_named_and_read(marking, layout, ending):
    rows = [["Control de marzo"], [], *LAYOUTS[layout]]
    result = marking({f"a.{ending}": table(*rows) if ending == "csv" else workbook(Hoja1=rows)})
    assert [(each["student"], each["email"], each["score"]) for each in result.answers] == [(*ANA, 7)], result.err
    assert (result.status, layout in result.err) == (0, True)


def test_the_run_says_which_column_answers_which_question(marking):
    err = marking({"a.csv": table(["Timestamp", "Who", *WORDINGS], ["1/2/26", "Ana", *RIGHT])}).err
    assert "nombre: B «Who»" in err and "pregunta 2: D «Completa el unificador»" in err


def test_an_export_is_known_under_another_ending(marking):
    assert scores(marking({"a.txt": table(MOODLE, attempt(RIGHT), delimiter="\t").encode("utf-16")})) == [
        ("Ana Gil", 7)
    ]


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        (["1. Nombre y apellidos", "2. Unifica", "3. Unifica", "4. Resuelve"], ["Ana", *RIGHT]),
        (["Nombre", "Pregunta 1", "Pregunta 2", "La última"], ["Ana", *RIGHT]),
        (["Nombre", "Resuelve", "Unifica g(Y) y g(h(Y))", "Y ahora"], ["Ana", *RIGHT]),
        (
            ["Nombre", "Unifica g(Y) y g(h(Y))", "Unifica f(X,c) y f(b,Z)", "Resuelve"],
            ["Ana", "no", RIGHT[0], RIGHT[2]],
        ),
        (["Nº", "Nombre", "Unifica", "Y esto", "Resuelve"], ["1", "Ana", *RIGHT]),
        (["Nombre", "Respuestas"], ["Ana", NUMBERED]),
        (["name", "section_id", "1: a", "2: b", "3: c", "n correct"], ["Ana", "1", r"{X/b\, Z/c}", *RIGHT[1:], "0"]),
        (["Marca temporal", "Nombre", "Tus respuestas"], ["1/2/26", "Ana", NUMBERED]),
    ],
)
def test_columns_find_their_questions(marking, header, cells):
    assert scores(marking({"a.csv": table(header, cells)})) == [("Ana", 7)]


def test_a_moodle_question_may_ask_for_the_version(marking):
    rows = [[*MOODLE, "Respuesta 4"], attempt(["3", *RIGHT])]
    sheet = "%! version 3\nf(X, c) = f(b, Z).\ng(Y) = g(h(Y)).\nresolvente(¬s(X) ∨ t(X), ¬t(b) ∨ u(c)).\n"
    (found,) = marking({"a.csv": table(*rows)}, sheet=sheet).answers
    assert (found["version"], found["score"]) == (3, 3)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["Ana", *RIGHT], ["Luis", *PARTLY]], "no es una tabla de Moodle"),
        ([["1", "2/3/26 10:00", "a@example.edu", "Estudiante 1", *RIGHT]] * 2, "no es una tabla de Moodle"),
        ([["Timestamp", "Username", *WORDINGS, "Anything else?"], ["1", ANA[1], *RIGHT, ""]], "hay 4 columnas"),
        ([["Timestamp", *WORDINGS], ["1/2/26", *RIGHT]], "ninguna columna dice quién"),
        ([[*MOODLE[:7], "P. 1 /1,00"], attempt(["1,00"])], "sin las respuestas"),
        ([["Identifier", "Grade", "Last modified (grade)"], ["Participant 1", "", "-"]], "--actas"),
        ([["Nombre", "P1", "P2", "P3"], ["Ana", "1", "0,5", "4"]], "¿son las notas?"),
        ([MOODLE, attempt(["-"] * 3, "En curso")], "ninguna respuesta"),
        ([MOODLE], "ninguna respuesta"),
    ],
)
def test_what_is_unknown_or_has_no_answers_is_refused(marking, rows, words):
    result = marking({"a.csv": table(*rows)})
    assert (scores(result), result.status, words in result.err) == ([], 1, True), result.err


def test_handing_in_nothing_is_no_score_and_handing_in_blanks_is_a_zero(marking):
    states = ["Finalizado", "En curso", "-"]
    rows = [attempt(["-"] * 3, state, email=f"{n}@example.edu") for n, state in enumerate(states)]
    files = {"a.csv": table(MOODLE, attempt(RIGHT), *rows, ["Promedio general"])}
    result = marking(files)
    assert ([each["score"] for each in result.answers], result.status) == ([7, 0, None, None], 0)
    assert all(each["counts"] for each in result.answers)
    header, *_, last = rows_of(marking(files, "--format", "csv").out, ";")
    assert (header[-2:], last[1:5], last[-2]) == (["Correo", "ID"], [""] * 4, "2@example.edu")


def test_every_attempt_is_shown_and_the_last_one_sent_counts(marking):
    rows = [
        attempt(PARTLY, started="1 de abril de 2026  09:00"),
        attempt(RIGHT, started="30 de marzo de 2026  18:00"),
        attempt(RIGHT, "En curso", "2 de abril de 2026  09:00"),
    ]
    result = marking({"a.csv": table(MOODLE, *rows)})
    assert [(each["score"], each["counts"]) for each in result.answers] == [(1, True), (7, False), (7, False)]
    assert (result.status, "«En curso»" in result.err) == (0, True)


@pytest.mark.parametrize(
    ("moments", "place"),
    [
        (["2", "10", "1"], 1),
        (["12 January 2026  1:05 PM", "12 January 2026  11:50 AM"], 0),
        (["martes, 3 de febrero de 2026, 9:00", "lunes, 2 de marzo de 2026, 8:00", "3 feb 2026 10:00"], 1),
        (["2026/11/02 12:40:12 p. m. GMT-3", "2026/11/02 12:50:00 a. m. GMT-3"], 0),
        (["13/02/2026 10:00:00", "01/02/2026 10:00:00"], 0),
        (["2/1/26 10:00", "1/2/26 10:00"], 1),
        (["2026-03-02 10:00:00", "ayer"], 1),
    ],
)
def test_the_latest_moment(moments, place):
    assert latest(moments) == place


def test_namesakes_are_two_students(marking, tmp_path):
    files = {"a.csv": table(MOODLE, attempt(RIGHT), attempt(PARTLY, email="otra@example.edu"))}
    result = marking(files, "--feedback", "out")
    assert (result.status, "Ana Gil (otra@example.edu)" in result.out) == (0, True)
    assert sorted(path.name[:13] for path in (tmp_path / "out").iterdir()) == ["Ana Gil _ana_", "Ana Gil _otra"]


def test_moodles_quote_before_a_minus_sign_is_no_part_of_the_answer(marking):
    assert scores(marking({"a.csv": table(MOODLE, attempt([RIGHT[0], "'-", "'-s(b) v u(c)"]))})) == [("Ana Gil", 5)]


def test_bold_text_in_capitals_is_left_to_the_teacher(marking):
    (found,) = marking({"a.csv": table(MOODLE, attempt([each.upper() for each in RIGHT]))}).answers
    assert found["points"] == [None, 2, None]


def test_the_table_of_marks_can_be_marked_again(marking):
    first = marking(
        {"a.csv": table(MOODLE, attempt(PARTLY), attempt(["-"] * 3, "-", email="b@x.es"))}, "--format", "csv"
    )
    assert marking({"marks.csv": first.out}, "--format", "csv").out == first.out


def test_a_workbook_has_numbers_dates_formulas_and_other_sheets(marking):
    header = ["ID", "Start time", "Completion time", "Email", "Name", "DNI", *WORDINGS]
    late, early = datetime(2026, 3, 2, 11), datetime(2026, 3, 2, 10)
    rows = [header, [1, late, late, "", "Ana", 12345678.0, *RIGHT], [2, early, early, "", "Ana", 12345678, "=1+1"]]
    result = marking({"a.xlsx": workbook(Notes=[["Notes", "March"]], Form=rows, hidden=rows)})
    found = [(each["id"], each["verdicts"][0], each["counts"]) for each in result.answers]
    assert found == [("12345678", "correct", True), ("12345678", "unread", False)]


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.xlsx", b"PK\x03\x04 and no more", "dañado"),
        ("a.xlsx", b"\xd0\xcf\x11\xe0", "sin contraseña"),
        ("a.ods", b"PK\x03\x04", "guárdalo como .xlsx"),
        ("a.xlsx", workbook(Hoja=[["x"] * 2001]), "demasiado grande"),
        ("a.rar", b"Rar!", "descomprímelo"),
    ],
    ids=range(5),
)
def test_a_file_that_cannot_be_opened_is_no_student(marking, name, content, words):
    result = marking({name: content})
    assert (scores(result), result.status, words in result.err) == ([], 1, True), result.err


def test_a_note_under_a_platforms_table_is_no_student(marking):
    rows = [MOODLE, ["-"], attempt(RIGHT), ["```"], ["Descargado el lunes"]]
    assert scores(marking({"a.csv": table(*rows)})) == [("Ana Gil", 7)]


def test_the_marks_are_valid_json_on_a_stream_that_is_not_utf8(marking):
    marking({"a.csv": table(["Nombre", "1", "2", "3"], ["Íñigo", "«x»"])})
    command = [sys.executable, "-m", "aur", "sheet.aur", "--mark", "a.csv", "--format", "json"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert json.loads(done.stdout)["student"] == "Íñigo"


def test_questions_drawn_in_another_order_are_told_by_their_wording(marking):
    header = MOODLE[:7] + [f"{word} {n}" for n in (1, 2, 3) for word in ("Pregunta", "Respuesta")]
    cells = ["Unifica g(Y) y g(h(Y))", "no", WORDINGS[0], RIGHT[0], "Resuelve", RIGHT[2]]
    assert scores(marking({"a.csv": table(header, attempt(cells))})) == [("Ana Gil", 7)]


def test_a_question_that_everyone_misses_is_pointed_out(marking):
    rows = [[name, "no", "no", RIGHT[2]] for name in ("Ana", "Eva", "Luis")]
    assert marking({"a.csv": table(["Nombre", *WORDINGS], *rows)}).err.count("nadie acierta la pregunta 1") == 1


def test_the_csv_and_the_feedback_show_which_attempt_counts(marking, tmp_path):
    files = {"a.csv": table(MOODLE, attempt(PARTLY), attempt(RIGHT), attempt(["-"] * 3, "En curso"))}
    result = marking(files, "--format", "csv", "--feedback", "out")
    assert [row[-3].endswith("(no cuenta)") for row in rows_of(result.out, ";")[1:]] == [True, False, True]
    assert {path.name for path in (tmp_path / "out").iterdir()} == {"Ana Gil.html", "Ana Gil (no cuenta).html"}
    assert "Nota: 7 de 7" in (tmp_path / "out/Ana Gil.html").read_text("utf-8") and "no tiene nota" not in result.err


def test_a_student_with_no_version_is_not_marked_against_a_paper_that_nobody_had(marking):
    result = marking({"c/ana.txt": "Versión 2\n1. no", "c/eva.txt": "1. no"}, sheet="generar(1, facil, pares).")
    assert [each["points"] for each in result.answers] == [[None], [None]]
