"""Moodle's grading worksheet, filled in."""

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
    def run(files, *rows, header=HEADER):
        result = marking({**files, "w.csv": table(header, *rows)}, "--gradebook", "w.csv", "--output", "filled.csv")
        filled = Path("filled.csv")
        return result, rows_of(filled.read_text("utf-8")) if filled.exists() else None

    return run


def test_only_grades_and_comments_change(fill):
    rows = [listed(1, "Ana"), listed(2, "Ana", comments="<p>Ven a verme.</p>"), listed(3, "Eva", grade="3.00")]
    result, (header, *filled) = fill(submissions(Ana_2="1. {X/b}\n2. no\n% <b>", Ana_1=NUMBERED), *rows)
    assert (result.status, header, [row[GRADE] for row in filled]) == (0, HEADER, ["7.00", "2.00", "3.00"])
    assert [row[:GRADE] + row[GRADE + 1 : COMMENTS] for row in filled] == [
        row[:GRADE] + row[GRADE + 1 : COMMENTS] for row in rows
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
    assert (result.status, [row[GRADE] for row in rows]) == (0, ["", "1.00"])


def test_a_file_named_after_a_student_finds_their_row(fill):
    _, (_, *rows) = fill({"gil-sanz_ana.txt": NUMBERED}, listed(1, "Ana Sanz Gil"), listed(2, "Ána Gil Sanz"))
    assert [row[GRADE] for row in rows] == ["", "7.00"]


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
    assert (filled, result.status, words in result.err) == (rows, 1, True), result.err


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
