"""Some formulas as a row of names, signs and brackets, and what can be told about each from its neighbours."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise

from aur.base import limits
from aur.base.errors import InputError
from aur.syntax import signs
from aur.syntax.brackets import not_closed
from aur.syntax.conclusions import consequence_end
from aur.syntax.labels import ItemLabel, label_at
from aur.syntax.lexer import one_by_one
from aur.syntax.names import is_usual_in_logic
from aur.syntax.tokens import QUOTES, Passage, Token, Tokens, closer_of, opener_of
from aur.syntax.vocabulary import connective_at

CONNECTIVES = ("AND", "OR", "IMPLIES", "IF", "IFF")
RELATIONS = ("RELATION", "UNEQUAL")
_IN_A_FORMULA = {
    meaning: kind
    for kind, meanings in {
        "NOT": ["BANG"],
        "OR": ["BAR"],
        "IMPLIES": signs.ARROWS,
        "IF": signs.GOAL_SIGNS,
        "IFF": signs.BICONDITIONALS,
        "FALSE": signs.NOTHINGS,
        "ENTAILS": signs.CONSEQUENCES,
        "RELATION": signs.RELATIONS,
        "UNEQUAL": ["UNEQUAL", "NOT_IN"],
        "ARITHMETIC": ["PLUS", "TIMES", "CROSS", "SLASH"],
        "QUOTED": QUOTES,
    }.items()
    for meaning in meanings
}
"""Formulas do not tell these meanings apart."""
_STARTS = ("NAME", "QUOTED", "NUMBER", "OPEN", "NOT", "MINUS", "FORALL", "EXISTS", "NO_EXISTS", "TRUE", "FALSE")
_WORD_OPERATORS = ("mod", "div", "rem", "rdiv")


def _piece(token: Token) -> Token:
    """In its plain spelling, and with the type that it has in a formula."""
    if token.text in signs.OF_PROLOG:
        return token._replace(type="ARITHMETIC" if token.text in ("**", "//") else "RELATION")
    if token.type not in signs.PLAIN and token.type not in QUOTES:
        return token
    return token._replace(type=_IN_A_FORMULA.get(token.type, token.type), text=signs.PLAIN.get(token.type, token.text))


def _with_minus_signs(tokens: Tokens) -> Tokens:
    """`x<-1` compares x with a negative number."""
    found: list[Token] = []
    for token in tokens:
        if token.type == "NUMBER" and not token.gap and found and found[-1].text == "<-":
            arrow = found.pop()
            found += [arrow._replace(type="LESS", text="<"), arrow._replace(type="MINUS", text="-", gap=" ")]
        found.append(token)
    return found


class Pieces:
    """`pieces[at]` is END beyond either end. A GROUP is there as its OPEN, what it holds, and its CLOSE."""

    def __init__(self, source: Passage) -> None:
        self.source = source
        self.all: list[Token] = []
        self.partners: dict[int, int] = {}
        """The closing bracket of each opening one that has it."""
        self._origins: list[tuple[Tokens, int]] = []
        """For each piece, the lexer's token: the list that it is in, and its place there."""
        self._lay_out(source.tokens)
        end = self.all[-1].end if self.all else len(source.typed)
        self._end = Token("END", "", end, end)
        self.has_lines = any(piece.starts_a_line for piece in self.all[1:])
        self._term_ends: dict[int, int] = {}
        """From the end of an operand to that of its term, so that `p^q^r^...` is walked once."""

    def _lay_out(self, tokens: Tokens) -> None:
        pending = [(_with_minus_signs(tokens), 0, -1)]
        """Each list that is being gone through, how far, and the place of the bracket that holds it."""
        while pending:
            siblings, index, opened_at = pending.pop()
            if index == len(siblings):
                if opened_at >= 0:
                    around, place = self._origins[opened_at]
                    self.partners[opened_at] = len(self.all)
                    self._add(closer_of(around[place]), (), 0)
                continue
            token = siblings[index]
            pending.append((siblings, index + 1, opened_at))
            if token.type == "GROUP":
                pending.append((_with_minus_signs(one_by_one(self.source.typed, token.inside)), 0, len(self.all)))
            self._add(opener_of(token) if token.type == "GROUP" else _piece(token), siblings, index)

    def _add(self, piece: Token, siblings: Tokens, index: int) -> None:
        if len(self.all) == limits.FORMULA_PIECES:
            raise self.source.error("formulas.long", piece.start, most=limits.FORMULA_PIECES)
        self.all.append(piece)
        self._origins.append((siblings, index))

    def __getitem__(self, at: int) -> Token:
        return self.all[at] if 0 <= at < len(self.all) else self._end

    def split(self, at: int, length: int) -> None:
        """Take the first characters off a name, as the x of `∃xP(x)`."""
        piece = self.all[at]
        self.all[at] = piece._replace(text=piece.text[length:], start=piece.start + length)

    def error(self, key: str, at: int, /, **values: object) -> InputError:
        siblings, index = self._origin(at)
        as_typed = siblings[index].text if siblings and self[at].type != "NAME" else self[at].text
        return self.source.error(key, self[at].start, found=as_typed[:40], **values)

    # The lexer's tokens, for the rules that every reader shares

    def _origin(self, at: int) -> tuple[Tokens, int]:
        return self._origins[at] if 0 <= at < len(self.all) else ((), 0)

    def _after_tokens(self, at: int, count: int) -> int:
        for _ in range(count):
            at = self.partners.get(at, at) + 1
        return at

    def tokens(self, first: int, stop: int) -> Tokens:
        """Those of a term."""
        (siblings, index), count, at = self._origins[first], 0, first
        while at < stop:
            at, count = self._after_tokens(at, 1), count + 1
        head = self.all[first] if self.all[first].type == "NAME" else siblings[index]  # which may have been split
        return [head, *siblings[index + 1 : index + count]]

    def label(self, at: int) -> ItemLabel | None:
        """With its end as a place among the pieces."""
        siblings, index = self._origin(at)
        label = label_at(siblings, index)
        return label and label._replace(end=self._after_tokens(at, label.end - index))

    def consequence_end(self, at: int) -> int | None:
        siblings, index = self._origin(at)
        end = consequence_end(siblings, index)
        return end and self._after_tokens(at, end - index)

    # Neighbours

    def gap(self, at: int) -> str:
        """The blanks before a piece."""
        return self[at].gap if at > 0 else "\n"

    def starts_a_line(self, at: int) -> bool:
        return "\n" in self.gap(at) or "\t" in self.gap(at)

    def starts_a_formula(self, at: int) -> bool:
        return self[at].type in _STARTS

    def has_arguments(self, at: int) -> bool:
        if self[at].type not in ("NAME", "QUOTED") or self[at + 1].text != "(":
            return False
        return not self.starts_a_line(at + 1)

    def word(self, at: int) -> tuple[str, int]:
        """What the words from here on mean in any catalogue, and where they end. It is "" for any other name."""
        return connective_at(self.all, at)

    def is_a_connective_word(self, at: int) -> bool:
        """As the v of `p v q` and `p v (q)` is, and that of `v(x)` is not."""
        return self.word(at)[0] in CONNECTIVES and (self[at + 1].text != "(" or bool(self.gap(at + 1)))

    def within(self, at: int) -> range:
        """The places inside a bracket."""
        return range(at + 1, self.partners.get(at, at))

    def inside(self, at: int) -> list[Token]:
        return self.all[at + 1 : self.partners.get(at, at)]

    def after(self, at: int) -> int:
        """After a piece, or after all that its bracket holds."""
        if self[at].type == "OPEN" and at not in self.partners:
            raise not_closed(self[at]).locate(self.source.typed)
        return self.partners.get(at, at) + 1

    def commas(self, at: int) -> list[int]:
        """Those directly inside a bracket."""
        found, place = [], at + 1
        while place < self.partners.get(at, at):
            if self[place].type == "COMMA":
                found.append(place)
            place = self.after(place)
        return found

    # Terms

    def term_end(self, at: int) -> int | None:
        """Where a term that started here would end, arithmetic and all."""
        end, passed = self._operand_end(at), []
        while end is not None and end not in self._term_ends:
            passed.append(end)
            further = self._operand_end(end + 1) if self._is_arithmetic(end) else None
            if further is None:
                self._term_ends[end] = end
            else:
                end = further
        if end is None:
            return None
        self._term_ends |= dict.fromkeys(passed, self._term_ends[end])
        return self._term_ends[end]

    def _operand_end(self, at: int) -> int | None:
        if self[at].text in ("-", "+"):
            at += 1
        if self.has_arguments(at):
            return self.after(at + 1)
        is_a_term = self[at].type in ("NAME", "QUOTED", "NUMBER", "OPEN") or self[at].text in ("∅", "□")
        return self.after(at) if is_a_term else None

    def _is_arithmetic(self, at: int) -> bool:
        """`x^2` is a power, and `P(x)^Q(x)` or `p ^ q` a conjunction."""
        if self.starts_a_line(at):
            return False
        if self[at].type == "HAT":
            touches = not self.gap(at) and not self.gap(at + 1)
            return touches and self[at - 1].type != "CLOSE" and not self.has_arguments(at + 1)
        if self[at].type in ("UNION", "INTERSECTION"):  # between braces, they join sets of formulas
            return self[at - 1].text != "}" and self[at + 1].text != "{"
        return self[at].type in ("ARITHMETIC", "MINUS") or self[at].text in _WORD_OPERATORS

    def is_relation(self, at: int) -> bool:
        if self[at].text == ">" and self.starts_a_line(at):  # Markdown's quotation
            return False
        return self[at].type in RELATIONS or (self[at].text == "is" and not self.word(at)[0])

    # The statement as a whole

    @cached_property
    def outer(self) -> list[int]:
        """The places that are not inside the arguments of something."""
        return list(self._outer())

    def _outer(self) -> Iterator[int]:
        at = 0
        while at < len(self.all):
            yield at
            has_arguments = self[at + 1].text == "(" and self[at].type in ("NAME", "QUOTED") and not self.gap(at + 1)
            if has_arguments and not self._governs_a_formula(at):
                at = self.partners.get(at + 1, at)
            at += 1

    def _governs_a_formula(self, at: int) -> bool:
        """As the names in `not(...)`, `∀x(...)` and `∀x,y(...)` do."""
        text = self[at].text
        if self[at - 1].type in ("FORALL", "EXISTS"):
            return len(text) == 1 or not any(map(str.isupper, text[1:]))
        return is_usual_in_logic(text) or self.word(at)[0] in ("NOT", "FORALL", "EXISTS")

    @cached_property
    def types(self) -> set[str]:
        """Of the pieces outside all arguments."""
        return {self.all[at].type for at in self.outer}

    @cached_property
    def texts(self) -> Counter[str]:
        """Of those too."""
        return Counter(self.all[at].text for at in self.outer)

    @cached_property
    def leaves(self) -> Counter[str]:
        """How often each name stands with no arguments."""
        names = (at for at, piece in enumerate(self.all) if piece.type == "NAME")
        return Counter(self[at].text for at in names if self[at + 1].text != "(" or self.gap(at + 1))

    @cached_property
    def beside_connectives(self) -> set[str]:
        """The names that are surely in a formula somewhere, whatever else they may mean."""
        found = set()
        for before, after in pairwise(self.all):
            if before.type in ("NOT", *CONNECTIVES):
                found.add(after.text)
            if after.type in CONNECTIVES:
                found.add(before.text)
        return found

    @cached_property
    def in_arguments(self) -> set[str]:
        """The names that are inside the arguments of something."""
        outer = set(self.outer)
        return {piece.text for at, piece in enumerate(self.all) if piece.type == "NAME" and at not in outer}
