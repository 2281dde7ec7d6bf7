"""Formulas in a line of an answer. One with more than clauses in it is kept whole, for the grammar of formulas.

2. ≡ ∀x (¬P(x) ∨ ∃y Q(x, y))   (quito →)
     ---------------------- one token
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from aur.syntax.answers.cursor import WHOLE, word_of
from aur.syntax.answers.labels import is_a_plain_name
from aur.syntax.answers.names import FormulaNames
from aur.syntax.answers.quantifiers import NEGATIONS, QUANTIFIER, with_whole_quantifiers
from aur.syntax.signs import DENIED_RELATIONS
from aur.syntax.tokens import (
    NOWHERE,
    Token,
    Tokens,
    everything,
    sign,
    token_at,
)

_OF_CLAUSES = ("∨", "|", "←", ":-")
_ORS = ("∨", "|", "v", "V", "or")
_ARROWS = ("→", "⇒")
_BEYOND_CLAUSES = ("∧", "^", "↔", "⇔", "≡")
_WORDS = ("v", "V", "o", "or", "and", ",", ";")
"""These join two formulas only if another does follow."""
_LEADING_ON = ("≡", "=", "⇔", "⇒")
"""These may also lead from one step to the next."""


def with_whole_formulas(written: Tokens, names: FormulaNames) -> list[Token]:
    tokens = with_whole_quantifiers(written, names)
    line, found, at = _Stretcher(tokens, names), list[Token](), 0
    follows_a_formula, end = False, 0
    while at < len(tokens):
        if follows_a_formula and at == end and tokens[at].type == "NOT" and token_at(tokens, at + 1).gap:
            found.append(sign("⇒", tokens[at]))  # the `~` of "is like"
            at += 1
            continue
        if not line.starts(at):
            found.append(tokens[at])
            at += 1
            continue
        end = line.end(at)
        for step in (step for member in _listed(tokens[at:end], names) for step in _steps(member, names)):
            if len(step) == 1 and step[0].text in (*_LEADING_ON, *_ARROWS):
                found.append(sign("⇒", step[0]))
            elif _is_more_than_clauses(step, follows_a_formula):
                inside = [token for token in written if step[0].start <= token.start < step[-1].end]
                found.append(Token(WHOLE, "", step[0].start, step[-1].end, step[0].gap, inside))
            else:
                found += step
        at, follows_a_formula = end, True
    brackets = {token.start: token for token in written if token.type in ("GROUP", "REMARK")}
    return [brackets[token.start] if token.type in ("GROUP", "REMARK") else token for token in found]


class _Stretcher:
    def __init__(self, tokens: Tokens, names: FormulaNames) -> None:
        self._tokens, self._names = tokens, names

    def _token(self, at: int) -> Token:
        return token_at(self._tokens, at)

    def starts(self, at: int) -> bool:
        token, following = self._token(at), self._token(at + 1)
        while token.text in NEGATIONS and (token.text not in "-!" or not following.gap):
            at += 1
            token, following = following, self._token(at + 1)
        if token.type == QUANTIFIER:
            return True
        if token.type == "GROUP":
            return bool(_predicates([token], self._names)) and not _has_words(token)
        if token.type == "NAME" and self._names.is_predicate(token.text):
            return following.opens("(") or (self._names.has_leaf(token.text) and following.text != ":")
        after = self._token(at + 2) if following.opens("(") else following
        return self._is_a_relation(after) and is_a_plain_name(token) and not word_of(token)

    def end(self, at: int) -> int:
        """Of the formula that starts here, or of the list of them."""
        while True:
            at = self._operand_end(at)
            link = self._token(at)
            if link.text == "←" and self._token(at + 1).type == "NAME" and not self._goes_on(at + 1):
                return at  # it points at the formula from a remark
            elif link.text in (*_WORDS, *_LEADING_ON, *_ARROWS, "|") and not self._is_a_relation(link):
                if not self._goes_on(at + 1) and not (link.text in _ARROWS and at + 1 == len(self._tokens)):
                    return at
            elif link.text not in (*_OF_CLAUSES, *_BEYOND_CLAUSES) and not self._is_a_relation(link):
                return at
            at += 1

    def _goes_on(self, at: int) -> bool:
        """A predicate that the exercise does not have is still part of the formula, so that it is noticed."""
        token, following = self._token(at), self._token(at + 1)
        is_an_atom = token.type == "NAME" and following.opens("(") and not following.gap and not word_of(token)
        return self.starts(at) or (is_an_atom and self._token(at - 1).text not in ",;")

    def _operand_end(self, at: int) -> int:
        while True:
            token = self._token(at)
            if token.type == QUANTIFIER or token.text in NEGATIONS:
                at += 1
            elif self._is_a_relation(token):
                return at
            else:
                has_arguments = (
                    token.type == "NAME" and self._token(at + 1).opens("(") and not self._is_a_proposition(token)
                )
                return min(at + 2 if has_arguments else at + 1, len(self._tokens))

    def _is_a_proposition(self, token: Token) -> bool:
        return self._names.is_predicate(token.text) and not self._names.has_functor(token.text)

    def _is_a_relation(self, token: Token) -> bool:
        """Or an operator of the exercise's terms."""
        link = DENIED_RELATIONS.get(token.type, token.text)
        return token.type != "NAME" and link not in ("", ",", "¬") and self._names.has_functor(link)


