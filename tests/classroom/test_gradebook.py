"""Moodle's grading worksheet, filled in."""

import html
import re
import zipfile
from pathlib import Path

import pytest

from tests.classroom.class_files import NUMBERED, PARTLY, RIGHT, rows_of, table, zipped

HEADER = ["Identifier", "Full name", "Email address", "Grade", "Maximum Grade", "Grade can be changed"]
HEADER += ["Last modified (grade)", "Feedback comments"]
GRADE, COMMENTS = 3, 7


def listed(number, name, grade="", maximum="7.00", can_change="Yes", comments=""):
    return [f"Participant {number}", name, f"{number}@example.edu", grade, maximum, can_change, "-", comments]


def submissions(**texts):
    return {"a.zip": zipped({f"{name}_assignsubmission_file/a.txt": text for name, text in texts.items()})}


@pytest.fixture
def fill(marking):
    def run(files, *rows, header=HEADER, options=()):
        files = {**files, "w.csv": table(header, *rows)}
        result = marking(files, "--gradebook", "w.csv", "--output", "filled.csv", *options)
        filled = Path("filled.csv")
        return result, rows_of(filled.read_text("utf-8")) if filled.exists() else None

    return run


def test_only_grades_and_comments_change_and_only_their_rows_are_written(fill):
    rows = [listed(1, "Ana"), listed(2, "Ana", comments="<p>Ven a verme.</p>"), listed(3, "Eva", grade="3.00")]
    result, (header, *filled) = fill(submissions(Ana_2="1. {X/b}\n2. no\n% <b>", Ana_1=NUMBERED), *rows)
    assert (result.status, header, [row[GRADE] for row in filled]) == (0, HEADER, ["7.00", "2.00"])
    assert [row[:GRADE] + row[GRADE + 1 : COMMENTS] for row in filled] == [
        row[:GRADE] + row[GRADE + 1 : COMMENTS] for row in rows[:2]
    ]
    comment = filled[1][COMMENTS]
    assert comment.startswith("<p>Ven a verme.</p>") and "Nota: 2 de 7" in comment and "{X/b, Z/c}" in comment
    assert "2 de 3 notas" in result.err and "Estudiante" in result.out


def test_filling_it_again_replaces_aurs_own_comment(fill):
    _, (_, first) = fill(submissions(Ana_1="1. no"), listed(1, "Ana"))
    first[COMMENTS] += "Ánimo."
    result, (_, second) = fill(submissions(Ana_1=NUMBERED), first)
    assert (second[COMMENTS].count("Nota:"), "Ánimo." in second[COMMENTS]) == (1, True)
    assert "tenía un 0.00, y pasa a 7.00" in result.err


def downloaded(row):
    """As Moodle gives an uploaded row back."""
    comment = html.unescape(re.sub("<[^>]*>", "", row[COMMENTS].replace("</p>", "   ")))
    return [*row[:6], "Monday, 2 March 2026, 10:50 AM", comment]


def test_a_row_that_moodle_has_already_is_left_alone_with_the_teachers_comment(fill):
    work = submissions(Ana_1="1. {X/c}", Eva_2=NUMBERED)
    result, (_, *first) = fill(work, listed(1, "Ana"), listed(2, "Eva"))
    assert "marca la casilla" not in result.err
    ana, eva = map(downloaded, first)
    ana[COMMENTS] += "Ven a verme.   "
    result, (_, *second) = fill(work, ana, eva)
    assert (second, "comentario de 2 estudiantes" in result.err, "comentario tuyo" in result.err) == ([], True, False)


@pytest.mark.parametrize("maximum", ["7.00", "10,00"])
def test_a_grade_or_a_comment_that_was_changed_in_moodle_is_left_alone(fill, maximum):
    work = submissions(Ana_1="2. no", Eva_2="2. no")
    _, (_, *first) = fill(work, listed(1, "Ana", maximum=maximum), listed(2, "Eva", maximum=maximum))
    ana, eva = map(downloaded, first)
    ana[GRADE], eva[COMMENTS] = "6", eva[COMMENTS].replace("   ", "") + "Ven a verme."  # as its editor leaves it
    result, (_, *second) = fill(work, ana, eva)
    assert (second, "Ana (1) se queda con el 6" in result.err, "nada que subir" in result.err) == ([], True, True)


def test_a_second_upload_says_that_it_needs_the_box_and_what_becomes_of_a_comment(fill):
    _, (_, first) = fill(submissions(Ana_1="1. {X/c}"), listed(1, "Ana"))
    first = downloaded(first)
    first[COMMENTS] = f"Si X <b, mal.   Ven a verme.   {first[COMMENTS]}"
    result, (_, second) = fill(submissions(Ana_1=NUMBERED), first)
    assert "marca la casilla" in result.err and "la fila de Ana (1) cambia y tiene un comentario tuyo" in result.err
    assert second[COMMENTS].startswith("<p>Si X &lt;b, mal.</p><p>Ven a verme.</p><p><span")


def test_a_comment_has_no_emoticons_and_keeps_its_lines_apart_in_a_download(fill):
    _, (_, row) = fill(submissions(Ana_1="1. {X/c}  % g(y)"), listed(1, "Ana"))
    assert re.fullmatch(r'<p><span class="nolink">((?!</?span).)*g\(y\)((?!</?span).)*</span></p>', row[COMMENTS])
    assert re.split(r"\s{3,}", downloaded(row)[COMMENTS])[:2] == ["Corregido con aur.", "Nota: 0 de 7"]


