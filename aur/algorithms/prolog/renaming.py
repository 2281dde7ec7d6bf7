"""The names that a clause's variables take each time that it is used."""

from __future__ import annotations

import re

from aur.substitutions import Substitution, apply
from aur.syntax.programs.rules import Rule
from aur.terms import Var, variables


def is_anonymous(variable: Var) -> bool:
    return re.fullmatch("_[0-9]+", variable.name) is not None


def was_anonymous(variable: Var) -> bool:
    """Whether it is a clause's `_`, renamed."""
    return re.fullmatch(r"_[A-Z]_*\d+", variable.name) is not None


def renamed(rule: Rule, depth: int, taken: set[str]) -> Rule:
    """X becomes X3 at depth 3, and the anonymous variables _A3, _B3..."""
    renaming = []
    for variable in variables(rule.head, rule.body):
        stem = variable.name
        if is_anonymous(variable):
            stem = "_" + chr(ord("A") + (int(stem[1:8]) - 1) % 26)
        if stem[-1].isdigit() or stem[-1] == "'":
            stem += "_"
        while f"{stem}{depth}" in taken:
            stem += "_"
        taken.add(name := f"{stem}{depth}")
        renaming.append((variable, Var(name)))
    return Rule(rule.number, *apply(Substitution(renaming), [rule.head, rule.body]))
