"""A session at work on a terminal or a pipe: its events go out, and its questions are put to whoever is there."""

from __future__ import annotations

import io
import sys
from functools import cached_property
from typing import TextIO, cast

from aur.base.encodings import read_lines
from aur.commands.registry import is_command
from aur.commands.state import WATCHING
from aur.events import Ask, Back, Event, Events, Failure, FileRequest, Prompt, Result
from aur.formats import jsonlines
from aur.session.loop import Session, deliver, echo
from aur.syntax.script.reader import Script
from aur.terminal import files
from aur.terminal.console import Console
from aur.terminal.keyboard import CONTINUATION, Keyboard


class Desk:
    def __init__(
        self, session: Session, console: Console, json: TextIO | None = None, inputs: files.Inputs | None = None
    ) -> None:
        self.session, self.console, self._json = session, console, json
        self.inputs = inputs or files.Inputs()

    @cached_property
    def keyboard(self) -> Keyboard:
        from aur.terminal.editor import open_keyboard  # for start-up, and since prompt_toolkit garbles pipes

        state = self.session.state
        return open_keyboard(state, lambda folder: self.work(self.session.start(state.cannot_save(folder))))

    @cached_property
    def standard_input(self) -> Script:
        stream = getattr(sys.stdin, "buffer", None)
        lines = read_lines(cast(io.BufferedReader, stream)) if stream else sys.stdin or ()
        return Script(lines, is_command, "<stdin>", is_live=True)

    def work(self, events: Events) -> None:
        """See some work through, with all its questions."""
        while True:
            with self.console.waiting.during(self.session.state.voice.text("session.working")):
                deliver(events, self.take)
            if self.session.question is None:
                return
            try:
                events = self.session.feed(self._reply(self.session.question))
            except KeyboardInterrupt:
                events = self.session.interrupt()

    def take(self, event: Event) -> object:
        if isinstance(event, FileRequest):
            return files.serve(event, self.inputs)
        if self._json and isinstance(event, Result | Failure):
            if isinstance(event, Result):
                fields = jsonlines.record(event.text, event.report)
            else:
                fields = jsonlines.error(event.source, event.error.offset, event.message)
            with self.console.waiting.hushed():
                self._json.write(jsonlines.line(fields, jsonlines.needs_ascii(self._json)))
                self._json.flush()
        self.console.take(event)
        return None

    def _typed_reply(self, question: Ask) -> str | None:
        """One line, or all the lines of a statement that is typed in its place."""
        text = self.keyboard.ask(question.prompt)
        while text and self.session.is_unfinished(text) and (more := self.keyboard.ask(CONTINUATION)) is not None:
            text += "\n" + more
        return text

    def _reply(self, question: Prompt) -> str | None:
        if not isinstance(question, Ask):
            self.console.take(question.options._replace(undoable=True))
            room = self.console.screen.console.width - 2
            legend = next((each for each in question.legends if len(each) <= room), question.legends[-1])
            key = self.keyboard.key(legend, long_numbers=question.moves > 9)
            self.console.take(Back())
            return key
        if self.session.state.presence >= WATCHING:
            return self._typed_reply(question)
        if question.in_person:  # standard output is not the screen
            print(question.prompt, end="", file=self.console.err, flush=True)
            return self.standard_input.next_line()
        if (reply := self.standard_input.next_line()) is not None:
            self.console.take(echo(question, reply, self.session.state))
        return reply
