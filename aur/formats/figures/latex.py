"""A figure for plain pdflatex: words in a `picture`, and paths in PDF's own operators. See assets/preamble.tex."""

from __future__ import annotations

from aur.explain.lines import Figure
from aur.formats.figures.marks import Path, Words, marks
from aur.formats.figures.parts import Part, parts
from aur.formats.texchars import columns, escape, mathematics
from aur.messages import say

_PENS = {"thin": r"\Thin", "thick": r"\Thick", "dashed": r"\Dashed"}
_SIZES = {"code": 9, "small-code": 8, "math": 10, "small-math": 9}
_ANCHORS = {"start": "l", "middle": "c", "end": "r"}


def pictures(figure: Figure, lang: str) -> str:
    found, written = parts(figure, columns, lang), []
    for number, part in enumerate(found, 1):
        if len(found) > 1:
            name = say(lang, "documents.part", name=figure.name, number=number, count=len(found))
            written.append(f"\\PartName{{{escape(name)}}}\n")
        written.append(_picture(part))
    return "".join(written) + f"\\Legend{{{escape(figure.legend)}}}\n"


def _picture(part: Part) -> str:
    drawn = [_path(mark) if isinstance(mark, Path) else _words(mark) for each in part.pieces for mark in marks(each)]
    return f"\\Figure{{{part.width:.1f}}}{{{part.height:.1f}}}{{%\n" + "%\n".join(drawn) + "}\n"


def _path(path: Path) -> str:
    start, *steps = (" ".join(f"{x:.1f} {-y:.1f}" for x, y in step) for step in path.steps)
    operators = ["l" if len(step) == 1 else "c" for step in path.steps[1:]]
    data = f"{start} m" + "".join(f" {step} {operator}" for step, operator in zip(steps, operators, strict=True))
    if path.is_closed:
        data += " h"
    tint = rf"\Tint{{{path.tone}}}{{{data}}}" if path.is_tinted else ""
    return rf"{tint}{_PENS[path.pen]}{{{path.tone}}}{{{data}}}"


def _words(words: Words) -> str:
    text = mathematics(words.text) if words.font in ("math", "small-math") else escape(words.text)
    place = f"{{{words.x:.1f}}}{{{-words.y:.1f}}}{{{_ANCHORS[words.anchor]}}}"
    return rf"\Words{place}{{{_SIZES[words.font]}}}{{{words.tone}}}{{{text}}}"
