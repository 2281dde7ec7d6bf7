"""What a teacher must know before publishing a sheet whose questions are drawn, and before publishing it again.

Students' answers, and the files that they hand in, go by the questions. So a new draw leaves them behind.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import takewhile

from aur.base.errors import InputError
from aur.classroom import digests
from aur.classroom.sheet import Exam, ExamQuestion, Item, Sheet
from aur.commands.files import person_agrees
from aur.commands.handing_in import exam_of
from aur.commands.registry import named
from aur.commands.state import NEARBY
from aur.events import Events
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
    before_a_seed = list(takewhile(lambda item: not _is_a_seed(item), sheet.items))
    if "scorm" in teacher.options:
        teacher.warn(teacher.voice.text("web.no_seed_for_versions", name=name))
    elif draws(sheet._replace(items=before_a_seed)):
        teacher.warn(teacher.voice.text("web.no_seed", name=name))


def _is_a_seed(item: Item) -> bool:
    return any(command.english == "seed" for command in named(first_word(item.source.text)))


def confirm_sheets(teacher: Teacher, published: Mapping[str, str], new: Mapping[str, Exam]) -> None:
    """Of a site, each by its name. The statements that would be gone are listed, so that they can be written out."""
    loses_some = False
    for name, exam in new.items():
        if name in published and (gone := _questions_gone(name, published[name], exam)):
            loses_some = True
            teacher.warn(teacher.voice.text("web.questions_gone", name=name, count=len(gone)))
            for question in gone:
                teacher.tell("    " + " ".join(with_full_stop(question.item.source.text).split()))
    if loses_some:
        _ask_to_go_on(teacher)


def confirm_versions(teacher: Teacher, name: str, published: Sequence[str], new: Sequence[Exam]) -> None:
    """Of a package, by the first ID that would lose questions. An ID's version is its hash modulo their number."""
    for hashed in range(max(len(published), len(new)) + 1) if published else ():
        if gone := _questions_gone(name, published[hashed % len(published)], new[hashed % len(new)]):
            teacher.warn(teacher.voice.text("web.questions_gone", name=name, count=len(gone)))
            _ask_to_go_on(teacher)
            return


def _questions_gone(name: str, published: str, new: Exam) -> list[ExamQuestion]:
    old, kept = exam_of(name, published), set(digests.digests(new))
    pairs = zip(old.questions, digests.digests(old), strict=True)
    return [question for question, digest in pairs if digest not in kept]


def _ask_to_go_on(teacher: Teacher) -> None:
    """Only someone who is at the terminal can say no."""
    if teacher.state.presence < NEARBY:
        return
    agrees = False

    def ask() -> Events:
        nonlocal agrees
        agrees = yield from person_agrees("web.publish_anyway", "", teacher.state)

    teacher.desk.work(teacher.desk.session.start(ask()))
    if not agrees:
        raise InputError("web.not_published")
