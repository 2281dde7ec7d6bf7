"""Moodle's grading worksheet, filled in. Only its grades and its comments change."""

from __future__ import annotations

import csv
import io
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import ROUND_HALF_UP, Decimal
from html import escape

from aur.base.errors import InputError
from aur.base.settings import LANGUAGES
from aur.classroom.exports.columns import Columns, own_columns
from aur.classroom.exports.grids import Grid, GridRow
from aur.classroom.exports.layouts import MOODLE_WORKSHEET, WORKSHEET_COLUMNS
from aur.classroom.feedback import evidence, got_text, score_text
from aur.classroom.marks import HUNDREDTH, MarkedPaper, Remark
from aur.classroom.marks_table import cell_text, one_line
from aur.classroom.students import Roster, Student, words_of
from aur.explain.voice import Voice
from aur.formats.text import plain
from aur.messages import say
from aur.syntax.answers.headers import simplified
from aur.syntax.sources import Source, lines_of

_NUMBER = re.compile(r"[0-9]{1,9}(?:[.,][0-9]{1,9})?")


class Worksheet:
    def __init__(self, grids: Iterable[Grid], voice: Voice) -> None:
        grid = next((each for each in grids if MOODLE_WORKSHEET.fits([*map(simplified, each.header)])), None)
        if grid is None:
            raise InputError("classroom.not_a_worksheet")
        self._grid, self._voice = grid, voice
        self._columns = {
            name: column
            for column, heading in enumerate(grid.header)
            for name, pattern in WORKSHEET_COLUMNS.items()
            if re.fullmatch(pattern, simplified(heading))
        }
        if "maximum" not in self._columns:
            raise InputError("classroom.no_maximum")
        for row in grid.rows():
            row.expect_readable(voice.settings.lang)
            if not self._number(row, "maximum"):
                raise InputError("classroom.in_row", line=row.place.line, problem=voice.text("classroom.no_maximum"))
        self._rows = [list(row.cells) for row in grid.rows()]
        self.remarks: list[Remark] = []

    def fill(self, papers: Sequence[MarkedPaper]) -> None:
        """A mark that is not final, or that may be someone else's, is left out and reported."""
        filled = 0
        for place, paper in self._matched([each for each in papers if each.counts and each.score is not None]):
            row = self._grid.rows()[place]
            if paper.pending:
                self._remark(row.place, "left_pending", paper.student)
            elif "can_change" in self._columns and simplified(row.text(self._columns["can_change"])) == "no":
                self._remark(row.place, "grade_locked", paper.student)
            else:
                self._fill_row(self._rows[place], row, paper)
                filled += 1
        self._sum_up(papers[0].exam.out_of, filled)

    def as_csv(self) -> str:
        """In UTF-8 and with commas, which is what Moodle's form for uploading it expects."""
        stream = io.StringIO()
        csv.writer(stream, lineterminator="\n").writerows([self._grid.header, *self._rows])
        return "\ufeff" + stream.getvalue()

    def _remark(self, place: Source, key: str, student: Student, is_error: bool = True, **values: object) -> None:
        text = self._voice.text(f"classroom.{key}", student=one_line(student.told_apart), **values)
        self.remarks.append(Remark(place, text, is_error))

    def _number(self, row: GridRow, name: str) -> Decimal | None:
        text = row.text(self._columns[name])
        return Decimal(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None

    def _matched(self, papers: Sequence[MarkedPaper]) -> Iterator[tuple[int, MarkedPaper]]:
        """Each paper with its row, where it has only one and no other paper claims it."""
        columns = Columns(own_columns(self._grid, MOODLE_WORKSHEET), {})
        roster = Roster(map(columns.student, self._grid.rows()))
        claims: defaultdict[int, list[MarkedPaper]] = defaultdict(list)
        for paper in papers:
            places = roster.find(paper.student)
            if len(places) != 1:
                self._remark(paper.submission.place, "several_rows" if places else "not_in_worksheet", paper.student)
            elif not _names_agree(paper.student, listed := roster.students[places[0]]):
                self._remark(paper.submission.place, "other_name", paper.student, name=one_line(listed.name))
            else:
                claims[places[0]].append(paper)
        for place, claiming in sorted(claims.items()):
            if len(claiming) == 1:
                yield place, claiming[0]
            else:
                self._remark(self._grid.rows()[place].place, "several_papers", roster.students[place])

    def _fill_row(self, cells: list[str], row: GridRow, paper: MarkedPaper) -> None:
        maximum, before = self._number(row, "maximum"), self._number(row, "grade")
        assert paper.score is not None and maximum
        grade = (paper.score * maximum / (paper.exam.out_of or 1)).quantize(HUNDREDTH, ROUND_HALF_UP)
        # Moodle reads the decimals as it wrote them.
        text = str(grade).replace(".", ",") if "," in row.text(self._columns["maximum"]) else str(grade)
        if before is not None and before != grade:
            old = row.text(self._columns["grade"])
            self._remark(row.place, "grade_replaced", paper.student, is_error=False, old=old, new=text)
        cells[self._columns["grade"]] = text
        if (column := self._columns.get("comments")) is not None:
            cells[column] = _without_own_comment(cells[column]) + _comment(paper, self._voice)

    def _sum_up(self, out_of: Decimal, filled: int) -> None:
        voice, rows = self._voice, self._grid.rows()
        said = [voice.text("classroom.filled", filled=filled, count=len(rows))]
        if rows and (maximum := self._number(rows[0], "maximum")) and maximum != out_of:
            said.append(voice.text("classroom.scaled", out_of=cell_text(out_of, voice), most=cell_text(maximum, voice)))
        if "comments" not in self._columns:
            said.append(voice.text("classroom.no_comments"))
        self.remarks += [Remark(self._grid.place, text, is_error=False) for text in said]


def _names_agree(own: Student, listed: Student) -> bool:
    """In a group assignment, the number in a file's name is the group's, and may be some participant's too."""
    if not own.participant:
        return True
    letters = "".join(words_of(own.name))  # a file's name has lost its apostrophes
    return all(word in letters for word in words_of(listed.name)) or _is_anonymous(own) or _is_anonymous(listed)


def _is_anonymous(student: Student) -> bool:
    return re.fullmatch(r"participante? ?\d*", simplified(student.name)) is not None


def _comment(paper: MarkedPaper, voice: Voice) -> str:
    """In HTML, as Moodle keeps it. An answer that has all its points needs no more than its heading."""
    lines = [voice.text("classroom.comment_start"), score_text(paper, voice)]
    if paper.total is not None:
        lines.append(voice.text("classroom.teachers_total"))
    for number, (mark, question) in enumerate(zip(paper.marks, paper.exam.questions, strict=True), 1):
        lines += ["", got_text(number, mark, question, voice)]
        if paper.has_version and mark.points(question) not in (None, question.item.points):
            lines += [line.strip() for line in lines_of(plain(evidence(mark, question, voice), True)) if line.strip()]
    lines += ["", voice.text("classroom.comment_end")]
    return "<p>" + "<br>".join(escape(line, quote=False) for line in lines) + "</p>"


def _without_own_comment(comments: str) -> str:
    """What the teacher wrote in Moodle stays, and what aur wrote in an earlier upload goes."""
    for lang in LANGUAGES:
        start, end = (re.escape(say(lang, f"classroom.comment_{name}")) for name in ("start", "end"))
        comments = re.sub(rf"(?s)(?:<p[^<>]*>)?{start}.*?{end}(?:</p>)?", "", comments)
    return comments
