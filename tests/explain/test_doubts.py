import pytest


@pytest.mark.parametrize(
    ("text", "typed", "answer"),
    [
        ("A = s(g(X)), B = s(h(X))", "s(g(X)) = s(h(X)).", "no unifican"),
        ("t1 = s(X)\nt2 = s(d)", "s(X) = s(d).", "unifican, con {X/d}"),
        ("T1 = s(d).\nT2 = s(e).", "s(d) = s(e).", "no unifican"),
        ("- X = s(d)", "X = s(d).", "{X/s(d)}"),
        ("-s(X) = s(d)", "s(X) = s(d).", "{X/d}"),
        ("E1: s(X) = s(d)", "s(X) = s(d).", "{X/d}"),
        ("{X, Y} = (s(Z), s(d))", "{X, Y, s(Z), s(d)}.", "{X/s(d), Y/s(d), Z/d}"),
        ("{M} = {s(X), s(d)}", "s(X) = s(d).", "{X/d}"),
        ("{(X, d), (e, Y)}", "X = d, e = Y.", "{X/d, Y/e}"),
        ('"s(X)" = "s(d)"', "s(X) = s(d).", "{X/d}"),
        ("s($7) = s(7)", "s('$'(7)) = s(7).", "no unifican"),
        ("{X/Y} ∘ {Y/d}", "componer({X/Y}, {Y/d}).", "{X/d, Y/d}"),
        ("S(x, g(y)) = S(d, g(z))", "variables(logica).", "{x/d, y/z}"),
        ("s(X, y) = s(d, e)", "variables(X, y).", "{X/d, y/e}"),
        ("knows(John, ?x) = knows(Bill, mary)", "variables(?x).", "no unifican"),
        ("1- s(X) = s(d)", "s(X) = s(d).", "{X/d}"),
        ("(s(X), s(d)), (Y, e)", "s(X) = s(d), Y = e.", "{X/d, Y/e}"),
        ("algoritmo(multieq). {X, Y} = {s(Z), g(a)}", "{X, Y, s(Z), g(a)}.", "no unifican"),
        ("comprobar(t1 = s(X), t2 = s(d), {X/d})", "comprobar(s(X) = s(d), {X/d}).", "Correcto"),
        ("s = f(x, a), t = f(b, y)", "variables(logica). f(x, a) = f(b, y).", "{x/b, y/a}"),
        ("Padre(Juan, X) = Padre(Pedro, Ana)", "variables(X).", "no unifican"),
        ("(a -> b) = (Int -> Bool)", "variables(a, b).", "{a/Int, b/Bool}"),
        ("variables(logica). f(s, t) = f(a, b)", "variables(s, t).", "{s/a, t/b}"),
        ("s(X1) = s(f(X_1))", "variables(X1, X_1).", "no unifican"),
        ("resolvente(s(x), ¬s(d))", "variables(logica).", "□"),
        ("comprobar(s(x) = s(d), no)", "variables(logica).", "Incorrecto"),
    ],
)
def test_a_doubt_gives_the_other_reading_and_its_answer(answers, text, typed, answer):
    assert any(typed in note and answer in note.partition(typed)[2] for note in answers(text)[-1]["notes"])


@pytest.mark.parametrize("text", ["(a :- b) = f(X)", "(a, b) = f(a, b)", "{a} = f(a)", "t1 = s(X)"])
def test_a_verdict_that_turns_on_punctuation_or_a_name_is_doubted(answers, text):
    assert answers(text)[0]["notes"]


@pytest.mark.parametrize(
    "text",
    ["X = f(a), Y = f(b)", "A = f(B), B = g(C)", "X = f(a).\nY = f(b).", "f(-X) = f(a)", "a = f(X)", "'Pan' = pan"]
    + ["color(x) = color(x)", "algoritmo(multieq). {X, Y} = (f(Z), f(a))", "P(X, Y) = P(A, b)"]
    + ["(X, Y) = (a, b)", "[a|T] = [H]", "A = a, B = b", "aplicar(σ = {X/a}, X)", "X = f(_, _)", "p(X), p(a)"],
)
def test_ordinary_problems_get_no_note(answers, text):
    assert not any(found["notes"] for found in answers(text))


def test_the_doubt_comes_before_the_trace_in_a_document_too(aur):
    out = aur("s(x) = s(d)", "--format", "markdown").out
    assert out.index("variables(logica)") < out.index("Paso 1")


def test_what_was_read_is_shown_only_when_it_was_respelled(aur, answers):
    assert answers("$s(X)$ y $s(\\alpha)$")[0]["read"] == "s(X) = s(α)"
    assert "se ha leído resolvente(p ∨ q, ¬p)." in aur("resolvente(C1: p | q, C2: -p)").err
    assert aur("s( X )=s(a). resolvent(p ; q, ~p). aplicar([X/a], X). % so").err == ""
