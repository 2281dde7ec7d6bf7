"""The tokens of grammar/answer.lark: each run of operands and operators is one FORMULA, after its labels."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from aur.syntax.answers.chunks import Chunk
from aur.syntax.answers.names import Names
from aur.syntax.answers.roles import ASIDE, LABEL, OPERAND, OPERATOR, PREFIX, Cast, cast

Form = Literal["name", "term", "braces", "relation"]
"""A lone name, any other term, something in braces or square brackets, or terms with a sign such as `=` or `/`."""
_DEEPEST_ASIDE = 3
_RELATIONS = ("EQUALS", "ASSIGNS", "ARROW")
_INSTANCE = re.compile(r"[\w)\]][σθ]|[σθ]\w*\(")
_INDEX = re.compile("[0-9]+")


@dataclass(frozen=True)
class Label:
    letter: str = ""
    """σ for any name of a substitution. Of an instance such as Eσ, the term's letter."""
    index: int | None = None
    is_instance: bool = False
    term: str = ""
    """The t of `tσ`, where t is written out."""

    @property
    def name(self) -> str:
        return self.letter + ("" if self.index is None else str(self.index))


class Lexeme(NamedTuple):
    type: str
    text: str
    start: int
    end: int
    is_aside: bool = False
    label: Label = Label()
    """For LABEL, CLAUSE_NAME and NUMBER."""
    form: Form = "term"
    is_partial: bool = False
    """For a formula that names something instead of writing it, as `σ1 ∘ {Y/a}` does."""


def lexemes(chunks: Sequence[Chunk], names: Names, depth: int = 0) -> Iterator[Lexeme]:
    run: list[Cast] = []
    for each in cast(chunks, names):
        if run and not _goes_on(run, each):
            yield from _formula(run, depth > 0)
            run = []
        first, last = each.chunks[0], each.chunks[-1]
        if each.role in (OPERAND, OPERATOR, PREFIX, LABEL):
            run.append(each)
        elif each.role != ASIDE:
            label = Label("", _index(first.text)) if each.role == "NUMBER" else Label()
            yield Lexeme(each.role, first.text, first.start, last.end, depth > 0, label)
        elif depth < _DEEPEST_ASIDE:
            yield Lexeme("OPEN", first.text[0], first.start, first.start + 1, True)
            yield from lexemes(first.inside, names, depth + 1)
            yield Lexeme("CLOSE", first.text[-1], last.end - 1, last.end, True)
    yield from _formula(run, depth > 0)


def _goes_on(run: Sequence[Cast], following: Cast) -> bool:
    """Whether a formula takes in what follows. Side by side, substitutions are composed or applied."""
    if following.role not in (OPERAND, OPERATOR, PREFIX, LABEL):
        return False
    if run[-1].role in (OPERATOR, PREFIX) or following.role == OPERATOR:
        return True
    before, after = run[-1].chunks[-1], following.chunks[0]
    if before.end == after.start:
        return after.opens("{[") or after.type == "SUBSTITUTION_NAME"
    are_substitutions = [chunk.opens("{") or chunk.type == "SUBSTITUTION_NAME" for chunk in (before, after)]
    is_label_of_braces = len(run) == 1 and run[0].role == LABEL and after.opens("{")
    is_instance = after.type == "SUBSTITUTION_NAME" and run[-1].role == LABEL
    return (
        all(are_substitutions)
        and not is_label_of_braces
        and (before.opens("{") == after.opens("{") or not before.opens("{"))
    ) or is_instance


def _formula(run: Sequence[Cast], is_aside: bool) -> Iterator[Lexeme]:
    """A side of an equation that has a label in it only names what follows: `E1 = E0σ1 = p(a)` says p(a)."""
    sides, signs = _sides(run)
    while sides and _has_label(sides[0]) and (len(sides) > 1 or _is_only_labels(sides[0])):
        yield _label(sides.pop(0), is_aside)
        if signs:
            sign = signs.pop(0).chunks[0]
            yield Lexeme("EQUALS", sign.text, sign.start, sign.end, is_aside)
    kept = [
        side for side in sides if not _has_label(side) and (side is sides[-1] or not _names_one_inside(side))
    ] or sides
    if not kept:
        return
    if _names_one_inside(kept[-1]) and not _has_label(kept[-1]):
        yield Lexeme("PROSE", "", kept[0][0].chunks[0].start, kept[-1][-1].chunks[-1].end, is_aside)
        return
    texts = [_text(side) for side in kept]
    text = texts[0] + "".join(f" {sign.chunks[0].text} {side}" for sign, side in zip(signs, texts[1:], strict=False))
    start, end = kept[0][0].chunks[0].start, kept[-1][-1].chunks[-1].end
    yield Lexeme("FORMULA", text, start, end, is_aside, form=_form(kept), is_partial=_has_label(kept[-1]))


