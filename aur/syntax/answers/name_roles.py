"""The role of a name. Some are both a word and a term, as `y` is, or both a label and a variable, as `W` is."""

from __future__ import annotations

from aur.syntax.answers.asides import is_aside
from aur.syntax.answers.cursor import ASIDE, LABEL, OPERAND, OPERATOR, PREFIX, Cursor, word_of
from aur.syntax.answers.labels import is_a_plain_name, label_of, names_a_substitution, names_a_term
from aur.syntax.answers.sign_roles import ASSIGNS, JOINS, LEADS_ON
from aur.syntax.operators import INFIX
from aur.syntax.replies import means
from aur.syntax.tokens import (
    everything,
)
from aur.syntax.vocabulary import meaning_of, spelling

_LONGEST_PHRASE = 10
LETTERS_FOR_OR = ("v", "V", "o", "or")


def role_of_name(cursor: Cursor) -> tuple[str, int]:
    """With how many tokens it takes: its arguments, or the rest of its phrase."""
    name, names = cursor.token.text, cursor.names
    word, length = _phrase(cursor)
    has_arguments = _has_arguments(cursor)
    has_terms_after = has_arguments and not is_aside(cursor.following, cursor)
    is_only_a_word = bool(word) and not names.has(name) and len(name) > 1
    if _names_some_clauses(cursor):
        return "PROSE", cursor.after_term(0)
    if _is_short_for_with(cursor):
        return "WITH", 2
    if _is_a_derived_falsehood(cursor):
        return "EMPTY_CLAUSE", 1
    if _is_label(cursor):
        return LABEL, 2 if has_terms_after else 1
    if has_arguments and not is_only_a_word:
        return OPERAND, 2
    if has_terms_after and word == "RESULT":  # mgu(E, F)
        return word, 2
    if has_terms_after and word in ("UNIFY", "UNIFYING"):  # unifica(E, F), which only asks
        return "PROSE", 2
    if cursor.is_spelled_negation():
        return PREFIX, 1
    if _is_copula(cursor):
        return "BINDS", 1
    if _is_disjunction(cursor) or _is_a_spelled_operator(cursor):
        return OPERATOR, 1
    if cursor.expects_an_operand or (not is_only_a_word and _comes_before_an_operator(cursor)):
        return OPERAND, 1
    if word and (length > 1 or not names.has(name) or _is_a_word_here(word, cursor)):
        return word, length
    is_a_lone_letter = _letters(name) == 1 and cursor.following.type != "NAME"
    return OPERAND if names.has(name) or is_a_lone_letter else "PROSE", 1


def _letters(name: str) -> int:
    return len(name.rstrip("0123456789'"))


def _has_arguments(cursor: Cursor) -> bool:
    if not cursor.following.opens("("):
        return False
    return cursor.touches() or (cursor.names.has_functor(cursor.token.text) and not is_aside(cursor.following, cursor))


# Words


def _phrase(cursor: Cursor) -> tuple[str, int]:
    """The token of the longest phrase of the catalogues that starts here, and how many tokens it takes."""
    found, words = ("", 0), list[str]()
    for distance in range(_LONGEST_PHRASE):
        token = cursor.ahead(distance)
        if token.text == "-" and cursor.touches(distance - 1) and cursor.touches(distance):  # occur-check
            continue
        if token.type != "NAME" or (words and _starts_a_formula(cursor, distance)):
            break
        words.append(spelling(token.text))
        if word := cursor.names.words.get(tuple(words)):
            found = word, distance + 1
    return found


def _starts_a_formula(cursor: Cursor, distance: int) -> bool:
    after = cursor.ahead(distance + 1)
    goes_on = after.type in ("EQUALS", *JOINS) or (after.opens("(") and cursor.touches(distance))
    return goes_on and cursor.names.has(cursor.ahead(distance).text)


def _is_a_word_here(word: str, cursor: Cursor) -> bool:
    """Of a name of the exercise that is also a word: the `y` of `x y z`, or the `a` of `is a clash`."""
    following = cursor.following
    ends_a_clause = not following.type or following.text in ",;.!:?"
    if ends_a_clause or not cursor.token.text.islower():
        return False
    if word in ("AND", "OR"):
        if cursor.behind() == "COMMA":
            return following.type != "NAME"
        return cursor.behind() in (OPERAND, LABEL, ASIDE, "NUMBER", "PROSE")
    is_listed = cursor.behind() in ("BINDS", "BY", "AND", "WITH") or word_of(following) in ("AND", "WITH")
    return word == "FILLER" and not is_listed and (following.type == "NAME" or following.opens("{"))


def _is_short_for_with(cursor: Cursor) -> bool:
    """The `w/` of `unify w/ X = a`."""
    is_spelled_so = cursor.token.text == "w" and cursor.following.text == "/" and not cursor.touches(1)
    return is_spelled_so and not cursor.names.has("w")


