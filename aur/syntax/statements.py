"""What a statement asks: a problem in any of the ways people state one, or a command."""

from __future__ import annotations

from collections.abc import Sequence

from aur.base.errors import InputError
from aur.base.settings import plain
from aur.problems import Problem, of_terms
from aur.syntax.lexer import lex
from aur.syntax.multiequations import as_one_system, read_multiequations
from aur.syntax.names import JOINING_WORDS, Scope, stem_of
from aur.syntax.notation import as_operation
from aur.syntax.operators import JOINTS, SPACE, TAB, WORD, Bare, is_bare, is_infix, labelled, split, written
from aur.syntax.parser import Reading, parse
from aur.syntax.printer import show
from aur.syntax.questions import without_its_verb
from aur.syntax.refusals import hides_equation, not_a_problem, refuse_prose, refuse_rule
from aur.syntax.scanning import scan
from aur.syntax.signs import MEANING
from aur.syntax.tokens import Passage, everything
from aur.syntax.trimming import trimmed
from aur.terms import CONS, NIL, Term, Var, is_a, unchain

_UNIFY = {"unify", "unifica", "unificar", "unifie", "unifier", "unifiable", "unificable", "unifiziere", "unificare"}
_UNIFY |= {"mgu", "umg", "upg", "unify_with_occurs_check"}
_LAYOUT = str.maketrans("~", "¬", "()[]{},|='. \t\n")


def statement_in(text: str) -> Passage:
    """Its tokens, without what came with it from a sheet."""
    return trimmed(lex(text, in_bulk=True))


def read(text: str, scope: Scope | None = None) -> Reading:
    """A statement that is no command."""
    return read_terms(statement_in(text), scope or Scope())


def read_terms(statement: Passage, scope: Scope) -> Reading:
    return parse(statement.part(as_one_system(without_its_verb(statement.tokens))), scope)


def first_word(statement: str) -> str:
    """The word that it starts with, which may be a command's name. Empty if it starts with anything else."""
    first = next(scan(statement[:100]), None)
    return first.text if first and first.type == "NAME" else ""


def problem_or_command(reading: Reading, algorithm: str = "auto") -> Problem | Term:
    """A problem, or a lone term, which may be a command."""
    if len(reading.terms) == 1 and (operation := as_operation(reading.terms[0])):
        return operation
    if len(reading.terms) > 1 and not any(is_bare(term, *JOINTS) for term in reading.terms):
        refuse_prose(reading.terms, [])
    return find_problem(reading.terms, reading, algorithm) or reading.terms[0]


def read_problem(text: str, scope: Scope | None = None, algorithm: str = "auto") -> Problem:
    reading = read(text, scope)
    return as_problem(reading.terms, reading, algorithm)


def as_problem(terms: Sequence[Term], reading: Reading, algorithm: str = "auto") -> Problem:
    """The problem that a command's arguments state. Only a statement of its own can ask the opposite question."""
    problem = find_problem(terms, reading, algorithm)
    if problem is None:
        raise not_a_problem(*reading.tidy(terms[0]))
    if problem.negated:
        raise InputError("negated")
    return problem


def find_problem(terms: Sequence[Term], reading: Reading, algorithm: str = "auto") -> Problem | None:
    """The problem that these comma-separated terms state, or None if they are one term that states none."""
    refuse_rule(terms)
    try:
        problem = read_multiequations(terms, algorithm) or _problem(terms, reading)
    except InputError as error:
        raise error.locate(reading.source.typed) from None
    if problem is None:
        return None
    reading.tidy(*problem.terms)
    return problem._replace(convention=reading.convention)


def _problem(terms: Sequence[Term], reading: Reading) -> Problem | None:
    name, braces, terms = "", False, apart(terms)
    while len(terms) == 1:
        term = terms[0]
        if not braces and (named := _named_set(term)):
            name, terms = named[0].name, named[1:]
            if all(is_bare(member, "/") and Var in map(type, member.args) for member in members(named[1])):
                raise InputError("named_substitution")
        elif is_bare(term, "{}") and not braces:
            braces, terms = True, members(term)
        elif term.args and plain(term.name) in _UNIFY and not braces:
            if len(term.args) == 2 and not all(map(_is_equation, term.args)):
                return of_terms(term.args)
            *items, tail = unchain(CONS, term.args[0])
            braces = len(term.args) == 1 and bool(items) and tail == NIL
            terms = items if braces else apart(term.args)
        elif is_a(term, ",", 2) and (not braces or all(map(_is_equation, unchain(",", term)))):
            terms = unchain(",", term)
        elif is_a(term, CONS, 2) and not braces and all(map(_is_equation, (items := unchain(CONS, term))[:-1])):
            braces, terms = True, items[:-1] if items[-1] == NIL else items
        elif is_a(term, "\\=", 2) and not braces:
            return of_terms(term.args)._replace(negated=True)
        else:
            break
    if any(is_bare(term, "->") for term in terms) and (braces or _has_other_signs(reading.source)):
        terms = [*map(_between_types, terms)]
    problem = _equations_or_terms(terms, braces)
    return problem._replace(name=name) if problem else None


def _has_other_signs(source: Passage) -> bool:
    """Whether it spells "equals" or an arrow as Prolog does not."""
    signs = (token for token in everything(source.tokens) if token.type in ("EQUALS", "IMPLIES"))
    return any(sign.text not in ("=", "->", "-->") for sign in signs)


