"""A guard for the browser, whose stack overflows when Python frees a term some 1,500 levels deep."""

from __future__ import annotations

import re

from aur.base.errors import InputError

MOST = 700
_SIGNS = re.compile(r"%.*|\.(?=\s|$)|[-+*/\\^<>=:@#&$]+|`[^`]*`|\b(?:is|mod|rem|div|xor)\b|[^\w\s]")


def is_safe(text: str) -> bool:
    """An estimate from above: each bracket, each operator and each comma of a list may add a level."""
    levels, brackets, total = [0], [""], 0
    for sign in _SIGNS.findall(text):
        if sign == "." and len(brackets) == 1:
            levels, total = [0], 0
        elif sign in ("(", "[", "{"):
            levels.append(1)
            brackets.append(sign)
            total += 1
        elif sign in (")", "]", "}") and len(brackets) > 1:
            total -= levels.pop()
            brackets.pop()
        elif sign[0] != "%":
            added = len(sign) if sign[0] == "`" else 1
            levels[-1], total = levels[-1] + added, total + added
        if total > MOST:
            return False
    return True


def checked(text: str) -> str:
    if not is_safe(text):
        raise InputError("web.too_deep", most=MOST)
    return text
