"""The language of written answers: the ways to say one thing, and text that says nothing."""

import random
import re

import pytest

from aur.messages.en.answers import MESSAGES as ENGLISH
from aur.messages.es.answers import MESSAGES as SPANISH
from aur.tutor.kinds.registry import KINDS

PROGRAM = "programa. p(a). p(f(b)). q(X, Y) :- p(X), p(Y). fin_programa.\n"
EXERCISES = {
    "robinson": "p(X, f(Y)) = p(a, f(X))",
    "sets": "{p(X, Y), p(a, Z), p(Z, f(b))}",
    "rules": "f(X) = f(Y), Y = g(Z, a)",
    "multieq": "p(X, f(Y)) = p(f(Z), X)",
    "counters": "p(X, f(X)) = p(Y, Y)",
    "apply": "aplicar({X/f(Y), Y/a}, p(X, Y))",
    "compose": "componer({X/f(Y)}, {Y/a, Z/b})",
    "more_general": "mas_general({X/f(Y)}, {X/f(a), Y/a})",
    "instance": "instancia(p(X, Y), p(a, f(b)))",
    "disagreement": "discordancia({p(X, a), p(f(Y), b)})",
    "variables_of": "variables_de(p(X, f(Y, a)))",
    "occurs": "aparece(X, f(Y, X))",
    "common_part": "parte_comun({f(X, g(a, Y)), f(b, g(Z, b))})",
    "multiterm": "multitermino({f(X, g(a, Y)), f(b, g(Z, b))})",
    "multiequation": "multiecuacion({X, Y, f(a), f(Z)})",
    "resolvent": "resolvente(p(X) ∨ q(X), ¬p(f(X)) ∨ ¬q(a))",
    "factors": "factores(p(X) ∨ p(a) ∨ q(X))",
    "fill": "rellenar(p(X, _) = p(a, Y), {X/a, Y/b})",
    "refute": "refutar(p(X) ∨ q(X), ¬p(a), ¬q(Y))",
    "solve": "resolver(q(X, a))",
    "pruning": "poda(q(X, Y), !)",
    "prenex": "prenexa((∀X p(X)) → ∃Y q(Y))",
    "skolem": "skolem(∀X ∃Y (p(X) → q(Y)))",
    "clauses": "clausulas(∀X (p(X) → q(X) ∧ q(a)), ∃Y p(Y))",
    "prove": "demostrar(∀X (p(X) → q(X)), ∃Y p(Y) ⊨ ∃Z q(Z))",
}
WORDS = sorted(
    {word for phrases in (*SPANISH.values(), *ENGLISH.values()) for word in re.split("[ ,/]+", phrases)}
    - {"fin", "end"}
)
SIGNS = [*"=/,;:.?!()[]{}¬∨□∅≠→∘|'\"%-+*", "->", ":=", "=>", "<-", "\\", "...", "\n", "\n", "\n"]
LABELS = [
    "σ =",
    "σ1 =",
    "σ2",
    "θ",
    "λ =",
    "D0 =",
    "E1 =",
    "C3:",
    "R1 =",
    "umg =",
    "1.",
    "2)",
    "(1, 2)",
    "4",
    "de 1 y 2",
]
TERMS = ["X", "Y", "Z", "x", "_", "a", "b", "f(X)", "f(a)", "g(Z, a)", "p(a)", "q(X)", "¬p(a)", "p(a, f(Y))", "[a|X]"]
FORMULAS = ["{X/a}", "{Y/a, X/a}", "{X/f(X)}", "{X, a}", "{}", "[]", "X = a", "X/Y", "q(a) ∨ ¬q(a)", "{X, Y} = (f(Z))"]

LOGIC = [*"∀∃∧↔≡⊨⊤⊥&~", "∀X", "∃Y", "(∀X)", "forall", "<->", "∀X p(X)", "¬(p(X) ∧ q(a))", "(p(a) → q(X))"]


def soup(chance, most=12, more=()):
    pools = chance.choices([WORDS, SIGNS, LABELS, TERMS, FORMULAS, *more], k=chance.randint(1, most))
    return "".join(chance.choice(pool) + chance.choice(["", " ", " ", " "]) for pool in pools)


@pytest.fixture
def verdict(answers):
    return lambda problem, text: answers(f"revisar({problem}).\n{text}\nfin.\n")[0]["result"]


@pytest.mark.parametrize(
    "text",
    [
        "X/b, Y/g(b)",
        "[X/b, Y/g(b)]",
        "θ = {X ↦ b, Y ↦ g(b)}",
        "X := b; Y := g(b)",
        "X = b e Y = g(b)",
        "X vale b e Y vale g(b)",
        "Sí, unifican con {X/b, Y/g(b)}.",
        "EL UNIFICADOR MÁS GENERAL ES {X/b, Y/g(b)}",
        "The mgu is {X/b, Y/g(b)}. Thanks!",
        "umg = {X/b,\n       Y/g(b)}",
        "Resultado:\n- X = b\n- Y = g(b)",
        "**umg:** `{X/b, Y/g(b)}`",
        r"$\sigma = \{X/b, Y/g(b)\}$",
        "{X/b, Y/g(b)} (no hay choque)",
    ],
)
def test_ways_to_give_a_unifier(verdict, text):
    assert verdict("f(X, g(X)) = f(b, Y)", text) == "correct"
    assert verdict("f(X, g(X), b) = f(Y, g(Y), b)", text) != "correct"


@pytest.mark.parametrize(
    "text",
    [
        "NO",
        "No son unificables.",
        "no existe umg",
        "No se pueden unificar",
        "Fallo",
        "not unifiable",
        "There is no mgu",
    ],
)
def test_ways_to_say_that_there_is_none(verdict, text):
    assert verdict("f(X, X) = f(a, b)", text) == "correct"
    assert verdict("f(X, Y) = f(a, b)", text) == "is_unifiable"


@pytest.mark.parametrize("text", ["no sé", "No lo entiendo", "no he estudiado", "I do not know", "ni idea"])
def test_not_every_no_says_that_there_is_none(verdict, text):
    assert verdict("f(X, X) = f(a, b)", text) == "unread"


@pytest.mark.parametrize("name", ["no", "y", "si", "fallo", "sol"])
def test_a_word_may_be_a_constant_of_the_exercise(verdict, name):
    assert verdict(f"f(X) = f({name})", f"X = {name}") == "correct"


def test_every_kind_is_given_soup():
    assert set(EXERCISES) == set(KINDS)


@pytest.mark.parametrize("kind", EXERCISES)
def test_any_soup_of_words_and_signs_gets_a_verdict(aur, kind):
    chance = random.Random(kind)
    options = ("--algorithm", kind) if KINDS[kind].pose is None else ()
    more = [LOGIC, LOGIC] if kind in ("prenex", "skolem", "clauses", "prove") else []
    for text in [soup(chance, more=more) for _ in range(12)]:
        statements = f"{PROGRAM}revisar({EXERCISES[kind]}).\n{text}\nfin.\n"
        result = aur(statements, *options, "--format", "json")
        found = result.answers[-1]
        wrong = [line["n"] for line in found["lines"] if line["status"] == "wrong"]
        assert (result.status, found["first_mistake"]) == (0, min(wrong, default=None)), text
        assert "----->" in aur(statements, *options).out, text
