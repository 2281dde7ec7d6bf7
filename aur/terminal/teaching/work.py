"""Which of the teacher's jobs the options ask for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TextIO

from aur.explain.voice import Voice
from aur.terminal.desk import Desk
from aur.terminal.options import Job
from aur.terminal.teaching.marking import Marker
from aur.terminal.teaching.papers import write_papers
from aur.terminal.teaching.sheets import exams_of, read_sheets
from aur.terminal.teaching.teacher import Teacher


def teach(options: dict[str, Any], jobs: Sequence[Job], desk: Desk, sink: TextIO) -> None:
    teacher = Teacher(options, desk)
    sheets = read_sheets(teacher, jobs)
    exams = exams_of(teacher, sheets, options.get("versions"))
    if not options.get("lang"):
        teacher.voice = Voice(teacher.voice.settings._replace(lang=exams[0].questions[0].settings.lang))
    if "mark" in options:
        Marker(teacher, sheets[0], exams).mark(sink)
    else:
        write_papers(teacher, sheets[0], exams, sink)
