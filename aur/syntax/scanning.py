"""Characters to tokens, one after another. It is the first stage of the lexer, and never fails."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from aur.syntax.names import INVISIBLE, clean_name
from aur.syntax.signs import MEANING, OF_PROLOG, PLAIN, is_latex
from aur.syntax.tokens import PARTNERS, QUOTES, Token

# 0'a is the code of the character a.
PROLOG_NUMBER = (
    r"0'(?:\\(?:x[0-9a-fA-F]+\\?|[0-7]+\\?|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|.)|''|[^\\\n])"
    r"|0x[0-9a-fA-F]+|0o[0-7]+|0b[01]+|\d\d?'[0-9a-zA-Z]+|\d+r\d+|\d+\.\d+(?:Inf|NaN)|\d+(?:_\d+)+"
    r"|\d+(?:\.\d+)?(?:[eE][-+]?\d+)?"
)
_SECTION_OR_ORDINAL = r"\d{1,3}(?:(?:\.\d{1,3}){2,}|\.?[ºª°]|(?:st|nd|rd|th|er|[rd][oa])\b)"
"""1.6.2, 2º and 1st."""

_ACCENTS = "\u0300-\u036f\u0591-\u05bd\u064b-\u065f\u0900-\u0fff\u102b-\u103e\u17b4-\u17d3\u3099\u309a"
_NAME = rf"\??[^\W\d][\w{_ACCENTS}{INVISIBLE}]*(?:['′’]+\w*)*"
"""In any script, with primes and apostrophes: X, año, x₁, y', ?x, don't."""

# The look-ahead leaves one way to read each escape, or an unclosed quote would take exponential time to refuse.
_ESCAPE = r"\\(?:(?:x[0-9a-fA-F]+|[0-7]+)\\|(?!(?:x[0-9a-fA-F]+|[0-7]+)\\)[\s\S])"
_ASCII_QUOTES = dict(zip("'\"`", QUOTES, strict=True))
_CURLY_QUOTES = {"QUOTED": r"[‘’][^‘’'\n]*[’'‘]", "STRING": r"[“”„][^“”„\"\n]*[”\"“]"}
_QUOTED_LINES = 8
"""Over how many lines a quoted text may run. Past that, its quote is taken to be unclosed."""

_NOT_BEFORE = {"|-": r"[->\w(]", "|--": r"[>\w(]", "<--": r"\S", "←-": r"\S", "Λ": r"\w", "Ø": r"\w"}
"""What makes another thing of a spelling. `p|-q` is "p or not q", and `Øystein` is a name."""
_LINE = r"-{3,}(?![->\w(])|={4,}(?!>)|[_—―─]{3,}(?!\w)"
"""The one that is drawn between premises and their conclusion."""

_PLAIN_ITEM = r"(?:[0-9]+|_|[A-Za-z][A-Za-z0-9]*(?:\([A-Za-z][A-Za-z0-9]*(?:, ?[A-Za-z][A-Za-z0-9]*)*\))?)"
IN_BULK = rf"(?P<ITEMS>(?:,[ \n]*{_PLAIN_ITEM}(?=,)){{8,999}})|(?P<CHAIN>(?:[=~+][A-Za-z0-9_]*(?=[=~+])){{64,999}})"
"""Short cuts through large problems, whose tokens would not fit in memory one by one.

