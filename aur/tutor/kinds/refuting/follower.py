"""Following a written proof: its clauses, and the parents and unifier that go with each."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from aur.algorithms.resolution.binary import predicate
from aur.base.errors import InputError
from aur.explain.voice import Voice
from aur.problems import Clause
from aur.syntax.answers import values
from aur.syntax.answers.claims import Citation, Claim
from aur.syntax.answers.labels import Label
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply, Working
from aur.syntax.notation import Pair
from aur.terms import Term, Var
from aur.tutor.clause_results import is_empty_clause, is_mention, is_put_as_clause
from aur.tutor.following import Checked, Follower
from aur.tutor.kinds.refuting.proof import Proof
from aur.tutor.mistakes import together


class Prover(Follower["Prover | None"]):
    def __init__(self, proof: Proof, needed: int, working: Working, voice: Voice) -> None:
        super().__init__(working, voice)
        self.proof, self.needed = proof, needed
        self._clauses = [claim for claim in working.claims if self._is_clause(claim)]
        self.findings: dict[Claim, Checked | InputError] = {}
        """For each claim that is a step of the proof."""
        for claim in self._clauses:
            try:
                if (checked := self._take(claim)) is not None:
                    self.findings[claim] = checked
            except InputError as error:
                self.findings[claim] = error

    def claim(self, claim: Claim) -> Checked | None:
        found = self.findings.get(claim)
        if isinstance(found, InputError):
            raise found
        return found

    def leads_to(self, result: Prover | None) -> bool:
        return result is not None and any(not line.clause for line in self.proof.lines)

    @property
    def claims_empty_clause(self) -> bool:
        return any(not line.clause for line in self.proof.lines)

    def _is_clause(self, claim: Claim) -> bool:
        if (
            claim.is_denied
            or claim.is_aside
            or claim.heading in ("discard", "rename")
            or self._bindings(claim) is not None
        ):
            return False
        if is_empty_clause(claim):
            return is_put_as_clause(claim) and not self._is_a_goal(claim)
        reply = self.working.reply(claim)
        if not (terms := values.everything(reply)):
            return True
        if claim.form == "relation" and not self.working.names.has_functor("="):
            return values.after_instance(reply) is not reply
        is_alone = all(
            said is claim or said.line != claim.line or isinstance(said, Citation) for said in self.working.said
        )
        if self._is_only_arguments(terms) or (
            claim.form == "name" and not is_alone and not self.working.names.is_about(terms)
        ):
            return False
        return claim.is_displayed or (self.working.names.is_about(terms) and not isinstance(terms[0], Var))

    def _is_only_arguments(self, terms: Sequence[Term]) -> bool:
        """As in `a y f(X) no unifican`."""
        predicates = {predicate(literal)[1] for line in self.proof.lines for literal in line.clause}
        return all(self.working.names.has(term.name) and term.name not in (*predicates, "¬") for term in terms)

    def _is_a_goal(self, claim: Claim) -> bool:
        """As in `hay que llegar a la cláusula vacía`, before the proof."""
        return claim.is_worded and any(
            is_empty_clause(later) and later.line > claim.line for later in self.working.claims
        )

    def _bindings(self, claim: Claim) -> Written | None:
        reply = self.working.reply(claim)
        if is_put_as_clause(claim) or not values.is_bindings(reply) or values.after_instance(reply) is not reply:
            return None
        written = values.composed(values.factors(reply))
        return None if written.by_equals and claim.form != "braces" and self.working.names.has_functor("=") else written

    def _take(self, claim: Claim) -> Checked | None:
        found = self._read(claim)
        literals = [literal for line in self.proof.lines for literal in line.clause]
        if not claim.is_displayed or {"AND", "WITH"} & set(claim.joints):  # it may only point at some literals
            found = [
                each
                for each in found
                if len(each) != 1 or self.proof.follows(each) or not is_mention(each[0], literals)
            ]
        if not found:
            return None
        cited, unifier = self._notes_on(claim) if len(found) == 1 else ([], [])
        if len(cited) > 2 and not self.proof.follows(found[0]):
            raise InputError("review.two_parents")
        checked = [self.proof.add(clause, _name(claim.label), cited, unifier) for clause in found]
        return Checked(together(each.mistake for each in checked), sum(each.steps for each in checked))

    def _read(self, claim: Claim) -> list[Clause]:
        """A `;` is "or", unless that makes a clause that does not follow and its first part does."""
        names, found = self.working.names, list[Clause]()
        if len(self.working.claims) == 1 and claim.form == "braces" and not is_empty_clause(claim):
            return values.clauses(self.working.reply(claim), expected=2)
        for part in claim.between("COMMA", "AND", "WITH", "SPACE"):
            pieces = [values.clause(values.after_instance(Reply(text, names))) for text in part]
            whole_clause = tuple(literal for piece in pieces for literal in piece)
            is_list = len(pieces) > 1 and not self.proof.follows(whole_clause) and self.proof.follows(pieces[0])
            found += pieces if is_list or () in pieces else [whole_clause]
        return found

    def _notes_on(self, claim: Claim) -> tuple[list[str], Sequence[Pair]]:
        """Its parents and its unifier. They all come before the clauses of a line, or all after them."""
        line = [said for said in self.working.said if said.line == claim.line]
        clauses_here = [said for said in line if said in self._clauses]
        citations = [said for said in line if isinstance(said, Citation) and len(said.parents) > 1]
        if len(clauses_here) > 1:
            before = bool(citations) and citations[0].position < clauses_here[0].position
            order = line if before else line[::-1]
            line = list(takewhile(lambda said: said not in clauses_here, reversed(order[: order.index(claim)])))
        cited = [said.parents for said in line if said in citations and isinstance(said, Citation)]
        unifiers = [self._bindings(said) for said in line if isinstance(said, Claim) and said.heading != "rename"]
        pairs = [each for written in unifiers if written for each in written.pairs]
        return [*map(_name, cited[0])] if len(cited) == 1 else [], pairs if len(clauses_here) == 1 or cited else []


def _name(label: Label) -> str:
    """C5 is also clause 5."""
    return label.name.removeprefix("C")
