"""The teacher changes the table of marks, and passes it back."""

from pathlib import Path

import pytest

from tests.classroom.class_files import NUMBERED, RIGHT, SHEET, rows_of, scores, table, workbook, zipped

CLASS = {
    "class/ana.txt": NUMBERED.replace("2. no", "2. creo que no"),
    "class/eva.txt": NUMBERED.replace("2. no", "2. creo  que no"),
    "class/luis.txt": "1. {X/b}\n2. quizá\n    o quizá no\n3. ¬s(b) ∨ u(c) ∨ ¬s(c)",
}
AMEND = ("--amend", "marks.csv", "--format", "json")


@pytest.fixture
def changed(marking):
    """The table of marks, with `{(student, heading): text}` put in its cells."""

    def change(cells, files=CLASS, options=(), **more):
        header, *rows = rows_of(marking(files, "--format", "csv", *options, **more).out, ";")
        for (student, heading), text in cells.items():
            next(row for row in rows if row[0] == student)[header.index(heading)] = text
        return [header, *rows]

    return change


def with_table(rows, files=CLASS):
    return {**files, "marks.csv": table(*rows, delimiter=";")}


def test_equal_unread_answers_are_listed_together_and_totals_say_at_least(marking):
    out = marking(CLASS, "--format", "text").out
    assert "Pregunta 2, 2 estudiantes: creo que no" in out
    assert "al menos 5" in out.partition("Las preguntas")[0] and "ana. Nota: al menos 5 de 7" in out


def test_one_cell_settles_its_equals(marking, changed):
    result = marking(with_table(changed({("ana", "P2"): "1,5"})), *AMEND)
    assert [each["points"] for each in result.answers] == [[1, 1.5, 4], [1, 1.5, 4], [0, None, 0]]
    assert [each["amended"][1] for each in result.answers] == [True, True, False]
    assert (result.status, "ana" in result.err, "luis" in result.err) == (1, False, True)


def test_with_every_doubt_settled_the_run_succeeds_and_feedback_follows(marking, changed):
    rows = changed({("ana", "P2"): "2", ("eva", "P2"): "0.5", ("luis", "P2"): "0", ("luis", "P1"): "1"})
    result = marking(with_table(rows), "--amend", "marks.csv", "--feedback", "out")
    assert (result.status, "luis: P1 0 → 1; P2 ? → 0" in result.out) == (0, True)
    assert "eva. Nota: 5,5 de 7" in Path("out/eva.txt").read_text("utf-8")
    luis = Path("out/luis.txt").read_text("utf-8")
    assert "    quizá\n    o quizá no\n" in luis and luis.count("tu docente") == 2 and "Pendiente" not in luis


@pytest.mark.parametrize("cells", [{("luis", "P1"): "0,5"}, {("luis", "Nota"): "0,5"}])
def test_changes_survive_marking_again_and_again(marking, changed, cells):
    rows = changed(cells)
    for _ in range(2):
        rows = changed({}, with_table(rows), AMEND[:2])
    assert scores(marking(with_table(rows), *AMEND))[2] == ("luis", 0.5)


def test_an_old_cell_is_not_taken_for_the_teachers_when_the_sheet_changes(marking, changed):
    files = with_table(changed({("luis", "P2"): "1"}))
    result = marking(files, *AMEND, sheet=SHEET.replace("1 punto", "3 puntos"))
    assert (scores(result), "ya no" in result.err) == ([("ana", 7), ("eva", 7), ("luis", 1)], True)


def test_an_amendment_is_not_applied_to_another_answer(marking, changed):
    files = with_table(changed({("luis", "P1"): "1"}), {**CLASS, "class/luis.txt": "1. {X/c}"})
    result = marking(files, *AMEND)
    assert (scores(result)[2], result.status, "ya no es la de la tabla" in result.err) == (("luis", 0), 1, True)


def test_the_table_as_a_spreadsheet_saves_it(marking, changed):
    header, *rows = changed({("luis", "P3"): "3,5"})
    moved = [["Notas de marzo"], *([*row[::-1], "mío"] for row in (header, *rows[::-1])), ["", "Media", *["9"] * 11]]
    for name, data in (("a.csv", table(*moved).encode("cp1252", "replace")), ("a.xlsx", workbook(Notas=moved))):
        assert scores(marking({**CLASS, name: data}, "--amend", name, "--format", "json"))[2] == ("luis", 3.5)


def test_a_table_from_before_the_last_columns_is_read(marking, changed):
    rows = [row[:-3] for row in changed({("luis", "P1"): "1"})]
    result = marking(with_table(rows), *AMEND)
    assert [each["amended"] for each in result.answers] == [[False] * 3, [False] * 3, [True, False, False]]


