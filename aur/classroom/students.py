"""Telling students apart. Two of them may have the same name, so a name is the last thing to go by."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from aur.syntax.answers.headers import simplified

_MOST_WORDS = 12


class Student(NamedTuple):
    name: str
    email: str = ""
    id: str = ""
    participant: str = ""
    """The number that Moodle gives them in one assignment."""

    @property
    def shown_id(self) -> str:
        return self.id or self.participant

    @property
    def told_apart(self) -> str:
        """The name, with what tells it from a namesake's."""
        detail = self.email or self.shown_id
        return f"{self.name} ({detail})" if detail and detail != self.name else self.name

    @property
    def is_anonymous(self) -> bool:
        """As Moodle names them under blind marking."""
        return re.fullmatch(r"participante? ?\d*", simplified(self.name)) is not None

    def is_named_unlike(self, other: Student) -> bool:
        """Whether both have names, and they share no word. `A.` is short for `Ana`."""
        own, theirs = (words_of(each.name) if each.name not in (each.email, each.id) else [] for each in (self, other))
        return bool(own and theirs) and not any(a.startswith(b) or b.startswith(a) for a in own for b in theirs)

    def is_the_same_as(self, other: Student) -> bool:
        """The first of their keys that both have decides."""
        pairs = zip(_keys(self), _keys(other), strict=True)
        return next((own == theirs for own, theirs in pairs if own and theirs), False)


@lru_cache(maxsize=50_000)
def _keys(student: Student) -> tuple[str, ...]:
    """The surest first. A spreadsheet takes an ID for a number, and drops or adds zeros."""
    number = student.id.casefold().lstrip("0").removesuffix(".0")
    return student.participant, student.email.casefold(), number, _name_key(student.name)


def _name_key(name: str) -> str:
    """The same for `Ana Gil Sanz` and `Gil Sanz, Ana`, but not for `Ana Sanz Gil`."""
    words = words_of(name)
    if not 0 < len(words) <= _MOST_WORDS:
        return name
    return min(" ".join(words[start:] + words[:start]) for start in range(len(words)))


def words_of(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", simplified(name))


class Roster:
    """Students by their place in a list."""

    def __init__(self, students: Iterable[Student] = ()) -> None:
        self.students: list[Student] = []
        self._places: defaultdict[str, list[int]] = defaultdict(list)
        for student in students:
            self.add(student)

    def add(self, student: Student) -> None:
        for key in filter(None, _keys(student)):
            self._places[key].append(len(self.students))
        self.students.append(student)

    def find(self, student: Student) -> list[int]:
        """The places of those who may be this student."""
        near = {place for key in _keys(student) for place in self._places.get(key, ())}
        return sorted(place for place in near if self.students[place].is_the_same_as(student))


def grouped(students: Sequence[Student]) -> list[list[int]]:
    """For each student, the places where they appear. A bare name that two others share is taken for neither."""
    roster, groups = Roster(), list[list[int]]()
    surest_first = sorted(range(len(students)), key=lambda place: -sum(map(bool, _keys(students[place]))))
    for place in surest_first:
        found = roster.find(students[place])
        if len(found) > 1:
            found = [each for each in found if _keys(roster.students[each]) == _keys(students[place])]
        if found:
            groups[found[0]].append(place)
        else:
            roster.add(students[place])
            groups.append([place])
    return sorted(map(sorted, groups))


def shown_names(students: Sequence[Student]) -> list[str]:
    """Their names, with an e-mail or an ID where two students have the same."""
    namesakes = Counter(_name_key(students[places[0]].name) for places in grouped(students))
    return [each.told_apart if namesakes[_name_key(each.name)] > 1 else each.name for each in students]
