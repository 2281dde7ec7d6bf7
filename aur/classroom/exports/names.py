"""Whose a file is, by its name and those of its folders."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from aur.classroom.students import Student
from aur.syntax.answers.cover import Cover

_MOODLE = re.compile(r"(?P<name>.+?)_(?:(?P<number>\d+)_)?assignsubmission_.*")
"""A folder or, if the zip has none, a file. The number is the participant's, or the group's in a group assignment."""
_COPY = re.compile(r" ?\(\d+\)|(?: -)? (?:copy|copia)(?: \(?\d+\)?)?", re.IGNORECASE)
_NOT_ANSWERS = re.compile(r"[.~].*|thumbs\.db|desktop\.ini|__macosx", re.IGNORECASE)


def moodle_student(parts: Sequence[str]) -> Student | None:
    """`parts` are those of a path."""
    found = next(filter(None, map(_MOODLE.fullmatch, parts)), None)
    if not found:
        return None
    return Student(unicodedata.normalize("NFC", found["name"]), participant=found["number"] or "")


def named_student(stem: str, cover: Cover | None) -> Student:
    """By the name that they typed or else by the file's, without what is added to that of a second copy."""
    if cover and cover.student:
        return Student(cover.student)
    is_a_copy = cover and cover.file and stem.startswith(cover.file) and _COPY.fullmatch(stem[len(cover.file) :])
    return Student(cover.file if cover and is_a_copy else stem)


def is_never_an_answer(name: str) -> bool:
    """What a system or an editor leaves beside the files."""
    return _NOT_ANSWERS.fullmatch(name) is not None


def in_order(name: str) -> str:
    """A key that sorts 2 before 10."""
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), name.casefold())
