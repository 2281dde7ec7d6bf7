"""Formulas as courses write them: each is read as meant, refused at its place, or doubted with its other reading."""

import pytest

from aur.base import limits
from aur.base.errors import InputError
from aur.commands.registry import is_command
from aur.syntax.formulas.reader import FormulaText
from aur.syntax.lexer import lex
from aur.syntax.names import Scope
from aur.syntax.script.reader import Script, wants_more


@pytest.fixture
def answer(answers):
    def only(text, convention="logic"):
        (found,) = answers(text + "\n", "--variables", convention, "--lang", "en")
        return found

    return only


def reading(answer):
    assert answer["status"] == "ok", answer
    premises = ", ".join(answer["formulas"])
    return f"{premises} ⊨ {answer['conclusion']}".strip() if "conclusion" in answer else premises


@pytest.mark.parametrize("convention", ["logic", "prolog"])
@pytest.mark.parametrize(
    "typed",
    [
        "∀x∃yR(x,y)",
        "∀x. ∃y. R(x,y)",
        "∀x: ∃y: R(x,y)",
        "∀ x, ∃ y, R(x,y)",
        "(∀x)(∃y)[R(x,y)]",
        "(x)(∃y)R(x,y)",
        "∀(x) ∃(y) R(x,y)",
        "all x exists y R(x,y)",
        "Forall x. Exists y. R(x,y)",
        "forall(x, exists([y], R(x,y)))",
        "para todo x existe y tal que R(x,y)",
        "Ax Ey R(x,y)",
        "Ax.Ey.R(x,y)",
        "AxEy R(x,y)",
        "v. ∀x ∃y R(x,y)",
        "![x]: ?[y]: R(x,y)",
        r"\forall_x \exist y R(x,y)",
        r"$\forall_{x}\, \exists y~\mathit{R}(x,y)$",
        "∀𝑥∃𝑦𝑅(𝑥,𝑦)",
        "F ≡ ∀x ∃y R(x,y)",
        "(b) φ := ∀x ∃y R(x,y)",
        "`∀x ∃y R(x,y)`",
        "'all x exists y R(x,y)'",
    ],
)
def test_quantifiers(answer, typed, convention):
    found = answer(f"clausulas({typed})", convention)
    assert (reading(found), found["notes"]) == ("∀x ∃y R(x, y)", [])


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("∀x,y(R(x,y) → R(y,x))", "∀x ∀y (R(x, y) → R(y, x))"),
        ("∀x,yR(x,y)", "∀x ∀y R(x, y)"),
        ("∀x, yace(x,y)", "∀x yace(x, y)"),
        ("for all(x, P(x))", "∀x P(x)"),
        ("∀x_ P(x)", "∀x_ P(x)"),
        ("not v or not o v p", "¬v ∨ ¬o ∨ p"),
        ("P.Q ⊃ R", "(P ∧ Q) → R"),
        ("∀xy R(x,y)", "∀x ∀y R(x, y)"),
        ("all x y v. R(x,y,v)", "∀x ∀y ∀v R(x, y, v)"),
        (r"\forall_{x,y} R(x,y)", "∀x ∀y R(x, y)"),
        ("∀e,o R(e,o)", "∀e ∀o R(e, o)"),
        ("∄x P(x)", "¬∃x P(x)"),
        ("∀x P(x) → Q(a)", "(∀x P(x)) → Q(a)"),
        ("∀x P(x) → Q(x) ∧ r", "∀x (P(x) → (Q(x) ∧ r))"),
        ("∃x P(x) ∧ Q(x) → r", "(∃x (P(x) ∧ Q(x))) → r"),
        ("∀x P(x) → ∃x Q(x)", "(∀x P(x)) → ∃x Q(x)"),
        ("¬p ∧ q ∨ r → s → t ↔ p", "(((¬p ∧ q) ∨ r) → (s → t)) ↔ p"),
        ("not p and q or r implies s", "((¬p ∧ q) ∨ r) → s"),
        ("p & ¬[q and r]", "p ∧ ¬(q ∧ r)"),
        ("[R ≡ q] ∧ p", "(R ↔ q) ∧ p"),
        ("P ≡ Q ∨ R", "P ↔ (Q ∨ R)"),
        ("P(a)vQ(a) V r", "P(a) ∨ Q(a) ∨ r"),
        ("(p . q) ⊃ ∼r", "(p ∧ q) → ¬r"),
        ("p =⇒ q ⇐⇒ r", "(p → q) ↔ r"),
        ("p <- q & r", "p ∨ ¬q ∨ ¬r"),
        ("p|-q", "p ∨ ¬q"),
        ("---p", "¬¬¬p"),
        ("x = a ^ ¬y = b", "x = a ∧ y ≠ b"),
        ("not v(a) or or(b)", "¬v(a) ∨ or(b)"),
        (r"$p \land~\neg q$", "p ∧ ¬q"),
    ],
)
def test_scope_priority_and_connectives(answer, typed, meant):
    assert reading(answer(f"clausulas({typed})")) == meant


