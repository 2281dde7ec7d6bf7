"""Each worked example of the five texts: the states that the text shows, in its order."""

import re

import pytest

from tests.screen import Screen

U0 = "{x} = (f(x1, g(x2, x3), x2, b), f(g(h(a, x5), x2), x1, h(a, x4), x4))"
T1 = "{x} = (f(x1, x1, x2, x4))"
SOLVED = "σ = {(g(h(a, b), h(a, b)), x1), (h(a, b), x2), (h(a, b), x3), (b, x4), (b, x5)}"
TWICE = ["= f(h(x2), g(b), a)", "= f(h(b), g(b), a)"]
RUNS = {
    "1.0": ["D = {b, X}"],
    "1.1": ["D = {g(a, b, c), f(X, a)}"],
    "1.2": ["Sí: X", "Sí: X", "No: X", "No: X"],
    "1.3": [
        "D0 = {X, a}",
        "σ1 = {X/a} E1 = p(a, a) F1 = p(a, Y)",
        "D1 = {Y, a}",
        "σ2 = {Y/a} E2 = p(a, a) F2 = p(a, a)",
    ]
    + ["Son iguales", "σ = σ2 ∘ σ1", "σ = {X/a, Y/a}"],
    "1.4": ["Errata", "D0 = {X, a}", "σ1 = {X/a} E1 = p(a, f(a, b), Y) F1 = p(a, f(g(Y), Z), T)", "D1 = {a, g(Y)}"]
    + ["Paso 3", "No unifican"],
    "1.5": ["D0 = {Z, a}", "σ1 = {Z/a} E1 = p(a, X, h(g(a))) F1 = p(a, h(Y), h(Y))", "D1 = {X, h(Y)}"]
    + ["σ2 = {X/h(Y)} E2 = p(a, h(Y), h(g(a))) F2 = p(a, h(Y), h(Y))", "D2 = {Y, g(a)}"]
    + ["σ3 = {Y/g(a)} E3 = p(a, h(g(a)), h(g(a))) F3 = p(a, h(g(a)), h(g(a)))", "X/h(Y) da X/h(g(a))"]
    + ["σ = {Z/a, X/h(g(a)), Y/g(a)}"],
    "1.7": ["D0 = {Z, f(X)}", "σ1 = {Z/f(X)} E1 = p(f(X), a) F1 = p(f(X), X)", "D1 = {X, a}", "σ = {Z/f(a), X/a}"],
    "1.8": ["Robinson pararía aquí", "Unifican"],
    "2.1": ["σ0 = {}", "W4 = {p(a, b)}", "σ = {X/a, W/a, Y/b, Z/b}"],
    "2.2": ["W2 = {p(a, b, Z, W)}", "σ = {X/a, Y/b}"],
    "2.3": ["S θ1 = {p(a, b, Z, W)}", "S θ2 = {p(a, b, c, W)}", "S θ3 = {p(a, b, c, d)}", "es un unificador"],
    "2.4": ["θ2 = θ1 λ", "λ = {Z/c}", "θ3 = θ1 λ", "λ = {Z/c, W/d}"],
    "2.5": ["D = {f(Y, Z), a, g(h(k(X)))}"],
    "3.1": ["= P(g(a)) ∨ Q(a, g(a))", "= ¬P(g(a)) ∨ R(a, b)", "Q(a, g(a)) ∨ R(a, b)", "sin aplicarle", "{g(Y)/X}"]
    + ["= P(g(Y)) ∨ Q(a, g(Y))", "= ¬P(g(Y)) ∨ R(Y, b)", "Resolvente: Q(a, g(Y)) ∨ R(Y, b)"],
    "3.2": ["E.θ = P(f(a), g(t)) ∨ Q(g(f(a)), t)"],
    "3.3": ["{f(b)/X, Y/Y, a/X, b/T, Y/Z}", "σ°θ = {f(b)/X, b/T, Y/Z}"],
    "3.4": ["E.θ = P(f(T), Z) ∨ Q(Z, Z) ∨ R(Z, f(T))", "= P(f(b), Y) ∨ Q(Y, Y) ∨ R(Y, f(b))", "φ(b)"]
    + ["σ°θ = {f(b)/X, b/T, Y/Z}", "E.(σ°θ) = P(f(b), Y) ∨ Q(Y, Y) ∨ R(Y, f(b))"],
    "3.5": ["σ = {f(T)/X, Z/Y}", "θ = λ°σ1", "λ = {a/T, g(g(a))/Z}", "λ = {a/T, g(g(a))/Y}", "σ = {f(T)/X, Y/Z}"],
    "3.6": ["D = {X, g(t, Y)}", "D = {X, f(t), b}", "D = {Q(Y), P(Y)}"],
    "3.7": ["D0 = {a, Z}", "σ1 = {a/Z}°σ0 = {a/Z} W1 = {P(a, X, f(g(Y))), P(a, f(a), f(U))}", "D1 = {X, f(a)}"]
    + ["σ2 = {f(a)/X}°σ1 = {f(a)/X, a/Z} W2 = {P(a, f(a), f(g(Y))), P(a, f(a), f(U))}", "D2 = {g(Y), U}"]
    + ["σ3 = {g(Y)/U}°σ2 = {g(Y)/U, f(a)/X, a/Z} W3 = {P(a, f(a), f(g(Y)))}", "un solo elemento"],
    "4.1": TWICE,
    "4.2": ["σ = {x1/g(x3), x4/h(g(x3)), x2/x3}"],
    "4.3": ["λ = {x3/a}"],
    "4.4": ["sin decirlo", "(c), reducción de términos, en la ecuación 2"]
    + ["1. g(x2) = x1 2. x1 = g(x3) 3. h(x1) = x4 4. x2 = x3", "(d), eliminación de variable, en la ecuación 2"]
    + ["1. g(x2) = g(x3) 2. x1 = g(x3) 3. h(g(x3)) = x4 4. x2 = x3", "(c), reducción de términos, en la ecuación 1"]
    + ["1. x2 = x3 2. x1 = g(x3) 3. x4 = h(g(x3)) 4. x2 = x3", "(d), eliminación de variable, en la ecuación 1"]
    + ["(b)", "1. x2 = x3 2. x1 = g(x3) 3. x4 = h(g(x3)) Paso 7", "σ = {x2/x3, x1/g(x3), x4/h(g(x3))}"],
    "5.1": ["Errata", *TWICE],
    "5.2": ["(g(x3), x1)", "λ = {(a, x3)}", "los funtores f y g son distintos"],
    "5.3": ["x1 = x2 x3 = x1 t1 = x1 x2 = t2 t1 = t2", "{x1, x2, x3} = (t1, t2)", "U: {x1, x2, x3} = (f(y), f(a))"],
    "5.4": ["C = f(x1, g(x2, x3))", "{x1} = (h(c), h(x4)) {x2, x6} = (a) {x3} = (f(x5, b), f(b, x5))"],
    "5.5": [f"U: {U0} {{x1}} = ∅ {{x2}} = ∅ {{x3}} = ∅ {{x4}} = ∅ {{x5}} = ∅ T = ()"]
    + [f"U: {{x1}} = (g(h(a, x5), x2), g(x2, x3)) {{x2}} = (h(a, x4)) {{x3}} = ∅ {{x4}} = (b) {{x5}} = ∅ T: {T1}"]
    + ["no vacío {x2} = (h(a, x4))", "se aplica {(h(a, x4), x2)}"]
    + ["U: {x1} = (g(h(a, x5), h(a, x4)), g(h(a, x4), x3)) {x3} = ∅ {x4} = (b) {x5} = ∅"]
    + [f"T: {T1} {{x2}} = (h(a, x4))", "de abajo arriba", "da x1 = g(h(a, b), h(a, b))", "Unifican"],
    "5.6": [f"[0] {U0} [2] {{x1}} = ∅ [3] {{x2}} = ∅ [1] {{x3}} = ∅ [2] {{x4}} = ∅ [1] {{x5}} = ∅"]
    + ["[0] {x1} = (g(h(a, x5), x2), g(x2, x3)) [2] {x2} = (h(a, x4)) [1] {x3} = ∅ [1] {x4} = (b) [1] {x5} = ∅", T1]
    + ["[0] {x2, x3} = (h(a, x4), h(a, x5)) [1] {x4} = (b) [1] {x5} = ∅", f"{T1} {{x1}} = (g(x2, x3))"]
    + ["{x4, x5} = (b) da x4 = x5 = b", "{x2, x3} = (h(a, x4)) da x2 = x3 = h(a, b)", SOLVED],
    "5.7": ["f(({x}, b), ({x, y}, g((∅, a), ({y}, ∅))))"],
    "5.8": [
        "[0] {x} = f: ({x1}, g): (∅, h): (∅, a) ({x5}, ∅) ({x2}, ∅)",
        "{x2, x3} = (h((∅, a), ({x4, x5}, ∅)))",
        SOLVED,
    ],
}


