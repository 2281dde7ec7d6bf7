import csv
import io
import json
import re
import shutil
from pathlib import Path

import pytest

from aur.tutor.kinds.registry import TOPICS
from tests.classroom.class_files import rows_of
from tests.screen import Screen

FOLDER = Path("examples/examen").resolve()
SHEET = "%! pregunta 1,5 puntos\np(X, Y) = p(Y, a).\nf(X) = X.\n"


@pytest.fixture
def mark(aur, tmp_path):
    """Marks some files against SHEET."""

    def run(files, *options, sheet=SHEET):
        (folder := tmp_path / "class").mkdir(exist_ok=True)
        for name, content in files.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return aur(sheet, "-", "--mark", folder, *(options or ("--format", "json")))

    return run


def test_the_sample_class(aur):
    sources = ("--mark", FOLDER / "clase", "--mark", FOLDER / "formulario.csv")
    result = aur("", FOLDER / "parcial.aur", *sources, "--format", "json")
    assert [each["score"] for each in result.answers] == [10, 3.5, 6.5, 1.5, 10, 4.5]
    assert result.answers[3]["verdicts"] == ["unread", "correct", "deletion_forgotten", "not_applied", "match_missed"]
    assert (result.status, "estudiante-4.txt:1:" in result.err) == (1, True)
    text = aur("", FOLDER / "parcial.aur", *sources).out
    assert all(words in text for words in ("errores más comunes", "Para revisar a mano", "Falta componer"))


@pytest.mark.parametrize(
    "text",
    [
        "1. {X/a, Y/a}\n2. no",
        "Nombre: Uno\n\n2) No unifican, porque X aparece en f(X).\n1) σ = {Y = a,\n  X = a}.\n",
        "Pregunta 1:\nX/a, Y/a\nPregunta 2: ocurre\r\n".encode("utf-16"),
        "Solución\n1.- {X/a, Y/a}\n2 - No hay unificador".encode("cp1252"),
    ],
)
def test_any_right_answer_gets_its_points(mark, text):
    result = mark({"uno.txt": text})
    (found,) = result.answers
    assert (found["student"], found["score"], found["out_of"], result.status) == ("uno", 2.5, 2.5, 0), result.err


@pytest.mark.parametrize(
    ("text", "verdicts", "words"),
    [
        ("1. comprobar(a = a, {}).\n2. exportar('x.txt').", ["unread", "unread"], "uno.txt:2:"),
        ("1. {X/a, Y/a}", ["correct", "missing"], "en blanco"),
        ("1. {X/a, Y/a}\n2. no lo sé", ["correct", "unread"], "respuesta 2"),
        ("1. {X/a, Y/a}\n1. no\n2. no", ["unread", "correct"], "más de una vez"),
        ("1. no\n2. no\n3. no", ["is_unifiable", "correct"], "no tiene pregunta 3"),
        ("Versión 7\n1. no\n2. no", ["unread", "unread"], "versión «7»"),
        ("{X/a, Y/a}", ["unread", "unread"], "numeradas"),
        (b"%PDF-1.4", ["unread", "unread"], "PDF"),
        ("1. " + "(" * 300_000, ["unread", "unread"], "kB"),
    ],
    ids=range(9),
)
def test_what_cannot_be_marked_is_reported_and_costs_only_itself(mark, text, verdicts, words):
    result = mark({"uno.txt": text, "vale.txt": "1. {X/a, Y/a}\n2. no", ".DS_Store": b"\0\0\0\1"})
    assert [each["verdicts"] for each in result.answers] == [verdicts, ["correct", "correct"]]
    assert words in result.err


@pytest.mark.parametrize(
    "table",
    [
        'Nombre,1,2\nAna Ruiz,"{X/a, Y/a}",no\n',
        "\ufeffNotas del parcial;;\n;;\nalumno;Pregunta 2;Pregunta 1\nAna Ruiz;no;{X/a, Y/a}\n;;\n",
        "Timestamp\tEmail Address\tWho\tUnify\tAnd this\n3/2/26\ta@example.org\tAna Ruiz\t{X/a, Y/a}\tno".encode(
            "utf-16"
        ),
        "Nombre,Apellido(s),Dirección de correo,Estado,Pregunta 1,Respuesta 1,Respuesta correcta 1,Respuesta 2\n"
        'Ana,Ruiz,a@example.org,Finalizado,Halla,"{X/a, Y/a}",x,no\nPromedio general,,,,,,,\n'.encode("cp1252"),
    ],
)
def test_tables_as_people_save_them(mark, table):
    result = mark({"form.csv": table})
    assert [(each["student"], each["score"]) for each in result.answers] == [("Ana Ruiz", 2.5)], result.err


def test_a_bad_row_and_a_repeated_student(mark):
    result = mark({"form.csv": 'Nombre,1,2\nAna,{X/a, Y/a},no\nLuis,"no"x,no\nANA,no,no\n'})
    assert [each["score"] for each in result.answers] == [0, 0, 1]
    assert all(words in result.err for words in ("más celdas", "form.csv:3:1", "aparece también"))


def test_the_csv_suits_a_spanish_excel(mark):
    out = mark({"=1+1.txt": "1. {X/a, Y/a}\n2. @SUM(A1)"}, "--format", "csv").out
    assert out.startswith("\ufeffEstudiante;P1;P2;Nota")
    assert list(csv.reader(io.StringIO(out), delimiter=";"))[1] == [
        "'=1+1",
        "1,5",
        "?",
        "1,5",
        "2,5",
        "1",
        "{X/a, Y/a}",
        "'@SUM(A1)",
        "1,5 | ? (1,5)",
        "",
        "",
    ]


