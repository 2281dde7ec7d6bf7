"""An argument that is laid out as exams have it is one statement.

    Demuestra por resolución:          any headings
    1. ∀x (P(x) → Q(x)).               the premises, a line each, with or without numbers and stops
    2. P(a).
    Por tanto, Q(a).                   the conclusion, after whatever conclusions.py knows

A line that can only be a formula always joins the conclusion below it, so that no verdict is given without it. One
that is a problem by itself, as `a = b` is, joins only if it is about the same things.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from aur.base import limits
from aur.syntax.conclusions import (
    awaits_its_premises,
    consequence_end,
    has_a_conclusion,
    is_named_c,
    is_the_first_premise,
)
from aur.syntax.directives import is_directive
from aur.syntax.names import JOINING_WORDS, stem_of
from aur.syntax.questions import asks_for_a_proof, has_a_letter, is_a_heading, starts_a_question
from aur.syntax.script.endings import Ahead, is_a_command, statement_extent
from aur.syntax.script.stretches import Stretch
from aur.syntax.signs import BINARY_CONNECTIVES, QUANTIFIERS
from aur.syntax.tokens import Passage, Token, Tokens, flat, has, is_applied, token_at
from aur.syntax.trimming import trimmed
from aur.syntax.vocabulary import connective_at

Role = Literal["heading", "premise", "problem", "prose", "conclusion", "argument", "claim", "other"]
"""A conclusion starts with what announces it, and an argument has premises of its own before that.

