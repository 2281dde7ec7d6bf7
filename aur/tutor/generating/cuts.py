"""Queries that meet one cut. A query is drawn from a pattern, and kept if what the cut prunes is of its level."""

from __future__ import annotations

from functools import lru_cache

from aur.algorithms.prolog.cuts import pruning
from aur.algorithms.prolog.database import Database
from aur.algorithms.prolog.queries import Query
from aur.base.errors import InputError
from aur.syntax.programs.reader import read_program
from aur.tutor.generating.programs import SmallProgram, drawn_query
from aur.tutor.generating.wish import Wish

_ROADS = SmallProgram(
    """\
via(a, b).
via(a, c).
via(b, d).
via(b, e).
via(c, e).
via(c, f).
sale(X, Y) :- via(X, Y), !.
sale(X, X).
cruza(X, Z) :- via(X, Y), !, via(Y, Z).
cruza(X, X).
lejos(X, Z) :- via(X, Y), via(Y, Z), !.
lejos(X, X).
""",
    easy=("sale({node}, Y)", "sale(X, {node})", "cruza({node}, {node})", "via({node}, Y), !", "via(X, {node}), !"),
    medium=("cruza({node}, Z)", "lejos({node}, Z)", "lejos({node}, {node})", "sale({node}, Y), via(Y, Z)"),
    hard=(
        "via({node}, X), sale(X, Y)",
        "via(X, {node}), cruza(X, Y)",
        "via(X, {node}), sale(X, Y)",
        "via({node}, X), cruza(X, Y)",
        "via(X, {node}), lejos(X, Y)",
    ),
)
_LISTS = SmallProgram(
    """\
esta(X, [X|_]).
esta(X, [_|T]) :- esta(X, T).
una(X, [X|_]) :- !.
una(X, [_|T]) :- una(X, T).
saca(X, [X|T], T) :- !.
saca(X, [H|T], [H|R]) :- saca(X, T, R).
junto(X, L, M) :- esta(X, L), esta(X, M), !.
""",
    easy=("una(X, {list})", "saca({item}, {list}, R)", "saca(X, {list}, R)"),
    medium=(
        "saca({item}, {list}, R)",
        "saca(X, {list}, R)",
        "esta(X, {list}), !",
        "junto(X, {pair}, {pair})",
        "esta(X, {pair}), !, esta(Y, {pair})",
    ),
    hard=("esta(X, {pair}), saca(X, {pair}, R)", "esta(X, {pair}), una(Y, {pair})"),
)
_PROGRAMS = (_ROADS, _LISTS)
PROGRAM = "\n".join(program.text for program in _PROGRAMS)


def cut_query(wish: Wish) -> str:
    while True:
        program = wish.random.choice(_PROGRAMS)
        query = drawn_query(program, wish)
        if _level_of(query, program.text) == wish.level:
            return wish.call("pruning", query)


@lru_cache(maxsize=4096)
def _level_of(query: str, program: str) -> str | None:
    """In a hard one, some alternative is out of the cut's reach."""
    read = read_program(program)
    try:
        found = pruning(Query(read.goal(query), Database(read)), clause=None, most=18)
    except InputError:
        return None
    if not found.branches or not found.tree.complete or found.is_tangled:
        return None
    first = found.branches[0].number
    if any(node.number > first and not node.would_be_pruned for node in found.tree.nodes):
        return "hard"
    return "easy" if len(found.tree.nodes) <= 7 else "medium"
