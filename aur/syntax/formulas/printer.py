"""Formulas to text that reads back as the same formula, with parentheses wherever scope or priority would decide."""

from __future__ import annotations

from collections.abc import Iterator

from aur.formulas import (
    FALSE,
    And,
    Atom,
    Changed,
    Exists,
    ForAll,
    Formula,
    Iff,
    Implies,
    Not,
    Or,
    Quantified,
    free_leaves,
    parts,
)
from aur.syntax.formulas.binders import INITIALS
from aur.syntax.formulas.labels import may_be_a_label
from aur.syntax.formulas.pieces import CONNECTIVES
from aur.syntax.formulas.reader import Argument
from aur.syntax.literals import quote
from aur.syntax.marks import Marked, abbreviate
from aur.syntax.names import Quoted, stem
from aur.syntax.operators import INFIX, PREFIX
from aur.syntax.printer import ARGUMENT, SIDE, Fragment, functor, pieces
from aur.syntax.vocabulary import meaning_of
from aur.terms import Struct, Term, Var, is_a, subterms

EMPTY_CLAUSE = "□"
_SIGNS: dict[type, str] = {And: " ∧ ", Or: " ∨ ", Implies: " → ", Iff: " ↔ ", ForAll: "∀", Exists: "∃"}
_RELATIONS = ("=", "<", ">", "=<", ">=", "≤", "≥", "∈", "⊂", "⊆", "==", "=:=", "is")
_WHOLE = 2**60


def formula_text(formula: Formula, convention: str) -> str:
    return "".join(text for text, _ in formula_pieces(formula, convention))


def argument_text(argument: Argument, convention: str) -> str:
    premises = ", ".join(formula_text(premise, convention) for premise in argument.premises)
    if argument.conclusion is None:
        return premises
    return f"{premises} ⊨ {formula_text(argument.conclusion, convention)}".lstrip()


def formula_pieces(formula: Formula, convention: str, width: int = _WHOLE) -> Iterator[Fragment]:
    """Its text in small pieces, each with whether it is marked. An atom wider than `width` is abbreviated."""
    if formula == FALSE:
        return iter([(EMPTY_CLAUSE, False)])
    return _FormulaPrinter(convention, width).bare(formula, False)


class _FormulaPrinter:
    def __init__(self, convention: str, width: int) -> None:
        self._convention, self._width = convention, width

    def bare(self, formula: Formula, marked: bool) -> Iterator[Fragment]:
        match formula:
            case Changed(body):
                yield from self.bare(body, True)
            case Atom(term):
                yield from self._atom(term, marked)
            case Not(Atom(term)) if is_a(term, "=", 2):
                yield from self._relation(term, "≠", marked)
            case Not(body):
                yield "¬", marked
                yield from self._part(body, marked, _is_binary(body) or _is_relation(body))
            case ForAll(variable, body) | Exists(variable, body):
                yield _SIGNS[type(formula)] + _bound_name(variable, body) + " ", marked
                yield from self._part(body, marked, _is_binary(body) or _is_relation(body) or _is_unclear(body))
            case And(()) | Or(()):
                yield "⊥" if formula == FALSE else "⊤", marked
            case _:
                members = parts(formula)
                for place, member in enumerate(members):
                    if place:
                        yield _SIGNS[type(formula)], marked
                    could_reach_on = place < len(members) - 1 and _ends_in_a_scope(member)
                    yield from self._part(member, marked, _is_binary(member) or could_reach_on)

    def _part(self, formula: Formula, marked: bool, is_enclosed: bool) -> Iterator[Fragment]:
        if is_enclosed:
            yield "(", marked
        yield from self.bare(formula, marked)
        if is_enclosed:
            yield ")", marked

    def _atom(self, atom: Term, marked: bool) -> Iterator[Fragment]:
        if _is_relation(Atom(atom)):
            yield from self._relation(atom, atom.name, marked)
            return
        is_a_word = atom.name[:1].isalpha() or atom.name[:1] == "_"
        is_quoted = isinstance(atom.name, Quoted) or not is_a_word or _would_be_an_operator(atom)
        yield quote(atom.name) if is_quoted else functor(atom.name), marked
        if atom.kind == "compound":
            arguments = self._term(Struct("f", atom.args), SIDE, marked)
            yield from [("(", marked), *arguments[1:]]

    def _relation(self, atom: Term, sign: str, marked: bool) -> Iterator[Fragment]:
        """`(A = b)` has its parentheses so that A is not taken for a label."""
        left, right = (self._side(side, marked) for side in atom.args)
        could_be_a_label = may_be_a_label(atom.args[0].name) or right[0][0][0] in "({[□¬"
        is_enclosed = sign == "=" and not atom.args[0].args and could_be_a_label
        if is_enclosed:
            yield "(", marked
        yield from [*left, (f" {sign} ", marked), *right]
        if is_enclosed:
            yield ")", marked

    def _side(self, term: Term, marked: bool) -> list[Fragment]:
        operators = {part.name for part in subterms(term) if part.args and (part.name in INFIX or part.name in PREFIX)}
        fragments = self._term(term, SIDE if operators <= set("+-*/") else ARGUMENT, marked)
        starts_plainly = fragments[0][0][0].isalnum() or fragments[0][0][0] in "_?'\"(["
        is_prefixed = any(len(part.args) == 1 and part.name in operators for part in subterms(term))
        if operators <= set("+-*/") and starts_plainly and not is_prefixed:
            return fragments
        return [("(", marked), *fragments, (")", marked)]

    def _term(self, term: Term, priority: int, marked: bool) -> list[Fragment]:
        return list(pieces(abbreviate(Marked(term) if marked else term, self._width), self._convention, priority))


def _bound_name(variable: Var, body: Formula) -> str:
    """`∀xy` would be two quantifiers if no xy followed."""
    is_unclear = len(stem(variable)) > 1 and variable not in free_leaves(body)
    return f"({variable.name})" if is_unclear else variable.name


def _would_be_an_operator(atom: Term) -> bool:
    """Whether a predicate without quotes would read as `all(x, p(x))`, `Ex(p(x))`, `no(p(a))` or `or(p, q)` do."""
    meaning = meaning_of(atom.name)
    if meaning in ("FORALL", "EXISTS"):
        return len(atom.args) == 2 and bool(atom.args[1].args)
    if meaning in CONNECTIVES:
        return len(atom.args) == 2 and len(atom.name) > 1 and not any(isinstance(each, Var) for each in atom.args)
    is_a_prefix = meaning == "NOT" or INITIALS.fullmatch(atom.name) is not None
    return is_a_prefix and len(atom.args) == 1 and bool(atom.args[0].args)


def _unwrapped(formula: Formula) -> Formula:
    return formula.body if isinstance(formula, Changed) else formula


def _is_binary(formula: Formula) -> bool:
    return len(parts(_unwrapped(formula))) > 1


def _is_relation(formula: Formula) -> bool:
    match _unwrapped(formula):
        case Atom(term):
            return len(term.args) == 2 and term.name in _RELATIONS
        case Not(Atom(term)):
            return is_a(term, "=", 2)
    return False


def _is_unclear(body: Formula) -> bool:
    """After `∀x`, a proposition could be taken for one more variable."""
    body = _unwrapped(body)
    return isinstance(body, Atom) and not body.term.args


def _ends_in_a_scope(formula: Formula) -> bool:
    while isinstance(formula, Not | Changed):
        formula = formula.body
    return isinstance(formula, Quantified)
