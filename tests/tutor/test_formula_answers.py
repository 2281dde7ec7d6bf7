"""Answers to `prenexa`, `skolem`, `clausulas` and `demostrar`: any right route is accepted, and slips are named."""

import pytest

BOTH = "(∀x P(x)) → ∃x Q(x)"
MOTHER = "∀x (P(x) → ∃y (Q(x, y) ∧ R(y)))"
LOVES = "∀x ((∀y (A(y) → L(x, y))) → ∃y L(y, x))"
APART = "(∀x ∃y P(x, y)) ∨ ∀z ∃w Q(z, w)"
FUNCTION = "∀x ∃y R(x, y)"
CLAUSES = "1. ¬P(x) ∨ Q(x) // 2. P(a) // 3. ¬Q(y)"
SYLLOGISM = "demostrar(∀x (H(x) → M(x)), H(s) ⊨ M(s))"
SOME = "demostrar(∀x (P(x) → Q(x)), ∃x P(x) ⊨ ∃x Q(x))"
SWAP = "demostrar(∀x ∃y R(x, y) ⊨ ∃y ∀x R(x, y))"
FALLACY = "demostrar(∃x P(x), ∃x Q(x) ⊨ ∃x (P(x) ∧ Q(x)))"


@pytest.fixture
def review(answers):
    def run(exercise, text, variables="logic"):
        return answers(f"revisar({exercise}).\n{text.replace(' // ', chr(10))}\nfin.", "--variables", variables)[-1]

    return run


