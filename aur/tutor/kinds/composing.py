"""Composing two substitutions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from aur.algorithms.unification.composition import Composition, composition
from aur.base.errors import InputError
from aur.events import Events, Offer
from aur.explain.lines import Block, Spans
from aur.explain.unification.substitutions import FIRST, SECOND
from aur.explain.voice import Voice
from aur.substitutions import Substitution, compose, sides
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply, Working
from aur.syntax.arguments import Arguments
from aur.terms import Struct, Term, Var, is_a, variables
from aur.tutor import misapplied, offers, questions
from aur.tutor.conclusions import conclusion
from aur.tutor.dialogue import Dialogue
from aur.tutor.exercise import WIDEST, Exercise, those_of
from aur.tutor.following import Checked, Follower
from aur.tutor.generating.wish import Wish, random_substitution
from aur.tutor.kinds.kind import Aim, Kind, Topic
from aur.tutor.mistakes import Mistake, mistake, together
from aur.tutor.substitution_results import substitution_result


class Composing(Exercise[Written]):
    method, form = "compose", "terms"
    asks_for_a_substitution = True
    room = 5

    def __init__(self, first: Substitution, second: Substitution) -> None:
        self.first, self.second, self.terms = first, second, sides(first, second)
        self.done = composition(first, second)

    def sentence(self, voice: Voice) -> Spans:
        return voice.words("tasks.compose", name=voice.then(FIRST, SECOND), first=FIRST, second=SECOND)

    def data(self, voice: Voice) -> list[Block]:
        return questions.two_substitutions(self.first, self.second, voice)

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        given = [list(sigma.items()) for sigma in (self.first, self.second)]
        results = substitution_result(working, given, has_slip=self.follower(working, voice).finds_a_slip)
        return conclusion(working, results, failures_are_local=True)

    def read(self, reply: Reply) -> Written:
        if reply.conclusion:
            raise InputError("review.no_result")
        return values.bindings(values.last_of_chain(reply))

    def follower(self, working: Working, voice: Voice) -> Follower[Written]:
        return Composer(self.done, working, voice)

    def judge(self, answer: Written, voice: Voice) -> Mistake | None:
        return misapplied.in_composition(answer, self.done, (FIRST, SECOND), voice)

    def shown(self, voice: Voice) -> Spans:
        return voice.bindings(self.done.result.items())

    def prompt(self, voice: Voice) -> Spans:
        return questions.label(voice, voice.then(FIRST, SECOND))

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        return questions.composing(voice, self.done, (FIRST, SECOND))

    def offer(self, voice: Voice) -> Offer:
        return offers.substitution(self.terms, voice)

    def chances(self, mode: str) -> set[str]:
        done, entered = self.done, variables(*(self.second.apply(term) for term in self.first.values()))
        return those_of(
            wrong_order=composition(self.second, self.first).result != done.result,
            deletion_forgotten=bool(done.trivial or done.shadowed),
            not_composed=dict(done.updated) != dict(self.first),
            in_sequence=any(variable in self.second for variable in entered),
        )

    def is_too_large(self) -> bool:
        return super().is_too_large() or sum(term.width for term in self.done.result.values()) > 2 * WIDEST

    def steps(self, talk: Dialogue) -> Events:
        if talk.mode == "guided" or (talk.mode == "brief" and talk.drill == "applying"):
            talk.tell(talk.voice.line("tutor.order", first=FIRST, second=SECOND))
            yield from _updates(talk, self.first, self.second)


def _updates(talk: Dialogue, first: Substitution, second: Substitution) -> Events:
    """The first step of a composition, a term at a time."""
    voice = talk.voice
    for variable, term in first.items():
        if not term.ground:
            text = voice.step(1, "tutor.ask_update", second=SECOND, pair=voice.binding(variable, term))
            name = voice.instance(voice.term(term), SECOND)
            yield from questions.instance(talk, text, name, term, second, side=False, bound=variable)


class Composer(Follower[Written]):
    """A step updates a term of the first, or lists pairs before those that must go are deleted."""

    def __init__(self, done: Composition, working: Working, voice: Voice) -> None:
        super().__init__(working, voice)
        self.done, self.needed = done, max(1, len(done.first))
        self._updated = dict(done.updated)
        """As the student has them."""
        self._seen: set[Var] = set()

    def claim(self, claim: Claim) -> Checked | None:
        reply, first = self.working.reply(claim), self.done.first
        if claim.label.term or values.after_instance(reply) is not reply:
            return self._instance(claim, reply)
        if claim.is_denied or not values.is_bindings(reply) or not reply.names.is_about(reply.reading.terms):
            return None
        checked = [
            self._pair(*each)
            for part in values.factors(values.last_of_chain(reply))
            for each in part.pairs
            if each not in first.items() or each in self.done.updated
        ]
        return Checked(together(each.mistake for each in checked), sum(each.steps for each in checked))

    def _instance(self, claim: Claim, reply: Reply) -> Checked | None:
        """`f(Y)σ2 = f(b)`, or `X/f(Y)σ2 = X/f(b)`."""
        before = values.instantiated(replace(reply, tokens=claim.label.term) if claim.label.term else reply)
        variable = next(
            (variable for variable, term in self.done.first.items() if before in (term, Struct("/", (variable, term)))),
            None,
        )
        if variable is None:
            return None
        after = values.term(values.last_side(reply))
        return self._pair(variable, after.args[1] if is_a(after, "/", 2) and after.args[0] == variable else after)

    def _pair(self, variable: Term, term: Term) -> Checked:
        first, second = self.done.first, self.done.second
        if not isinstance(variable, Var):
            raise InputError("binds_non_variable", term=variable)
        if self._updated.get(variable) == term:
            steps = 0 if variable in self._seen else 1
            self._seen.add(variable)
            return Checked(steps=steps)
        if second.get(variable) == term:
            return Checked()
        self._updated[variable] = term
        if variable in first:
            return Checked(misapplied.in_instance(term, first[variable], second, self.voice))
        if variable not in second:
            return Checked(mistake(self.voice, "other", "pair_extra", pair=self.voice.binding(variable, term)))
        unchanged = self.voice.binding(variable, second[variable])
        return Checked(mistake(self.voice, "other", "second_changed", pair=unchanged, first=FIRST, second=SECOND))

    def leads_to(self, result: Written) -> bool:
        own = dict(self.done.second) | self._updated
        return set(result.pairs) == {(variable, term) for variable, term in own.items() if variable != term}


def pose(arguments: Arguments) -> Composing:
    *earlier, last = arguments.to_compose()
    return Composing(reduce(compose, earlier), last)


def generate(wish: Wish) -> str:
    """The order matters. From the medium level on, both deletions come up, and so does applying at once."""
    while True:
        first, second = (random_substitution(wish, size) for size in wish.by_level((2, 2), (3, 3), (4, 4)))
        done = composition(first, second)
        tempting = any(second.apply(term) != term for _, term in done.updated if not isinstance(term, Var))
        if done.result != compose(second, first) and (
            wish.level == "easy" or (done.trivial and done.shadowed and tempting)
        ):
            return wish.call("compose", first, second)


KIND = Kind(
    "compose",
    pose,
    Topic("compositions", ("composiciones", "composicion", "componer", "composition", "compose"), generate),
    aims={
        "in_sequence": Aim(at_least="medium", drill="applying"),
        "wrong_order": Aim(drill="composing"),
        "deletion_forgotten": Aim(at_least="medium", drill="composing"),
    },
)
