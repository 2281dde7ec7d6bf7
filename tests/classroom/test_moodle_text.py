"""What Moodle does to an answer as it writes a table is undone, or else that answer is a `?`."""

import html
import random
import re

import pytest

from tests.classroom.class_files import table, zipped

SHEET = """variables(logica).
p(x, f(y), z) = p(a, f(x), g(y)).
q(u, g(y)) = q(g(y), u).
p(x, x) = p(y, f(y)).
prenexa((∀x p(x)) ∧ (q ↔ r)).
"""
WAYS = [
    [["{x/a, y/a, z/g(a)}"], ["x/a", "y/a", "z/g(a)"], ["x = a", "y = a", "z = g(a)"], ["{x <- a, y <- a, z <- g(a)}"],
     ["σ1 = {x/a}", "σ2 = {y/a}", "umg = {x/a, y/a, z/g(a)}"], ["x<-a", "y<-a", "z<-g(a)"], ["{x/a}"], ["no"]],
    [["{u/g(y)}"], ["u -> g(y)"], ["u <- g(y)"], ["D0 = {u, g(y)}", "{u/g(y)}"], ["{u/y}"], []],
    [["no"], ["No, y aparece en f(y)"], ["{x/y}", "no unifican"], ["{x/f(y)}"]],
    [["∀x (p(x) ∧ (q ↔ r))"], ["forall x (p(x) & (q <-> r))"], ["∀x (p(x) ∧ (q<->r))"], ["∃x p(x)"]],
]  # fmt: skip
QUIZ = ["Last name", "First name", "Email address", "Status", "Grade/4.00"]
WORKSHEET = ["Identifier", "Full name", "Status", "Grade", "Online text", "Last modified (grade)"]


def in_a_quiz(lines):
    text = "   ".join(lines).replace("(y)", "[Yes]")
    return re.sub(r"<(?!\s)[^>]*>?", "", text) or "-"


def in_a_worksheet(lines, rng):
    """Each line ends with Enter or with Shift+Enter."""
    return "".join(line + rng.choice(["", "         "]) for line in lines)


def numbered(answers):
    return [
        f"{number}. {line}" if place == 0 else line
        for number, lines in enumerate(answers, 1)
        for place, line in enumerate(lines)
    ]


@pytest.mark.parametrize("export", ["a cell each", "one cell", "worksheet"])
def test_a_mark_from_moodles_table_is_that_of_what_was_typed_or_is_left_open(marking, export):
    rng = random.Random(export)
    typed = [[rng.choice(ways) for ways in WAYS] for _ in range(120)]
    files = {f"class/{place}.txt": "\n".join(numbered(answers)) for place, answers in enumerate(typed)}
    true = [each["points"] for each in marking(files, sheet=SHEET).answers]
    if export == "worksheet":
        header, cells = WORKSHEET, [[in_a_worksheet(numbered(answers), rng), "-"] for answers in typed]
        rows = [[f"Participant {place}", "A", "Submitted for grading", "", *own] for place, own in enumerate(cells)]
    else:
        cells = [[*map(in_a_quiz, each if export == "a cell each" else [numbered(each)])] for each in typed]
        header = [*QUIZ, *(f"Response {number}" for number in range(1, len(cells[0]) + 1))]
        rows = [["A", "B", f"{place}@example.edu", "Finished", "-", *own] for place, own in enumerate(cells)]
    marked = marking({"t.csv": table(header, *rows)}, sheet=SHEET).answers
    settled = 0
    for answers, truth, paper in zip(typed, true, marked, strict=True):
        assert all(got in (None, right) for got, right in zip(paper["points"], truth, strict=True)), answers
        settled += len(truth) - paper["points"].count(None)
        assert None not in paper["points"] or any("Moodle" in each["message"] for each in paper["remarks"])
    assert settled > 100


def test_what_is_certain_is_repaired(marking):
    cells = ["x/a      y/a      z/g(a)", "{u/g[Yes]}", "No, y aparece en f[Sí]", "∀x (p(x) ∧ (q ↔ r))"]
    header = [*QUIZ, *(f"Response {number}" for number in range(1, 5))]
    result = marking({"t.csv": table(header, ["A", "B", "a@example.edu", "Finished", "-", *cells])}, sheet=SHEET)
    assert result.answers[0]["points"] == [1, 1, 1, 1]


def test_the_zip_takes_the_place_of_the_worksheets_text(marking):
    lines = ["1. x/a", "y/a", "z/g(a)", "2. {u/g(y)}", "3. no"]
    files = {
        "t.csv": table(WORKSHEET, ["Participant 1", "Ana", "Submitted for grading", "", "".join(lines), "-"]),
        "a.zip": zipped({"Ana_1_assignsubmission_onlinetext/a.html": "<br>".join(map(html.escape, lines))}),
    }
    assert "corrige el zip" in marking(files, sheet=SHEET).err
    assert marking(files, "--mark", "a.zip", "--format", "json", sheet=SHEET).answers[0]["points"] == [1, 1, 1, 0]
