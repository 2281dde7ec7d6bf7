"""Each reader takes what sheets really write, alone and inside any command."""

import pytest


def gist(found):
    return [(answer["status"], answer.get("mgu"), answer.get("result")) for answer in found]


WRAPPED = [
    "`s(K, e)` y `s(d, L)`",
    "2. `s(K, e) = s(d, L)`",
    "```prolog\ns(K, e) = s(d, L)\n```",
    "> **s(K, e)** and *s(d, L)*",
    "**3.** $s(K, e)$ con $s(d, L)$.",
    "- s(K, e) et s(d, L)",
    "| s(K, e) | s(d, L) |\n|---|:-:|",
    "\\item[b)] $\\mathit{s}(K, e) \\stackrel{?}{=} \\texttt{s(d, L)}$",
    "\\begin{enumerate}\n  \\item $s(K,\\, e)$~y~$s(d, L)$\n\\end{enumerate}",
    "$$\ns(K, e)\n\\quad\\text{and}\\quad\ns(d, L)\n$$",
    "\\[\n\\left\\{\\begin{array}{rcl}\n K &=& d, \\\\\n e &=& L \\\\\n\\end{array}\\right.\n\\]",
    "\\begin{align*}\nK &\\doteq d \\\\[2pt]\nL &\\doteq e.\n\\end{align*}",
    "$s(K, e)$ & $s(d, L)$ \\\\ \\hline",
    "$s ( K , e ) { \\text { and } } s ( d , L )$",
    "IV. s(K, e) ≈ s(d, L)",
    "(d)s(K, e) και s(d, L)",
    "γ) ⟨s(K, e), s(d, L)⟩",
    "Ejercicio 3: s(K, e) =^? s(d, L)",
    "¿Unifican s(K, e) y s(d, L)?",
    "Calcula el umg de los términos s(K, e) y s(d, L).",
    "Find a most general unifier of the following two atoms: s(K, e), s(d, L)",
    "Do s(K, e) and s(d, L) unify?",
    "E1: s(K, e), E2: s(d, L)",
    "S = {s(K, e) = s(d, L)}",
    "{K = d; L = e}",
    "[K = d, L = e]",
    "a) K = d\n   L = e",
    "1.2 s(K, e) = s(d, L) (2 puntos)",
    "| t1 | t2 |\n|--|--|\n| s(K, e) | s(d, L) |",
    "- $s(K, e)$ und $s(d, L)$, und",
    "a) $s(K, e) =_U s(d, L)$;",
    "${s}(K, {e})$, ${s}({d}, L)$",
    "Unifier s(K, e) et s(d, L) :",
    "Sind s(K, e) und s(d, L) unifizierbar?",
]


@pytest.mark.parametrize("text", WRAPPED)
def test_the_wrapping_comes_off_and_spares_the_neighbours(answers, text):
    found = answers(f"A = a\n{text}\n{text}\nB = b")
    assert [answer.get("mgu") for answer in found] == [{"A": "a"}, *[{"K": "d", "L": "e"}] * 2, {"B": "b"}]


@pytest.mark.parametrize(
    "problem", ["s(K, e) y s(d, L)", "$s(K, e)$ con $s(d, L)$", "`s(K, e)`, `s(d, L)`", "E: s(K, e), F: s(d, L)"]
)
def test_what_works_alone_works_inside_a_command(answers, problem):
    assert answers(f"comprobar({problem}, σ = [K := d, L ← e])")[0]["result"] == "correct"
    assert answers(f"discordancia({problem})")[0]["result"] == ["K", "d"]
    assert answers(f"comparar({problem})")[0]["result"][0]["mgu"] == {"K": "d", "L": "e"}
    assert answers(f"practica({problem})\nsolucion")[0]["result"]["exercise"] == "s(K, e) = s(d, L)"


@pytest.mark.parametrize(
    ("text", "place"),
    [("\\item $\\mathit{f}(a b) = X$", "1:21"), ("**f(a, §)** y g", "1:8"), ("\\[\n\\neg p(a,, b) = X\n\\]", "2:10")],
)
def test_errors_point_into_the_text_as_typed(aur, text, place):
    assert aur(text).err.startswith(f"<stdin>:{place}: ")


