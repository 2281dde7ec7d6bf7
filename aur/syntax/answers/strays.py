"""Nothing is dropped in silence: a character that is neither read nor part of a remark makes its line unread."""

from __future__ import annotations

from collections.abc import Sequence

from aur.base.errors import InputError
from aur.syntax.answers.cursor import STRAY, word_of
from aur.syntax.answers.lexemes import Lexeme
from aur.syntax.answers.names import Names
from aur.syntax.brackets import unpaired
from aur.syntax.prolog_tokens import not_a_sign
from aur.syntax.tokens import Token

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


def stray_in(line: Sequence[Lexeme], names: Names) -> InputError | None:
    """A line of prose is a remark from end to end, unless its sign has cut in two a word that would have counted."""
    strays = [at for at, lexeme in enumerate(line) if lexeme.type == STRAY]
    is_prose = all(lexeme.type in _TELLS_NOTHING or lexeme.is_aside for lexeme in line)
    at = next((at for at in strays if not is_prose or _cuts_a_word(line, at, names)), None)
    return None if at is None else _error(line[at].tokens[0])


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
