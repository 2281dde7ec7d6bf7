"""Random terms and problems, and a plain recursive unifier to judge aur's answers by."""

import random

from hypothesis import strategies as st

from aur.problems import Problem
from aur.syntax.operators import INFIX, PREFIX
from aur.terms import CONS, NIL, Const, Struct, Var, variables

# Small alphabets, so that problems often unify, clash or loop.
SYMBOLS = [("f", 1), ("g", 2), ("g", 2), ("g", 2), ("h", 3), (CONS, 2)]


def random_term(chance, depth):
    if depth == 0 or chance.random() < 0.35:
        return Var(chance.choice("UVWXYZ")) if chance.random() < 0.85 else Const(chance.choice("aab"))
    name, arity = chance.choice(SYMBOLS)
    return Struct(name, [random_term(chance, depth - 1) for _ in range(arity)])


def blurred(chance, term):
    """The term with some parts swapped for others: a likely partner for it."""
    if chance.random() < 0.3:
        return random_term(chance, chance.choice([0, 0, 1]))
    return Struct(term.name, [blurred(chance, arg) for arg in term.args]) if term.args else term


def random_problem(seed, shape=None):
    chance = random.Random(seed)
    shape = shape or chance.choice(["pair", "pair", "set", "system"])
    bases = [random_term(chance, 3 if shape == "pair" else 2) for _ in range(3 if shape == "system" else 1)]
    size = chance.randint(2, 4) if shape == "set" else 2
    return Problem(shape, tuple(tuple(blurred(chance, base) for _ in range(size)) for base in bases))


problems = st.integers(0, 10**9).map(random_problem)
pairs = st.integers(0, 10**9).map(lambda seed: random_problem(seed, "pair"))

ODD_NAMES = [*INFIX, *PREFIX, "[]", "{}", CONS, "", " ", "A", "_", "x", "y'", "a b", "é", "e\u0301", "\n", "\x1b", "."]
ODD_NAMES += ["%", "/*", "$", "~", "!", "#", "=?", "?=", "∅", "…", "\\vee", "\\;", "f", "p", "𝑋", "'", "1", "+\\", "−"]
names = st.sampled_from(ODD_NAMES) | st.text(st.characters(exclude_categories=["Cs"]), max_size=3)
leaves = st.one_of(
    st.sampled_from([Var("X"), Var("_Y"), Var("Él"), NIL]),
    names.map(Const),
    names.map(lambda text: Const(text, "string")),
    st.sampled_from(["0", "1", "-1", "1.0", "-0.0", "1.0e+22", "1r3", "-1.0Inf"]).map(lambda n: Const(n, "number")),
)
terms = st.recursive(
    leaves,
    lambda inner: (
        st.builds(Struct, names, st.lists(inner, max_size=3))
        | st.builds(Struct, st.sampled_from([*INFIX, CONS]), st.lists(inner, min_size=2, max_size=2))
        | st.builds(Struct, st.sampled_from([*PREFIX, "-", "-", "{}"]), st.lists(inner, min_size=1, max_size=1))
    ),
    max_leaves=8,
)


def substituted(bindings, term):
    if isinstance(term, Var):
        return bindings.get(term, term)
    return Struct(term.name, [substituted(bindings, arg) for arg in term.args]) if term.args else term


def reference_mgu(problem):
    """A dict, or None if there is no unifier."""
    bindings, pending = {}, problem.as_equations()
    while pending:
        left, right = (substituted(bindings, side) for side in pending.pop())
        if isinstance(right, Var):
            left, right = right, left
        if left == right:
            continue
        if isinstance(left, Var) and left not in variables(right):
            bindings = {variable: substituted({left: right}, term) for variable, term in bindings.items()}
            bindings[left] = right
        elif left.args and (left.name, len(left.args)) == (right.name, len(right.args)):
            pending += zip(left.args, right.args, strict=True)
        else:
            return None
    return bindings


def up_to_renaming(bindings, problem):
    """What the bindings make of the problem's variables, with the variables that are left renamed in order."""
    image = Struct("v", [substituted(bindings, variable) for variable in variables(*problem.terms)])
    return substituted({variable: Var(f"V{n}") for n, variable in enumerate(variables(image))}, image)
