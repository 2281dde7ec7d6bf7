"""A reply as the value that its question expects: strict about meaning, generous about form."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce
from itertools import takewhile
from typing import NamedTuple

from aur.base.errors import InputError
from aur.problems import Clause, Equation, Problem
from aur.substitutions import Substitution, compose
from aur.syntax import notation, replies
from aur.syntax.answers.working import Reply
from aur.syntax.formulas.clauses import a_clause_each, one_clause
from aur.syntax.notation import Pair
from aur.syntax.operators import SPACE, TAB, TOUCH, WORD, Bare, LeftSide, is_bare, labelled, split
from aur.syntax.parser import Reading
from aur.syntax.signs import GOAL_SIGNS
from aur.syntax.statements import find_problem, members
from aur.syntax.tokens import Tokens, split_at, token_at
from aur.terms import CONS, NIL, Term, Var, is_a, subterms, unchain

_TERM_LABELS = tuple("CDEFW")


class Written(NamedTuple):
    """Bindings as the student wrote them."""

    pairs: Sequence[Pair]
    other_notation: str | None = None
    """The notation they are in, if they make no substitution in the current one."""
    other_sign: bool = False
    """Whether they are written with a sign that every notation reads, instead of the current one's."""
    by_equals: bool = False
    """Whether they are written as equations."""
    as_prolog: bool = False
    """Whether they are equations with no braces, as Prolog prints them."""

    @property
    def substitution(self) -> Substitution:
        """The pairs that bind a variable to something else."""
        return Substitution(
            (target, value) for target, value in self.pairs if isinstance(target, Var) and target != value
        )


# Terms


def term(reply: Reply) -> Term:
    """One term. Its label may be spelled like a variable of the exercise."""
    whole = reply.reading.whole
    named = labelled(whole, "=", ":")
    if named and named[0].name in _TERM_LABELS:
        whole = named[1]
    return reply.reading._replace(loose=True).tidy(whole)[0]


def terms(reply: Reply) -> list[Term]:
    """With or without braces around them."""
    found = [part for each in reply.reading.terms for part in split(each, WORD, TAB, SPACE)]
    if len(found) == 1 and is_bare(found[0], "{}"):
        found = members(found[0])
    return list(reply.reading.tidy(*found))


def several(reply: Reply) -> list[Term]:
    """Two or more terms, which may also come as `(X, a)`, `[X, a]` or `X = a`."""
    found = terms(reply)
    if len(found) == 1 and is_a(found[0], CONS, 2) and unchain(CONS, found[0])[-1] == NIL:
        found = unchain(CONS, found[0])[:-1]
    elif len(found) == 1:
        found = unchain("=" if is_a(found[0], "=", 2) else ",", found[0])
    if len(found) < 2:
        raise InputError("tutor.expected_terms")
    return found


def everything(reply: Reply) -> list[Term]:
    """Whatever terms it has, however they are joined; none if it does not read."""
    try:
        return reply.reading.terms
    except InputError:
        return []


def last_side(reply: Reply) -> Reply:
    """Of `t{X/a} = s`, the s. It is the reply itself if it has no `=`."""
    if len(reply.reading.terms) > 1 or len(sides := split(reply.reading.terms[0], "=")) == 1:
        return reply
    return reply.with_terms(sides[-1:])


def after_instance(reply: Reply) -> Reply:
    """Of `t{X/a} = s`, the s. It is the reply itself if it does not start with an instance."""
    sides = split(reply.reading.terms[0], "=")
    if len(reply.reading.terms) == 1 and len(sides) > 1 and notation.as_instance(sides[0])[0]:
        return reply.with_terms(sides[-1:])
    return reply


def sides_as_written(reply: Reply) -> list[Tokens]:
    """What is on each side of each `=`."""
    return split_at(reply.tokens, ("COMMA", "EQUALS"))


def instantiated(reply: Reply) -> Term:
    """The t of `t{X/a} = s`, or of just `t`."""
    return notation.as_instance(split(reply.reading.terms[0], "=")[0])[1]


