"""Simulated students at aur's standard input, in every mode and lesson. `pytest -s` prints the counts."""

import re
from collections import Counter
from itertools import pairwise
from random import Random

import pytest

from aur.base.settings import Settings
from aur.messages import say
from aur.syntax.statements import problem_text
from aur.terminal.desk import Desk
from aur.tutor import coach
from aur.tutor.generating import wish
from aur.tutor.generating.batches import batch
from aur.tutor.kinds import registry
from tests.tutor.operators import Operator
from tests.tutor.oracle import apply, parse, show, solve
from tests.tutor.reader import Reader
from tests.tutor.students import FORMS, Student

ALGORITHMS = ("robinson", "sets", "rules", "multieq", "counters")
ELSEWHERE = ("refute", "solve", "pruning", "prenex", "skolem", "clauses", "prove")
"""test_logic.py, test_cuts.py and test_formula_answers.py have their students."""
KIND_OF = {name: kind.topic for name, kind in registry.KINDS.items() if kind.topic and name not in ELSEWHERE}
KINDS = coach.MISTAKES
MODES = ("guided", "brief", "exam")
NAMED = {f"That is not right: {say('en', f'mistakes.name_{kind}')}.": kind for kind in KINDS}
NAMED["That is not right."] = "other"
BY_EXAMPLE = (
    "not_a_variable",
    "other",
    "same_sign",
    "two_pairs",
    "factor_needed",
    "wrong_goal",
    "wrong_answer",
    "answer_order",
)
"""test_grading.py, test_logic.py and the course's tests have these."""
BY_EXAMPLE += ("does_not_follow", "wrong_parents")  # only made on paper; test_review.py has them
BY_EXAMPLE += tuple(kind for name in ELSEWHERE[2:] for kind in registry.KINDS[name].aims)

pytestmark = pytest.mark.xdist_group("students")  # one worker draws the exercises


def problems(method, random):
    for level in wish.LEVELS:
        yield from wish.distinct_statements(4, KIND_OF[method].generate, wish.Wish(level, Settings(lang="en"), random))
        if method in ALGORITHMS:
            yield from map(problem_text, batch(4, level, random, algorithm=method))
        else:
            yield from wish.distinct_statements(
                10, KIND_OF[method].generate, wish.Wish(level, Settings(lang="en"), random)
            )
    for problem in batch(30, "easy", random, algorithm=method) if method in ALGORITHMS else ():
        text = re.sub(r"[gh]\(", "f(", problem_text(problem))  # one functor with two arities
        if "f(" in text and solve(equations(text, method))[0] == "clash":
            yield text
    for problem in batch(30, "easy", random) if method == "robinson" else ():
        terms = [apply({"a": ("+", "1", "2"), "b": ("+", "2", "2")}, term) for term in parse(problem_text(problem))]
        if "+" in show(terms[0]) + show(terms[1]) and solve([tuple(terms)])[0] != "clash":
            yield " = ".join(map(show, terms))


def terms_of(text):
    sums = {"a": ("+", "1", "2"), "b": ("+", "2", "2")} if "+" in text else {}
    return [apply(sums, term) for term in parse(text.replace("1+2", "a").replace("2+2", "b"))]


def equations(text, method):
    return list(pairwise(terms_of(text)))[:: 2 if method == "rules" else 1]


def script(text, method, mode, random):
    """The notation, and a function from the lines on the screen to the student's next turn."""
    notation = random.choice(list(FORMS)) if method in ALGORITHMS else "X/t"
    student = Student(random, notation)
    if method not in ALGORITHMS:
        lesson = "matching" if (method, mode) == ("more_general", "guided") else KIND_OF[method].name
        turns = getattr(Operator(random, mode), lesson)(text)
    elif mode == "exam":
        turns = student.exam(equations(text, method))
    elif method == "multieq" or (method, mode) == ("counters", "brief"):
        return "X/t", Reader(random, "X/t").turn
    elif method == "rules":
        turns = student.rules(terms_of(text), mode == "guided")
    else:
        turns = getattr(student, method if mode == "guided" else "briefly")(terms_of(text))
    return notation, lambda _: next(turns, None)


def on_screen(out):
    """The whole lines that fit above the prompt at 80 by 24."""
    lines, rows = [], 0
    for line in reversed(out.splitlines()):
        if (rows := rows + max(1, -(-len(line) // 80))) > 23:
            break
        lines.insert(0, line)
    return lines


def attend(aur, text, method, mode, seed, errs):
    """Each reply's seeded kind (None if it is right) with aur's response, and all that aur said."""
    notation, next_turn = script(text, method, mode, Random(seed))
    given, pending = [], []

    def reply(desk, question):
        if not pending and (turn := next_turn(on_screen(desk.console.out.getvalue()))):
            pending.extend([*turn.wrong * errs, (None, turn.right)])
        if not pending:
            return None
        given.append(pending.pop(0))
        print(question.prompt + given[-1][1], file=desk.console.out)
        return given[-1][1]

    options = ("--mode", mode, "--algorithm", method if method in ALGORITHMS else "auto", "--notation", notation)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Desk, "_reply", reply)
        status, out, err = aur(f"practice({text}).", "--lang", "en", "--safe", *options)
    said = re.findall(r"(?m)^    (Right\.|That is not right.*|Not counted.*|Answer: .*)$", out)
    assert (status, len(said)) == (0, len(given)), out + err
    return [(kind, response) for (kind, answer), response in zip(given, said, strict=True) if answer != "skip"], out


@pytest.fixture(scope="module")
def exercises():
    return {method: list(problems(method, Random(6))) for method in KIND_OF}


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("method", KIND_OF)
def test_a_faultless_student_is_never_corrected(aur, exercises, method, mode):
    finished = 0
    for seed, text in enumerate(exercises[method]):
        said, out = attend(aur, text, method, mode, seed, errs=False)
        assert {response for _, response in said} <= {"Right."}, out
        finished += out.endswith("Exercise solved, with no mistakes and no hints.\n")
        assert not said or finished, out
    assert finished == len(exercises[method]) or (method == "fill" and finished >= 10)


@pytest.fixture(scope="module")
def diagnoses(aur, exercises):
    """How often each seeded kind got each name. A wrong reply leaves the question open, so one run tries them all."""
    counts = Counter()
    for method, mode in ((method, mode) for method in KIND_OF for mode in MODES):
        for seed, text in enumerate(exercises[method]):
            said, out = attend(aur, text, method, mode, seed, errs=True)
            for kind, response in said:
                assert (response == "Right.") == (kind is None), out
                name = NAMED.get(response)
                counts[kind, "twin" if name != kind and name in getattr(kind, "twins", ()) else name] += 1
    return counts


def test_a_student_who_makes_a_mistake_is_refused_and_told_its_name(diagnoses, exercises):
    missed = []
    for kind in (kind for kind in KINDS if kind not in BY_EXAMPLE):
        names = {name: count for (seeded, name), count in diagnoses.items() if seeded == kind}
        print(f"{kind}: {names}")
        missed += [kind] * (names.get(kind, 0) + names.get("twin", 0) < max(5, 0.9 * sum(names.values())))
    seeded = sum(count for (kind, _), count in diagnoses.items() if kind)
    named = sum(count for (kind, name), count in diagnoses.items() if kind and kind == name)
    print(f"{sum(map(len, exercises.values()))} exercises, {diagnoses[None, None]} right replies")
    print(f"{named} of {seeded} seeded mistakes named")
    assert not missed
    assert named >= 0.99 * seeded
