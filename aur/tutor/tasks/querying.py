"""A goal put to a program: its SLD tree, node by node, or just its answers."""

from __future__ import annotations

import re
from collections.abc import Sequence

from aur.algorithms.prolog import sld
from aur.algorithms.prolog.sld import THEN, Machine, SldNode
from aur.algorithms.resolution.subsumption import are_variants
from aur.algorithms.unification.answers import Run
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.events import Events, Giving, Offer
from aur.explain.lines import Block, Line, Spans, bare_text
from aur.explain.prolog import sld as explained
from aur.explain.reasons import reason
from aur.explain.voice import Voice, symbol
from aur.problems import pair
from aur.substitutions import Substitution
from aur.syntax.operators import SPACE, TOUCH, WORD, is_bare, split
from aur.syntax.parser import Reading
from aur.syntax.programs import BUILT_IN, Rule
from aur.syntax.replies import words, yes_or_no
from aur.terms import Struct, Term, Var, unchain, variables
from aur.tutor import misapplied, offers, questions, replies
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.mistakes import Mistake, in_form, mistake
from aur.tutor.replies import Written
from aur.tutor.tasks.task import Task

_NODES, _RULES = 40, 14
_NO_GOAL = ("□", "[]", "{}", "vacio", "vacia", "exito", "nada", "ninguno", "empty", "success", "none", "true")


def _alike(one: Sequence[Term], other: Sequence[Term]) -> bool:
    """Whether they differ only in the names of their variables."""
    return are_variants((Struct("", one),), (Struct("", other),))


