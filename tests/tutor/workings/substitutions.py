"""Exercises on substitutions: applying, composing, comparing, matching and filling gaps."""

from tests.tutor.oracle import apply, arguments, compose, matches, solve, variables, verdict
from tests.tutor.students import all_but_last, one_by_one
from tests.tutor.workings import problems
from tests.tutor.workings.slips import miscopy, miscopy_one, miscopy_value
from tests.tutor.workings.working import require


def applying(working):
    hand, rng = working.hand, working.rng
    term = problems.atom(rng)
    require(len(variables(term)) > 1)
    sigma = problems.substitution(rng, rng.sample(variables(term), 2))
    working.exercise = f"aplicar({hand.substitution(sigma)}, {hand.term(term)})"
    if rng.random() < 0.4:
        working.write(f"E = {hand.term(term)}")
        working.write(f"{hand.sigma} = {hand.substitution(sigma)}")
    instance = right = apply(sigma, term)
    if working.slips("one by one", 1):
        instance = one_by_one(sigma, term)
    elif working.slips("occurrence forgotten", 1):
        instance = all_but_last(sigma, term)
    labels = f"|E{hand.sigma if hand.unicode else ' ' + hand.sigma} = |{hand.term(term)}{hand.substitution(sigma)} = "
    opening = hand.say(labels + "|Resultado: |Queda ", labels + "|Result: |We get ")
    require(working.slip is None or instance != right)
    working.conclude(opening + hand.term(instance), hand.term(instance), instance == right)


def composing(working):
    hand, rng = working.hand, working.rng
    names = problems.VARIABLES[:4]
    first, second = (problems.substitution(rng, rng.sample(names, count), names) for count in (2, rng.randint(2, 3)))
    working.exercise = f"componer({hand.substitution(first)}, {hand.substitution(second)})"
    updated = {variable: apply(second, term) for variable, term in first.items()}
    require(updated != first)
    if working.slips("term miscopied", 1):
        updated = miscopy_value(rng, updated)
    if working.slip == "term miscopied" or rng.random() < 0.6:
        opening = hand.say("|Sin simplificar: ", "|Before deleting: ")
        working.write(opening + "{" + hand.bindings([*updated.items(), *second.items()]) + "}")
    result = {variable: term for variable, term in updated.items() if variable != term}
    result |= {variable: term for variable, term in second.items() if variable not in first}
    if working.slips("wrong order", 1):
        result = compose(second, first)
    elif working.slips("second not applied", 1):
        result = second | first
    right = result == compose(first, second)
    require(working.slip is None or not right)
    both = hand.name(hand.sigma, 1) + ("" if hand.unicode else " ") + hand.name(hand.sigma, 2)
    opening = hand.say(f"|{both} = |La composición es |Resultado: ", f"|{both} = |The composition is |Result: ")
    working.conclude(opening + hand.substitution(result), hand.substitution(result), right)


def answer_match(working, general, specific, yes, no):
    """Conclude with the substitution that turns one term into the other, or with there being none."""
    hand, found = working.hand, {}
    possible = matches(general, specific, found)
    found = {variable: term for variable, term in found.items() if variable != term}
    require(found)
    if possible and working.slips("result miscopied", 1):
        found = miscopy_value(working.rng, found)
    elif working.slips("opposite answer", 1):
        possible = not possible
    if possible:
        working.conclude(yes + hand.substitution(found), hand.substitution(found), working.slip is None)
    else:
        working.conclude(no, "no", working.slip is None)


def comparing(working):
    hand, rng = working.hand, working.rng
    first = problems.substitution(rng, ["X", "Y"], ["Z", "U"])
    second = compose(first, problems.substitution(rng, variables(*first.values()), ["W"]))
    if rng.random() < 0.3:
        second = miscopy_value(rng, second)
    working.exercise = f"mas_general({hand.substitution(first)}, {hand.substitution(second)})"
    everything = ("all", *problems.VARIABLES)
    letter = "λ" if hand.unicode else "lambda"
    yes = hand.say(f"|{letter} = |Sí, con {letter} = |Es más general: ", f"|{letter} = |Yes, with {letter} = ")
    no = hand.say(f"No|No es más general|No existe {letter}", f"No|It is not more general|There is no such {letter}")
    answer_match(working, apply(first, everything), apply(second, everything), yes, no)


def matching(working):
    hand, rng = working.hand, working.rng
    general = problems.atom(rng, names=["X", "Y", "Z"])
    specific = apply(problems.substitution(rng, variables(general), ["U", "W"]), general)
    if rng.random() < 0.4:
        specific = miscopy(rng, specific)
    working.exercise = f"instancia({hand.term(general)}, {hand.term(specific)})"
    yes = hand.say(f"|{hand.sigma} = |Sí, con |Es una instancia: ", f"|{hand.sigma} = |Yes, with |It is an instance: ")
    no = hand.say("No|No es una instancia|No es instancia", "No|It is not an instance|They do not match")
    answer_match(working, general, specific, yes, no)


def filling(working):
    hand, rng = working.hand, working.rng
    left, right = problems.alike(rng, 2)
    sigma = solve([(left, right)])[1]
    require(sigma)
    places = sorted(rng.sample(range(1, len(left)), rng.randint(1, len(arguments(left)) - 1)))
    gapped = tuple("_" if place in places else part for place, part in enumerate(left))
    working.exercise = f"rellenar({hand.equations([(gapped, right)])}, {hand.substitution(sigma)})"
    fillers = [left[place] for place in places]
    if working.slips("result miscopied", 1):
        fillers = miscopy_one(rng, fillers)
    by_place = dict(zip(places, fillers, strict=True))
    filled = tuple(by_place.get(place, part) for place, part in enumerate(left))
    is_right = verdict([(filled, right)], list(sigma.items())) == "correct"
    text = hand.say("|Huecos: |Respuesta: |Relleno con ", "|Gaps: |Answer: |I fill in ") + hand.terms(fillers)
    if rng.random() < 0.25:
        text = hand.equations([(filled, right)])
    working.conclude(text, hand.terms(fillers), is_right)
