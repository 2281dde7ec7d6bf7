"""Unification by multiequations, with and without counters. A multiequation is a pair: its variables, its terms."""

from itertools import permutations

from tests.tutor.oracle import apply, arguments, differences, head, is_variable, leaves, solve, variables
from tests.tutor.workings import endings, problems
from tests.tutor.workings.slips import miscopy, miscopy_one
from tests.tutor.workings.working import require


def gathered(terms):
    terms = list(dict.fromkeys(terms))
    return [term for term in terms if is_variable(term)], [term for term in terms if not is_variable(term)]


def common_part(terms):
    """The common part and the frontier, or None if the terms clash."""
    names, others = gathered(terms)
    if names:
        return names[0], [(names, others)]
    if len(set(map(head, terms))) > 1:
        return None
    columns = [common_part(column) for column in zip(*map(arguments, terms), strict=True)]
    if None in columns:
        return None
    common = (terms[0][0], *(part for part, _ in columns)) if columns else terms[0]
    return common, [multiequation for _, frontier in columns for multiequation in frontier]


def compacted(system):
    merged = []
    for names, terms in system:
        sharing = [other for other in merged if set(other[0]) & set(names)]
        merged = [other for other in merged if other not in sharing]
        merged.append(gathered([member for left, right in [*sharing, (names, terms)] for member in [*left, *right]]))
    return merged


def miscopied(rng, system, solvable=True):
    sides = miscopy_one(rng, [("all", *terms) for _, terms in system], solvable)
    return [(names, list(side[1:])) for (names, _), side in zip(system, sides, strict=True)]


def written(hand, system):
    return ", ".join(hand.multiequation(*multiequation) for multiequation in system) or hand.nothing


def counter(names, system):
    return sum(leaf in names for _, terms in system for leaf in leaves(*terms))


def clashing(terms):
    """Two subterms that keep the terms from having a common part."""
    found = next(column for column, _ in differences(terms) if not any(map(is_variable, column)))
    return next((one, other) for one, other in permutations(found, 2) if head(one) != head(other))


def named(terms, index):
    """The multiequation of terms that must be equal, with a new variable on the left if none of them is one."""
    names, others = gathered(terms)
    return names or [f"X{index}"], others


def starting_system(equations, shape):
    sides = [side for equation in equations for side in equation]
    if shape == "system":
        system = [named(equation, index) for index, equation in enumerate(equations)]
    else:
        system = [named(sides, 0)]
    return compacted(system + [([name], []) for name in variables(*sides)])


def by_multiequations(working, shape, counters=False):
    hand, rng = working.hand, working.rng
    equations = problems.unification(working, shape)
    working.algorithm = "contadores" if counters else rng.choice(["multiecuaciones", "multiecuaciones", "auto"])
    solvable = solve(equations)[1] is not None
    unsolved, solved = starting_system(equations, shape), []
    in_braces, show_solved = rng.random() < 0.5, rng.random() < 0.5

    def write_system(label, system, counted=False):
        text = written(hand, system)
        if counted and system:
            text = ", ".join(f"[{counter(one[0], system)}] {hand.multiequation(*one)}" for one in system)
        working.write(f"{label} = {{{text}}}" if in_braces and system else f"{label}: {text}")

    write_system("U", unsolved, counters)
    while any(terms for _, terms in unsolved):
        ready = [one for one in unsolved if (counter(one[0], unsolved) == 0 if counters else one[1])]
        if not ready:
            endings.failure(working, equations, hand.say("hay un ciclo", "there is a cycle"))
            return
        names, terms = chosen = rng.choice(ready)
        unsolved.remove(chosen)
        if not terms:
            solved.append(chosen)
            continue
        working.write(hand.say("Elijo |Selecciono ", "I select |Take ") + hand.multiequation(*chosen))
        if common_part(terms) is None:
            endings.failure(working, equations, endings.clash(hand, *clashing(terms)))
            return
        common, frontier = common_part(terms)
        if working.slips("common part miscopied"):
            common = miscopy(rng, common, solvable)
        working.write(hand.say("C = |Parte común: ", "C = |Common part: ") + hand.term(common))
        if working.slips("frontier miscopied"):
            frontier = miscopied(rng, frontier, solvable)
        write_system(hand.say("F|Frontera", "F|Frontier"), frontier)
        if any(set(names) & set(left) for left, _ in frontier):
            endings.failure(working, equations, hand.say("hay un ciclo", "there is a cycle"))
            return
        unsolved = compacted(unsolved + frontier)
        if not counters:
            replaced = dict.fromkeys(names, common)
            unsolved = [gathered([*left, *(apply(replaced, term) for term in right)]) for left, right in unsolved]
        solved.append((names, [common]))
        if working.slips("system miscopied"):
            unsolved = miscopied(rng, unsolved, solvable)
        write_system("U", unsolved, counters)
        if show_solved:
            write_system("T", solved)
        require(len(solved) < 6)

    groups = [[*names, *terms] for names, terms in solved + unsolved]
    sigma = solve([(member, group[-1]) for group in groups for member in group])[1]
    require(sigma is not None)
    endings.unifier(working, equations, {name: term for name, term in sigma.items() if name in problems.VARIABLES})


def by_counters(working, shape):
    by_multiequations(working, shape, counters=True)
