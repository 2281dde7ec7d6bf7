"""Factoring a clause, and refuting a set of them. Any valid step is right."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import combinations, combinations_with_replacement

from aur.algorithms.resolution.binary import attempts, predicate, rename_apart, without_repeats
from aur.algorithms.resolution.refutation import Derived, Refutation, factors_of, refute, resolvent
from aur.algorithms.unification.answers import Run
from aur.algorithms.unification.disagreement import distinct
from aur.base.errors import InputError
from aur.events import Events, Giving, Offer
from aur.explain.lines import Block, Line, Spans
from aur.explain.resolution.refutation import clause_spans, numbered, unified
from aur.explain.voice import Voice, symbol
from aur.problems import Clause, pair
from aur.substitutions import apply
from aur.syntax.parser import Reading
from aur.syntax.replies import words
from aur.tutor import clauses, misapplied, offers, questions, replies
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.mistakes import Mistake, mistake, together
from aur.tutor.replies import Written
from aur.tutor.tasks.task import Task

_LINES = 14
"""The most lines of a refutation that is practised."""
_SATISFIABLE = (*replies.NONE, "satisfacible", "satisfactible", "essatisfacible", "satisfiable", "nosepuede")
_AROUND_A_LINE = re.compile(
    r"(?m)^\s*\(?[CR]?\d+\s*[.):=]\s*|\s+[(\[]?(?:(?:de|from|res\w*|R|fact\w*)\.?[ (]*)*\d+[\d,; )\]yand-]*(?:[{σ].*)?$"
)
"""A line's number, and the parents and unifier written after it."""


def steps_from(chosen: Sequence[Derived], convention: str) -> list[Derived]:
    """The factors of one line, or the resolvents of two."""
    if len(chosen) == 1:
        return list(factors_of(chosen[0]))
    one, other = chosen
    pairs = attempts(one.clause, clauses.apart(one.clause, other.clause, convention))
    return [line for found in pairs for line in resolvent(one, found.first, other, found.second, convention)]


def _in_factor(reply: Clause, clause: Clause, voice: Voice) -> Mistake | None:
    right = (line.clause for line in factors_of(Derived(clause)))
    if clauses.among(reply, right):
        return None
    return mistake(voice, "other", "no_factor", clause=clause_spans(reply, voice))


class Factoring(Task[list[Clause]]):
    method, form = "factors", "free"

    def __init__(self, clause: Clause) -> None:
        self.terms = self.clause = distinct(clause)
        self.right: list[Clause] = []
        for found in without_repeats(line.clause for line in factors_of(Derived(self.clause[:12]))):
            self.right += [] if clauses.among(found, self.right) else [found]
        if self.clause[12:]:
            raise InputError("logic.too_long_to_ask")

    def data(self, voice: Voice) -> list[Block]:
        return [voice.equal(symbol("C"), clause_spans(self.clause, voice))]

    def read(self, reading: Reading, voice: Voice) -> list[Clause]:
        return clauses.clauses_in(reading, len(self.right))

    def judge(self, reply: list[Clause], voice: Voice) -> Mistake | None:
        wrong = together(_in_factor(clause, self.clause, voice) for clause in reply)
        lacking = not all(clauses.among(clause, reply) for clause in self.right)
        return wrong or (mistake(voice, "incomplete", "factor_missing") if lacking else None)

    def shown(self, voice: Voice) -> Spans:
        return voice.commas(clause_spans(clause, voice) for clause in self.right) or voice.words("tutor.no")