RESULTS = [
    (f"prenexa({BOTH})", "∃x ∃y (¬P(x) ∨ Q(y))", "correct"),
    (f"prenexa({BOTH})", "∃y∃x(P(x) → Q(y))", "correct"),
    (f"prenexa({BOTH})", "∃x (P(x) → Q(x))", "correct"),
    (f"prenexa({BOTH})", "exists a exists b (~P(a) | Q(b))", "correct"),
    (f"prenexa({BOTH})", r"$\exists x \exists y (\neg P(x) \lor Q(y))$", "correct"),
    (f"prenexa({BOTH})", "La forma prenexa es (∃x)(∃y)[P(x) -> Q(y)].", "correct"),
    (f"prenexa({BOTH})", "∀x ∃y (P(x) → Q(y))", "not_flipped"),
    (f"prenexa({BOTH})", "(∃x ¬P(x)) ∨ ∃y Q(y)", "incomplete"),
    (f"prenexa({BOTH})", "∃x ∃y (P(x) ∨ Q(y))", "other"),
    (f"prenexa({BOTH})", "¬P(a) ∨ Q(b)", "other"),
    (f"prenexa({BOTH})", "∃x ∃y (¬P(x) ∨ T(y))", "unread"),
    (f"prenexa({BOTH})", "∃x ∃y (¬P(x) ∨ ", "unread"),
    (f"prenexa({BOTH})", "∃x ∃y (¬P(x) ∨ Q(y)), creo", "unread"),
    (f"prenexa({BOTH})", "no lo sé", "unread"),
    ("prenexa(¬∀x ∃y R(x, y))", "∀x ∃y ¬R(x, y)", "not_flipped"),
    ("prenexa((∀x P(x)) ∨ ∀x Q(x))", "∀x (P(x) ∨ Q(x))", "captured"),
    ("prenexa((∃x P(x)) ∧ ∃x Q(x))", "∃x ∃x (P(x) ∧ Q(x))", "captured"),
    ("prenexa((∀x P(x)) ∧ ∀x Q(x))", "∀x (P(x) ∧ Q(x))", "correct"),
    ("prenexa((∃x P(x)) ∧ Q(x))", "∃y (P(y) ∧ Q(x))", "correct"),
    ("prenexa((∃x P(x)) ∧ Q(x))", "∃x (P(x) ∧ Q(x))", "captured"),
    ("prenexa(∀x (P(x) → ∃y R(x, y)))", "∃y ∀x (P(x) → R(x, y))", "quantifier_order"),
    ("prenexa(¬((∀x P(x)) ∧ q))", "∃x (¬P(x) ∧ ¬q)", "wrong_law"),
    ("prenexa((∀x P(x)) ↔ q)", "∃x ∀y ((P(x) → q) ∧ (q → P(y)))", "correct"),
    ("prenexa((∀x P(x)) ↔ q)", "∀x (P(x) ↔ q)", "captured"),
    (f"skolem({MOTHER})", "∀x (¬P(x) ∨ (Q(x, f(x)) ∧ R(f(x))))", "correct"),
    (f"skolem({MOTHER})", "P(x) → Q(x, madre(x)) ∧ R(madre(x))", "correct"),
    (f"skolem({MOTHER})", "∀X (P(X) → Q(X, SK1(X)) ∧ R(SK1(X)))", "correct"),
    (f"skolem({MOTHER})", "∀x (¬P(x) ∨ (Q(x, a) ∧ R(a)))", "skolem_constant"),
    (f"skolem({MOTHER})", "∀x (¬P(x) ∨ (Q(x, y) ∧ R(y)))", "not_skolemised"),
    (f"skolem({MOTHER})", "∀x (¬P(x) ∨ (Q(x, f(x)) ∧ R(g(x))))", "other"),
    (f"skolem({MOTHER})", "∀x ∃y (¬P(x) ∨ (Q(x, y) ∧ R(y)))", "incomplete"),
    (f"skolem({APART})", "∀x ∀z (P(x, f(x)) ∨ Q(z, g(z)))", "correct"),
    (f"skolem({APART})", "∀z ∀x (P(x, f(z, x)) ∨ Q(z, g(z)))", "correct"),
    (f"skolem({APART})", "∀x ∀z (P(x, f(x, z)) ∨ Q(z, g(z, x)))", "correct"),
    (f"skolem({APART})", "∀x ∀z (P(x, f(x)) ∨ Q(z, g(x)))", "skolem_constant"),
    ("skolem(∀x ∃y (P(x) ∨ Q(y)))", "∀x (P(x) ∨ Q(c))", "correct"),
    ("skolem((∃x P(x)) ∨ ∃x Q(x))", "P(a) ∨ Q(a)", "correct"),
    ("skolem((∃x P(x)) ∧ ∃x Q(x))", "P(a) ∧ Q(a)", "skolem_reused"),
    ("skolem(P(a) ∧ ∃x Q(x))", "P(a) ∧ Q(a)", "skolem_reused"),
    ("skolem(∀x ∃y R(f(x), y))", "∀x R(f(x), f(x))", "skolem_reused"),
    ("skolem(∃x ∀y R(x, y))", "∀y R(x0, y)", "unread"),
    (f"skolem({BOTH})", "∀x (¬P(x) ∨ Q(f(x)))", "not_flipped"),
    (f"clausulas({MOTHER})", "¬P(x) ∨ Q(x, f(x)), ¬P(y) ∨ R(f(y))", "correct"),
    (f"clausulas({MOTHER})", "{{¬P(x), Q(x, g(x))}, {R(g(x)), ¬P(x)}}", "correct"),
    (f"clausulas({MOTHER})", "C1: {¬P(x), Q(x, g(x))} // C2: {R(g(x)), ¬P(x)}", "correct"),
    (f"clausulas({MOTHER})", "1. ~P(x) v Q(x, sk(x)) // 2. ~P(x) v R(sk(x))", "correct"),
    (f"clausulas({MOTHER})", "¬P(x), Q(x, f(x)) // ¬P(x), R(f(x))", "correct"),
    (f"clausulas({MOTHER})", "Q(x, f(x)) ← P(x) // R(f(x)) ← P(x)", "correct"),
    (f"clausulas({MOTHER})", "∀x ((¬P(x) ∨ Q(x, f(x))) ∧ (¬P(x) ∨ R(f(x))))", "correct"),
    (f"clausulas({MOTHER})", "¬P(x) ∨ Q(x, f(x)), R(f(x))", "bad_distribution"),
    (f"clausulas({MOTHER})", "¬P(x) ∨ Q(x, f(x)) ∨ R(f(x))", "bad_distribution"),
    (f"clausulas({MOTHER})", "¬P(x) ∨ Q(x, f(x))", "incomplete"),
    (f"clausulas({MOTHER})", "¬P(x) ∨ (Q(x, f(x)) ∧ R(f(x)))", "incomplete"),
    (f"clausulas({MOTHER})", "¬P(x) ∨ Q(x, a), ¬P(x) ∨ R(a)", "skolem_constant"),
    (f"clausulas({LOVES})", "A(F(x)) ∨ L(G(x), x), ¬L(x, F(x)) ∨ L(G(x), x)", "correct"),
    (f"clausulas({LOVES})", "A(f(x)) ∨ L(f(x), x), ¬L(x, f(x)) ∨ L(f(x), x)", "correct"),
    (f"clausulas({LOVES})", "A(y) ∨ L(g(x), x), ¬L(x, y) ∨ L(g(x), x)", "not_flipped"),
    ("clausulas((∀x P(x)) ∨ ∀x Q(x))", "P(x) ∨ Q(x)", "captured"),
    ("clausulas(∃x P(x), ∃x Q(x))", "P(a), Q(b)", "correct"),
    ("clausulas(∃x P(x), ∃x Q(x))", "{P(a), Q(b)}", "correct"),
    ("clausulas(∃x P(x), ∃x Q(x))", "P(a), Q(a)", "skolem_reused"),
    ("clausulas(p → q, p, ¬q, r)", "¬p ∨ q, p, ¬q, r", "correct"),
    ("clausulas(p → q, p, ¬q, r)", "¬p ∨ q, p, ¬q", "incomplete"),
    ("clausulas(p → q, p, ¬q, r)", "p, ¬p", "other"),
    ("clausulas(p ↔ q)", "¬p ∨ q y p ∨ ¬q", "correct"),
    ("clausulas(¬(p ↔ q))", "p ∨ q, p ∨ ¬p, ¬q ∨ q, ¬q ∨ ¬p", "correct"),
    ("clausulas(¬(p → (q → p)))", "p, q, ¬p", "correct"),
    ("clausulas(¬(p → (q → p)))", "¬q, q", "unread"),
    ("clausulas(∀x ∃y (x ≠ y → P(y)))", "x = f(x) ∨ P(f(x))", "correct"),
    (SYLLOGISM, "¬H(x) ∨ M(x), H(s), ¬M(s), M(s), □", "correct"),
    (SYLLOGISM, "M(s), □", "correct"),
    (SYLLOGISM, "¬H(s) // []  // Es válido", "correct"),
    (SYLLOGISM, "¬H(x) ∨ M(x), H(s), ¬M(s)", "incomplete"),
    (SYLLOGISM, "□", "other"),
    (SYLLOGISM, "no es válido", "wrong_verdict"),
    (SYLLOGISM, "válido", "unread"),
    (SYLLOGISM, "¬H(x) ∨ M(x), H(s), M(s)", "unread"),
    (SOME, "¬P(x) ∨ Q(x), P(c), ¬Q(y), Q(c), □", "correct"),
    (SOME, "¬P(x) ∨ Q(x), P(a), Q(b) // no es válido", "wrong_verdict"),
    (SOME, "1. ¬P(x) ∨ Q(x) // 2. P(a) // 3. Q(b) // 4. Q(a) de 1 y 2", "not_negated"),
    (SOME, "¬P(x) ∨ Q(x), P(x), ¬Q(y), Q(x), □", "not_skolemised"),
    (SOME, "Q(c), □", "unread"),
    (SWAP, "no", "correct"),
    (SWAP, "No es válido. Contramodelo: D = {0, 1}, R = {(0, 0), (1, 1)}", "correct"),
    (SWAP, "R(x, f(x)) // ¬R(g(y), y) // No unifican, así que no se sigue", "correct"),
    (SWAP, "invalid", "correct"),
    (SWAP, "Es válido", "wrong_verdict"),
    (SWAP, "R(x, a), ¬R(g(y), y), □", "skolem_constant"),
    (FALLACY, "P(a), Q(a), ¬P(x) ∨ ¬Q(x), ¬Q(a), □", "skolem_reused"),
    ("demostrar((p → q) → (¬q → ¬p))", "¬p ∨ q, ¬q, p, q, □", "correct"),
    (
        "demostrar(a = b, P(a) ⊨ P(b))",
        "a = b, P(a), ¬P(b) // x ≠ y ∨ ¬P(x) ∨ P(y) // ¬P(a) ∨ P(b) // P(b) // □",
        "correct",
    ),
    ("demostrar(a = b, P(a) ⊨ P(b))", "1. a = b // 2. P(a) // 3. ¬P(b) // 4. P(b) de 1 y 2 // 5. □ de 3 y 4", "unread"),
    ("refutar(∀x (P(x) → Q(x)), ∃x (P(x) ∧ ¬Q(x)))", "P(k), ¬Q(k), ¬P(x) ∨ Q(x), Q(k), □", "correct"),
    # Quantifiers, however they are spelled, and those that are only mentioned
    (f"prenexa({BOTH})", "Ex Ey (~P(x) v Q(y))", "correct"),
    (f"prenexa({BOTH})", "ExEy(P(x) -> Q(y))", "correct"),
    (f"prenexa({BOTH})", "existe x, existe y tal que P(x) -> Q(y)", "correct"),
    (f"prenexa({BOTH})", "∃x∃yP(x)→Q(y)", "correct"),
    (f"prenexa({BOTH})", "Move ∃y to the front: ∃y ∃x (P(x) → Q(y))", "correct"),
    (f"prenexa({BOTH})", "Saco ∃y: ∃x ∃y (P(x) → Q(y))", "correct"),
    (f"prenexa({BOTH})", "∃x ∃y (P(x) → Q(y)), ya que ¬∀x P(x) ≡ ∃x ¬P(x)", "correct"),
    (f"prenexa({BOTH})", "3x 3y (P(x) -> Q(y))", "unread"),
    (f"prenexa({BOTH})", "Prefijo: ∃x ∃y // Matriz: P(x) → Q(y)", "unread"),
    (f"prenexa({BOTH})", "∃x (P(x) → Q(y))", "other"),
    (f"skolem({FUNCTION})", "Skolemizo ∃y: ∀x R(x, f(x))", "correct"),
    (f"skolem({FUNCTION})", "∀x R(x, f(x)) // y depende de x", "correct"),
    ("skolem(∀x ∃y (x = y ∨ P(y)))", "∀x x = f(x) ∨ P(f(x))", "correct"),
    (f"clausulas({MOTHER})", "Quito el ∀x: ¬P(x) ∨ Q(x, f(x)), ¬P(x) ∨ R(f(x))", "correct"),
    # What leads from one step to the next
    (f"skolem({FUNCTION})", f"{FUNCTION} → ∀x R(x, f(x))", "correct"),
    (f"skolem({FUNCTION})", f"{FUNCTION} ~ ∀x R(x, f(x))", "correct"),
    ("prenexa((∀x P(x)) ⇒ ∃x P(x))", "(∀x P(x)) ⇒ ∃y P(y) // ∃x ∃y (P(x) ⇒ P(y))", "correct"),
    ("prenexa((∀x P(x)) ⇒ ∃x P(x))", "¬∀x P(x) ∨ ∃y P(y) ⇒ ∃x ∃y (P(x) ⇒ P(y))", "correct"),
    (f"clausulas({FUNCTION})", f"{FUNCTION} // FC(F) = {{{{R(x, f(x))}}}}", "correct"),
    (f"clausulas({MOTHER})", "Renombro: ¬P(x) ∨ Q(x, f(x)), ¬P(z) ∨ R(f(z))", "correct"),
    (f"clausulas({MOTHER})", "no P(x) o Q(x, f(x)) // no P(x) o R(f(x))", "correct"),
    ("clausulas(p ↔ q)", "Ida: p → q // Vuelta: q → p // ¬p ∨ q, ¬q ∨ p", "correct"),
    (f"prenexa({BOTH})", "∃x ∃y (P(x) → Q(y))  <- forma prenexa", "correct"),
    ("clausulas(p ∨ (q ∧ r))", "(p ∨ q) ∧ (p ∨ r) // Cláusulas: {p, q}", "unread"),
    ("clausulas(∀x (P(x) → Q(x)), ∃x P(x))", "∀x ((¬P(x) ∨ Q(x)) ∧ P(a)) // ¬P(x) ∨ Q(x), P(a)", "correct"),
    # Skolem terms
    ("skolem(∃y P(y))", "P(f(y))", "skolem_arguments"),
    ("skolem(∀x ∃y ∀z T(x, y, z))", "∀x ∀z T(x, f(x, z), z)", "skolem_arguments"),
    ("skolem(∀x ∃y ∀z T(x, y, z))", "∀x ∀z T(x, f(x, y), z)", "skolem_arguments"),
    ("skolem(∀x ∃y R(f(x), y))", "∀x R(f(x), f(x, x))", "skolem_reused"),
    (f"skolem({FUNCTION})", "∀x R(x, R(x))", "skolem_reused"),
    (f"clausulas({FUNCTION})", "R(t, f(t))", "unread"),
    ("skolem(∀x ∃y ∃z ∀u ∃v (R(y, z) ∨ T(x, u, v)))", "R(f(x), g(x)) ∨ T(x, u, h(u))", "skolem_constant"),
    ("clausulas(¬∃x P(x), q)", "¬P(a)", "not_flipped"),
    # Proofs
    (SOME, "S = {¬P(x) ∨ Q(x), P(a), ¬Q(y)} // Q(a) // □", "correct"),
    (SOME, "{{¬P(x), Q(x)}, {P(a)}, {¬Q(y)}} // 4. Q(a) (1, 2) // 5. [ ] (3, 4)", "correct"),
    (SOME, f"{CLAUSES} // Res(1, 2) = Q(a) = C4 // Res(C4, 3) = □", "correct"),
    (SOME, f"{CLAUSES} // 4. Q(a) (1, 2) // 5. false (3, 4)", "correct"),
    (SOME, f"{CLAUSES} // 4. Q(a) (1, 2) // 5. # (3, 4)", "correct"),
    (SOME, f"Supongamos que no es válido // {CLAUSES} // Q(a) // □", "correct"),
    (SWAP, "R(x, a) // ¬R(g(y), y) // □", "skolem_constant"),
    (SWAP, "R(x, f(x)) // ¬R(g(y), y) // R(a, a) no sale // No aparece la cláusula vacía: no es válido", "correct"),
    (FALLACY, "El razonamiento no es correcto", "correct"),
    (FALLACY, "No. P(a) verdadero, Q(a) falso, P(b) falso, Q(b) verdadero", "correct"),
]