@pytest.mark.parametrize(
    ("text", "value"),
    [("2**3 + 4**5", "2**3+4**5"), ("`ab`", "[97, 98]"), ("?", "?"), ("a/\\pi", "a/\\pi"), ("[-|(a, b)]", "[-|(a, b)]")]
    + [("f(<, >)", "f(<, >)"), ("'**a** $b$ `c`'", "'**a** $b$ `c`'"), ("{}(a)", "{a}"), ("(a, !)", "a, !")],
)
def test_valid_prolog_keeps_its_reading(answers, text, value):
    assert answers(f"X = {text} .")[0]["mgu"] == {"X": value}


@pytest.mark.parametrize(
    ("clauses", "result"),
    [
        ("K1 = s(X) ∨ t(X), K2 = ¬s(d)", ["t(d)"]),
        ("C: s(X) | t(X) y D: !s(d)", ["t(d)"]),
        ("[s(X), t(X)], [-s(d)]", ["t(d)"]),
        ("{{s(X), t(X)}, {not s(d)}}", ["t(d)"]),
        ("C_1 = {s(X), t(X)} con C_2 = {\\+ s(d)}", ["t(d)"]),
        ("s(X) v t(X), not(s(d))", ["t(d)"]),
        ("(t(X) :- s(X), r(X)), s(d)", ["t(d) ∨ ¬r(d)"]),
        ("t(X) ← s(X), (:- t(d))", ["¬s(d)"]),
        ("t(X) ← s(X), ← t(d)", ["¬s(d)"]),
        ("s(X) ^ r(X) -> t(X), neg(t(d))", ["¬s(d) ∨ ¬r(d)"]),
        ("s(X) ∧ r(X) → t(X), s(d)", ["¬r(d) ∨ t(d)"]),
        ("X = d ∨ ¬s(X), s(e)", ["e = d"]),
        ("X = d ∨ s(X), ¬ e = Y", ["s(e)"]),
        ("X ≠ d ∨ s(X), d = d", ["s(d)"]),
        ("X < 0 ∨ X > 0, ¬(1 < 0)", ["1 > 0"]),
        ("X = a ∨ s, Y = b ∨ ¬s", ["(X = a) ∨ (Y = b)"]),
        ("p ∨ ¬p, ¬p ∨ p", ["¬p ∨ p"]),
        ("□, ¬p", []),
        ("□ ∨ p, ¬p", ["□"]),
    ],
)
def test_clauses(answers, clauses, result):
    assert answers(f"resolvente({clauses})")[0]["result"] == result


def test_resolvente_says_when_it_stopped(aur, answers):
    text = "resolvente(p(a) ∨ p(b), ¬p(b))"
    assert answers(text, "--limit", 1)[0].items() >= {"result": [], "truncated": True}.items()
    assert "Se ha parado tras 1" in (out := aur(text, "--limit", 1).out)
    assert "ningún par" not in out
    assert "truncated" not in answers(text)[0]


@pytest.mark.parametrize("notation", ["X/t", "t/X", "X=t", "X->t", "(t,X)"])
@pytest.mark.parametrize("sign", ["=", "->", "↦", ":=", "<-", "←", "\\mapsto"])
def test_signs_with_the_variable_on_the_left_are_read_under_every_notation(answers, notation, sign):
    (found,) = answers(f"aplicar({{X {sign} a/b, Y {sign} X}}, f(X, Y))", "--notation", notation)
    assert found["result"] == "f(a/b, X)"


