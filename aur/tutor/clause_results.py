"""The working of an exercise that asks for all the resolvents, or all the factors, of what it gives."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from aur.algorithms.resolution.binary import predicate, sign_and_atom
from aur.algorithms.resolution.subsumption import matched
from aur.base.errors import InputError
from aur.explain.resolution.reading import clause_spans
from aur.explain.voice import Voice
from aur.problems import Clause
from aur.substitutions import Substitution
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim
from aur.syntax.answers.names import Names
from aur.syntax.answers.working import Reply, Working
from aur.syntax.formulas.clauses import is_falsehood
from aur.syntax.tokens import Tokens, different, enclosed, joined
from aur.terms import Term, Var
from aur.tutor import clauses, mistakes
from aur.tutor.following import Checked, Follower
from aur.tutor.mistakes import Mistake, mistake, together


class ClauseFinder(Follower[list[Clause]]):
    """A step copies or renames a given clause, picks out literals, gives a unifier, or gives one of the results."""

    result_is_steps = True

    def __init__(
        self, given: Sequence[Clause], judge: Callable[[Clause], Mistake | None], working: Working, voice: Voice
    ) -> None:
        super().__init__(working, voice)
        self.given, self._judge = given, judge
        self._steps = clauses.steps_from(given, voice.convention)
        self._found: list[Clause] = []
        self._unifiers: list[Substitution] = []
        self._has_wrong_unifier = False
        self.needed = max(1, 2 * len(clauses.without_variants(step.clause for step in self._steps)))

    def results(self) -> list[Reply]:
        """A `;` between two literals is mostly "or", but it may part two results."""
        found = [claim for claim in self.working.claims if claim.is_put_forward and self._is_clause(claim)]
        results = [claim for claim in found if not self._is_a_step(claim)]
        if marked := [claim for claim in results if claim.heading == "result" or claim.label.letter == "R"]:
            results = [claim for claim in results if claim.position >= marked[0].position]
        elif not results and not self.working.sayings("fails", "none", "refusal"):
            results = [claim for claim in found if claim.is_displayed][-1:]
        if not results:
            return []
        are_set_apart = all(claim.is_displayed or claim.heading == "result" for claim in results)
        doubt = None if are_set_apart else InputError("review.no_result")
        sides = [_sides_of(claim, self.working) for claim in results]
        as_one = joined(joined(part, "∨") for claim in sides for part in claim.between("COMMA", "AND", "SPACE"))
        apart = joined(claim.tokens for claim in sides)
        reply = self.working.reply(*results, doubt=doubt)
        readings = different((as_one, apart, *self._as_an_implication(results[-1])))
        return [replace(reply, tokens=tokens) for tokens in readings]

    def _as_an_implication(self, last: Claim) -> list[Tokens]:
        """The arrow of `p -> q` mostly leads to the result, but it may be a part of it."""
        before = self.working.said[last.position - 1]
        if last.joint == "ARROW" and isinstance(before, Claim) and before.line == last.line:
            return [joined([[enclosed("(", before.tokens)], last.tokens], "→")]
        return []

    def _is_clause(self, claim: Claim) -> bool:
        reply = self.working.reply(claim)
        terms = values.everything(reply)
        if not terms or is_empty_clause(claim):
            return not terms or is_put_as_clause(claim)
        if are_only_arguments(terms, self.given, reply.names) or (claim.form == "name" and not claim.is_displayed):
            return False
        return not self._is_substitution(claim) and (claim.is_displayed or self.working.names.is_about(terms))

    def _is_substitution(self, claim: Claim) -> bool:
        reply = self.working.reply(claim)
        if values.after_instance(reply) is not reply or not values.is_bindings(reply):
            return False
        return not values.factors(reply)[0].by_equals or not self.working.names.has_functor("=")

    def _clauses(self, claim: Claim) -> list[Clause]:
        claim = _sides_of(claim, self.working)
        parts = claim.between("COMMA", "AND", "WITH", "SPACE")
        return [values.clause(Reply(joined(part), self.working.names)) for part in parts]

    def _is_a_step(self, claim: Claim) -> bool:
        """It is part of what is given, or what is left of that before the unifier is applied."""
        try:
            found = self._clauses(claim)
        except InputError:
            return claim is not self.working.claims[-1] and claim.heading != "result"
        if self._is_right(claim):
            return False
        if claim.heading == "result" and not self._is_followed(claim):
            return False
        if self._is_written_like_a_result(claim):
            return False
        literals = [literal for clause in self.given for literal in clause]
        is_copy = all(any(clauses.is_instance(clause, own) for own in self.given) for clause in found)
        are_picked = all(len(clause) == 1 and is_mention(clause[0], literals) for clause in found)
        units = [(own,) for own in literals]
        is_unapplied = all(clauses.among((literal,), units) for clause in found for literal in clause)
        if is_copy or _is_a_renaming(claim) or (are_picked and (len(found) > 1 or not claim.is_displayed)):
            return True
        return (are_picked or is_unapplied) and self._is_followed(claim)

    def _is_written_like_a_result(self, claim: Claim) -> bool:
        """Whether it has the label of a right result, and like that one is followed by `with` and a unifier."""
        alike = [
            clause
            for clause, note in pairwise(self.working.claims)
            if note.line == clause.line and note.heading == "with" and clause.label == claim.label
        ]
        return claim in alike and any(self._is_right(other) for other in alike if other is not claim)

    def _is_right(self, claim: Claim) -> bool:
        try:
            return all(self._judge(clause) is None for clause in self._clauses(claim))
        except InputError:
            return False

    def _is_followed(self, claim: Claim) -> bool:
        later = [each for each in self.working.claims if each.position > claim.position and each.is_put_forward]
        says_no = any(no.position > claim.position for no in self.working.sayings("fails", "none"))
        return says_no or any(map(self._is_clause, later))

    def claim(self, claim: Claim) -> Checked | None:
        if claim.is_denied or (claim.form == "name" and not claim.is_displayed):
            return None
        if self._is_substitution(claim) and not is_put_as_clause(claim):
            return self._unifier(claim)
        if not self._is_clause(claim):
            return None
        if _is_a_renaming(claim):
            return self._renamed(claim)
        if self._is_a_step(claim) or not claim.is_put_forward:
            return Checked()
        found = self._clauses(claim)
        if wrong := together(map(self._judge, found)):
            joined = tuple(literal for clause in found for literal in clause)  # the commas may stand for "or"
            return Checked(wrong) if self._judge(joined) else Checked()
        new = [clause for clause in found if not clauses.among(clause, self._found)]
        self._found += new
        return Checked(steps=len(new))

    def _renamed(self, claim: Claim) -> Checked | None:
        try:
            found = self._clauses(claim)
        except InputError:
            return None
        literals = [literal for clause in self.given for literal in clause]
        for clause in found:
            is_part = len(clause) == 1 and is_mention(clause[0], literals)
            if claim.label.is_instance or is_part or any(clauses.among(clause, [own]) for own in self.given):
                continue
            return Checked(
                mistake(self.voice, "does_not_follow", "no_variant", clause=clause_spans(clause, self.voice))
            )
        return Checked()

    def _unifier(self, claim: Claim) -> Checked | None:
        written = values.composed(values.factors(self.working.reply(claim)))
        if not self._steps or mistakes.in_form(written, self.voice):
            return None
        if not clauses.may_be_unifier(written.pairs, self._steps):
            is_own_try = any(no.line == claim.line for no in self.working.sayings("fails", "clash", "occurs", "differ"))
            if is_own_try:
                return None
            self._has_wrong_unifier = True
            return Checked(
                mistake(self.voice, "not_unifier", "no_step_unifier", sigma=self.voice.bindings(written.pairs))
            )
        is_new = written.substitution not in self._unifiers and any(
            not isinstance(term, Var) for _, term in written.pairs
        )
        self._unifiers.append(written.substitution)
        return Checked(steps=1 if is_new and len(self._unifiers) <= self.needed // 2 else 0)

    def leads_to(self, result: list[Clause]) -> bool:
        """After a wrong unifier or a wrong renaming, the literals that are left are still those of some step."""
        kept = [sorted(map(predicate, step.clause)) for step in self._steps]
        if self._has_wrong_unifier:  # it may have left apart two literals that should have merged
            return bool(result) and all(set(map(predicate, clause)) in map(set, kept) for clause in result)
        return bool(result) and all(sorted(map(predicate, clause)) in kept for clause in result)


def is_empty_clause(claim: Claim) -> bool:
    return is_falsehood(claim.tokens)


def ends_a_proof(claim: Claim) -> bool:
    """Whether it is the empty clause, or a list that ends on it."""
    return is_put_as_clause(claim) or (len(claim.items) > 1 and is_falsehood(claim.items[-1]))


def is_put_as_clause(claim: Claim) -> bool:
    """`{}` is also the unifier of two literals that are already equal."""
    return (
        is_empty_clause(claim)
        and claim.label.letter != "σ"
        and (claim.text not in ("{}", "∅") or claim.heading != "with")
    )


def are_only_arguments(terms: Sequence[Term], known: Sequence[Clause], names: Names) -> bool:
    """Whether they are parts of these clauses' literals and no literals themselves, as in `a y f(X) no unifican`."""
    predicates = {predicate(literal)[1] for clause in known for literal in clause}
    return all(names.has(term.name) and term.name not in (*predicates, "¬") for term in terms)


def _is_a_renaming(claim: Claim) -> bool:
    return claim.label.name in ("C1", "C2") or claim.heading == "rename"


def is_mention(literal: Term, literals: Sequence[Term]) -> bool:
    """Whether it is an instance of one of these, but for its sign."""
    atom = sign_and_atom(literal)[1]
    return any(matched(sign_and_atom(own)[1], atom, {}) is not None for own in literals)


def _sides_of(claim: Claim, working: Working) -> Claim:
    """Of `(p(X) ∨ q){X/a} = p(a) ∨ q`, the last side. Of `p(X) = p(a)`, the two literals that are unified."""
    if claim.form != "relation" or working.names.has_functor("="):
        return claim
    reply = working.reply(claim)
    if not values.everything(reply):
        return claim
    sides = values.sides_as_written(reply)
    return claim.with_items(sides[-1:] if values.after_instance(reply) is not reply else sides)
