"""The binary resolvents of two clauses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice

from aur.algorithms.resolution.binary import Attempt, attempts, predicate, sign_and_atom
from aur.algorithms.unification.outcomes import Unified
from aur.base.errors import InputError
from aur.events import Events, Offer
from aur.explain.lines import Block, Spans
from aur.explain.resolution.reading import clause_spans
from aur.explain.voice import Voice, symbol
from aur.problems import Clause, pair
from aur.substitutions import Substitution
from aur.syntax.answers import values
from aur.syntax.answers.working import Reply, Working
from aur.syntax.formulas.clauses import clause_term, two_clauses
from aur.terms import Struct, Term, variables
from aur.tutor import clauses, mistakes, offers, questions
from aur.tutor.clause_results import ClauseFinder
from aur.tutor.conclusions import conclusion, says_that_none_does
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.exercise import Exercise, those_of
from aur.tutor.generating import batches
from aur.tutor.generating.batches import random_term, variable_names
from aur.tutor.generating.twins import Terms
from aur.tutor.generating.wish import Wish, atom
from aur.tutor.kinds.kind import Aim, Kind, Topic
from aur.tutor.kinds.unifying.exercise import Unifying
from aur.tutor.mistakes import Mistake, mistake, together

_PAIRS = 6
"""With more complementary pairs than this, only the result is asked."""


class Resolving(Exercise[list[Clause]]):
    method, form, subject = "resolvent", "free", "clauses"
    room = 7

    def __init__(self, one: Clause, second: Clause, convention: str) -> None:
        self.one, self.second, self.other = one, second, clauses.apart(one, second, convention)
        self.terms = [*one, *second, *self.other]
        self.right = clauses.without_variants(clauses.resolvents(one, self.other))

    def data(self, voice: Voice) -> list[Block]:
        return [voice.equal(symbol("C", n), clause_spans(c, voice)) for n, c in ((1, self.one), (2, self.second))]

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        return conclusion(working, self.follower(working, voice).results(), failures_are_local=True)

    def read(self, reply: Reply) -> list[Clause]:
        if reply.conclusion == "no" or reply.means("none"):
            return []
        if reply.conclusion:
            raise InputError("tutor.yes_but_which")
        found = values.clauses(reply, len(self.right))
        if found == [()] and not self.right and reply.text in ("[]", "{}", "∅", "⊥"):
            raise InputError("review.empty_or_none", sign=reply.text)
        joined = tuple(literal for clause in found for literal in clause)  # the commas may stand for "or"
        if len(self.right) == 1 and len(found) > 1 and clauses.among(joined, self.right):
            return [joined]
        return found

    def judge(self, answer: list[Clause], voice: Voice) -> Mistake | None:
        absent = sum(1 for clause in self.right if not clauses.among(clause, answer))
        if not absent and not any(clauses.in_step(clause, (self.one, self.second), voice) for clause in answer):
            return None  # with all of them, some of their factors may come too
        found = [wrong for clause in answer if (wrong := self._in_resolvent(clause, voice))]
        if not found and len(answer) == len(clauses.resolvents(self.one, self.second)) < len(self.right):
            return mistake(voice, "not_renamed", "resolvent_hidden")
        if absent > len(found):
            found.append(mistake(voice, "incomplete", "resolvent_missing"))
        return together(found)

    def _in_resolvent(self, clause: Clause, voice: Voice) -> Mistake | None:
        return clauses.in_resolvent(clause, self.one, self.second, voice)

    def follower(self, working: Working, voice: Voice) -> ClauseFinder:
        return ClauseFinder((self.one, self.second), partial(self._in_resolvent, voice=voice), working, voice)

    def offer(self, voice: Voice) -> Offer:
        return offers.clauses(self.terms, voice, "no")

    def shown(self, voice: Voice) -> Spans:
        return voice.commas(clause_spans(clause, voice) for clause in self.right) or voice.words("tutor.no")

    def chances(self, mode: str) -> set[str]:
        unified = [attempt for attempt in attempts(self.one, self.other) if attempt.resolvent is not None]
        literals = {*self.one, *self.other}
        return those_of(
            not_renamed=self.other != self.second and bool(unified),
            not_applied=any(not literals.issuperset(attempt.resolvent or ()) for attempt in unified),
            two_pairs=len(unified) > 1,
            same_sign=not set(map(predicate, self.one)).isdisjoint(map(predicate, self.second)),
        )

    def teach(self, talk: Dialogue) -> Events:
        pairs = list(islice(attempts(self.one, self.other), _PAIRS + 1))
        if talk.mode == "exam" or not 0 < len(pairs) <= _PAIRS:
            yield from super().teach(talk)
            return
        voice, data = talk.voice, self.data(talk.voice)
        talk.situate(*data)
        if talk.mode == "guided":
            yield from self._renaming(talk)
            data[1] = voice.equal(symbol("C", 2), clause_spans(self.other, voice))
        for number, attempt in enumerate(pairs, 1):
            second = self.other if talk.mode == "guided" else self.second
            left, right = self.one[attempt.first], second[attempt.second]
            heading = voice.line("operations.complementary", 0, "heading", number=number, left=left, right=right)
            talk.situate(heading, *data)
            if talk.mode == "guided":
                yield from _ask_unifier(talk, left, right)
            if talk.mode != "guided" or attempt.resolvent is not None:
                yield from self._resolvent(talk, attempt)

    def _renaming(self, talk: Dialogue) -> Events:
        voice, shared = talk.voice, [name for name in variables(*self.one) if name in variables(*self.second)]
        if shared:
            wrong = mistake(voice, "not_renamed", "shared", variables=voice.terms(shared))
        else:
            wrong = mistake(voice, "other", "none_shared")
        hints = (
            voice.words("tutor.hint_rename"),
            voice.words("tutor.hint_variables_of", term=symbol("C", 1), variables=voice.terms(variables(*self.one))),
        )
        yield from questions.yes_or_no(talk, voice.line("tutor.ask_rename"), bool(shared), wrong, hints, topic="shared")

    def _resolvent(self, talk: Dialogue, attempt: Attempt) -> Events:
        voice, right = talk.voice, attempt.resolvent

        def judge(reply: Clause | None) -> Mistake | None:
            if reply is None:
                return None if right is None else self._in_giving_up(attempt, voice)
            if right is not None and clauses.among(reply, [right]):
                return None
            if wrong := clauses.in_resolvent(reply, self.one, self.second, voice):
                failure = None if isinstance(attempt.outcome, Unified) else attempt.outcome
                return mistakes.failure_missed(failure, voice) if failure and wrong.kind == "other" else wrong
            raise InputError("tutor.other_pair")

        def read(reply: Reply) -> Clause | None:
            return None if says_that_none_does(reply) else values.clause(reply)

        shown = voice.words("tutor.no") if right is None else clause_spans(right, voice)
        text = voice.line("tutor.ask_its_resolvent" if talk.mode == "guided" else "tutor.ask_resolvent")
        offer = offers.clause(self.terms, voice, "no")
        question = Question(
            text=text,
            prompt=voice.words("tutor.prompt_resolvent"),
            read=read,
            judge=judge,
            answer=right,
            shown=shown,
            hints=self.hints(voice),
            form="free",
        )
        yield from talk.ask(question, offer)

    def _in_giving_up(self, attempt: Attempt, voice: Voice) -> Mistake:
        """The mistake in saying that a pair which has a resolvent has none."""
        left, right = self.one[attempt.first], self.second[attempt.second]
        without_renaming = next(attempts((left,), (right,)))
        if without_renaming.resolvent is None:
            return mistake(voice, "not_renamed", "resolvent_hidden")
        return mistake(voice, "gave_up", "pair_unifies")


def _ask_unifier(talk: Dialogue, left: Term, right: Term) -> Events:
    """The unifier of two literals' atoms, or that there is none."""
    atoms = pair(sign_and_atom(left)[1], sign_and_atom(right)[1])._replace(convention=talk.voice.convention)
    text = talk.voice.line("tutor.ask_atoms", left=atoms.terms[0], right=atoms.terms[1])
    yield from Unifying(atoms, "robinson").ask_result(talk, text)


