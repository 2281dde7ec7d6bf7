"""A dialogue by its parts, for a front end that shows one question at a time."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from aur.events import Key, Response, Scene
from aur.explain.lines import Block, Line, bare_text

_SLACK = 0.5
"""Added to the number of questions, so that the bar does not say which one is the last."""


@dataclass
class SceneKeeper:
    title: str = ""
    problem: Sequence[Block] = ()
    length: Callable[[str], int] = lambda mode: 1
    """About how many questions the exercise has, in a mode."""
    stretch: tuple[float, float] = (0, 1)
    """The part of a lesson that the exercise takes."""
    answered: int = 0
    _stage: list[Block] = field(default_factory=list)
    """The latest heading, with the trees under it."""
    _remarks: list[Block] = field(default_factory=list)
    _hints: list[Block] = field(default_factory=list)
    _latest: Scene = field(default_factory=Scene)
    """What there is to say of the latest reply."""

    def remark(self, blocks: Sequence[Block]) -> None:
        self._remarks += blocks

    def begin_stage(self, blocks: Sequence[Block]) -> None:
        self._stage = list(blocks)

    def respond(self, response: Response, reply: str, blocks: Sequence[Block]) -> None:
        self._latest = Scene(reply=reply, response=response, feedback=[*self._latest.feedback, *blocks])

    def hint(self, hint: Block) -> None:
        if hint not in self._hints:
            self._hints.append(hint)

    def close_question(self) -> None:
        self._remarks, self._hints = [], []
        self.answered += 1

    def asking(self, question: Line, state: Sequence[Block], mode: str, orders: Sequence[Key]) -> Scene:
        total = max(self.length(mode), self.answered + 1) + _SLACK
        start, end = self.stretch
        is_repeated = set(map(_gist, self.problem)) <= set(map(_gist, state))
        return self._scene()._replace(
            done=start + (end - start) * self.answered / total,
            problem=() if is_repeated else self.problem,
            state=[*self._stage, *state],
            question=question,
            hints=list(self._hints),
            orders=orders,
        )

    def ending(self) -> Scene:
        return self._scene()._replace(done=self.stretch[1], problem=self.problem)

    def _scene(self) -> Scene:
        latest, self._latest = self._latest, Scene()
        return latest._replace(title=self.title, remarks=list(self._remarks))


def _gist(block: Block) -> object:
    """What two blocks share if one only repeats the other."""
    return bare_text(block.spans) if isinstance(block, Line) else type(block)
