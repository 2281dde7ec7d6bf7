"""Terms: immutable values that share their subterms, and the two walks everything else is built on.

Nothing here recurses, so depth is no limit, and a shared subterm is visited once, so a term that would take
2^n symbols to write costs n.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Literal, NoReturn, TypeVar

T = TypeVar("T")
TermKind = Literal["variable", "atom", "number", "string", "nil", "compound"]
Path = tuple[int, ...]
"""A place in a term: which argument to enter at each level, counted from 0."""

_set = object.__setattr__
_WIDEST = 2**60
_HASH_BITS = 2**60 - 1
"""An int of 60 bits takes less room."""


class Term:
    """A variable, a constant or a compound term."""

    __slots__ = ()

    kind: TermKind
    name: str
    args: tuple[Term, ...]
    ground: bool
    """Whether the term has no variables."""
    width: int
    """About how many characters it takes to write the term out, known without writing it."""
    _hash: int

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("terms are immutable")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("terms are immutable")

    def __hash__(self) -> int:
        return self._hash

    def __deepcopy__(self, memo: object) -> Term:
        return self

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Term):
            return NotImplemented
        pending, compared = [(self, other)], set()
        while pending:
            left, right = pending.pop()
            if left is right or (id(left), id(right)) in compared:
                continue
            if left._hash != right._hash or not same_symbol(left, right):
                return False
            if left.args:
                compared.add((id(left), id(right)))
                pending.extend(zip(left.args, right.args, strict=True))
        return True

    def __str__(self) -> str:
        from aur.syntax.printer import readable  # the printer is built on terms, so it is fetched on use

        return readable(self)

    def __repr__(self) -> str:
        return f"<term {self}>"


class Var(Term):
    """A variable. `name` is how the student spelled it and `key` is which one it is: x1 and x₁ share a key."""

    __slots__ = ("_hash", "key", "name", "width")
    kind = "variable"
    args = ()
    ground = False
    key: str

    def __init__(self, name: str, key: str = "") -> None:
        _set(self, "name", name)
        _set(self, "key", key or name)
        _set(self, "width", len(name))
        _set(self, "_hash", hash(key or name) & _HASH_BITS)

    def __reduce__(self) -> tuple[Any, ...]:
        return Var, (self.name, self.key)


class Const(Term):
    """An atom, a number, a string or the empty list. A number is held as its one canonical spelling."""

    __slots__ = ("_hash", "kind", "name", "width")
    args = ()
    ground = True

    def __init__(self, name: str, kind: TermKind = "atom") -> None:
        _set(self, "name", name)
        _set(self, "kind", kind)
        _set(self, "width", len(name))
        _set(self, "_hash", hash((name, kind)))

    def __reduce__(self) -> tuple[Any, ...]:
        return Const, (self.name, self.kind)


class Struct(Term):
    """A functor applied to arguments."""

    __slots__ = ("_hash", "args", "ground", "name", "width")
    kind = "compound"

    def __init__(self, name: str, args: Iterable[Term]) -> None:
        args = tuple(args)
        width, ground, digest = (0 if name == CONS else len(name)), True, hash(name)
        for arg in args:
            width += arg.width + 2
            ground = ground and arg.ground
            digest = hash((digest, arg._hash))
        _set(self, "name", name)
        _set(self, "args", args)
        _set(self, "ground", ground)
        _set(self, "width", width if width < _WIDEST else _WIDEST)
        _set(self, "_hash", digest & _HASH_BITS)

    def __reduce__(self) -> tuple[Any, ...]:
        return unpack_one, (pack([self]),)


CONS = "[|]"
NIL = Const("[]", "nil")


def same_symbol(left: Term, right: Term) -> bool:
    """Whether two terms start alike: the same variable, the same constant, or the same functor and arity."""
    if isinstance(left, Var):
        return isinstance(right, Var) and left.key == right.key
    return left.name == right.name and left.kind == right.kind and len(left.args) == len(right.args)


def is_a(term: Term, name: str, arity: int) -> bool:
    """Whether the term is a compound with this functor and arity."""
    return term.name == name and len(term.args) == arity and term.kind == "compound"


def subterms(*terms: Term) -> Iterator[Term]:
    """Every subterm, outside in and left to right. A shared compound comes once; leaves come each time."""
    pending, seen = list(reversed(terms)), set()
    while pending:
        term = pending.pop()
        if term.args:
            if id(term) in seen:
                continue
            seen.add(id(term))
            pending.extend(reversed(term.args))
        yield term


def fold(
    terms: Sequence[Term],
    leaf: Callable[[Term], T],
    branch: Callable[[Term, list[T]], T],
    enter: Callable[[Term], bool] | None = None,
) -> list[T]:
    """Compute a value for each term from the inside out, once for each shared subterm.

    `branch` combines the values of a compound's arguments. `leaf` values everything else, including the
    compounds that `enter` turns down.
    """
    known: dict[int, T] = {}
    values: list[T] = []
    pending = [(term, False) for term in reversed(terms)]
    while pending:
        term, arguments_done = pending.pop()
        if arguments_done:
            arity = len(term.args)
            values[-arity:] = [known.setdefault(id(term), branch(term, values[-arity:]))]
        elif id(term) in known:
            values.append(known[id(term)])
        elif term.args and (enter is None or enter(term)):
            pending.append((term, True))
            pending.extend([(arg, False) for arg in reversed(term.args)])
        else:
            values.append(leaf(term))
    return values


Packed = list[Term | tuple[str, list[int]] | list[int]]
"""Terms as a flat table, which pickle can take at any depth: leaves, compounds by row numbers, and last the roots."""


def pack(terms: Sequence[Term]) -> Packed:
    table: Packed = []

    def row(entry: Term | tuple[str, list[int]]) -> int:
        table.append(entry)
        return len(table) - 1

    roots = fold(terms, lambda t: row((t.name, []) if isinstance(t, Struct) else t), lambda t, at: row((t.name, at)))
    return [*table, roots]


def unpack(table: Any) -> list[Term]:
    built: list[Term] = []
    for entry in table[:-1]:
        built.append(entry if isinstance(entry, Term) else Struct(entry[0], [built[at] for at in entry[1]]))
    return [built[at] for at in table[-1]]


def unpack_one(table: Packed) -> Term:
    return unpack(table)[0]


def rebuild(term: Term, args: Sequence[Term]) -> Term:
    """The term with these arguments; the very same term if none changed, so that sharing survives."""
    for old, new in zip(term.args, args, strict=True):
        if old is not new:
            return Struct(term.name, args)
    return term


def variables(*terms: Term) -> list[Var]:
    """The variables of the terms, in order of first appearance."""
    return list({term.key: term for term in subterms(*terms) if isinstance(term, Var)}.values())


def spelled(letter: str, convention: str) -> str:
    """A letter from u to z as the name of a variable. `?x` is one whichever names the student has listed."""
    return {"prolog": letter.upper(), "logic": letter}.get(convention, "?" + letter)


def occurs(variable: Var, *terms: Term) -> bool:
    """The occur check: whether the variable appears in any of the terms."""
    return any(isinstance(term, Var) and term.key == variable.key for term in subterms(*terms))


def subterm_at(term: Term, path: Path) -> Term:
    for index in path:
        term = term.args[index]
    return term


def replace_at(term: Term, path: Path, new: Term) -> Term:
    """The term with `new` in place of the subterm at `path`."""
    ancestors = []
    for index in path:
        ancestors.append(term)
        term = term.args[index]
    for parent, index in zip(reversed(ancestors), reversed(path), strict=True):
        new = Struct(parent.name, (*parent.args[:index], new, *parent.args[index + 1 :]))
    return new


def make_list(items: Sequence[Term], tail: Term = NIL) -> Term:
    for item in reversed(items):
        tail = Struct(CONS, (item, tail))
    return tail


def chain(operator: str, items: Sequence[Term]) -> Term:
    """The items joined by a right-associative operator, as in `a, b, c` or `p ∨ q ∨ r`."""
    term = items[-1]
    for item in reversed(items[:-1]):
        term = Struct(operator, (item, term))
    return term


def unchain(operator: str, term: Term) -> list[Term]:
    """The items that `chain` joined. For a list, the last item is its tail."""
    items = []
    while is_a(term, operator, 2):
        items.append(term.args[0])
        term = term.args[1]
    return [*items, term]
