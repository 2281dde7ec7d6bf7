"""Unification one binding at a time: by Robinson's steps, by the bindings alone, or by the accumulated substitution."""

from itertools import permutations

from tests.tutor.oracle import apply, arguments, compose, differences, head, is_variable, leaves, solve
from tests.tutor.workings import endings, problems
from tests.tutor.workings.slips import miscopy, miscopy_one, miscopy_value
from tests.tutor.workings.working import require


def by_steps(working, shape):
    unify(working, shape, "steps")


def by_bindings(working, shape):
    unify(working, shape, "bindings")


def by_accumulating(working, shape):
    unify(working, shape, "accumulated")


def members(equations, shape):
    """The terms to make equal. A system's are the list of its left sides and that of its right sides."""
    if shape == "system":
        return [("all", *side) for side in zip(*equations, strict=True)]
    return [equations[0][0], *(right for _, right in equations)]


def possible_bindings(disagreement):
    return [
        (one, other) for one, other in permutations(disagreement, 2) if is_variable(one) and one not in leaves(other)
    ]


def reason(hand, disagreement):
    """Why a disagreement that gives no binding is a failure."""
    for one, other in permutations(disagreement, 2):
        if is_variable(one):
            return endings.occurs(hand, one, other)
    first = disagreement[0]
    return endings.clash(hand, first, next(term for term in disagreement if head(term) != head(first)))


def write_terms(working, shape, terms, k, one_line):
    hand = working.hand
    if shape == "system":
        equations = zip(arguments(terms[0]), arguments(terms[1]), strict=True)
        working.write("{" + hand.equations(equations) + "}")
    elif shape == "set":
        working.write(f"{hand.name('W', k)} = {hand.set(terms)}")
    elif one_line:
        working.write(hand.equations([terms]))
    else:
        working.write(f"{hand.name('E', k)} = {hand.term(terms[0])}, {hand.name('F', k)} = {hand.term(terms[1])}")


def unify(working, shape, style):
    hand, rng = working.hand, working.rng
    equations = problems.unification(working, shape)
    solvable = solve(equations)[1] is not None
    terms, sigma, bound = members(equations, shape), {}, {}
    from_the_left = style == "steps" and rng.random() < 0.8
    labelled, one_line = rng.random() < 0.7, rng.random() < 0.5
    show_terms = style == "steps" and (working.slip == "terms miscopied" or rng.random() < 0.7)

    def write_disagreement(found, k):
        label = f"{hand.name('D', k)} = " if labelled else hand.say("Discordancia: ", "Disagreement: ")
        working.write(label + hand.set(found))

    def write_substitution(pairs, k):
        if labelled or style == "steps":
            working.write(f"{hand.name(hand.sigma, k)} = {hand.substitution(pairs)}")
        elif style == "bindings" and one_line:
            working.write(hand.bindings(pairs.items()))
        else:
            working.write(hand.substitution(pairs))

    while places := list(differences(terms)):
        k = len(bound)
        found, above = places[0] if from_the_left else rng.choice(places)
        found = list(dict.fromkeys(found))
        if solvable and len(above) > 1 and working.slips("too shallow"):
            write_disagreement(above[-1], k)
            working.conclude(hand.say("No unifican", "They do not unify"), "no", False)
            return
        if working.slips("disagreement miscopied"):
            changed = miscopy_one(rng, found, solvable)
            require(len(set(map(head, changed))) > 1 and not any(set(changed) == set(other) for other, _ in places))
            found = changed
        if style == "steps":
            write_disagreement(found, k)

        choices = possible_bindings(found)
        if not choices:
            inside = [(one, other) for one, other in permutations(found, 2) if is_variable(one)]
            if inside and len(places) == 1 and len(found) == 2 and working.slips("occur check missed", 1):
                sigma = compose(sigma, dict(inside))
                write_substitution(sigma if style == "accumulated" else dict(inside), k + 1)
                break
            endings.failure(working, equations, reason(hand, found))
            return
        variable, term = rng.choice(choices)
        if solvable and arguments(term) and working.slips("occur check imagined"):
            endings.failure(working, equations, endings.occurs(hand, variable, term))
            return
        if working.slips("binding miscopied"):
            term = miscopy(rng, term, solvable)
        if k and working.slips("earlier binding miscopied"):
            sigma = miscopy_value(rng, sigma, solvable)
        sigma, bound = compose(sigma, {variable: term}), bound | {variable: term}
        write_substitution(sigma if style == "accumulated" else {variable: term}, k + 1)

        terms = [apply({variable: term}, member) for member in terms]
        if show_terms:
            if working.slips("terms miscopied"):
                terms = miscopy_one(rng, terms, solvable)
            write_terms(working, shape, terms, k + 1, one_line)

    if working.slips("not composed", 1):
        require(bound != sigma)
        sigma = bound
    endings.unifier(working, equations, sigma)
