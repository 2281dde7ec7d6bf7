"""The page's requests and their responses, which are JSON. Each `_on_...` method answers one kind."""

from __future__ import annotations

import json

from aur.base import limits
from aur.base.errors import InputError
from aur.base.settings import Settings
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
from aur.syntax.sources import Source
from aur.tutor import offers
from aur.web import contents, depth, episodes, panes, tapping
from aur.web.driver import Driver
from aur.web.markup import Message, without_its_keys
from aur.web.recorder import Recorder
from aur.web.sheets import AnsweredSheet


class Page:
    def __init__(self) -> None:
        self._recorder = Recorder(Settings(has_buttons=True), 0, {})

    @property
    def _driver(self) -> Driver:
        return self._recorder.driver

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
                "items": [*self._driver.items, self._recorder.visit_to_keep()],
                "question": self._question(),
                "settings": _told(self._state.usual_settings),
                "examples": self._examples(),
                **response,
            }
        )

    # Starting

    def _on_start(self, request: Message) -> Message | None:
        """With `resume`, the exercise that was on the screen comes back."""
        site = Settings(has_buttons=True, sheets=tuple((name, text) for name, text in request["sheets"]))
        for values in request["layers"]:
            site = episodes.with_changes(site, values)
        self._recorder = Recorder(site, request["seed"], request["stored"])
        if request.get("resume") and not self._recorder.resume():
            return {"lost": True}
        return {"scene": self._driver.activity.view(self._driver.markup)} if self._driver.activity else None

    def _on_restore(self, request: Message) -> Message:
        """The earlier answers. With `forget`, there are none."""
        log = self._recorder.restore(bool(request.get("forget")))
        return {"log": [{"text": text, "settings": _told(settings), "items": items} for text, settings, items in log]}

    # The desk

    def _on_set(self, request: Message) -> None:
        self._recorder.leave_question()
        self._state.settings = episodes.with_changes(self._state.settings, request["values"])

    def _on_feed(self, request: Message) -> Message | None:
        """`fresh` text is a statement even if a question is open. A `query` is one to the program."""
        text, question = depth.checked(request["text"]), self._driver.desk.question
        asks_leave = isinstance(question, Ask) and question.in_person and not question.is_optional
        if request.get("fresh") or (asks_leave and text.strip() and yes_or_no(text) is None):
            self._recorder.leave_question()
        if request.get("typed") and self._driver.desk.is_unfinished(text):
            return {"unfinished": True}
        is_a_reply = self._driver.desk.question is not None and not self._driver.desk.passes_over(text)
        is_a_link = bool(request.get("link"))
        if request.get("query") and not is_a_reply and not text.lstrip().startswith("?-"):
            text = f"?- {text}"
        under = _told(self._state.settings)
        if self._recorder.feed(text, is_a_link):
            return self._scene(is_of_a_link=is_a_link)
        return None if is_a_reply else {"statement": text, "under": under}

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
        sheets, before = [name for name in request["files"] if not name.lower().endswith(".pl")], self._state.settings
        statements = [f"{'load' if sheets else 'program'}({quote(name)})." for name in sheets or request["files"]]
        response = self._on_feed({"text": "\n".join(statements), "fresh": True}) or {}
        loaded = [name for name, _ in self._state.settings.sheets if name in sheets]
        if loaded and not self._driver.items:
            return {"sheet": loaded[0]}
        return response | {"has_program": before.program != self._state.settings.program}

    def _on_export(self, request: Message) -> None:
        """It is no part of the work, so a reload does not bring it back."""
        self._recorder.leave_question()
        name = f"{self._state.voice.text('web.export_name')}.{request['ending']}"
        deliver(self._driver.desk.feed(f"export({quote(name)})."), self._driver.take)

    def _question(self) -> Message | None:
        if not isinstance(ask := self._driver.desk.question, Ask):
            return None
        offer = Offer(offers.sayings(self._state.voice, "yes", "no")) if ask.in_person else ask.offer
        prompt = without_its_keys(ask.prompt) if ask.in_person else ask.prompt
        return {"prompt": prompt, "choices": tapping.keys(offer.choices)}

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
        self._driver.items.append(self._recorder.activity_to_keep() | {"only_here": is_of_a_link})
        return {"scene": activity.view(self._driver.markup)}

    def _on_contents(self, request: Message) -> Message:
        settings, found = self._state.usual_settings, {}

        def standing() -> Events:
            records, places = (yield from records_so_far(self._state)), (yield from places_so_far(self._state))
            found.update(contents.standing(records, places, settings))

        deliver(standing(), self._driver.take)
        drawn = () if request.get("all_sheets") else self._recorder.site.sheets  # as the site was built
        names = [name for name, text in settings.sheets if (name, text) not in drawn]
        return {"standing": found, "sheets": [contents.sheet(name, settings.sheets, settings.lang) for name in names]}

    # The panes, and a sheet

    def _on_program(self, request: Message) -> Message:
        if depth.checked(request["text"]) != self._state.usual_settings.program:
            self._on_set({"values": {"program": request["text"]}})
        return {"pane": panes.of_program(request["text"], self._state.voice)}

    def _on_review(self, request: Message) -> Message:
        statement, working = (depth.checked(request[name]) for name in ("statement", "working"))
        if len(statement) > limits.HAND_TYPED:
            raise InputError("logic.too_long_to_ask")
        if question := panes.about_variables(statement, self._state.voice):
            return {"pane": {"question": question}}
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

    def _answered(self, sheet: str) -> AnsweredSheet:
        return AnsweredSheet(sheet, self._exam(sheet), self._driver.disk.stored, self._state.voice)

    def _on_submit(self, request: Message) -> Message:
        sheet = self._answered(request["sheet"])
        response = sheet.as_a_file(request["student"])
        self._driver.items += sheet.items
        return response

    def _on_merge(self, request: Message) -> Message:
        """With what a learning platform holds."""
        sheet = self._answered(request["sheet"])
        response = sheet.merged_with(request["data"], bool(request.get("score")))
        self._driver.items += sheet.items
        return response


def _told(settings: Settings) -> Message:
    """Those that the scripts have a use for."""
    return {name: value for name, value in settings._asdict().items() if name not in ("sheets", "course")}
