"""What each token of a line is: part of a formula, a label, a word or a sign.

    Luego  σ1     =         {X/a}    y     Y        /         b        (regla d)
    word   label  operator  operand  word  operand  operator  operand  aside

The exercise's own names decide most of it. The rest goes by its neighbours.
"""

from __future__ import annotations

from itertools import accumulate

from aur.syntax.answers.asides import is_aside
from aur.syntax.answers.cursor import ASIDE, LABEL, OPERAND, WHOLE, Cast, Cursor, word_of
from aur.syntax.answers.labels import is_a_plain_name
from aur.syntax.answers.name_roles import role_of_name
from aur.syntax.answers.names import Names
from aur.syntax.answers.sign_roles import role_of_sign
from aur.syntax.labels import ItemLabel, label_at
from aur.syntax.signs import NOTHINGS
from aur.syntax.tokens import QUOTES, Token, Tokens, sign, token_at

_BEFORE_A_NUMBER = ("STEP", "QUESTION", "ANSWER")
_LINKS = ("COMMA", "AND", "WITH", "PLUS", "DASH", "FILLER", "NOUN")
"""As in grammar/answer.lark, between the parents of a clause."""


def cast(tokens: Tokens, names: Names, is_a_line: bool = True) -> list[Cast]:
    cursor = Cursor([part for token in tokens for part in _words_of(token, names)], names)
    while cursor.at < len(cursor.tokens):
        if is_a_line and (label := _numbering(cursor)):
            cursor.take("NUMBERING", label.end - cursor.at)
        elif cursor.token.type == "NAME" and cursor.token.text not in "εϵ":
            cursor.take(*role_of_name(cursor))
        elif role := _role(cursor):
            cursor.take(role)
        else:
            cursor.at += 1
    return cursor.done


def _words_of(token: Token, names: Names) -> list[Token]:
    """`no_unifican` and `occurs_check` are words, spelled as Prolog's atoms. `∉` is two, unless it is a predicate."""
    if token.type == "NOT_IN" and not names.has_functor("∈"):
        return [token._replace(type="NAME", text="no"), sign("∈", token)]
    words = token.text.split("_")
    if len(words) == 1 or not is_a_plain_name(token) or names.has(token.text):
        return [token]
    if not any(words) and len(token.text) > 1:  # it only leads the eye
        return [token._replace(type="LINE")]
    if not word_of(token._replace(text=words[0])):
        return [token]
    starts = accumulate((len(word) + 1 for word in words), initial=token.start)
    places = zip(words, starts, strict=False)
    return [Token("NAME", word, start, start + len(word), " ") for word, start in places if word]


def _numbering(cursor: Cursor) -> ItemLabel | None:
    """The number of a line or a step. The 2 of `de 1 y 2.` cites a clause, and so does a `(2)` further on."""
    label = label_at(cursor.tokens, cursor.at) if cursor.token.type in ("NAME", "NUMBER", "GROUP") else None
    if label is None or label.kind != "number" or (label.sign in ("(", "[") and cursor.done):
        return None
    if label.word:
        is_before_a_parent = not label.sign and _is_a_link(token_at(cursor.tokens, label.end)) and _cites(cursor, label)
        return label if word_of(cursor.token) in _BEFORE_A_NUMBER and not is_before_a_parent else None
    if cursor.token.type == "GROUP":
        return label if is_aside(cursor.token, cursor) else None
    links = next((count for count in range(1, 6) if cursor.behind(count) not in _LINKS), 1) - 1
    is_after_a_parent = links > 0 and cursor.behind(links + 1) in ("NUMBER", LABEL, ASIDE)
    return None if is_after_a_parent or _is_in_a_term(cursor) else label


def _is_a_link(token: Token) -> bool:
    return token.type in ("COMMA", "PLUS") or word_of(token) in ("AND", "WITH")


def _cites(cursor: Cursor, label: ItemLabel) -> bool:
    return token_at(cursor.tokens, label.end + 1).type == "NUMBER"


def _role(cursor: Cursor) -> str | None:
    token = cursor.token
    if token.type == WHOLE:
        return WHOLE
    if token.type == "REMARK":
        return ASIDE
    if token.type == "GROUP":
        return ASIDE if is_aside(token, cursor) else OPERAND
    if token.type == "NUMBER":
        return OPERAND if _is_in_a_term(cursor) else "NUMBER"
    if token.type in ("NAME", *QUOTES, *NOTHINGS) and (token.type != "FALSE" or cursor.reads_clauses):
        return OPERAND
    return role_of_sign(cursor)


def _is_in_a_term(cursor: Cursor) -> bool:
    """Any other number is that of a line, a step or a clause."""
    if cursor.expects_an_operand or (cursor.behind() == "BINDS" and cursor.names.has_numbers):
        return True
    sign = cursor.following
    is_arithmetic = sign.type not in ("NAME", "COMMA", "STOP", "COLON") and cursor.names.has_functor(sign.text)
    return cursor.names.has_numbers and (sign.type in ("EQUALS", "SLASH") or is_arithmetic)
