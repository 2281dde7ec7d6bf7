"""A statement without what came with it from a sheet: its label, its backquotes, its remark and its punctuation."""

from __future__ import annotations

from aur.base import limits
from aur.syntax.conclusions import has_a_conclusion
from aur.syntax.leads import lead_end
from aur.syntax.lexer import inside_quotes
from aur.syntax.names import JOINING_WORDS
from aur.syntax.remarks import without_remarks
from aur.syntax.tokens import OPERANDS, Passage, Token, Tokens, token_at, without_its_stop

_DEEPEST_CODE = 4


def trimmed(statement: Passage) -> Passage:
    """An argument on several lines keeps its first label, as it does the others."""
    tokens = statement.tokens
    if len(statement.typed) > limits.HAND_TYPED:
        return statement.part(without_its_stop(tokens[lead_end(tokens) :]))
    if "`" in statement.typed and not any(token.text == "=" for token in tokens):
        tokens = _without_backquotes(statement.typed, tokens)
    if not (any(token.starts_a_line for token in tokens[1:]) and has_a_conclusion(tokens)):
        tokens = tokens[lead_end(tokens) :]
    tokens = _without_question_marks(without_its_stop(without_remarks(without_its_stop(tokens))))
    if token_at(tokens, len(tokens) - 1).type in ("GROUP", "NUMBER"):
        return statement.part(tokens)
    was_wrapped = statement.part(tokens).text != statement.typed.strip()
    return statement.part(_without_its_last_sign(tokens, was_wrapped))


def _without_backquotes(typed: str, tokens: Tokens, depth: int = 0) -> list[Token]:
    """They make a list of codes in Prolog. They are Markdown where they hold whole terms that no `=` joins."""
    found: list[Token] = []
    for token in tokens:
        if token.type == "CODES" and (depth == 0 or not set(token.text).isdisjoint("({=")):
            found += inside_quotes(typed, token)
        elif token.inside and depth < _DEEPEST_CODE:
            found.append(token._replace(inside=_without_backquotes(typed, token.inside, depth + 1)))
        else:
            found.append(token)
    return found


def _without_question_marks(tokens: Tokens) -> Tokens:
    """And without the `= ?` of `t{X/a} = ?`. In `X = ?` the mark is an atom."""
    start, end = int(token_at(tokens, 0).text == "¿"), len(tokens)
    while token_at(tokens, end - 1).type == "ASKS":
        end -= 1
    if token_at(tokens, end - 1).type == "EQUALS" and token_at(tokens, end - 2).opens("{["):
        end -= 1 if end < len(tokens) or tokens[-1].text == "=?" else 0
    return tokens[start : end if token_at(tokens, end - 1).type in OPERANDS else None]


def _without_its_last_sign(tokens: Tokens, was_wrapped: bool) -> Tokens:
    """An item of a list may end in a colon, a comma or a last `and`. Typed by hand, it was left unfinished."""
    end = len(tokens)
    if was_wrapped and token_at(tokens, end - 1).text in JOINING_WORDS and token_at(tokens, end - 2).text in (",", ";"):
        end -= 1
    before, last = token_at(tokens, end - 2), token_at(tokens, end - 1)
    if last.type == "COLON" and before.opens("({"):
        return tokens[: end - 1]
    is_dropped = was_wrapped and last.type in ("COMMA", "SEMICOLON", "COLON") and before.type in OPERANDS
    return tokens[: end - 1] if is_dropped else tokens
