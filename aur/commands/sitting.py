"""One sitting of a lesson: its screens, its exercises, and the final one that passes it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Literal

from aur.base.errors import InputError
from aur.base.settings import ALGORITHMS
from aur.commands.definitions import definition
from aur.commands.exercising import clean_statement, dialogue_on, go_through
from aur.commands.lessons import LessonText
from aur.commands.records import keep, places_so_far
from aur.commands.state import WATCHING, State
from aur.events import Ask, Events, Giving, Key, Offer, Scene, Show
from aur.explain.lines import Block, Line, Span
from aur.syntax import replies
from aur.syntax.asking import asked_about
from aur.syntax.lessons import Lesson, LessonPart
from aur.syntax.lexer import lex
from aur.tutor import course, summary
from aur.tutor.progress import Record

LessonOutcome = Literal["passed", "not_passed", "left"]
_STEPS = {"go_on": 1, "go_back": -1, "knows_it": 0}
_MOVES = (*_STEPS, "end")


class Sitting:
    """Its places are the screens and then the exercises. Only a person is asked between two screens."""

    def __init__(self, lesson: Lesson, records: Sequence[Record], places: course.Places, state: State) -> None:
        self.records, self.places = list(records), dict(places)
        self._lesson, self._state = lesson, state
        self._text = LessonText(lesson, state.settings)
        self._voice = self._text.voice
        count = len(course.lessons(state.settings))
        title = self._voice.text("course.title", number=lesson.number, count=count, title=lesson.title)
        self._title = Line((Span(title, "label"),))
        self._screens = self._text.screens(self._title)
        self._end = len(self._screens) + len(lesson.exercises)
        self._place = 0

    def take(self, is_a_test: bool) -> Giving[LessonOutcome]:
        """With `is_a_test`, it starts at the final exercise."""
        self._place = min(self.places.get(self._lesson.name, 0), self._end)
        if (self._place or is_a_test) and not self._voice.settings.has_buttons:
            remark = [] if is_a_test else [self._voice.line("course.resumed", 0, "aside")]
            yield self._state.show(self._title, *remark)
        move = "knows_it" if is_a_test else ""
        while self._place < self._end:
            yield from self._remember(self._place)
            if move == "knows_it":
                if (outcome := (yield from self._finals(tries=1))) != "not_passed":
                    return outcome
                yield self._page([self._voice.line("course.back_to_it")])
                if (move := (yield from self._move())) == "end":
                    return "left"
                continue
            move = yield from self._visit(self._place)
            if move == "end":
                return "left"
            self._place = max(0, self._place + _STEPS[move])
        yield from self._remember(self._end)
        if (outcome := (yield from self._finals(tries=len(self._lesson.finals)))) == "not_passed":
            yield from self._remember(0)
        return outcome

    def scene(self) -> Scene:
        """Of the present place, with nothing in it yet."""
        return Scene(f"{self._lesson.number}. {self._lesson.title}", done=self._place / (self._end + 1))

    def _page(self, blocks: Sequence[Block]) -> Show:
        """Something to read."""
        moves = ["go_back", "knows_it"] if self._place else ["knows_it"]
        scene = self.scene()._replace(
            remarks=[block for block in blocks if block is not self._title], orders=[*map(self._key, moves)]
        )
        return self._state.show(*blocks)._replace(scene=scene)

    def _key(self, move: str) -> Key:
        return Key(word := self._voice.text(f"course.say_{move}"), word)

    def _visit(self, place: int) -> Giving[str]:
        """Give the move that ends it."""
        if place < len(self._screens):
            yield self._page(self._screens[place])
            return (yield from self._move())
        number, exercises = place - len(self._screens), self._lesson.exercises
        heading = self._voice.line("course.exercise", 0, "heading", number=number + 1, count=len(exercises) + 1)
        record = yield from self._exercise(exercises[number], heading)
        return "end" if record.outcome == "left" else "go_on"

    def _move(self) -> Giving[str]:
        if self._state.presence < WATCHING:
            return "go_on"
        while True:
            yield self._state.show(Line(()))
            reply = yield self._ask_to_go_on()
            if reply is None:
                return "end"
            if replies.is_blank(reply):
                return "go_on"
            if move := next((move for move in _MOVES if replies.means(reply, move)), None):
                return move
            yield from self._answer(asked_about(lex(reply)))

    def _ask_to_go_on(self) -> Ask:
        return Ask(self._voice.text("course.prompt"), offer=Offer([self._key("go_on")]), has_orders=False)

    def _answer(self, term: str | None) -> Events:
        voice = self._voice
        try:
            blocks = definition(term, voice.settings) if term else [voice.line("course.between_screens")]
        except InputError as error:
            blocks = [Line((Span(error.message(voice.settings.lang)),))]
        yield self._state.show(*blocks)

    def _finals(self, tries: int) -> Giving[LessonOutcome]:
        """They take turns, so that the one whose answer was just seen comes last."""
        lesson, voice = self._lesson, self._voice
        for attempt in range(tries):
            if attempt:
                yield self._state.show(voice.line("course.not_this_time"))
            tried = sum(record.source == course.source_of(lesson, is_final=True) for record in self.records)
            heading = voice.line("course.final", 0, "heading")
            record = yield from self._exercise(lesson.finals[tried % len(lesson.finals)], heading)
            if record.outcome == "left":
                return "left"
            if record.unaided:
                yield from self._remember(None)
                return "passed"
        return "not_passed"

    def _exercise(self, part: LessonPart, heading: Line) -> Giving[Record]:
        text, voice, statement = self._text, self._voice, self._text.code(part.text)
        exercise = text.exercise(part)
        talk = dialogue_on(partial(text.exercise, part), exercise, voice, part.mode)
        talk.scenes.title, start = self.scene().title, self.scene().done
        talk.scenes.stretch = start, start + 1 / (self._end + 1)
        lead = [block for each in self._lesson.lead_to(part) for frame in text.frames(each) for block in frame.blocks]
        talk.tell(heading, *lead, voice.line("tutor.orders", 0, "aside"))
        if part.mode != "exam" and exercise.method in ALGORITHMS and not voice.settings.has_buttons:
            talk.tell(Line(voice.formula(clean_statement(statement, exercise)), 1))  # no question shows it whole
        source = course.source_of(self._lesson, is_final=part.kind == "final")
        record = yield from go_through(exercise, statement, source, talk, self._state)
        if record.outcome == "left":
            yield talk.said()
            return record
        self.records.append(record)
        closing = summary.closing(record, talk.score, voice)
        yield talk.said(*closing, scene=talk.scenes.ending()._replace(summary=closing))
        if part.kind != "final":
            yield from self._remember(self._place + 1)
        is_the_last = part.kind == "final" and record.unaided
        waits = voice.settings.has_buttons and not is_the_last  # on a screen, what comes next takes its place
        if waits and (yield self._ask_to_go_on()) is None:
            return record._replace(outcome="left")
        return record

    def _remember(self, place: int | None) -> Events:
        """None is for a lesson that is done with."""
        self.places = yield from places_so_far(self._state)  # another window may have moved in another lesson
        self.places.pop(self._lesson.name, None)
        if place is not None:
            self.places[self._lesson.name] = place
        yield from keep(course.PLACES_FILE, course.written_places(self.places), self._state)
