"""The quantifiers in a line of an answer: those that start a formula, and those that a sentence only mentions.

Saco ∀y al principio:  Ay existe x. (P(x) ∧ Q(y))
     -- prose          -- --------- a token each
"""

from __future__ import annotations

from aur.base import limits
from aur.syntax.answers.cursor import word_of
from aur.syntax.answers.names import FormulaNames
from aur.syntax.formulas.binders import INITIALS
from aur.syntax.signs import DENIED_RELATIONS
from aur.syntax.tokens import (
    Token,
    Tokens,
    everything,
    sign,
    token_at,
)
from aur.syntax.vocabulary import meaning_of

QUANTIFIER = "QUANTIFIER"
"""The type of a token that is a quantifier with its variables, which are `inside` it."""
_SIGNS = ("∀", "∃", "∄")
NEGATIONS = ("¬", "!", "-", "not", "no")
_DOTS = (".", ":", ",")


def with_whole_quantifiers(tokens: Tokens, names: FormulaNames, depth: int = 0) -> list[Token]:
    row = _Row([part for token in tokens for part in _apart(token, names)], names)
    found: list[Token] = []
    at = 0
    while at < len(row.tokens):
        prefix, end = row.prefix(at)
        if not prefix:
            token = row.tokens[at]
            if token.inside and depth < limits.NESTING:
                token = token._replace(inside=with_whole_quantifiers(token.inside, names, depth + 1))
            found.append(token)
            at += 1
            continue
        if row.is_a_body(end):
            if _ends_a_heading(found, prefix, row.tokens[end:]):
                found += _as_prose(prefix.pop(0))
            found += prefix
        elif prefix[0].text[0] in (*_SIGNS, "("):
            found += [part for quantifier in prefix for part in _as_prose(quantifier)]
        else:  # `there exists a model`
            found += row.tokens[at:end]
        at = end
    return found


def _apart(token: Token, names: FormulaNames) -> list[Token]:
    """The `xP` of `∃xP(x)` is a variable and a predicate."""
    cuts = range(1, min(len(token.text), 4)) if token.type == "NAME" and not names.has(token.text) else ()
    for cut in cuts:
        variable, predicate = token.text[:cut], token.text[cut:]
        if names.is_predicate(predicate) and names.may_be_variable(variable) and not word_of(token):
            middle = token.start + cut
            return [token._replace(text=variable, end=middle), Token("NAME", predicate, middle, token.end)]
    return [token]


class _Row:
    def __init__(self, tokens: Tokens, names: FormulaNames) -> None:
        self.tokens, self._names = tokens, names

    def _token(self, at: int) -> Token:
        return token_at(self.tokens, at)

    def prefix(self, at: int) -> tuple[list[Token], int]:
        """The quantifiers in a row that start here, and where they end."""
        found = []
        while (end := self._quantifier_end(at)) is not None:
            if self._token(end).text in _DOTS:
                end += 1
            if meaning_of(self._token(end).text, self._token(end + 1).text) == "SUCH_THAT":
                end += 2
            own = self.tokens[at:end]
            variables = [token for token in everything(own) if self._is_a_variable(token)]
            text = "".join(token.text for token in own)
            found.append(Token(QUANTIFIER, text, own[0].start, own[-1].end, own[0].gap, variables))
            at = end
        return found, at

    def _quantifier_end(self, at: int) -> int | None:
        token = self._token(at)
        if token.opens("("):  # (∀x)
            is_flat = bool(token.inside) and not token.inside[0].inside
            is_one = is_flat and _Row(token.inside, self._names)._quantifier_end(0) == len(token.inside)
            return at + 1 if is_one else None
        if token.text in _SIGNS:
            takes_any_name = self._token(at + 1).type == "NAME" and not word_of(self._token(at + 1))
            return self._variables_end(at + 1) or (at + 2 if takes_any_name else at + 1)
        if token.type != "NAME" or self._names.has(token.text):
            return None
        if INITIALS.fullmatch(token.text):
            return at + 1
        for length in (2, 1):
            if meaning_of(*(each.text for each in self.tokens[at : at + length])) in ("FORALL", "EXISTS"):
                return self._variables_end(at + length)
        return None

    def _variables_end(self, at: int) -> int | None:
        end = None
        while self._is_a_variable(self._token(at)) and not (end and self._starts_another_thing(at)):
            end = at + 1
            at = end + 1 if self._token(end).text == "," else end
        return end

    def _starts_another_thing(self, at: int) -> bool:
        """The next quantifier, as `Ey` does, or the formula."""
        return self._is_a_side(at) or self._quantifier_end(at) is not None

    def _is_a_variable(self, token: Token) -> bool:
        names, text = self._names, token.text
        if token.type != "NAME" or names.is_predicate(text) or names.has_functor(text):
            return False
        return len(text) == 1 or names.may_be_variable(text) or names.may_be_variable(text.lstrip("_"))

    def is_a_body(self, at: int) -> bool:
        """Whether a formula may start here, and not a word of a sentence."""
        token, following = self._token(at), self._token(at + 1)
        if token.type == "GROUP" or token.text in NEGATIONS:
            return True
        has_arguments = following.opens("(") and not following.gap
        return token.type == "NAME" and (has_arguments or self._is_a_side(at) or self._names.is_predicate(token.text))

    def _is_a_side(self, at: int) -> bool:
        """As the second x of `∀x x = a` is."""
        relation = self._token(at + 1)
        return relation.type != "NAME" and self._names.has_functor(DENIED_RELATIONS.get(relation.type, relation.text))


def _ends_a_heading(before: Tokens, prefix: Tokens, rest: Tokens) -> bool:
    """Whether the first of the prefix does. In `skolemizo ∃y: P(a)` it would bind nothing, and `quito ∀x:` drops it."""
    first, *others = prefix
    if not (before and before[-1].type == "NAME" and first.text.endswith((":", ","))):
        return False
    used = {token.text for token in everything(rest)} - {token.text for token in everything(others)}
    return "DISCARD" in map(word_of, before[-2:]) or used.isdisjoint(variable.text for variable in first.inside)


def _as_prose(quantifier: Token) -> list[Token]:
    """A word that no catalogue has, and the quantifier's dot."""
    word = Token("NAME", "quantifier", quantifier.start, quantifier.end, " ")
    if quantifier.text.endswith(_DOTS):
        return [word, sign(quantifier.text[-1], quantifier)._replace(gap="")]
    return [word]
