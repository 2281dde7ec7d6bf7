"""Every resolvent of two clauses, and every factor of one."""

from tests.tutor.workings import problems
from tests.tutor.workings.clauses import factorings, instance, renaming, resolutions, subsumes
from tests.tutor.workings.slips import miscopy_value
from tests.tutor.workings.working import require


def literal(rng, predicate, names):
    return rng.random() < 0.7, (predicate, problems.term(rng, 1, names))


def derive(working, steps, label):
    """Write each step's unifier and clause."""
    hand, rng = working.hand, working.rng
    right = [instance(*step) for step in steps]
    require(steps and all(sigma for sigma, _ in steps))
    require(len(right) == 1 or (len(right) == 2 and not subsumes(*right) and not subsumes(*reversed(right))))
    layout = "apart" if working.slip == "unifier miscopied" else rng.choice(["apart", "beside", "bare"])
    derived = []
    for sigma, literals in steps:
        if working.slips("unifier miscopied"):
            sigma = miscopy_value(rng, sigma)
        if layout == "apart":
            working.write(f"{hand.sigma} = {hand.substitution(sigma)}")
        clause = instance({} if working.slips("unifier not applied") else sigma, literals)
        beside = f" {hand.say('con', 'with')} {hand.sigma} = {hand.substitution(sigma)}" if layout == "beside" else ""
        working.write(label + hand.clause(clause) + beside)
        derived.append(clause)
    if working.slip:
        changed = [clause for clause, expected in zip(derived, right, strict=True) if clause != expected]
        require(changed and not any(subsumes(changed[0], other) and subsumes(other, changed[0]) for other in right))
    working.result = "[" + ", ".join(map(hand.given_clause, derived)) + "]"
    if len(derived) == 1:
        working.result = hand.given_clause(derived[0])
    working.result_is_right = working.slip is None


def resolving(working):
    hand, rng = working.hand, working.rng
    names = ["X", "Y", "Z"]
    atom = problems.atom(rng, 1, names)
    one = [(True, problems.blurred(rng, atom, names)) for _ in range(rng.choice([1, 1, 2]))]
    one = instance({}, [*one, literal(rng, "q", names)])
    other = ((False, problems.blurred(rng, atom, names)), literal(rng, "r", names))
    working.exercise = f"resolvente({hand.given_clause(one)}, {hand.given_clause(other)})"
    fresh = renaming(other, one)
    if len(fresh) < 3 and rng.random() < 0.5:
        fresh = dict(zip(fresh, ["U", "W"], strict=False))
    other = instance(fresh, other)
    if fresh:
        opening = hand.say("Renombro C2: |Renombrando: |C2' = ", "Rename C2: |After renaming: |C2' = ")
        working.write(opening + hand.clause(other))
    label = hand.say("|Resolvente: |R = |El resolvente es ", "|Resolvent: |R = |The resolvent is ")
    derive(working, list(resolutions(one, other)), label)


def factoring(working):
    hand, rng = working.hand, working.rng
    clause = [(True, atom) for atom in problems.alike(rng, 2)]
    clause = instance({}, clause + [literal(rng, "q", problems.VARIABLES) for _ in range(rng.randint(1, 2))])
    working.exercise = f"factores({hand.given_clause(clause)})"
    derive(working, list(factorings(clause)), hand.say("|Factor: |Un factor es ", "|Factor: |A factor is "))
