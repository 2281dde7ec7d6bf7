"""The exercise: find a most general unifier, or say that there is none."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from aur import algorithms
from aur.algorithms.resolution.subsumption import are_variants
from aur.algorithms.unification import robinson
from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.multiequations import initial
from aur.algorithms.unification.outcomes import Unified
from aur.events import Events, Offer
from aur.explain.lines import Block, Frame, Line, Spans
from aur.explain.reasons import reason
from aur.explain.unification import runs
from aur.explain.voice import Voice, symbol
from aur.problems import Problem
from aur.substitutions import apply, is_idempotent
from aur.syntax.answers.claims import Saying
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply, Working
from aur.syntax.names import is_numbered_blank
from aur.syntax.notation import Pair
from aur.terms import Struct, variables
from aur.tutor import offers, questions, unifiers
from aur.tutor.conclusions import conclusion
from aur.tutor.dialogue import Claimed, Dialogue
from aur.tutor.exercise import LONGEST, WIDEST, Exercise
from aur.tutor.following import Follower
from aur.tutor.kinds.unifying import multiequations, rules, sets
from aur.tutor.kinds.unifying import robinson as robinson_questions
from aur.tutor.kinds.unifying.chances import chances_in
from aur.tutor.kinds.unifying.follower import Unifier
from aur.tutor.kinds.unifying.walk import Walk
from aur.tutor.mistakes import Mistake
from aur.tutor.substitution_results import substitution_result, unifier_or_no

NEAREST = {"prolog": "robinson", "multiterms": "counters"}
"""What is practised instead of an algorithm that has no questions of its own."""
_QUESTIONS = {
    "robinson": robinson_questions,
    "sets": sets,
    "rules": rules,
    "multieq": multiequations,
    "counters": multiequations,
}
_PER_VARIABLE = {"robinson": (7, 1), "sets": (7, 1), "rules": (6, 2), "multieq": (5, 2), "counters": (3, 2)}
"""About how many questions each variable brings, in the guided mode and in the brief one."""
_TO_FINISH = 2
"""The questions after the last binding: whether it is done, and the unifier."""


class Unifying(Exercise[Written | None]):
    asks_for_a_substitution = True
    room = 10

    def __init__(self, problem: Problem, algorithm: str) -> None:
        self.problem, self.method = problem, algorithms.name_for(problem, NEAREST.get(algorithm, algorithm))
        self.walk = Walk(problem, self.method)
        self.terms = list(problem.terms)
        if _QUESTIONS[self.method] is multiequations:
            self.terms += initial(problem)[0]

    def sentence(self, voice: Voice) -> Spans:
        return voice.words(f"tasks.{self.problem.shape}")

    def data(self, voice: Voice) -> list[Block]:
        if self.problem.shape == "set":
            return [Line(runs.stated(self.problem, voice), 1)]
        if self.problem.shape == "pair":
            return [voice.equal(symbol(name), term) for name, term in zip("EF", self.problem.terms, strict=True)]
        return [voice.equal(*equation) for equation in self.problem.as_equations()]

    def pinned(self, voice: Voice) -> list[Block]:
        return [Line(runs.stated(self.problem, voice), 1)]

    def stated(self, voice: Voice) -> list[Block]:
        return [voice.line("grading.problem", problem=runs.stated(self.problem, voice))]

    @cached_property
    def _run(self) -> Run:
        """What answers are graded against, whatever algorithm is practised."""
        return Run(self.problem, "auto")

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        return conclusion(working, substitution_result(working, has_slip=self.follower(working, voice).finds_a_slip))

    def read(self, reply: Reply) -> Written | None:
        says_equal = any(isinstance(said, Saying) and said.meaning == "equal" for said in reply.source)
        if reply.conclusion == "yes" and (says_equal or reply.means("no_bindings")) and self._is_prologs([]):
            return self._mgu()
        written = unifier_or_no(reply)
        has_blanks = any(map(is_numbered_blank, variables(*self.problem.terms)))
        if written and written.as_prolog and has_blanks and self._is_prologs(written.pairs):
            return self._mgu()
        return written

    def _mgu(self) -> Written:
        assert self._run.expanded is not None
        return Written(list(self._run.expanded[0].items()))

    def _is_prologs(self, pairs: Sequence[Pair]) -> bool:
        """Whether these bindings are the unifier as Prolog prints it, which leaves out what each `_` becomes."""
        named = [variable for variable in variables(*self.problem.terms) if not is_numbered_blank(variable)]
        if not self._run.expanded or not {target for target, _ in pairs} <= set(named):
            return False
        given = Written(pairs).substitution
        instances = [Struct("", apply(sigma, named)) for sigma in (given, self._run.expanded[0])]
        return is_idempotent(given) and are_variants((instances[0],), (instances[1],))

    def judge(self, answer: Written | None, voice: Voice) -> Mistake | None:
        wrong = unifiers.in_unifier(answer, self._run, voice)
        if wrong and answer and wrong.kind == "not_unifier" and not self.is_too_large():
            return wrong._replace(lines=[*wrong.lines, *unifiers.departure_from_run(answer, self._run, voice)])
        return wrong

    def follower(self, working: Working, voice: Voice) -> Follower[Written | None]:
        return Follower(working, voice) if self.problem.width > 2 * WIDEST else Unifier(self.problem, working, voice)

    def evidence(self, answer: Written | None, voice: Voice) -> dict[str, Any]:
        return unifiers.evidence(answer, self._run, voice)

    def confirmation(self, answer: Written | None, voice: Voice) -> list[Line]:
        return unifiers.confirmation(answer, self._run, voice)

    def shown(self, voice: Voice) -> Spans:
        run = self._run if self.is_too_large() else self.walk.run()
        return runs.unifier(run, voice) if isinstance(run.outcome, Unified) else voice.words("tutor.no")

    def prompt(self, voice: Voice) -> Spans:
        return questions.label(voice, symbol("σ"))

    def offer(self, voice: Voice) -> Offer:
        return offers.substitution(self.problem.terms, voice, "no")

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        first = next(robinson.steps(self.problem))
        where = (
            voice.words("tasks.unify_where", pair=voice.terms(first.D)) if first.D else voice.words("tutor.hint_equal")
        )
        return voice.words("tasks.unify_hint"), where

    def chances(self, mode: str) -> set[str]:
        return chances_in(self.problem, self.method, mode)

    def is_too_large(self) -> bool:
        return (
            self.problem.width > WIDEST
            or any(max(step.E.width, step.F.width) > 2 * WIDEST for step in robinson.steps(self.problem))
            or any(islice(algorithms.load(self.method).steps(self.problem), LONGEST, None))
        )

    def usual_length(self, mode: str) -> int:
        """A problem that fails has fewer."""
        if mode == "exam":
            return 1
        guided, brief = _PER_VARIABLE[self.method]
        per_variable = guided if mode == "guided" else brief
        return per_variable * len(variables(*self.problem.terms)) + _TO_FINISH

    def teach(self, talk: Dialogue) -> Events:
        try:
            if talk.mode == "exam":
                yield from super().teach(talk)
            else:
                yield from _QUESTIONS[self.method].teach(talk, self.walk)
            outcome = self.walk.run().outcome
        except Claimed as claimed:
            outcome = claimed.failure
        if isinstance(outcome, Unified):
            talk.tell(talk.voice.line("trace.unifiable", 0, "success"))
        else:
            why = talk.voice.line("trace.because", reason=reason(outcome, talk.voice))
            talk.tell(why, talk.voice.line("trace.not_unifiable", 0, "failure"))

    def rest(self, voice: Voice) -> Iterable[Frame]:
        return runs.trace(self.walk.run(), voice, first=self.walk.k)
