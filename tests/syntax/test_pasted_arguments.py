"""No verdict is given on part of what was pasted: an argument is one statement, however an exam lays it out."""

import random
from typing import NamedTuple

import pytest

from aur.base.settings import Settings
from aur.commands.state import TYPING, State
from aur.events import Failure, Result
from aur.session.loop import Session
from tests.tutor.workings.drawn import SCALE
from tests.web.tapper import Visit

ARGUMENTS = [
    (["∀x (P(x) → Q(x))", "P(a)"], "Q(a)", "valid"),
    (["P(a)", "∀x (P(x) → Q(x))", "∀x (Q(x) → R(x, a))"], "∃y R(y, a)", "valid"),
    (["p → q", "p"], "q", "valid"),
    (["p", "q", "(p ∧ q) → r"], "r", "valid"),
    (["llueve", "llueve → moja"], "moja", "valid"),
    (["hipotesis", "argumento", "(hipotesis ∧ argumento) → meta"], "meta", "valid"),
    (["A ∨ B", "¬A"], "B", "valid"),
    (["a = b", "P(a)"], "P(b)", "valid"),
    (["P(a)", "a = b"], "P(b)", "valid"),
    (["P(f(a))", "f(x) = x"], "P(a)", "valid"),
    (["R(a, b)", "¬R(b, a)"], "∃x ∃y (R(x, y) ∧ ¬R(y, x))", "valid"),
    (["p → q", "q"], "p", "invalid"),
    (["∃x P(x)", "∃x Q(x)"], "∃x (P(x) ∧ Q(x))", "invalid"),
]
"""A valid one needs every one of its premises."""
HEADINGS = [
    *[""] * 4,
    "Premisas:",
    "Premisas",
    "**Premisas**",
    "Demuestra por resolución:",
    "Ejercicio 3 (2 puntos). Demuestra que el siguiente argumento es válido:",
    "Exercise 2.\nProve by resolution that:",
]
LABELS = ["", "", "{}. ", "{}) ", "({}) ", "P{}: ", "Premisa {}: ", "• ", "  "]
ENDS = ["", "", ".", ".", "   Premisa", "  (premisa)", "  % dato"]
CONCLUSIONS = [
    *("\n∴ ", "\n⊨ ", " ⊨ ", "\n|- ", "\nPor tanto, ", "\nPor lo tanto ", "\nLuego ", "\nTherefore, ", "\nEntonces "),
    *("\nConclusión: ", "\nConclusión:\n", "\nConclusión\n", "\n----------\n", "\n______\n∴ ", "\n\nPor tanto: "),
]
DOUBTFUL = ["Si p entonces q", "p q r", "P(a", "P(a) → → Q(a)", "p § q", "sabemos que p"]
"""No reader takes these, so an argument that has one has no verdict."""


def laid_out(premises, conclusion, rng):
    label, end, before = rng.choice(LABELS), rng.choice(ENDS), rng.choice(CONCLUSIONS)
    lines = [label.format(number) + premise + end for number, premise in enumerate(premises, 1)]
    if not before.startswith("\n"):
        lines[-1] = lines[-1].removesuffix(end)
    return "\n".join([rng.choice(HEADINGS), *lines]).lstrip("\n") + before + conclusion + rng.choice(["", "."])


def at_the_prompt(text):
    session = Session(State(Settings(variables="logic"), TYPING))
    assert not session.is_unfinished(text), text
    events = [event for event in session.feed(text) if isinstance(event, Result | Failure)]
    assert session.question is None, text
    return [event.report.data() if isinstance(event, Result) else {"status": "error"} for event in events]


class Way(NamedTuple):
    answers: object
    """The JSON objects for a text."""
    is_live: bool


@pytest.fixture(params=["pipe", "file", "prompt"])
def pasted(request, answers, tmp_path):
    def from_a_file(text):
        (tmp_path / "exam.aur").write_text(text, encoding="utf-8")
        return answers("", tmp_path / "exam.aur", "--variables", "logic")

    ways = {"pipe": lambda text: answers(text, "--variables", "logic"), "file": from_a_file, "prompt": at_the_prompt}
    return Way(ways[request.param], is_live=request.param == "pipe")


def judged(found):
    return [(len(each["formulas"]), each["result"]) for each in found if "formulas" in each]


@pytest.mark.parametrize("number", range(len(ARGUMENTS)))
def test_an_argument_is_judged_with_all_its_premises(pasted, number):
    rng, (premises, conclusion, verdict) = random.Random(number), ARGUMENTS[number]
    for text in (laid_out(premises, conclusion, rng) for _ in range(12 * SCALE)):
        found = pasted.answers(text)
        assert judged(found) == [(len(premises), verdict)], text
        is_answered_early = pasted.is_live and "f(x) = x." in text  # see `_is_awaited` in layouts.py
        assert is_answered_early or all(each.get("status") != "error" for each in found), text


@pytest.mark.parametrize("line", DOUBTFUL)
def test_with_a_premise_that_cannot_be_read_there_is_no_verdict(pasted, line):
    rng = random.Random(line)
    for _ in range(8 * SCALE):
        premises, conclusion, _ = rng.choice(ARGUMENTS)
        at = rng.randint(0, len(premises))
        text = laid_out([*premises[:at], line, *premises[at:]], conclusion, rng)
        assert judged(pasted.answers(text + "\n")) == [], text


def test_two_arguments_in_a_row_are_two(pasted):
    rng = random.Random(0)
    for _ in range(12 * SCALE):
        both = [rng.choice(ARGUMENTS) for _ in range(2)]
        text = "\n\n".join(laid_out(premises, conclusion, rng) for premises, conclusion, _ in both)
        assert judged(pasted.answers(text)) == [(len(premises), verdict) for premises, _, verdict in both], text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("∀x (P(x) → Q(x))\nP(a) ⊨ Q(a)", [(2, "valid")]),
        ("Demuestra que q se sigue de:\n1. p -> q\n2. p", [(2, "valid")]),
        ("1. p -> r\n2. p y q\n∴ r", [(3, "valid")]),
        ("### Premisas\n- p → q\n- p\n### Conclusión\nq", [(2, "valid")]),
        ("a = b\nb = c\n-----\na = c", [(2, "valid")]),
        ("f(a) = f(a)\n-----\nf(a) = f(b)", []),
        ("Ej. 1. p → q\nEj. 2. p ⊨ q", [(1, "invalid")]),
        ("f(x) = f(c)\np → q, p ⊨ q", [(2, "valid")]),
        ("refutar(r, ¬r);\np → q, p ⊨ q", [(2, "valid")]),
    ],
)
def test_what_belongs_to_an_argument(pasted, text, expected):
    assert judged(each for each in pasted.answers(text) if "conclusion" in each) == expected


def test_the_page_reads_it_as_one_too():
    response = Visit().feed("Premisas:\n1. p(a).\n2. ∀X (p(X) → q(X)).\nPor tanto, q(a).")
    assert "Válido" in str(response["items"]) and "Prolog" not in str(response)
