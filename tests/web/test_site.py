import json

import pytest

from aur.web import depth, runtime
from aur.web.page import Page


@pytest.fixture
def pyodide(tmp_path, monkeypatch):
    """A copy in name only, on a computer without node."""
    monkeypatch.setattr(runtime, "program", lambda name: None)
    (folder := tmp_path / "copy").mkdir()
    for name in runtime.FILES:
        (folder / name).write_text(name)
    return folder


def test_a_site_carries_its_settings_and_licences_and_is_built_once(aur, pyodide, tmp_path):
    arguments = ("--site", site := tmp_path / "site", "--pyodide", pyodide, "--notation", "t/X")
    assert "sin node" in aur("", *arguments).err
    assert '"notation": "t/X"' in (site / "config.js").read_text()
    assert all(len((site / f"licences/{name}.txt").read_text()) > 500 for name in ("pyodide", "python", "lark", "rich"))
    written = (site / "aur.zip").stat().st_mtime_ns
    assert (aur("", *arguments).status, (site / "aur.zip").stat().st_mtime_ns) == (0, written)


def test_what_keeps_a_site_from_being_built_is_named(aur, pyodide, tmp_path):
    assert "[web]" in aur("", "--site", tmp_path / "a").err
    assert "falta pyodide.mjs" in aur("", "--site", tmp_path / "a", "--pyodide", tmp_path).err
    (tmp_path / "index.html").write_text("mine")
    assert aur("", "--site", tmp_path, "--pyodide", pyodide).status == 1
    assert (tmp_path / "index.html").read_text() == "mine"


@pytest.mark.parametrize(
    "text", ["f(" * 1500, str([1] * 1500), "a+" * 1500, "¬" * 1500, "`" + "a" * 1500 + "`"], ids=range(5)
)
def test_the_guard_on_depth(text):
    assert not depth.is_safe(text)
    assert depth.is_safe(text[:200]) and depth.is_safe("p(f(X), [a, b]) = Y.\n" * 2000)


def test_a_setting_changed_during_an_exercise_outlasts_it():
    page = Page()
    for request in ({"op": "feed", "text": "practica(X = a)"}, {"op": "set", "values": {"notation": "t/X"}}):
        page.handle(json.dumps(request))
    assert "{a/X}" in page.handle(json.dumps({"op": "feed", "text": "X = a", "fresh": True}))


def test_a_problem_typed_at_a_yes_or_no_question_is_not_lost():
    page = Page()
    page.handle(json.dumps({"op": "feed", "text": "p(x) = p(a)"}))
    assert "{X/b}" in page.handle(json.dumps({"op": "feed", "text": "q(X) = q(b)"}))