@pytest.mark.parametrize(("exercise", "text", "verdict"), RESULTS)
def test_a_result(review, exercise, text, verdict):
    found = review(exercise, text)
    assert found["result"] == verdict, found
    if verdict == "correct":
        assert found["first_mistake"] is None, found


@pytest.mark.parametrize(
    ("exercise", "text", "verdict"), [row for row in RESULTS if row[2] != "unread" and "//" not in row[1]][::3]
)
def test_comprobar_gives_the_same_verdict(answers, exercise, text, verdict):
    assert answers(f"comprobar({exercise}, {text.rstrip('.')}).", "--variables", "logic")[0]["result"] == verdict


@pytest.mark.parametrize(
    "text",
    [
        "¬P(x) ∨ Q(x, f(x)), ¬P(x) ∨ R(f(x))",
        "¬P(X) ∨ Q(X, f(X)), ¬P(z1) ∨ R(f(z1))",
    ],
)
def test_a_bound_name_is_a_variable_in_the_answer_too(review, text):
    assert review(f"clausulas({MOTHER})", text, "prolog")["result"] == "correct"


def test_beside_lower_case_variables_a_capital_is_a_skolem_constant(review):
    assert review("clausulas(∃x ∀y R(x, y))", "R(A, y)", "prolog")["result"] == "correct"
    assert review("clausulas(∃X ∀Y r(X, Y))", "r(A, Y)", "prolog")["result"] == "not_skolemised"


