"""An answer as the student wrote it, and the part of it that is to be judged."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import dropwhile
from typing import Literal

from aur.base.errors import InputError
from aur.syntax import replies
from aur.syntax.answers.acts import acts_of, is_a_mention
from aur.syntax.answers.claims import Claim, Meaning, Said, Saying
from aur.syntax.answers.horn import join_body
from aur.syntax.answers.labels import Label
from aur.syntax.answers.lexemes import Lexeme, lexemes
from aur.syntax.answers.lines import WrittenLine, has_a_dash, with_its_dash_as_not, without_bullets, written_lines
from aur.syntax.answers.names import FormulaNames, Names
from aur.syntax.answers.phrases import phrases
from aur.syntax.answers.said import said_in
from aur.syntax.answers.strays import stray_in
from aur.syntax.answers.stretches import with_whole_formulas
from aur.syntax.lexer import lex
from aur.syntax.parser import Reading
from aur.syntax.tokens import Tokens, everything, joined, spaced, spelled, without_its_stop
from aur.terms import Term

MOST_CHARACTERS = 20_000
"""Nobody writes this much by hand. A longer answer can only be one formula."""
MOST_CLAIMS = 200
"""Nor this many separate formulas. Checking each against the others takes more than linear time."""
_LEADING_UP = ("FILLER", "NOUN", "SELF", "GIVES", "THEREFORE", "RESULT", "ANSWER", "WITH")
"""The words that may lead up to a short reply: `me sale`, `entonces el resultado es`."""


@dataclass(frozen=True)
class Reply:
    """What answers a question: a formula, a word, or the conclusion that some words come to."""

    tokens: Tokens
    names: Names
    conclusion: Literal["", "yes", "no"] = ""
    label: Label = field(default_factory=Label)
    source: Sequence[Said] = ()
    """Where the answer says it."""
    doubt: InputError | None = None
    """Why, if it is wrong, it may not be what the student meant."""
    rivals: Sequence[Reply] = ()
    """What the answer also says, and cannot mean together with this."""
    terms: Sequence[Term] = ()
    """If it is only a part of its text, that part."""
    found: object = None
    """Its value, where finding it took reading it."""

    @cached_property
    def text(self) -> str:
        return spelled(self.tokens)

    @cached_property
    def reading(self) -> Reading:
        reading = self.names.read(self.tokens)
        return reading._replace(terms=list(self.terms)) if self.terms else reading

    def with_terms(self, terms: Sequence[Term]) -> Reply:
        return replace(self, terms=terms)

    def means(self, *meanings: str) -> bool:
        """Whether it is one of the catalogue's ways to say this, and no name of the exercise."""
        return replies.says(self.tokens, *meanings) and not self.names.has_leaf(replies.squeezed(self.text))

    @property
    def is_nothing(self) -> bool:
        """Whether it says that there is none, or that it is empty."""
        return self.conclusion == "no" or self.means("none", "empty") or replies.squeezed(self.text) in ("∅", "{}")

    def in_notation(self, notation: str) -> Reply:
        return replace(self, names=self.names.in_notation(notation))


