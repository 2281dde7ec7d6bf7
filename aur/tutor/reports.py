"""A verdict with its evidence, for `comprobar`, `revisar` and a student's feedback."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from aur.explain.lines import Block, Frame, Line, Report, Span
from aur.explain.tally import verdict_line
from aur.explain.voice import Voice
from aur.tutor.assess import Right, Unread, Wrong
from aur.tutor.exercise import Exercise
from aur.tutor.review import Review, ReviewedLine, Verdict

_WIDEST_ANSWER = 2000


def verdict_names(verdict: Verdict) -> list[str]:
    """Its name, and then those of the other mistakes in it."""
    if isinstance(verdict, Wrong):
        return verdict.mistake.verdict_names
    return ["correct" if isinstance(verdict, Right) else "unread"]


def check_report(exercise: Exercise[Any], verdict: Right[Any] | Wrong[Any], text: str, voice: Voice) -> Report:
    """On a result alone."""

    def frames() -> list[Frame]:
        evidence = _evidence(exercise, verdict, voice) if voice.settings.detail else []
        return [Frame([*exercise.stated(voice), _given(text, voice), *evidence, _ending(verdict, voice)])]

    return Report(
        frames, lambda: _data(exercise, verdict, voice), verdict=verdict_names(verdict)[0], terms=exercise.terms
    )


def review_report(exercise: Exercise[Any], review: Review, voice: Voice) -> Report:
    """On a result and the lines that lead to it."""

    def frames() -> list[Frame]:
        return [Frame([*exercise.stated(voice), Line(()), *reviewed(exercise, review, voice)])]

    def data() -> dict[str, Any]:
        return _data(exercise, review.verdict, voice) | lines_data(review)

    return Report(frames, data, verdict=verdict_names(review.verdict)[0], terms=exercise.terms)


def reviewed(exercise: Exercise[Any], review: Review, voice: Voice) -> list[Block]:
    """Each line with its status, and each mistake under its line. A lone result is shown as `comprobar` shows it."""
    verdict, first = review.verdict, review.first_mistake
    if len(review.lines) == 1 and not (isinstance(verdict, Right) and first):
        blocks: list[Block] = [_given(review.lines[0].text, voice), *_evidence(exercise, verdict, voice)]
        return [*blocks, _ending(verdict, voice)]
    return [*checked_lines(review, voice), Line(()), *conclusions(exercise, review, voice)]


def conclusions(exercise: Exercise[Any], review: Review, voice: Voice) -> list[Block]:
    """What is said after the lines."""
    verdict, first, blocks = review.verdict, review.first_mistake, list[Block]()
    if first:
        blocks.append(voice.line("review.first_mistake", number=first.number))
    if any(line.status == "follows" for line in review.lines):
        blocks.append(voice.line("review.follows", 0, "aside"))
    if any(line.status == "unread" and not line.error for line in review.lines):
        blocks.append(voice.line("review.unchecked", 0, "aside"))
    if isinstance(verdict, Wrong):
        blocks.append(voice.line("grading.expected", answer=exercise.shown(voice)))
    elif isinstance(verdict, Right) and first:
        blocks.append(voice.line("review.right_anyway"))
    elif isinstance(verdict, Unread):
        blocks += _evidence(exercise, verdict, voice)
    return [*blocks, _ending(verdict, voice)]


def checked_lines(review: Review, voice: Voice) -> list[Block]:
    blocks: list[Block] = []
    for line, remarks in with_remarks(review, voice):
        blocks += [_numbered(line, len(str(review.lines[-1].number)), voice), *remarks]
    return blocks


def with_remarks(review: Review, voice: Voice) -> Iterator[tuple[ReviewedLine, list[Line]]]:
    """What holds for several lines in a row is said after the last of them."""
    for line, following in zip(review.lines, [*review.lines[1:], None], strict=False):
        is_said_later = following is not None and (following.mistake, following.error) == (line.mistake, line.error)
        yield line, [] if is_said_later else _remarks(line, voice)


def lines_data(review: Review) -> dict[str, Any]:
    def fields(line: ReviewedLine) -> dict[str, Any]:
        found: dict[str, Any] = {"n": line.number, "status": line.status}
        return found | {"mistakes": line.mistake.verdict_names} if line.mistake else found

    first = review.first_mistake
    return {"lines": [*map(fields, review.lines)], "first_mistake": first.number if first else None}


def _given(text: str, voice: Voice) -> Line:
    return voice.line("grading.answer", answer=voice.formula(" ".join(text[:_WIDEST_ANSWER].split())))


def _evidence(exercise: Exercise[Any], verdict: Verdict, voice: Voice) -> list[Line]:
    """Why the verdict is what it is and, after a wrong answer, a right one."""
    if isinstance(verdict, Unread):
        return [voice.line("review.why_unread", problem=voice.formula(verdict.error.message(voice.settings.lang)))]
    if isinstance(verdict, Right):
        return exercise.confirmation(verdict.value, voice)
    mistakes = (verdict.mistake, *verdict.mistake.also)
    lines = [line for each in mistakes for line in (*each.lines, *each.solution)]
    return [*lines, voice.line("grading.expected", answer=exercise.shown(voice))]


def _ending(verdict: Verdict, voice: Voice) -> Line:
    if isinstance(verdict, Unread):
        return voice.line("review.unread", 0, "heading")
    return verdict_line(verdict_names(verdict) if isinstance(verdict, Wrong) else [], voice)


def _numbered(line: ReviewedLine, digits: int, voice: Voice) -> Line:
    status = "prose" if line.status == "unread" and not line.error else line.status
    width = max(len(voice.text(f"review.line_{name}")) for name in ("right", "wrong", "follows", "unread"))
    mark = f"{line.number:>{digits}} {voice.text(f'review.line_{status}'):<{width}} "
    spans = (Span(mark, "label"), *voice.formula(line.text[:_WIDEST_ANSWER]))
    if status == "wrong":
        return Line(spans, 0, "failure")
    return Line(spans, 0, "aside" if status == "prose" else "text")


def _remarks(line: ReviewedLine, voice: Voice) -> list[Line]:
    if line.error:
        return [Line(voice.formula(line.error.message(voice.settings.lang)), 2, "aside")]
    remarks = []
    for each in (line.mistake, *line.mistake.also) if line.mistake else ():
        if each.kind != "other":
            remarks.append(voice.line("review.named", 2, name=voice.text(f"mistakes.name_{each.kind}")))
        remarks += [told._replace(indent=told.indent + 2) for told in each.lines]
    return remarks


def _data(exercise: Exercise[Any], verdict: Verdict, voice: Voice) -> dict[str, Any]:
    names = verdict_names(verdict)
    if isinstance(verdict, Unread):
        evidence = {"message": verdict.error.message(voice.settings.lang)}
    else:
        evidence = exercise.evidence(verdict.value, voice)
    return {
        "status": "ok",
        "result": names[0],
        "mistakes": names if isinstance(verdict, Wrong) else [],
        "evidence": evidence,
    }
