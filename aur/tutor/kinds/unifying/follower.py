"""Following a working of unification: which step each claim is, and whether a reason to fail holds."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import islice

from aur.algorithms.unification import robinson
from aur.base.errors import InputError
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim, Saying
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply, Working
from aur.terms import Term, Var, occurs, same_symbol, variables
from aur.tutor import mistakes
from aur.tutor.conclusions import is_reason, reasons
from aur.tutor.exercise import LONGEST
from aur.tutor.following import Checked, Follower
from aur.tutor.kinds.unifying.steps import (
    Bindings,
    CommonPart,
    Discord,
    Equations,
    Instances,
    Track,
    WorkingStep,
    uncomposed,
)
from aur.tutor.mistakes import mistake


class Unifier(Follower[Written | None]):
    def __init__(self, problem: Problem, working: Working, voice: Voice) -> None:
        super().__init__(working, voice)
        self.problem = problem
        self._own = self._true = Track(problem.groups)
        """After all the student's steps, and after only the right ones."""
        self._settled: set[Term] = set()
        self._was_wrong = self._left_uncomposed = self._shows_systems = self._has_reason = False
        self._first_index = 0
        self._new_variables: dict[Term, Term] = {}
        self._chosen: Sequence[Term] = ()
        """The terms of the last claim, if it was a single multiequation."""
        self._says_no = bool(working.sayings("fails", "none", "refusal", "clash", "occurs", "differ"))

    @cached_property
    def needed(self) -> int:  # type: ignore[override]
        return max(1, sum(1 for step in islice(robinson.steps(self.problem), LONGEST) if step.D))

    def claim(self, claim: Claim) -> Checked | None:
        step = self._step(claim) if claim.heading not in ("discard", "rename") and not claim.is_denied else None
        is_chosen = isinstance(step, Equations) and len(step.groups) == 1
        self._chosen = [term for term in _groups_of(step)[0] if not isinstance(term, Var)] if is_chosen else ()
        if step is None:
            return None
        wrong = step.mistake(self._own, self.voice)
        is_true = not (wrong if self._own is self._true else step.mistake(self._true, self.voice))
        recovers = bool(wrong) and is_true
        if recovers:
            self._own, wrong = self._true, None
        if not claim.is_aside and (claim.heading != "result" or isinstance(step, CommonPart)):
            self._take(step, is_right=not wrong, is_true=is_true)
        self._was_wrong = bool(wrong)
        self._left_uncomposed |= wrong is not None and wrong.kind == "not_composed"
        return Checked(wrong, self._gained(step), recovers)

    def _take(self, step: WorkingStep, is_right: bool, is_true: bool) -> None:
        are_one = self._own is self._true and is_right
        self._own = step.taken(self._own, is_right)
        if is_true:
            self._true = self._own if are_one else step.taken(self._true, is_right=True)

    def _gained(self, step: WorkingStep) -> int:
        """How many variables it is the first to give a value. A wrong step uses them up too."""
        before = len(self._settled)
        for group in _groups_of(step):
            free = [term for term in group if isinstance(term, Var) and term not in self._settled]
            if free and len(set(group)) > 1:
                self._settled.add(free[0])
        return len(self._settled) - before

    def reason(self, saying: Saying) -> Checked | None:
        if saying.meaning == "absent":
            return self._absence(saying)
        if saying.meaning == "fails" and not (saying.is_aside or self.leads_to(None) or self._has_a_reason(saying)):
            self._was_wrong = True
            return Checked(mistake(self.voice, "gave_up"))
        if not is_reason(saying, self.working) or not self._is_given_as_one(saying):
            return None
        if self._holds(saying, self._own) or self._holds(saying, self._true):
            steps = 0 if self._has_reason else 1
            self._has_reason = True
            return Checked(steps=steps)
        if not saying.about and any(self._holds(other, self._own) for other in reasons(self.working)):
            return None  # a loose word for the failure that another gives rightly
        self._was_wrong = True
        if saying.meaning != "occurs":
            return Checked(mistake(self.voice, "clash_false", "no_clash_here"))
        return Checked(mistake(self.voice, "occurs_false", "no_cycle_here"))

    def _has_a_reason(self, no: Saying) -> bool:
        return any(saying.line >= no.line for saying in reasons(self.working))

    def _is_given_as_one(self, saying: Saying) -> bool:
        """`Y aparece en f(Y)` may also be why a binding must be composed."""
        says_no = [
            no for no in self.working.sayings("fails", "none", "refusal") if no.is_firm or no.meaning != "refusal"
        ]
        if not saying.is_firm:
            return any(no.line == saying.line for no in says_no)
        return bool(says_no) or all(claim.position < saying.position for claim in self.working.claims)

    def _holds(self, saying: Saying, track: Track) -> bool:
        return track.implied.has_cycle() if saying.meaning == "occurs" else bool(track.implied.clashes())

    def _absence(self, saying: Saying) -> Checked | None:
        if not saying.about:
            return None
        variable, term = (values.term(Reply(tokens, self.working.names)) for tokens in saying.about)
        if isinstance(variable, Var) and term.args and occurs(variable, term):
            return Checked(mistakes.occurs_missed(variable, term, self.voice))
        return Checked()

    def leads_to(self, result: Written | None) -> bool:
        implied = self._own.implied
        if result is None:
            return self._was_wrong or bool(implied.clashes()) or implied.has_cycle()
        given = result.substitution
        cannot_be_composed = self._left_uncomposed or implied.has_cycle()
        is_composed = cannot_be_composed or not uncomposed(given) or given == self._own.sigma
        return is_composed and set(self._own.sigma) <= set(given) and all(map(implied.are_equal, result.pairs))

    # From a claim to a step

    def _step(self, claim: Claim) -> WorkingStep | None:
        reply = self.working.reply(claim)
        if claim.label.name == "C" and claim.form in ("name", "term") and self._chosen:
            return CommonPart(values.term(reply), self._chosen)
        if claim.form == "name" or not self.working.names.is_about(reply.reading.terms):
            return None
        if claim.label.letter != "D" and claim.heading != "disagreement" and (step := self._relations(claim, reply)):
            return step
        try:
            terms = values.members_or_sides(values.after_instance(reply))
        except InputError:
            if claim.is_displayed:
                raise
            return None
        if claim.label.letter == "D" or claim.heading == "disagreement":
            return Discord(terms, is_named=True, is_indexed=claim.label.index is not None) if len(terms) > 1 else None
        if self._are_sides(terms, claim):
            return self._instances(terms, claim)
        return Discord(terms, is_named=False) if claim.form == "braces" and len(terms) > 1 else None

    def _relations(self, claim: Claim, reply: Reply) -> WorkingStep | None:
        """Bindings, or else equations. `X = a` says only that the two are equal, unless it is called a substitution."""
        if values.after_instance(reply) is not reply:
            return None
        written = self._written(reply)
        is_called_one = claim.label.letter == "σ" or claim.heading == "result"
        if written and claim.form == "braces" and not self._says_no:  # `{X = f(X)}`, and the working goes on
            is_called_one |= any(value.args and occurs(name, value) for name, value in written.substitution.items())
        is_directed = written is not None and (not written.by_equals or (is_called_one and not written.as_prolog))
        if written and is_directed and not (written.by_equals and mistakes.in_form(written, self.voice)):
            if written.other_notation:
                raise InputError("other_notation", current=self.voice.settings.notation, other=written.other_notation)
            if any(target.kind == "atom" and value.kind == "number" for target, value in written.pairs):
                return None  # p/2
            return Bindings(written, stays_uncomposed=self._stays_uncomposed(claim, written))
        groups = values.equated(reply)
        if groups is None or (len(groups) == 1 and self._are_sides(groups[0], claim) and claim.form != "braces"):
            return None
        if values.has_multiequations(reply):
            return Equations([self._without_new_variables(group) for group in groups])
        own = variables(*self.problem.terms)
        groups = [[term for term in group if not isinstance(term, Var) or term in own] for group in groups]
        is_unsolved = any(not isinstance(group[0], Var) for group in groups if group)
        is_a_system = claim.form == "braces" and not is_called_one
        # Before a "no", the first system may be just the equation that fails.
        is_whole = is_a_system and (self._shows_systems or (is_unsolved and not self._says_no))
        self._shows_systems |= claim.form == "braces" and is_unsolved
        return Equations(groups, self._said_after(claim) if is_whole else None)

    def _written(self, reply: Reply) -> Written | None:
        try:
            parts = values.factors(values.last_of_chain(reply))
        except InputError:
            return None
        if len(parts) == 1:
            return parts[0]
        return Written(list(dict(pair for part in parts for pair in part.pairs).items()))

    def _without_new_variables(self, group: Sequence[Term]) -> list[Term]:
        """Each that the algorithms on multiequations bring in stands for the first term that it was equated to."""
        own = variables(*self.problem.terms)
        new = [term for term in group if isinstance(term, Var) and term not in own]
        others = [term for term in group if term not in new]
        known = [self._new_variables[variable] for variable in new if variable in self._new_variables]
        if others:
            self._new_variables = dict.fromkeys(new, others[0]) | self._new_variables
        return [*others, *known]

    def _said_after(self, claim: Claim) -> list[Sequence[Term]]:
        later = [written for each, written in self._all_written.items() if each.position > claim.position]
        return list(dict.fromkeys(pair for written in later for pair in written.pairs))

    @cached_property
    def _all_written(self) -> dict[Claim, Written]:
        found = {claim: self._written(self.working.reply(claim)) for claim in self.working.claims}
        return {claim: written for claim, written in found.items() if written and written.pairs}

    def _stays_uncomposed(self, claim: Claim, written: Written) -> bool:
        if claim.label.index is None or not (stale := uncomposed(written.substitution)):
            return False
        last = list(self._all_written.values())[-1]
        return any(binding in uncomposed(last.substitution) for binding in stale)

    def _are_sides(self, terms: Sequence[Term], claim: Claim) -> bool:
        if self.problem.shape == "system" or not terms:
            return False
        if claim.label.letter in ("E", "F") and len(terms) == 1:
            return True
        roots = [side for side in self.problem.terms if side.args]
        return all(any(same_symbol(term, root) for root in roots) for term in terms)

    def _instances(self, terms: Sequence[Term], claim: Claim) -> Instances:
        label = claim.label
        side = "EF".index(label.letter) if label.letter in ("E", "F") and len(self.problem.terms) == 2 else None
        if label.letter not in ("E", "F", "W") or label.index is None or label.is_instance:
            return Instances(terms, side=side)
        if len(self._own.sigmas) == 1:  # the terms as given may be called E1
            self._first_index = max(self._first_index, label.index)
        return Instances(terms, since=max(0, label.index - self._first_index), side=side)


def _groups_of(step: WorkingStep | None) -> Sequence[Sequence[Term]]:
    if isinstance(step, Bindings):
        return step.written.pairs
    return step.groups if isinstance(step, Equations) else ()
