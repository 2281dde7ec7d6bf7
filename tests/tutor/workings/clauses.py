"""Resolution for the writers. A literal is a pair, its sign and its atom, and a clause is a tuple of them."""

from itertools import combinations, product

from tests.tutor.oracle import apply, matches, solve, variables


def instance(sigma, clause):
    return tuple(dict.fromkeys((sign, apply(sigma, atom)) for sign, atom in clause))


def names_in(*clauses):
    return variables(*(atom for clause in clauses for _, atom in clause))


def renaming(clause, other):
    """New names for the variables that the clause shares with the other."""
    taken = names_in(clause, other)
    fresh = {}
    for name in names_in(clause):
        if name in names_in(other):
            fresh[name] = next(new for index in range(1, 99) if (new := f"{name[0]}{index}") not in taken)
            taken.append(fresh[name])
    return fresh


def unifier(atoms):
    return solve([(atoms[0], other) for other in atoms[1:]])[1]


def groups(clause, largest):
    """The sets of literals, up to that size, with one sign and one predicate."""
    found = (group for size in range(1, largest + 1) for group in combinations(clause, size))
    return [group for group in found if len({(sign, atom[0]) for sign, atom in group}) == 1]


def resolutions(one, other, largest=1):
    """Each unifier, with the literals that are left before it is applied. With `largest` over 1 it factors too."""
    for ours, theirs in product(groups(one, largest), groups(other, largest)):
        if ours[0][0] != theirs[0][0] and (sigma := unifier([atom for _, atom in ours + theirs])) is not None:
            rest = [literal for literal in one if literal not in ours]
            yield sigma, (*rest, *(literal for literal in other if literal not in theirs))


def factorings(clause):
    for group in groups(clause, 2):
        if len(group) == 2 and (sigma := unifier([atom for _, atom in group])) is not None:
            yield sigma, clause


def subsumes(general, specific):
    def tupled(clause):
        return ("all", *((str(sign).lower(), atom) for sign, atom in clause))

    return any(matches(tupled(general), tupled(image), {}) for image in product(specific, repeat=len(general)))


def follows_in_one_step(clause, known):
    """Whether a known clause, or a resolvent of two, says as much as this one. If not, no step gives it."""
    resolvents = (
        instance(*step)
        for one, other in product(known, repeat=2)
        for step in resolutions(one, instance(renaming(other, one), other), 3)
    )
    return any(subsumes(other, clause) for other in [*known, *resolvents])
