"""A quantifier with its variables, however it is written: `∀x,y.`, `(∃x)`, `∃xP(x)`, `forall x:` or `![X]:`."""

from __future__ import annotations

import re
from typing import NamedTuple

from aur.base import limits
from aur.syntax.formulas.pieces import CONNECTIVES, RELATIONS, Pieces

_LETTER = r"[^\W\d_](?:_?[\d₀-₉]+)?['′’]*"
INITIALS = re.compile(r"([AE])([u-zX-Z]\d*)(?:[AE][u-zX-Z]\d*)*")
_USUAL = re.compile(r"[u-zU-Z][\d_₀-₉']*")
_DOTS = (".", ":", ",", "|", "•", "*")
ALL_FREE = "*"
"""In place of its variable, for the quantifier of `∀(...)`, which binds all that are free in its brackets."""
_LONGEST_WORD = 80
_SIGNS = ("FORALL", "EXISTS", "NO_EXISTS")


class Binder(NamedTuple):
    kind: str
    """FORALL, EXISTS or NO_EXISTS."""
    variables: list[str]
    end: int
    has_dot: bool = False
    """Whether a dot, a colon or a comma follows it, after which some courses take all the rest as its scope."""
    opener: int | None = None
    """The place of the bracket that it leaves open, as `forall(X,` does."""


def binder_at(pieces: Pieces, at: int) -> Binder | None:
    if _is_a_lone_variable(pieces, at):
        return Binder("FORALL", [pieces[at + 1].text], at + 3)
    if pieces[at].text == "(" and pieces[at + 1].text != "(":
        inner = _bare(pieces, at + 1, is_enclosed=True)
        if inner and inner.end == pieces.partners.get(at):
            return _with_its_dot(pieces, inner._replace(end=inner.end + 1))
        return None
    found = _bare(pieces, at, is_enclosed=False)
    return found if found is None or found.opener is not None else _with_its_dot(pieces, found)


def _is_a_lone_variable(pieces: Pieces, at: int) -> bool:
    """Older books write ∀x as `(x)`."""
    if (pieces[at].text, pieces[at + 2].text) != ("(", ")") or pieces[at + 1].text not in ("x", "y", "z", "w"):
        return False
    is_used = pieces.leaves[pieces[at + 1].text] > 1
    return is_used and _has_a_body(pieces, at + 3) and pieces[at + 3].type != "MINUS" and not pieces.is_relation(at + 3)


def _with_its_dot(pieces: Pieces, binder: Binder) -> Binder:
    if pieces[binder.end].text in _DOTS:
        binder = binder._replace(end=binder.end + 1, has_dot=True)
    meaning, end = pieces.word(binder.end)
    return binder._replace(end=end, has_dot=True) if meaning == "SUCH_THAT" else binder


def _bare(pieces: Pieces, at: int, is_enclosed: bool) -> Binder | None:
    """If it `is_enclosed`, this is only a try, which must leave the pieces as they are."""
    piece = pieces[at]
    if piece.text in ("!", "?") and pieces[at + 1].text == "[" and pieces[pieces.after(at + 1)].type == "COLON":
        return _listed(pieces, "FORALL" if piece.text == "!" else "EXISTS", at + 1)
    kind, first = (piece.type, at + 1) if piece.type in _SIGNS else pieces.word(at)
    if kind not in _SIGNS:
        return _initial(pieces, at, is_enclosed)
    if pieces[first].text == "_" and pieces[first + 1].text == "{":  # LaTeX's ∀_{x,y}
        first += 1
    if piece.type not in _SIGNS:
        return _after_a_word(pieces, kind, first, is_enclosed)
    found = _variables(pieces, kind, first, is_enclosed)
    if found is None and not is_enclosed and pieces[first].text in ("(", "[") and kind != "NO_EXISTS":
        return Binder(kind, [ALL_FREE], first)
    if found is None and not is_enclosed:
        raise pieces.error("formulas.expected_variable", first, sign=piece.text)
    return found


