"""The last line of a unification: the unifier, or why there is none."""

from tests.tutor.oracle import head, verdict
from tests.tutor.workings.slips import miscopy_value
from tests.tutor.workings.working import require


def unifier(working, equations, sigma):
    hand, rng = working.hand, working.rng
    if working.slips("result miscopied", 1):
        sigma = miscopy_value(rng, sigma)
    elif working.slips("binding left out", 1):
        require(len(sigma) > 1)
        sigma = dict(rng.sample(list(sigma.items()), len(sigma) - 1))
    text = hand.substitution(sigma)
    opening = hand.say(
        f"umg = |{hand.sigma} = |Solución: |Resultado: |Unifican, y el umg es |Por tanto el unificador es ",
        f"mgu = |{hand.sigma} = |Solution: |Answer: |They unify, and the mgu is |So the unifier is ",
    )
    working.conclude(opening + text, text, verdict(equations, list(sigma.items())) == "correct")


def failure(working, equations, reason):
    hand = working.hand
    no = hand.say("no unifican|no son unificables|no hay unificador", "they do not unify|not unifiable|there is no mgu")
    link = hand.say(f", luego |: | {hand.arrow} |, así que ", f", so |: | {hand.arrow} |, hence ")
    because = hand.say(" porque ", " because ")
    text = working.rng.choice([reason + link + no, no.capitalize() + because + reason, no.capitalize()])
    if working.slip_step == len(working.steps):
        text = reason + link + no
    working.conclude(text, "no", verdict(equations, None) == "correct")


def clash(hand, one, other):
    if hand.rng.random() < 0.5:
        one, other = head(one)[0], head(other)[0]
    wording = hand.say(
        "{} y {} son distintos|{} choca con {}|hay un choque entre {} y {}",
        "{} and {} are different|{} clashes with {}|there is a clash between {} and {}",
    )
    return wording.format(hand.term(one), hand.term(other))


def occurs(hand, variable, term):
    wording = hand.say("{} aparece en {}|{} ocurre en {}|{} está dentro de {}", "{} occurs in {}|{} appears in {}")
    return wording.format(hand.term(variable), hand.term(term))
