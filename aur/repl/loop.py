"""Read, answer, repeat."""

from __future__ import annotations

from aur.commands.session import banner, reminder
from aur.explain.lines import Line
from aur.session import Session
from aur.syntax.script import Script


def repl(session: Session) -> None:
    """Run until `fin.` or Ctrl-D. Ctrl-C abandons what is being typed or worked out, and nothing more."""
    session.in_repl = True
    session.tell([*banner(session.voice), Line(())])
    while True:
        try:
            text = session.keyboard.read()
        except KeyboardInterrupt:
            continue
        except EOFError:
            return
        try:
            _answer(text, session)
        except KeyboardInterrupt:
            session.tell([Line(()), session.voice.line("session.interrupted")])


def _answer(text: str, session: Session) -> None:
    done = session.journal.work_done
    session.start_afresh()
    session.replies = Script.of(text, "aur" if "\n" in text.strip() else "")
    try:
        session.run_script(session.replies)
    finally:
        session.replies = None
    if session.journal.work_done > done:
        session.tell([Line(()), *reminder(session.voice, "aside")])
    if text.strip():
        session.tell([Line(())])
