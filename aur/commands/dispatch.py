"""What a statement's text asks for: a problem to be solved, or a command to be called."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from aur.base import limits
from aur.base.errors import InputError
from aur.base.settings import Settings, plain
from aur.commands.registry import Call, named, nearest
from aur.commands.request import Posed, Request
from aur.explain.notes import listed
from aur.problems import Problem
from aur.syntax.formula_calls import TAKE_FORMULAS, formula_spans, opening
from aur.syntax.literals import quote
from aur.syntax.names import Proposition, Quoted, Scope, is_usual_in_logic, is_usual_in_prolog, mentions
from aur.syntax.notation import as_operation
from aur.syntax.operators import WORD, Bare, Dialect, split
from aur.syntax.parser import Reading, parse
from aur.syntax.refusals import foreign, looks_like_title, not_a_problem
from aur.syntax.rewriting import Rewritten
from aur.syntax.script import Source, program_opening
from aur.syntax.statements import first_word, problem_or_command, read
from aur.syntax.wrapping import unwrap
from aur.terms import Term, subterms

if TYPE_CHECKING:
    from aur.syntax.calls import Phrase


def understand(request: Request) -> Posed | Call:
    if word := program_opening(request.text):  # its clauses are Prolog, and are read later
        return Call(command=named(word)[0], args=(), request=request, reading=read(word), typed_name=word)
    if question := _about_a_term(request):
        return question
    try:
        reading = read(_with_plain_path(request.text), Scope(_convention(request)))
        found = problem_or_command(reading, request.settings.algorithm)
    except InputError as error:
        return posed_or_called(without_parentheses(request, error))
    if isinstance(found, Problem):
        return Posed(found, request, reading, algorithm=request.settings.algorithm, picks=request.picks)
    return posed_or_called(call(found, request, reading))


def _convention(request: Request) -> str:
    """A statement with a goal in it is read with the program's operators."""
    settings = request.settings
    if "op(" not in settings.program or not any(
        command.takes_goal for name in re.findall(r"(\w+)\(", request.text[:100]) for command in named(name)
    ):
        return settings.variables
    from aur.syntax.programs.reader import read_program  # for start-up

    return Dialect(settings.variables, read_program(settings.program).operators)


def _about_a_term(request: Request) -> Call | None:
    """`¿qué es la parte común?` is `ayuda('parte común')`."""
    if "=" in request.text or "," in request.text:
        return None
    from aur.syntax.asking import asked_about  # for start-up

    if (term := asked_about(request.text)) is None:
        return None
    reading = read(f"help({quote(term)})")
    return call(reading.terms[0], request, reading)


def as_asked(source: Source, settings: Settings) -> Source:
    """With a program, `?- Goal` is `resolver(Goal)`, unless it names a command that the program does not."""
    if not (source.is_query and settings.program):
        return source
    name = first_word(source.text)
    if named(name) and not mentions(settings.program, name):
        return source
    return as_query(source, settings)


def as_query(source: Source, settings: Settings) -> Source:
    return source._replace(is_query=False).inside_call(named("solve")[0].name(settings.lang))


def is_a_clause(statement: str, settings: Settings) -> bool:
    """Whether it is a fact, a rule or a directive of Prolog, and so no problem and no command."""
    try:
        understand(Request(statement, settings))
    except InputError as error:
        return error.key in ("fact", "rule") or statement.startswith(":-")
    return False


def inner(outer: Call) -> Posed | Call | None:
    """What a call's first argument asks, if it is itself a command, as in `practica(componer(S1, S2))`."""
    term = as_operation(outer.args[0]) or outer.args[0]
    if isinstance(term, Bare) or not term.args or not (commands := named(term.name)):
        return None
    reading = outer.alone(1)
    term = as_operation(reading.terms[0]) or reading.terms[0]
    args = tuple(part for argument in term.args for part in split(argument, WORD))
    if not commands[0].arguments[0] <= len(args) <= commands[0].arguments[1]:
        raise commands[0].misuse(outer.settings.lang)
    return posed_or_called(
        Call(command=commands[0], args=args, request=outer.request, reading=reading, typed_name=term.name)
    )


def posed_or_called(found: Call) -> Posed | Call:
    return found.command.pose(found) if found.command.pose else found


def _with_plain_path(text: str) -> str:
    if "\\" not in text:
        return text
    from aur.syntax.calls import with_plain_path  # for start-up

    return with_plain_path(text, takes_path=lambda name: any(command.takes_path for command in named(name)))


