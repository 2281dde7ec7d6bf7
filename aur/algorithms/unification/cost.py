"""The doubling problem, which Robinson's algorithm solves with exponential terms, and what each algorithm spends."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from aur.algorithms.unification import counters, robinson
from aur.algorithms.unification.answers import size
from aur.problems import Problem, pair
from aur.terms import Struct, Var


class Cost(NamedTuple):
    """Sizes in symbols."""

    n: int
    problem: int
    robinson: int
    """Of the last E_k and F_k."""
    triangular: int
    """Of the T part that Algorithm 3 ends with."""


def doubling(n: int) -> Problem:
    """p(X1..Xn, Y1..Yn, Xn) = p(f(X0,X0)..f(Xn-1,Xn-1), f(Y0,Y0)..f(Yn-1,Yn-1), Yn)."""
    xs, ys = ([Var(f"{letter}{i}") for i in range(n + 1)] for letter in "XY")
    doubled = [Struct("f", (variable, variable)) for variable in xs[:-1] + ys[:-1]]
    return pair(Struct("p", [*xs[1:], *ys[1:], xs[-1]]), Struct("p", [*doubled, ys[-1]]))


def costs(largest: int) -> Iterator[Cost]:
    """Run both algorithms on doubling(1) to doubling(largest)."""
    for n in range(1, largest + 1):
        problem = doubling(n)
        *_, last = robinson.steps(problem)
        *_, final = counters.steps(problem)
        solved = [term for equation in final.T for term in (*equation.S, *equation.M)]
        yield Cost(n, size(problem.terms), size((last.E, last.F)), size(solved))
