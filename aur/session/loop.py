"""Text in, events out. A session touches no stream and no keyboard, so any front end can drive it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from aur.commands import running
from aur.commands.registry import is_command
from aur.commands.state import Leave, State
from aur.events import Ask, Event, Events, Pause, Prompt, Show
from aur.explain.lines import Line, Span
from aur.messages import harmless
from aur.syntax.replies import is_blank, yes_or_no
from aur.syntax.script.reader import Script, wants_more


class Session:
    def __init__(self, state: State) -> None:
        self.state = state
        self.question: Prompt | None = None
        """What the next text will answer."""
        self.ended = False
        self._job: Events | None = None
        self._ahead = Script((), is_command)
        """What is left of the text fed in. It answers questions before they are put to anyone."""
        self._next: Script | None = None
        """Statements that were typed in place of a reply. They run after what is ahead."""

    def feed(self, text: str | None) -> Events:
        """Statements, or the reply to the open question and whatever was pasted after it. None is the end of input."""
        if self.question is None:
            text, self.state.on_enter = text if (text or "").strip() else self.state.on_enter, ""
            return self.read(_typed(text or ""))
        if text is not None and self.passes_over(text):
            self._next = _typed(text)
            return self._drive(partial(_send, None))
        if text is not None:
            text, *rest = text.splitlines() or [""]
            self._ahead.add(rest)
        return self._drive(partial(_send, text))

    def passes_over(self, text: str) -> bool:
        """Whether the text is statements, although a question is open."""
        if not (isinstance(self.question, Ask) and self.question.is_optional) or is_blank(text):
            return False
        return yes_or_no(text.splitlines()[0]) is None

    def is_unfinished(self, text: str) -> bool:
        """Whether the text is statements, and the last of them goes on in a line that is still to be typed."""
        return (self.question is None or self.passes_over(text)) and wants_more(text, is_command)

    def read(self, script: Script) -> Events:
        """Text that holds statements and, after each that asks, its replies."""
        return self.start(None, script)

    def start(self, task: Events | None, ahead: Script | None = None) -> Events:
        """Some work, such as a file to run, and after it whatever text is ahead."""
        self._ahead, self._next = ahead or Script((), is_command), None
        self._job = self._then_the_rest(task)
        return self._drive(next)

    def interrupt(self) -> Events:
        """Abandon the open question and the work behind it. This ends by raising KeyboardInterrupt."""
        return self._drive(partial(_throw, KeyboardInterrupt()))

    def _then_the_rest(self, task: Events | None) -> Events:
        try:
            yield from task or ()
            yield from running.script(self._ahead, self.state)
            while self._next:
                self._ahead, self._next = self._next, None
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
            reply = None
            if isinstance(event, Ask) and not event.in_person:
                reply = self._line_ahead(event)
                if reply is None and self._next:  # the student has gone on to something else
                    resume = partial(_send, None)
                    continue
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

    def _line_ahead(self, question: Ask) -> str | None:
        """The next line that is waiting. Text typed in place of a reply may be a working, but answers no practice."""
        line = self._ahead.next_line()
        if line is None and self._next and not question.has_orders:
            self._ahead.add(iter(self._next.next_line, None))
            self._next = None
            return self._ahead.next_line()
        return line


def _typed(text: str) -> Script:
    return Script.of(text, is_command, "aur" if "\n" in text.strip() else "")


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
