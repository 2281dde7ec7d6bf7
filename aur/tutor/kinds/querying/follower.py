"""Following the working of a query: the goals of its tree, and the bindings that are its answers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from aur.algorithms.prolog import sld
from aur.algorithms.prolog.sld import Tree
from aur.algorithms.resolution.subsumption import matched
from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Unified
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.explain.voice import Voice
from aur.substitutions import Substitution
from aur.syntax.answers import values
from aur.syntax.answers.claims import Claim
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply, Working
from aur.syntax.programs import Rule, as_goal, read_program
from aur.terms import Struct, Term, chain
from aur.tutor.conclusions import conclusion, refuse_hedges
from aur.tutor.following import Checked, Follower
from aur.tutor.kinds.querying.answers import Answers, answers_in
from aur.tutor.mistakes import mistake

_NODES = 200


class Solver(Follower[list[Written]]):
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
        working, claims = self.working, self._answer_claims()
        if not claims:
            return [self._yes_or_no()]
        refuse_hedges(working, claims)
        doubt = None
        if (self._goals and claims[0].heading != "result" and not self.finds_a_slip()) or (
            not self.answers.names and working.sayings("yes")
        ):
            doubt = InputError("review.no_result")
        if any(claim.is_worded for claim in claims) or (
            not claims[0].is_displayed and len(working.claims) > len(claims)
        ):
            doubt = InputError("review.no_result")
        readings = dict.fromkeys(self._braced(claims, lines_part) for lines_part in (False, True))
        found = [replace(working.reply(*claims, doubt=doubt), text=text) for text in readings]
        last = working.sayings("none", "refusal")[-1:]
        if (
            last
            and last[0].position > claims[-1].position
            and (last[0].meaning == "none" or self._goals or last[0].joint == "THEREFORE")
        ):
            if claims[0].heading == "result" and last[0].meaning == "none":
                raise InputError("review.contradicted")
            if claims[0].heading != "result":
                return [Reply("", working.names, "no", source=last, rivals=found)]
        if working.sayings("none") or any(
            no.position < claims[0].position and no.is_firm and not self._goals for no in working.sayings("refusal")
        ):
            raise InputError("review.contradicted")
        return found

    def _answer_claims(self) -> list[Claim]:
        """Those after the word for them or, in a tree, after the last goal. A failed branch has none."""
        working = self.working
        found = [claim for claim in working.claims if claim.is_put_forward and self._may_be_answer(claim)]
        if marked := [claim for claim in found if claim.heading == "result"]:
            return [
                claim
                for claim in found
                if claim.position >= marked[0].position and (claim in marked or self._is_of_query(claim))
            ]
        failed = {(saying.line, saying.position) for saying in working.sayings("fails") if not saying.is_firm}
        found = [claim for claim in found if not any(line == claim.line and at > claim.position for line, at in failed)]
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
        return any(each.pairs for each in found) and all(
            target in self.answers.names for each in found for target, _ in each.pairs
        )

    def _braced(self, claims: Sequence[Claim], lines_part: bool) -> str:
        """Each answer in braces. One ends at a `;`, before a variable that it has, and perhaps with its line."""
        answers: list[list[str]] = []
        bound: set[Term] | None = None
        for claim in claims:
            if claim.form == "braces":
                answers, bound = [*answers, [claim.unbraced]], None
                continue
            for joint, item in zip(
                ["LINE" if not claim.joint else claim.joint, *claim.joints], claim.items, strict=True
            ):
                targets = {target for target, _ in values.bindings(Reply(item, self.working.names)).pairs}
                if bound is None or bound & targets or joint == "SEMICOLON" or (lines_part and joint == "LINE"):
                    answers, bound = [*answers, []], set()
                answers[-1].append(item)
                bound |= targets
        return ", ".join("{" + ", ".join(items) + "}" for items in answers)

    def _yes_or_no(self) -> Reply:
        """Prolog's own `true ; false` is a yes. A branch that fails or succeeds decides only if nothing else does."""
        working = self.working
        words = [
            saying for saying in working.sayings("yes", "refusal", "none") if saying.is_firm or saying.meaning == "none"
        ]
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
        return Reply("", working.names, "yes" if says_yes else "no", source=words[-1:], doubt=doubt)

    # The steps

    def claim(self, claim: Claim) -> Checked | None:
        if self._is_goal(claim):
            return self._goal(claim)
        if claim not in self._answer_claims() or (self._goals and not claim.is_displayed):
            return None
        steps = 0
        for written in self._answers(claim):
            given = written.substitution
            if (place := self.answers.place(given)) is not None:
                steps += 0 if place in self._found else 1
                self._found.add(place)
            elif not any(self._is_part(given, each) for each in (self.answers, *map(Answers, self._own))):
                return Checked(mistake(self.voice, "wrong_answer", answer=self.voice.bindings(written.pairs)))
        return Checked(steps=steps)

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
        if claim.text in ("□", "[]"):
            return None
        given = values.goals(self.working.reply(claim))
        is_written_as_one = claim.heading == "goal" or claim.label.letter == "G"
        if any(self._is_in(given, tree, is_whole=is_written_as_one) for tree in (self.tree, *self._own)):
            return Checked()
        is_plain = all(isinstance(node.by, Rule) for node in self.tree.nodes[1:])
        if not is_plain or not is_written_as_one:
            return None
        own = sld.tree(sld.Machine(read_program(self.settings.program), as_goal(chain(",", given)), most=_NODES))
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
