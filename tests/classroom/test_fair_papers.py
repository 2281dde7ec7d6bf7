import subprocess
from pathlib import Path

import pytest

from aur.base.settings import Settings
from aur.classroom import paper
from aur.commands.exams import Examiner
from aur.commands.textbook import sheet_in
from aur.commands.versions import TOLERANCE, versions, work_of
from aur.explain.lines import bare_text
from aur.explain.voice import Voice

PROGRAM = "programa.\np(a).\np(X) :- q(X), X \\= + .\nq(b).\nfin_programa.\n"


def examiner(text, seed):
    return Examiner(sheet_in(text, ""), Settings(), seed)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    "sheet",
    [
        "generar(2, medio, pares).\ngenerar(1, medio, consultas).\n",
        "f(X) = X.\n%! pregunta 3 puntos\ngenerar(1, facil, generalidad).\ngenerar(2, facil).\n",
    ],
)
def test_no_throughout_passes_no_version(aur, tmp_path, sheet, seed):
    made = aur(sheet, "-", "--seed", seed, "--versions", 5, "--part", "results", "--output", tmp_path / "v")
    assert (made.status, "aprueba" in made.err) == (0, False)
    count = 3 + sheet.count("facil).")
    rows = [",".join(["Nombre", "Versión", *(f"P{n + 1}" for n in range(count))])]
    rows += [f"s{version},{version}" + ",no" * count for version in range(1, 6)]
    (tmp_path / "no.csv").write_text("\n".join(rows), "utf-8")
    marked = aur("", tmp_path / "v", "--mark", tmp_path / "no.csv", "--format", "json").answers
    assert len(marked) == 5 and len({each["score"] for each in marked}) == 1
    assert 2 * marked[0]["score"] < marked[0]["out_of"]


@pytest.mark.parametrize("topic", ["pares", "programas", "skolem"])
def test_versions_take_like_work(topic):
    exams = list(versions(examiner(f"generar(2, facil, {topic}).", 1), 12))
    work = [sum(map(work_of, exam.questions)) for exam in exams]
    assert max(work) / min(work) <= (1 + TOLERANCE) / (1 - TOLERANCE)
    assert len({exam.questions[0].item.source.text for exam in exams}) > 6


@pytest.mark.parametrize("seed", range(3))
def test_no_question_is_a_no_in_every_version(seed):
    sheet = "%! pregunta 9 puntos\nX = a.\ngenerar(2, facil, pares).\ngenerar(1, facil, pares).\n"
    negatives = [
        [each.exercise.is_negative() for each in exam.questions] for exam in versions(examiner(sheet, seed), 12)
    ]
    assert not any(map(all, zip(*negatives, strict=True)))


def test_powers_are_raised_and_unknown_latex_is_pointed_out(aur):
    result = aur(r"%! texto $x^{n+1}$ y $\overline{L}$" + "\nX = a.", "-", "--part", "questions")
    assert ("xⁿ⁺¹" in result.out, r"tal cual: \overline" in result.err) == (True, True)


def test_a_version_does_not_depend_on_how_many_there_are():
    few, many = (list(versions(examiner("generar(2, facil, pares).", 1), count)) for count in (2, 4))
    assert [exam.sheet.items for exam in few] == [exam.sheet.items for exam in many[:2]]


def test_a_single_paper_keeps_its_draw_and_warns(aur):
    seed = next(
        n for n in range(20) if examiner("generar(1, facil, pares).", n).exam().questions[0].exercise.is_negative()
    )
    result = aur("generar(1, facil, pares).", "-", "--seed", seed, "--part", "results")
    assert (result.status, "(1 punto): no" in result.out, "aprueba, con 1 de 1" in result.err) == (0, True, True)
    assert "aprueba" not in aur("X = a.\nX = b.\nX = f(X).", "-", "--part", "questions").err


