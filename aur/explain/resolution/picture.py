"""A refutation as a tree: a figure with □ at the bottom, and a small one in characters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from aur.algorithms.resolution.refutation import Derived
from aur.explain.lines import Figure, Node, Shape, Trees, Vertex, bare_text
from aur.explain.resolution.reading import clause_spans, numbered
from aur.explain.trees import clipped
from aur.explain.voice import Voice

_LINES, _LABEL = 30, 50
"""In characters: the most lines in a tree, and the longest label."""


def figure(proof: Sequence[Derived], numbers: Mapping[Derived, int], voice: Voice) -> Figure:
    legend = ["documents.legend_lines"]
    if any(line.mgu for line in proof):
        legend.append("documents.legend_mgu")
    if any(line.renaming for line in proof):
        legend.append("documents.legend_renaming")
    in_characters = None
    if len(proof) <= _LINES:
        in_characters = Trees((((), _node(proof[-1], numbers, set(), voice)),), voice.math)
    return Figure(
        vertices=lambda: _vertices(proof, numbers, voice),
        name=voice.text("documents.refutation"),
        legend=" ".join(map(voice.text, legend)),
        is_upward=True,
        math=voice.math,
        in_characters=in_characters,
    )


def _vertices(proof: Sequence[Derived], numbers: Mapping[Derived, int], voice: Voice) -> list[Vertex]:
    """A line is drawn where it is first used, and later uses refer to it."""
    first_uses: dict[Derived, tuple[Derived, int]] = {}
    for line in proof:
        for side, parent in enumerate(line.parents):
            first_uses.setdefault(parent, (line, side))

    def vertex(line: Derived, below: int | None, shape: Shape) -> Vertex:
        return Vertex(below, numbers[line], bare_text(clause_spans(line.clause, voice)), shape)

    vertices, places = [vertex(proof[-1], None, "success")], {proof[-1]: 0}
    for line in reversed(proof):
        for side, parent in enumerate(line.parents):
            if first_uses[parent] == (line, side):
                places[parent] = len(vertices)
                above = vertex(parent, places[line], "plain")
            else:
                again = voice.text("documents.used_again", number=numbers[parent])
                above = Vertex(places[line], numbers[parent], again, "connector")
            is_the_last = side == len(line.parents) - 1
            vertices.append(above._replace(edge=_substitutions(line, voice)) if is_the_last else above)
    return vertices


def _substitutions(line: Derived, voice: Voice) -> str:
    """They go on the edge of the last parent, which is the one renamed."""
    named = {"ρ": line.renaming, "σ": line.mgu}
    return "\n".join(f"{name} = {bare_text(voice.bindings(each.items()))}" for name, each in named.items() if each)


def _node(line: Derived, numbers: Mapping[Derived, int], drawn: set[Derived], voice: Voice) -> Node:
    """A line that is used again is drawn by its number alone. The proof is short, so recursion is safe."""
    if line in drawn and line.parents:
        return Node(f"{numbers[line]}.")
    drawn.add(line)
    label = clipped(bare_text(numbered(numbers[line], line.clause, voice).spans), _LABEL)
    return Node(label, tuple(_node(parent, numbers, drawn, voice) for parent in line.parents))
