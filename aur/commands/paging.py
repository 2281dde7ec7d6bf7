"""`pasos.`: one frame at a time, forwards and back, with the student picking the move where there is a choice."""

from __future__ import annotations

from collections.abc import Callable
from itertools import chain, islice

from aur.algorithms.unification.outcomes import Picks
from aur.base.settings import ALGORITHMS, spell
from aur.commands.state import State
from aur.events import Back, Giving, Pause, Show
from aur.explain.lines import Choice, Frame, Line, Report
from aur.explain.voice import window
from aur.syntax.names import convention_text

_BACK, _END, _QUIT = ("a", "b"), ("f", "e"), ("q", "s")


def page(report: Report, again: Callable[[Picks], Report], state: State) -> Giving[Picks]:
    """Go through the frames, say how to repeat the run, and give back the moves that the student picked.

    Runs are repeatable, so going back or picking another move just runs `again` up to the same frame.
    """
    picks: dict[int, int] = {}
    shown: list[Frame] = []
    ahead = iter(report.frames())
    while coming := next(ahead, None):
        key = (yield from _key(coming.choice, state)) if shown else ""
        if key in _QUIT:
            break
        if key in _END:
            for frame in chain([coming], ahead):
                shown.append(frame)
                yield state.show(*frame.blocks)
            break
        if key in _BACK and len(shown) > 1:
            if choice := shown.pop().choice:
                picks.pop(choice.k, None)
            yield Back()
        elif key.isdigit() and coming.choice:
            picks[coming.choice.k] = int(key) - 1
        if key in _BACK or key.isdigit():
            ahead = islice(again(dict(picks)).frames(), len(shown), None)
        if key not in _BACK:
            shown.append(next(ahead) if key.isdigit() else coming)
            yield Show(shown[-1].blocks, state.settings, undoable=True)
    if report.problem and any(frame.choice for frame in shown) and (statement := again(picks).statement):
        voice, settings = state.voice, state.settings
        setting = ""
        if settings.variables != "prolog":
            setting += f"variables({convention_text(settings.variables, settings.lang)}). "
        if settings.algorithm != "auto" and not any(picks.values()):
            setting += voice.text(
                "session.algorithm_statement", name=spell(ALGORITHMS, settings.algorithm, settings.lang)
            )
        yield state.show(voice.line("session.repeat", 0, "aside"), Line(voice.formula(f"{setting}{statement()}."), 1))
    return picks


def _key(choice: Choice | None, state: State) -> Giving[str]:
    """A key that means something, asked under the list of moves if there is a choice."""
    voice, options = state.voice, choice.options if choice else ()
    moves = [voice.line("trace.numbered", 1, number=move[0] + 1, item=move[1]) for move in window(options) if move]
    listed = (
        state.show(Line(()), voice.line("session.pick", number=choice.taken + 1), *moves) if choice else state.show()
    )

    def legend(wording: str) -> str:
        keys = voice.text(f"session.{wording}")
        return voice.text(f"session.pick_{wording}", count=len(options)) + keys if options else keys

    legends = (legend("keys"), legend("few_keys"))
    while True:
        reply = yield Pause(legends, listed, len(options))
        key: str = "q" if reply is None else reply.strip().lower()
        if key in ("", "n", *_BACK, *_END, *_QUIT, *map(str, range(1, len(options) + 1))):
            return key
