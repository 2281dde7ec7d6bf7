"""Linear refutations, found by a random search. A step may factor, resolve, or do both at once."""

from tests.tutor.oracle import variables
from tests.tutor.workings import problems
from tests.tutor.workings.clauses import factorings, follows_in_one_step, instance, renaming, resolutions
from tests.tutor.workings.working import require

LAYOUTS = [
    "{n}. {clause}   ({parents})",
    "{n}. {clause}   {source} {joined}{unifier}",
    "{n}) {clause}   [{rule} {parents}{unifier}]",
    "{n}. {clause}, {rule}({parents})",
    "C{n} = {clause}   ({named})",
    "C{n}: {clause}   {source} {named}{unifier}",
    "{Source} {joined}{unifier}: {clause}",
    "{clause}",
]


def chain(rng, needs_factor):
    """A fact, rules that lead from each predicate to the next, and a denial of the last."""
    apart = rng.random() < 0.5
    names = problems.VARIABLES if apart else ["X", "Y", "X", "X", "X"]
    predicates = "pqr"[: rng.randint(2, 3)]
    start = problems.term(rng, 1, [names[1]] if needs_factor else [])
    clauses = [((True, ("p", names[0])), (True, ("p", start))) if needs_factor else ((True, ("p", start)),)]
    for name, before, after in zip(names[2:], predicates, predicates[1:], strict=False):
        head = problems.term(rng, 1, [name])
        require(variables(head))
        clauses.append(((False, (before, name)), (True, (after, head))))
    clauses.append(((False, (predicates[-1], problems.term(rng, 2, [names[4]]))),))
    return rng.sample(clauses, len(clauses))


def search(rng, known, current, at_once, depth=4):
    """Steps from clause number `current` to the empty clause: each its parents, unifier and unsubstituted literals."""
    clause = known[current - 1]
    if not clause:
        return []
    if depth == 0 or len(clause) > 2:
        return None
    steps = [] if at_once else [((current,), *step) for step in factorings(clause)]
    for number, other in enumerate(known, 1):
        other = instance(renaming(other, clause), other)
        steps += [((current, number), *step) for step in resolutions(clause, other, 2 if at_once else 1)]
    rng.shuffle(steps)
    for step in sorted(steps, key=lambda step: len(instance(*step[1:])))[:2]:
        rest = search(rng, [*known, instance(*step[1:])], len(known) + 1, at_once, depth - 1)
        if rest is not None:
            return [step, *rest]
    return None


def line(hand, layout, number, clause, parents, sigma):
    source = hand.say("de", "from")
    return layout.format(
        n=number,
        clause=hand.clause(clause),
        parents=", ".join(map(str, parents)),
        joined=hand.say(" y ", " and ").join(map(str, parents)),
        named=", ".join(f"C{parent}" for parent in parents),
        rule="Res" if len(parents) == 2 else "Factor",
        source=source,
        Source=source.capitalize(),
        unifier=f" {hand.say('con', 'with')} {hand.substitution(sigma)}" if sigma else "",
    )


def refuting(working, factors=None):
    """`factors` is None for a set that needs none, and otherwise `apart` or `at once`."""
    hand, rng = working.hand, working.rng
    known = chain(rng, factors is not None)
    working.exercise = f"refutar({', '.join(map(hand.given_clause, known))})"
    working.numbered = True
    layout, at_once = rng.choice(LAYOUTS), factors == "at once"
    steps = search(rng, known, rng.randint(1, len(known)), at_once)
    require(steps)
    if layout.startswith("{n}.") and rng.random() < 0.4:
        for number, clause in enumerate(known, 1):
            working.write(f"{number}. {hand.clause(clause)}")
    sound, factored = list(known), False
    while steps:
        (parents, sigma, literals), *steps = steps
        clause = instance(sigma, literals)
        factored |= len(parents) == 1 or len(literals) < sum(len(known[parent - 1]) for parent in parents) - 2
        if working.slips("unifier not applied") or working.slips("literal lost"):
            clause = instance({}, literals) if working.slip == "unifier not applied" else clause[1:]
            require(not follows_in_one_step(clause, known))
            steps = search(rng, [*known, clause], len(known) + 1, at_once)
            require(steps is not None)
        if working.slip_step is None or follows_in_one_step(clause, sound):
            sound.append(clause)
        known.append(clause)
        working.write(line(hand, layout, len(known), clause, parents, sigma))
    require(factored or factors is None)
    working.result_is_right = () in sound
    if rng.random() < 0.4:
        working.write(hand.say("Por tanto es insatisfacible|Contradicción.", "So the set is unsatisfiable|QED"))
