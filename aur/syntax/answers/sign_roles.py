"""The role of a sign. A dash may be a bullet or a negation; an arrow may bind a variable or lead to a step.

A sign that has no role is STRAY, and its line is then left unread. Nothing is dropped.
"""

from __future__ import annotations

from aur.syntax.answers.asides import is_aside
from aur.syntax.answers.cursor import LABEL, OPERAND, OPERATOR, PREFIX, STRAY, Cursor, word_of
from aur.syntax.answers.labels import is_a_plain_name, names_a_term
from aur.syntax.signs import ARROWS, CONSEQUENCES, DENIED_RELATIONS, NOTHINGS, RULE_SIGNS
from aur.syntax.tokens import QUOTES, has

LEADS_ON = (*ARROWS, "EQUIVALENT", "SAME", *CONSEQUENCES)
ASSIGNS = ("DEFINES", *RULE_SIGNS)
JOINS = ("OR", "BAR", "AND", "COMPOSE", "SLASH")
_PUNCTUATION = {
    "COMMA": "COMMA",
    "SEMICOLON": "SEMICOLON",
    "STOP": "STOP",
    "BANG": "STOP",
    "COLON": "COLON",
    "PLUS": "PLUS",
    "ASKS": "ASKS",
    "EQUALS": "EQUALS",
    "UNEQUAL": "UNEQUAL",
    "QUERY": "GOAL",
    **dict.fromkeys(("MINUS", "DASH", "BAR", "LINE", "ELLIPSIS", "BULLET"), "DASH"),
    **dict.fromkeys(LEADS_ON, "ARROW"),
    **dict.fromkeys(ASSIGNS, "GOAL"),
}
_OF_PROSE = frozenset("¿¡«»")
_OF_DRAWINGS = range(0x2500, 0x2580)
"""The lines of a tree."""
_FIRST_EMOJI = 0x1F000


def role_of_sign(cursor: Cursor) -> str | None:
    """None for a mark that only goes with some words."""
    token = cursor.token
    if _is_operator(cursor):
        return OPERATOR
    if _is_prefix(cursor):
        return PREFIX
    if word := word_of(token):
        return word
    if _is_a_sum_of_clauses(cursor):
        return STRAY
    if token.type in _PUNCTUATION:
        return _PUNCTUATION[token.type]
    if token.text == ")":
        return "BRACKET"
    stands_apart = bool(token.gap or not cursor.previous.type) and bool(cursor.following.gap)
    if token.type == "AND" and not (cursor.reads_clauses and cursor.behind() == OPERAND):
        return "AND"
    if ord(token.text[0]) in _OF_DRAWINGS or (token.text == "//" and stands_apart):
        return "DASH"
    is_beside_words = token.text in _OF_PROSE and not (cursor.touches(-1) and cursor.touches())
    return None if is_beside_words or (ord(token.text[0]) >= _FIRST_EMOJI and stands_apart) else STRAY


def _is_a_sum_of_clauses(cursor: Cursor) -> bool:
    """`p + q` may be "or", or two clauses. It is surely two parents only where it leads on to their resolvent."""
    if cursor.token.type != "PLUS" or not cursor.reads_clauses or cursor.behind() != OPERAND:
        return False
    rest = cursor.tokens[cursor.at :]
    leads_on = has(rest, "EQUALS", "COLON", *LEADS_ON) or any(word_of(token) == "GIVES" for token in rest)
    return _operand_follows(cursor) and not leads_on


def _is_operator(cursor: Cursor) -> bool:
    token = cursor.token
    if cursor.behind() not in (OPERAND, LABEL) or not _operand_follows(cursor):
        return False
    if token.type in ("BAR", "AND"):  # they also part the cells of a table, or two equations
        is_before_a_note = cursor.following.type == "NUMBER" or cursor.following.opens("{")
        return cursor.reads_clauses and not (is_before_a_note and token.type == "BAR")
    if token.type in ("EQUALS", "DEFINES", *JOINS):
        return True
    if cursor.behind() == LABEL:
        return token.type == "TIMES"
    if token.type in DENIED_RELATIONS:
        return cursor.reads_clauses and cursor.names.has_functor(DENIED_RELATIONS[token.type])
    if token.type in LEADS_ON:
        return _binds(cursor)
    if token.type in RULE_SIGNS:  # but not that of `q(a) <- 1, 2`, which cites its parents
        is_before_a_number = cursor.following.type == "NUMBER" or names_a_term(cursor.following)
        return not (cursor.reads_clauses and is_before_a_number and not cursor.names.has(cursor.following.text))
    return _is_in_a_term(cursor)


