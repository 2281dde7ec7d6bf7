import codecs

import pytest
from hypothesis import given
from hypothesis import strategies as st
from rich.cells import cell_len

from aur.base.encodings import in_ascii
from aur.explain.lines import Node, Span, Trees
from aur.formats.drawing import draw
from aur.formats.placement import place
from aur.formats.text import INDENT, spans_text

LABELS = st.sampled_from(["a", "X1", "[|]", "中文", "a_very_long_name", "漢" * 16])
NODES = st.recursive(
    st.builds(Node, LABELS, st.just(()), st.booleans()),
    lambda nodes: st.builds(Node, LABELS, st.lists(nodes, min_size=1, max_size=4).map(tuple), st.booleans()),
    max_leaves=15,
)


def lines(*roots, width=80):
    return list(draw(Trees(tuple(((Span("E", "symbol", str(k)),), r) for k, r in enumerate(roots))), True, width))


def rows(*roots, width=80):
    texts = [INDENT * line.indent + spans_text(line.spans, True) for line in lines(*roots, width=width)]
    return [text for text in texts if text]


def fan(count, label="abcdefgh"):
    return Node("f", tuple(Node(label) for _ in range(count)))


def test_two_terms_side_by_side_with_the_disagreement_marked(aur):
    assert aur("arbol(p(f(X), a) = p(Z, X)).").out.strip("\n").splitlines()[:6] == [
        "       E            F",
        "       p            p",
        "     ┌─┴──┐       ┌─┴──┐",
        "    ►f◄   a      ►Z◄   X",
        "     │",
        "     X",
    ]


def test_the_whole_marked_subterm_has_the_role():
    drawn = lines(Node("p", (Node("f", (Node("X"),), marked=True), Node("a"))))
    assert [span.text for line in drawn for span in line.spans if span.role == "mark"] == ["►f◄", "│", "X"]


def test_trees_are_packed_and_then_stacked_when_room_is_short():
    assert rows(fan(4), fan(4))[0].split() == ["E₀", "E₁"]
    assert [row.strip() for row in rows(fan(6), fan(6)) if "E" in row] == ["E₀", "E₁"]


def test_a_tree_too_wide_for_the_screen_is_listed_downwards():
    drawn = rows(Node("p", (fan(12), Node("X", marked=True))))
    assert drawn[1:4] == ["    p", "    ├─ f", "    │  ├─ abcdefgh"]
    assert drawn[-1] == "    └─ ►X◄"


def test_wide_characters_take_two_columns():
    *_, branches, leaves = rows(Node("p", (Node("中文中文"), Node("X"))))
    assert cell_len(leaves[: leaves.index("X")]) == branches.index("┐")


@given(st.lists(NODES, min_size=1, max_size=4), st.integers(12, 100))
def test_a_drawing_always_fits_and_keeps_its_marks(roots, width):
    drawn = rows(*roots, width=width)
    assert max(map(cell_len, drawn)) <= width
    assert "".join(drawn).count("►") == sum(node.marked for root in roots for node in place(root, len).walk())


@given(NODES, st.integers(1, 3))
def test_subtrees_never_overlap(root, gap):
    for node in place(root, cell_len, gap).walk():
        start = node.column - cell_len(node.label) // 2
        assert node.left <= start and start + cell_len(node.label) <= node.right
        edges = [node.left, *(edge for child in node.children for edge in (child.left, child.right)), node.right]
        assert edges == sorted(edges)


@pytest.mark.parametrize("count", [3, 20])
def test_a_drawing_keeps_its_shape_in_ascii(tmp_path, count):
    text = "\n".join(rows(Node("p", (fan(count), Node("g", (Node("X"),), marked=True)))))
    with open(tmp_path / "out", "w", encoding="ascii") as stream:
        codecs.register_error("aur", in_ascii)
        stream.reconfigure(errors="aur")
        stream.write(text)
    spelled = (tmp_path / "out").read_text()
    assert len(spelled) == len(text) and ">g<" in spelled
