"""The answers of a query, and whether a student's is one of them."""

from __future__ import annotations

from collections.abc import Sequence

from aur.algorithms.prolog.renaming import is_anonymous
from aur.algorithms.prolog.trees import Tree
from aur.algorithms.resolution.subsumption import are_variants
from aur.substitutions import Substitution, is_idempotent
from aur.syntax.answers import values
from aur.syntax.answers.values import Written
from aur.syntax.answers.working import Reply
from aur.terms import Struct, Term


def alike(one: Sequence[Term], other: Sequence[Term]) -> bool:
    """Whether they differ only in the names of their variables."""
    return are_variants((Struct("", one),), (Struct("", other),))


class Answers:
    def __init__(self, tree: Tree) -> None:
        self.names = [name for name in tree.names if not is_anonymous(name)]
        self.right = self.different([tree.answer(node) for node in tree.successes])

    def different(self, answers: Sequence[Substitution]) -> list[Substitution]:
        found: list[Substitution] = []
        for answer in answers:
            if not any(alike(self._values(answer), self._values(each)) for each in found):
                found.append(answer)
        return found

    def place(self, answer: Substitution) -> int | None:
        """Which of the right answers it is. One that binds any other variable, or one inside its own term, is none."""
        if not set(answer) <= set(self.names) or not is_idempotent(answer):
            return None
        return next(
            (at for at, right in enumerate(self.right) if alike(self._values(answer), self._values(right))), None
        )

    def _values(self, answer: Substitution) -> list[Term]:
        return [answer.get(name, name) for name in self.names]


def answers_in(reply: Reply) -> list[Written]:
    """Each in its braces. `X = Y, Y = a` is how Prolog says that both are a."""
    return [values.with_aliases_followed(each) if each.by_equals else each for each in values.side_by_side(reply)]
