"""The pictures of SLD and refutation trees: their geometry, and what they say."""

import random
import re
from collections import Counter
from itertools import combinations
from xml.etree import ElementTree

import pytest

from aur.explain.lines import Figure, Vertex
from aur.formats.figures.lettering import lettered
from aur.formats.figures.parts import HEIGHT, WIDTH, parts
from aur.formats.texchars import columns
from tests.formats.exam_trees import TREES, query
from tests.formats.samples import random_figure

LINES = ("edge", "fan")


@pytest.fixture
def drawn(aur, monkeypatch):
    """The figure that some statements give."""

    def run(text):
        figures = []
        monkeypatch.setattr("aur.formats.figures.svg.parts", lambda figure, *_: figures.append(figure) or [])
        aur(text, "--format", "html")
        return figures[-1]

    return run


def touch(one, other):
    return one.x1 < other.x2 + 1 and other.x1 < one.x2 + 1 and one.y1 < other.y2 + 1 and other.y1 < one.y2 + 1


def holds(frame, piece):
    return all(frame.x1 < x < frame.x2 for x in (piece.x1, piece.x2)) and frame.y1 < piece.y1 < piece.y2 < frame.y2


def stretch(line, top, bottom):
    """Where the line is at these two heights, kept a little off its ends; or nothing, if it is not between them."""
    top, bottom = max(top, line.y1) + 0.01, min(bottom, line.y2) - 0.01
    return [line.x1 + (line.x2 - line.x1) * (y - line.y1) / (line.y2 - line.y1) for y in (top, bottom) if top < bottom]


def crosses(line, box):
    xs = stretch(line, box.y1, box.y2)
    return bool(xs) and min(xs) < box.x2 and box.x1 < max(xs)


def meet(one, other):
    here, there = stretch(one, other.y1, other.y2), stretch(other, one.y1, one.y2)
    return bool(here and there) and (here[0] - there[0]) * (here[1] - there[1]) <= 0


def check_geometry(part):
    assert part.width <= WIDTH and part.height <= HEIGHT
    lines = [piece for piece in part.pieces if piece.role in LINES]
    frames = [piece for piece in part.pieces if piece.role == "frame"]
    boxes = [piece for piece in part.pieces if piece.role not in (*LINES, "frame")]
    for piece in part.pieces:
        assert all(-0.01 < x < part.width + 0.01 for x in (piece.x1, piece.x2))
        assert -0.01 < piece.y1 < piece.y2 < part.height + 0.01
    assert not any(touch(*two) for two in combinations(boxes, 2))
    assert not any(meet(*two) for two in combinations(lines, 2))
    assert not any(crosses(line, box) for line in lines for box in boxes)
    for frame in frames:
        assert all(holds(frame, box) or not touch(frame, box) for box in boxes)
        assert all(holds(frame, line) or not crosses(line, frame) for line in lines)


def check(figure):
    found, vertices = parts(figure, columns, "en"), figure.vertices()
    for part in found:
        check_geometry(part)
    pieces = [piece for part in found for piece in part.pieces]
    boxes = [piece.vertex for piece in pieces if piece.role == "box"]
    nodes = [vertex.number for vertex in vertices if vertex.is_a_node]
    assert sorted(box.number for box in boxes if box.is_a_node) == sorted(set(nodes)) == sorted(nodes)
    assert sum(box.shape == "stub" for box in boxes) == sum(vertex.shape == "stub" for vertex in vertices)
    labels = Counter((piece.vertex.number, piece.vertex.edge) for piece in pieces if piece.role.endswith("label"))
    assert labels == Counter((vertex.number, vertex.edge) for vertex in vertices if vertex.edge)
    for words in ("continues at", "from"):
        assert sum(box.label.startswith(words) for box in boxes) == len(found) - 1
    return found


@pytest.mark.parametrize("seed", range(60))
def test_in_any_tree_nothing_touches_and_all_is_drawn_once_within_the_page(seed):
    check(random_figure(random.Random(seed)))


@pytest.mark.parametrize("name", TREES)
def test_the_same_holds_of_exam_trees_and_the_usual_ones_are_in_one_piece(drawn, name):
    found = check(drawn(TREES[name]))
    assert len(found) == 1 or name in ("infinite", "fan", "chain", "long")


