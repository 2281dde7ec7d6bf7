"""Prolog's iterations: Robinson's, with a word where his Paso 4 would have stopped."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from aur.algorithms.unification.outcomes import Occurs
from aur.algorithms.unification.prolog import PrologIteration
from aur.explain.fields import Fields
from aur.explain.lines import Frame
from aur.explain.reasons import reason
from aur.explain.unification import robinson
from aur.explain.voice import Voice, window

opening = robinson.opening


def frames(step: PrologIteration, voice: Voice) -> Iterator[Frame]:
    first, *rest = robinson.comparison(step, voice, "trace.equal_unfolded" if step.loops else "trace.equal")
    loops = [item[1] for item in window(list(step.loops.items())) if item]
    where = [voice.line("trace.where", 1, "aside", loop=voice.equal(*loop).spans) for loop in loops]
    yield Frame([*first.blocks, *where])
    yield from rest
    yield from robinson.composing(step, voice)
    if step.binding is None:
        return
    if not step.cyclic:
        yield Frame([voice.step(4, "trace.skipped")])
        yield Frame(robinson.substitution(step, voice))
        return
    key = "trace.skipped_again" if step.loops else "trace.skipped_stop"
    yield Frame([voice.step(4, key, reason=reason(Occurs(*step.binding), voice))])
    infinite = voice.line("trace.infinite", 1, "aside", variable=step.binding[0])
    yield Frame([*robinson.substitution(step, voice, applied=False), infinite])


def fields(step: PrologIteration, write: Fields) -> dict[str, Any]:
    return robinson.fields(step, write) | {"cyclic": step.cyclic, "loops": write.bindings(step.loops.items())}
