"""An SLD tree as questions: which clause, its unifier, and the new goal."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.prolog.renaming import is_anonymous, was_anonymous
from aur.algorithms.prolog.trees import SldNode, Tree
from aur.algorithms.unification.answers import Run
from aur.base.errors import InputError
from aur.events import Events, Giving, Key, Offer
from aur.explain.lines import Line, bare_text
from aur.explain.prolog import labels
from aur.explain.reasons import reason
from aur.explain.voice import symbol
from aur.problems import Equation, pair
from aur.substitutions import Substitution
from aur.syntax import replies
from aur.syntax.answers import values
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply
from aur.syntax.formulas.clauses import is_falsehood
from aur.syntax.programs.rules import TRUE, Rule
from aur.terms import Term, Var, unchain, variables
from aur.tutor import offers, questions
from aur.tutor.conclusions import says_that_none_does
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.kinds.querying.answers import alike
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.unifiers import in_unifier


class Explorer:
    def __init__(self, tree: Tree, rules: Sequence[Rule], talk: Dialogue) -> None:
        self.tree, self.rules, self.talk = tree, rules, talk

    def explore(self, node: SldNode) -> Events:
        """The tree is small, so recursion is safe."""
        voice, left = self.talk.voice, [child for child in node.children if child.status != "pruned"]
        if not node.goals:
            self.talk.tell(voice.line("tutor.a_success", 1, "success"))
            return
        first = node.goals[0].term
        is_called = bool(self._rules_for(first))
        for _ in range(max(1, len(left))):
            state = voice.line("tutor.goal", goals=labels.goals(node.goals, voice))
            if is_called:
                rules = self._rules_for(first)
                self.talk.situate(Line(()), *(labels.rule_line(rule, voice) for rule in rules), state)
                child = yield from self._choose(node, left)
            else:
                child = next(iter(left), None)
                step = labels.edge(child, voice) if child else voice.words("logic.failure")
                self.talk.tell(Line(()), state, Line(step, 1))
            if child:
                left.remove(child)
                if is_called:
                    yield from self._resolve(child)
                yield from self.explore(child)
        if any(child.status == "pruned" for child in node.children):
            self.talk.tell(voice.line("tutor.others_pruned", 1, "aside", goals=labels.goals(node.goals[:1], voice)))

    def _rules_for(self, goal: Term) -> list[Rule]:
        """The clauses of its predicate."""
        return [rule for rule in self.rules if rule.head.name == goal.name and len(rule.head.args) == len(goal.args)]

    def _choose(self, node: SldNode, left: Sequence[SldNode]) -> Giving[SldNode | None]:
        """Any clause that unifies, unless a cut makes their order matter."""
        voice = self.talk.voice
        by_number = {child.by.number: child for child in node.children if isinstance(child.by, Rule)}
        refused = {by.number: failure for by, _, failure in node.refused if isinstance(by, Rule)}
        in_order = any(each.status == "pruned" for each in self.tree.nodes)

        def read(reply: Reply) -> int | None:
            if says_that_none_does(reply):
                return None
            numbers, words = replies.numbers_and_words(reply.tokens)
            is_a_number = len(numbers) == 1 and (not words or replies.means(words, "clause_letter"))
            if not is_a_number or numbers[0] not in (*by_number, *refused):
                raise InputError("tutor.expected_rule")
            allowed = left[:1] if in_order else left
            if numbers[0] in by_number and by_number[numbers[0]] not in allowed:
                raise InputError("tutor.next_in_order" if in_order else "tutor.already_tried")
            return numbers[0]

        def judge(number: int | None) -> Mistake | None:
            if number in refused:
                failure = refused[number]
                return mistake(voice, f"{failure.status}_missed", "head_refused", reason=reason(failure, voice))
            return mistake(voice, "clash_false", "head_missed") if number is None and left else None

        right = next((number for number, child in by_number.items() if child in left), None)
        shown = voice.words("tutor.none") if right is None else voice.formula(right)
        branches = [child for child in node.children if child.status != "pruned"]
        text = voice.line("tutor.ask_another_rule" if len(left) < len(branches) else "tutor.ask_rule")
        tried = [rule for rule in self.rules if rule.number in (*by_number, *refused)]
        rules = [Key(bare_text(labels.rule_line(rule, voice).spans), str(rule.number)) for rule in tried]
        hints = voice.words("tasks.solve_hint"), voice.words("tutor.hint_heads", goal=node.goals[0].term)
        question = Question(
            text=text,
            prompt=voice.words("tutor.prompt_clause"),
            read=read,
            judge=judge,
            answer=right,
            shown=shown,
            hints=hints,
            form="choice",
        )
        number = yield from self.talk.ask(question, Offer([*rules, *offers.sayings(voice, "none")]))
        return None if number is None else by_number[number]

    def _resolve(self, node: SldNode) -> Events:
        voice = self.talk.voice
        assert isinstance(node.by, Rule) and node.equation and node.parent
        self.talk.remind(voice.line("tutor.renamed_rule", 1, rule=voice.term(node.by.term, priority=1200)))
        if self.talk.mode == "guided":
            yield from self._unifier(node, node.equation)
        if not any(goal.ends_a_condition for goal in node.goals):  # inside a condition, the rest is no list of goals
            yield from self._new_goal(node, node.by, node.parent)

    def _unifier(self, node: SldNode, equation: Equation) -> Events:
        voice = self.talk.voice
        run, mgu = Run(pair(*equation), "auto"), list(node.mgu.items())
        hints = (
            voice.words("tasks.unify_hint"),
            voice.words("tutor.hint_compare", left=equation[0], right=equation[1]),
        )
        own = variables(*equation)

        def is_stray_blank(term: Term) -> bool:
            """Whether it is an anonymous variable that the equation does not have."""
            return isinstance(term, Var) and is_anonymous(term) and term not in own

        def judge(reply: Written) -> Mistake | None:
            """What the clause's anonymous variables become may be left out."""
            named = [(v, t) for v, t in reply.pairs if not is_stray_blank(v)]
            sigma = Substitution((v, t) for v, t in named if isinstance(v, Var))
            rest = [(v, sigma.apply(t)) for v, t in mgu if was_anonymous(v) and v not in sigma]
            wrong = in_unifier(reply, run, voice)
            return wrong and in_unifier(reply._replace(pairs=[*named, *rest]), run, voice)

        question = Question(
            text=voice.line("tutor.ask_head"),
            prompt=questions.label(voice, symbol("σ")),
            read=values.bindings,
            judge=judge,
            answer=Written(mgu),
            shown=voice.bindings(mgu),
            hints=hints,
            form="free",
        )
        yield from self.talk.ask(question, offers.substitution(offers.arguments(equation), voice))

    def _new_goal(self, node: SldNode, rule: Rule, parent: SldNode) -> Events:
        voice, right = self.talk.voice, [goal.term for goal in node.goals]

        def read(reply: Reply) -> list[Term]:
            is_empty = replies.says(reply.tokens, "no_goal") or is_falsehood(reply.tokens)
            if is_empty or (not right and replies.says(reply.tokens, "no_bindings")):
                return []
            return values.goals(reply)

        def judge_goals(reply: list[Term]) -> Mistake | None:
            if alike(reply, right):
                return None
            if [term.name for term in reply] == [term.name for term in right]:
                return mistake(voice, "not_applied", "goal_not_applied", mgu=voice.bindings(node.mgu.items()))
            return mistake(voice, "wrong_goal")

        body = [] if rule.body == TRUE else unchain(",", rule.body)
        in_view = [rule.head, *body, *(goal.term for goal in parent.goals), *right]
        hints = (
            voice.words("tutor.hint_new_goal"),
            voice.words("tutor.hint_its_mgu", mgu=voice.bindings(node.mgu.items())),
        )
        shown = labels.goals(node.goals, voice)
        question = Question(
            text=voice.line("tutor.ask_new_goal"),
            prompt=voice.words("tutor.prompt_goal"),
            read=read,
            judge=judge_goals,
            answer=right,
            shown=shown,
            hints=hints,
            form="free",
        )
        given = yield from self.talk.ask(question, offers.goals(in_view, voice))
        if given != right:
            self.talk.tell(voice.line("tutor.goes_on_as", 1, "aside", goals=shown))
