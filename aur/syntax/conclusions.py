"""What sets a conclusion apart from its premises: `⊨`, `∴`, a line of dashes, `por tanto` or `Conclusión:`."""

from __future__ import annotations

from aur.syntax.labels import label_at, starts_an_item
from aur.syntax.signs import BINARY_CONNECTIVES, CONSEQUENCES
from aur.syntax.tokens import Tokens, has, is_applied, token_at
from aur.syntax.vocabulary import connective_at, is_listed

_MOST_WORDS = 8


def consequence_end(tokens: Tokens, at: int) -> int | None:
    """Where the conclusion starts, if one is announced here. It may be on the next line."""
    token = token_at(tokens, at)
    if token.type in (*CONSEQUENCES, "LINE"):
        return at + 1
    if token.type == "SLASH" and token_at(tokens, at + 1).type in CONSEQUENCES:  # older books write `/ ∴ C`
        return at + 2
    if not token.is_word or is_applied(tokens, at):
        return None
    meaning, end = connective_at(tokens, at)
    if meaning == "ENTAILS":
        is_a_whole_line = at == 0 and end == len(tokens)
        return end if is_a_whole_line else _after_the_words(tokens, end, needs_a_colon=False)
    if meaning != "CONCLUSION":
        return None
    starts_its_line = at == 0 or token.starts_a_line or tokens[at - 1].type == "HASH"
    if starts_its_line and token.text[0].isupper() and (end == len(tokens) or tokens[end].starts_a_line):
        return end
    is_in_a_list = token_at(tokens, end).type == "COMMA" and token.text[0].islower()  # `meta, ¬meta`
    return _after_the_words(tokens, end, needs_a_colon=is_in_a_list or not starts_its_line)


def _after_the_words(tokens: Tokens, at: int, needs_a_colon: bool) -> int | None:
    """Those that may round it off, as in `Demuestra por resolución que:`. Without a formula it is a proposition."""
    for _ in range(_MOST_WORDS):
        following = token_at(tokens, at + 1)
        is_followed = following.type == "COLON" or (starts_an_item(following) and bool(following.gap))
        word = token_at(tokens, at)
        if not (word.is_word and is_followed and is_listed(word.text, "connectives", "around")):
            break
        at += 1
    token = token_at(tokens, at)
    if token.type == "COLON" or (token.type == "COMMA" and not needs_a_colon):
        return at + 1
    is_joined = token.type in CONSEQUENCES or connective_at(tokens, at)[0] in BINARY_CONNECTIVES
    is_before_a_formula = starts_an_item(token) and bool(token.gap) and not (is_joined and not is_applied(tokens, at))
    return at if is_before_a_formula and not needs_a_colon else None


def is_a_tight_turnstile(tokens: Tokens, at: int) -> bool:
    """The `|-` of `p|-q`, which may also be "or not"."""
    dash = token_at(tokens, at + 1)
    return token_at(tokens, at).type == "BAR" and dash.type == "MINUS" and not dash.gap


def has_a_conclusion(tokens: Tokens) -> bool:
    """Whether they are an argument. Words count only after some premise."""
    if has(tokens, *CONSEQUENCES):
        return True
    places = range(1, len(tokens))
    if any(is_a_tight_turnstile(tokens, at) or consequence_end(tokens, at) for at in places):
        return not tokens[0].is_word or not all(token.type == "NAME" for token in tokens)
    return is_the_first_premise(tokens) and any(tokens[at].starts_a_line and is_named_c(tokens, at) for at in places)


def awaits_its_premises(tokens: Tokens) -> bool:
    """As `q se sigue de:` does."""
    end = len(tokens) - (token_at(tokens, len(tokens) - 1).type == "COLON")
    return any(connective_at(tokens, at) == ("FOLLOWS", end) for at in range(max(1, end - _MOST_WORDS), end))


def is_the_first_premise(tokens: Tokens) -> bool:
    """aur itself lists an argument as P1, P2 and C."""
    label = label_at(tokens, 0)
    return label is not None and label.ordinal in ("P1", "H1", "P_1", "H_1", "P₁", "H₁")


def is_named_c(tokens: Tokens, at: int) -> bool:
    label = label_at(tokens, at)
    return label is not None and label.ordinal == "C" and label.end < len(tokens)
