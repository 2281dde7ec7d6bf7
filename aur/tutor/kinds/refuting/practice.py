"""A refutation as questions: which clauses, their unifier, and the clause that they give."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from aur.algorithms.resolution.binary import attempts, predicate, rename_apart
from aur.algorithms.resolution.inferences import Inference
from aur.algorithms.resolution.refutation import Derived, Refutation
from aur.algorithms.resolution.subsumption import are_variants
from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.disagreement import distinct
from aur.algorithms.unification.outcomes import Occurs
from aur.base.errors import InputError
from aur.events import Events, Giving, Key, KeyGroup, Offer
from aur.explain.lines import Block, Line
from aur.explain.resolution.reading import clause_spans, numbered
from aur.explain.voice import Voice, symbol
from aur.problems import Clause, of_terms
from aur.syntax import replies
from aur.syntax.answers import values
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply
from aur.terms import Term
from aur.tutor import clauses, offers, questions
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.unifiers import in_unifier


class Plan(NamedTuple):
    """The first step of a refutation that starts from all the student's clauses."""

    clause: Clause
    parents: list[int]
    """Their places in the list."""


def teach(
    talk: Dialogue, given: Sequence[Clause], refute: Callable[[Sequence[Clause]], Refutation], is_refutable: bool
) -> Events:
    voice, known = talk.voice, list(given)
    while known[-1]:
        talk.situate(Line(()), *listed(known, voice))
        plan = _plan(known, refute(known).proof)
        chosen = yield from _choose(talk, known, plan, is_refutable)
        if not chosen:
            return
        parents = [known[place] for place in chosen]
        options = clauses.steps_from(parents, voice.convention)
        options.sort(key=lambda step: not (plan and clauses.among(step.clause, [plan.clause])))
        if talk.mode == "guided":
            options = yield from _unifier(talk, parents, chosen[-1] + 1, options)
        known.append((yield from _clause(talk, parents, options[0])))


def listed(known: Sequence[Clause], voice: Voice) -> list[Block]:
    return [numbered(number, clause, voice)._replace(indent=1) for number, clause in enumerate(known, 1)]


def _plan(known: Sequence[Clause], proof: Sequence[Derived]) -> Plan | None:
    step = next((line for line in proof if line.parents and not clauses.among(line.clause, known)), None)
    if step is None:
        return None
    places = (
        next(at for at, clause in enumerate(known) if are_variants(parent.clause, clause)) for parent in step.parents
    )
    return Plan(step.clause, list(places))


def _choose(talk: Dialogue, known: Sequence[Clause], plan: Plan | None, is_refutable: bool) -> Giving[list[int]]:
    """The places of one clause to factor or two to resolve; none, if the student says that the set is satisfiable."""
    voice = talk.voice

    def read(reply: Reply) -> list[int]:
        if replies.says(reply.tokens, "none", "satisfiable"):
            return []
        numbers = replies.cited_numbers(reply.tokens)
        if not 1 <= len(numbers) <= 2 or not all(1 <= number <= len(known) for number in numbers):
            raise InputError("tutor.expected_clauses", count=len(known))
        return [number - 1 for number in numbers]

    def judge(chosen: list[int]) -> Mistake | None:
        if not chosen:
            return mistake(voice, "gave_up", "is_refutable") if is_refutable else None
        return _in_choice([known[place] for place in chosen], voice)

    right = plan.parents if plan else []
    numbers = [str(place + 1) for place in right]
    if plan is None:
        shown, where = voice.words("tutor.no"), voice.words("tutor.hint_saturated")
    else:
        shown = voice.formula(" ".join(numbers))
        where = voice.words("tutor.hint_resolution" if len(right) == 2 else "tutor.hint_factor", number=numbers[0])
    question = Question(
        text=voice.line("tutor.ask_clauses"),
        prompt=voice.words("tutor.prompt_clauses"),
        read=read,
        judge=judge,
        answer=right,
        shown=shown,
        hints=(voice.words("tasks.refute_hint"), where),
        form="choice",
    )
    keys = offers.numbers(clause_spans(clause, voice) for clause in known)
    for number, clause in enumerate(known, 1):
        if _has_both_signs(clause):
            keys.append(Key(voice.text("tutor.key_with_itself", number=number), f"{number} {number}"))
    offer = Offer(offers.sayings(voice, "say_satisfiable"), [KeyGroup(keys, most=2)], glue=" ")
    return (yield from talk.ask(question, offer))


