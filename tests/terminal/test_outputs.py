"""No run destroys a file."""

import os
import shutil
from pathlib import Path

import pytest

from aur.web import runtime

ANSWERS = "1. {X/a}\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("sheet.aur").write_text("%! pregunta 1 punto\np(X) = p(a).\n")
    Path("class").mkdir()
    for name in ("ana", "luis"):
        Path(f"class/{name}.txt").write_text(ANSWERS)


def students(aur, *options):
    return [each["student"] for each in aur("", "sheet.aur", "--mark", "class", "--format", "json", *options).answers]


@pytest.mark.parametrize(
    "options",
    [
        ("--mark", "class/ana.txt", "--feedback", "class"),
        ("--mark", "class", "--feedback", "class"),
        ("--mark", "class", "--output", "class/ana.txt"),
        ("--mark", "class", "--output", "link.txt"),
    ],
)
def test_a_submission_is_never_replaced(aur, options):
    os.link("class/ana.txt", "link.txt")
    result = aur("", "sheet.aur", *options)
    assert (result.status > 0, "se reemplazaría" in result.err) == (True, True)
    assert {path.name: path.read_text() for path in Path("class").iterdir()} == {
        "ana.txt": ANSWERS,
        "luis.txt": ANSWERS,
    }


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("programa('p.txt'). resolver(p(X)).", ("--output", "p.txt")),
        ("programa('p.txt'). resolver(p(X)). exportar('p.txt', sobrescribir).", ()),
        ("programa('p.txt').\nresolver(p(X)).", ("-", "--part", "key", "--output", "p.txt")),
    ],
)
def test_nor_is_a_file_that_a_statement_read(aur, text, options):
    Path("p.txt").write_text("p(a).")
    result = aur(text, *options)
    assert (result.status, "se reemplazaría" in result.err, Path("p.txt").read_text()) == (1, True, "p(a).")


def test_feedback_replaces_only_feedback_that_nobody_changed(aur):
    arguments = ("sheet.aur", "--mark", "class", "--feedback", "out")
    Path("out").mkdir()
    Path("out/luis.txt").write_text("mine")
    assert (aur("", *arguments).status, os.listdir("out")) == (1, ["luis.txt"])
    Path("out/luis.txt").unlink()
    assert [aur("", *arguments).status for _ in range(2)] == [0, 0]
    Path("out/ana.txt").write_text(edited := Path("out/ana.txt").read_text("utf-8") + "Bien.", "utf-8")
    assert (aur("", *arguments).status, Path("out/ana.txt").read_text("utf-8")) == (1, edited)


@pytest.mark.parametrize("form", ["text", "markdown", "latex", "html", "csv", "json"])
@pytest.mark.parametrize("lang", ["es", "en"])
def test_reports_are_no_students_even_without_their_list(aur, own_home, form, lang):
    arguments = ("sheet.aur", "--mark", "class", "--feedback", "class/reports", "--format", form, "--lang", lang)
    assert aur("", *arguments, "--output", f"class/marks.{form}").status == 0
    assert students(aur) == ["ana", "luis"]
    shutil.rmtree(own_home)
    assert students(aur) == ["ana", "luis"]
    assert aur("", *arguments, "--output", f"class/marks.{form}").status == 0


def test_versions_leave_a_teachers_own_paper(aur):
    Path("class/examen-02.txt").write_text("mine")
    assert aur("", "sheet.aur", "--versions", 2, "--output", "class").status == 1
    assert sorted(os.listdir("class")) == ["ana.txt", "examen-02.txt", "luis.txt"]


def test_a_site_replaces_only_a_site(aur, own_home, monkeypatch):
    monkeypatch.setattr(runtime, "program", lambda name: None)
    for name in runtime.FILES:
        Path(name).write_text(name)
    arguments = ("--site", "class", "--pyodide", ".")
    for name in ("main.js", "stamp.txt"):
        Path("class", name).write_text("mine")
        assert (aur("", *arguments).status, Path("class", name).read_text()) == (1, "mine")
        Path("class", name).unlink()
    assert aur("", *arguments).status == 0
    shutil.rmtree(own_home)
    assert aur("", *arguments, "--lang", "en").status == 0
    Path("class/page.css").write_text("mine")
    assert (aur("", *arguments).status, Path("class/page.css").read_text()) == (1, "mine")


def test_changed_feedback_is_kept_after_its_folder_is_renamed(aur):
    aur("", "sheet.aur", "--mark", "class", "--feedback", "out")
    with open("out/ana.txt", "a") as report:
        report.write("Come and see me.\n")
    os.rename("out", "reports")
    assert aur("", "sheet.aur", "--mark", "class", "--feedback", "reports").status > 0
    assert Path("reports/ana.txt").read_text().endswith("Come and see me.\n")