@pytest.mark.parametrize(
    "typed",
    [
        "S = {{P(x), ¬Q(x)}, {Q(a)}}",
        "X = {{P(x), ¬Q(x)}, {Q(a)}}",
        "Cl(F) = {{P(x), ¬Q(x)}, {Q(a)}}",
        "S ≡ {P(x) ∨ ¬Q(x), Q(a)}",
        "{{P(x), ¬Q(x)}} ∪ {{Q(a)}}",
        "{P(x) ∨ ¬Q(x)} U {Q(a)}",
        "{P(x), ¬Q(x)} {Q(a)}",
        "[[P(x), -Q(x)], [Q(a)]]",
        "['P(x) v -Q(x)', 'Q(a)']",
        "C1 = P(x) or not Q(x) and C2 = Q(a)",
        "c1 = [P(x), ¬Q(x)], c2 = {Q(a)}",
        "C₁: P(x) ∨ ¬Q(x); C₂: Q(a)",
        "(1) P(x) ∨ ¬Q(x) (2) Q(a)",
        "1) P(x) ∨ ¬Q(x) 2) Q(a)",
        "a. P(x) ∨ ¬Q(x), b. Q(a)",
        "P(x) :- Q(x). Q(a).",
        "P(x) :- Q(x).\nQ(a).",
        "P(x) ← Q(x)\nQ(a) ←",
        "\n1 P(x) ∨ ¬Q(x)\n2 Q(a)\n",
        "\nC1\tP(x) ∨ ¬Q(x)\tPremisa\nC2\tQ(a)\tPremisa\n",
        "\nPremisas\n1.- P(x)\n    ∨ ¬Q(x)   (del enunciado)\n2.- Q(a) % un hecho (\n",
        "\n- **C1**: P(x) ∨ ¬Q(x)\n- **C2**: Q(a)\n",
        "\n- j) P(x) ∨ ¬Q(x) [C1]\n- k) Q(a) [C2]\n",
        "\n> P(x) ∨ ¬Q(x)\n> Q(a)\n",
        "\n```\nP(x) | ~Q(x)\nQ(a)\n```\n",
    ],
)
def test_sets_of_clauses(answer, typed):
    found = answer(f"refutar({typed})")
    assert (reading(found), found["notes"]) == ("P(x) ∨ ¬Q(x), Q(a)", [])


def test_a_program_with_its_query(answer):
    found = answer("refutar(\np(X) :-\n  q(X),\n  r.\nq(a).\nr.\n?- p(a), r.\n)", "prolog")
    assert reading(found) == "p(X) ∨ ¬q(X) ∨ ¬r, q(a), r, ¬p(a) ∨ ¬r"


@pytest.mark.parametrize(
    "typed",
    [
        "p -> q, p |-q",
        "p → q, p |=\nq",
        "¿Γ = {p → q, p} ⊨ q?",
        "{p → q} ∪ {p} ⊢ q",
        "a) $p \\to q,\\ p \\vdash q$",
        "1. p → q, 2. p ⊨ q",
        "1. p → q\n2. p\n∴ q",
        "p → q,\np\n⊨ q",
        "Demuestra por resolución que p → q, p ⊨ q",
        "Show that p → q, p ⊨ q holds",
        "¿Es q consecuencia lógica de {p → q, p}?",
        "Does q follow from p → q, p?",
        "Prove that q is a logical consequence of {p → q, p}",
        "demostrar(p → q, p, por lo tanto q)",
        "demostrar(p → q, p ⇒ q)",
        "demostrar(p → q\np\n-----\nq)",
        "demostrar(Premisas: p → q, p\nConclusión: q)",
        "demostrar(\nP1. p → q\nP2. p\nC. q\n)",
    ],
)
def test_arguments(answer, typed):
    found = answer(typed)
    assert (reading(found), found["notes"]) == ("p → q, p ⊨ q", [])