def _sides(run: Sequence[Cast]) -> tuple[list[list[Cast]], list[Cast]]:
    sides: list[list[Cast]] = [[]]
    signs = []
    for each in run:
        names_it = each.chunks[0].type == "ASSIGNS" and _has_label(sides[-1])
        if each.role == OPERATOR and (each.chunks[0].type == "EQUALS" or names_it):
            signs.append(each)
            sides.append([])
        else:
            sides[-1].append(each)
    return [side for side in sides if side], signs


def _has_label(side: Sequence[Cast]) -> bool:
    return any(each.role == LABEL for each in side)


def _names_one_inside(side: Sequence[Cast]) -> bool:
    """Whether it has an instance that is still to be worked out, as `{X/f(Y)σ}` has."""
    return any(_INSTANCE.search(chunk.text) for each in side for chunk in each.chunks if chunk.type == "GROUP")


def _is_only_labels(side: Sequence[Cast]) -> bool:
    return all(each.role != OPERAND for each in side)


def _label(side: Sequence[Cast], is_aside: bool) -> Lexeme:
    chunks = [chunk for each in side for chunk in each.chunks]
    labels = [each.chunks[0] for each in side if each.role == LABEL]
    first, written = labels[0], ""
    if first.type == "TERM_NAME":
        label = Label(first.text[0].upper(), _index(first.text), is_instance=len(side) > 1)
    elif first.text[0] in "ABCDEFGKLMPQRUWt" and not first.text.lower().startswith(("lambda", "theta")):
        label = Label(first.text[0].upper(), None, is_instance=True)
    else:
        terms = [each for each in side if each.role != LABEL and not each.chunks[0].opens("{")]
        if any(each.role == OPERAND for each in terms):
            written = _text(terms)
        elif len(side) == 1 and len(chunks) == 2:  # σ(t)
            written = chunks[1].text[1:-1]
        is_one = len(side) == 1 and len(_INDEX.findall(unicodedata.normalize("NFKC", first.text))) == 1
        label = Label("", None, True, written) if written else Label("σ", _index(first.text) if is_one else None)
    is_clause = len(chunks) == 1 and label.letter in ("C", "R", "K", "P") and label.index is not None
    return Lexeme("CLAUSE_NAME" if is_clause else "LABEL", first.text, chunks[0].start, chunks[-1].end, is_aside, label)


def _index(name: str) -> int | None:
    found = _INDEX.search(unicodedata.normalize("NFKC", name))
    return int(found[0][:6]) if found else None


def _text(side: Sequence[Cast]) -> str:
    """As it was written, without its labels and the signs that join them, and with `∨` for a letter that means it."""
    kept = [each for each in side if each.role != LABEL]
    if len(kept) < len(side):
        kept = [each for each in kept if each.chunks[0].text not in ("∘", "°", "·")]
    text, end = "", -1
    for each in kept:
        for chunk in each.chunks:
            is_or = each.role == OPERATOR and (chunk.is_name or chunk.text == "||")
            text += (" " if text and chunk.start != end else "") + ("∨" if is_or else chunk.text)
            end = chunk.end
    return text


def _is_braced(chunk: Chunk) -> bool:
    """Round brackets count if they hold bindings."""
    return chunk.opens("{[") or any(inner.text == "/" or inner.type in _RELATIONS for inner in chunk.inside)


def _form(sides: Sequence[Sequence[Cast]]) -> Form:
    last = [each for each in sides[-1] if each.role != LABEL]
    is_braced = all(_is_braced(each.chunks[0]) or each.role == OPERATOR for each in last)
    if is_braced and all(side[0].chunks[0].opens("{[") for side in sides[:-1]):
        return "braces"
    signs = [each.chunks[0] for each in last if each.role == OPERATOR]
    if len(sides) > 1 or any(sign.type in _RELATIONS or sign.text == "/" for sign in signs):
        return "relation"
    return "name" if len(last) == 1 and len(last[0].chunks) == 1 and last[0].chunks[0].is_name else "term"
