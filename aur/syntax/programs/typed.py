"""A program that is typed: where its clauses are in a statement, and the lines that are no clauses."""

from __future__ import annotations

import re
from typing import Literal

from aur.syntax import replies
from aur.syntax.programs.splitting import clause_texts

Order = Literal["end", "help", "list", "undo"]


def names_a_program(statement: str) -> bool:
    """Whether it is `programa('familia.pl')`, and not `programa.` with the clauses after it."""
    return re.match(r"programa?\s*\(", statement) is not None


def typed_program(statement: str) -> tuple[int, str] | None:
    """The clauses between `programa.` and `fin_programa`, after their offset."""
    found = re.fullmatch(r"(?s)programa?\.(?P<clauses>.*)(?:fin_programa|end_program)", statement)
    return (found.start("clauses"), found["clauses"]) if found else None


def order_in(line: str) -> Order | None:
    """What a line asks for, if it is meant for aur and not for the program."""
    if replies.means(line, "undo"):
        return "undo"
    if replies.means(line, "end_of_program"):
        return "end"
    if replies.means(line, "listing"):
        return "list"
    is_about_programs = re.fullmatch(r"\s*(?:ayuda|help)\(programa?\)\.?\s*", line)
    return "help" if replies.means(line, "help") or is_about_programs else None


def clause_to_remove(line: str) -> int | None:
    """The N of `borrar_clausula(N).`, or of the `borrar(N).` that a student tries first."""
    found = re.fullmatch(r"\s*([^\W\d]+)\(\s*([0-9]{1,6})\s*\)\.?\s*", line)
    return int(found[2]) if found and replies.means(found[1], "remove_clause") else None


def goal_asked_in(line: str) -> str | None:
    """The text inside `resolver(...)`, if the line is that and no rule."""
    found = re.fullmatch(r"\s*(?:resolver|solve)\((.*)\)\.?\s*", line)
    return found[1] if found and ":-" not in line else None


def before_the_query(line: str) -> tuple[str, str]:
    """The clauses of a line, and the query that follows them, if any does."""
    start = next((clause.start for clause in clause_texts(line) if clause.text.startswith("?-")), len(line))
    return line[:start], line[start:]


def is_unfinished(text: str) -> bool:
    """Whether its last clause still lacks its full stop."""
    return not all(clause.has_ended for clause in clause_texts(text))
