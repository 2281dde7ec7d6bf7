"""Matching: whether one substitution is more general than another, or one term an instance of another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from aur.algorithms.unification.generality import Mismatch, Requirement, match, more_general, requirements
from aur.events import Events, Offer
from aur.explain.lines import Block, Spans
from aur.explain.unification.matching import requirement
from aur.explain.unification.substitutions import FIRST, SECOND
from aur.explain.voice import Voice, symbol
from aur.substitutions import Substitution, compose, sides
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply, Working
from aur.syntax.notation import Pair
from aur.terms import Struct, Term, Var, same_symbol, variables
from aur.tutor import misapplied, offers, questions
from aur.tutor.conclusions import conclusion
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.exercise import Exercise
from aur.tutor.following import Checked, Follower
from aur.tutor.generating.twins import Terms
from aur.tutor.generating.wish import Wish, random_substitution
from aur.tutor.kinds.kind import Aim, Kind, Topic
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.substitution_results import substitution_result


class _ByMatching(Exercise[Written | None]):
    asks_for_a_substitution = True
    wanted: Sequence[Requirement]
    given: Sequence[Sequence[Pair]] = ()
    """The substitutions of the statement."""

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        has_slip = self.follower(working, voice).finds_a_slip
        return conclusion(working, substitution_result(working, self.given, has_slip))

    def read(self, reply: Reply) -> Written | None:
        return values.substitution_or_no(reply)

    def follower(self, working: Working, voice: Voice) -> Follower[Written | None]:
        return Matcher(self.wanted, self.given, working, voice)

    def shown(self, voice: Voice) -> Spans:
        found = match(self.wanted)
        return voice.words("tutor.no") if isinstance(found, Mismatch) else voice.bindings(found.items())

    def offer(self, voice: Voice) -> Offer:
        return offers.substitution(self.terms, voice, "no")

    def chances(self, mode: str) -> set[str]:
        return {"both_sides"} if isinstance(match(self.wanted), Mismatch) else {"wrong_match", "match_missed"}


class Comparing(_ByMatching):
    method = "more_general"
    room = 5

    def __init__(self, first: Substitution, second: Substitution) -> None:
        self.first, self.second, self.terms = first, second, sides(first, second)
        self.wanted = requirements(first, second)
        self.given = [list(first.items()), list(second.items())]

    def sentence(self, voice: Voice) -> Spans:
        goal = voice.formula(SECOND, " = ", voice.then(FIRST, symbol("λ")))
        return voice.words("tasks.more_general", first=FIRST, second=SECOND, name=symbol("λ"), goal=goal)

    def data(self, voice: Voice) -> list[Block]:
        return questions.two_substitutions(self.first, self.second, voice)

    def judge(self, answer: Written | None, voice: Voice) -> Mistake | None:
        return misapplied.in_match(answer, self.wanted, voice)

    def prompt(self, voice: Voice) -> Spans:
        return questions.label(voice, symbol("λ"))

    def hints(self, voice: Voice) -> tuple[Spans, Spans]:
        turns = voice.commas(
            voice.words("tasks.turn", general=each.general, specific=each.specific) for each in self.wanted
        )
        return voice.words("tasks.more_general_hint"), voice.words("tasks.more_general_where", turns=turns)

    def steps(self, talk: Dialogue) -> Events:
        if talk.mode == "guided":
            yield from _matches(talk, self.wanted)


class Matching(_ByMatching):
    method = "instance"
    room = 5

    def __init__(self, general: Term, specific: Term) -> None:
        self.terms, self.wanted = [general, specific], [requirement(general, specific)]

    def data(self, voice: Voice) -> list[Block]:
        return [voice.equal(symbol(name), term) for name, term in zip("EF", self.terms, strict=True)]

    def judge(self, answer: Written | None, voice: Voice) -> Mistake | None:
        return misapplied.in_match(answer, self.wanted, voice, strictly=False)


def _matches(talk: Dialogue, wanted: Sequence[Requirement]) -> Events:
    """What λ must do for each variable, up to the first where it cannot."""
    for done, each in enumerate(wanted, 1):
        alone = match([each])
        if isinstance(alone, Mismatch) or (alone and each.general.args):
            yield from _match(talk, each, alone)
        if isinstance(match(wanted[:done]), Mismatch):
            return


def _match(talk: Dialogue, wanted: Requirement, right: Substitution | Mismatch) -> Events:
    voice, (variable, general, specific) = talk.voice, wanted

    answer = None if isinstance(right, Mismatch) else Written(list(right.items()))
    shown = voice.bindings(answer.pairs) if answer else voice.words("tutor.no")
    text = voice.line("tutor.ask_match", variable=variable, general=general, specific=specific)
    hints = voice.words("tutor.hint_match"), voice.words("tutor.hint_compare", left=general, right=specific)
    judge = partial(misapplied.in_match, wanted=[wanted], voice=voice, strictly=False)
    question = Question(
        text=text,
        prompt=voice.words("tutor.prompt_binding"),
        read=values.substitution_or_no,
        judge=judge,
        answer=answer,
        shown=shown,
        hints=hints,
        form="terms_or_no",
    )
    yield from talk.ask(question, offers.substitution([general, specific], voice, "no"))


class Matcher(Follower[Written | None]):
    """A step says what a variable must become. It is right if some place asks for that, though another may not."""

    def __init__(
        self, wanted: Sequence[Requirement], given: Sequence[Sequence[Pair]], working: Working, voice: Voice
    ) -> None:
        super().__init__(working, voice)
        self._copied = {each for pairs in given for each in pairs}
        self._asked: set[Pair] = set()
        pending = [(each.general, each.specific) for each in wanted]
        while pending:
            self._asked.add(facing := pending.pop())
            if same_symbol(*facing):
                pending += zip(facing[0].args, facing[1].args, strict=True)
        self._to_bind = {
            general for general, specific in self._asked if isinstance(general, Var) and general != specific
        }
        self.needed = max(1, len(self._to_bind))
        self._own: set[Pair] = set()

    def claim(self, claim: Claim) -> Checked | None:
        reply = self.working.reply(claim)
        if not claim.is_put_forward or not values.is_bindings(reply):
            return None
        written = values.composed(values.factors(values.last_of_chain(reply)))
        pairs = [each for each in written.pairs if each not in self._copied or each in self._asked]
        stray = next((each for each in pairs if each not in self._asked | self._own), None)
        self._own |= set(pairs)
        if stray and not written.by_equals and not written.other_notation:
            return Checked(mistake(self.voice, "wrong_match", "pair_extra", pair=self.voice.binding(*stray)))
        bound = self._to_bind & {target for target, _ in pairs}
        self._to_bind -= bound
        return None if stray else Checked(steps=len(bound))

    def leads_to(self, result: Written | None) -> bool:
        return result is None or set(result.pairs) <= self._own | self._asked


def generate(wish: Wish) -> str:
    def bases() -> Iterator[Terms]:
        while True:
            first, rest = (random_substitution(wish, size) for size in wish.by_level((1, 1), (2, 2), (3, 2)))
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


GENERALITY = Kind(
    "more_general",
    lambda arguments: Comparing(*map(arguments.composed, arguments.args)),
    Topic("generality", ("generalidad", "mas_general", "more_general"), generate),
    aims={"wrong_match": Aim(), "both_sides": Aim(), "match_missed": Aim()},
)
MATCHING = Kind("instance", lambda arguments: Matching(arguments.term(0), arguments.term(1)))
