"""A few seeded workings of every kind, and aur's verdict on each, for tests that change a working and look again."""

import os
from functools import cache
from typing import NamedTuple

from tests.conftest import run_aur
from tests.tutor.workings.page import lay_out
from tests.tutor.workings.writers import WRITERS, draw

SCALE = int(os.environ.get("AUR_WORKINGS", "1"))
"""`AUR_WORKINGS=10` tries ten times as many."""


class Paper(NamedTuple):
    kind: str
    settings: str
    exercise: str
    working: str
    result: str
    """The bare result; "" if it takes a whole working."""

    def reviewed(self):
        """The verdict of `revisar` on the working."""
        return self._last(f"revisar({self.exercise}).\n{self.working}\nfin.").get("result", "error")

    def practised(self):
        """The verdict of an exam's practice on the bare result: correct, wrong or unread."""
        found = self._last(f"modo(examen).\npractica({self.exercise}).\n{self.result}").get("result")
        if found is None:
            return "error"
        return "wrong" if found["mistakes"] else "correct" if found["attempts"] else "unread"

    def _last(self, statement):
        return run_aur(f"{self.settings}\n{statement}\n", "--format", "json").answers[-1]


@cache
def papers():
    """Each writer's right workings, and as many with a slip."""
    found = []
    for writer in WRITERS:
        for number in range(SCALE):
            for slip in (None, *writer.slips[number % max(1, len(writer.slips)) :][:1]):
                working = draw(writer, slip, number)
                settings = f"{working.hand.settings()} algoritmo({working.algorithm}).\n{working.program}"
                lines, _ = lay_out(working)
                found.append(Paper(writer.kind, settings, working.exercise, "\n".join(lines), working.result or ""))
    return found
