"""What belongs to the page or the program that some formulas were copied from, taken off before they are read."""

from __future__ import annotations

from itertools import pairwise

from aur.base import limits
from aur.syntax.conclusions import is_a_tight_turnstile
from aur.syntax.formulas.choices import Crossroads
from aur.syntax.lexer import inside_quotes, lex, one_by_one
from aur.syntax.remarks import is_a_reference, with_remarks
from aur.syntax.scanning import scan
from aur.syntax.signs import BINARY_CONNECTIVES, CONSEQUENCES, QUANTIFIERS, RELATIONS
from aur.syntax.tokens import QUOTES, Passage, Token, Tokens, everything, has, sign, token_at, without

_OF_A_FORMULA = ("GROUP", "NOT", "BAR", *BINARY_CONNECTIVES, *QUANTIFIERS)


def prepared(source: Passage, may_be_an_argument: bool, crossroads: Crossroads) -> Tokens:
    every = list(everything(source.tokens))
    is_named = token_at(every, 1).text == "=" and token_at(every, 2).opens("[{")
    has_relations = any(map(_is_a_relation, every[2:] if is_named else every))
    preparer = _Preparer(source, crossroads, has_relations, has_lines=any(token.starts_a_line for token in every))
    return _with_its_turnstile(preparer.items(source.tokens, depth=0), may_be_an_argument, crossroads)


def _is_a_relation(token: Token) -> bool:
    return token.type in RELATIONS or token.text == "is"


class _Preparer:
    def __init__(self, source: Passage, crossroads: Crossroads, has_relations: bool, has_lines: bool) -> None:
        self._typed, self._crossroads = source.typed, crossroads
        self._has_relations, self._has_lines = has_relations, has_lines
        commands = _latex_commands(source.typed) if "~" in source.typed else set()
        self._is_latex, self._spells_not = bool(commands), not commands.isdisjoint(("neg", "lnot", "sim"))

    def items(self, tokens: Tokens, depth: int) -> Tokens:
        """With what its brackets hold, unless those are the arguments of something."""
        tokens = self._without_quotes(one_by_one(self._typed, tokens))
        if self._is_latex:
            ties = {token.start for at, token in enumerate(tokens) if self._is_a_tie(tokens, at)}
            tokens = without(tokens, lambda token: token.start in ties)
        tokens = with_remarks(tokens)
        found = []
        for at, token in enumerate(tokens):
            if token.type == "REMARK" or (token.type == "GROUP" and is_a_reference(tokens, at, self._has_lines)):
                continue
            if token.inside and depth <= limits.NESTING and not self._are_arguments(tokens, at):
                token = token._replace(inside=self.items(token.inside, depth + 1))
            found.append(token)
        return found

    def _are_arguments(self, tokens: Tokens, at: int) -> bool:
        """The parentheses of `∀x (...)` are none."""
        is_after_a_name = tokens[at].text == "(" and token_at(tokens, at - 1).type in ("NAME", *QUOTES)
        return is_after_a_name and not tokens[at].starts_a_line and token_at(tokens, at - 2).type not in QUANTIFIERS

    def _without_quotes(self, tokens: Tokens) -> Tokens:
        """Quotes around a whole formula come from a program, and backquotes from Markdown. They make no name of it."""
        found: list[Token] = []
        for at, token in enumerate(tokens):
            is_a_functor = token_at(tokens, at + 1).text == "(" and not token_at(tokens, at + 1).gap
            if (
                token.type in QUOTES
                and self._typed
                and not is_a_functor
                and holds_a_formula(token.text, self._has_relations)
            ):
                found += inside_quotes(self._typed, token)
            else:
                found.append(token)
        return found

    def _is_a_tie(self, tokens: Tokens, at: int) -> bool:
        """To LaTeX `~` is a space. It is surely one if the text has a command for ¬."""
        if tokens[at].text != "~":
            return False
        is_placed_like_a_space = bool(token_at(tokens, at + 1).gap) or (at > 0 and not tokens[at].gap)
        return self._spells_not or self._crossroads.choose("tilde", is_placed_like_a_space)


def _latex_commands(typed: str) -> set[str]:
    tokens = list(scan(typed))
    return {name.text for slash, name in pairwise(tokens) if slash.text == "\\" and name.is_word and not name.gap}


def holds_a_formula(quoted: str, has_relations: bool) -> bool:
    """Where there are relations, quoted text may be a term even outside all arguments."""
    if len(quoted) <= 2 or has_relations:
        return len(quoted) > 2 and quoted[0] == "`"
    tokens = lex(quoted[1:2000].removesuffix(quoted[-1])).tokens
    is_denied = len(tokens) > 1 and tokens[0].text in ("-", "!", "not") and tokens[1].type == "NAME"
    is_joined = any(token.text in ("v", "V", "or", "and") for token in tokens[1:-1])
    return quoted[0] in '`"“' or has(tokens, *_OF_A_FORMULA) or is_denied or is_joined


def _with_its_turnstile(tokens: Tokens, may_be_an_argument: bool, crossroads: Crossroads) -> Tokens:
    """`p |- q` is an argument. `p|-q` is one only where an argument is expected and no other sign makes it one."""
    if not may_be_an_argument:
        return _with_bars_apart(tokens)
    tight = [at for at in range(len(tokens)) if is_a_tight_turnstile(tokens, at)]
    if len(tight) != 1 or has(tokens, *CONSEQUENCES):
        return tokens
    every, (at,) = list(everything(tokens)), tight
    could_deny = not has(every, "NOT", "OR")
    if could_deny and not crossroads.choose(
        "turnstile", sum(token.type == "BAR" for token in every) == 1 or has(every, "COMMA")
    ):
        return tokens
    return [*tokens[:at], sign("⊢", tokens[at]), *tokens[at + 2 :]]


def _with_bars_apart(tokens: Tokens) -> Tokens:
    """In `- p|- q`, where another dash is "not", so is that of `|-`."""
    if not has(everything(tokens), "MINUS") or any(token.text == "|-" and token.gap for token in tokens):
        return tokens
    found: list[Token] = []
    for token in tokens:
        found += [sign("|", token), sign("-", token)._replace(gap=" ")] if token.text == "|-" else [token]
    return found
