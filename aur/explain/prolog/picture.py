"""An SLD tree as a figure.

The engine runs `\\+ G, Rest` as two branches: `G -> fail`, and `Rest`. The figure has the search for G as a tree of its
own in a frame, and beside it the outcome: that `fail` if G has a solution, and `Rest` if it has none.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from aur.algorithms.prolog.trees import SldNode, Tree
from aur.explain.lines import Figure, Shape, Stroke, Vertex, bare_text
from aur.explain.prolog.labels import edge, ending, node_goals
from aur.explain.voice import Voice
from aur.syntax.programs.rules import Rule

_PLUMBING = 2
"""The goals that the engine puts after those of G."""


def figure(nodes: Sequence[SldNode], tree: Tree, voice: Voice, pruned: Sequence[SldNode] = ()) -> Figure:
    """`nodes` are the first nodes of the tree, which are the ones drawn. The branches from `pruned` are struck out."""
    legend = ["documents.legend_nodes"]
    if any(isinstance(node.by, Rule) for node in nodes):
        legend.append("documents.legend_clauses")
    if any(node.by == "try" for node in nodes):
        legend.append("documents.legend_negation")
    return Figure(
        vertices=lambda: _Picture(nodes, tree, voice, pruned).vertices,
        name=voice.text("logic.tree"),
        legend=" ".join(map(voice.text, legend)),
    )


class _Picture:
    def __init__(self, nodes: Sequence[SldNode], tree: Tree, voice: Voice, pruned: Sequence[SldNode]) -> None:
        self.tree, self.voice, self.pruned = tree, voice, pruned
        self.vertices: list[Vertex] = []
        self.places: dict[SldNode, int] = {}
        self.negations: dict[SldNode | None, SldNode] = {}
        """For a node inside a frame: the node whose first goal is that negation."""
        self.failed: set[SldNode | None] = set()
        """The negations whose G has a solution."""
        for node in nodes:
            self._add(node)
        drawn = set(nodes)
        for node, place in self.places.items():
            if not self._solves_a_negated_goal(node) and not drawn.issuperset(self._branches(node)):
                self.vertices.append(Vertex(place, None, "…", "stub", stroke="dashed"))

    def _add(self, node: SldNode) -> None:
        parent = node.parent
        if node.by == "not" and parent in self.failed:
            return
        if parent and self._solves_a_negated_goal(parent):
            parent = self.negations[parent]
            self.failed.add(parent)
            vertex = self._vertex(node)._replace(edge=self.voice.text("documents.negation_fails"))
        else:
            if parent and node.by == "try":
                self.negations[node] = parent
            elif parent in self.negations:
                self.negations[node] = self.negations[parent]
            vertex = self._vertex(node)
        self.places[node] = len(self.vertices)
        self.vertices.append(vertex._replace(parent=self.places[parent] if parent else None))

    def _branches(self, node: SldNode) -> Sequence[SldNode]:
        """The children that belong in the figure."""
        return node.children[:1] if node in self.failed else node.children

    def _solves_a_negated_goal(self, node: SldNode) -> bool:
        return node in self.negations and len(node.goals) == _PLUMBING and node.status == "open"

    def _vertex(self, node: SldNode) -> Vertex:
        shown = replace(node, goals=node.goals[:-_PLUMBING]) if node in self.negations else node
        if self._solves_a_negated_goal(node):
            shown, end = replace(shown, status="success"), self.voice.text("documents.solved")
        else:
            end = bare_text(ending(node, self.tree, self.voice))
        return Vertex(
            parent=None,
            number=node.number,
            label=bare_text(node_goals(shown, self.voice)),
            shape=_shape(shown),
            edge=self._edge(node),
            stroke=self._stroke(node),
            ending=end.removeprefix("… "),
            is_framed=node.by == "try",
        )

    def _edge(self, node: SldNode) -> str:
        """The word for a clause is left to the legend."""
        text = bare_text(edge(node, self.voice))
        if isinstance(node.by, Rule) and (start := text.find(str(node.by.number))) >= 0:
            return f"C{text[start:]}"
        return text

    def _stroke(self, node: SldNode) -> Stroke:
        if node in self.pruned or node.status == "pruned":
            return "pruned"
        if node.by == "try" or node.status == "unexplored" or (self.pruned and node.would_be_pruned):
            return "dashed"
        return "cut" if node.by == "cut" else "plain"


def _shape(node: SldNode) -> Shape:
    if node.status != "open":
        return node.status
    return "cut" if any(child.by == "cut" for child in node.children) else "plain"