def _variables(pieces: Pieces, kind: str, at: int, is_enclosed: bool) -> Binder | None:
    if pieces[at].type == "OPEN":
        return _in_a_call(pieces, kind, at) or _listed(pieces, kind, at)
    is_a_name = pieces[at].type == "NAME" and pieces[at].text != "_"
    return _plain(pieces, kind, at, is_enclosed) if is_a_name else None


def _after_a_word(pieces: Pieces, kind: str, at: int, is_enclosed: bool) -> Binder | None:
    """`all` and `exists` may also be predicates, as in `all(x) or exists`. The y of `exists y` is never "and"."""
    if pieces.starts_a_line(at) or (pieces.word(at)[0] in CONNECTIVES and len(pieces[at].text) > 1):
        return None
    found = _variables(pieces, kind, at, is_enclosed)
    if found is None:
        return None
    if pieces[at].type == "NAME":
        return found if pieces.starts_a_formula(found.end) or pieces[found.end].text in (*_DOTS, ")") else None
    return found if _has_a_body(pieces, found.end) else None


def _is_a_used_letter(pieces: Pieces, at: int) -> bool:
    """y, v and o are connectives too, but not after a quantifier whose variable they can be."""
    return len(pieces[at].text) == 1 and pieces.leaves[pieces[at].text] > 1


def _initial(pieces: Pieces, at: int, is_enclosed: bool) -> Binder | None:
    """`Ax`, `Ex` or the first of `AxEy`, where a formula follows and so they can be no predicates."""
    found = INITIALS.fullmatch(pieces[at].text)
    if not found or not pieces.leaves[found[2]]:
        return None
    if pieces[at + 1].text == "(":
        inside = pieces.inside(at + 1)
        is_a_formula = any(piece.type in (*CONNECTIVES, *RELATIONS, "NOT", "OPEN") for piece in inside)
        has_a_body = is_a_formula and not pieces.commas(at + 1)
    else:
        has_a_body = _has_a_body(pieces, at + 2 if is_enclosed or pieces[at + 1].text in (".", ":") else at + 1)
    is_the_last = found.end(2) == found.end()
    if not has_a_body or (is_enclosed and not is_the_last):
        return None
    if not is_the_last:
        pieces.split(at, found.end(2))
    return Binder("FORALL" if found[1] == "A" else "EXISTS", [found[2]], at + 1 if is_the_last else at)


def _has_a_body(pieces: Pieces, at: int) -> bool:
    return pieces.starts_a_formula(at) and not pieces.starts_a_line(at) and not pieces.is_a_connective_word(at)


def _listed(pieces: Pieces, kind: str, at: int) -> Binder | None:
    """With its variables in brackets."""
    inside = pieces.inside(at)
    if (
        not inside
        or inside[0].type != "NAME"
        or any(piece.type not in ("NAME", "COMMA") or piece.text == "_" for piece in inside)
    ):
        return None
    return Binder(kind, [piece.text for piece in inside if piece.type == "NAME"], pieces.after(at))


def _in_a_call(pieces: Pieces, kind: str, at: int) -> Binder | None:
    """`forall(X, p(X))` or `forall([X, Y], p(X, Y))`."""
    commas, first = pieces.commas(at), pieces[at + 1]
    if pieces[at].text != "(" or commas != [pieces.after(at + 1)]:
        return None
    listed = _listed(pieces, kind, at + 1) if first.text == "[" else None
    variables = listed.variables if listed else [first.text]
    body = [piece.text for piece in pieces.all[commas[0] + 1 : pieces.partners[at]]]
    if not (listed or first.type == "NAME") or variables[0] not in body[1:]:
        return None
    return Binder(kind, variables, commas[0] + 1, opener=at)


def _plain(pieces: Pieces, kind: str, at: int, is_enclosed: bool) -> Binder | None:
    word = pieces[at].text
    underscore = 1 if word[0] == "_" and word[1:2].isalpha() and pieces.leaves[word] < 2 else 0  # LaTeX's ∀_x
    variables, rest = _run_together(pieces, at, word[underscore:])
    if rest:
        if is_enclosed:
            return None
        pieces.split(at, len(word) - len(rest))
        return Binder(kind, variables, at)
    end = at + 1
    while len(variables) <= limits.QUANTIFIERS and (following := _next_variable(pieces, end, variables)):
        variables.append(pieces[following].text)
        end = following + 1
    if not is_enclosed and (last := _last_variable_run_on(pieces, end, variables)):
        pieces.split(end + 1, len(last))
        return Binder(kind, [*variables, last], end + 1)
    return Binder(kind, variables, end)