def _operand_follows(cursor: Cursor) -> bool:
    following, is_after_a_term = cursor.following, cursor.behind() == OPERAND
    if following.type == "GROUP":
        return is_after_a_term or not is_aside(following, cursor)
    if following.type == "NUMBER":
        return is_after_a_term
    if following.type != "NAME":
        return following.type in (*QUOTES, *NOTHINGS, "NOT", "MINUS", "BANG")
    if not is_a_plain_name(following) or len(following.text) == 1 or cursor.names.has(following.text):
        return True
    if word_of(following):  # `{X/a} = umg`
        return cursor.is_spelled_negation(1)
    is_after_a_name = is_after_a_term and cursor.previous.type != "GROUP"
    return cursor.ahead(2).opens("(") or is_after_a_name or (is_after_a_term and cursor.token.type == "OR")


def _binds(cursor: Cursor) -> bool:
    """`X -> a` does. The arrows of `a con X -> X/a` and of `X -> Y -> a` lead from one thing to the next."""
    variable = cursor.previous
    if cursor.token.type != "IMPLIES" or not (variable.type == "NAME" and cursor.names.may_be_variable(variable.text)):
        return False
    ends_a_pair = cursor.behind(2) == "WITH" and cursor.behind(3) == OPERAND
    leads_to_more = cursor.ahead(cursor.after_term(1)).type in ("SLASH", "EQUALS", *LEADS_ON)
    return not (ends_a_pair or leads_to_more or cursor.behind(2) in (OPERATOR, "ARROW"))


def _is_in_a_term(cursor: Cursor) -> bool:
    """An operator of the exercise's own terms, or arithmetic with no spaces."""
    token, is_tight = cursor.token, cursor.touches(-1) and cursor.touches()
    if token.type in ("COMMA", "SEMICOLON", "STOP", "BANG", "ASKS", "NOT", "OPEN", "CLOSE"):
        return False
    if is_tight:
        return token.type in ("PLUS", "MINUS", "TIMES", "HAT") or cursor.names.has_functor(token.text)
    return token.type != "COLON" and cursor.names.has_functor(token.text)


def _is_prefix(cursor: Cursor) -> bool:
    token, following = cursor.token, cursor.following
    if following.type not in ("NAME", "NUMBER", "GROUP", "NOT", "MINUS", "BANG", *QUOTES, *NOTHINGS):
        return False
    if token.type == "NOT":
        is_between_terms = cursor.behind() == OPERAND and not cursor.touches()
        is_before_a_word = following.is_word and not cursor.names.has(following.text) and not cursor.ahead(2).opens("(")
        return not is_between_terms and not is_before_a_word
    if token.type not in ("MINUS", "BANG"):
        return False
    if cursor.expects_an_operand:
        return True
    is_in_a_leader = "MINUS" in (cursor.previous.type, following.type) and not cursor.names.has(cursor.ahead(2).text)
    closes_a_number = cursor.touches(-1) and (cursor.behind() in ("NUMBER", LABEL) or cursor.behind(2) == "NUMBER")
    if closes_a_number or is_in_a_leader:  # `1-2`, `-- nueva`
        return False
    if not cursor.touches():  # `5. - p(a)`; at the start of a line it is a bullet
        starts_a_clause = cursor.behind() in ("NUMBERING", "STOP", "BRACKET", "COLON", "GIVES")
        return cursor.reads_clauses and token.type == "MINUS" and starts_a_clause
    return cursor.reads_clauses or cursor.names.has_functor("-") or following.type == "NUMBER"