def _has_both_signs(clause: Clause) -> bool:
    """Whether some predicate is in it both negated and not, so that it might be resolved with itself."""
    with_their_signs = set(map(predicate, clause))
    without = {(name, arity) for _, name, arity in with_their_signs}
    return len(without) < len(with_their_signs)


def _in_choice(parents: Sequence[Clause], voice: Voice) -> Mistake | None:
    if clauses.steps_from(parents, voice.convention):
        return None
    if len(parents) == 1:
        return mistake(voice, "other", "cannot_factor")
    tried = list(attempts(parents[0], clauses.apart(parents[0], parents[1], voice.convention)))
    if tried:
        is_a_cycle = all(isinstance(attempt.outcome, Occurs) for attempt in tried)
        return mistake(voice, "occurs_missed" if is_a_cycle else "clash_missed", "none_unify")
    one, other = ({predicate(literal) for literal in clause} for clause in parents)
    if one & other:
        return mistake(voice, "same_sign", "only_same_sign")
    return mistake(voice, "other", "no_complement")


def _unifier(talk: Dialogue, parents: Sequence[Clause], last: int, options: list[Inference]) -> Giving[list[Inference]]:
    """The steps that the student's unifier is good for. `last` is the number of the last parent."""
    voice = talk.voice
    if len(parents) == 2 and (renaming := rename_apart(parents[0], parents[1], voice.convention)):
        renamed = clause_spans(clauses.apart(parents[0], parents[1], voice.convention), voice)
        talk.remind(
            voice.line("logic.renaming", 1, number=last, binding=voice.bindings(renaming.items())), Line(renamed, 2)
        )

    def faults(reply: Written) -> list[Mistake | None]:
        return [in_unifier(reply, Run(of_terms(tuple(step.atoms)), "auto"), voice) for step in options]

    def judge(reply: Written) -> Mistake | None:
        return faults(reply)[0] if all(faults(reply)) else None

    (left, right, *_), mgu = options[0].atoms, list(options[0].mgu.items())
    question = Question(
        text=voice.line("tutor.ask_literals"),
        prompt=questions.label(voice, symbol("σ")),
        read=values.bindings,
        judge=judge,
        answer=Written(mgu),
        shown=voice.bindings(mgu),
        hints=(voice.words("tasks.unify_hint"), voice.words("tutor.hint_compare", left=left, right=right)),
        form="free",
    )
    reply = yield from talk.ask(question, offers.substitution(offers.arguments(_literals(parents, voice)), voice))
    return [step for step, fault in zip(options, faults(reply), strict=True) if not fault]


def _clause(talk: Dialogue, parents: Sequence[Clause], planned: Inference) -> Giving[Clause]:
    voice, resolves = talk.voice, len(parents) == 2

    def read(reply: Reply) -> Clause:
        if reply.means("none"):
            raise InputError("tutor.expected_clause")
        return distinct(values.clause(reply))

    topic = "resolvent" if resolves else "factors"
    question = Question(
        text=voice.line("tutor.ask_new_resolution" if resolves else "tutor.ask_new_factor"),
        prompt=voice.words("tutor.prompt_clause"),
        read=read,
        judge=lambda clause: clauses.in_step(clause, parents, voice),
        answer=planned.clause,
        shown=clause_spans(planned.clause, voice),
        hints=(voice.words(f"tasks.{topic}_hint"), voice.words(f"tasks.{topic}_where")),
        form="free",
    )
    return (yield from talk.ask(question, offers.clause([*_literals(parents, voice), *planned.clause], voice)))


def _literals(parents: Sequence[Clause], voice: Voice) -> list[Term]:
    """With those of a second parent renamed apart."""
    if len(parents) == 1:
        return list(parents[0])
    return [*parents[0], *clauses.apart(parents[0], parents[1], voice.convention)]
