import random
import re
import subprocess
import unicodedata

import pytest

from aur.explain.lines import Line, Node, Span, Table, Trees
from tests.formats.exam_trees import TREES, query
from tests.formats.samples import AWKWARD, CLASH, EVERY_OUTCOME, OPERATIONS, SUCCESS, bound_to, random_figure, written


@pytest.fixture
def typeset(tool, tmp_path):
    """The text of each page. The source must compile cleanly, within the margins and with outline fonts only."""

    def run(source):
        (tmp_path / "a.tex").write_text(source, encoding="utf-8")
        command = [tool("pdflatex"), "-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "a.tex"]
        status = subprocess.run(command, cwd=tmp_path, capture_output=True).returncode
        log = (tmp_path / "a.log").read_text(encoding="latin-1")
        assert status == 0, log[-1500:]
        assert not re.findall(r"Overfull.*|Missing character.*|.*Font Warning.*|\d+pk>", log)
        text = subprocess.check_output([tool("pdftotext"), "-raw", "a.pdf", "-"], cwd=tmp_path).decode()
        return unicodedata.normalize("NFC", text).split("\f")[:-1]

    return run


@pytest.fixture
def pages(aur, typeset):
    return lambda text, *options: typeset(aur(text, "--format", "latex", *options).out)


def squeezed(*texts):
    """Without spaces, and with the one straight quote however the font names it."""
    return "".join("".join(texts).split()).replace("’", "'").replace("‘", "`")


def test_every_algorithm_and_operation_compiles(pages):
    text = squeezed(*pages(EVERY_OUTCOME + OPERATIONS, "--trees"))
    assert text.count("Nounifican") == 13
    assert "σ1={Z/f(X)}" in text and "multiecuacionesunifican4{X/a,Z/f(a)}" in text and "Ejemplo3.3:" in text


def test_the_notation_is_mathematics(aur):
    source = aur(SUCCESS, "--format", "latex").out
    assert r"$\sigma_{1}$" in source and r"$E_{0}$\T{ = p(}\Mark{f(X)}" in source


def test_user_text_stays_text(pages):
    terms = [*AWKWARD, "Él", "α", "año"]
    text = squeezed(*pages(" ".join(map(bound_to, terms)), "--trees"))
    assert [term for term in terms if squeezed(f"σ={{V/f({term})}}") not in text] == []


def test_any_character_compiles_in_any_place(typeset):
    codes = [*range(32, 0x250), *range(0x370, 0x3FF), *range(0x2010, 0x20A0), *range(0x2190, 0x22B0), 0x25A1, 0x1F600]
    text = "".join(map(chr, codes)) + "中"
    lines = [Line((Span(text, role),)) for role in ("words", "label", "term", "mark", "change")]
    table = Table(((Span("[a]"),), ()), (((Span("*"),), (Span(text, "term"),)),))
    trees = Trees((((), Node("中" * 16, tuple(Node(text[at : at + 16]) for at in range(0, 900, 16)))),))
    found = squeezed(*typeset(written("latex", *lines, table, trees, statement=text[:400], notes=[text])))
    assert found.count("1F6004E2D") >= 6


def test_long_names_terms_cells_and_trees_stay_within_the_margins(pages):
    name, many = "W" * 700, ", ".join(f"X{n}" for n in range(60))
    values = ", ".join(f"{'m' * 150}{n}" for n in range(60))
    wide = ", ".join(["abcdefghijklmno"] * 7)
    text = f"f({name}, a) = f({name.lower()}, {name}). comparar(p({many}) = p({values})). arbol(f({wide}) = X)."
    assert "{" + name[:60] in squeezed(*pages(text + f" {'+'.join('X' * 300)} = f('{' ' * 300}')."))


def test_exam_trees_are_drawn_within_the_margins(pages):
    text = squeezed(*pages("".join(TREES[name] + "\n" for name in TREES if name != "truncated")))
    assert text.count("paraabrir(n)") == len(TREES) - 1 and "C30{X/c30}" in text and "otravez(2)" in text


def test_any_figure_is_drawn_within_the_margins(typeset):
    typeset(written("latex", *(random_figure(random.Random(seed)) for seed in range(8))))


def test_user_text_stays_text_in_a_figure(pages):
    text = squeezed(*pages(query(" ".join(f"p({term})." for term in [*AWKWARD, "'中'"]), "p(V)")))
    assert r"C4{V/'\\input{x}'}" in text and "C3{V/'50%&#'}" in text


def test_an_answer_of_a_megabyte(aur, typeset):
    source = aur(f"X = f({'z' * 500_000}, [{'q,' * 170_000}end]).", "--quiet", "--format", "latex").out
    assert max(map(len, source.splitlines())) < 100_000
    text = squeezed(*typeset(source))
    assert text.count("z") >= 500_000 and text.count("q") >= 170_000 and "end])}" in text


def test_a_worksheet_has_its_solutions_on_later_pages(pages):
    first, *rest = pages(f"{SUCCESS} {CLASH}", "--worksheet", "--lang", "en")
    assert squeezed(first) == squeezed("Problems", "1.", SUCCESS[:-1], "2.", CLASH[:-1], "1")
    assert rest[0].startswith("Solutions") and squeezed("2.", CLASH[:-1]) in squeezed(*rest)


def test_a_document_with_no_statements_still_has_a_page(pages):
    assert len(pages("")) == 1