class Refuting(Task[list[Clause]]):
    """A written answer is the clauses derived, in order. None of them says that the set is satisfiable."""

    method, form = "refute", "free"

    def __init__(self, given: Sequence[Clause], convention: str) -> None:
        self.given, self.convention = [*map(distinct, given)], convention
        self.terms = [literal for clause in given for literal in clause]
        if self.found.status == "unknown" or () in self.given:
            raise InputError("logic.too_long_to_ask")

    @cached_property
    def found(self) -> Refutation:
        return refute(self.given, self.convention)

    def is_too_large(self) -> bool:
        return super().is_too_large() or max(len(self.given), len(self.found.proof) // 2) > _LINES

    def data(self, voice: Voice) -> list[Block]:
        return [numbered(number, clause, voice)._replace(indent=1) for number, clause in enumerate(self.given, 1)]

    def shown(self, voice: Voice) -> Spans:
        derived = (clause_spans(line.clause, voice) for line in self.found.proof if line.parents)
        return voice.commas(derived) or voice.words("tutor.no")

    def reading(self, text: str, reader: replies.Reader) -> Reading:
        lines = (line.strip(" .,") for line in _AROUND_A_LINE.sub("", text).splitlines())
        return reader.result(", ".join(filter(None, lines)))

    def read(self, reading: Reading, voice: Voice) -> list[Clause]:
        phrase = replies.phrase_in(reading)
        if phrase in ("insatisfacible", "insatisfactible", "esinsatisfacible", "unsatisfiable"):
            raise InputError("tutor.yes_but_which")
        if phrase in _SATISFIABLE:
            return []
        found = [clauses.clause_in(reading._replace(terms=[term])) or () for term in reading.terms]
        return found if len(reading.terms) > 1 or found == [()] else clauses.clauses_in(reading, 2)

    def judge(self, reply: list[Clause], voice: Voice) -> Mistake | None:
        if not reply:
            return mistake(voice, "gave_up", "is_refutable") if self.found.proof else None
        known = [*map(Derived, self.given)]
        follows = [each.clause for chosen in _choices(known) for each in steps_from(chosen, self.convention)]
        for clause in reply[: 4 * _LINES]:
            if not clauses.among(clause, [*self.given, *follows]):
                pairs = combinations([line.clause for line in known], 2)
                named = (clauses.in_resolvent(clause, one, other, voice) for one, other in pairs)
                wrong = next((each for each in named if each and each.kind not in ("other", "incomplete")), None)
                return wrong or mistake(voice, "other", "does_not_follow", clause=clause_spans(clause, voice))
            known.append(new := Derived(distinct(clause)))
            for chosen in ([new], *([line, new] for line in known)):
                follows += (each.clause for each in steps_from(chosen, self.convention))
        if reply[4 * _LINES :]:
            raise InputError("tutor.reply_too_long")
        return None if () in reply else mistake(voice, "incomplete", "no_empty_clause")

    def teach(self, talk: Dialogue) -> Events:
        if talk.mode == "exam":
            yield from super().teach(talk)
            return
        voice, lines = talk.voice, [*map(Derived, self.given)]
        while lines[-1].clause:
            listed = (numbered(number, line.clause, voice)._replace(indent=1) for number, line in enumerate(lines, 1))
            talk.situate(Line(()), *listed)
            planned = _next_step(lines, self.convention)
            if not (chosen := (yield from self._choose(talk, lines, planned))):
                break
            options = steps_from(chosen, self.convention)
            options.sort(key=lambda line: not (planned and clauses.among(line.clause, [planned.clause])))
            if talk.mode == "guided":
                options = yield from self._unifier(talk, lines, chosen, options)
            lines.append(Derived((yield from self._clause(talk, chosen, options[0]))))
        talk.tell(voice.line(f"logic.{self.found.status}", 0, "success"))

    def _choose(self, talk: Dialogue, lines: list[Derived], planned: Derived | None) -> Giving[list[Derived]]:
        voice = talk.voice

        def read(text: str) -> list[Derived]:
            numbers = [int(digits) for digits in re.findall(r"(?<![A-BD-Za-bd-z])[0-9]{1,6}", text)]
            if words(text) in _SATISFIABLE:
                return []
            if not 1 <= len(numbers) <= 2 or not all(1 <= number <= len(lines) for number in numbers):
                raise InputError("tutor.expected_clauses", count=len(lines))
            return [lines[number - 1] for number in numbers]

        def judge(chosen: list[Derived]) -> Mistake | None:
            if not chosen or steps_from(chosen, self.convention):
                return None if chosen else self.judge([], voice)
            keys = [{predicate(literal) for literal in line.clause} for line in chosen]
            if chosen[1:] and not any((not sign, *rest) in keys[1] for sign, *rest in keys[0]):
                return mistake(
                    voice, *(("same_sign", "only_same_sign") if keys[0] & keys[1] else ("other", "no_complement"))
                )
            return mistake(
                voice, "clash_missed" if chosen[1:] else "other", "none_unify" if chosen[1:] else "cannot_factor"
            )

        right = list(planned.parents) if planned else []
        numbers = [str(lines.index(line) + 1) for line in right]
        shown = voice.formula(" ".join(numbers)) if right else voice.words("tutor.no")
        where = voice.words(f"tutor.hint_{planned.rule if planned else 'saturated'}", number="".join(numbers[:1]))
        text, hints = voice.line("tutor.ask_clauses"), (voice.words("tasks.refute_hint"), where)
        prompt = voice.words("tutor.prompt_clauses")
        offer = Offer(
            offers.sayings(voice, "say_satisfiable"),
            offers.numbers(clause_spans(line.clause, voice) for line in lines),
            " ",
        )
        return (yield from talk.ask(Question(text, prompt, read, judge, right, shown, hints, "choice"), offer))

    def _unifier(
        self, talk: Dialogue, lines: list[Derived], chosen: list[Derived], options: list[Derived]
    ) -> Giving[list[Derived]]:
        """The steps that the student's unifier is good for."""
        voice = talk.voice
        if chosen[1:] and (renaming := rename_apart(chosen[0].clause, chosen[1].clause, self.convention)):
            renamed = clause_spans(clauses.apart(chosen[0].clause, chosen[1].clause, self.convention), voice)
            number, binding = lines.index(chosen[1]) + 1, voice.bindings(renaming.items())
            talk.remind(voice.line("logic.renaming", 1, number=number, binding=binding), Line(renamed, 2))

        def faults(reply: Written) -> list[Mistake | None]:
            return [misapplied.in_unifier(reply, Run(pair(*unified(line)), "auto"), voice) for line in options]

        def judge(reply: Written) -> Mistake | None:
            return faults(reply)[0] if all(faults(reply)) else None

        (left, right), mgu = unified(options[0]), list(options[0].mgu.items())
        hints = voice.words("tasks.unify_hint"), voice.words("tutor.hint_compare", left=left, right=right)
        text, prompt = voice.line("tutor.ask_literals"), questions.label(voice, symbol("σ"))
        question = Question(text, prompt, talk.reader.bindings, judge, Written(mgu), voice.bindings(mgu), hints, "free")
        reply = yield from talk.ask(
            question, offers.unifier_from([pair for line in options for pair in line.mgu.items()], voice)
        )
        return [line for line, fault in zip(options, faults(reply), strict=True) if not fault]

    def _clause(self, talk: Dialogue, chosen: list[Derived], planned: Derived) -> Giving[Clause]:
        voice = talk.voice

        def read(text: str) -> Clause:
            if (clause := clauses.clause_in(talk.reader.reading(text))) is None:
                raise InputError("tutor.expected_clause")
            return distinct(clause)

        def judge(reply: Clause) -> Mistake | None:
            if chosen[1:]:
                return clauses.in_resolvent(reply, chosen[0].clause, chosen[1].clause, voice)
            return _in_factor(reply, chosen[0].clause, voice)

        topic = "resolvent" if chosen[1:] else "factors"
        hints = voice.words(f"tasks.{topic}_hint"), voice.words(f"tasks.{topic}_where")
        text, prompt = voice.line(f"tutor.ask_new_{planned.rule}"), voice.words("tutor.prompt_clause")
        shown = clause_spans(planned.clause, voice)
        given = [*chosen[0].clause, *apply(planned.renaming, chosen[-1].clause)]
        literals = offers.formulas(clause_spans((each,), voice) for each in (*given, *apply(planned.mgu, given)))
        offer = Offer([("□", "□")], literals, " ∨ ")
        return (yield from talk.ask(Question(text, prompt, read, judge, planned.clause, shown, hints, "free"), offer))


def _choices(lines: Sequence[Derived]) -> Iterator[Sequence[Derived]]:
    yield from ([line] for line in lines)
    yield from combinations_with_replacement(lines, 2)


def _next_step(lines: Sequence[Derived], convention: str) -> Derived | None:
    """The first step of a refutation that starts from all the student's clauses."""
    proof = refute([line.clause for line in lines], convention).proof
    own = {line.clause: line for line in lines}
    step = next((line for line in proof if line.parents and not clauses.among(line.clause, list(own))), None)
    if step is None:
        return None
    parents = (next(line for line in lines if clauses.among(parent.clause, [line.clause])) for parent in step.parents)
    return Derived(step.clause, tuple(parents))
