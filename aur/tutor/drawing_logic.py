"""Sets of clauses to refute, and goals for a small program."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random

from aur.algorithms.resolution.refutation import refute
from aur.problems import Clause
from aur.terms import Const, Struct, Term, Var, make_list

PROGRAM = """\
en(X, [X|_]).
en(X, [_|T]) :- en(X, T).
une([], L, L).
une([H|T], L, [H|R]) :- une(T, L, R).
quita(X, [X|T], T).
quita(X, [H|T], [H|R]) :- quita(X, T, R).
comun(X, L, M) :- en(X, L), en(X, M).
primero(X, L, M) :- en(X, L), en(X, M), !.
solo(X, L, M) :- en(X, L), \\+ en(X, M).
"""
_GOALS = (
    ("en(X, {two})", "en({item}, {three})", "une({two}, {two}, X)"),
    ("une(X, Y, {two})", "quita(X, {three}, Y)", "quita({item}, {three}, X)", "une(X, {two}, {three})"),
    ("comun(X, {two}, {two})", "primero(X, {three}, {two})", "solo(X, {two}, {two})"),
)
_PREDICATES = (("p", 1), ("q", 2), ("r", 1), ("s", 2), ("t", 1))


def goal(level: int, random: Random) -> str:
    letters, text = random.sample("abcdef", 4), random.choice(_GOALS[level])
    while "{" in text:
        name = text[text.index("{") + 1 : text.index("}")]
        items = [Const(letter) for letter in random.choices(letters, k={"item": 1, "two": 2, "three": 3}[name])]
        text = text.replace(f"{{{name}}}", str(items[0] if name == "item" else make_list(items)), 1)
    return text


def clause_set(level: int, names: Sequence[Var], convention: str, random: Random) -> list[Clause]:
    """A ground refutation is grown backwards from the empty clause, and its leaves are then made more general.

    Every clause is needed by the proof that aur finds. At the hard level, that proof has a factor.
    """
    while True:
        ground: list[list[Term]] = [[]]
        for name, arity in random.sample(_PREDICATES, level + 2 - (level == 2)):
            atom = Struct(name, [_ground_term(random) for _ in range(arity)])
            parent = ground.pop(random.randrange(len(ground)))
            cut = random.randint(0, len(parent))
            ground += [[*parent[:cut], atom], [Struct("¬", [atom]), *parent[cut:]]]
        if level == 2:
            doubled = [_ground_term(random)]
            ground += [[Struct("m", doubled)] * 2]
            ground[random.randrange(len(ground) - 1)] += [Struct("¬", [Struct("m", doubled)])] * 2
        clauses = [_general(clause, names, random) for clause in random.sample(ground, len(ground))]
        proof = refute(clauses, convention).proof
        rules = [line.rule for line in proof]
        is_telling = sum(bool(line.mgu) for line in proof) >= 2 and ("factor" in rules) == (level == 2)
        if is_telling and rules.count("input") == len(clauses) and len(proof) <= 2 * len(clauses) + 1:
            return clauses


def _ground_term(random: Random) -> Term:
    constant = Const(random.choice("abc"))
    return Struct(random.choice("fh"), [constant]) if random.random() < 0.4 else constant


def _general(clause: Sequence[Term], names: Sequence[Var], random: Random) -> Clause:
    """Some subterms become variables; equal ones, mostly the same variable."""
    meanings: list[Term] = []

    def argument(term: Term) -> Term:
        if term in meanings and random.random() < 0.8:
            return names[meanings.index(term)]
        if random.random() < 0.45 and len(meanings) < len(names):
            meanings.append(term)
            return names[len(meanings) - 1]
        return Struct(term.name, map(argument, term.args)) if term.args else term

    def literal(term: Term) -> Term:
        return Struct(term.name, map(literal if term.name == "¬" else argument, term.args))

    return tuple(dict.fromkeys(map(literal, clause)))
