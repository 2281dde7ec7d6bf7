import pytest
from hypothesis import given, settings

from aur.base.errors import InputError
from aur.syntax.marks import abbreviate, mark_at
from aur.syntax.names import Scope
from aur.syntax.notation import read_substitutions
from aur.syntax.parser import read_term
from aur.syntax.printer import pieces, show
from aur.syntax.statements import read
from aur.terms import variables
from tests.strategies import terms


def substitution(text, notation):
    reading = read(text)
    (sigma,) = read_substitutions(reading.whole, notation, reading)
    return sigma


@pytest.mark.parametrize(
    ("text", "same"),
    [
        ("a - b - c", "-(-(a, b), c)"),
        ("a ^ b ^ c", "^(a, ^(b, c))"),
        ("- 1", "-(1)"),
        ("2 - 1", "2-1"),
        ("-a * b", "*(-(a), b)"),
        ("a mod(b)", "mod(a, b)"),
        ("\\+ a, b", "','(\\+(a), b)"),
        ("¬p(X) ∨ q = r", "=(∨(¬(p(X)), q), r)"),
        ("~ ~p", "¬(¬(p))"),
        ("[a, b|[c]]", "'[|]'(a, [b, c])"),
        ("{a, b}", "'{}'((a, b))"),
        ("P(X)", "'P'(X)"),
        ("f(X, a)", "f( X ,a )"),
        ("0x1F", "0'\\x1f\\"),
        ("1_000", "01000"),
        ("2r4", "1r2"),
        ("1e2", "100.0"),
        ("`ab`", "[97, 98]"),
        ("'it''s'", "'it\\'s'"),
        ("f(a /* b */, % c\n d)", "f(a, d)"),
    ],
)
def test_spellings_of_one_term(text, same):
    assert read_term(text) == read_term(same)


@pytest.mark.parametrize(
    "text",
    ["p(f(X), a)", "[a, b|T]", "(a+b)*c", "a-(b-c)", "a- -1", "-(1)", "-a", "f(+)", "(+)+a", "'Dos palabras'", "Él"]
    + ["año(Ωμέγα)", "P(X) ∨ ¬Q(Y)", "'P'(a)", '"a\\nb"', "f((a, b))", "a mod b", "{a, b}", "'[]'", "9" * 6_000],
)
def test_printed_as_typed(text):
    assert show(read_term(text)) == text


def test_each_underscore_is_new_and_avoids_the_names_in_use():
    assert show(read_term("f(_, _1, _)")) == "f(_2, _1, _3)"
    assert show(read_term("f(_, g(_, [_]), _)")) == "f(_1, g(_2, [_3]), _4)"


def test_a_logic_variable_keeps_its_leftmost_spelling():
    assert show(read_term("f(x₁, g(x1))", Scope("logic")), "logic") == "f(x₁, g(x₁))"


@pytest.mark.parametrize("around", ["{}", "p({})", "[{}|T]", "{{{}}}"])
@pytest.mark.parametrize("odd", ["a", "1.5", "a mod b", "f(g(a))", "_", "0'a", "- 1", "x_1", "f (a)"])
def test_the_short_cut_for_long_rows_reads_what_the_pieces_would(around, odd):
    plain = ["X1", "007", "mod", "f(X1, a)", "dynamic(b)", "P(y)", "b"] * 3
    items = [*plain, odd, *plain]
    assert read_term(around.format(", ".join(items))) == read_term(around.format(" , ".join(items)))


def test_logic_variables():
    term = read_term("P(x1, x_1, x₁, x_{1}, y', y, α, _, a, X, t, xs, 'x')", Scope("logic"))
    assert [variable.name for variable in variables(term)] == ["x1", "y'", "y", "α", "_1"]
    assert show(term, "logic") == "P(x1, x1, x1, x1, y', y, α, _1, a, X, t, xs, 'x')"


@settings(max_examples=600)
@given(terms)
def test_a_printed_term_reads_back(term):
    assert read_term(show(term)) == term
    assert read_term(f"({show(term, priority=1200)})") == term


@given(terms.filter(lambda term: term.ground))
def test_a_printed_term_reads_back_with_logic_variables(term):
    assert read_term(show(term, "logic"), Scope("logic")) == term


@pytest.mark.parametrize(
    ("notation", "text"),
    [
        ("X/t", "{X/a+b, Y/c/d}"),
        ("t/X", "[a+b/X, c/d/Y]"),
        ("X=t", "{X = a+b, Y = c/d}"),
        ("X->t", "{X → a+b, Y -> c/d}"),
        ("(t,X)", "((a+b, X), (c/d, Y))"),
    ],
)
def test_a_binding_takes_the_whole_term(notation, text):
    assert str(substitution(text, notation)) == "{X/(a+b), Y/(c/d)}"


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("f(a, g(b)", 2, "falta el «)»"),
        ("f(a))", 5, "sobra"),
        ("f(a]", 4, "se esperaba «)»"),
        ("f(a b)", 5, "se esperaba una coma"),
        ("f(a,)", 5, "se esperaba un término"),
        ("f('a)", 3, "comilla"),
        ("a +", 4, "lado derecho"),
        ("^ a", 1, "lado izquierdo"),
        ("a ** b ** c", 8, "paréntesis"),
        ("[a|b, c]", 3, "lista"),
        ("'\\q'", 2, "barra invertida"),
        ("1r0", 1, "número"),
        ("f(§)", 3, "carácter"),
        ("a /* b", 3, "*/"),
    ],
)
def test_errors_point_and_explain(text, column, words):
    with pytest.raises(InputError) as raised:
        read_term(text)
    assert raised.value.column == column
    assert words in raised.value.message()


def test_a_mark_in_a_list_tail_leaves_the_text_alone():
    marked = list(pieces(mark_at(read_term("[a, b, c]"), (1,))))
    assert "".join(text for text, _ in marked) == "[a, b, c]"
    assert "".join(text for text, inside in marked if inside) == "b, c]"


@pytest.mark.parametrize(
    ("text", "path", "near"),
    [
        (f"[{', '.join(f'a{i}' for i in range(3_000))}]", (1,) * 1_500 + (0,), "a1499, a1500, a1501"),
        (f"p({', '.join(f'a{i}' for i in range(3_000))})", (1_500,), "a1499, a1500, a1501"),
        ("f(" * 3_000 + "g(b, a1500)" + ")" * 3_000, (0,) * 3_000 + (1,), "g(b, a1500)"),
    ],
    ids=["list", "wide", "deep"],
)
def test_abbreviation_keeps_the_mark_and_its_neighbours(text, path, near):
    short = abbreviate(mark_at(read_term(text), path))
    assert near in show(short)
    assert "…" in show(short)
    assert len(show(short)) < 300
    assert [text for text, inside in pieces(short) if inside] == ["a1500"]
