"""Terms as Prolog's `write` prints them: with no space after a comma and, unless asked for, no quotes."""

from __future__ import annotations

import re
from typing import NamedTuple

from aur.syntax.literals import quote
from aur.syntax.marks import ELLIPSIS, shorten
from aur.syntax.operators import Operators
from aur.syntax.printer import ARGUMENT, SIGN_CHARACTERS
from aur.terms import CONS, Term, fold, is_a

_WIDEST = 10_000
"""A wider term is abbreviated."""
_NEEDS_NO_QUOTES = re.compile(r"\w+|[-+*/\\^<>=~:.?@#&$]+|[!;]|\{\}")


class _Text(NamedTuple):
    text: str
    priority: int = 0
    is_list: bool = False

    def within(self, priority: int) -> str:
        return f"({self.text})" if self.priority > priority else self.text


def written(term: Term, operators: Operators, quoted: bool = False) -> str:
    def atom(name: str) -> str:
        is_plain = _NEEDS_NO_QUOTES.fullmatch(name) and not re.match(r"[\d_]", name) and not name[0].isupper()
        return name if is_plain or not quoted or name is ELLIPSIS.name else quote(name)

    def leaf(term: Term) -> _Text:
        if term.kind == "atom":
            return _Text(atom(term.name))
        if term.kind == "string" and quoted:
            return _Text(quote(term.name, '"'))
        return _Text(term.name, is_list=term.kind == "nil")

    def compound(term: Term, parts: list[_Text]) -> _Text:
        name = term.name
        if is_a(term, CONS, 2):
            return _list(*parts)
        if is_a(term, "{}", 1):
            return _Text(f"{{{parts[0].text}}}")
        if len(parts) == 2 and name in operators.infix:
            priority, left, right = operators.infix[name]
            sign = f" {name} " if name[0].isalpha() else name
            return _Text(_joined(parts[0].within(left), sign, parts[1].within(right)), priority)
        if len(parts) == 1 and name in operators.prefix:
            priority, _, right = operators.prefix[name]
            operand = parts[0].within(right)
            is_apart = operand.startswith("(") or (name in ("-", "+") and operand[:1].isdigit())
            return _Text(f"{name} {operand}" if is_apart else _joined(name, operand), priority)
        if len(parts) == 1 and name in operators.postfix:
            priority, left, _ = operators.postfix[name]
            return _Text(_joined(parts[0].within(left), name), priority)
        return _Text(f"{atom(name)}({','.join(part.within(ARGUMENT) for part in parts)})")

    return fold([shorten(term, _WIDEST)], leaf, compound)[0].text


def _list(head: _Text, tail: _Text) -> _Text:
    if tail.text == "[]" and tail.is_list:
        rest = "]"
    elif tail.is_list:
        rest = "," + tail.text.removeprefix("[")
    else:
        rest = f"|{tail.within(ARGUMENT)}]"
    return _Text(f"[{head.within(ARGUMENT)}{rest}", is_list=True)


def _joined(text: str, *others: str) -> str:
    """With a space only where two names, or two signs, would run together."""
    for other in others:
        ends = text[-1:] + other[:1]
        run_together = len(ends) == 2 and (ends.isalnum() or set(ends) <= SIGN_CHARACTERS)
        text += " " + other if run_together else other
    return text
