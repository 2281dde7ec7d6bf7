"""Telling the marks and the feedback that aur wrote from a student's answers, by the words that only they have."""

from __future__ import annotations

import re
from functools import cache
from string import Formatter

from aur.base.settings import LANGUAGES
from aur.messages import template

_JSON_MARKS = re.compile(r'\{"student": .*"verdicts": .*"out_of": ')


def is_report(text: str) -> bool:
    """In any language and format."""
    return bool(_JSON_MARKS.match(text[:10_000])) or any(
        _is_feedback(text, lang) or _is_table(text, lang) for lang in LANGUAGES
    )


def _is_feedback(text: str, lang: str) -> bool:
    """It has a score and then a question's points, or says that a person must mark it."""

    def says(*keys: str) -> bool:
        return any(_sentence(lang, key).search(text) for key in keys)

    return says("score", "score_so_far") and says("got", "by_hand")


def _is_table(text: str, lang: str) -> bool:
    """It has the headings of the totals, side by side."""
    headings = (re.escape(template(lang, f"classroom.column_{name}")) for name in ("score", "out_of", "unread"))
    return re.search(".{1,80}".join(headings), text) is not None


@cache
def _sentence(lang: str, key: str) -> re.Pattern[str]:
    """A message of the catalogue, with a number or `?` in each of its placeholders."""
    pattern = ""
    for words, placeholder, _, _ in Formatter().parse(template(lang, f"classroom.{key}")):
        pattern += re.escape(words)
        if placeholder:
            pattern += r"[\d,.?]{1,12}"
    return re.compile(pattern)
