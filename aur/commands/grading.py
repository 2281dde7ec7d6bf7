"""The commands that judge an answer: `comprobar` a result, and `revisar` the lines that lead to one."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from aur.base import limits
from aur.base.errors import InputError
from aur.commands import running, textbook
from aur.commands.dispatch import inner, understand
from aur.commands.interpreter import questioned
from aur.commands.journal import Entry
from aur.commands.posing import asked_in, exercise_of, is_from_the_texts
from aur.commands.registry import ANY, Call, Command, register, reports
from aur.commands.request import Posed, Request
from aur.commands.state import WATCHING, State
from aur.events import Ask, Events, Giving, Key, Offer
from aur.explain.lines import Report
from aur.explain.notes import notes_on_terms
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax import replies
from aur.syntax.answers.working import MOST_CHARACTERS
from aur.syntax.names import is_numbered_blank
from aur.syntax.notation import bindings_text, factors, is_substitution
from aur.syntax.operators import is_bare
from aur.syntax.sources import Source
from aur.syntax.statements import as_problem, problem_text
from aur.terms import variables
from aur.tutor.assess import Right, Unread, Wrong, assess_text
from aur.tutor.exercise import Exercise
from aur.tutor.kinds.unifying.exercise import Unifying
from aur.tutor.reports import check_report, review_report, verdict_names
from aur.tutor.review import Review, Verdict, review

_MOST_COMMAS = 8
"""How many arguments an answer in words may take."""


class Setup(NamedTuple):
    """An exercise, and the voices that its answer may be in."""

    exercise: Exercise[Any]
    voices: list[Voice]
    place: Source | None = None
    """Where a loaded sheet has it, if it was named by its number."""


def _setup(asked: Posed | Call, call: Call) -> Setup:
    """One of the texts' is in its text's variables and notation. The student's notation serves if it does better."""
    if not (isinstance(asked, Call) and is_from_the_texts(asked)):
        exercise = exercise_of(asked)
        return Setup(exercise, [Voice(exercise.settings(call.settings), call.voice.room)])
    row, *others = textbook.select(asked)
    if others:
        raise call.misuse()
    settings = row.settings(call.settings)
    exercise = exercise_of(understand(Request(row.source.text, settings)))
    notations = dict.fromkeys((settings.notation, call.settings.notation))
    voices = [Voice(exercise.settings(settings)._replace(notation=each), call.voice.room) for each in notations]
    return Setup(exercise, voices, row.place_in_a_sheet)


def _misfit(verdict: Verdict) -> int:
    """The lower, the better the notation suits the answer."""
    if isinstance(verdict, Wrong):
        return 2 if verdict_names(verdict)[0] in ("not_substitution", "other_notation") else 1
    return 0 if isinstance(verdict, Right) else 3


@reports("comprobar", "check", "tutor", 2, ANY, "comprueba", grades=True, takes="exercise and answer")
def check(call: Call) -> Report:
    if asked := inner(call):
        report, _ = _checked(_setup(asked, call), call, 1)
        return report._replace(terms=()) if is_from_the_texts(asked) else report
    problem, count = _problem_before_the_answer(call)
    report, verdict = _checked(Setup(Unifying(problem, "auto"), [call.voice]), call, count)

    def statement() -> str:
        answer = "no"
        if verdict.value is not None:
            answer = bindings_text(verdict.value.pairs, call.settings.notation, call.settings.variables)
        return call.statement(problem_text(problem), answer)

    return report._replace(statement=statement, given=problem, notes=_notes(problem, report, call.voice))


def setup_and_answer(call: Call) -> tuple[Setup, str]:
    """Those of a `comprobar` or a `revisar`."""
    if call.command.english == "review":
        return _to_review(call), call.request.working
    if asked := inner(call):
        return _setup(asked, call), call.source(1).text
    problem, count = _problem_before_the_answer(call)
    return Setup(Unifying(problem, "auto"), [call.voice]), call.source(count).text


def _checked(setup: Setup, call: Call, first: int) -> tuple[Report, Right[Any] | Wrong[Any]]:
    """The answer is the arguments from the `first` on."""
    answer, exercise = call.source(first), setup.exercise
    verdicts = [
        (assess_text(exercise.rubric(voice), answer.text, exercise.names(voice))[1], voice) for voice in setup.voices
    ]
    verdict, voice = min(verdicts, key=lambda each: _misfit(each[0]))
    if isinstance(verdict, Unread):
        error = verdict.error
        raise InputError(error.key, answer.tokens[0].start if error.points and answer.tokens else None, **error.values)
    return check_report(exercise, verdict, answer.text, voice), verdict


