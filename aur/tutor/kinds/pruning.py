"""Which branches and answers a cut removes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from aur.algorithms.prolog.cuts import pruning
from aur.algorithms.prolog.queries import query_for
from aur.algorithms.prolog.trees import CUT, SldNode
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.events import Events, Key, KeyGroup, Offer
from aur.explain.lines import Block, Line, Spans
from aur.explain.prolog.cuts import cut_name, listed_answers, listed_branches, tree_heading
from aur.explain.prolog.outline import brief_outline
from aur.explain.prolog.picture import figure
from aur.explain.prolog.sld import rule_lines, used_rules
from aur.explain.voice import Voice
from aur.formats.text import height
from aur.syntax.answers import values
from aur.syntax.answers.claims import Saying
from aur.syntax.answers.prunings import Removed, removed_in
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply, Working
from aur.syntax.arguments import Arguments
from aur.terms import Term, Var
from aur.tutor import mistakes, offers
from aur.tutor.conclusions import refuse_hedges
from aur.tutor.dialogue import SCREEN, Dialogue, Question
from aur.tutor.exercise import Exercise
from aur.tutor.generating.cuts import PROGRAM, cut_query
from aur.tutor.kinds.kind import Aim, Kind, Topic
from aur.tutor.kinds.querying.answers import Answers
from aur.tutor.mistakes import Mistake, mistake, together

_NODES = 40
_QUESTION_ROWS = 5


class Gone(NamedTuple):
    """What the student says that the cut removes."""

    nodes: list[int]
    answers: list[Written]


class Cutting(Exercise[Gone]):
    method, form, subject = "pruning", "free", "goals"

    def __init__(self, goal: Term, clause: int | None, settings: Settings) -> None:
        self.query = query_for(goal, settings)
        self.pruning = pruning(self.query, clause)
        self.tree = self.pruning.tree
        if self.pruning.is_tangled or any(node.loops for node in self.tree.nodes):
            raise InputError("logic.too_long_to_ask")
        self.terms = [goal, *(rule.term for rule in used_rules(self.tree, self.query))]
        self.answers = Answers(self.tree)
        self.asks_for_answers = self.tree.complete and bool(self.answers.names)
        self._lost = {self.answers.place(answer) for answer in self.pruning.lost}
        self._kept = {self.answers.place(answer) for answer in self.pruning.kept}

    # What it asks

    def settings(self, usual: Settings) -> Settings:
        return usual._replace(variables="prolog")

    def sentence(self, voice: Voice) -> Spans:
        key = "tasks.pruning" if self.asks_for_answers else "tasks.pruning_branches"
        return voice.words(key, cut=cut_name(self.pruning, voice))

    def data(self, voice: Voice) -> list[Block]:
        rules, heading = rule_lines(self.tree, self.query, voice), tree_heading(self.pruning, voice)
        outline = [] if voice.settings.has_buttons else brief_outline(self.tree, voice)  # the page has the picture
        return [*rules, heading, *outline, figure(self.tree.nodes, self.tree, voice)]

    def shown(self, voice: Voice) -> Spans:
        if not (self.asks_for_answers and self.pruning.lost):
            return listed_branches(self.pruning, voice)
        return voice.formula(listed_branches(self.pruning, voice), ", ", self._shown_answers(voice))

    def _shown_answers(self, voice: Voice) -> Spans:
        return voice.commas(voice.bindings(each.items()) for each in self.answers.different(self.pruning.lost))

    # Its answers

    def find(self, working: Working, voice: Voice) -> Sequence[Reply]:
        """`(6)` at the start of a line may number that line, or a node."""
        refuse_hedges(working, [])
        said = [each for each in working.said if not (isinstance(each, Saying) and each.meaning == "prose")]
        found = []
        for has_labels in (True, False):
            removed = removed_in(working.lines, [name.name for name in self.answers.names], has_labels)
            doubt = None if removed.is_clear else self._not_understood()
            found.append(Reply(removed.answers, working.names, source=said, doubt=doubt, found=removed))
        return found

    def _not_understood(self) -> InputError:
        if not self.asks_for_answers:
            return InputError("tutor.expected_branches")
        return InputError("tutor.expected_pruning", variable=self.answers.names[0])

    def read(self, reply: Reply) -> Gone:
        removed = reply.found
        assert isinstance(removed, Removed)
        if not (removed.nodes or removed.answers or removed.says_none):
            raise self._not_understood()
        if beyond := [number for number in removed.nodes if number >= len(self.tree.nodes)]:
            raise InputError("tutor.no_such_node", number=beyond[0])
        written = [each for braces in removed.answers for each in values.side_by_side(Reply([braces], reply.names))]
        targets = (target for each in written for target, _ in each.pairs if isinstance(target, Var))
        if stranger := next((target for target in targets if target not in self.answers.names), None):
            raise InputError("tutor.not_in_the_query", name=stranger)
        return Gone(removed.nodes, [values.with_aliases_followed(each) if each.by_equals else each for each in written])

    def judge(self, answer: Gone, voice: Voice) -> Mistake | None:
        return self._in_branches(answer, voice) or self._in_answers(answer, voice)

    def _in_branches(self, answer: Gone, voice: Voice) -> Mistake | None:
        """A branch may be named by its first node, or by all its leaves. What another cut prunes counts neither way."""
        named = [self.tree.nodes[number] for number in answer.nodes]
        for node in named:
            if not node.would_be_pruned and node.status != "pruned":
                key = "explored_before_cut" if node.number <= self._first_cut() else "out_of_cuts_reach"
                return mistake(voice, "wrong_pruning", key, number=node.number)
        if not all(_is_covered(branch, named) for branch in self.pruning.branches):
            return mistake(voice, "wrong_pruning", "branch_missing")
        return None

    def _first_cut(self) -> int:
        """The number of the first node at which the cut is run; past the last node, if it never is."""
        for node in self.tree.nodes:
            if node.children and node.goals[0].term == CUT and node.goals[0].clause == self.pruning.clause:
                return node.number
        return len(self.tree.nodes)

    def _in_answers(self, answer: Gone, voice: Voice) -> Mistake | None:
        """One that is on a pruned branch and also on another may be given or not."""
        if not self.asks_for_answers:
            return None
        if wrong := together(mistakes.in_form(each, voice) for each in answer.answers):
            return wrong
        for each in answer.answers:
            if (place := self.answers.place(each.substitution)) not in self._lost:
                key = "answer_stays" if place is not None else "no_such_answer"
                return mistake(voice, "wrong_pruning", key, answer=voice.bindings(each.pairs))
        given = {self.answers.place(each.substitution) for each in answer.answers}
        return None if self._lost - self._kept <= given else mistake(voice, "incomplete", "lost_answer_missing")

    # Its practice

    def chances(self, mode: str) -> set[str]:
        return {"wrong_pruning"}

    def is_too_large(self) -> bool:
        return len(self.tree.nodes) > _NODES

    def offer(self, voice: Voice) -> Offer:
        groups = [self._node_keys(), self._answer_keys(voice)] if self.asks_for_answers else [self._node_keys()]
        return Offer(offers.sayings(voice, "none"), groups)

    def _node_keys(self) -> KeyGroup:
        keys = [Key(f"({node.number})", str(node.number)) for node in self.tree.nodes[1:]]
        return KeyGroup(keys, most=len(keys))

    def _answer_keys(self, voice: Voice) -> KeyGroup:
        keys = offers.listed(voice.bindings(answer.items()) for answer in self.answers.right)
        return KeyGroup(keys, most=len(keys))

    def teach(self, talk: Dialogue) -> Events:
        voice = talk.voice
        data = self.data(voice)
        if voice.settings.has_buttons or height(data, voice.settings.symbols) < SCREEN - _QUESTION_ROWS:
            talk.situate(*data)
        else:  # showing it again would only push the feedback off the screen
            talk.tell(*data)
        if talk.mode == "exam" or not self.asks_for_answers:
            yield from self.ask_result(talk)
            return
        branches = Question(
            text=Line(voice.words("tasks.pruning_branches", cut=cut_name(self.pruning, voice))),
            prompt=voice.words("tutor.prompt_branches"),
            find=lambda working: self.find(working, voice),
            read=self.read,
            judge=lambda answer: self._in_branches(answer, voice),
            answer=Gone([], []),
            shown=listed_branches(self.pruning, voice),
            hints=self.hints(voice),
            form="free",
        )
        yield from talk.ask(branches, Offer(offers.sayings(voice, "none"), [self._node_keys()]))
        answers = Question(
            text=voice.line("tutor.ask_lost"),
            prompt=voice.words("tutor.prompt_lost"),
            find=lambda working: self.find(working, voice),
            read=self._read_answers,
            judge=lambda answer: self._in_answers(answer, voice),
            answer=Gone([], []),
            shown=self._shown_answers(voice) or listed_answers([], voice),
            hints=(voice.words("tutor.hint_lost"), voice.words("tutor.hint_lost_under", nodes=branches.shown)),
            form="free",
        )
        yield from talk.ask(answers, Offer(offers.sayings(voice, "none"), [self._answer_keys(voice)]))

    def _read_answers(self, reply: Reply) -> Gone:
        gone = self.read(reply)
        if gone.nodes and not gone.answers:
            raise self._not_understood()
        return gone


def _is_covered(node: SldNode, named: Sequence[SldNode]) -> bool:
    """The tree is small, so recursion is safe."""
    return node in named or (bool(node.children) and all(_is_covered(child, named) for child in node.children))


def pose(arguments: Arguments) -> Cutting:
    return Cutting(*arguments.goal_and_clause(), arguments.settings)


KIND = Kind(
    "pruning",
    pose,
    Topic(
        "cuts",
        ("cortes", "corte", "cut", "podas", "poda", "pruning"),
        cut_query,
        needs=("variables", "notation", "program"),
        program=PROGRAM,
    ),
    aims={"wrong_pruning": Aim()},
)
