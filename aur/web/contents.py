"""What there is to do, and how far the student has got: the course, the topics, the texts and the teachers' sheets."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

from aur.base.settings import Settings, choose
from aur.classroom import digests, paper
from aur.classroom.sheet import ExamQuestion
from aur.commands import textbook
from aur.commands.handing_in import exam_of
from aur.explain.lines import bare_text
from aur.explain.voice import Voice
from aur.syntax.lessons import Lesson
from aur.tutor import advice, course, summary
from aur.tutor.kinds.registry import PRACTISED, TOPIC_NAMES, kind_for
from aur.tutor.progress import Record
from aur.web import tapping
from aur.web.markup import Markup, Message

_WEAK_SPOTS = 3


def standing(records: Sequence[Record], places: course.Places, settings: Settings) -> Message:
    """The map of the course and the topics of practice."""
    voice, lessons = Voice(settings), course.lessons(settings)
    following = advice.next_lesson(records, places, settings)
    advised = advice.advice_for(records, places, settings)
    passed = sum(course.is_passed(lesson, records) for lesson in lessons)
    totals = summary.totals(records)
    return {
        "lessons": [_lesson(lesson, records, places) | {"next": lesson is following} for lesson in lessons],
        "passed": passed,
        "tally": voice.text("course.lessons_passed", passed=passed, count=len(lessons)),
        "exercises": voice.text("progress.exercises", **totals) if records else "",
        "advice": bare_text(summary.advice_line(advised, records, voice).spans),
        "advised": advised.statement("en"),
        "weak_spots": [voice.text(f"mistakes.name_{kind}") for kind in totals["weak_spots"][:_WEAK_SPOTS]],
        "topics": [_topic(name, records, voice) for name in PRACTISED],
    }


def _lesson(lesson: Lesson, records: Sequence[Record], places: course.Places) -> Message:
    topic = choose(TOPIC_NAMES, lesson.practice)
    return {
        "number": lesson.number,
        "title": lesson.title,
        "status": course.status(lesson, records, places),
        "mastered": topic is not None and advice.mastery(kind_for(topic).name, records) == "mastered",
        "statement": f"learn({lesson.number})",
    }


def _topic(name: str, records: Sequence[Record], voice: Voice) -> Message:
    method = kind_for(name).name
    return {
        "title": summary.topic_title(method, voice),
        "status": advice.mastery(method, records),
        "statement": f"practice({name})",
    }


def texts(settings: Settings) -> list[Message]:
    """The examples and exercises of the course texts."""
    voice, found = Voice(settings), dict[int, Message]()
    for row in textbook.rows(settings.sheets):
        if not row.topic:
            group = found.setdefault(row.text, {"title": row.heading(voice), "rows": []})
            group["rows"].append({"label": row.label(voice), "glimpse": row.glimpse, **_ways_in(row, settings.lang)})
    return list(found.values())


def _ways_in(row: textbook.Listing, lang: str) -> Message:
    return {"see": row.command(lang), "practise": f"practice({row.command(lang)})"}


@lru_cache(maxsize=16)
def sheet(name: str, sheets: tuple[tuple[str, str], ...], lang: str) -> Message:
    exam, voice, markup = exam_of(name, dict(sheets)[name]), Voice(Settings(lang=lang, has_buttons=True)), Markup()
    rows = {row.source.line: row for row in textbook.rows(sheets) if row.topic and row.source.file == name}
    rules, own_digests = paper.conventions(exam.questions[0], voice), digests.digests(exam)

    def question(number: int, asked: ExamQuestion) -> Message:
        own_voice, row = paper.voice_of(asked, voice), rows.get(asked.item.source.line)
        own_rules = [line for line in paper.conventions(asked, voice) if line not in rules]
        return {
            "heading": paper.heading(number, asked, voice),
            "html": markup.blocks([*paper.asked(asked, voice), *own_rules], lang),
            "digest": own_digests[number - 1],
            "statement": digests.statement(asked),
            "keypad": tapping.keypad(asked.exercise.offer(own_voice), own_voice),
            **(_ways_in(row, lang) if row and not row.is_homework else {}),
        }

    return {
        "name": name,
        "identity": digests.identity(name, exam),
        "title": paper.title(exam, voice),
        "wording": markup.blocks(paper.said(exam.sheet.wording, voice), lang),
        "total": voice.text("classroom.total", count=len(exam.questions), points=paper.points_text(exam.out_of, voice)),
        "conventions": markup.blocks(rules, lang),
        "is_homework": exam.sheet.is_homework,
        "questions": [question(number, asked) for number, asked in enumerate(exam.questions, 1)],
    }
