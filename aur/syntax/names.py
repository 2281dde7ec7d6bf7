"""Names: what each spelling stands for, and which names are variables."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from aur.base.errors import InputError
from aur.base.settings import VARIABLES, choose, spell
from aur.terms import Const, Term, Var

INVISIBLE = "\xad\u200b\u200c\u200d\u200e\u200f\u2060\u2061\ufeff"
JOINING_WORDS = frozenset("y e con contra and with vs versus et avec und mit com και με".split())  # noqa: SIM905

_PRIMES = str.maketrans("′’", "''", INVISIBLE)
_LOGIC_VARIABLE = re.compile(r"[u-zα-ωϑϕϵ](?:_?[0-9₀-₉]+)?'*")
_PROLOG_VARIABLE = r"[X-Z]\d*|_\w*|\?\w+"
_NAME = re.compile(r"\??[^\W\d]\w*'*")


class Quoted(str):
    """A name that was typed in quotes. It equals the bare name, and is printed as it was typed: `'P'(a)`."""

    __slots__ = ()


class Proposition(str):
    """A name that stands where a formula belongs. It needs no quotes, even if it is spelled like a variable."""

    __slots__ = ()


def clean_name(text: str) -> str:
    """A name in one spelling: without mathematical italics, loose accents or typographic primes."""
    if text.isascii():
        return str(text)
    letters = (unicodedata.normalize("NFKC", c) if _is_styled(c) else c for c in text.translate(_PRIMES))
    return unicodedata.normalize("NFC", "".join(letters))


def _is_styled(letter: str) -> bool:
    return letter > "\u2000" and unicodedata.decomposition(letter).startswith(("<font>", "<wide>", "<compat> 0066"))


def index_key(name: str) -> str:
    """What `x1`, `x_1` and `x₁` have in common."""
    return re.sub(r"(?<=.)_?([0-9₀-₉]+)(?='*$)", lambda index: unicodedata.normalize("NFKC", index[1]), name, count=1)


def logic_key(name: str) -> str | None:
    """Which logic variable the name is, or None if it is not one."""
    return index_key(name) if _LOGIC_VARIABLE.fullmatch(name) else None


def is_usual_in_logic(name: str) -> bool:
    """Whether it is one of the logic texts' variables u to z, with or without an index."""
    return name.startswith(tuple("uvwxyz")) and logic_key(name) is not None


def is_usual_in_prolog(name: str) -> bool:
    """Whether nobody would take it for a constant: X, Y or Z with or without an index, `_x` or `?x`."""
    return re.fullmatch(_PROLOG_VARIABLE, name) is not None


def mentions(text: str, name: str) -> bool:
    """Whether the text has the name as a whole word."""
    return re.search(rf"\b{re.escape(name)}\b", text) is not None


def variable_key(name: str, convention: str) -> str | None:
    """Which variable the name is under a convention, or None for a constant."""
    if name[0] == "?":
        return name
    if convention == "prolog":
        return name if name[0] == "_" or name[0].isupper() else None
    if re.fullmatch(r"_\d*", name):
        return name
    if convention == "logic":
        return logic_key(name)
    return key if len(name) <= len(convention) + 1 and (key := index_key(name)) in _listed(convention) else None


@lru_cache(maxsize=8)
def _listed(convention: str) -> frozenset[str]:
    return frozenset(map(index_key, convention.split(",")))


def read_convention(text: str) -> str:
    """`prolog`, `logica`, or names such as `x, y, T`. A word on its own is a misspelling, unless it is in brackets."""
    if known := choose(VARIABLES, text):
        return known
    names = [clean_name(name) for name in re.split(r"[\s,]+", text.strip("[]{} ")) if name]
    word = re.fullmatch(r"[^\W\d]{3,}", text.strip())
    if word or not names or not all(_NAME.fullmatch(name) and not choose(VARIABLES, name) for name in names):
        raise InputError("convention", value=text)
    return "".join(f"{name}," for name in dict.fromkeys(names))


def convention_text(convention: str, lang: str) -> str:
    """What goes inside `variables(...)` to choose the convention."""
    if convention in VARIABLES:
        return spell(VARIABLES, convention, lang)
    names = convention.split(",")[:-1]
    return f"[{names[0]}]" if len(names) == 1 and len(names[0]) > 2 else ", ".join(names)


class Scope:
    """The names of one statement. A variable keeps its first spelling, and each `_` is a new one."""

    def __init__(self, convention: str = "prolog") -> None:
        self.convention = convention
        self._leaves: dict[str, Term] = {}
        self._variables: dict[str, Var] = {}
        self._taken: set[str] = set()
        self._reserved = ""
        """The last text that was looked through. The atoms of a formula all bring the same one."""
        self._anonymous = 0

    def reserve(self, text: str) -> None:
        """Keep the `_1`, `_2`, ... that the text spells out from being given to a `_`."""
        if text is not self._reserved and "_" in text:
            self._reserved = text
            self._taken.update(re.findall(r"(?<!\w)_\d+", text))

    def leaf(self, name: str) -> Term:
        """The variable or atom that a name stands for."""
        known = self._leaves.get(name)
        if known is not None:
            return known
        if name == "_":
            return self.anonymous()
        key = self.key(name)
        term = Const(name) if key is None else self._variables.setdefault(key, Var(name, key))
        self._leaves[name] = term
        return term

    def key(self, name: str) -> str | None:
        return variable_key(name, self.convention)

    def anonymous(self) -> Var:
        self._anonymous += 1
        while (name := f"_{self._anonymous}") in self._taken:
            self._anonymous += 1
        return Var(name)


def is_numbered_blank(variable: Term) -> bool:
    """Whether it is one of the `_1`, `_2`... that stand for a statement's `_`."""
    return isinstance(variable, Var) and re.fullmatch(r"_\d+", variable.name) is not None


def with_blanks(text: str) -> str:
    """A statement with `_` again for each of those."""
    return re.sub(r"_\d+", "_", text)


def stem(variable: Term) -> str:
    return stem_of(variable.name)


def stem_of(name: str) -> str:
    """The X of X1, X_2 and X'."""
    return name.rstrip("'").rstrip("0123456789₀₁₂₃₄₅₆₇₈₉").rstrip("_")