def test_feedback_is_a_file_for_each_student(mark, tmp_path):
    mark({"f.csv": "Nombre;1;2\n../a;no;no\n<b>;{X/Y};no\n"}, "--feedback", tmp_path / "out", "--format", "html")
    pages = {path.name: path.read_text("utf-8") for path in (tmp_path / "out").iterdir()}
    assert set(pages) == {"_a.html", "_b_.html"}
    assert "&lt;b&gt;. Nota: 1 de 2,5" in pages["_b_.html"]


def test_the_key_of_every_kind_and_version_gets_full_marks(aur, tmp_path):
    sheet = "notacion('t/X').\nvariables(logica).\n" + "".join(f"generar(1, facil, {kind}).\n" for kind in TOPICS)
    assert aur(sheet, "-", "--versions", 2, "--output", tmp_path).status == 0
    (tmp_path / "class").mkdir()
    for version in (1, 2):
        key = (tmp_path / f"soluciones-0{version}.txt").read_text("utf-8").splitlines()
        given = [line.removeprefix("Respuesta: ") for line in key if line.startswith("Respuesta: ")]
        lines = [f"Versión: {version}", *(f"{number}. {answer}" for number, answer in enumerate(given, 1))]
        (tmp_path / "class" / f"{version}.txt").write_text("\n".join(lines), "utf-8")
    result = aur("", tmp_path, "--mark", tmp_path / "class", "--format", "json")
    found = [json.loads(line) for line in result.out.splitlines()]
    assert [(each["version"], each["score"]) for each in found] == [(1, len(TOPICS)), (2, len(TOPICS))], result.err


@pytest.mark.parametrize("page", ["teachers.md", "profesorado.md"])
def test_the_walk_of_the_manual(aur, tmp_path, monkeypatch, page):
    text = Path("docs", page).read_text("utf-8")
    monkeypatch.chdir(shutil.copytree(FOLDER, tmp_path / "walk"))
    assert aur(re.search(r"```prolog\n(.*?)```", text, re.DOTALL)[1], "-", "--part", "key").status == 0
    for command in re.findall(r"(?m)^ *aur (\w+\.aur .*)", text):
        arguments = command.replace("30", "2").split()
        is_amended = bool({"--amend", "--enmiendas"} & set(arguments))
        if is_amended:
            (marks,) = [*Path().glob("marks.csv"), *Path().glob("notas.csv")]
            marks.write_text(marks.read_text("utf-8").replace("?", "1", 1), "utf-8")
        has_doubts = bool({"--mark", "--corregir"} & set(arguments)) and not is_amended
        assert aur("", *arguments).status == has_doubts, command
    (filled,) = [*Path().glob("upload.csv"), *Path().glob("subir.csv")]
    assert [row[4] for row in rows_of(filled.read_text("utf-8"))[1:]] == ["10,00", "7,50", "7,00"]
    assert len([*Path().glob("*/estudiante-?.html"), *Path().glob("*/version-0?.aur")]) == 6


@pytest.mark.parametrize(
    "answer",
    ["No, no sé hacerlo", "No, sí unifican", "Occur check: no", "no\nPerdón, sí unifican: {X/a}", "No (ni idea)"],
)
def test_a_doubtful_no_earns_nothing_unseen(mark, answer):
    assert mark({"uno.txt": "2. " + answer}).answers[0]["verdicts"][1] == "unread"


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("X = Y = a", "correct"),
        ("{a/X, a/Y}", "unread"),
        ("{x/a, y/a}", "unread"),
        ("(2 puntos) El umg es {X/a, Y/a}", "correct"),
    ],
)
def test_what_may_be_right_is_never_a_silent_zero(mark, answer, verdict):
    assert mark({"uno.txt": "Pregunta 1 " + answer}).answers[0]["verdicts"][0] == verdict


def test_a_version_in_a_title_and_questions_drawn_again_are_noticed(mark):
    assert "versión «2»" in mark({"uno.txt": "Ana (versión 2)\n1. no"}).err
    assert "sorteado otra vez" in mark({}, sheet="generar(1, facil, pares).").err


def test_on_a_terminal_the_summary_breaks_between_words():
    with Screen("parcial.aur", "--mark", "entregas.zip", "-q", cwd=FOLDER) as screen:
        screen.until("cambiar una.")
        assert "iguales," in screen.text


@pytest.mark.parametrize(
    ("text", "points"),
    [
        ("{X/b, Z/c}\nno unifican\n3. ¬s(b) ∨ u(c)", [None, None, 4]),
        ("1. {X/b, Z/c}\n2. no\nTercero: ¬s(b) ∨ u(c)", [1, 2, None]),
        ("1. {X/b, Z/c}\n{X/c, Z/b}\n3. u(c)", [None, 0, 0]),
        ("Ana Gil, grupo 2\n2. no\n3. u(c)", [0, 2, 0]),
        ("1. σ1 = {X/b}\numg = {X/b, Z/b}\n3. u(c)", [0, 0, 0]),
    ],
)
def test_a_right_answer_that_lacks_its_number_is_never_a_zero(marking, text, points):
    assert marking({"ana.txt": text}).answers[0]["points"] == points
