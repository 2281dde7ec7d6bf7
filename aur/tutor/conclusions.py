"""What an answer concludes: the formula that it ends on, or "no". One that hedges or says both concludes nothing."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from aur.algorithms.unification.disagreement import first_clash
from aur.base.errors import InputError
from aur.syntax import replies
from aur.syntax.answers import values
from aur.syntax.answers.claims import Citation, Claim, Said, Saying
from aur.syntax.answers.working import Reply, Working
from aur.terms import Var


def conclusion(working: Working, results: Sequence[Reply], failures_are_local: bool = False) -> list[Reply]:
    """`results` are the ways to read the formula that would be the result, if the answer does not say no.

    `failures_are_local` where "they do not unify" may be about one try among several, as in a resolvent.
    """
    claims = results[0].source if results else ()
    no = _denial(working, claims, failures_are_local)
    refuse_hedges(working, [no] if no else claims)
    if no:
        _refuse_contradiction(working, no, claims)
        rivals = () if failures_are_local and no.meaning == "refusal" else results
        return [Reply((), working.names, "no", source=[no], doubt=_doubt_about_no(working, no), rivals=rivals)]
    if not results:
        return _without_a_formula(working)
    doubt = _doubt(working, claims)
    found = [replace(reply, doubt=reply.doubt or doubt) for reply in results]
    if working.is_one_formula and working.whole().text != found[0].text:  # as `p -> q` and `p ; q` may be
        found.append(replace(working.whole(), source=claims))
    return found


def last_formula(working: Working, fits: Callable[[Claim], bool] = lambda claim: True) -> list[Reply]:
    """The last claim that is given as the result or, if none is, the last that `fits`."""
    claims = [claim for claim in working.claims if claim.is_put_forward and fits(claim)]
    claims = [claim for claim in claims if claim.is_displayed or claim.form != "name"]
    claims = [claim for claim in claims if claim.heading not in ("because", "check")] or claims
    claims = [claim for claim in claims if claim.heading == "result"] or claims
    return [working.reply(claims[-1])] if claims else []


def last_block(working: Working) -> list[Claim]:
    """The equations that an answer ends on, back to the nearest words or label."""
    block: list[Claim] = []
    for said in reversed(working.said):
        if isinstance(said, Claim) and said.form == "relation" and said.is_put_forward:
            block.insert(0, said)
            if said.heading or said.label.letter or said.joint in ("ARROW", "THEREFORE"):
                break
        elif block and not isinstance(said, Citation):
            break
    return block


def is_marked(said: Said) -> bool:
    """Whether it is given as the result: `umg = ...`, or `σ = ...` with no index."""
    return isinstance(said, Claim) and (said.heading == "result" or said.label.name == "σ")


def is_affirmed(working: Working, claims: Sequence[Said]) -> bool:
    """Whether the answer says that this is where it ends."""
    words = working.sayings("yes", "succeeds", "result", "equal")
    return is_marked(claims[0]) or any(saying.line >= claims[-1].line for saying in words)


def refuse_hedges(working: Working, result: Sequence[Said]) -> None:
    """A doubt that comes before the line of the result is about something else."""
    first_line = result[0].line if result else 0
    if any(hedge.line >= first_line for hedge in working.sayings("hedge")):
        raise InputError("review.hedged")


def is_reason(saying: Saying, working: Working) -> bool:
    """Whether it gives a reason to fail. That two terms differ is one only if they clash."""
    if saying.meaning != "differ":
        return saying.meaning in ("clash", "occurs")
    try:
        terms = [values.term(Reply(tokens, working.names)) for tokens in saying.about]
    except InputError:
        return False
    return not any(isinstance(term, Var) for term in terms) and first_clash(terms) is not None


def reasons(working: Working) -> list[Saying]:
    return [saying for saying in working.sayings("clash", "occurs", "differ") if is_reason(saying, working)]


def failure_claimed(working: Working, briefly: bool) -> str | None:
    """If a reply in practice says only that there is no unifier, why: "clash", "occurs", or "" for no reason.

    `briefly` is for where nothing else could be asked, so that a plain `no` says it too.
    """
    if any(claim.heading != "because" for claim in working.claims) or working.sayings("hedge", "yes", "absent"):
        return None
    given = [saying for saying in reasons(working) if saying.is_firm]
    if given:
        return "occurs" if given[-1].meaning == "occurs" else "clash"
    if working.sayings("fails", "none") or (briefly and replies.means(working.text, "bare_no")):
        return ""
    return None


def says_that_none_does(reply: Reply) -> bool:
    """Whether a short reply says that nothing unifies, in its own words or in those of any answer."""
    working = Working(reply.text, reply.names)
    has_no_number = not any(isinstance(said, Citation) or said.is_numbered for said in working.said)
    return reply.means("none", "fails") or (has_no_number and failure_claimed(working, briefly=True) is not None)


def _denial(working: Working, claims: Sequence[Said], failures_are_local: bool) -> Saying | None:
    """Where the answer says no: in so many words, with a bare `no`, or by ending on a reason to fail."""
    explicit = working.sayings("none") if failures_are_local and claims else working.sayings("none", "fails")
    explicit = [saying for saying in explicit if not (saying.is_aside and claims)]
    if explicit:
        return explicit[-1]
    if refusal := _refusal(working):
        return refusal
    if not claims:
        return _last_reason(working, after=-1, may_be_loose=bool(working.claims))
    result = claims[0]
    if failures_are_local or is_marked(result):
        return None
    shows_steps = len(working.claims) > len(claims) or (isinstance(result, Claim) and bool(result.label.index))
    return _last_reason(working, claims[-1].position, shows_steps and not is_affirmed(working, claims))


def _last_reason(working: Working, after: int, may_be_loose: bool) -> Saying | None:
    """A loose one is inside some prose, where it may be about something else."""
    given = [saying for saying in reasons(working) if saying.position > after]
    if firm := [saying for saying in given if saying.is_firm]:
        return firm[-1]
    return given[-1] if given and may_be_loose else None


def _refusal(working: Working) -> Saying | None:
    """A bare `no` concludes only at the start or at the end. With nothing after it but prose, it may mean anything."""
    telling = [said for said in working.said if not isinstance(said, Saying) or said.meaning not in ("prose", "result")]
    for no in reversed(working.sayings("refusal")):
        after = [said for said in working.said if said.position > no.position]
        is_explained = not after or working.is_on_the_subject
        is_first = telling[0] is no and not (no.is_numbered and any(said.line > no.line for said in after))
        is_last = all(said.line == no.line for said in after) and not any(map(is_marked, after))
        if no.is_firm and is_explained and (is_first or is_last or no.joint in ("RESULT", "ANSWER")):
            return no
    return None


def _refuse_contradiction(working: Working, no: Saying, claims: Sequence[Said]) -> None:
    """A yes, or a result, stands against the no unless the answer goes on to explain why it fails after all."""
    turns = [saying.position for saying in (*reasons(working), *working.sayings("but"))]
    affirmations = [
        saying
        for saying in working.sayings("yes", "succeeds")
        if saying.is_firm and not saying.is_aside and not (saying.is_numbered and saying.line != no.line)
    ]
    against: list[Said] = [*affirmations]
    if claims and isinstance(result := claims[0], Claim):
        is_bare = not result.joint and not result.label.name
        has_the_last_word = result is working.said[-1] and result.line > no.line and is_bare
        if result.heading == "result" or has_the_last_word:
            against.append(result)
    for said in against:
        if said.position > no.position or not any(said.position < turn < no.position for turn in turns):
            raise InputError("review.contradicted")


def _doubt_about_no(working: Working, no: Saying) -> InputError | None:
    """The `si` of `si hay choque, no unifican` may be a yes or an if."""
    if no.is_conditional or any(yes.line == no.line for yes in working.sayings("yes")):
        return InputError("review.conditional")
    return None if no.is_firm or no.meaning in ("fails", "none") else InputError("review.no_result")


def _doubt(working: Working, claims: Sequence[Said]) -> InputError | None:
    """Words that were not understood may take back the formula that they follow."""
    last = claims[-1]
    after = [said for said in working.said[last.position + 1 :] if isinstance(said, Saying) and not said.is_aside]
    if after and after[0].meaning == "negation" and after[0].line == last.line and after[0].joint == "SPACE":
        raise InputError("review.hedged")
    if last.is_conditional:
        return InputError("review.conditional")
    is_unclear = any(isinstance(claim, Claim) and _is_unclear(claim) for claim in claims)
    may_be_taken_back = any(saying.meaning in ("prose", "negation", "clash", "occurs", "refusal") for saying in after)
    if is_unclear or (may_be_taken_back and not is_affirmed(working, claims)):
        return InputError("review.no_result")
    return None


def _is_unclear(claim: Claim) -> bool:
    """It names a part instead of writing it, or gives its bindings in words."""
    return claim.is_partial or (claim.is_worded and claim.form == "relation")


def _without_a_formula(working: Working) -> list[Reply]:
    if yeses := working.sayings("yes", "succeeds", "equal"):
        return [Reply(working.whole().tokens, working.names, "yes", source=yeses[-1:])]
    if len(working.lines) != 1 or (len(working.lines[0].tokens) > 1 and working.sayings("prose", "negation")):
        raise InputError("review.no_result")
    is_only_words = bool(working.said) and not working.claims
    doubt = InputError("review.no_result") if is_only_words else None
    return [replace(working.whole(), source=working.said, doubt=doubt)]