def flat(out):
    return " ".join(out.replace("Sigma", "σ").replace("Theta", "θ").replace("Lambda", "λ").split())


def test_every_example_is_here(answers):
    listed = {
        re.search(r"\d\.\d", row["command"])[0]
        for row in answers("ejercicios.")[0]["result"]
        if "ejemplo" in row["command"]
    }
    assert listed == set(RUNS)


@pytest.mark.parametrize("number", RUNS)
def test_the_states_of_the_text(aur, number):
    out, position = flat(aur(f"ejemplo({number}).").out), 0
    for state in RUNS[number]:
        assert state in out[position:]
        position = out.index(state, position) + 1


def test_gleizes_s_exercise_keeps_her_names_and_order(aur):
    result = aur("ejercicio(3.1, 3).")
    assert ("Sa°Sb = {a/X, b/Y, T/W, f(a)/Z}" in result.out, result.err) == (True, "")


def test_the_composition_is_shown_on_request_and_in_keys_only(aur):
    problem = "p(f(X), a) = p(Z, X)."
    assert "Composición" not in aur(problem).out
    assert "Z/f(X) da Z/f(a)" in aur("detalle(todo). " + problem).out
    assert "Composición" in aur(problem, "--worksheet").out
    assert "Paso" not in aur("ejemplo(1.5).", "--quiet").out


