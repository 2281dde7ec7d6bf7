"""All that goes into the page's sessions is recorded, so that a reload or a stopped worker can play it again."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress

from aur.base.settings import Settings
from aur.web import episodes
from aur.web.driver import Driver
from aur.web.episodes import ACTIVITY_FILE, VISIT_FILE, Episode
from aur.web.markup import Message

_EPISODES = 40
"""How many of the latest statements a reload brings back."""
_LONGEST_VISIT = 1_000_000


class Recorder:
    def __init__(self, site: Settings, seed: int, stored: Mapping[str, str]) -> None:
        """The `site` has the settings before the visit has changed any."""
        self.site, self._seed = site, seed
        visit = episodes.read(stored.get(VISIT_FILE, ""))
        self.driver = Driver(episodes.with_changes(site, visit.get("settings", {})), seed)
        self.driver.disk.stored, self.driver.disk.opened = stored, visit.get("files", {})
        self._episodes: list[Episode] = []
        self._to_restore: list[Message] = visit.get("episodes", [])
        """Those from before a reload, until they are asked for."""

    # Recording

    def feed(self, text: str | None, is_a_link: bool = False) -> bool:
        """Statements, or the reply to the desk's question. True if they have started an activity."""
        driver = self.driver
        if driver.desk.question is None:
            self._episodes.append(
                episodes.begin(text or "", is_a_link, driver.desk.state, self.site, driver.disk.stored)
            )
        else:
            self._episodes[-1].replies.append(text)
        has_the_screen = driver.at_the_desk(text, episode := self._episodes[-1], is_a_link)
        only_failed = bool(driver.items) and all(item["kind"] == "error" for item in driver.items)
        if has_the_screen or (only_failed and not episode.replies and driver.desk.question is None):
            self._episodes.pop()
        del self._episodes[:-_EPISODES]
        return has_the_screen

    def leave_question(self) -> None:
        while self.driver.desk.question is not None:
            self.feed(None)

    def visit_to_keep(self) -> Message:
        """A browser has little room, so the oldest episodes go if it is too long, and at last the files."""
        settings, files = episodes.changes(self.site, self.driver.desk.state.usual_settings), self.driver.disk.opened
        latest = [*self._to_restore, *self._episodes][-_EPISODES:]
        while len(text := episodes.written(settings=settings, files=files, episodes=latest)) > _LONGEST_VISIT:
            if not latest:
                text = episodes.written(settings=settings)
                break
            latest = latest[(len(latest) + 1) // 2 :]
        return {"kind": "keep", "name": VISIT_FILE, "text": text}

    def activity_to_keep(self) -> Message:
        activity = self.driver.activity
        assert activity is not None
        text = episodes.written(
            episode=activity.episode, digest=activity.digest(), open=activity.is_open, title=activity.title
        )
        return {"kind": "keep", "name": ACTIVITY_FILE, "text": text}

    # Playing again

    def resume(self) -> bool:
        """Bring back the exercise that had the screen. False if one was unfinished and it cannot be had again."""
        driver, settings = self.driver, self.driver.desk.state.settings
        saved = episodes.read(driver.disk.stored.get(ACTIVITY_FILE, ""))
        with self._replaying():
            self._replay(Episode(**saved["episode"]))
        driver.clear_the_desk(settings, self._seed)
        self._episodes = []
        if driver.activity and driver.activity.digest() != saved.get("digest"):
            driver.activity = None
        return driver.activity is not None or not saved.get("open")

    def restore(self, forget: bool) -> list[tuple[str, Settings, list[Message]]]:
        """Each earlier statement, with its settings and what came of it."""
        driver, settings, log = self.driver, self.driver.desk.state.settings, []
        earlier, self._to_restore = [] if forget else self._to_restore, []
        with self._replaying():
            for fields in earlier:
                self.leave_question()
                driver.items = []
                self._replay(episode := Episode(**fields))
                log.append((episode.text, episodes.with_changes(self.site, episode.settings), driver.items))
        if driver.desk.question is None:
            driver.desk.state.settings = settings
        if not driver.desk.state.is_seeded:
            driver.desk.state.random.seed(self._seed)  # or it would draw again what it drew before the reload
        return log

    @contextmanager
    def _replaying(self) -> Iterator[None]:
        """What is damaged ends it."""
        driver, stored = self.driver, self.driver.disk.stored
        driver.is_replaying = True
        with suppress(*episodes.DAMAGE):
            yield
        driver.disk.stored, driver.is_replaying, driver.items = stored, False, []

    def _replay(self, episode: Episode) -> None:
        driver, replies, now = self.driver, episode.replies, self.driver.disk.stored
        episode.prepare(driver.desk.state, self.site)
        episode.replies, driver.disk.stored = [], episode.stored_then(now)
        self._episodes.append(episode)
        has_the_screen = driver.at_the_desk(episode.text, episode, episode.is_a_link)
        for reply in replies:
            if has_the_screen:
                driver.in_the_activity(reply or "")
            elif driver.desk.question is not None:
                has_the_screen = self.feed(reply)
        driver.disk.stored = now
