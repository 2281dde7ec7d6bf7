"""A class's answers from a table, and how it was read, for the teacher to check."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from aur.base.errors import InputError
from aur.classroom.answers import Submission, from_text
from aur.classroom.exports import moodle_text
from aur.classroom.exports.columns import Columns, columns_of, quoted
from aur.classroom.exports.grids import Grid, GridRow, column_name
from aur.classroom.exports.layouts import OWN_TABLE, TableLayout, Use, layout_of, state_in
from aur.classroom.sheet import Exam
from aur.explain.voice import Voice
from aur.messages import harmless
from aur.syntax.answers.headers import is_only_personal, personal, simplified
from aur.syntax.answers.online_text import is_html, lines_of_a_cell
from aur.syntax.answers.submissions import is_unanswered
from aur.syntax.sources import Source

_DATA = re.compile(r"\S+@\S+|\{.*/.*\}|no|[\d/.-]{6,10},? +\d{1,2}:\d\d.*")
"""An address, an answer or a date. A header has none, unless it is clearly one: `Nº` reads as `no`."""
_POINTS = re.compile(r"[\d.,]+(?: ?/ ?[\d.,]+)?")
_TOLD: Sequence[Use] = ("name", "email", "id", "participant", "version", "text")
_HEADING = 50


class ClassTable(NamedTuple):
    grid: Grid
    layout: TableLayout
    columns: Columns
    submissions: Sequence[Submission]


def read_table(grids: Iterable[Grid], exam: Exam) -> ClassTable:
    """From the first grid that makes sense. A platform's header is never passed over for a row that might be one."""
    found = [(grid, layout_of([*map(simplified, grid.header)])) for grid in grids]
    exported = [(grid, layout) for grid, layout in found if layout is not OWN_TABLE]
    errors = []
    for grid, layout in exported or [(grid, layout) for grid, layout in found if _may_be_a_header(grid.header)]:
        try:
            return _read(grid, layout, exam)
        except InputError as error:
            if exported or any(personal(simplified(heading)) for heading in grid.header):
                errors.append((len(grid.header), error))
    if errors:
        raise max(errors, key=lambda each: each[0])[1]
    raise InputError("classroom.no_header", count=len(exam.questions))


def _may_be_a_header(cells: Sequence[str]) -> bool:
    """A cell with a delimiter in it shows that the row was cut at another."""
    is_miscut = any(sign in cells[0] for sign in ";\t")
    headings = [simplified(cell) for cell in cells]
    has_data = any(map(_DATA.fullmatch, headings)) and not any(map(is_only_personal, filter(None, headings)))
    return not is_miscut and not has_data


def _read(grid: Grid, layout: TableLayout, exam: Exam) -> ClassTable:
    columns = columns_of(grid, layout, exam)
    rows = [row for row in grid.rows() if row.error or _is_a_students(row, layout)]
    answering = [*(column for _, column in columns.answers), *columns.of("text")]
    cells = [row.text(column) for row in rows for column in answering if not is_unanswered(row.text(column))]
    if not cells and not any(row.error for row in rows):
        raise InputError("classroom.no_answers")
    asks_for_numbers = all(question.exercise.method == "pruning" for question in exam.questions)
    if cells and all(map(_POINTS.fullmatch, cells)) and not asks_for_numbers:
        raise InputError("classroom.only_points")
    return ClassTable(grid, layout, columns, [_submission(row, layout, columns, exam) for row in rows])


def _is_a_students(row: GridRow, layout: TableLayout) -> bool:
    """A platform fills in several cells for a student, so a row with one is somebody's note."""
    return layout is OWN_TABLE or sum(1 for cell in row.cells if cell.strip()) > 1


def _submission(row: GridRow, layout: TableLayout, columns: Columns, exam: Exam) -> Submission:
    student, status = columns.student(row), columns.cell("status", row)
    moment = columns.cell("attempt", row) or columns.cell("moment", row)
    is_finished = bool(re.fullmatch(layout.finished, simplified(status)) if columns.of("status") else moment)
    if columns.of("text"):
        lines = _lines(columns.cell("text", row), layout)
        found = from_text(student, row.place, lines)
        is_handed_in = any(lines)  # without it there may still be a file, which the table does not have
    else:
        answers = _answers(row, layout, columns, exam)
        found = Submission(student, row.place, answers)
        is_handed_in = is_finished or not all(is_unanswered(source.text) for _, source in answers)
    answering = [*columns.answers, *((0, column) for column in columns.of("text"))]
    cells = {number: row.cells[column] for number, column in answering}
    is_stripped = not any(map(is_html, cells.values()))
    return found._replace(
        moodle_table=layout.moodle_table if is_stripped else "",
        cut=[number for number, cell in cells.items() if moodle_text.is_cut(cell, layout.moodle_table)],
        version=columns.cell("version", row) or found.version,
        error=row.error or found.error,
        is_handed_in=is_handed_in or row.error is not None,
        unfinished="" if is_finished else state_in(status),
        moment=moment,
    )


def _lines(cell: str, layout: TableLayout) -> list[str]:
    if layout.moodle_table and not is_html(cell):
        return moodle_text.lines_in(cell, layout.moodle_table)
    return lines_of_a_cell(cell)


def _answers(row: GridRow, layout: TableLayout, columns: Columns, exam: Exam) -> list[tuple[int, Source]]:
    """Moodle may draw each student's questions in another order, which their wordings then show."""
    numbers = [number for number, _ in columns.answers]
    if len(wordings := columns.of("wording")) == len(numbers):
        places = quoted([row.text(column) for column in wordings], exam)
        if set(places) == {numbers[place] for place in places.values()}:  # they only change places
            for number, place in places.items():
                numbers[place] = number
    cells = (row.text(column).replace(layout.comma, ",") for _, column in columns.answers)
    texts = ("\n".join(_lines(cell, layout)) for cell in cells)
    return [(number, row.place._replace(text=text)) for number, text in zip(numbers, texts, strict=True)]


def account(table: ClassTable, exam: Exam, voice: Voice) -> Iterator[str]:
    """Its layout, and what each column was taken for."""

    def named(columns: Iterable[int]) -> str:
        headings = ((column, " ".join(table.grid.header[column].split())) for column in columns)
        return ", ".join(f"{column_name(column)} «{harmless(text[:_HEADING])}»" for column, text in headings)

    layout = voice.text(f"classroom.layout_{table.layout.name}")
    yield voice.text("classroom.read_as", layout=layout, count=len(table.submissions))
    for use in _TOLD:
        if columns := table.columns.of(use):
            yield f"    {voice.text(f'classroom.use_{use}')}: {named(columns)}"
    for number in range(1, len(exam.questions) + 1) if table.columns.answers else ():
        columns = [column for own, column in table.columns.answers if own == number]
        said = named(columns) or voice.text("classroom.no_column")
        yield f"    {voice.text('classroom.use_answer', number=number)}: {said}"
    if any(submission.moodle_table for submission in table.submissions):
        yield f"    {voice.text('classroom.struck_out')}"
