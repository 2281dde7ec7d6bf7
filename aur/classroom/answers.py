"""What a student hands in: numbered answers in some texts, or a row of a table. It is only ever data."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import Literal, NamedTuple

from aur.base.errors import InputError
from aur.classroom.students import Student
from aur.syntax.answers.cover import Cover
from aur.syntax.answers.submissions import HandedIn, version_number
from aur.syntax.sources import Source

MoodleTable = Literal["", "quiz", "worksheet"]


class Submission(NamedTuple):
    student: Student
    place: Source
    answers: Sequence[tuple[int, Source]] = ()
    texts: Sequence[HandedIn] = ()
    """In place of `answers`: where each one starts in them depends on the questions."""
    version: str = ""
    error: InputError | None = None
    """Why none of it can be read."""
    passed_over: Sequence[Submission] = ()
    """Its other parts, in which no answer could be read."""
    is_handed_in: bool = True
    """False if it is only a name on a platform's list."""
    unfinished: str = ""
    """What the platform calls its state, if it was never sent."""
    moment: str = ""
    """Its date, or its number among the student's attempts."""
    trace: str = ""
    """Of a file that could not be read: its name and its checksum, which tell it from a new one."""
    moodle_table: MoodleTable = ""
    """The one that it comes from, if Moodle took the HTML out of its text."""
    cut: Collection[int] = ()
    """The questions whose cells Moodle has cut short there. 0 is a cell with all the answers."""
    is_of_another_sheet: bool = False

    @property
    def unread_files(self) -> list[str]:
        return [part.trace for part in (self, *self.passed_over) if part.trace]

    @property
    def covers(self) -> list[Cover]:
        return [text.cover for text in self.texts if text.cover]

    @property
    def has_no_numbers(self) -> bool:
        return any(text.lacks_numbers for text in self.texts)


def from_text(student: Student, place: Source, lines: Sequence[str]) -> Submission:
    text = HandedIn(place.file, lines)
    error = InputError("classroom.no_numbers") if text.lacks_numbers else None
    moment = text.cover.date if text.cover else ""
    return Submission(student, place, texts=[text], version=text.version, error=error, moment=moment)


def joined(submissions: Iterable[Submission]) -> list[Submission]:
    """The files and the online text of one of Moodle's participants are one submission."""
    parts: dict[str | int, list[Submission]] = {}
    for place, submission in enumerate(submissions):
        parts.setdefault(submission.student.participant or place, []).append(submission)
    return [_as_one(each) for each in parts.values()]


def _as_one(parts: Sequence[Submission]) -> Submission:
    student = max((part.student for part in parts), key=lambda student: bool(student.email or student.id))
    handed_in = [part for part in parts if part.is_handed_in] or parts
    unfinished = next((part.unfinished for part in handed_in if part.unfinished), "")
    handed_in = [part for part in handed_in if not part.moodle_table] or handed_in  # a zip has the same text, whole
    readable = [part for part in handed_in if not part.error]
    if not any(text.whole for part in readable for text in part.texts):
        # Of a PDF and a "see the file", it is the PDF that the teacher should hear about.
        first = min(handed_in, key=lambda part: (not part.error, part.has_no_numbers))
        others = [part for part in handed_in if part.error and part != first]
        return first._replace(student=student, passed_over=others, unfinished=unfinished)
    versions = {version_number(part.version): part.version for part in handed_in if part.version}
    return readable[0]._replace(
        student=student,
        texts=[text for part in readable for text in part.texts],
        version=" / ".join(versions.values()),
        passed_over=[part for part in handed_in if part.error],
        unfinished=unfinished,
    )
