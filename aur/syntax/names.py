"""Names: what each spelling stands for, and which names are variables."""

from __future__ import annotations

import re
import unicodedata

from aur.terms import Const, Term, Var

SIGNS = {
    spelling: sign
    for sign, spellings in {
        "¬": r"~ \neg \lnot",
        "∨": r"\vee \lor",
        "∧": r"\wedge \land",
        "->": r"→ ↦ \to \rightarrow \mapsto",
        "=": r"≐ ≟ \doteq",
        "\\=": r"≠ \ne \neq",
        "∅": r"\emptyset",
    }.items()
    for spelling in spellings.split()
}
QUESTION_SIGNS = ("=?", "?=", "=?=")
"""These mean `=` between two terms; anywhere else they are the atoms they are in Prolog."""

_DASHES = str.maketrans("−–", "--")
_IN_NAMES = str.maketrans("′’", "''", "{} \xad\u200b\u200c\u200d\u2060")
_LOGIC_VARIABLE = re.compile(r"([u-zα-ωϑϕϵ])_?([0-9₀-₉]*)('*)")


class Quoted(str):
    """A name that was typed in quotes. It equals the bare name, and is printed as it was typed: `'P'(a)`."""

    __slots__ = ()


def clean_sign(text: str) -> str:
    if text.startswith(("\\stackrel", "\\overset")):
        return "="
    return SIGNS.get(text) or text.translate(_DASHES)


def clean_name(text: str) -> str:
    """A name without what copying leaves in it: LaTeX, mathematical italics, loose accents, invisible signs."""
    if text.isascii() and text.isalnum():
        return str(text)
    if command := re.match(r"\\(?:var)?([a-z]+)(\{?)", text):
        greek = "" if command[2] else unicodedata.lookup(f"GREEK SMALL LETTER {command[1].replace('mbd', 'md')}")
        text = greek + text[command.end() :]
    letters = (unicodedata.normalize("NFKC", c) if _is_styled(c) else c for c in text.translate(_IN_NAMES))
    return unicodedata.normalize("NFC", "".join(letters))


def _is_styled(letter: str) -> bool:
    return letter > "\u2000" and unicodedata.decomposition(letter).startswith(("<font>", "<wide>", "<compat> 0066"))


def logic_key(name: str) -> str | None:
    """What the spellings of one logic variable have in common, or None if the name is not such a variable."""
    found = _LOGIC_VARIABLE.fullmatch(name)
    if not found or name.rstrip("'").endswith("_"):
        return None
    return found[1] + unicodedata.normalize("NFKC", found[2]) + found[3]


def variable_key(name: str, logic: bool) -> str | None:
    """Which variable the name is under a convention, or None for a constant."""
    if logic:
        return name if re.fullmatch(r"_\d*", name) else logic_key(name)
    return name if name[0] == "_" or name[0].isupper() else None


class Scope:
    """The names of one statement. A variable keeps its first spelling, and each `_` is a new one."""

    def __init__(self, logic: bool = False) -> None:
        self.logic = logic
        self._leaves: dict[str, Term] = {}
        self._variables: dict[str, Var] = {}
        self._taken: set[str] = set()
        self._anonymous = 0

    def reserve(self, text: str) -> None:
        """Keep the `_1`, `_2`, ... that the text spells out from being given to a `_`."""
        if "_" in text:
            self._taken.update(map(clean_name, re.findall(r"(?<!\w)_\{?\d+", text)))

    def leaf(self, text: str) -> Term:
        """The variable or atom that a name stands for."""
        known = self._leaves.get(text)
        if known is not None:
            return known
        name = clean_name(text)
        if name == "_":
            return self.anonymous()
        key = variable_key(name, self.logic)
        term = Const(name) if key is None else self._variables.setdefault(key, Var(name, key))
        self._leaves[str(text)] = term
        return term

    def anonymous(self) -> Var:
        self._anonymous += 1
        while f"_{self._anonymous}" in self._taken:
            self._anonymous += 1
        return Var(f"_{self._anonymous}")
