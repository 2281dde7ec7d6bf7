"""Formulas to put in prenex, Skolem or clausal form.

A skeleton says where the quantifiers and the atoms go. Its signs are drawn until the formula has the traps that its
level calls for. A trap has the name of the mistake that it gives a chance to.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from itertools import combinations, permutations
from math import prod
from random import Random

from aur.algorithms.resolution.laws import negation_normal, signed_parts
from aur.formulas import (
    And,
    Atom,
    Exists,
    ForAll,
    Formula,
    Iff,
    Implies,
    Not,
    Or,
    Quantified,
    conjunction,
    disjunction,
    free_variables,
    parts,
    prefix_and_matrix,
    quantifiers,
    subformulas,
    with_parts,
)
from aur.substitutions import Substitution
from aur.syntax.formulas.printer import formula_text
from aur.syntax.formulas.reader import Argument, FormulaText
from aur.syntax.lexer import lex
from aur.syntax.names import Scope
from aur.terms import Const, Struct, Term, Var
from aur.tutor.generating.batches import variable_names
from aur.tutor.generating.wish import LINE, Wish

PREDICATES = "pqrst"
TRAPS = ("not_flipped", "captured", "skolem_constant", "skolem_reused", "bad_distribution")
_OWN_TRAPS = {"prenex": TRAPS[:2], "skolem": TRAPS[:4], "clauses": TRAPS}
_MOST_CLAUSES = 6

# In a skeleton, ∀ stands for either quantifier, → for any of ∧, ∨ and →, and p for a predicate not used yet.
_EASY = (
    "∀X (p(X) → p(X, a))",
    "∀X (p(X) → (p(X) → p(X)))",
    "(∀X (p(X) → p(X))) → p(a)",
    "(∀X p(X)) → (∀X p(X))",
    "(∀X p(X)) → (∀Y p(Y, a))",
    "(∀X (p(X) → p(X))) → (∀X p(X))",
    "(∀X p(X)) → (∀Y (p(Y) → p(Y)))",
    "∀X (p(X) → (∀Y p(X, Y)))",
    "∀X ((∀Y p(X, Y)) → p(X))",
    "∀X (p(X) → (∀Y (p(Y) → p(X, Y))))",
    "∀X ∀Y (p(X, Y) → (p(X) → p(Y)))",
)
_MEDIUM = (
    "(∀X ∀Y p(X, Y)) → (∀X (p(X) → p(X)))",
    "(∀X (p(X) → p(X))) → (∀Y ∀Z p(Y, Z))",
    "(∀X (p(X) → (∀Y p(X, Y)))) → (∀X p(X))",
    "(∀X (p(X) → (∀Y p(X, Y)))) → (∀Z (p(Z) → p(Z)))",
    "(∀X p(X)) → (∀X (p(X) → (∀Y p(X, Y))))",
    "∀X ((∀Y p(X, Y)) → (∀Y (p(Y) → p(X, Y))))",
    "∀X ((∀Y (p(Y) → p(X, Y))) → (∀Z p(X, Z)))",
    "∀X (p(X) → (∀Y (p(X, Y) → (∀Z p(Y, Z)))))",
    "∀X (p(X) → ((∀Y p(X, Y)) → (∀Y p(Y))))",
    "∀X ∀Y (p(X, Y) → (∀Z (p(X, Z) → p(Z, Y))))",
)
_HARD = (
    "(∀X (p(X) → (∀Y p(X, Y)))) → (∀X ∀Y (p(X, Y) → p(Y)))",
    "(∀X ∀Y (p(X, Y) → p(Y))) → (∀Y (p(Y) → (∀Z p(Y, Z))))",
    "(∀X ((∀Y p(X, Y)) → (∀Y p(X, Y)))) → (∀X (p(X) → p(X)))",
    "∀X ((∀Y (p(Y) → p(X, Y))) → (∀Y (p(Y) → (∀Z p(X, Y, Z)))))",
    "∀X (p(X) → ((∀Y ∀Z p(X, Y, Z)) → (∀Y (p(X, Y) → p(Y)))))",
    "∀X ((∀Y p(X, Y)) → ((∀Z (p(Z) → p(X, Z))) → (∀Y p(Y))))",
)
_HARD_WITH_IFF = (
    "∀X (p(X) ↔ (∀Y (p(X, Y) → (∀Z p(Y, Z)))))",
    "∀X ((∀Y p(X, Y)) ↔ (∀Y (p(Y) → p(X, Y))))",
    "(∀X p(X)) ↔ (∀X (p(X) → (∀Y p(X, Y))))",
    "(∀X p(X)) → (∀X (p(X) ↔ (∀Y p(X, Y))))",
    "∀X ∀Y (p(X, Y) ↔ (∀Z (p(X, Z) → p(Z, Y))))",
    "∀X ((∀Y p(X, Y)) → (p(X) ↔ (∀Z p(X, Z))))",
)


def prenex_exercise(wish: Wish) -> str:
    return _exercise("prenex", wish)


def skolem_exercise(wish: Wish) -> str:
    return _exercise("skolem", wish)


def clauses_exercise(wish: Wish) -> str:
    return _exercise("clauses", wish)


def _exercise(goal: str, wish: Wish) -> str:
    random, convention = wish.random, wish.settings.variables
    trap = wish.near if wish.near in TRAPS else random.choice(_OWN_TRAPS[goal])
    skeletons: tuple[str, ...] = wish.by_level(_EASY, _MEDIUM, random.choice([_HARD, _HARD_WITH_IFF]))
    counted = {trap, *_OWN_TRAPS[goal]}
    if wish.level != "easy":
        counted.update(_OWN_TRAPS["skolem"])
    while True:
        formula = _drawn(read_pattern(random.choice(skeletons)).premises[0], random)
        found = traps(formula) & counted
        is_of_its_level = len(found) in wish.by_level((1,), (2, 3), (3, 4, 5))
        if trap in found and is_of_its_level and _is_worth_setting(formula, goal):
            text = formula_text(respelled(formula, convention), convention)
            if len(text) <= LINE:
                return wish.call(goal, text)


def _is_worth_setting(formula: Formula, goal: str) -> bool:
    """There is something to do, and not too much. A negated ↔ would give clauses that say nothing."""
    if any(isinstance(part, Iff) and not positive for part, positive in _signed(formula, True)):
        return False
    normal = negation_normal(formula)
    clauses = _clause_count(normal)
    if clauses > _MOST_CLAUSES:
        return False
    if goal == "prenex":
        return bool(quantifiers(prefix_and_matrix(formula)[1]))
    if goal == "skolem":
        return any(isinstance(each, Exists) for each in quantifiers(normal))
    return clauses > 1


# Patterns


@cache
def read_pattern(text: str) -> Argument:
    """Its variables are X, Y and Z."""
    return FormulaText(lex(text), Scope("prolog")).argument


def respelled(formula: Formula, convention: str) -> Formula:
    """With the convention's variables in place of those of a pattern."""
    names = dict(zip(variable_names("prolog"), variable_names(convention), strict=True))
    return _with_variables(formula, names)


