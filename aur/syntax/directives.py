"""The `%!` lines of a sheet, which are comments to whatever only runs it."""

from __future__ import annotations

Wording = tuple[tuple[str, str], ...]
"""Sentences, each with its language: `%! texto` is Spanish and `%! text` English."""
LANGUAGE_OF = {"texto": "es", "text": "en"}


def in_language(wording: Wording, lang: str) -> str:
    """The sentences in this language or, if there are none, all of them."""
    return " ".join([text for own, text in wording if own == lang] or [text for _, text in wording])
