"""SWI-Prolog as the judge of reading, printing and unifying."""

import random
import subprocess

import pytest

from aur import algorithms
from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.outcomes import Unified
from aur.syntax.literals import quote
from aur.syntax.parser import read_term
from aur.syntax.printer import show
from aur.terms import Struct
from tests.strategies import random_problem

JUDGE = """
main :- set_stream(user_input, encoding(utf8)), repeat, read_line_to_string(user_input, Line),
        ( Line == end_of_file -> !
        ; catch((term_string(Goal, Line), (\\+ \\+ Goal -> Verdict = yes ; Verdict = no)), _, Verdict = error),
          writeln(Verdict), fail ).
"""


@pytest.fixture
def judge(tool, tmp_path):
    """Whether each goal succeeds: "yes", "no" or "error"."""
    (tmp_path / "judge.pl").write_text(JUDGE)
    command = [tool("swipl"), "-q", "-g", "main", "-t", "halt", tmp_path / "judge.pl"]

    def verdicts(goals):
        done = subprocess.run(command, input="\n".join(goals), capture_output=True, encoding="utf-8", check=True)
        return dict(zip(goals, done.stdout.split(), strict=True))

    return verdicts


def canonical(term):
    """Without operators, so that only quoting is taken on trust."""
    if term.kind == "compound":
        return f"{quote(term.name)}({','.join(map(canonical, term.args))})"
    return quote(term.name) if term.kind == "atom" else show(term)


def random_text(chance, depth):
    if depth == 0:
        return chance.choice(
            ["a", "X", "1", "-1", "- 1", "2.5", "'A b'", "[]", '"s"', "0'a", "f(+)", "(-)", "{}", "f(X)"]
        )
    one, other = (random_text(chance, chance.randrange(depth)) for _ in range(2))
    infix = chance.choice(["+", "-", "*", "/", "^", "**", ":", "=", "<", "mod", "is", ",", ";", "->", ":-", "|", "xor"])
    forms = [f"{one} {infix} {other}"] * 5 + [
        f"({one})",
        f"-{one}",
        f"- {one}",
        f"\\+ {one}",
        f"-({one})",
        f"{{{one}}}",
    ]
    return chance.choice([*forms, f"g({one}, {other})", f"[{one}|{other}]", f"[{one}, {other}]", f"{one}-{other}"])


def test_what_swi_prolog_reads_aur_reads_alike_and_prints_back(judge):
    chance = random.Random(1)
    texts = sorted({random_text(chance, 4) for _ in range(3_000)})
    texts = [text for text in texts if "-{" not in text]  # a sign right before a brace starts one of SWI-Prolog's dicts
    valid = [
        text
        for text, verdict in zip(texts, judge([f"_ = ({t})" for t in texts]).values(), strict=True)
        if verdict == "yes"
    ]
    assert len(valid) > 1_000
    goals = []
    for text in valid:
        term = read_term(f"({text})")
        goals += [f"({text}) == {canonical(term)}", f"({show(term, priority=1200)}) == {canonical(term)}"]
    assert [goal for goal, verdict in judge(goals).items() if verdict != "yes"] == []


@pytest.mark.parametrize("name", algorithms.NAMES)
def test_answers_agree_with_swi_prolog(judge, name):
    goals = []
    for problem in map(random_problem, range(600)):
        run = Run(problem, name)
        left, right = map(show, problem.as_pair())
        unify = f"{left} = {right}" if name == "prolog" else f"unify_with_occurs_check({left}, {right})"
        if not isinstance(run.outcome, Unified):
            goals.append(f"\\+ {unify}" if run.outcome.status == "occurs" else f"\\+ {left} = {right}")
            continue
        sigma = run.expanded[0] if run.expanded else run.triangular
        bind = ", ".join([f"{variable} = {show(term)}" for variable, term in sigma.items()] or ["true"])
        whole = show(Struct("t", problem.terms))
        goals.append(f"findall({whole}, {unify}, [Theirs]), {bind}, {left} == {right}, {whole} =@= Theirs")
    assert [goal for goal, verdict in judge(goals).items() if verdict != "yes"] == []
