"""Queries to several small programs. A query is drawn from a pattern, and kept if its SLD tree is of its level."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from random import Random
from string import Formatter
from typing import NamedTuple

from aur.algorithms.prolog import sld
from aur.algorithms.prolog.database import Database
from aur.algorithms.prolog.queries import Query
from aur.syntax.programs.reader import read_program
from aur.tutor.generating.wish import Wish


class SmallProgram(NamedTuple):
    """A program, and the patterns of its queries. Each `{name}` in a pattern is drawn by `_PIECES`."""

    text: str
    easy: tuple[str, ...]
    medium: tuple[str, ...]
    hard: tuple[str, ...]


_FAMILY = SmallProgram(
    """\
madre(ana, bea).
madre(ana, clara).
madre(bea, dora).
madre(bea, eva).
madre(clara, flor).
madre(eva, gema).
abuela(X, Z) :- madre(X, Y), madre(Y, Z).
ancestro(X, Y) :- madre(X, Y).
ancestro(X, Y) :- madre(X, Z), ancestro(Z, Y).
tiene_hijas(X) :- madre(X, _), !.
una_nieta(X, Z) :- madre(X, Y), madre(Y, Z), !.
""",
    easy=("abuela({person}, X)", "madre(X, {person}), madre(Y, X)", "abuela({person}, {person})"),
    medium=(
        "abuela({person}, X)",
        "abuela(X, Y)",
        "ancestro({person}, X)",
        "madre(X, {person}), madre(X, Y)",
        "madre({person}, X), madre(X, Y)",
        "madre(X, {person}), ancestro(X, Y)",
        "madre(X, {person}), abuela(X, Y)",
    ),
    hard=(
        "madre({person}, X), tiene_hijas(X)",
        "madre({person}, X), \\+ madre(X, _)",
        "abuela({person}, X), \\+ tiene_hijas(X)",
        "ancestro({person}, X), \\+ madre({person}, X)",
        "madre(X, {person}), una_nieta(X, Y)",
    ),
)
_GRAPH = SmallProgram(
    """\
arco(a, b).
arco(a, c).
arco(b, d).
arco(c, d).
arco(c, e).
arco(d, f).
a_dos(X, Z) :- arco(X, Y), arco(Y, Z).
camino(X, X, [X]).
camino(X, Z, [X|C]) :- arco(X, Y), camino(Y, Z, C).
un_camino(X, Y, C) :- camino(X, Y, C), !.
sin_salida(X) :- \\+ arco(X, _).
""",
    easy=("a_dos({node}, X)", "a_dos({node}, {node})", "camino({node}, {node}, C)", "arco({node}, X), arco(X, {node})"),
    medium=(
        "a_dos(X, {node})",
        "camino({node}, {node}, C)",
        "camino({node}, X, C)",
        "arco(X, {node}), arco(X, Y)",
        "arco({node}, X), camino(X, {node}, C)",
    ),
    hard=(
        "un_camino({node}, {node}, C)",
        "arco({node}, X), un_camino(X, {node}, C)",
        "arco({node}, X), sin_salida(X)",
        "a_dos({node}, X), \\+ arco(X, {node})",
        "arco(X, {node}), \\+ a_dos(X, {node})",
    ),
)
_NUMERALS = SmallProgram(
    """\
suma(0, Y, Y).
suma(s(X), Y, s(Z)) :- suma(X, Y, Z).
menor(0, s(_)).
menor(s(X), s(Y)) :- menor(X, Y).
par(0).
par(s(s(X))) :- par(X).
minimo(X, Y, X) :- menor(X, Y), !.
minimo(_, Y, Y).
""",
    easy=(
        "suma({numeral}, {numeral}, X)",
        "suma({numeral}, X, {numeral})",
        "suma(X, {numeral}, {numeral})",
        "suma(X, X, {numeral})",
        "menor({numeral}, {numeral})",
    ),
    medium=(
        "suma(X, Y, {numeral})",
        "menor(X, {numeral})",
        "suma(X, s(Y), {numeral})",
        "menor(X, {numeral}), par(X)",
        "suma(X, Y, {numeral}), par(Y)",
        "menor(X, {numeral}), suma(X, {numeral}, Y)",
    ),
    hard=(
        "minimo({numeral}, {numeral}, X), par(X)",
        "menor(X, {numeral}), \\+ par(X)",
        "menor(X, {numeral}), minimo(X, {numeral}, Y)",
        "suma(X, Y, {numeral}), \\+ menor(X, Y)",
    ),
)
_LISTS = SmallProgram(
    """\
