"""Reading a program: its directives, its grammar rules, and its errors."""

import pytest

from aur.syntax.programs.reader import read_program
from tests.swi_prolog import case, disagreements

GRAMMAR = """
s --> np(N), vp(N).
np(sg) --> [she] ; [the], noun(sg).
np(pl) --> [the], noun(pl), !.
noun(N) --> [W], {word(W, N)}.
vp(N) --> verb(N), (np(_) -> [] ; \\+ [the]).
verb(sg) --> [eats].
verb(pl) --> [eat] | call(word_is, sleep).
peek(X), [X] --> [X].
ab --> "a", ab, "b".
ab --> [].
twice(G) --> G, G.
word_is(W, [W|S], S).
word(cat, sg). word(cats, pl).
"""
OPERATORS = """
:- op(700, xfx, [come, ==>]), op(200, xf, fact).
:- op(900, fy, no).
:- op(600, xfy, y).
gato come pez y pan.
no llueve.
a ==> b.
vale(3 fact + 1).
X ==> X y X :- X = c.
"""


def clauses(text):
    return [str(rule.term) for rule in read_program(text).rules]


@pytest.mark.parametrize(
    ("program", "goals"),
    [
        (GRAMMAR, ["phrase(s, L)", "s([she, eats, the, cat], R)", "phrase(peek(X), [a, b], R)", "phrase(ab, `aabb`)"]),
        (GRAMMAR, ["phrase(twice(verb(_)), L)", "phrase(([a], verb(N)), L)", "phrase(X, [])", "phrase(s, a)"]),
        (OPERATORS, ["X come Y y Z", "no X", "A ==> B", "vale(N fact + M)", "gato come X, X =.. L"]),
        (":- dynamic p/1, q/2.\n:- dynamic([r/0]).\n:- dynamic(s//0).", ["p(X)", "q(X, Y)", "r", "s(A, B)", "t"]),
        (':- set_prolog_flag(double_quotes, codes).\np("ab").', ["p(X)"]),
        ("p('uno\ndos'). p(\"a. b\nc\"). p(0'.). p(0'a).% end\np(X) :- X =.. [f, a].", ["p(X)"]),
        ("p() :- q. q :- r(). r.", ["p", "p()", "call(q())"]),
        ("p(a).\nend_of_file.\np(b).", ["p(X)"]),
    ],
)
def test_a_program_answers_as_in_swi_prolog(answers, tool, tmp_path, program, goals):
    (file := tmp_path / "program.pl").write_text(program + "\n")
    found = answers(f"programa('{file}').\n" + "".join(f"?- {goal}.\n" for goal in goals))
    cases = [case(file.read_text(), goal, each) for goal, each in zip(goals, found, strict=True)]
    assert disagreements(tool("swipl"), tmp_path, cases) == []


def test_a_grammar_rule_is_shown_as_a_person_would_write_it():
    assert clauses("s --> [a], t(S), {p(S)}, u. t(x) --> [b, c].") == [
        "s([a|S2], S1) :- t(S, S2, S3), p(S), u(S3, S1)",
        "t(x, [b, c|S], S)",
    ]


def test_a_programs_operators_are_shown_in_the_text_and_not_in_json(aur, answers):
    text = f"programa.{OPERATORS}fin_programa.\n?- gato come X, no Y, vale(Z).\n"
    assert all(part in aur(text).out for part in ("gato come pez y pan", "no llueve", "3 fact+1"))
    assert answers(text)[-1]["result"] == [{"X": "y(pez, pan)", "Y": "llueve", "Z": "fact(3)+1"}]
    assert answers(text + "f(X) y f(a).")[-1]["status"] == "unifiable"


def test_a_line_break_in_a_directives_string_loses_nothing():
    assert clauses('p(a). :- doc(module, "uno\ndos"). p(b).') == ["p(a)", "p(b)"]


@pytest.mark.parametrize(
    ("slip", "key"),
    [
        ("p(b.", "open_bracket"),
        ("p('b).", "open_quote"),
        ("p(b) :- X <= 3.", "unknown_operator"),
        ("p(b) :- 3.", "logic.not_a_goal"),
        ("p(b), p(d).", "logic.redefines"),
        ("p(§).", "character"),
        ("p(b) :- p(a), p(d) :- p(a).", "logic.two_rules"),
        ("p(b)\np(d).", "logic.missing_stop"),
        (":- use_module(library(x))\np(d).", "logic.missing_stop"),
        (":- use_module(library(lists))\np(d).", "logic.missing_stop"),
        (":- op(9000, xfx, a).", "logic.bad_operator"),
        (":- dynamic p.", "logic.bad_dynamic"),
        ("s --> [a|b].", "logic.not_in_a_grammar"),
    ],
)
def test_a_slip_is_reported_and_costs_only_its_clause(slip, key):
    text = f"p(a).\n{slip}\np('c').\n{slip}\n"
    errors = read_program(text).errors
    assert (clauses(text), [error.key for error in errors]) == (["p(a)", "p(c)"], [key, key])
    assert errors[0].locate(text).line == 2


def test_a_comment_that_never_closes_is_reported():
    assert [error.key for error in read_program("p(a).\n/* p(b).\np(c).").errors] == ["open_comment"]


def test_a_file_reports_all_its_errors_and_does_not_replace_a_sound_program(aur, tmp_path):
    (file := tmp_path / "bad.pl").write_text(":- initialization(main).\np(b).\n\np(c) :- q(.\np(d e).\np(f).\n")
    status, out, err = aur(f"programa('{file}').\n?- p(X).", "--quiet")
    assert (status, "{X/b}" in out, "{X/f}" in out) == (1, True, True)
    assert all(words in err for words in ("bad.pl:4:", "bad.pl:5:", "initialization", "le faltan 2 cláusulas"))
    status, out, err = aur(f"programa. p(a). fin_programa.\nprograma('{file}').\n?- p(X).", "--quiet")
    assert ("{X/a}" in out, "{X/b}" in out, "sigue el anterior" in err) == (True, False, True)
    assert aur(f"programa('{file}').", "--safe").status == 1


def test_a_sheet_is_not_set_on_a_program_with_an_error(aur, tmp_path):
    (sheet := tmp_path / "s.aur").write_text("programa. p(a). p(b. fin_programa.\n%! pregunta\nresolver(p(X)).\n")
    assert aur("", sheet, "--part", "key").status == 1
