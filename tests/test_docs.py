"""The transcripts in the manual are real. `AUR_UPDATE_DOCS=1 pytest tests/test_docs.py` rewrites their output."""

import io
import os
import re
import shlex
from pathlib import Path

import pytest

from aur.base.settings import Settings
from aur.commands.registry import commands
from aur.commands.state import State
from aur.session.loop import Session
from aur.terminal.console import Console
from aur.terminal.desk import Desk

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
TRANSCRIPT = re.compile(r"(?ms)^```console\n(.*?)^```$")


def replay(transcript, aur):
    """The transcript as it would go today. A line that starts with `aur> ` or `$ aur ` is typed."""
    screen = io.StringIO()
    desk = Desk(Session(State(Settings(), seed=0)), Console(screen, screen))
    for line in transcript.splitlines():
        if line.startswith("aur> "):
            screen.write(line + "\n")
            desk.console.fresh = True
            desk.work(desk.session.feed(line.removeprefix("aur> ")))
        elif line.startswith("$ aur "):
            result = aur("", *shlex.split(line)[2:])
            screen.write(line + "\n" + result.out + result.err)
    return screen.getvalue()


def pages_with(pattern):
    return pytest.mark.parametrize("page", [p for p in PAGES if pattern in p.read_text("utf-8")], ids=lambda p: p.stem)


@pages_with("```console")
def test_transcripts(page, aur):
    text = page.read_text("utf-8")
    today = TRANSCRIPT.sub(lambda found: f"```console\n{replay(found[1], aur)}```", text)
    if os.environ.get("AUR_UPDATE_DOCS"):
        page.write_text(today, "utf-8")
    assert page.read_text("utf-8") == today


@pages_with("```pycon")
def test_python_transcripts(page):
    import doctest

    examples = "\n".join(re.findall(r"(?ms)^```pycon\n(.*?)^```$", page.read_text("utf-8")))
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(examples, {}, page.name, None, 0))
    assert (result.failed, result.attempted > 0) == (0, True)


@pages_with("](")
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`[^`]*`", "", page.read_text("utf-8"))
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_reference_has_every_command():
    reference = (ROOT / "docs" / "commands.md").read_text("utf-8")
    assert [c.english for c in commands() if f"`{c.spanish}" not in reference or f"`{c.english}" not in reference] == []