def _problem_before_the_answer(call: Call) -> tuple[Problem, int]:
    """The problem and how many arguments it takes: all but the last, unless the answer has commas of its own."""
    count, last = len(call.args) - 1, call.args[-1]
    is_a_binding = is_bare(last, "/", "=", "->", ":=", "<-") and not is_substitution(factors(last)[0])
    if is_a_binding and count > 1 and is_bare(call.args[-2], "="):
        raise InputError("tutor.needs_braces")
    errors = []
    for taken in range(count, max(0, count - _MOST_COMMAS), -1):
        try:
            problem = call.problem(call.args[:taken])
        except InputError as error:
            errors.append(error)
            continue
        if any(map(is_numbered_blank, variables(*problem.terms))):  # so that the answer's `_1` names the first `_`
            alone = call.alone(taken)
            problem = as_problem(alone.terms, alone, call.settings.algorithm)
        return problem, taken
    raise errors[0]


def _notes(problem: Problem, report: Report, voice: Voice) -> list[str]:
    if problem.width > limits.HAND_TYPED:
        return []
    notes = list(notes_on_terms(problem.terms, voice))
    if report.verdict in ("not_unifier", "not_composed") and any(map(is_numbered_blank, variables(*problem.terms))):
        notes.append(voice.text("grading.anonymous"))
    return notes


def _to_review(call: Call) -> Setup:
    if asked := asked_in(call):
        return _setup(asked, call)
    return Setup(Unifying(call.problem(), "auto"), [call.voice])


def review_of(call: Call) -> tuple[Exercise[Any], Review, Voice]:
    """That of a `revisar`, in the voice that suits the working best."""
    exercise, voices, _ = _to_review(call)
    reviews = [(review(exercise, call.request.working, voice), voice) for voice in voices]
    return exercise, *min(reviews, key=lambda each: _misfit(each[0].verdict))


def _review(call: Call) -> Report:
    exercise, found, voice = review_of(call)
    report = review_report(exercise, found, voice)
    return report if voice.convention == call.settings.variables else report._replace(terms=())


def _take_the_working(call: Call, state: State) -> Events:
    """Lines that are already there belong to it even if the exercise cannot be read."""
    lines, has_ended = _lines_ahead(state)
    exercise, (voice, *_), _ = _to_review(call)
    if not has_ended and not state.files:
        if state.presence >= WATCHING:
            numbered = (
                exercise.stated(voice) if exercise.subject in ("clauses", "formulas") else []
            )  # for the student to cite
            yield state.show(*numbered, voice.line("review.go_on" if lines else "review.start", 0, "aside"))
        lines += yield from _lines_asked_for(len(lines), state)
    request = call.request._replace(working="\n".join(lines)[: MOST_CHARACTERS + 1])
    yield from running.present(Entry(request), questioned(replace(call, request=request)), state)


def _lines_ahead(state: State) -> tuple[list[str], bool]:
    """Those of the file, the pipe or the paste, and whether `fin.` has ended them."""
    lines: list[str] = []
    while (line := state.script.next_line()) is not None:
        if replies.means(line, "end_of_working"):
            return lines, True
        lines.append(line)
    return lines, False


def ask_for_line(number: int, voice: Voice) -> Ask:
    """Of a working."""
    end = voice.text("review.end")
    return Ask(f"{number:>2}> ", offer=Offer([Key(end, end)]), has_orders=False)


def _lines_asked_for(before: int, state: State) -> Giving[list[str]]:
    """An empty line ends them only if a person types it."""
    lines: list[str] = []
    while True:
        line = yield ask_for_line(before + len(lines) + 1, state.voice)
        if line is None or replies.means(line, "end_of_working"):
            return lines
        pasted, has_ended = _lines_ahead(state)
        if state.presence >= WATCHING and not pasted:
            if replies.is_blank(line):
                return lines
            if replies.means(line, "help"):
                yield state.show(state.voice.line("review.start", 0, "aside"))
                continue
            if replies.means(line, "hint"):
                yield state.show(state.voice.line("review.no_hints", 0, "aside"))
                continue
        lines += [line, *pasted]
        if has_ended:
            return lines
        if pasted and state.presence >= WATCHING:
            yield state.show(state.voice.line("review.go_on", 0, "aside"))


register(
    Command(
        "revisar",
        "review",
        "tutor",
        (1, ANY),
        report=_review,
        act=_take_the_working,
        aliases=("revisa",),
        grades=True,
        takes="exercise",
    )
)