class Working:
    """Nothing is read until it is asked for."""

    def __init__(self, text: str, names: Names) -> None:
        self.text, self.names = text, names

    @cached_property
    def lines(self) -> list[WrittenLine]:
        return list(written_lines(self.text, self.names)) if len(self.text) <= MOST_CHARACTERS else []

    @cached_property
    def _lexemes(self) -> dict[int, list[Lexeme]]:
        """By the number of their line."""
        found = {}
        for line, tokens in zip(self.lines, without_bullets(self.lines, self.names), strict=True):
            if isinstance(self.names, FormulaNames):
                tokens = with_whole_formulas(tokens, self.names)
            found[line.number] = list(lexemes(tokens, self.names))
        return found

    @cached_property
    def said(self) -> list[Said]:
        if len(self.text) > MOST_CHARACTERS:
            return [Claim(items=[lex(self.text, in_bulk=True).tokens], form="braces", line=1, position=0)]
        lines = self._lexemes.items()
        said = said_in([act for line, own in lines for act in acts_of(line, phrases(own), self.names)])
        for each in said:
            if self.names.has_clauses and isinstance(each, Claim):
                join_body(each)
        return said

    @cached_property
    def unread_lines(self) -> dict[int, InputError]:
        """Those with a character that is neither read nor part of a remark, each with its error."""
        found = {line: stray_in(own, self.names) for line, own in self._lexemes.items()}
        return {line: error for line, error in found.items() if error}

    @property
    def is_on_the_subject(self) -> bool:
        """Whether its words are about the exercise, and not just an excuse."""
        telling = (
            said
            for said in self.said
            if not isinstance(said, Saying) or said.meaning not in ("prose", "negation", "refusal")
        )
        every = (lexeme for own in self._lexemes.values() for lexeme in own)
        return any(telling) or any(lexeme.type == "NOUN" or is_a_mention(lexeme, self.names) for lexeme in every)

    @cached_property
    def claims(self) -> list[Claim]:
        return [said for said in self.said if isinstance(said, Claim)]

    @property
    def has_too_many_claims(self) -> bool:
        return len(self.claims) > MOST_CLAIMS

    def other_way(self) -> Working | None:
        """With its names read the other way, if that changes any."""
        other = self.names.other_way()
        if other is None:
            return None
        own = {token.text for line in self.lines for token in everything(line.tokens) if token.type == "NAME"}
        changes_any = any(other.is_variable(name) != self.names.is_variable(name) for name in own)
        return Working(self.text, other) if changes_any else None

    def without_dashes(self) -> Working | None:
        """With each dash that was taken for a bullet as "not", if it may be one."""
        if not (self.names.has_clauses and any(map(has_a_dash, self.lines))):
            return None
        return Working("\n".join(map(with_its_dash_as_not, self.lines)), self.names)

    def doubt_its_dashes(self) -> InputError:
        """Leave their lines unread."""
        error = InputError("review.dash")
        self.unread_lines.update({line.number: error for line in self.lines if has_a_dash(line)})
        return error

    def sayings(self, *meanings: Meaning) -> list[Saying]:
        return [said for said in self.said if isinstance(said, Saying) and said.meaning in meanings]

    def whole(self) -> Reply:
        """All of it, but for a label such as `D0 =`, and for the words that lead up to it."""
        if len(self.lines) != 1:
            lines = [spaced(line.tokens, "\n") for line in self.lines]
            return Reply([token for line in lines for token in line] or self._too_long(), self.names)
        tokens = without_its_stop([token for token in self.lines[0].tokens if token.type != "REMARK"])
        own, at, label = self._lexemes[self.lines[0].number], 0, Label()
        while at < len(own) - 1 and own[at].type in _LEADING_UP:
            label, at = own[at].label, at + 1
        if at < len(own) - 2 and own[at].type in ("LABEL", "CLAUSE_NAME") and own[at + 1].type in ("EQUALS", "COLON"):
            label, at = own[at].label, at + 1
        is_introduced = 0 < at < len(own) - 1 and own[at].type in ("EQUALS", "COLON")
        if at == 0 or not (is_introduced or own[at].type == "FORMULA"):
            return Reply(tokens, self.names)
        rest = [token for token in tokens if token.start >= own[at - 1].tokens[-1].end]
        if is_introduced:
            from_the_sign = list(dropwhile(lambda token: token.type not in ("EQUALS", "COLON", "DEFINES"), rest))
            rest = from_the_sign[1:]
        return Reply(rest, self.names, label=label)

    def _too_long(self) -> Tokens:
        return self.claims[0].tokens if self.claims else ()

    @property
    def is_one_formula(self) -> bool:
        """Whether it may all be read as terms: one line, with no word in it."""
        return len(self.lines) == 1 and not any(isinstance(said, Saying) for said in self.said)

    def reply(self, *claims: Claim, doubt: InputError | None = None) -> Reply:
        return Reply(
            joined(claim.tokens for claim in claims), self.names, label=claims[0].label, source=claims, doubt=doubt
        )