def _is_a_derived_falsehood(cursor: Cursor) -> bool:
    """The `false` of `8. false (4, 7)`. With no parents after it, that word is "no"."""
    name = cursor.token.text
    if not cursor.reads_clauses or meaning_of(name) != "FALSE" or cursor.names.has(name):
        return False
    later = everything(cursor.tokens[cursor.at + 1 :])
    return (
        sum(
            token.type == "NUMBER" or (names_a_term(token) and label_of([token], ()).may_name_a_clause)
            for token in later
        )
        == 2
    )


def _is_copula(cursor: Cursor) -> bool:
    """The `es` of `X es f(a)`, and not that of `X is a variable`."""
    names, subject, value, after = cursor.names, cursor.previous, cursor.following, cursor.ahead(2)
    if cursor.behind() != OPERAND or cursor.behind(2) == OPERATOR or not means(cursor.token.text, "copula"):
        return False
    is_an_article = word_of(value) == "FILLER" and after.type == "NAME" and word_of(after) != "AND"
    is_a_term = value.opens("[") or (names.has(value.text) and not is_an_article)
    return is_a_term and subject.type == "NAME" and names.may_be_variable(subject.text)


# Parts of a formula


def _is_disjunction(cursor: Cursor) -> bool:
    """A letter between two literals."""
    if not cursor.reads_clauses or cursor.token.text not in LETTERS_FOR_OR or cursor.behind() != OPERAND:
        return False
    following, after = cursor.following, cursor.ahead(2)
    if following.type in ("NOT", "MINUS", "BANG") or cursor.is_spelled_negation(1):
        return True
    return following.type == "NAME" and after.text != "/" and (cursor.names.has(following.text) or after.opens("("))


def _is_a_spelled_operator(cursor: Cursor) -> bool:
    """The `mod` of `a mod b`, if the exercise has it."""
    name = cursor.token.text
    return (
        name in INFIX and cursor.names.has_functor(name) and cursor.behind() == OPERAND and bool(cursor.following.type)
    )


def _comes_before_an_operator(cursor: Cursor) -> bool:
    """Before `=`, a long name that the exercise does not have is mostly a heading, as in `Primero = ...`."""
    name, names, sign = cursor.token.text, cursor.names, cursor.following
    if sign.type in JOINS:
        return sign.text != "|" or cursor.reads_clauses
    if sign.type not in ("EQUALS", *ASSIGNS):
        return False
    is_a_prolog_variable = names.subject == "goals" and name[0].isupper()
    return names.has(name) or _letters(name) <= 2 or is_a_prolog_variable or _is_among_bindings(cursor)


def _is_among_bindings(cursor: Cursor) -> bool:
    """Whether `W = b` comes after `X = a,` or before `, X = a`."""
    if not cursor.token.text.isalpha():
        return False
    before = [each.role for each in cursor.done[-4:]]
    if before in ([OPERAND, OPERATOR, OPERAND, "COMMA"], [OPERAND, OPERATOR, OPERAND, "AND"]):
        return True
    end = cursor.after_term(2)
    comma, name, sign = cursor.ahead(end), cursor.ahead(end + 1), cursor.ahead(end + 2)
    return comma.text == "," and cursor.names.has(name.text) and sign.type == "EQUALS"


# Labels


def _names_some_clauses(cursor: Cursor) -> bool:
    """The `FC` of `FC = {...}` or `FC(F) = ...`, in an exercise on formulas that has no equality."""
    name, names = cursor.token.text, cursor.names
    if (
        names.subject != "formulas"
        or names.has_functor("=")
        or not is_a_plain_name(cursor.token)
        or word_of(cursor.token)
    ):
        return False
    is_defined = cursor.ahead(cursor.after_term(0)).type == "EQUALS"
    return is_defined and _letters(name) > 1 and not names.has(name) and not cursor.expects_an_operand


def _is_label(cursor: Cursor) -> bool:
    """A name such as σ1, E0 or C5, unless it is used as a term."""
    token, following, names = cursor.token, cursor.following, cursor.names
    if is_a_plain_name(token) or "/" in (following.text, cursor.previous.text):
        return False
    names_a_set = following.type == "EQUALS" and cursor.ahead(2).opens("{")
    if names.has_functor(token.text) and not names.has_leaf(token.text) and following.type == "EQUALS":
        return not cursor.expects_an_operand  # `R = ...`, where R is also a predicate
    if names.has(token.text):
        return names_a_set and not cursor.expects_an_operand and not names.has_functor("{}")
    if names_a_substitution(token) or names_a_set:
        return True
    if _has_arguments(cursor):  # D(E, F) and R(1, 2), but not P(a)
        return token.text[0] in "DR" and not names.has(token.text.lower())
    if cursor.expects_an_operand:  # `E1 = F1`, but not `X = A`
        ends_a_step = names.has_clauses and not names.has_functor("=") and label_of([token], ()).may_name_a_clause
        return cursor.previous.type == "EQUALS" and (cursor.behind(2) == LABEL or ends_a_step)
    if following.type in LEADS_ON:
        return False
    if following.type in ("EQUALS", *ASSIGNS) and token.text.isalpha():
        return names.subject != "goals" and not _is_among_bindings(cursor)
    return True
