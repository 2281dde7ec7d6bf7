"""In homework, neither "¿Se entiende?" nor *Entregar* tells a right answer from a wrong one that is written alike."""

import json
import re

import pytest

from aur.classroom import digests, own_answers
from aur.classroom.own_answers import DatedAnswer
from aur.commands.handing_in import exam_of
from tests.tutor.workings.drawn import papers
from tests.web.tapper import Visit, plain

FORMS = [
    *("{}", "{} salvo que X sea a", "si X es a, {}", "creo que {}", "{}\nno", "no\n{}", "{}\n@@\nya está", "¿{}?"),
    *("{} o no", "umg = {}\numg = {{X/c}}", "σ1 = {}\nσ2 = {{Y/b}}", "- {}", "{} pero no sé", "{}\n{{X/a"),
]
PROGRAM = "programa.\np(a, b).\nfin_programa.\n"
# Two questions with the same names, and answers that are right for the first and wrong for the second.
PAIRS = [
    ("p(X, Y) = p(a, b)", "p(X, Y) = p(b, a)", ["{X/a, Y/b}", "{a/X, b/Y}", "{x/a, y/b}", "{X/a}\n{Y/b}"]),
    ("p(X, b) = p(a, X)", "p(X, b) = p(a, b)", ["no", "no unifican", "no unifican, salvo que X sea a", "a ≠ b"]),
    ("p(X, a) = p(X, a)", "p(X, a) = p(a, X)", ["son iguales", "sí", "{}"]),
    ("componer({X/Y}, {Y/a})", "componer({Y/a}, {X/Y})", ["{X/a, Y/a}", "{a/X, a/Y}"]),
    ("aparece(X, f(X, Y))", "aparece(X, f(Y, Y))", ["sí", "sí, X no aparece"]),
    ("resolvente(p(X) ∨ q(X), ¬p(a))", "resolvente(p(X) ∨ q(X), p(a))", ["q(a)", "[]", "q(a), q(a)"]),
    ("resolvente(p(X), ¬p(a))", "resolvente(p(X), p(a))", ["[]", "□"]),
    ("refutar(p(X), ¬p(a))", "refutar(p(X), p(a))", ["□ de 1 y 2", "insatisfacible"]),
    ("demostrar(p → q, q ⊨ p)", "demostrar(p → q, p ⊨ q)", ["no es válido", "es válido", "no"]),
    (f"{PROGRAM}resolver(p(X, b))", f"{PROGRAM}resolver(p(b, X))", ["X = a", "sí"]),
    ("skolem(∃x ∀y p(x, y))", "skolem(∀y ∃x p(x, y))", ["∀y p(a, y)", "∀y p(z, y)"]),
    (f"{PROGRAM}resolver(p(a, b))", f"{PROGRAM}resolver(p(b, a))", ["sí", "true"]),
]  # fmt: skip


def replies(sheet, texts):
    """For each text as the answer to the last question: what the button says, and what each way of handing in does."""
    visit, exam = Visit(sheets=[("a.aur", sheet)]), exam_of("a.aur", sheet)
    for text in texts:
        answers = {digests.digests(exam)[-1]: DatedAnswer(5, text)}
        visit.stored["answers.jsonl"] = own_answers.records(digests.identity("a.aur", exam), answers).decode()
        yield (
            plain(visit.send("check", sheet="a.aur", number=len(exam.questions), text=text)["pane"]["summary"]),
            visit.send("submit", sheet="a.aur", student="Ana")["warning"],
            visit.send("merge", sheet="a.aur", data="", score=True)["unreadable"],
        )


@pytest.mark.parametrize(("first", "second", "answers"), PAIRS)
def test_the_reply_is_the_same_whether_the_answer_is_right_or_wrong(first, second, answers):
    texts = [form.format(answer) for form in FORMS for answer in answers]
    one, other = (list(replies(f"%! tarea\n{statement}.\n", texts)) for statement in (first, second))
    assert dict(zip(texts, one, strict=True)) == dict(zip(texts, other, strict=True))
    assert not re.search("sería correct", json.dumps(one, ensure_ascii=False))
    assert {bool(warning) for _, warning, _ in one} == {True, False}


def test_the_bare_result_of_every_kind_can_be_read_whether_it_is_right_or_wrong():
    for paper in (each for each in papers() if each.result):
        ((said, *warnings),) = replies(f"%! tarea\n{paper.settings}\n{paper.exercise}.\n", [paper.result])
        assert (said.startswith("La respuesta se entiende"), warnings) == (True, ["", ""]), paper


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{b/X, a/Y}", "parece escrita en la notación t/X"),
        ("no unifican, salvo que X sea a", "una condición"),
        ("{x/a}", "¿querías decir X?"),
        ("{X/a", "No se entiende"),
        ("ni idea", "No se entiende"),
    ],
)
def test_what_is_amiss_in_its_form_is_said(text, words):
    ((said, *warnings),) = replies("%! tarea\np(X, Y) = p(a, b).\n", [text])
    assert words in said and all(warnings)


@pytest.mark.parametrize(
    ("statement", "text", "is_legible"),
    [
        ("r(X) = r(b)", "D0 = {X, b}\nSigma1 = {X/b}", True),
        ("demostrar(p → q, p ⊨ q)", "sí", False),
        ("demostrar(p → q, p ⊨ q)", "es válido", False),
        ("demostrar(p → q, p ⊨ q)", "no es válido", True),
        ("resolvente(p(X), ¬p(a))", "no sé", False),
        ("resolvente(p(X), ¬p(a))", "no se puede", True),
        ("aparece(X, f(X))", "sí", True),
    ],
)
def test_what_is_enough_of_an_answer_goes_by_the_kind_of_question(statement, text, is_legible):
    ((said, *_),) = replies(f"%! tarea\n{statement}.\n", [text])
    assert said.startswith("La respuesta se entiende") == is_legible