WORKINGS = [
    (
        f"clausulas({LOVES})",
        """Quito las implicaciones:
        ∀x (¬∀y (¬A(y) ∨ L(x, y)) ∨ ∃y L(y, x))
        ≡ ∀x (∃y (A(y) ∧ ¬L(x, y)) ∨ ∃z L(z, x))   (De Morgan y renombro)
        y = f(x), z = g(x)
        Skolem: (A(f(x)) ∧ ¬L(x, f(x))) ∨ L(g(x), x)
        C1 = A(f(x)) ∨ L(g(x), x)
        C2 = ¬L(x, f(x)) ∨ L(g(x), x)""",
        "correct",
        "unread right right unread right right right",
    ),
    (
        f"clausulas({LOVES})",
        """1. ∀x (¬∀y (¬A(y) ∨ L(x, y)) ∨ ∃y L(y, x))
        2. ∀x (∀y (A(y) ∧ ¬L(x, y)) ∨ ∃z L(z, x))
        3. ∀x ∀y ((A(y) ∧ ¬L(x, y)) ∨ L(g(x), x))
        4. {A(y) ∨ L(g(x), x), ¬L(x, y) ∨ L(g(x), x)}""",
        "not_flipped",
        "right wrong follows follows",
    ),
    (
        f"prenexa({BOTH})",
        """∀x P(x) → ∃x Q(x) ≡ ¬∀x P(x) ∨ ∃x Q(x)
        Como ¬∀x P(x) ≡ ∃x ¬P(x), y A → B ≡ ¬A ∨ B
        = ∃x ¬P(x) ∨ ∃y Q(y)
        ⇔ ∃x ∃y (¬P(x) ∨ Q(y))""",
        "correct",
        "right unread right right",
    ),
    (
        "clausulas(∀x (P(x) → Q(x)), ¬∀x (R(x) ∨ Q(x)))",
        """F1: ∀x (¬P(x) ∨ Q(x))
        ¬P(x) ∨ Q(x)
        F2: ∃x (¬R(x) ∧ ¬Q(x))
        ¬R(a), ¬Q(a)""",
        "correct",
        "right right right right",
    ),
    (
        SOME,
        """Conclusión: ∃x Q(x)
        La niego: ¬∃x Q(x) ≡ ∀x ¬Q(x)
        P1: ∀x (¬P(x) ∨ Q(x))
        1. {¬P(x), Q(x)}
        2. {P(c)}
        3. {¬Q(y)}
        4. {Q(c)}  de 1 y 2 con {x/c}
        5. □ de 3 y 4
        Por tanto el argumento es válido""",
        "correct",
        "unread right right right right right right right unread",
    ),
    (
        SYLLOGISM,
        """Hay que probar M(s)
        1. ¬H(x) ∨ M(x)
        2. H(s)
        3. ¬M(s)
        4. ¬H(x) de 1 y 3
        5. □ de 2 y 4""",
        "not_applied",
        "unread right right right wrong follows",
    ),
    (
        "demostrar(p → q, q → r ⊨ p → r)",
        """p → q
        q → r
        ¬(p → r) ≡ p ∧ ¬r
        p, ¬p ∨ q → q
        q y ¬q ∨ r → r
        r, ¬r ⇒ □""",
        "correct",
        "right right right right right right",
    ),
    (SOME, "¬P(x) ∨ Q(x) // P(a) // ¬Q(a) // Q(a) // □", "correct", "right right wrong follows follows"),
    (SOME, "1. ¬P(x) ∨ Q(x) // 2. P(a) // 3. ¬Q(b) // no es válido", "wrong_verdict", "right right wrong wrong"),
    (SOME, "1. P(x) ∨ Q(x) // 2. P(a) // 3. ¬Q(y) // 4. P(y)", "wrong_law", "wrong follows follows follows"),
    ("demostrar(q ⊨ p → q)", "1. q // 2. ¬p ∨ ¬q // 3. ¬p // no", "wrong_verdict", "right wrong follows wrong"),
    (f"prenexa({BOTH})", "a) ¬∀x P(x) ∨ ∃y Q(y) // b) ∀x ∃y (¬P(x) ∨ Q(y))", "not_flipped", "right wrong"),
]


