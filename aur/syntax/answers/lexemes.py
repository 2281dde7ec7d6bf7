"""The tokens of grammar/answer.lark: each run of operands and operators is one FORMULA, after its labels."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Literal

from aur.syntax.answers.cursor import ASIDE, LABEL, OPERAND, OPERATOR, PREFIX, STRAY, WHOLE, Cast
from aur.syntax.answers.labels import Label, indices, label_of, names_a_substitution
from aur.syntax.answers.name_roles import LETTERS_FOR_OR
from aur.syntax.answers.names import Names
from aur.syntax.answers.roles import cast
from aur.syntax.answers.sign_roles import ASSIGNS, LEADS_ON
from aur.syntax.signs import RULE_SIGNS
from aur.syntax.tokens import (
    Token,
    Tokens,
    everything,
    flat,
    is_applied,
    joined,
    sign,
    spelled,
    token_at,
)

Form = Literal["name", "term", "braces", "relation", "formula"]
"""A lone name, any other term, something in braces or square brackets, terms with a sign such as `=` or `/`, or a
formula with more than clauses in it.
"""
EquationSide = Sequence[Cast]
"""What lies between two equals signs."""
_IN_A_FORMULA = (OPERAND, OPERATOR, PREFIX, LABEL)
_DEEPEST_ASIDE = 3


@dataclass(frozen=True)
class Lexeme:
    type: str
    tokens: Tokens
    """For a FORMULA, without its labels."""
    is_aside: bool = False
    label: Label = field(default_factory=Label)
    """For LABEL, CLAUSE_NAME, NUMBER and NUMBERING, and for a RESULT that has a usual name."""
    form: Form = "term"
    is_partial: bool = False
    """For a formula that names something instead of writing it, as `σ1 ∘ {Y/a}` does."""

    @property
    def text(self) -> str:
        return spelled(self.tokens)


def lexemes(tokens: Tokens, names: Names, depth: int = 0) -> Iterator[Lexeme]:
    run: list[Cast] = []
    for each in cast(tokens, names, is_a_line=depth == 0):
        if run and not _goes_on(run, each):
            yield from _formula(run, names)
            run = []
        first = each.tokens[0]
        if each.role in _IN_A_FORMULA:
            run.append(each)
        elif each.role == WHOLE:
            yield Lexeme("FORMULA", first.inside, form="formula")
        elif each.role in ("NUMBER", "NUMBERING"):
            yield Lexeme(each.role, each.tokens, label=Label(index=next(iter(indices(spelled(each.tokens))), None)))
        elif each.role == "COMMON_PART":  # it is a result, and its name is C
            yield Lexeme("RESULT", each.tokens, label=Label("C"))
        elif each.role != ASIDE:
            yield Lexeme(each.role, each.tokens)
        elif depth < _DEEPEST_ASIDE:
            yield from _aside(first, names, depth)
    yield from _formula(run, names)


def _aside(remark: Token, names: Names, depth: int) -> Iterator[Lexeme]:
    """A sign that has no role in it is only a part of the remark."""
    for lexeme in (Lexeme("OPEN", ()), *lexemes(remark.inside, names, depth + 1), Lexeme("CLOSE", ())):
        if lexeme.type != STRAY:
            yield replace(lexeme, is_aside=True)


def _goes_on(run: Sequence[Cast], following: Cast) -> bool:
    """Whether a formula takes in what follows. Side by side, substitutions are composed or applied."""
    if following.role not in _IN_A_FORMULA:
        return False
    if run[-1].role in (OPERATOR, PREFIX) or following.role == OPERATOR:
        return True
    before, after = run[-1].tokens[-1], following.tokens[0]
    if not after.gap:
        return after.opens("{[") or names_a_substitution(after)
    if names_a_substitution(after):  # `σ1 σ2` and `E σ`, but not `{X/a} σ2 = ...`
        return run[-1].role == LABEL
    is_labelled = len(run) == 1 and run[0].role == LABEL  # `σ1 {X/a}`
    return after.opens("{") and not is_labelled and (before.opens("{") or names_a_substitution(before))


def _formula(run: Sequence[Cast], names: Names) -> Iterator[Lexeme]:
    """A side that has a label in it only names what follows: `E1 = E0σ1 = p(a)` says p(a)."""
    if stray := _stray_in(run, names):
        yield Lexeme(STRAY, [stray])
    sides = _sides(run)
    if len(sides) > 1 and _names_the_clause_before(sides[-1], names):
        sides.insert(0, sides.pop())
    while sides and _has_label(sides[0]) and (len(sides) > 1 or not _has_operand(sides[0])):
        yield _label(sides.pop(0))
        if sides:
            yield Lexeme("EQUALS", ())
    if not sides:
        return
    worked_out = [side for side in sides if not _has_label(side) and not _has_instance_inside(side)]
    if not worked_out and _has_instance_inside(sides[-1]):
        yield Lexeme("PROSE", sides[-1][0].tokens)
        return
    kept = worked_out or sides
    form = "term" if _is_a_rule(run, names) else _form(kept)
    yield Lexeme("FORMULA", joined(map(_tokens, kept), "="), form=form, is_partial=not worked_out)


def _stray_in(run: Sequence[Cast], names: Names) -> Token | None:
    """A sign that lacks what it should apply to, or one inside brackets that means nothing."""
    if run and run[-1].role in (OPERATOR, PREFIX) and run[-1].tokens[0].type not in ("EQUALS", "NAME"):
        return run[-1].tokens[0]
    signs = (token for each in run for token in everything(each.tokens) if token.type == "SIGN")
    return next((sign for sign in signs if not sign.is_prolog_sign and not names.has(sign.text)), None)


def _names_the_clause_before(side: EquationSide, names: Names) -> bool:
    """As the end of `Res(C1, C2) = q(a) = C5` does."""
    return names.has_clauses and len(side) == 1 and side[0].role == LABEL and _label(side).type == "CLAUSE_NAME"


def _sides(run: Sequence[Cast]) -> list[EquationSide]:
    sides: list[list[Cast]] = [[]]
    for each in run:
        defines_a_label = each.tokens[0].type in ASSIGNS and _has_label(sides[-1])  # σ := {X/a}
        if each.role == OPERATOR and (each.tokens[0].type == "EQUALS" or defines_a_label):
            sides.append([])
        else:
            sides[-1].append(each)
    return [side for side in sides if side]


def _has_label(side: EquationSide) -> bool:
    return any(each.role == LABEL for each in side)


def _has_operand(side: EquationSide) -> bool:
    return any(each.role == OPERAND for each in side)


def _has_instance_inside(side: EquationSide) -> bool:
    """One that is still to be worked out, as in `{X/f(Y)σ}`."""
    inside = [token for each in side for group in each.tokens if group.inside for token in flat(group.inside)]
    for at, token in enumerate(inside):
        is_applied_to_a_term = token_at(inside, at - 1).type == "CLOSE" and not token.gap
        if token.type == "NAME" and not set(
            token.text[0 if is_applied_to_a_term or is_applied(inside, at) else 1 :]
        ).isdisjoint("σθ"):
            return True
    return False


def _label(side: EquationSide) -> Lexeme:
    names = [each.tokens[0] for each in side if each.role == LABEL]
    applied_to = [each for each in side if each.role != LABEL and not each.tokens[0].opens("{")]
    last = side[-1].tokens[-1]
    if _has_operand(applied_to):  # f(X)σ
        label = label_of(names, _tokens(applied_to))
    elif len(side) == 1 and last.opens("("):  # σ(f(X))
        label = label_of(names, last.inside)
    else:
        label = label_of(names, ())
    if len(side) > 1:
        label = replace(label, index=None) if label.letter == "σ" else replace(label, is_instance=True)
    return Lexeme("CLAUSE_NAME" if label.may_name_a_clause else "LABEL", names, label=label)


def _tokens(side: EquationSide) -> list[Token]:
    """As written, but for its labels and the signs that compose them, and with `∨` for a letter that means it."""
    if _has_label(side):
        side = [each for each in side if each.role != LABEL and each.tokens[0].type not in ("COMPOSE", "TIMES")]
    tokens = [
        sign("∨", token) if each.role == OPERATOR and token.text in LETTERS_FOR_OR else token
        for each in side
        for token in each.tokens
    ]
    return _without_counters([token._replace(inside=_without_counters(token.inside)) for token in tokens])


def _without_counters(tokens: Tokens) -> list[Token]:
    """That of the multiequation `[0] {X} = (a)`."""

    def is_a_counter(at: int) -> bool:
        holds_a_number = [token.type for token in tokens[at].inside] == ["NUMBER"]
        return tokens[at].opens("[") and holds_a_number and token_at(tokens, at + 1).opens("{")

    return [token for at, token in enumerate(tokens) if not is_a_counter(at)]


def _is_a_rule(run: Sequence[Cast], names: Names) -> bool:
    """The clause `q(X) <- p(X)`, and not the binding `X <- a`."""
    for head, neck in pairwise(run):
        if names.has_clauses and neck.tokens[0].type in RULE_SIGNS:
            return head.role == OPERAND and not names.may_be_variable(head.tokens[0].text)
    return False


def _form(sides: Sequence[EquationSide]) -> Form:
    last = [each for each in sides[-1] if each.role != LABEL]
    ends_in_braces = all(each.role == OPERATOR or _is_braced(each.tokens[0]) for each in last)
    if ends_in_braces and all(map(_works_out_a_set, sides[:-1])):
        return "braces"
    if len(sides) > 1 or any(_relates(each.tokens[0]) for each in last if each.role == OPERATOR):
        return "relation"
    tokens = [token for each in last for token in each.tokens]
    return "name" if len(tokens) == 1 and tokens[0].type == "NAME" else "term"


def _works_out_a_set(side: EquationSide) -> bool:
    """As `{X/a}{Y/b}` and `{p(X)}{X/a}` do, but not the left side of the multiequation `{X, Y} = {}`."""
    has_bindings = any(_relates(sign) for each in side for token in each.tokens for sign in token.inside)
    return side[0].tokens[0].opens("{[") and has_bindings


def _is_braced(token: Token) -> bool:
    """Round brackets count if they hold bindings."""
    return token.opens("{[") or any(map(_relates, token.inside))


def _relates(sign: Token) -> bool:
    return sign.type in ("SLASH", "EQUALS", *ASSIGNS, *LEADS_ON)
