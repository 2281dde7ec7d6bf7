"""Large input is answered and output stays small. How fast is the benchmark's business."""

import pytest

from aur import algorithms
from aur.base import limits
from tests.benchmarks.run import deep, doubling, long_list

MEGABYTES_5 = 5_000_000


@pytest.mark.parametrize("name", algorithms.NAMES)
def test_an_exponential_answer_is_given_in_triangular_form(aur, answers, name):
    problem = doubling(100)
    out = aur(problem, "--algorithm", name).out
    assert len(out.encode()) < MEGABYTES_5
    assert "triangular" in out
    assert "e+31 símbolos" in out
    (found,) = answers(problem, "--algorithm", name, "--quiet")
    assert (found["status"], found["mgu"], found["instance"]) == ("unifiable", None, None)
    assert len(str(found["triangular"])) < 3 * len(problem)


def test_the_triangular_form_stands_for_the_unifier(answers, monkeypatch):
    (whole,) = answers(doubling(6), "--quiet")
    monkeypatch.setattr(limits, "ANSWER_WIDTH", 10)
    (short,) = answers(doubling(6), "--quiet")
    monkeypatch.undo()
    system = ", ".join(f"{variable} = {term}" for variable, term in short["triangular"].items())
    assert answers(system, "--quiet")[0]["mgu"] == whole["mgu"]


def test_overlapping_bindings_stay_proportional_to_the_input(answers):
    n = 1_500
    problem = f"X0 = {'f(' * n}a{')' * n}, " + ", ".join(f"X{i} = f(X{i + 1})" for i in range(n))
    assert len(str(answers(problem, "--quiet")[0]["triangular"])) < 2 * len(problem)


@pytest.mark.parametrize("name", algorithms.NAMES)
def test_depth_is_no_limit(aur, name):
    out = aur(deep(5_000), "--algorithm", name, "--limit", 3).out
    assert "{X/a}" in out
    assert "…" in out
    assert len(out) < 20_000


def test_a_long_trace_stops_says_how_to_go_on_and_still_answers(aur, answers):
    problem = long_list(210)
    out = aur(problem).out
    assert f"pasos mostrados: {out.count('Iteración')})" in out
    assert out.count("Iteración") <= limits.STEPS
    assert "limite(" in out
    assert out.endswith("X209/209}\n-----> Unifican\n")
    assert "Iteración 211" in aur("limite(300).\n" + problem).out
    (found,) = answers(problem, "--limit", 2)
    assert (len(found["steps"]), found["truncated"], len(found["mgu"])) == (2, True, 210)


def test_a_statement_over_the_limit_is_refused_and_the_next_runs(answers):
    found = answers(f"X = [{'a,' * (limits.STATEMENT_BYTES // 2)}a].\nY = b.")
    assert "4 MB" in found[0]["error"]["message"]
    assert len(found[0]["input"]) < 5_000
    assert found[1]["mgu"] == {"Y": "b"}


def test_a_long_integer_is_just_a_constant(answers):
    digits = "7" * 20_001
    assert [a["status"] for a in answers(f"{digits} = 0{digits}. {digits} = {digits}1.")] == ["unifiable", "clash"]


@pytest.mark.parametrize("form", ["text", "json"])
@pytest.mark.parametrize(
    "statement",
    [
        f"comparar({doubling(30)[:-2]})",
        "resolvente({} ∨ q(X30), ¬{})".format(*doubling(30)[:-2].split(" = ")),
        f"aplicar({{X/[{'a,' * 3_000}a]}}, p({'X,' * 3_000}X))",
        f"componer({{{', '.join(f'X{i}/Y' for i in range(3_000))}}}, {{Y/[{'a,' * 3_000}a]}})",
    ],
    ids=["comparar", "resolvente", "aplicar", "componer"],
)
def test_no_operation_writes_out_a_huge_term(aur, statement, form):
    result = aur(statement, "--format", form)
    assert result.status == 0
    assert 0 < len(result.out.encode()) < MEGABYTES_5
