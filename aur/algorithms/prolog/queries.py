"""A goal with all that decides its answers: the program, the occur check and the bounds."""

from __future__ import annotations

from typing import NamedTuple

from aur.algorithms.prolog.database import Database
from aur.algorithms.prolog.search import Search, is_built_in
from aur.algorithms.prolog.store import Store
from aur.base import limits
from aur.base.settings import Settings
from aur.syntax.programs.reader import read_program
from aur.syntax.programs.rules import predicate_of, simple_goals
from aur.terms import Term

STEPS = 600_000
"""How many goals a search may try."""
DEPTH = 10_000
"""How many calls to the program's predicates may be inside one another."""


class Query(NamedTuple):
    goal: Term
    database: Database
    occur_check: bool = True
    steps: int = STEPS
    depth: int = DEPTH
    in_library: bool = False
    """Whether the goal is put to the library's clauses, one by one."""

    @property
    def can_be_run(self) -> bool:
        """Whether the program, the library or aur itself has each of the goal's predicates."""
        predicates = map(predicate_of, simple_goals(self.goal))
        return all(is_built_in(each) or self.database.definition(each, in_library=False) for each in predicates)

    def search_for(self, goal: Term, in_library: bool) -> Search:
        return Search(goal, Store(self.database, self.occur_check, self.steps), in_library, self.depth)


def query_for(goal: Term, settings: Settings) -> Query:
    """With the student's program and occur check. A higher limit on what is drawn raises the bounds with it."""
    scale = min(10, max(1, (settings.max_steps or 0) / limits.STEPS))
    database = Database(read_program(settings.program))
    return Query(goal, database, settings.algorithm != "prolog", steps=int(STEPS * scale), depth=int(DEPTH * scale))
