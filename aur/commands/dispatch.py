"""What a statement's text asks for: a problem to be solved, or a command to be called.

The command is found from the tokens. It says how its arguments are read, and they are then parsed once.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from aur.base import limits
from aur.base.errors import InputError
from aur.base.settings import Settings
from aur.commands.registry import Call, Command, named, nearest
from aur.commands.request import Posed, Request
from aur.problems import Problem
from aur.syntax.asking import asked_about
from aur.syntax.brackets import unpaired
from aur.syntax.calls import Phrase, argument_places, phrase_in, with_its_commas, with_its_path
from aur.syntax.conclusions import consequence_end, has_a_conclusion
from aur.syntax.lexer import one_by_one
from aur.syntax.literals import quote
from aur.syntax.names import Scope, mentions
from aur.syntax.notation import as_operation
from aur.syntax.operators import WORD, Bare, split
from aur.syntax.parser import Reading, parse
from aur.syntax.programs.typed import program_opening
from aur.syntax.questions import without_its_order, without_its_verb, without_words
from aur.syntax.refusals import foreign, has_signs_of_formulas, looks_like_title, not_a_problem
from aur.syntax.scanning import scan
from aur.syntax.signs import BINARY_CONNECTIVES, CONSEQUENCES, GOAL_SIGNS, QUANTIFIERS, RULE_SIGNS
from aur.syntax.sources import Source
from aur.syntax.statements import first_word, problem_or_command, read_terms, statement_in
from aur.syntax.tokens import NOWHERE, Passage, Token, Tokens, everything, has, split_at, token_at
from aur.terms import Const, Term

_UNREAD = Const("…")
"""In `Call.args`, it stands for an argument that is no term: some formulas, a goal, an exercise or its answer."""


def understand(request: Request) -> Posed | Call:
    if word := program_opening(request.text):  # its clauses are Prolog, and are read later
        return _call(_phrase(word, ()), Passage(request.text, ()), request)
    statement = statement_in(request.text)
    phrase = command_in(statement)
    try:
        found = _call(phrase, statement, request) if phrase else _problem(statement, request)
    except InputError as error:
        raise _likelier_error(error, phrase, statement, request.settings.lang) from None
    return found if isinstance(found, Posed) else posed_or_called(found)


def posed_or_called(found: Call) -> Posed | Call:
    return found.command.pose(found) if found.command.pose else found


# Finding the command


def command_in(statement: Passage) -> Phrase | None:
    """The one that a statement names, or that its signs or its words ask for. None for a problem."""
    tokens = without_its_order(statement.tokens)
    if (term := asked_about(statement)) is not None:  # `¿qué es la parte común?` is `ayuda('parte común')`
        return _phrase("help", [NOWHERE._replace(type="QUOTED", text=quote(term))])
    phrase = phrase_in(tokens) if len(without_its_verb(tokens)) == len(tokens) else None
    commands = named(phrase.name.text) if phrase else []
    if phrase and commands and (phrase.has_parentheses or commands[0].takes != "formulas"):
        return phrase
    if phrase and commands:
        asked, formulas = without_words(phrase.arguments)
        name = asked if asked and commands[0].english == "prove" else phrase.name.text  # `... es insatisfacible`
        return _phrase(name, formulas) if _looks_like_formulas(formulas) else phrase
    if has_a_conclusion(tokens):
        return _phrase("demostrar", without_words(tokens).tokens)
    if any(token.is_word and token.gap for token in tokens[1:]) or token_at(tokens, 1).type == "NAME":
        asked, formulas = without_words(tokens)
        return _phrase(asked, formulas) if asked and _looks_like_formulas(formulas) else None
    return None


def _phrase(name: str, arguments: Tokens) -> Phrase:
    """For a command that was not typed by its name."""
    return Phrase(Token("NAME", name, 0, 0), arguments, has_parentheses=True)


def _looks_like_formulas(tokens: Tokens) -> bool:
    return has(tokens, "GROUP", "NOT", "BAR", *BINARY_CONNECTIVES, *QUANTIFIERS, *CONSEQUENCES)


def _exercise_in(arguments: Tokens, command: Command) -> Phrase | None:
    """That of `practica(componer(S1, S2))`, `revisar(P ⊨ C)` or `revisar(?- Goal)`. None for a plain problem."""
    first, *others = split_at(arguments, ["COMMA"])
    phrase = phrase_in(first)
    commands = named(phrase.name.text) if phrase and phrase.has_parentheses and phrase.arguments else []
    if command.takes == "exercise and answer":
        is_a_pair = len(others) > 1 and bool(first) and token_at(others[0], 0).text == first[0].text
        is_an_exercise = any(each.group in ("operations", "logic", "textbook") or each.pose for each in commands)
        return phrase if is_an_exercise and not is_a_pair else None
    if commands and not others:
        return phrase
    if len(arguments) > 1 and arguments[0].type in GOAL_SIGNS:
        return _phrase("resolver", arguments[1:])
    return _phrase("demostrar", without_words(arguments).tokens) if has_a_conclusion(arguments) else None


# Reading its arguments


def _call(phrase: Phrase, statement: Passage, request: Request) -> Call:
    candidates = named(phrase.name.text)
    command = candidates[0]
    if token_at(phrase.arguments, 0).type == "OPEN" and phrase.has_parentheses:
        raise (unpaired(phrase.arguments) or command.misuse(request.settings.lang)).locate(statement.typed)
    arguments = one_by_one(statement.typed, phrase.arguments)
    if command.takes == "path" and arguments:
        arguments = with_its_path(phrase, statement.typed)
    elif not phrase.has_parentheses and command.takes != "formulas":
        arguments = with_its_commas(arguments)
    exercise = _exercise_in(arguments, command) if command.takes.startswith("exercise") and arguments else None
    if exercise and command.takes == "exercise":
        arguments = exercise.tokens  # with its name, even if that was not typed
    source = statement.part(phrase._replace(arguments=arguments).tokens)
    reading, parts = _read(arguments, command, exercise is not None, source, request.settings)
    args = tuple(part for term in reading.terms for part in split(term, WORD))
    inner = _call(exercise, statement, request) if exercise else None
    return _fitting(candidates, Call(args, parts, reading, command, request, phrase.name.text, inner))


def _read(
    arguments: Tokens, command: Command, has_an_exercise: bool, source: Passage, settings: Settings
) -> tuple[Reading, Sequence[slice]]:
    """The arguments that are terms, and where each argument is. The others have readers of their own."""
    if arguments and command.takes not in ("formulas", "goal") and not has_an_exercise:
        reading = parse(source.part(arguments), Scope(settings.variables), "missing_comma")
        return reading._replace(source=source), argument_places(arguments, reading.terms)
    parts = argument_places(arguments, ()) if arguments else []
    if command.takes in ("formulas", "exercise") and parts:
        parts = [slice(0, len(arguments))]
    return Reading([_UNREAD] * len(parts), source, settings.variables, loose=False), parts


def _fitting(candidates: Sequence[Command], call: Call) -> Call:
    """The call of the first that takes these arguments."""
    for command in candidates:
        found = replace(call, command=command)
        if command.arguments[0] <= len(call.args) <= command.arguments[1] and (not command.fits or command.fits(found)):
            return found
    call.reading.tidy(*call.args)
    raise call.misuse()


def _problem(statement: Passage, request: Request) -> Posed | Call:
    """Or an operation that needs no name, as `t{X/a}` does."""
    reading = read_terms(statement, Scope(request.settings.variables))
    found = problem_or_command(reading, request.settings.algorithm)
    if isinstance(found, Problem):
        if len(request.text) > limits.HAND_TYPED:  # nothing more will look at so many tokens
            reading = reading._replace(source=statement.part(()))
        return Posed(found, request, reading, algorithm=request.settings.algorithm, picks=request.picks)
    if found is not reading.terms[0]:
        return _operation(found, reading, request)
    reading.tidy(found)
    if not isinstance(found, Bare) and (near := nearest(found.name, request.settings.lang, strictly=bool(found.args))):
        raise InputError("unknown_command", name=found.name, nearest=near)
    raise not_a_problem(found)


def _operation(term: Term, reading: Reading, request: Request) -> Call:
    return Call(term.args, (), reading, named(term.name)[0], request, term.name)


def inner(outer: Call) -> Posed | Call | None:
    """What a call's first argument asks, if it is no plain problem."""
    if outer.exercise:
        return posed_or_called(outer.exercise)
    operation = as_operation(outer.args[0])
    if operation is None:
        return None
    return _operation(operation, outer.reading._replace(source=outer.source(0, 1)), outer.request)