def _last_variable_run_on(pieces: Pieces, at: int, earlier: list[str]) -> str:
    """The y of `∀x,yP(x, y)`. That of `∀x, yellow(x, y)` is none."""
    found, word = re.match(_LETTER, pieces[at + 1].text), pieces[at + 1].text
    if (
        pieces[at].type != "COMMA"
        or not found
        or not _USUAL.fullmatch(found[0])
        or not word[found.end() :][:1].isalpha()
    ):
        return ""
    letter = found[0]
    if letter in earlier or not pieces.leaves[letter] or letter[0].isupper() != earlier[0][0].isupper():
        return ""
    return found[0] if word[found.end()].isupper() or not pieces.gap(at + 1) else ""


def _run_together(pieces: Pieces, at: int, word: str) -> tuple[list[str], str]:
    """The variables that a word starts with, and the predicate that is left: x and P in `xP`, x and y in `xy`."""
    is_counted = word == pieces[at].text and (pieces[at + 1].text != "(" or bool(pieces.gap(at + 1)))
    if pieces.leaves[word] > (1 if is_counted else 0) or len(word) > _LONGEST_WORD:
        return [word], ""
    if re.fullmatch(_LETTER, word):
        return [word], ""
    letters, rest = list[str](), word
    while (found := re.match(_LETTER, rest)) and pieces.leaves[found[0]]:
        if rest == found[0] and letters and pieces.has_arguments(at) and found[0].isupper() != letters[0].isupper():
            break
        letters.append(found[0])
        rest = rest[found.end() :]
    if not letters or (rest and not rest[0].isalpha()):
        return [word], ""
    if rest[:1].islower() and len(letters) > 1:  # the y of `∃xyellow(x)`
        letters, rest = letters[:1], word[len(letters[0]) :]
    return letters, rest


def _next_variable(pieces: Pieces, at: int, earlier: list[str]) -> int | None:
    """The place of the y in `∀x, y P(x, y)`. The M of `∀x, M(x)` and the p of `∀x p ∨ q(x)` are none."""
    has_comma = pieces[at].type == "COMMA"
    at += 1 if has_comma else 0
    name, following = pieces[at].text, pieces[at + 1]
    if pieces[at].type != "NAME" or name in earlier or pieces.starts_a_line(at):
        return None
    if (initial := INITIALS.fullmatch(name)) and pieces.leaves[name] == 1 and pieces.leaves[initial[2]]:
        return None  # the next quantifier
    is_alike = name[0].isupper() == earlier[0][0].isupper()
    is_usual = _USUAL.fullmatch(name) is not None
    if pieces.word(at)[0] and not is_usual and not (has_comma and _is_a_used_letter(pieces, at)):
        return None
    if following.text == "(":
        is_inside = any(piece.text == name for piece in pieces.inside(at + 1))
        is_a_formula = any(piece.type in (*CONNECTIVES, *RELATIONS, "OPEN") for piece in pieces.inside(at + 1))
        is_used = is_inside and pieces.leaves[name] > 0
        stands_apart = is_usual and has_comma and (not pieces.gap(at) or bool(pieces.gap(at + 1)))
        return at if is_alike and is_a_formula and (is_used or stands_apart) else None
    if following.text in (".", ":", ",", ")"):
        is_last = following.text == "." and pieces[at + 2].type == "END"
        return at if not is_last and (name in pieces.in_arguments or (is_alike and is_usual)) else None
    starts = pieces.starts_a_formula(at + 1) and not pieces.starts_a_line(at + 1)
    is_a_term = following.type == "MINUS" and pieces.is_relation(pieces.term_end(at) or at)
    is_a_proposition = pieces.is_a_connective_word(at + 1) and not (is_usual and _is_a_used_letter(pieces, at + 1))
    return at if starts and not is_a_term and not is_a_proposition else None
