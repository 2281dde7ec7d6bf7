"""SLD resolution without steps: the same answers in the same order, with no tree and no substitutions.

The goals still to be solved are a linked list. Each alternative waits on a stack, with the length that the trail had,
and a cut drops those above the height that the stack had when its clause was chosen.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

from aur.algorithms.prolog.built_ins import CHOICES, TESTS
from aur.algorithms.prolog.calls import CALLS, called_by
from aur.algorithms.prolog.cells import Cell, Reader, Value, as_list, as_values, followed, fresh_variables, is_compound
from aur.algorithms.prolog.database import undefined
from aur.algorithms.prolog.faults import Exceeded
from aur.algorithms.prolog.library import is_a_helper
from aur.algorithms.prolog.patterns import Clause, Procedure, all_match, filled
from aur.algorithms.prolog.store import Store
from aur.substitutions import Substitution
from aur.syntax.programs.rules import CONNECTIVES, Predicate
from aur.terms import Term, Var

Place = tuple[int, int, bool]
"""Where a goal stands: the height that a cut there prunes to, how many calls it is inside, and if in the library."""
Goals = tuple[Any, Place, Any]
"""The first goal, its place, and the others. A function in place of a goal is run, and gives the goals that follow."""
Handler = Callable[[Value, Place, Goals], Goals | None]
"""From a goal, its place and the goals after it, the goals that are then left to solve. None is a failure."""

_NOWHERE: Place = (0, 0, False)
_SOLVED: Goals = ("true", _NOWHERE, None)


class Search:
    def __init__(self, goal: Term, store: Store, in_library: bool, deepest: int) -> None:
        self.store, self._deepest = store, deepest
        self.cells: dict[Var, Cell] = {}
        """Those of the goal's variables."""
        (value,) = as_values([goal], self.cells)
        store.names = {cell: variable for variable, cell in self.cells.items()}
        self._stack: list[tuple[int, Goals]] = [(0, (value, (0, 0, in_library), _SOLVED))]
        self._handlers: dict[bool, dict[Predicate, Handler]] = {False: {}, True: {}}

    @property
    def has_alternatives(self) -> bool:
        return bool(self._stack)

    @property
    def called(self) -> set[Predicate]:
        """So far, outside the library."""
        return set(self._handlers[False])

    def next_solution(self) -> bool:
        """Whether there is one more. If so, the cells hold it."""
        store, stack, goals = self.store, self._stack, None
        try:
            while goals is not _SOLVED:
                if goals is not None:
                    store.spend(1)
                    goals = self._step(*goals)
                elif stack:
                    mark, goals = stack.pop()
                    store.undo(mark)
                else:
                    return False
        except RecursionError:  # a clause with a term nested hundreds deep
            raise Exceeded("size") from None
        return True

    def answer(self, fresh: Iterator[Var]) -> Substitution:
        """What the goal's variables stand for now. One that stands for a new variable lends it its name."""
        names = dict(self.store.names)
        for variable, cell in self.cells.items():
            if type(value := followed(cell)) is Cell:
                names.setdefault(value, variable)
        reader = Reader(names, fresh)
        pairs = [(variable, reader.term(cell)) for variable, cell in self.cells.items()]
        self.store.steps_left -= reader.compounds_read
        return Substitution((variable, term) for variable, term in pairs if variable != term)

    def _step(self, goal: Value, place: Place, rest: Goals) -> Goals | None:
        if type(goal) is tuple:
            predicate = goal[0], len(goal) - 1
        elif type(goal) is str:
            predicate, goal = (goal, 0), (goal,)
        elif callable(goal):
            return goal()  # type: ignore[no-any-return]
        else:
            raise undefined(goal)
        handlers = self._handlers[place[2]]
        if predicate not in handlers:
            handlers[predicate] = self._handler(predicate, goal, in_library=place[2])
        return handlers[predicate](goal, place, rest)

    def _handler(self, predicate: Predicate, goal: Value, in_library: bool) -> Handler:
        database = self.store.database
        if in_library or not (database.defines(predicate) or is_a_helper(predicate[0])):
            if predicate in _CONTROL:
                return partial(_CONTROL[predicate], self)
            if predicate in TESTS:
                return partial(self._test, TESTS[predicate])
            if predicate in CHOICES:
                return partial(self._choose, CHOICES[predicate])
        if (definition := database.definition(predicate, in_library)) is None:
            raise undefined(self.store.term(goal if len(goal) > 1 else goal[0]))
        return partial(self._resolve, Procedure(definition.rules), definition.in_library)

    def _wait(self, goals: Goals) -> None:
        """Leave an alternative."""
        self._stack.append((len(self.store.trail), goals))

    # Clauses and built-in predicates

    def _resolve(self, procedure: Procedure, in_library: bool, goal: Value, place: Place, rest: Goals) -> Goals | None:
        depth = place[1] if in_library else place[1] + 1
        if depth > self._deepest:
            raise Exceeded("depth")
        arguments = goal[1:]
        return self._try(procedure.candidates(arguments), 0, arguments, (len(self._stack), depth, in_library), rest)

    def _try(
        self, clauses: Sequence[Clause], first: int, arguments: Sequence[Value], place: Place, rest: Goals
    ) -> Goals | None:
        """The body of the next clause whose head unifies, and then the rest."""
        store = self.store
        mark = len(store.trail)
        for index in range(first, len(clauses)):
            clause = clauses[index]
            frame = [None] * clause.slots
            if all_match(clause.arguments, arguments, frame, store):
                if index + 1 < len(clauses):
                    self._stack.append((mark, _action(self._try, clauses, index + 1, arguments, place, rest)))
                for goal in clause.body:
                    rest = (filled(goal, frame), place, rest)
                return rest
            store.undo(mark)
            store.spend(0.5)
        return None

    def _test(self, test: Callable[..., bool], goal: Value, place: Place, rest: Goals) -> Goals | None:
        return rest if test(self.store, *map(followed, goal[1:])) else None

    def _choose(self, choices: Callable[..., Iterator[Value]], goal: Value, place: Place, rest: Goals) -> Goals | None:
        instances = choices(self.store, *map(followed, goal[1:]))

        def next_instance() -> Goals | None:
            if (arguments := next(instances, None)) is None:
                return None
            self._wait(_action(next_instance))
            return rest if self.store.unify((goal[0], *arguments), goal) else None

        return next_instance()

    # Control

    def _and(self, goal: Value, place: Place, rest: Goals) -> Goals:
        return goal[1], place, (goal[2], place, rest)

    def _or(self, goal: Value, place: Place, rest: Goals) -> Goals:
        _, left, right = goal
        height = len(self._stack)
        self._wait((right, place, rest))
        if is_compound(left, "->", 2):
            return self._on_condition(left, _action(self._prune, height, (left[2], place, rest)), place)
        if is_compound(left, "*->", 2):
            return self._on_condition(left, _action(self._drop, height, (left[2], place, rest)), place)
        return left, place, rest

    def _if(self, goal: Value, place: Place, rest: Goals) -> Goals:
        then = goal[2], place, rest
        if goal[0] == "*->":
            return self._on_condition(goal, then, place)
        return self._on_condition(goal, _action(self._prune, len(self._stack), then), place)

    def _on_condition(self, goal: Value, then: Goals, place: Place) -> Goals:
        """A cut in a condition stays inside it."""
        return goal[1], (len(self._stack), place[1], place[2]), then

    def _negation(self, goal: Value, place: Place, rest: Goals) -> Goals:
        height = len(self._stack)
        self._wait(rest)
        return self._on_condition(goal, _action(self._prune, height, None), place)

    def _not(self, goal: Value, place: Place, rest: Goals) -> Goals:
        return ("\\+", ("call", goal[1])), place, rest

    def _cut(self, goal: Value, place: Place, rest: Goals) -> Goals | None:
        return self._prune(place[0], rest)

    def _prune(self, height: int, then: Goals | None) -> Goals | None:
        del self._stack[height:]
        return then

    def _drop(self, height: int, then: Goals) -> Goals:
        """Only the alternative at that height: the `else` of a soft cut."""
        self._stack[height] = self._stack[height][0], ("fail", _NOWHERE, _SOLVED)
        return then

    def _call(self, goal: Value, place: Place, rest: Goals) -> Goals:
        """What the library calls is the program's."""
        closure = followed(goal[1])
        if type(closure) is str:
            closure = (closure,)
        is_plain = goal[0] == "call" and type(closure) is tuple
        if is_plain and (closure[0], len(closure) + len(goal) - 3) not in CONNECTIVES:
            called = (*closure, *goal[2:])
        else:
            called = self._through_terms(goal)
        return called, (len(self._stack), place[1], False), rest

    def _through_terms(self, goal: Value) -> Value:
        """The slow way to the goal that a call runs, for all but a plain one."""
        cells = self.store.cells_in(goal)
        term, *names = self.store.terms([goal, *cells])
        called = called_by(term, fresh_variables(0, [name.name for name in names]))
        return as_values([called], dict(zip(names, cells, strict=True)))[0]  # type: ignore[arg-type]

    def _findall(self, goal: Value, place: Place, rest: Goals) -> Goals:
        _, template, generator, instances = goal
        found: list[Value] = []

        def collect() -> None:
            found.append(self.store.copy(template))

        def finish() -> Goals:
            return ("=", instances, as_list(found)), place, rest

        self._wait(_action(finish))
        return ("call", generator), place, _action(collect)


def _action(function: Callable[..., Goals | None], *arguments: Any) -> Goals:
    return partial(function, *arguments), _NOWHERE, None


_CONTROL: dict[Predicate, Callable[[Search, Value, Place, Goals], Goals | None]] = {
    (",", 2): Search._and,
    (";", 2): Search._or,
    ("|", 2): Search._or,
    ("->", 2): Search._if,
    ("*->", 2): Search._if,
    ("\\+", 1): Search._negation,
    ("not", 1): Search._not,
    ("!", 0): Search._cut,
    ("findall", 3): Search._findall,
    **dict.fromkeys(CALLS, Search._call),
}


def built_ins() -> list[Predicate]:
    """Those that are written in Python, and so have no clauses."""
    return [*_CONTROL, *TESTS, *CHOICES]


def is_built_in(predicate: Predicate) -> bool:
    return predicate in _CONTROL or predicate in TESTS or predicate in CHOICES
