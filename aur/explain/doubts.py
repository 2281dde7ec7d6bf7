"""Statements that are valid as they stand, but may well not be what the student meant. The reading never changes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from aur.algorithms.unification.linear import unify_pairs
from aur.algorithms.unification.outcomes import Clash
from aur.base.errors import InputError
from aur.explain.notes import listed
from aur.explain.voice import Voice
from aur.problems import Problem, of_terms
from aur.syntax.multiequations import ALGORITHMS as MULTIEQUATIONS
from aur.syntax.multiequations import read_multiequations
from aur.syntax.names import JOINING_WORDS, Scope
from aur.syntax.notation import NOTATIONS, is_substitution
from aur.syntax.operators import Bare, is_bare, split
from aur.syntax.parser import Reading
from aur.syntax.printer import show
from aur.syntax.scanning import scan
from aur.syntax.statements import is_label, problem_text, read_problem
from aur.syntax.tokens import QUOTES, Passage, Token, Tokens, everything, flat, spelled, token_at, without
from aur.terms import Term, Var, is_a, occurs, subterms, unchain

_PUNCTUATION = (":-", "{}", ",", ":", "//")
"""Rules, sets, tuples, labels and comments of other languages all read as functors."""


class Doubt(NamedTuple):
    """Why the statement may mean something else and, if that is known, what: another text or other variables."""

    cause: str
    text: str = ""
    variables: str = ""
    is_slight: bool = False
    """Whether it is worth a note only if the other reading is known to have another answer."""


def together(shape: Doubt, names: Doubt) -> Doubt:
    """One doubt, where the other reading takes both another text and other variables."""
    cause = shape.cause
    if re.match(r"[a-z]+ [a-z]+ ", cause):  # it starts with words, and not with a term
        cause = cause[0].upper() + cause[1:]
    return shape._replace(cause=f"{names.cause} {cause}", variables=names.variables)


def about_text(source: Passage, voice: Voice) -> Iterator[Doubt]:
    """What any statement may have: a `$` that is no LaTeX, or a composition, whose order the texts disagree on."""
    if "$" in source.typed and _has_a_stray_dollar(list(scan(source.typed))):
        yield Doubt(voice.text("doubts.dollar"), re.sub(r"\$(\w+)", r"'$'(\1)", source.typed))
    tokens = list(flat(source.tokens))
    has_a_ring = any(before.type == "CLOSE" and sign.type == "COMPOSE" for before, sign in pairwise(tokens))
    if has_a_ring and voice.settings.composition != "θ°σ":
        yield Doubt(voice.text("doubts.ring"), _without(source, lambda token: token.type == "COMPOSE"))


def about_typing(problem: Problem, reading: Reading, previous: str, voice: Voice) -> Doubt | None:
    """The likeliest misreading of a problem that is a statement of its own. `previous` is the one before it."""
    terms, source, outcome = problem.terms, reading.source, unify_pairs(problem.as_equations())
    texts = {token.text for token in everything(source.tokens)}
    bullet = _dash_at_the_start(source.tokens)
    is_a_lone_dash = bullet == 1 and bool(source.tokens[1].gap)
    if bullet and (is_a_lone_dash or _at(outcome, ("-", "+"), terms[:1])):
        return _doubt(voice, "bullet", spelled(source.tokens[bullet:]), sign=spelled(source.tokens[:bullet]))
    if problem.shape == "pair" and (names := _named_terms(both := _groups(previous, voice) + problem.groups)):
        return _doubt(voice, "two_lines", of_terms((both[0][1], terms[1])), names=names)
    if problem.shape == "pair" and "=" not in texts and _are_pairs(terms):
        return _doubt(voice, "tuples", Problem("system", tuple(term.args for term in terms)))
    if voice.settings.algorithm not in MULTIEQUATIONS and (other := _as_multiequations(reading)):
        return _doubt(voice, "multiequation", other)
    if isinstance(outcome, Clash) and (unquoted := _without_quotes(source, len(terms))):
        return _doubt(voice, "quoted", unquoted)
    may_be_a_space = "~" in texts and "$" in source.typed
    if isinstance(outcome, Clash) and not may_be_a_space and (doubt := _about_clauses(problem, voice)):
        return doubt
    if doubt := about_shape(problem, voice):
        return doubt
    if sign := _at(outcome, _PUNCTUATION, subterms(*terms)):
        return _doubt(voice, "punctuation", _without_punctuation(sign, source), sign=sign)
    if "~" in texts and _at(outcome, ["¬"], subterms(*terms)):
        return _doubt(voice, "punctuation", _without_punctuation("~", source), sign="~")
    return None


def _about_clauses(problem: Problem, voice: Voice) -> Doubt | None:
    """Terms that do not unify, and look like clauses: they have ∨ or →, or literals of both signs."""
    members = [
        part for term in problem.terms for part in (unchain(",", term.args[0]) if is_a(term, "{}", 1) else [term])
    ]
    denied = [is_a(member, "¬", 1) for member in members]
    is_joined = any(is_bare(member, "∨", "∧") for member in members)
    is_arrow = any(is_bare(member, "->", "=>", ";", "|") for member in members)
    has_negation = any(is_a(term, "¬", 1) for term in subterms(*members))
    if problem.shape == "system" or not (is_joined or (has_negation and (is_arrow or not all(denied)))):
        return None
    command = voice.text("tasks.call_resolvent" if problem.shape == "pair" else "tasks.call_refute")
    clauses = ", ".join(show(term, voice.convention, 1200) for term in problem.terms)
    return Doubt(voice.text("formulas.clauses_as_terms", command=command), f"{command}({clauses})")


def about_shape(problem: Problem, voice: Voice) -> Doubt | None:
    """The likeliest misreading that the terms alone show, wherever the problem stands."""
    terms = problem.terms
    if problem.shape == "set" and (found := _odd_set(terms)):
        return _doubt(voice, *found, stray=listed(term.name for term in terms if not term.args))
    if names := _named_terms(problem.groups):
        return _doubt(voice, "named_terms", of_terms(tuple(terms[1::2])), names=names)
    if problem.shape != "pair":
        return None
    if terms[0].kind == "atom" and terms[1].args and _names_a_term(terms[0]):
        return _doubt(voice, "label", name=terms[0].name)
    if voice.settings.algorithm in MULTIEQUATIONS and (members := _loose_multiequation(*terms)):
        return _doubt(voice, "loose_multiequation", of_terms(members))
    if inside := _named_braces(*terms):
        return _doubt(voice, "braces", of_terms(tuple(inside)) if len(inside) > 1 else None)
    return None


def _doubt(voice: Voice, key: str, other: Problem | str | None = None, /, **values: str) -> Doubt:
    text = problem_text(other._replace(convention=voice.convention)) if isinstance(other, Problem) else other
    return Doubt(voice.text(f"doubts.{key}", **values), text or "")


def _loose_multiequation(left: Term, right: Term) -> tuple[Term, ...]:
    """The members of `{x, y} = {s, t}` or `x = (s, t)`."""
    names, terms = (unchain(",", side.args[0] if is_a(side, "{}", 1) else side) for side in (left, right))
    return (*names, *terms) if all(isinstance(name, Var) for name in names) and len(terms) > 1 else ()


def _are_pairs(terms: Sequence[Term]) -> bool:
    return all(len(unchain(",", term)) == 2 for term in terms)


def _at(outcome: object, signs: Sequence[str], among: Iterable[Term]) -> str | None:
    """The operator at which the terms clash, if it is one of these signs."""
    if not isinstance(outcome, Clash):
        return None
    sides = [side for side in outcome if side.args and side.name in signs]
    return sides[0].name if sides and any(term is sides[0] for term in among) else None


def _odd_set(terms: list[Term]) -> tuple[str, Problem | None] | None:
    if len(terms) == 1:
        return "substitution" if _binds(terms) else "singleton", None
    if _binds(terms):
        return "substitution", None
    if _are_pairs(terms):
        return "tuples", Problem("system", tuple(term.args for term in terms))
    others = tuple(
        term for term in terms if term.kind != "number" and not (term.kind == "atom" and _is_word(term.name))
    )
    if 1 < len(others) < len(terms) and any(term.args for term in others):
        return "stray_member", of_terms(others)
    return None


def _is_word(name: str) -> bool:
    return name in JOINING_WORDS or (len(name) > 1 and name.isalpha())


def _binds(terms: list[Term]) -> bool:
    """Whether they look like the bindings of a substitution."""
    signs = {notation.sign for notation in NOTATIONS.values()} - {","}
    return all(
        is_bare(t, *signs) and is_substitution(Bare("{}", [t])) and not all(s.args for s in t.args) for t in terms
    )


def _named_terms(groups: Sequence[Sequence[Term]]) -> str:
    """The names in `A = s, B = t`, if they do nothing but name the terms."""
    if len(groups) < 2 or any(len(group) != 2 or group[0].kind not in ("variable", "atom") for group in groups):
        return ""
    names, terms = [group[0] for group in groups], [group[1] for group in groups]
    if len(set(names)) < len(names) or not set(names).isdisjoint(subterms(*terms)):
        return ""
    alike = all(term.args and term.name == terms[0].name for term in terms)
    labels = all(map(is_label, names)) and (alike or sum(bool(term.args) for term in terms) > 1 or _are_numbered(names))
    unusual = alike and not any(name.name[0] in "xyzXYZ_?" for name in names)
    return listed(name.name for name in names) if labels or unusual else ""


def _are_numbered(names: Sequence[Term]) -> bool:
    return all(map(_is_indexed_label, names))


def _names_a_term(constant: Term) -> bool:
    return _is_indexed_label(constant) or constant.name in ("s", "t", "E", "F")


def _is_indexed_label(name: Term) -> bool:
    return is_label(name) and not name.name.isalpha()


def _groups(statement: str, voice: Voice) -> tuple[tuple[Term, ...], ...]:
    """The sides of a statement, if it is a pair that starts with a name."""
    try:
        problem = read_problem(statement, Scope(voice.convention)) if _starts_with_a_name(statement) else None
    except InputError:
        return ()
    return problem.groups if problem and problem.shape == "pair" else ()


def _as_multiequations(reading: Reading) -> Problem | None:
    try:
        return read_multiequations(reading.terms, "multieq")
    except InputError:
        return None


def _named_braces(name: Term, braces: Term) -> list[Term]:
    """The members of `{M} = {s, t}` or `W = {s; t}`, where the left side may only name the set."""
    if not is_bare(braces, "{}") or (isinstance(name, Var) and occurs(name, braces)):
        return []
    inside = braces.args[0]
    if is_a(name, "{}", 1) and not name.args[0].args:
        return members if len(members := split(inside, ",")) > 1 and any(term.args for term in members) else []
    return split(inside, ";", "|", "=") if not name.args and is_bare(inside, ";", "|", "=", "/") else []


def _starts_with_a_name(statement: str) -> bool:
    """And has its `=` before any bracket or comma."""
    name, sign, _ = statement[:31].partition("=")
    return bool(name and sign) and set(name).isdisjoint("(),")


def _has_a_stray_dollar(tokens: Tokens) -> bool:
    """One that has no partner, or that would close a formula but starts a name, as in `f($a, $b)`."""
    dollars = [at for at, token in enumerate(tokens) if token.text == "$"]
    single = [at for at in dollars if "$" not in (token_at(tokens, at - 1).text, token_at(tokens, at + 1).text)]

    def starts_a_name(at: int) -> bool:
        before, after = token_at(tokens, at - 1), token_at(tokens, at + 1)
        return (bool(tokens[at].gap) or before.text in "(,[=") and after.type in ("NAME", "NUMBER") and not after.gap

    return len(dollars) % 2 == 1 or any(map(starts_a_name, single[1::2]))


def _dash_at_the_start(tokens: Tokens) -> int:
    """How many tokens the `-`, `+` or `2-` at the start takes."""
    first, second, third = (token_at(tokens, at) for at in range(3))
    if first.text in ("-", "+"):
        return 1
    return 2 if first.type in ("NAME", "NUMBER") and len(first.text) <= 2 and second.text == "-" and third.gap else 0


def _without_quotes(source: Passage, count: int) -> str:
    """The text with its quotes taken off, if they hold what looks like code: `"p(X)" = "p(a)"`."""
    tokens = list(flat(source.tokens))
    quoted = [token for token in tokens if token.type in QUOTES]
    if not any(re.search(r"\w\(.*\)", each.text) or (each.type == "CODES" and len(quoted) == count) for each in quoted):
        return ""
    return spelled([token._replace(text=f" {token.text[1:-1]} ") if token in quoted else token for token in tokens])


def _without_punctuation(sign: str, source: Passage) -> str:
    """The text without the labels, the comment or the LaTeX spaces that the sign may be; "" if it is none of those."""
    tokens = list(flat(source.tokens))
    dropped = {token.start for token in tokens if token.text == sign == "~"}
    for at, token in enumerate(tokens):
        if token.text == sign == ":" and token_at(tokens, at - 2).text in ("", "=", ","):
            dropped |= {tokens[at - 1].start, token.start}
        elif token.text == sign == "//":
            dropped |= {each.start for each in tokens[at:]}
            break
    return _without(source, lambda token: token.start in dropped) if dropped else ""


def _without(source: Passage, is_dropped: Callable[[Token], bool]) -> str:
    return spelled(without(flat(source.tokens), is_dropped))
