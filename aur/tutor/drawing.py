"""An exercise of each kind and level, as a statement. twins.py says why its verdict cannot be guessed."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import count
from random import Random
from typing import NamedTuple

from aur.algorithms.unification import counters, multieq
from aur.algorithms.unification.composition import composition
from aur.algorithms.unification.generality import Mismatch, more_general
from aur.algorithms.unification.multiequations import decompose
from aur.algorithms.unification.outcomes import Clash, Occurs, Unified
from aur.algorithms.unification.rules import System, moves, rewrite, rules
from aur.algorithms.unification.sets import unify_set
from aur.base.settings import Settings
from aur.messages import say
from aur.problems import Problem, pair
from aur.substitutions import Substitution, compose, expand
from aur.syntax.clauses import clause_term
from aur.syntax.notation import bindings_text
from aur.syntax.printer import ARGUMENT, show
from aur.syntax.statements import problem_text
from aur.terms import Struct, T, Term, Var, replace_at, subterm_at, subterms, variables
from aur.tutor import drawing_logic, generation
from aur.tutor.generation import random_term, variable_names
from aur.tutor.tasks.filling import Filling
from aur.tutor.twins import StatusOf, Terms, twins

LEVELS = ("easy", "medium", "hard")
_PREDICATES = "?spqrt"
"""By arity, so that a symbol has only one."""
_LINE = 76


class Wish(NamedTuple):
    """What an exercise should be like."""

    level: str
    settings: Settings
    random: Random
    status: str = ""
    """Its verdict, if that is not left to chance."""
    near: str = ""
    """The failure that it has, or that its twin has."""

    def by_level(self, *values: T) -> T:
        return values[LEVELS.index(self.level)]

    @property
    def names(self) -> list[Var]:
        return variable_names(self.settings.variables)[: self.by_level(3, 5, 6)]

    def pick(self, bases: Iterator[Terms], measure: StatusOf, failures: tuple[str, ...] = ("clash", "occurs")) -> Terms:
        """One of some twins."""
        failure = self.near if self.near in failures else self.random.choice(failures)
        found = twins(bases, measure, failure, self.random)
        unifies = self.status == "unifiable" if self.status else self.random.random() < 0.5
        return found.unifiable if unifies else found.failing

    def call(self, command: str, *arguments: Term | Substitution | str) -> str:
        def text(argument: Term | Substitution | str) -> str:
            if isinstance(argument, Substitution):
                return bindings_text(argument.items(), self.settings.notation, self.settings.variables)
            return argument if isinstance(argument, str) else show(argument, self.settings.variables, ARGUMENT)

        return f"{say(self.settings.lang, f'tasks.call_{command}')}({', '.join(map(text, arguments))})"


def atom(arguments: list[Term] | Terms) -> Term:
    return Struct(_PREDICATES[len(arguments)], arguments)


# Problems


def _pair(wish: Wish, fits: Callable[[Terms], bool] = lambda terms: True) -> Terms:
    level = generation.LEVELS[wish.level]

    def measure(terms: Terms) -> str | None:
        found = generation.measure(terms[0], terms[1])
        is_readable = max(found.last.E.width, found.last.F.width) <= 70
        is_of_level = level.steps[0] <= found.steps <= level.steps[1] and found.indirect == level.indirect
        return found.status if is_readable and is_of_level and fits(terms) else None

    grown = generation.pairs(wish.level, "unifiable", wish.random, wish.settings.variables)
    return wish.pick((tuple(atom(side.args) for side in sides) for sides in grown), measure)


def pairs(wish: Wish) -> Problem:
    return pair(*_pair(wish))


def multiequations(wish: Wish) -> Problem:
    """A pair on which both algorithms have a few common parts of two or more terms to find."""
    fewest, most = wish.by_level((1, 2), (2, 3), (2, 6))

    def fits(terms: Terms) -> bool:
        runs = (algorithm.steps(pair(*terms)) for algorithm in (multieq, counters))
        return all(fewest <= sum(bool(step.selected and step.selected.M[1:]) for step in run) <= most for run in runs)

    return pair(*_pair(wish, fits))


def sets(wish: Wish) -> Problem:
    """Three generalisations of one term."""
    (fewest, most), is_crowded = wish.by_level((2, 3), (4, 4), (5, 7)), wish.random.random() < 0.6

    def measure(terms: Terms) -> str | None:
        if len(set(terms)) < 3 or sum(term.width + 2 for term in terms) > _LINE:
            return None
        *before, last = run = list(unify_set(terms))
        crowded = any(len(step.D or ()) > 2 for step in run)
        fits = fewest <= len(before) + bool(last.D) <= most and (crowded or not is_crowded)
        return last.outcome.status if last.outcome and fits else None

    def common() -> Term:
        return atom([random_term(wish.names[:1], wish.random) for _ in range(wish.by_level(2, 3, 3))])

    return Problem("set", (wish.pick(_families(common, 3, wish), measure),))


def _families(common: Callable[[], Term], size: int, wish: Wish) -> Iterator[Terms]:
    """Without end, `size` generalisations of some `common` term."""
    while True:
        term, names = common(), variable_names(wish.settings.variables)[1:]
        meanings = {name: wish.random.choice([*subterms(*term.args)]) for name in names}
        yield tuple(_generalised(term, meanings, wish.random) for _ in range(size))


def _generalised(term: Term, meanings: dict[Var, Term], random: Random) -> Term:
    """The term with some of its parts given by a variable that means them."""
    names = [name for name, meaning in meanings.items() if meaning == term]
    if names and random.random() < 0.6:
        return random.choice(names)
    return Struct(term.name, [_generalised(arg, meanings, random) for arg in term.args]) if term.args else term


def systems(wish: Wish) -> Problem:
    """Its level is its number of rewritings, in whatever order they are made. Each rule has its turn."""
    (fewest, most), rule = wish.by_level((2, 3), (4, 6), (7, 10)), wish.random.choice("abcd")

    def equations(terms: Terms) -> System:
        return tuple(zip(terms[0].args, terms[1].args, strict=True))

    def measure(terms: Terms) -> str | None:
        system = equations(terms)
        if sum(term.width for term in terms) > _LINE or any(left == right for left, right in system):
            return None
        *_, last = run = list(rules(system))
        used = [step.move.rule for step in run if step.move]
        fits = fewest <= len(used) <= most and rule in used and (wish.level == "hard" or _longest(system) <= most)
        return last.outcome.status if last.outcome and fits else None

    def side(is_nested: bool) -> Term:
        parts = [random_term(wish.names, wish.random) for _ in range(1 + is_nested)]
        return Struct("g", parts) if is_nested else parts[0]

    def bases() -> Iterator[Terms]:
        while True:
            shapes = [wish.random.random() < 0.4 for _ in range(wish.by_level(2, wish.random.randint(2, 3), 3))]
            left, right = (Struct("", map(side, shapes)) for _ in range(2))
            if rule == "b":  # which needs the same thing on both sides
                place = wish.random.choice([(index, 0) if nested else (index,) for index, nested in enumerate(shapes)])
                yield left, replace_at(right, place, subterm_at(left, place))
            yield left, right

    return Problem("system", equations(wish.pick(bases(), measure)))


@lru_cache(maxsize=4096)
def _longest(system: System) -> int:
    afters = (rewrite(system, move) for move in moves(system))
    return max((1 + (0 if isinstance(after, Clash | Occurs) else _longest(after)) for after in afters), default=0)


# Operations


def _substitution(wish: Wish, size: int) -> Substitution:
    names = variable_names(wish.settings.variables)[: max(4, size + 1)]
    bound = sorted(wish.random.sample(names, size), key=names.index)
    return Substitution((name, random_term([other for other in names if other != name], wish.random)) for name in bound)


def compositions(wish: Wish) -> str:
    """The order matters. From the medium level on, both deletions come up, and so does applying at once."""
    while True:
        first, second = (_substitution(wish, size) for size in wish.by_level((2, 2), (3, 3), (4, 4)))
        done = composition(first, second)
        tempting = any(second.apply(term) != term for _, term in done.updated if not isinstance(term, Var))
        if done.result != compose(second, first) and (
            wish.level == "easy" or (done.trivial and done.shadowed and tempting)
        ):
            return wish.call("compose", first, second)


def instances(wish: Wish) -> str:
    """A bound variable appears twice. From the medium level on, applying twice would give something else."""
    while True:
        sigma = _substitution(wish, wish.by_level(2, 3, 4))
        term = atom([random_term(wish.names[:4], wish.random) for _ in range(wish.by_level(3, 3, 4))])
        used, instance = [part for part in subterms(term) if isinstance(part, Var) and part in sigma], sigma.apply(term)
        if len(used) > len(set(used)) and (sigma.apply(instance) != instance) == (wish.level != "easy"):
            return wish.call("apply", sigma, term)


def generality(wish: Wish) -> str:
    def bases() -> Iterator[Terms]:
        while True:
            first, rest = (_substitution(wish, size) for size in wish.by_level((1, 1), (2, 2), (3, 2)))
            second = compose(first, rest)
            if len(second) > len(first) and any(second.get(name) != term for name, term in first.items()):
                held[:] = first, second
                yield (Struct("", second.values()),)

    def changed(terms: Terms) -> Substitution:
        return Substitution(zip(held[1], terms[0].args, strict=True))

    def measure(terms: Terms) -> str | None:
        if any(name in variables(term) for name, term in changed(terms).items()):
            return None
        return "clash" if isinstance(more_general(held[0], changed(terms)), Mismatch) else "unifiable"

    held: list[Substitution] = []
    second = changed(wish.pick(bases(), measure, ("clash",)))
    return wish.call("more_general", held[0], second)


def common_parts(wish: Wish) -> str:
    def common() -> Term:
        first, second, *rest = (random_term(wish.names[:1], wish.random) for _ in range(wish.by_level(3, 3, 4)))
        return atom([Struct("g", [first, second]), *rest])

    def measure(terms: Terms) -> str | None:
        if len(set(terms)) < len(terms) or sum(term.width + 2 for term in terms) > _LINE:
            return None
        if isinstance(parts := decompose(terms), Clash):
            return "clash"
        return "unifiable" if any(arg.args for arg in parts.common.args) else None

    terms = wish.pick(_families(common, wish.by_level(2, 3, 3), wish), measure, ("clash",))
    return wish.call("common_part", problem_text(Problem("set", (terms,), wish.settings.variables)))


def resolvents(wish: Wish) -> str:
    """From the medium level on the clauses share variables, and at the hard one they have a second pair."""
    names, random = variable_names(wish.settings.variables), wish.random
    steps = wish.by_level((1, 2), (2, 3), (2, 4))

    def bases() -> Iterator[Terms]:
        while True:
            size = wish.by_level(2, 2, 3)
            yield tuple(atom([random_term(own, random) for _ in range(size)]) for own in (names[:2], names[2:4]))

    def measure(terms: Terms) -> str | None:
        found = generation.measure(terms[0], terms[1])
        return found.status if steps[0] <= found.steps <= steps[1] and all(map(variables, terms)) else None

    def literal(name: str, of: Term) -> Term:
        return Struct(name, [random_term(variables(of), random)])

    left, right = wish._replace(near="clash" if wish.level == "easy" else "").pick(bases(), measure)
    if wish.level != "easy":
        right = Substitution(zip(variables(right), names, strict=False)).apply(right)
    second = _not(literal("s", right)) if wish.level == "hard" else literal("m", right)
    clauses = random.sample([[left, literal("s", left)], [_not(right), second]], 2)
    return wish.call("resolvent", *(clause_term(tuple(random.sample(clause, 2))) for clause in clauses))


def _not(term: Term) -> Term:
    return Struct("¬", [term])


def gaps(wish: Wish) -> str:
    while True:
        terms = list(_pair(wish._replace(status="unifiable", level=wish.by_level("easy", "medium", "medium"))))
        outcome = generation.measure(terms[0], terms[1]).last.outcome
        assert isinstance(outcome, Unified)
        columns = wish.random.sample(range(len(terms[0].args)), wish.by_level(1, 2, 2))
        for number, column in zip(count(1), sorted(columns)):
            side = wish.random.randrange(2)
            inside = wish.level != "hard" and terms[side].args[column].args and terms[1 - side].args[column].args
            terms[side] = replace_at(terms[side], (column, 0) if inside else (column,), Var(f"_{number}"))
        problem, sigma = pair(*terms)._replace(convention=wish.settings.variables), expand(outcome.triangular)
        if Filling(problem, sigma).found:
            return wish.call("fill", re.sub(r"_\d+", "_", problem_text(problem)), sigma)


def refutations(wish: Wish) -> str:
    clauses = drawing_logic.clause_set(wish.by_level(0, 1, 2), wish.names, wish.settings.variables, wish.random)
    return wish.call("refute", *map(clause_term, clauses))


def queries(wish: Wish) -> str:
    """For `drawing_logic.PROGRAM`."""
    return wish.call("solve", drawing_logic.goal(wish.by_level(0, 1, 2), wish.random))


_DRAWS = (pairs, sets, systems, multiequations, compositions, instances, generality, common_parts, resolvents, gaps)
KINDS: dict[str, Callable[[Wish], Problem | str]] = {draw.__name__: draw for draw in (*_DRAWS, refutations, queries)}


def exercise(kind: str, wish: Wish) -> str:
    drawn = KINDS[kind](wish)
    return drawn if isinstance(drawn, str) else problem_text(drawn._replace(convention=wish.settings.variables))


def exercises(size: int, kind: str, wish: Wish) -> list[str]:
    """No two are alike."""
    found: dict[str, None] = {}
    while len(found) < size:
        found[exercise(kind, wish)] = None
    return list(found)
