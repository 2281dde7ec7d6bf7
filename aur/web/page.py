"""The page's requests and their responses, which are JSON. Each `_on_...` method answers one kind."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from aur.base import limits
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.classroom import homework
from aur.classroom.sheet import Exam
from aur.commands.failures import failure
from aur.commands.handing_in import exam_of
from aur.commands.journal import Entry
from aur.commands.logic import opened
from aur.commands.records import places_so_far, records_so_far
from aur.commands.state import State
from aur.events import Ask, Events, Offer
from aur.explain.naming import respelled
from aur.messages import names_in
from aur.session.loop import deliver
from aur.syntax.literals import quote
from aur.syntax.replies import yes_or_no
from aur.syntax.script import Source
from aur.tutor import offers
from aur.web import contents, depth, episodes, panes, tapping
from aur.web.driver import Driver
from aur.web.episodes import ACTIVITY_FILE, VISIT_FILE, Episode
from aur.web.markup import Message

_EPISODES = 40
"""How many of the latest statements a reload brings back."""
_LONGEST_VISIT = 1_000_000


class Page:
    def __init__(self) -> None:
        self._site = Settings(has_buttons=True)
        """The settings before the visit has changed any."""
        self._driver = Driver(self._site, 0)
        self._episodes: list[Episode] = []
        self._to_restore: list[Message] = []
        """The episodes from before a reload, until they are asked for."""

    @property
    def _state(self) -> State:
        return self._driver.desk.state

    def handle(self, text: str) -> str:
        request = json.loads(text)
        self._driver.disk.stored, self._driver.items = request.get("stored", {}), []
        try:
            response = getattr(self, f"_on_{request['op']}")(request) or {}
        except InputError as error:
            response = {}
            self._driver.take(failure(Source(""), error, self._state))
        return json.dumps(
            {
                "items": [*self._driver.items, self._visit()],
                "question": self._question(),
                "settings": _told(self._state.usual_settings),
                "examples": self._examples(),
                **response,
            }
        )

    # Starting, and starting again

    def _on_start(self, request: Message) -> Message | None:
        """With `resume`, the exercise that was on the screen comes back."""
        stored, visit = self._driver.disk.stored, episodes.read(self._driver.disk.stored.get(VISIT_FILE, ""))
        self._site = self._site._replace(sheets=tuple((name, text) for name, text in request["sheets"]))
        for values in request["layers"]:
            self._site = episodes.with_changes(self._site, values)
        self._driver = Driver(self._site, request["seed"])
        self._driver.disk.stored, self._driver.disk.opened = stored, visit.get("files", {})
        self._to_restore = visit.get("episodes", [])
        saved = episodes.read(stored.get(ACTIVITY_FILE, "")) if request.get("resume") else {}
        with self._replaying(), suppress(*episodes.DAMAGE):
            if saved:
                self._replay(Episode(**saved["episode"]))
        self._state.settings = episodes.with_changes(self._site, visit.get("settings", {}))
        self._state.random.seed(request["seed"])
        self._driver.items, activity = [], self._driver.activity
        if activity and activity.digest() == saved.get("digest"):
            return {"scene": activity.view(self._driver.markup)}
        self._driver.activity = None
        return {"lost": bool(saved.get("open"))}

    def _on_restore(self, request: Message) -> Message:
        """The earlier answers. With `forget`, there are none."""
        settings, earlier, log = self._state.settings, self._to_restore, []
        self._to_restore = []
        with self._replaying(), suppress(*episodes.DAMAGE):
            for fields in [] if request.get("forget") else earlier:
                self._leave_question()
                self._driver.items = []
                self._replay(episode := Episode(**fields))
                self._episodes.append(episode)
                used = _told(episodes.with_changes(self._site, episode.settings))
                log.append({"text": episode.text, "settings": used, "items": self._driver.items})
        self._driver.items = []
        if self._driver.desk.question is None:
            self._state.settings = settings
        return {"log": log}

    @contextmanager
    def _replaying(self) -> Iterator[None]:
        stored, self._driver.is_replaying = self._driver.disk.stored, True
        try:
            yield
        finally:
            self._driver.disk.stored, self._driver.is_replaying = stored, False

    def _replay(self, episode: Episode) -> None:
        driver, replies, now = self._driver, episode.replies, self._driver.disk.stored
        episode.prepare(self._state, self._site)
        episode.replies, driver.disk.stored = [], episode.stored_then(now)
        has_the_screen = driver.at_the_desk(episode.text, episode, episode.is_a_link)
        for reply in replies:
            if has_the_screen:
                driver.in_the_activity(reply or "")
            else:
                episode.replies.append(reply)
                has_the_screen = driver.at_the_desk(reply, episode)
        driver.disk.stored = now

    def _visit(self) -> Message:
        """A browser has little room, so the oldest episodes go if it is too long, and at last the files."""
        settings, files = episodes.changes(self._site, self._state.usual_settings), self._driver.disk.opened
        latest = [*self._to_restore, *self._episodes][-_EPISODES:]
        while len(text := episodes.written(settings=settings, files=files, episodes=latest)) > _LONGEST_VISIT:
            if not latest:
                text = episodes.written(settings=settings)
                break
            latest = latest[(len(latest) + 1) // 2 :]
        return {"kind": "keep", "name": VISIT_FILE, "text": text}

    # The desk

    def _on_set(self, request: Message) -> None:
        self._leave_question()
        self._state.settings = episodes.with_changes(self._state.settings, request["values"])

    def _on_feed(self, request: Message) -> Message | None:
        """`fresh` text is a statement even if a question is open. A `query` is one to the program."""
        text, question = depth.checked(request["text"]), self._driver.desk.question
        asks_leave = isinstance(question, Ask) and question.in_person and not question.is_optional
        if request.get("fresh") or (asks_leave and text.strip() and yes_or_no(text) is None):
            self._leave_question()
        if request.get("typed") and self._driver.desk.is_unfinished(text):
            return {"unfinished": True}
        if self._driver.desk.question is not None:
            return self._reply(text)
        if request.get("query") and not text.lstrip().startswith("?-"):
            text = f"?- {text}"
        is_a_link = bool(request.get("link"))
        under = _told(self._state.settings)
        episode = episodes.begin(text, is_a_link, self._state, self._site, self._driver.disk.stored)
        if self._driver.at_the_desk(text, episode, is_a_link):
            return self._scene(is_of_a_link=is_a_link)
        if any(item["kind"] != "error" for item in self._driver.items) or self._driver.desk.question:
            self._episodes = [*self._episodes, episode][-_EPISODES:]
        return {"statement": text, "under": under}

    def _reply(self, text: str | None) -> Message | None:
        episode = self._episodes[-1]
        episode.replies.append(text)
        if not self._driver.at_the_desk(text, episode):
            return None
        self._episodes.pop()
        return self._scene()

    def _leave_question(self) -> None:
        while self._driver.desk.question is not None:
            self._reply(None)

    def _on_example(self, request: Message) -> Message | None:
        """A button names its example, since it may be tapped before it shows the student's own variables."""
        return self._on_feed({"text": self._examples()[request["name"]], "fresh": True})

    def _examples(self) -> dict[str, str]:
        """The page's words that are statements, with the student's own variables."""
        voice = self._state.voice
        names = [name for name in names_in(voice.settings.lang, "web") if name.startswith(("example_", "placeholder"))]
        return {name: respelled(voice.text(f"web.{name}"), voice.convention) for name in names}

    def _on_open(self, request: Message) -> Message | None:
        """Take in some files, and load those that are sheets or, if none is, the programs."""
        self._driver.disk.opened |= {"/" + name: text for name, text in request["files"].items()}
        sheets, before = [name for name in request["files"] if not name.endswith(".pl")], self._state.settings
        statements = [f"{'load' if sheets else 'program'}({quote(name)})." for name in sheets or request["files"]]
        response = self._on_feed({"text": "\n".join(statements), "fresh": True}) or {}
        loaded = [name for name, _ in self._state.settings.sheets if name in sheets]
        if loaded and not self._driver.items:
            return {"sheet": loaded[0]}
        return response | {"has_program": before.program != self._state.settings.program}

    def _on_export(self, request: Message) -> None:
        """It is no part of the work, so a reload does not bring it back."""
        self._leave_question()
        name = f"{self._state.voice.text('web.export_name')}.{request['ending']}"
        deliver(self._driver.desk.feed(f"export({quote(name)})."), self._driver.take)

    def _question(self) -> Message | None:
        if not isinstance(ask := self._driver.desk.question, Ask):
            return None
        offer = Offer(offers.sayings(self._state.voice, "yes", "no")) if ask.in_person else ask.offer
        return {"prompt": ask.prompt if ask.in_person else "", "choices": tapping.keys(offer.choices)}

    def _on_inside(self, request: Message) -> Message:
        """What is inside a node of a picture."""
        markup, settings = self._driver.markup, self._state.settings
        found = markup.insides[request["picture"]](request["node"])
        cards = [markup.answer(title, report, settings.lang) for title, report in opened(found, settings)]
        return {"inside": cards}

    # The screen of an exercise or a lesson

    def _on_reply(self, request: Message) -> Message | None:
        self._driver.in_the_activity(" ".join(depth.checked(request["text"]).splitlines()))
        return self._scene()

    def _scene(self, is_of_a_link: bool = False) -> Message | None:
        if (activity := self._driver.activity) is None:
            return None
        text = episodes.written(
            episode=activity.episode, digest=activity.digest(), open=activity.is_open, title=activity.title
        )
        self._driver.items.append({"kind": "keep", "name": ACTIVITY_FILE, "text": text, "only_here": is_of_a_link})
        return {"scene": activity.view(self._driver.markup)}

    def _on_contents(self, request: Message) -> Message:
        settings, found = self._state.usual_settings, {}

        def standing() -> Events:
            records, places = (yield from records_so_far(self._state)), (yield from places_so_far(self._state))
            found.update(contents.standing(records, places, settings))

        deliver(standing(), self._driver.take)
        names = [name for name, text in settings.sheets if (name, text) not in self._site.sheets]
        return {"standing": found, "sheets": [contents.sheet(name, settings.sheets, settings.lang) for name in names]}

    # The panes, and a sheet

    def _on_program(self, request: Message) -> Message:
        self._on_set({"values": {"program": depth.checked(request["text"])}})
        return {"pane": panes.of_program(request["text"], self._state.voice)}

    def _on_review(self, request: Message) -> Message:
        statement, working = (depth.checked(request[name]) for name in ("statement", "working"))
        if len(statement) > limits.HAND_TYPED:
            raise InputError("logic.too_long_to_ask")
        asked = panes.review_request(statement, working, self._state.usual_settings)
        pane = panes.of_working(asked)
        if working.strip():
            self._state.journal.add(Entry(asked))
        return {"pane": pane}

    def _exam(self, sheet: str) -> Exam:
        return exam_of(sheet, dict(self._state.usual_settings.sheets)[sheet])

    def _on_check(self, request: Message) -> Message:
        exam = self._exam(request["sheet"])
        return {"pane": panes.of_answer(exam, request["number"], depth.checked(request["text"]), self._state.voice)}

    def _on_submit(self, request: Message) -> Message:
        exam, voice = self._exam(request["sheet"]), self._state.voice
        answers = homework.read_answers(self._driver.disk.stored.get(homework.FILE, "").encode(errors="replace"))
        blank, count = homework.unanswered(exam, answers), len(exam.questions)
        if len(blank) == count:
            raise InputError("classroom.no_own_answers")
        name = f"{request['student'].strip() or voice.text('web.answers_name')}.txt"
        self._driver.items.append({"kind": "download", "name": name, "text": homework.to_hand_in(exam, answers, voice)})
        return {"said": voice.text("web.handed_in", name=name, answered=count - len(blank), count=count)}


def _told(settings: Settings) -> Message:
    """Those that the scripts have a use for."""
    return {name: value for name, value in settings._asdict().items() if name not in ("sheets", "course")}
