"""Following a written proof: its clauses, and the parents and unifier that go with each."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import takewhile

from aur.base.errors import InputError
from aur.explain.lines import Line
from aur.explain.voice import Voice
from aur.problems import Clause
from aur.syntax.answers import values
from aur.syntax.answers.claims import Citation, Claim
from aur.syntax.answers.labels import Label
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply, Working
from aur.syntax.notation import Pair
from aur.terms import Var
from aur.tutor.clause_results import are_only_arguments, is_empty_clause, is_mention, is_put_as_clause
from aur.tutor.following import Checked, Follower
from aur.tutor.kinds.refuting.proof import Proof
from aur.tutor.kinds.refuting.spellings import Spellings
from aur.tutor.mistakes import together


class Prover(Follower["Prover | None"]):
    result_is_steps = True

    def __init__(self, proof: Proof, needed: int, working: Working, voice: Voice) -> None:
        super().__init__(working, voice)
        self.proof, self.needed = proof, needed
        self._spellings = Spellings(proof, working)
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
        return result is not None and self.claims_empty_clause

    def remarks(self) -> list[Line]:
        """On the parents and unifiers that are wrongly cited for right clauses."""
        checked = [each for each in self.findings.values() if isinstance(each, Checked) and each.is_in_a_note]
        return [line for each in checked if each.mistake for line in each.mistake.lines]

    @property
    def claims_empty_clause(self) -> bool:
        return any(not line.clause for line in self.proof.lines)

    def _is_clause(self, claim: Claim) -> bool:
        is_set_aside = claim.is_denied or claim.is_aside or claim.heading in ("discard", "rename")
        if is_set_aside or self._bindings(claim) is not None:
            return False
        if is_empty_clause(claim):
            return is_put_as_clause(claim) and not self._is_a_goal(claim)
        reply = self.working.reply(claim)
        if not (terms := values.everything(reply)):
            return True
        if claim.form == "relation" and not self.working.names.has_functor("="):
            return values.after_instance(reply) is not reply
        if are_only_arguments(terms, self.proof.given(), reply.names):
            return False
        if self.working.names.is_about(terms):
            return claim.is_displayed or not isinstance(terms[0], Var)
        if claim.form == "name" and not self._is_alone(claim):
            return False
        return claim.is_displayed

    def _is_alone(self, claim: Claim) -> bool:
        """Whether its line has nothing else but citations."""
        others = [said for said in self.working.said if said.line == claim.line and said is not claim]
        return all(isinstance(said, Citation) for said in others)

    def _is_a_goal(self, claim: Claim) -> bool:
        """As in `hay que llegar a la cláusula vacía`, before the proof."""
        later = [other for other in self.working.claims if other.line > claim.line]
        return claim.is_worded and any(map(is_empty_clause, later))

    def _bindings(self, claim: Claim) -> Written | None:
        reply = self.working.reply(claim)
        if is_put_as_clause(claim) or not values.is_bindings(reply) or values.after_instance(reply) is not reply:
            return None
        written = values.composed(values.factors(reply))
        may_be_literals = written.by_equals and claim.text[0] != "{" and self.working.names.has_functor("=")
        return None if may_be_literals else written

    def _take(self, claim: Claim) -> Checked | None:
        meant = self._spellings.as_meant(claim)
        found = self._read(meant) if meant else []
        if not claim.is_displayed or {"AND", "WITH"} & set(claim.joints):
            found = [clause for clause in found if not self._only_points(clause)]
        if not found:
            return None
        cited, unifier = self._notes_on(claim) if len(found) == 1 else ([], [])
        if len(cited) > 2 and not self.proof.follows(found[0]):
            raise InputError("review.two_parents")
        checked = [self.proof.add(clause, _name(claim.label), cited, unifier) for clause in found]
        wrong = together(each.mistake for each in checked)
        is_in_a_note = all(each.is_in_a_note for each in checked)
        return Checked(wrong, sum(each.steps for each in checked), is_in_a_note=is_in_a_note)

    def _only_points(self, clause: Clause) -> bool:
        """Whether it only points at a literal of the proof, and is no step."""
        if len(clause) != 1 or self.proof.follows(clause):
            return False
        literals = [literal for line in self.proof.lines for literal in line.clause]
        return is_mention(clause[0], literals)

    def _read(self, claim: Claim) -> list[Clause]:
        names, found = self.working.names, list[Clause]()
        if len(self.working.claims) == 1 and claim.form == "braces" and not is_empty_clause(claim):
            return values.clauses(self.working.reply(claim), expected=2)
        for part in claim.between("COMMA", "AND", "WITH", "SPACE"):
            pieces = [values.clause(values.after_instance(Reply(item, names))) for item in part]
            whole_clause = tuple(literal for piece in pieces for literal in piece)
            is_list = len(pieces) > 1 and self._is_a_list(pieces, whole_clause)
            found += pieces if is_list or () in pieces else [whole_clause]
        return found

    def _is_a_list(self, pieces: Sequence[Clause], whole: Clause) -> bool:
        """A `;` is "or", unless that makes a clause that does not follow and its first part does."""
        return not self.proof.follows(whole) and self.proof.follows(pieces[0])

    def _notes_on(self, claim: Claim) -> tuple[list[str], Sequence[Pair]]:
        """Its parents and its unifier. They all come before the clauses of a line, or all after them."""
        line = [said for said in self.working.said if said.line == claim.line]
        clauses_here = [said for said in line if said in self._clauses]
        citations = [said for said in line if isinstance(said, Citation) and len(said.parents) > 1]
        if len(clauses_here) > 1:
            before = bool(citations) and citations[0].position < clauses_here[0].position
            order = line if before else line[::-1]
            nearest_first = reversed(order[: order.index(claim)])
            line = list(takewhile(lambda said: said not in clauses_here, nearest_first))
        cited = [said.parents for said in line if said in citations and isinstance(said, Citation)]
        unifiers = [self._bindings(said) for said in line if isinstance(said, Claim) and said.heading != "rename"]
        pairs = [each for written in unifiers if written for each in written.pairs]
        parents = [_name(label) for label in cited[0]] if len(cited) == 1 else []
        if len(clauses_here) == 1 or cited:
            return parents, pairs
        return parents, []


def _name(label: Label) -> str:
    """C5 is also clause 5."""
    return label.name.removeprefix("C")