# When it cannot be read


def _likelier_error(error: InputError, phrase: Phrase | None, statement: Passage, lang: str) -> InputError:
    """The slip may be in a command's name, or the text may be a title, or in another language of logic."""
    if phrase is None:
        return _misspelled_command(error, statement, lang) or foreign(statement) or _prose(statement) or error
    command = named(phrase.name.text)[0]
    if command.takes == "path" and error.key.startswith("unknown_"):  # the path needs quotes
        return command.misuse(lang)
    has_only_terms = command.takes == "terms" or not _exercise_in(phrase.arguments, command)
    return (has_only_terms and command.takes != "formulas" and foreign(statement)) or error


def _misspelled_command(error: InputError, statement: Passage, lang: str) -> InputError | None:
    """The formulas of `demostar(p ⊨ p)` are no terms, but the slip is in the name."""
    if error.key == "unknown_command":
        return error
    phrase = phrase_in(statement.tokens)
    if phrase is None or not phrase.has_parentheses:
        return None
    if has_signs_of_formulas(phrase.arguments) or has(everything(phrase.arguments), *CONSEQUENCES):
        near = nearest(phrase.name.text, lang, strictly=True)
        if near and named(near)[0].takes == "formulas":
            return InputError("unknown_command", name=phrase.name.text, nearest=near)
    return None


