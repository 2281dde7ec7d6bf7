"""--part and --versions: papers and keys."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import TextIO

from aur.base.errors import InputError
from aur.classroom import fairness, paper
from aur.classroom.sheet import Exam, Sheet, written
from aur.commands.exams import solve
from aur.explain.wording import left_as_typed
from aur.terminal.teaching.sheets import draws
from aur.terminal.teaching.teacher import EXTENSIONS, Teacher


def write_papers(teacher: Teacher, sheet: Sheet, exams: Sequence[Exam], sink: TextIO) -> None:
    if "versions" in teacher.options:
        if not draws(sheet):
            teacher.warn(teacher.voice.text("classroom.all_alike"))
        _write_versions(teacher, exams, teacher.options["output"])
    else:
        sink.writelines(_part(teacher, exams[0], teacher.options.get("part")))
    wording = [*sheet.wording, *(sentence for item in sheet.items for sentence in item.wording)]
    if commands := left_as_typed(" ".join([sheet.title, *(text for _, text in wording)])):
        teacher.warn(teacher.voice.text("classroom.not_typeset", commands=" ".join(dict.fromkeys(commands))[:200]))
    if warning := fairness.warning(exams, teacher.voice):
        teacher.warn(warning)


def _part(teacher: Teacher, exam: Exam, part: str | None) -> Iterator[str]:
    """The paper, its key, its results or, without a `part`, the paper and then its key."""
    voice, title = teacher.voice, paper.title(exam, teacher.voice)
    key_title = voice.text("classroom.key_of", title=title)
    key = paper.key(exam, voice, lambda question: solve(question, voice.settings.lang))
    if part == "questions":
        header = voice.text("classroom.header_with_name", title=title)
        return teacher.document(title, lambda: paper.paper(exam, voice), header=header)
    if part == "key":
        return teacher.document(key_title, lambda: key)
    if part == "results":
        return teacher.document(key_title, lambda: paper.short_key(exam, voice))
    return teacher.document(title, lambda: chain(paper.paper(exam, voice), [paper.new_page(key_title)], key))


def _write_versions(teacher: Teacher, exams: Sequence[Exam], folder: str) -> None:
    if os.path.isdir(folder) and any(Path(folder).glob("version-*.aur")):  # they may have been handed out
        raise InputError("classroom.has_versions", name=folder)
    documents: dict[str, Iterable[str]] = {}
    for exam in exams:
        number = str(exam.sheet.version).zfill(max(2, len(str(len(exams)))))
        documents[f"version-{number}.aur"] = [written(exam.sheet)]
        for part in [teacher.options["part"]] if "part" in teacher.options else ("questions", "key"):
            name = teacher.voice.text(f"classroom.file_{part}")
            documents[f"{name}-{number}.{EXTENSIONS[teacher.form]}"] = _part(teacher, exam, part)
    teacher.write_all(folder, documents)
    teacher.tell(teacher.voice.text("classroom.wrote_versions", count=len(exams), name=folder))
