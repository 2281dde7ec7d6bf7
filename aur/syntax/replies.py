"""Replies that are words, not terms."""

from __future__ import annotations

from aur.base.settings import Choices, choose, plain

_YES_NO: Choices = {
    "yes": ("si", "s", "y", "true", "cierto", "sip", "yep", "yeah", "claro", "verdadero"),
    "no": ("no", "n", "false", "falso", "nop", "nope"),
}


def words(text: str) -> str:
    """The reply without its comment, punctuation, spaces, capitals and accents."""
    return plain(text.partition("%")[0]).replace("’", "'").strip(".!¡").replace("_", "")


def yes_or_no(text: str) -> bool | None:
    """None if it is neither."""
    word = choose(_YES_NO, words(text))
    return None if word is None else word == "yes"