def _between_types(term: Term) -> Term:
    """`A → B ≐ int → C` as the equation that it is. In Prolog's own spelling, `=` would bind more tightly."""
    sides = split(term, "=") if is_bare(term, "->") else []
    return Bare("=", sides) if len(sides) == 2 else term


def apart(terms: Sequence[Term]) -> list[Term]:
    """The terms one by one, where words, tabs or spaces join some of them."""
    if not any(is_bare(term, *JOINTS) for term in terms):
        return list(terms)
    terms = [terms[0], *(term.args[1] if _starts_with_and(term) else term for term in terms[1:])]
    parts = [part for term in terms for part in split(term, WORD, TAB, SPACE)]
    joined_by_word = sum(is_bare(term, WORD) for term in terms)
    several = joined_by_word > 1 or (len(parts) > 2 and any(is_bare(part, ";") for part in parts))
    if several and not any(map(_is_equation, parts)):
        raise InputError("several_problems")
    refuse_prose(parts, [item for term in terms for item in written(term) if is_infix(item, WORD, TAB, SPACE)])
    return parts


def _starts_with_and(term: Term) -> bool:
    """As the last part of `s, t, y u` does."""
    return is_bare(term, SPACE) and not term.args[0].args and term.args[0].name in JOINING_WORDS


def members(braces: Term) -> list[Term]:
    """The terms of a set."""
    terms = split(braces.args[0], ",", WORD)
    if len(terms) == 1 and is_bare(terms[0], "|"):
        raise InputError("set_separator", sign=terms[0].name)
    return split(terms[0], ";") if len(terms) == 1 else terms


def is_label(name: Term) -> bool:
    """Whether it is spelled as sheets name their terms and clauses (E, t1, C_2, μ), and not as a usual variable."""
    text = name.name.rstrip("'")
    letters = text[0] if text[1:2] == "_" and len(text) == 3 else stem_of(text)
    is_indexed = letters != text
    return letters.isalpha() and letters[0] not in "uvwxyzUVWXYZ" and len(letters) <= (6 if is_indexed else 1)


def _equations_or_terms(terms: Sequence[Term], braces: bool) -> Problem | None:
    labels = [labelled(term, ":") for term in terms]
    if len(terms) > 1 and len({found[0] for found in labels if found and is_label(found[0])}) == len(terms):
        terms = [found[1] for found in labels if found]
    conjuncts = [part for term in terms for part in _conjuncts(term)]
    if all(map(_is_equation, conjuncts)):
        groups = tuple(map(_sides, conjuncts))
        return Problem("system", groups) if len(groups) > 1 else of_terms(groups[0])
    if len(terms) == 1 and not braces:
        return None
    for term in terms:
        if is_bare(term, "=", "\\=") or hides_equation(term):
            raise not_a_problem(term) if hides_equation(term) else InputError("mixed")
    return Problem("set", (tuple(terms),)) if braces else of_terms(tuple(terms))


def _conjuncts(term: Term) -> list[Term]:
    parts = split(term, "&", "∧") if is_bare(term, "&", "=") else [term]
    if all(map(_is_equation, parts)):
        return parts
    return split(term, "&") if is_bare(term, "&") else [term]


def _is_equation(term: Term) -> bool:
    return len(term.args) == 2 and MEANING.get(term.name) == "EQUALS" and term.name.isascii()


def _sides(equation: Term) -> tuple[Term, ...]:
    """The two or more terms of `t1 = t2 = t3`."""
    sides = [equation.args[0]]
    while is_bare(equation, "=") and is_bare(equation.args[1], "="):
        equation = equation.args[1]
        if is_bare(equation.args[0], "∧", "∨"):
            raise InputError("connective", sign=equation.args[0].name)
        sides.append(equation.args[0])
    return (*sides, equation.args[1])


def _named_set(term: Term) -> tuple[Term, Term] | None:
    """`W = {s, t}` or `G = {s = t}`. With one member and a name such as X, it is the pair that it is in Prolog."""
    if not is_bare(term, "=", ":", ":=") or not is_bare(term.args[1], "{}"):
        return None
    named = labelled(term, term.name)
    if named is None or len(split(inside := named[1].args[0], ",")) > 1:
        return named
    return named if _is_equation(_between_types(inside)) and is_label(named[0]) else None


def problem_text(problem: Problem) -> str:
    """The problem as a statement that reads back, without its full stop."""
    groups = [[show(term, problem.convention) for term in group] for group in problem.groups]
    if problem.shape == "set":
        return "{" + ", ".join(groups[0]) + "}"
    sign = " \\= " if problem.negated else " = "
    return ", ".join(sign.join(group if len(group) > 1 else group * 2) for group in groups)


def reading_text(reading: Reading) -> str:
    """What was read, without its wrapping and on one line."""
    return " ".join(reading.source.text.split())


def is_respelled(typed: str, printed: str) -> bool:
    """Whether two statements differ in more than order, layout, comments and the numbers given to each `_`."""
    return typed.translate(_LAYOUT) != printed.translate(_LAYOUT) and _signs(typed) != _signs(printed)


def _signs(statement: str) -> list[str]:
    tokens = (token for token in scan(statement) if token.type != "COMMENT")
    typed = (statement[token.start : token.end] for token in tokens if token.text.rstrip("0123456789") != "_")
    return sorted("".join(typed).translate(_LAYOUT))