@pytest.mark.parametrize(("exercise", "text", "verdict", "statuses"), WORKINGS)
def test_each_line_of_a_working(review, exercise, text, verdict, statuses):
    found = review(exercise, "\n".join(line.strip() for line in text.split("\n")))
    assert (found["result"], " ".join(line["status"] for line in found["lines"])) == (verdict, statuses), found


def practised(answers, mode, *lines):
    return answers("\n".join(lines) + "\n", "--variables", "logic", "--mode", mode)[-1]["result"]


@pytest.mark.parametrize("mode", ["breve", "examen"])
def test_clauses_may_be_given_a_few_at_a_time(answers, mode):
    exercise = "practica(clausulas(∃x P(x), ∃x (Q(x) ∧ R(x))))."
    found = practised(answers, mode, exercise, "1. P(a)", "2. Q(b)", "Q(b)", "3. R(b)")
    assert (found["outcome"], found["mistakes"]) == ("solved", {})


def test_a_clause_given_later_cannot_reuse_a_skolem_symbol(answers):
    found = practised(answers, "examen", "practica(clausulas(∃x P(x), ∃x Q(x))).", "P(a)", "Q(a)", "Q(b)")
    assert (found["outcome"], found["mistakes"]) == ("solved", {"skolem_reused": 1})


def test_the_clauses_of_a_later_formula_are_no_mistake(answers):
    found = practised(answers, "guiado", "practica(clausulas(∃x P(x), ∃x Q(x))).", "P(a), Q(b)", "P(a)", "Q(b)")
    assert (found["outcome"], found["mistakes"]) == ("solved", {})
