"""A program as it is typed, and the clauses and goals that come where a problem was expected."""

import pytest

from aur.base.settings import Settings
from aur.commands.state import TYPING, State
from aur.events import Failure, Note, Result, Show
from aur.formats.text import plain
from aur.session.loop import Session
from aur.syntax.programs.reader import read_program


class Student:
    def __init__(self):
        self.session, self.events = Session(State(Settings(), TYPING)), []

    def types(self, *texts):
        for text in texts:
            assert not self.session.is_unfinished(text)
            self.events += self.session.feed(text)
        return self

    @property
    def clauses(self):
        return [str(rule.term) for rule in read_program(self.session.state.settings.program).rules]

    @property
    def prompt(self):
        return self.session.question and self.session.question.prompt

    @property
    def seen(self):
        shown = [plain(event.blocks, False) for event in self.events if isinstance(event, Show)]
        return "".join(shown + [event.text for event in self.events if isinstance(event, Note)])

    @property
    def errors(self):
        return [event.error.key for event in self.events if isinstance(event, Failure)]

    @property
    def results(self):
        return [event.report.data().get("result") for event in self.events if isinstance(event, Result)]


@pytest.fixture
def student():
    return Student()


@pytest.mark.parametrize("end", ["fin.", "fin", "end.", "fin_programa.", "salir.", None])
def test_it_says_how_to_end_and_ends(student, end):
    student.types("programa.")
    assert "Termina con fin." in student.seen
    student.types("p(a).", "q(X) :-", "  p(X).")
    student.events += student.session.feed(end)
    assert (student.clauses, student.prompt, student.session.ended) == (["p(a)", "q(X) :- p(X)"], None, False)


@pytest.mark.parametrize("query", ["?- p(X).", "resolver(p(X)).", "q. ?- p(X)."])
def test_a_query_ends_the_program_and_is_answered(student, query):
    student.types("programa.", "p(a).", query)
    assert (student.results, student.prompt) == ([[{"X": "a"}]], None)


def test_help_and_the_listing_do_not_end_it(student):
    student.types("programa.", "p(a).", "ayuda.", "listado.", "", "resolver(nada).", "ayuda(ana, eva).", "fin.")
    assert "Una regla:" in student.seen and "1. p(a)" in student.seen
    assert student.clauses == ["p(a)", "resolver(nada)", "ayuda(ana, eva)"]


def test_a_slip_is_told_at_once_and_costs_only_its_clause(student):
    student.types("programa.", "p(a).", "p(b.")
    assert (student.errors, student.prompt.strip()) == (["open_bracket"], "2>")
    student.types("p(b). p(c d). p(e).", "?- p(X).")
    assert (student.clauses, "faltan" in student.seen) == (["p(a)", "p(b)", "p(e)"], False)


def test_an_interruption_keeps_what_was_typed(student):
    student.types("programa.", "p(a).")
    with pytest.raises(KeyboardInterrupt):
        list(student.session.interrupt())
    assert student.clauses == ["p(a)"]


def test_replacing_a_program_says_so_and_an_empty_one_does_not_replace(student):
    student.types("programa. p(a). p(b). fin_programa.", "programa.", "fin.")
    assert student.clauses == ["p(a)", "p(b)"]
    student.types("programa.", "q(c).", "fin.")
    assert (student.clauses, "Sustituye al anterior, que tenía 2" in student.seen) == (["q(c)"], True)


@pytest.mark.parametrize("reply", [("",), ("sí",), ()])
def test_a_fact_offers_to_start_a_program_and_going_on_accepts(student, reply):
    student.types("padre(a, b).")
    assert "¿Empiezo un programa?" in student.prompt
    student.types(*reply, "padre(b, c).", "fin.")
    assert (student.clauses, student.errors) == (["padre(a, b)", "padre(b, c)"], [])


@pytest.mark.parametrize("reply", ["no", "f(X) = f(a)."])
def test_a_fact_that_starts_no_program_is_explained(student, reply):
    student.types("p(f(X), a).", reply)
    assert (student.clauses, student.errors, len(student.results)) == ([], ["fact"], int(reply != "no"))


PASTE = "% familia\n:- dynamic r/1.\npadre(a, b).  padre(b, c).\n\nabuelo(X, Z) :-\n  padre(X, Y),\n  padre(Y, Z).\n"


def test_a_paste_is_asked_about_once(student):
    student.types(PASTE + "?- abuelo(X, Y).", "")
    assert (student.results, student.errors, student.prompt) == ([[{"X": "a", "Y": "c"}]], [], None)
    assert Student().types(PASTE, "no").prompt is None


def test_pasting_a_new_version_replaces_and_a_rule_adds(student):
    student.types(PASTE, "", "fin.", PASTE.replace("b, c", "b, d"))
    assert "Sustituye" in student.prompt
    student.types("", "fin.", "nieto(X, Y) :- abuelo(Y, X).")
    assert "añado" in student.prompt
    assert student.types("", "?- nieto(X, a).").results == [[{"X": "d"}]]


