"""The library and the built-in predicates."""

import subprocess
from random import Random

import pytest

from aur.algorithms.prolog import library
from aur.algorithms.prolog.built_ins import PROTECTED
from aur.algorithms.prolog.search import built_ins, is_built_in
from aur.syntax.programs.rules import indicator, predicate_of, simple_goals
from tests.algorithms.programs import CALLS, library_call, random_program
from tests.swi_prolog import case, disagreements

RULES = [rule for name in library.texts() for rule in library.rules_named(name)]


def ask(answers, program, goal, then=""):
    return answers(f"programa.\n{program}\nfin_programa.\nresolver({goal}).\n{then}")[-1]


def test_each_predicate_agrees_with_swi_prolog(answers, tool, tmp_path):
    random, program = Random(22), "p0(a, 1). p0(b, 2). p0(1, 1)."
    goals = dict.fromkeys(library_call(random, pattern) for pattern in CALLS * 6)
    cases = [case(program, goal, ask(answers, program, goal)) for goal in goals]
    assert disagreements(tool("swipl"), tmp_path, cases) == []


def test_random_programs_that_use_the_library_agree_with_swi_prolog(answers, tool, tmp_path):
    """Their arguments are often of the wrong type, and there one may fail where the other has an error."""
    random = Random(22)
    programs = [random_program(random, with_library=True) for _ in range(400)]
    cases = [case(program, "p2(A, B)", ask(answers, program, "p2(A, B)")) for program in programs]
    different = disagreements(tool("swipl"), tmp_path, cases)
    assert [each for each, verdict in different if "error" not in each["answers"] and "error" not in verdict] == []
    assert len(different) <= 4
    assert sum(each["answers"][:1] not in ([], ["error"]) for each in cases) > 150


@pytest.mark.parametrize(
    "goal",
    [
        "length(L, N)",
        "append(X, Y, Z)",
        "member(a, L)",
        "reverse(L, M)",
        "between(1, inf, X), X > 5",
        "nth0(N, L, a)",
        "last(L, a)",
        "permutation(L, M)",
    ],
)
def test_endless_solutions_start_as_in_swi_prolog(answers, tool, tmp_path, goal):
    found = ask(answers, "", goal)
    assert (found["complete"], 3 <= found["reached"] < 20, len(found["tree"]) < 30) == (False, True, True)
    assert disagreements(tool("swipl"), tmp_path, [case("", goal, found)]) == []


def test_the_library_calls_only_what_exists():
    defined = {predicate_of(rule.head) for rule in RULES}
    called = {predicate_of(goal) for rule in RULES for goal in simple_goals(rule.body)}
    assert [each for each in called - defined if not is_built_in(each)] == []
    assert [each for each in defined - called if library.is_a_helper(each[0])] == []


def test_nothing_that_is_covered_is_said_not_to_be():
    covered = [*built_ins(), *(predicate_of(rule.head) for rule in RULES)]
    assert [each for each in covered if library.is_not_covered(each)] == []
    assert set(map(indicator, covered)) >= PROTECTED


def test_swi_prolog_refuses_what_the_note_says(tool):
    goal = f"forall(member(N/A, [{', '.join(PROTECTED)}]), (functor(H, N, A), catch((assertz(H), write(N)), _, true)))"
    assert subprocess.run([tool("swipl"), "-q", "-g", goal, "-t", "halt"], capture_output=True).stdout == b""


def test_a_programs_own_definition_wins_and_the_library_keeps_its_own(aur, answers):
    program = "select(mine, _, _). length(_, mine). not(mine)."
    found = ask(answers, program, "select(A, [a], _), length([], B), not(C), permutation([1, 2], D)")
    assert found["result"] == [{"A": "mine", "B": "mine", "C": "mine", "D": d} for d in ("[1, 2]", "[2, 1]")]
    assert ask(answers, program, "maplist(length, [[]], L)")["result"] == [{"L": "[mine]"}]
    assert "SWI-Prolog la rechazaría" in aur(f"programa. {program} fin_programa.").err


