"""The words around some terms or formulas: `Unificar s con t`, `¿Es satisfacible {...}?`, `Prove that ... is valid`."""

from __future__ import annotations

from typing import NamedTuple

from aur.syntax.labels import label_at, starts_an_item
from aur.syntax.remarks import is_points
from aur.syntax.tokens import Token, Tokens, is_applied, token_at
from aur.syntax.vocabulary import connective_at, is_listed, spelled_phrases, spelling

_MOST_WORDS = 25
_PUNCTUATION = ("COMMA", "COLON", "STOP", "ASKS", "BANG", "NUMBER", "HASH", "DASH")


class Wordless(NamedTuple):
    command: str
    """The English name of the one that the words ask for, or ""."""
    tokens: Tokens


# Around a problem


def without_its_verb(tokens: Tokens) -> Tokens:
    """The terms of `Calcula el umg de s y t`, `Sean s y t` or `Do s and t unify`."""
    words = _leading_words(tokens)
    if not words and not token_at(tokens, len(tokens) - 1).is_word:
        return tokens
    verb = next((at for at in range(words) if _is_about_unifying(tokens[at].text)), None)
    if verb is not None:
        start = words + 1 if token_at(tokens, words).type == "COLON" else _after_fillers(tokens, verb + 1, words)
        following = token_at(tokens, start)
        return tokens[start:] if starts_an_item(following) or following.type == "LESS" else tokens
    if len(tokens) > 2 and _is_about_unifying(tokens[-1].text) and tokens[-1].gap:
        return _before_its_verb(tokens[:-1]) or tokens
    return tokens[1:] if words == 1 and _introduces(tokens[0]) and tokens[1].type in ("NAME", "GROUP") else tokens


def without_its_order(tokens: Tokens) -> Tokens:
    """The call of `Calcula componer(S1, S2)`."""
    is_before_a_call = len(tokens) == 3 and tokens[1].is_word and is_applied(tokens, 1)
    return tokens[1:] if is_before_a_call and _introduces(tokens[0]) else tokens


def _introduces(word: Token) -> bool:
    return word.text[0].isupper() and is_listed(word.text, "connectives", "given")


def _leading_words(tokens: Tokens) -> int:
    """How many tokens the words take. A name with arguments is no word."""
    at = 0
    while at < _MOST_WORDS and token_at(tokens, at).type == "NAME" and tokens[at].text.replace("'", "").isalpha():
        following = token_at(tokens, at + 1)
        if following.type == "COMMA" and token_at(tokens, at + 2).is_word and tokens[at].is_word:
            at += 1
        elif not (following.type == "COLON" or _stands_apart(following) or (following.gap and following.text == "<")):
            break
        at += 1
    return at


def _stands_apart(token: Token) -> bool:
    """Whether it starts something, and is not the arguments of the word before it."""
    return starts_an_item(token) and (bool(token.gap) or token.opens("{"))


def _is_about_unifying(word: str) -> bool:
    if not word.isalpha() or len(word) < 3:
        return False
    return spelling(word).startswith(tuple(stem for (stem,) in spelled_phrases("connectives", "unify_stems")))


def _after_fillers(tokens: Tokens, at: int, stop: int) -> int:
    while at < stop and is_listed(tokens[at].text, "connectives", "before_terms"):
        at += 1
    return at


def _before_its_verb(tokens: Tokens) -> Tokens:
    """The terms of `Do s and t` or `s y t son`; none unless they end in a bracket."""
    start, end = int(is_listed(tokens[0].text, "connectives", "to_be") and not is_applied(tokens, 0)), len(tokens)
    while end > start and (tokens[end - 1].type == "MINUS" or is_listed(tokens[end - 1].text, "connectives", "to_be")):
        end -= 1
    return tokens[start:end] if token_at(tokens, end - 1).type == "GROUP" else ()


# Around some formulas


def without_words(tokens: Tokens) -> Wordless:
    asked, start, end = [], 0, len(tokens)
    while start < end - 1 and (command := _asks(tokens[start])) is not None and len(tokens[start].text) > 1:
        following = tokens[start + 1]
        if following.type in ("COLON", "ASKS") or (following.type == "COMMA" and tokens[start + 2 : start + 3]):
            start += 1
        elif not _stands_apart(following) or (following.type in ("MINUS", "BANG") and token_at(tokens, start + 2).gap):
            break
        asked.append(command)
        start += 1
    if tuple(spelling(token.text) for token in tokens[-2:]) in spelled_phrases("connectives", "or_not"):
        end -= 2
    is_asking = False
    while end - 1 > start and tokens[end - 1].gap and tokens[end - 2].type in ("NAME", "GROUP", "NUMBER"):
        word, command = tokens[end - 1].text, _asks(tokens[end - 1])
        is_a_filler = is_asking and command is not None  # the `a` of `a tautology`, and not that of `p or a`
        closes = is_listed(word, "connectives", "closing") and (is_asking or len(word) > 3)
        if not (command or is_a_filler or closes):
            break
        asked.append(command or "")
        is_asking, end = is_asking or bool(command), end - 1
    if any(connective_at(tokens, at)[0] == "FOLLOWS" for at in range(start + 1, end)):
        asked.insert(0, "prove")
    return Wordless(next(filter(None, asked), ""), tokens[start:end])


def _asks(token: Token) -> str | None:
    """The command that a word asks for, or "". None if it is no word of a question."""
    keys = {"asks_satisfiable": "refute", "asks_valid": "prove", "around": ""}
    is_a_name = token.type == "NAME"
    return next(
        (command for key, command in keys.items() if is_a_name and is_listed(token.text, "connectives", key)), None
    )


def asks_for_a_proof(word: str) -> bool:
    """As `demuestra` does, which may also head an argument or announce its conclusion."""
    return is_listed(word, "connectives", "conclusion")


def starts_a_question(tokens: Tokens) -> bool:
    """As `Ejercicio 4:` does."""
    label = label_at(tokens, 0)
    return label is not None and is_listed(label.word, "answers", "question")


def is_a_heading(tokens: Tokens) -> bool:
    """Whether a line has only words, and they introduce what is below: `Ejercicio 3`, `Premisas`, `Sabemos que:`.

    Nothing reads a heading, so what may have a formula in it is none: `llueve   Premisa`, `Sabemos que p:`.
    """
    label = label_at(tokens, 0)
    rest = [token for token in tokens[label.end if label else 0 :] if not is_points(token) and token.text not in "¿¡"]
    if not all(token.type == "NAME" or token.type in _PUNCTUATION for token in rest) or has_a_letter(rest):
        return False
    if label and (label.sign.startswith("#") or starts_a_question(tokens)):
        return len(rest) != 1 or rest[0].is_word
    words = [token.text for token in rest if token.is_word]
    if not words:
        return False
    if rest[-1].type == "COLON":
        return True
    if len(rest) > 1 and connective_at(rest, len(rest) - 1)[0] == "PREMISE":
        return all(token.is_word and _asks(token) is not None for token in rest[:-1])  # `Las siguientes premisas`
    keys = ("premise", "asks_valid", "heading") if len(words) > 1 else ("premise", "heading")
    return any(is_listed(word, "connectives", *keys) for word in words)


def has_a_letter(words: Tokens) -> bool:
    """One that is no word of any language, and so may be a proposition."""
    letters = (token.text for token in words if token.type == "NAME" and len(token.text) == 1)
    return any(letter not in "aeouyAIY" for letter in letters)
