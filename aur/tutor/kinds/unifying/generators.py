"""Pairs, sets and systems of each level. generating/twins.py says why their verdicts cannot be guessed."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache

from aur.algorithms.unification import counters, multieq
from aur.algorithms.unification.outcomes import Clash, Occurs
from aur.algorithms.unification.rules import System, moves, rewrite, rules
from aur.algorithms.unification.sets import unify_set
from aur.problems import Problem, pair
from aur.terms import Struct, Term, replace_at, subterm_at
from aur.tutor.generating import batches
from aur.tutor.generating.batches import random_term
from aur.tutor.generating.twins import Terms
from aur.tutor.generating.wish import LINE, Wish, atom, families


def two_terms(wish: Wish, fits: Callable[[Terms], bool] = lambda terms: True) -> Terms:
    level = batches.LEVELS[wish.level]

    def measure(terms: Terms) -> str | None:
        found = batches.measure(terms[0], terms[1])
        is_readable = max(found.last.E.width, found.last.F.width) <= 70
        is_of_level = level.steps[0] <= found.steps <= level.steps[1] and found.indirect == level.indirect
        return found.status if is_readable and is_of_level and fits(terms) else None

    grown = batches.pairs(wish.level, "unifiable", wish.random, wish.settings.variables)
    return wish.pick((tuple(atom(side.args) for side in sides) for sides in grown), measure)


def pairs(wish: Wish) -> str:
    return wish.stated(pair(*two_terms(wish)))


def multiequations(wish: Wish) -> str:
    """A pair on which both algorithms have a few common parts of two or more terms to find."""
    fewest, most = wish.by_level((1, 2), (2, 3), (2, 6))

    def fits(terms: Terms) -> bool:
        runs = (algorithm.steps(pair(*terms)) for algorithm in (multieq, counters))
        counts = (sum(1 for step in run if step.selected and len(step.selected.M) > 1) for run in runs)
        return all(fewest <= common_parts <= most for common_parts in counts)

    return wish.stated(pair(*two_terms(wish, fits)))


def sets(wish: Wish) -> str:
    """Three generalisations of one term."""
    (fewest, most), is_crowded = wish.by_level((2, 3), (4, 4), (5, 7)), wish.random.random() < 0.6

    def measure(terms: Terms) -> str | None:
        if len(set(terms)) < 3 or sum(term.width + 2 for term in terms) > LINE:
            return None
        *_, last = run = list(unify_set(terms))
        crowded = any(len(step.D or ()) > 2 for step in run)
        fits = fewest <= sum(1 for step in run if step.D) <= most and (crowded or not is_crowded)
        return last.outcome.status if last.outcome and fits else None

    def common() -> Term:
        return atom([random_term(wish.names[:1], wish.random) for _ in range(wish.by_level(2, 3, 3))])

    return wish.stated(Problem("set", (wish.pick(families(common, 3, wish), measure),)))


def systems(wish: Wish) -> str:
    """Its level is its number of rewritings, in whatever order they are made. Each rule has its turn."""
    (fewest, most), rule = wish.by_level((2, 3), (4, 6), (7, 10)), wish.random.choice("abcd")

    def equations(terms: Terms) -> System:
        return tuple(zip(terms[0].args, terms[1].args, strict=True))

    def measure(terms: Terms) -> str | None:
        system = equations(terms)
        if sum(term.width for term in terms) > LINE or any(left == right for left, right in system):
            return None
        *_, last = run = list(rules(system))
        used = [step.move.rule for step in run if step.move]
        fits = fewest <= len(used) <= most and rule in used and (wish.level == "hard" or _longest(system) <= most)
        return last.outcome.status if last.outcome and fits else None

    def side(is_nested: bool) -> Term:
        parts = [random_term(wish.names, wish.random) for _ in range(2 if is_nested else 1)]
        return Struct("g", parts) if is_nested else parts[0]

    def bases() -> Iterator[Terms]:
        while True:
            shapes = [wish.random.random() < 0.4 for _ in range(wish.by_level(2, wish.random.randint(2, 3), 3))]
            left, right = (Struct("", map(side, shapes)) for _ in range(2))
            if rule == "b":  # which needs the same thing on both sides
                place = wish.random.choice([(index, 0) if nested else (index,) for index, nested in enumerate(shapes)])
                yield left, replace_at(right, place, subterm_at(left, place))
            yield left, right

    return wish.stated(Problem("system", equations(wish.pick(bases(), measure))))


@lru_cache(maxsize=4096)
def _longest(system: System) -> int:
    afters = (rewrite(system, move) for move in moves(system))
    return max((1 + (0 if isinstance(after, Clash | Occurs) else _longest(after)) for after in afters), default=0)
