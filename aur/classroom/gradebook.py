"""Moodle's grading worksheet, filled in. It keeps only the rows that change, since an upload rewrites each comment."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import ROUND_HALF_UP, Decimal

from aur.base.errors import InputError
from aur.classroom import moodle_comments
from aur.classroom.answers import Submission
from aur.classroom.exports.columns import Columns, own_columns
from aur.classroom.exports.grids import Grid, GridRow
from aur.classroom.exports.layouts import DRAFT, MOODLE_WORKSHEET, WORKSHEET_COLUMNS, state_in
from aur.classroom.marks import HUNDREDTH, MarkedPaper, Remark
from aur.classroom.marks_table import cell_text, one_line
from aur.classroom.moodle_comments import NUMBER, Comment
from aur.classroom.students import Roster, Student, words_of
from aur.explain.voice import Voice
from aur.syntax.answers.headers import simplified
from aur.syntax.sources import Source


class Worksheet:
    def __init__(self, grids: Iterable[Grid], voice: Voice) -> None:
        grid = next((each for each in grids if MOODLE_WORKSHEET.fits([*map(simplified, each.header)])), None)
        if grid is None:
            raise InputError("classroom.not_a_worksheet")
        self._grid, self._rows, self._voice = grid, grid.rows(), voice
        self._columns = {
            name: column
            for column, heading in enumerate(grid.header)
            for name, pattern in WORKSHEET_COLUMNS.items()
            if re.fullmatch(pattern, simplified(heading))
        }
        if "maximum" not in self._columns:
            raise InputError("classroom.no_maximum")
        for row in self._rows:
            row.expect_readable(voice.settings.lang)
            if not self._number(row, "maximum"):
                raise InputError("classroom.in_row", line=row.place.line, problem=voice.text("classroom.no_maximum"))
        self._about_students = Columns(own_columns(grid, MOODLE_WORKSHEET), {})
        self._roster = Roster(map(self._about_students.student, self._rows))
        self._changed: dict[int, list[str]] = {}
        """The new cells of each row that changes, by its place."""
        self.remarks: list[Remark] = []

    # What it knows of the students

    def with_its_status(self, submission: Submission) -> Submission:
        """A zip of submissions has the drafts too, and only the worksheet tells which they are."""
        place = self._place_of(submission.student)
        status = "" if place is None else self._about_students.cell("status", self._rows[place])
        if submission.is_handed_in and re.match(DRAFT, simplified(status)):
            return submission._replace(unfinished=state_in(status))
        return submission

    def participants(self, papers: Sequence[MarkedPaper]) -> list[str]:
        """Moodle's number for the student of each paper; "" where it is not clear whose it is."""
        places = [self._place_of(paper.student) for paper in papers]
        claims, students = Counter(places), self._roster.students
        return ["" if place is None or claims[place] > 1 else students[place].participant for place in places]

    def _place_of(self, student: Student) -> int | None:
        places = self._roster.find(student)
        return places[0] if len(places) == 1 and _names_agree(student, self._roster.students[places[0]]) else None

    # Filling it in

    def fill(self, papers: Sequence[MarkedPaper]) -> None:
        """A mark that is not final, or that may be someone else's, is left out and reported."""
        up_to_date = 0
        scored = [each for each in papers if each.counts and each.score is not None]
        for place, paper in self._matched(scored):
            row = self._rows[place]
            grade, comment = self._grade(row, paper), moodle_comments.read_comment(self._text(row, "comments"))
            if status := paper.submission.unfinished:
                self._remark(row.place, "left_unsent", paper.student, is_error=False, status=status[:60])
            elif paper.pending:
                self._remark(row.place, "left_pending", paper.student)
            elif simplified(self._text(row, "can_change")) == "no":
                self._remark(row.place, "grade_locked", paper.student)
            elif self._was_changed_in_moodle(row, comment) and self._number(row, "grade") != grade:
                old, new = self._text(row, "grade"), cell_text(grade, self._voice)
                self._remark(row.place, "changed_in_moodle", paper.student, is_error=False, old=old, new=new)
            elif cells := self._filled(row, paper, grade, comment):
                self._changed[place] = cells
            else:
                up_to_date += 1
        summary = list(self._summary(papers[0].exam.out_of, up_to_date))
        if scored and all(each.student.participant and self._place_of(each.student) is None for each in scored):
            summary.append(self._voice.text("classroom.other_assignment"))
        self.remarks += [Remark(self._grid.place, text, is_error=False) for text in summary]

    def as_csv(self) -> str:
        """In UTF-8 and with commas, which is what Moodle's form for uploading it expects."""
        stream = io.StringIO()
        csv.writer(stream, lineterminator="\n").writerows([self._grid.header, *self._changed.values()])
        return "\ufeff" + stream.getvalue()

    def _remark(self, place: Source, key: str, student: Student, is_error: bool = True, **values: object) -> None:
        text = self._voice.text(f"classroom.{key}", student=one_line(student.told_apart), **values)
        self.remarks.append(Remark(place, text, is_error))

    def _text(self, row: GridRow, name: str) -> str:
        return row.text(self._columns[name]) if name in self._columns else ""

    def _number(self, row: GridRow, name: str) -> Decimal | None:
        text = self._text(row, name)
        return Decimal(text.replace(",", ".")) if re.fullmatch(NUMBER, text) else None

    def _matched(self, papers: Sequence[MarkedPaper]) -> Iterator[tuple[int, MarkedPaper]]:
        """Each paper with its row, where it has only one and no other paper claims it."""
        roster = self._roster
        claims: defaultdict[int, list[MarkedPaper]] = defaultdict(list)
        for paper in papers:
            if (place := self._place_of(paper.student)) is not None:
                claims[place].append(paper)
            elif len(places := roster.find(paper.student)) == 1:
                name = one_line(roster.students[places[0]].name)
                self._remark(paper.submission.place, "other_name", paper.student, name=name)
            else:
                self._remark(paper.submission.place, "several_rows" if places else "not_in_worksheet", paper.student)
        for place, claiming in sorted(claims.items()):
            if len(claiming) == 1:
                yield place, claiming[0]
            else:
                self._remark(self._rows[place].place, "several_papers", roster.students[place])

    def _grade(self, row: GridRow, paper: MarkedPaper) -> Decimal:
        maximum = self._number(row, "maximum")
        assert paper.score is not None and maximum
        return (paper.score * maximum / (paper.exam.out_of or 1)).quantize(HUNDREDTH, ROUND_HALF_UP)

    def _was_changed_in_moodle(self, row: GridRow, comment: Comment) -> bool:
        """Whether its grade is no longer the one that aur's comment in it gives."""
        grade, share = self._number(row, "grade"), comment.share()
        if grade is None or share is None:
            return False
        return abs(grade - share * (self._number(row, "maximum") or 0)) >= HUNDREDTH

    def _filled(self, row: GridRow, paper: MarkedPaper, grade: Decimal, comment: Comment) -> list[str] | None:
        """The row's new cells. None if Moodle has that grade and that comment already."""
        before, cells, lines = self._number(row, "grade"), list(row.cells), []
        if "comments" in self._columns:
            lines = moodle_comments.lines_for(paper, self._voice)
            cells[self._columns["comments"]] = comment.with_own(lines)
        if before == grade and comment.says(lines):
            return None
        # Moodle reads the decimals as it wrote them.
        text = str(grade).replace(".", ",") if "," in self._text(row, "maximum") else str(grade)
        cells[self._columns["grade"]] = text
        if before is not None and before != grade:
            old = self._text(row, "grade")
            self._remark(row.place, "grade_replaced", paper.student, is_error=False, old=old, new=text)
        if comment.loses_formatting:
            self._remark(row.place, "comment_is_plain", paper.student, is_error=False)
        return cells

    def _summary(self, out_of: Decimal, up_to_date: int) -> Iterator[str]:
        voice, rows = self._voice, self._rows
        key = "classroom.filled" if self._changed else "classroom.nothing_to_upload"
        yield voice.text(key, filled=len(self._changed), count=len(rows))
        if up_to_date:
            yield voice.text("classroom.up_to_date", count=up_to_date)
        if rows and (maximum := self._number(rows[0], "maximum")) and maximum != out_of:
            yield voice.text("classroom.scaled", out_of=cell_text(out_of, voice), most=cell_text(maximum, voice))
        if "comments" not in self._columns:
            yield voice.text("classroom.no_comments")
        if any(self._text(rows[place], "modified") not in ("", "-") for place in self._changed):
            yield voice.text("classroom.second_upload")
        elif self._changed:
            yield voice.text("classroom.maybe_second_upload")


def _names_agree(own: Student, listed: Student) -> bool:
    """In a group assignment, the number in a file's name is the group's, and may be some participant's too."""
    if not own.participant:
        return True
    letters = "".join(words_of(own.name))  # a file's name has lost its apostrophes
    return all(word in letters for word in words_of(listed.name)) or own.is_anonymous or listed.is_anonymous
