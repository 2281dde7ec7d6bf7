"""A session at work in a page. Requests and responses are JSON; what is to be seen goes out as HTML."""

from __future__ import annotations

import json
import posixpath
from html import escape
from typing import Any

from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.commands import preferences
from aur.commands.failures import failure
from aur.commands.state import TYPING, State
from aur.events import (
    Ask,
    Event,
    Events,
    Failure,
    Keep,
    Locate,
    Note,
    Offer,
    Pause,
    Place,
    ReadFile,
    Recall,
    Result,
    Show,
    WriteFile,
)
from aur.explain.lines import Frame, Trees
from aur.explain.naming import respelled
from aur.formats import html
from aur.messages import harmless, names_in
from aur.session.loop import Session, deliver
from aur.syntax.replies import yes_or_no
from aur.syntax.script import Script, Source, title
from aur.web import depth, tapping

Message = dict[str, Any]


class Page:
    """The same requests, in order, bring a new one to the same state. That is how a stopped worker is restored."""

    def __init__(self) -> None:
        self.session = Session(State(Settings(), TYPING))
        self.files: dict[str, str] = {}
        """Those that the student has opened. There is no other disk."""
        self._stored: dict[str, str] = {}
        self._items: list[Message] = []
        self._silent = False
        self._set_meanwhile: list[Message] = []
        """The changes of settings during an exercise, which puts the old ones back as it ends."""

    def handle(self, text: str) -> str:
        request = json.loads(text)
        self._stored, self._items, self._silent = request.get("stored", {}), [], bool(request.get("replay"))
        getattr(self, f"_on_{request['op']}")(request)
        self._catch_up()
        state = self.session.state
        state.settings = state.settings._replace(pause=False)  # every trace has its own controls here
        settings = {name: value for name, value in state.settings._asdict().items() if name not in ("sheets", "course")}
        return json.dumps(
            {
                "items": self._items,
                "question": self._question(),
                "settings": settings,
                "next": bool(state.on_enter),
                "examples": self._examples(),
            }
        )

    def _on_start(self, request: Message) -> None:
        state = self.session.state
        state.random.seed(request["seed"])
        state.settings = Settings(sheets=tuple((name, text) for name, text in request["sheets"]))
        for values in request["layers"]:
            self._on_set({"values": values})

    def _on_set(self, request: Message) -> None:
        """Values that are not settings are passed over, so they may come from anywhere."""
        state, values = self.session.state, request["values"]
        if self.session.question is not None:
            self._set_meanwhile.append(request)
        state.settings = preferences.restored(json.dumps(values).encode(), state.settings, ())
        if isinstance(program := values.get("program"), str) and depth.is_safe(program):
            state.settings = state.settings._replace(program=program)

    def _on_feed(self, request: Message) -> None:
        """`fresh` text is a statement even if a question is open. Text from a `link` may touch nothing that is kept."""
        text, state = request["text"], self.session.state
        question = self.session.question
        asks_leave = isinstance(question, Ask) and question.in_person and not question.is_optional
        if request.get("fresh") or (asks_leave and text.strip() and yes_or_no(text) is None):
            self._leave()
        if request.get("typed") and self.session.is_unfinished(text):
            self._items.append({"kind": "more"})
        elif not depth.is_safe(text):
            self._take(failure(Source(""), InputError("web.too_deep", most=depth.MOST), state))
        else:
            state.safe = bool(request.get("link"))
            try:
                self._work(self.session.feed(text))
            finally:
                state.safe = self.session.ended = False

    def _on_example(self, request: Message) -> None:
        """A button names its example, since it may be tapped before it shows the student's own variables."""
        self._leave()
        self._on_feed({"text": self._examples()[request["name"]]})

    def _examples(self) -> dict[str, str]:
        """The page's words that are statements, with the student's own variables."""
        voice = self.session.state.voice
        names = [name for name in names_in(voice.settings.lang, "web") if name.startswith(("example_", "placeholder"))]
        return {name: respelled(voice.text(f"web.{name}"), voice.convention) for name in names}

    def _on_tap(self, request: Message) -> None:
        question, settings = self.session.question, self.session.state.settings
        if isinstance(question, Ask):
            self._items.append(
                {"kind": "said", "text": (reply := tapping.reply(question.offer, request["picks"], settings))}
            )
            self._work(self.session.feed(reply))

    def _on_open(self, request: Message) -> None:
        """Take in some files, and load those that are sheets or, if none is, the programs."""
        self._leave()
        self.files |= {"/" + name: text for name, text in request["files"].items()}
        sheets = [name for name in request["files"] if not name.endswith(".pl")]
        for name in sheets or request["files"]:
            quoted = name.replace("\\", "\\\\").replace("'", "\\'")
            self._work(self.session.read(Script.of(f"{'load' if sheets else 'program'}('{quoted}').")))

    def _leave(self) -> None:
        while self.session.question is not None:
            self._work(self.session.feed(None))
        self._catch_up()

    def _catch_up(self) -> None:
        while self._set_meanwhile and self.session.question is None:
            self._on_set(self._set_meanwhile.pop(0))

    def _work(self, events: Events) -> None:
        deliver(events, self._take)
        while isinstance(self.session.question, Pause):
            deliver(self.session.feed("f"), self._take)

    def _take(self, event: Event) -> object:
        if isinstance(event, Locate):
            path = posixpath.normpath(posixpath.join("/", event.path))
            return Place(path, path in self.files)
        if isinstance(event, ReadFile):
            return self._lines(event.path)
        if isinstance(event, Recall):
            return self._stored[event.name].encode(errors="replace") if event.name in self._stored else None
        if not self._silent and (item := self._item(event)):
            self._items.append(item)
        return None

    def _lines(self, name: str) -> list[str]:
        if (text := self.files.get(posixpath.normpath(posixpath.join("/", name)))) is None:
            raise InputError("web.no_file")
        if not depth.is_safe(text):
            raise InputError("web.too_deep", most=depth.MOST)
        return text.splitlines(keepends=True)

    def _item(self, event: Event) -> Message | None:
        lang = self.session.state.settings.lang
        if isinstance(event, Result):
            steps = html.steps(event.report.frames(), lang)
            return {"kind": "answer", "title": title(event.text), "html": steps} if steps else None
        if isinstance(event, Show):
            blocks = [block for block in event.blocks if not isinstance(block, Trees)]  # a question has its own
            return {"kind": "show", "html": html.steps([Frame(blocks)], lang)} if blocks else None
        if isinstance(event, Note):
            return {"kind": "note", "text": event.text}
        if isinstance(event, Failure):
            return {"kind": "error", "text": event.message, **_where(event)}
        if isinstance(event, WriteFile):
            return {"kind": "download", "name": posixpath.basename(event.path), "text": "".join(event.pieces)}
        if isinstance(event, Keep):
            return {"kind": "keep", "name": event.name, "text": event.data.decode(), "append": event.append}
        return None

    def _question(self) -> Message | None:
        if not isinstance(ask := self.session.question, Ask):
            return None
        voice = self.session.state.voice
        offer = Offer([(voice.text(f"tutor.{word}"),) * 2 for word in ("yes", "no")]) if ask.in_person else ask.offer
        return {
            "prompt": ask.prompt,
            "practice": ask.has_orders and not ask.in_person,
            "choices": offer.choices,
            "pieces": offer.pieces,
            "glue": offer.glue,
            "terms": tapping.board(offer.terms, voice),
            "needed": 2 if offer.binds else len(offer.terms),
        }


def _where(failure: Failure) -> Message:
    """The place of an error, and its line with that place marked."""
    source, offset = failure.source, failure.error.offset
    line, column = source.place(offset)
    found: Message = {"file": "" if source.file == "aur" else source.file, "line": line, "column": column}
    if failure.error.points and source.text:
        before, after = source.text[:offset].rpartition("\n")[2][-60:], source.text[offset:].partition("\n")[0][:60]
        parts = (escape(harmless(part)) for part in (before, after[:1] or " ", after[1:]))
        found["html"] = "{}<mark>{}</mark>{}".format(*parts)
    return found