@pytest.mark.parametrize(
    ("typed", "result"),
    [
        ("Demuestra que p ∧ ¬p es insatisfacible", "unsatisfiable"),
        ("Prove that {p ∨ q, ¬p} is satisfiable", "satisfiable"),
        ("Prove that p → q is not valid", "invalid"),
        ("Is -a ∨ a a tautology?", "valid"),
        ("demostrar (p → q) ∨ (q → p)", "valid"),
        ("Decide si {p ∨ q, ¬p} es satisfacible o no", "satisfiable"),
        ("Is this set satisfiable? {p}", "satisfiable"),
        ("1. ⊨ p → p", "valid"),
    ],
)
def test_the_words_say_what_is_asked(answer, typed, result):
    assert answer(typed)["result"] == result


@pytest.mark.parametrize(
    ("before", "rest", "words"),
    [
        ("clausulas(p ", "⊕ q)", "connective"),
        ("clausulas(∀x P(x)", "Q(x))", "connective"),
        ("clausulas(p ∧ ", "∨ q)", "formula"),
        ("clausulas(∀x", "∈A P(x))", "formula"),
        ("clausulas(a = b ∨ ", "'~!')", "formula"),
        ("clausulas(∃", "!x P(x))", "variable"),
        ("clausulas(", "∀P P(a))", "predicate"),
        ("clausulas(P(x,", "))", "term"),
        ("clausulas(P(a) ", "<= Q(a))", "<-"),
        ("refutar(", "(p, q), ¬p)", "∧"),
        ("refutar(p :- q, ", "r, ¬p)", "rule"),
        ("refutar({p} ∪ ", "q)", "∪"),
        ("p ⊨ p, ", "q", "conclusion"),
        ("p ⊨ q ", "⊨ r", "once"),
        ("", "Γ ⊨ q", "name"),
        ("demostrar(F1: p → q, p ⊨ ", "F1)", "name"),
        ("", "∴ q", "premises"),
    ],
)
def test_a_refusal_has_its_place(answer, before, rest, words):
    error = answer(before + rest)["error"]
    assert error["column"] == len(before) + 1
    assert words in error["message"]


@pytest.mark.parametrize(
    ("typed", "usual", "other"),
    [
        ("refutar({p, ¬p, q})", "p, ¬p, q", "p ∨ ¬p ∨ q"),
        ("refutar(Γ = {p, q}, ¬p)", "p, q, ¬p", "p ∨ q, ¬p"),
        ("refutar(K = {p, q}, ¬p)", "p ∨ q, ¬p", "p, q, ¬p"),
        ("{p, q}, r ⊨ q", "p ∨ q, r ⊨ q", "p, q, r ⊨ q"),
        ("refutar(p ← q, r, ¬p)", "p ∨ ¬q, r, ¬p", "p ∨ ¬q ∨ ¬r, ¬p"),
        ("refutar(← p, q)", "¬p, q", "¬p ∨ ¬q"),
        ("refutar(p, q → r\n¬r)", "(p ∧ q) → r, ¬r", "p, q → r, ¬r"),
        ("refutar(p;\n¬p;)", "p, ¬p", "p ∨ ¬p"),
        ("refutar(a. b. ¬a.)", "a, b, ¬a", "¬a"),
        ("refutar(\n- p\n- q\n)", "p, q", "¬p, ¬q"),
        ("clausulas(p → q and q & r)", "p → (q ∧ q ∧ r)", "p → q, q ∧ r"),
        ("clausulas(∀x. P(x) → q)", "(∀x P(x)) → q", "∀x (P(x) → q)"),
        ("prenexa(∃x P(x) → Q(x))", "∃x (P(x) → Q(x))", "(∃x P(x)) → Q(x)"),
        ("clausulas(A ≡ p ∨ q)", "p ∨ q", "A ↔ (p ∨ q)"),
        ("clausulas(\\forall x ~P(x))", "∀x ¬P(x)", "∀x P(x)"),
        ("clausulas($\\forall x.~P(x)$)", "∀x P(x)", "∀x ¬P(x)"),
        ("demostrar(p|-p)", "p ⊨ p", "p ∨ ¬p"),
        ("demostrar(p → q ⇒ r)", "⊨ p → (q → r)", "p → q ⊨ r"),
    ],
)
def test_a_doubt_gives_the_other_reading(answer, typed, usual, other):
    found = answer(typed)
    assert reading(found) == usual
    assert any(f"({other})." in note for note in found["notes"]), found["notes"]


@pytest.mark.parametrize(
    "typed",
    [
        "pvq, ¬p",
        "∀x (Fx → Gx)",
        "Vx(P(x))",
        "P(x ∨ Q(x))",
        "x=a^q",
        "∀x P(y)",
        "P(a), P(a, b)",
        "P(a), ¬p(a)",
        "∃z P(z, Z)",
    ],
)
def test_an_oddity_gets_a_note(answer, typed):
    assert answer(f"clausulas({typed})")["notes"]


