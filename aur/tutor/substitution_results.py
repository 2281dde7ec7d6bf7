"""Which of the substitutions in an answer is its result. The others are its steps."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Clash
from aur.base.errors import InputError
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim
from aur.syntax.answers.working import Reply, Working
from aur.syntax.notation import Pair
from aur.syntax.tokens import joined
from aur.terms import Term, Var
from aur.tutor.conclusions import is_affirmed, is_marked


class Listed(NamedTuple):
    """A substitution, which may be spread over several lines."""

    claims: list[Claim]
    pairs: list[Pair]

    @property
    def targets(self) -> set[Term]:
        return {target for target, _ in self.pairs}

    @property
    def is_headed(self) -> bool:
        """Whether words such as `umg` say that it is the result."""
        return self.claims[0].heading == "result"


def substitution_result(
    working: Working, given: Sequence[Sequence[Pair]] = (), has_slip: Callable[[], bool] = lambda: False
) -> list[Reply]:
    """The ways to read it. `given` are the exercise's own substitutions, which an answer may copy.

    Steps that stop before any result are not wrong for that, unless one of them `has_slip`.
    """
    listed = _all_listed(working)
    found = [each for each in listed if each.is_headed or set(each.pairs) not in map(set, given)] or listed[-1:]
    if not found:
        return []
    _refuse_two_results(found)
    chosen = _chosen(found)
    _refuse_alternatives(working, chosen)
    readings = [chosen.claims]
    if len(steps := _separate_steps(found)) > 1 and chosen in steps:
        readings.insert(0, [claim for each in steps for claim in each.claims])
    is_step = len(readings) > 1 or (_looks_like_a_step(working, chosen) and not is_affirmed(working, chosen.claims))
    doubt = InputError("review.unfinished") if is_step and not has_slip() else None
    if values.has_multiequations(working.reply(*chosen.claims)):
        doubt = InputError("review.as_multiequations")
    rivals = [working.reply(*each.claims) for each in found if each is not chosen and each.is_headed]
    return [replace(_reply(working, claims), doubt=doubt, rivals=rivals) for claims in readings]


def unifier_or_no(reply: Reply) -> values.Written | None:
    """None says that there is none. Substitutions side by side stand for their composition."""
    try:
        return values.substitution_or_no(reply, may_compose=True)
    except InputError as error:
        raise InputError("tutor.unifier_or_no") if error.key == "not_substitution" else error from None


def _reply(working: Working, claims: Sequence[Claim]) -> Reply:
    """Several lines are one list of bindings."""
    if len(claims) == 1:
        return working.reply(*claims)
    return replace(working.reply(*claims), tokens=joined(claim.unbraced for claim in claims))


def _all_listed(working: Working) -> list[Listed]:
    found: list[Listed] = []
    for claim in working.claims:
        if not claim.is_put_forward or (pairs := _pairs(working, claim)) is None:
            continue
        if found and _goes_on(found[-1], claim, pairs):
            found[-1].claims.append(claim)
            found[-1].pairs.extend(pairs)
        else:
            found.append(Listed([claim], pairs))
    proper = [each for each in found if each.claims[0].heading not in ("because", "check")] or found
    return [each for each in proper if not _is_between_terms(each)] or proper[-1:]


def _pairs(working: Working, claim: Claim) -> list[Pair] | None:
    """None if it is no substitution. One that does not read has no pairs, and may still be the result."""
    reply = working.reply(claim)
    is_in_pairs = claim.text.startswith("(") and "," in claim.text
    is_a_term = claim.form in ("name", "term") and not is_in_pairs and claim.text not in ("ε", "∅")
    if is_a_term or claim.label.letter in ("D", "E", "F", "W"):
        return None
    terms = values.everything(reply)
    if not terms:
        return []
    try:
        written = values.composed(values.factors(values.last_of_chain(reply)))
    except InputError:
        return None
    is_about_something_else = bool(written.pairs) and len(working.claims) > 1 and not working.names.is_about(terms)
    return None if is_about_something_else else list(written.pairs)


def _is_between_terms(listed: Listed) -> bool:
    """As the check `p(a) = p(a)` is, or a system that is not yet solved."""
    binds_a_term = any(not isinstance(target, Var) for target in listed.targets)
    return binds_a_term and "=" in listed.claims[-1].text and not is_marked(listed.claims[0])


def _goes_on(listed: Listed, claim: Claim, pairs: Sequence[Pair]) -> bool:
    """Bindings with no braces, one line under another, are one substitution."""
    last = listed.claims[-1]
    is_next = claim.position == last.position + 1 and claim.line > last.line and not claim.is_numbered
    is_plain = claim.form == last.form == "relation" and not claim.label.name and last.label.index is None
    binds_others = listed.targets.isdisjoint(target for target, _ in pairs)
    return is_next and is_plain and binds_others and claim.heading != "result" and not _is_between_terms(listed)


def _chosen(found: Sequence[Listed]) -> Listed:
    """The last that is given as the result, unless a later one binds all that it does; or else just the last."""
    for index in reversed(range(len(found))):
        is_outdone = any(later.targets >= found[index].targets for later in found[index + 1 :])
        if is_marked(found[index].claims[0]) and not is_outdone:
            return found[index]
    return found[-1]


def _separate_steps(found: Sequence[Listed]) -> list[Listed]:
    """Those that bind a variable each, where none is set above the others."""
    if found[-1].is_headed or (is_marked(found[-1].claims[0]) and not is_marked(found[0].claims[0])):
        return []
    steps: list[Listed] = []
    for each in reversed(found):
        bound = {target for step in steps for target in step.targets}
        if each.targets.isdisjoint(bound) and each.pairs:
            steps.insert(0, each)
        elif not each.targets <= bound:
            return []
    return steps


def _looks_like_a_step(working: Working, chosen: Listed) -> bool:
    if len(working.claims) == len(chosen.claims):
        return False
    first, last = chosen.claims[0], chosen.claims[-1]
    is_followed = any(claim.position > last.position and not claim.is_aside for claim in working.claims)
    return first.label.index is not None or is_followed or _is_between_terms(chosen)


def _refuse_alternatives(working: Working, chosen: Listed) -> None:
    """The Spanish `o` is also typed for `∘`. Between two values for one variable, it means "or"."""
    reply = working.reply(chosen.claims[-1])
    typed = next(line.typed for line in working.lines if line.number == chosen.claims[-1].line) if working.lines else ""
    has_an_o = any(token.type == "COMPOSE" and typed[token.start : token.end] == "o" for token in reply.tokens)
    if has_an_o and values.is_bindings(reply):
        targets = [target for part in values.factors(reply) for target in part.substitution]
        if len(set(targets)) < len(targets):
            raise InputError("review.hedged")


def _refuse_two_results(found: Sequence[Listed]) -> None:
    results = [dict(each.pairs) for each in found if each.is_headed]
    for earlier in results[:-1]:
        values_of_each = [(value, results[-1][target]) for target, value in earlier.items() if target in results[-1]]
        if isinstance(unify_pairs(values_of_each), Clash):
            raise InputError("review.contradicted")
