"""Substitutions and answers as the courses write them: `X/t`, `t/X`, `X=t`, `X->t` or `(t,X)`."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from aur.base import limits
from aur.base.errors import InputError
from aur.base.settings import plain
from aur.substitutions import Substitution
from aur.syntax.marks import shorten
from aur.syntax.names import logic_key
from aur.syntax.operators import SPACE, TAB, TOUCH, WORD, Bare, combine, is_bare, is_infix, labelled, split, written
from aur.syntax.parser import Reading
from aur.syntax.printer import ARGUMENT, SIDE, SIGN_CHARACTERS, show
from aur.terms import CONS, NIL, Struct, Term, Var, is_a, unchain

Pair = tuple[Term, Term]
"""What a binding replaces and what it puts there. In a student's answer the first may not be a variable."""


class Notation(NamedTuple):
    sign: str
    variable_first: bool
    priority: int
    """The highest priority that the term may have without parentheses."""
    between: str
    before: str = ""
    after: str = ""


NOTATIONS = {
    "X/t": Notation("/", variable_first=True, priority=199, between="/"),
    "t/X": Notation("/", variable_first=False, priority=199, between="/"),
    "X=t": Notation("=", variable_first=True, priority=SIDE, between=" = "),
    "X->t": Notation("->", variable_first=True, priority=SIDE, between=" -> "),
    "(t,X)": Notation(",", variable_first=False, priority=ARGUMENT - 1, before="(", between=", ", after=")"),
}
_EMPTY = ("{}", "[]", "∅", "ε")
_VARIABLE_FIRST = ("=", "->", "-->", ":=", "<-")
"""These are read under every notation."""
_COMPOSE, _APPLY = ("componer", "compose"), ("aplicar", "apply")


def read_substitutions(term: Term, notation: str, reading: Reading) -> list[Substitution]:
    """The substitutions that a term composes, in the order in which they act. Mostly there is one."""
    if len(parts := factors(term)) > limits.ITEMS:
        raise InputError("many_substitutions", most=limits.ITEMS)
    return [_substitution(part, notation, reading) for part in parts]


def factors(term: Term) -> list[Term]:
    """The parts of `componer(S1, S2)`, `S1 S2` or `S2 ∘ S1`, S1 first. Of too many, only the first ones."""
    return [_unlabelled(factor) for factor in _labelled_factors(term)]


def names_of(term: Term) -> list[str]:
    """What each of the `factors` is called, as in `θ = {X/a}`; "" if it has no name."""
    return [
        "" if _unlabelled(factor) is factor else written(factor.args[0])[0].name for factor in _labelled_factors(term)
    ]


def _labelled_factors(term: Term) -> list[Term]:
    found, pending = list[Term](), [term]
    while pending and len(found) <= limits.ITEMS:
        term = _unlabelled(whole := pending.pop())
        if term.args and plain(term.name) in _COMPOSE:
            pending += [part for argument in reversed(term.args) for part in reversed(split(argument, WORD))]
        elif is_bare(term, SPACE, TOUCH):
            pending += reversed(split(term, SPACE, TOUCH))
        elif is_a(term, "∘", 2):
            pending += [part for side in term.args for part in split(side, "∘")]
        else:
            found.append(whole)
    return found


def as_operation(term: Term) -> Term | None:
    """`t{X/a}` as `aplicar({X/a}, t)`, and substitutions side by side as their `componer`."""
    if not is_bare(term := _unlabelled(term), SPACE, TOUCH, "∘"):
        return None
    first, rest = term.args
    if not all(map(is_substitution, factors(rest))):
        return None
    if all(map(is_substitution, factors(first))):
        return Struct(_COMPOSE[0], [term])
    is_pair = is_bare(term, SPACE) and is_a(rest, CONS, 2) and (isinstance(first, Var) or is_a(first, CONS, 2))
    return None if is_pair or term.name == "∘" else Struct(_APPLY[0], [rest, first])


def as_instance(term: Term) -> tuple[list[Term], Term]:
    """The substitutions that `t{X/a}` or `aplicar({X/a}, t)` applies, in order, and the t. A plain term has none."""
    applied: list[Term] = []
    while (operation := as_operation(term) or term).name in _APPLY and len(operation.args) == 2:
        if not all(map(is_substitution, factors(operation.args[0]))):
            break
        if len(applied) == limits.ITEMS:
            raise InputError("many_substitutions", most=limits.ITEMS)
        applied.append(operation.args[0])
        term = operation.args[1]
    return applied[::-1], term


def is_substitution(term: Term) -> bool:
    """Whether it is bindings in brackets, in any notation."""
    term = _unlabelled(term)
    if not is_a(term, "{}", 1) and not is_a(term, CONS, 2):
        return not term.args and term.name in ("{}", "ε")
    return any(_pairs(term, notation) for notation in NOTATIONS.values())


def _substitution(term: Term, notation: str, reading: Reading) -> Substitution:
    bound: dict[Var, Term] = {}
    for target, value in read_pairs(term, notation, reading):
        if not isinstance(target, Var):
            other = other_notation(term, notation)
            if other:
                raise InputError("other_notation", current=notation, other=other)
            raise not_a_variable("binds_non_variable", value if target.args and logic_key(value.name) else target)
        if target in bound:
            raise InputError("binds_twice", variable=target)
        bound[target] = value
    return Substitution(bound.items())


