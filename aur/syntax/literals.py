"""Numbers and quoted text, read and written as SWI-Prolog does."""

from __future__ import annotations

import math
import re
import unicodedata

from aur.base.errors import InputError
from aur.terms import Const

_ESCAPES = {"a": "\a", "b": "\b", "e": "\x1b", "f": "\f", "n": "\n", "r": "\r", "s": " ", "t": "\t", "v": "\v"}
_ESCAPE = r"\\(?:x([0-9a-fA-F]+)\\?|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|([0-7]+)\\?|(c\s*|\n[ \t]*)|(.))"
_LONGEST_CONVERTED = 20_000


def unquote(text: str, offset: int) -> str:
    """The characters that quoted text stands for. Curly quotes hold no escapes."""
    quote, inside = text[0], text[1:-1]
    if not quote.isascii():
        return inside

    def character(found: re.Match[str]) -> str:
        hexadecimal, octal, nothing, letter = found[1] or found[2] or found[3], found[4], found[5], found[6]
        if hexadecimal or octal:
            code = int(hexadecimal, 16) if hexadecimal else int(octal, 8)
            if code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF:
                return chr(code)
        elif not letter:
            return "" if nothing else quote
        elif letter in _ESCAPES or letter in "\\'\"`":
            return _ESCAPES.get(letter, letter)
        raise InputError("escape", offset + 1 + found.start(), escape=found[0])

    return re.sub(f"{_ESCAPE}|{quote}{quote}", character, inside)


def quote(text: str, mark: str = "'") -> str:
    text = text.replace("\\", "\\\\").replace(mark, "\\" + mark).replace("\n", "\\n").replace("\t", "\\t")
    if not text.isprintable():
        text = "".join(c if c.isprintable() else f"\\x{ord(c):x}\\" for c in text)
    return mark + text + mark


def number(text: str, offset: int, negative: bool = False) -> Const:
    """The number in its one canonical spelling, so that 007, 0x7 and 7 are one constant, and 7.0 another."""
    try:
        spelling = _canonical(text if text.startswith("0'") else _ascii_digits(text), offset)
    except InputError:
        raise
    except (ValueError, ZeroDivisionError):
        raise InputError("number", offset, number=text) from None
    return Const("-" + spelling if negative and spelling != "0" else spelling, "number")


def _ascii_digits(text: str) -> str:
    return text if text.isascii() else "".join(str(unicodedata.decimal(c, c)) for c in text)


def _canonical(text: str, offset: int) -> str:
    if text.replace("_", "").isdigit():
        return text.replace("_", "").lstrip("0") or "0"  # never through int(), so any length will do
    if text.startswith("0'"):
        return str(ord("'" if text[2] == "'" else unquote(f"'{text[2:]}'", offset + 1) or " "))
    if len(text) > _LONGEST_CONVERTED:
        raise ValueError(text)
    if "'" in text or text[1] in "xob":
        base, _, digits = text.rpartition("'")
        return _digits(int(digits, int(base or 0)))
    if "r" in text:
        from fractions import Fraction  # for start-up

        return str(Fraction(*map(int, text.split("r")))).replace("/", "r")
    if text in ("1.0Inf", "1.5NaN"):
        return text
    if math.isinf(value := float(text)):
        raise ValueError(text)
    mantissa, e, exponent = repr(value).partition("e")
    return (mantissa if "." in mantissa else mantissa + ".0") + e + exponent


def _digits(value: int) -> str:
    from decimal import Decimal  # for start-up

    return str(Decimal(value))  # str() refuses an integer of more than 4,300 digits


def is_small_number(name: str) -> bool:
    """Whether it is a whole number, a decimal or a fraction that could have been worked out by hand."""
    return re.fullmatch(r"-?\d{1,15}(\.\d{1,15}|/\d{1,15})?", name) is not None