def test_no_u_is_printed_twice_and_the_changes_are_marked(aur):
    out = aur("ejemplo(5.5).").out
    states = re.findall(r"U:\n(?: +\{.*\n)+", out)
    assert len(states) == len(set(states)) == 5
    page = aur("algoritmo(contadores). f(X, X) = f(g(Y), g(a)).", "--format", "html").out
    assert ("<mark>[0] {X0}" in page, "<ins>[0]</ins>" in page, "<ins>g(Y)</ins>" in page) == (True, True, True)


@pytest.mark.parametrize(
    ("statement", "mgu"),
    [
        ("elegir(X = Y, Y = X, [2])", {"Y": "X"}),
        ("elegir(p(X, Z) = p(Y, W), [_, W])", {"X": "Y", "W": "Z"}),
        ("elegir({X, Y, f(Z)}, [Y = X])", {"Y": "f(Z)", "X": "f(Z)"}),
        ("choose(X = a, Y = b, counters, [Y])", {"Y": "b", "X": "a"}),
    ],
)
def test_a_statement_carries_its_choices(answers, statement, mgu):
    assert list(answers(statement)[0]["mgu"].items()) == list(mgu.items())


@pytest.mark.parametrize(
    ("choices", "words"), [("[3]", "entre: 1, 2"), ("[1, 2, 1]", "demasiado larga"), ("2", "elegir(")]
)
def test_a_choice_that_cannot_be_made(answers, choices, words):
    assert words in answers(f"elegir(X = Y, Y = X, {choices})")[0]["error"]["message"]


def test_a_paused_run_ends_with_the_statement_that_repeats_it():
    with Screen() as screen:
        screen.prompt()
        screen.send("pasos. X = Y, Y = X.\r")
        screen.until("[1-2] elegir")
        screen.send("2")
        screen.until(lambda text: "Se aplica {Y/X}" in text and "[q]" in text)
        screen.enter("f", "elegir(X = Y, Y = X, reglas, [2]).")


def test_the_instance_of_a_set_is_a_set(answers):
    assert answers("aplicar({X/a}, {p(X), q(Y), p(a)})")[0]["result"] == "{p(a), q(Y)}"


def test_logic_terms_are_set_as_mathematics_and_headings_keep_terms_whole(aur):
    tex, page = (aur("ejemplo(5.5).", "--format", form).out for form in ("latex", "html"))
    assert "$x_{1}$" in tex
    assert "<i>x</i><sub>1</sub>" in page
    assert (
        re.sub("<[^>]*>", "", re.findall(r'<span class="whole">(.*?)</span>', page)[1]) == "f(x1, g(x2, x3), x2, b) = "
    )
    assert "x_{" not in aur("f(X1) = f(x1)", "--format", "latex").out.partition("Iteraci")[2]
