"""What each chunk of a line is: part of a formula, a label, a word or a sign.

    Luego  σ1  =  {X/a}  y  Y  /  b  (regla d)
    word  label = operand word operand operator operand  aside

The exercise's own names decide most of it. A name that is also a word, such as `y` or `a`, goes by its neighbours.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from aur.syntax.answers.chunks import Chunk
from aur.syntax.answers.names import Names
from aur.syntax.replies import means
from aur.syntax.vocabulary import spelling, tokens_by_phrase

OPERAND, OPERATOR, PREFIX, LABEL, ASIDE = "operand", "operator", "prefix", "label", "aside"
"""The other roles are the tokens of grammar/answer.lark."""
_LONGEST_PHRASE = 5
_PUNCTUATION = {
    ",": "COMMA",
    ";": "SEMICOLON",
    ".": "STOP",
    "!": "STOP",
    ":": "COLON",
    "-": "DASH",
    "—": "DASH",
    "+": "PLUS",
    "?": "ASKS",
    "|": "DASH",
    "&": "AND",
    "∧": "AND",
}
_BY_TYPE = {
    "CLOSE": "BRACKET",
    "ARROW": "ARROW",
    "EQUALS": "EQUALS",
    "UNEQUAL": "UNEQUAL",
    "GOAL": "GOAL",
    "ASSIGNS": "GOAL",
}
_BINDING_ARROWS = ("->", "→", "↦", "⟼", "⟶")
_NONE = Chunk("", "", -1, -1)


class Cast(NamedTuple):
    """Some chunks with their role."""

    role: str
    chunks: Sequence[Chunk]


def cast(chunks: Sequence[Chunk], names: Names) -> list[Cast]:
    chunks = [part for chunk in chunks for part in _words_of(chunk, names)]
    casting = _Casting(chunks, names)
    while casting.at < len(chunks):
        role, count = casting.next_role()
        if role:
            casting.done.append(Cast(role, chunks[casting.at : casting.at + count]))
        casting.at += count
    return casting.done


def _words_of(chunk: Chunk, names: Names) -> list[Chunk]:
    """`no_unifican` and `occurs_check` are words, spelled as Prolog's atoms."""
    words = chunk.text.split("_")
    if chunk.type != "NAME" or len(words) == 1 or names.has(chunk.text) or not word_of(chunk._replace(text=words[0])):
        return [chunk]
    starts = accumulate((len(word) + 1 for word in words), initial=chunk.start)
    return [Chunk("NAME", word, start, start + len(word)) for word, start in zip(words, starts, strict=False) if word]


def word_of(chunk: Chunk) -> str | None:
    """The token that a chunk is, if it is a word of the catalogues by itself."""
    return tokens_by_phrase().get((spelling(chunk.text),)) if chunk.type != "GROUP" else None


