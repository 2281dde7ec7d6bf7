"""The resolvents of two clauses."""

from __future__ import annotations

from itertools import islice

from aur.algorithms.resolution.binary import Attempt, attempts, sign_and_atom
from aur.algorithms.unification.outcomes import Unified
from aur.base.errors import InputError
from aur.events import Events, Offer
from aur.explain.lines import Block, Spans
from aur.explain.resolution.refutation import clause_spans
from aur.explain.voice import Voice, symbol
from aur.problems import Clause, pair
from aur.syntax.parser import Reading
from aur.terms import Term, variables
from aur.tutor import clauses, mistakes, offers, questions, replies
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.mistakes import Mistake, mistake, together
from aur.tutor.tasks.task import Task
from aur.tutor.tasks.unifying import Unifying

_PAIRS = 6
"""With more complementary pairs than this, only the result is asked."""


class Resolving(Task[list[Clause]]):
    method, form = "resolvent", "free"

    def __init__(self, one: Clause, second: Clause, convention: str) -> None:
        self.one, self.second, self.other = one, second, clauses.apart(one, second, convention)
        self.terms = [*one, *second, *self.other]
        self.right: list[Clause] = []
        for resolvent in clauses.resolvents(one, self.other):
            self.right += [] if clauses.among(resolvent, self.right) else [resolvent]

    def data(self, voice: Voice) -> list[Block]:
        return [voice.equal(symbol("C", n), clause_spans(c, voice)) for n, c in ((1, self.one), (2, self.second))]

    def read(self, reading: Reading, voice: Voice) -> list[Clause]:
        found = clauses.clauses_in(reading, len(self.right))
        joined = tuple(literal for clause in found for literal in clause)  # the commas may stand for "or"
        return [joined] if len(self.right) == 1 and found[1:] and clauses.among(joined, self.right) else found

    def judge(self, reply: list[Clause], voice: Voice) -> Mistake | None:
        found = [clauses.in_resolvent(clause, self.one, self.second, voice) for clause in reply]
        absent = sum(not clauses.among(clause, reply) for clause in self.right)
        if not any(found) and absent and len(reply) == len(clauses.resolvents(self.one, self.second)) < len(self.right):
            return mistake(voice, "not_renamed", "resolvent_hidden")
        lacking = absent > sum(map(bool, found))
        return together([*found, mistake(voice, "incomplete", "resolvent_missing") if lacking else None])

    def shown(self, voice: Voice) -> Spans:
        return voice.commas(clause_spans(clause, voice) for clause in self.right) or voice.words("tutor.no")

    def teach(self, talk: Dialogue) -> Events:
        pairs = list(islice(attempts(self.one, self.other), _PAIRS + 1))
        if talk.mode == "exam" or not 0 < len(pairs) <= _PAIRS:
            yield from super().teach(talk)
            return
        voice, data = talk.voice, self.data(talk.voice)
        talk.situate(*data)
        if talk.mode == "guided":
            yield from self._renaming(talk)
            data[1] = voice.equal(symbol("C", 2), clause_spans(self.other, voice))
        for number, attempt in enumerate(pairs, 1):
            left, right = (
                self.one[attempt.first],
                (self.other if talk.mode == "guided" else self.second)[attempt.second],
            )
            heading = voice.line("operations.complementary", 0, "heading", number=number, left=left, right=right)
            talk.situate(heading, *data)
            if talk.mode == "guided":
                yield from ask_unifier(talk, left, right)
            if talk.mode != "guided" or attempt.resolvent is not None:
                yield from self._resolvent(talk, attempt)

    def _renaming(self, talk: Dialogue) -> Events:
        voice, shared = talk.voice, [name for name in variables(*self.one) if name in variables(*self.second)]
        wrong = mistake(voice, "not_renamed", "shared", variables=voice.terms(shared))
        hints = (
            voice.words("tutor.hint_rename"),
            voice.words("tutor.hint_variables_of", term=symbol("C", 1), variables=voice.terms(variables(*self.one))),
        )
        wrong = wrong if shared else mistake(voice, "other", "none_shared")
        yield from questions.yes_or_no(talk, voice.line("tutor.ask_rename"), bool(shared), wrong, hints, topic="shared")

    def _resolvent(self, talk: Dialogue, attempt: Attempt) -> Events:
        voice, right = talk.voice, attempt.resolvent

        def judge(reply: Clause | None) -> Mistake | None:
            if reply is None:
                shared = list(attempts(self.one[attempt.first :][:1], self.second[attempt.second :][:1]))
                hidden = mistake(voice, "not_renamed", "resolvent_hidden") if shared[0].resolvent is None else None
                return None if right is None else hidden or mistake(voice, "gave_up", "pair_unifies")
            if right is not None and clauses.among(reply, [right]):
                return None
            if wrong := clauses.in_resolvent(reply, self.one, self.second, voice):
                failure = None if isinstance(attempt.outcome, Unified) else attempt.outcome
                return mistakes.failure_missed(failure, voice) if failure and wrong.kind == "other" else wrong
            raise InputError("tutor.other_pair")

        def read(text: str) -> Clause | None:
            return (
                None if replies.claim(text, briefly=True) is not None else clauses.clause_in(talk.reader.reading(text))
            )

        shown = voice.words("tutor.no") if right is None else clause_spans(right, voice)
        text, prompt = (
            voice.line("tutor.ask_its_resolvent" if talk.mode == "guided" else "tutor.ask_resolvent"),
            voice.words("tutor.prompt_resolvent"),
        )
        literals = offers.formulas(clause_spans((each,), voice) for each in (*self.one, *self.other, *(right or ())))
        offer = Offer([*offers.sayings(voice, "no"), ("□", "□")], literals, " ∨ ")
        yield from talk.ask(Question(text, prompt, read, judge, right, shown, self.hints(voice), "free"), offer)


def ask_unifier(talk: Dialogue, left: Term, right: Term) -> Events:
    """The unifier of two literals' atoms, or that there is none."""
    atoms = pair(sign_and_atom(left)[1], sign_and_atom(right)[1])._replace(convention=talk.voice.convention)
    yield from Unifying(atoms, "robinson").ask_result(
        talk, talk.voice.line("tutor.ask_atoms", left=atoms.terms[0], right=atoms.terms[1])
    )
