"""Signs that may be part of a clause or just punctuation: the `->` of `p -> q`, and the `-` of `- p ∨ q`."""

from __future__ import annotations

from dataclasses import replace

from aur.base.errors import InputError
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim
from aur.syntax.answers.working import Reply, Working
from aur.syntax.tokens import Tokens, joined, sign, spaced
from aur.tutor.kinds.refuting.proof import Proof


class Spellings:
    """A sign is taken into a clause only if the clause then follows from the proof, and otherwise does not."""

    def __init__(self, proof: Proof, working: Working) -> None:
        self._proof, self._working = proof, working
        self._changed: dict[Claim, Claim] = {}

    def as_meant(self, claim: Claim) -> Claim | None:
        """None if all of it is the condition of the next claim. Claims must come in order."""
        own = self._with_its_dash(self._changed.get(claim, claim))
        after = self._working.said[claim.position + 1 : claim.position + 2]
        if not after or not isinstance(following := after[0], Claim):
            return own
        if following.line != claim.line or following.joint != "ARROW":
            return own
        *earlier, condition = own.items
        consequence = following.items[0]
        implication = joined([condition, consequence], "→")
        if self._follows(*earlier, condition, consequence) or not self._follows(*earlier, implication):
            return own
        self._changed[following] = replace(following, items=[implication, *following.items[1:]])
        return replace(own, items=own.items[:-1], joints=own.joints[:-1]) if own.joints else None

    def _with_its_dash(self, claim: Claim) -> Claim:
        first, *rest = claim.items
        denied = [sign("¬"), *spaced(first, "")]
        if claim.joint == "DASH" and not self._follows(first) and self._follows(denied):
            return replace(claim, items=[denied, *rest])
        return claim

    def _follows(self, *items: Tokens) -> bool:
        """Whether each clause does, in turn."""
        trial = self._proof.trial()
        try:
            for item in items:
                clause = values.clause(Reply(item, self._working.names))
                if not trial.follows(clause):
                    return False
                trial.add(clause)
        except InputError:
            return False
        return True