def test_a_chain_deeper_than_the_stack():
    chain = [Vertex(n - 1 if n else None, n, "p") for n in range(1500)]
    assert len(check(Figure(lambda: chain, "", ""))) < 120


def test_a_label_is_folded_between_goals_and_loses_nothing():
    goals = [f"goal{n}(X, [a, b|T])" for n in range(9)]
    rows = lettered(", ".join(goals), "code", len, 42, most_rows=20).rows
    assert " ".join(rows) == ", ".join(goals) and len(rows) == 5 and all(row.startswith("goal") for row in rows)


def test_only_a_huge_label_loses_its_middle():
    rows = lettered(f"p({'a' * 5000}z)", "code", len).rows
    assert len(rows) == 10 and rows[-2] == "…" and rows[-1].endswith("z)")


def outline(figure):
    """Each vertex as its number, its parent's, its label and its shape."""
    vertices = figure.vertices()
    return [(v.number, vertices[v.parent].number, v.label, v.shape) for v in vertices[1:]]


def test_a_negation_has_a_tree_of_its_own_and_then_its_outcome(drawn):
    figure = drawn(query("q(a). r(X) :- \\+ q(X).", "\\+ r(a), q(Y)"))
    assert outline(figure) == [
        (1, 0, "r(a)", "plain"),
        (2, 1, "\\+q(a)", "plain"),
        (3, 2, "q(a)", "plain"),
        (4, 3, "□", "success"),
        (5, 2, "fail", "failure"),
        (7, 0, "q(Y)", "plain"),
        (8, 7, "□", "success"),
    ]
    assert [vertex.number for vertex in figure.vertices() if vertex.is_framed] == [1, 3]


def test_the_cut_and_what_it_prunes_have_their_own_shapes(drawn):
    vertices = drawn(TREES["cut"]).vertices()
    assert [vertex.shape for vertex in vertices[2:]] == ["failure", "plain", "cut", "success", "pruned", "pruned"]
    assert [vertex.stroke for vertex in vertices[5:]] == ["cut", "pruned", "pruned"]
    assert vertices[1].edge == "C6 {X1/Y}"


@pytest.mark.parametrize("name", ["family", "nested"])
@pytest.mark.parametrize("limit", range(1, 15))
def test_what_is_beyond_the_limit_is_a_stub_with_no_label(drawn, name, limit):
    figure = drawn(f"limite({limit}). {TREES[name]}")
    stubs = [vertex for vertex in figure.vertices() if vertex.shape == "stub"]
    assert stubs and all((stub.number, stub.label, stub.edge) == (None, "…", "") for stub in stubs)
    assert max(vertex.number or 0 for vertex in figure.vertices()) < limit
    check(figure)


def test_a_refutation_ends_at_the_bottom_and_refers_to_a_line_used_again(drawn):
    figure = drawn(TREES["reuse"])
    [part] = check(figure)
    boxes = [piece for piece in part.pieces if piece.role == "box"]
    assert max(boxes, key=lambda box: box.y1).vertex.label == "□"
    assert "otra vez (2)" in [box.vertex.label for box in boxes]
    assert any(vertex.edge.startswith("σ = {") for vertex in figure.vertices())


def test_each_svg_has_a_name_and_its_nodes_their_numbers(aur):
    html = aur(TREES["fan"], "--format", "html", "--lang", "en").out
    pictures = [ElementTree.fromstring(text) for text in re.findall("<svg.*?</svg>", html)]
    count = len(pictures)
    assert [each.get("aria-label") for each in pictures] == [f"SLD tree, part {n + 1} of {count}" for n in range(count)]
    assert [int(group.get("data-node")) for each in pictures for group in each.iter("g")] == list(range(31))


@pytest.mark.parametrize("name", ["text", "markdown", "json"])
def test_the_other_formats_do_no_work_for_a_picture(aur, monkeypatch, name):
    monkeypatch.delattr("aur.explain.prolog.picture._Picture")
    monkeypatch.delattr("aur.explain.resolution.picture._vertices")
    assert aur(TREES["family"] + TREES["reuse"], "--format", name).status == 0