@pytest.mark.parametrize("text", ["3", "-1", "bien", "", "01-may"])
def test_a_cell_that_is_no_mark_stops_the_run(marking, changed, text):
    result = marking(with_table(changed({("eva", "P2"): text})), *AMEND)
    assert (result.status, result.out, "fila 3, columna P2" in result.err) == (1, "", True)


def test_a_row_of_nobodys_and_a_table_of_another_exam_are_reported(marking, changed):
    rows = changed({("eva", "P2"): "1", ("eva", "Estudiante"): "otra"})
    assert "otra no está" in marking(with_table(rows), *AMEND).err
    assert "de otro examen" in marking(with_table(rows), *AMEND, sheet="X = a.").err
    assert "no es una tabla de notas" in marking({**CLASS, "marks.csv": "a;b\n"}, *AMEND).err


def test_attempts_are_amended_one_by_one_and_an_absent_student_can_get_points(marking, changed):
    files = {"a.csv": table(["Nombre", "ID", "1", "2", "3"], ["Ana", "07", "no"], ["Ana", "07", *RIGHT], ["Eva", "8"])}
    header, first, second, absent = changed({("Ana", "P1"): "0,5", ("Ana", "ID"): "7", ("Eva", "P3"): "4"}, files)
    result = marking(with_table([header, absent, second, first], files), *AMEND)
    assert scores(result) == [("Ana", 0.5), ("Ana", 7), ("Eva", 4)]


def test_the_teacher_can_say_which_version_it_is(aur, marking, tmp_path):
    for number, term in ((1, "a"), (2, "b")):
        (tmp_path / f"version-{number}.aur").write_text(f"%! version {number}\nX = {term}.\n")
    Path("ana.txt").write_text("1. {X/b}")
    marks = aur("", ".", "--mark", "ana.txt", "--format", "csv").out
    Path("marks.csv").write_text(marks.replace("ana;?", "ana;2"), "utf-8")
    result = aur("", ".", "--mark", "ana.txt", *AMEND)
    assert ([(each["version"], each["score"]) for each in result.answers], result.status) == ([(2, 1)], 0)
    assert "se perderían" in aur("", ".", "--mark", "ana.txt", "--format", "csv", "--output", "marks.csv").err


def test_marking_again_does_not_replace_the_teachers_changes(marking, changed):
    files = with_table(changed({("luis", "P1"): "1"}))
    for more in ((), ("--amend", "marks.csv")):
        assert marking(files, "--format", "csv", "--output", "marks.csv", *more).status > 0
        assert Path("marks.csv").read_bytes() == files["marks.csv"].encode()
    for _ in range(2):
        assert "perderían" not in marking(files, "--amend", "marks.csv", "--format", "csv", "--output", "new.csv").err
    assert "luis;1;?" in Path("new.csv").read_text("utf-8")


def test_feedback_keeps_lines_that_could_not_be_placed(marking):
    assert "    {X/b}\n    y nada más\n" in marking({"ana.txt": "{X/b}\ny nada más"}, "--format", "text").out


@pytest.mark.parametrize("answer", ["ver el PDF", "<img>", "en la foto"])
def test_answers_that_point_to_other_work_are_settled_one_by_one(marking, changed, answer):
    files = {"class/ana.txt": f"1. {answer}", "class/eva.txt": f"1. {answer}"}
    result = marking(with_table(changed({("ana", "P1"): "1"}, files), files), *AMEND)
    assert [each["points"][0] for each in result.answers] == [1, None]


@pytest.mark.parametrize(("first", "second"), [(b"%PDF-1 a", b"%PDF-1 b"), (b"sin numerar", b"otra cosa")])
def test_points_given_to_a_file_do_not_pass_to_the_one_that_replaces_it(marking, changed, first, second):
    rows = changed({("ana", "P3"): "4"}, {"class/ana.pdf": first})
    assert scores(marking(with_table(rows, {"a.zip": zipped({"ana.pdf": first})}), *AMEND)) == [("ana", 4)]
    assert scores(marking(with_table(rows, {"class/ana.pdf": second}), *AMEND)) == [("ana", 0)]


def test_a_total_that_is_not_the_sum_is_pointed_out(marking, changed):
    result = marking(with_table(changed({("ana", "Nota"): "3"})), *AMEND)
    assert (scores(result)[0], "tu nota, 3, aunque sus puntos suman 5" in result.err) == (("ana", 3), True)