@pytest.mark.parametrize("typed", ["p or q and not p", "p; q y ¬p", "{p, q}; {¬p}", "S = {p, q}, {¬p}"])
def test_the_only_reading_with_two_clauses_is_taken(answer, typed):
    found = answer(f"resolvente({typed})")
    assert (found["result"], found["notes"]) == (["q"], [])


def test_a_misspelled_command_is_suggested(answer):
    assert "prove" in answer("demostar(p |= p)")["error"]["message"]


def numbered(pattern, count, between):
    return between.join(pattern.format(number) for number in range(count))


def formulas_in(text):
    formulas = FormulaText(lex(text), Scope())
    list(formulas.other_readings())
    return formulas.argument.formulas


@pytest.mark.parametrize(
    ("text", "key"),
    [
        pytest.param("¬" * 2_000_000 + "p", "formulas.long", id="4 MB"),
        pytest.param("¬" * (limits.NESTING + 1) + "p", "formulas.deep", id="negations"),
        pytest.param("[" * 20_000 + "p" + "]" * 20_000, "formulas.deep", id="brackets"),
        pytest.param(numbered("p{}", 2_000, " → "), "formulas.deep", id="arrows"),
        pytest.param(numbered("∀x{}", limits.QUANTIFIERS + 1, " ") + " p(a)", "formulas.many_variables", id="prefix"),
    ],
)
def test_text_past_a_bound_is_refused(text, key):
    with pytest.raises(InputError) as refusal:
        formulas_in(text)
    assert refusal.value.key == key


@pytest.mark.parametrize("command", ["prenexa", "clausulas", "demostrar"])
@pytest.mark.parametrize(
    "text",
    [
        pytest.param("¬" * limits.NESTING + "p", id="negations"),
        pytest.param("{a\nb, ¬" * 25 + "q" + "}" * 25, id="sets"),
        pytest.param(numbered("∀x{}", 100, " ") + " (" + numbered("p(x{})", limits.NESTING, " → ") + ")", id="both"),
        pytest.param("∀x p(" + "f(" * 5_000 + "x" + ")" * 5_001, id="term"),
    ],
)
def test_nothing_within_the_bounds_overflows_the_stack(answer, command, text):
    assert answer(f"{command}({text})")["status"] in ("ok", "error")


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("refutar(p, q.\nX = a.\nrefutar(p).", 3),
        ("refutar(p(a, q.\np(X) = p(a).", 2),
        ("refutar(\n  p\n  q\ndemostrar(p).\nX = a.", 3),
        ("refutar(p). refutar(∀x. q(x)). X = a.", 3),
        ("(∀x). P(x), ∀x'. Q(x') ⊨ P(a)", 1),
        ("forall x . P(x) |- P(a). X = a.", 2),
        ("$\\exists x_{1}\\,. P(x_1) \\models P(a)$", 1),
        ("p ⊨ p\n⊨ q → q", 2),
        ("X = a\n⊨ q → q", 2),
        ("p → q\n\n⊨ q → q", 1),
    ],
)
def test_where_statements_end(text, count):
    assert len(list(Script.of(text, is_command))) == count


@pytest.mark.parametrize(
    ("text", "is_waiting"),
    [
        ("refutar(", True),
        ("refutar(\n1) p\n2) q.", True),
        ("demostrar(∀x. P(x)", True),
        ("p, q |=", True),
        ("refutar(p, q.", False),
        ("refutar(\n1) p\n)", False),
        ("refutar(p\n", False),
    ],
)
def test_the_prompt_waits_for_the_rest(text, is_waiting):
    assert wants_more(text, is_command) == is_waiting


@pytest.mark.parametrize("text", ["skolem(X) = skolem(a)", "[H|-1] = L", "factor(X), factor(a)", "X = '|-'", "X = all"])
def test_a_problem_is_still_a_problem(answer, text):
    assert answer(text, "prolog")["status"] == "unifiable"


@pytest.mark.parametrize(
    ("typed", "resolvent"),
    [("p; q, (r :- p)", "q ; r"), ("p; q, ¬p ∨ r", "q ; r"), ("p ∨ q, ¬p; r", "q ∨ r"), ("{p, q}; {¬p, r}", "q ∨ r")],
)
def test_resolvents_are_written_with_the_students_sign(answer, typed, resolvent):
    assert answer(f"resolvente({typed})")["result"] == [resolvent]


def test_a_conjunction_is_no_resolvent(answer):
    assert answer("comprobar(resolvente(p ∨ q, ¬p ∨ r), q ∧ r)")["status"] == "error"