def _with_variables(formula: Formula, names: Mapping[Var, Var]) -> Formula:
    if isinstance(formula, Atom):
        return Atom(Substitution((old, new) for old, new in names.items() if old != new).apply(formula.term))
    if isinstance(formula, Quantified):
        return type(formula)(names[formula.variable], _with_variables(formula.body, names))
    return with_parts(formula, [_with_variables(part, names) for part in parts(formula)])


# Drawing


def _drawn(skeleton: Formula, random: Random) -> Formula:
    """As in a textbook, ∀ goes mostly with → and ∃ with ∧."""
    first = random.randrange(len(PREDICATES)) if random.random() < 0.3 else 0
    predicates = iter(PREDICATES[first:] + PREDICATES[:first])
    negated = _to_negate(skeleton, random)

    def drawn(part: Formula, above: type | None) -> Formula:
        if any(part is place for place in negated):
            return Not(unnegated(part, None))
        return unnegated(part, above)

    def unnegated(part: Formula, above: type | None) -> Formula:
        match part:
            case Atom(term):
                return Atom(Struct(next(predicates), _arguments(term, random)))
            case ForAll(variable, body):
                quantifier: type[Quantified] = ForAll if random.random() < 0.5 else Exists
                return quantifier(variable, drawn(body, quantifier))
            case Implies(left, right):
                sign = random.choice(_connectives_under(above))
                return _joined(sign, drawn(left, None), drawn(right, None))
        return with_parts(part, [drawn(side, None) for side in parts(part)])

    return drawn(skeleton, None)


