"""Sessions at work in the page: text goes in, and what comes of it is sorted into the log and the screen."""

from __future__ import annotations

import posixpath

from aur.base.settings import Settings
from aur.commands.state import TYPING, State
from aur.events import Event, Failure, Gap, Keep, Locate, Note, Pause, ReadFile, Recall, Result, Show, WriteFile
from aur.explain.lines import Block, Line, Span
from aur.session.loop import Session, deliver
from aur.syntax.sources import title
from aur.web import markup
from aur.web.activity import Activity
from aur.web.disk import Disk
from aur.web.episodes import Episode
from aur.web.markup import Markup, Message

_Scenes = list[tuple[Show, list[Block]]]
"""Each with the remarks that came just before it."""


class Driver:
    """A session that starts an exercise goes off with it, and a new one takes its place at the desk.

    So the student can solve, download and change settings while an exercise waits.
    """

    def __init__(self, settings: Settings, seed: int) -> None:
        self.clear_the_desk(settings, seed)
        self.activity: Activity | None = None
        self.disk, self.markup = Disk(), Markup()
        self.items: list[Message] = []
        """What is to be shown, kept or downloaded."""
        self.is_replaying = False
        """Whether it has all happened before, so that nothing is to be kept or downloaded again."""
        self._scenes: _Scenes = []
        self._lately: list[tuple[Message, list[Block]]] = []
        """The remarks since the latest answer or scene. If a scene comes next, they go on it."""

    def clear_the_desk(self, settings: Settings, seed: int) -> None:
        self.desk = Session(State(settings, TYPING))
        self.desk.state.random.seed(seed)

    def at_the_desk(self, text: str | None, episode: Episode, is_a_link: bool = False) -> bool:
        """True if it has started an activity. Text from a link may touch nothing that is kept."""
        session = self.desk
        session.state.safe = is_a_link
        try:
            scenes = self._feed(session, text)
        finally:
            session.state.safe = False
        if not scenes:
            return False
        self._leave_activity()
        self.activity, self.desk = Activity(session, episode), _successor(session.state)
        _stage(scenes, self.activity)
        return True

    def in_the_activity(self, text: str) -> None:
        if self.activity and self.activity.is_open:
            self.activity.episode.replies.append(text)
            _stage(self._feed(self.activity.session, text), self.activity)

    def _leave_activity(self) -> None:
        """Of all that it says as it ends, only its record matters."""
        shown = len(self.items)
        while self.activity and self.activity.is_open:
            self._feed(self.activity.session, None)
        self.items[shown:] = [item for item in self.items[shown:] if item["kind"] == "keep"]

    def _feed(self, session: Session, text: str | None) -> _Scenes:
        self._scenes, self._lately = [], []
        deliver(session.feed(text), self.take)
        while isinstance(session.question, Pause):
            deliver(session.feed("f"), self.take)
        state = session.state
        session.ended, state.on_enter = False, ""
        state.settings = state.settings._replace(pause=False)  # every trace has its own controls here
        return self._scenes

    def take(self, event: Event) -> object:
        if isinstance(event, Locate | ReadFile | Recall):
            return self.disk.serve(event)
        if isinstance(event, Show):
            self._show(event)
        elif isinstance(event, Note):
            self._remark({"kind": "note", "text": event.text}, [Line((Span(event.text),), 0, "aside")])
        elif isinstance(event, Gap):
            self._lately = []
        elif item := self._item(event):
            self.items.append(item)
        return None

    def _show(self, show: Show) -> None:
        if show.scene:
            taken = {id(item) for item, _ in self._lately}
            self.items = [item for item in self.items if id(item) not in taken]
            self._scenes.append((show, [block for _, blocks in self._lately for block in blocks]))
            self._lately = []
        elif show.is_progress:
            self.items.append({"kind": "course"})
        elif html := self.markup.blocks(show.blocks, show.settings.lang):
            self._remark({"kind": "show", "html": html}, list(show.blocks))

    def _remark(self, item: Message, blocks: list[Block]) -> None:
        self.items.append(item)
        self._lately.append((item, blocks))

    def _item(self, event: Event) -> Message | None:
        if isinstance(event, Result):
            return self.markup.answer(title(event.text), event.report, event.settings.lang)
        if isinstance(event, Failure):
            return markup.error(event)
        if isinstance(event, WriteFile) and not self.is_replaying:
            return {"kind": "download", "name": posixpath.basename(event.path), "text": "".join(event.pieces)}
        if isinstance(event, Keep) and not self.is_replaying:
            return {"kind": "keep", "name": event.name, "text": event.data.decode(), "append": event.append}
        return None


def _stage(scenes: _Scenes, activity: Activity) -> None:
    for show, notices in scenes:
        assert show.scene is not None
        activity.show(show.scene, show.settings, notices)


def _successor(state: State) -> Session:
    new = State(state.usual_settings, TYPING)
    new.journal, new.inside = state.journal, state.inside
    new.random.setstate(state.random.getstate())
    new.is_seeded, new.moved_on, new.asked_variables = state.is_seeded, state.moved_on, state.asked_variables
    new.handed_in = state.handed_in
    return Session(new)
