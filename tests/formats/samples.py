"""Statements that every format has to cope with."""

from aur.explain.lines import Figure, Frame, Section, Vertex
from aur.formats import Layout, document

SUCCESS = "p(f(X), a) = p(Z, X)."
CLASH = "p(X, g(a, b)) = p(c, g(X, Y))."
OCCURS = "p(X, f(X)) = p(Y, Y)."
ALGORITHMS = ("robinson", "sets", "rules", "multieq", "counters", "multiterms", "prolog")
EVERY_OUTCOME = "\n".join(f"algoritmo({name}). {SUCCESS} {CLASH} {OCCURS}" for name in ALGORITHMS)
OPERATIONS = f"""
    comparar({SUCCESS[:-1]}). coste(40). ejemplo(3.1). ejemplo(3.3). ejemplo(2.4). ejemplo(5.4).
    ejemplo(5.7). resolvente(P(X), ¬P(a)). ayuda.
    ejercicios(1). ejercicios(2). ejercicios(3). ejercicios(4). ejercicios(5).
"""

AWKWARD = [
    "'<script>'",
    "'</code>&amp;'",
    "'50% & #'",
    r"'\\input{x}'",
    "'$x^2$ ~ -- ?`'",
    "'``a`'",
    "'*a* __b__ [c](d)'",
    "X_1",
    "[a|T]",
    '"s"',
]
"""Terms that print as they are written here."""


def bound_to(term):
    return f"p(V) = p(f({term}))."


def written(name, *blocks, statement="s", notes=(), **page):
    """A document with one section that holds the blocks."""
    return "".join(document(name, lambda: [Section(statement, "", [Frame(blocks)], notes)], Layout(**page)))


def random_figure(chance):
    """A chain, a comb, a bush or a fan, with labels that are mostly short and sometimes huge."""

    def label(start):
        count = chance.choice([1] * 12 + [2, 2, 3, 3, 8, 60])
        goals = (f"{'pW□'[n % 3] * chance.choice([1, 1, 2, 5, 9, 70])}(X{n}, [a|T])" for n in range(count))
        return start + ", ".join(goals)

    size, reach = chance.choice([2, 5, 12, 40, 90]), chance.choice([1, 2, 4, 100, 0])
    parents = [None, *(chance.randrange(max(0, n - reach), n) if reach else 0 for n in range(1, size))]
    is_upward, vertices = chance.random() < 0.25, []
    for number, parent in enumerate(parents):
        vertex = Vertex(parent, number, label(""), chance.choice(["plain", "cut"]))
        if parent is not None:
            vertex = vertex._replace(edge=chance.choice(["", "corte", label("C1 ")]), is_framed=chance.random() < 0.1)
        if number not in parents and not is_upward:
            shape = chance.choice(["success", "failure", "error", "stopped", "pruned"])
            vertex = vertex._replace(shape=shape, ending=label(""), stroke="pruned" if shape == "pruned" else "plain")
        vertices.append(vertex)
    vertices += [Vertex(n, None, "…", "stub") for n in range(size) if n in parents and chance.random() < 0.1]
    return Figure(lambda: vertices, "Tree", "Legend", is_upward=is_upward, math=is_upward)
