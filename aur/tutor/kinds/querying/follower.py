"""Following the working of a query: the goals of its tree, and the bindings that are its answers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from aur.algorithms.prolog import sld
from aur.algorithms.prolog.queries import query_for
from aur.algorithms.prolog.trees import Tree
from aur.algorithms.resolution.subsumption import matched
from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Unified
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.explain.voice import Voice
from aur.substitutions import Substitution
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim, Saying
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply, Working
from aur.syntax.names import stem
from aur.syntax.programs.rules import Rule, as_goal
from aur.syntax.tokens import Tokens, different, enclosed, joined
from aur.terms import Struct, Term, chain, variables
from aur.tutor.conclusions import conclusion, refuse_hedges
from aur.tutor.following import Checked, Follower
from aur.tutor.kinds.querying.answers import Answers, answers_in
from aur.tutor.mistakes import mistake

_NODES = 200
_NO_GOALS = ("□", "[]")


class Solver(Follower[list[Written]]):
    result_is_steps = True

    def __init__(self, tree: Tree, answers: Answers, settings: Settings, working: Working, voice: Voice) -> None:
        super().__init__(working, voice)
        self.tree, self.answers, self.settings = tree, answers, settings
        self.needed = max(1, len(answers.right))
        self._own: list[Tree] = []
        """The tree under each wrong goal."""
        self._found: set[int] = set()
        query = [goal.term for goal in tree.nodes[0].goals]
        self._goals = [
            claim
            for claim in working.claims
            if self._is_goal(claim) and values.everything(working.reply(claim)) != query
        ]

    # The result

    def results(self) -> Sequence[Reply]:
        working, claims = self.working, self._answer_claims
        if not claims:
            return [replace(self._yes_or_no(), rivals=self._with_failed_branches([]))]
        refuse_hedges(working, claims)
        readings = different(self._braced(claims, lines_part) for lines_part in (False, True))
        reply = working.reply(*claims, doubt=self._doubt(claims))
        rivals = self._with_failed_branches(claims)
        found = [replace(reply, tokens=tokens, rivals=rivals) for tokens in readings]
        if no := self._closing_no(claims):
            return [Reply((), working.names, "no", source=[no], rivals=found)]
        opens_with_no = any(no.is_firm and no.position < claims[0].position for no in working.sayings("refusal"))
        if working.sayings("none") or (opens_with_no and not self._goals):
            raise InputError("review.contradicted")
        return found

    def _doubt(self, claims: Sequence[Claim]) -> InputError | None:
        """These bindings may be those of some step, and not the answers."""
        are_on_edges = bool(self._goals) and claims[0].heading != "result" and not self.finds_a_slip()
        explain_a_yes = not self.answers.names and bool(self.working.sayings("yes"))
        are_mentioned = not claims[0].is_displayed and len(self.working.claims) > len(claims)
        are_unclear = any(claim.is_worded or self._has_failed(claim) for claim in claims)
        if are_on_edges or explain_a_yes or are_mentioned or are_unclear:
            return InputError("review.no_result")
        return None

    def _closing_no(self, claims: Sequence[Claim]) -> Saying | None:
        """One that makes steps of the bindings before it. A bare `no` may be Prolog's own, after its last answer."""
        noes = self.working.sayings("none", "refusal")
        if not noes or noes[-1].position < claims[-1].position or claims[0].heading == "result":
            return None
        no = noes[-1]
        return no if no.meaning == "none" or self._goals or no.joint == "THEREFORE" else None

    def _with_failed_branches(self, claims: Sequence[Claim]) -> list[Reply]:
        """The `falla` of `X = c (con b falla)` may be about another branch, and X = c an answer after all."""
        every = self._candidates()
        if len(every) == len(claims) or not any(map(self._has_failed, every)):
            return []
        return [replace(self.working.reply(*every), tokens=self._braced(every, lines_part=False))]

    def _candidates(self) -> list[Claim]:
        return [claim for claim in self.working.claims if claim.is_put_forward and self._may_be_answer(claim)]

    def _has_failed(self, claim: Claim) -> bool:
        failures = [saying for saying in self.working.sayings("fails") if not saying.is_firm]
        return any(saying.line == claim.line and saying.position > claim.position for saying in failures)

    @cached_property
    def _answer_claims(self) -> list[Claim]:
        """Those after the word for them or, in a tree, after the last goal. A failed branch has none."""
        found = self._candidates()
        if marked := [claim for claim in found if claim.heading == "result"]:
            from_there = found[found.index(marked[0]) :]
            return [claim for claim in from_there if claim in marked or self._is_of_query(claim)]
        found = [claim for claim in found if "SEMICOLON" in claim.joints or not self._has_failed(claim)]
        if not self._goals:
            return found
        found = [claim for claim in found if self._is_of_query(claim)]
        return [claim for claim in found if claim.line > self._goals[-1].line] or found

    def _may_be_answer(self, claim: Claim) -> bool:
        reply = self.working.reply(claim)
        if claim.form not in ("relation", "braces") or claim.heading == "goal" or is_a_rule(reply):
            return False
        return not values.everything(reply) or values.is_bindings(reply)

    def _is_of_query(self, claim: Claim) -> bool:
        try:
            found = self._answers(claim)
        except InputError:
            return True
        targets = {target for each in found for target, _ in each.pairs}
        return bool(targets) and targets <= set(self.answers.names)

    def _braced(self, claims: Sequence[Claim], lines_part: bool) -> Tokens:
        """Each answer in braces. One ends at a `;`, before a variable that it has, and perhaps with its line."""
        answers: list[list[Tokens]] = []
        bound: set[Term] | None = None
        for claim in claims:
            if claim.form == "braces":
                answers, bound = [*answers, [claim.unbraced]], None
                continue
            joints = [claim.joint or "LINE", *claim.joints]
            for joint, item in zip(joints, claim.items, strict=True):
                targets = {target for target, _ in values.bindings(Reply(item, self.working.names)).pairs}
                if bound is None or bound & targets or joint == "SEMICOLON" or (lines_part and joint == "LINE"):
                    answers, bound = [*answers, []], set()
                answers[-1].append(item)
                bound |= targets
        return joined([enclosed("{", joined(items))] for items in answers)

    def _yes_or_no(self) -> Reply:
        """Prolog's own `true ; false` is a yes. A branch that fails or succeeds decides only if nothing else does."""
        working = self.working
        words = working.sayings("yes", "refusal", "none")
        words = [saying for saying in words if saying.is_firm or saying.meaning == "none"]
        words = [saying for saying in words if not (saying.joint == "SEMICOLON" and saying is not words[0])]
        doubt = None
        if len({saying.meaning == "yes" for saying in words}) > 1:
            if not self._goals:
                raise InputError("review.contradicted")
            doubt = InputError("review.contradicted")
        words = words or working.sayings("succeeds") or working.sayings("fails")
        if not words or (words[-1].meaning == "refusal" and not self._goals):
            return conclusion(working, [])[0]
        refuse_hedges(working, words[-1:])
        says_yes = words[-1].meaning in ("yes", "succeeds")
        return Reply((), working.names, "yes" if says_yes else "no", source=words[-1:], doubt=doubt)

    # The steps

    def claim(self, claim: Claim) -> Checked | None:
        if self._is_goal(claim):
            return self._goal(claim)
        goals_here = [goal for goal in self._goals if goal.line == claim.line]
        is_on_a_leaf = any(goal.text in _NO_GOALS for goal in goals_here)
        if claim not in self._answer_claims or (self._goals and not claim.is_displayed and not is_on_a_leaf):
            return self._edge(claim) if goals_here else None
        steps = 0
        for written in self._answers(claim):
            given = written.substitution
            if (place := self.answers.place(given)) is not None:
                steps += 0 if place in self._found else 1
                self._found.add(place)
            elif not any(self._is_part(given, each) for each in (self.answers, *map(Answers, self._own))):
                return Checked(mistake(self.voice, "wrong_answer", answer=self.voice.bindings(written.pairs)))
        return Checked(steps=steps)

    def _edge(self, claim: Claim) -> Checked | None:
        """A unifier beside a goal. Students rename as they like, so only a value that no edge allows is wrong."""
        reply = self.working.reply(claim)
        if self._own or claim.form != "braces" or not values.is_bindings(reply) or self.working.sayings("fails"):
            return None
        on_edges = [(stem(variable), value) for node in self.tree.nodes for variable, value in node.mgu.items()]
        pairs = values.composed(values.factors(reply)).pairs
        for variable, value in pairs:
            allowed = [own for name, own in on_edges if name == stem(variable)]
            if allowed and not variables(value) and all(matched(own, value, {}) is None for own in allowed):
                wrong = mistake(self.voice, "not_unifier", "no_step_unifier", sigma=self.voice.bindings(pairs))
                return Checked(wrong, is_in_a_note=True)
        return None

    def _answers(self, claim: Claim) -> list[Written]:
        return answers_in(Reply(self._braced([claim], lines_part=True), self.working.names))

    def _is_part(self, given: Substitution, answers: Answers) -> bool:
        """An answer may take several lines, and the next may say what a variable of this one is."""
        if not set(given) <= set(answers.names):
            return False
        return any(isinstance(unify_pairs([*given.items(), *right.items()]), Unified) for right in answers.right)

    def _is_goal(self, claim: Claim) -> bool:
        reply = self.working.reply(claim)
        return claim.heading == "goal" or (claim.form == "term" and not claim.is_aside and not is_a_rule(reply))

    def _goal(self, claim: Claim) -> Checked | None:
        """Only what is written as a goal can be wrong, and only in a tree with nothing but clauses on its edges."""
        if claim.text in _NO_GOALS:
            return None
        given = values.goals(self.working.reply(claim))
        is_written_as_one = claim.heading == "goal" or claim.label.letter == "G"
        if any(self._is_in(given, tree, is_whole=is_written_as_one) for tree in (self.tree, *self._own)):
            return Checked()
        is_plain = all(isinstance(node.by, Rule) for node in self.tree.nodes[1:])
        if not is_plain or not is_written_as_one:
            return None
        own = sld.tree(sld.Machine(query_for(as_goal(chain(",", given)), self.settings), most=_NODES))
        self._own.append(own)
        return Checked(mistake(self.voice, "wrong_goal", "no_such_goal", goals=self.voice.commas(given)))

    def _is_in(self, given: Sequence[Term], tree: Tree, is_whole: bool) -> bool:
        """Whether it is some node's goals or their start, perhaps with a unifier already applied."""
        length = None if is_whole else len(given)
        starts = ([goal.term for goal in node.goals[:length]] for node in tree.nodes)
        return any(matched(Struct("", start), Struct("", given), {}) is not None for start in starts)

    def leads_to(self, result: list[Written]) -> bool:
        for own in map(Answers, self._own):
            places = [own.place(each.substitution) for each in result]
            if None not in places and bool(places) == bool(own.right):
                return True
        return False


def is_a_rule(reply: Reply) -> bool:
    return any(term.name == ":-" for term in values.everything(reply))
