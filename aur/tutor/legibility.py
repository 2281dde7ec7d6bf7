"""Whether an answer can be read, told with no word on whether it is right.

Marking knows the solution, and may use it to settle a doubt. Here only the exercise's names and the form of its
answer are known, so a right answer and a wrong one that are written alike get the same reply.
"""

from __future__ import annotations

from aur.base.errors import InputError
from aur.syntax.answers.claims import Saying
from aur.syntax.answers.names import Names
from aur.syntax.answers.working import MOST_CHARACTERS, Reply, Working
from aur.tutor.assess import AnswerForm, other_case
from aur.tutor.conclusions import conclusion, last_formula, refuse_hedges
from aur.tutor.substitution_results import substitution_result, unifier_or_no

_DOUBTS_OF_SUBSTANCE = ("review.unfinished", "review.as_multiequations")
"""Only the solution tells whether `σ1 = {X/a}` is a step or the result."""


def obstacle(text: str, names: Names, form: AnswerForm, is_a_substitution: bool) -> InputError | None:
    """What may keep marking from reading the answer."""
    if not text.strip():
        return InputError("review.nothing_written")
    working = Working(text, names)
    if len(text) > MOST_CHARACTERS or working.has_too_many_claims:
        return InputError("tutor.reply_too_long")
    if working.unread_lines:
        return next(iter(working.unread_lines.values()))
    try:
        if is_a_substitution:
            _expect_a_substitution(working)
        else:
            _expect_some_result(working, form)
    except InputError as error:
        return error
    return None


def _expect_a_substitution(working: Working) -> None:
    """Or a "no"."""
    result = conclusion(working, substitution_result(working))[0]
    written = unifier_or_no(result)
    if written and written.other_notation:
        current = working.names.settings.notation
        raise InputError("review.looks_like_notation", other=written.other_notation, current=current)
    if result.doubt and result.doubt.key not in _DOUBTS_OF_SUBSTANCE:
        raise result.doubt
    if error_of_case := other_case(result):
        raise error_of_case


def _expect_some_result(working: Working, form: AnswerForm) -> None:
    """It ends on a formula that reads, or on words that aur knows."""
    results = last_formula(working)
    telling = [said for said in working.said if not isinstance(said, Saying) or said.meaning != "prose"]
    is_one_word = len(working.lines) == 1 and len(working.lines[0].tokens) == 1
    is_an_excuse = not working.is_on_the_subject and working.sayings("prose", "negation")
    if (is_an_excuse or not telling) and not is_one_word:
        raise InputError("review.no_result")
    refuse_hedges(working, results[0].source if results else ())
    if any(said.is_conditional for said in telling[-1:]):
        raise InputError("review.conditional")
    may_say_yes = form == "choice" or working.names.subject == "goals"
    if telling and telling == working.sayings("yes", "succeeds", "unsatisfiable") and not may_say_yes:
        raise InputError("tutor.yes_but_which")
    if results:
        _expect_to_read(results[0])


def _expect_to_read(result: Reply) -> None:
    """Each reader raises InputError at what it cannot read."""
    if result.names.subject == "formulas":
        result.names.formulas(result.tokens, "formulas")
        return
    result.names.read(result.tokens)
    if error := other_case(result):
        raise error
