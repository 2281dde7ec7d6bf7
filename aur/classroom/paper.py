"""The paper that is handed out, and its key."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from decimal import Decimal
from itertools import chain

from aur.classroom.sheet import Exam, ExamQuestion, number_text
from aur.explain.lines import Block, Figure, Frame, Line, Report, Section, Span
from aur.explain.notes import which_variables
from aur.explain.voice import Voice
from aur.explain.wording import typeset, wording_lines
from aur.formats.spans import spans_text
from aur.syntax.directives import Wording
from aur.tutor.questions import example

NEW_PAGE = Line((), kind="page")
_ROOM = Line((), kind="room")


def new_page(title: str) -> Section:
    return Section("", "", [Frame([NEW_PAGE, Line((Span(title),), kind="heading")])])


def name(exam: Exam, voice: Voice) -> str:
    return spans_text(typeset(exam.sheet.title), symbols=True) or voice.text("documents.problems")


def title(exam: Exam, voice: Voice) -> str:
    plain, version = name(exam, voice), exam.sheet.version
    return voice.text("classroom.versioned", title=plain, number=version) if version else plain


def points_text(points: Decimal, voice: Voice) -> str:
    return voice.text("classroom.worth", points=number_text(points, voice.settings.lang))


def paper(exam: Exam, voice: Voice) -> Iterator[Section]:
    """Nothing in it is worked out from an answer, not even the room to write one."""
    rules = [conventions(question, voice) for question in exam.questions]
    head: list[Block] = [Line(()), voice.line("classroom.name"), Line(()), *said(exam.sheet.wording, voice)]
    total = points_text(exam.out_of, voice)
    head.append(voice.line("classroom.total", count=len(exam.questions), points=total))
    if rules:
        head += rules[0]
    if exam.sheet.version:
        head.append(voice.line("classroom.say_version", number=exam.sheet.version))
    yield Section("", "", [Frame(head)])
    for number, (question, own) in enumerate(zip(exam.questions, rules, strict=True), 1):
        stated = (block for block in asked(question, voice) if not isinstance(block, Figure))  # it repeats an outline
        blocks = [*stated, *(line for line in own if line not in rules[0])]
        kept = [block._replace(keep=True) if isinstance(block, Line) else block for block in blocks]
        room = [_ROOM] * question.exercise.room
        box = voice.line("classroom.result", 0, "box")
        yield Section("", heading(number, question, voice), [Frame([*kept, *room, box])])


def key(exam: Exam, voice: Voice, solve: Callable[[ExamQuestion], Report]) -> Iterator[Section]:
    yield Section("", "", [Frame([voice.line("classroom.any_right", 0, "aside")])])
    for number, question in enumerate(exam.questions, 1):
        shown = question.exercise.shown(voice_of(question, voice))
        answer = Line((Span(voice.text("classroom.answer"), "label"), *shown))
        opening = Frame([*asked(question, voice), answer, Line(())])
        working = solve(question).lazily() if question.settings.detail else iter(())
        yield Section("", heading(number, question, voice), chain([opening], working))


def short_key(exam: Exam, voice: Voice) -> Iterator[Section]:
    """The results alone, to have at hand while marking."""
    lines = [voice.line("classroom.any_right", 0, "aside"), Line(())]
    for number, question in enumerate(exam.questions, 1):
        label = Span(f"{heading(number, question, voice)}: ", "label")
        lines.append(Line((label, *question.exercise.shown(voice_of(question, voice)))))
    yield Section("", "", [Frame(lines)])


def voice_of(question: ExamQuestion, voice: Voice) -> Voice:
    return Voice(question.exercise.settings(question.settings)._replace(lang=voice.settings.lang))


def asked(question: ExamQuestion, voice: Voice) -> list[Block]:
    voice = voice_of(question, voice)
    return [
        Line(question.exercise.sentence(voice)),
        *question.exercise.data(voice),
        *said(question.item.wording, voice),
    ]


def conventions(question: ExamQuestion, voice: Voice) -> list[Line]:
    voice = voice_of(question, voice)
    shape = voice.line("classroom.shape", 0, "aside", binding=example(voice, ", …"))
    return [Line(which_variables(voice), 0, "aside"), shape]


def heading(number: int, question: ExamQuestion, voice: Voice) -> str:
    return voice.text("classroom.question", number=number, points=points_text(question.item.points, voice))


def said(wording: Wording, voice: Voice) -> list[Line]:
    return wording_lines(wording, voice.settings.lang, "text")