ITEMS are many plain terms between commas, such as `, X1, 7, f(X2, a)`, and a CHAIN many operators and their operands.
"""

_BRACKETS = {spelling: PLAIN[meaning] for spelling, meaning in MEANING.items() if PLAIN[meaning] in PARTNERS}


def scan(typed: str, start: int = 0, end: int | None = None, more: str = "") -> Iterator[Token]:
    """Brackets come as OPEN and CLOSE, and comments as COMMENT. `more` is a pattern for tokens that are tried first.

    A quote that is not closed takes the rest of its line, as OPEN_QUOTE, and such a comment the rest of the text.
    """
    end = len(typed) if end is None else end
    pattern, text, position = _pattern(more), _with_plain_dashes(typed), start
    while (found := pattern.match(text, position, end)) and (kind := found.lastgroup) != "gap":
        assert kind
        gap = found[1]
        first, position = found.start(kind) if gap else position, found.end()
        word = found[kind]
        if kind == "QUOTE":
            kind, position = _quoted(typed, first, end)
            word = typed[first:position]
        elif kind == "SIGN":
            kind, word = type_and_text(typed[first] if word == "-" else word)
        elif kind == "NAME" and not word.isascii():
            word = clean_name(word)
        if not gap.isascii():
            gap = gap.strip(INVISIBLE)
        yield Token(kind, word, first, position, gap)


def links_of(chain: Token) -> Iterator[Token]:
    start, gap = chain.start, chain.gap
    for token in scan(chain.text):
        end = chain.start + token.end
        yield Token(token.type, token.text, start, end, gap)
        start, gap = end, ""


def type_and_text(spelling: str) -> tuple[str, str]:
    """Of the token for a sign. A bracket, and a command of LaTeX, get their plain spelling."""
    if bracket := _BRACKETS.get(spelling):
        return "OPEN" if bracket in "([{" else "CLOSE", bracket
    meaning = MEANING.get(spelling, "SIGN")
    return meaning, PLAIN[meaning] if is_latex(spelling) else spelling


@lru_cache(maxsize=1)
def _with_plain_dashes(typed: str) -> str:
    """A word processor puts its own dashes inside any sign: `–>`, `?−`. Each character keeps its place."""
    return typed.replace("−", "-").replace("–", "-")


@cache
def _pattern(more: str) -> re.Pattern[str]:
    spellings = [each for each in (*MEANING, *OF_PROLOG) if not is_latex(each) and (len(each) > 1 or each.isalpha())]
    signs = "|".join(
        re.escape(each) + (f"(?!{_NOT_BEFORE[each]})" if each in _NOT_BEFORE else "")
        for each in sorted(spellings, key=len, reverse=True)
    )
    letters = "|".join(each + ("(?!\\w)" if each in _NOT_BEFORE else "") for each in spellings if each.isalpha())
    kinds = (
        more,
        rf"(?P<LINE>{_LINE})",
        rf"(?P<NAME>(?!{letters}){_NAME})",
        rf"(?P<NUMBER>{_SECTION_OR_ORDINAL}|{PROLOG_NUMBER})",
        r"(?P<COMMENT>%[^\n]*|/\*[\s\S]*?\*/)",
        r"(?P<OPEN_COMMENT>/\*[\s\S]*)",
        r"(?P<FENCE>```\w*(?=[ \t\r]*(?:\n|\Z)))",
        r"(?P<QUOTE>['\"`‘’“”„])",
        r"(?P<ELLIPSIS>\.{2,})",
        rf"(?P<SIGN>{signs}|[^\s{INVISIBLE}])",
    )
    return re.compile(rf"(?P<gap>[\s\x1a{INVISIBLE}]*)(?:{'|'.join(filter(None, kinds))}|)")


def _quoted(typed: str, start: int, end: int) -> tuple[str, int]:
    """The type of the token that starts at a quote, and where it ends."""
    quote = typed[start]
    kind = _ASCII_QUOTES.get(quote) or ("QUOTED" if quote in "‘’" else "STRING")
    if found := _quoted_text(quote, kind).match(typed, start, end):
        return kind, found.end()
    line_end = typed.find("\n", start, end)
    return "OPEN_QUOTE", end if line_end < 0 else line_end


@cache
def _quoted_text(quote: str, kind: str) -> re.Pattern[str]:
    """One with line breaks has no name after it, as it would if its last quote opened another text."""
    if quote not in _ASCII_QUOTES:
        return re.compile(_CURLY_QUOTES[kind])
    line = rf"[^{quote}\\\n]*(?:(?:{quote}{quote}|{_ESCAPE})[^{quote}\\\n]*)*"
    return re.compile(rf"{quote}{line}(?:{quote}|(?:\n{line}){{1,{_QUOTED_LINES}}}{quote}(?=\s*[,.)\]|;]))")
