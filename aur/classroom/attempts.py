"""A student who appears more than once: every attempt is marked and shown, and one of them counts."""

from __future__ import annotations

from collections.abc import Sequence

from aur.classroom.marks import MarkedPaper, Remark
from aur.classroom.students import grouped
from aur.explain.voice import Voice
from aur.syntax.answers.moments import latest


def with_attempts(papers: Sequence[MarkedPaper], voice: Voice) -> list[MarkedPaper]:
    found = list(papers)
    for places in grouped([paper.student for paper in papers]):
        last = places[_last([papers[place] for place in places])]
        for place in places:
            if place != last:
                found[place] = _superseded(papers[place], papers[last], voice)
    return found


def _last(attempts: Sequence[MarkedPaper]) -> int:
    """The latest of those that were sent or, if none was, of those that have answers."""
    scored = [place for place, paper in enumerate(attempts) if paper.score is not None]
    sent = [place for place in scored if not attempts[place].submission.unfinished]
    places = sent or scored or range(len(attempts))
    return places[latest([attempts[place].submission.moment for place in places])]


def _superseded(paper: MarkedPaper, last: MarkedPaper, voice: Voice) -> MarkedPaper:
    """It is an error if only their name says that they are one student."""
    place = last.submission.place
    is_sure = any(each.email or each.shown_id for each in (paper.student, last.student))
    text = voice.text(
        "classroom.other_attempt" if is_sure else "classroom.repeated_student", place=f"{place.file}:{place.line}"
    )
    remark = Remark(paper.submission.place, text, is_error=not is_sure)
    return paper._replace(counts=False, remarks=[remark, *paper.remarks])
