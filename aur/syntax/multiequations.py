"""Multiequations as aur prints them: `[0] {x2, x3} = (h(a, x4), h(a, x5))`."""

from __future__ import annotations

from collections.abc import Sequence

from aur.base.errors import InputError
from aur.problems import Problem, of_terms
from aur.syntax.operators import SPACE, TAB, TOUCH, WORD, Bare, LeftSide, is_bare, labelled, split
from aur.syntax.tokens import Token, Tokens, by_lines, enclosed, has, joined, spaced, token_at
from aur.terms import CONS, Const, Struct, Term, Var, fold, is_a, unchain

ALGORITHMS = ("multieq", "counters", "multiterms")
"""Those that print multiequations, and so read them."""
_EMPTY = (Const("∅"), Const("{}"))
_WIDEST_MULTITERM = 5_000


def read_multiequations(terms: Sequence[Term], algorithm: str) -> Problem | None:
    """The system that the terms spell, or None if they spell none. Counters are skipped: the run works them out."""
    if algorithm not in ALGORITHMS:
        return None
    parts = [part for term in terms for part in split(term, ";", WORD, SPACE, TAB, TOUCH) if not _is_counter(part)]
    if len(parts) == 1 and (named := labelled(parts[0], "=", ":")):
        parts = [named[1]]
    if len(parts) == 1 and is_bare(parts[0], "{}"):
        parts = [part for part in split(parts[0].args[0], ",", ";", SPACE, TOUCH) if not _is_counter(part)]
    spelled = [_group(part) for part in parts]
    if not any(spelled) or not all(is_bare(part, "=") for part in parts):
        return None
    groups = [group or tuple(split(part, "=")) for group, part in zip(spelled, parts, strict=True)]
    return Problem("system", tuple(groups)) if len(groups) > 1 else of_terms(groups[0])


def _is_counter(term: Term) -> bool:
    return is_a(term, CONS, 2) and term.args[0].kind == "number" and not term.args[1].args


def _group(term: Term) -> tuple[Term, ...] | None:
    """The variables and the terms of one multiequation."""
    if not is_bare(term, "=") or not is_bare(left := term.args[0], "{}"):
        return None
    if not isinstance(left, LeftSide) and term.args[1] not in _EMPTY:
        return None
    right = left.right if isinstance(left, LeftSide) else []
    names = split(left.args[0], ",")
    if any(name.args for name in names):
        return None
    if isinstance(term.args[1], Bare) and term.args[1].name != "{}":  # something follows, as in {X} = (a) + b
        return None
    if constant := next((name for name in names if not isinstance(name, Var)), None):
        raise InputError("constant_in_multiequation", term=constant)
    return (*names, *(member for side in right for member in terms_of(side)))


def terms_of(side: Term) -> list[Term]:
    """The term itself or, for a multiterm such as `f(({x}, b))`, terms that merge into it: f(x) and f(b)."""
    if not side.args or not all(map(is_pair, side.args)):
        return [side]
    if side.width > _WIDEST_MULTITERM:
        raise InputError("wide_multiterm", width=_WIDEST_MULTITERM)

    def branch(term: Term, columns: list[list[Term]]) -> list[Term]:
        if is_pair(term):
            names = split(term.args[0].args[0], ",") if term.args[0].args else []
            return names + ([] if term.args[1] in _EMPTY else columns[1])
        height = max(map(len, columns))
        return [Struct(term.name, [column[min(row, len(column) - 1)] for column in columns]) for row in range(height)]

    return fold([side], lambda leaf: [leaf], branch)[0]


def is_pair(term: Term) -> bool:
    """`({x, y}, b)`, `({x}, ∅)` or `(∅, b)`."""
    if not is_a(term, ",", 2):
        return False
    names, below = term.args
    if names in _EMPTY:
        return below not in _EMPTY
    return is_a(names, "{}", 1) and all(isinstance(name, Var) for name in unchain(",", names.args[0]))


# A system as a trace prints it: a line for each multiequation, under headings, and a multiterm as an indented tree
#
#     U:
#         [0] {x} = f:
#             ({y}, g):
#                 ({z}, ∅)


def is_a_line_of_a_system(line: Tokens) -> bool:
    return _is_a_heading(line) or _is_a_multiequation(line) or _is_a_branch(line)


def _is_a_heading(line: Tokens) -> bool:
    texts = [token.text for token in line[:4]]
    is_empty = len(line) == 3 and texts[1] == "=" and texts[2] in ("∅", "(") and not line[2].inside
    return texts[:1] in (["U"], ["T"], ["F"]) and (texts[1:] == [":"] or is_empty)


def _is_a_multiequation(line: Tokens) -> bool:
    start = 1 if token_at(line, 0).opens("[") else 0
    names, equals, right = token_at(line, start), token_at(line, start + 1), line[start + 2 :]
    if not names.opens("{") or has(names.inside, "GROUP") or equals.text != "=" or not right:
        return False
    if len(right) == 1:
        return right[0].opens("(") or right[0].type == "EMPTY" or (right[0].opens("{") and not right[0].inside)
    return right[-1].text.endswith(":") and not any(token.gap for token in right[1:])


def _is_a_branch(line: Tokens) -> bool:
    pair = token_at(line, 0)
    if not pair.opens("(") or [token.text for token in line[1:3]] not in ([], [":"]):
        return False
    return token_at(pair.inside, 0).text in ("{", "∅") and token_at(pair.inside, 1).type == "COMMA"


def as_one_system(tokens: Tokens) -> Tokens:
    """With commas for its line breaks, and with the parentheses that a tree leaves out. Any other text stays."""
    if token_at(tokens, 0).text not in ("U", "T", "F", "[", "{") or len(lines := by_lines(tokens)) < 2:
        return tokens
    if not all(map(is_a_line_of_a_system, lines)):
        return tokens
    below: list[tuple[int, Tokens]] = []
    """The lines further down that still lack their parent, each with its indent. The nearest is last."""
    for line in reversed([line for line in lines if not _is_a_heading(line)]):
        indent, children = len(line[0].gap.rpartition("\n")[2]), []
        while line[-1].type == "COLON" and below and _is_a_branch(below[-1][1]) and below[-1][0] > indent:
            children.append(below.pop()[1])
        below.append((indent, _with_its_arguments(line, enclosed("(", joined(children))) if children else line))
    return joined(line for _, line in reversed(below))


def _with_its_arguments(line: Tokens, arguments: Token) -> Tokens:
    """In place of the colon after its functor."""
    arguments = arguments._replace(gap="")
    if _is_a_branch(line):
        return [line[0]._replace(inside=[*line[0].inside, arguments])]
    root = next(at for at, token in enumerate(line) if token.text == "=") + 1
    return [*line[:root], enclosed("(", spaced([*line[root:-1], arguments]))]