def test_a_call_is_one_edge_for_each_solution_and_a_cut_prunes_the_rest(answers):
    tree = ask(answers, "", "member(X, [a, b, c]), X \\== a, !")["tree"]
    edges = [(node["mgu"], node["status"]) for node in tree if node.get("call") == "member/2"]
    assert edges == [({"X": "a"}, "failure"), ({"X": "b"}, "open"), ({"X": "c"}, "pruned")]
    tree = ask(answers, "", "between(1, inf, X), !")["tree"]
    assert [node["status"] for node in tree[3:]] == ["pruned"] * 6


def test_open_shows_the_tree_inside_a_call_and_then_its_nodes(aur, answers):
    inner = ask(answers, "p(a).", "append(X, Y, [a])", then="abrir(1).")
    assert [node["goals"] for node in inner["tree"]] == [["append(X, Y, [a])"], [], ["append(T1, Y, [])"], []]
    assert [node["clause"] for node in inner["tree"]] == [None, 2, 3, 2]
    assert ask(answers, "p(a).", "append(X, Y, [a])", then="abrir(1). abrir(1, 1).")["status"] == "unifiable"
    assert ask(answers, "p(a).", "member(z, [a])", then="abrir(0).")["result"] == []
    assert ask(answers, "p(a). p(b).", "setof(X, p(X), L)", then="abrir(1).")["result"] == [{"X": "a"}, {"X": "b"}]
    assert "ningún árbol dentro" in aur("programa. p(a). fin_programa. ?- p(X). abrir(1, 1).").err


def test_an_opened_tree_is_exported(aur, tmp_path):
    aur(f"?- member(X, [a]). abrir(1). exportar('{tmp_path}/a.md').")
    assert "member(X, [X|_1])" in (tmp_path / "a.md").read_text("utf-8")


def test_text_shows_at_its_node_and_only_where_it_was_written(aur, answers):
    program = "p(a). p(b). say(X) :- write(X), nl."
    found = ask(answers, program, "p(X), say(X), !")
    assert (found["output"], [node["output"] for node in found["tree"] if "output" in node]) == ("a\n", ["a", "\n"])
    assert ask(answers, program, "forall(p(X), (write(X), X == a))")["output"] == "ab"
    assert ask(answers, program, "maplist(say, [c]), member(X, [1, 2]), once(say(X)), !")["output"] == "c\n1\n"
    assert "\x1b" not in aur("?- write('\\e[2J'), nl.").out


def test_terms_are_written_as_in_swi_prolog(answers, tool, tmp_path):
    terms = ["1-(2-3)", "(1-2)-3", "a= \\b", "-(a)", "1- -1", "a:b:c", "(a:-b,c;d->e)", "[a,b|c]", "f(a,(b,c))"]
    terms += ["a mod b", "\\+a", "\\+ (a,b)", "{a,b}", "2**3", "1*(2+3)", "'A b'", '"s"', "[a=b]", "f('X', [])", "1.5"]
    goals = [f"{name}(({term}))" for term in terms for name in ("write", "writeq")]
    goals += ['format("~a ~d ~2f ~s~n~~", [a, 3, 2, "bc"])', "format('~w', hola)", 'format("~c", [104])']
    assert disagreements(tool("swipl"), tmp_path, [case("", goal, ask(answers, "", goal)) for goal in goals]) == []
    assert ask(answers, ":- op(900, fy, si). :- op(800, xfy, y).", "write(si a y b)")["output"] == "si a y b"


def test_listing(aur, answers):
    assert answers("programa. p(a). q(X) :- p(X). fin_programa. listado.")[-1]["result"] == ["p(a)", "q(X) :- p(X)"]
    assert answers("listado(member/2).")[-1]["result"] == ["member(X, [X|_1])", "member(X, [_1|T]) :- member(X, T)"]
    assert any(rule.startswith("reverse_(") for rule in answers("listing(reverse).")[-1]["result"])
    assert {"append", "findall"} < set(names := answers("listado(biblioteca).")[-1]["result"])
    assert not any(name.endswith("_") for name in names)
    assert [aur(text).status for text in ("listado.", "listado(nada).")] == [1, 1]
