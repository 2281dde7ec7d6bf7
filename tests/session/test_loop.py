"""A session driven with no stream, no keyboard and no disk."""

import builtins
import sys

import pytest

from aur.base.settings import Settings
from aur.commands.state import TYPING, State
from aur.events import Ask, Back, Failure, Keep, Locate, Pause, Place, ReadFile, Result, Show, WriteFile
from aur.formats.text import plain
from aur.session.loop import Session, deliver


@pytest.fixture
def session(monkeypatch):
    session = Session(State(Settings(), TYPING))
    list(session.feed("ayuda."))  # the grammar and the commands load from the package
    for name in ("stdin", "stdout", "stderr"):
        monkeypatch.setattr(sys, name, None)
    monkeypatch.setattr(builtins, "input", None)
    return session


def shown(events):
    return "".join(plain(event.blocks, False) for event in events if isinstance(event, Show))


def of(kind, events):
    return [event for event in events if isinstance(event, kind)]


def test_a_whole_exercise(session, own_home):
    events = list(session.feed("practica(p(X) = p(a))."))
    for reply in ["no", "X, a", "sí", "sí", "no", "X/a", "p(a)", "p(a)", "sí", "{X/a}"]:
        assert isinstance(session.question, Ask)
        assert events[-1] is session.question
        events += session.feed(reply)
    assert session.question is None
    assert "occur check donde no lo hay" in shown(events)
    assert of(Result, events)[0].report.data()["result"]["outcome"] == "solved"
    assert b'"occurs_false": 1' in of(Keep, events)[0].data
    assert not own_home.exists()


def test_a_paused_trace(session):
    events = list(session.feed("pasos. X = Y, Y = X. Z = c."))
    assert (type(session.question), session.question.moves) == (Pause, 2)
    assert "{X/Y}" in shown(session.feed("1"))
    assert of(Back, session.feed("a"))
    assert "Se aplica {Y/X}" in shown(session.feed("2"))
    events = list(session.feed("f"))
    assert "Sigma = {Y/X}" in shown(events)
    assert "E0 = Z" in shown(events)  # the statement that was waiting behind it


def test_what_is_pasted_after_a_reply_answers_and_then_runs(session):
    list(session.feed("practica(a = a)."))
    events = list(session.feed("sí\n{}\nX = b."))
    assert [result.text for result in of(Result, events)] == ["practica(a = a)", "X = b"]


def test_an_interrupted_exercise_keeps_what_was_done(session):
    list(session.feed("practica(X = a).\nno"))
    events = []
    with pytest.raises(KeyboardInterrupt):
        deliver(session.interrupt(), events.append)
    assert (len(of(Keep, events)), session.question) == (1, None)
    assert of(Result, session.feed("a = a"))


def test_files_are_asked_for(session):
    disk, events = {"/in.aur": ["X = a."], "/out.txt": ["old"]}, []

    def handle(event):
        events.append(event)
        if isinstance(event, WriteFile):
            disk[event.path] = list(event.pieces)
        if isinstance(event, Locate):
            return Place(event.path, event.path in disk)
        return disk[event.path] if isinstance(event, ReadFile) else None

    deliver(session.feed("cargar('/in.aur'). exportar('/out.txt').\nsí"), handle)
    assert ("¿Reemplazarlo?" in session.question.prompt, disk["/out.txt"]) == (True, ["old"])
    deliver(session.feed("s"), handle)
    assert "{X/a}" in "".join(disk["/out.txt"])
    assert [failure.source.text for failure in of(Failure, events)] == ["sí"]  # pasted text gives no permission
