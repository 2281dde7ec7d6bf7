import shutil
import subprocess
from pathlib import Path

import pytest

from tests.screen import Screen

EXAM = Path("examples/examen/parcial.aur").resolve()
MODELS = EXAM.with_name("modelos.aur")


@pytest.mark.parametrize("form", ["text", "markdown", "latex", "html"])
def test_a_paper_has_the_teachers_words_and_no_answer(aur, form):
    status, paper, err = aur("", EXAM, "--worksheet", "--part", "questions", "--format", form)
    assert (status, err) == (0, "")
    for words in ("Parcial de L", "Nombre y apellidos", "50 minutos", "Justifica cada paso", "1,5 puntos", "Halla un"):
        assert words in paper
    assert not any(words in paper for words in ("Respuesta", "nifican", "U/b", "componer(", "<script"))
    key = aur("", EXAM, "--worksheet", "--part", "key", "--format", form).out
    assert ("Respuesta" in key, "Unifican" in key, "Nombre y" in key) == (True, True, False)


def test_without_a_part_the_key_follows_the_paper(aur):
    paper, key = aur("", EXAM, "--worksheet", "--lang", "en").out.split("\f")
    assert ("You have 50 minutes" in paper, "Answer" in paper, "Answer: no" in key) == (True, False, True)


def test_a_key_has_no_notes_for_someone_typing(aur):
    assert "ota:" in aur("p(x) = p(1+2).", "--worksheet").out
    assert "ota:" not in aur("p(x) = p(1+2).", "-", "--part", "key").out


def test_a_paper_and_its_key_agree_without_a_seed(aur):
    paper, key = (aur("", "-e", "generar(2, facil, pares).", "--part", part).out for part in ("questions", "key"))
    problems = [line for line in paper.splitlines() if line.startswith(("    E =", "    F ="))]
    assert len(problems) == 4 and all(line in key for line in problems)


@pytest.mark.parametrize("part", ["questions", "key"])
def test_pdflatex_takes_it(aur, tool, tmp_path, part):
    aur("", EXAM, "--part", part, "--format", "latex", "--output", tmp_path / "a.tex")
    assert (
        subprocess.run([tool("pdflatex"), "-halt-on-error", "a.tex"], cwd=tmp_path, capture_output=True).returncode == 0
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("%! pregunta dos\nX = a.", "1:1: los puntos"),
        ("%! titlo Hola\nX = a.", "titlo"),
        ("X = a.\np(X = a.", "2:"),
        ("cargar(otra).", "no plantea una pregunta"),
        ("X = a.\n%! pregunta", "falta su enunciado"),
        ("variables(logica).", "ninguna pregunta"),
    ],
)
def test_nothing_is_written_from_a_bad_sheet(aur, tmp_path, text, words):
    status, _, err = aur(text, "-", "--part", "questions", "--output", tmp_path / "paper.txt")
    assert (status, words in err, list(tmp_path.iterdir())) == (1, True, []), err


def test_versions_are_written_out_and_alike(aur, answers, tmp_path):
    assert aur("", MODELS, "--versions", 4, "--output", tmp_path).status == 0
    assert len(list(tmp_path.glob("*.*"))) == 12
    sheets = [path.read_text("utf-8") for path in sorted(tmp_path.glob("*.aur"))]
    assert len(set(sheets)) == 4 and not any("generar" in sheet for sheet in sheets)
    assert len({sum(each["status"] == "unifiable" for each in answers(sheet)) for sheet in sheets}) == 1
    paper = (tmp_path / "examen-03.txt").read_text("utf-8")
    assert "(versión 3)" in paper
    assert aur("", tmp_path / "version-03.aur", "--part", "questions").out == paper
    assert "ya tiene versiones" in aur("", MODELS, "--versions", 2, "--output", tmp_path).err


def test_a_loaded_sheet_is_like_the_course_texts(aur, answers):
    load = f"cargar('{EXAM}').\n"
    assert "Parcial de Lógica" in aur(load + "ejercicios.").out.partition("Martelli")[2]
    assert answers(load + "ejercicio(6, 2).")[-1]["status"] == "occurs"
    assert answers(load + "comprobar(ejercicio(6, 5), {Y/g(a)}).")[-1]["result"] == "correct"
    assert answers(load + "modo(examen).\npractica(6, 2).\nno")[-1]["result"]["outcome"] == "solved"


def test_at_the_prompt_loading_a_sheet_spoils_nothing(tmp_path):
    shutil.copy(EXAM, tmp_path)
    with Screen(cwd=tmp_path) as screen:
        screen.prompt()
        screen.send("cargar(parcial).\r")
        screen.until("practica(6).")
        assert "ejercicio(6, 5)" in screen.text and "Unifican" not in screen.text
