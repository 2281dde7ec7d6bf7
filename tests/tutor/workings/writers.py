"""Every writer, with the kind of exercise that it answers and the slips that it can make."""

import random
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from tests.tutor.workings import (
    arguments,
    multiequations,
    normal_forms,
    queries,
    refutations,
    resolvents,
    robinson,
    rules,
    substitutions,
    terms,
)
from tests.tutor.workings.hand import Hand
from tests.tutor.workings.working import Unsuitable, Working


class Writer(NamedTuple):
    name: str
    kind: str
    write: Callable
    slips: list


ENDING = ["result miscopied", "binding left out"]
BINDING = ["binding miscopied", "occur check missed", "occur check imagined"]
STEPS = ["too shallow", "disagreement miscopied", "terms miscopied", *BINDING, "not composed"]
MULTIEQUATIONS = ["common part miscopied", "frontier miscopied", "system miscopied", "result miscopied"]
MATCHING = ["result miscopied", "opposite answer"]
DERIVING = ["unifier miscopied", "unifier not applied"]
REFUTING = ["unifier not applied", "literal lost"]
PRENEX = ["not flipped under ¬", "not flipped in an antecedent", "variable captured"]
SKOLEM = ["constant for a function", "name reused"]


def unifiers(shape, kind):
    methods = [
        ("steps", kind, robinson.by_steps, STEPS),
        ("bindings", kind, robinson.by_bindings, [*BINDING, "not composed", *ENDING]),
        ("accumulating", kind, robinson.by_accumulating, [*BINDING, "earlier binding miscopied"]),
        ("rules", "rules", rules.by_rules, ["equation miscopied", "equation lost", *ENDING]),
        ("multiequations", "multieq", multiequations.by_multiequations, MULTIEQUATIONS),
        ("counters", "counters", multiequations.by_counters, MULTIEQUATIONS),
    ]
    return [Writer(f"{shape} by {name}", of, partial(write, shape=shape), slips) for name, of, write, slips in methods]


WRITERS = [
    *unifiers("pair", "robinson"),
    *unifiers("set", "sets"),
    *unifiers("system", "rules"),
    Writer("aplicar", "apply", substitutions.applying, ["one by one", "occurrence forgotten"]),
    Writer("componer", "compose", substitutions.composing, ["term miscopied", "wrong order", "second not applied"]),
    Writer("mas_general", "more_general", substitutions.comparing, MATCHING),
    Writer("instancia", "instance", substitutions.matching, MATCHING),
    Writer("rellenar", "fill", substitutions.filling, ["result miscopied"]),
    Writer("discordancia", "disagreement", terms.disagreement, ["too shallow", "not the first"]),
    Writer("variables_de", "variables_of", terms.spotting, ["variable forgotten"]),
    Writer("aparece", "occurs", terms.occur_check, ["opposite answer"]),
    Writer("parte_comun", "common_part", terms.common, ["result miscopied"]),
    Writer("multitermino", "multiterm", terms.multiterm, ["result miscopied"]),
    Writer("multiecuacion", "multiequation", terms.gathering, ["result miscopied"]),
    Writer("resolvente", "resolvent", resolvents.resolving, DERIVING),
    Writer("factores", "factors", resolvents.factoring, DERIVING),
    Writer("refutar", "refute", refutations.refuting, REFUTING),
    Writer("refutar with factors", "refute", partial(refutations.refuting, factors="apart"), REFUTING),
    Writer("refutar factoring at once", "refute", partial(refutations.refuting, factors="at once"), REFUTING),
    Writer("resolver", "solve", queries.querying, ["answer miscopied", "opposite answer"]),
    Writer("poda", "pruning", queries.pruning, ["branch of the cut"]),
    Writer("prenexa", "prenex", partial(normal_forms.converting, goal="prenex"), PRENEX),
    Writer("skolem", "skolem", partial(normal_forms.converting, goal="skolem"), [*PRENEX, *SKOLEM]),
    Writer(
        "clausulas", "clauses", partial(normal_forms.converting, goal="clauses"), [*PRENEX, *SKOLEM, "bad distribution"]
    ),
    Writer("demostrar", "prove", arguments.proving, ["conclusion not negated", *PRENEX[:2], *SKOLEM]),
    Writer("demostrar, not valid", "prove", arguments.disproving, ["opposite answer"]),
]


def draw(writer, slip, number):
    """That writer's working of that number, with that slip or none. It is the same in every run."""
    rng = random.Random(f"{writer.name}, {slip}, {number}")
    hand = Hand(rng, prolog=writer.kind in ("solve", "pruning"))
    for _ in range(20_000):
        working = Working(hand, slip)
        try:
            writer.write(working)
        except Unsuitable:
            continue
        if slip is None or working.slip_step is not None:
            return working
    raise AssertionError(f"no problem suits {writer.name} with the slip {slip}")
