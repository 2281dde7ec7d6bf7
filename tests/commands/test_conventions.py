"""Courses mix x and X: doubts in both directions, examples under any convention, and the question about it."""

import json
import re
from pathlib import Path

import pytest

from aur.base.settings import LANGUAGES, Settings
from aur.commands.help import example
from aur.commands.registry import commands
from aur.commands.state import TYPING, State
from aur.events import Failure, Note, Result
from aur.explain.naming import respelled
from aur.explain.voice import Voice
from aur.messages import names_in, say
from aur.session.loop import Session
from aur.syntax.names import read_convention
from aur.web.page import Page

CONVENTIONS = ["logic", "x,y,T", "a,b", "x1,x2,x3,x4", "[alpha]"]
FILES = sorted((Path(__file__).parents[2] / "examples").rglob("*.aur"))


# Doubts


@pytest.mark.parametrize("convention", ["logic", "x,y"])
@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("[H|T] = [1, 2, 3]", "{H/1, T/[2, 3]}"),
        ("[H|T] = [x, y]", "{H/x, T/[y]}"),
        ("[A, B] = [1, 2]", "{A/1, B/2}"),
        ("f(A, B) = f(a, b)", "{A/a, B/b}"),
        ("P(A, B) = P(a, b)", "{A/a, B/b}"),
        ("f(A, _) = f(g(B), C)", "A/g(B)"),
        ("padre(Padre, juan) = padre(luis, juan)", "{Padre/luis}"),
        ("f(x, _Resto) = f(a, b)", "_Resto/b"),
        ("f(x, Xs) = f(a, [])", "Xs/[]"),
        ("f(x, Y) = f(a, b)", "Y/b"),
        ("comprobar(f(A) = f(a), no)", "Incorrecto"),
        ("instancia(f(A), f(a))", "instancia"),
    ],
)
def test_a_statement_written_for_prolog_is_doubted(answers, convention, text, answer):
    (found,) = answers(text, "--variables", convention)
    assert any(answer in note.partition("variables(")[2] for note in found["notes"])


@pytest.mark.parametrize("convention", ["logic", "x,y"])
@pytest.mark.parametrize(
    "text",
    [
        "Knows(John, x) = Knows(y, Mother(y))",
        "Knows(John, Jane) = Knows(John, Bill)",
        "P(A, x) = P(B, y)",
        "P(A, B) = P(A, C)",
        "padre(Juan, x) = padre(Pedro, ana)",
        "f(A, a) = f(A, a)",
        "f('A') = f(a)",
        "[x|y] = [A, B]",
        "(Int -> Int) = (Int -> Bool)",
        "refutar(Man(Marcus), ¬Man(Caesar))",
        "resolvente(P(A) ∨ Q(b), ¬R(A))",
    ],
)
def test_a_logic_text_s_capital_constants_are_not(answers, convention, text):
    assert not answers(text, "--variables", convention)[0]["notes"]


@pytest.mark.parametrize("text", ["aplicar({X/a}, p(X))", "aparece(A, f(A))", "componer({X/f(Y)}, {Y/a})"])
def test_an_error_that_comes_of_the_convention_gives_the_other_answer(aur, text):
    assert "variables(prolog). la respuesta es" in aur(text, "--variables", "logic").err


def typing(*texts):
    """The session after these texts were typed, and its events."""
    session = Session(State(Settings(), TYPING))
    return session, [event for text in texts for event in session.feed(text)]


def notes(events):
    return [event.text for event in events if isinstance(event, Note)]


def answered(events):
    assert not any(isinstance(event, Failure) for event in events)
    return [event.text for event in events if isinstance(event, Result)]


def test_after_a_yes_prolog_is_doubted():
    _, events = typing("f(x) = f(a).", "s", "[H|T] = [1, 2, 3].")
    (note,) = notes(events)
    assert "variables(prolog)" in note


@pytest.mark.parametrize(
    ("text", "is_doubted"),
    [
        ("g(x, b) = g(a, y)", True),
        ("Knows(John, x) = Knows(y, Jane)", True),
        ("pos(x, N) = pos(y, 1)", False),
        ("P(X, y) = P(a, b)", False),
        ("eje(x) = eje(x)", False),
        ("eje('x') = eje('y')", False),
        ("aplicar({}, f(x))", False),
    ],
)
def test_after_a_no_only_plain_logic_is_doubted(text, is_doubted):
    session, events = typing("f(x) = f(a).", "n")
    assert not notes(events)
    assert any("variables(logica)" in note for note in notes(session.feed(text))) == is_doubted


# Examples


@pytest.mark.parametrize(
    ("text", "convention", "expected"),
    [
        ("componer({X/f(T)}, {T/Z}).", "logic", "componer({x/f(u)}, {u/z})."),
        ("p(X, Y, _) = p(x, Z, 'X')", "logic", "p(u, y, _) = p('x', z, 'X')"),
        ("p(X, Y, T) = p(a, b, c)", "a,T,", "p(?X, ?Y, T) = p('a', b, c)"),
        ("skolem(∀X (P(X) → ∃Y q(X, Y))).", "logic", "skolem(∀x (P(x) → ∃y q(x, y)))."),
        ("skolem(∀X (p(X) → ∃Y q(Y, Z))).", "t,", "skolem(∀t (p(t) → ∃Y q(Y, ?Z)))."),
        ("skolem(∀x,y p(x, y)).", "logic", "skolem(∀x,y p(x, y))."),
        ("programa. p(X). fin_programa. ?- p(X).", "logic", "programa. p(X). fin_programa. ?- p(X)."),
        ("A system: f(X) = Y, X = a.", "logic", "A system: f(x) = y, x = a."),
    ],
)
def test_respelling(text, convention, expected):
    assert respelled(text, convention) == expected


