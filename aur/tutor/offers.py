"""The keys that answer a question.

A reply is built from single names, so no key holds a piece of the answer. Which keys there are depends on the
exercise, and they come in the order of the alphabet. A name that only the answer has comes among others like it.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from aur.algorithms.resolution.fresh import FreshNames
from aur.events import GAP, Key, KeyGroup, Offer
from aur.explain.lines import Spans, bare_text
from aur.explain.voice import Voice
from aur.formulas import Atom, Formula, atoms, quantifiers
from aur.syntax.formulas.printer import formula_text
from aur.syntax.names import index_key
from aur.syntax.notation import binding_text
from aur.syntax.printer import ARGUMENT, show
from aur.terms import CONS, Const, Struct, Term, Var, subterms, variables

_HOLE = Var(GAP)
_LISTS = ("[]", f"[{GAP}]", f"[{GAP}, {GAP}]", f"[{GAP}, {GAP}, {GAP}]", f"[{GAP}|{GAP}]")
_NEGATION = Key("¬", f"¬{GAP}")
_MOST_TERMS, _WIDEST = 6, 160
"""More terms, or a wider one, cannot be laid out for tapping their subterms."""
_VARIABLE, _CONSTANT, _FUNCTOR, _LIST, _BRACKETS, _PREFIX = range(6)
"""The order in which the kinds of name come."""
_MOST_ATOMS = 10
_FEWEST_SKOLEM = 2
"""There are at least so many new constants and new functions, and these take up to so many arguments."""


def _key(text: str) -> Key:
    return Key(text, text)


def _joint(sign: str) -> Key:
    return Key(sign, f" {sign} {GAP}", joins=True)


def sayings(voice: Voice, *words: str) -> list[Key]:
    return [_key(voice.text(f"tutor.{word}")) for word in words]


def numbers(items: Iterable[Spans]) -> list[Key]:
    return [Key(f"{number}. {bare_text(item)}", str(number)) for number, item in enumerate(items, 1)]


def listed(items: Iterable[Spans]) -> list[Key]:
    return [_key(text) for text in sorted({*map(bare_text, items)})]


def arguments(literals: Iterable[Term]) -> list[Term]:
    """Those of some atoms or their negations."""
    return [argument for each in literals for argument in (each.args[0] if each.name == "¬" else each).args]


def _names_in(terms: Iterable[Term], voice: Voice) -> list[Key]:
    """Variables, constants and then functors, each with gaps for its arguments."""
    found: set[tuple[int, str]] = set()
    for term in subterms(*terms):
        if term.name == CONS:
            found |= {(_LIST, text) for text in _LISTS}
        elif term.kind == "nil":
            found.add((_LIST, "[]"))
        elif not term.args:
            found.add((_VARIABLE if isinstance(term, Var) else _CONSTANT, show(term, voice.convention, ARGUMENT)))
        elif term.name in ("¬", "\\+") and len(term.args) == 1:
            found.add((_PREFIX, term.name + GAP))
        else:
            text = show(Struct(term.name, [_HOLE] * len(term.args)), voice.convention, ARGUMENT)
            found.add((_FUNCTOR, text))
            if GAP in (text[0], text[-1]):  # an operator, whose terms may need grouping
                found.add((_BRACKETS, f"({GAP})"))
    return [_key(text) for _, text in sorted(found)]


def nearby_numbers(results: Iterable[Term], given: Iterable[Term]) -> list[Term]:
    """A number that has to be worked out comes with all the others of its ten."""
    known = set(subterms(*given))
    new = [term.name for term in subterms(*results) if term not in known and term.name.isdecimal()]
    return [Const(str(int(name) // 10 * 10 + digit), "number") for name in new for digit in range(10)]


# Terms and substitutions


def terms(given: Iterable[Term], voice: Voice, *words: str, is_braced: bool = False) -> Offer:
    return Offer(sayings(voice, *words), names=_names_in(given, voice), is_braced=is_braced)


def subterms_of(given: Sequence[Term], voice: Voice, *words: str) -> Offer:
    if len(given) > _MOST_TERMS or any(term.width > _WIDEST for term in given):
        return terms(given, voice, *words, is_braced=True)
    return Offer(sayings(voice, *words), terms=given, is_braced=True)


def as_bindings(offer: Offer, voice: Voice) -> Offer:
    """Every two terms make a binding, in the order in which they are tapped."""
    return offer._replace(item=binding_text(GAP, GAP, voice.settings.notation), is_braced=True)


def binding_among(given: Sequence[Term], voice: Voice) -> Offer:
    return as_bindings(Offer(groups=[KeyGroup(listed(map(voice.term, given)), most=2)]), voice)


def substitution(given: Iterable[Term], voice: Voice, *words: str) -> Offer:
    return as_bindings(Offer([_key("{}"), *sayings(voice, *words)], names=_names_in(given, voice)), voice)


def equations(given: Iterable[Term], voice: Voice) -> Offer:
    return terms(given, voice)._replace(item=f"{GAP} = {GAP}")


def multiequations(given: Iterable[Term], voice: Voice) -> Offer:
    signs = [
        Key("{", "{" + GAP),
        Key("}", "}", joins=True),
        _joint("="),
        Key("(", "(" + GAP),
        Key(")", ")", joins=True),
        _key("∅"),
    ]
    return terms(given, voice)._replace(signs=signs)


def multiterm(given: Sequence[Term], voice: Voice) -> Offer:
    sizes = range(1, min(len(given), len(variables(*given))) + 1)
    sets = ["{" + ", ".join([GAP] * size) + "}" for size in sizes]
    return terms(given, voice, "no")._replace(signs=[*map(_key, (f"({GAP}, {GAP})", *sets, "∅"))])


def count(right: int) -> Offer:
    """The numbers from 0 to the end of the right one's ten."""
    return Offer([_key(str(number)) for number in range((right // 10 + 1) * 10)])


# Clauses and goals


def clause(literals: Iterable[Term], voice: Voice, *words: str) -> Offer:
    names = [key for key in _names_in(literals, voice) if key.text != _NEGATION.text]
    return Offer([_key("□"), *sayings(voice, *words)], names=names, signs=[_NEGATION], glue=" ∨ ")


def clauses(literals: Iterable[Term], voice: Voice, *words: str) -> Offer:
    signs = [_NEGATION, _key("□"), Key(voice.text("tutor.key_next_clause"), f", {GAP}", joins=True)]
    return clause(literals, voice)._replace(choices=sayings(voice, *words), signs=signs)


def goals(given: Iterable[Term], voice: Voice) -> Offer:
    return Offer([_key("□")], names=_names_in(given, voice))


def answers(given: Iterable[Term], voice: Voice) -> Offer:
    """A substitution for each of a query's."""
    offer = as_bindings(terms(given, voice, "yes", "no"), voice)
    return offer._replace(signs=[Key(voice.text("tutor.key_next_answer"), "}, {", joins=True)])


# Formulas


def same_atoms(given: Sequence[Formula], voice: Voice) -> Offer:
    """For a formula that keeps the atoms of the given ones."""
    bound = [each.variable for each in quantifiers(*given)]
    return Offer(names=[*_names_in(bound, voice), *_whole_atoms(given, voice)], signs=_connectives(), glue=" ")


def formula(given: Sequence[Formula], right: Sequence[Formula], voice: Voice, skolemises: bool) -> Offer:
    """For a formula that may need new variables and Skolem symbols, as the `right` one does."""
    whole = _whole_atoms(given, voice)
    single = _names_in(_vocabulary(given, right, voice, skolemises), voice)
    names = dict.fromkeys([*single, *whole] if len(whole) <= _MOST_ATOMS else single)
    return Offer(names=[*names], signs=_connectives(), glue=" ")


def clausal_form(given: Sequence[Formula], right: Sequence[Formula], voice: Voice, *words: str) -> Offer:
    return clauses(_vocabulary(given, right, voice, skolemises=True), voice, *words)


def _connectives() -> list[Key]:
    quantifier_keys = [Key(sign, f"{sign}{GAP} {GAP}") for sign in "∀∃"]
    return [*quantifier_keys, _NEGATION, *map(_joint, "∧∨→↔"), Key("(", "(" + GAP), Key(")", ")", joins=True)]


def _whole_atoms(given: Sequence[Formula], voice: Voice) -> list[Key]:
    return [*map(_key, sorted({formula_text(Atom(atom), voice.convention) for atom in atoms(*given)}))]


def _vocabulary(given: Sequence[Formula], right: Sequence[Formula], voice: Voice, skolemises: bool) -> list[Term]:
    """The names of the formulas, and more new ones than the answer needs."""
    bound = [each.variable for each in quantifiers(*given, *right)]
    found = [*atoms(*given, *right), *bound]
    if not bound:
        return found
    fresh = FreshNames([*given, *right], voice.convention)
    found.append(fresh.bound_variable(bound[0], {index_key(each.name) for each in variables(*found)}))
    if not skolemises:
        return found
    old = {term.name for term in subterms(*atoms(*given))}
    new = {term.name: len(term.args) for term in subterms(*found) if term.name not in old and term.kind != "variable"}
    constants = [name for name, arity in new.items() if not arity]
    functions = [name for name, arity in new.items() if arity]
    wanted = max(_FEWEST_SKOLEM, len(constants), len(functions))
    found += [fresh.skolem_term(()) for _ in range(wanted - len(constants))]
    functions += [fresh.skolem_term(bound[:1]).name for _ in range(wanted - len(functions))]
    arities = range(1, max([_FEWEST_SKOLEM, *new.values()]) + 1)
    return found + [Struct(name, bound[:1] * arity) for name in functions for arity in arities]
