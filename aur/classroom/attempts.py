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
    """The latest of those that were sent or, if none was, of those that have answers. Another sheet's comes last."""
    scored = [place for place, paper in enumerate(attempts) if paper.score is not None]
    scored = [place for place in scored if not attempts[place].submission.is_of_another_sheet] or scored
    sent = [place for place in scored if not attempts[place].submission.unfinished]
    places = sent or scored or range(len(attempts))
    return places[latest([attempts[place].submission.moment for place in places])]


def _superseded(paper: MarkedPaper, last: MarkedPaper, voice: Voice) -> MarkedPaper:
    """It is an error if only their name says that they are one student, or if their names deny it."""
    place, other = paper.submission.place, last.submission.place.file_and_line
    if paper.student.is_named_unlike(last.student):  # both count, so the gradebook takes neither
        text = voice.text("classroom.borrowed_identity", student=last.student.name, place=other)
        return paper._replace(remarks=[Remark(place, text), *paper.remarks])
    is_sure = any(each.email or each.shown_id for each in (paper.student, last.student))
    if is_sure:
        text = voice.text("classroom.other_attempt", place=other)
    elif any(cover.student for cover in paper.submission.covers):
        text = voice.text("classroom.repeated_name_inside", place=other)
    else:
        text = voice.text("classroom.repeated_student", place=other)
    remarks = [Remark(place, text, is_error=not is_sure)]
    if paper.total is not None or any(mark.is_amended and not mark.is_copied for mark in paper.marks):
        remarks.append(Remark(place, voice.text("classroom.amended_in_vain"), is_error=False))
    if paper.submission.is_handed_in:  # or they would say that the student has no score
        remarks += paper.remarks
    return paper._replace(counts=False, remarks=remarks)
