"""Read, answer, repeat."""

from __future__ import annotations

from collections.abc import Container
from contextlib import suppress

from aur.base.errors import InputError
from aur.commands import preferences
from aur.commands.help import banner, reminder
from aur.explain.lines import Line
from aur.terminal import files
from aur.terminal.desk import Desk


def repl(desk: Desk, given: Container[str]) -> None:
    """Run until `fin.` or Ctrl-D. Ctrl-C abandons what is being typed or worked out, and nothing more.

    The saved settings apply, except those `given` on the command line.
    """
    session, state = desk.session, desk.session.state
    with suppress(InputError):
        state.settings = preferences.restored(files.recall(preferences.FILE) or b"", state.settings, given)
    desk.take(state.show(*banner(state.voice), Line(())))
    while not session.ended:
        try:
            text = desk.keyboard.read()
        except KeyboardInterrupt:
            continue
        except EOFError:
            return
        done, desk.console.fresh = state.journal.work_done, True
        try:
            desk.work(session.feed(text))
        except KeyboardInterrupt:
            desk.take(state.show(Line(()), state.voice.line("session.interrupted")))
            continue
        if (text.strip() or not desk.console.fresh) and not session.ended:
            help_ = (
                [*reminder(state.voice, "aside"), Line(())]
                if state.journal.work_done > done and not state.on_enter
                else []
            )
            desk.take(state.show(Line(()), *help_))
