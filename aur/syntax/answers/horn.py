"""Clauses written as in Prolog. The commas of `p :- q, r` and of `:- q, r` do not part one clause from the next."""

from __future__ import annotations

from aur.syntax.answers.claims import Claim
from aur.syntax.formulas.clauses import is_falsehood
from aur.syntax.signs import RULE_SIGNS
from aur.syntax.tokens import Tokens, enclosed, everything, has, sign, spaced


def join_body(claim: Claim) -> None:
    """Make one item of such a clause, unless the list goes on to other clauses."""
    first, *rest = claim.items
    is_a_goal = claim.heading == "goal"
    if claim.form not in ("name", "term") or is_falsehood(first) or not (is_a_goal or _is_a_rule(first)):
        return
    claim.items[0] = [sign(":-", token) if token.type == "IF" else token for token in first]  # so that it is no binding
    if any(is_falsehood(item) or _is_a_rule(item) for item in rest):
        return
    if is_a_goal:
        claim.items, claim.heading = [[enclosed("(", [sign(":-"), *spaced(claim.tokens)])]], ""
    elif rest:
        claim.items = [[enclosed("(", claim.tokens)]]
    claim.joints, claim.form = [], "term"


def _is_a_rule(item: Tokens) -> bool:
    return has(everything(item), *RULE_SIGNS)
