import pytest
from hypothesis import given
from hypothesis import strategies as st

from aur.explain.lines import Frame, Line, Node, Section, Span, Trees
from aur.formats import Layout, document, handout
from tests.formats.samples import SUCCESS, written

each_format = pytest.mark.parametrize("name", ["markdown", "latex", "html"])


@given(st.lists(st.text("ab ", max_size=30)), st.integers(1, 12))
def test_pieces_lose_nothing(texts, size):
    runs = ["".join(span.text for span in run) for run in handout.pieces(tuple(map(Span, texts)), size)]
    assert "".join(runs) == "".join(texts) and max(map(len, runs)) <= size


@each_format
def test_the_notation_does_not_depend_on_the_symbols_setting(aur, name):
    text = aur(SUCCESS, "--format", name).out
    assert text == aur(SUCCESS, "--format", name, "--symbols").out and "Sigma" not in text and "----->" not in text


@each_format
def test_a_tally_has_no_heading_and_no_number(name):
    sections = [Section(statement, "", [Frame([Line((Span("tally"),))])]) for statement in ("one", "", "two")]
    text = "".join(document(name, lambda: sections, Layout(worksheet=True)))
    heading = {"markdown": "\n## ", "latex": "\\Statement{", "html": "<h2>"}[name]
    assert [part[:11].count(f"{n}.") for n, part in enumerate(text.split(heading)[1:], 1)] == [1, 1]
    assert text.count("tally") == 3


@pytest.mark.parametrize("name", ["latex", "html"])
def test_an_answer_swollen_by_escapes_is_cut(name):
    text = written(name, Line((Span("<" * 1_300_000, "term"),)))
    assert 3_000_000 < len(text.encode()) < 5_000_000 and "se corta" in text


@each_format
def test_trees_stop_when_they_have_taken_their_share(name, monkeypatch):
    monkeypatch.setattr(handout, "TREE_BYTES", 2000)
    text = written(name, *[Trees((((), Node("leaf")),))] * 500, Line((Span("answer"),)), lang="en")
    assert 1 < text.count("leaf") < 200 and text.count("No trees are drawn") == 1 and "answer" in text
