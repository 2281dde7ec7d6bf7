"""The exercise: take an argument to clauses and refute them, or say that it is not valid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from aur.algorithms.resolution.arguments import examine, to_refute
from aur.algorithms.resolution.refutation import Refutation
from aur.base.errors import InputError
from aur.events import Events, Offer
from aur.explain.lines import Block, Line, Spans
from aur.explain.resolution.models import model_lines, restricted
from aur.explain.resolution.reading import clause_spans, formula_lines
from aur.explain.voice import Voice
from aur.formulas import atoms, of_clause
from aur.syntax.answers.names import FormulaNames, Names
from aur.syntax.answers.working import Reply, Working
from aur.syntax.formulas.reader import Argument
from aur.tutor import offers
from aur.tutor.clause_results import ends_a_proof
from aur.tutor.dialogue import Dialogue
from aur.tutor.formula_chances import chances_in_forms
from aur.tutor.kinds.converting.exercise import MOST_CLAUSES
from aur.tutor.kinds.converting.judge import FormJudge
from aur.tutor.kinds.converting.reading import awaits_formulas
from aur.tutor.kinds.proving import practice
from aur.tutor.kinds.proving.follower import ArgumentProver
from aur.tutor.kinds.refuting.exercise import Refuting
from aur.tutor.kinds.refuting.follower import Prover
from aur.tutor.mistakes import Mistake, mistake


class Proving(Refuting):
    """Without a conclusion, it is a set of formulas to refute."""

    subject = "formulas"
    room = 18

    def __init__(self, argument: Argument, convention: str) -> None:
        self.argument, self.method = argument, "refute" if argument.conclusion is None else "prove"
        self.form_judge = FormJudge(to_refute(argument), "clauses", convention)
        self._examined = examine(argument, convention, identity=argument.conclusion is not None)
        given = [clause for form in self._examined.forms for clause in form.clauses]
        if len(given) > MOST_CLAUSES:
            raise InputError("logic.too_long_to_ask")
        super().__init__(given, convention)
        self.terms = atoms(*argument.formulas)

    def refutation(self) -> Refutation:
        decision = self._examined.decision
        return Refutation(decision.status, decision.proof, decision.rounds)

    def names(self, voice: Voice) -> Names:
        return FormulaNames(self.argument.formulas, voice.settings)

    def sentence(self, voice: Voice) -> Spans:
        return voice.words("tasks.refute_formulas" if self.argument.conclusion is None else "tasks.prove")

    def data(self, voice: Voice) -> list[Block]:
        return [*formula_lines(self.argument, voice, 1)]

    def offer(self, voice: Voice) -> Offer:
        lines = [of_clause(line.clause) for line in self.found.proof]
        return offers.clausal_form(self.argument.formulas, [*self.form_judge.solution, *lines], voice, "no")

    def shown(self, voice: Voice) -> Spans:
        return voice.commas(clause_spans(line.clause, voice) for line in self.found.proof) or voice.words("tutor.no")

    def prover(self, working: Working, voice: Voice) -> Prover:
        def following(is_negated: bool) -> ArgumentProver:
            needed = max(1, len(self.found.proof))
            return ArgumentProver(self.form_judge, self.argument.conclusion, needed, working, voice, is_negated)

        prover = following(is_negated=True)
        if self.argument.conclusion is None or prover.proof.is_finished or prover.has_negated:
            return prover
        return following(is_negated=False)

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        """To call an invalid argument valid is wrong with or without a proof."""
        prover = self.follower(working, voice)
        says_valid = [saying for saying in working.sayings("unsatisfiable", "yes") if saying.is_firm]
        is_all = not prover.findings and not working.sayings("satisfiable", "hedge", "refusal", "negation")
        if says_valid and is_all and not self.found.proof:
            return [Reply((), working.names, source=says_valid[-1:], found=prover)]
        replies = super().find(working, voice)
        if not prover.proof.mistakes and not prover.claims_empty_clause and self._has_derived_the_conclusion(prover):
            return [replace(reply, doubt=reply.doubt or InputError("review.unfinished")) for reply in replies]
        return replies

    def _has_derived_the_conclusion(self, prover: Prover) -> bool:
        """That proves it too, though not by refutation."""
        return isinstance(prover, ArgumentProver) and not prover.has_negated and prover.proof.follows(())

    def judge(self, answer: Prover | None, voice: Voice) -> Mistake | None:
        if self.argument.conclusion is None:
            return super().judge(answer, voice)
        if answer is None:
            return mistake(voice, "wrong_verdict", "is_valid") if self.found.proof else None
        if self.found.proof or answer.proof.mistakes:
            return super().judge(answer, voice)
        if answer.findings:
            return mistake(voice, "incomplete", "no_verdict")
        return mistake(voice, "wrong_verdict", "is_invalid")._replace(solution=self._countermodel(voice))

    def confirmation(self, answer: Prover | None, voice: Voice) -> list[Line]:
        return self._countermodel(voice) if answer is None and self.argument.conclusion is not None else []

    def _countermodel(self, voice: Voice) -> list[Line]:
        if (model := self._examined.decision.model) is None:
            return []
        has_a_domain = any(atom.args for atom in self.terms)
        key = "formulas.countermodel" if self.argument.premises else "formulas.countermodel_alone"
        return [voice.line(key), *model_lines(restricted(model, self.terms), voice, has_a_domain)]

    def awaits(self, so_far: Working, line: Working) -> bool:
        has_ended = any(map(ends_a_proof, so_far.claims)) or so_far.sayings("satisfiable", "refusal")
        return not has_ended and (super().awaits(so_far, line) or awaits_formulas(so_far, line, self.form_judge))

    def chances(self, mode: str) -> set[str]:
        found = super().chances(mode) | chances_in_forms(self.form_judge.formulas, "clauses")
        return found if self.argument.conclusion is None else found | {"not_negated", "wrong_verdict"}

    def teach(self, talk: Dialogue) -> Events:
        talk.situate(*self.data(talk.voice))
        yield from practice.teach(talk, self.argument, self.form_judge, self.rubric(talk.voice))
        if self.argument.conclusion is None:
            talk.tell(talk.voice.line(f"logic.{self.found.status}", 0, "success"))
        else:
            verdict = talk.voice.line("logic.valid" if self.found.proof else "logic.invalid", 0, "success")
            talk.tell(*self._countermodel(talk.voice), verdict)