@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("componer({A/f(B)}, {B/C}, {C/d})", {"A": "f(d)", "B": "d", "C": "d"}),
        ("componer({A/f(B)}, componer({B/C} y {C/d}))", {"A": "f(d)", "B": "d", "C": "d"}),
        ("{A/f(B)} {B/C}{C/d}", {"A": "f(d)", "B": "d", "C": "d"}),
        ("θ = {C/d} ∘ {B/C} o {A/f(B)}", {"A": "f(d)", "B": "d", "C": "d"}),
        ("g(A, B){A/f(B)}[B/d]", "g(f(d), d)"),
        ("p(A) ∨ q(B) {A/B}", "p(B) ∨ q(B)"),
        ("aplicar({B/d}, aplicar({A/f(B)}, g(A, B)))", "g(f(d), d)"),
        ("aplicar(g(A, B), {A/d})", "g(d, B)"),
        ("aplicar({B/d} ∘ {A/f(B)}, A)", "f(d)"),
        ("mas_general({A/f(B)}, {A/f(B)}{B/d})", {"B": "d"}),
        ("comprobar(g(A, d) = g(f(B), B), {A/f(B)}{B/d})", "correct"),
        ("comprobar(a = b, no son unificables)", "correct"),
    ],
)
def test_substitutions_composed_and_applied(answers, text, result):
    assert answers(text)[0]["result"] == result


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("ejercicio(3.2, 3), {f(g(T))/Z, g(T)/Y, g(T)/X}", "correct"),
        ("ejercicio(3.2, 3), {Z/f(g(T)), Y/g(T), X/g(T)}", "correct"),
        ("ejercicio(3.2, 3), {f(X)/Z, g(T)/Y, g(T)/X}", "not_composed"),
        ("ejemplo(4.2), {x1/g(x3), x2/x3, x4/h(g(x3))}", "correct"),
        ("ejemplo(5.2, 1), {(g(x3), x1), (x3, x2), (h(g(x3)), x4)}", "correct"),
    ],
)
def test_a_text_s_exercise_is_graded_in_its_notation(answers, text, verdict):
    assert answers(f"comprobar({text})")[0]["result"] == verdict


@pytest.mark.parametrize("algorithm", ["multieq", "counters", "multiterms"])
@pytest.mark.parametrize(
    "text",
    ["{X, Y} = (f(Z), f(a))", "[0] {X, Y} = (f(Z), f(a)); [1] {Z} = ∅", "U:\n  {X, Y} = (f(Z))\n  {Z} = (a)\nT = ()"]
    + ["{X, Y} = (f(({Z}, a)))", "U = {{X} = (f(Z)), {X, Y} = (f(a)), {Z} = ()}"],
)
def test_multiequations(answers, algorithm, text):
    assert gist(answers(text, "--algorithm", algorithm)) == [("unifiable", {"X": "f(a)", "Y": "f(a)", "Z": "a"}, None)]


@pytest.mark.parametrize(("text", "status"), [("{X} = {a}", "unifiable"), ("{X} = f(a)", "clash")])
def test_braces_without_a_list_of_terms_are_no_multiequation(answers, text, status):
    assert answers(text, "--algorithm", "multieq")[0]["status"] == status


@pytest.mark.parametrize(
    ("setting", "text", "mgu"),
    [
        ("a,b", "{a → Int ≐ Bool → b}", {"a": "Bool", "b": "Int"}),
        ("x1, T", "φ(x₁, α) = φ(X, T)", {"x₁": "X", "T": "α"}),
        ("[alpha]", "alpha = Beta", {"alpha": "Beta"}),
        ("prolog", "f(?x, b)=f(a,?y), ?z=?x", {"?x": "a", "?y": "b", "?z": "a"}),
    ],
)
def test_variables_named_outright(answers, setting, text, mgu):
    assert answers(text, "--variables", setting)[0]["mgu"] == answers(f"variables({setting}). {text}")[0]["mgu"] == mgu


def test_invented_variables_read_back_under_named_ones(answers):
    assert answers("resolvente(p(a) ∨ q, ¬q ∨ r(a))", "--variables", "a")[0]["result"] == ["p(a) ∨ r(?a1)"]
    problems = answers("generar(6, medio).", "--variables", "a,b", "--seed", 1)[0]["result"]
    assert [found["status"] for found in answers(".\n".join(problems), "--variables", "a,b")].count("unifiable") == 3


@pytest.mark.parametrize(
    ("bare", "call"),
    [
        ("ayuda practica", "ayuda(practica)"),
        ("algoritmo reglas. a = a", "algoritmo(reglas). a = a"),
        ("ejercicio 1.6 3", "ejercicio(1.6, 3)"),
        ("variables x, y y z. f(x, y) = z", "variables(x, y, z). f(x, y) = z"),
        ("notacion t/X. aplicar {a/X}, X", "notacion('t/X'). aplicar({a/X}, X)"),
        ("comprobar p(X) = p(a), {X/a}", "comprobar(p(X) = p(a), {X/a})"),
        ("semilla 3. generar 2 facil", "semilla(3). generar(2, facil)"),
    ],
)
def test_a_command_runs_without_its_parentheses(answers, bare, call):
    assert gist(answers(bare)) == gist(answers(call))
    assert answers(bare)[0]["status"] != "error"
