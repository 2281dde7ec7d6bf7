"""Text in, events out. A session touches no stream and no keyboard, so any front end can drive it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from aur.commands import running
from aur.commands.state import Leave, State
from aur.events import Ask, Event, Events, Pause, Prompt, Show
from aur.explain.lines import Line, Span
from aur.messages import harmless
from aur.syntax.script import Script


class Session:
    def __init__(self, state: State) -> None:
        self.state = state
        self.question: Prompt | None = None
        """What the next text will answer."""
        self.ended = False
        self._job: Events | None = None
        self._ahead = Script(())
        """What is left of the text fed in. It answers questions before they are put to anyone."""

    def feed(self, text: str | None) -> Events:
        """Statements, or the reply to the open question and whatever was pasted after it. None is the end of input."""
        if self.question is None:
            text, self.state.on_enter = text if (text or "").strip() else self.state.on_enter, ""
            return self.read(Script.of(text or "", "aur" if "\n" in (text or "").strip() else ""))
        if text is not None:
            text, *rest = text.splitlines() or [""]
            self._ahead.add(rest)
        return self._drive(partial(_send, text))

    def read(self, script: Script) -> Events:
        """Text that holds statements and, after each that asks, its replies."""
        return self.start(None, script)

    def start(self, task: Events | None, ahead: Script | None = None) -> Events:
        """Some work, such as a file to run, and after it whatever text is ahead."""
        self._ahead = ahead or Script(())
        self._job = self._then_the_rest(task)
        return self._drive(next)

    def interrupt(self) -> Events:
        """Abandon the open question and the work behind it. This ends by raising KeyboardInterrupt."""
        return self._drive(partial(_throw, KeyboardInterrupt()))

    def _then_the_rest(self, task: Events | None) -> Events:
        try:
            yield from task or ()
            yield from running.script(self._ahead, self.state)
        except Leave:
            self.ended = True

    def _drive(self, resume: Callable[[Events], Event]) -> Events:
        """Pass the job's events out, and what comes of each back in, until it ends or waits for the student."""
        job, self.question = self._job, None
        while job:
            try:
                event = resume(job)
            except StopIteration:
                return
            reply = self._ahead.next_line() if isinstance(event, Ask) and not event.in_person else None
            if isinstance(event, Ask | Pause) and reply is None:
                self.question = event
                yield event
                return
            try:
                if isinstance(event, Ask):
                    yield echo(event, reply or "", self.state)
                else:
                    reply = yield event
                resume = partial(_send, reply)
            except (Exception, KeyboardInterrupt) as error:
                resume = partial(_throw, error)


def echo(question: Ask, reply: str, state: State) -> Show:
    """A reply that nobody typed on the screen."""
    return state.show(Line((Span(question.prompt, "label"), Span(harmless(reply[:2000]), "term"))))


def deliver(events: Events, handle: Callable[[Event], Any]) -> None:
    """Give each event to a front end. What it returns or raises goes back to the statement that sent the event."""
    resume: Callable[[Events], Event] = next
    while True:
        try:
            event = resume(events)
        except StopIteration:
            return
        try:
            resume = partial(_send, handle(event))
        except (Exception, KeyboardInterrupt) as error:
            resume = partial(_throw, error)


def _send(value: object, events: Events) -> Event:
    return events.send(value)


def _throw(error: BaseException, events: Events) -> Event:
    return events.throw(error)