class _Casting:
    def __init__(self, chunks: Sequence[Chunk], names: Names) -> None:
        self.chunks, self.names, self.at = chunks, names, 0
        self.done: list[Cast] = []

    def ahead(self, distance: int) -> Chunk:
        index = self.at + distance
        return self.chunks[index] if 0 <= index < len(self.chunks) else _NONE

    def behind(self, distance: int = 1) -> str:
        """The role of an earlier chunk."""
        return self.done[-distance].role if len(self.done) >= distance else ""

    def touches(self, distance: int = 0) -> bool:
        """Whether a chunk has no space after it."""
        return self.ahead(distance).end == self.ahead(distance + 1).start

    def next_role(self) -> tuple[str, int]:
        """The role of the next chunks, and how many they are. What is only decoration has the role ""."""
        chunk = self.ahead(0)
        if chunk.is_name:
            return self._name()
        if chunk.type == "GROUP":
            return (ASIDE if self._is_aside(chunk) else OPERAND), 1
        if chunk.type == "NUMBER":
            return (OPERAND if self._is_in_a_term() else "NUMBER"), 1
        if chunk.type == "QUOTED":
            is_term = self.names.has(chunk.text[1:-1] or "''") or self.behind() == OPERATOR
            return (
                OPERAND if is_term else tokens_by_phrase().get(tuple(map(spelling, chunk.text[1:-1].split())), "PROSE")
            ), 1
        if chunk.type == "NOTHING" or (chunk.text == "⊥" and self.names.subject == "clauses"):
            return OPERAND, 1
        return self._sign(), 1

    # Names

    def _name(self) -> tuple[str, int]:
        name, is_known = self.ahead(0).text, self.names.has(self.ahead(0).text)
        word, length = self._phrase()
        has_arguments = self._has_arguments()
        if self._is_label():
            return LABEL, 2 if has_arguments and not self._is_aside(self.ahead(1)) else 1
        if has_arguments and (is_known or not word or len(name) == 1):
            return OPERAND, 2
        if has_arguments and word in ("RESULT", "UNIFY", "UNIFYING") and not self._is_aside(self.ahead(1)):
            return ("RESULT" if word == "RESULT" else "PROSE"), 2  # mgu(E, F)
        if name == "not" and self.names.subject != "terms" and self.names.has(self.ahead(1).text):
            return PREFIX, 1
        if self._is_copula():
            return "BINDS", 1
        if self._is_disjunction():
            return OPERATOR, 1
        if self._is_beside_an_operator(is_word=bool(word) and not is_known and len(name) > 1):
            return OPERAND, 1
        if word and (length > 1 or not is_known or self._is_word_here(word)):
            return word, length
        is_short = len(name.rstrip("0123456789'")) == 1 and not self.ahead(1).is_name
        return (OPERAND if is_known or is_short else "PROSE"), 1

    def _phrase(self) -> tuple[str, int]:
        """The longest phrase of the catalogues that starts here, and how many chunks it takes."""
        found, words = ("", 0), list[str]()
        for distance in range(2 * _LONGEST_PHRASE):
            chunk = self.ahead(distance)
            if chunk.text == "-" and distance and self.touches(distance - 1) and self.touches(distance):
                continue  # occur-check
            if not chunk.is_name or (distance and self.names.has(chunk.text) and self._starts_a_term(distance)):
                break
            words.append(spelling(chunk.text))
            if token := tokens_by_phrase().get(tuple(words)):
                found = token, distance + 1
        return found

    def _starts_a_term(self, distance: int) -> bool:
        following = self.ahead(distance + 1)
        return following.type in ("EQUALS", "CONNECTIVE") or (following.opens("(") and self.touches(distance))

    def _has_arguments(self) -> bool:
        if not self.ahead(1).opens("("):
            return False
        return self.touches() or (self.names.has_functor(self.ahead(0).text) and not self._is_aside(self.ahead(1)))

    def _is_label(self) -> bool:
        chunk, following = self.ahead(0), self.ahead(1)
        if chunk.type == "NAME" or "/" in (following.text, self.ahead(-1).text):
            return False
        names_braces = following.type == "EQUALS" and self.ahead(2).opens("{")
        if self.names.has(chunk.text):
            return names_braces and self.behind() != OPERATOR and not self.names.has_functor("{}")
        if chunk.type == "SUBSTITUTION_NAME" or names_braces:
            return True
        if self._has_arguments():
            return not self._may_be_a_symbol(chunk.text)
        if self.behind() in (OPERATOR, PREFIX):  # `E1 = F1`, and not `X = A`
            return self.behind(2) == LABEL and self.ahead(-1).type == "EQUALS"
        if following.type == "ARROW" or (
            following.type in ("EQUALS", "ASSIGNS") and (self._lists_bindings() or self._starts_bindings())
        ):
            return False
        is_indexed = not chunk.text.isalpha()
        return is_indexed or following.type != "EQUALS" or self.names.subject != "goals"

    def _may_be_a_symbol(self, name: str) -> bool:
        """As the P of `P(a)`. The D of `D(E, F)` and the R of `R(1, 2)` are none."""
        return self.names.has(name.lower()) or name[0] not in "DR"

    def _lists_bindings(self) -> bool:
        """Whether what comes before is `X = a,` so that `W = b` is one more binding."""
        roles = [each.role for each in self.done[-4:]]
        return (
            roles[:3] == [OPERAND, OPERATOR, OPERAND]
            and roles[3:] in (["COMMA"], ["AND"])
            and self.ahead(0).text.isalpha()
        )

    def _starts_bindings(self) -> bool:
        """Whether `W = b` goes on as `, X = a`."""
        after = 4 if self.ahead(3).opens("(") else 3
        comma, name, sign = (self.ahead(after + distance) for distance in range(3))
        return (
            self.ahead(0).text.isalpha() and comma.text == "," and self.names.has(name.text) and sign.type == "EQUALS"
        )

    def _is_copula(self) -> bool:
        """The `es` of `X es f(a)`, and not that of `X is a variable`."""
        subject, value, after = self.ahead(-1), self.ahead(1), self.ahead(2)
        if self.behind() != OPERAND or not subject.is_name or not self.names.may_be_variable(subject.text):
            return False
        is_an_article = word_of(value) == "FILLER" and after.is_name and word_of(after) != "AND"
        is_a_term = value.opens("[") or (self.names.has(value.text) and not is_an_article)
        return is_a_term and self.behind(2) != OPERATOR and means(self.ahead(0).text, "copula")

    def _is_disjunction(self) -> bool:
        """`v`, `V`, `o` or `or` between two literals."""
        if self.names.subject != "clauses" or self.ahead(0).text not in ("v", "V", "o", "or"):
            return False
        following = self.ahead(1)
        starts_a_literal = following.type == "NEGATION" or following.text in ("-", "!")
        is_predicate = following.is_name and (self.names.has(following.text) or self.ahead(2).opens("("))
        return self.behind() == OPERAND and (starts_a_literal or is_predicate) and not self._is_bound(1)

    def _is_bound(self, distance: int) -> bool:
        return self.ahead(distance + 1).text == "/"

    def _is_beside_an_operator(self, is_word: bool) -> bool:
        """A word of the catalogues, or a long name, beside `=` is mostly a heading: `umg = ...`, `Primero = ...`."""
        name, following = self.ahead(0).text, self.ahead(1)
        if self.behind() in (OPERATOR, PREFIX):
            return True
        if following.type == "CONNECTIVE" and (following.text != "|" or self.names.subject == "clauses"):
            return not is_word
        if following.type not in ("EQUALS", "ASSIGNS") or is_word:
            return False
        is_binding = self._lists_bindings() or (self.names.subject == "goals" and name[0].isupper())
        return self.names.has(name) or len(name.rstrip("0123456789'")) <= 2 or is_binding

    def _is_word_here(self, word: str) -> bool:
        """Of a name of the exercise that is also a word."""
        following = self.ahead(1)
        if not self.ahead(0).text.islower() or not following.type or following.text in _PUNCTUATION:
            return False
        if word in ("AND", "OR"):
            return self.behind() in (OPERAND, LABEL, "NUMBER", "PROSE", ASIDE) or (
                self.behind() == "COMMA" and not following.is_name
            )
        if word not in ("FILLER", "NOUN") or self.behind() in ("BINDS", "BY", "AND", "WITH"):
            return False
        return word_of(following) not in ("AND", "WITH") and (following.is_name or following.opens("{"))

    # Numbers and brackets

    def _is_in_a_term(self) -> bool:
        if self.behind() in (OPERATOR, PREFIX):
            return True
        following = self.ahead(1)
        is_arithmetic = (
            self.names.has_functor(following.text) and following.type == "SIGN" and following.text not in ",.:"
        )
        return self.names.has_numbers and (following.type == "EQUALS" or following.text == "/" or is_arithmetic)

    def _is_aside(self, group: Chunk) -> bool:
        """Brackets that hold a remark or the numbers of some clauses, and no term."""
        if group.opens("{") or not group.inside or (self.behind() in (OPERATOR, PREFIX) and self.behind(2) == OPERAND):
            return False
        first = group.inside[0]
        if first.type == "NUMBER":
            return group.opens("(") or not self.names.has_numbers or self.names.subject == "clauses"
        if first.type in ("TERM_NAME", "SUBSTITUTION_NAME") and not self.names.has(first.text):
            return self.names.subject != "terms" and not any(chunk.text == "/" for chunk in group.inside[:2])
        return any(map(self._is_prose, group.inside, [*group.inside[1:], _NONE], [_NONE, *group.inside]))

    def _is_prose(self, chunk: Chunk, following: Chunk, previous: Chunk) -> bool:
        if (
            not chunk.is_name
            or self.names.has(chunk.text)
            or len(chunk.text) < 2
            or (self.names.may_be_variable(chunk.text) and following.text in ("/", "=", ",", "|"))
        ):
            return False
        is_in_a_term = following.opens("(") and chunk.end == following.start and not word_of(chunk)
        return not is_in_a_term and previous.text not in ("/", "=", "|") and following.text != "/"

    # Signs

    def _sign(self) -> str:
        chunk = self.ahead(0)
        if self._is_operator():
            return OPERATOR
        if self._is_prefix():
            return PREFIX
        if chunk.type == "LEADER":
            return "DASH"
        if chunk.type in _BY_TYPE:
            return _BY_TYPE[chunk.type]
        return _PUNCTUATION.get(chunk.text) or word_of(chunk) or ""

    def _is_operator(self) -> bool:
        chunk = self.ahead(0)
        if self.behind() not in (OPERAND, LABEL) or not self._operand_follows():
            return False
        if chunk.text in ("|", "&", "∧") and self.names.subject != "clauses":
            return False  # it parts the cells of a table, or two equations
        if chunk.text == "|" and (self.ahead(1).type == "NUMBER" or self.ahead(1).opens("{")):
            return False
        if chunk.type in ("EQUALS", "CONNECTIVE") or chunk.text in ("°", "·"):
            return True
        if self.behind() == LABEL:
            return chunk.type == "ASSIGNS" and chunk.text in (":=", "≔")
        if chunk.type == "ASSIGNS":
            return True
        if chunk.type == "ARROW":  # `X -> a` is a binding, and any other arrow leads to the next step
            left = self.done[-1].chunks
            is_variable = len(left) == 1 and left[0].is_name and self.names.may_be_variable(left[0].text)
            after_term = self.ahead(3 if self.ahead(2).opens("(") else 2)
            goes_on = after_term.text == "/" or after_term.type in ("EQUALS", "ARROW")
            is_free = self.behind(2) not in (OPERATOR, "WITH", "ARROW") or (
                self.behind(2) == "WITH" and self.behind(3) != OPERAND
            )
            return chunk.text in _BINDING_ARROWS and is_variable and is_free and not goes_on
        if chunk.type != "SIGN" or chunk.text in ",;.!?":
            return False
        is_tight = self.touches(-1) and self.touches()
        return (self.names.has_functor(chunk.text) and (is_tight or chunk.text != ":")) or (
            is_tight and chunk.text in "+-*^"
        )

    def _operand_follows(self) -> bool:
        following = self.ahead(1)
        if following.type == "GROUP":
            return self.behind() == OPERAND or following.opens("{") or not self._is_aside(following)
        if following.type == "NUMBER":
            return self.behind() == OPERAND
        if not following.is_name:
            return following.type in ("QUOTED", "NOTHING", "NEGATION") or following.text in ("-", "!", "⊥")
        if self.names.has(following.text) or len(following.text) == 1 or following.type != "NAME":
            return True
        if word_of(following):
            return False
        left = self.done[-1].chunks
        return self.ahead(2).opens("(") or (
            self.behind() == OPERAND and (len(left) == 1 or self.ahead(0).type != "EQUALS") and left[0].type != "GROUP"
        )

    def _is_prefix(self) -> bool:
        chunk, following = self.ahead(0), self.ahead(1)
        if chunk.type == "NEGATION":
            return bool(following.type) and (chunk.text != "~" or self.touches() or self.behind() != OPERAND)
        if chunk.text not in ("-", "!") or not following.type:
            return False
        if self.behind() in (OPERATOR, PREFIX):
            return True
        is_in_a_number = self.behind() == "STOP" and self.touches(-1) and self.behind(2) == "NUMBER"  # 1.-
        may_be_negated = self.names.subject == "clauses" or self.names.has_functor("-") or following.type == "NUMBER"
        is_after_a_number = self.behind() in ("NUMBER", LABEL) and self.touches(-1)
        return self.touches() and may_be_negated and not is_in_a_number and not is_after_a_number
