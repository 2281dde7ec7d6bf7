"""`revisar`, `comprobar` and `--mark` on seeded workings of every kind: right ones, and ones with a single slip."""

import os
import random
from functools import cache
from typing import NamedTuple

import pytest

from aur.tutor.kinds.registry import KINDS
from tests.tutor.workings.page import answer_file, lay_out
from tests.tutor.workings.queries import PROGRAM
from tests.tutor.workings.working import Working
from tests.tutor.workings.writers import WRITERS, draw

SCALE = int(os.environ.get("AUR_WORKINGS", "1"))
"""`AUR_WORKINGS=10` tries ten times as many."""
RIGHT, EACH_SLIP = 8 * SCALE, 2 * SCALE
"""How many right workings a writer gives, and how many with each of its slips."""
FILES, QUESTIONS = 17 * SCALE, 4

each_writer = pytest.mark.parametrize("writer", WRITERS, ids=lambda writer: writer.name)


class Case(NamedTuple):
    working: Working
    lines: list
    slip_line: int | None

    @property
    def settings(self):
        return f"{self.working.hand.settings()} algoritmo({self.working.algorithm})."

    @property
    def review(self):
        return "\n".join([f"revisar({self.working.exercise}).", *self.lines, "fin."])


@cache
def cases(name):
    writer = next(writer for writer in WRITERS if writer.name == name)
    plan = [(None, RIGHT), *((slip, EACH_SLIP) for slip in writer.slips)]
    workings = [draw(writer, slip, number) for slip, count in plan for number in range(count)]
    return [Case(working, *lay_out(working)) for working in workings]


@pytest.fixture(scope="module")
def run(answers):
    """The last JSON object for a statement, under a case's settings."""

    @cache
    def last(text):
        return answers(text)[-1]

    return lambda case, statement: last(f"{case.settings}\n{case.working.program}\n{statement}\n")


def wrong_lines(review):
    return [line["n"] for line in review.get("lines", []) if line["status"] == "wrong"]


def fits(case, verdict):
    """A right result is `correct`, and a wrong one has a mistake."""
    return verdict == "correct" if case.working.result_is_right else verdict not in ("correct", "unread", None)


def complaint(case, review):
    """What is amiss in the review of a case, or None."""
    expected = [case.slip_line] if case.slip_line else []
    located = wrong_lines(review) == expected and review.get("first_mistake") == case.slip_line
    # A slip that ends in "no", after a right unifier, may be taken for saying both.
    says_both = review.get("result") == "unread" and not case.working.result_is_right
    if located and (says_both or fits(case, review.get("result"))):
        return None
    result = "right" if case.working.result_is_right else "wrong"
    statuses = " ".join(f"{line['n']}:{line['status']}" for line in review.get("lines", []))
    return (
        f"{case.settings}\n{case.review}\n"
        f"expected: a {result} result, slip {case.working.slip} on line {case.slip_line}\n"
        f"got: {review.get('result', review)}; {statuses}"
    )


def assert_none(complaints):
    if found := list(filter(None, complaints)):
        pytest.fail("\n\n".join(sorted(found, key=len)), pytrace=False)


def test_every_kind_has_a_writer():
    assert {writer.kind for writer in WRITERS} == set(KINDS)


@each_writer
def test_a_right_working_is_correct_and_has_no_wrong_line(run, writer):
    right = [case for case in cases(writer.name) if case.slip_line is None]
    assert all(case.working.result_is_right for case in right)
    assert_none(complaint(case, run(case, case.review)) for case in right)


@each_writer
def test_a_slip_is_one_mistake_on_its_own_line(run, writer):
    slipped = [case for case in cases(writer.name) if case.slip_line is not None]
    assert_none(complaint(case, run(case, case.review)) for case in slipped)


@each_writer
def test_a_bare_result_has_one_verdict(run, writer):
    def disagreement(case):
        exercise, result = case.working.exercise, case.working.result
        checked = run(case, f"comprobar({exercise}, {result}).").get("result")
        reviewed = run(case, case._replace(lines=[result]).review).get("result")
        if checked == reviewed and fits(case, checked):
            return None
        return f"{case.settings}\ncomprobar({exercise}, {result}).\ngot: {checked}, and from revisar {reviewed}"

    assert_none(disagreement(case) for case in cases(writer.name)[::4] if case.working.result)


@pytest.mark.parametrize("number", range(FILES))
def test_marking_a_file_gives_the_same_verdicts(run, answers, tmp_path, number):
    rng = random.Random(number)
    writers = [WRITERS[(number + 9 * place) % len(WRITERS)] for place in range(QUESTIONS)]
    chosen = [rng.choice(cases(writer.name)) for writer in writers]
    sheet, handed_in = tmp_path / "sheet.aur", tmp_path / "ana.txt"
    questions = [f"{case.settings}\n{case.working.exercise}." for case in chosen]
    sheet.write_text("\n".join([PROGRAM, *questions, ""]), encoding="utf-8")
    text = answer_file(rng, [case.lines for case in chosen])
    handed_in.write_text(text, encoding="utf-8")
    (marks,) = [answer for answer in answers("", sheet, "--mark", handed_in) if "verdicts" in answer]
    assert marks["verdicts"] == [run(case, case.review).get("result") for case in chosen], text


def test_how_many_are_tried():
    """With `-s`, prints the figures that the manual quotes."""
    rows = [(writer.name, RIGHT, len(cases(writer.name)) - RIGHT) for writer in WRITERS]
    rows.append(("in all", sum(row[1] for row in rows), sum(row[2] for row in rows)))
    print(f"\n{'':28}right  slipped")
    for name, right, slipped in rows:
        print(f"{name:28}{right:5}{slipped:9}")
    print(f"{FILES * QUESTIONS} of them are also marked, in {FILES} files")
    assert all(right and slipped for _, right, slipped in rows)
