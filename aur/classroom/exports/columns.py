"""Which columns of a table say who the student is, and which column answers which question."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from aur.base.errors import InputError
from aur.classroom.exports.grids import Grid, GridRow, column_name
from aur.classroom.exports.layouts import TableLayout, Use
from aur.classroom.sheet import Exam
from aur.classroom.students import Student
from aur.syntax.answers import headers, online_text
from aur.syntax.answers.headers import has_a_formula, simplified
from aur.syntax.answers.submissions import HandedIn, is_unanswered, version_number
from aur.syntax.printer import show

_IDENTITY: Sequence[Use] = ("name", "email", "id", "participant")
_ONLY_ONCE: Sequence[Use] = ("name", "email", "id")
"""A heading of the platform's that comes again is a question of the teacher's."""
_NAMELESS = ("anonymous", "anonimo")

ByUse = Mapping[Use, Sequence[int]]


class Columns(NamedTuple):
    own: ByUse
    """Those that the platform adds."""
    asked: ByUse
    """Those in which the teacher asks about the student."""
    answers: Sequence[tuple[int, int]] = ()
    """The number of each question, and its column."""

    def of(self, use: Use) -> list[int]:
        return [*self.own.get(use, ()), *self.asked.get(use, ())]

    def cell(self, use: Use, row: GridRow) -> str:
        """The first that is filled in. What the platform knows comes before what the student typed."""
        return next((text for text in map(row.text, self.of(use)) if _is_filled(text)), "")

    def student(self, row: GridRow) -> Student:
        names = (" ".join(filter(_is_filled, map(row.text, each.get("name", ())))) for each in (self.own, self.asked))
        name = " ".join(next(filter(None, names), "").split())
        email, number = self.cell("email", row), self.cell("id", row)
        if "@" not in email:
            email, number = "", number or email
        identifier = self.cell("participant", row)
        participant = "".join(re.findall("[0-9]+", identifier)[-1:])
        fallback = email or number or identifier or row.place.file_and_line
        return Student(name or fallback, email, number, participant)


def _is_filled(text: str) -> bool:
    return not is_unanswered(text) and simplified(text) not in _NAMELESS


def own_columns(grid: Grid, layout: TableLayout) -> dict[Use, list[int]]:
    found: defaultdict[Use, list[int]] = defaultdict(list)
    headings = [simplified(heading) for heading in grid.header]
    for column, heading in enumerate(headings):
        if (use := layout.use_of(heading)) and not (use in _ONLY_ONCE and heading in headings[:column]):
            found[use].append(column)
    return dict(found)


def columns_of(grid: Grid, layout: TableLayout, exam: Exam) -> Columns:
    own = own_columns(grid, layout)
    if layout.asked is None:
        if "text" not in own:
            raise InputError(f"classroom.no_answers_in_{layout.name}")
        return Columns(own, {})
    taken = {column for columns in own.values() for column in columns}
    wordings = {
        column: found["wording"]
        for column, heading in enumerate(grid.header)
        if column not in taken and (found := re.fullmatch(layout.asked, simplified(heading)))
    }
    return _Sorter(grid, layout, exam, Columns(own, {}), wordings).sorted()


class _Sorter:
    """Sorts the columns that students filled in, by their headings and, where those leave a doubt, by their cells."""

    def __init__(self, grid: Grid, layout: TableLayout, exam: Exam, known: Columns, wordings: dict[int, str]) -> None:
        self.grid, self.layout, self.exam, self.wordings = grid, layout, exam, wordings
        self.count = len(exam.questions)
        self.asked: dict[Use, list[int]] = {}
        self.columns = known._replace(asked=self.asked)
        self.left = list(wordings)
        """Those that may still be answers."""

    def sorted(self) -> Columns:
        self._take_personal()
        self._take_version()
        self._take_name()
        if not any(map(self.columns.of, _IDENTITY)):
            raise InputError("classroom.no_student_column")
        if self.layout.has_empty_columns and len(self.left) > self.count:
            self.left = [column for column in self.left if self._cells(column)]
        if len(self.left) == 1 < self.count and self._has_numbered_answers(self.left[0]):
            self._take(self.left[0], "text")
            return self.columns
        return self.columns._replace(answers=self._by_number() or self._by_place())

    def _take(self, column: int, use: Use) -> None:
        self.asked.setdefault(use, []).append(column)
        self.left.remove(column)

    def _cells(self, column: int) -> list[str]:
        return [row.text(column) for row in self.grid.rows() if not is_unanswered(row.text(column))]

    def _has_answers(self, column: int) -> bool:
        cells = self._cells(column)
        return 2 * sum(has_a_formula(cell) or simplified(cell) == "no" for cell in cells) > len(cells)

    def _has_numbered_answers(self, column: int) -> bool:
        return any(not HandedIn("", online_text.lines_of_a_cell(cell)).lacks_numbers for cell in self._cells(column))

    def _number(self, column: int) -> int | None:
        return headers.question_number(self.wordings[column])

    def _take_personal(self) -> None:
        """`Name the variables of E` has such a heading too, but it has answers under it."""
        for column, wording in self.wordings.items():
            if (use := headers.personal(wording)) and (use == "other" or not self._has_answers(column)):
                self._take(column, use)

    def _take_version(self) -> None:
        """Moodle heads it `Response 1`, like any other question."""
        if not self.exam.sheet.version or self.columns.of("version") or len(self.left) != self.count + 1:
            return
        for column in (self.left[0], self.left[-1]):
            if (cells := self._cells(column)) and all(version_number(cell) is not None for cell in cells):
                self._take(column, "version")
                return

    def _take_name(self) -> None:
        """If no heading asks for it, a first column that is no question has it."""
        if self.columns.of("name") or not self.left:
            return
        first = self.left[0]
        is_spare = len(self.left) > self.count or any(self._number(column) for column in self.left)
        is_a_question = self._number(first) is not None or has_a_formula(self.wordings[first])
        if is_spare and not is_a_question and not self._has_answers(first):
            self._take(first, "name")

    def _by_number(self) -> list[tuple[int, int]]:
        """Nothing, if the headings do not number the questions well enough."""
        answers = [column for column in self.left if headers.says_answer(self.wordings[column])] or self.left
        # A form that asks for the name as its question 1 has the sheet's first as its 2.
        others = [number for columns in self.asked.values() for column in columns if (number := self._number(column))]
        numbered = [
            (number - sum(other < number for other in others), column)
            for column in answers
            if (number := self._number(column)) is not None
        ]
        in_order = list(enumerate(answers, 1))
        if len(answers) == self.count and set(numbered) <= set(in_order):
            return in_order if numbered else []
        return numbered if 2 * len(numbered) >= self.count else []

    def _by_place(self) -> list[tuple[int, int]]:
        """In order, but for the headings that quote the terms of one question."""
        if len(self.left) != self.count:
            names = ", ".join(f"{column_name(column)} «{self.grid.header[column][:30]}»" for column in self.left)
            raise InputError("classroom.column_count", found=len(self.left), count=self.count, columns=names or "-")
        places = quoted([self.grid.header[column] for column in self.left], self.exam)
        others = (column for place, column in enumerate(self.left) if place not in places.values())
        numbers = range(1, self.count + 1)
        return [(number, self.left[places[number]] if number in places else next(others)) for number in numbers]


def quoted(wordings: Sequence[str], exam: Exam) -> dict[int, int]:
    """For each question that can be told by its terms, the place of the one wording that has them."""
    found: dict[int, int] = {}
    for number, question in enumerate(exam.questions, 1):
        terms = [show(term, question.settings.variables).replace(" ", "") for term in question.exercise.terms]
        places = [place for place, text in enumerate(wordings) if all(term in "".join(text.split()) for term in terms)]
        if len(places) == 1 and any(map(has_a_formula, terms)):
            found[number] = places[0]
    return found if len(set(found.values())) == len(found) else {}
