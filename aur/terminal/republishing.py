"""What a teacher must know before publishing a sheet whose questions are drawn, and before publishing it again.

Students' answers, and the files that they hand in, go by the questions. So a new draw leaves them behind.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import takewhile

from aur.base.errors import InputError
from aur.classroom import digests
from aur.classroom.sheet import Exam, ExamQuestion, Item, Sheet
from aur.commands.handing_in import exam_of
from aur.commands.registry import named
from aur.commands.state import NEARBY
from aur.events import Ask, Events
from aur.syntax.replies import yes_or_no
from aur.syntax.sources import with_full_stop
from aur.syntax.statements import first_word
from aur.terminal.teaching.sheets import draws
from aur.terminal.teaching.teacher import Teacher


def warn_of_no_seed(teacher: Teacher, name: str, sheet: Sheet) -> None:
    """Without one, what `generar` draws depends on every statement of the sheet.

    A `semilla` in the sheet serves for a site. The versions of a package are evened out with `--seed` alone.
    """
    if "seed" in teacher.options or not draws(sheet):
        return
    if "scorm" in teacher.options:
        teacher.warn(teacher.voice.text("web.no_seed_for_versions", name=name))
    elif draws(sheet._replace(items=list(takewhile(lambda item: not _is_a_seed(item), sheet.items)))):
        teacher.warn(teacher.voice.text("web.no_seed", name=name))


def _is_a_seed(item: Item) -> bool:
    return any(command.english == "seed" for command in named(first_word(item.source.text)))


def confirm_changes(teacher: Teacher, published: Mapping[str, str], new: Mapping[str, Exam], is_listed: bool) -> None:
    """Warn of the published questions that would be gone. Someone who is at the terminal is asked whether to go on.

    Both are by the name of the sheet. If the warning `is_listed`, it gives the statements, to be written out.
    """
    gone = {name: questions_gone(name, published[name], exam) for name, exam in new.items() if name in published}
    for name, questions in gone.items():
        if questions:
            teacher.warn(teacher.voice.text("web.questions_gone", name=name, count=len(questions)))
            for statement in _statements(questions) if is_listed else ():
                teacher.tell(f"    {statement}")
    if any(gone.values()) and teacher.state.presence >= NEARBY and not _agrees(teacher):
        raise InputError("web.not_published")


def questions_gone(name: str, published: str, new: Exam) -> list[ExamQuestion]:
    old, kept = exam_of(name, published), set(digests.digests(new))
    return [
        question for question, digest in zip(old.questions, digests.digests(old), strict=True) if digest not in kept
    ]


def _statements(questions: Sequence[ExamQuestion]) -> Iterable[str]:
    return (" ".join(with_full_stop(question.item.source.text).split()) for question in questions)


def _agrees(teacher: Teacher) -> bool:
    replies = []

    def ask() -> Events:
        replies.append((yield Ask(teacher.voice.text("web.publish_anyway"), in_person=True)))

    teacher.desk.work(teacher.desk.session.start(ask()))
    return any(yes_or_no(reply or "") for reply in replies)
