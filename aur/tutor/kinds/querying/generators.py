"""Goals for a small program on lists."""

from __future__ import annotations

from string import Formatter

from aur.terms import Const, make_list
from aur.tutor.generating.wish import Wish

PROGRAM = """\
en(X, [X|_]).
en(X, [_|T]) :- en(X, T).
une([], L, L).
une([H|T], L, [H|R]) :- une(T, L, R).
quita(X, [X|T], T).
quita(X, [H|T], [H|R]) :- quita(X, T, R).
comun(X, L, M) :- en(X, L), en(X, M).
primero(X, L, M) :- en(X, L), en(X, M), !.
solo(X, L, M) :- en(X, L), \\+ en(X, M).
"""
_GOALS = (
    ("en(X, {two})", "en({item}, {three})", "une({two}, {two}, X)"),
    ("une(X, Y, {two})", "quita(X, {three}, Y)", "quita({item}, {three}, X)", "une(X, {two}, {three})"),
    ("comun(X, {two}, {two})", "primero(X, {three}, {two})", "solo(X, {two}, {two})"),
)
_SIZES = {"item": 1, "two": 2, "three": 3}


def queries(wish: Wish) -> str:
    letters, goal = wish.random.sample("abcdef", 4), ""
    for text, name, _, _ in Formatter().parse(wish.random.choice(wish.by_level(*_GOALS))):
        goal += text
        if name:
            items = [Const(letter) for letter in wish.random.choices(letters, k=_SIZES[name])]
            goal += str(items[0] if name == "item" else make_list(items))
    return wish.call("solve", goal)