def members_or_sides(reply: Reply) -> list[Term]:
    """Terms in a list, in brackets of any kind, or on the sides of an equation."""
    if len(reply.reading.terms) == 1 and len(sides := split(reply.reading.terms[0], "=")) > 1:
        return list(reply.reading.tidy(*sides))
    found = terms(reply)
    return unchain(",", found[0]) if len(found) == 1 else found


def has_multiequations(reply: Reply) -> bool:
    return any(is_bare(part, "=") and is_bare(part.args[0], "{}") for part in subterms(*everything(reply)))


def left_side(reply: Reply) -> list[Term]:
    """The variables of a multiequation, with or without its counter and its right side."""
    side = split_at(reply.tokens, ["EQUALS"])[0]
    return terms(replace(reply, tokens=side[1:] if token_at(side, 0).opens("[") else side))


def equations(reply: Reply) -> list[Equation]:
    items = [item for member in terms(reply) for item in split(member, ";")]
    if not all(is_a(item, "=", 2) for item in items):
        raise InputError("tutor.expected_equations")
    return [(item.args[0], item.args[1]) for item in items]


def equated(reply: Reply) -> list[Sequence[Term]] | None:
    """The groups of terms that some equations or multiequations make equal; None if it is anything else."""
    found = [part for each in reply.reading.terms for part in split(each, ";", WORD, SPACE, TAB)]
    if len(found) == 1 and is_bare(found[0], "{}"):
        found = split(found[0].args[0], ",", ";", WORD)
    if not any(is_bare(item, "=") for item in found):
        return None
    if has_multiequations(reply):
        return list(multiequations(reply).groups)
    if not all(is_bare(item, "=") for item in found):
        return None
    return [reply.reading.tidy(*split(item, "=")) for item in found]


def multiequations(reply: Reply) -> Problem:
    """Multiequations, or plain equations that say the same."""
    problem = find_problem([*map(_without_braces, reply.reading.terms)], reply.reading, "multieq")
    if problem is None:
        raise InputError("tutor.expected_multiequations")
    return problem


def _without_braces(equation: Term) -> Term:
    """`{X, Y} = t`, whose right side lacks its parentheses, as `X = Y = t`."""
    if not is_bare(equation, "=") or not is_bare(left := equation.args[0], "{}") or isinstance(left, LeftSide):
        return equation
    names, right = split(left.args[0], ","), equation.args[1]
    if right.name in ("∅", "{}") or not all(isinstance(name, Var) for name in names):
        return equation
    return reduce(lambda rest, name: Bare("=", (name, rest)), names, right)


def goals(reply: Reply) -> list[Term]:
    """With or without `?-` before them."""
    has_its_sign = token_at(reply.tokens, 0).type in GOAL_SIGNS
    reading = replace(reply, tokens=reply.tokens[1:] if has_its_sign else reply.tokens).reading
    return unchain(",", *reading.tidy(reading.whole))


# Substitutions


def bindings(reply: Reply) -> Written:
    """One substitution, with or without braces."""
    found = [Written([])] if reply.means("identity") else factors(reply)
    if len(found) > 1:
        raise InputError("tutor.one_substitution")
    return found[0]


def substitution_or_no(reply: Reply, may_compose: bool = False) -> Written | None:
    """None says that there is none. With `may_compose`, `S1 S2` stands for its composition."""
    if reply.conclusion == "no" or replies.says(reply.tokens, "none"):
        return None
    if reply.conclusion == "yes":
        raise InputError("tutor.yes_but_which")
    reply = last_of_chain(reply)
    written = composed(factors(reply)) if may_compose else bindings(reply)
    return with_aliases_followed(written) if written.as_prolog else written


def last_of_chain(reply: Reply) -> Reply:
    """Of `S1 S2 = S`, the S."""
    sides = split(reply.reading.terms[0], "=")
    is_chain = len(reply.reading.terms) == 1 and all(
        notation.is_substitution(notation.factors(side)[0]) for side in sides
    )
    return reply.with_terms(sides[-1:]) if is_chain else reply


def factors(reply: Reply) -> list[Written]:
    """The substitutions of `S1 S2` or `S2 ∘ S1`, S1 first. Mostly there is one."""
    reading, current = reply.reading, reply.names.settings.notation
    whole = reading.whole
    parts = notation.factors(whole)
    if all(map(notation.is_substitution, parts)):
        return [_written(part, reading, current) for part in parts]
    if len(parts) > 1:  # bindings with only spaces between them
        whole = reading._replace(terms=parts).whole
    return [_written(whole, reading, current)]


