"""The steps that a working of unification may show. Each is right if the problem implies it, so any order will do.

Each step has `mistake`, and `taken`, which gives the track after it. A wrong step is taken too, as the student took it.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

from aur.algorithms.unification.consequences import Consequences
from aur.algorithms.unification.disagreement import disagreement, disagreements
from aur.algorithms.unification.generality import Mismatch, match
from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Clash
from aur.base.errors import InputError
from aur.explain.unification.matching import requirement
from aur.explain.voice import Voice
from aur.problems import Equation
from aur.substitutions import EMPTY, Binding, Substitution, apply, compose
from aur.syntax.answers.values import Written
from aur.terms import Term, Var, occurs, same_symbol, subterms, variables
from aur.tutor import misapplied, mistakes
from aur.tutor.arithmetic import same_value
from aur.tutor.exercise import WIDEST
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.multiequations import in_common_part


@dataclass(frozen=True)
class Track:
    """Where a working has got to."""

    groups: Sequence[Sequence[Term]]
    """The problem, or what a wrong line has made of it."""
    assumed: Sequence[Sequence[Term]] = ()
    """What is taken as true besides."""
    sigmas: Sequence[Substitution] = (EMPTY,)
    """The bindings so far, composed, after each line that made some."""
    latest: Substitution = EMPTY
    """Those that the last such line added."""

    @property
    def sigma(self) -> Substitution:
        return self.sigmas[-1]

    @property
    def sides(self) -> list[Term]:
        return [term for group in self.groups for term in group]

    @cached_property
    def implied(self) -> Consequences:
        return Consequences([*self.groups, *self.assumed])

    def assuming(self, groups: Iterable[Sequence[Term]]) -> Track:
        return replace(self, assumed=[*self.assumed, *groups])

    def unreplaced(self, terms: Sequence[Term]) -> Var | None:
        """A variable of these terms that the student has already bound."""
        return next((variable for variable in variables(*terms) if variable in self.sigma), None)

    def has_instance(self, term: Term, of: Iterable[Term]) -> bool:
        """Whether bindings that the problem implies turn any of those terms into this one."""
        found = (match([requirement(general, term)]) for general in of)
        return any(not isinstance(each, Mismatch) and all(map(self.implied.are_equal, each.items())) for each in found)


class Bindings(NamedTuple):
    """One binding, or all of them so far."""

    written: Written
    stays_uncomposed: bool = False
    """Whether it is given as composed, and a bound variable in one of its terms is never replaced."""

    def mistake(self, track: Track, voice: Voice) -> Mistake | None:
        if wrong := mistakes.in_form(self.written, voice):
            return wrong
        given, sigma = self.written.substitution, track.sigma
        for variable, term in given.items():
            if variable not in sigma and (value := sigma.apply(term)).args and occurs(variable, value):
                return mistakes.occurs_missed(variable, value, voice)
            if not track.implied.are_equal((variable, term)):
                return _unfounded((variable, term), track, voice)
            if variable in sigma and isinstance(unify_pairs([(sigma[variable], sigma.apply(term))]), Clash):
                return mistake(voice, "binds_twice", term=variable)
            sigma = _with(sigma, variable, term)
        if self.stays_uncomposed and (stale := uncomposed(given)):
            inner = next(variable for variable in variables(stale[0][1]) if variable in given)
            return mistake(voice, "not_composed", pair=voice.binding(*stale[0]), variable=inner)
        return None

    def taken(self, track: Track, is_right: bool) -> Track:
        sigma = track.sigma
        for variable, term in self.written.substitution.items():
            sigma = _with(sigma, variable, term)
        if not is_right:  # the student's new value for a variable replaces the old
            given = self.written.substitution
            sigma = Substitution({**sigma, **{name: given[name] for name in given if name in track.sigma}}.items())
        if sigma != track.sigma:
            latest = Substitution(binding for binding in sigma.items() if binding[0] not in track.sigma)
            track = replace(track, sigmas=[*track.sigmas, sigma], latest=latest)
        return track if is_right else track.assuming(self.written.pairs)


def uncomposed(sigma: Substitution) -> list[Binding]:
    return [(variable, term) for variable, term in sigma.items() if sigma.apply(term) != term]


def _with(sigma: Substitution, variable: Var, term: Term) -> Substitution:
    if variable in sigma:
        return sigma
    longer = compose(sigma, Substitution([(variable, sigma.apply(term))]))
    if sum(value.width for value in longer.values()) > 20 * WIDEST:
        raise InputError("tutor.reply_too_long")
    return longer


class Equations(NamedTuple):
    """A rewritten system or a part of one. Multiequations too."""

    groups: Sequence[Sequence[Term]]
    later: Sequence[Sequence[Term]] | None = None
    """If it is the whole system: all that the lines after it say, where what it lacks may come back."""

    def mistake(self, track: Track, voice: Voice) -> Mistake | None:
        for group in self.groups:
            if not track.implied.are_equal(group):
                unequal = (both for both in combinations(group, 2) if not track.implied.are_equal(both))
                return _unfounded(next(unequal), track, voice)
        if self.later is None:
            return None
        kept = Consequences([*self.groups, *self.later, *track.sigma.items()])
        if lost := next((group for group in track.groups if not kept.are_equal(group)), None):
            return mistake(voice, "incomplete", "equation_lost", left=lost[0], right=lost[-1])
        return None

    def taken(self, track: Track, is_right: bool) -> Track:
        if is_right:
            return track
        return replace(track, groups=self.groups) if self.later is not None else track.assuming(self.groups)


def _unfounded(equation: Equation, track: Track, voice: Voice) -> Mistake:
    """The problem does not imply it. It may come of going inside two terms that clash."""
    for left, right in track.implied.clashes():
        inside = list(zip(left.args, right.args, strict=False))
        if inside and Consequences([*track.groups, *inside]).are_equal(equation):
            return mistakes.clash_missed(left, right, voice)
    if same_value(*equation):
        return mistake(voice, "arithmetic", left=equation[0], right=equation[1])
    return mistake(voice, "does_not_follow", "not_implied", left=equation[0], right=equation[1])


class Discord(NamedTuple):
    """A disagreement pair or set, at any place where the terms disagree."""

    members: Sequence[Term]
    is_named: bool
    """Whether it is said to be one. Otherwise it may be any terms that face each other."""
    is_indexed: bool = False

    def mistake(self, track: Track, voice: Voice) -> Mistake | None:
        if not track.implied.are_equal(self.members):
            return self._named(track, voice) or _unfounded((self.members[0], self.members[-1]), track, voice)
        if not self.is_named or any(set(self.members) == set(binding) for binding in track.latest.items()):
            return None
        if all(same_symbol(self.members[0], other) for other in self.members):
            return mistake(voice, "too_shallow", pair=voice.terms(self.members))
        now, earlier = _places(track, track.sigma), [_places(track, sigma) for sigma in track.sigmas[:-1]]
        members, stale = set(self.members), track.unreplaced(self.members)
        if members in now and stale is None:
            return None
        is_recalled = any(members <= place and _is_settled(place, track) for places in earlier for place in places)
        if stale and not is_recalled:
            return mistake(voice, "some_occurrences", variable=stale, where=voice.terms(self.members))
        larger = [place for place in now if members < place]
        if self.is_indexed and larger:
            return mistake(voice, "incomplete", "set_incomplete", missing=min(larger[0] - members, key=str))
        return None

    def _named(self, track: Track, voice: Voice) -> Mistake | None:
        terms = apply(track.sigma, track.groups[0])
        if len(track.groups) > 1 or not self.is_named or not disagreement(terms):
            return None
        return mistakes.in_disagreement(self.members, terms, voice)

    def taken(self, track: Track, is_right: bool) -> Track:
        return track if is_right else track.assuming([self.members])


def _places(track: Track, sigma: Substitution) -> list[set[Term]]:
    """The terms at each place where they disagree, once sigma is applied."""
    return [set(place.terms) for group in track.groups for place in disagreements(apply(sigma, group))]


def _is_settled(place: set[Term], track: Track) -> bool:
    """Whether a binding made since has joined some of its terms, so that it is only being recalled."""
    return len(set(apply(track.sigma, list(place)))) < len(place)


class Instances(NamedTuple):
    """The terms after a step, or one of them."""

    terms: Sequence[Term]
    since: int = 0
    """How many lines of bindings its label says have been applied."""
    side: int | None = None

    def mistake(self, track: Track, voice: Voice) -> Mistake | None:
        if self._is_recalled(track):
            return None
        for term, parts in zip(self.terms, self._origins(track), strict=True):
            stale = track.unreplaced([term]) if term not in apply(track.sigma, parts) else None
            is_common_part = (
                self.side is None and len(self.terms) == 1 and track.implied.are_equal([term, track.sides[0]])
            )
            if stale or not (is_common_part or track.has_instance(term, parts)):
                before = track.sigmas[max(0, len(track.sigmas) - 2)].apply(track.sides[self._place(term, track)])
                wrong = misapplied.in_instance(term, before, track.latest, voice, side=True)
                return wrong or mistake(voice, "some_occurrences", variable=stale or term, where=voice.term(term))
        return None

    def _is_recalled(self, track: Track) -> bool:
        """Whether the terms are as they stood after some line that their label allows."""
        origins = self._origins(track)
        for sigma in track.sigmas[min(self.since, len(track.sigmas) - 1) :]:
            if all(term in apply(sigma, parts) for term, parts in zip(self.terms, origins, strict=True)):
                return True
        return False

    def _origins(self, track: Track) -> list[Sequence[Term]]:
        """For each term, what it may be an instance of. With no label, that may be a part of a side."""
        sides = track.sides
        if self.side is not None and len(self.terms) == 1:
            return [[sides[self.side]]]
        parts = [] if self.since else list(subterms(*(argument for side in sides for argument in side.args)))
        if len(self.terms) == len(sides) == 2:
            is_turned = track.has_instance(self.terms[0], sides[1:]) and track.has_instance(self.terms[1], sides[:1])
            is_straight = track.has_instance(self.terms[0], sides[:1]) and track.has_instance(self.terms[1], sides[1:])
            return [[side, *parts] for side in (sides[::-1] if is_turned and not is_straight else sides)]
        return [[*sides, *parts] for _ in self.terms]

    def _place(self, term: Term, track: Track) -> int:
        """Which side it stands for."""
        if self.side is not None and len(self.terms) == 1:
            return self.side
        if len(self.terms) == len(track.sides):
            own = apply(track.sigma, track.sides)
            return next((at for at, each in enumerate(self.terms) if each == term != own[at]), 0)
        now = apply(track.sigma, track.sides)
        not_copied = [index for index, side in enumerate(now) if side not in self.terms] or range(len(now))
        return min(not_copied, key=lambda index: len(list(disagreements((term, now[index])))))

    def taken(self, track: Track, is_right: bool) -> Track:
        if is_right:
            return track
        now = apply(track.sigma, track.sides)
        for term in self.terms:
            if term not in now:
                now[self._place(term, track)] = term
        in_force = Substitution(binding for binding in track.sigma.items() if not occurs(binding[0], *now))
        return Track([now], [*track.assumed, *in_force.items()], [in_force])


class CommonPart(NamedTuple):
    """That of the multiequation which has just been chosen."""

    term: Term
    of: Sequence[Term]

    def mistake(self, track: Track, voice: Voice) -> Mistake | None:
        if track.implied.are_equal([self.term, self.of[0]]):
            return None
        return in_common_part(self.term, self.of, voice)

    def taken(self, track: Track, is_right: bool) -> Track:
        return track if is_right else track.assuming([[self.term, self.of[0]]])


WorkingStep = Bindings | Equations | Discord | Instances | CommonPart
