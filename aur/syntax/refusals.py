"""What aur does not read, told by its cause and with the form to type instead."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice

from aur.base.errors import InputError
from aur.syntax.marks import shorten
from aur.syntax.operators import SPACE, WORD, Sign, is_bare, labelled, split
from aur.syntax.printer import show
from aur.syntax.signs import QUANTIFIERS
from aur.syntax.tokens import Passage, Tokens, everything, flat, has, is_applied, token_at
from aur.terms import Term, Var

_CONNECTIVES = (";", "|", "->", "*->", ":-", "-->", "=>", "&", ":=", "\\+", "?-")
_COMPARISONS = ("==", "\\==", "=:=", "=\\=", "=..", "=@=")
_S_EXPRESSION = r"(?:\A|[\s'=])\(\s*[\w?+*-]+\s+[?(']?[\w(][^,∨∧¬]*\)"


def hides_equation(term: Term) -> bool:
    """Whether an `=` sits under an operator that binds more loosely, as in `A -> B = C`."""
    return is_bare(term, *_CONNECTIVES) and len(split(term, "=")) > 1


def not_a_problem(term: Term) -> InputError:
    """Why a lone term asks nothing."""
    if hides_equation(term):
        return InputError("connective", sign=term.name)
    if is_bare(term, "is", *_COMPARISONS):
        equation = " = ".join(show(shorten(side, 60)) for side in term.args)
        return InputError("is" if term.name == "is" else "comparison", sign=term.name, equation=equation)
    if is_bare(term, "∨", ";", "|"):
        return InputError("lone_clause")
    if is_bare(term, "∧", "&", "->", "=>") or term.name == "¬":
        return InputError("formula")
    return InputError("fact" if term.args and term.name.isidentifier() else "lone_term", term=shorten(term, 60))


def refuse_rule(terms: Sequence[Term]) -> None:
    """The commas of `H :- B1, B2` are not those of a pair."""
    for term in terms:
        if is_bare(term, ":-", "-->", "<-") and (term.name != "<-" or len(terms) == 1 or term.args[0].args):
            raise InputError("rule", head=shorten(term.args[0], 60))


def refuse_prose(terms: list[Term], joints: Sequence[Term | Sign]) -> None:
    """Words in a row, such as a title, would pass for terms joined by a space or by `y`."""
    signs = [joint for joint in joints if isinstance(joint, Sign)]
    spaces = [sign for sign in signs if sign.name == SPACE]
    if any(is_bare(term, "=", "\\=") or hides_equation(term) for term in terms):
        if spaces:
            raise InputError("two_statements", spaces[0].offset)
        return
    words = [term for term in terms if term.kind in ("variable", "atom") and _is_word(term.name)]
    leaves = not any(term.args for term in terms)
    lettered = any(isinstance(term, Var) and term not in words for term in terms)
    if spaces:
        prose = bool(words) or len(terms) > 2 or (leaves and not lettered)
    else:
        phrase = leaves and bool(words) and not lettered and any(sign.name == WORD for sign in signs)
        prose = phrase or any(word.name[0].isupper() for word in words)
    if prose or any((named := labelled(term, ":")) and _is_word(named[0].name) for term in terms):
        raise InputError("prose")


def looks_like_title(tokens: Tokens) -> bool:
    """Whether it starts with a word that is no functor, and is neither an equation nor a rule."""
    if any("=" in token.text or token.type == "NECK" for token in everything(tokens)):
        return False
    at = next((at for at, token in enumerate(tokens) if token.text not in "¿¡#**"), 0)
    word, following = token_at(tokens, at), token_at(tokens, at + 1)
    has_arguments = is_applied(tokens, at) or has(following.inside, "COMMA") or following.type == "OPEN"
    return word.is_word and len(word.text) > 2 and not has_arguments


def _is_word(name: str) -> bool:
    is_a_list = name[:1].isupper() and name.rstrip("0123456789")[1:] == "s"  # Xs
    return len(name) > 1 and name[:2].isalpha() and not is_a_list


def foreign(source: Passage) -> InputError | None:
    """The error for a text in another language of logic, if it looks like one."""
    text = source.typed[:2000]
    if has_signs_of_formulas(source.tokens):
        return InputError("formula")
    if re.match(r"\s*(?:\w+\s+|\w+\(\s*)?'?\(", text) and re.search(_S_EXPRESSION, text):
        terms = _from_lisp(text)
        return InputError("s_expression", form=" = ".join(terms) if len(terms) == 2 else "p(?x, a) = p(b, ?y)")
    return None


def has_signs_of_formulas(tokens: Tokens) -> bool:
    """Those that no term has: a quantifier in any spelling, or a biconditional."""
    found = list(islice(flat(tokens), 2000))
    for at, token in enumerate(found):
        second, third = token_at(found, at + 1), token_at(found, at + 2)
        is_in_words = token.text in ("forall", "exists", "all") and second.type == "NAME" and third.text in ".:(,"
        is_of_tptp = token.text in "!?" and second.text == "[" and third.text[:1].isupper()
        if token.type in (*QUANTIFIERS, "IFF", "EQUIVALENT") or is_in_words or is_of_tptp:
            return True
    return False


def _from_lisp(text: str) -> list[str]:
    """The outermost s-expressions, written as terms."""
    stack: list[list[str]] = [[]]
    for token in re.findall(r"[()]|[^\s()',]+", text):
        if token == "(":
            stack.append([])
        elif token != ")":
            stack[-1].append(token.replace("-", "_"))
        elif len(stack) > 1:
            head, *arguments = stack.pop() or ["[]"]
            if head.lower() in ("unify", "unifica", "mgu"):
                return arguments[:2]
            stack[-1].append(f"{head}({', '.join(arguments)})" if arguments else head)
    return [term for term in stack[0] if "(" in term]
