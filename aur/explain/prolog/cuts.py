"""The branches and the answers that a cut removes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from aur.algorithms.prolog.cuts import Pruning
from aur.algorithms.prolog.queries import Query
from aur.algorithms.prolog.trees import QUERY
from aur.base import limits
from aur.explain.fields import Fields
from aur.explain.lines import Frame, Line, Report, Spans
from aur.explain.prolog.outcomes import answer_spans
from aur.explain.prolog.sld import inside_node, node_fields, rule_lines, tree_frames
from aur.explain.voice import Voice
from aur.substitutions import Substitution


def cut_name(pruning: Pruning, voice: Voice) -> Spans:
    return voice.words("logic.cut_of_query" if pruning.clause == QUERY else "logic.cut_of", number=pruning.clause)


def tree_heading(pruning: Pruning, voice: Voice) -> Line:
    return voice.line("logic.tree_without", 0, "heading", cut=cut_name(pruning, voice))


def listed_branches(pruning: Pruning, voice: Voice) -> Spans:
    return voice.commas(node.number for node in pruning.branches) or voice.words("tutor.none")


def listed_answers(answers: Sequence[Substitution], voice: Voice) -> Spans:
    return voice.commas(answer_spans(answer, voice) for answer in answers) or voice.words("tutor.none")


def pruning_report(pruning: Pruning, query: Query, voice: Voice) -> Report:
    nodes = pruning.tree.nodes

    def frames() -> Iterator[Frame]:
        if voice.settings.detail:
            yield Frame([*rule_lines(pruning.tree, query, voice), tree_heading(pruning, voice)])
            yield from tree_frames(pruning.tree, voice, pruning.branches)
        yield Frame(list(_summary(pruning, voice)))

    def data() -> dict[str, Any]:
        write = Fields("prolog", limits.ANSWER_WIDTH)
        result = {
            "clause": pruning.clause,
            "branches": [node.number for node in pruning.branches],
            "lost": [write.bindings(answer.items()) for answer in pruning.lost],
            "kept": [write.bindings(answer.items()) for answer in pruning.kept],
        }
        tree = [node_fields(node, voice) for node in nodes]
        return {"status": "ok", "result": result, "complete": pruning.tree.complete, "tree": tree}

    return Report(frames, data, inside=lambda n: inside_node(nodes[n], query, (), voice) if n < len(nodes) else [])


def _summary(pruning: Pruning, voice: Voice) -> Iterator[Line]:
    yield voice.line(
        "logic.what_it_prunes", 0, "heading" if voice.settings.detail else "text", cut=cut_name(pruning, voice)
    )
    yield voice.line("logic.pruned_branches", 1, branches=listed_branches(pruning, voice))
    yield voice.line("logic.lost_answers", 1, answers=listed_answers(pruning.lost, voice))
    yield voice.line("logic.kept_answers", 1, answers=listed_answers(pruning.kept, voice))
    if stop := pruning.tree.first_stop:
        yield voice.line("logic.error_without_cut" if stop.fault else "logic.endless_without_cut", number=stop.number)
    elif pruning.is_tangled:
        yield voice.line("logic.tangled")
