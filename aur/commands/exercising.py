"""One exercise, from its first question to its record. Practice and the lessons both go through here."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from aur.base.settings import ALGORITHMS
from aur.commands.definitions import definition
from aur.commands.interpreter import answer
from aur.commands.records import keep
from aur.commands.request import Request
from aur.commands.state import State
from aur.events import Giving
from aur.explain.voice import Voice
from aur.syntax.answers.working import Working
from aur.syntax.statements import problem_text
from aur.tutor import progress
from aur.tutor.assess import Right, assess
from aur.tutor.dialogue import Dialogue
from aur.tutor.exercise import Exercise, count_questions, practise
from aur.tutor.kinds.unifying.chances import APPLYING
from aur.tutor.kinds.unifying.exercise import Unifying
from aur.tutor.progress import Record
from aur.tutor.scenes import SceneKeeper


def dialogue_on(
    pose: Callable[[], Exercise[Any]], exercise: Exercise[Any], voice: Voice, mode: str, drill: str = ""
) -> Dialogue:
    """`pose` gives the exercise anew, so that a screen can be told how many questions there will be."""

    @cache
    def length(mode: str) -> int:
        if usual := exercise.usual_length(mode):
            return usual
        return count_questions(again := pose(), Dialogue(voice, again.names(voice), mode, drill))

    talk = Dialogue(voice, exercise.names(voice), mode, drill, partial(definition, settings=voice.settings))
    if voice.settings.has_buttons:
        talk.scenes = SceneKeeper(problem=exercise.pinned(voice), length=length)
    return talk


def _solution_request(statement: str, talk: Dialogue) -> Request:
    return Request(statement, talk.voice.settings._replace(detail=True, pause=False))


def clean_statement(statement: str, exercise: Exercise[Any]) -> str:
    return problem_text(exercise.problem) if isinstance(exercise, Unifying) else statement


def go_through(exercise: Exercise[Any], statement: str, source: str, talk: Dialogue, state: State) -> Giving[Record]:
    """Its record is kept however it ends, unless nothing was tried."""

    def kept(ending: progress.Ending) -> Giving[Record]:
        record = _record(exercise, statement, source, talk, ending)
        if ending != "left" or any((record.attempts, record.hints, record.skipped, record.mistakes)):
            yield from keep(progress.FILE, progress.written(record), state, append=True)
        return record

    try:
        ending = yield from practise(exercise, talk, lambda: answer(_solution_request(statement, talk)).with_insides())
    except KeyboardInterrupt:
        yield from kept("left")
        raise
    return (yield from kept(ending))


def _record(exercise: Exercise[Any], statement: str, source: str, talk: Dialogue, ending: progress.Ending) -> Record:
    score, chances = talk.score, exercise.chances(talk.mode)
    if exercise.method in ALGORITHMS and not (score.retyped and all(score.retyped)):
        chances -= APPLYING
    return Record(
        time=progress.now(),
        exercise=clean_statement(statement, exercise),
        source=source,
        method=exercise.method,
        outcome=ending,
        attempts=score.attempts,
        hints=score.hints,
        skipped=score.skipped,
        mistakes=dict(score.mistakes),
        chances=sorted(chances),
    )


def own_answer(exercise: Exercise[Any], talk: Dialogue, record: Record) -> str:
    """What the student gave as the result of the whole exercise, or nothing if the last question was about less."""
    if talk.mode == "exam" and talk.scenes.answered == 1:
        return talk.own_reply
    if record.outcome != "solved":
        return ""
    if exercise.is_negative():
        return talk.voice.text("tutor.no") if talk.own_reply else ""
    verdict = assess(exercise.rubric(talk.voice), Working(talk.own_reply, talk.names))
    return talk.own_reply if isinstance(verdict, Right) else ""
