"""A refutation, line by line and as a tree; and the working of a factor."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from aur.algorithms.resolution.binary import factors, sign_and_atom, without_repeats
from aur.algorithms.resolution.refutation import Derived
from aur.algorithms.unification.disagreement import distinct
from aur.algorithms.unification.outcomes import Unified
from aur.base import limits
from aur.explain.fields import Fields
from aur.explain.lines import Block, Frame, Line, Report
from aur.explain.reasons import reason
from aur.explain.resolution.picture import figure
from aur.explain.resolution.reading import clause_spans, names_line, numbered
from aur.explain.voice import Voice, symbol
from aur.problems import Clause, Equation, Problem, pair
from aur.substitutions import expand
from aur.syntax.formulas.clauses import clause_term


def unified(line: Derived) -> Equation:
    """The two atoms of a step."""
    one, other = line.parents[0].clause[line.places[0]], line.parents[-1].clause[line.places[1]]
    return sign_and_atom(one)[1], line.renaming.apply(sign_and_atom(other)[1])


def _step(line: Derived, numbers: Mapping[Derived, int], voice: Voice) -> list[Block]:
    first, last = (numbers[parent] for parent in (line.parents[0], line.parents[-1]))
    left, right = unified(line)
    blocks: list[Block] = [voice.line(f"logic.{line.rule}", 0, "heading", first=first, second=last)]
    if line.renaming:
        blocks.append(voice.line("logic.renaming", 1, number=last, binding=voice.bindings(line.renaming.items())))
    mgu = voice.equal(symbol("σ"), voice.bindings(line.mgu.items())).spans
    return [
        *blocks,
        voice.line("logic.unifies", 1, left=left, right=right, mgu=mgu),
        numbered(numbers[line], line.clause, voice),
    ]


def proof_frames(proof: Sequence[Derived], numbers: Mapping[Derived, int], voice: Voice) -> Iterator[Frame]:
    """Its steps, and then its tree."""
    yield from (Frame(_step(line, numbers, voice), node=numbers[line]) for line in proof if line.parents)
    if len(proof) > 1:
        yield Frame([figure(proof, numbers, voice)])


def proof_fields(proof: Sequence[Derived], numbers: Mapping[Derived, int], voice: Voice) -> list[dict[str, Any]]:
    write = Fields(voice.convention, limits.ANSWER_WIDTH)
    return [
        {
            "n": numbers[line],
            "literals": write.terms(line.clause),
            "rule": line.rule,
            "parents": [numbers[parent] for parent in line.parents],
            "mgu": write.bindings(line.mgu.items()),
            "renaming": write.bindings(line.renaming.items()),
        }
        for line in proof
    ]


def factors_report(clause: Clause, voice: Voice) -> Report:
    clause, limit = distinct(clause), voice.settings.max_steps or limits.steps_for(sum(each.width for each in clause))
    tried = list(islice(factors(clause), limit + 1))
    beyond, tried = len(tried) > limit, tried[:limit]
    found = without_repeats(attempt.resolvent for attempt in tried if attempt.resolvent)

    def frames() -> Iterator[Frame]:
        if voice.settings.detail:
            yield Frame([voice.equal(symbol("C"), clause_spans(clause, voice), 0), names_line(clause, voice)])
        for number, attempt in enumerate(tried if voice.settings.detail else (), 1):
            left, right = clause[attempt.first], clause[attempt.second]
            blocks = [voice.line("operations.complementary", 0, "heading", number=number, left=left, right=right)]
            if isinstance(attempt.outcome, Unified):
                blocks.append(voice.equal(symbol("σ"), voice.bindings(expand(attempt.outcome.triangular).items())))
                blocks.append(
                    voice.equal(voice.instance(symbol("C"), symbol("σ")), clause_spans(attempt.resolvent or (), voice))
                )
            else:
                blocks.append(voice.line("operations.pair_fails", 1, reason=reason(attempt.outcome, voice)))
            yield Frame(blocks)
        if found:
            key = "logic.factors"
        elif tried:
            key = "logic.no_factor"
        else:
            key = "logic.no_like_pair"
        ending = voice.line(key, 0, "heading" if voice.settings.detail else "text", count=len(found))
        yield Frame([ending, *(Line(clause_spans(each, voice), 1) for each in found)])

    def data() -> dict[str, Any]:
        result = Fields(voice.convention, limits.ANSWER_WIDTH).terms(map(clause_term, found))
        return {"status": "ok", "result": result, **({"truncated": True} if beyond else {})}

    def inside(number: int) -> list[Problem]:
        atoms = [
            [sign_and_atom(clause[at])[1] for at in (each.first, each.second)] for each in tried[number - 1 : number]
        ]
        return [pair(*both)._replace(convention=voice.convention) for both in atoms]

    notes = [voice.text("notes.more_pairs", count=limit)] if beyond else []
    return Report(frames, data, notes, inside=inside)
