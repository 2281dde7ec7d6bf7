"""`aprender`: the course, a lesson at a time."""

from __future__ import annotations

from collections.abc import Sequence

from aur.base.errors import InputError
from aur.base.settings import MODES, Choices, choose, spell
from aur.commands import files
from aur.commands.journal import lesson_entry
from aur.commands.lessons import LessonText
from aur.commands.records import data_only, places_so_far, records_so_far
from aur.commands.registry import Call, Command, register
from aur.commands.sitting import Sitting
from aur.commands.state import State
from aur.events import Events, Gap, Key
from aur.explain.lines import Block, Line, Report, Span, Table
from aur.explain.voice import Voice
from aur.messages import harmless
from aur.syntax import lessons as lesson_files
from aur.syntax.lessons import Lesson
from aur.tutor import advice, course, summary
from aur.tutor.kinds.registry import TOPIC_NAMES
from aur.tutor.progress import Record

_INDEX: Choices = {"index": ("indice", "lista", "list", "lecciones", "lessons")}
_FILES = (".txt", ".md")


def _learn(call: Call, state: State) -> Events:
    word = call.word(0) if call.args else ""
    is_a_file = word.lower().endswith(_FILES)
    if is_a_file:
        yield from _load(call, state)
    is_a_test = len(call.args) == 2 and bool(call.choice(1, {"exam": MODES["exam"]}))
    records, places = (yield from records_so_far(state)), (yield from places_so_far(state))
    if is_a_file or choose(_INDEX, word):
        lesson = None
    else:
        lesson = _named(call) if word else advice.next_lesson(records, places, state.settings)
    if lesson is None:
        yield from _list(records, places, call, state)
        return
    yield Gap()
    sitting = Sitting(lesson, records, places, state)
    outcome = yield from sitting.take(is_a_test)
    following = advice.next_lesson(sitting.records, sitting.places, state.settings)
    farewell = _farewell(lesson, outcome, following, state)
    ending = sitting.scene()._replace(
        done=1,
        outcome=outcome,
        summary=[*farewell, *summary.learnt(lesson, state.voice)] if outcome == "passed" else farewell,
        onward=_onward(lesson, outcome, following, state.voice),
    )
    yield state.show(Line(()), *farewell)._replace(scene=ending)
    state.journal.add(lesson_entry(lesson.number, state.settings))
    yield data_only(_fields(lesson) | {"outcome": outcome}, call)


def _named(call: Call) -> Lesson:
    lesson = course.lesson_named(call.word(0), call.settings)
    if lesson is None:
        raise InputError("course.no_lesson", name=call.word(0)[:60])
    return lesson


def _onward(lesson: Lesson, outcome: str, following: Lesson | None, voice: Voice) -> list[Key]:
    if outcome != "passed":
        return [Key(voice.text("tutor.key_again"), f"learn({lesson.number})")]
    keys = [summary.key_to(following, voice)] if following else []
    if topic := choose(TOPIC_NAMES, lesson.practice):
        keys.append(Key(voice.text("tutor.key_practise"), f"practice({topic})"))
    return keys


def _farewell(lesson: Lesson, outcome: str, following: Lesson | None, state: State) -> list[Block]:
    voice = state.voice
    if outcome != "passed":
        return [voice.line(f"course.{outcome}", number=lesson.number)]
    lines: list[Block] = [voice.line("course.passed", 0, "success", number=lesson.number)]
    if topic := choose(TOPIC_NAMES, lesson.practice):
        lines.append(voice.line("course.more_practice", topic=spell(TOPIC_NAMES, topic, voice.settings.lang)))
    if following is None:
        lines.append(voice.line("course.finished"))
    elif state.typed:
        state.on_enter = f"learn({following.number})"
        lines.append(voice.line("course.enter_for_next", 0, "aside", number=following.number, title=following.title))
    return lines


def _list(records: Sequence[Record], places: course.Places, call: Call, state: State) -> Events:
    voice, lessons = state.voice, course.lessons(state.settings)
    statuses = [(lesson, course.status(lesson, records, places)) for lesson in lessons]
    cells = [_cell(lesson, status) for lesson, status in statuses]
    half = (len(cells) + 1) // 2
    rows = [(cells[place], cells[half + place] if half + place < len(cells) else ()) for place in range(half)]
    following = advice.next_lesson(records, places, state.settings)
    ending = voice.line("course.index_help", number=following.number) if following else voice.line("course.finished")
    yield Gap()
    index = state.show(Table((), tuple(rows)), Line(()), voice.line("course.legend", 0, "aside"), ending)
    yield index._replace(is_progress=True)
    yield data_only([_fields(each) | {"title": each.title, "status": status} for each, status in statuses], call)


def _fields(lesson: Lesson) -> dict[str, str | int]:
    return {"lesson": lesson.name, "number": lesson.number}


def _cell(lesson: Lesson, status: str) -> tuple[Span, ...]:
    mark = {"passed": "+", "started": "-", "new": " "}[status]
    return (Span(f"{mark} {lesson.number:>2}. ", "label"), Span(harmless(lesson.title)))


def _load(call: Call, state: State) -> Events:
    """A teacher's own lessons. Each is worked out now, so that a fault in the file is told at once."""
    path, _ = yield from files.permitted(files.path_of(call, state), "read", state)
    try:
        text = yield from files.text_of(path, lesson_files.LONGEST)
        if len(text) > lesson_files.LONGEST:
            raise InputError("course.too_long", most=lesson_files.LONGEST)
        for lesson in lesson_files.read_lessons(text):
            if not lesson.finals:
                raise InputError("course.no_final", number=lesson.number)
            list(LessonText(lesson, state.settings).booklet())
    except InputError as error:
        raise files.in_file(path, error, state) from None
    state.settings = state.settings._replace(course=text)
    yield state.show(state.voice.line("course.loaded", name=path))


def _booklet(call: Call) -> Report:
    lesson = _named(call)
    text = LessonText(lesson, call.settings)
    data = {"status": "ok", "result": _fields(lesson)}
    return Report(text.booklet, lambda: data, title=f"{lesson.number}. {harmless(lesson.title)}")


register(
    Command("aprender", "learn", "tutor", (0, 2), report=_booklet, act=_learn, aliases=("aprende", "leccion", "lesson"))
)
