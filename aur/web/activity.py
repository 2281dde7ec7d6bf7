"""An exercise or a lesson that has the screen: its session, its latest scene, and the answers given so far."""

from __future__ import annotations

from collections.abc import Sequence
from hashlib import sha256

from aur.base.settings import Settings
from aur.events import Ask, Offer, Scene
from aur.explain.lines import Block, Line, Trees, bare_text
from aur.explain.voice import Voice
from aur.session.loop import Session
from aur.web import tapping
from aur.web.episodes import Episode
from aur.web.markup import Markup, Message

_PARTS = ("problem", "feedback", "remarks", "hints", "summary")
_MOVES_ON = ("right", "skipped")


class Activity:
    def __init__(self, session: Session, episode: Episode) -> None:
        self.session, self.episode = session, episode
        self._scene, self._settings = Scene(), session.state.settings
        self._notices: Sequence[Block] = ()
        self._answers: list[tuple[Line, Scene]] = []
        """Each question, with the scene that responded to a reply to it."""
        self._turn = 0
        """It goes up with each question, so that the page knows when to keep a reply in its box."""

    def show(self, scene: Scene, settings: Settings, notices: Sequence[Block]) -> None:
        if self._scene.question and scene.response in (*_MOVES_ON, "wrong"):
            self._answers.append((self._scene.question, scene))
        if scene.response in _MOVES_ON or scene.question is None or scene.question != self._scene.question:
            self._turn += 1
        self._scene, self._settings, self._notices = scene, settings, notices

    @property
    def is_open(self) -> bool:
        return self.session.question is not None

    @property
    def title(self) -> str:
        return self._scene.title

    def digest(self) -> str:
        """Of where it stands, by its terms. Another release may take the same replies somewhere else."""
        scene = self._scene
        spans = [span for line in (*scene.problem, *scene.state) if isinstance(line, Line) for span in line.spans]
        terms = bare_text(tuple(span for span in spans if span.role == "term"))
        return sha256(f"{self._turn} {terms}".encode(errors="replace")).hexdigest()[:16]

    def view(self, markup: Markup) -> Message:
        scene, lang, ask = self._scene, self._settings.lang, self.session.question
        offer, prompt = (ask.offer, ask.prompt) if isinstance(ask, Ask) else (Offer(), "")
        trees = [block for block in scene.state if isinstance(block, Trees)]
        answers = [
            {
                "question": markup.blocks([question], lang),
                "reply": markup.blocks(then.feedback, lang) if then.response == "skipped" else "",
                "text": then.reply,
                "response": then.response,
            }
            for question, then in self._answers
        ]
        return {
            **{name: markup.blocks(getattr(scene, name), lang) for name in _PARTS},
            **{name: getattr(scene, name) for name in ("title", "done", "reply", "response", "outcome")},
            "state": markup.blocks((block for block in scene.state if block not in trees), lang),
            "trees": markup.blocks(trees, lang),
            "notices": markup.blocks(self._notices, lang),
            "question": markup.blocks([scene.question] if scene.question else [], lang),
            "prompt": prompt.strip() if prompt.endswith(("= ", "?- ")) else "",
            "keypad": tapping.keypad(offer, Voice(self._settings)),
            "orders": tapping.keys(scene.orders),
            "onward": tapping.keys(scene.onward),
            "answers": answers,
            "lang": lang,
            "turn": self._turn,
            "open": self.is_open,
        }
