"""A sign means the same everywhere: each spelling in the table gets the verdict that the plain one gets."""

import random
from functools import cache

import pytest

from aur.syntax.lexer import lex
from aur.syntax.scanning import scan
from aur.syntax.signs import MEANING, PLAIN, SPELLINGS
from aur.tutor.kinds.registry import KINDS
from tests.tutor.workings.drawn import SCALE, Paper, papers

PROGRAM = "programa. m(a). m(b). k(b). fin_programa."
BY_HAND = [
    ("clausulas(p ← q)", "p ∨ ¬q", "q ← p"),
    ("clausulas(p ∨ ¬q)", "p ← q", "¬p ∨ q"),
    ("prenexa(p ⇒ ∀X q(X))", "∀X (p ⇒ q(X))", "∃X (p ⇒ q(X))"),
    ("prenexa(∀X (p(X) ⇔ q))", "∀Y (p(Y) ⇔ q)", "∃Y (p(Y) ⇔ q)"),
    ("prenexa(∀X (p(X) ≡ q))", "∀Y (p(Y) ≡ q)", "∃Y (p(Y) ≡ q)"),
    ("prenexa(∄X p(X))", "∀X ¬p(X)", "∄X ¬p(X)"),
    ("clausulas((p ∨ ⊥) ∧ ⊤)", "p", "⊥"),
    ("refutar(p, ¬p)", "⊥", "p ∨ ¬p"),
    ("refutar(p, ¬p)", "∅", "p ∨ ¬p"),
    ("demostrar(p, p → q ∴ q)", "p\n¬p ∨ q\n¬q\nq\n□", "No es válido"),
    ("demostrar(p ⊭ q)", "No es válido", "Es válido"),
    ("p(X, b) = p(a, Y)", "X := a, Y := b", "X := b, Y := b"),
    ("p(X, b) = p(a, Y)", "{X/a} ∘ {Y/b} = {X/a, Y/b}", "{X/b, Y/b}"),
    ("p(a) = p(b)", "a ≠ b, no unifican", "{}"),
    ("aparece(X, f(Y))", "X ∉ f(Y)", "X ∈ f(Y)"),
    ("clausulas(∀X (X ∉ a ∨ p(X)))", "X ∉ a ∨ p(X)", "X ∈ a ∨ p(X)"),
    ("p([X|T]) = p([a, b])", "{X/a, T/[b]}", "{X/a, T/b}"),
    ("clausulas(∀X (X ≠ a → p(X)))", "X = a ∨ p(X)", "X ≠ a ∨ p(X)"),
    *((f"clausulas(∀X (X {sign} a → p(X)))", f"¬(X {sign} a) ∨ p(X)", f"X {sign} a ∨ p(X)") for sign in "<>≤≥∈⊂⊆"),
    *((f"aplicar({{X/a}}, X {sign} b)", f"a {sign} b", f"b {sign} a") for sign in "+*-^"),
    *((f"clausulas(¬¬p(a {sign} b))", f"p(a {sign} b)", f"¬p(a {sign} b)") for sign in "×∩∪"),
    ("resolver((m(X), k(X), !))", "?- m(X), k(X), !.\n… \nX = b", ":- m(X), k(X), !.\nX = a"),
    ("p(X) = p(a)", "• {X/a} # fácil", "Sale — {X/p(a)}"),
]
"""An exercise, a right answer and a wrong one, for the signs that the generated workings lack."""
BRACKETS = {"OPEN_ROUND": "CLOSE_ROUND", "OPEN_SQUARE": "CLOSE_SQUARE", "OPEN_BRACE": "CLOSE_BRACE"}


@cache
def all_papers():
    by_hand = [Paper("", PROGRAM, exercise, each, each) for exercise, *answers in BY_HAND for each in answers]
    return [*papers(), *by_hand]


def respelled(text, spelling):
    """With this spelling for every sign of its meaning, and the blanks that keep it from running into a neighbour."""
    meaning = MEANING[spelling]
    for token in reversed([token for token in scan(text) if MEANING.get(token.text) == meaning]):
        if token.text != spelling:
            is_tight = len(spelling) == 1 and not spelling.isalpha() and not spelling.isascii()
            before = "" if is_tight or meaning in BRACKETS else " "
            text = f"{text[: token.start]}{before}{spelling}{'' if is_tight else ' '}{text[token.end :]}"
    return text


@cache
def meanings_in(text):
    return {MEANING.get(token.text) for token in scan(text)}


PLACES = {"exercise": Paper.reviewed, "working": Paper.reviewed, "result": Paper.practised}
"""A statement, an answer and a reply, each with the way to its verdict."""


@cache
def verdict(paper, place, spelling):
    return PLACES[place](paper._replace(**{place: respelled(getattr(paper, place), spelling)}))


def differences(trials):
    return [
        (place, paper.exercise, respelled(getattr(paper, place), spelling), f"{found}, and not {plain}")
        for paper, place, spelling in trials
        if (found := verdict(paper, place, spelling)) != (plain := verdict(paper, place, PLAIN[MEANING[spelling]]))
    ]


@pytest.mark.parametrize(("exercise", "right", "wrong"), BY_HAND)
def test_the_answers_by_hand_are_told_apart(exercise, right, wrong):
    right, wrong = (Paper("", PROGRAM, exercise, each, each).reviewed() for each in (right, wrong))
    assert right == "correct" and wrong not in ("correct", "unread", "error")


def test_the_lexer_gives_each_spelling_its_meaning():
    for spelling, meaning in MEANING.items():
        token, plain = (lex(f"a {each} b").tokens[1] for each in (spelling, PLAIN[meaning]))
        assert token.type == plain.type, spelling
        assert (token.start, token.end) == (2, 2 + len(spelling)), spelling


@pytest.mark.parametrize("meaning", [meaning for meaning, spellings in SPELLINGS.items() if len(spellings) > 1])
def test_every_spelling_gets_the_verdict_of_the_plain_one(meaning):
    rng, trials = random.Random(meaning), []
    for place in PLACES:
        having = [paper for paper in all_papers() if meaning in meanings_in(getattr(paper, place))]
        for spelling in SPELLINGS[meaning][1:]:
            trials += [(paper, place, spelling) for paper in rng.sample(having, min(len(having), SCALE))]
    assert trials, "add an exercise with this sign to BY_HAND"
    assert differences(trials) == []


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_exercise_takes_other_spellings(kind):
    rng, trials = random.Random(kind), []
    for paper in (paper for paper in papers() if paper.kind == kind):
        for place in PLACES:
            others = [each for meaning in meanings_in(getattr(paper, place)) for each in SPELLINGS.get(meaning, ())[1:]]
            trials += [(paper, place, spelling) for spelling in rng.sample(sorted(others), min(len(others), 2))]
    assert trials
    assert differences(trials) == []