def _prose(statement: Passage) -> InputError | None:
    """The error for what is likely a title, or the last line of an argument."""
    tokens = statement.tokens[:100]
    if consequence_end(tokens, 0):
        return InputError("formulas.no_premises")
    if not looks_like_title(tokens) or len(without_its_verb(tokens)) < len(tokens):
        return None
    if len(tokens) == 2 and tokens[1].type in ("NAME", "NUMBER") and named(tokens[0].text):
        return InputError("prose_or_command", command=f"{tokens[0].text.lower()}({tokens[1].text}).")
    return InputError("prose")


# Prolog at the prompt


def as_asked(source: Source, settings: Settings) -> Source:
    """With a program, `?- Goal` is `resolver(Goal)`, unless it names a command that the program does not.

    So are `:- Goal` and `← Goal`, unless they are a directive.
    """
    if not settings.program:
        return source
    if source.is_query:
        name = first_word(source.text)
        return source if named(name) and not mentions(settings.program, name) else as_query(source, settings)
    from aur.syntax.programs.reader import DIRECTIVES  # for start-up

    sign, name_token, *_ = *scan(source.text[:100]), NOWHERE, NOWHERE
    is_a_goal = sign.type in RULE_SIGNS and name_token.type and name_token.text not in (*DIRECTIVES, "=", "(")
    return as_query(source, settings) if is_a_goal else source


def as_query(source: Source, settings: Settings) -> Source:
    return source._replace(is_query=False).inside_call(named("solve")[0].name(settings.lang))


def is_a_clause(statement: str, settings: Settings) -> bool:
    """Whether it is a fact, a rule or a directive of Prolog, and so no problem and no command."""
    try:
        understand(Request(statement, settings))
    except InputError as error:
        return error.key in ("fact", "rule") or statement.startswith(":-")
    return False
