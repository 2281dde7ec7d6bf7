"""The exercise: derive the empty clause by any valid steps, or say that the set is satisfiable."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import chain

from aur.algorithms.resolution.binary import predicate
from aur.algorithms.resolution.refutation import Refutation, refute
from aur.algorithms.unification.disagreement import distinct
from aur.base.errors import InputError
from aur.events import Events, Offer
from aur.explain.lines import Block, Line, Spans
from aur.explain.resolution.reading import clause_spans, numbered
from aur.explain.voice import Voice
from aur.problems import Clause
from aur.syntax.answers import values
from aur.syntax.answers.claims import Citation, Said
from aur.syntax.answers.names import Subject
from aur.syntax.answers.working import Reply, Working
from aur.terms import variables
from aur.tutor import offers
from aur.tutor.clause_results import ends_a_proof, is_empty_clause
from aur.tutor.conclusions import conclusion, refuse_hedges
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.exercise import Exercise, those_of
from aur.tutor.kinds.refuting import practice
from aur.tutor.kinds.refuting.follower import Prover
from aur.tutor.kinds.refuting.proof import Proof, ProofLine
from aur.tutor.mistakes import Mistake, mistake

_LINES = 14
"""The most lines of a refutation that is practised."""


class Refuting(Exercise[Prover | None]):
    """An answer is a proof, or None to say that the set is satisfiable."""

    method, form = "refute", "free"
    subject: Subject = "clauses"
    room = 12

    def __init__(self, given: Sequence[Clause], convention: str) -> None:
        self.given, self.convention = [*map(distinct, given)], convention
        self._so_far: Sequence[ProofLine] | None = None
        """In the exam mode, the lines that the student has given before."""
        self._latest: Prover | None = None
        self.terms = [literal for clause in given for literal in clause]
        if self.found.status == "unknown" or () in self.given:
            raise InputError("logic.too_long_to_ask")

    @cached_property
    def found(self) -> Refutation:
        return self.refutation()

    def refutation(self) -> Refutation:
        return self.refutation_of(self.given)

    def refutation_of(self, known: Sequence[Clause]) -> Refutation:
        """From the given clauses and the student's own."""
        return refute(known, self.convention)

    def chances(self, mode: str) -> set[str]:
        return those_of(factor_needed=any(len(line.parents) == 1 for line in self.found.proof))

    def is_too_large(self) -> bool:
        return super().is_too_large() or max(len(self.given), len(self.found.proof) // 2) > _LINES

    def data(self, voice: Voice) -> list[Block]:
        return [numbered(number, clause, voice)._replace(indent=1) for number, clause in enumerate(self.given, 1)]

    def offer(self, voice: Voice) -> Offer:
        derived = [literal for line in self.found.proof for literal in line.clause]
        return offers.clauses([*self.terms, *variables(*derived)], voice, "no")

    def shown(self, voice: Voice) -> Spans:
        derived = (clause_spans(line.clause, voice) for line in self.found.proof if line.parents)
        return voice.commas(derived) or voice.words("tutor.no")

    def follower(self, working: Working, voice: Voice) -> Prover:
        """Finding the result and checking the lines need the same one."""
        if self._latest is None or self._latest.working is not working or self._latest.voice is not voice:
            self._latest = self.prover(working, voice)
        return self._latest

    def prover(self, working: Working, voice: Voice) -> Prover:
        proof = Proof.starting(self.given, voice) if self._so_far is None else Proof(self._so_far, voice)
        steps = sum(1 for line in self.found.proof if line.parents)
        return Prover(proof, max(1, steps), working, voice)

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        prover = self.follower(working, voice)
        steps, verdicts = list(prover.findings), working.sayings("satisfiable", "unsatisfiable")
        denied = [claim for claim in working.claims if claim.is_denied and is_empty_clause(claim)]
        satisfiable: list[Said] = [*denied, *(saying for saying in verdicts if saying.meaning == "satisfiable")]
        says_refuted = any(saying.meaning == "unsatisfiable" and saying.is_firm for saying in verdicts)
        says_both = len({saying.meaning for saying in verdicts}) > 1
        if satisfiable:
            last = satisfiable[-1]
            refuse_hedges(working, [last])
            if prover.claims_empty_clause or says_refuted or says_both:
                raise InputError("review.contradicted")
            return [Reply((), working.names, "no", source=[last])]
        refuse_hedges(working, steps[-1:])
        if says_refuted and not steps:
            raise InputError("tutor.yes_but_which")
        if not prover.claims_empty_clause:
            ending = conclusion(working, [working.reply(*steps)] if steps else [], failures_are_local=True)[0]
            if ending.conclusion or not steps:
                return [ending]
        return [replace(working.reply(*steps, doubt=_doubt(prover, working)), found=prover)]

    def read(self, reply: Reply) -> Prover | None:
        if reply.conclusion == "no" or reply.means("satisfiable"):
            return None
        if not isinstance(reply.found, Prover):
            raise InputError("tutor.yes_but_which" if reply.conclusion else "review.no_result")
        return reply.found

    def judge(self, answer: Prover | None, voice: Voice) -> Mistake | None:
        if answer is None:
            return mistake(voice, "gave_up", "is_refutable") if self.found.proof else None
        if answer.proof.is_finished:
            return None
        return answer.proof.mistakes[0] if answer.proof.mistakes else mistake(voice, "incomplete", "no_empty_clause")

    def awaits(self, so_far: Working, line: Working) -> bool:
        if any(map(ends_a_proof, so_far.claims)) or so_far.sayings("satisfiable", "refusal"):
            return False
        predicates = {predicate(literal)[1:] for literal in self.terms}
        for claim in line.claims:
            with suppress(InputError):
                if all(predicate(literal)[1:] in predicates for literal in values.clause(line.reply(claim))):
                    return claim.text not in ("{}", "∅") or len(line.said) > 1
        return False

    def teach(self, talk: Dialogue) -> Events:
        yield from self.refute(talk)
        if talk.mode != "exam":
            talk.tell(talk.voice.line(f"logic.{self.found.status}", 0, "success"))

    def refute(self, talk: Dialogue) -> Events:
        if talk.mode == "exam":
            yield from self._line_by_line(talk)
        else:
            given = [line.clause for line in self._so_far] if self._so_far else self.given
            yield from practice.teach(talk, given, self.refutation_of, is_refutable=bool(self.found.proof))

    def _line_by_line(self, talk: Dialogue) -> Events:
        """A reply may have one clause or the whole proof. What is right is kept for the next."""
        voice = talk.voice
        self._so_far = Proof.starting(self.given, voice).lines

        def judge(answer: Prover | None) -> Mistake | None:
            if answer is None or answer.proof.mistakes:
                return self.judge(answer, voice)
            adds_nothing = len(answer.proof.lines) == len(self._so_far or ())
            if adds_nothing and not answer.proof.is_finished:
                raise InputError("tutor.nothing_new")
            return None

        def find(working: Working) -> list[Reply]:
            """A proof need not be finished here, so it raises no doubt."""
            return [replace(reply, doubt=None) if reply.found else reply for reply in self.find(working, voice)]

        text = Line(self.sentence(voice))
        while True:
            known = [line.clause for line in self._so_far]
            talk.situate(*practice.listed(known, voice))
            rest = [line.clause for line in self.refutation_of(known).proof if line.parents]
            question: Question[Prover | None] = Question(
                find=find,
                read=self.read,
                judge=judge,
                form=self.form,
                text=text,
                prompt=self.prompt(voice),
                answer=None,
                shown=voice.commas(clause_spans(clause, voice) for clause in rest) or voice.words("tutor.no"),
                hints=self.hints(voice),
            )
            answer = yield from talk.ask(question, offers.clauses(chain(*known, *rest), voice, "no"))
            if answer is None:
                return
            talk.tell(*answer.remarks())
            if answer.proof.is_finished:
                return
            self._so_far, text = answer.proof.lines, voice.line("tutor.ask_next_clause")


def _doubt(prover: Prover, working: Working) -> InputError | None:
    """Why the proof may have been misread: it stops short but goes on in words, or a step could not be read."""
    if working.text.strip() == "⊥":  # it is also written for "it fails"
        return InputError("review.empty_or_none", sign="⊥")
    stops_short = not prover.claims_empty_clause and not prover.proof.mistakes
    last_line = max((claim.line for claim in prover.findings), default=0)
    cites_on = any(isinstance(said, Citation) and said.line > last_line for said in working.said)
    if stops_short and (cites_on or working.sayings("unsatisfiable", "prose", "negation")):
        return InputError("review.unfinished")
    return next((each for each in prover.findings.values() if isinstance(each, InputError)), None)
