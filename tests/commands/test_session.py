import json
from pathlib import Path

import pytest

from aur.commands.registry import commands
from aur.messages import say

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.aur"))


def test_ejercicio_1_6(answers):
    statuses = [answer["status"][0] for answer in answers("ejercicio(1.6).")]
    assert "".join(statuses) == "uuuuucocou"
    assert answers("ejercicio(1.6, 3).") == answers("exercise(1.6, c).") == answers("p(X, X) = p(Y, Z).")


def test_every_statement_of_the_examples_is_listed_and_runs_alike_by_name(answers):
    listed = answers("ejercicios.")[0]["result"]
    by_name = answers("\n".join(row["command"] for row in listed))
    by_file = answers("", *EXAMPLES)
    assert all(answer["status"] != "error" for answer in by_file)
    assert sorted(map(json.dumps, by_name)) == sorted(map(json.dumps, by_file))


def test_an_example_keeps_its_settings_to_itself(answers):
    assert [a["algorithm"] for a in answers("ejemplo(5.6). f(X) = f(a).")] == ["counters", "robinson"]
    assert [a["algorithm"] for a in answers("algoritmo(reglas). ejemplo(1.3).")] == ["rules"]


@pytest.mark.parametrize("statement", ["ejemplo(9.9)", "ejercicio(1.6, 11)", "ejercicio(1.6, X)", "ejemplo(f(a))"])
def test_a_missing_example(answers, statement):
    assert answers(statement)[0]["status"] == "error"


@pytest.mark.parametrize("lang", ["es", "en"])
def test_the_list_of_commands_fits_one_screen_and_names_them_all(aur, lang):
    lines = aur("ayuda(ordenes).", "--lang", lang).out.splitlines()
    assert len(lines) <= 22
    assert max(map(len, lines)) <= 80
    assert {command.name(lang) for command in commands()} <= set(" ".join(lines).split())


@pytest.mark.parametrize("lang", ["es", "en"])
def test_the_example_in_each_command_s_help_works(aur, lang, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("hoja.aur", "sheet.aur"):
        Path(name).write_text("a = a.")
    for command in commands():
        example = say(lang, f"help.{command.english}_example")
        assert example in aur(f"ayuda({command.spanish}).", "--lang", lang).out
        if command.english not in ("hint", "solution", "skip", "submit"):  # these need an exercise or a sheet
            assert aur(f"X = a.\n{example}", "--lang", lang).status == 0, example


def test_settings_write_no_json_and_take_either_language(answers):
    (found,) = answers("Algorithm(Multitérminos). VARIABLES(lógica). detail(no). x = a.")
    assert (found["algorithm"], found["mgu"], "steps" in found) == ("multiterms", {"x": "a"}, False)


@pytest.mark.parametrize("word", ["fin.", "fin", "FIN.", "end.", "salir."])
def test_leaving(answers, word):
    assert len(answers(f"a = a.\n{word}\nb = b.")) == 1


def test_a_loaded_file_keeps_its_settings_and_its_end_to_itself(answers, tmp_path):
    (tmp_path / "outer.aur").write_text("algoritmo(reglas). cargar(inner). b = b.")
    (tmp_path / "inner.aur").write_text("algoritmo(conjuntos). a = a. fin. z = z.")
    found = answers(f"cargar('{(tmp_path / 'outer.aur').as_posix()}'). c = c.")
    assert [answer["algorithm"] for answer in found] == ["sets", "rules", "robinson"]


def test_a_file_cannot_load_itself(answers, tmp_path):
    (tmp_path / "loop.aur").write_text("cargar('loop.aur'). a = a.")
    assert [answer["status"] for answer in answers("", tmp_path / "loop.aur")] == ["error", "unifiable"]


def test_export_holds_the_work_and_never_overwrites_unasked(aur, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert aur("ayuda. notacion('t/X'). X = a. f(. notacion('X/t'). Y = b. exportar('w.txt').").status == 1
    first = Path("w.txt").read_text("utf-8")
    assert "{a/X}" in first
    assert "{Y/b}" in first
    assert "Term1" not in first
    assert "sobrescribir" in aur("Z = c. exportar('w.txt').").err
    assert Path("w.txt").read_text("utf-8") == first
    assert aur("Z = c. exportar('w.txt', sobrescribir). exportar('w.json').").status == 0
    assert "{Z/c}" in Path("w.txt").read_text("utf-8")
    assert json.loads(Path("w.json").read_text())["mgu"] == {"Z": "c"}
    assert sorted(path.name for path in tmp_path.glob("w.*")) == ["w.json", "w.txt"]


@pytest.mark.parametrize(
    ("statements", "words"),
    [
        ("exportar('w.tex').", "nada"),
        ("a = a. exportar('w.doc').", "formato"),
        ("a = a. exportar('no/w.md').", "escribir"),
    ],
)
def test_export_errors(aur, tmp_path, monkeypatch, statements, words):
    monkeypatch.chdir(tmp_path)
    assert words in aur(statements).err


def test_a_fault_of_ours_costs_one_statement(aur, monkeypatch):
    monkeypatch.delenv("AUR_DEBUG")
    monkeypatch.setattr("aur.algorithms.unification.sets.steps", lambda *_: 1 / 0)
    result = aur("{a, a}. X = b.")
    assert "error interno" in result.err
    assert "{X/b}" in result.out


def test_a_worksheet_shows_clean_problems_and_takes_generated_ones(aur):
    out = aur("3. $q(X)$ y $q(a)$\ngenerar(2, facil).", "--worksheet", "--seed", 1).out
    assert "1. q(X) = q(a)\n" in out
    assert (out.count("----->"), "generar" in out) == (3, False)


def test_the_tally_counts_what_could_not_be_read(aur):
    out = aur("comprobar(ejercicio(1.6, 2), {X/b, Y/a}).\ncomprobar(X = a, {X/a).").out
    assert out.endswith("Recuento: 1 de 2 correctas\n    sin leer: 1\n")


def test_a_comparison_fits_the_screen(aur):
    out = aur("comparar(f(X1, g(X2, X3), X2, b) = f(g(h(a, X5), X2), X1, h(a, X4), X4)).").out
    assert max(map(len, out.splitlines())) <= 80
