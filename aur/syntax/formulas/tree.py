"""What the grammar's rules make of the tokens."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from lark import Lark, Token, Tree
from lark.exceptions import UnexpectedToken

from aur.base import resources
from aur.syntax.formulas.pieces import Pieces
from aur.syntax.formulas.scanner import FOLLOWS, FormulaToken


class Operand(NamedTuple):
    prefixes: Sequence[FormulaToken]
    """Negations and quantifiers."""
    body: FormulaToken | Brackets


class ListItem(NamedTuple):
    operands: Sequence[Operand]
    connectives: Sequence[FormulaToken]
    """The one between each operand and the next."""
    labels: Sequence[str] = ()
    starts_a_line: bool = False

    @property
    def brackets(self) -> Brackets | None:
        """If that is all that it is."""
        first = self.operands[0]
        is_bare = len(self.operands) == 1 and not first.prefixes
        return first.body if is_bare and isinstance(first.body, Brackets) else None

    @property
    def at(self) -> int:
        first = self.operands[0]
        return first.prefixes[0].at if first.prefixes else first.body.at

    def has(self, connective: str) -> bool:
        return any(each.type == connective for each in self.connectives)


class Brackets(NamedTuple):
    opener: str
    items: Sequence[ListItem]
    at: int


class StatementTree(NamedTuple):
    before: Sequence[ListItem]
    consequence: FormulaToken | None = None
    after: Sequence[ListItem] = ()


@cache
def _grammar() -> Lark:
    text = resources.read("grammar", "formula.lark")
    return Lark(text, start="statement", parser="lalr", lexer="basic", maybe_placeholders=False)


def statement_tree(tokens: Sequence[FormulaToken], pieces: Pieces) -> StatementTree:
    parser = _grammar().parse_interactive()
    for index, token in enumerate(tokens):
        try:
            parser.feed_token(Token(token.type, index))
        except UnexpectedToken:
            is_misplaced = token.type == "ENTAILS" and tokens[index - 1].type in ("ATOM", "CLOSE", "TRUE", "FALSE")
            raise pieces.error(
                "formulas.consequence" if is_misplaced else "formulas.expected_formula", token.at
            ) from None
    try:
        tree = parser.feed_token(Token("$END", ""))
    except UnexpectedToken:
        raise pieces.error("formulas.expected_at_end", len(pieces.all)) from None
    before, *rest = tree.children
    builder = _TreeBuilder(tokens)
    if not rest:
        return StatementTree(builder.items(before))
    left, consequence, right = builder.items(before), builder.token(rest[0]), builder.items(rest[1])
    if consequence.text == FOLLOWS:
        return StatementTree(right, consequence, left)
    return StatementTree(left, consequence, right)


class _TreeBuilder:
    """The scanner has bounded the nesting of brackets, so recursion is safe."""

    def __init__(self, tokens: Sequence[FormulaToken]) -> None:
        self._tokens = tokens

    def token(self, token: Token) -> FormulaToken:
        return self._tokens[int(token)]

    def items(self, tree: Tree[Token]) -> list[ListItem]:
        items, starts_a_line = [], False
        for child in tree.children:
            if isinstance(child, Token):
                starts_a_line = child.type == "BREAK"
            else:
                items.append(self._item(child)._replace(starts_a_line=starts_a_line))
        return items

    def _item(self, tree: Tree[Token]) -> ListItem:
        tokens = [self.token(child) for child in tree.children if isinstance(child, Token)]
        return ListItem(
            operands=[self._operand(child) for child in tree.children if isinstance(child, Tree)],
            connectives=[token for token in tokens if token.type != "LABEL"],
            labels=[token.text for token in tokens if token.type == "LABEL"],
        )

    def _operand(self, tree: Tree[Token]) -> Operand:
        tokens = [self.token(child) for child in tree.children if isinstance(child, Token)]
        last = tree.children[-1]
        if isinstance(last, Token):
            return Operand(tokens[:-1], tokens[-1])
        opener, inside, _ = last.children
        assert isinstance(opener, Token)
        assert isinstance(inside, Tree)
        return Operand(tokens, Brackets(self.token(opener).text, self.items(inside), self.token(opener).at))
