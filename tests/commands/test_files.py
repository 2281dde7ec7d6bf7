import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.screen import Screen


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "class").mkdir()
    (tmp_path / "thesis.txt").write_text("mine")
    (tmp_path / "private.aur").write_text("secret = X.")
    monkeypatch.chdir(tmp_path)
    return tmp_path


REACHING = "X = a. exportar('own.txt'). exportar('../thesis.txt', sobrescribir). cargar('link'). Y = b."


@pytest.mark.parametrize("allowed", [False, True])
def test_a_file_needs_a_yes_to_reach_outside_its_folder(folder, allowed):
    Path("class/sheet.aur").write_text(REACHING)
    Path("class/link.aur").symlink_to(folder / "private.aur")
    with Screen("-q", "class/sheet.aur", cwd=folder) as screen:
        screen.until("quiere escribir")
        assert (Path("class/own.txt").exists(), Path("thesis.txt").read_text()) == (True, "mine")
        screen.send("s\r" if allowed else "\r")
        screen.until("quiere leer")
        screen.send("s\r" if allowed else "n\r")
        assert ("{X/secret}" in screen.until("{Y/b}")) == allowed
    assert (Path("thesis.txt").read_text() != "mine") == allowed


def test_an_unattended_script_is_not_asked(aur):
    Path("class/sheet.aur").write_text("X = a. exportar('../thesis.txt', sobrescribir). cargar('../private').")
    assert aur("", "class/sheet.aur").status == 0
    assert "{X/a}" in Path("thesis.txt").read_text()


@pytest.mark.parametrize("statement", ["cargar(private)", "exportar('new.txt')", "ajustes(guardar)", "progreso"])
def test_safe_refuses_all_files(aur, own_home, statement):
    result = aur(f"ejemplo(1.3). {statement}. practica(a = a).\nsí\n{{}}", "--safe")
    assert (result.status, result.err.count("--safe"), "Ejercicio resuelto" in result.out) == (1, 1, True)
    assert not Path("new.txt").exists()
    assert not own_home.exists()


def test_export_keeps_permissions_and_links(aur):
    Path("thesis.txt").chmod(0o640)
    Path("link.txt").symlink_to("thesis.txt")
    aur("X = a. exportar('link.txt', sobrescribir).")
    assert Path("link.txt").is_symlink()
    assert ("{X/a}" in Path("thesis.txt").read_text(), Path("thesis.txt").stat().st_mode & 0o777) == (True, 0o640)


@pytest.mark.parametrize(
    ("typed", "name"),
    [(r"'notes\class1.txt'", r"notes\class1.txt"), (r'"a\Users\new.txt"', r"a\Users\new.txt")]
    + [(r"'a\\b.txt'", r"a\b.txt"), (r"'l\'a.txt'", "l'a.txt")],
)
def test_a_backslash_in_a_path_is_no_escape(aur, typed, name):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    assert aur(f"X = a. exportar({typed}, sobrescribir).").status == 0
    assert Path(name).exists()


@pytest.mark.parametrize("form", ["text", "json", "latex"])
def test_output_is_utf_8_whatever_the_locale(form):
    command = [sys.executable, "-m", "aur", "--format", form, "--output", "out", "class/sheet.aur"]
    Path("class/sheet.aur").write_text("X = año.", "utf-8")
    done = subprocess.run(command, env=os.environ | {"PYTHONIOENCODING": "ascii"}, capture_output=True, check=True)
    assert (done.stdout, "año" in Path("out").read_text("utf-8")) == (b"", True)


def test_output_spares_the_input_and_names_a_missing_folder(aur):
    assert (aur("", "private.aur", "--output", "private.aur").status, Path("private.aur").stat().st_size) == (2, 11)
    assert "no existe su carpeta" in aur("a = a", "--output", "no/out.txt").err


def test_an_unreadable_progress_file_is_reported(aur, own_home):
    (own_home / "progress.jsonl").mkdir(parents=True)
    result = aur("progreso.")
    assert (result.status, "no se puede leer" in result.err, "Todavía" in result.out) == (1, True, False)
    assert "Ejercicio resuelto" in aur("practica(a = a).\nsí\n{}").out


def test_a_long_run_needs_no_temporary_folder(aur, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", "/no/such/folder")
    assert aur("".join(f"X = a{n}.\n" for n in range(900)) + "exportar('all.txt').", "-q").status == 0
    assert Path("all.txt").read_text().count("Unifican") == 900


def test_a_long_chain_of_loads_gets_a_plain_error(aur):
    for n in range(400):
        Path(f"{n}.aur").write_text(f"cargar('{n + 1}').")
    result = aur("", "0.aur")
    assert (result.status, result.err.count("\n"), "máximo" in result.err) == (1, 1, True)


def test_a_closed_standard_output_gets_a_plain_error():
    done = subprocess.run(f"'{sys.executable}' -m aur -e a=a >&-", shell=True, capture_output=True, check=False)
    assert (done.returncode, done.stderr.count(b"\n"), b"cerrada" in done.stderr) == (1, 1, True)


def test_a_note_on_an_example_names_no_internal_file(aur):
    assert aur("\nejemplo(1.4).").err.startswith("<stdin>:2:1: nota")
