"""Following a written proof of an argument: the steps to its clauses, and then their refutation."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from itertools import chain

from aur.algorithms.resolution.subsumption import are_variants
from aur.base.errors import InputError
from aur.explain.voice import Voice
from aur.formulas import Formula, as_clause
from aur.problems import Clause
from aur.syntax.answers.claims import Claim
from aur.syntax.answers.working import Working
from aur.syntax.formulas.clauses import spelled_clauses
from aur.tutor.clause_results import is_empty_clause
from aur.tutor.following import Checked
from aur.tutor.kinds.converting.follower import Converter
from aur.tutor.kinds.converting.judge import FormJudge
from aur.tutor.kinds.converting.stages import has_reached
from aur.tutor.kinds.proving.proof import ArgumentProof
from aur.tutor.kinds.refuting.follower import Prover


class ArgumentProver(Prover):
    """If the student is taken to have negated the conclusion, a line that has it as it stands only recalls it."""

    def __init__(
        self,
        judge: FormJudge,
        conclusion: Formula | None,
        needed: int,
        working: Working,
        voice: Voice,
        is_negated: bool,
    ) -> None:
        self._judge, self._conclusion, self._is_negated = judge, conclusion, is_negated
        self._converter = Converter(judge, working, voice)
        self._proof = ArgumentProof(judge, conclusion, is_negated, self._lists_skolem_clauses(), voice)
        super().__init__(self._proof, needed, working, voice)

    def _lists_skolem_clauses(self) -> bool:
        reader, originals = self._converter.reader, self._judge.originals
        for claim in reader.claims:
            with suppress(InputError):
                formulas = reader.formulas(claim)
                if originals.has_new_symbols(formulas) and originals.plainly_give(originals.clauses_of(formulas)):
                    return True
        return False

    @property
    def has_negated(self) -> bool:
        """Whether some clause comes from the negated conclusion."""
        denial = self._judge.about(self._judge.formulas[-1:]).originals
        return any(line.is_sound and denial.have_one_like(line.clause) for line in self._proof.lines)

    def _is_clause(self, claim: Claim) -> bool:
        if claim.form == "formula":
            return claim in self._converter.reader.claims
        is_a_term = claim not in self._converter.reader.claims and claim.form in ("term", "name")
        return not is_a_term and super()._is_clause(claim)

    def _take(self, claim: Claim) -> Checked | None:
        if claim.form != "formula":
            return super()._take(claim)
        formulas = self._converter.as_meant(claim)
        checked = self._converter.step(formulas)
        if (checked is None or checked.mistake) and self._is_the_conclusion(formulas):
            return None
        if checked and checked.mistake:
            self._proof.mistakes.append(checked.mistake)
        elif has_reached("clauses", formulas):
            self._proof.offer(self._judge.originals.clauses_of(formulas))
        return checked and checked._replace(steps=0, recovers=False)

    def _is_the_conclusion(self, formulas: list[Formula]) -> bool:
        if self._conclusion is None:
            return False
        with suppress(InputError):
            return self._judge.about([self._conclusion]).in_meaning(formulas, self.voice) is None
        return False

    def _read(self, claim: Claim) -> list[Clause]:
        found = self._as_a_set(claim) or super()._read(claim)
        own = as_clause(self._conclusion) if self._conclusion and self._is_negated else None
        if own and len(found) == 1 and are_variants(found[0], own):
            is_named = claim.heading == "result" or claim.label.name == "C"
            if is_named or not claim.is_displayed or not self._proof.follows(own):
                return []
        says_invalid = self.working.sayings("satisfiable", "refusal")
        is_a_countermodel = says_invalid and not claim.label.name and all(map(_is_a_fact, found))
        return [] if is_a_countermodel and not all(map(self._proof.follows, found)) else found

    def _as_a_set(self, claim: Claim) -> list[Clause] | None:
        """Braces hold several clauses if they hold more than literals, or only such as the formulas give alone."""
        if claim.form != "braces" or is_empty_clause(claim):
            return None
        members = spelled_clauses(self.working.names.formulas(claim.tokens, "results").without_conclusion().premises)
        if members is None or len(members) < 2:
            return None
        if any(len(member) > 1 for member in members):
            return members
        return members if self._are_given_apart(members, tuple(chain(*members))) else None

    def _is_a_list(self, pieces: Sequence[Clause], whole: Clause) -> bool:
        return self._are_given_apart(pieces, whole) or super()._is_a_list(pieces, whole)

    def _are_given_apart(self, pieces: Sequence[Clause], whole: Clause) -> bool:
        """`p; q` follows from the clause p, but it lists two clauses if the formulas have none like p ∨ q."""
        is_like_a_given = self._judge.originals.have_one_like
        return all(map(is_like_a_given, pieces)) and not is_like_a_given(whole) and not self._proof.is_derived(whole)


def _is_a_fact(clause: Clause) -> bool:
    return len(clause) == 1 and clause[0].ground