A claim is a conclusion that comes first: `q se sigue de:`.
"""
_PLAIN_PROBLEM = ["NAME", "GROUP", "EQUALS", "NAME", "GROUP"]
"""`p(X) = p(a)`, which most statements are like. Its role needs no search."""


class Block(NamedTuple):
    """What would be a statement, if it were on its own."""

    stretches: Sequence[Stretch]
    stop: int
    """The index after its last stretch."""
    is_unfinished: bool
    code: Tokens = ()
    role: Role = "other"

    @property
    def last_line(self) -> int:
        return self.stretches[-1].line.number


def block_at(ahead: Ahead, index: int, is_after_a_premise: bool = False) -> Block:
    stop, is_unfinished = statement_extent(ahead, index)
    stretches = [stretch for at in range(index, stop) if (stretch := ahead.stretch(at))]
    block = Block(stretches, stop, is_unfinished)
    if stretches[0].is_query or sum(stretch.end - stretch.line.start for stretch in stretches) > limits.HAND_TYPED:
        return block
    if len(stretches) == 1 and [token.type for token in stretches[0].tokens] == _PLAIN_PROBLEM:
        return block._replace(code=stretches[0].tokens, role="problem")
    block = block._replace(code=_code(stretches))
    return block._replace(role=_role(block, ahead, is_after_a_premise))


def _code(stretches: Sequence[Stretch]) -> Tokens:
    first, *others = stretches
    if others or consequence_end(first.code, 0) is not None:
        return [*first.code, *(token for stretch in others for token in stretch.tokens)]
    code = trimmed(Passage(first.line.text, first.tokens)).tokens
    return code[:-1] if code and code[-1].type == "SEMICOLON" else code


def _role(block: Block, ahead: Ahead, is_after_a_premise: bool) -> Role:
    code = block.code
    if not code:
        return "other"
    if awaits_its_premises(code):
        return "claim"
    if is_a_command(code, ahead) and (is_applied(code, 0) or not asks_for_a_proof(code[0].text)):
        return "heading" if is_a_heading(block.stretches[0].tokens) and not code[0].text.islower() else "other"
    end = consequence_end(code, 0)
    if end is not None and (is_after_a_premise or not code[0].is_word):
        return "argument" if has_a_conclusion(code[end:]) else "conclusion"
    if is_a_heading(block.stretches[0].tokens):
        return "heading"
    if has_a_conclusion(code):
        return "argument"
    if is_a_command(code, ahead):
        return "other"
    if _is_called_a_premise(block.stretches[0].tokens):
        return "premise"
    if len(code) > 1 and all(token.type in ("NAME", "NUMBER", "COMMA") for token in code) and code[0].is_word:
        return "premise" if has_a_letter(code) else "prose"
    return "problem" if _is_like_a_problem(code) else "premise"


def _is_called_a_premise(line: Tokens) -> bool:
    """By its label, or by its last word: `Premisa 1: a = b`, `a = b  (premisa)`."""
    last = line[-1].inside if len(line[-1].inside) == 1 and line[-1].gap else line[-1:]
    return any(connective_at(words, 0)[0] == "PREMISE" for words in (line, last))


def _is_like_a_problem(code: Sequence[Token]) -> bool:
    """Whether it has two terms or more."""
    if has(code, *QUANTIFIERS):
        return False
    if has(code, "EQUALS", "UNEQUAL", "COMMA") or any(token.opens("{") for token in code):
        return True
    if has(code, *BINARY_CONNECTIVES, "BAR"):
        return False
    is_side_by_side = any(
        token.gap and token.type == "NAME" and before.type == "GROUP" and token.text not in ("v", "V", "o", "or")
        for before, token in pairwise(code)
    )
    is_a_pair = has(code[-1].inside, "COMMA") and (len(code) == 1 or code[0].text.lower().startswith(("unif", "mgu")))
    return is_side_by_side or is_a_pair or any(token.text in JOINING_WORDS for token in code[1:-1])


def argument_from(first: Block, ahead: Ahead, above: Sequence[Block]) -> list[Block]:
    """The premises and the conclusion of the argument that starts with this block; none if it starts none.

    `above` are the blocks just before it. They have been answered, but may turn out to be premises too.
    """
    if first.role == "claim":
        return _with_the_premises_below(first, ahead)
    blocks = _up_to_a_conclusion(first, ahead)
    if first.role == "conclusion" and any(block.role == "premise" for block in above):
        blocks += _rest_of_the_conclusion(first, ahead)
    in_formulas = _names_in([block for block in blocks if block.role != "heading"])
    parts = [block for block in blocks if block.role != "heading" or _is_one_of(block, in_formulas)]
    if not parts or (first.role == "problem" and not _belongs(first, parts[1:])):
        return []
    formulas_above = [block for block in above if block.role != "problem"]
    for block in reversed(above) if first.role != "heading" else ():
        if not (_belongs(block, [*parts, *formulas_above]) if block.role == "problem" else parts[0] in above):
            break
        parts.insert(0, block)
    return parts


def _is_one_of(heading: Block, names: set[str]) -> bool:
    """As `argumento` is a premise, above `argumento → q`."""
    words = [token.text for token in heading.code if token.is_word]
    return 0 < len(words) < 3 and words[0] in names and heading.code[-1].type != "COLON"


def may_be_a_premise(block: Block) -> bool:
    """A sentence with no label is a title. Its own error says that it was not read."""
    return block.role in ("premise", "problem") or (block.role == "prose" and bool(block.stretches[0].leads))


def _up_to_a_conclusion(first: Block, ahead: Ahead) -> list[Block]:
    if first.role in ("conclusion", "argument"):
        return [first]
    may_start_one = first.role == "heading" or may_be_a_premise(first)
    if not may_start_one or first.stretches[0].is_no_premise or _is_awaited(first, ahead, is_first=True):
        return []
    blocks = [first]
    while (at := _next_in_the_same_question(ahead, blocks[-1].stop)) is not None:
        has_premises = any(block.role != "heading" for block in blocks)
        block = block_at(ahead, at, has_premises)
        if has_premises and starts_a_question(block.stretches[0].tokens):
            break
        blocks.append(block)
        if block.role == "argument" or (block.role == "premise" and _is_listed_as_the_conclusion(blocks)):
            return blocks
        if block.role == "conclusion":
            return [*blocks, *_rest_of_the_conclusion(block, ahead)]
        is_a_run_of_problems = len(blocks) > limits.ITEMS and all(
            each.role == "problem" for each in blocks[-limits.ITEMS :]
        )
        if block.role in ("other", "claim") or is_a_run_of_problems or _is_awaited(block, ahead, is_first=False):
            blocks.pop()
            break
    for block in blocks:
        block.stretches[0].is_no_premise = True
    return []


def _with_the_premises_below(claim: Block, ahead: Ahead) -> list[Block]:
    """They go on up to a command, a heading or another question."""
    blocks = [claim]
    while (at := _next_in_the_same_question(ahead, blocks[-1].stop)) is not None:
        block = block_at(ahead, at)
        is_apart = block.stretches[0].line.number > blocks[-1].last_line + 1 and len(blocks) > 1
        is_a_premise = block.role == "premise" or (block.role in ("problem", "prose") and not is_apart)
        if not is_a_premise or starts_a_question(block.stretches[0].tokens):
            break
        blocks.append(block)
    return blocks


def _is_awaited(block: Block, ahead: Ahead, is_first: bool) -> bool:
    """A program that writes a whole problem into a pipe may be waiting for its answer before it writes more.

    Below a heading or a formula, an equation with no variable is far likelier to be a premise.
    """
    if not (block.role == "problem" and ahead.is_live and block.stretches[-1].has_stop):
        return False
    return is_first or any(map(_is_like_a_variable, _names_in([block])))


def _next_in_the_same_question(ahead: Ahead, index: int) -> int | None:
    """After any blank lines. A `%!` line of a sheet starts another question."""
    while (stretch := ahead.stretch(index)) and stretch.is_blank:
        if is_directive(stretch.line.text):
            return None
        index += 1
    return index if stretch else None


def _is_listed_as_the_conclusion(blocks: Sequence[Block]) -> bool:
    firsts = (block.stretches[0].tokens for block in blocks)
    return is_named_c(blocks[-1].stretches[0].tokens, 0) and any(map(is_the_first_premise, firsts))


def _rest_of_the_conclusion(block: Block, ahead: Ahead) -> list[Block]:
    """A line of dashes, or a `Conclusión:`, has it on the next line."""
    rest: list[Block] = []
    while len(rest) < 2 and consequence_end(code := block.code, 0) == len(code):
        if (at := _next_in_the_same_question(ahead, block.stop)) is None:
            return [*rest[:-1], block._replace(is_unfinished=True)] if rest else []
        block = block_at(ahead, at, is_after_a_premise=True)
        if block.role not in ("conclusion", "premise", "problem", "prose"):
            break
        rest.append(block)
    return rest


def _belongs(problem: Block, rest: Sequence[Block]) -> bool:
    """Whether a line that is a problem by itself is a premise of the argument just below it."""
    below = rest[0].stretches[0]
    most_lines = 2 if problem.stretches[0].leads or rest[0].role == "conclusion" else 1
    if below.line.number > problem.last_line + most_lines or starts_a_question(below.tokens):
        return False
    if not _are_about_the_formulas(problem, rest):
        return False
    names, theirs = _names_in([problem]), _names_in(rest)
    symbols = {name for name in names if not _is_like_a_variable(name)}
    if all(block.role in ("problem", "argument") for block in rest):  # which is whole without it
        return names <= theirs and (names == symbols or has(problem.code, *BINARY_CONNECTIVES))
    ends_alike = problem.stretches[-1].has_stop == rest[0].stretches[-1].has_stop or rest[0].role == "conclusion"
    return not (symbols or names).isdisjoint(theirs) and (ends_alike or names == symbols)


def _are_about_the_formulas(problem: Block, rest: Sequence[Block]) -> bool:
    """Whether it, or a problem below it, shares a name with what can only be a part of an argument.

    Where all are equations, dashes may only part two exercises. It takes several with no variable to make premises.
    """
    of_problems = _names_in([problem, *(block for block in rest if block.role == "problem")])
    if of_formulas := _names_in([block for block in rest if block.role != "problem"]):
        return not of_problems.isdisjoint(of_formulas)
    return rest[0].role == "problem" and not any(map(_is_like_a_variable, of_problems))


def _names_in(blocks: Sequence[Block]) -> set[str]:
    """Without those that label a formula, as the F1 of `F1 = p ∨ q` does. `p(` is another name than `p`."""
    names: set[str] = set()
    for block in blocks:
        code = block.code
        is_named = token_at(code, 1).type == "COLON" or (token_at(code, 1).type == "EQUALS" and _is_a_label(code))
        tokens = list(flat(code[2:] if is_named else code))
        names |= {each.text + "(" * is_applied(tokens, at) for at, each in enumerate(tokens) if each.type == "NAME"}
    return names - JOINING_WORDS


def _is_a_label(code: Sequence[Token]) -> bool:
    return code[0].text != stem_of(code[0].text) or has(code, *BINARY_CONNECTIVES)


def _is_like_a_variable(name: str) -> bool:
    return stem_of(name).lower() in ("", "u", "v", "w", "x", "y", "z")
