"""Martelli and Montanari's Algorithm 2: move multiequations from the unsolved part U to the triangular part T.

1.1  Select an S = M of U with M not empty. Left alone, it takes the first.
1.2  Find the common part C and the frontier F of M; without one, fail (clash).
1.3  If a left side of F has a variable of S, fail (cycle).
1.4  Reduction: replace S = M by S = (C) and F. Compactification: merge those that share a variable.
1.5  Put C for the variables of S in the right sides of U.
1.6  Move S = (C) to the end of T.
2    When only empty right sides are left, move them to T: success.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, islice

from aur.algorithms.unification import counters
from aur.algorithms.unification.multiequations import Multiequation, Round, compactify, decompose, initial, unifier
from aur.algorithms.unification.outcomes import NO_PICKS, Clash, Occurs, Outcome, Picks
from aur.problems import Problem
from aur.substitutions import Substitution, apply


def steps(problem: Problem, picks: Picks = NO_PICKS) -> Iterator[Round]:
    """Yield each iteration; the last one holds the outcome."""
    names, equations = initial(problem)
    u = compactify([*(Multiequation((variable,)) for variable in names), *equations])
    t: tuple[Multiequation, ...] = ()
    for k in count():
        options = tuple(equation for equation in u if equation.M)
        if not options:  # 2
            yield Round(k, u, t, next_U=(), next_T=t + u, outcome=unifier(t + u, problem))
            return
        selected = options[picks.get(k, 0)]  # 1.1
        step = Round(k, u, t, options=options, selected=selected)
        parts = decompose(selected.M)  # 1.2
        if isinstance(parts, Clash):
            yield replace(step, outcome=parts)
            return
        step = replace(step, common=parts.common, frontier=parts.frontier)
        own = set(selected.S)
        if looping := [variable for equation in parts.frontier for variable in equation.S if variable in own]:  # 1.3
            yield replace(step, outcome=Occurs(looping[0]))
            return
        solved = Multiequation(selected.S, (parts.common,))
        reduced = (*(solved if equation is selected else equation for equation in u), *parts.frontier)  # 1.4
        compacted = compactify(reduced)
        sigma = Substitution((variable, parts.common) for variable in selected.S)  # 1.5
        u = substitute(sigma, [equation for equation in compacted if equation.S != selected.S])
        t = (*t, solved)  # 1.6
        yield replace(step, reduced=reduced, compacted=compacted, next_U=u, next_T=t)


def substitute(sigma: Substitution, equations: Sequence[Multiequation]) -> tuple[Multiequation, ...]:
    instances = iter(apply(sigma, [term for equation in equations for term in equation.M]))
    return tuple(Multiequation(equation.S, tuple(islice(instances, len(equation.M)))) for equation in equations)


def solve(problem: Problem) -> Outcome:
    """Step 1.5 is what makes this algorithm slow. Algorithm 3 reaches the same unifier without it."""
    return counters.solve(problem)