def generate(wish: Wish, has_like_signs: bool = False) -> str:
    """From the medium level on the clauses share variables, and at the hard one they have a second pair."""
    names, random = variable_names(wish.settings.variables), wish.random
    fewest, most = wish.by_level((1, 2), (2, 3), (2, 4))

    def bases() -> Iterator[Terms]:
        while True:
            size = wish.by_level(2, 2, 3)
            yield tuple(atom([random_term(own, random) for _ in range(size)]) for own in (names[:2], names[2:4]))

    def measure(terms: Terms) -> str | None:
        found = batches.measure(terms[0], terms[1])
        return found.status if fewest <= found.steps <= most and all(map(variables, terms)) else None

    def literal(name: str, of: Term) -> Term:
        return Struct(name, [random_term(variables(of), random)])

    left, right = wish._replace(near="clash" if wish.level == "easy" else "").pick(bases(), measure)
    if wish.level != "easy":
        right = Substitution(zip(variables(right), names, strict=False)).apply(right)
    second = _not(literal("s", right)) if wish.level == "hard" else literal("m", right)
    if has_like_signs:
        second = literal("s", right)
    clauses = random.sample([[left, literal("s", left)], [_not(right), second]], 2)
    return wish.call("resolvent", *(clause_term(tuple(random.sample(clause, 2))) for clause in clauses))


def _not(term: Term) -> Term:
    return Struct("¬", [term])


KIND = Kind(
    "resolvent",
    lambda arguments: Resolving(*two_clauses(arguments.formulas("clauses")), arguments.settings.variables),
    Topic("resolvents", ("resolventes", "resolvente", "resolvent"), generate),
    aims={
        "not_renamed": Aim(at_least="medium"),
        "not_applied": Aim(),
        "two_pairs": Aim(at_least="hard"),
        "same_sign": Aim(successor=partial(generate, has_like_signs=True)),
    },
)