def _predicates(tokens: Tokens, names: FormulaNames) -> set[str]:
    texts = (DENIED_RELATIONS.get(token.type, token.text) for token in everything(tokens) if token.type != "GROUP")
    return {text for text in texts if names.is_predicate(text) or (text == "=" and names.has_functor(text))}


def _has_words(group: Token) -> bool:
    """Whether it is a remark."""
    words = (token for token in group.inside if token.type == "NAME" and len(token.text) > 1)
    return any(word_of(token) and token.text not in (*NEGATIONS, *_WORDS) for token in words)


def _steps(tokens: Tokens, names: FormulaNames) -> Iterator[Tokens]:
    """`A ≡ B` is two steps, and a sign between them, if each has the same predicates."""
    start = 0
    for at, link in enumerate(tokens):
        if link.text in (*_LEADING_ON, *_ARROWS) and not names.has_functor(link.text):
            stop = next((place for place in range(at + 1, len(tokens)) if tokens[place].text == link.text), None)
            if _leads_on(tokens[start:at], link.text, tokens[at + 1 : stop], names):
                yield tokens[start:at]
                yield [link]
                start = at + 1
    yield tokens[start:]


def _leads_on(before: Tokens, link: str, after: Tokens, names: FormulaNames) -> bool:
    these, those = _predicates(before, names), _predicates(after, names)
    if not (these and those) or link == "=":
        return bool(these and those)
    if link == "≡" or these != those:
        return these == those
    if names.joins_alike_sides:
        return False
    return before[0].type == QUANTIFIER or (link in _LEADING_ON and len(these) > 1)


def _listed(tokens: Tokens, names: FormulaNames) -> list[Tokens]:
    """A `;` is "or", as in Prolog. It parts formulas if they spell "or" another way, or have the same predicates."""
    runs = [list(run) for _, run in groupby(tokens, key=lambda token: token.text == ";")]
    members = [run for run in runs if run[0].text != ";"]
    if len(members) < 2 or not _is_more_than_clauses(tokens, follows_a_formula=False):
        return [tokens]
    has_another_or = any(token.text in _ORS for token in everything(tokens))
    is_restated = len({frozenset(_predicates(member, names)) for member in members}) == 1
    return [*runs] if has_another_or or is_restated else [tokens]


def _is_more_than_clauses(tokens: Tokens, follows_a_formula: bool) -> bool:
    """After two clauses, an arrow leads to their resolvent."""
    for token, following in _neighbours(tokens):
        if token.type == QUANTIFIER or token.text in _BEYOND_CLAUSES or _denies_a_formula(token, following):
            return True
    if any(token.text in _ARROWS for group in tokens if group.opens("([") for token in everything(group.inside)):
        return True
    is_a_list = follows_a_formula or any(token.text == "," for token in tokens)
    return not is_a_list and any(token.text in _ARROWS for token in tokens)


def _neighbours(tokens: Tokens) -> Iterator[tuple[Token, Token]]:
    """Each token, at any depth, with the one after it."""
    for row in (tokens, *(token.inside for token in everything(tokens))):
        yield from zip(row, [*row[1:], NOWHERE], strict=False)


def _denies_a_formula(token: Token, following: Token) -> bool:
    """As the first ¬ of `¬¬p` and of `¬(p ∨ q)` does."""
    is_joined = any(each.text in (*_OF_CLAUSES, *NEGATIONS, "v") for each in following.inside)
    return token.text in NEGATIONS and (following.text in NEGATIONS or is_joined)
