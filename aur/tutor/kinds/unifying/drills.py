"""Pairs on which one kind of mistake can come up."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from aur.algorithms.unification.disagreement import disagreements
from aur.algorithms.unification.robinson import robinson
from aur.problems import pair
from aur.terms import Const, Struct, fold, subterms
from aur.tutor.generating import batches
from aur.tutor.generating.twins import Terms
from aur.tutor.generating.wish import Wish, atom
from aur.tutor.kinds.unifying.generators import two_terms

_TRIES = 40


def nested(terms: Terms) -> bool:
    return any(len(step.path) > 1 for step in robinson(terms[0], terms[1]))


def several_disagreements(terms: Terms) -> bool:
    return len(list(disagreements(terms))) > 1


def binds_compound(terms: Terms) -> bool:
    return any(
        step.binding and step.binding[1].args and not step.binding[1].ground for step in robinson(terms[0], terms[1])
    )


def links_variables(terms: Terms) -> bool:
    return any(len(step.options) == 2 for step in robinson(terms[0], terms[1]))


def _appearances(terms: Terms) -> Iterator[tuple[int, int]]:
    """For each variable that is bound, how many times it is in E and in F at that moment."""
    for step in robinson(terms[0], terms[1]):
        if step.binding:
            yield list(subterms(step.E)).count(step.binding[0]), list(subterms(step.F)).count(step.binding[0])


def on_both_sides(terms: Terms) -> bool:
    return any(min(counts) > 0 for counts in _appearances(terms))


def repeated(terms: Terms) -> bool:
    return any(max(counts) > 1 for counts in _appearances(terms))


def such_that(holds: Callable[[Terms], bool]) -> Callable[[Wish], str]:
    """A generator of pairs of which this `holds`, unless the level has too few of them."""

    def generate(wish: Wish) -> str:
        for _ in range(_TRIES):
            if holds(terms := two_terms(wish)):
                return wish.stated(pair(*terms))
        return wish.stated(pair(*two_terms(wish)))

    return generate


def with_a_sum(wish: Wish) -> str:
    """A pair with one more argument: a sum, which faces its value, the sum turned round, or itself."""
    left, right = wish.random.sample(range(1, 6), 2)
    one, other, total = (Const(str(number), "number") for number in (left, right, left + right))
    facing = wish.random.choice(
        (total, Struct("+", (other, one)), Struct("+", (one, other)), Struct("+", (one, other)))
    )
    e, f = two_terms(wish._replace(status="unifiable"))
    return wish.stated(pair(atom([*e.args, Struct("+", (one, other))]), atom([*f.args, facing])))


def with_two_arities(wish: Wish) -> str:
    """A pair in which g is called f too. If it fails, that is why."""
    while True:
        drawn = two_terms(wish)
        e, f = fold(drawn, lambda leaf: leaf, lambda term, args: Struct(term.name.replace("g", "f"), args))
        d = batches.measure(e, f).last.D
        if {"f", "g"} <= {term.name for term in subterms(*drawn)} and (d is None or d[0].name == d[1].name):
            return wish.stated(pair(e, f))
