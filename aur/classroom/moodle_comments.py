"""The feedback comments of Moodle's grading worksheet: aur's own, and what the teacher wrote beside them.

Moodle keeps a comment as HTML, but takes the tags out of a worksheet that is downloaded, and leaves three spaces where
a paragraph ended. An upload replaces the whole comment.
"""

from __future__ import annotations

import re
from decimal import Decimal
from html import escape
from typing import NamedTuple

from aur.base.settings import LANGUAGES
from aur.classroom.feedback import evidence, got_text, score_text
from aur.classroom.marks import MarkedPaper
from aur.explain.voice import Voice
from aur.formats.text import plain
from aur.messages import say
from aur.syntax.answers.online_text import is_html
from aur.syntax.sources import lines_of

_NEW_LINE = "&nbsp;<br>   "
"""The spaces are what is left of it in a download. The first one outlasts Moodle's editor too."""
NUMBER = r"[0-9]{1,9}(?:[.,][0-9]{1,9})?"
"""A grade or a score, with either sign before its decimals."""


class Comment(NamedTuple):
    teachers: str
    own: str
    """What aur wrote in an earlier upload."""

    @property
    def loses_formatting(self) -> bool:
        """Whether uploading it again would leave the teacher's part as plain text."""
        return bool(self.teachers) and not is_html(self.teachers)

    def says(self, lines: list[str]) -> bool:
        """Whether aur's part has these lines already, however they are spaced."""
        return _unspaced(self.own) in (_unspaced("".join(lines)), _unspaced(_as_html(lines)))

    def share(self) -> Decimal | None:
        """Of the points, in the score that aur's part gives."""
        for lang in LANGUAGES:
            pattern = re.escape(say(lang, "classroom.score", score="SCORE", out_of="MOST"))
            if found := re.search(re.sub("SCORE|MOST", f"({NUMBER})", pattern), self.own):
                score, out_of = (Decimal(number.replace(",", ".")) for number in found.groups())
                return score / (out_of or 1)
        return None

    def with_own(self, lines: list[str]) -> str:
        if not self.loses_formatting:
            return self.teachers + _as_html(lines)
        paragraphs = (f"<p>{escape(each, quote=False)}</p>" for each in re.split(r"\s{3,}", self.teachers))
        return "".join(paragraphs) + _as_html(lines)


def read_comment(cell: str) -> Comment:
    own = []
    for lang in LANGUAGES:
        start, end = (re.escape(say(lang, f"classroom.comment_{name}")) for name in ("start", "end"))
        pattern = re.compile(rf"(?s)(?:<p[^<>]*>)?(?:<span[^<>]*>)?{start}.*?{end}(?:</span>)?(?:</p>)?")
        own += pattern.findall(cell)
        cell = pattern.sub("   ", cell)
    return Comment(cell.strip(), " ".join(own))


def lines_for(paper: MarkedPaper, voice: Voice) -> list[str]:
    """An answer that has all its points needs no more than its heading."""
    lines = [voice.text("classroom.comment_start"), score_text(paper, voice)]
    if paper.total is not None:
        lines.append(voice.text("classroom.teachers_total"))
    for number, (mark, question) in enumerate(zip(paper.marks, paper.exam.questions, strict=True), 1):
        lines += ["", got_text(number, mark, question, voice)]
        if paper.has_version and mark.points(question) not in (None, question.item.points):
            lines += [line.strip() for line in lines_of(plain(evidence(mark, question, voice), True)) if line.strip()]
    return [*lines, "", voice.text("classroom.comment_end")]


def _unspaced(text: str) -> str:
    return "".join(text.split())


def _as_html(lines: list[str]) -> str:
    """Outside `nolink`, Moodle would show the `(y)` of `g(y)` as an emoticon."""
    return f'<p><span class="nolink">{_NEW_LINE.join(escape(line, quote=False) for line in lines)}</span></p>'