def not_a_variable(key: str, term: Term) -> InputError:
    """The error with this key, unless the term is a variable in the other convention."""
    is_logic_name = term.kind == "atom" and logic_key(term.name)
    return InputError("logic_constant" if is_logic_name else key, term=shorten(term, 80))


def read_pairs(term: Term, notation: str, reading: Reading) -> list[Pair]:
    """The bindings as written, whether or not they make a substitution."""
    pairs = _pairs(term, NOTATIONS[notation])
    if pairs is not None:
        reading.tidy(*[side for pair in pairs for side in pair])
        return pairs
    if other := other_notation(term, notation):
        raise InputError("other_notation", current=notation, other=other)
    raise InputError("not_substitution", example=binding_text("X", "a", notation))


def other_notation(term: Term, notation: str) -> str | None:
    """Another notation in which the term binds only variables."""
    for name, other in NOTATIONS.items():
        pairs = _pairs(term, other)
        if name != notation and pairs and all(isinstance(target, Var) for target, _ in pairs):
            return name
    return None


def _unlabelled(term: Term) -> Term:
    """Without the name in `σ = {X/a}`. `X = [a]` is a binding."""
    in_parentheses = is_a(term, "=", 2) and is_bare(term.args[1], "{}")
    named = labelled(Bare("=", term.args) if in_parentheses else term, "=", ":", ":=")
    if named is None:
        return term
    if _names_loose_bindings(term, *named):
        return Bare("{}", [named[1]])
    first = written(named[1])[0]
    is_list = isinstance(first, Term) and is_a(first, CONS, 2) and is_substitution(first)
    return named[1] if is_list or first.name in ("{}", "ε") or is_bare(named[1], SPACE, TOUCH, "∘") else term


def _names_loose_bindings(whole: Term, name: Term, rest: Term) -> bool:
    """As in `θ : y ↦ t` and `σ = y/t`. In `X = a/b` the name is a variable."""
    is_a_name = not name.name.isascii() or labelled(whole, ":") is not None
    return is_a_name and any(is_infix(item, "->", "/") for item in written(rest))


def _pairs(term: Term, notation: Notation) -> list[Pair] | None:
    term = _unlabelled(term)
    if not term.args and term.name in _EMPTY:
        return []
    if is_a(term, "{}", 1):
        items = split(term.args[0], ",", WORD)
    elif is_a(term, CONS, 2):
        *items, tail = unchain(CONS, term)
        if tail != NIL:
            return None
    elif is_bare(term, ","):
        items = split(term, ",")
    elif is_a(term, ",", 2) and (notation.sign != "," or is_a(term.args[0], ",", 2)):
        items = [term.args[0], *split(term.args[1], ",")]
    else:
        items = [term]
    for between in ((";", SPACE, TAB), (";",), ()):  # {X/a Y/b} and {X/a; Y/b}, or else {X/a;b}
        parts = [part for item in items for part in split(item, *between)]
        pairs = [_pair(part, notation) for part in parts]
        if None not in pairs:
            return [pair for pair in pairs if pair]
    return None


def _pair(item: Term, notation: Notation) -> Pair | None:
    """Cut a binding at the sign next to its variable, so that `X/a+b` binds X to `a+b`."""
    row = written(item)
    own = [i for i, part in enumerate(row) if is_infix(part, notation.sign)]
    common = [i for i, part in enumerate(row) if is_infix(part, *_VARIABLE_FIRST)]
    if common and (not own or (common[0] == 1 and isinstance(row[0], Var))):
        return combine(row[: common[0]]), combine(row[common[0] + 1 :])
    if own:
        cut = own[0 if notation.variable_first else -1]
        left, right = combine(row[:cut]), combine(row[cut + 1 :])
    elif is_a(item, notation.sign, 2):
        left, right = item.args
    else:
        return (item.args[0], item.args[1]) if len(item.args) == 2 and item.name in _VARIABLE_FIRST else None
    return (left, right) if notation.variable_first else (right, left)


def binding_text(variable: str, value: str, notation: str) -> str:
    form = NOTATIONS[notation]
    left, right = (variable, value) if form.variable_first else (value, variable)
    return form.before + left + form.between + right + form.after


def value_text(value: Term, notation: str, convention: str) -> str:
    """A binding's term, in parentheses where it could run into the binding's sign."""
    text = show(value, convention, NOTATIONS[notation].priority)
    ends = text[0] + text[-1] if value.kind != "variable" else ""
    risky = not SIGN_CHARACTERS.isdisjoint(ends) and NOTATIONS[notation].sign == "/"
    return f"({text})" if risky else text


def bindings_text(pairs: Iterable[Pair], notation: str = "X/t", convention: str = "prolog") -> str:
    texts = (
        binding_text(value_text(v, notation, convention), value_text(t, notation, convention), notation)
        for v, t in pairs
    )
    return "{" + ", ".join(texts) + "}"


def readable_substitution(sigma: Substitution) -> str:
    """The substitution, whole unless it is too large to write."""
    large = sum(term.width for term in sigma.values()) > limits.STATEMENT_BYTES * 2
    return bindings_text((variable, shorten(term, 80) if large else term) for variable, term in sigma.items())
