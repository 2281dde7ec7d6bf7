"""An answer on what a cut removes: the numbers of some nodes, and some answers, among a few words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from aur.base.errors import InputError
from aur.syntax import replies
from aur.syntax.answers.lines import WrittenLine
from aur.syntax.labels import label_at
from aur.syntax.tokens import OPERANDS, Token, Tokens, enclosed, joined, spelled, token_at
from aur.syntax.vocabulary import answer_word_at

_BINDING_SIGNS = ("EQUALS", "SLASH", "IMPLIES", "IF", "DEFINES")
_ARITHMETIC = ("PLUS", "MINUS", "TIMES", "HAT")
_PUNCTUATION = ("COMMA", "COLON", "BANG", "CLOSE")


@dataclass
class Removed:
    nodes: list[int] = field(default_factory=list)
    answers: list[Token] = field(default_factory=list)
    """Each is a pair of braces."""
    says_none: bool = False
    """Whether it has a word such as `ninguna`."""
    is_clear: bool = True
    """Whether its lines have only the usual words, so that it cannot have been misunderstood."""


def removed_in(lines: Sequence[WrittenLine], variables: Sequence[str], has_labels: bool = True) -> Removed:
    """What follows a word such as `no` or `quedan` is not said to be removed, up to the end of its sentence."""
    removed, names = Removed(), {name.casefold() for name in variables}
    for line in lines:
        tokens = line.tokens[_label_end(line.tokens) if has_labels else 0 :]
        says_something = has_odd_words = False
        for sentence in _sentences(list(_items(tokens, names))):
            gone, staying = _around_an_exception(sentence)
            has_odd_words |= _take(gone, removed) or any(item.kind != "word" or item.is_odd for item in staying[1:])
            says_something |= bool(staying) or any(item.kind != "word" for item in gone)
        if replies.means(spelled(tokens), "no") or any(replies.means(t.text, "nothing_pruned") for t in tokens):
            removed.says_none = says_something = True
        removed.is_clear &= not (has_odd_words and says_something)
    return removed


def _label_end(tokens: Tokens) -> int:
    """A word must follow a line's own number, since `(6) y (9)` has none."""
    label = label_at(tokens, 0)
    if label is None or not label.sign:
        return 0
    following = token_at(tokens, label.end)
    return label.end if label.kind != "number" or (following.is_word and following.text != "and") else 0


@dataclass(frozen=True)
class _Item:
    kind: str
    """"node", "binding", "answer", "word", "stop", or "count" for any other number."""
    tokens: Tokens

    @property
    def text(self) -> str:
        return self.tokens[0].text

    @property
    def is_odd(self) -> bool:
        """Whether it is something that an answer of this kind does not usually have."""
        usual = ("about_pruning", "gone", "counted", "nothing_pruned", "but_not", "what_stays")
        return self.kind == "count" or (self.kind == "word" and not replies.means(self.text, *usual))


def _items(tokens: Tokens, variables: set[str], depth: int = 0) -> Iterator[_Item]:
    """Round and square brackets around some of them do not count."""
    at = 0
    while at < len(tokens):
        token, end = tokens[at], at + 1
        if token.text.casefold() in variables and (binding := _binding_at(tokens, at)):
            end, item = binding
            yield item
        elif token.opens("{"):
            yield _Item("answer", [token])
        elif token.inside and depth < 3:
            yield from _items(token.inside, variables, depth + 1)
        elif token.type == "NUMBER" and token.text.isascii() and token.text.isdigit() and len(token.text) <= 6:
            yield _Item(_kind_of_number(tokens, at), [token])
        elif token.type in ("STOP", "SEMICOLON"):
            yield _Item("stop", [token])
        elif token.type not in _PUNCTUATION and token.text != "¡":
            yield _Item("word", [token])
        at = end


def _binding_at(tokens: Tokens, at: int) -> tuple[int, _Item] | None:
    """`Y = b`, `Y/b` or `Y vale b`, after where it ends."""
    word, start = answer_word_at(tokens, at + 1)
    is_in_words = word == "BINDS" or replies.means(token_at(tokens, at + 1).text, "copula")
    if word != "BINDS":
        start = at + 2
    if not (is_in_words or token_at(tokens, at + 1).type in _BINDING_SIGNS) or start >= len(tokens):
        return None
    end = start + 1
    while (
        token_at(tokens, end).type in (*OPERANDS, *_ARITHMETIC) and not tokens[end].gap and not tokens[end].opens("{")
    ):
        end += 1
    return end, _Item(
        "binding", joined([tokens[at : at + 1], tokens[start:end]], "=") if is_in_words else tokens[at:end]
    )


def _kind_of_number(tokens: Tokens, at: int) -> str:
    """It is no node if it is that of a clause, or says how many there are."""
    before, after = token_at(tokens, at - 1).text, token_at(tokens, at + 1).text
    if replies.means(after, "or_else") and any(token.text.isdigit() for token in tokens[at + 2 : at + 4]):
        raise InputError("review.hedged")
    return "count" if replies.means(after, "counted") or replies.means(before, "before_a_clause") else "node"


def _sentences(items: Sequence[_Item]) -> list[Sequence[_Item]]:
    stops = [at for at, item in enumerate(items) if item.kind == "stop"]
    return [items[before + 1 : after] for before, after in zip([-1, *stops], [*stops, len(items)], strict=True)]


def _around_an_exception(sentence: Sequence[_Item]) -> tuple[Sequence[_Item], Sequence[_Item]]:
    """What comes before a word such as `salvo` or `quedan`, and the rest. `quedan podadas` is no exception."""
    for at, item in enumerate(sentence):
        following = "".join(each.text for each in sentence[at + 1 : at + 2])
        stays = replies.means(item.text, "what_stays") and not replies.means(following, "gone")
        if item.kind == "word" and (stays or replies.means(item.text, "but_not")):
            return sentence[:at], sentence[at:]
    return sentence, ()


def _take(items: Sequence[_Item], removed: Removed) -> bool:
    """Whether any of them is odd. Bindings are one answer until a variable comes again."""
    answers: list[list[_Item]] = [[]]
    for item in items:
        if item.kind == "node":
            removed.nodes.append(int(item.text))
        elif item.kind == "answer":
            answers += [[item], []]
        elif item.kind == "binding" and any(other.text == item.text for other in answers[-1]):
            answers.append([item])
        elif item.kind == "binding":
            answers[-1].append(item)
    for answer in filter(None, answers):
        is_braced = answer[0].kind == "answer"
        removed.answers.append(
            answer[0].tokens[0] if is_braced else enclosed("{", joined(each.tokens for each in answer))
        )
    return any(item.is_odd for item in items)