def _to_negate(skeleton: Formula, random: Random) -> list[Formula]:
    """At most two of its parts, and never one inside the other, where they might just cancel."""
    chosen = random.sample(list(subformulas(skeleton)), random.choice([0, 1, 1, 2]))
    if any(inner in subformulas(outer) for outer, inner in permutations(chosen, 2)):
        return chosen[:1]
    return chosen


def _connectives_under(quantifier: type | None) -> str:
    if quantifier is ForAll:
        return "→→→∨"
    if quantifier is Exists:
        return "∧∧∧∨"
    return "→→∧∨"


def _joined(sign: str, left: Formula, right: Formula) -> Formula:
    if sign == "→":
        return Implies(left, right)
    return conjunction([left, right]) if sign == "∧" else disjunction([left, right])


def _arguments(atom: Term, random: Random) -> list[Term]:
    """Now and then they are reversed, or one goes under a function, or a constant joins them."""
    arguments = list(atom.args)
    if random.random() < 0.25:
        arguments.reverse()
    chance = random.random()
    if chance < 0.08:
        arguments[-1] = Struct("f", [arguments[-1]])
    elif chance < 0.14 and len(arguments) == 1:
        arguments.append(Const("b"))
    return arguments


# Measuring


def traps(formula: Formula) -> set[str]:
    """The mistakes that would lead to a wrong answer."""
    normal = negation_normal(formula)
    has = {
        "not_flipped": _has_a_quantifier_to_flip(formula),
        "captured": _has_a_name_to_change(normal),
        "skolem_constant": _has_a_dependent_existential(normal, frozenset()),
        "skolem_reused": _has_two_witnesses(normal),
        "bad_distribution": any(_needs_distributing(part) for part in subformulas(normal)),
    }
    return {trap for trap in TRAPS if has[trap]}


def _signed(formula: Formula, positive: bool) -> Iterator[tuple[Formula, bool]]:
    yield formula, positive
    for part, sign in signed_parts(formula, positive):
        yield from _signed(part, sign)


def _has_a_quantifier_to_flip(formula: Formula) -> bool:
    for part, positive in _signed(formula, True):
        if (isinstance(part, Quantified) and not positive) or (isinstance(part, Iff) and quantifiers(part)):
            return True
    return False


def _side_by_side(normal: Formula) -> Iterator[tuple[Formula, Quantified, Quantified]]:
    """Each two quantifiers of which neither is inside the other, after the ∧ or ∨ that parts them."""
    for joint in subformulas(normal):
        for left, right in combinations(parts(joint), 2):
            yield from ((joint, one, other) for one in quantifiers(left) for other in quantifiers(right))


def _has_a_name_to_change(normal: Formula) -> bool:
    """Two ∀ across ∧ may share their variable, and so may two ∃ across ∨."""
    for joint, one, other in _side_by_side(normal):
        harmless = ForAll if isinstance(joint, And) else Exists
        if one.variable == other.variable and not (isinstance(one, harmless) and isinstance(other, harmless)):
            return True
    return False


def _has_a_dependent_existential(normal: Formula, universals: frozenset[Var]) -> bool:
    if isinstance(normal, Exists) and not universals.isdisjoint(free_variables(normal)):
        return True
    if isinstance(normal, ForAll):
        universals |= {normal.variable}
    return any(_has_a_dependent_existential(part, universals) for part in parts(normal))


def _has_two_witnesses(normal: Formula) -> bool:
    """Two ∃ that must hold together: one inside the other, or across ∧."""
    pairs = [(one, other) for joint, one, other in _side_by_side(normal) if isinstance(joint, And)]
    pairs += [(outer, inner) for outer in quantifiers(normal) for inner in quantifiers(outer.body)]
    return any(isinstance(one, Exists) and isinstance(other, Exists) for one, other in pairs)


def _needs_distributing(normal: Formula) -> bool:
    return isinstance(normal, Or) and _clause_count(normal) > 1


def _clause_count(normal: Formula) -> int:
    counts = map(_clause_count, parts(normal))
    return sum(counts) if isinstance(normal, And) else prod(counts)