def composed(parts: Sequence[Written]) -> Written:
    """One after another. If one is no substitution, it is that one."""
    if len(parts) == 1:
        return parts[0]
    for part in parts:
        if len(part.substitution) < len(part.pairs) or part.other_notation:
            return part
    return Written(list(reduce(compose, (part.substitution for part in parts)).items()))


def side_by_side(reply: Reply) -> list[Written]:
    """Substitutions in braces, each on its own."""
    parts = [part for each in reply.reading.terms for part in split(each, ";", WORD, SPACE, TOUCH)]
    return [_written(part, reply.reading, reply.names.settings.notation) for part in parts]


def _written(whole: Term, reading: Reading, current: str) -> Written:
    is_braced = not isinstance(whole, Bare) or whole.name == "{}"
    if not is_braced:
        whole = Bare("{}", [whole])
    if (chained := _chains(whole, reading)) is not None:
        return Written(chained, other_sign=current != "X=t", by_equals=True, as_prolog=not is_braced)
    try:
        pairs = notation.read_pairs(whole, current, reading)
    except InputError as error:
        if error.key != "other_notation":
            raise
        return Written([], notation.other_notation(whole, current))
    if not all(isinstance(target, Var) for target, _ in pairs):
        by_equals = any(is_bare(part, "=") for part in subterms(whole))
        return Written(pairs, notation.other_notation(whole, current), by_equals=by_equals)
    sign = notation.NOTATIONS[current].sign
    has_own_sign = any(part.name == sign and part.args for part in subterms(whole))
    return Written(pairs, other_sign=bool(pairs) and not has_own_sign)


def _chains(braces: Term, reading: Reading) -> list[Pair] | None:
    """Equations such as `X = a`, `X = Y = a` and `X = f(Y) = f(a)`; None if it has anything else."""
    if not is_bare(braces, "{}"):
        return None
    pairs: list[Pair] = []
    for item in split(braces.args[0], ",", ";", WORD):
        *before, last = split(item, "=")
        names = list(takewhile(lambda side: isinstance(side, Var), before))
        if not names or not all(side.args for side in before[len(names) :]):
            return None
        (value,) = reading.tidy(last)
        pairs += [(name, value) for name in names]
    return pairs


def with_aliases_followed(written: Written) -> Written:
    """Prolog prints `X = Y, Y = a` where both are a."""
    values = dict(written.pairs)

    def value_of(value: Term) -> Term:
        seen = set()
        while isinstance(value, Var) and value in values and value not in seen:
            seen.add(value)
            value = values[value]
        return value

    return written._replace(pairs=[(target, value_of(value)) for target, value in written.pairs])


def stray_sign(reply: Reply) -> str | None:
    """A sign of binding inside a bound term, as in `X/f(Y)/f(a)`, if the exercise's terms have none."""
    bound = [value for part in factors(reply) for _, value in part.pairs]
    signs = (part.name for part in subterms(*bound) if is_bare(part, "=", "/", "->", ":=", "<-"))
    return next((sign for sign in signs if not reply.names.has_functor(sign)), None)


def is_bindings(reply: Reply) -> bool:
    """Whether it looks like substitutions, in any notation, or like equations."""
    try:
        return bool(factors(reply))
    except InputError:
        return False


# Clauses


def clause(reply: Reply) -> Clause:
    """One clause, whose literals commas may also join. Of `C{X/a} = D`, it is D."""
    if reply.means("empty", "empty_clause"):
        return ()
    return one_clause(reply.names.formulas(_without_instance(reply), "clause"))


def _without_instance(reply: Reply) -> Tokens:
    return split_at(reply.tokens, ["EQUALS"])[-1] if reply.terms else reply.tokens


def clauses(reply: Reply, expected: int) -> list[Clause]:
    """Some clauses. `{p, q}` is one clause if just one is `expected`, and otherwise two. `p ∧ q` is neither."""
    return a_clause_each(reply.names.formulas(reply.tokens, "results" if expected > 1 else "result"))
