"""Marks on the places of a term that matter, and abbreviation of a long term around them."""

from __future__ import annotations

from collections.abc import Sequence

from aur.base import limits
from aur.substitutions import Substitution, apply
from aur.terms import CONS, Const, Path, Struct, Term, Var, is_a, replace_at


class _Dots(str):
    """The name of what abbreviation leaves out. It is known by identity, since a student may write '…' too."""


ELLIPSIS = Const(_Dots("…"))
_ROOM = 240
_NEIGHBOURS = 3
_OUTER, _INNER = 2, 4


class Marked(Struct):
    """A wrapper around a subterm to be highlighted. It exists only on the way to the printer."""

    __slots__ = ()

    def __init__(self, term: Term) -> None:
        super().__init__("", (term,))
        object.__setattr__(self, "ground", False)  # so that the search for a mark can pass over what is ground


def mark_at(term: Term, path: Path) -> Term:
    """The term with the subterm at `path` marked, or with the leaf at which the path leaves the term."""
    inner = term
    for depth, index in enumerate(path):
        if not inner.args:
            return replace_at(term, path[:depth], Marked(inner))
        inner = inner.args[index]
    return replace_at(term, path, Marked(inner))


def mark_changes(sigma: Substitution, terms: Sequence[Term]) -> list[Term]:
    """The instances of the terms, with what the substitution put in marked."""
    return apply(Substitution((variable, Marked(value)) for variable, value in sigma.items()), terms)


def mark_variable(variable: Var, term: Term) -> Term:
    """The term with each appearance of the variable marked."""
    return mark_changes(Substitution([(variable, variable)]), [term])[0]


def shorten(term: Term, width: int) -> Term:
    """The term itself if it is within `width`; otherwise its outline. Quick, as it looks for no mark."""
    return term if term.width <= width else _prune(term, min(max(width, 60), _ROOM))


def abbreviate(term: Term, width: int = limits.TERM_WIDTH) -> Term:
    """The term itself if it is within `width`; otherwise its outline and the surroundings of its first mark."""
    spine = way_to_mark(term) if term.width > width else []
    if not spine:
        return shorten(term, width)
    parent, index = spine[-1]
    short = shorten(parent.args[index], min(width, _ROOM) // 2)
    for level in reversed(range(len(spine))):
        parent, index = spine[level]
        if level < _OUTER or level >= len(spine) - _INNER:
            short = _around(parent, index, short)
        elif level == _OUTER:
            in_list = is_a(spine[level - 1][0], CONS, 2) and spine[level - 1][1] == 1 and is_a(short, CONS, 2)
            short = Struct(CONS, (ELLIPSIS, short)) if in_list else Struct(ELLIPSIS.name, (short,))
    return short


def way_to_mark(term: Term) -> list[tuple[Term, int]]:
    """Each ancestor of the first mark, with the argument that leads to it."""
    ancestors, places, seen = [term], [0], set()
    while ancestors:
        parent, index = ancestors[-1], places[-1]
        if isinstance(parent, Marked):
            return list(zip(ancestors[:-1], places, strict=False))
        if index == len(parent.args):
            del ancestors[-1], places[-1]
            if places:
                places[-1] += 1
        elif (child := parent.args[index]).args and not child.ground and id(child) not in seen:
            if len(child.args) > 1:  # only a term that branches can multiply the work
                seen.add(id(child))
            ancestors.append(child)
            places.append(0)
        else:
            places[-1] += 1
    return []


def _around(parent: Term, index: int, child: Term) -> Term:
    """The parent with `child` in its place and only a glimpse of the arguments next to it."""
    first, last = max(0, index - _NEIGHBOURS), index + 1 + _NEIGHBOURS
    args = [child if i == index else _prune(arg, 24) for i, arg in enumerate(parent.args[first:last], first)]
    if first > 0:
        args.insert(0, ELLIPSIS)
    if last < len(parent.args):
        args.append(ELLIPSIS)
    return Struct(_cut(parent.name), args)


def _prune(term: Term, room: int) -> Term:
    """The start of the term, in about `room` characters. Each level uses some up, so this recursion is shallow."""
    if term.width <= room:
        return term
    if isinstance(term, Marked):
        return Marked(_prune(term.args[0], room - 2))
    if not term.args:
        return term if len(term.name) <= 24 else Const(_cut(term.name))
    if room < 6:
        return ELLIPSIS
    name, args = _cut(term.name), list[Term]()
    room -= len(name) + 2
    for index, arg in enumerate(term.args):
        if room <= 0 and len(term.args) > 2:
            args.append(ELLIPSIS)
            break
        args.append(_prune(arg, room if index == len(term.args) - 1 else room // 2))
        room -= args[-1].width + 2
    return Struct(name, args)


def _cut(name: str) -> str:
    return name if len(name) <= 24 else f"{name[:14]}…{name[-6:]}"
