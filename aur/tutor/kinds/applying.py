"""Applying a substitution to a term, a set or a clause."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

from aur.algorithms.unification.disagreement import distinct
from aur.base.errors import InputError
from aur.events import Offer
from aur.explain.lines import Block, Spans
from aur.explain.voice import Voice, symbol
from aur.substitutions import Substitution, apply, compose, sides
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim
from aur.syntax.answers.working import Reply, Working
from aur.syntax.arguments import Arguments
from aur.syntax.operators import is_bare, split
from aur.terms import Term, Var, is_a, same_symbol, subterms
from aur.tutor import misapplied, offers, questions
from aur.tutor.conclusions import conclusion, last_formula
from aur.tutor.exercise import WIDEST, Exercise, those_of
from aur.tutor.following import Checked, Follower
from aur.tutor.generating.batches import random_term
from aur.tutor.generating.wish import Wish, atom, random_substitution
from aur.tutor.kinds.kind import Kind, Topic
from aur.tutor.mistakes import Mistake, whole


class Applying(Exercise[list[Term]]):
    """The instance of a set or of a clause may come in any order."""

    method, form = "apply", "terms"

    def __init__(self, sigma: Substitution, term: Term) -> None:
        self.sigma, self.term, self.terms = sigma, term, [*sides(sigma), term]
        self._is_set = is_bare(term, "{}")
        self._parts: list[Term] = []
        if self._is_set:
            self._parts = split(term.args[0], ",")
        elif is_a(term, "∨", 2):
            self._parts, self.subject = split(term, "∨"), "clauses"

    def data(self, voice: Voice) -> list[Block]:
        return [
            voice.equal(symbol("E"), whole(self.term, voice)),
            voice.equal(symbol("σ"), voice.bindings(self.sigma.items())),
        ]

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        return conclusion(working, last_formula(working, lambda claim: self._is_an_instance(working.reply(claim))))

    def _is_an_instance(self, reply: Reply) -> bool:
        """As far as its shape tells. A copy of the substitution is none, nor is a part of the term."""
        if not (terms := values.everything(reply)):
            return True
        outermost = values.last_side(reply).reading.terms[0]
        if same_symbol(outermost, self.sigma.apply(self.term)) and not (self._is_set and values.is_bindings(reply)):
            return True
        if values.is_bindings(reply) or terms[0] in subterms(*self.terms):
            return False
        return bool(self._parts) or not any(same_symbol(outermost, part) for part in subterms(*self.terms))

    def read(self, reply: Reply) -> list[Term]:
        if reply.conclusion:
            raise InputError("review.no_result")
        if not is_a(self.term, "=", 2):
            reply = values.last_side(reply)
        if self._is_set:
            return values.terms(reply)
        whole_reply = reply.reading.whole
        parts = split(whole_reply, "∨", ";") if self._parts else [whole_reply]
        return list(reply.reading.tidy(*parts))

    def judge(self, answer: list[Term], voice: Voice) -> Mistake | None:
        if self._parts:
            return misapplied.in_instances(answer, self._parts, self.sigma, voice)
        return misapplied.in_instance(answer[0], self.term, self.sigma, voice)

    def follower(self, working: Working, voice: Voice) -> Follower[list[Term]]:
        return Replacer(self.sigma, self.term, working, voice)

    def offer(self, voice: Voice) -> Offer:
        given = [*sides(self.sigma), *(self._parts or [self.term])]
        if self.subject == "clauses":
            return offers.clause(given, voice)
        return offers.terms(given, voice, is_braced=self._is_set)

    def shown(self, voice: Voice) -> Spans:
        if self._is_set:
            return voice.terms(distinct(apply(self.sigma, self._parts)))
        return whole(self.sigma.apply(self.term), voice)

    def prompt(self, voice: Voice) -> Spans:
        return questions.label(voice, voice.instance(symbol("E"), symbol("σ")))

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        return questions.applying(voice, self.sigma, [self.term])

    def chances(self, mode: str) -> set[str]:
        instance = self.sigma.apply(self.term)
        replaced = [part for part in subterms(self.term) if isinstance(part, Var) and part in self.sigma]
        return those_of(
            in_sequence=self.sigma.apply(instance) != instance,
            some_occurrences=len(set(replaced)) < len(replaced),
            backwards=bool(replaced),
        )

    def is_too_large(self) -> bool:
        return super().is_too_large() or self.sigma.apply(self.term).width > 2 * WIDEST


class Replacer(Follower[list[Term]]):
    """A step recalls a binding, replaces some of the variables, or gives the instance of a part: `f(X)σ = f(a)`."""

    def __init__(self, sigma: Substitution, term: Term, working: Working, voice: Voice) -> None:
        super().__init__(working, voice)
        self.sigma, self.term = sigma, term
        self._own: list[Term] = []
        """The wrong instances so far, of the term or of its parts."""

    def claim(self, claim: Claim) -> Checked | None:
        reply = self.working.reply(claim)
        if claim.label.term:
            before, after = values.term(Reply(claim.label.term, reply.names)), values.term(reply)
            return self._checked(after, misapplied.in_instance(after, before, self.sigma, self.voice))
        if values.is_bindings(reply):
            return Checked() if all(binding in self.sigma.items() for binding in values.bindings(reply).pairs) else None
        if claim.form != "term":
            return None
        after = values.term(reply)
        if not same_symbol(after, self.term) or self.term.name == "∨":
            return None
        if any(same_symbol(after, part) for part in subterms(*self.term.args)):
            return None  # it may be a part
        wrong = misapplied.in_instance(after, self.term, self.sigma, self.voice)
        return self._checked(after, None if wrong and wrong.kind == "some_occurrences" else wrong)

    def _checked(self, after: Term, wrong: Mistake | None) -> Checked:
        if wrong and not self.leads_to([after]):
            self._own.append(after)
            return Checked(wrong)
        return Checked()

    def leads_to(self, result: list[Term]) -> bool:
        return any(part in self._own for part in subterms(*result))


def pose(arguments: Arguments) -> Applying:
    sigmas, term = arguments.to_apply()
    return Applying(reduce(compose, sigmas), term)


def generate(wish: Wish) -> str:
    """A bound variable appears twice. From the medium level on, applying twice would give something else."""
    while True:
        sigma = random_substitution(wish, wish.by_level(2, 3, 4))
        term = atom([random_term(wish.names[:4], wish.random) for _ in range(wish.by_level(3, 3, 4))])
        used = [part for part in subterms(term) if isinstance(part, Var) and part in sigma]
        instance = sigma.apply(term)
        has_a_repeat = len(used) > len(set(used))
        changes_again = sigma.apply(instance) != instance
        should_change_again = wish.level != "easy"
        if has_a_repeat and changes_again == should_change_again:
            return wish.call("apply", sigma, term)


KIND = Kind("apply", pose, Topic("instances", ("instancias", "aplicar", "apply"), generate))