class Querying(Task[list[Written]]):
    method, form = "solve", "free"

    def __init__(self, machine: Machine, rules: Sequence[Rule]) -> None:
        self.query, self.tree = machine.query, sld.tree(machine)
        if not self.tree.complete or any(node.loops for node in self.tree.nodes):
            raise InputError("logic.too_long_to_ask")
        self.rules = explained.used_rules(self.tree, rules)
        self.terms = [self.query, *(rule.term for rule in self.rules)]
        self._names = [name for name in self.tree.names if not sld.is_anonymous(name)]
        self.right = self._different([self.tree.answer(node) for node in self.tree.successes[: 5 * _NODES]])
        if self.tree.successes[5 * _NODES :]:
            raise InputError("logic.too_long_to_ask")

    def settings(self, usual: Settings) -> Settings:
        return usual._replace(variables="prolog")

    def is_too_large(self) -> bool:
        return len(self.tree.nodes) > _NODES or len(self.rules) > _RULES

    def data(self, voice: Voice) -> list[Block]:
        goal = Line(voice.formula("?- ", voice.term(self.query, priority=1200)), 1)
        return [*(explained.rule_line(rule, voice) for rule in self.rules), goal]

    def shown(self, voice: Voice) -> Spans:
        if self.right and not self._names:
            return voice.words("tutor.yes")
        return voice.commas(voice.bindings(answer.items()) for answer in self.right) or voice.words("tutor.no")

    def reading(self, text: str, reader: replies.Reader) -> Reading:
        text = re.sub(r"\s*;\s*(?:false|no)[\s.]*$", "", text.strip())  # as Prolog ends its answers
        return reader.reading("yes") if yes_or_no(text) else reader.result(re.sub(r"(?<![,;])\s*\n", "; ", text))

    def read(self, reading: Reading, voice: Voice) -> list[Written]:
        phrase = replies.phrase_in(reading)
        if phrase in (*replies.NONE, "fallo", "falla", "fail") or yes_or_no(phrase) is False:
            return []
        if yes_or_no(phrase):
            if self._names and self.right and any(self.right):
                raise InputError("tutor.yes_but_which")
            return [Written([])]
        parts = split(reading.whole, ";", WORD, SPACE, TOUCH)
        inner = [each for part in parts for each in split(part, ",")]
        is_listed = all(is_bare(each, "{}") or each.name == "{}" for each in inner) or len(self._names) == 1
        return [
            replies.written(reading._replace(terms=[p]), voice.settings.notation)
            for p in (inner if is_listed else parts)
        ]

    def _values(self, answer: Substitution) -> list[Term]:
        return [answer.get(name, name) for name in self._names]

    def _different(self, answers: Sequence[Substitution]) -> list[Substitution]:
        found: list[Substitution] = []
        for answer in answers:
            found += [] if any(_alike(self._values(answer), self._values(each)) for each in found) else [answer]
        return found

    def judge(self, reply: list[Written], voice: Voice) -> Mistake | None:
        if wrong := next(filter(None, (in_form(each, voice) for each in reply)), None):
            return wrong
        given = self._different([Substitution((v, t) for v, t in each.pairs if isinstance(v, Var)) for each in reply])
        places = [
            next((n for n, right in enumerate(self.right) if _alike(self._values(each), self._values(right))), None)
            for each in given
        ]
        if None in places:
            return mistake(voice, "wrong_answer", answer=voice.bindings(given[places.index(None)].items()))
        if len(places) < len(self.right):
            return mistake(voice, "incomplete", "answer_missing" if reply else "has_answer")
        return None if places == [*range(len(places))] else mistake(voice, "answer_order")

    def teach(self, talk: Dialogue) -> Events:
        if talk.mode != "exam":
            yield from self._explore(talk, self.tree.nodes[0])
            found = [self._branch(node, talk.voice) for node in self.tree.successes]
            talk.situate(Line(()), self.data(talk.voice)[-1], *found[-12:])
        else:
            talk.situate(*self.data(talk.voice))
        yield from self.ask_result(talk)

    def _branch(self, node: SldNode, voice: Voice) -> Line:
        """The unifiers that lead to a success."""
        mgus: list[Spans] = []
        while node.parent:
            mgus, node = [voice.bindings(node.mgu.items())] * bool(node.mgu) + mgus, node.parent
        return voice.line("tutor.branch", 1, mgus=voice.commas(mgus) or "{}")

    def _explore(self, talk: Dialogue, node: SldNode) -> Events:
        """The tree is small, so recursion is safe."""
        voice, left = talk.voice, [child for child in node.children if child.status != "pruned"]
        if not node.goals:
            talk.tell(voice.line("tutor.a_success", 1, "success"))
            return
        first = node.goals[0].term
        is_called = (first.name, len(first.args)) not in BUILT_IN and first is not THEN
        for _ in range(max(1, len(left))):
            state = voice.line("tutor.goal", goals=explained.goals(node.goals, voice))
            if is_called:
                rules = [
                    rule
                    for rule in self.rules
                    if (rule.head.name, len(rule.head.args)) == (first.name, len(first.args))
                ]
                talk.situate(Line(()), *(explained.rule_line(rule, voice) for rule in rules), state)
                child = yield from self._choose(talk, node, left)
            else:
                child = next(iter(left), None)
                talk.tell(
                    Line(()), state, Line(explained.edge(child, voice) if child else voice.words("logic.failure"), 1)
                )
            if child:
                left.remove(child)
                yield from self._resolve(talk, child) if is_called else ()
                yield from self._explore(talk, child)
        if any(child.status == "pruned" for child in node.children):
            talk.tell(voice.line("tutor.others_pruned", 1, "aside", goals=explained.goals(node.goals[:1], voice)))

    def _choose(self, talk: Dialogue, node: SldNode, left: Sequence[SldNode]) -> Giving[SldNode | None]:
        """Any clause that unifies, unless a cut makes their order matter."""
        voice = talk.voice
        by_number = {child.by.number: child for child in node.children if isinstance(child.by, Rule)}
        refused = {by.number: failure for by, _, failure in node.refused if isinstance(by, Rule)}
        in_order = any(each.status == "pruned" for each in self.tree.nodes)

        def read(text: str) -> int | None:
            if words(text) in replies.NONE or words(text) in ("fallo", "falla", "fail", "fails"):
                return None
            found = re.fullmatch(r"(?:la|the)?(?:c|clausula|clause)?([0-9]{1,6})", words(text))
            if not found or int(found[1]) not in (*by_number, *refused):
                raise InputError("tutor.expected_rule")
            if int(found[1]) in by_number and by_number[int(found[1])] not in left[: 1 if in_order else None]:
                raise InputError("tutor.next_in_order" if in_order else "tutor.already_tried")
            return int(found[1])

        def judge(number: int | None) -> Mistake | None:
            if number in refused:
                return mistake(
                    voice, f"{refused[number].status}_missed", "head_refused", reason=reason(refused[number], voice)
                )
            return mistake(voice, "clash_false", "head_missed") if number is None and left else None

        right = next((number for number, child in by_number.items() if child in left), None)
        shown = voice.words("tutor.none") if right is None else voice.formula(right)
        text = voice.line(
            "tutor.ask_another_rule"
            if len(left) < len([c for c in node.children if c.status != "pruned"])
            else "tutor.ask_rule"
        )
        tried = [rule for rule in self.rules if rule.number in (*by_number, *refused)]
        rules = [(bare_text(explained.rule_line(rule, voice).spans), str(rule.number)) for rule in tried]
        hints = voice.words("tasks.solve_hint"), voice.words("tutor.hint_heads", goal=node.goals[0].term)
        number = yield from talk.ask(
            Question(text, voice.words("tutor.prompt_clause"), read, judge, right, shown, hints, "choice"),
            Offer([*rules, *offers.sayings(voice, "none")]),
        )
        return None if number is None else by_number[number]

    def _resolve(self, talk: Dialogue, node: SldNode) -> Events:
        voice, right = talk.voice, [goal.term for goal in node.goals if goal.term is not THEN]
        assert isinstance(node.by, Rule) and node.equation and node.parent
        talk.remind(voice.line("tutor.renamed_rule", 1, rule=voice.term(node.by.term, priority=1200)))
        if talk.mode == "guided":
            run, mgu = Run(pair(*node.equation), "auto"), list(node.mgu.items())
            hints = (
                voice.words("tasks.unify_hint"),
                voice.words("tutor.hint_compare", left=node.equation[0], right=node.equation[1]),
            )
            text, prompt = voice.line("tutor.ask_head"), questions.label(voice, symbol("σ"))

            def judge(reply: Written) -> Mistake | None:
                """What the clause's anonymous variables become may be left out."""
                named = [
                    (v, t) for v, t in reply.pairs if not (isinstance(v, Var) and sld.is_anonymous(v) and v not in own)
                ]
                sigma = Substitution((v, t) for v, t in named if isinstance(v, Var))
                rest = [(v, sigma.apply(t)) for v, t in mgu if re.fullmatch(r"_[A-Z]_*\d+", v.name) and v not in sigma]
                wrong = misapplied.in_unifier(reply, run, voice)
                return wrong and misapplied.in_unifier(reply._replace(pairs=[*named, *rest]), run, voice)

            own = variables(*node.equation)
            yield from talk.ask(
                Question(text, prompt, talk.reader.bindings, judge, Written(mgu), voice.bindings(mgu), hints, "free")
            )
        if any(goal.term is THEN for goal in node.goals):
            return  # inside a condition, whose rest is no list of goals

        def read(text: str) -> list[Term]:
            if words(text) in _NO_GOAL and (words(text) != "true" or not right):
                return []
            reading = talk.reader.reading(re.sub(r"^\s*(?:[?:]-|<-|←)", "", text))
            return unchain(",", *reading.tidy(reading.whole))

        def judge_goals(reply: list[Term]) -> Mistake | None:
            if _alike(reply, right):
                return None
            if [term.name for term in reply] == [term.name for term in right]:
                return mistake(voice, "not_applied", "goal_not_applied", mgu=voice.bindings(node.mgu.items()))
            return mistake(voice, "wrong_goal")

        before = [*unchain(",", node.by.body), *(goal.term for goal in node.parent.goals)]
        pieces = offers.formulas(voice.term(term) for term in (*before, *right))
        hints = (
            voice.words("tutor.hint_new_goal"),
            voice.words("tutor.hint_its_mgu", mgu=voice.bindings(node.mgu.items())),
        )
        text, prompt, shown = (
            voice.line("tutor.ask_new_goal"),
            voice.words("tutor.prompt_goal"),
            explained.goals(node.goals, voice),
        )
        given = yield from talk.ask(
            Question(text, prompt, read, judge_goals, right, shown, hints, "free"), Offer([("□", "□")], pieces)
        )
        if given != right:
            talk.tell(voice.line("tutor.goes_on_as", 1, "aside", goals=shown))
