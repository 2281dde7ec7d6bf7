"""What a statement's text asks for: a problem to be solved, or a command to be called."""

from __future__ import annotations

import re

from aur.base import limits
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.commands.registry import Call, named, nearest
from aur.commands.request import Posed, Request
from aur.explain.notes import listed
from aur.problems import Problem
from aur.syntax.names import JOINING_WORDS, Quoted, Scope, logic_key
from aur.syntax.operators import WORD, Bare, split
from aur.syntax.parser import Reading, parse
from aur.syntax.refusals import foreign, not_a_problem
from aur.syntax.script import Source
from aur.syntax.statements import problem_or_command, read
from aur.syntax.wrapping import unwrap
from aur.terms import Term, subterms

_PATH = r"""(\w+\s*\(\s*)['"‘“](.*)['"’”]\s*(?:,\s*\w+\s*)?\)"""


def understand(request: Request) -> Posed | Call:
    if opening := re.match(r"programa?(?=\.\s)", request.text):  # its clauses are Prolog, and are read later
        return Call(named(opening[0])[0], (), request, read(opening[0]), opening[0])
    try:
        reading = read(_with_plain_path(request.text), Scope(request.settings.variables))
        found = problem_or_command(reading, request.settings.algorithm)
    except InputError as error:
        return posed_or_called(without_parentheses(request, error))
    if isinstance(found, Problem):
        return Posed(found, request, reading, request.settings.algorithm, request.picks)
    return posed_or_called(call(found, request, reading))


def as_asked(source: Source, settings: Settings) -> Source:
    """With a program, `?- Goal` is `resolver(Goal)`, unless it names a command that the program does not."""
    name = re.split(r"\W", source.text[:40])[0]
    if not (source.is_query and settings.program) or (named(name) and not re.search(rf"\b{name}\b", settings.program)):
        return source
    opening = f"{named('solve')[0].name(settings.lang)}("
    return source._replace(
        text=opening + source.text + "\n" * ("%" in source.text) + ")", column=source.column - len(opening)
    )


def posed_or_called(found: Call) -> Posed | Call:
    return found.command.pose(found) if found.command.pose else found


def _with_plain_path(text: str) -> str:
    """A backslash in a file's name is no escape. A name whose backslashes are all doubled is read as Prolog does."""
    found = re.match(_PATH, text) if "\\" in text else None
    if not found or not any(command.takes_path for command in named(found[1].strip("( "))):
        return text
    if "\\" not in found[2].replace("\\\\", "").replace("\\'", ""):
        return text
    return text[: found.start(2)] + found[2].replace("\\", "\\\\") + text[found.end(2) :]


def call(term: Term, request: Request, reading: Reading) -> Call:
    """The command that a lone term gives."""
    candidates = [] if isinstance(term, Bare) or term.kind == "string" else named(term.name)
    args = tuple(part for argument in term.args for part in split(argument, WORD))
    for command in candidates:
        found = Call(command, args, request, reading, term.name)
        if command.arguments[0] <= len(args) <= command.arguments[1] and (not command.fits or command.fits(found)):
            return found
    if candidates:
        reading.tidy(*args)
        raise candidates[0].misuse(request.settings.lang)
    try:
        reading.tidy(term)
    except InputError as error:
        return without_parentheses(request, error)
    if not isinstance(term, Bare) and (near := nearest(term.name, strictly=bool(term.args))):
        raise InputError("unknown_command", name=term.name, nearest=near)
    return without_parentheses(request, not_a_problem(term))


def without_parentheses(request: Request, error: InputError) -> Call:
    """A text that did not read may be a command such as `ayuda practica`. If it is not, raise the best error."""
    source = unwrap(request.text)
    words = re.fullmatch(r"\s*(\w+)(?:\s+(?![\s=])|(\())(.*?)[\s.]*", source.text[:100_000], re.DOTALL)
    if not words or not (commands := named(words[1])) or _is_title(words[1], words[3]):
        raise foreign(source) or _prose(source.text, error)
    if words[2]:
        needs_quotes = commands[0].takes_path and error.key.startswith("unknown_")
        raise commands[0].misuse(request.settings.lang) if needs_quotes else foreign(source) or error
    inside = words[3]
    if commands[0].takes_path and not inside.startswith(("'", '"')):
        inside = "'" + inside.replace("\\", "\\\\").replace("'", "\\'") + "'"
    elif re.fullmatch(r"[\w.]+(?:\s+[\w.]+)+", inside) and JOINING_WORDS.isdisjoint(inside.split()[1:-1]):
        inside = ", ".join(inside.split())
    source.edit([(words.end(1), words.start(3), "("), (*words.span(3), inside), (words.end(3), len(source.text), ")")])
    reading = parse(source, Scope(request.settings.variables))
    if len(reading.terms) > 1 or not named(reading.terms[0].name):
        raise error
    return call(reading.terms[0], request, reading)


def _is_title(name: str, rest: str) -> bool:
    """`Ejercicio 1.6` and `ejercicios y problemas` start like commands."""
    first = rest.partition(" ")[0]
    is_phrase = (
        " " in rest and first in (*JOINING_WORDS, "de", "del", "of", "d", "sobre") and not set(rest) & set("(=,")
    )
    return (name[0].isupper() and first[:1].isdigit()) or (is_phrase and name.lower() != "variables") or "d'" in first


def _prose(text: str, error: InputError) -> InputError:
    """What starts with a word and has no `=` is likely a title."""
    text = text[:300]
    if "=" in text or ":-" in text or not re.match(r"[¿¡#*\s]*[^\W\d_]{3,}(?![\w(])(?! *\(.*,)", text):
        return error
    words = re.fullmatch(r"\s*(\w+)\s+([\w.]+)", text)
    if words and named(words[1]):
        return InputError("prose_or_command", command=f"{words[1].lower()}({words[2]}).")
    return InputError("prose")


def lower_case_names(text: str) -> str:
    """The x, y and z of a statement about terms, unless something else in it says that it is Prolog."""
    try:
        terms = read(text[: limits.HAND_TYPED]).terms
    except InputError:
        return ""
    commands = named(terms[0].name) if len(terms) == 1 else []
    if commands and (commands[0].group not in ("operations", "views", "tutor")) and commands[0].english != "refute":
        return ""
    leaves = [term for term in subterms(*terms) if not term.args and not isinstance(term.name, Quoted)]
    if any(re.fullmatch(r"[X-Z]\d*|_\w*|\?\w+", term.name) for term in leaves) or not any(t.args for t in terms):
        return ""
    return listed(
        sorted(term.name for term in leaves if term.name[:1] in "uvwxyz" and term.name and logic_key(term.name))
    )
