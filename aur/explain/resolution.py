"""The working of a resolution step: renaming apart, each complementary pair, and its resolvent."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from aur import limits
from aur.algorithms.outcomes import Unified
from aur.algorithms.resolution import Attempt, Clause, attempts, literals, rename_apart
from aur.explain.fields import Fields
from aur.explain.lines import Block, Frame, Line, Report, Spans
from aur.explain.reasons import reason
from aur.explain.voice import Voice, symbol
from aur.terms import Term, chain, is_a

EMPTY_CLAUSE = "□"


def resolution_report(first: Term, second: Term, voice: Voice) -> Report:
    renaming = rename_apart([first], [second])
    renamed = renaming.apply(second)
    one, other = literals(first), literals(renamed)
    limit = voice.settings.max_steps or limits.steps_for(first.width + second.width)
    pairs = attempts(one, other)
    tried, beyond = list(islice(pairs, limit)), next(pairs, None)
    sign = ";" if any(is_a(c, ";", 2) for c in (first, second)) and not is_a(first, "∨", 2) else "∨"
    resolvents = list(dict.fromkeys(attempt.resolvent for attempt in tried if attempt.resolvent is not None))
    width = max(limits.TERM_WIDTH, voice.room // (len(resolvents) + 1))

    def clause(members: Clause) -> Spans:
        if not members:
            return voice.words("operations.empty_clause", clause=voice.formula(EMPTY_CLAUSE))
        return voice.term(chain(sign, members), priority=1200, width=min(width, limits.TRACE_BYTES))

    def frames() -> Iterator[Frame]:
        if voice.settings.detail:
            opening = [
                voice.equal(symbol("C", 1), clause(one), 0),
                voice.equal(symbol("C", 2), clause(literals(second)), 0),
            ]
            if renaming:
                opening.append(
                    voice.line("operations.renamed", clause=symbol("C", 2), binding=voice.bindings(renaming.items()))
                )
                opening.append(voice.equal(symbol("C", 2), clause(other)))
            yield Frame(opening)
            for number, attempt in enumerate(tried, 1):
                yield Frame(_attempt(number, attempt, one[attempt.first], other[attempt.second], sign, voice))
        key = "operations.resolvents" if resolvents else "operations.no_resolvent" if tried else "operations.no_pair"
        ending = voice.line(key, 0, "heading" if voice.settings.detail else "text", count=len(resolvents))
        yield Frame([ending, *(Line(clause(members), 1) for members in resolvents)])

    def data() -> dict[str, object]:
        write = Fields(voice.logic, width)
        return {"status": "ok", "result": [write.term(chain(sign, c)) if c else EMPTY_CLAUSE for c in resolvents]}

    notes = [voice.text("notes.renamed", names=", ".join(v.name[:40] for v in list(renaming)[:5]))] if renaming else []
    return Report(frames, data, notes + ([voice.text("notes.more_pairs", count=limit)] if beyond else []))


def _attempt(number: int, attempt: Attempt, left: Term, right: Term, sign: str, voice: Voice) -> list[Block]:
    blocks: list[Block] = [voice.line("operations.complementary", 0, "heading", number=number, left=left, right=right)]
    blocks += voice.trees((symbol("C", 1), left), (symbol("C", 2), right))
    if not isinstance(attempt.outcome, Unified):
        return [*blocks, voice.line("operations.pair_fails", 1, reason=reason(attempt.outcome, voice))]
    resolvent = (
        voice.term(chain(sign, attempt.resolvent), priority=1200) if attempt.resolvent else voice.formula(EMPTY_CLAUSE)
    )
    mgu = voice.equal(symbol("σ"), voice.bindings(attempt.mgu.items() if attempt.mgu else []))
    return [*blocks, mgu, voice.line("operations.resolvent", 1, clause=resolvent)]
