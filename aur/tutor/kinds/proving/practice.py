"""An argument as questions: what is to be refuted, its clauses, and then the steps of a refutation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from aur.algorithms.resolution.decision import decide
from aur.algorithms.resolution.refutation import Refutation
from aur.base.errors import InputError
from aur.events import Events, Giving
from aur.explain.resolution.reading import formula_spans, labels
from aur.formulas import Formula, conjunction
from aur.problems import Clause
from aur.syntax.answers.working import Reply, Working
from aur.syntax.formulas.reader import Argument
from aur.tutor import offers
from aur.tutor.assess import Rubric
from aur.tutor.clause_results import is_put_as_clause
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.kinds.converting.judge import FormJudge
from aur.tutor.kinds.converting.practice import ask_in_parts, convert, listed
from aur.tutor.kinds.converting.reading import formulas_in, results
from aur.tutor.kinds.converting.stages import has_reached
from aur.tutor.kinds.refuting.exercise import Refuting
from aur.tutor.kinds.refuting.follower import Prover
from aur.tutor.mistakes import Mistake, mistake


class _OwnClauses(Refuting):
    """The student's clauses, with the equality axioms that their proof needs."""

    def __init__(self, clauses: Sequence[Clause], denied: int, convention: str, identity: bool) -> None:
        self._support = range(len(clauses) - denied, len(clauses))
        decision = decide(clauses, convention, support=self._support, identity=identity)
        axioms = [line.clause for line in decision.proof if line in decision.axioms]
        self._first = Refutation(decision.status, decision.proof, decision.rounds)
        super().__init__([*clauses, *axioms], convention)

    def refutation(self) -> Refutation:
        return self._first

    def refutation_of(self, known: Sequence[Clause]) -> Refutation:
        if not self._first.proof:
            return self._first
        decision = decide(known, self.convention, support=[*self._support, *range(len(self.given), len(known))])
        return Refutation(decision.status, decision.proof, decision.rounds)


def teach(talk: Dialogue, argument: Argument, judge: FormJudge, whole: Rubric[Prover | None]) -> Events:
    """`whole` judges a reply that has all of the answer."""
    if talk.mode == "guided":
        names = labels(argument)
        if argument.conclusion is not None:
            denial = yield from _ask_denial(talk, argument.conclusion, judge)
            judge, names[-1] = judge.about([*argument.premises, denial]), "¬C"
        each = yield from convert(talk, judge, names, only_last=True)
        formulas, last = [formula for result in each for formula in result], each[-1]
    else:
        answer = yield from _ask_clauses(talk, argument, judge, whole)
        if not isinstance(answer, list):
            return
        denial_alone = judge.about(judge.formulas[-1:]).originals
        last = [formula for formula in answer if denial_alone.plainly_give(judge.originals.clauses_of([formula]))]
        formulas = [*(formula for formula in answer if formula not in last), *last]
    clauses = judge.originals.clauses_of(formulas)
    denied = 0 if argument.conclusion is None else len(judge.originals.clauses_of(last))
    if () not in clauses:
        own = _OwnClauses(clauses, denied, judge.convention, identity=argument.conclusion is not None)
        if len(own.given) > len(clauses):
            talk.tell(talk.voice.line("tasks.axioms_added", 0, "aside"))
        yield from own.refute(talk)


def _ask_denial(talk: Dialogue, conclusion: Formula, judge: FormJudge) -> Giving[Formula]:
    voice, right = talk.voice, judge.formulas[-1]
    denial = judge.about([right])

    def find(working: Working) -> Sequence[Reply]:
        reply = working.whole()
        return [replace(reply, found=[right])] if reply.means("denied_conclusion") else results(working, denial)

    def judged(answer: list[Formula]) -> Mistake | None:
        if judge.originals.are_alike(answer, [conclusion]):
            return mistake(voice, "not_negated", "conclusion_as_it_is")
        if judge.originals.has_new_symbols(answer):
            raise InputError("tasks.not_yet_skolem")
        return denial.in_meaning(answer, voice)

    question = Question(
        text=voice.line("tasks.ask_denial"),
        prompt=voice.words("tasks.prompt_formula"),
        find=find,
        read=formulas_in,
        judge=judged,
        answer=[right],
        shown=formula_spans(right, voice),
        hints=(voice.words("tasks.prove_hint"), voice.words("tasks.denial_where")),
        form="free",
    )
    return conjunction((yield from talk.ask(question, offers.same_atoms([conclusion], voice))))


def _ask_clauses(
    talk: Dialogue, argument: Argument, judge: FormJudge, whole: Rubric[Prover | None]
) -> Giving[list[Formula] | Prover | None]:
    """The clauses, unless the reply is the whole answer."""
    voice = talk.voice

    def find(working: Working) -> Sequence[Reply]:
        is_whole = any(map(is_put_as_clause, working.claims)) or not any(claim.is_displayed for claim in working.claims)
        return whole.find(working) if is_whole or working.sayings("satisfiable") else results(working, judge)

    def read(reply: Reply) -> list[Formula] | Prover | None:
        return formulas_in(reply) if isinstance(reply.found, list | InputError) else whole.read(reply)

    def judged(answer: list[Formula] | Prover | None) -> Mistake | None:
        if not isinstance(answer, list):
            return whole.judge(answer)
        wrong = judge.in_meaning(answer, voice)
        if wrong and argument.conclusion is not None and judge.originals.are_alike(answer, argument.formulas):
            return mistake(voice, "not_negated", "conclusion_as_it_is")
        if wrong is None and not has_reached("clauses", answer):
            raise InputError("tasks.unfinished_clauses")
        return wrong

    question: Question[list[Formula] | Prover | None] = Question(
        text=voice.line("tasks.ask_start" if argument.conclusion is not None else "tasks.ask_start_of_set"),
        prompt=voice.words("tasks.prompt_clauses"),
        find=find,
        read=read,
        judge=judged,
        answer=judge.solution,
        shown=listed(judge.solution, voice),
        hints=(
            voice.words("tasks.prove_hint" if argument.conclusion is not None else "tasks.clauses_hint"),
            voice.words("tasks.prove_where"),
        ),
        form="free",
    )
    offer = offers.clausal_form(argument.formulas, judge.solution, voice, "no")
    answer: list[Formula] | Prover | None = yield from ask_in_parts(talk, question, offer)
    return answer