def but_for_names(found):
    """Some answers, without what a change of convention may change: the spelling and order of short names."""
    fields = [{key: value for key, value in each.items() if key != "variables"} for each in found]
    text = json.dumps(fields, ensure_ascii=False)
    return re.sub(r"[?']?\b(alpha|[A-Za-z])_?\d*\b'*", "_", text)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("convention", CONVENTIONS)
def test_every_example_means_the_same_under_any_convention(aur, answers, lang, convention, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    voice = Voice(Settings(lang=lang, variables=read_convention(convention)))
    options = ("--lang", lang, "--quiet", "--seed", "1")
    pairs = []
    for command in commands():
        written, shown = say(lang, f"help.{command.english}_example"), example(command, voice)
        assert shown in aur(f"ayuda({command.spanish}).", "--variables", convention, *options).out
        if re.search(r"\b[A-Z]\b", written):
            pairs.append((written, shown))
        else:
            assert shown.replace("'", "") == written.replace("'", "")
    buttons = [say(lang, f"web.{name}") for name in names_in(lang, "web") if name.startswith("example_")]
    pairs += [(written, respelled(written, voice.convention)) for written in buttons]
    for written, shown in pairs:
        found = answers(shown, "--variables", convention, *options)
        assert but_for_names(found) == but_for_names(answers(written, *options)), shown


@pytest.mark.parametrize(
    ("text", "quoted"),
    [
        ("ayuda.", "{p(x), p(a), p(y)}.   f(x) = y, x = a."),
        ("aplicar({x/a}).", "aplicar({x/f(y), y/a}, p(x, y))."),
        ("aplicar(a, b).", "{x/a}"),
        ("3.5.", "p(x) = p(a)"),
        ("practica(nada).", "practica(p(x) = p(a))"),
    ],
)
def test_the_overview_and_the_errors_quote_examples_with_the_student_s_variables(aur, text, quoted):
    result = aur(text, "--variables", "logic")
    assert quoted in result.out + result.err


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_a_file_of_examples_carries_its_convention(answers, path):
    if "generar(" not in path.read_text("utf-8"):  # what is generated follows the student's
        assert answers("", "-q", "--variables", "a,b", path) == answers("", "-q", path)


def ask(page, **request):
    return json.loads(page.handle(json.dumps(request)))


def test_the_page_s_buttons_follow_the_setting_and_leave_it_alone():
    page = Page()
    assert ask(page, op="set", values={"variables": "logic"})["examples"]["placeholder"] == "p(f(x), a) = p(z, x)"
    response = ask(page, op="example", name="example_1")
    assert [item["title"] for item in response["items"] if item["kind"] == "answer"] == ["p(f(x), a) = p(z, x)"]
    assert response["settings"]["variables"] == "logic"


# The question


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (["f(x) = f(a).", "X = b."], ["X = b"]),
        (["f(x) = f(a).", "g(y) = g(b).\nh(z,\n b) = c."], ["g(y) = g(b)", "h(z,\n b) = c"]),
        (["f(x) = f(a).", "\nX = b."], ["X = b"]),
        (["f(x) = f(a).", "sí\nX = b."], ["X = b"]),
        (["f(x) = f(a).\ng(y) = g(b).", "X = b."], ["g(y) = g(b)", "X = b"]),
    ],
)
def test_nothing_typed_at_the_question_is_lost(texts, expected):
    session, events = typing(*texts)
    assert (answered(events), session.question) == (["f(x) = f(a)", *expected], None)
    page = Page()
    items = [item for text in texts for item in ask(page, op="feed", text=text, typed=True)["items"]]
    assert [item["kind"] for item in items].count("answer") == len(expected) + 1


@pytest.mark.parametrize("waiting", ["f(x) = f(a).", "practica(f(x) = f(a))."])
def test_leaving_at_the_question(waiting):
    session, _ = typing(waiting, "fin.")
    assert session.ended
    assert not session.state.settings.confirmed


def test_a_problem_at_the_question_is_no_reply_to_the_practice_that_waits():
    session, events = typing("practica(f(x) = f(a)).", "X = b.")
    assert (answered(events)[-1], session.question) == ("X = b", None)


def test_a_working_at_the_question_goes_to_the_review_that_waits():
    _, events = typing("revisar(f(x) = f(a)).", "no unifican\nfin.")
    assert answered(events) == ["revisar(f(x) = f(a))"]


def test_an_unfinished_statement_at_the_question_waits_for_its_end():
    page = Page()
    ask(page, op="feed", text="f(x) = f(a).", typed=True)
    assert ask(page, op="feed", text="g(X,", typed=True)["unfinished"]
