import re
from html import unescape

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from aur.explain.lines import Line, Span, Table
from tests.formats.samples import AWKWARD, CLASH, EVERY_OUTCOME, OPERATIONS, SUCCESS, bound_to, written

PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])
TEXT = st.text(st.sampled_from(list("a1é.) `*_|\\<>&#[]!-+=~$:;")), min_size=1, max_size=8)
SPANS = st.lists(st.builds(Span, TEXT, st.sampled_from(["words", "label", "term", "mark", "change"])), max_size=5)


@pytest.fixture
def page(aur):
    return lambda text, *options: PARSER.render(aur(text, "--format", "markdown", *options).out)


def seen(html):
    return unescape(re.sub("<[^>]*>", "", html))


def test_a_trace_in_textbook_notation(page):
    html = page(SUCCESS)
    assert "<h3>Iteración 1</h3>" in html
    assert "<li>E₀ = <code>p(</code><strong><code>f(X)</code></strong><code>, a)</code></li>" in html
    assert "σ₁ = {Z/f(X)}" in seen(html) and "✓ Unifican" in seen(html)


@pytest.mark.parametrize("term", AWKWARD)
def test_user_text_stays_text(page, term):
    assert f"σ = {{V/f({term})}}" in seen(page(bound_to(term), "--trees"))
    assert f"unifican\n2\n{{V/f({term})}}" in seen(page(f"comparar({bound_to(term)[:-1]})."))


@given(SPANS, st.integers(0, 2))
def test_any_line_or_cell_reads_back(spans, indent):
    wanted = "".join(span.text for span in spans).replace(" ", "")
    for block in (Line(tuple(spans), indent), Table(((),), ((tuple(spans),),))):
        body = PARSER.render(written("markdown", block)).split("</h2>")[1]
        assert "".join(seen(body).split()) == wanted


def test_no_markup_is_left_showing_and_no_line_becomes_a_code_block(page):
    html = page(EVERY_OUTCOME + OPERATIONS)
    assert "<pre>" not in html and "<ol>" not in html and not re.search(r"[*`\\]", html)
    assert html.count("<table>") == 8 and "█" in html


def test_trees_are_drawn_in_a_fence(page):
    assert "►" in re.search("<pre>.*?</pre>", page(SUCCESS, "--trees"), re.DOTALL)[0]


def test_a_worksheet_has_the_problems_before_the_solutions(page):
    problems, solutions = page(f"{SUCCESS} {CLASH}", "--worksheet").split("break-before: page")
    assert problems.count("<li>") == 2 and "nifican" not in problems and "Nota" not in problems
    assert f"2. {CLASH[:-1]}" in seen(solutions) and "Nota: " in seen(solutions)
