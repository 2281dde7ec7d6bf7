"""Simulated students at aur's standard input, over generated exercises. `pytest -s` prints the counts."""

import re
from collections import Counter
from itertools import pairwise
from random import Random

import pytest

from aur.messages import say
from aur.syntax.statements import problem_text
from aur.tutor.coach import KINDS, composition_exercise
from aur.tutor.generation import batch
from tests.tutor.oracle import apply, parse, show, solve
from tests.tutor.students import FORMS, Student

METHODS = ("robinson", "sets", "rules", "counters", "compose")
KIND_OF = {f"Mistake: {say('en', f'mistakes.name_{kind}')}.": kind for kind in KINDS}


def exercises(method, random):
    """Each as its statement's argument for a notation, and the arguments of the student's method."""
    if method == "compose":
        for _ in range(80):
            exercise = composition_exercise(random, "prolog")
            both = [{v.name: parse(str(t))[0] for v, t in s.items()} for s in (exercise.first, exercise.second)]
            yield lambda form, both=both: "compose({}, {})".format(*(written(s, form) for s in both)), both
        return
    for level in ("easy", "medium", "hard"):
        for problem in batch(24, level, random, algorithm=method):
            yield lambda _, problem=problem: problem_text(problem), [parse(problem_text(problem))]
    for problem in batch(40, "easy", random, algorithm=method):
        text = re.sub(r"[gh]\(", "f(", problem_text(problem))  # one functor with two arities
        if "f(" in text and solve(list(pairwise(parse(text)))[:: 2 if method == "rules" else 1])[0] == "clash":
            yield lambda _, text=text: text, [parse(text)]
    if method == "robinson":
        for problem in batch(30, "easy", random):
            terms = [apply({"a": ("+", "1", "2"), "b": ("+", "2", "2")}, term) for term in parse(problem_text(problem))]
            if "+" in show(terms[0]) + show(terms[1]) and solve([tuple(terms)])[0] != "clash":
                yield lambda _, terms=terms: " = ".join(map(show, terms)), [terms]


def written(sigma, form):
    return "{" + ", ".join(form.format(variable, show(term)) for variable, term in sigma.items()) + "}"


@pytest.fixture(scope="module")
def lessons():
    random, found = Random(6), {}
    for method in METHODS:
        found[method] = []
        for text, given in exercises(method, random):
            notation = random.choice(list(FORMS))
            turns = list(getattr(Student(random, notation), method)(*given))
            algorithm = "auto" if method == "compose" else method
            found[method].append((f"practice({text(FORMS[notation])}).", algorithm, notation, turns))
    return found


def responses(aur, lesson, replies):
    """What aur says to each reply, and how it closes."""
    text, algorithm, notation, _ = lesson
    result = aur("\n".join([text, *replies, ""]), "--lang", "en", "--algorithm", algorithm, "--notation", notation)
    said = re.findall(r"(?m)^    (Right\.|Mistake: .*|Not counted.*)$", result.out)
    assert (result.status, len(said)) == (0, len(replies)), result.out + result.err
    return said, result.out


@pytest.mark.parametrize("method", METHODS)
def test_a_faultless_student_is_never_corrected(aur, lessons, method):
    for lesson in lessons[method]:
        said, out = responses(aur, lesson, [turn.right for turn in lesson[3]])
        assert set(said) == {"Right."}, out
        assert out.endswith("Exercise solved, with no mistakes and no hints.\n"), out
    print(f"\n{method}: {len(lessons[method])} exercises, {sum(len(x[3]) for x in lessons[method])} right replies")


@pytest.fixture(scope="module")
def diagnoses(aur, lessons, tmp_path_factory):
    """How often each seeded kind got each name. A wrong reply leaves the question open, so one run tries them all."""
    counts = Counter()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("AUR_HOME", str(tmp_path_factory.mktemp("home")))
        patch.setenv("AUR_DEBUG", "1")
        for lesson in (lesson for method in METHODS for lesson in lessons[method]):
            script = [entry for turn in lesson[3] for entry in (*turn.wrong, (None, turn.right))]
            said, out = responses(aur, lesson, [reply for _, reply in script])
            for (kind, reply), response in zip(script, said, strict=True):
                assert (response == "Right.") == (kind is None), f"{reply}\n{out}"
                name = KIND_OF.get(response)
                counts[kind, "twin" if name != kind and name in getattr(kind, "twins", ()) else name] += 1
    return counts


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind != "other"])
def test_a_student_who_makes_this_mistake_is_refused_and_told_its_name(diagnoses, kind):
    names = {name: count for (seeded, name), count in diagnoses.items() if seeded == kind}
    print(f"\n{kind}: {names}")
    assert sum(names.values()) >= 10
    assert names.get(kind, 0) + names.get("twin", 0) >= 0.95 * sum(names.values()), names


def test_nearly_all_mistakes_get_exactly_their_own_name(diagnoses):
    seeded = sum(count for (kind, _), count in diagnoses.items() if kind)
    named = sum(count for (kind, name), count in diagnoses.items() if kind and kind == name)
    print(f"\n{named} of {seeded} seeded mistakes named")
    assert named >= 0.95 * seeded