def test_a_bare_goal_is_offered_as_a_query(student):
    student.types("programa. p(a). fin_programa.", "p(X).")
    assert "consulta" in student.prompt
    student.types("", "X is 2 + 3.", "s", "append(X, [b], [a, b]).", "sí")
    assert student.results == [[{"X": "a"}], [{"X": "5"}], [{"X": "[a]"}]]
    assert student.types("p(b).", "no", "sí", "fin.").clauses == ["p(a)", "p(b)"]


def test_two_goals_are_offered_as_a_query_and_are_otherwise_a_pair(student, answers):
    student.types("programa. p(a). fin_programa.", "p(X), X \\== b.", "", "p(X), p(Y).", "no", "p(X) = p(a), Y = b.")
    assert (student.results, student.prompt) == ([[{"X": "a"}], None, None], None)
    query, pair = answers("?- member(X, [1, 2]), X > 1.\n?- member(X, [1]), member(1, Y).")
    assert (query["result"], pair["status"]) == ([{"X": "2"}], "unifiable")


def test_what_is_typed_at_one_offer_after_another_still_runs(student):
    student.types("programa. p(a). fin_programa.", "p(b).", "p(c).", "listado.")
    assert student.results == [["p(a)"]]


def test_a_clause_can_be_taken_back(student):
    student.types("programa.", "p(a). p(b). p(c).", "p(d) :-", "deshacer.", "deshacer.", "borrar(1).", "borrar(7).")
    assert (student.clauses, student.errors) == (["p(b)"], ["logic.no_such_clause"])
    assert student.types("p(e).", "fin.", "borrar_clausula(1).").clauses == ["p(e)"]


@pytest.mark.parametrize(
    ("clause", "words"),
    [
        ("p(X).", "X aparece una sola vez"),
        ("p(a).", "repite la 1"),
        ("Q(a).", "Q empieza por mayúscula"),
        ("q (a).", "un espacio entre q"),
        ("q(_X, _) :- 1 is (2), \\+ (p(a)), write('Hola (tú)'). s --> [a], s.", ""),
    ],
)
def test_a_likely_slip_gets_one_note(student, clause, words):
    notes = [
        event.text for event in student.types("programa.", "p(a).", clause, "r.").events if isinstance(event, Note)
    ]
    assert [words in note for note in notes] == [True] * bool(words)


@pytest.mark.parametrize(("text", "words"), [("assert(p(a)).", "no cubre assert/1"), ("[fam].", "programa('")])
def test_what_is_not_covered_is_not_offered_as_a_fact(student, text, words):
    (result,) = (event for event in student.types(text).events if isinstance(event, Result))
    assert words in result.report.data()["message"]


@pytest.mark.parametrize("loading", ["cargar('p.pl').", "consult(p).", "?- consult('p.pl').", None])
def test_every_usual_way_loads_a_program_and_a_file_of_problems_still_runs(answers, tmp_path, monkeypatch, loading):
    monkeypatch.chdir(tmp_path)
    arguments = ("-e", loading) if loading else ("p.pl",)
    (tmp_path / "p.pl").write_text("% a comment\np(a).\n")
    assert [each["result"] for each in answers("", *arguments, "-e", "?- p(X).")] == [[{"X": "a"}]]
    (tmp_path / "p.pl").write_text("p(X) = p(a).\n")
    assert [each["status"] for each in answers("", *arguments)] == ["unifiable"]


@pytest.mark.parametrize("text", ["hola.", "X.", "limite(a, b).", "f(X) = .", "prctica."])
def test_what_is_no_prolog_is_not_offered(student, text):
    assert (student.types(text).prompt, len(student.errors)) == (None, 1)


def test_in_a_pipe_nothing_is_offered_and_the_same_lines_end_a_program(aur, answers):
    assert [each["status"] for each in answers("p(a).\np(X).")] == ["error", "error"]
    text = "programa.\np(a).\np(b.\n?- p(X).\nprograma.\np(c).\nfin.\n?- p(X).\n"
    text += "programa.\np(d).\nfin_programa.\n?- p(X)."
    error, *found = answers(text)
    assert (error["error"]["line"], [each["result"] for each in found]) == (3, [[{"X": x}] for x in "acd"])
    assert "fin_programa" in aur("programa.\np(a).").err


def test_up_to_its_own_end_a_program_may_hold_any_line(answers):
    found = answers("programa.\nfin.\n?- fin.\nayuda :- fin.\nfin_programa.\nresolver(ayuda).")
    assert [each["result"] for each in found] == [[{}]]


def test_a_query_needs_no_program(answers):
    assert answers("?- member(X, [a]).")[0]["result"] == [{"X": "a"}]
    assert "ningún programa" in answers("?- p(X).")[0]["error"]["message"]
    assert answers("?- f(X) = f(a).")[0]["status"] == "unifiable"