def call(term: Term, request: Request, reading: Reading) -> Call:
    """The command that a lone term gives."""
    candidates = [] if isinstance(term, Bare) or term.kind == "string" else named(term.name)
    args = tuple(part for argument in term.args for part in split(argument, WORD))
    for command in candidates:
        found = Call(command=command, args=args, request=request, reading=reading, typed_name=term.name)
        if command.arguments[0] <= len(args) <= command.arguments[1] and (not command.fits or command.fits(found)):
            return found
    if candidates:
        reading.tidy(*args)
        raise candidates[0].misuse(request.settings.lang)
    try:
        reading.tidy(term)
    except InputError as error:
        return without_parentheses(request, error)
    if not isinstance(term, Bare) and (near := nearest(term.name, request.settings.lang, strictly=bool(term.args))):
        raise InputError("unknown_command", name=term.name, nearest=near)
    return without_parentheses(request, not_a_problem(term))


def without_parentheses(request: Request, error: InputError) -> Call:
    """A text that did not read may be a command such as `ayuda practica`. If it is not, raise the best error."""
    from aur.syntax.calls import put_parentheses, read_phrase  # for start-up

    source = unwrap(request.text)
    phrase = read_phrase(source.text)
    if about_formulas := _about_formulas(request, source, phrase):
        return about_formulas
    if phrase and phrase.has_parenthesis and not named(phrase.name):
        _refuse_a_misspelled_command(phrase.name, source, request.settings.lang)
    if not phrase or not (commands := named(phrase.name)) or phrase.is_title:
        raise foreign(source) or _prose(source.text) or error
    command = commands[0]
    if phrase.has_parenthesis:
        if command.takes_path and error.key.startswith("unknown_"):  # the path needs quotes
            raise command.misuse(request.settings.lang)
        raise error if opening(source.code) else foreign(source) or error
    put_parentheses(source, phrase, command.takes_path)
    reading = parse(source, Scope(request.settings.variables))
    if len(reading.terms) > 1 or not named(reading.terms[0].name):
        raise error
    return call(reading.terms[0], request, reading)


def _refuse_a_misspelled_command(name: str, source: Rewritten, lang: str) -> None:
    """The formulas of `demostar(p ⊨ p)` are no terms, but the slip is in the name."""
    near = nearest(name, lang, strictly=True) if source.has(r"[∀∃⊨⊢↔]|\|[=-] |\bforall ") else None
    if near in TAKE_FORMULAS:
        raise InputError("unknown_command", name=name, nearest=near)


def _about_formulas(request: Request, source: Rewritten, phrase: Phrase | None) -> Call | None:
    """`demostrar p → p`, or a question in words such as `¿Es satisfacible {p, ¬q}?`."""
    from aur.syntax.questions import without_words  # for start-up

    name, start = (phrase.name, phrase.gap[1]) if phrase and plain(phrase.name) in TAKE_FORMULAS else ("", 0)
    if phrase and phrase.has_parenthesis:
        return None
    formulas = without_words(source.code, start)
    if not name or named(name)[0].english == "prove":  # `demuestra que ... es insatisfacible` asks to refute
        name = formulas.command or name
    if not name or not source.has(r"[({¬~∨∧→↔∀∃|&]|->"):
        return None
    source.edit([(0, formulas.start, f"{name}("), (formulas.end, len(source.text), ")")])
    reading = parse(source, Scope(request.settings.variables), [(len(name) + 1, len(source.text) - 1)])
    return call(reading.terms[0], request, reading)


def _prose(text: str) -> InputError | None:
    """The error for what is likely a title."""
    from aur.syntax.calls import name_and_argument  # for start-up

    start = text[:300]
    if not looks_like_title(start):
        return None
    if words := name_and_argument(start):
        name, argument = words
        if named(name):
            return InputError("prose_or_command", command=f"{name.lower()}({argument}).")
    return InputError("prose")


def names_to_confirm(text: str, settings: Settings) -> str:
    """Those that the student should be asked about, since nothing has said yet whether they are variables."""
    return "" if settings.confirmed or settings.variables != "prolog" else lower_case_names(text)


def lower_case_names(text: str) -> str:
    """The x, y and z of a statement about terms, unless something else in it says that it is Prolog."""
    try:
        reading = read(text[: limits.HAND_TYPED])
        spans = formula_spans(reading.source.code)
        terms = _in_formulas(reading.source.part(*spans[0])) if spans else reading.terms
    except InputError:
        return ""
    commands = named(terms[0].name) if len(terms) == 1 and not spans else []
    if commands and commands[0].group not in ("operations", "views", "tutor"):
        return ""
    leaves = (term for term in subterms(*terms) if not term.args and not isinstance(term.name, Quoted | Proposition))
    names = [term.name for term in leaves]
    if any(map(is_usual_in_prolog, names)) or not any(term.args for term in terms):
        return ""
    return listed(sorted(filter(is_usual_in_logic, names)))


def _in_formulas(source: Rewritten) -> list[Term]:
    """Their atoms, unless they read the same whichever free names are variables."""
    from aur.formulas import atoms  # for start-up
    from aur.syntax.formulas.reader import FormulaText  # for start-up

    as_prolog, as_logic = (FormulaText(source, Scope(each)).argument.formulas for each in ("prolog", "logic"))
    return [] if as_prolog == as_logic else atoms(*as_prolog)
