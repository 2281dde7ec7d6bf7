"""Nothing is dropped in silence: with a stray sign anywhere in a result, the verdict is the same or `unread`."""

import random

import pytest

from aur.tutor.kinds.registry import KINDS
from tests.tutor.workings.drawn import SCALE, Paper, papers

STRAYS = "§¶€£@$†‡®©±÷√∞∂∫⊕⊗≺∠★♦☺\\`´¨"
"""None of them means anything in an answer."""
TRIES = 12 * SCALE


def with_a_stray(text, rng):
    at = rng.randrange(len(text) + 1)
    return text[:at] + rng.choice(["{}", "{}", " {} ", " {}", "{} "]).format(rng.choice(STRAYS)) + text[at:]


def side(verdict):
    return verdict if verdict in ("correct", "unread") else "wrong"


@pytest.mark.parametrize("kind", KINDS)
def test_a_stray_sign_never_turns_a_verdict(kind):
    rng, turned = random.Random(kind), []
    own = [paper for paper in papers() if paper.kind == kind]
    for _ in range(TRIES):
        paper = rng.choice(own)
        trials = [(paper, "working", Paper.reviewed)]
        if paper.result:
            trials += [
                (paper._replace(working=paper.result), "working", Paper.reviewed),
                (paper, "result", Paper.practised),
            ]
        for clean, place, judge in trials:
            marred = clean._replace(**{place: with_a_stray(getattr(clean, place), rng)})
            if side(judge(marred)) not in (side(judge(clean)), "unread"):
                turned.append((clean.exercise, getattr(marred, place), judge(marred)))
    assert turned == []


@pytest.mark.parametrize("answer", ["§q(a)", "q(a)†", "q(a) ⊕ r", "q(§a)"])
def test_the_line_is_unread_and_the_sign_is_named(aur, answers, answer):
    review = f"revisar(resolvente(¬p(X) ∨ q(X), p(a))).\n{answer}\nfin."
    (found,) = answers(review)
    assert (found["result"], found["lines"][0]["status"]) == ("unread", "unread")
    assert any(f"«{sign}»" in aur(review).out for sign in answer if sign in STRAYS)


@pytest.mark.parametrize("remark", ["// ¡fácil! ★", "% § 3.2", "(lo vimos en § 3)", "# ver ¶ 2"])
def test_a_remark_may_have_any_sign(answers, remark):
    assert answers(f"revisar(resolvente(¬p(X) ∨ q(X), p(a))).\nq(a) {remark}\nfin.")[0]["result"] == "correct"