en(X, [X|_]).
en(X, [_|T]) :- en(X, T).
une([], L, L).
une([H|T], L, [H|R]) :- une(T, L, R).
quita(X, [X|T], T).
quita(X, [H|T], [H|R]) :- quita(X, T, R).
borra(_, [], []).
borra(X, [X|T], R) :- !, borra(X, T, R).
borra(X, [H|T], [H|R]) :- borra(X, T, R).
primero(X, L, M) :- en(X, L), en(X, M), !.
""",
    easy=(
        "en({item}, {list})",
        "une({list}, {list}, X)",
        "une({list}, X, {list})",
        "une(X, [Y], {list})",
        "quita({item}, {list}, X)",
    ),
    medium=(
        "une(X, Y, {list})",
        "une(X, [{item}|Y], {list})",
        "quita(X, {list}, Y)",
        "quita({item}, {list}, X)",
        "en(X, {list}), en(X, {list})",
    ),
    hard=(
        "borra({item}, {list}, X)",
        "borra(X, {list}, Y)",
        "primero(X, {list}, {list})",
        "en(X, {list}), \\+ en(X, {list})",
        "quita(X, {list}, Y), \\+ en(X, Y)",
    ),
)
_TREES = SmallProgram(
    """\
hoja(X, h(X)).
hoja(X, n(I, _)) :- hoja(X, I).
hoja(X, n(_, D)) :- hoja(X, D).
espejo(h(X), h(X)).
espejo(n(I, D), n(E, J)) :- espejo(I, J), espejo(D, E).
rama(h(X), [], X).
rama(n(I, _), [i|R], X) :- rama(I, R, X).
rama(n(_, D), [d|R], X) :- rama(D, R, X).
una_rama(A, R, X) :- rama(A, R, X), !.
""",
    easy=("espejo({tree}, X)", "hoja({item}, {tree})", "rama({tree}, [i, d], X)", "rama({tree}, [d, i], X)"),
    medium=("hoja(X, {tree})", "rama({tree}, R, {item})", "rama({tree}, R, X)", "rama({tree}, [Y, Z], X)"),
    hard=("una_rama({tree}, R, {item})", "hoja(X, {tree}), \\+ hoja(X, {fork})", "una_rama({tree}, [d|R], X)"),
)
PROGRAMS = (_FAMILY, _GRAPH, _NUMERALS, _LISTS, _TREES)


def _item(random: Random) -> str:
    return random.choice("abce")


def _numeral(random: Random) -> str:
    value = random.randint(0, 4)
    return "s(" * value + "0" + ")" * value


def _list(random: Random) -> str:
    return "[" + ", ".join(_item(random) for _ in range(random.randint(2, 4))) + "]"


def _tree(leaves: int, random: Random) -> str:
    if leaves == 1:
        return f"h({_item(random)})"
    on_the_left = random.randint(1, leaves - 1)
    return f"n({_tree(on_the_left, random)}, {_tree(leaves - on_the_left, random)})"


_PIECES: dict[str, Callable[[Random], str]] = {
    "person": lambda random: random.choice(("ana", "bea", "clara", "dora", "eva", "flor", "gema")),
    "node": lambda random: random.choice("abcdef"),
    "item": _item,
    "numeral": _numeral,
    "list": _list,
    "pair": lambda random: f"[{_item(random)}, {_item(random)}]",
    "tree": lambda random: _tree(random.randint(2, 4), random),
    "fork": lambda random: _tree(2, random),
}


def drawn_query(program: SmallProgram, wish: Wish) -> str:
    query = ""
    pattern = wish.random.choice(wish.by_level(program.easy, program.medium, program.hard))
    for text, piece, _, _ in Formatter().parse(pattern):
        query += text + (_PIECES[piece](wish.random) if piece else "")
    return query


def program_query(wish: Wish) -> str:
    program = wish.random.choice(PROGRAMS)
    while True:
        query = drawn_query(program, wish)
        if _level_of(query, program.text) == wish.level:
            return wish.call("solve", query)


@lru_cache(maxsize=4096)
def _level_of(query: str, program: str) -> str | None:
    read = read_program(program)
    tree = sld.tree(sld.Machine(Query(read.goal(query), Database(read)), most=25))
    if not tree.complete:
        return None
    size, answers = len(tree.nodes), {tree.answer(node) for node in tree.successes}
    if len(answers) < len(tree.successes):  # it would be unclear whether to give an answer twice
        return None
    if any(node.status == "pruned" for node in tree.nodes):
        return "hard" if 8 <= size <= 24 else None
    if len(answers) == 1:
        return "easy" if 3 <= size <= 6 else None
    return "medium" if 2 <= len(answers) <= 4 and 4 <= size <= 18 else None
