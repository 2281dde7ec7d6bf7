"""Nothing is dropped in silence: a character that is neither read nor part of a remark makes its line unread."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from aur.base.errors import InputError
from aur.syntax.answers.cursor import STRAY, word_of
from aur.syntax.answers.lexemes import Lexeme
from aur.syntax.answers.names import Names
from aur.syntax.brackets import unpaired
from aur.syntax.prolog_tokens import not_a_sign
from aur.syntax.tokens import NOWHERE, OPERANDS, Token, flat

_TELLS_NOTHING = (
    STRAY,
    "PROSE",
    "GREETING",
    "FILLER",
    "NOUN",
    "SELF",
    "AND",
    "OR",
    "WITH",
    "BY",
    "FROM",
    "THEREFORE",
    "COMMA",
    "STOP",
    "COLON",
    "SEMICOLON",
    "DASH",
    "BRACKET",
    "OPEN",
    "CLOSE",
    "NUMBER",
    "NUMBERING",
)
_NEVER_AFTER_A_NAME = ("PLUS", "TIMES", "HAT", "LESS", "GREATER", "AND", "BAR", "BANG")
"""Between the name of a function and a bracket, even a sentence has none of these."""


def stray_in(line: Sequence[Lexeme], names: Names) -> InputError | None:
    """A line of prose is a remark from end to end, unless its sign has cut in two a word that would have counted."""
    strays = [at for at, lexeme in enumerate(line) if lexeme.type == STRAY]
    is_prose = all(lexeme.type in _TELLS_NOTHING or lexeme.is_aside for lexeme in line)
    at = next((at for at in strays if not is_prose or _cuts_a_word(line, at, names)), None)
    sign = line[at].tokens[0] if at is not None else _splitting_a_term(line, names) or _stuck_to_a_term(line, names)
    return sign and _error(sign)


def _splitting_a_term(line: Sequence[Lexeme], names: Names) -> Token | None:
    """A sign between a functor and its arguments, as in `q,(a)` and `g + (X)`."""
    tokens = list(flat([token for lexeme in line if not lexeme.is_aside for token in lexeme.tokens]))
    for before, token, after in zip(tokens, tokens[1:], [*tokens[2:], NOWHERE], strict=False):
        is_a_functor = before.type == "NAME" and names.has_functor(before.text) and not names.has_leaf(before.text)
        is_tight = (before.end, token.end) == (token.start, after.start)
        is_a_sign = token.type in _NEVER_AFTER_A_NAME or (is_tight and token.type not in (*OPERANDS, "OPEN", "CLOSE"))
        is_a_new_operator = token.text == "\\" and not names.has(token.text)  # Prolog would read `\(X)` as a term
        if (is_a_new_operator or (is_a_functor and is_a_sign)) and after.text == "(":
            return token
    return None


def _stuck_to_a_term(line: Sequence[Lexeme], names: Names) -> Token | None:
    """A letter that the exercise does not have, straight after the bracket that ends a term: `q(a)ç`."""
    for before, lexeme in pairwise(lexeme for lexeme in line if lexeme.tokens):
        last, letter = before.tokens[-1], lexeme.tokens[0]
        is_a_letter = lexeme.type == "FORMULA" and lexeme.form == "name" and len(letter.text) == 1
        if is_a_letter and last.opens("(") and last.end == letter.start and not names.has(letter.text):
            return letter
    return None


def _cuts_a_word(line: Sequence[Lexeme], at: int, names: Names) -> bool:
    sign = line[at].tokens[0]
    if sign.type in ("OPEN_QUOTE", "OPEN_COMMENT"):  # it has taken the rest of the line
        return True
    before = [token for lexeme in line[max(0, at - 1) : at] for token in lexeme.tokens[-1:]]
    after = [token for lexeme in line[at + 1 : at + 2] for token in lexeme.tokens[:1]]
    if not (before and after) or sign.gap or after[0].gap:
        return False
    word = before[0]._replace(text=before[0].text + after[0].text)
    return (
        names.has(word.text) or word_of(word) is not None or any(word.text.lower() in phrase for phrase in names.words)
    )


def _error(sign: Token) -> InputError:
    if sign.type in ("OPEN_QUOTE", "OPEN_COMMENT"):
        return not_a_sign(sign)
    return unpaired([sign]) or InputError("review.unread_sign", sign=sign.text[:20])