@pytest.mark.parametrize("status", ["Draft (not submitted) - Graded -  - ", "Borrador (no enviado) -  - "])
def test_a_draft_is_reported_and_gets_neither_a_grade_nor_a_report(fill, status):
    rows = [[*listed(1, "Ana"), status], [*listed(2, "Eva"), "Submitted for grading"]]
    work = submissions(Ana_1=NUMBERED, Eva_2=NUMBERED)
    result, (_, *filled) = fill(work, *rows, header=[*HEADER, "Status"], options=("--feedback", "f.zip"))
    assert ([row[1] for row in filled], "Ana (1) no llegó a enviar" in result.err) == (["Eva"], True)
    assert zipfile.ZipFile("f.zip").namelist() == ["Eva_2_assignsubmission_file_correccion.html"]


def test_the_zip_of_feedback_takes_its_numbers_from_the_worksheet_and_replaces_only_its_like(fill, marking):
    work = {"class/ana_gil.txt": NUMBERED, "class/eva.txt": "1. creo que sí", "class/luis.txt": NUMBERED}
    for _ in range(2):
        result, _ = fill(work, listed(4, "Ana Gil"), listed(5, "Eva"), options=("--feedback", "f.zip"))
        with zipfile.ZipFile("f.zip") as archive:
            assert archive.namelist() == ["ana gil_4_assignsubmission_file_correccion.html"]
            assert "Nota: 7 de 7" in archive.read(archive.namelist()[0]).decode()
    assert "informe de eva no va" in result.err and "informe de luis no va" in result.err
    assert "ningún informe" in marking(work, "--feedback", "g.zip").err and not Path("g.zip").exists()
    mine = zipped({"notes.txt": "mine"})
    assert marking({**submissions(Ana_1=NUMBERED), "h.zip": mine}, "--feedback", "h.zip").status == 1
    assert Path("h.zip").read_bytes() == mine


def test_a_students_markup_is_text_in_the_comment(fill):
    _, (_, row) = fill(submissions(Ana_1="1. umg = {X/b}  % <script>x</script>"), listed(1, "Ana"))
    assert "&lt;script&gt;" in row[COMMENTS] and "<script" not in row[COMMENTS]


def test_scores_are_scaled_and_written_with_the_worksheets_decimals(fill):
    result, (_, row) = fill(submissions(Ana_1="2. no"), listed(1, "Ana", maximum="10,00"))
    assert (row[GRADE], "a sobre 10" in result.err) == ("2,86", True)


def test_the_last_attempt_goes_to_the_row_of_its_email(fill):
    header = ["Timestamp", "Email Address", "Name", "1", "2", "3"]
    attempts = [
        ["2026/03/02 11:00", "2@EXAMPLE.edu", "A.", *PARTLY],
        ["2026/03/02 10:00", "2@example.edu", "A", *RIGHT],
    ]
    result, (_, *rows) = fill({"a.csv": table(header, *attempts)}, listed(1, "A"), listed(2, "Ana"))
    assert (result.status, [(row[0], row[GRADE]) for row in rows]) == (0, [("Participant 2", "1.00")])


def test_a_file_named_after_a_student_finds_their_row(fill):
    _, (_, *rows) = fill({"gil-sanz_ana.txt": NUMBERED}, listed(1, "Ana Sanz Gil"), listed(2, "Ána Gil Sanz"))
    assert [(row[0], row[GRADE]) for row in rows] == [("Participant 2", "7.00")]


@pytest.mark.parametrize(
    ("files", "words"),
    [
        (submissions(Ana_1="1. creo que sí"), "hasta que decidas"),
        (submissions(Eva_3=NUMBERED), "no deja cambiar"),
        (submissions(Luis_9=NUMBERED), "no está en la hoja"),
        (submissions(Grupo_1=NUMBERED), "es el de «Ana»"),
        ({"ana.txt": NUMBERED}, "más de un ana"),
        (
            {"a.csv": table(["Name", "Email", 1, 2, 3], *([name, "1@example.edu", *RIGHT] for name in ("Ana", "Pau")))},
            "el mismo correo o ID que Pau",
        ),
    ],
    ids=range(6),
)
def test_a_doubtful_mark_is_left_out_and_reported(fill, files, words):
    rows = [listed(1, "Ana"), listed(2, "Ana"), listed(3, "Eva", can_change="No")]
    result, (_, *filled) = fill(files, *rows)
    assert (filled, result.status, words in result.err) == ([], 1, True), result.err


@pytest.mark.parametrize(
    ("header", "words"),
    [(["Name", *HEADER[1:]], "no es la hoja de calificaciones"), ([*HEADER[:4], "Scale", *HEADER[5:]], "una escala")],
)
def test_nothing_is_written_from_a_file_that_moodle_would_not_take_back(fill, header, words):
    result, filled = fill(submissions(Ana_1=NUMBERED), listed(1, "Ana"), header=header)
    assert (result.status, filled, words in result.err) == (1, None, True)


def test_the_worksheet_goes_to_standard_output_and_never_over_itself(marking):
    files = {**submissions(Ana_1=NUMBERED), "w.csv": table(HEADER, listed(1, "Ana"))}
    assert rows_of(marking(files, "--actas", "w.csv").out)[1][GRADE] == "7.00"
    assert marking(files, "--actas", "w.csv", "--output", "w.csv").status == 2
