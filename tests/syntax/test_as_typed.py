"""Problems as students type and paste them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

LEFT, RIGHT, MGU = "q(f(A), c)", "q(B, C)", {"B": "f(A)", "C": "c"}


def outcomes(found):
    return [answer.get("mgu") or answer["status"] for answer in found]


@pytest.mark.parametrize("stop", ["", ".", " .", ". % so"])
@pytest.mark.parametrize(
    "lead",
    [
        "?- ",
        "?-",
        "| ?- ",
        "12 ?- ",
        "? – ",
        "aur> ",
        "aur > ",
        "14. ",
        "2.- ",
        "c) ",
        "(iv) ",
        "1.6) ",
        "• ",
        "aur> 3. ",
    ],
)
def test_prompts_and_labels(answers, lead, stop):
    assert outcomes(answers(f"{lead}{LEFT} = {RIGHT}{stop}\n{lead}{LEFT} = {RIGHT}{stop}")) == [MGU, MGU]


@pytest.mark.parametrize(
    "joint",
    ["=?", " ?= ", "≐", " ≟ ", ", ", "\t", " ", " y ", " con ", " and ", " et ", " e ", " und ", " with ", " AND "]
    + [" \\doteq ", " \\stackrel{?}{=} ", "\xa0=\u200b", "$ y $", "\n  = ", " =\n", " y\n", ",\n", " % one\n\n = "],
)
def test_ways_to_join_two_terms(answers, joint):
    assert outcomes(answers(LEFT + joint + RIGHT)) == [MGU]


@pytest.mark.parametrize(
    "text",
    [
        f"unify({LEFT}, {RIGHT})",
        f"Unifica ({LEFT}, {RIGHT})",
        f"MGU({{{LEFT}, {RIGHT}}})",
        f"unifie([{LEFT} ?= {RIGHT}])",
        f"=({LEFT}, {RIGHT})",
        f"S = \\left\\{{{LEFT},\\ {RIGHT}\\right\\}}",
        f"\\({LEFT} = {RIGHT}\\)",
        f"$${LEFT}\\;=\\;{RIGHT}.$$",
        f"\\neg {LEFT} \\vee r = ~{RIGHT} ∨ r",
        "𝑞 (𝑓 (𝐴), 𝑐) = 𝐪(𝐁, 𝐂)",
        "B = f(A) & C = c",
        "B = f(A) ∧ C = c",
        "B = f(A) y C = c",
        "{B ≟ f(A), C ≟ c}",
        f"7.\n{LEFT} = {RIGHT}",
    ],
)
def test_other_ways_to_state_it(answers, text):
    assert outcomes(answers(text)) == [MGU]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("an\u0303o", "año"),
        ("“dos”", '"dos"'),
        ("‘Dos’", "'Dos'"),
        ("3−1", "3-1"),
        ("(a → b)", "a -> b"),
        ("\\alpha", "α"),
        ("\\mathit{foo}", "foo"),
        ("'$ \\\\; − → 𝑥 n\u0303 “ 3. %'", "'$ \\\\; − → 𝑥 n\u0303 “ 3. %'"),
        ("a /\\ b", "a/\\b"),
        ("({a, b})", "{a, b}"),
    ],
)
def test_leftovers_are_cleaned_but_never_inside_quotes(answers, text, value):
    assert outcomes(answers(f"X = {text}")) == [{"X": value}]


@pytest.mark.parametrize(
    "bad",
    ["f(X, a = f(b, a)", "f(X,", "f(X)) = a", "X = 'open.", "p(X) =", "= p(X).", "p(X)", "/* open", "X = [a.", "§", "."]
    + ["Ejercicio 2:", "Hoja de problemas", "ayudda", "X = a b", "\x1b[2J", "{p(X), p(a)"],
)
@pytest.mark.parametrize("stop", ["", "."])
def test_a_bad_statement_spares_its_neighbours(answers, bad, stop):
    assert outcomes(answers(f"A = a.\n{bad}\nB = b{stop}\nC = c{stop}")) == [
        {"A": "a"},
        "error",
        {"B": "b"},
        {"C": "c"},
    ]


def test_a_line_that_starts_with_a_sign_may_be_a_new_problem(answers):
    found = answers("A = a\n-1 = B\n=(C, c)\nD = d\n  + e")
    assert outcomes(found) == [{"A": "a"}, {"B": "-1"}, {"C": "c"}, {"D": "d+e"}]


@pytest.mark.parametrize(
    "title",
    ["Ejercicio 1.6", "Ejercicios y problemas", "Tema 3", "Parte B", "Hola, mundo", "Introducción"]
    + [
        "¿Unifican estos términos?",
        "Algorithme d'unification",
        "Ejercicio 2:",
        "Hoja (2026)",
        "ejercicios y problemas",
    ],
)
def test_prose_is_not_a_problem(answers, title):
    (found,) = answers(title)
    assert "%" in found["error"]["message"]


@pytest.mark.parametrize("text", ["X = a ; Y = b", "A -> A = int -> B", "X = a, b", "X == a", "X is 2"])
def test_what_is_ambiguous_is_not_guessed(answers, text):
    assert outcomes(answers(text)) == ["error"]


@pytest.mark.parametrize(("text", "status", "result"), [("a \\= b", "clash", True), ("X ≠ b", "unifiable", False)])
def test_the_opposite_question(answers, aur, text, status, result):
    (found,) = answers(text)
    assert (found["status"], found["result"]) == (status, result)
    assert ("es cierto" if result else "es falso") in aur(text).out


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("f(g(x), x) = f(y, a)", "variables(logica)."),
        ("p(X, a) = p(b, X)", "renombradas"),
        ("1 + 1 = 2", "aritmética"),
        ("P(P) = P(a)", "funtor"),
        ("W = {p(X), p(a)}", "nombre del conjunto"),
        ("variables(logica). f(X) = f(a)", "variables(prolog)."),
    ],
)
def test_notes(answers, text, words):
    (note,) = answers(text)[0]["notes"]
    assert words in note


@pytest.mark.parametrize("text", ["p(X, a) = p(b, Y)", "p(X, a) = p(X, b)", "X = f(X)", "f('x') = f(a)"])
def test_no_note_where_nothing_surprises(answers, text):
    assert answers(text)[0]["notes"] == []


def test_an_unclosed_quote_full_of_escapes_is_refused_without_backtracking(answers):
    assert outcomes(answers("X = '" + "\\1" * 500 + "\nY = b")) == ["error", {"Y": "b"}]


def test_errors_give_the_place_in_the_file(aur):
    assert aur("a = a. /* one\ntwo */ f(a,\n  b c) = X.").err.startswith("<stdin>:3:5: ")


FRAGMENTS = [
    *"()[]{},.|=-'\"`\\$%/*_ \t\n\r;¬∨≐‘”−\x00\x1b\u200b\u0301²",
    ". ",
    "X",
    "f(",
    "a",
    "0'",
    "1",
    "1.5",
    " y ",
    "?-",
]
FRAGMENTS += [
    "\\{",
    "/*",
    "*/",
    "3. ",
    "\\alpha",
    "_{1}",
    "mod",
    "aplicar(",
    "componer(",
    "resolvente(",
    "{X/a}",
    " = ",
]


@settings(max_examples=500)
@given(st.lists(st.sampled_from(FRAGMENTS) | st.text(max_size=2), max_size=14).map("".join), st.booleans())
def test_any_text_gives_answers_or_located_errors(aur, text, logic):
    result = aur("", "--format", "json", "--variables", "logic" if logic else "prolog", "-e", text)
    errors = [answer["error"] for answer in result.answers if answer["status"] == "error"]
    assert result.status == bool(errors)
    assert all(error["line"] >= 1 and error["column"] >= 1 and error["message"] for error in errors)
    assert result.err.replace("\n", "").isprintable()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("- q(X) = q(a)", "viñeta"),
        ("Ej1: q(X) = q(a)", "rótulo"),
        ("q(X) = q(a) // 2", "//"),
        ("$q(X,~Y) = q(a, b)$", "~"),
        ("2\tq(X)\tq(a)", "fila"),
        ("E = q(X), F = r(a)", "sistema de ecuaciones"),
        ("W = {q(a); r(b)}", "llaves"),
        ("{q(a) ∧ r(b)}", "un solo elemento"),
        ("{(X, a), (b, Y)}", "tuplas"),
        ("{X/a, Y/b}", "sustitución"),
        ("`q(X)` = `q(a)`", "comillas"),
        ("“q(X)” = “q(a)”", "comillas"),
        ("variables(logica). q(x_i) = q(a)", "variables([x_i])"),
    ],
)
def test_valid_prolog_that_was_probably_meant_otherwise_gets_a_note(answers, text, words):
    assert any(words in note for note in answers(text)[0]["notes"])


def test_bullets_on_consecutive_lines(answers):
    assert outcomes(answers("* A = a\n* B = b\n– C = c\n4: D = d\n  * e")) == [
        {"A": "a"},
        {"B": "b"},
        {"C": "c"},
        {"D": "d*e"},
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{q(a) | r(b)}", "comas"),
        ("discordancia({q(a) | q(b)})", "comas"),
        ("X = f(p v q)", "∨"),
        ("(likes ?x (mother bob)) (likes ann ?y)", "likes(?x, mother(bob)) = likes(ann, ?y)"),
        ("(unify '(p ?x) '(p a))", "p(?x) = p(a)"),
        ("∀x. P(x) → Q(x)", "demostrar("),
        ("resolvente(\\forall X p(X), ¬p(a))", "cuantificadores"),
        ("p(X) y p(a), q(X) y q(b)", "varios problemas"),
        ("θ = {X/f(Y), Y/Z}", "sustitución con nombre"),
        ("componer({f(y)/x}, {a/y})", "variables(logica)"),
        ("N is 2 + 3", "N = 2+3"),
        ("madre(ana, luis).", "hecho"),
        ("Unificar p(X)", "necesita dos"),
        ("tio(X, Y) :- hermano(X, Z), padre(Z, Y).", "regla de Prolog"),
        ("resolvente(q(X) :- p(X), r(X), p(a))", "paréntesis"),
        ("p(X) ∨ ¬q(X)", "resolvente("),
        ("variables(logca)", "logica"),
        ("variables(logica, T)", "logica"),
        ("algoritmo(contadores). {x} = (f(a))", "variables(logica)"),
        ("aplicar({x/a}, p(x))", "variables(logica)"),
        ("cargar(hoja.aur)", "cargar('hoja.aur')"),
        ("comprobar(X \\= a, no)", "«=»"),
        ("notacion('X=t'). comprobar(p(X, Y) = p(a, b), X = a, Y = b)", "llaves"),
    ],
)
def test_errors_name_the_cause(answers, text, words):
    assert words in answers(text)[0]["error"]["message"]


@pytest.mark.parametrize("answer", ["{X/a; Y/b}", "Sigma = {X/a, Y/b}", "[X/a, Y/b]"])
def test_ways_to_write_a_substitution(answers, answer):
    assert answers(f"comprobar(p(X, Y) = p(a, b), {answer})")[0]["result"] == "correct"
