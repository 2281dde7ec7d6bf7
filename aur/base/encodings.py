"""Text in and out, whatever the encoding: files as people save them, and streams that cannot spell σ."""

from __future__ import annotations

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator

from aur.base.errors import InputError

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_TEXT = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b", b"\x7fELF")
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_SPELLINGS = {
    "σ": "Sigma",
    "λ": "Lambda",
    "θ": "Theta",
    "∨": ";",
    "∧": "&",
    "¬": "~",
    "∅": "{}",
    "□": "[]",
    "∘": "o",
    "°": "o",
}
_SPELLINGS |= {
    "…": "...",
    "«": '"',
    "»": '"',
    "‘": "'",
    "’": "'",
    "¿": "",
    "¡": "",
    "█": "#",
    "→": "->",
    "←": "<-",
    "·": "-",
    "≠": "\\=",
}
_SPELLINGS |= {"─": "-", "│": "|", "►": ">", "◄": "<", "✓": "OK", "✗": "X", "×": "x", "ε": "{}"}


def read_lines(stream: io.BufferedReader) -> Iterator[str]:
    """The lines of a text in UTF-8, UTF-16, UTF-32 or Windows-1252, as they arrive."""
    start = stream.peek(64)[:64]
    encoding = next((name for mark, name in _MARKS.items() if start.startswith(mark)), None) or _unmarked(start)
    errors = "surrogateescape" if encoding == "utf-8-sig" else "replace"
    with io.TextIOWrapper(stream, encoding, errors) as text:
        yield from map(repaired, text)


def repaired(text: str) -> str:
    """Text that was not UTF-8 after all, read again as Windows-1252."""
    if text.isascii() or not _NOT_UTF8.search(text):
        return text
    return text.encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _unmarked(start: bytes) -> str:
    if start.startswith(b"%PDF-"):
        raise InputError("pdf")
    half = len(start) // 4
    if start[1::2].count(0) > half and not start[0::2].count(0):
        return "utf-16-le"
    if start[0::2].count(0) > half and not start[1::2].count(0):
        return "utf-16-be"
    if start.startswith(_NOT_TEXT) or start.count(0) > 2:
        raise InputError("binary")
    return "utf-8-sig"


def in_ascii(error: UnicodeError) -> tuple[str, int]:
    """A handler for `codecs.register_error`."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_ascii_spelling, error.object[error.start : error.end])), error.end


def _ascii_spelling(character: str) -> str:
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    if "\u2500" <= character <= "\u257f":  # the corners of a drawn tree
        return "+"
    bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    name = unicodedata.name(character, "")
    if name.startswith("GREEK") and " LETTER " in name:
        letter = name.split(" LETTER ")[1].split()[0]
        return letter.capitalize() if character.isupper() else letter.lower()
    return bare or f"u{ord(character):04X}"
