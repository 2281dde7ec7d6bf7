"""The exercise: give a query's answers, in Prolog's order."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.prolog import sld
from aur.algorithms.prolog.queries import query_for
from aur.algorithms.prolog.trees import SldNode
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.events import Events, Offer
from aur.explain.lines import Block, Line, Spans
from aur.explain.prolog import sld as explained
from aur.explain.prolog.labels import rule_line, with_its_stop
from aur.explain.voice import Voice
from aur.syntax import replies
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply, Working
from aur.terms import Term, unchain, variables
from aur.tutor import mistakes, offers
from aur.tutor.dialogue import Dialogue
from aur.tutor.exercise import Exercise, those_of
from aur.tutor.kinds.querying.answers import Answers, answers_in
from aur.tutor.kinds.querying.follower import Solver
from aur.tutor.kinds.querying.practice import Explorer
from aur.tutor.mistakes import Mistake, mistake, together

_NODES, _RULES, _ANSWERS = 40, 14, 200


class Querying(Exercise[list[Written]]):
    method, form, subject = "solve", "free", "goals"
    room = 14

    def __init__(self, query: Term, settings: Settings) -> None:
        self.query, self._settings = query, settings
        asked = query_for(query, settings)
        self.tree = sld.tree(sld.Machine(asked))
        if not self.tree.complete or any(node.loops for node in self.tree.nodes) or len(self.tree.successes) > _ANSWERS:
            raise InputError("logic.too_long_to_ask")
        self.rules = explained.used_rules(self.tree, asked)
        self.terms = [query, *(rule.term for rule in self.rules)]
        self.answers = Answers(self.tree)

    def settings(self, usual: Settings) -> Settings:
        return usual._replace(variables="prolog")

    def chances(self, mode: str) -> set[str]:
        return those_of(
            wrong_answer=True,
            answer_order=len(self.answers.right) > 1 and mode == "exam",
            wrong_goal=mode != "exam" and len(self.tree.nodes) > 2,
        )

    def is_too_large(self) -> bool:
        return len(self.tree.nodes) > _NODES or len(self.rules) > _RULES

    def data(self, voice: Voice) -> list[Block]:
        goal = Line(voice.formula("?- ", with_its_stop(self.query, voice)), 1)
        return [*(rule_line(rule, voice) for rule in self.rules), goal]

    def pinned(self, voice: Voice) -> list[Block]:
        """Each question lists the clauses that it needs."""
        return self.data(voice)[-1:]

    def offer(self, voice: Voice) -> Offer:
        values = [value for answer in self.answers.right for value in answer.values()]
        heads = offers.arguments(rule.head for rule in self.rules)
        given = [*offers.arguments(unchain(",", self.query)), *values, *offers.nearby_numbers(values, self.terms)]
        offer = offers.answers([*given, *heads], voice)
        of_the_rules = {each.name for each in variables(*heads)} - {each.name for each in variables(*given)}
        return offer._replace(names=[key for key in offer.names if key.text not in of_the_rules])

    def shown(self, voice: Voice) -> Spans:
        if self.answers.right and not self.answers.names:
            return voice.words("tutor.yes")
        return voice.commas(voice.bindings(answer.items()) for answer in self.answers.right) or voice.words("tutor.no")

    def follower(self, working: Working, voice: Voice) -> Solver:
        return Solver(self.tree, self.answers, self._settings, working=working, voice=voice)

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        return self.follower(working, voice).results()

    def read(self, reply: Reply) -> list[Written]:
        if reply.conclusion == "no" or replies.yes_or_no(reply.text) is False:
            return []
        if reply.conclusion == "yes" or replies.yes_or_no(reply.text):
            if any(self.answers.right):
                raise InputError("tutor.yes_but_which")
            return [Written([])]
        return answers_in(reply)

    def judge(self, answer: list[Written], voice: Voice) -> Mistake | None:
        if wrong := together(mistakes.in_form(each, voice) for each in answer):
            return wrong
        for each in answer:
            if self.answers.place(each.substitution) is None:
                return mistake(voice, "wrong_answer", answer=voice.bindings(each.substitution.items()))
        places = [self.answers.place(each) for each in self.answers.different([each.substitution for each in answer])]
        if len(places) < len(self.answers.right):
            return mistake(voice, "incomplete", "answer_missing" if answer else "has_answer")
        return None if places == [*range(len(places))] else mistake(voice, "answer_order")

    def teach(self, talk: Dialogue) -> Events:
        if talk.mode == "exam":
            talk.situate(*self.data(talk.voice))
        else:
            yield from Explorer(self.tree, self.rules, talk).explore(self.tree.nodes[0])
            found = [_branch(node, talk.voice) for node in self.tree.successes]
            talk.situate(Line(()), self.data(talk.voice)[-1], *found[-12:])
        yield from self.ask_result(talk)


def _branch(node: SldNode, voice: Voice) -> Line:
    """The unifiers that lead to a success."""
    mgus: list[Spans] = []
    while node.parent:
        if node.mgu:
            mgus.insert(0, voice.bindings(node.mgu.items()))
        node = node.parent
    return voice.line("tutor.branch", 1, mgus=voice.commas(mgus) or "{}")
