"""Martelli and Montanari's Algorithms 2 and 3, as questions.

Briefly, aur selects, and only what matters is asked: each common part of two or more terms, the first frontiers, one
merge and one counter.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import partial

from aur import algorithms
from aur.algorithms.unification.disagreement import failures_in_view
from aur.algorithms.unification.multiequations import Multiequation, Round, compactify, initial
from aur.algorithms.unification.outcomes import Clash, Occurs, Unified
from aur.base.errors import InputError
from aur.events import Events, Giving, Offer
from aur.explain.lines import Line, Spans
from aur.explain.unification.multiequations import listing, multiequation
from aur.explain.unification.runs import explainer
from aur.explain.voice import symbol
from aur.problems import Problem
from aur.substitutions import Substitution
from aur.syntax import replies
from aur.syntax.answers import values
from aur.syntax.answers.working import Reply
from aur.terms import Term, occurs
from aur.tutor import mistakes, offers, questions
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.kinds.unifying.ending import ask_unifier
from aur.tutor.kinds.unifying.walk import Walk
from aur.tutor.mistakes import Mistake, mistake
from aur.tutor.multiequations import common_part_in, in_common_part, in_multiequations, multiequations_in

_BRIEFLY = {"frontier": 2, "merge": 1, "counter": 1}
"""How many times each is asked in the brief mode."""


def teach(talk: Dialogue, walk: Walk) -> Events:
    voice, asked = talk.voice, Counter[str]()
    talk.tell(*explainer(walk.algorithm).opening(walk.problem, voice))
    solved: list[Multiequation] = []  # T; under Algorithm 3, with the common parts as the student gave them
    while not isinstance((step := _current(walk)).outcome, Unified):
        equation = yield from _round(talk, walk, step, asked)
        if equation is None:
            return
        solved.append(equation)
        walk.advance()
    extended = Problem("system", tuple((*equation.S, *equation.M) for equation in initial(walk.problem)[1]))
    how, state = voice.words("tutor.hint_triangular"), listing("T", [*solved, *step.U], voice)
    yield from ask_unifier(talk, walk, how, state, list(step.outcome.triangular.items()), extended)


def _current(walk: Walk) -> Round:
    step = walk.step(algorithms.load(walk.algorithm).steps)
    assert isinstance(step, Round)
    return step


def _round(talk: Dialogue, walk: Walk, step: Round, asked: Counter[str]) -> Giving[Multiequation | None]:
    """What goes to T; None if the algorithm fails."""
    voice, guided, counts = talk.voice, talk.mode == "guided", walk.algorithm == "counters"
    if not guided and step.selected and len(step.selected.M) < 2 and step.outcome is None and not _merges(step):
        return _transfer(talk, Multiequation(step.selected.S, step.selected.M))  # nothing to decide
    failures = failures_in_view((*equation.S, *equation.M) for equation in step.U)
    if step.selected is None and isinstance(step.outcome, Occurs):
        failures.append(step.outcome)
    lines = questions.numbered([multiequation(equation, voice) for equation in step.U], voice)
    talk.head(voice.iteration(step.k))
    talk.situate(voice.line("tutor.unsolved", name=symbol("U")), *lines, failures=failures)
    if step.selected is None or (guided and (counts or len(step.options) > 1)):
        if (selected := (yield from _select(talk, step, counts))) is None:
            return None
        walk.choose(step.options.index(selected))
        step = _current(walk)
    assert step.selected is not None
    if not step.selected.M:
        talk.tell(voice.step("1.2", "trace.empty_right_side"))
        return Multiequation(step.selected.S)
    if not guided or not (counts or len(step.options) > 1):
        talk.remind(voice.step("1.1", "tutor.selected", equation=multiequation(step.selected, voice)))
    common = step.common
    if len(step.selected.M) > 1 or (guided and counts):
        common = yield from _common_part(talk, step, step.selected.M, "1.2.1" if counts else "1.2")
    if common is None or step.common is None:
        return None
    if guided and counts:
        talk.tell(voice.step("1.2.2", "tutor.frontier"), *listing("F", step.frontier, voice))
    else:
        yield from _reduction(talk, step, step.selected, counts, asked)
    moved = Multiequation(step.selected.S, (common if counts else step.common,))
    return None if step.outcome else _transfer(talk, moved)


def _transfer(talk: Dialogue, equation: Multiequation) -> Multiequation:
    talk.tell(talk.voice.line("tutor.transfer", equation=multiequation(equation, talk.voice)))
    return equation


def _reduction(talk: Dialogue, step: Round, selected: Multiequation, counts: bool, asked: Counter[str]) -> Events:
    """From the frontier to the next U."""
    voice, guided = talk.voice, talk.mode == "guided"

    def is_due(what: str) -> bool:
        asked[what] += 1
        return guided or asked[what] <= _BRIEFLY[what]

    frontier = [equation for equation in step.frontier if equation.M or len(equation.S) > 1]
    if frontier and is_due("frontier"):
        hints = voice.words("tutor.hint_frontier_rule"), _places(talk, step)
        text = voice.line("tutor.ask_frontier", terms=voice.terms(selected.M, "()"))
        yield from _multiequations(talk, text, "frontier", frontier, hints, selected.M)
    shown = voice.commas(multiequation(equation, voice) for equation in step.frontier) or "∅"
    talk.remind(voice.line("tutor.frontier_is", 1, equations=shown))
    if isinstance(step.outcome, Occurs) or (guided and step.frontier):
        yield from _cycle(talk, step, selected)
    if step.outcome:
        return
    if (merged := _merges(step)) and is_due("merge"):
        variable = merged[0].S[0]
        hints = (
            voice.words("tutor.hint_merge"),
            voice.words("tutor.hint_merge_rows", variables=voice.terms(merged[0].S)),
        )
        text = voice.line("tutor.ask_merge", variable=variable)
        in_view = [term for equation in step.U for term in (*equation.S, *equation.M)]
        yield from _multiequations(talk, text, "merge", merged[:1], hints, in_view)
    counters = {equation.S: equation.counter for equation in step.U}
    changed = [each for each in step.next_U or () if counts and each.counter != counters.get(each.S)]
    if changed and is_due("counter"):
        yield from _counter(talk, max(changed, key=lambda each: (len(each.S), each.counter)), step.next_U or ())
    if not counts and (guided or talk.drill == "applying"):
        yield from _substitution(talk, step, selected)


def _merges(step: Round) -> list[Multiequation]:
    """The multiequations that the frontier makes out of more than one side of U and F."""
    rest = [equation for equation in step.U if equation != step.selected]
    known = {(equation.S, equation.M) for equation in (*rest, *step.frontier)}
    return [each for each in compactify([*rest, *step.frontier]) if (each.S, each.M) not in known]


def _select(talk: Dialogue, step: Round, counts: bool) -> Giving[Multiequation | None]:
    voice, right = talk.voice, step.selected

    def judge(reply: Multiequation | None) -> Mistake | None:
        if reply in step.options or reply == right:
            return None
        if not counts:
            return mistake(voice, "wrong_selection", "empty_selected" if reply else "some_not_empty")
        if reply is None and not any(equation.M for equation in step.U):
            raise InputError("tutor.empty_too")
        if reply is None:
            return mistake(voice, "occurs_false", "zero_missed")
        holder = next(term for equation in step.U for term in equation.M if any(occurs(v, term) for v in reply.S))
        kind, names = "counter_not_zero" if step.options else "occurs_missed", voice.terms(reply.S)
        return mistake(voice, kind, "counter_not_zero", variables=names, count=reply.counter or 0, term=holder)

    counters = ", ".join(str(equation.counter) for equation in step.U)
    hints = voice.words("tutor.hint_select"), voice.words("tutor.hint_counters", counters=counters)
    if not counts:
        hints = voice.words("tutor.hint_select_any"), voice.words("tutor.hint_not_empty")
    text, prompt = voice.step("1.1", "tutor.ask_select"), voice.words("tutor.prompt_select")
    shown = voice.words("tutor.none") if right is None else voice.formula(step.U.index(right) + 1)
    read = partial(_read_selection, u=step.U)
    question = Question(
        text=text,
        prompt=prompt,
        read=read,
        judge=judge,
        answer=right,
        shown=shown,
        hints=hints,
        form="choice",
        decides=["occurs"] if counts else [],
    )
    return (
        yield from talk.ask(
            question,
            Offer([*offers.numbers(multiequation(each, voice) for each in step.U), *offers.sayings(voice, "none")]),
        )
    )


def _read_selection(reply: Reply, u: Sequence[Multiequation]) -> Multiequation | None:
    """Its number, some of its variables, or the multiequation itself."""
    numbers, words = replies.numbers_and_words(reply.tokens)
    if replies.means(words, "none") and not numbers:
        return None
    if len(numbers) == 1 and not words:
        if not 1 <= numbers[0] <= len(u):
            raise InputError("tutor.expected_number", count=len(u))
        return u[numbers[0] - 1]
    try:
        named = set(values.left_side(reply))
    except InputError:
        raise InputError("tutor.expected_selection") from None
    found = next((equation for equation in u if named <= set(equation.S)), None)
    if found is None:
        raise InputError("tutor.expected_selection")
    return found


def _common_part(talk: Dialogue, step: Round, terms: Sequence[Term], number: str) -> Giving[Term | None]:
    voice, right = talk.voice, step.common

    where = _places(talk, step)
    if isinstance(step.outcome, Clash):
        where = voice.words("tutor.hint_compare", left=step.outcome.left, right=step.outcome.right)
    text = voice.step(
        number, "tutor.ask_common" if len(terms) > 1 else "tutor.ask_common_of_one", terms=voice.terms(terms, "()")
    )
    shown, hints = (
        voice.words("tutor.no") if right is None else voice.term(right),
        (voice.words("tutor.hint_common"), where),
    )
    judge, prompt = partial(in_common_part, terms=terms, voice=voice), questions.label(voice, symbol("C"))
    question = Question(
        text=text,
        prompt=prompt,
        read=common_part_in,
        judge=judge,
        answer=right,
        shown=shown,
        hints=hints,
        form="terms_or_no",
        retyping=len(terms) == 1,
        decides=["clash"],
    )
    return (yield from talk.ask(question, offers.terms(terms, voice, "no")))


def _places(talk: Dialogue, step: Round) -> Spans:
    places = talk.voice.commas(talk.voice.terms([*equation.S, *equation.M]) for equation in step.frontier)
    return talk.voice.words("tutor.hint_frontier" if places else "tutor.hint_no_frontier", places=places)


def _multiequations(
    talk: Dialogue, text: Line, kind: str, right: list[Multiequation], hints: questions.Hints, in_view: Sequence[Term]
) -> Events:
    voice = talk.voice
    shown = voice.commas(multiequation(equation._replace(counter=None), voice) for equation in right)
    yield from talk.ask(
        Question(
            text=text,
            prompt=voice.words("tutor.prompt_multiequations"),
            read=multiequations_in,
            judge=lambda reply: in_multiequations(reply, right, kind, voice),
            answer=right,
            shown=shown,
            hints=hints,
        ),
        offers.multiequations(in_view, voice),
    )


def _cycle(talk: Dialogue, step: Round, selected: Multiequation) -> Events:
    """Step 1.3 of Algorithm 2."""
    voice, own = talk.voice, talk.voice.terms(selected.S)
    wrong = mistake(voice, "occurs_false", "no_frontier_cycle", variables=own)
    if isinstance(step.outcome, Occurs):
        wrong = mistakes.failure_missed(step.outcome, voice)
    hints = voice.words("tutor.hint_cycle"), voice.words("tutor.hint_left_sides", variables=own)
    text = voice.step("1.3", "tutor.ask_cycle", variables=own)
    yield from questions.yes_or_no(
        talk, text, step.outcome is not None, wrong, hints, decides=["occurs"], topic="occurs"
    )


def _counter(talk: Dialogue, equation: Multiequation, u: Sequence[Multiequation]) -> Events:
    voice, names = talk.voice, talk.voice.terms(equation.S)

    def read(reply: Reply) -> int:
        numbers, words = replies.numbers_and_words(reply.tokens)
        if len(numbers) != 1 or words:
            raise InputError("tutor.expected_count")
        return numbers[0]

    sides = voice.terms([term for each in u for term in each.M], "()")
    wrong = mistake(voice, "counter", variables=names, terms=sides)
    hints = voice.words("tutor.hint_counter"), voice.words("tutor.hint_right_sides", terms=sides)
    text, prompt, right = (
        voice.line("tutor.ask_counter", variables=names),
        voice.words("tutor.prompt_counter"),
        equation.counter or 0,
    )
    yield from talk.ask(
        Question(
            text=text,
            prompt=prompt,
            read=read,
            judge=lambda n: None if n == right else wrong,
            answer=right,
            shown=voice.formula(right),
            hints=hints,
            form="choice",
        ),
        offers.count(right),
    )


def _substitution(talk: Dialogue, step: Round, selected: Multiequation) -> Events:
    """Step 1.5 of Algorithm 2, on the first term that it changes."""
    assert step.common is not None
    voice, sigma = talk.voice, Substitution((variable, step.common) for variable in selected.S)
    terms = (term for equation in step.compacted or () if equation.S != selected.S for term in equation.M)
    if term := next((term for term in terms if sigma.apply(term) != term), None):
        talk.drill = ""
        text = voice.step("1.5", "tutor.ask_instance", sigma=voice.bindings(sigma.items()), term=term)
        yield from questions.instance(
            talk, text, voice.instance(voice.term(term), symbol("σ")), term, sigma, side=False
        )
