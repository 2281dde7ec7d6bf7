"""The occur check."""

from __future__ import annotations

from collections.abc import Sequence

from aur.base.errors import InputError
from aur.explain.lines import Block, Spans
from aur.explain.unification.operations import term_lines
from aur.explain.voice import Voice
from aur.syntax import replies
from aur.syntax.answers.working import Reply, Working
from aur.terms import Term, Var, occurs
from aur.tutor import mistakes
from aur.tutor.conclusions import refuse_hedges
from aur.tutor.exercise import OnTerms
from aur.tutor.kinds.kind import Kind
from aur.tutor.mistakes import Mistake


class Occurring(OnTerms[bool]):
    method, form = "occurs", "choice"
    room = 1

    def __init__(self, variable: Var, term: Term) -> None:
        self.variable, self.term, self.terms = variable, term, [variable, term]

    def sentence(self, voice: Voice) -> Spans:
        return voice.words("tasks.occurs", variable=self.variable)

    def data(self, voice: Voice) -> list[Block]:
        return [*term_lines([self.term], voice)]

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        """A bare yes or no decides. Without one, the last word on whether it occurs does."""
        bare = [saying for saying in working.sayings("yes", "refusal") if saying.is_firm]
        words = bare or working.sayings("occurs", "absent")[-1:]
        if not words:
            return [working.whole()]
        refuse_hedges(working, words)
        if len({saying.meaning for saying in words}) > 1:
            raise InputError("review.contradicted")
        says_yes = words[0].meaning in ("yes", "occurs")
        doubt = None
        if bare and (others := working.sayings("occurs", "absent")) and says_yes != (others[-1].meaning == "occurs"):
            doubt = InputError("review.contradicted")
        if not says_yes and bare and working.said[-1] is not words[-1] and not working.is_on_the_subject:
            raise InputError("review.no_result")
        return [Reply((), working.names, "yes" if says_yes else "no", source=words[-1:], doubt=doubt)]

    def read(self, reply: Reply) -> bool:
        return reply.conclusion == "yes" if reply.conclusion else replies.about("occurs", reply.text)

    def judge(self, answer: bool, voice: Voice) -> Mistake | None:
        wrong = mistakes.occurs_false if answer else mistakes.occurs_missed
        return None if answer == occurs(self.variable, self.term) else wrong(self.variable, self.term, voice)

    def chances(self, mode: str) -> set[str]:
        return {"occurs_missed" if occurs(self.variable, self.term) else "occurs_false"}

    def shown(self, voice: Voice) -> Spans:
        return voice.words("tutor.yes" if occurs(self.variable, self.term) else "tutor.no")


KIND = Kind("occurs", lambda arguments: Occurring(arguments.variable(0), arguments.term(1)))
