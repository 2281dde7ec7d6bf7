"""A program that is typed: where its clauses are in a statement, and the lines that are no clauses."""

from __future__ import annotations

from typing import Literal, NamedTuple

from aur.syntax import replies
from aur.syntax.calls import Phrase, phrase_in
from aur.syntax.lexer import lex_prolog
from aur.syntax.programs.splitting import clause_texts
from aur.syntax.scanning import scan
from aur.syntax.tokens import has, spelled, token_at, without_its_stop

Order = Literal["end", "help", "list", "undo"]
OPENINGS = ("programa", "program")
_CLOSINGS = ("fin_programa", "end_program")


class ProgramEnd(NamedTuple):
    """Places in a line."""

    start: int
    end: int
    after: int
    """After its full stop too."""


def program_end(line: str) -> ProgramEnd | None:
    """The `fin_programa` that starts a line or follows a clause."""
    tokens = list(scan(line)) if any(closing in line for closing in _CLOSINGS) else []
    for at, token in enumerate(tokens):
        before, after = token_at(tokens, at - 1), token_at(tokens, at + 1)
        if token.text in _CLOSINGS and before.type in ("", "STOP") and after.type in ("", "STOP", "COMMENT"):
            return ProgramEnd(token.start, token.end, after.end if after.type == "STOP" else len(line))
    return None


def program_opening(statement: str) -> str | None:
    """The word `programa` or `program`, if the statement is that word followed by a program's clauses."""
    word, stop, clauses = statement[:20].partition(".")
    return word if word in OPENINGS and stop and clauses[:1].isspace() else None


def names_a_program(statement: str) -> bool:
    """Whether it is `programa('familia.pl')`, and not `programa.` with the clauses after it."""
    return statement.partition("(")[0].strip() in OPENINGS and "(" in statement


def typed_program(statement: str) -> tuple[int, str] | None:
    """The clauses between `programa.` and `fin_programa`, after their offset."""
    word = program_opening(statement)
    closing = next((closing for closing in _CLOSINGS if statement.endswith(closing)), None)
    return (len(word) + 1, statement[len(word) + 1 : -len(closing)]) if word and closing else None


def order_in(line: str) -> Order | None:
    """What a line asks for, if it is meant for aur and not for the program."""
    if replies.means(line, "undo"):
        return "undo"
    if replies.means(line, "end_of_program"):
        return "end"
    if replies.means(line, "listing"):
        return "list"
    call = _call_in(line)
    is_about_programs = call and call.name.text in ("ayuda", "help") and spelled(call.arguments) in OPENINGS
    return "help" if replies.means(line, "help") or is_about_programs else None


def clause_to_remove(line: str) -> int | None:
    """The N of `borrar_clausula(N).`, or of the `borrar(N).` that a student tries first."""
    call = _call_in(line)
    number = spelled(call.arguments) if call and replies.means(call.name.text, "remove_clause") else ""
    return int(number) if number.isascii() and number.isdigit() and len(number) <= 6 else None


def goal_asked_in(line: str) -> str | None:
    """The text inside `resolver(...)`, if the line is that."""
    call = _call_in(line)
    is_a_query = call and call.name.text in ("resolver", "solve") and not has(call.arguments, "NECK")
    return spelled(call.arguments) if call and is_a_query else None


def _call_in(line: str) -> Phrase | None:
    phrase = phrase_in(without_its_stop(lex_prolog(line).tokens))
    return phrase if phrase and phrase.has_parentheses else None


def before_the_query(line: str) -> tuple[str, str]:
    """The clauses of a line, and the query that follows them, if any does."""
    start = next((clause.start for clause in clause_texts(line) if clause.text.startswith("?-")), len(line))
    return line[:start], line[start:]


def is_unfinished(text: str) -> bool:
    """Whether its last clause still lacks its full stop."""
    return not all(clause.has_ended for clause in clause_texts(text))
