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
from aur.terms import Struct, Term
from aur.tutor.conclusions import conclusion, last_formula
from aur.tutor.exercise import OnTerms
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

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        frontier = [claim for claim in working.claims if self._is_frontier(claim, working)]
        results = last_formula(working, lambda claim: claim not in frontier)
        if results and frontier:
            text = ", ".join(
                [
                    results[0].text,
                    *(
                        claim.text if claim.form == "relation" else claim.unbraced
                        for claim in frontier
                        if claim.unbraced.strip()
                    ),
                ]
            )
            results = [
                replace(
                    results[0],
                    text=text,
                    source=sorted([*results[0].source, *frontier], key=lambda said: said.position),
                )
            ]
        return conclusion(working, results)

    def _is_frontier(self, claim: Claim, working: Working) -> bool:
        is_named = claim.heading == "frontier" or claim.label.letter == "F"
        has_equations = bool(values.everything(reply := working.reply(claim))) and values.has_multiequations(reply)
        is_listed = claim.form == "relation" and claim.joint == "COMMA"
        return (
            claim.is_put_forward and claim.form in ("relation", "braces") and (is_named or has_equations or is_listed)
        )

    def read(self, reply: Reply) -> Overlay:
        if reply.is_nothing:
            return None, None
        common, *frontier = reply.reading.terms
        return common_part_in(reply.with_terms([common])), multiequations_in(
            reply.with_terms(frontier)
        ) if frontier else None

    def judge(self, answer: Overlay, voice: Voice) -> Mistake | None:
        parts, (common, frontier) = decompose(self.terms), answer
        in_frontier = None
        if frontier is not None and not isinstance(parts, Clash):
            in_frontier = in_multiequations(frontier, parts.frontier, "frontier", voice)
        return together([in_common_part(common, self.terms, voice), in_frontier])

    def shown(self, voice: Voice) -> Spans:
        parts = decompose(self.terms)
        return voice.words("tutor.no") if isinstance(parts, Clash) else voice.term(parts.common)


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
