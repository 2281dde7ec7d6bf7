"""A lesson, or an entry of the glossary, as lines: its words in the student's notation, and its examples worked out."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import pairwise
from typing import Any

from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.commands.dispatch import understand
from aur.commands.interpreter import questioned
from aur.commands.posing import exercise_of
from aur.commands.registry import Call, named
from aur.commands.request import Posed, Request
from aur.explain.lines import Block, Frame, Line, Span, Spans
from aur.explain.naming import respelled
from aur.explain.notes import which_variables
from aur.explain.voice import Voice
from aur.formats.text import height
from aur.messages import harmless
from aur.syntax.answers.working import Working
from aur.syntax.lessons import Lesson, LessonPart, is_an_item, prose_and_code, substitutions_in
from aur.syntax.names import Scope
from aur.syntax.notation import bindings_text, read_pairs
from aur.syntax.statements import first_word, read
from aur.tutor import mistakes
from aur.tutor.assess import Wrong, assess
from aur.tutor.dialogue import SCREEN
from aur.tutor.exercise import Exercise

_BLANK = Line(())
_ROWS = SCREEN - 1
"""A blank line comes before the prompt."""


class LessonText:
    """A course's file has Prolog's variables and the notation X/t. A lesson on a program keeps those variables."""

    def __init__(self, lesson: Lesson, settings: Settings) -> None:
        self.lesson = lesson
        program = "\n".join(part.text for part in lesson.parts if part.kind == "program")
        self.settings = settings._replace(
            algorithm=lesson.algorithm,
            program=program,
            variables="prolog" if program or any(map(_is_a_query, lesson.parts)) else settings.variables,
            detail=True,
            full=False,
            trees=False,
            pause=False,
            max_steps=None,
        )
        self.voice = Voice(self.settings)

    # The student's notation

    def code(self, text: str) -> str:
        for start, end in reversed(list(substitutions_in(text))):
            reading = read(text[start:end], Scope())
            pairs = read_pairs(reading.whole, "X/t", reading)
            text = text[:start] + bindings_text(pairs, self.settings.notation) + text[end:]
        return respelled(f"({text})", self.settings.variables, self._all_code)[1:-1]

    @cached_property
    def _all_code(self) -> str:
        """So that a name is respelled the same way all through."""
        pieces = []
        for part in (*self.lesson.parts, *self.lesson.finals):
            if part.kind in ("text", "heading"):
                pieces += [piece for piece, is_code in prose_and_code(part.text) if is_code]
            elif part.kind != "convention":
                pieces += [part.text, part.answer]
        return f"({', '.join(pieces)})"

    def _words(self, paragraph: str) -> Spans:
        spans: Spans = ()
        for piece, is_code in prose_and_code(paragraph):
            spans += self.voice.written(harmless(self.code(piece))) if is_code else (Span(harmless(piece)),)
        return spans

    # Its parts

    def frames(self, part: LessonPart) -> list[Frame]:
        """Those of a part that is only read. A screen may end between any two."""
        with self._blamed(part):
            match part.kind:
                case "text":
                    return [Frame([Line(self._words(part.text), 1 if is_an_item(part.text) else 0)])]
                case "heading":
                    return [Frame([Line((Span(harmless(part.text), "label"),), keep=True)])]
                case "program":
                    return [Frame([Line(self.voice.formula(part.text), 1)])]
                case "convention":
                    return [Frame([Line(which_variables(self.voice))])]
                case "example" | "result":
                    return self._example(part)
                case "mistake":
                    return [Frame(self._mistake(part))]
        return []

    def _example(self, part: LessonPart) -> list[Frame]:
        request = Request(self.code(part.text), self.settings._replace(detail=part.kind == "example"))
        report = questioned(self._asked(request))
        typed = Line(
            (Span(self.voice.text("course.typed"), "label"), *self.voice.written(harmless(request.text) + ".")),
            keep=True,
        )
        return list(report.after(typed).with_insides())

    def _asked(self, request: Request) -> Posed | Call:
        """A lesson may come from anyone, so it can only ask for answers."""
        asked = understand(request)
        if isinstance(asked, Call) and (asked.command.act or not asked.command.report):
            raise InputError("course.only_answers")
        return asked

    def exercise(self, part: LessonPart) -> Exercise[Any]:
        with self._blamed(part):
            return exercise_of(self._asked(Request(self.code(part.text), self.settings)))

    def _mistake(self, part: LessonPart) -> list[Block]:
        """The tutor's own response to the wrong answer."""
        exercise, voice = self.exercise(part), self.voice
        lines = [self.code(line.strip()) for line in part.answer.split(" // ")]
        verdict = assess(exercise.rubric(voice), Working("\n".join(lines), exercise.names(voice)))
        if not isinstance(verdict, Wrong):
            raise InputError("course.no_mistake")
        return [
            *exercise.stated(voice),
            voice.line("course.someone_answers", answer=voice.commas(voice.written(harmless(each)) for each in lines)),
            *mistakes.told(verdict.mistake, voice, 1),
            voice.line("course.right_answer", answer=exercise.shown(voice)),
        ]

    @contextmanager
    def _blamed(self, part: LessonPart) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            if error.key == "course.in_line":
                raise
            raise InputError("course.in_line", line=part.line, problem=error.message(self.settings.lang)) from None

    def _spaced(self) -> Iterator[tuple[LessonPart, list[Frame]]]:
        """Each part that is read, with its frames, after a blank line unless it goes on from the part before."""
        for before, part in pairwise([None, *self.lesson.reading]):
            assert part is not None
            frames = self.frames(part)
            if frames and not (before and _goes_on(before, part)):
                frames[0] = Frame([_BLANK, *frames[0].blocks])
            yield part, frames

    # The whole of it

    def blocks(self) -> list[Block]:
        """What is read, with no exercise."""
        return [block for _, frames in self._spaced() for frame in frames for block in frame.blocks]

    def screens(self, title: Line) -> list[list[Block]]:
        """The same, a screen at a time. A heading of the lesson starts one."""
        screens: list[list[Block]] = [[title]]
        for part, frames in self._spaced():
            if part.kind in ("screen", "heading") and len(screens[-1]) > 1:
                screens.append([])
            for blocks in self._unbroken(frames):
                if not self._fits([*screens[-1], *blocks]):
                    screens.append([])
                screens[-1] += blocks
        return [screen for screen in screens if screen]

    def _unbroken(self, frames: Sequence[Frame]) -> Iterator[Sequence[Block]]:
        """The largest pieces that fit a screen: all from one heading to the next, a frame, or a block."""
        sections: list[list[Frame]] = []
        for frame in frames:
            if not sections or any(isinstance(block, Line) and block.kind == "heading" for block in frame.blocks):
                sections.append([])
            sections[-1].append(frame)
        for section in sections:
            if self._fits(whole := [block for frame in section for block in frame.blocks]):
                yield whole
                continue
            for frame in section:
                if self._fits(frame.blocks):
                    yield frame.blocks
                else:
                    yield from ([block] for block in frame.blocks)

    def _fits(self, blocks: Sequence[Block]) -> bool:
        return height(blocks, self.settings.symbols) <= _ROWS

    def booklet(self) -> Iterator[Frame]:
        """For paper: what is read, then the exercises, and then their answers."""
        voice = self.voice
        yield Frame(self.blocks())
        exercises = [self.exercise(part) for part in (*self.lesson.exercises, *self.lesson.finals)]
        questions: list[Block] = [voice.line("course.exercises", 0, "heading")._replace(keep=True)]
        answers: list[Block] = [voice.line("course.answers", 0, "heading")._replace(keep=True)]
        for number, exercise in enumerate(exercises, 1):
            label = Span(f"{number}. ", "label")
            questions += [Line((label, *exercise.sentence(voice)), keep=True), *exercise.data(voice)]
            answers.append(Line((label, *exercise.shown(voice))))
        yield from (Frame(questions), Frame(answers))


def _is_a_query(part: LessonPart) -> bool:
    return part.kind != "text" and any(command.english == "solve" for command in named(first_word(part.text)))


def _goes_on(before: LessonPart, part: LessonPart) -> bool:
    is_in_a_list = part.kind == "text" and is_an_item(part.text)
    is_in_a_program = before.kind == part.kind == "program"
    return is_in_a_list or is_in_a_program or before.kind == "heading" or part.kind == "convention"
