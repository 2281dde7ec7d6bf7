"""Martelli and Montanari's rules, as questions: which equation, which rule, whether it fails, and what it leaves."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from aur.algorithms.unification.disagreement import failures_in_view
from aur.algorithms.unification.outcomes import Unified
from aur.algorithms.unification.rules import RULE_NAMES, Move, RuleStep, steps
from aur.base.errors import InputError
from aur.events import Events, Giving, Key, KeyGroup, Offer
from aur.explain.lines import Line, Spans
from aur.explain.unification.rules import system_lines
from aur.explain.voice import Voice
from aur.problems import Equation
from aur.substitutions import Substitution
from aur.syntax import replies
from aur.syntax.answers import values
from aur.syntax.answers.working import Reply
from aur.terms import Struct, Term, Var, occurs, same_symbol
from aur.tutor import misapplied, mistakes, offers, questions
from aur.tutor.dialogue import Dialogue, Question
from aur.tutor.kinds.unifying.ending import ask_unifier
from aur.tutor.kinds.unifying.walk import Walk
from aur.tutor.mistakes import Mistake, mistake


def teach(talk: Dialogue, walk: Walk) -> Events:
    voice = talk.voice
    while (step := (yield from _rewriting(talk, walk))).outcome is None:
        walk.advance()
    if isinstance(step.outcome, Unified):
        how, state = voice.words("tutor.hint_solved_form"), system_lines(step.system, voice)
        yield from ask_unifier(talk, walk, how, state, list(step.outcome.triangular.items()))


def _rewriting(talk: Dialogue, walk: Walk) -> Giving[RuleStep]:
    voice, step, guided = talk.voice, walk.step(steps), talk.mode == "guided"
    lines = questions.numbered([_listed([equation], voice) for equation in step.system], voice)
    if step.k == 0:
        talk.tell(Line(()), *(voice.line(f"tutor.legend_{rule}", 0, "aside") for rule in RULE_NAMES))
    talk.head(voice.line("trace.rule_step", 0, "heading", number=step.k + 1))
    failures = failures_in_view(step.system)
    talk.situate(
        *lines or [voice.line("trace.empty_system", 1)], voice.line("tutor.legend", 0, "aside"), failures=failures
    )
    move = (yield from _choose(talk, step)) if step.system else None
    if move is None:
        return step
    walk.choose(step.options.index(move))
    step = walk.step(steps)
    left, right = step.system[move.equation]
    if move.rule == "c" and guided:
        yield from _same_symbol(talk, left, right)
        if step.after is not None and left.args:
            yield from _decomposed(talk, left, right, step.after)
    elif move.rule == "d" and isinstance(left, Var):
        if guided:
            yield from questions.occur_check(
                talk, voice.line("tutor.ask_occurs", variable=left, term=right), left, right
            )
        if step.after is not None and (guided or talk.drill == "applying"):
            talk.drill = ""
            yield from _eliminated(talk, step.system, move.equation, Substitution([(left, right)]))
    return step


def _choose(talk: Dialogue, step: RuleStep) -> Giving[Move | None]:
    """A rule that applies, with its equation; None in solved form."""
    voice, move, guided = talk.voice, step.move, talk.mode == "guided"

    def read(reply: Reply) -> Move | None:
        with suppress(InputError):
            pairs = values.bindings(reply).pairs
            for option in step.options:
                if option.rule == "d" and list(pairs) == [step.system[option.equation]]:
                    return option
        return _read_move(reply, len(step.system))

    shown, where = voice.words("tutor.none"), voice.words("tutor.hint_solved")
    if move is not None:
        shown = voice.formula(move.equation + 1, " ", move.rule)
        shape = _shape(step.system[move.equation], voice)
        where = voice.words("tutor.hint_equation", number=move.equation + 1, shape=shape)
    text, prompt = (
        voice.line("tutor.ask_move" if guided else "tutor.ask_move_briefly"),
        voice.words("tutor.prompt_move"),
    )
    hints, decides = (voice.words("tutor.hint_move"), where), [] if guided else ["clash", "occurs"]
    judge = partial(_in_move, step=step, voice=voice)
    endings = offers.sayings(voice, "none", *(f"say_{reason}" for reason in decides))
    equations = offers.numbers(_listed([equation], voice) for equation in step.system)
    rules = [Key(voice.text(f"tutor.key_rule_{rule}"), rule) for rule in RULE_NAMES]
    offer = Offer(endings, [KeyGroup(equations, most=1), KeyGroup(rules, most=1)], glue=" ")
    question = Question(
        text=text,
        prompt=prompt,
        read=read,
        judge=judge,
        answer=move,
        shown=shown,
        hints=hints,
        form="choice",
        decides=decides,
    )
    return (yield from talk.ask(question, offer))


def _read_move(reply: Reply, equations: int) -> Move | None:
    """`2 c`, `(c) 2`, `2, descomponer`... The number may be left out when there is one equation."""
    if replies.says(reply.tokens, "solved", "equal_yes", "finished"):
        return None
    numbers, name = replies.numbers_and_words(reply.tokens)
    if not numbers and equations == 1:
        numbers = [1]
    rule = next((rule for rule in RULE_NAMES if replies.means(name, f"rule_{rule}")), None)
    if rule is None or len(numbers) != 1:
        raise InputError("tutor.expected_move")
    if not 1 <= numbers[0] <= equations:
        raise InputError("tutor.expected_number", count=equations)
    return Move(numbers[0] - 1, rule)


def _in_move(reply: Move | None, step: RuleStep, voice: Voice) -> Mistake | None:
    if reply in step.options or reply == step.move:
        return None
    if reply is None:
        index = step.options[0].equation
        return mistake(voice, "not_solved", number=index + 1, shape=_shape(step.system[index], voice))
    left, right = equation = step.system[reply.equation]
    if reply.rule == "d" and not isinstance(left, Var):
        return mistake(voice, "binds_non_variable", "eliminates_non_variable", term=left)
    if reply.rule == "d" and left != right:
        return mistake(voice, "wrong_rule", "nothing_to_eliminate", variable=left)
    if reply.rule == "b" and left == right:
        return mistake(voice, "wrong_rule", "deletes_non_variable", equation=_listed([equation], voice))
    needs = voice.words(f"mistakes.needs_{reply.rule}")
    return mistake(
        voice,
        "wrong_rule",
        letter=reply.rule,
        needs=needs,
        equation=_listed([equation], voice),
        shape=_shape(equation, voice, applies=any(move.equation == reply.equation for move in step.options)),
    )


def _shape(equation: Equation, voice: Voice, applies: bool = True) -> Spans:
    """What decides the rule for an equation."""
    left, right = equation
    if not isinstance(left, Var):
        return voice.words("mistakes.shape_a" if isinstance(right, Var) else "mistakes.shape_c")
    if left == right:
        return voice.words("mistakes.shape_b", variable=left)
    return voice.words("mistakes.shape_d" if applies else "mistakes.shape_solved", variable=left)


def _same_symbol(talk: Dialogue, left: Term, right: Term) -> Events:
    voice, alike = talk.voice, same_symbol(left, right)
    if alike:
        wrong = mistake(voice, "clash_false", why=voice.words("mistakes.start_alike", left=left, right=right))
    else:
        wrong = mistakes.clash_missed(left, right, voice)
    where = voice.words("tutor.hint_arities", left=left, one=len(left.args), right=right, other=len(right.args))
    text = voice.line("tutor.ask_same_symbol", left=left, right=right)
    yield from questions.yes_or_no(
        talk, text, alike, wrong, (voice.words("tutor.hint_symbol"), where), decides=["clash"]
    )


def _decomposed(talk: Dialogue, left: Term, right: Term, after: Sequence[Equation]) -> Events:
    """The new equations, in any order. The rest of the system may come too."""
    voice, new = talk.voice, list(zip(left.args, right.args, strict=True))

    def judge(reply: list[Equation]) -> Mistake | None:
        _refuse_turned(reply, after)
        if stray := next((equation for equation in reply if equation not in after), None):
            return mistake(voice, "other", "not_arguments", equation=_listed([stray], voice), left=left, right=right)
        absent = next((index for index, equation in enumerate(new) if equation not in reply), None)
        return None if absent is None else mistake(voice, "incomplete", "argument_missing", number=absent + 1)

    hints = (
        voice.words("tutor.hint_decompose"),
        voice.words("tutor.hint_first_equation", count=len(new), equation=_listed(new[:1], voice)),
    )
    yield from _ask_equations(talk, voice.line("tutor.ask_decomposed"), judge, new, hints, [left, right])


def _eliminated(talk: Dialogue, system: Sequence[Equation], chosen: int, sigma: Substitution) -> Events:
    """The equations that change, in any order. The rest of the system may come too."""
    voice, (variable,) = talk.voice, sigma
    places = [index for index, equation in enumerate(system) if index != chosen and occurs(variable, *equation)]
    before = [Struct("=", system[index]) for index in places]
    changed = [(sigma.apply(system[index][0]), sigma.apply(system[index][1])) for index in places]
    kept = [equation for index, equation in enumerate(system) if index not in places]

    def judge(reply: list[Equation]) -> Mistake | None:
        _refuse_turned([equation for equation in reply if equation not in system], changed)
        news = [equation for equation in reply if equation in changed or equation not in kept]
        return misapplied.in_instances([Struct("=", equation) for equation in news], before, sigma, voice)

    where = voice.words(
        "tutor.hint_equations", variable=variable, numbers=", ".join(str(index + 1) for index in places)
    )
    text = voice.line("tutor.ask_eliminated", sigma=voice.bindings(sigma.items()))
    hints, sides = (voice.words("tutor.hint_apply"), where), [side for equation in system for side in equation]
    yield from _ask_equations(talk, text, judge, changed, hints, sides)


def _ask_equations(
    talk: Dialogue,
    text: Line,
    judge: Callable[[list[Equation]], Mistake | None],
    right: list[Equation],
    hints: questions.Hints,
    in_view: Sequence[Term],
) -> Events:
    prompt, shown = talk.voice.words("tutor.prompt_equations"), _listed(right, talk.voice)
    yield from talk.ask(
        Question(
            text=questions.skippable(talk, text),
            prompt=prompt,
            read=values.equations,
            judge=judge,
            answer=right,
            shown=shown,
            hints=hints,
            retyping=talk.mode == "guided",
        ),
        offers.equations(in_view, talk.voice),
    )


def _refuse_turned(reply: Sequence[Equation], known: Sequence[Equation]) -> None:
    """An equation turned round is true, so it is no mistake; but this rule does not give it."""
    if any((left, right) not in known and (right, left) in known for left, right in reply):
        raise InputError("tutor.keep_sides")


def _listed(equations: Sequence[Equation], voice: Voice) -> Spans:
    return voice.commas(voice.equal(*equation).spans for equation in equations)
