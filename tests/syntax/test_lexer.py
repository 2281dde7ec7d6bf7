"""The one lexer: its tokens keep their place, its brackets are paired once, and it takes any text."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from aur.syntax import parser
from aur.syntax.labels import label_at
from aur.syntax.lexer import lex, lex_prolog
from aur.syntax.remarks import without_remarks
from aur.syntax.signs import MEANING
from aur.syntax.tokens import flat, spelled

PIECES = [*MEANING, *"pXa1_ \n\t$%'\"`*&\\", "/*", "*/", "\\mathit{", "\\left", "\\\\", "**", "0'", "1.5", "§"]
texts = st.lists(st.sampled_from(PIECES), max_size=25).map("".join) | st.text(max_size=25)


@given(texts)
def test_tokens_come_in_the_order_of_the_text_and_lie_inside_it(text):
    places = [(token.start, token.end) for token in flat(lex(text).tokens)]
    assert all(0 <= start <= end <= len(text) for start, end in places)
    assert [start for start, _ in places] == sorted(start for start, _ in places)


@given(st.text("pXa1_ ,.()[]{}¬∨→=-+|\\§", max_size=30))
def test_without_markup_or_comments_no_character_is_lost(text):
    assert "".join(text[token.start : token.end] for token in flat(lex_prolog(text).tokens)) == text.replace(" ", "")


def test_a_pair_of_brackets_is_one_token_and_a_lone_one_stays():
    name, group, sign, lone = lex("p(X, [a]) ∨ (").tokens
    assert (name.type, group.type, sign.type, lone.type) == ("NAME", "GROUP", "OR", "OPEN")
    assert [token.text for token in group.inside] == ["X", ",", "["]


def test_markup_is_gone_and_places_still_point_at_what_was_typed():
    typed = r"$\neg \mathit{p}(x_{1})$"
    tokens = lex(typed).tokens
    assert spelled(tokens).replace(" ", "") == "¬p(x_1)"
    assert typed[tokens[0].start : tokens[0].end] == r"\neg"


@pytest.mark.parametrize(
    "label", ["3.", "b)", "iv)", "2.-", "C2:", "(c)", "[3]", "•", "*", "Paso 3:", "Ej. 4.", "Ejercicio 2 (1,5 puntos)."]
)
def test_a_label_is_one_for_every_reader(answers, label):
    tokens = lex(f"{label} q(a)").tokens
    assert spelled(tokens[label_at(tokens, 0).end :]) == "q(a)"
    assert answers(f"refutar(\n{label} q(a)\n{label} ¬q(X)\n).")[0]["clauses"] == ["q(a)", "¬q(X)"]
    assert answers(f"revisar(resolvente(¬p(X) ∨ q(X), p(a))).\n{label} q(a)\nfin.")[0]["result"] == "correct"


@pytest.mark.parametrize("remark", ["// nueva", "# es la nueva", "(por la premisa 2)", "(2 puntos)", "% nueva"])
def test_a_remark_is_one_for_every_reader(answers, remark):
    assert spelled(without_remarks(lex(f"q(a) {remark}").tokens)) == "q(a)"
    assert answers(f"q(X) = q(a) {remark}")[0]["mgu"] == {"X": "a"}
    assert answers(f"refutar(\nq(a) {remark}\n¬q(X)\n).")[0]["clauses"] == ["q(a)", "¬q(X)"]
    assert answers(f"revisar(resolvente(¬p(X) ∨ q(X), p(a))).\nq(a) {remark}\nfin.")[0]["result"] == "correct"


@pytest.mark.parametrize("text", ["X = N // 2", "X = Total // Count", "X = \\Y", "X = a /\\ b"])
def test_what_is_valid_prolog_is_read_as_prolog(answers, text):
    (found,) = answers(text)
    assert found["mgu"]["X"].replace("'", "").count(text.split()[-1].lstrip("\\")) == 1
    assert any(sign in found["mgu"]["X"] for sign in ("//", "\\"))


@pytest.mark.parametrize(
    "text", ["p(f(X), a) = p(Z, X).", "1. Unifica $p(X)$ con $p(a)$ (2 puntos)", "aplicar({X/a}, p(X))."]
)
def test_a_problem_is_parsed_once(answers, monkeypatch, text):
    parsed, terms = [], parser._terms
    monkeypatch.setattr(parser, "_terms", lambda source, reader: parsed.append(source) or terms(source, reader))
    assert answers(text)[0]["status"] != "error"
    assert len(parsed) == 1


@pytest.mark.parametrize("text", ["p(a)\n?-\nq(a)", "p(a,\n?-\nq(a)"])
def test_a_prompt_on_a_line_of_its_own_gives_plain_errors(answers, text):
    assert {found["status"] for found in answers(text)} == {"error"}
