"""The commands. Importing a module here registers its commands."""

from __future__ import annotations

import re

from aur.commands import operations, session, settings, textbook, tutor
from aur.commands.registry import Call, named, nearest
from aur.errors import InputError
from aur.interpreter import Request
from aur.syntax.operators import Bare
from aur.syntax.statements import not_a_problem
from aur.terms import Term

__all__ = ["better_error", "call", "operations", "session", "settings", "textbook", "tutor"]


def call(term: Term, request: Request) -> Call:
    """The command that a lone term gives."""
    candidates = [] if isinstance(term, Bare) or term.kind == "string" else named(term.name)
    for command in candidates:
        found = Call(command, term.args, request)
        if command.arguments[0] <= len(term.args) <= command.arguments[1] and (not command.fits or command.fits(found)):
            return found
    if candidates:
        raise Call(candidates[0], term.args, request).misuse()
    if near := nearest(term.name):
        raise InputError("unknown_command", name=term.name, nearest=near)
    raise better_error(not_a_problem(term), request)


def better_error(error: InputError, request: Request) -> InputError:
    """What starts with a word and has no `=` is likely a title, or a command written without its parentheses."""
    text = request.text[:300]
    command = named(text.partition("(")[0])
    if command and command[0].english in ("load", "export") and error.key in ("unknown_sign", "unknown_operator"):
        return Call(command[0], (), request).misuse()  # the file's name needs quotes
    if "=" in text or not re.match(r"[¿¡#*\s]*[^\W\d_]{3,}(?![\w(])(?! *\(.*,)", text):
        return error
    words = re.fullmatch(r"(\w+)\s+([\w.]+)", text)
    if words and named(words[1]):
        return InputError("prose_or_command", command=f"{words[1].lower()}({words[2]}).")
    return InputError("prose")
