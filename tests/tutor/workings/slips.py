"""Copying errors. Each changes a symbol and never a variable, so that no further binding could make it right."""

from tests.tutor.oracle import arguments, is_variable
from tests.tutor.workings.working import require

LOOK_ALIKES = {"a": "b", "b": "c", "c": "a", "f": "h", "h": "f"}
STRANGERS = {"a": "d", "b": "d", "c": "d", "f": "k", "h": "k"}


def miscopies(term, changes):
    if is_variable(term):
        return
    if isinstance(term, str):
        if term in changes:
            yield changes[term]
        return
    if term[0] in changes:
        yield (changes[term[0]], *term[1:])
    for place, argument in enumerate(arguments(term), 1):
        for changed in miscopies(argument, changes):
            yield (*term[:place], changed, *term[place + 1 :])


def miscopy(rng, term, solvable=True):
    """The term with one symbol changed.

    A problem with no unifier may equate any two of its symbols, so there the new symbol is one that it lacks.
    """
    choices = list(miscopies(term, LOOK_ALIKES if solvable else STRANGERS))
    require(choices)
    return rng.choice(choices)


def miscopy_one(rng, terms, solvable=True):
    return list(miscopy(rng, ("all", *terms), solvable)[1:])


def miscopy_value(rng, sigma, solvable=True):
    return dict(zip(sigma, miscopy_one(rng, sigma.values(), solvable), strict=True))
