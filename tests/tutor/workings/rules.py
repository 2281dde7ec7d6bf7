"""Unification by Martelli and Montanari's rewriting rules, applied in a random order."""

from tests.tutor.oracle import apply, arguments, head, is_variable, leaves, solve, verdict
from tests.tutor.workings import endings, problems
from tests.tutor.workings.slips import miscopy_one
from tests.tutor.workings.working import require

NAMES = {
    "orient": ("orientar|regla a", "orient|swap"),
    "delete": ("borrar|regla b", "delete|rule b"),
    "decompose": ("descomponer|regla c", "decompose|rule c"),
    "eliminate": ("eliminar variable|sustituir", "eliminate|substitute"),
}


def rule_for(system, place):
    left, right = system[place]
    if is_variable(left):
        if left == right:
            return "delete"
        if left in leaves(right):
            return "occurs"
        others = [side for equation in system[:place] + system[place + 1 :] for side in equation]
        return "eliminate" if left in leaves(*others) else None
    if is_variable(right):
        return "orient"
    return "decompose" if head(left) == head(right) else "clash"


def rewrite(system, place, rule):
    left, right = system[place]
    if rule == "eliminate":
        system = [(apply({left: right}, one), apply({left: right}, other)) for one, other in system]
    new = {
        "orient": [(right, left)],
        "delete": [],
        "eliminate": [(left, right)],
        "decompose": list(zip(arguments(left), arguments(right), strict=False)),
    }
    return system[:place] + new[rule] + system[place + 1 :]


def by_rules(working, shape):
    hand, rng = working.hand, working.rng
    system = equations = problems.unification(working, shape)
    working.algorithm = rng.choice(["auto", "reglas"])
    solvable = solve(equations)[1] is not None
    layout = rng.choice(
        ["{{{0}}}", "{0}", "{arrow} {{{0}}}", "{{{0}}}   ({rule})", "{rule}: {{{0}}}", "{name} = {{{0}}}"]
    )

    while moves := [(place, rule) for place in range(len(system)) if (rule := rule_for(system, place))]:
        place, rule = rng.choice(moves)
        if rule in ("clash", "occurs"):
            reason = endings.clash if rule == "clash" else endings.occurs
            endings.failure(working, equations, reason(hand, *system[place]))
            return
        system = rewrite(system, place, rule)
        require(system and len(working.steps) < 10)
        if working.slips("equation miscopied", 0.3):
            system = [pair[1:] for pair in miscopy_one(rng, [("=", *pair) for pair in system], solvable)]
        elif solvable and len(system) > 1 and working.slips("equation lost", 0.3):
            lost = rng.randrange(len(system))
            system = system[:lost] + system[lost + 1 :]
            # What is left must look like a whole system: bindings, or one loose equation, would be true as they stand.
            require(not all(is_variable(left) for left, _ in system) and (len(system) > 1 or layout != "{0}"))
            require(verdict(equations, list(solve(system)[1].items())) == "not_unifier")
        name = hand.name("S", len(working.steps) + 1)
        working.write(layout.format(hand.equations(system), arrow=hand.arrow, rule=hand.say(*NAMES[rule]), name=name))
    require(working.steps)
    endings.unifier(working, equations, dict(system))