@pytest.mark.parametrize("is_evened", [True, False])
@pytest.mark.parametrize(
    "sheet",
    [
        "generar(2, medio, pares).\ngenerar(1, medio, programas).",
        "X = a.\nX = b.\nsemilla(1).\ngenerar(1, medio, resolventes).",  # it draws a "no"
    ],
)
def test_a_sheet_marks_the_versions_that_were_handed_out(aur, tmp_path, sheet, is_evened):
    voice = Voice(Settings())
    exams = versions(examiner(sheet, 1), 4) if is_evened else map(examiner(sheet, 1).exam, range(1, 5))
    for exam in exams:
        shown = [bare_text(each.exercise.shown(paper.voice_of(each, voice))) for each in exam.questions]
        lines = [f"Versión: {exam.sheet.version}", *(f"{n}. {text}" for n, text in enumerate(shown, 1))]
        (tmp_path / f"{exam.sheet.version}.txt").write_text("\n".join(lines), "utf-8")
    result = aur(sheet, "-", "--seed", 1, "--versions", 4, "--mark", tmp_path, "--format", "json")
    assert ([each["score"] for each in result.answers], "sin igualar" in result.err) == ([3] * 4, not is_evened)


@pytest.mark.parametrize("sign", ["\f", "\v", "\x85", "\u2028"])
def test_a_form_feed_moves_no_points(sign):
    text = f"% {sign * 3}\n%! pregunta 5 puntos\nX = a.\n\f%! pregunta 2 puntos\nX = b.\nX = c.\n"
    assert [item.points for item in sheet_in(text, "").items] == [5, 2, 1]


def test_the_room_goes_by_the_kind_and_ends_in_a_box(aur):
    def room(statement):
        out = aur(statement, "-", "--part", "questions").out
        assert "| Resultado:" in out
        return out.partition("Pregunta 1")[2].split("\n").count("")

    assert room("aplicar(f(X), {X/a}).") < room("X = a.") == room("f(X, Y) = f(Y, g(X)).") < room("p, p → q ⊨ q.")


@pytest.mark.parametrize(
    ("form", "typeset"), [("latex", r"$\sigma_{1}$"), ("html", "<var>σ<sub>1</sub></var>"), ("markdown", "σ₁")]
)
def test_mathematics_in_the_wording_is_typeset_and_nothing_else_gets_through(aur, form, typeset):
    sheet = r"%! texto Da $\sigma_1 = \{X \mapsto a\}$ por $5 o $10, $\input{x}$ y \textbf{<b>}." + "\nX = a."
    out = aur(sheet, "-", "--part", "questions", "--format", form).out.partition("Da ")[2]
    assert typeset in out and ("↦" in out or r"\mapsto" in out) and "5 o " in out
    assert "input" in out and not any(
        raw in out for raw in ((r"\input{", r"\textbf{<") if form == "latex" else ["<b>}"])
    )


def test_clauses_keep_their_full_stops(aur):
    out = aur(PROGRAM + "?- p(Y).", "-", "--part", "questions").out
    assert all(line in out for line in ("1. p(a).\n", "3. q(b).\n", "?- p(Y).\n")) and "+.\n" not in out


def test_the_short_key_has_only_results(aur):
    out = aur("X = a.\n%! pregunta 2 puntos\nX = f(X).", "-", "--parte", "resultados").out
    assert out.endswith("Pregunta 1 (1 punto): {X/a}\nPregunta 2 (2 puntos): no\n") and "Halla" not in out


def test_later_pages_have_a_running_header(aur, tool, tmp_path):
    sheet = "%! titulo Control & $\\sigma$\n%! version 7\n" + "X = a.\n" * 5
    aur(sheet, "-", "--part", "questions", "--format", "latex", "--output", tmp_path / "a.tex")
    subprocess.run([tool("pdflatex"), "-halt-on-error", "a.tex"], cwd=tmp_path, capture_output=True, check=True)
    subprocess.run([tool("pdftotext"), "-layout", "a.pdf"], cwd=tmp_path, check=True)
    _, *later, _ = Path(tmp_path / "a.txt").read_text("utf-8").split("\f")
    assert later and all(page.startswith("Control & σ (v") and "7). Nombre:" in page for page in later)
    html = aur(sheet.replace("&", '"</style>'), "-", "--part", "key", "--format", "html").out
    assert "@top-left" in html and html.count("</style>") == 1
