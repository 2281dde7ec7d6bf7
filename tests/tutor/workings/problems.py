"""Random terms, substitutions and unification problems."""

from tests.tutor.oracle import arguments, is_variable, solve, variables
from tests.tutor.workings.working import require

VARIABLES = ["X", "Y", "Z", "U", "W"]
CONSTANTS = ["a", "b", "c"]
ARITIES = {"f": 1, "h": 1, "g": 2}


def term(rng, depth=2, names=VARIABLES):
    if depth == 0 or rng.random() < 0.35:
        return rng.choice(names if names and rng.random() < 0.6 else CONSTANTS)
    functor = rng.choice(list(ARITIES))
    return (functor, *(term(rng, depth - 1, names) for _ in range(ARITIES[functor])))


def atom(rng, depth=2, names=VARIABLES):
    return ("p", *(term(rng, depth, names) for _ in range(rng.randint(2, 3))))


def blurred(rng, original, names=VARIABLES):
    """The term with some of its parts replaced, mostly by variables."""

    def blur(part):
        if rng.random() < 0.3:
            return rng.choice(names) if rng.random() < 0.85 else term(rng, 1, names)
        return (part[0], *map(blur, part[1:])) if arguments(part) else part

    return (original[0], *map(blur, original[1:]))


def alike(rng, count):
    """Different atoms with much in common."""
    original = atom(rng)
    atoms = [blurred(rng, original) for _ in range(count)]
    require(len(set(atoms)) == count and variables(*atoms))
    return atoms


def substitution(rng, domain, names=VARIABLES):
    pairs = {variable: term(rng, 1, names) for variable in domain}
    require(all(variable != value for variable, value in pairs.items()))
    return pairs


def unification(working, shape):
    """State a pair, a set or a system as the exercise. Gives the equations that it stands for."""
    hand, rng = working.hand, working.rng
    atoms = alike(rng, 3 if shape == "set" else 2)
    if shape == "system":
        equations = list(zip(arguments(atoms[0]), arguments(atoms[1]), strict=True))
        require(not all(is_variable(left) for left, _ in equations))
        working.exercise = "{" + hand.equations(equations) + "}"
    else:
        equations = [(atoms[0], other) for other in atoms[1:]]
        working.exercise = hand.set(atoms) if shape == "set" else hand.equations(equations)
    status, _, disagreements = solve(equations)
    require(disagreements >= 2 and (status == "unifiable" or rng.random() < 0.4))
    return equations
