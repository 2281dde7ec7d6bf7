"""The common part of some terms, and their frontier."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from aur.algorithms.unification.multiequations import Multiequation, decompose
from aur.algorithms.unification.outcomes import Clash
from aur.explain.lines import Spans
from aur.explain.voice import Voice
from aur.problems import Problem
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim
from aur.syntax.answers.working import Reply, Working
from aur.syntax.statements import problem_text
from aur.syntax.tokens import joined
from aur.terms import Struct, Term
from aur.tutor.conclusions import conclusion, last_formula
from aur.tutor.exercise import OnTerms
from aur.tutor.following import Checked, Follower
from aur.tutor.generating.batches import random_term
from aur.tutor.generating.twins import Terms
from aur.tutor.generating.wish import LINE, Wish, atom, families
from aur.tutor.kinds.kind import Kind, Topic
from aur.tutor.mistakes import Mistake, together
from aur.tutor.multiequations import common_part_in, in_common_part, in_multiequations, multiequations_in

Overlay = tuple[Term | None, list[Multiequation] | None]


class Overlaying(OnTerms[Overlay]):
    """The common part, and after it the frontier if the student gives one."""

    method = "common_part"
    room = 5

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        frontier = [claim for claim in working.claims if _is_frontier(claim, working)]
        results = last_formula(working, lambda claim: claim not in frontier)
        if not (results and frontier):
            return conclusion(working, results)
        common = results[0]
        equations = [claim.unbraced for claim in frontier if claim.unbraced]
        source = sorted([*common.source, *frontier], key=lambda said: said.position)
        return conclusion(working, [replace(common, tokens=joined([common.tokens, *equations]), source=source)])

    def read(self, reply: Reply) -> Overlay:
        if reply.is_nothing:
            return None, None
        first, *rest = reply.reading.terms
        common = common_part_in(reply.with_terms([first]))
        return common, multiequations_in(reply.with_terms(rest)) if rest else None

    def follower(self, working: Working, voice: Voice) -> Follower[Overlay]:
        return Overlayer(self.terms, working, voice)

    def judge(self, answer: Overlay, voice: Voice) -> Mistake | None:
        parts, (common, frontier) = decompose(self.terms), answer
        in_frontier = None
        if frontier is not None and not isinstance(parts, Clash):
            in_frontier = in_multiequations(frontier, parts.frontier, "frontier", voice)
        return together([in_common_part(common, self.terms, voice), in_frontier])

    def chances(self, mode: str) -> set[str]:
        return set() if self.is_negative() else {"common_part"}

    def shown(self, voice: Voice) -> Spans:
        parts = decompose(self.terms)
        return voice.words("tutor.no") if isinstance(parts, Clash) else voice.term(parts.common)


class Overlayer(Follower[Overlay]):
    """What is called the common part is checked on its own line, apart from the frontier."""

    def __init__(self, terms: Sequence[Term], working: Working, voice: Voice) -> None:
        super().__init__(working, voice)
        self.terms, self.needed = terms, 2
        self._named = [claim for claim in working.claims if claim.label.name == "C" and claim.is_put_forward]

    def claim(self, claim: Claim) -> Checked | None:
        if claim not in self._named[-1:] or claim.form != "term":  # earlier ones may be those of the arguments
            return None
        wrong = in_common_part(values.term(self.working.reply(claim)), self.terms, self.voice)
        return Checked(wrong, steps=0 if wrong else 1)


def _is_frontier(claim: Claim, working: Working) -> bool:
    if not claim.is_put_forward or claim.form not in ("relation", "braces"):
        return False
    reply = working.reply(claim)
    is_named = claim.heading == "frontier" or claim.label.letter == "F"
    is_listed = claim.form == "relation" and claim.joint == "COMMA"
    return is_named or is_listed or values.has_multiequations(reply)


def generate(wish: Wish) -> str:
    def common() -> Term:
        first, second, *rest = (random_term(wish.names[:1], wish.random) for _ in range(wish.by_level(3, 3, 4)))
        return atom([Struct("g", [first, second]), *rest])

    def measure(terms: Terms) -> str | None:
        if len(set(terms)) < len(terms) or sum(term.width + 2 for term in terms) > LINE:
            return None
        if isinstance(parts := decompose(terms), Clash):
            return "clash"
        return "unifiable" if any(arg.args for arg in parts.common.args) else None

    terms = wish.pick(families(common, wish.by_level(2, 3, 3), wish), measure, ("clash",))
    return wish.call("common_part", problem_text(Problem("set", (terms,), wish.settings.variables)))


KIND = Kind(
    "common_part",
    lambda arguments: Overlaying(arguments.members()),
    Topic("common_parts", ("partes_comunes", "parte_comun", "common_part"), generate),
)
